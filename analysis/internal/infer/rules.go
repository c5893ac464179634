package infer

import "github.com/rowls/rowls/typesys"

// A rule types a call of the standard library whose result a signature cannot say, because it
// depends on a literal key or position. It gives nil to leave the call to the signature.
type rule func(c *Checker, s *site) *typesys.Type

type funcName struct {
	module, name string
	arity        int
}

const (
	kernel    = "Elixir.Kernel"
	mapModule = "Elixir.Map"
	access    = "Elixir.Access"
	enum      = "Elixir.Enum"
)

// rules is filled in init, because rules type calls, which look up rules.
var rules = map[funcName]rule{}

func init() {
	for _, table := range []map[funcName]rule{mapRules(), collectRules(), pathRules(), kernelRules(), numberRules(), usualRules(), keywordRules(), tableRules(), ectoRules(), liveViewRules(), factoryRules()} {
		for name, rule := range table {
			rules[name] = rule
		}
	}
}

func ruleFor(callee *Callee) rule {
	if keepsData(callee) {
		return changesetRule
	}
	return rules[funcName{callee.Module, callee.Func.Name, callee.Func.Arity}]
}
