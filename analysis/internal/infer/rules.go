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
	// usualRules only take notes, so they come before the rules that give an answer.
	for _, table := range []map[funcName]rule{
		usualRules(), mapRules(), enumRules(), pathRules(), kernelRules(), numberRules(), keywordRules(),
		erlangMapRules(), ectoRules(), liveViewRules(), factoryRules(),
	} {
		for name, rule := range table {
			rules[name] = rules[name].orElse(rule)
		}
	}
}

// orElse tries next where r gives no answer. r may be nil.
func (r rule) orElse(next rule) rule {
	if r == nil {
		return next
	}
	return func(c *Checker, s *site) *typesys.Type {
		if result := r(c, s); result != nil {
			return result
		}
		return next(c, s)
	}
}

func ruleFor(callee *Callee) rule {
	if keepsData(callee) {
		return changesetRule
	}
	return rules[funcName{callee.Module, callee.Func.Name, callee.Func.Arity}]
}
