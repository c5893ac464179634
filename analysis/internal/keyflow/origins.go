package keyflow

import (
	"context"
	"errors"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// Origins is what was seen on the way back from where a key is read to where the map is built.
type Origins struct {
	Keys    []Given      // the nearest first
	Leads   []Lead       // the same
	Callers []*ir.Module // those whose calls pass the value on
}

// Given is an atom key that the map is given, or is declared to have.
type Given struct {
	Name  string
	Place Place
}

// Lead is a value that holds the map, and whose type may say what keys that has.
type Lead struct {
	Typed         // if Struct is ""
	Struct string // the value is this struct
	Place  Place
	Path   []Step // from the value to the map
}

// Typed is a node of a function.
type Typed struct {
	Func *ir.Func
	Node ir.NodeID
}

// Step leads into a container: to the atom key Key, else to the element Index of a tuple, else,
// if that is negative, to any item.
type Step struct {
	Key   string
	Index int
}

// These keep the search within a keystroke.
const (
	maxOriginStates = 20_000
	maxLeads        = 40
	maxLeadDepth    = 5
)

// OriginsOf follows the map from which an atom key is read at a place.
func (g *Graph) OriginsOf(ctx context.Context, name string, at Place) (*Origins, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	key, tracer := Key{Name: name}, &originTracer{}
	search := newSearch(g, key, tracer, maxOriginStates)
	at, _ = nameIn(at, name)
	for _, s := range g.sitesAt(key, at) {
		if !s.onResult && s.owner == "" {
			search.findOrigins(s.node)
		}
	}
	if err := search.run(ctx); err != nil && !errors.Is(err, errTooFar) {
		return nil, err
	}
	return &tracer.Origins, nil
}

type originTracer struct{ Origins }

func (t *originTracer) notice(s state, m *mark) {
	if s.direction != backward {
		return
	}
	switch m.kind {
	case markSite:
		if site := m.site; s.path == nil && !site.key.IsString && (site.Role == Describes || site.onResult && site.Role == Puts) {
			t.Keys = append(t.Keys, Given{site.key.Name, site.Place})
		}
	case markStruct:
		t.lead(Lead{Struct: m.text, Place: m.place}, s.path)
	case markTyped:
		t.lead(Lead{Typed: *m.typed, Place: m.place}, s.path)
	}
}

func (t *originTracer) lead(lead Lead, p *path) {
	if len(t.Leads) == maxLeads || !p.isDefinite(maxLeadDepth) {
		return
	}
	for ; p != nil; p = p.tails[0] {
		switch top := p.top; {
		case top.kind == labelField && !top.isString:
			lead.Path = append(lead.Path, Step{Key: top.name})
		case top.kind == labelPosition:
			lead.Path = append(lead.Path, Step{Index: int(top.index)})
		case top.kind == labelElement:
			lead.Path = append(lead.Path, Step{Index: -1})
		default:
			return
		}
	}
	if !slices.ContainsFunc(t.Leads, func(old Lead) bool {
		return old.Struct == lead.Struct && old.Typed == lead.Typed && slices.Equal(old.Path, lead.Path)
	}) {
		t.Leads = append(t.Leads, lead)
	}
}

func (t *originTracer) leave(_ state, p *port) {
	for _, call := range p.unit.callers {
		if m := call.caller.module; !slices.Contains(t.Callers, m) {
			t.Callers = append(t.Callers, m)
		}
	}
}

func (t *originTracer) guess(state, Key) {}
