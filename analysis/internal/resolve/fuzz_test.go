package resolve

import (
	"testing"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/typesys"
)

// FuzzResolve requires that whatever parses resolves, or has a fault, and can then be decided.
func FuzzResolve(f *testing.F) {
	f.Add("nil or {t(a), u(%{})}", "%{k: t(1), f}", "t(a) -> u(f).k when a: term(), f: fields()")
	f.Add("Map.put(u(%{}), :k, a)", "%{atom() => readable(u(f)), f}", "(a -> t(a) when a: 1) -> not t(1)")
	f.Add("%{k: t([a])}.k", "Map.merge(%{f}, %{t(1) => 1})", "r -> forget(r, :k) when r: %{..., k: r}")
	f.Fuzz(func(t *testing.T, first, second, signature string) {
		file := lower.Source("m.ex", "defmodule M do\n$ type t(a) = "+first+"\n$ type u(f) = "+second+
			" when f: fields()\n$ "+signature+"\ndef f(x), do: x\n@spec g(t(1)) :: u(%{})\ndef g(x), do: x\nend\n")
		r := New(index.New([]*ir.File{file}, index.Outside{Prelude: prelude.Module}))
		for _, m := range file.Modules {
			for _, finding := range r.Check(m) {
				if finding.Span.Start >= finding.Span.End || int(finding.Span.End) > len(file.Text) {
					t.Errorf("%q is at %v", finding.Message, finding.Span)
				}
			}
			for _, function := range m.Funcs {
				r.Hints(function)
				for _, arrow := range r.Signature(function) {
					// Too complex is an answer; a crash or a hang is not.
					_ = typesys.Guard(func() { typesys.NewSolver().IsEmpty(arrow.Result) })
				}
			}
		}
	})
}
