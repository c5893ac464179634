package lower

import (
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// model says what a macro does. Either function may decline a call that it does not recognise.
type model struct {
	module string
	// declare handles a call in a module body, and reports whether it did.
	declare func(*lowerer, *call) bool
	// expand lowers a call in an expression, or returns nil before lowering any part of it.
	// It must not keep the call.
	expand func(*lowerer, *call) ir.Expr
}

// specialForms is the module of the forms that nothing can redefine.
const specialForms = "Elixir.Kernel.SpecialForms"

// models lists the macros that we understand, by name.
var models = map[string][]model{}

// The table is filled here because its functions refer back to it.
func init() {
	declares := func(module, names string, declare func(*lowerer, *call) bool) {
		addModel(names, model{module: module, declare: declare})
	}
	expands := func(module, names string, expand func(*lowerer, *call) ir.Expr) {
		addModel(names, model{module: module, expand: expand})
	}

	declares(specialForms, "alias import require", (*lowerer).declareDirective)
	expands(specialForms, "alias import require", (*lowerer).directiveForm)
	expands(specialForms, "case", (*lowerer).caseForm)
	expands(specialForms, "cond", (*lowerer).condForm)
	expands(specialForms, "for", (*lowerer).forForm)
	expands(specialForms, "with", (*lowerer).withForm)
	expands(specialForms, "try", (*lowerer).tryForm)
	expands(specialForms, "receive", (*lowerer).receiveForm)
	expands(specialForms, "quote", (*lowerer).quoteForm)
	expands(specialForms, "unquote unquote_splicing", (*lowerer).unseenForm)
	expands(specialForms, "super", (*lowerer).evaluatesArguments)

	const defs = "def defp defmacro defmacrop defguard defguardp defdelegate"
	declares(specialForms, defs, (*lowerer).define)
	declares(kernel, defs, (*lowerer).define)
	declares(kernel, "defmodule defprotocol", (*lowerer).defineModule)
	declares(kernel, "defimpl", (*lowerer).defineImpl)
	declares(kernel, "defoverridable", (*lowerer).overridable)
	declares(kernel, "defstruct defexception", (*lowerer).defineStruct)
	declares(kernel, "use", (*lowerer).use)
	expands(kernel, "defmodule defprotocol defimpl", (*lowerer).moduleInFunction)
	expands(kernel, defs+" defstruct defexception defoverridable use binding alias!", (*lowerer).unseenForm)
	expands(kernel, "if unless", (*lowerer).ifMacro)
	expands(kernel, "match?", (*lowerer).matchMacro)
	expands(kernel, "destructure", (*lowerer).destructure)
	expands(kernel, "var!", (*lowerer).unhygienicVariable)
	expands(kernel, "&& || and or", (*lowerer).logicMacro)

	declares(exUnitCase, "test", (*lowerer).test)
	declares(exUnitCase, "describe", (*lowerer).describe)
	declares(exUnitCallbacks, "setup setup_all", (*lowerer).setup)
	expands(exUnitAssertions, "assert", (*lowerer).assert)
	expands(exUnitAssertions, "refute", (*lowerer).refute)
	expands(exUnitAssertions, "assert_raise catch_error catch_exit catch_throw", (*lowerer).expectFailure)
	expands(exUnitAssertions, "assert_receive assert_received refute_receive refute_received", (*lowerer).expectMessage)

	expands(logger, "debug info notice warning warn error critical alert emergency log", (*lowerer).log)

	declares(ectoSchema, "schema embedded_schema", (*lowerer).schema)
	expands(ectoQuery, queryMacros, (*lowerer).query)

	declares(plugBuilder, "plug", (*lowerer).plug)
	declares(plugRouter, "get post put patch delete options head match", (*lowerer).route)
	declares(phoenixRouter, "pipeline scope", (*lowerer).routerBlock)

	declares(phoenixComponent, "attr slot", (*lowerer).componentAttr)

	declares(protobuf, "field oneof", (*lowerer).protobufField)
	declares(typedStruct, "typedstruct", (*lowerer).typedStruct)

	declares(record, "defrecord defrecordp", (*lowerer).defineRecord)
}

func addModel(names string, m model) {
	for name := range strings.FieldsSeq(names) {
		models[name] = append(models[name], m)
	}
}

// applies reports whether a call, whose module is "" if it is unqualified, may be of the model's macro.
func (l *lowerer) applies(m model, c *call, module string) bool {
	if c.qualifier != nil {
		return module == m.module
	}
	return m.module == specialForms || l.means(m.module, c.name, c.arity())
}

func (l *lowerer) declareMacro(c *call) bool {
	module := ""
	if c.qualifier != nil {
		module = l.moduleOf(c.qualifier)
	}
	for _, m := range models[c.name] {
		if m.declare != nil && l.applies(m, c, module) && m.declare(l, c) {
			return true
		}
	}
	return false
}

func (l *lowerer) expandMacro(c *call, module string) ir.Expr {
	if l.mod.records[c.name] && c.qualifier == nil && c.arity() <= 2 {
		return l.evaluatesArguments(c)
	}
	for _, m := range models[c.name] {
		if m.expand != nil && l.applies(m, c, module) {
			if e := m.expand(l, c); e != nil {
				return e
			}
		}
	}
	return nil
}

// inSight reports whether a library's macro can be called here. A `use` that we cannot see into may
// have imported it.
func (l *lowerer) inSight(c *call, module string) bool {
	return c.qualifier != nil || l.mod.unknownUse || l.env.imports(module, c.name) || l.mod.uses(module)
}

// evaluatesArguments models a macro whose arguments are ordinary code, and whose value is unknown.
func (l *lowerer) evaluatesArguments(c *call) ir.Expr {
	return l.opaque(c.span, l.callArguments(c)...)
}
