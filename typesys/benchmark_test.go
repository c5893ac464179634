package typesys

import (
	"fmt"
	"testing"
)

func numberedFields(n int, of func(i int) *Type) []Field {
	fields := make([]Field, n)
	for i := range fields {
		fields[i] = field(fmt.Sprint("k", i), of(i))
	}
	return fields
}

// benchmarkSubtype starts each query with an empty cache.
func benchmarkSubtype(b *testing.B, name string, sub, super *Type, want bool) {
	b.Run(name, func(b *testing.B) {
		for s := NewSolver(); b.Loop(); s.Reset(DefaultBudget) {
			if s.Subtype(sub, super) != want {
				b.Fatal("wrong verdict")
			}
		}
	})
}

func BenchmarkRecords(b *testing.B) {
	for _, n := range []int{10, 100, 1000} {
		narrow := closed(numberedFields(n, func(i int) *Type { return lit(int64(i)) })...)
		wide := numberedFields(n, func(i int) *Type { return Union(Range(0, int64(i)), nilType) })
		benchmarkSubtype(b, fmt.Sprint("true/fields=", n), narrow, open(wide...), true)
		benchmarkSubtype(b, fmt.Sprint("false/fields=", n), closed(wide...), narrow, false)
		// No syntactic test shows that these fields fit, so Φ visits each one.
		pairs := numberedFields(n, func(i int) *Type { return Tuple(Range(0, int64(i+1)), booleanType) })
		cases := numberedFields(n, func(i int) *Type {
			return or(Tuple(lit(0), Atom("true")), Tuple(Range(1, int64(i+1)), Atom("true")), Tuple(integer, Atom("false")))
		})
		benchmarkSubtype(b, fmt.Sprint("nested/fields=", n), closed(pairs...), closed(cases...), true)
	}
}

func BenchmarkUnionsOfRecords(b *testing.B) {
	for _, n := range []int{10, 100} {
		narrow, wide, clauses := None(), None(), None()
		for i := range n {
			tag := field("tag", Atom(fmt.Sprint("t", i)))
			narrow = Union(narrow, closed(append(numberedFields(10, func(int) *Type { return integer }), tag)...))
			wide = Union(wide, open(append(numberedFields(10, func(int) *Type { return number }), tag)...))
			clauses = Union(clauses, open(field(fmt.Sprint("k", i), Atom("true")), field(fmt.Sprint("k", (i+1)%n), booleanType)))
		}
		benchmarkSubtype(b, fmt.Sprint("true/records=", n), narrow, wide, true)
		benchmarkSubtype(b, fmt.Sprint("false/records=", n), wide, narrow, false)
		flags := closed(numberedFields(n, func(int) *Type { return booleanType })...)
		benchmarkSubtype(b, fmt.Sprint("struct/fields=clauses=", n), flags, clauses, false)
	}
}
