package infer

import (
	"math"
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

// eval types an expression. It gives none() for one that never returns.
func (c *Checker) eval(e ir.Expr) *typesys.Type {
	var t *typesys.Type
	if expected := c.returns[e.NodeID()]; expected != nil {
		t = c.evalReturned(e, expected)
	} else {
		t = c.evalForm(e)
	}
	c.types[e.NodeID()] = t
	return t
}

func (c *Checker) evalForm(e ir.Expr) *typesys.Type {
	switch e := e.(type) {
	case *ir.Var:
		return c.variable(e)
	case *ir.Literal:
		return c.literal(e)
	case *ir.Call:
		return c.call(e)
	case *ir.Select:
		return c.selection(e)
	case *ir.Tuple:
		return typesys.Tuple(c.evalAll(e.Elems)...)
	case *ir.List:
		return c.list(e)
	case *ir.Map:
		return c.mapExpr(e)
	case *ir.Binary:
		return c.binary(e)
	case *ir.Block:
		return c.block(e)
	case *ir.Match:
		return c.match(e)
	case *ir.Apply:
		return c.apply(e)
	case *ir.Fn:
		return c.closure(e)
	case *ir.Case:
		return c.caseExpr(e)
	case *ir.If:
		return c.ifExpr(e)
	case *ir.Logic:
		return c.logic(e)
	case *ir.With:
		return c.with(e)
	case *ir.For:
		return c.comprehension(e)
	case *ir.Try:
		return c.try(e)
	case *ir.Receive:
		return c.receive(e)
	case *ir.MeantToFail:
		c.quietly(func() { c.eval(e.Body) })
	case *ir.Opaque:
		return c.opaqueExpr(e)
	}
	return unknown
}

func (c *Checker) quietly(code func()) {
	c.quiet++
	c.maybe(code)
	c.quiet--
}

func (c *Checker) evalAll(exprs []ir.Expr) []*typesys.Type {
	types := make([]*typesys.Type, len(exprs))
	for i, e := range exprs {
		types[i] = c.eval(e)
	}
	return types
}

func (c *Checker) block(e *ir.Block) *typesys.Type {
	result := none
	for _, statement := range e.Exprs {
		if result = c.eval(statement); result.IsNone() {
			break
		}
	}
	return result
}

func (c *Checker) variable(e *ir.Var) *typesys.Type {
	t := c.lookup(e.Slot)
	if t.HasVars() {
		c.usesParams = true
	}
	return t
}

func (c *Checker) atom(text string) *typesys.Type {
	if len(c.Func.Module.Uses) > 0 && strings.HasPrefix(text, "Elixir.") {
		text = c.world.Project.Expand(c.Func.Module, text)
	}
	t := c.atoms[text]
	if t == nil {
		t = typesys.Atom(text)
		c.atoms[text] = t
	}
	return t
}

var smallIntegers = func() (types [128]*typesys.Type) {
	for n := range int64(len(types)) {
		types[n] = typesys.Range(n, n)
	}
	return types
}()

func (c *Checker) literal(e *ir.Literal) *typesys.Type {
	switch e.Kind {
	case ir.Atom:
		return c.atom(e.Text)
	case ir.Integer:
		if 0 <= e.Int && e.Int < int64(len(smallIntegers)) {
			return smallIntegers[e.Int]
		}
		if e.Int != math.MaxInt64 && e.Int != math.MinInt64 {
			return typesys.Range(e.Int, e.Int)
		}
		return integer
	case ir.String:
		return typesys.String(e.Text)
	case ir.Float:
		return float
	case ir.AnyInteger:
		return integer
	case ir.AnyAtom:
		return typesys.Dynamic(anyAtom)
	case ir.AnyString:
		return binary
	}
	return typesys.Dynamic(typesys.List(integer))
}

func (c *Checker) list(e *ir.List) *typesys.Type {
	item, tail := none, emptyList
	for _, elem := range e.Elems {
		t := c.eval(elem)
		if t.IsNone() {
			return none
		}
		item = c.solver.Join(item, t)
	}
	if e.Tail != nil {
		tail = c.eval(e.Tail)
	}
	if len(e.Elems) == 0 {
		return tail
	}
	return c.solver.Prepend(item, tail)
}

var segmentWants = map[ir.SegmentKind]Want{
	ir.SegmentInteger:      {Type: integer},
	ir.SegmentFloat:        {Type: number},
	ir.SegmentBinary:       {Type: bitstring},
	ir.SegmentBits:         {Type: bitstring},
	ir.SegmentInterpolated: {Kind: wantProtocol, Protocol: stringChars, Type: term},
}

func (c *Checker) binary(e *ir.Binary) *typesys.Type {
	for _, segment := range e.Segments {
		value := c.eval(segment.Value)
		if value.IsNone() {
			return none
		}
		if segment.Size != nil {
			c.eval(segment.Size)
		}
		// A literal string may stand for its characters, as in <<"é"::utf16>>.
		_, literal := segment.Value.(*ir.Literal)
		if want, known := segmentWants[segment.Kind]; known && !literal && !c.demand(segment.Value.NodeID(), value, want) {
			c.report(segment.Value.NodeID(), diag.BadArgument, func() Finding { return c.badSegment(segment, value, want) })
		}
	}
	if e.WholeBytes {
		return binary
	}
	return typesys.Dynamic(bitstring)
}

func (c *Checker) opaqueExpr(e *ir.Opaque) *typesys.Type {
	for _, part := range e.Parts {
		c.maybe(func() { c.eval(part) })
	}
	for _, bind := range e.Binds {
		c.bindVar(bind, unknown)
	}
	if e.Query != nil {
		return c.query(e.Query)
	}
	if e.Struct != "" {
		return typesys.Dynamic(c.structType(e.Struct))
	}
	return unknown
}

func (c *Checker) match(e *ir.Match) *typesys.Type {
	value := c.eval(e.Value)
	if value.IsNone() {
		return none
	}
	if bind, ok := e.Pattern.(*ir.Bind); ok {
		c.bindVar(bind, value)
		c.defs[bind.Slot] = e.Value
		return value
	}
	value = c.byPosition(e.Value, value)
	accepted := c.accepts(e.Pattern)
	mark, matched := len(c.trail), c.inter(value, accepted)
	if !c.solver.Overlaps(value, accepted) || !c.bind(e.Pattern, matched) {
		if c.undo(mark); c.excused[e.ID] {
			return none
		}
		c.report(e.ID, diag.NoMatch, func() Finding { return c.noMatch(value, accepted) })
		return c.failed()
	}
	c.need(e.ID, value, Want{Type: accepted}, nil)
	c.narrow(e.Value, accepted)
	c.linkParts(e.Pattern, e.Value)
	return matched
}
