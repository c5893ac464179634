package infer

import "github.com/rowls/rowls/typesys"

func wantCollectable() Want {
	return Want{Kind: wantProtocol, Protocol: collectable, Type: collectables}
}

// collected returns what a collectable takes as an item.
func (c *Checker) collected(into *typesys.Type) *typesys.Type {
	switch {
	case c.isPlainMap(into):
		return anyPair
	case into.Kinds() == typesys.KindBinary:
		return bitstring
	}
	item := term
	for _, member := range c.collectablesIn(into) {
		item = typesys.Inter(item, c.collected(member))
	}
	return item
}

// isPlainMap reports whether t holds only maps that are known not to be structs.
func (c *Checker) isPlainMap(t *typesys.Type) bool {
	if t.Kinds() != typesys.KindMap {
		return false
	}
	plain := true
	c.solver.EachMap(t, func(m typesys.MapView) {
		name := m.Field(structKey)
		plain = plain && (name == nil && (!m.Open || c.strict) || name != nil && present(name).IsNone())
	})
	return plain
}

// collect returns a collectable with any number of items put into it.
func (c *Checker) collect(into, item *typesys.Type) *typesys.Type {
	if members := c.collectablesIn(into); members != nil {
		result := none
		for _, member := range members {
			result = typesys.Union(result, c.collect(member, item))
		}
		return result
	}
	switch {
	case c.isPlainMap(into):
		return c.merge(into, c.optionalEntries(item))
	case into.Kinds() == typesys.KindEmptyList:
		return typesys.List(item)
	case c.strict && !into.IsGradual() && into.Kinds()&^anyList.Kinds() == 0:
		return typesys.Inter(typesys.List(typesys.Union(c.solver.Items(into), item)), typesys.Of(into.Kinds()|typesys.KindList))
	case into.Kinds() == typesys.KindBinary && item.Within(binary):
		return binary
	case into.Kinds() == typesys.KindBinary:
		return typesys.Dynamic(bitstring)
	}
	if name := c.soleStruct(into); name == "Elixir.MapSet" {
		return typesys.Dynamic(c.structType(name))
	}
	return unknown
}

// collectablesIn splits a union of a list, a map and a binary, or gives nil. Only a signature has to
// answer for each, and there to call the result dynamic() would let a wrong one pass.
func (c *Checker) collectablesIn(into *typesys.Type) (members []*typesys.Type) {
	if !c.strict || into.IsGradual() {
		return nil
	}
	for _, kinds := range [...]typesys.Kinds{anyList.Kinds(), typesys.KindMap, bitstring.Kinds()} {
		if into.Kinds()&kinds != 0 && into.Kinds()&^kinds != 0 {
			members = append(members, into.Without(^kinds))
		}
	}
	return members
}
