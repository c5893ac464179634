package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Callback is a call that a function makes of one of its parameters.
type Callback struct {
	Param   int
	Args    []*typesys.Type
	Rescued bool // under a rescue, so that the function may be meant to fail
}

const (
	maxCallbacks     = 4
	maxCallbackSize  = 60
	maxCallbackArity = 3
)

// parameterOf returns the position of the parameter that a value is, or -1.
func parameterOf(t *typesys.Type) int {
	if v := t.SoleVar(); v != nil && v.Name() != "" {
		return paramIndex(v)
	}
	return -1
}

// noteCallback records that a function, if it is a parameter, is called with the arguments.
func (c *Checker) noteCallback(fun *typesys.Type, args []*typesys.Type) {
	param := parameterOf(fun)
	if param < 0 || len(args) == 0 && c.quiet == 0 {
		return
	}
	c.callbacksNoted++
	n := slices.IndexFunc(c.callbacks, func(known Callback) bool { return known.Param == param && len(known.Args) == len(args) })
	if n < 0 {
		if n = len(c.callbacks); n == maxCallbacks {
			return
		}
		c.callbacks = append(c.callbacks, Callback{Param: param, Args: slices.Repeat([]*typesys.Type{none}, len(args))})
	}
	c.callbacks[n].Rescued = c.callbacks[n].Rescued || c.quiet > c.opaque
	for i, arg := range args {
		c.callbacks[n].Args[i] = c.solver.Shrink(c.solver.Join(c.callbacks[n].Args[i], arg), maxCallbackSize)
	}
}

// noteCallbacks does that for the parameters that are handed to a function with a signature.
func (c *Checker) noteCallbacks(s *site, instances []typesys.Arrow) {
	for i, arg := range s.args {
		if param := instances[0].Params[i]; param.Kinds() == typesys.KindFunction && arg.SoleVar() != nil {
			for arity := 1; arity <= maxCallbackArity; arity++ {
				for _, arrow := range param.Arrows(arity) {
					c.noteCallback(arg, arrow.Params)
				}
			}
		}
	}
}

// guessLambdas looks into the functions among the arguments, with what the callee is seen to give
// them. The callee may also hand them on, so that is only a guess, and is kept out of their types.
func (c *Checker) guessLambdas(s *site) {
	if s.callee.Signature == nil || c.strict {
		return
	}
	for _, callback := range s.callee.Signature.Callbacks {
		if fun := s.args[callback.Param]; fun != nil && parameterOf(fun) < 0 {
			continue
		}
		given := slices.Clone(s.args)
		for i, arg := range given {
			if arg == nil || i == callback.Param {
				given[i] = unknown
			}
		}
		sub := c.solver.NewSubstitution(paramVars[:len(given)], given)
		args := make([]*typesys.Type, len(callback.Args))
		for i, arg := range callback.Args {
			args[i] = present(sub.Apply(arg))
		}
		if fun := s.args[callback.Param]; fun != nil {
			c.noteCallback(fun, args)
			continue
		}
		lambda := s.exprs[callback.Param]
		if callback.Rescued {
			c.quietly(func() { s.args[callback.Param] = typesys.Dynamic(c.eval(lambda)) })
			continue
		}
		if lambdaArity(lambda) != len(args) || anyNone(args) || c.quiet+c.speculating > 0 ||
			!slices.ContainsFunc(args, func(arg *typesys.Type) bool { return c.holdsKnownMaps(arg, maxHintDepth) }) {
			continue
		}
		for i, arg := range args {
			args[i] = typesys.Guess(c.solver.Erase(arg))
		}
		s.args[callback.Param] = c.eval(lambda)
		passes := len(c.passes)
		c.invoke(lambda, args)
		c.passes = c.passes[:passes]
	}
}

// MayStart reports whether a function's Output may have Starts.
func MayStart(fn *ir.Func) bool { return slices.ContainsFunc(fn.Calls, isStart) }

func isStart(call *ir.Call) bool {
	return (call.Name == "start_link" || call.Name == "start") && call.Module != ""
}

// noteStart records the argument of a call such as GenServer.start_link(__MODULE__, argument).
func (c *Checker) noteStart(s *site) {
	if !isStart(s.call) || len(s.args) < 2 || s.args[0] == nil {
		return
	}
	if module, ok := s.args[0].AsKey(); !ok || module.Text() != c.Func.Module.Name {
		return
	}
	m := c.Func.Module
	own := slices.Contains(m.Behaviours, s.call.Module) || slices.Contains(m.Uses, s.call.Module)
	// An atom is as likely to be the name of the function to run.
	if own && s.args[1] != nil && s.args[1].Kinds() != typesys.KindAtom && c.opaque == 0 && (s.callee.Func == nil || s.callee.Prelude) {
		c.starts = append(c.starts, s.args[1])
	} else {
		c.starts = append(c.starts, unknown)
	}
}
