// Package prelude holds what is known of the standard library, and of a few libraries that are
// widely imported, as modules written in the dialect. None of them is taken to be complete.
package prelude

import (
	"embed"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

// Each file holds one module: modules/Enum.ex is Enum, and modules/erlang.maps.ex is :maps.
//
//go:embed modules/*.ex
var sources embed.FS

// pathPrefix starts the path of each lowered file, and of no file on disk.
const pathPrefix = "rowls:prelude/"

var loaders = sync.OnceValue(func() map[string]func() *ir.Module {
	entries := embedded(fs.ReadDir(sources, "modules"))
	byName := make(map[string]func() *ir.Module, len(entries))
	for _, entry := range entries {
		name, erlang := strings.CutPrefix(strings.TrimSuffix(entry.Name(), ".ex"), "erlang.")
		if !erlang {
			name = "Elixir." + name
		}
		byName[name] = sync.OnceValue(func() *ir.Module { return load(entry.Name(), name) })
	}
	return byName
})

func load(fileName, name string) *ir.Module {
	text := embedded(sources.ReadFile("modules/" + fileName))
	for _, m := range lower.Source(pathPrefix+fileName, string(text)).Modules {
		if m.Name == name {
			return m
		}
	}
	return nil
}

// embedded takes the result of reading what was compiled in, which cannot fail.
func embedded[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Module returns the module with a name such as "Elixir.Enum" or "maps", or nil. It is parsed on
// first use, and is the same every time.
func Module(name string) *ir.Module {
	if loader := loaders()[name]; loader != nil {
		return loader()
	}
	return nil
}

// Names returns the names of all the modules, sorted.
func Names() []string { return slices.Sorted(maps.Keys(loaders())) }

// Is reports whether m is one of the prelude's modules. m may be nil.
func Is(m *ir.Module) bool {
	return m != nil && m.File != nil && strings.HasPrefix(m.File.Path, pathPrefix)
}

// Text returns the source of all the modules, run together.
func Text() string {
	var text strings.Builder
	for _, entry := range embedded(fs.ReadDir(sources, "modules")) {
		text.Write(embedded(sources.ReadFile("modules/" + entry.Name())))
	}
	return text.String()
}
