package index

import "github.com/rowls/rowls/analysis/internal/ir"

// fact is something that is asked of the whole project, with no module to start from.
type fact struct {
	kind          factKind
	arity         int32
	name, subject string
}

type factKind uint8

const (
	hasFunction       factKind = iota // a public function name/arity
	hasMacro                          // a macro called name
	implements                        // protocol name is implemented for subject
	implementsUnknown                 // protocol name is implemented for something that we cannot tell
)

func eachFact(m *ir.Module, yield func(fact)) {
	for _, f := range m.Funcs {
		switch {
		case f.Kind == ir.FuncBody:
			eachDerivation(f, yield)
		case f.Private || f.Hidden():
		case f.Kind == ir.FuncMacro:
			yield(fact{kind: hasMacro, name: f.Name})
		default:
			yield(fact{kind: hasFunction, name: f.Name, arity: int32(f.Arity)})
		}
	}
	if m.Implements != "" && m.ImplementsFor == nil {
		yield(fact{kind: implementsUnknown, name: m.Implements})
	}
	for _, subject := range m.ImplementsFor {
		yield(fact{kind: implements, name: m.Implements, subject: subject})
	}
	for _, protocol := range m.Derives {
		yield(fact{kind: implements, name: protocol, subject: m.Name})
	}
	for _, protocol := range m.Injects.Impls {
		yield(fact{kind: implementsUnknown, name: protocol})
	}
}

// eachDerivation finds calls of Protocol.derive in a module body.
func eachDerivation(body *ir.Func, yield func(fact)) {
	for _, call := range body.Calls {
		if call.Module != "Elixir.Protocol" || call.Name != "derive" || len(call.Args) == 0 {
			continue
		}
		if protocol, ok := call.Args[0].(*ir.Literal); ok {
			yield(fact{kind: implementsUnknown, name: protocol.Text})
		}
	}
}

func (p *Project) states(f fact) bool { return p.facts.get(f) > 0 }
