package resolve

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

const neighbours = `
defmodule Shop.User do
  defstruct [:name, :age]
  $ type id() = integer()
  $ typep secret() = binary()
  @type t :: %__MODULE__{name: String.t(), age: term()}
  @opaque token :: {:token, 1..9}
  @callback load(t()) :: {:ok, token()}
end
`

// fixture is a module M with the given body, beside neighbours.
type fixture struct {
	*testing.T
	*Resolver
	module *ir.Module
}

func newFixture(t *testing.T, body string) fixture {
	t.Helper()
	file := lower.Source("m.ex", "defmodule M do\nalias Shop.User\n"+body+"\nend\n")
	if len(file.Problems) > 0 {
		t.Fatalf("%s: %v", body, file.Problems)
	}
	p := index.New([]*ir.File{file, lower.Source("user.ex", neighbours)}, index.Outside{Prelude: prelude.Module})
	return fixture{t, New(p), p.Module("Elixir.M")}
}

func (f fixture) resolve(text string) *typesys.Type {
	f.Helper()
	e, fault := grammar.ParseType(text)
	if fault != nil {
		f.Fatalf("%s: %v", text, fault)
	}
	t, err := f.Type(f.module, e)
	if err != nil {
		f.Fatalf("%s: %v", text, err)
	}
	return t
}

func (f fixture) function(arity int) *ir.Func { return f.project.Func(f.module, "f", arity) }

func same(a, b *typesys.Type) bool {
	s := typesys.NewSolver()
	return s.Subtype(a, b) && s.Subtype(b, a)
}

const declarations = `
$ type tree(a) = nil or %{value: a, left: tree(a), right: tree(a)}
$ type even() = [] or [term() | odd()]
$ type odd() = [term() | even()]
$ type box(a) = {a}
$ type boxes() = nil or box(boxes())
$ type named(f) = %{name: binary(), f} when f: fields()
$ type chain(p) = nil or %{next: chain(p), note: p} when p: field()
$ type maybe(a) = if_set(a)
$ type with_id(r) = Map.put(r, :id, User.id()) when r: map()
$ type node() = {:node}
$ type same() = (a -> a when a: term())
`

func TestMeanings(t *testing.T) {
	f := newFixture(t, declarations)
	if findings := f.Check(f.module); findings != nil {
		t.Fatal(findings)
	}
	for _, c := range []struct {
		left, right, when string
		equal             bool
	}{
		{"String.t() or string()", "binary()", "", true},
		{"non_neg_integer() or neg_integer()", "integer()", "", true},
		{"keyword(1)", "[{atom(), 1}]", "", true},
		{"ref(1)", "readable(1) and writable(1)", "", true},
		{`["a" | [1 | "b"]] and iodata()`, `["a" | [1 | "b"]]`, "", true},
		{"User or __MODULE__", `:"Elixir.Shop.User" or M`, "", true},
		{"%{:a => 1}", "%{a: 1} or %{}", "", true},
		{"%{..., :a => none()}", "%{..., a: not_set()}", "", true},
		{"%{:a or binary() => 1}", "%{a: if_set(1), binary() => 1}", "", true},
		{"%{term() => term()}", "map()", "", true},
		{"%{atom() => 1, term() => none()}", "%{atom() => 1}", "", true},
		{"%{list() => 1}", "%{}", "", false},
		{"%User{age: 1}", "%{__struct__: User, age: 1, name: dynamic()}", "", true},
		{"%User{..., age: 1}", "%{..., __struct__: User, age: 1}", "", true},
		{"%MapSet{}", "MapSet.t()", "", true},
		{"tree(1)", "nil or %{value: 1, left: tree(1), right: tree(1)}", "", true},
		{"tree(1)", "tree(2)", "", false},
		{"even() or odd()", "list()", "", true},
		{"boxes()", "nil or {boxes()}", "", true},
		{"named(%{age: 1})", "%{name: binary(), age: 1}", "", true},
		{"named(%{age: 1} or %{name: 2})", "%{name: binary(), age: if_set(1)}", "", true},
		{"named(g)", "%{name: binary(), g}", "g: fields()", true},
		{"named(g)", "%{..., name: binary()}", "g: fields()", false},
		{"%{g} and %{..., name: binary()}", "named(g)", "g: fields()", true},
		{"%{a: 1, g and not h}", "%{a: 1, g} and not %{a: 1, h}", "g: fields(), h: fields()", true},
		{"chain(not_set())", "nil or %{next: chain(not_set())}", "", true},
		{"%{a: maybe(1)}", "%{:a => 1}", "", true},
		{"with_id(%{a: 1})", "%{a: 1, id: integer()}", "", true},
		{"node()", "{:node}", "", true},
		{"same()", "(b -> b when b: term())", "", true},
		{"a and list()", "a", "a: list(b), b: term()", true},
		{"Map.put(r, :a, 1).a", "1", "r: map()", true},
		{"Map.delete(%{a: 1, b: 2}, :a)", "%{b: 2}", "", true},
		{"forget(%{a: 1}, :a)", "%{:a => term()}", "", true},
		{"Map.merge(%{a: 1}, %{:a => 2})", "%{a: 1 or 2}", "", true},
		{"Shop.User.token()", "dynamic({:token, integer()})", "", true},
		{":queue.queue(1) or Macro.input()", "dynamic()", "", true},
	} {
		text := fmt.Sprintf("{{%s}, {%s}}", c.left, c.right)
		if c.when != "" {
			text += " when " + c.when
		}
		both, s := f.resolve(text), typesys.NewSolver()
		if got := same(s.Element(both, 0), s.Element(both, 1)); got != c.equal || both.IsNone() {
			t.Errorf("%s and %s: equal is %v", c.left, c.right, got)
		}
	}
}

func TestFaultySignatures(t *testing.T) {
	for _, c := range []struct{ signature, at, message string }{
		{"intger() -> bianry()", "intger()", "did you mean `integer()`?"},
		{"integer -> 1", "integer", "did you mean `integer()`?"},
		{"Strng.t() -> 1", "Strng.t()", "did you mean `String`?"},
		{"User.secret() -> 1", "User.secret()", "private to Shop.User"},
		{"User.tokn() -> 1", "User.tokn()", "did you mean `User.token()`?"},
		{"tree() -> 1", "tree()", "takes 1 argument, but has 0"},
		{"list(1, 2) -> 1", "list(1, 2)", "takes 0 or 1 argument"},
		{"1, 2 -> 1", "1, 2 -> 1", "2 parameters, but f/1 has 1"},
		{"integer()", "integer()", "expected a function type"},
		{"(1 -> 1) or (2 -> 2)", "(1 -> 1) or (2 -> 2)", "expected a function type"},
		{"a -> a", "a", "add `when a: term()`"},
		{"%{f} -> 1", "f", "add `when f: fields()`"},
		{"(a -> a when a: term()) -> a", "a", "not declared"},
		{"f -> 1 when f: fields()", "f", "write `%{f}`"},
		{"%{a} -> 1 when a: term()", "a", "`a: fields()`"},
		{"p -> 1 when p: field()", "p", "type of a map's key"},
		{"[if_set(1)] -> 1", "if_set(1)", "type of a map's key"},
		{"a -> a when a: 1, a: 2", "a", "declared twice"},
		{"fields() -> 1", "fields()", "after `when`"},
		{"%{a: 1, :a => 2} -> 1", ":a", "key :a is given twice"},
		{"%{atom() => 1, atom() or pid() => 2} -> 1", "atom() or pid()", "`atom()` is given twice"},
		{"%{pos_integer() => 1} -> 1", "pos_integer()", "write `integer()`"},
		{"%{{1} => 1} -> 1", "{1}", "write `tuple()`"},
		{"%{required(atom()) => 1} -> 1", "atom()", "required key"},
		{"%{a => 1} -> a when a: atom()", "a", "no variable"},
		{"%User{nmae: 1} -> 1", "nmae", "did you mean :name?"},
		{"%M{} -> 1", "%M{}", "defines no struct"},
		{"named(1) -> 1", "1", "row variable or a map type"},
		{"a -> with_id(a) when a: term()", "a", "add the bound `a: map()`"},
		{"r -> Map.delete(r, :a) when r: term()", "r", "add the bound `r: map()`"},
		{"r -> Map.delete(r, atom()) when r: map()", "atom()", "one key"},
		{"r -> r.id when r: map()", "r.id", "add the bound `r: %{..., id: term()}`"},
		{"r -> r.a.b when r: %{..., a: map()}", "r.a.b", "`r: %{..., a: %{..., b: term()}}`"},
	} {
		f := newFixture(t, declarations+"$ 1 -> 1\n$ "+c.signature+"\ndef f(x), do: x")
		f.expectOne(diag.BadAnnotation, c.at, c.message)
		if f.Signature(f.function(1)) != nil {
			t.Errorf("%s: the function keeps a signature", c.signature)
		}
	}
}

func (f fixture) expectOne(code diag.Code, at, message string) {
	f.Helper()
	findings := f.Check(f.module)
	if len(findings) != 1 {
		f.Errorf("want %q, got %d findings: %v", message, len(findings), findings)
		return
	}
	got := findings[0]
	if text := got.File.Text[got.Span.Start:got.Span.End]; got.Code != code || text != at || !strings.Contains(got.Message, message) {
		f.Errorf("got %s %q at %q, want %s %q at %q", got.Code, got.Message, text, code, message, at)
	}
}

func TestFaultyDeclarationsAreReportedOnce(t *testing.T) {
	for _, c := range []struct{ source, at, message string }{
		{"$ type t() = nope()", "nope()", "unknown type"},
		{"$ type t() = t() or nil", "t", "`t()` refers to itself"},
		{"$ type id(a) = a\n$ type t() = not id(t())", "t", "refers to itself"},
		{"$ type t() = %{a: Map.delete(t(), :a)}", "t", "operand of an operator"},
		{"$ type row(f) = %{f} when f: fields()\n$ type t() = %{a: row(t())}", "t", "a row"},
		{"$ type t() = 1\n$ type t() = 2", "t", "declared twice"},
		{"$ type t() = 1\n$ type u(a, a) = a", "u", "declared twice"},
		{"$ type t() = {a}", "a", "not declared"},
	} {
		f := newFixture(t, c.source+"\n$ t() -> {t()}\ndef f(x), do: {x}")
		f.expectOne(diag.BadAnnotation, c.at, c.message)
	}
}

func TestEmptyTypes(t *testing.T) {
	for _, c := range [][2]string{
		{"$ type t() = %{next: t()}", "t"},
		{"$ type t() = readable(integer()) and writable(number())", "t"},
		{"$ 1, %{a: 1 and 2} -> 1\ndef f(x, y), do: x", "%{a: 1 and 2}"},
	} {
		newFixture(t, c[0]).expectOne(diag.EmptyType, c[1], "no values")
	}
	f := newFixture(t, "$ type t() = none()\n$ type ring() = readable({ring()})\n$ none() -> 1 and 2\ndef f(x), do: x")
	if findings := f.Check(f.module); findings != nil {
		t.Error(findings)
	}
}

func TestExpansionIsLimited(t *testing.T) {
	for _, step := range []string{"{t%[1]d(a), t%[1]d(a)}", "t%[1]d(t%[1]d(a))", "t%[1]d({a, 1}) or t%[1]d({a, 2})"} {
		source := "$ type t0(a) = {a}\n"
		const steps = 24
		for i := range steps {
			source += fmt.Sprintf("$ type t%d(a) = %s\n", i+1, fmt.Sprintf(step, i))
		}
		f := newFixture(t, source+fmt.Sprintf("$ t%d(1) -> 1\ndef f(x), do: x", steps))
		if _, fault := f.signature(f.function(1), 0); fault == nil || !strings.Contains(fault.Message, "too large") {
			t.Errorf("%s: got %v", step, fault)
		}
	}
}

func TestEachArrowBindsItsOwnVariables(t *testing.T) {
	f := newFixture(t, "$ (%{f} -> %{paid: true, f}) and (a -> a) when f: fields(), a: atom()\ndef f(x), do: x")
	arrows := f.Signature(f.function(1))
	if len(arrows) != 2 || len(arrows[0].Vars) != 1 || len(arrows[1].Vars) != 1 {
		t.Fatalf("got %v", arrows)
	}
	for argument, want := range map[string]string{"%{a: 1, paid: false}": "%{a: 1, paid: true}", ":ok": ":ok"} {
		if got, _ := typesys.NewSolver().Apply(arrows, []*typesys.Type{f.resolve(argument)}); !same(got, f.resolve(want)) {
			t.Errorf("%s gives %v, want %s", argument, got, want)
		}
	}
}

func TestSignaturesDoNotDependOnPositionOrGoroutine(t *testing.T) {
	const source = declarations + "$ tree(a), same() -> named(f) when a: term(), f: fields()\ndef f(x, y), do: x"
	first, moved := newFixture(t, source), newFixture(t, "\n\n"+source)
	want := typesys.Function(first.Signature(first.function(2))...).Fingerprint()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if typesys.Function(moved.Signature(moved.function(2))...).Fingerprint() != want {
				t.Error("the signature changed")
			}
		})
	}
	group.Wait()
}

func TestCommentsThatMayBeProseOnlyWarn(t *testing.T) {
	for signature, want := range map[string]bool{
		"draft -> sent":                   true,
		"intger() -> 1":                   false,
		"typep t = {:a, pattern}":         true,
		"type t() = nope()\n# $ t() -> 1": false,
	} {
		f := newFixture(t, "# $ "+signature+"\ndef f(x), do: x")
		if findings := f.Check(f.module); len(findings) != 1 || findings[0].AtMostWarning != want {
			t.Errorf("%s: got %v", signature, findings)
		}
	}
}
