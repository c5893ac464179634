package navigate

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// specialForms cannot be defined again, and are in no module.
var specialForms = strings.Fields("alias case cond for import quote receive require super try unquote unquote_splicing with module_info")

func (fn *function) checkRenamable(context.Context) error {
	switch {
	case fn.imposed != nil:
		return fn.imposed
	case !identifier().MatchString(fn.name) || isCompilersName(fn.name) || strings.HasPrefix(fn.name, "sigil_"):
		return refuse(fn.target, "%s has a meaning to Elixir, and cannot be renamed", fn.name)
	}
	return nil
}

func (fn *function) rename(ctx context.Context, to string) (*Renaming, error) {
	if err := checkIdentifier(to, "function"); err != nil {
		return nil, err
	}
	if slices.Contains(specialForms, to) {
		return nil, fmt.Errorf("%q is reserved in Elixir", to)
	}
	uses, err := fn.uses(ctx, fn.project.Files())
	if err != nil {
		return nil, err
	}
	if err := fn.checkCollisions(ctx, to); err != nil {
		return nil, err
	}
	r := &Renaming{inTemplates: len(fn.funcs) == 0 || !fn.funcs[0].Private || len(fn.funcs[0].Module.Uses) > 0}
	for _, use := range tidy(uses) {
		if use.Text() != fn.name {
			return nil, refuse(use.Place, "the name %s is not written out here", fn.name)
		}
		r.Edits = append(r.Edits, fn.edits(use, to)...)
	}
	for _, f := range fn.funcs {
		fn.doubtDefinition(r, f)
	}
	err = eachModule(ctx, fn.project.Files(), fn.name, func(m *ir.Module) {
		for _, f := range m.Funcs {
			fn.doubtUnseenCalls(r, f)
		}
	})
	for _, f := range fn.funcs {
		if m := f.Module; len(r.Doubts) == 0 && m.Mentions[fn.name] {
			r.doubt(names.In(m.File, m.NameSpan), "the module gives the name "+fn.name+" to a macro")
		}
	}
	return r, err
}

// edits renames one use. The head of a delegate with no `as:` names two functions, and when only
// one of them is renamed it gets an `as:`.
func (fn *function) edits(use Use, to string) []Edit {
	edits := []Edit{{use.Place, to}}
	delegate := delegateAt(use.Place)
	if delegate == nil {
		return edits
	}
	for _, call := range delegate.Calls {
		end, found := fn.syntaxNamesOf(use.File).delegateEnds[use.Span.Start]
		if delegate.Spans[call.NameID] != use.Span || !found {
			continue
		}
		after := names.In(use.File, ir.Span{Start: end, End: end})
		if !slices.Contains(fn.funcs, delegate) {
			return []Edit{{after, ", as: :" + to}}
		}
		if !fn.isCalledBy(delegate, call) {
			return append(edits, Edit{after, ", as: :" + fn.name})
		}
	}
	return edits
}

// delegateAt returns the function whose head is at a place, if a `defdelegate` is before it.
func delegateAt(at names.Place) *ir.Func {
	if !strings.HasSuffix(strings.TrimRight(at.File.Text[:at.Span.Start], "( \t\r\n"), "defdelegate") {
		return nil
	}
	for _, m := range at.File.Modules {
		for _, f := range m.Funcs {
			if f.Kind != ir.FuncDefaults && slices.Contains(f.NameSpans, at.Span) {
				return f
			}
		}
	}
	return nil
}

func (fn *function) checkCollisions(ctx context.Context, to string) error {
	p := fn.project
	for _, f := range fn.funcs {
		if other := p.Func(f.Module, to, f.Arity); other != nil {
			return refuse(names.Head(other), "%s already defines %s/%d", names.Short(f.Module.Name), to, f.Arity)
		}
	}
	for _, c := range fn.callbacks {
		for _, other := range c.module.Callbacks {
			if other.Name == to && other.Arity == c.spec.Arity {
				return refuse(specName(c.module, other), "there already is a callback %s/%d", to, other.Arity)
			}
		}
	}
	var collision error
	// An unqualified call must not have both names in its scope, whichever of them it is written with.
	check := func(m *ir.Module) {
		for _, f := range m.Funcs {
			for _, call := range f.Calls {
				if collision != nil || call.Module != "" || call.Name != fn.name && call.Name != to {
					continue
				}
				old, renamed := *call, *call
				old.Name, renamed.Name = fn.name, to
				if fn.isCalledBy(f, &old) && (call.Name == to || names.Resolve(p, f, &renamed).Func != nil) {
					at, _ := calledName(f, call)
					collision = refuse(at, "%s/%d already means another function here", to, call.Arity())
				}
			}
		}
	}
	for _, name := range []string{fn.name, to} {
		if err := eachModule(ctx, p.Files(), name, check); err != nil {
			return err
		}
	}
	return collision
}

func (fn *function) doubtDefinition(r *Renaming, f *ir.Func) {
	m := f.Module
	switch {
	case f.Kind == ir.FuncDefaults:
	case f.Partial:
		r.doubt(names.Head(f), "the function may have other clauses, or be overridden")
	case f.Private && fn.project.MayHaveUnseenCallers(f) && !m.Mentions[f.Name]:
		r.doubt(names.Head(f), "a macro or a template that the module uses may call the function")
	case !f.Private && len(m.Uses) > 0 && len(fn.callbacks) == 0 && !fn.isCalled():
		r.doubt(names.Head(f), "nothing in the project calls the function, and "+names.Short(m.Uses[0])+" may call it by name")
	case !f.Private && len(m.Uses) > 0 && (f.Name == "start_link" || f.Name == "child_spec"):
		r.doubt(names.Head(f), "a supervisor calls the function by name")
	case !f.Private && m.Struct != nil && slices.Contains([]string{"fetch", "get_and_update", "pop"}, f.Name):
		r.doubt(names.Head(f), "Access calls the function by name")
	}
}

func (fn *function) isCalled() bool {
	for _, file := range fn.project.Files() {
		for _, m := range file.Modules {
			for _, f := range m.Funcs {
				for _, call := range f.Calls {
					if call.Name == fn.name && !slices.Contains(fn.funcs, f) && fn.isCalledBy(f, call) {
						return true
					}
				}
			}
		}
	}
	return false
}

// doubtUnseenCalls finds what may be a call of the function in from, and is not known to be.
func (fn *function) doubtUnseenCalls(r *Renaming, from *ir.Func) {
	m, p := from.Module, fn.project
	place := func(e ir.Expr) names.Place { return names.In(m.File, from.Spans[e.NodeID()]) }
	isPublic := len(fn.callbacks) > 0 || !fn.funcs[0].Private
	isHome := slices.ContainsFunc(fn.funcs, func(f *ir.Func) bool { return f.Module == m })
	inReach := m.Mentions[fn.name] && (slices.ContainsFunc(fn.funcs, func(f *ir.Func) bool { return names.MayCall(p, m, f) }) ||
		slices.ContainsFunc(fn.callbacks, func(c callback) bool { return c.module == m }))
	passed := func(exprs []ir.Expr, byApply bool) {
		for i, e := range exprs {
			if !isAtom(e, fn.name) {
				continue
			}
			afterModule := i > 0 && slices.ContainsFunc(fn.funcs, func(f *ir.Func) bool {
				module, ok := exprs[i-1].(*ir.Literal)
				return ok && p.Expand(m, module.Text) == f.Module.Name || !ok && byApply
			})
			if isPublic && afterModule || isHome && m.Mentions[fn.name] && from.Kind == ir.FuncBody {
				r.doubt(place(e), "the function may be called through this atom")
			}
		}
	}
	names.Walk(from, func(e ir.Expr) {
		switch e := e.(type) {
		case *ir.Apply:
			if isPublic && e.Name == fn.name && fn.hasArity(len(e.Args)) {
				r.doubt(place(e), fn.name+" is also called on a module that is computed")
			}
		case *ir.Select:
			if e.Key.Text == fn.name && len(fn.callbacks) > 0 && fn.hasArity(0) {
				r.doubt(place(e), fn.name+" may be called here on a module that is computed")
			}
		case *ir.Tuple:
			passed(e.Elems, false)
		case *ir.Call:
			passed(e.Args, e.Name == "apply" || e.Name == "function_exported?" || e.Name == "capture")
			if e.Name == fn.name && e.Module == "" && isPublic && fn.hasArity(e.Arity()) && names.Resolve(p, from, e).Func == nil {
				r.doubt(place(e), "it is not known where this "+fn.name+" is imported from")
			}
		case *ir.Opaque:
			if !inReach {
				return
			}
			for _, region := range names.Unfollowed(from, e) {
				if words := names.Words(region, fn.name); len(words) > 0 {
					r.doubt(words[0], fn.name+" is also mentioned in a template or in quoted code")
				}
			}
		}
	})
}

func isAtom(e ir.Expr, name string) bool {
	literal, ok := e.(*ir.Literal)
	return ok && literal.Kind == ir.Atom && literal.Text == name
}
