package engine

import (
	"context"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// contextOf returns what a test or a setup block gets from the setups that run before it, or nil.
func (r *reviewer) contextOf(fn *ir.Func) *typesys.Type {
	setups := r.setupsFor(fn)
	if own := slices.Index(setups, fn); own >= 0 {
		return r.contextAfter(setups[:own])
	}
	known, ok := r.contexts[fn.Group]
	if !ok {
		if r.contexts == nil {
			r.contexts = map[string]*typesys.Type{}
		}
		known = r.contextAfter(setups)
		r.contexts[fn.Group] = known
	}
	return known
}

// setupsFor lists, in the order that they run, the setups in sight for the tests of fn's `describe`.
func (r *reviewer) setupsFor(fn *ir.Func) []*ir.Func {
	project := r.world.Project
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
				if callback := project.Resolve(&ir.Func{Module: m}, call).Func; callback != nil {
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
		n := r.nodeOf(setup)
		// A review is done once, so it must not be cancelled half-way.
		if r.ensure(context.Background(), r.checker, n); n.Signature != nil {
			known = r.checker.ContextAfter(setup, n.Signature, known)
		}
	}
	return known
}
