package infer

import (
	"slices"

	"github.com/rowls/rowls/typesys"
)

// Some library functions do not read all of an enumerable, or read none of it yet. What would fail
// if they did is then no sure fault.

// stopEarly are the functions of Enum that may return before the end of a list.
var stopEarly = []string{
	"all?", "any?", "at", "concat", "count_until", "drop", "drop_every", "drop_while", "empty?", "fetch", "fetch!", "find",
	"find_index", "find_value", "flat_map_reduce", "member?", "reduce_while", "slice", "slide", "split", "split_while", "take",
	"take_every", "take_while", "to_list", "zip", "zip_reduce", "zip_with",
}

func (s *site) callsLibrary(module string) bool {
	return s.callee != nil && s.callee.Prelude && s.callee.Module == module
}

// isLazy reports whether a call only builds a stream.
func (s *site) isLazy() bool { return s.callsLibrary("Elixir.Stream") && s.callee.Func.Name != "run" }

// excuseImproperLists makes such a list unknown, where its tail may never be reached.
func (c *Checker) excuseImproperLists(s *site) {
	if c.strict || !s.isLazy() && (!s.callsLibrary(enum) || !slices.Contains(stopEarly, s.callee.Func.Name)) {
		return
	}
	for i, arg := range s.args {
		if arg != nil && arg.Kinds()&typesys.KindList != 0 && !c.solver.Overlaps(arg, properLists) {
			s.args[i] = unknown
		}
	}
}
