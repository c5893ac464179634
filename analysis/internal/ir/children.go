package ir

// EachChild visits the children of a node in the order in which they are evaluated.
func EachChild(e Expr, visit func(Expr)) {
	each := func(children ...Expr) {
		for _, child := range children {
			if child != nil {
				visit(child)
			}
		}
	}
	clauses := func(list []*Clause) {
		for _, clause := range list {
			visit(clause)
		}
	}
	steps := func(list []Step) {
		for _, step := range list {
			each(step.Value, step.Pattern)
			each(step.Guards...)
		}
	}
	switch e := e.(type) {
	case *Tuple:
		each(e.Elems...)
	case *List:
		each(e.Elems...)
		each(e.Tail)
	case *Map:
		each(e.Struct, e.Base)
		for _, pair := range e.Pairs {
			each(pair.Key, pair.Value)
		}
	case *Binary:
		for _, segment := range e.Segments {
			each(segment.Value, segment.Size)
		}
	case *Select:
		each(e.Subject, e.Key)
	case *Call:
		each(e.Args...)
	case *Apply:
		each(e.Fun)
		each(e.Args...)
	case *Clause:
		each(e.Patterns...)
		each(e.Guards...)
		each(e.Body)
	case *Fn:
		clauses(e.Clauses)
	case *Block:
		each(e.Exprs...)
	case *Match:
		each(e.Value, e.Pattern)
	case *Case:
		each(e.Subject)
		clauses(e.Clauses)
	case *If:
		each(e.Cond, e.Then, e.Else)
	case *Logic:
		each(e.Left, e.Right)
	case *With:
		steps(e.Steps)
		each(e.Body)
		clauses(e.Else)
	case *For:
		each(e.Into, e.Reduce)
		steps(e.Steps)
		each(e.Body)
		clauses(e.Clauses)
	case *Try:
		each(e.Body)
		for _, rescue := range e.Rescues {
			if rescue.Bind != nil {
				visit(rescue.Bind)
			}
			each(rescue.Body)
		}
		clauses(e.Catches)
		clauses(e.Else)
		each(e.After)
	case *Receive:
		clauses(e.Clauses)
		each(e.Timeout, e.After)
	case *MeantToFail:
		each(e.Body)
	case *Opaque:
		each(e.Parts...)
		for _, bind := range e.Binds {
			visit(bind)
		}
	}
}
