package resolve

import (
	"strings"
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

func same(a, b *typesys.Type) bool {
	s := typesys.NewSolver()
	return s.Subtype(a, b) && s.Subtype(b, a)
}
