package infer

import (
	"slices"
	"strconv"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// showNeeds replaces the parameters, in the types of one clause's nodes, by what it needs of them.
func (c *Checker) showNeeds(source *ir.Clause, clause Clause) {
	values := make([]*typesys.Type, len(clause.Params))
	for i := range values {
		values[i] = typesys.Dynamic(c.bound(clause, i))
	}
	sub := c.solver.NewSubstitution(paramVars[:len(values)], values)
	start, end := c.Func.Spans[source.ID].Start, c.Func.Spans[source.Body.NodeID()].End
	for id, t := range c.types {
		if span := c.Func.Spans[id]; t != nil && t.HasVars() && span.Start >= start && span.End <= end {
			if shown := sub.Apply(t); !shown.IsNone() {
				c.types[id] = shown
			}
		}
	}
}

// bound returns what a clause accepts and needs of a parameter.
func (c *Checker) bound(clause Clause, i int) *typesys.Type {
	needs := slices.Clone(clause.Needs)
	for n := range needs {
		if needs[n].Want.Kind == wantUsual {
			needs[n].Want.Kind = wantType
		}
	}
	if both := typesys.Inter(clause.Params[i], c.lifted(paramVars[i], needs, false)); !c.solver.IsEmpty(both) {
		return both
	}
	return clause.Params[i]
}

// Show makes the type of a node of fn fit for people: it has no variable that fn's signature does
// not declare, and its structs have their fields.
func (c *Checker) Show(fn *ir.Func, t *typesys.Type, declared bool) *typesys.Type {
	c.begin(Input{Func: fn}, false)
	s := c.Solver()
	t = c.withoutTracking(t, maxHintDepth)
	if declared {
		t = s.Replace(t, keepWritable)
	} else if t.Kinds() != typesys.KindFunction {
		t = s.Plainer(s.Erase(t))
	}
	return s.RefineMaps(t, c.closed)
}

// withoutTracking drops what the rules for libraries keep for themselves: the source of a query, and
// which parameter the data of a changeset or the name of a struct comes from.
func (c *Checker) withoutTracking(t *typesys.Type, depth int) *typesys.Type {
	if depth == 0 || t.Kinds()&(typesys.KindMap|typesys.KindTuple) == 0 || IsUnknown(t) {
		return t
	}
	shown, changed := none, false
	for _, member := range c.solver.Members(t) {
		plain := member
		c.solver.EachMap(member, func(m typesys.MapView) {
			switch data, name := m.Field(dataKey), m.Field(structKey); {
			case m.Struct == ectoQuery && m.Field(sourceKey) != nil, m.Struct == ectoChangeset && data != nil && data.HasVars():
				plain = typesys.Dynamic(StructType(m.Struct))
			case m.Struct == "" && len(m.Fields) == 1 && name != nil && name.HasVars() && member.IsGradual():
				plain = unknownMap
			}
		})
		c.solver.EachTuple(member, func(elems []*typesys.Type, open bool) {
			parts := make([]*typesys.Type, len(elems))
			for i, elem := range elems {
				parts[i] = c.withoutTracking(elem, depth-1)
			}
			if !open && !slices.Equal(parts, elems) {
				plain = typesys.Tuple(parts...)
			}
		})
		shown, changed = typesys.Union(shown, plain), changed || plain != member
	}
	if !changed {
		return t
	}
	return shown
}

// keepWritable forgets the derived variables that the dialect has no way to write.
func keepWritable(v *typesys.Var, _ bool) *typesys.Type {
	// A root with no name is a Map.merge.
	for part := v; part != part.Root(); {
		if part, _ = part.FieldOf(); part == nil {
			return anyField
		}
	}
	return nil
}

// A signature with more arrows, or larger ones, is shown as one arrow.
const (
	maxShownClauses = 8
	maxShownVars    = 6 // in one arrow; with more, none is shown
	maxShownSize    = 90
)

// ShowSignature returns the arrows of an inferred signature, as the dialect would write them.
func (c *Checker) ShowSignature(callee *Callee, sig *Signature) []typesys.Arrow {
	fn, owner := callee.Func, scopeOf(callee.Func)
	if sig == nil || len(sig.Clauses) == 0 {
		return []typesys.Arrow{{Params: unknowns(fn.Arity), Result: unknown}}
	}
	c.begin(Input{Func: fn}, false)
	s := c.Solver()
	var rows []typesys.Arrow
	for _, clause := range sig.Clauses {
		// A clause that only raises is how a function refuses arguments.
		if clause.Result.IsNone() && slices.ContainsFunc(sig.Clauses, func(other Clause) bool { return !other.Result.IsNone() }) {
			continue
		}
		row := typesys.Arrow{Result: c.withoutTracking(clause.Result, maxHintDepth)}
		for i := range clause.Params {
			row.Params = append(row.Params, c.bound(clause, i))
		}
		if len(callee.Hints) == 1 && !row.Result.HasVars() {
			row.Result = s.Refine(row.Result, callee.Hints[0].Result, typesys.Hint)
		}
		rows = c.addRow(rows, row)
	}
	if len(rows) > maxShownClauses || len(rows) > 1 && sizeOf(rows) > maxShownSize {
		for _, row := range rows[1:] {
			rows[0] = c.mergeRows(rows[0], row)
		}
		rows = rows[:1]
	}
	for n, row := range rows {
		for i, param := range row.Params {
			row.Params[i] = s.Plainer(param)
		}
		scope, result := owner+"#"+strconv.Itoa(n), s.Plainer(s.Shrink(row.Result, maxShownSize))
		arrow := s.Generalise(scope, paramVars[:fn.Arity], row.Params, result)
		if len(arrow.Vars) > maxShownVars {
			arrow = typesys.Arrow{Params: row.Params, Result: s.Widen(s.Erase(result), 2)}
		}
		arrow.Params = slices.Clone(arrow.Params)
		for i, param := range arrow.Params {
			arrow.Params[i] = s.RefineMaps(param, c.closed)
		}
		arrow.Result = s.RefineMaps(s.Plainer(arrow.Result), c.closed)
		rows[n] = arrow
	}
	return rows
}

func sizeOf(arrows []typesys.Arrow) int {
	size := 0
	for _, arrow := range arrows {
		size += arrow.Result.Size()
		for _, param := range arrow.Params {
			size += param.Size()
		}
	}
	return size
}

// addRow adds a clause, merged with an earlier one that it overlaps or that gives the same result.
// An intersection promises every arrow that fits, while only the first clause that matches is run.
func (c *Checker) addRow(rows []typesys.Arrow, row typesys.Arrow) []typesys.Arrow {
	for i, earlier := range rows {
		sameResult := earlier.Result.Hash() == row.Result.Hash() && differences(earlier.Params, row.Params) <= 1
		if sameResult || c.overlapPlainly(earlier.Params, row.Params) {
			return c.addRow(slices.Delete(rows, i, i+1), c.mergeRows(earlier, row))
		}
	}
	return append(rows, row)
}

func (c *Checker) overlapPlainly(a, b []*typesys.Type) bool {
	for i := range a {
		if !c.solver.Overlaps(c.solver.Plainer(a[i]), c.solver.Plainer(b[i])) {
			return false
		}
	}
	return true
}

func differences(a, b []*typesys.Type) int {
	count := 0
	for i := range a {
		if a[i].Hash() != b[i].Hash() {
			count++
		}
	}
	return count
}

func (c *Checker) mergeRows(a, b typesys.Arrow) typesys.Arrow {
	merged := typesys.Arrow{Result: c.solver.Join(a.Result, b.Result)}
	for i := range a.Params {
		param := c.solver.Join(a.Params[i], b.Params[i])
		if term.Within(c.solver.Plainer(param)) {
			param = term
		}
		merged.Params = append(merged.Params, param)
	}
	return merged
}

// Fields returns what the maps of t have at each key that one of them is known to have, in
// alphabetical order. Maps whose keys are unknown do not count.
func (c *Checker) Fields(fn *ir.Func, t *typesys.Type) []typesys.Field {
	c.begin(Input{Func: fn}, false)
	known := none
	for _, member := range c.Solver().Members(t) {
		if len(c.keysOf(member)) > 0 || typesys.Inter(member, anyMap).Within(emptyMap) {
			known = typesys.Union(known, member)
		}
	}
	var fields []typesys.Field
	for _, key := range c.keysOf(known) {
		field := c.field(known, key)
		shown := c.withFieldHint(known, key, present(field))
		fields = append(fields, typesys.Field{Key: key, Type: typesys.Union(shown, typesys.Inter(field, absent))})
	}
	return fields
}
