package assist

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Symbol is a named part of a file.
type Symbol struct {
	Name, Detail       string
	Kind               Kind
	Path               string
	Container          string // its module
	Start, End         int
	NameStart, NameEnd int
	Children           []Symbol
}

// Symbols returns the outline of a file.
func Symbols(file *ir.File) []Symbol {
	var outline []Symbol
	all := flatSymbols(file)
	slices.SortStableFunc(all, func(a, b Symbol) int { return cmp.Or(a.Start-b.Start, b.End-a.End) })
	for _, symbol := range all {
		level := &outline
		for len(*level) > 0 {
			last := &(*level)[len(*level)-1]
			if !isModule(last.Kind) || symbol.End > last.End {
				break
			}
			level = &last.Children
		}
		*level = append(*level, symbol)
	}
	return outline
}

func isModule(kind Kind) bool {
	return kind == KindModule || kind == KindStruct || kind == KindProtocol
}

func moduleKind(m *ir.Module) Kind {
	switch {
	case m.Protocol:
		return KindProtocol
	case m.Struct != nil:
		return KindStruct
	}
	return KindModule
}

func flatSymbols(file *ir.File) []Symbol {
	var all []Symbol
	for _, m := range file.Modules {
		add := func(name, detail string, kind Kind, span, nameSpan ir.Span) {
			if nameSpan.Start < span.Start || nameSpan.End > span.End {
				nameSpan = span
			}
			symbol := Symbol{
				Name: name, Detail: detail, Kind: kind, Path: file.Path,
				Start: int(span.Start), End: int(span.End), NameStart: int(nameSpan.Start), NameEnd: int(nameSpan.End),
			}
			if !isModule(kind) {
				symbol.Container = moduleName(m.Name)
			}
			if strings.TrimSpace(name) != "" && length(span) > 0 {
				all = append(all, symbol)
			}
		}
		add(cmp.Or(moduleName(m.Name), source(file, m.NameSpan)), "", moduleKind(m), m.Span, m.NameSpan)
		if m.Struct != nil {
			for _, field := range m.Struct.Fields {
				add(field.Name, "", KindKey, field.Span, field.Span)
			}
		}
		for _, decl := range m.Types {
			add(fmt.Sprintf("%s/%d", decl.Name, len(decl.Params)), "type", KindType, decl.Span, decl.NameSpan)
		}
		for _, callback := range m.Callbacks {
			add(fmt.Sprintf("%s/%d", callback.Name, callback.Arity), "callback", KindCallback, callback.Span, callback.Span)
		}
		for _, f := range m.Funcs {
			if name, kind := funcSymbol(f); name != "" {
				detail, nameSpan := "", f.Span
				if len(f.NameSpans) > 0 {
					nameSpan = f.NameSpans[0]
				}
				if !f.Hidden() {
					detail = definer(f)
				}
				add(name, detail, kind, f.Span, nameSpan)
			}
		}
	}
	return all
}

func funcSymbol(f *ir.Func) (string, Kind) {
	switch f.Kind {
	case ir.FuncDefaults, ir.FuncBody:
	case ir.FuncAttribute:
		if name := attributeName(f); name != "" {
			return "@" + name, KindAttribute
		}
	case ir.FuncTest:
		text := source(f.Module.File, f.Span)
		return shorten(strings.TrimSuffix(strings.TrimSpace(text[:halftyped.LineEnd(text, 0)]), " do"), maxDetail), KindTest
	case ir.FuncMacro:
		return fmt.Sprintf("%s/%d", f.Name, f.Arity), KindMacro
	default:
		return fmt.Sprintf("%s/%d", f.Name, f.Arity), KindFunction
	}
	return "", 0
}

// FindSymbols returns at most limit symbols that match a query, best first. A query with a dot is
// matched against the module's name too.
func FindSymbols(files []*ir.File, query string, limit int) []Symbol {
	const ranks = 4
	var ranked [ranks][]Symbol
	query = strings.ToLower(strings.TrimSpace(query))
	for _, file := range files {
		for _, symbol := range flatSymbols(file) {
			name := symbol.Name
			if strings.Contains(query, ".") && symbol.Container != "" {
				name = symbol.Container + "." + name
			}
			if rank := matchRank(strings.ToLower(name), query); rank >= 0 && len(ranked[rank]) < limit {
				ranked[rank] = append(ranked[rank], symbol)
			}
		}
	}
	found := slices.Concat(ranked[:]...)
	return found[:min(len(found), limit)]
}

func matchRank(name, query string) int {
	bare, _, _ := strings.Cut(name, "/")
	switch {
	case bare == query || strings.HasSuffix(bare, "."+query):
		return 0
	case strings.HasPrefix(name, query):
		return 1
	case strings.Contains(name, query):
		return 2
	case hasLetters(name, query):
		return 3
	}
	return -1
}
