package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
)

func displayName(fn *ir.Func) string {
	module := strings.TrimPrefix(fn.Module.Name, "Elixir.")
	switch {
	case fn.Hidden() && module == "":
		return "this script"
	case fn.Hidden():
		return module
	case module == "":
		return fmt.Sprintf("%s/%d", fn.Name, fn.Arity)
	}
	return fmt.Sprintf("%s.%s/%d", module, fn.Name, fn.Arity)
}

var nothing = &infer.Output{}

// final returns the last check of a function.
func (u *unit) final(n *node) *infer.Output {
	switch {
	case n.Func.Broken:
		return nothing
	case u.reviews[n.Func.Ordinal].second != nil:
		return u.reviews[n.Func.Ordinal].second.out
	}
	return n.first.out
}

func (u *unit) findings(n *node) []infer.Finding { return u.final(n).Findings }

func place(fn *ir.Func, id ir.NodeID) diag.Place {
	span := fn.Span
	if id != infer.AtName {
		span = fn.Spans[id]
	} else if len(fn.NameSpans) > 0 {
		span = fn.NameSpans[0]
	}
	return diag.Place{File: fn.Module.File, Span: span}
}

// diagnostics gives places to the findings of a module that has been reviewed.
func (e *Engine) diagnostics(u *unit) []diag.Diagnostic {
	all := slices.Concat(e.world.Types.Check(u.module), e.misreadAssigns(u.module))
	for _, n := range u.nodes() {
		for _, f := range u.findings(n) {
			// A spec often lists only some keys, and one that other files write too is then no slip.
			if f.Unlisted != "" && (e.options.Partial || e.cache.vocabulary.IsWrittenBeyond(e.world.Project, f.Unlisted, u.module.File)) {
				continue
			}
			if f.NoField != "" && addsKeyNearby(u, f.NoField) {
				continue
			}
			d := diag.Diagnostic{Place: place(n.Func, f.Node), Code: f.Code, Message: f.Message, Notes: f.Notes, AtMostWarning: f.Hinted || f.Unsure, Fix: f.Fix}
			if f.Built != nil {
				if builder := e.nodeOwning(f.Built.Owner); builder != nil {
					d.Related = builtAt(builder.Func, f.Built.Index)
				}
			}
			needer, at, reported := e.follow(u, f.Via)
			if needer != nil {
				d.Related = append(d.Related, diag.Related{Place: place(needer.Func, at), Message: "needed here, in " + displayName(needer.Func)})
			}
			if !reported {
				all = append(all, d)
			}
		}
	}
	return all
}

func builtAt(fn *ir.Func, name int) []diag.Related {
	i := slices.Index(infer.MapNames(fn), name)
	if i < 0 {
		return nil
	}
	return []diag.Related{{Place: place(fn, fn.Maps[i].ID), Message: "built here, in " + displayName(fn)}}
}

// maxHops bounds the chain of calls behind a need, which recursion can close into a circle.
const maxHops = 64

// follow finds where a need arises. reported says that a private function of u has the same fault
// on the way there, which is then the one place to report it.
func (e *Engine) follow(u *unit, ref *infer.NeedRef) (needer *node, at ir.NodeID, reported bool) {
	for hops := 0; ref != nil && hops < maxHops; hops++ {
		n := e.nodeOwning(ref.Owner)
		if n == nil {
			break
		}
		need := n.Signature.Find(ref)
		if need == nil {
			break
		}
		if n.Func.Module == u.module && n.Func.Private &&
			slices.ContainsFunc(u.findings(n), func(f infer.Finding) bool { return f.Node == need.Node && (f.Via == nil || f.Via.Owner != n.Owner) }) {
			return n, need.Node, true
		}
		needer, at, ref = n, need.Node, need.Via
	}
	return needer, at, false
}
