package lower

import "slices"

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

// noteSelector keeps the atom in `use Module, :atom`.
func (l *lowerer) noteSelector(selectors *map[string][]string, module string, c *call) {
	if len(c.args) != 2 || l.atomOf(c.args[1]) == "" {
		return
	}
	if *selectors == nil {
		*selectors = map[string][]string{}
	}
	(*selectors)[module] = append((*selectors)[module], l.atomOf(c.args[1]))
}

func (m *module) uses(module string) bool { return slices.Contains(m.Uses, module) }

func (m *module) addBehaviour(behaviour string) {
	if behaviour != "" && !slices.Contains(m.Behaviours, behaviour) {
		m.Behaviours = append(m.Behaviours, behaviour)
	}
}
