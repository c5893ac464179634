package lower

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// printer shows a function compactly, and notes where it breaks a promise of package ir.
// A binding is `name@slot`, a read is `name'slot`, and an Opaque is `?(parts)`.
type printer struct {
	f      *ir.Func
	bound  map[ir.Slot]bool
	nodes  map[ir.NodeID]bool
	calls  int
	faults []string
}

func printFunc(f *ir.Func) (string, []string) {
	p := &printer{f: f, bound: map[ir.Slot]bool{}, nodes: map[ir.NodeID]bool{}}
	text := p.clauses(f.Clauses, f.Arity)
	p.require(p.calls == len(f.Calls), "Calls lists a call that is not in the function")
	return text, p.faults
}

// checkInvariants fails if a file breaks a promise of package ir.
func checkInvariants(t testing.TB, file *ir.File) {
	t.Helper()
	inFile := func(s ir.Span) bool { return 0 <= s.Start && s.Start <= s.End && int(s.End) <= len(file.Text) }
	for _, problem := range file.Problems {
		if !inFile(problem.Span) {
			t.Errorf("%s: problem %v is outside the file", file.Path, problem)
		}
	}
	for _, m := range file.Modules {
		seen := map[ir.NameArity]bool{}
		for _, f := range m.Funcs {
			_, faults := printFunc(f)
			name := ir.NameArity{Name: f.Name, Arity: f.Arity}
			if seen[name] {
				faults = append(faults, "it is listed twice")
			}
			seen[name] = true
			if m.Funcs[f.Ordinal] != f || !partsHoldTheirClauses(f) {
				faults = append(faults, "its ordinal or its parts are wrong")
			}
			for _, span := range append(append([]ir.Span{f.Span}, f.NameSpans...), f.Spans...) {
				if !inFile(span) {
					faults = append(faults, fmt.Sprint("bad span ", span))
				}
			}
			if len(faults) > 0 {
				t.Errorf("%s: %s.%s/%d: %s", file.Path, m.Name, f.Name, f.Arity, faults[0])
			}
		}
	}
}

// partsHoldTheirClauses reports whether each clause's nodes, calls and maps lie in its own part.
func partsHoldTheirClauses(f *ir.Func) bool {
	var start, end ir.Extent
	hold := true
	var visit func(e ir.Expr)
	visit = func(e ir.Expr) {
		hold = hold && start.Nodes <= e.NodeID() && e.NodeID() < end.Nodes
		if call, ok := e.(*ir.Call); ok {
			hold = hold && start.Calls <= call.Index && call.Index < end.Calls
		} else if built, ok := e.(*ir.Map); ok && slices.Contains(f.Maps, built) {
			hold = hold && start.Maps <= built.Ordinal && built.Ordinal < end.Maps
		}
		ir.EachChild(e, visit)
	}
	for i, part := range f.Parts {
		start, end = end, part.End
		visit(f.Clauses[i])
	}
	return hold
}

func (p *printer) require(ok bool, fault string) {
	if !ok {
		p.faults = append(p.faults, fault)
	}
}

func short(module string) string { return strings.TrimPrefix(module, elixir) }

func (p *printer) list(exprs []ir.Expr, show func(ir.Expr) string, separator string) string {
	parts := make([]string, len(exprs))
	for i, e := range exprs {
		parts[i] = show(e)
	}
	return strings.Join(parts, separator)
}

func (p *printer) optional(prefix string, e ir.Expr, show func(ir.Expr) string) string {
	if e == nil {
		return ""
	}
	return prefix + show(e)
}

func (p *printer) guards(guards []ir.Expr) string {
	if len(guards) == 0 {
		return ""
	}
	return " when " + p.list(guards, p.expr, " when ")
}

func (p *printer) clauses(clauses []*ir.Clause, arity int) string {
	parts := make([]string, len(clauses))
	for i, c := range clauses {
		p.require(len(c.Patterns) == arity, "a clause has the wrong arity")
		arrow := " -> "
		if c.Generated {
			arrow = " ~> "
		}
		parts[i] = strings.TrimSpace(p.list(c.Patterns, p.pattern, ", ") + p.guards(c.Guards) + arrow + p.expr(c.Body))
	}
	return strings.Join(parts, " | ")
}

func (p *printer) section(name string, clauses []*ir.Clause, arity int) string {
	if len(clauses) == 0 {
		return ""
	}
	return " " + name + " " + p.clauses(clauses, arity)
}

func (p *printer) steps(steps []ir.Step) string {
	parts := make([]string, len(steps))
	for i, s := range steps {
		parts[i] = p.expr(s.Value)
		if s.Pattern != nil {
			parts[i] = p.pattern(s.Pattern) + p.guards(s.Guards) + " <- " + parts[i]
		}
	}
	return strings.Join(parts, ", ")
}

func (p *printer) pattern(e ir.Expr) string {
	switch e := e.(type) {
	case *ir.Bind:
		p.bound[e.Slot] = true
		return fmt.Sprintf("%s@%d", p.f.Slots[e.Slot], e.Slot)
	case *ir.Wildcard:
		return "_"
	case *ir.Match:
		return "(" + p.pattern(e.Pattern) + " = " + p.pattern(e.Value) + ")"
	case *ir.Call:
		p.require(e.Name[0] == '@', "a call is in a pattern")
		return p.expr(e)
	}
	return p.data(e, p.pattern)
}

// data shows what both expressions and patterns may hold.
func (p *printer) data(e ir.Expr, show func(ir.Expr) string) string {
	switch e := e.(type) {
	case *ir.Literal:
		return [...]string{":" + short(e.Text), fmt.Sprint(e.Int), fmt.Sprintf("%q", e.Text), "float", "integer", "atom", "string", "charlist"}[e.Kind]
	case *ir.Var:
		p.require(p.bound[e.Slot], "variable "+p.f.Slots[e.Slot]+" is read before it is bound")
		return fmt.Sprintf("%s'%d", p.f.Slots[e.Slot], e.Slot)
	case *ir.Tuple:
		return "{" + p.list(e.Elems, show, ", ") + "}"
	case *ir.List:
		return "[" + p.list(e.Elems, show, ", ") + p.optional(" | ", e.Tail, show) + "]"
	case *ir.Map:
		text := "%" + p.optional("", e.Struct, show) + "{"
		if e.Base != nil {
			text += show(e.Base) + " | "
		}
		for _, pair := range e.Pairs {
			text += show(pair.Key) + " => " + show(pair.Value) + ", "
		}
		return strings.TrimSuffix(text, ", ") + "}"
	case *ir.Binary:
		text := "<<"
		for _, s := range e.Segments {
			size := p.optional("*", s.Size, p.expr)
			text += show(s.Value) + "::" + [...]string{"?", "int", "float", "bin", "bits", "text"}[s.Kind] + size + ", "
		}
		if text = strings.TrimSuffix(text, ", ") + ">>"; !e.WholeBytes {
			text += "bits"
		}
		return text
	case *ir.Opaque:
		text := "?" + short(e.Struct)
		if len(e.Parts) > 0 {
			text += "(" + p.list(e.Parts, p.expr, ", ") + ")"
		}
		for _, bind := range e.Binds {
			text += "+" + p.pattern(bind)
		}
		return text
	}
	p.require(false, fmt.Sprintf("a %T is out of place", e))
	return "!"
}

func (p *printer) call(e *ir.Call) string {
	p.calls++
	p.require(p.f.Calls[e.Index] == e && e.Scope != nil, "a call has the wrong index or no scope")
	name := e.Name
	if e.Module != "" {
		name = short(e.Module) + "." + name
	}
	if e.Capture {
		return fmt.Sprintf("&%s/%d", name, e.Arity())
	}
	return name + "(" + p.list(e.Args, p.expr, ", ") + ")"
}

func (p *printer) try(e *ir.Try) string {
	text := "try(" + p.expr(e.Body)
	for _, r := range e.Rescues {
		text += " rescue "
		if r.Bind != nil {
			text += p.pattern(r.Bind)
		}
		text += strings.ReplaceAll(fmt.Sprint(r.Modules), elixir, "") + " -> " + p.expr(r.Body)
	}
	return text + p.section("catch", e.Catches, 2) + p.section("else", e.Else, 1) + p.optional(" after ", e.After, p.expr) + ")"
}

func (p *printer) expr(e ir.Expr) string {
	if e != nil {
		p.require(!p.nodes[e.NodeID()] && int(e.NodeID()) < len(p.f.Spans), "a node has a wrong number")
		p.nodes[e.NodeID()] = true
	}
	switch e := e.(type) {
	case *ir.Call:
		return p.call(e)
	case *ir.Select:
		return p.expr(e.Subject) + "." + e.Key.Text
	case *ir.Apply:
		return p.expr(e.Fun) + "." + e.Name + "(" + p.list(e.Args, p.expr, ", ") + ")"
	case *ir.Fn:
		return "fn(" + p.clauses(e.Clauses, len(e.Clauses[0].Patterns)) + ")"
	case *ir.Block:
		p.require(len(e.Exprs) > 0, "a block is empty")
		return "(" + p.list(e.Exprs, p.expr, "; ") + ")"
	case *ir.Match:
		value := p.expr(e.Value)
		return p.pattern(e.Pattern) + " = " + value
	case *ir.Case:
		return "case(" + p.expr(e.Subject) + p.section("of", e.Clauses, 1) + ")"
	case *ir.If:
		return "if(" + p.expr(e.Cond) + ", " + p.expr(e.Then) + p.optional(", ", e.Else, p.expr) + ")"
	case *ir.Logic:
		operators := map[[2]bool]string{{false, false}: " && ", {true, false}: " || ", {false, true}: " and ", {true, true}: " or "}
		return "(" + p.expr(e.Left) + operators[[2]bool{e.Or, e.Boolean}] + p.expr(e.Right) + ")"
	case *ir.With:
		return "with(" + p.steps(e.Steps) + " do " + p.expr(e.Body) + p.section("else", e.Else, 1) + ")"
	case *ir.For:
		options := p.optional(" into ", e.Into, p.expr) + p.optional(" reduce ", e.Reduce, p.expr)
		return "for(" + p.steps(e.Steps) + options + p.optional(" do ", e.Body, p.expr) + p.section("do", e.Clauses, 1) + ")"
	case *ir.Try:
		return p.try(e)
	case *ir.Receive:
		return "receive(" + p.clauses(e.Clauses, 1) + p.optional(" after ", e.Timeout, p.expr) + p.optional(" -> ", e.After, p.expr) + ")"
	case *ir.MeantToFail:
		return "fails(" + p.expr(e.Body) + ")"
	case *ir.Map:
		p.require(p.f.Maps[e.Ordinal] == e, "a map has the wrong ordinal")
	}
	return p.data(e, p.expr)
}
