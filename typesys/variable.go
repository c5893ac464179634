package typesys

// Var is a variable: one that is declared, or the result of an operation on one.
type Var struct {
	summary
	step     step
	depth    uint8
	skips    Kinds // for a row, the key domains that it does not hold
	name     string
	parent   *Var
	key      Key     // for stepField
	index    int     // for stepElement, and the mode of stepPut
	operands []*Type // the operation's other arguments
	unfolded *unfolding
	alone    *conjunction // this variable and no other, stored in own and self
	own      conjunction
	self     [1]*Var
}

// step says what a variable is. From stepField on, it is an operation on the parent.
type step uint8

const (
	stepDeclared step = iota
	stepDynamic
	stepHint
	stepGuess
	stepRecursive
	stepEnumerable // whatever enumerates operands[0]
	stepMerge      // Map.merge of the two operands
	stepPut        // operands[0] with operands[2] put at the computed key operands[1]
	stepField
	stepElement
	stepItem   // any element of a list
	stepTail   // any tail of a list
	stepEnd    // what a list ends in, or the value itself if it is no list
	stepEach   // any element of an enumerable
	stepAccess // parent[operands[0]]
	stepLookup // the value at the computed key operands[0]
	stepKeys   // any key of a map
	stepResult // parent.(operands…)
)

// maxDerivation bounds a chain of operations on a variable. Past it the result is dynamic.
const maxDerivation = 8

// maxOperandSize bounds what a derived variable may remember.
const maxOperandSize = 200

// NewVar returns the variable that a scope, such as one signature, declares by this name. The same
// scope and name give the same variable.
func NewVar(scope, name string) *Var {
	v := &Var{summary: newSummary(mix(hashText(scope), hashText(name))), name: name}
	v.traits = hasVars
	return v.finish()
}

func (v *Var) finish() *Var {
	v.self[0] = v
	v.alone = v.own.fill(v.self[:], nil)
	return v
}

// derived completes a variable whose step and arguments are set.
func derived(v Var) *Var {
	v.summary = newSummary(uint64(v.step))
	v.addWord(v.key.hash + uint64(v.index))
	if v.parent != nil {
		v.add(&v.parent.summary)
		v.depth = v.parent.depth + 1
	}
	for _, operand := range v.operands {
		v.add(&operand.summary)
	}
	if len(v.operands) > 0 && v.size > maxOperandSize {
		return dynamicVar
	}
	v.traits = hasVars
	return v.finish()
}

func (v *Var) then(s step, operands ...*Type) *Var {
	return derived(Var{step: s, parent: v, operands: operands})
}

func (v *Var) field(key Key) *Var { return derived(Var{step: stepField, parent: v, key: key}) }

func (v *Var) gradual() bool { return v.step >= stepDynamic && v.step <= stepGuess }

// Name returns the name of a declared variable, and "" for a derived one.
func (v *Var) Name() string { return v.name }

// Type returns the variable as a type.
func (v *Var) Type() *Type { return v.alone.constrain(termType) }

// Field returns the variable as what one key can be, which may be absent.
func (v *Var) Field() *Type { return v.alone.constrain(anyFieldType) }

// Root returns the variable at the start of a chain of operations.
func (v *Var) Root() *Var {
	for v.parent != nil {
		v = v.parent
	}
	return v
}

// Is reports whether two variables are the same.
func (v *Var) Is(other *Var) bool { return v.hash == other.hash }

// HasVars reports whether a variable other than dynamic() occurs in t.
func (t *Type) HasVars() bool { return t.traits&hasVars != 0 }

// EachVar calls visit for each occurrence in t of a variable that is declared or derived, and says
// whether it stands as a row. It looks into the operands of derived variables and recursive types.
func (t *Type) EachVar(visit func(v *Var, row bool)) {
	if !t.HasVars() {
		return
	}
	occurs := func(v *Var, row bool) {
		if v.step == stepDeclared || v.step >= stepMerge {
			visit(v, row)
		}
		for ; v != nil; v = v.parent {
			for _, operand := range v.operands {
				operand.EachVar(visit)
			}
		}
	}
	t.eachShape(func(s shape) {
		if r, ok := s.(*record); ok {
			for _, row := range r.rows {
				occurs(row.Var, true)
			}
		}
		s.rebuild(func(part *Type, _ bool) *Type {
			part.EachVar(visit)
			return part
		})
	})
	for _, x := range t.terms {
		for _, vars := range [2][]*Var{x.vars.pos, x.vars.neg} {
			for _, v := range vars {
				occurs(v, false)
			}
		}
		x.of.EachVar(visit)
	}
}

// eachShape visits the shapes of the plain part, negated ones too.
func (t *Type) eachShape(visit func(shape)) {
	for _, d := range t.shapes {
		if d == nil {
			continue
		}
		for _, c := range d.clauses {
			visit(c.pos)
			for _, neg := range c.negs {
				visit(neg)
			}
		}
	}
}
