package keyflow

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// collector grows a class until no map that has its key meets another mention of it.
type collector struct {
	*search
	class           *Class
	structs         map[string]bool
	doubted         map[Doubt]bool
	optionDoubts    []Doubt // they count only if the key is in a keyword list
	start           Place
	guessed, tooFar bool
}

func newCollector(g *Graph, key Key, start Place) *collector {
	c := &collector{
		start:   start,
		class:   &Class{Key: key, Neighbours: map[Key]Place{}, sites: map[*site]bool{}},
		structs: map[string]bool{},
		doubted: map[Doubt]bool{},
	}
	c.search = newSearch(g, key, c, maxStates)
	return c
}

func (c *collector) run(ctx context.Context) error {
	err := c.search.run(ctx)
	if c.tooFar = errors.Is(err, errTooFar); c.tooFar {
		return nil
	}
	return err
}

func (c *collector) join(found *site) {
	if c.class.sites[found] {
		return
	}
	for _, s := range c.graph.sitesAt(c.key, found.Place) {
		if c.class.sites[s] {
			continue
		}
		c.class.sites[s] = true
		switch {
		case s.owner != "":
			c.joinStruct(s.owner, s.Place)
		case s.onResult:
			c.findUses(s.node)
		default:
			c.findOrigins(s.node)
		}
		if s.implicit {
			c.forbidRename(s.Place, "its name is not written out here")
		}
		if s.through != nil && len(c.graph.function(s.through).callers) > 0 {
			c.doubt(s.Place, "the attribute that holds the key is also used for something else")
		}
	}
}

func (c *collector) notice(s state, m *mark) {
	switch {
	case m.kind == markSource && s.direction == backward, m.kind == markSink && s.direction == forward:
		c.lose(s, m.place, m.text)
	case m.kind == markCompared, m.kind == markMerged && s.path == nil:
		if !s.seeksOrigin && s.direction == forward {
			s.node, s.direction, s.seeksOrigin, s.motive = m.other, backward, true, plain
			if m.kind == markCompared {
				s.motive = compared
			}
			c.add(s)
		}
	case s.path == nil && s.motive != demanded:
		c.noticeOnMap(s, m)
	}
}

func (c *collector) noticeOnMap(s state, m *mark) {
	switch m.kind {
	case markSite:
		if m.site.key == c.key {
			c.join(m.site)
		} else {
			c.neighbour(m.site.key, m.site.Place)
		}
	case markStruct, markFieldsOf, markDemanded:
		if (m.kind != markDemanded || s.motive == turned) && c.graph.mayHaveField(m.place, m.text, c.key) {
			c.joinStruct(m.text, m.place)
		}
	case markKeysMade:
		if s.direction == backward {
			c.doubt(m.place, "the map's keys are computed by "+m.text)
			c.turn(s)
		}
	case markKeysRead:
		c.doubt(m.place, "the map's keys are used as data by "+m.text)
	case markOptionsRead:
		c.optionDoubts = append(c.optionDoubts, m.place.Because("the keyword list is read by "+m.text))
	}
}

// lose notes that the map crosses into or out of code that we cannot see.
func (c *collector) lose(s state, at Place, who string) {
	switch {
	case s.motive == demanded:
		c.turn(s)
	case s.seeksOrigin:
		c.doubt(at, "the map comes from "+who)
		c.turn(s)
	default:
		c.doubt(at, "the map goes to "+who)
	}
}

// turn goes from where a map first comes into sight to all else that uses it. It does not when
// the way to the map is vague, since that would take all that lies beside the map for it.
func (c *collector) turn(s state) {
	const maxTurnDepth = 4
	if s.motive == compared || !s.path.isDefinite(maxTurnDepth) {
		return
	}
	s.direction, s.seeksOrigin, s.motive = s.direction.reversed(), false, turned
	if c.class.isField {
		s.motive = plain // the struct is known, and a second kind of search would double the work
	}
	c.add(s)
}

func (c *collector) leave(s state, p *port) {
	f := p.unit.fn
	if s.path.has(cellWrite) {
		return // whoever is handed an agent's pid seldom writes to it
	}
	if who := c.graph.otherSide(p, s.seeksOrigin); who != "" {
		c.lose(s, names.Head(f), who)
	} else if s.seeksOrigin && !c.graph.isCalled(p.unit) {
		c.turn(s)
	}
	if !s.seeksOrigin && !f.Private && !f.Hidden() && !p.served {
		c.class.returned = true
	}
}

func (c *collector) guess(s state, field Key) {
	if c.guessed || s.motive == demanded {
		return
	}
	c.guessed = true
	at := c.start
	for _, m := range s.node.marks {
		if m.kind == markSite && m.site.key == field {
			at = m.site.Place
		}
	}
	c.doubt(at, "the map may be held under "+field.String()+", and reached by a computed key")
}

func (c *collector) neighbour(key Key, at Place) {
	if _, known := c.class.Neighbours[key]; !known {
		c.class.Neighbours[key] = at
	}
}

func (c *collector) doubt(at Place, reason string) {
	if d := at.Because(reason); !c.doubted[d] {
		c.doubted[d] = true
		c.class.Doubts = append(c.class.Doubts, d)
	}
}

func (c *collector) forbidRename(at Place, reason string) {
	if c.class.Unrenamable == nil {
		c.class.Unrenamable = new(at.Because(reason))
	}
}

func (c *collector) finish() *Class {
	class, start := c.class, c.start
	roles := map[Place]Role{}
	isPut, inKeywords := false, false
	for s := range class.sites {
		isPut = isPut || s.Role >= Puts
		inKeywords = inKeywords || s.keyword
		if !s.implicit || s.Role == Declares {
			roles[s.Place] = max(roles[s.Place], s.Role)
		}
	}
	for _, at := range slices.SortedFunc(maps.Keys(roles), Place.Compare) {
		class.Occurrences = append(class.Occurrences, Occurrence{at, roles[at]})
	}
	if inKeywords {
		for _, d := range c.optionDoubts {
			c.doubt(d.Place, d.Reason)
		}
	}
	if !isPut && len(class.Doubts) == 0 {
		c.doubt(start, "nothing in the project puts this key in the map")
	}
	if c.key == (Key{Name: "__struct__"}) || c.key == (Key{Name: "__exception__"}) {
		c.forbidRename(start, "Elixir itself reads this key")
	}
	if c.paths.rough {
		c.doubt(start, "the map is nested in so many ways that it was followed only roughly")
	}
	if c.tooFar {
		class.Partial = true
		c.forbidRename(start, errTooFar.Error())
	}
	return class
}

func nameOf(f *ir.Func) string { return fmt.Sprintf("%s/%d", f.Name, f.Arity) }
