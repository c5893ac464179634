package typesys

var (
	integer = Of(KindInteger)
	float   = Of(KindFloat)
	number  = Of(KindInteger | KindFloat)
	atom    = Of(KindAtom)
	binary  = Of(KindBinary)

	varA, varB, varF, varG, varP = NewVar("t", "a"), NewVar("t", "b"), NewVar("t", "f"), NewVar("t", "g"), NewVar("t", "p")
	keyA, keyB, keyC             = AtomKey("a"), AtomKey("b"), AtomKey("c")
)

func lit(n int64) *Type { return Range(n, n) }

func or(types ...*Type) *Type {
	all := noneType
	for _, t := range types {
		all = Union(all, t)
	}
	return all
}

func ifSet(t *Type) *Type { return Union(t, Absent()) }

func field(name string, t *Type) Field { return Field{AtomKey(name), t} }

func closed(fields ...Field) *Type { return Map(MapSpec{Fields: fields}) }

func open(fields ...Field) *Type { return Map(MapSpec{Fields: fields, Open: true}) }

// withRow is %{fields…, v}, where the row holds every key but those of the fields.
func withRow(v *Var, fields ...Field) *Type {
	return Map(MapSpec{Fields: fields, Rows: []Row{{Var: v, Except: (&record{fields: fields}).keys()}}})
}

func arrow(parts ...*Type) Arrow {
	return Arrow{Params: parts[:len(parts)-1], Result: parts[len(parts)-1]}
}

func forall(a Arrow, vars ...*Var) Arrow { return Arrow{vars, a.Params, a.Result} }

func fun(parts ...*Type) *Type { return Function(arrow(parts...)) }

func equivalent(s *Solver, a, b *Type) bool { return s.Subtype(a, b) && s.Subtype(b, a) }
