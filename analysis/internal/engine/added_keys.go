package engine

import (
	"regexp"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// A pattern such as %User{} also matches a struct that was extended where inference cannot see. A key
// that is no field is therefore not held against an open struct if the code nearby adds that key.

// nearbyCalls is how many calls away from a module a function still counts as near it.
const nearbyCalls = 2

// addsKeyNearby reports whether a module, or a function near it, may add a key to some map.
func addsKeyNearby(u *unit, key string) bool {
	seen := map[*node]bool{}
	for ring, distance := u.nodes(), 0; distance <= nearbyCalls; distance++ {
		var next []*node
		for _, n := range ring {
			if seen[n] || n.Prelude {
				continue
			}
			if slices.ContainsFunc(n.Func.Calls, func(call *ir.Call) bool { return mayAddKey(call, key) }) {
				return true
			}
			seen[n], next = true, append(next, n.needs...)
		}
		ring = next
	}
	return false
}

// mayAddKey goes by the name, so that it also takes in helpers such as maybe_put/3.
func mayAddKey(call *ir.Call, key string) bool {
	return call.Module != "Elixir.Keyword" && slices.ContainsFunc(call.Args, func(arg ir.Expr) bool { return writesKey(arg, key) }) &&
		adder.MatchString(call.Name)
}

var adder = regexp.MustCompile(`(put|merge|^update|^get_and_update)$|put_(new|in$|if|unless|non)`)

// writesKey reports whether an argument is the key, or is a path, a map or a keyword list with it.
func writesKey(e ir.Expr, key string) bool {
	switch e := e.(type) {
	case *ir.Literal:
		return e.Text == key
	case *ir.Map:
		return e.Struct == nil && slices.ContainsFunc(e.Pairs, func(pair ir.Pair) bool { return writesKey(pair.Key, key) })
	case *ir.List:
		return slices.ContainsFunc(e.Elems, func(elem ir.Expr) bool { return writesKey(elem, key) })
	case *ir.Tuple:
		return len(e.Elems) == 2 && writesKey(e.Elems[0], key)
	}
	return false
}
