package resolve

import (
	"fmt"
	"sync"
	"testing"

	"github.com/rowls/rowls/typesys"
)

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
