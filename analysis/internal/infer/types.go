package infer

import (
	"math"
	"slices"

	"github.com/rowls/rowls/typesys"
)

var (
	none       = typesys.None()
	term       = typesys.Term()
	absent     = typesys.Absent()
	unknown    = typesys.Dynamic(term)
	anyField   = typesys.Union(term, absent)
	anyAtom    = typesys.Of(typesys.KindAtom)
	anyMap     = typesys.Of(typesys.KindMap)
	anyTuple   = typesys.Of(typesys.KindTuple)
	integer    = typesys.Of(typesys.KindInteger)
	positive   = typesys.Range(1, math.MaxInt64)
	float      = typesys.Of(typesys.KindFloat)
	number     = typesys.Of(typesys.KindInteger | typesys.KindFloat)
	binary     = typesys.Of(typesys.KindBinary)
	bitstring  = typesys.Of(typesys.KindBinary | typesys.KindBits)
	emptyList  = typesys.Of(typesys.KindEmptyList)
	anyCons    = typesys.Of(typesys.KindList)
	anyList    = typesys.Of(typesys.KindList | typesys.KindEmptyList)
	emptyMap   = typesys.Map(typesys.MapSpec{})
	unknownMap = typesys.Dynamic(anyMap)

	nilType   = typesys.Atom("nil")
	trueType  = typesys.Atom("true")
	falseType = typesys.Atom("false")
	boolean   = typesys.Atom("true", "false")
	falsy     = typesys.Atom("nil", "false")
	truthy    = typesys.Not(falsy)
	anyModule = typesys.Diff(anyAtom, typesys.Atom("nil", "true", "false"))

	structKey    = typesys.AtomKey("__struct__")
	exceptionKey = typesys.AtomKey("__exception__")
)

func present(field *typesys.Type) *typesys.Type { return field.Without(typesys.KindAbsent) }

func mayBeAbsent(field *typesys.Type) bool { return field.Kinds()&typesys.KindAbsent != 0 }

func isTerm(t *typesys.Type) bool { return t.Hash() == term.Hash() }

func anyNone(types []*typesys.Type) bool { return slices.ContainsFunc(types, (*typesys.Type).IsNone) }

func anyHinted(types []*typesys.Type) bool {
	return slices.ContainsFunc(types, func(t *typesys.Type) bool { return t != nil && t.IsHinted() })
}

func unknowns(n int) []*typesys.Type { return slices.Repeat([]*typesys.Type{unknown}, n) }

// IsUnknown reports whether t may be anything.
func IsUnknown(t *typesys.Type) bool { return term.Within(t.Flat()) }

// StructType returns the structs of one module. It is open: a struct's other fields are looked up
// when they are selected, which keeps wide structs cheap and lets one that was extended still match.
func StructType(module string) *typesys.Type {
	return typesys.HasField(structKey, typesys.Atom(module))
}
