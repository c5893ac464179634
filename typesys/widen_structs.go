package typesys

// As a set, an open struct holds its extensions. But inference takes it to have only its own fields
// and those that it names, so widening must keep any other key in sight.

// extends reports whether a field may be there, and is not one of the struct's own.
func (s *Solver) extends(structName string, f Field) bool {
	return s.StructLacks != nil && structName != "" && f.Type.reach != KindAbsent && s.StructLacks(structName, f.Key)
}

// wouldHide reports whether r, which has own at a key, is an open struct that would be taken to lack
// another map's field there.
func (s *Solver) wouldHide(r *record, own *Type, other Field) bool {
	return own.hash == anyFieldType.hash && r.rest.open() && s.extends(r.structName(), other)
}

// eitherWouldHide reports whether merging two of a struct would lose a key that extends one.
func (s *Solver) eitherWouldHide(a, b *record, key Key, left, right *Type) bool {
	return (s.wouldHide(a, left, Field{key, right}) || s.wouldHide(b, right, Field{key, left})) && a.structName() == b.structName()
}

// keyInSight is a field that says nothing, but is not dropped as one that any open map has.
func keyInSight() *Type { return Union(unknown, absentType) }
