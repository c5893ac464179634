package infer

import (
	"slices"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

var typeTests = map[string]*typesys.Type{
	"is_atom": anyAtom, "is_binary": binary, "is_bitstring": bitstring, "is_boolean": boolean, "is_float": float,
	"is_function": typesys.Of(typesys.KindFunction), "is_integer": integer, "is_list": anyList, "is_map": anyMap,
	"is_nil": nilType, "is_number": number, "is_pid": typesys.Of(typesys.KindPid), "is_port": typesys.Of(typesys.KindPort),
	"is_reference": typesys.Of(typesys.KindReference), "is_tuple": anyTuple,
	"is_struct":         typesys.HasField(structKey, anyAtom),
	"is_non_struct_map": typesys.Diff(anyMap, typesys.HasField(structKey, anyAtom)),
}

func kernelRules() map[funcName]rule {
	table := map[funcName]rule{
		{kernel, "is_struct", 2}: testRule, {kernel, "is_function", 2}: testRule,
		{kernel, "is_exception", 1}: testRule, {kernel, "is_exception", 2}: testRule,
		{kernel, "!", 1}: testRule, {kernel, "in", 2}: testRule,
		{kernel, "is_map_key", 2}: hasKey, {mapModule, "has_key?", 2}: hasKey,
		{kernel, "elem", 2}: elem, {kernel, "put_elem", 3}: putElem,
		{kernel, "struct", 1}: buildStruct, {kernel, "struct", 2}: buildStruct,
		{kernel, "struct!", 1}: buildStruct, {kernel, "struct!", 2}: buildStruct,
		{kernel, "then", 2}: then, {kernel, "tap", 2}: tap, {kernel, "to_string", 1}: toString,
		{kernel, "throw", 1}: escape, {kernel, "exit", 1}: escape,
	}
	for name := range typeTests {
		table[funcName{kernel, name, 1}] = testRule
	}
	for _, name := range []string{"==", "!=", "===", "!==", "<", ">", "<=", ">="} {
		table[funcName{kernel, name, 2}] = testRule
	}
	return table
}

// typeTested returns exactly the values of which a type test is true, if it is one.
func (c *Checker) typeTested(e *ir.Call) *typesys.Type {
	if len(e.Args) == 1 {
		return typeTests[e.Name]
	}
	switch e.Name {
	case "is_struct":
		if name, ok := c.known(e.Args[1]).AsKey(); ok {
			return typesys.HasField(structKey, name.Type())
		}
	case "is_function":
		if arity, ok := c.integerValue(e.Args[1]); ok && arity >= 0 && arity <= maxArity {
			return typesys.FunctionOfArity(int(arity))
		}
	}
	return nil
}

// testRule types a call that answers true or false, as one of the two where the argument decides.
func testRule(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	// Unannotated code is narrowed by the test's facts, and gains nothing from a constant.
	if !c.strict || len(s.exprs) == 0 {
		return boolean
	}
	t, ok := c.asTest(s.call, possibly)
	if !ok || c.known(t.subject).IsGradual() {
		return boolean
	}
	result := none
	if c.solver.Overlaps(c.known(t.subject), t.ifTrue) {
		result = trueType
	}
	if c.solver.Overlaps(c.known(t.subject), t.ifFalse) {
		result = typesys.Union(result, falseType)
	}
	if result.IsNone() {
		return boolean
	}
	return result
}

func hasKey(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 0, Want{Type: anyMap}) {
		return c.failed()
	}
	return testRule(c, s)
}

func (c *Checker) position(s *site) (int, bool) {
	if s.expr(1) == nil || s.args[0] == nil {
		return 0, false
	}
	index, ok := c.integerValue(s.exprs[1])
	return int(index), ok && index >= 0 && index < maxListedSize
}

func elem(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	if !c.demandArg(s, 0, Want{Type: anyTuple}) || !c.demandArg(s, 1, Want{Type: integer}) {
		return c.failed()
	}
	if index, ok := c.position(s); ok {
		// An index out of range is not a type error.
		if value := c.solver.Element(s.args[0], index); !value.IsNone() || c.inGuard {
			return value
		}
		return unknown
	}
	result := none
	c.solver.EachTuple(s.args[0], func(elems []*typesys.Type, open bool) {
		if open && s.args[0].Plain().Kinds()&typesys.KindTuple != 0 {
			result = term
		} else if open {
			result = c.solver.Join(result, unknown)
		}
		for _, elem := range elems {
			result = c.solver.Join(result, elem)
		}
	})
	return result
}

func putElem(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	index, ok := c.position(s)
	if !ok {
		return nil
	}
	if !c.demandArg(s, 0, Want{Type: anyTuple}) {
		return c.failed()
	}
	result := none
	c.solver.EachTuple(s.args[0], func(elems []*typesys.Type, open bool) {
		if open {
			result = typesys.Union(result, typesys.Dynamic(anyTuple))
		} else if index < len(elems) {
			elems = slices.Clone(elems)
			elems[index] = s.args[2]
			result = c.solver.Join(result, typesys.Tuple(elems...))
		}
	})
	return result
}

func buildStruct(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	if !c.demandArg(s, 0, Want{Type: typesys.Union(anyAtom, anyMap)}) {
		return c.failed()
	}
	name := c.soleStruct(s.args[0])
	if key, ok := s.args[0].AsKey(); ok {
		name = key.Text()
	}
	if name == "" {
		return typesys.Dynamic(typesys.HasField(structKey, anyAtom))
	}
	if entries, ok := c.literalEntries(s.expr(1)); ok && s.call.Name == "struct!" {
		for _, entry := range entries {
			if def := c.structNamed(name); def.lacks(entry.Key) {
				c.report(entry.node, diag.MissingKey, func() Finding { return c.unknownField(def, entry.Key) })
			}
		}
	}
	return typesys.Dynamic(c.structType(name))
}

func then(c *Checker, s *site) *typesys.Type {
	if s.args[0] == nil {
		return nil
	}
	return c.callArg(s, 1, s.args[0])
}

func tap(c *Checker, s *site) *typesys.Type {
	if then(c, s) == nil {
		return nil
	}
	return s.args[0]
}

func toString(c *Checker, s *site) *typesys.Type {
	if !c.demandArg(s, 0, Want{Kind: wantProtocol, Protocol: stringChars, Type: term}) {
		return c.failed()
	}
	return binary
}

func escape(c *Checker, _ *site) *typesys.Type {
	c.escapes = true
	return none
}
