package infer

import (
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// Want is what an operation requires of a value.
type Want struct {
	Kind     wantKind
	Type     *typesys.Type // for all but wantDot and wantKey
	Key      typesys.Key   // for wantDot and wantKey
	Protocol string
	Lazy     bool // what does not meet it fails only when a stream is run
}

type wantKind uint8

const (
	wantType     wantKind = iota
	wantDot               // a map with the key, or a module
	wantKey               // a map with the key
	wantAccess            // a value of Type that, if it is a struct, implements Access
	wantProtocol          // a value of Type that, if it is a struct, implements the protocol
	wantLikely            // anything will do, though a @spec asks for Type
	wantUsual             // anything will do, though Type is what it is shown to be
	wantColumn            // an Ecto queryable for whose schema the key is no slip
)

const (
	enumerable  = "Elixir.Enumerable"
	collectable = "Elixir.Collectable"
	stringChars = "Elixir.String.Chars"
)

func wantEnumerable() Want {
	return Want{Kind: wantProtocol, Protocol: enumerable, Type: enumerables}
}

var (
	enumerables = typesys.Union(typesys.Union(anyList, anyMap), typesys.Of(typesys.KindFunction))
	plainMaps   = typesys.HasField(structKey, absent)
	accessibles = typesys.Union(typesys.Union(anyList, anyMap), nilType)
)

func (w Want) hash() uint64 {
	hash := MixFlags(MixText(MixText(uint64(w.Kind)+uint64(w.Key.Kind())<<8, w.Key.Text()), w.Protocol), w.Lazy)
	if w.Type != nil {
		hash = Mix(hash, w.Type.Hash())
	}
	return hash
}

// asType returns a type that holds what meets the want, modules aside.
func (w Want) asType() *typesys.Type {
	switch w.Kind {
	case wantDot, wantKey:
		return typesys.HasField(w.Key, term)
	case wantLikely, wantUsual:
		return term
	}
	return w.Type
}

// maxNeeds bounds what one clause is recorded to need.
const maxNeeds = 48

// demanding reports whether whatever can fail is to be reported, and not only what must.
func (c *Checker) demanding() bool { return c.strict && c.quiet == 0 }

// demand reports whether a value meets a want. If that depends on a parameter, it becomes a need.
func (c *Checker) demand(node ir.NodeID, value *typesys.Type, want Want) bool {
	if !c.meets(value, want) {
		return false
	}
	c.need(node, value, want, nil)
	return true
}

func (c *Checker) meets(value *typesys.Type, want Want) bool {
	return value.IsNone() || want.Kind == wantLikely || want.Kind == wantUsual || c.mayMeet(value, want) && (!c.demanding() || c.mustMeet(value, want))
}

func (c *Checker) mayMeet(value *typesys.Type, want Want) bool {
	switch want.Kind {
	case wantColumn:
		return c.columnFix(value, want.Key).Suggestion == ""
	case wantDot, wantKey:
		return !c.solver.IsEmpty(present(c.field(value, want.Key))) || want.Kind == wantDot && mayBeModule(value)
	case wantAccess, wantProtocol:
		return c.solver.Overlaps(c.diff(value, c.refusing(value, want)), want.asType())
	}
	return c.solver.Overlaps(value, want.Type)
}

func (c *Checker) mustMeet(value *typesys.Type, want Want) bool {
	allowed := want.asType()
	switch want.Kind {
	case wantDot, wantKey:
		for _, name := range c.structNames(value) {
			if def := c.structNamed(name); def.has(want.Key) {
				allowed = typesys.Union(allowed, typesys.Inter(c.structType(name), anyMap))
			}
		}
		if atoms := typesys.Inter(value.Flat(), anyModule); want.Kind == wantDot && namesModules(atoms) {
			allowed = typesys.Union(allowed, atoms)
		}
	case wantAccess, wantProtocol:
		if want.Protocol == enumerable {
			allowed = typesys.Enumerable(term)
		} else if allowed == containers {
			// To read a list skips what is no pair, and to change it does not.
			allowed = typesys.Union(anyMap, typesys.List(typesys.Tuple(anyAtom, term)))
		}
		allowed = typesys.Diff(allowed, c.refusing(value, want))
	}
	return c.solver.Compatible(value, allowed)
}

// refusing returns values, among them any of this one's structs, that surely lack the protocol, or Access.
func (c *Checker) refusing(value *typesys.Type, want Want) *typesys.Type {
	refusing := none
	if want.Protocol == stringChars {
		if !c.world.Project.MayImplement(stringChars, "Elixir.Tuple") {
			refusing = anyTuple
		}
		if !c.world.Project.MayImplement(stringChars, mapModule) {
			refusing = typesys.Union(refusing, plainMaps)
		}
	}
	for _, name := range c.structNames(value) {
		if want.Kind == wantAccess && c.ask(lacksAccess, name, "").lacks ||
			want.Kind == wantProtocol && c.ask(lacksImpl, name, want.Protocol).lacks {
			refusing = typesys.Union(refusing, c.structType(name))
		}
	}
	return refusing
}

func namesModules(atoms *typesys.Type) bool {
	keys, more := atoms.AsKeys()
	return more == 0 && !slices.ContainsFunc(keys, func(key typesys.Key) bool { return !strings.HasPrefix(key.Text(), "Elixir.") })
}

// mayBeModule reports whether `value.name` may be a call. An atom such as :error, or any small one
// that stands beside maps or tuples, is a tag.
func mayBeModule(value *typesys.Type) bool {
	if value.Kinds()&typesys.KindAtom == 0 {
		return false
	}
	keys, more := typesys.Inter(value.Flat(), anyModule).AsKeys()
	return more != 0 || slices.ContainsFunc(keys, func(key typesys.Key) bool {
		text := key.Text()
		return strings.HasPrefix(text, "Elixir.") || value.Kinds() == typesys.KindAtom && text != "ok" && text != "error"
	})
}

// need records that a value, if it is a part of a parameter, must meet a want.
func (c *Checker) need(node ir.NodeID, value *typesys.Type, want Want, via *NeedRef) {
	if c.quiet > 0 || c.escapes || !value.HasVars() || len(c.needs) >= maxNeeds {
		return
	}
	var of *typesys.Var
	switch want.Kind {
	case wantDot, wantKey:
		// The key may be one that a row lets through, so ask where the field comes from.
		if field := c.field(value, want.Key); mayBeAbsent(field) {
			if v := field.SoleVar(); v != nil {
				of, _ = v.FieldOf()
			}
		}
	case wantType:
		if !value.Within(want.Type) {
			of = value.SoleVar()
		}
	default:
		of = value.SoleVar()
	}
	if need := (Need{of, want, node, via}); of != nil && !slices.ContainsFunc(c.needs, need.same) {
		c.needs = append(c.needs, need)
	}
}

// lifted returns what the needs ask of one variable, as far as a type can say it.
func (c *Checker) lifted(v *typesys.Var, needs []Need, modulesToo bool) *typesys.Type {
	all, selected := term, false
	for _, need := range needs {
		if !need.Of.Root().Is(v) {
			continue
		}
		t := need.Want.asType()
		if need.Want.Protocol == enumerable && !modulesToo {
			t = typesys.Enumerable(term)
		}
		if need.Want.Kind == wantDot && modulesToo {
			t, selected = typesys.Union(t, anyModule), true
		}
		if both := typesys.Inter(all, need.Of.Lift(t)); !both.IsNone() {
			all = both
		}
	}
	if selected {
		return typesys.Union(all, anyModule)
	}
	return all
}
