package typesys

import "testing"

func TestExample(t *testing.T) {
	user := closed(field("__struct__", Atom("Elixir.User")), field("admin", booleanType), field("role", Atom("guest")))
	for _, c := range []struct {
		typ            *Type
		value, pattern string
	}{
		{Diff(integer, Range(-5, 3)), "4", "_"},
		{Atom("b", "a"), ":a", ":a"},
		{Diff(atom, Atom("other")), ":other2", "_"},
		{Tuple(Atom("error"), binary), `{:error, "other"}`, "{:error, _}"},
		{List(integer), "[]", "[]"},
		{NonEmptyList(integer, emptyList), "[0]", "[_ | _]"},
		{Diff(List(integer), or(emptyList, Cons(Term(), Cons(Term(), Term())))), "[0]", "[_]"},
		{Diff(List(number), or(List(integer), List(float))), "[0, 0.5]", "[_, _]"},
		{closed(field("shape", String("square")), field("side", float)), `%{shape: "square", side: 0.5}`, `%{shape: "square"}`},
		{Diff(open(field("a", integer)), closed(field("a", integer))), "%{a: 0, other: 0}", "%{a: _, other: _}"},
		{user, "%{__struct__: User, admin: false, role: :guest}", "%User{role: :guest}"},
		{Diff(fun(number, number), fun(integer, integer)), `fn 0 -> 0.5; _ -> raise "no result" end`, "_"},
		{Readable(float), "elem(Agent.start(fn -> 0.5 end), 1)", "_"},
		{Dynamic(nilType), "nil", "nil"},
		{Diff(Tuple(booleanType, booleanType), or(Tuple(Atom("true"), Term()), Tuple(Term(), Atom("true")))), "{false, false}", "{false, false}"},
		{Tuple(Inter(atom, integer)), "", ""},
	} {
		value, ok := NewSolver().Example(c.typ)
		pattern, _ := NewSolver().ExamplePattern(c.typ)
		if value != c.value || pattern != c.pattern || ok != (c.value != "") {
			t.Errorf("%v: got %s and %s, want %s and %s", c.typ, value, pattern, c.value, c.pattern)
		}
	}
}
