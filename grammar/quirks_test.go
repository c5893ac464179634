package grammar

import (
	"slices"
	"testing"
)

func TestClauseIsNotJoinedToTheLineBefore(t *testing.T) {
	shape := func(text string) (nodes [][2]int32) {
		for _, n := range Parse(text).nodes {
			nodes = append(nodes, [2]int32{int32(n.Kind), n.count})
		}
		return nodes
	}
	// A semicolon surely ends a statement.
	for _, last := range []string{"m", "f(m)", "{m}", `"m"`, "~w(m)", "fn -> m end"} {
		for _, next := range []string{"[t]", "(t)", "t"} {
			for _, gap := range []string{"\n", "\n\n", "\r\n", " # why\n", "\n  "} {
				around := func(gap string) string { return "case m do\n1 ->\ny = 1\n" + last + gap + next + " ->\nt\nend" }
				if !slices.Equal(shape(around(gap)), shape(around("; "))) {
					t.Errorf("%q is misread", around(gap))
				}
			}
		}
	}
}
