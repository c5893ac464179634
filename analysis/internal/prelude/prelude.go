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
	"unicode"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
)

// Each file holds one module: modules/Enum.ex is Enum, and modules/erlang.maps.ex is :maps.
//
//go:embed modules/*.ex
var sources embed.FS

// pathPrefix starts the path of each lowered file, and of no file on disk.
const pathPrefix = "rowls:prelude/"

// file is one module's source, and what lowers it on first use.
type file struct {
	text   string
	module func() *ir.Module
}

var files = sync.OnceValue(func() map[string]file {
	entries := embedded(fs.ReadDir(sources, "modules"))
	byName := make(map[string]file, len(entries))
	for _, entry := range entries {
		name, erlang := strings.CutPrefix(strings.TrimSuffix(entry.Name(), ".ex"), "erlang.")
		if !erlang {
			name = "Elixir." + name
		}
		text := string(embedded(sources.ReadFile("modules/" + entry.Name())))
		byName[name] = file{text, sync.OnceValue(func() *ir.Module { return load(entry.Name(), text, name) })}
	}
	return byName
})

func load(fileName, text, name string) *ir.Module {
	for _, m := range lower.Source(pathPrefix+fileName, text).Modules {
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
	if f, ok := files()[name]; ok {
		return f.module()
	}
	return nil
}

// Names returns the names of all the modules, sorted.
func Names() []string { return slices.Sorted(maps.Keys(files())) }

// Is reports whether m is one of the prelude's modules. m may be nil.
func Is(m *ir.Module) bool {
	return m != nil && m.File != nil && strings.HasPrefix(m.File.Path, pathPrefix)
}

// Defining returns the modules that may define a function or a macro of this name, and parses none.
func Defining(name string) []string { return definers()[name] }

// definers lists, by name, the modules that have a line which defines it.
var definers = sync.OnceValue(func() map[string][]string {
	byName := map[string][]string{}
	for module, f := range files() {
		for line := range strings.Lines(f.text) {
			if name := definedBy(line); name != "" && !slices.Contains(byName[name], module) {
				byName[name] = append(byName[name], module)
			}
		}
	}
	return byName
})

// definedBy returns the name in a line such as `def f(a)`, `def left + right` or `def -value`, or "".
func definedBy(line string) string {
	word, head, _ := strings.Cut(strings.TrimSpace(line), " ")
	if word != "def" && word != "defmacro" {
		return ""
	}
	if strings.HasPrefix(head, "left ") {
		head = head[len("left "):]
	} else if operand := strings.IndexFunc(head, func(r rune) bool { return r == '_' || unicode.IsLetter(r) }); operand > 0 {
		return head[:operand]
	}
	if end := strings.IndexAny(head, "(, "); end >= 0 {
		return head[:end]
	}
	return head
}

// Text returns the source of all the modules, run together.
func Text() string {
	var text strings.Builder
	for _, f := range files() {
		text.WriteString(f.text)
	}
	return text.String()
}

// Warm parses the modules that every project needs, for a caller with a core to spare.
func Warm() {
	for _, name := range []string{"Elixir.Kernel", "Elixir.Enum", "Elixir.Map", "Elixir.String", "Elixir.Keyword", "Elixir.List"} {
		Module(name)
	}
}
