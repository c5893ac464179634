package typesys

// work counts the steps of Inter and Diff, which look inside shapes and can take exponential time. A
// call from outside has a limit of its own. The calls that a Solver makes share one.
type work struct {
	steps, limit int
	known        map[operation]*Type
}

// operation identifies a connective and its operands, names and origins included.
type operation struct {
	op   connective
	a, b uint64
}

const (
	maxWork     = 1 << 20 // for one call from outside
	workPerStep = 4       // for each step of a Solver's budget

	// Results are only remembered for large operands, once the work has proved long.
	minRememberedWork = 1 << 10
	minRememberedSize = 32
)

func newWork() *work { return &work{limit: maxWork} }

func (w *work) step() {
	if w.steps++; w.steps > w.limit {
		panic(ErrTooComplex)
	}
}

// combine applies inter or diff to operands for which no shortcut holds.
func (w *work) combine(op connective, a, b *Type) *Type {
	w.step()
	if w.steps < minRememberedWork || a.size+b.size < minRememberedSize {
		return w.compute(op, a, b)
	}
	key := operation{op, a.Fingerprint(), b.Fingerprint()}
	result := w.known[key]
	if result == nil {
		result = w.compute(op, a, b)
		if w.known == nil || len(w.known) > maxClauses {
			w.known = map[operation]*Type{}
		}
		w.known[key] = result
	}
	return reuse(result, a, result)
}

func (w *work) compute(op connective, a, b *Type) *Type {
	if op == inter {
		return w.interParts(a, b)
	}
	return w.diffParts(a, b)
}
