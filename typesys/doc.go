// Package typesys is a set-theoretic type algebra for Elixir values: a type is a set of values, and
// subtyping is inclusion. It knows nothing of source text.
//
// A Type is immutable and safe to share. Constructors and the connectives (Union, Inter, Diff) only
// simplify what is plain from the syntax. Whatever needs a decision, from IsEmpty to the operators
// on maps, is a method of a Solver, which holds a cache and a budget and belongs to one goroutine.
// Work past the budget panics with ErrTooComplex, so callers run it under Guard.
//
// Besides the values, a type may hold "absent", which is what a map has at a key that it lacks. So
// if_set(t) is Union(t, Absent()).
//
// There is one sort of variable, which stands for a set, and it is used in three ways. As a type,
// Var.Type is that set. As a field, Var.Field may also hold absent. As a Row it is a set of maps, and
// a map is in the row if it agrees with one of them on every key but the row's exceptions. A row that
// is a union or a negation therefore needs no form of its own.
//
// An operation on a variable gives a derived variable, such as r.k or Map.merge(r, s), and
// substitution carries the operation out. dynamic() is a variable that every operation maps to
// itself, and a recursive type is a variable that the Solver unfolds.
package typesys
