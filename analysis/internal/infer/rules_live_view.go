package infer

import "github.com/rowls/rowls/typesys"

const component = "Elixir.Phoenix.Component"

func liveViewRules() map[funcName]rule {
	return map[funcName]rule{
		{component, "assign", 2}: assign, {component, "assign", 3}: assign,
		{component, "assign_new", 3}: assign, {component, "update", 3}: assign,
	}
}

// assign gives a socket for a socket, and some map for a component's assigns.
func assign(c *Checker, s *site) *typesys.Type {
	c.closeLambdas(s)
	if !c.demandArg(s, 0, Want{Type: anyMap}) {
		return c.failed()
	}
	return c.sameStruct(s.args[0])
}
