package analysis

import (
	"flag"
	"fmt"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/rowls/rowls/analysis/internal/resolve"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

const printedDeclarations = `
defmodule Shop.Cart do
  defstruct [:id, :items]
  $ type line() = %{sku: binary()}
  $ type tree(a) = nil or {a, tree(a)} when a: term()
  $ type named(f) = %{name: binary(), f} when f: fields()
end`

// A grammar of written types. T is a type, F a field, and V a type that may have variables.
var typeGrammar = map[string][]string{
	"T": {
		"L", "L", "(T or T)", "(T and T)", "(T and not T)", "not T", "{T, T}", "{T, ...}", "list(T)", "keyword(T)", "[T | T]",
		"non_empty_list(T, L)", "(T -> T)", "(-> T)", "%{a: F}", "%{..., a: F, b: F}", `%{"a b": F, optional("k") => T}`,
		"%{..., required(1) => T, K => T}", "%{K => T, term() => T}", "%Shop.Cart{id: T}", "readable(T)", "writable(T)",
		"tree(T)", "named(%{b: F})", "dynamic(T)", "stream(T)", "enumerable(T)", "(z -> {z, T} when z: term())", "V",
	},
	"F": {"T", "T", "if_set(T)", "not_set()"},
	"K": {"atom()", "binary() or integer()", "list()", "bitstring()", "pid() or map()"},
	"L": {
		"term()", "none()", "dynamic()", "nil", "boolean()", "atom()", ":ok", `:"a\n\e"`, "Shop.Cart", `:"Elixir.x"`, ":+", "integer()", "3",
		"-5..7", "pos_integer()", "neg_integer()", "float()", "binary()", "bitstring()", `"\#{é\xFF"`, "pid()", "port()",
		"tuple()", "{}", "[]", "list()", "map()", "%{}", "function()", "line()",
	},
	"V": {
		"a", "a", "r", "r.k", "%{f}", "%{a: F, f}", "%{b: F, atom() => T, g}", "%{a: F, f and not g}", "%{c: p}", "Map.put(r, :n, F)",
		"Map.delete(r, :k)", "forget(r, :n)", "named(f)",
	},
}

const grammarVariables = " when a: term(), r: %{..., k: integer()}, s: map(), f: fields(), g: fields(), p: field()"

func drawType(t *rapid.T, symbol string, depth int, variables bool) string {
	if symbol == "T" && variables && rapid.IntRange(0, 3).Draw(t, "") == 0 {
		symbol = "V"
	} else if symbol == "T" && depth <= 0 || symbol == "V" && !variables {
		symbol = "L"
	}
	var text strings.Builder
	rule := rapid.SampledFrom(typeGrammar[symbol]).Draw(t, "")
	for i, r := range rule {
		isWord := i+1 < len(rule) && unicode.IsLetter(rune(rule[i+1])) || symbol == "L"
		if typeGrammar[string(r)] != nil && !isWord {
			text.WriteString(drawType(t, string(r), depth-1, variables && depth > -2))
		} else {
			text.WriteRune(r)
		}
	}
	return text.String()
}

// checkPrinting is seeded, unless -rapid.seed is given.
func checkPrinting(t *testing.T, property func(t *rapid.T, read func(string) *typesys.Type)) {
	seeded := false
	flag.Visit(func(f *flag.Flag) { seeded = seeded || f.Name == "rapid.seed" })
	if !seeded && flag.Set("rapid.seed", "1") != nil {
		t.Fatal("cannot seed")
	}
	snapshot, path := declaring(t, printedDeclarations)
	resolver := resolve.New(snapshot.index)
	home := snapshot.index.ModuleFrom(snapshot.file(path).Modules[0], "Elixir.Shop.Cart")
	rapid.Check(t, func(t *rapid.T) {
		read := func(text string) *typesys.Type {
			written, fault := grammar.ParseType(text)
			if fault != nil {
				t.Fatalf("%s\ndoes not parse: %v", text, fault)
			}
			typ, err := resolver.Type(home, written)
			if err != nil {
				t.Fatalf("%s\ndoes not resolve: %v", text, err)
			}
			return typ
		}
		if typesys.Guard(func() { property(t, read) }) != nil {
			t.Skip("too complex")
		}
	})
}

func checkSameSet(t *rapid.T, written, printed string, before, after *typesys.Type) {
	if s := typesys.NewSolver(); !s.Subtype(before, after) || !s.Subtype(after, before) {
		t.Fatalf("%s\nis printed as\n%s\nwhich is read as\n%v", written, printed, after)
	}
}

func TestPrintedTypesParseBack(t *testing.T) {
	checkPrinting(t, func(t *rapid.T, read func(string) *typesys.Type) {
		written := drawType(t, "T", 4, false)
		typ := read(written)
		printed := typesys.Format(typ, typesys.Style{Width: rapid.SampledFrom([]int{0, 20, 60}).Draw(t, "width")})
		checkSameSet(t, written, printed, typ, read(printed))
		brief := typesys.Format(typ, typesys.Style{Brief: true})
		if strings.ContainsFunc(brief+typ.String(), unicode.IsControl) {
			t.Fatalf("%q has a control character", brief)
		}
	})
}

func TestPrintedSignaturesParseBack(t *testing.T) {
	checkPrinting(t, func(t *rapid.T, read func(string) *typesys.Type) {
		// Under a negation, a merge leaves optional keys behind that no operator can name.
		form := rapid.SampledFrom([]string{
			"%s -> %s", "%s -> {%s, Map.merge(r, s)}",
			"%s -> {%s, Map.put(Map.merge(s, r), :n, 1)}", "%s -> Map.merge(s, %%{k: if_set(%s)})",
		}).Draw(t, "")
		written := fmt.Sprintf(form, drawType(t, "T", 3, true), drawType(t, "T", 2, true)) + grammarVariables
		arrows := read(written).Arrows(1)
		printed := typesys.FormatSignature(arrows, typesys.Style{Width: 60})
		// Each variable keeps its name, so the two are compared with the same variables held abstract.
		parts := func(a typesys.Arrow) (param, result *typesys.Type) {
			values := make([]*typesys.Type, len(a.Vars))
			for i, v := range a.Vars {
				values[i] = typesys.NewVar("", v.Name()).Field()
			}
			a = typesys.NewSolver().Instance(a, values)
			return a.Params[0], a.Result
		}
		param, result := parts(arrows[0])
		paramAgain, resultAgain := parts(read(printed).Arrows(1)[0])
		checkSameSet(t, written, printed, param, paramAgain)
		checkSameSet(t, written, printed, result, resultAgain)
	})
}
