package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// nearest returns the index of the candidate that name is most likely a slip for, or -1.
func nearest(name string, candidates []string) int {
	if near := diag.Nearest(name, candidates); near != "" {
		return slices.Index(candidates, near)
	}
	return -1
}

// keysOf lists, in order, the keys that the maps of t are known to have or may have.
func (c *Checker) keysOf(t *typesys.Type) []typesys.Key {
	var keys []typesys.Key
	c.solver.EachMap(t, func(m typesys.MapView) {
		for _, f := range m.Fields {
			if !present(f.Type).IsNone() {
				keys = append(keys, f.Key)
			}
		}
		if m.Struct != "" && m.Open {
			keys = append(keys, slices.DeleteFunc(c.structNamed(m.Struct).keys(), func(key typesys.Key) bool { return m.Field(key) != nil })...)
		}
	})
	slices.SortFunc(keys, func(a, b typesys.Key) int {
		return cmp.Or(cmp.Compare(a.Text(), b.Text()), cmp.Compare(a.Kind(), b.Kind()))
	})
	return slices.Compact(keys)
}

func (c *Checker) nearestKey(holder *typesys.Type, key typesys.Key) diag.Fix {
	return Suggest(key, c.keysOf(holder))
}

// Suggest offers the one of keys that key is most likely a slip for, if any is.
func Suggest(key typesys.Key, keys []typesys.Key) diag.Fix {
	keys = slices.DeleteFunc(keys, func(other typesys.Key) bool { return other == key })
	names := make([]string, len(keys))
	for i, other := range keys {
		names[i] = other.Text()
	}
	if i := nearest(key.Text(), names); i >= 0 {
		return diag.Fix{Suggestion: fmt.Sprintf("did you mean %s?", keys[i]), NearestKey: keys[i].String()}
	}
	return diag.Fix{}
}

func (c *Checker) holderName(holder *typesys.Type) string {
	if name := c.soleStruct(holder); name != "" {
		return "the struct " + short(name)
	}
	return "this map"
}

func (c *Checker) lacks(holder *typesys.Type, key typesys.Key) string {
	if c.solver.IsEmpty(present(c.field(holder, key))) {
		return "lacks"
	}
	return "may lack"
}

func (c *Checker) missingKey(expr ir.Expr, holder *typesys.Type, want Want) Finding {
	f := c.about(expr, holder)
	others := c.solver.Unfold(holder).Without(typesys.KindMap)
	switch {
	case c.solver.IsEmpty(typesys.Inter(holder, anyMap)):
		f.Message, f.Notes = fmt.Sprintf("%s is not a map, so it has no key %s", c.show(holder), want.Key), nil
		if c.solver.Overlaps(holder, typesys.Tuple(c.atom("ok"), typesys.HasField(want.Key, term))) {
			f.Notes = []string{"the map is inside {:ok, …}: match it out first"}
		}
	case c.lacks(holder, want.Key) == "lacks":
		f.Message = fmt.Sprintf("%s has no key %s", c.holderName(holder), want.Key)
		f.Fix = c.nearestKey(holder, want.Key)
	case !others.Plain().IsNone() && !mayBeAbsent(c.field(holder, want.Key)):
		f.Message = fmt.Sprintf("this may be %s, which has no key %s", c.show(others), want.Key)
	default:
		f.Message = fmt.Sprintf("%s may not have the key %s", c.holderName(holder), want.Key)
		f.Fix = c.nearestKey(holder, want.Key)
	}
	f.doubtful = c.doubtsKey(holder, f)
	c.noteLacked(&f, holder, want.Key)
	return f
}

func (c *Checker) missingAnyKey(expr ir.Expr, holder, keys *typesys.Type) Finding {
	f := c.about(expr, holder)
	f.Message = fmt.Sprintf("%s has no key of type %s", c.holderName(holder), c.show(keys))
	f.Hinted = f.Hinted || keys.IsHinted()
	f.doubtful = f.Hinted && !c.strict
	return f
}

func (c *Checker) mayLackAnyKey(expr ir.Expr, holder, keys *typesys.Type) Finding {
	f := c.about(expr, holder)
	f.Message = fmt.Sprintf("%s may not have the key, which is %s", c.holderName(holder), c.show(keys))
	f.Notes = append(f.Notes, "Map.put/3 does not need the key, and Map.replace!/3 asserts it")
	return f
}

// blameAbsentKey says why a step of a path has got nil.
func (c *Checker) blameAbsentKey(f *Finding, holder, keys *typesys.Type) {
	if key, single := keys.AsKey(); single && c.isSurelyMap(holder) && c.lacks(holder, key) == "lacks" {
		f.Message += fmt.Sprintf(", since there is no key %s", key)
		if suggestion := c.nearestKey(holder, key).Suggestion; suggestion != "" {
			f.Message += "; " + suggestion
		}
	}
}

// keyMismatch names the first key at which the maps of value fall outside those of expected.
func (c *Checker) keyMismatch(value, expected *typesys.Type) string {
	if value.Kinds() != typesys.KindMap || expected.Kinds()&typesys.KindMap == 0 {
		return ""
	}
	if key, ok := c.requiredAndLacking(expected, value); ok {
		if near := c.nearestKey(value, key).NearestKey; near != "" {
			return fmt.Sprintf("it has the key %s where %s is needed", near, key)
		}
		return fmt.Sprintf("it lacks the key %s", key)
	}
	for _, key := range c.keysOf(value) {
		field, allowed := present(c.solver.Field(value, key)), present(c.solver.Field(expected, key))
		switch {
		case allowed.IsNone():
			return fmt.Sprintf("the key %s is not allowed", key)
		case !c.solver.Compatible(field, allowed):
			return fmt.Sprintf("the key %s must hold %s", key, c.show(allowed))
		}
	}
	return ""
}

// lackingInside follows the keys that wanted requires, to a map in value that lacks one.
func (c *Checker) lackingInside(wanted, value *typesys.Type, depth int) (path string, holder *typesys.Type, key typesys.Key) {
	if key, ok := c.requiredAndLacking(wanted, value); ok {
		return "", value, key
	}
	for _, outer := range c.keysOf(wanted) {
		if inner := c.solver.Field(wanted, outer); depth > 0 && value.Kinds() == typesys.KindMap && !mayBeAbsent(inner) {
			if path, holder, key = c.lackingInside(inner, present(c.field(value, outer)), depth-1); holder != nil {
				return "." + strings.TrimPrefix(outer.String(), ":") + path, holder, key
			}
		}
	}
	return "", nil, key
}

const maxLackingDepth = 3

func (c *Checker) mayLackKey(expr ir.Expr, holder *typesys.Type, key typesys.Key) Finding {
	f := c.about(expr, holder)
	f.Message = fmt.Sprintf("some of the values that get here have no key %s", key)
	return f
}

func (c *Checker) unknownField(def structDef, key typesys.Key) Finding {
	return Finding{Message: fmt.Sprintf("the struct %s has no key %s", short(def.name), key), Fix: Suggest(key, def.keys())}
}

func (c *Checker) unsetField(def structDef, key typesys.Key) Finding {
	return Finding{Message: fmt.Sprintf("the struct %s enforces the key %s, which is not given", short(def.name), key)}
}

func (c *Checker) alwaysNil(expr ir.Expr, holder, keys *typesys.Type) Finding {
	f := c.missingAnyKey(expr, holder, keys)
	if key, single := keys.AsKey(); single {
		f.Message = fmt.Sprintf("%s has no key %s", c.holderName(holder), key)
		f.Fix = c.nearestKey(holder, key)
		f.doubtful = !c.strict && (c.distrusts(holder) || c.mayCarryKeys(holder)) && f.Fix.Suggestion == ""
		c.noteLacked(&f, holder, key)
	}
	f.Message = "selection always nil: " + f.Message
	return f
}

// mayCarryKeys reports whether t is a library's struct that was built out of sight. Code that cannot
// add a field to it may put a key on it all the same, and read that back softly.
func (c *Checker) mayCarryKeys(t *typesys.Type) bool {
	m := c.world.Project.Module(c.soleStruct(t))
	return m != nil && c.world.Project.File(m.File.Path) != m.File && (t.HasVars() || t.IsGradual())
}

func (c *Checker) openSelection(holder, keys *typesys.Type) Finding {
	f := c.about(nil, holder)
	f.Message = fmt.Sprintf("the key %s reaches past the keys that this map declares", c.show(keys))
	return f
}

func (c *Checker) schemaName(queryable *typesys.Type) string {
	return short(c.schemas(c.queried(queryable))[0].name)
}

func (c *Checker) unknownColumn(queryable *typesys.Type, key typesys.Key, fix diag.Fix) Finding {
	return Finding{Message: fmt.Sprintf("the schema %s has no field %s", c.schemaName(queryable), key), Fix: fix, Unsure: true}
}

func (c *Checker) unmetColumn(subject string, queryable *typesys.Type, key typesys.Key) Finding {
	return Finding{
		Message: fmt.Sprintf("%s queries the field %s, which the schema %s lacks", subject, key, c.schemaName(queryable)),
		Fix:     diag.Fix{Suggestion: c.columnFix(queryable, key).Suggestion}, Unsure: true,
	}
}

// StrayKey words the finding for a key that the project writes nowhere. A map gets the key meant at given.
func StrayKey(at diag.Place, name, meant string, given diag.Place) diag.Diagnostic {
	key, near := typesys.AtomKey(name), typesys.AtomKey(meant)
	fix := Suggest(key, []typesys.Key{near})
	return diag.Diagnostic{
		Place: at, Code: diag.MissingKey, AtMostWarning: true, Fix: fix,
		Message: fmt.Sprintf("nothing in this project puts the key %s in a map; %s", key, fix.Suggestion),
		Related: []diag.Related{{Place: given, Message: fmt.Sprintf("the key %s is given here", near)}},
	}
}

// UnassignedKey words the finding for a key of a socket's assigns that no module assigns.
func UnassignedKey(at diag.Place, key typesys.Key, fix diag.Fix) diag.Diagnostic {
	return diag.Diagnostic{
		Place: at, Code: diag.MissingKey, AtMostWarning: true, Fix: fix,
		Message: fmt.Sprintf("nothing in this project assigns %s; %s", key, fix.Suggestion),
	}
}
