package typesys

import (
	"fmt"
	"math"
	"testing"
)

func TestString(t *testing.T) {
	s, user := NewSolver(), field("__struct__", Atom("Elixir.App.User"))
	line := Named(Name{Module: "Cart", Name: "line"}, closed(field("sku", binary)))
	for want, typ := range map[string]*Type{
		"none()":                             None(),
		"term()":                             Term(),
		"not nil":                            Not(nilType),
		"not (false or nil)":                 Not(Atom("nil", "false")),
		"not {:ok, term()}":                  Not(Tuple(Atom("ok"), Term())),
		"number() or :a or boolean() or nil": or(number, Atom("nil", "true", "false", "a")),
		"atom() and not :a":                  Diff(atom, Atom("a")),
		"integer() and not 0":                Diff(integer, lit(0)),
		"pos_integer() and not 1..4":         Range(5, math.MaxInt64),
		`"\e[0m\#{\xFF\u{202E}é\x00"`:        String("\x1b[0m#{\xff\u202eé\x00"),
		`A.B or :"a b"`:                      Atom("a b", "Elixir.A.B"),
		"{:ok, ...}":                         OpenTuple(Atom("ok")),
		"list(integer())":                    List(integer),
		"keyword(binary())":                  List(Tuple(atom, binary)),
		"[1 | list(2)]":                      Cons(lit(1), List(lit(2))),
		"non_empty_list(1, term())":          NonEmptyList(lit(1), Term()),
		"%{a: if_set(1), b: 2}":              closed(field("b", lit(2)), field("a", ifSet(lit(1)))),
		"%{..., a: not_set()}":               open(field("a", Absent())),
		`%{required("k") => 1}`:              closed(Field{StringKey("k"), lit(1)}),
		"%{atom() or binary() => 1}":         Map(MapSpec{Domains: []Domain{{KindAtom | KindBinary, lit(1)}}}),
		"%{term() => 1}":                     Map(MapSpec{Domains: []Domain{{valueKinds, lit(1)}}}),
		"%App.User{age: dynamic()}":          closed(user, field("age", unknown)),
		"%{a: 1, f}":                         withRow(varF, field("a", lit(1))),
		"%{a: if_set(term()), f}":            withRow(varF, field("a", anyFieldType)),
		"(1 -> 2) and (3 -> 4)":              Inter(fun(lit(1), lit(2)), fun(lit(3), lit(4))),
		"(a -> a when a: term())":            Function(forall(arrow(varA.Type(), varA.Type()), varA)),
		"ref(1)":                             Inter(Readable(lit(1)), Writable(lit(1))),
		"dynamic(Cart.line())":               Dynamic(line),
		"dynamic() or nil":                   Union(unknown, nilType),
		"a.b":                                s.Field(varA.Type(), keyB),
		"stream(1)":                          Stream(lit(1)),
		"enumerable(a)":                      Enumerable(varA.Type()),
	} {
		if got := typ.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestBrief(t *testing.T) {
	wide := []Field{field("__struct__", Atom("Elixir.Conn"))}
	for i := range 20 {
		wide = append(wide, field(fmt.Sprintf("k%02d", i), lit(1)))
	}
	deep := integer
	for range 40 {
		deep = Tuple(deep)
	}
	for want, typ := range map[string]*Type{
		"{integer(), dynamic()}": Dynamic(Tuple(Dynamic(integer), Dynamic(Not(nilType)))),
		"%Conn{a: 1}":            closed(wide[0], field("a", lit(1)), field("b", unknown)),
		"non_empty_list(1)":      NonEmptyList(lit(1), unknown),
		"map()":                  Map(MapSpec{Domains: []Domain{{valueKinds, unknown}}}),
		"{integer()}":            Union(Tuple(lit(1)), Tuple(integer)),
		"{{{{{{...}}}}}}":        deep,
		"enumerable(integer())":  Enumerable(integer),
		"line()":                 Hint(Named(Name{Module: "Cart", Name: "line"}, closed())),
		"%Conn{k00: 1, k01: 1, k02: 1, k03: 1, k04: 1, k05: 1, k06: 1, ...}": closed(wide...),
	} {
		if got := Format(typ, Style{Brief: true, Home: "Cart"}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFormatSignature(t *testing.T) {
	s := NewSolver()
	a, b := Inter(varA.Type(), mapType), Inter(varB.Type(), mapType)
	counted := Inter(varA.Type(), open(field("b", integer)))
	onlyRow := Map(MapSpec{Rows: []Row{{Var: varF, Except: []Key{keyA}}}})
	for want, arrows := range map[string][]Arrow{
		"-> 1":                                                       {arrow(lit(1))},
		"%{f} -> %{a: 1, f} when f: fields()":                        {arrow(onlyRow, withRow(varF, field("a", lit(1))))},
		"%{a: p} -> %{b: p} when p: field()":                         {arrow(closed(field("a", varP.Field())), closed(field("b", varP.Field())))},
		"a, b -> Map.merge(a, b) when a: map(), b: map()":            {arrow(a, b, s.Merge(a, b))},
		"a -> {a.b, Map.put(a, :c, 1)} when a: %{..., b: integer()}": {arrow(counted, Tuple(s.Field(counted, keyB), s.Put(counted, keyC, lit(1))))},
		"(a -> a) and (list(a) -> a) when a: term()":                 {arrow(varA.Type(), varA.Type()), arrow(List(varA.Type()), varA.Type())},
		"(a -> a) and (b -> {b}) when a: term(), b: map()":           {arrow(varA.Type(), varA.Type()), arrow(a, Tuple(a))},
		"a -> dynamic() when a: term()":                              {arrow(varA.Type(), s.Element(varA.Type(), 0))},
	} {
		if got := FormatSignature(arrows, Style{}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWrapping(t *testing.T) {
	user := closed(field("email", binary), field("roles", List(Atom("administrator", "editor", "reader", "visitor"))))
	got := Format(or(Tuple(Atom("ok"), user), Tuple(Atom("error"), binary), nilType), Style{Width: 40})
	want := `{:error, binary()} or
{
  :ok,
  %{
    email: binary(),
    roles: list(
      :administrator or :editor or
      :reader or :visitor
    )
  }
} or nil`
	if got != want {
		t.Errorf("got\n%s", got)
	}
}
