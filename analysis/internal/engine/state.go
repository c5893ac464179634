package engine

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// A behaviour threads a state if init/1 returns it as {:ok, state}, and each callback takes it last
// and returns it last in a tagged tuple, bar a timeout or a continuation.

// serverCallbacks need no @impl to be recognised.
var serverCallbacks = []ir.NameArity{
	{Name: "handle_call", Arity: 3}, {Name: "handle_cast", Arity: 2}, {Name: "handle_info", Arity: 2},
	{Name: "handle_continue", Arity: 2}, {Name: "terminate", Arity: 2},
}

func isHandler(fn *ir.Func) bool {
	return !fn.Private && fn.Kind == ir.FuncPlain && fn.Arity > 0 && (strings.HasPrefix(fn.Name, "handle_") || fn.Name == "terminate")
}

func receivesState(fn *ir.Func) bool {
	return isHandler(fn) && (fn.Impl || slices.Contains(serverCallbacks, ir.NameArity{Name: fn.Name, Arity: fn.Arity}))
}

// threadedState returns what a module's callbacks get as their state, or nil if that is no known map.
func (e *Engine) threadedState(c *infer.Checker, u *unit) *typesys.Type {
	m, project := u.module, e.world.Project
	start := project.Func(m, "init", 1)
	if start == nil || start.Private || len(m.Behaviours)+len(m.Uses) == 0 || m.HiddenDefs || project.Func(m, "callback_mode", 0) != nil {
		return nil
	}
	state := e.stateAfter(c, u.byFunc[start], unknown)
	for round, grew := 0, true; grew; round++ {
		if state == nil || state.Kinds()&typesys.KindMap == 0 || infer.IsUnknown(state) {
			return nil
		}
		next := state
		for _, n := range u.nodes {
			// A callback that lacks @impl may still add to the state.
			if fn := n.Func; fn.Name == "terminate" || !isHandler(fn) && (fn.Name != "code_change" || fn.Private || fn.Arity != 3) {
				continue
			}
			returned := e.stateAfter(c, n, state)
			if returned == nil && receivesState(n.Func) {
				return nil
			}
			if returned != nil {
				next = c.Solver().Widen(c.Solver().Join(next, returned), stateDepth)
			}
		}
		state, grew = infer.Grow(c.Solver(), state, next, max(round-stateRounds, 0))
	}
	return state
}

const (
	stateDepth  = 5 // how deep a state is followed
	stateRounds = 2 // extra rounds, as one callback may act on what another has put
)

// stateAfter returns the states that a callback may return, or nil if they cannot be told.
func (e *Engine) stateAfter(c *infer.Checker, n *node, state *typesys.Type) *typesys.Type {
	args := unknownArgs(n)
	if n.Func.Name == "code_change" {
		args[1] = state
	} else {
		args[len(args)-1] = state
	}
	var result *typesys.Type
	switch {
	case len(n.Arrows) > 0:
		result, _ = c.Solver().Apply(n.Arrows, args)
	case n.Signature != nil:
		result = c.Result(n.Func, n.Signature, args)
	default:
		return nil
	}
	s, states, known := c.Solver(), typesys.None(), true
	s.EachTuple(result, func(elems []*typesys.Type, open bool) {
		if known = known && !open; known {
			states = s.Join(states, stateIn(elems))
		}
	})
	if !known {
		return nil
	}
	return states
}

func stateIn(elems []*typesys.Type) *typesys.Type {
	if len(elems) < 2 {
		return typesys.None()
	}
	tag, _ := elems[0].AsKey()
	first := 1 // the earliest place that the state can have
	switch tag.Text() {
	case "error":
		return typesys.None()
	case "reply", "stop":
		first = 2
	}
	last := len(elems) - 1
	if last < first {
		return typesys.None()
	}
	extra := elems[last].Kinds()&typesys.KindMap == 0 || tag.Text() != "stop" && elems[last-1].Kinds() == typesys.KindMap && infer.IsUnknown(elems[last])
	if last > first && extra && tag.Text() != "stop" {
		last--
	}
	return elems[last]
}
