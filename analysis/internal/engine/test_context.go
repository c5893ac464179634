package engine

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// contextOf returns what a test or a setup block gets from the setups that run before it, or nil.
func (r *reviewer) contextOf(fn *ir.Func) *typesys.Type {
	if slices.ContainsFunc(fn.Module.Setups, func(setup ir.Setup) bool { return setup.Func == fn.Name }) {
		return r.contextAfter(r.setupsFor(fn))
	}
	known, ok := r.contexts[fn.Group]
	if !ok {
		if r.contexts == nil {
			r.contexts = map[string]*typesys.Type{}
		}
		known = r.contextAfter(r.setupsFor(fn))
		r.contexts[fn.Group] = known
	}
	return known
}

// setupsFor lists the setups in sight that run before a test or a setup block, in order.
func (e *Engine) setupsFor(fn *ir.Func) []*ir.Func {
	if fn.Kind != ir.FuncTest {
		return nil
	}
	project := e.world.Project
	var setups []*ir.Func
	stages := []ir.Setup{{All: true}, {}}
	if fn.Group != "" {
		stages = append(stages, ir.Setup{Group: fn.Group})
	}
	for _, stage := range stages {
		for _, m := range append(slices.Clip(project.Used(fn.Module)), fn.Module) {
			for _, setup := range m.Setups {
				if setup.All != stage.All || setup.Group != stage.Group {
					continue
				}
				call := &ir.Call{Name: setup.Func, Args: make([]ir.Expr, 1)}
				if callback := project.Resolve(&ir.Func{Module: m}, call).Func; callback == fn {
					return setups
				} else if callback != nil {
					setups = append(setups, callback)
				}
			}
		}
	}
	return setups
}

func (r *reviewer) contextAfter(setups []*ir.Func) *typesys.Type {
	var known *typesys.Type
	for _, setup := range setups {
		if n := r.nodeOf(setup); n.Signature != nil {
			known = r.checker.ContextAfter(setup, n.Signature, known)
		}
	}
	return known
}
