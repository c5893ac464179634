package lower

import (
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
)

func TestLiterals(t *testing.T) {
	expectBodies(t, "", `
		{-1, +2, 0x1F, 0b11, 0o17, 010, 1_000, ?a, ?\n, ?\\, ?é} ==> {-1, 2, 31, 3, 15, 10, 1000, 97, 10, 92, 233}
		{1.5, -1.5, 99999999999999999999, -a} ==> {float, float, integer, -(a'0)}
		{:ok, :"a b", nil, true, A.B, Elixir.A, __MODULE__, __MODULE__.C} ==> {:ok, :a b, :nil, :true, :A.B, :A, :M, :M.C}
		{"", "a\n\x41\u00e9\u{1F600}\"\#{", 'abc'} ==> {"", "a\nAé😀\"#{", charlist}
		{"x#{a}", :"x#{a}", 'x#{a}'} ==> {<<a'0::text>>, (<<a'0::text>>; atom), (<<a'0::text>>; charlist)}
		{~s(a\tb), ~S(a#{b}), ~c"a", ~w(a b), ~w(a b)a, ~w(a #{a})} ==> {"a\tb", "a#{b}", charlist, ["a", "b"], [:a, :b], ?(a'0)}
		{~r/#{a}/i, ~D[2020-01-01], ~U[2020-01-01 00:00:00Z], ~p"/#{a}"} ==> {?Regex(a'0), ?Date, ?DateTime, ?(a'0)}
		{__ENV__, __DIR__, __STACKTRACE__, binding(), var!(a), super(a), b} ==> {?Macro.Env, string, ?, ?, ?(a'0), ?(a'0), ?}
		{[1 | a], [1, k: 2, "a b": 3], {1, k: 2}} ==> {[1 | a'0], [1, {:k, 2}, {:a b, 3}], {1, [{:k, 2}]}}
		{%{"k" => 1, j: 2}, %{a | k: 1}, %{a | 1 => 2, 3 => 4}} ==> {%{"k" => 1, :j => 2}, %{a'0 | :k => 1}, %{a'0 | 1 => 2, 3 => 4}}
		{%U{a | k: 1}, %__MODULE__{}, %unquote(m){k: a}, [unquote_splicing(x)]} ==> {%:U{a'0 | :k => 1}, %:M{}, ?(:k, a'0), ?}
	`)
}

func TestCallsAndOperators(t *testing.T) {
	expectBodies(t, "", `
		{a.k, a.k(), a.(1), a[:k], A.k, :m.f(1), a."k k"} ==> {a'0.k, a'0.k(), a'0.(1), Access.get(a'0, :k), A.k(), m.f(1), a'0.k k}
		a |> g(1) |> A.h |> i |> a.() ==> a'0.(i(A.h(g(a'0, 1))))
		a |> case do 1 -> 2 end ==> case(a'0 of 1 -> 2)
		a |> Kernel.||(1) |> if(do: 2) ==> if((a'0 || 1), 2, :nil)
		{a not in [1], not a in [1], 1..2, 1..2//3, (..)} ==> {not(in(a'0, [1])), not(in(a'0, [1])), ..(1, 2), ..//(1, 2, 3), ..()}
		g(1 + a..-1, a..+1//1, a .. -a, a..!a) ==> g(..(+(1, a'0), -1), ..//(a'0, 1, 1), ..(a'0, -(a'0)), ..(a'0, !(a'0)))
		{&g/1, &A.g/2, &+/2, &:m.f/0} ==> {&g/1, &A.g/2, &+/2, &m.f/0}
		{&(&1 / 2), & &1.k, &g(&2, &1)} ==> {fn(&1@1 -> /(&1'1, 2)), fn(&1@2 -> &1'2.k), fn(&1@3, &2@4 -> g(&2'4, &1'3))}
		&a.g/1 ==> fn(&1@1 -> a'0.g(&1'1))
		g a do 1 else x -> x end ==> g(a'0, [{:do, 1}, {:else, fn(x@1 -> x'1)}])
		put_in(a.b[:c], 1) ==> put_in(Access.get(a'0.b, :c), 1)
		quote(do: a.b + unquote(a)) ==> ?(a'0)
		quote bind_quoted: [x: a] do unquote(x) end ==> ?([{:x, a'0}])
		unquote(a) ==> ?
	`)
}

func TestScoping(t *testing.T) {
	expectBodies(t, "", `
		a = a; a ==> (a@1 = a'0; a'1)
		g(a = 1, a); a ==> (g(a@1 = 1, a'0); a'1)
		{a = 1, a}; a ==> ({a@1 = 1, a'0}; a'1)
		if (b = a), do: (a = b), else: b; {a, b} ==> (if(b@1 = a'0, a@2 = b'1, b'1); {a'0, b'1})
		(b = 1) && (a = b); {a, b} ==> ((b@1 = 1 && a@2 = b'1); {a'0, b'1})
		case b = a do a -> a end; {a, b} ==> (case(b@1 = a'0 of a@2 -> a'2); {a'0, b'1})
		cond do a = 1 -> a; true -> a end; a ==> (if(a@1 = 1, a'1, if(:true, a'0)); a'0)
		with a when a <- a, b = a do b else _ -> a end; b ==> (with(a@1 when a'1 <- a'0, b@2 = a'1 do b'2 else _ -> a'0); ?)
		for a <- a, a, into: a, do: a ==> for(a@1 <- a'0, a'1 into a'0 do a'1)
		for <<b::4, c <- a>>, reduce: 0 do n -> n + c end ==> for(<<b@1::int, c@2::int>>bits <- a'0 reduce 0 do n@3 -> +(n'3, c'2))
		fn a, b when a when b -> a end; fn -> a end ==> (fn(a@1, b@2 when a'1 when b'2 -> a'1); fn(-> a'0))
		fn (a, b) when a -> b end ==> fn(a@1, b@2 when a'1 -> b'2)
		unless a, do: 1, else: 2 ==> if(a'0, 2, 1)
		match?({a} when a, a); a ==> (case(a'0 of {a@1} when a'1 ~> :true | _ ~> :false); a'0)
		destructure([a, b], a); b ==> (?(a'0)+a@1+b@2; b'2)
		receive do a -> a after 1 -> a end ==> receive(a@1 -> a'1 after 1 -> a'0)
		try do a = 1 rescue e in [A, B] -> e; C -> a; e -> e catch v -> v else v -> v after a end ==> try(a@1 = 1 rescue e@2[A B] -> e'2 rescue [C] -> a'0 rescue e@3[] -> e'3 catch :throw, v@4 -> v'4 else v@5 -> v'5 after a'0)
		if a do alias X.A; A end; A ==> (if(a'0, (?; :X.A), :nil); :A)
	`)
}

func TestPatterns(t *testing.T) {
	expectBodies(t, "@k 1", `
		{a, ^a, a, _, _b} = 1 ==> {a@1, a'0, a'1, _, _b@2} = 1
		{%m{}, %_{}, %^a{}, %{^a => b} = c} = 1 ==> {%m@1{}, %_{}, %a'0{}, (%{a'0 => b@2} = c@3)} = 1
		{"p" <> b, [1] ++ c, -1, @k, ~D[2020-01-01]} = 1 ==> {<<"p"::bin, b@1::bin>>, [1 | c@2], -1, @k(), ?Date} = 1
		b..c//1 = a ==> %:Range{:first => b@1, :last => c@2, :step => 1} = a'0
		user(name: b, id: ^a, nick: b) = 1 ==> ?(a'0)+b@1 = 1
		<<a, b::binary-size(a), c::bits>> = 1 ==> <<a@1::int, b@2::bin*a'1, c@3::bits>>bits = 1
		{a, <<b::size(a)-unit(8)>>} = 1 ==> {a@1, <<b@2::int*a'0>>} = 1
		<<"x", @k, b::float, c::utf8, d::4, e::2*2>> = 1 ==> <<"x"::bin, @k()::?, b@1::float, c@2::int, d@3::int, e@4::int>> = 1
		<<b::binary-size(1)-unit(2), c::custom()>> = 1 ==> <<b@1::bits, c@2::?>>bits = 1
	`)
}

func TestNamesThatAreNotKernels(t *testing.T) {
	expectBodies(t, "import Kernel, except: [if: 2, &&: 2]\nimport Other, only: [assert: 1]\ndef match?(a, b), do: 1", `
		if a, do: 1 ==> if(a'0, [{:do, 1}])
		a && 1 ==> &&(a'0, 1)
		assert a ==> assert(a'0)
		match?(1, a) ==> match?(1, a'0)
		Kernel.if a, do: 1 ==> if(a'0, 1, :nil)
	`)
}

func TestAliases(t *testing.T) {
	expectBodies(t, "alias X.{A, B.C}\nalias __MODULE__.D\nrequire Y, as: E\nalias :maps, as: F\nalias unquote(x), as: G\ndefmodule H.I do end\nalias A.J", `
		{A, C, D, E.Z, F, G, H.I, J, Elixir.A} ==> {:X.A, :X.B.C, :M.D, :Y.Z, :maps, atom, :M.H.I, :X.A.J, :A}
		G.f(1) ==> atom.f(1)
	`)
}

func TestSpans(t *testing.T) {
	m := moduleOf(t, `def f(a) when a, do: (case a.key do %{name: "x"} -> a |> Map.get(:k) end)`)
	f := m.Funcs[0]
	match := f.Clauses[0].Body.(*ir.Case)
	call := match.Clauses[0].Body.(*ir.Call)
	for want, id := range map[string]ir.NodeID{
		"f(a) when a":      f.Clauses[0].ID,
		"case a.key":       match.HeadID,
		"key":              match.Subject.(*ir.Select).Key.ID,
		`%{name: "x"}`:     match.Clauses[0].ID,
		"name":             match.Clauses[0].Patterns[0].(*ir.Map).Pairs[0].Key.NodeID(),
		"a |> Map.get(:k)": call.ID,
		"get":              call.NameID,
		":k":               call.Args[1].NodeID(),
	} {
		expectEqual(t, "span", m.File.Text[f.Spans[id].Start:f.Spans[id].End], want)
	}
}
