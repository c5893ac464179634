package resolve

import "testing"

const typespecs = `
@type tree :: nil | {tree, tree}
@type pair(a) :: {a, a}
@type one :: {two}
@type two :: {three}
@type three :: {four}
@type four :: {:end}
$ type exact() = 1..2
`

func TestHints(t *testing.T) {
	for _, c := range []struct{ spec, want string }{
		{"term | any", "dynamic()"},
		{"unknown | No.such() | :erl.thing() | ref(1)", "dynamic()"},
		{"1 | 2..3 | pos_integer", "integer()"},
		{"no_return", "none()"},
		{"{:ok, list}", "{:ok, list(dynamic())}"},
		{"[String.t(), ...]", "non_empty_list(binary())"},
		{"string", "binary() or list(integer())"},
		{"tree", "nil or {dynamic(), dynamic()}"},
		{"pair(pair(atom))", "{{atom(), atom()}, {atom(), atom()}}"},
		{"one", "{{{dynamic()}}}"},
		{"exact", "1..2"},
		{"Keyword.t(atom)", "keyword(atom())"},
		{"User.token()", "{:token, integer()}"},
		{"User.t()", "%{..., __struct__: Shop.User, name: binary(), age: dynamic()}"},
		{"%{}", "map()"},
		{"%{optional(:b) => atom, a: atom}", "%{a: atom(), b: if_set(atom())}"},
		{"%{optional(any) => any, a: atom}", "%{..., a: atom()}"},
		{"%{required(pos_integer) => atom}", "%{integer() => atom()}"},
		{"%{{atom, atom} => atom, optional({}) => pid}", "%{tuple() => atom() or pid()}"},
		{"%{unknown => atom}", "%{term() => atom()}"},
		{"%{required(:a | :b) => atom}", "%{:a => atom(), :b => atom()}"},
		{"(atom -> pid)", "(atom() -> pid())"},
		{"{a, b, c} when a: [b], b: atom, c: var", "{[atom()], atom(), dynamic()}"},
		{"a when a: [a]", "[dynamic()]"},
	} {
		f := newFixture(t, typespecs+"@spec f() :: "+c.spec+"\ndef f, do: 1")
		hints := f.Hints(f.function(0))
		if len(hints) != 1 || !same(hints[0].Result, f.resolve(c.want)) || hints[0].Result.IsHinted() {
			t.Errorf("%s: got %v, want %s", c.spec, hints, c.want)
		}
		if findings := f.Check(f.module); findings != nil {
			t.Errorf("%s: %v", c.spec, findings)
		}
	}
}

func TestCallbackHintsAreReadWhereTheyAreWritten(t *testing.T) {
	f := newFixture(t, "@behaviour User\ndef load(user), do: user")
	hints := f.Hints(f.project.Func(f.module, "load", 1))
	if len(hints) != 1 || !same(hints[0].Result, f.resolve("{:ok, {:token, integer()}}")) {
		t.Errorf("got %v", hints)
	}
}

func TestFieldHints(t *testing.T) {
	f := newFixture(t, "")
	for _, c := range []struct{ module, field, want string }{
		{"Elixir.Shop.User", "name", "binary()"},
		{"Elixir.Shop.User", "age", ""},
		{"Elixir.Shop.User", "other", ""},
		{"Elixir.URI", "host", "binary() or nil"},
		{"Elixir.Unknown", "name", ""},
	} {
		got := f.FieldHint(c.module, c.field)
		if (got == nil) != (c.want == "") || got != nil && !same(got, f.resolve(c.want)) {
			t.Errorf("%s.%s: got %v, want %q", c.module, c.field, got, c.want)
		}
	}
}
