package engine

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// A behaviour threads a state if init/1 returns it as {:ok, state}, and each callback takes it last
// and returns it as the last map in a tagged tuple.

// serverCallbacks need no @impl to be recognised.
var serverCallbacks = []ir.NameArity{
	{Name: "handle_call", Arity: 3}, {Name: "handle_cast", Arity: 2}, {Name: "handle_info", Arity: 2},
	{Name: "handle_continue", Arity: 2}, {Name: "terminate", Arity: 2},
}

func isHandler(fn *ir.Func) bool {
	return !fn.Private && fn.Kind == ir.FuncPlain && fn.Arity > 0 && (strings.HasPrefix(fn.Name, "handle_") || fn.Name == "terminate")
}

// stateFunctions returns the names that a state machine's callbacks have: the atoms in its module
// that follow :ok in init/1 or :next_state anywhere. It gives nil for a module that is not one.
func stateFunctions(m *ir.Module) map[string]bool {
	if !slices.ContainsFunc(m.Funcs, func(fn *ir.Func) bool { return fn.Name == "callback_mode" }) {
		return nil
	}
	names := map[string]bool{}
	var visit func(e ir.Expr)
	visit = func(e ir.Expr) {
		if tuple, ok := e.(*ir.Tuple); ok && len(tuple.Elems) > 2 {
			tag, isTag := tuple.Elems[0].(*ir.Literal)
			if name, ok := tuple.Elems[1].(*ir.Literal); ok && isTag && (tag.Text == "ok" || tag.Text == "next_state") {
				names[name.Text] = true
			}
		}
		ir.EachChild(e, visit)
	}
	for _, fn := range m.Funcs {
		for _, clause := range fn.Clauses {
			visit(clause.Body)
		}
	}
	return names
}

// threading is the state that a module threads, and which functions it goes through.
type threading struct {
	state  *typesys.Type // nil if it is no known map
	states map[string]bool
}

// mayChangeState is generous: a callback that lacks @impl may still add to the state.
func (t threading) mayChangeState(fn *ir.Func) bool {
	return isHandler(fn) && fn.Name != "terminate" || !fn.Private && fn.Arity == 3 && (fn.Name == "code_change" || t.states != nil)
}

func (t threading) receivesState(fn *ir.Func) bool {
	return t.states[fn.Name] && fn.Arity == 3 && !fn.Private ||
		isHandler(fn) && (fn.Impl || slices.Contains(serverCallbacks, ir.NameArity{Name: fn.Name, Arity: fn.Arity}))
}

// bearsOnState reports whether threadedState or startArgument may read what was inferred of a function.
func bearsOnState(fn *ir.Func) bool {
	return fn.Name == "init" || isHandler(fn) || !fn.Private && fn.Arity == 3 || infer.MayStart(fn)
}

// threadedState returns what a module's callbacks get as their state, or nil if that is no known map.
func (e *Engine) threadedState(c *infer.Checker, u *unit, t threading) *typesys.Type {
	m, project := u.module, e.world.Project
	start := project.Func(m, "init", 1)
	if start == nil || start.Private || len(m.Behaviours)+len(m.Uses) == 0 || e.hasUnseenHandlers(u) {
		return nil
	}
	first, argument := u.at(start.Ordinal), startArgument(c, u)
	key := infer.MixTypes(infer.Mix(e.hintSalt, project.SightHash()), argument)
	for _, n := range u.nodes() {
		if n == first || t.mayChangeState(n.Func) {
			key = infer.Mix(infer.Mix(key, n.Declared), n.first.out.Signature.Hash()+bit(t.receivesState(n.Func))+bit(n.Func.Partial)<<1)
		}
	}
	return e.cache.states.getOrMake(first.Owner, key, func() *typesys.Type { return e.settleState(c, u, t, e.stateAfter(c, first, argument)) })
}

// settleState passes a state through the callbacks until it stops growing.
func (e *Engine) settleState(c *infer.Checker, u *unit, t threading, state *typesys.Type) *typesys.Type {
	for round, grew := 0, true; grew; round++ {
		if state == nil || state.IsNone() || infer.IsUnknown(state) {
			return nil
		}
		next := state
		for _, n := range u.nodes() {
			if !t.mayChangeState(n.Func) {
				continue
			}
			returned := e.stateAfter(c, n, state)
			if returned == nil && t.receivesState(n.Func) {
				return nil
			}
			if returned != nil {
				next = c.Solver().Widen(c.Solver().Join(next, returned), stateDepth)
			}
		}
		state, grew = infer.Grow(c.Solver(), state, next, max(round-stateRounds, 0))
	}
	if state.Kinds()&typesys.KindMap == 0 {
		return nil
	}
	return state
}

// hasUnseenHandlers reports whether the state may pass through handlers that a macro defines.
func (e *Engine) hasUnseenHandlers(u *unit) bool {
	m, project := u.module, e.world.Project
	if slices.ContainsFunc(m.Funcs, func(fn *ir.Func) bool { return fn.Kind == ir.FuncFragment || fn.Broken }) {
		return true
	}
	return slices.ContainsFunc(m.Uses, func(name string) bool {
		used := project.ModuleFrom(m, name)
		if used == nil || name == "Elixir.GenServer" {
			return false
		}
		for def := range used.Injects.Defs {
			if strings.HasPrefix(def, "handle_") && project.File(used.File.Path) != nil {
				return true
			}
		}
		return false
	})
}

// startArgument returns what a module gives to its own init/1 when it starts itself.
func startArgument(c *infer.Checker, u *unit) *typesys.Type {
	s, given := c.Solver(), typesys.None()
	for _, n := range u.nodes() {
		if !infer.MayStart(n.Func) {
			continue
		}
		for _, arg := range n.first.out.Starts {
			given = s.Join(given, s.Erase(arg))
		}
	}
	if given.IsNone() {
		return unknown
	}
	return given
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
	case n.first.out.Signature != nil && !n.Func.Partial:
		result = c.Result(n.Func, n.first.out.Signature, args)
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
	case "error", "keep_state_and_data", "repeat_state_and_data":
		return typesys.None()
	case "reply", "stop", "next_state", "stop_and_reply":
		first = 2
	}
	if len(elems) <= first {
		return typesys.None()
	}
	state := elems[first]
	for _, elem := range elems[first+1:] {
		if elem.Kinds() == typesys.KindMap || elem.Kinds()&typesys.KindMap != 0 && (state.Kinds() != typesys.KindMap || tag.Text() == "stop") {
			state = elem
		}
	}
	return state
}
