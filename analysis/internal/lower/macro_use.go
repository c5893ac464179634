package lower

import (
	"slices"

	"github.com/rowls/rowls/grammar"
)

// knownUses lists the `use`s that we know all of. None imports a macro that has no model, or adds
// a clause to a function of the module. The value is the behaviour that it adopts.
var knownUses = map[string]string{
	"Elixir.Agent":             "",
	"Elixir.Application":       "Elixir.Application",
	"Elixir.Bitwise":           "",
	"Elixir.DynamicSupervisor": "Elixir.DynamicSupervisor",
	"Elixir.GenServer":         "Elixir.GenServer",
	"Elixir.Mix.Project":       "",
	"Elixir.Mix.Task":          "Elixir.Mix.Task",
	"Elixir.Supervisor":        "Elixir.Supervisor",
	"Elixir.Task":              "",
	ectoSchema:                 "",
	exUnitCase:                 "",
}

// adoptedBehaviours gives the behaviour of some other `use`s.
var adoptedBehaviours = map[string]string{
	"Elixir.Ecto.ParameterizedType": "Elixir.Ecto.ParameterizedType",
	"Elixir.Ecto.Type":              "Elixir.Ecto.Type",
	"Elixir.GenEvent":               "gen_event",
	"Elixir.GenStage":               "Elixir.GenStage",
	"Elixir.Phoenix.Channel":        "Elixir.Phoenix.Channel",
	"Elixir.Phoenix.Endpoint":       "Elixir.Plug",
	"Elixir.Phoenix.LiveComponent":  "Elixir.Phoenix.LiveComponent",
	"Elixir.Phoenix.LiveView":       "Elixir.Phoenix.LiveView",
	"Elixir.Phoenix.Socket":         "Elixir.Phoenix.Socket",
	phoenixRouter:                   "Elixir.Plug",
	plugBuilder:                     "Elixir.Plug",
	plugRouter:                      "Elixir.Plug",
}

func (l *lowerer) use(c *call) bool {
	if len(c.args) == 0 {
		return false
	}
	m := l.mod
	modules, _ := l.modulesOf(c.args[0])
	for _, module := range modules {
		behaviour, known := knownUses[module]
		if !known {
			behaviour, m.unknownUse = adoptedBehaviours[module], true
			l.noteUnknownMacro(c)
		}
		m.addBehaviour(behaviour)
		if module != "" {
			m.Uses = append(m.Uses, module)
			l.noteSelector(&m.Selectors, module, c)
		}
		if module == protobuf {
			l.protobufMessage(c)
		}
	}
	return true
}

// noteSelector keeps the atom in `use Module, :atom`, `use Module, {:atom, …}` or `use Module, atom: …`.
func (l *lowerer) noteSelector(selectors *map[string][]string, module string, c *call) {
	if len(c.args) < 2 {
		return
	}
	selector := l.atomOf(c.args[1])
	if pairs := l.keywordsOf(c.args[1]); len(pairs) > 0 {
		selector, _ = l.keyOf(&pairs[0])
	} else if elems := l.children(c.args[1]); c.args[1].Kind == grammar.KindTuple && len(elems) > 0 {
		selector = l.atomOf(&elems[0])
	}
	if selector == "" {
		return
	}
	if *selectors == nil {
		*selectors = map[string][]string{}
	}
	(*selectors)[module] = append((*selectors)[module], selector)
}

func (m *module) uses(module string) bool { return slices.Contains(m.Uses, module) }

func (m *module) addBehaviour(behaviour string) {
	if behaviour != "" && !slices.Contains(m.Behaviours, behaviour) {
		m.Behaviours = append(m.Behaviours, behaviour)
	}
}
