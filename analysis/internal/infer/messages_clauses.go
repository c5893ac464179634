package infer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/typesys"
)

func (c *Checker) noMatch(value, accepted *typesys.Type) Finding {
	f := c.about(nil, value)
	f.Message, f.Notes = "this pattern never matches "+c.show(value), nil
	f.doubtful = c.doubtsType(value, accepted)
	if key, ok := c.requiredAndLacking(accepted, value); ok {
		f.Message = fmt.Sprintf("this pattern needs the key %s, which %s lacks", key, c.holderName(value))
		f.Notes, f.Fix.Suggestion = c.about(nil, value).Notes, c.nearestKey(value, key).Suggestion
		f.doubtful = c.doubtsKey(value, f)
	}
	return f
}

func (c *Checker) noClause(m *match) Finding {
	subjects := m.subjects
	f := Finding{Message: "no clause matches " + c.showAll(subjects), Hinted: anyHinted(subjects)}
	f.doubtful = c.doubtsType(subjects[0], m.accepted[0]) || len(subjects) > 1 && f.Hinted
	if len(subjects) == 1 {
		f.Built = c.about(nil, subjects[0]).Built
	}
	return f
}

func (c *Checker) deadClause(dead deadClause, subjects []*typesys.Type) Finding {
	switch {
	case dead.shadowed:
		return Finding{Message: "this clause is never chosen: earlier clauses take all that it matches"}
	case !slices.ContainsFunc(subjects, func(t *typesys.Type) bool { return !IsUnknown(t) }):
		return Finding{Message: "this clause is never chosen: nothing can match it"}
	}
	return Finding{Message: "this clause is never chosen: it cannot match " + c.showAll(subjects)}
}

func condMayFail() Finding {
	return Finding{Message: "every condition may be false, this last one too; end with `true ->`"}
}

// maxMissed bounds the clauses that a quick fix adds.
const maxMissed = 8

// nonExhaustive words the tuples of arguments that no clause takes.
func (c *Checker) nonExhaustive(missed *typesys.Type, arity int) Finding {
	var patterns []string
	add := func(values []*typesys.Type) {
		parts := make([]string, len(values))
		for i, value := range values {
			parts[i], _ = c.solver.ExamplePattern(value)
		}
		if pattern := strings.Join(parts, ", "); len(patterns) < maxMissed && !slices.Contains(patterns, pattern) {
			patterns = append(patterns, pattern)
		}
	}
	example := ""
	c.solver.EachTuple(missed, func(values []*typesys.Type, _ bool) {
		if example == "" {
			parts := make([]string, len(values))
			for i, value := range values {
				parts[i], _ = c.solver.Example(value)
			}
			example = strings.Join(parts, ", ")
		}
		if arity != 1 {
			add(values)
			return
		}
		for _, member := range c.solver.Members(values[0]) {
			keys, more := member.AsKeys()
			for _, key := range keys {
				add([]*typesys.Type{key.Type()})
			}
			if more != 0 {
				add([]*typesys.Type{typesys.Inter(member, typesys.Of(more))})
			}
		}
	})
	f := Finding{Message: "no clause takes " + example}
	if arity == 0 {
		f.Message = "the guards may all fail"
	}
	f.Fix.MissedClauses = patterns
	return f
}
