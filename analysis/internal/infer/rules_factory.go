package infer

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/typesys"
)

const exMachina, exMachinaEcto = "Elixir.ExMachina", "Elixir.ExMachina.Ecto"

func factoryRules() map[funcName]rule {
	table := map[funcName]rule{}
	for _, module := range []string{exMachina, exMachinaEcto} {
		for name := range strings.FieldsSeq("build build_pair build_list insert insert_pair insert_list") {
			at := factoryPosition(name)
			table[funcName{module, name, at + 1}], table[funcName{module, name, at + 2}] = fromFactory, fromFactory
		}
	}
	return table
}

// factoryPosition returns which argument of an ExMachina function names the factory.
func factoryPosition(function string) int {
	if strings.HasSuffix(function, "_list") {
		return 1
	}
	return 0
}

// FactoryOf returns user_factory for ExMachina's `build(:user)` and its kin, and otherwise nil.
func FactoryOf(project *index.Project, from *ir.Func, call *ir.Call, target index.Target) *ir.Func {
	at := factoryPosition(call.Name)
	if provider := target.Func.Module.Name; provider != exMachina && provider != exMachinaEcto || at >= len(call.Args) {
		return nil
	}
	name, ok := call.Args[at].(*ir.Literal)
	if !ok || name.Kind != ir.Atom {
		return nil
	}
	factories := project.ModuleFrom(from.Module, target.Module)
	if withAttributes := project.Func(factories, name.Text+"_factory", 1); withAttributes != nil {
		return withAttributes
	}
	return project.Func(factories, name.Text+"_factory", 0)
}

// fromFactory gives the struct that the factory builds. Attributes may replace any of its values.
func fromFactory(c *Checker, s *site) *typesys.Type {
	factory := c.Factories[s.call.Index]
	if factory == nil || factory.Signature == nil {
		return unknown
	}
	built := none
	for _, clause := range factory.Signature.Clauses {
		built = typesys.Union(built, c.solver.Erase(clause.Result))
	}
	// Factories that build each other start as functions that never return.
	if built.IsNone() && c.speculating > 0 {
		return none
	}
	name := c.soleStruct(built)
	if name == "" {
		return unknown
	}
	// A factory that takes the attributes may give them any meaning.
	if entries, ok := c.literalEntries(s.expr(factoryPosition(s.call.Name) + 1)); ok && factory.Func.Arity == 0 {
		for _, entry := range entries {
			if def := c.structNamed(name); def.lacks(entry.Key) && c.solver.IsEmpty(present(c.field(built, entry.Key))) {
				c.report(entry.node, diag.MissingKey, func() Finding { return c.unknownField(def, entry.Key) })
			}
		}
	}
	if built = c.sameStruct(built); strings.Contains(s.call.Name, "_") {
		return typesys.List(built)
	}
	return built
}
