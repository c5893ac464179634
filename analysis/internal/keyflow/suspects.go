package keyflow

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// maxSuspects is how many examples Suspects looks for.
const maxSuspects = 3

// Suspects returns some mentions of the class's name that are outside it and yet may be its key,
// because they are on a value of unknown origin, or in code that is not followed.
func (g *Graph) Suspects(ctx context.Context, class *Class) ([]Doubt, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	atLarge := class.AtLarge()
	if !atLarge && !class.returned {
		return nil, nil
	}
	var suspects []Doubt
	probe := &originProbe{anySource: atLarge}
	probe.search = newSearch(g, class.Key, probe, maxProbeStates)
	for _, s := range g.readersOf(class.Key) {
		if class.sites[s] {
			continue
		}
		// The probes share what they have seen. That can hide a later example, but not the first.
		probe.unknown = false
		probe.findOrigins(s.node)
		err := probe.run(ctx)
		if err != nil && !errors.Is(err, errTooFar) {
			return nil, err
		}
		if probe.unknown || err != nil {
			suspects = append(suspects, s.Because(class.Key.String()+" is also used on a value of unknown origin, which may be this map"))
		}
		if err != nil || len(suspects) == maxSuspects {
			break
		}
	}
	if atLarge {
		suspects = append(suspects, g.unfollowedMentions(class.Key)...)
	}
	return suspects, nil
}

// readersOf returns the sites that look for a key in a map that is not written as a struct.
func (g *Graph) readersOf(key Key) []*site {
	mentioning := g.usersOfWord(key.Name)
	g.buildAll(mentioning)
	for _, s := range mentioning {
		if s.fn != nil && s.fn.Kind == ir.FuncAttribute {
			g.buildCallers(g.function(s.fn))
		}
	}
	var readers []*site
	for _, byOffset := range g.sites {
		for sites := range maps.Values(byOffset) {
			for _, s := range sites {
				if s.key == key && s.owner == "" && !s.onResult && s.Role != Puts {
					readers = append(readers, s)
				}
			}
		}
	}
	slices.SortStableFunc(readers, func(a, b *site) int { return a.Compare(b.Place) })
	return readers
}

// unfollowedMentions finds the name, written as a key, in templates, quotes and broken code.
func (g *Graph) unfollowedMentions(key Key) []Doubt {
	var found []Doubt
	for _, region := range g.unfollowedPlaces() {
		for _, at := range names.Words(region, key.Name) {
			if looksLikeKey(at, key) && len(g.sites[at.File][at.Span.Start]) == 0 {
				found = append(found, at.Because(key.String()+" is also mentioned in a template or in quoted code"))
				break
			}
		}
		if len(found) == maxSuspects {
			break
		}
	}
	return found
}

func looksLikeKey(at Place, key Key) bool {
	before, after := at.Before(), at.After()
	if key.IsString {
		return before == '"' && after == '"'
	}
	return before == '.' && after != '(' || before == ':' || before == '@' || after == ':'
}

// originProbe tells whether a value may come from outside the project.
type originProbe struct {
	*search
	anySource bool // otherwise only the arguments of public functions count
	unknown   bool
}

func (p *originProbe) notice(s state, m *mark) {
	lost := m.kind == markSource && s.direction == backward || m.kind == markSink && s.direction == forward
	if lost && p.anySource {
		p.found()
	}
}

func (p *originProbe) leave(_ state, at *port) {
	if p.graph.otherSide(at, true) != "" && (p.anySource || at.unseen == "") {
		p.found()
	}
}

func (p *originProbe) guess(state, Key) {
	if p.anySource {
		p.found()
	}
}

func (p *originProbe) found() { p.unknown, p.stopped = true, true }
