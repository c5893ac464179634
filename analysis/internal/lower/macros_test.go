package lower

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// showFields marks an enforced field with `!`, an assumed one with `?`, and a partial struct with `...`.
func showFields(s *ir.Struct) string {
	var names []string
	for _, f := range s.Fields {
		names = append(names, f.Name+map[bool]string{true: "!"}[f.Enforced]+map[bool]string{true: "?"}[f.Assumed])
	}
	if s.Partial {
		names = append(names, "...")
	}
	return strings.Join(names, " ")
}

func TestStructFields(t *testing.T) {
	for source, want := range map[string]string{
		"@enforce_keys [:a]\ndefstruct @enforce_keys ++ [:b, {:c, 1}, d: 2]": "a! b c d",
		"@enforce_keys :b\ndefstruct ~w(a b)a":                               "a b!",
		"defstruct [:a | more()]":                                            "a ...",
		"defexception message: 1":                                            "message __exception__",
		"if x do defstruct [:a] else defstruct [:b] end":                     "a b ...",

		"use Ecto.Schema\nschema \"t\" do field :a; belongs_to :b, B; has_many :c, C; timestamps() end":             "__meta__ id a b b_id c inserted_at updated_at",
		"use Ecto.Schema\n@primary_key false\nembedded_schema do belongs_to :b, B, define_field: false end":         "b",
		"use Ecto.Schema\n@primary_key {:k, :id, []}\nembedded_schema do belongs_to :b, B, foreign_key: :x end":     "k b x",
		"use Ecto.Schema\n@timestamps_opts [inserted_at: :at]\nembedded_schema do timestamps updated_at: false end": "id at",
		"use Ecto.Schema\nembedded_schema do field :a; audit_fields() end":                                          "id a ...",
		"use Ecto.Schema\nembedded_schema do for f <- [:a], do: field(f) end":                                       "id ...",
		"use Ecto.Schema\n@primary_key key()\nembedded_schema do end":                                               "...",
		"use App.Schema\nembedded_schema do timestamps() end":                                                       "id uuid? inserted_at updated_at created_at?",
	} {
		expectEqual(t, source, showFields(moduleOf(t, source).Struct), want)
	}
	m := expectOutline(t, "@derive [A, {B, only: []}]\ndefstruct [:a, b: %{}]", "(defaults)/0: ~> %{:a => :nil, :b => %{}}")
	expectEqual(t, "derives", fmt.Sprint(m.Derives), "[Elixir.A Elixir.B]")
}

func TestSchemaHints(t *testing.T) {
	m := moduleOf(t, `use Ecto.Schema
		embedded_schema do
		  field :a, :date
		  field :b, Custom
		  has_many :c, C
		  embeds_one :d, Inner, primary_key: false do field :e end
		end`)
	var hints []string
	for _, f := range m.Struct.Fields[1:] {
		hints = append(hints, showType(f.Hint))
	}
	expectEqual(t, "hints", strings.Join(hints, "; "),
		"%Date{} or :nil; -; [%C{}] or :nil or %Ecto.Association.NotLoaded{}; %M.Inner{} or :nil")
	inner := m.File.Modules[1]
	expectEqual(t, "inline embed", inner.Name+" "+showFields(inner.Struct), "Elixir.M.Inner e")
}

func TestQueries(t *testing.T) {
	const queries = `
		from(p in P, join: c in assoc(p, :c), where: p.x == ^a.x) ==> ?(:P, a'0.x)
		a |> where([p], p.x > ^g(a)) |> limit(^1) ==> ?(?(a'0, g(a'0)), 1)
		dynamic([p], p.x == ^a) ==> ?(a'0)`
	expectBodies(t, "import Ecto.Query", queries)
	expectBodies(t, "use App, :model", queries+"\nupdate(a, [a], fn ^a -> 1 end) ==> update(a'0, [a'0], fn(a'0 -> 1))")
	expectBodies(t, "", "Ecto.Query.select(a, [p], p.x) ==> ?(a'0)\nlimit(a, 1) ==> limit(a'0, 1)")
}

func TestExUnit(t *testing.T) {
	m := expectOutline(t, `use ExUnit.Case
		setup :helper
		describe "d" do
		  setup do: 1
		  test "t", %{k: k} do k end
		  test "t" do 2 end
		  test "later"
		end`, "setup d block/1: _ ~> 1", "test d t/1: %{:k => k@0} ~> k'0", "test d t#2/1: _ ~> 2")
	if !m.Mentions["helper"] || m.HiddenDefs {
		t.Error("setup names a function, and defines none that can be called")
	}
	expectBodies(t, "", `
		assert {b} = a; b ==> ({b@1} = a'0; b'1)
		assert a.k ==> if(a'0.k, ?)
		refute a.k ==> ?(a'0.k)
		refute a[:k]; assert a[:k] == nil ==> (fails(Access.get(a'0, :k)); fails(==(Access.get(a'0, :k), :nil)))
		assert_raise E, fn -> a.k end; catch_exit(a.k) ==> (?(:E, fails(fn(-> a'0.k))); ?(fails(a'0.k)))
		assert_receive {b} when b, 5; b ==> ((5; receive({b@1} when b'1 ~> ?)); b'1)
		refute_received {a}; a ==> (receive({a@1} ~> ? after integer -> :false); a'0)
	`)
	file := lowered(t, "test 1 do assert_raise E, fn -> defmodule A do def f, do: 1 end end end\nassert_raise E, fn -> defmodule B do def f, do: 1 end end")
	if !file.Modules[2].Funcs[0].Broken || !file.Modules[1].Funcs[0].Broken {
		t.Error("a module that is meant not to compile must have no findings")
	}
}

func TestLoggerAndRecord(t *testing.T) {
	expectBodies(t, "require Logger\nrequire Record\nRecord.defrecordp :user, [:name]", `
		Logger.info(a.k) ==> (?(a'0.k); :ok)
		info(a) ==> info(a'0)
		user(a, name: a.k) ==> ?(a'0, [{:name, a'0.k}])
	`)
}

func TestPlug(t *testing.T) {
	m := expectOutline(t, "use Plug.Router\nplug :auth, realm: 1\nget \"/:id\" do {conn, id} end",
		"(plug)/0: ~> [{:realm, 1}]", "get /:id/0: ~> (conn@0 = ?Plug.Conn; {conn'0, ?})")
	if !m.Mentions["auth"] {
		t.Error("a plug is called by its name")
	}
	m = moduleOf(t, "use Phoenix.Router\npipeline :api do plug :auth end\ndef page(assigns), do: ~H\"<.row x={label(@x)} />\"")
	expectEqual(t, "mentions", fmt.Sprint(m.Mentions["auth"], m.Mentions["row"], m.Mentions["label"], m.Mentions["page"]), "true true true false")
}

func TestUses(t *testing.T) {
	known, unknown := moduleOf(t, "use GenServer\n@behaviour :gen_event"), moduleOf(t, "use Other")
	expectEqual(t, "uses", fmt.Sprint(known.Uses, known.Behaviours, known.HiddenDefs, unknown.HiddenDefs),
		"[Elixir.GenServer] [Elixir.GenServer gen_event] false true")
}
