package keyflow

import (
	"context"
	"errors"
	"slices"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/spelling"
)

// Origin is something that tells of the keys of a map. One of Key, Struct and Func is set.
type Origin struct {
	Place  Place
	Key    string // the map is given this atom key there, or is declared to have it
	Struct string // the map is at Path in this struct
	Typed         // the map is at Path in this value
	Path   []Step
}

// Typed is a node of a function, whose type inference may know.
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

// These keep the search short.
const (
	maxOriginStates = 20_000
	maxHolders      = 40
	maxHolderDepth  = 5
	lookFurther     = 300 // states, for computed keys, once visit has had enough
)

// EachOrigin follows the map from which an atom key is read at a place back to where it is built.
// It shows visit what it finds, the nearest first, until that gives false. visit must not use g.
// computed says that by then, or soon after, the map was seen to get keys that may be made at run time.
func (g *Graph) EachOrigin(ctx context.Context, name string, at Place, visit func(Origin) bool) (computed bool, _ error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	key, tracer := Key{Name: name}, &originTracer{visit: visit}
	tracer.search = newSearch(g, key, tracer, maxOriginStates)
	at, _ = nameIn(at, name)
	for _, s := range g.sitesAt(key, at) {
		if !s.onResult && s.owner == "" {
			tracer.findOrigins(s.node)
		}
	}
	if err := tracer.run(ctx); !errors.Is(err, errTooFar) {
		return tracer.computed, err
	}
	return tracer.computed, nil
}

type originTracer struct {
	*search
	visit    func(Origin) bool // nil once it has had enough
	holders  []Origin
	computed bool
}

func (t *originTracer) notice(s state, m *mark) {
	if s.direction != backward {
		return
	}
	if m.kind == markKeysMade && s.path == nil && spelling.MakesAtoms(m.place.File) || m.kind == markDecoded {
		t.computed, t.limit = true, 0
	}
	if t.visit == nil {
		return
	}
	switch m.kind {
	case markSite:
		if site := m.site; s.path == nil && !site.key.IsString && (site.Role == Describes || site.onResult && site.Role == Puts) {
			t.show(Origin{Key: site.key.Name, Place: site.Place})
		}
	case markStruct:
		t.showHolder(Origin{Struct: m.text, Place: m.place}, s.path)
	case markTyped:
		t.showHolder(Origin{Typed: *m.typed, Place: m.place}, s.path)
	}
}

func (t *originTracer) show(o Origin) {
	if !t.visit(o) {
		t.visit, t.limit = nil, min(t.limit, t.states+lookFurther)
	}
}

func (t *originTracer) showHolder(o Origin, p *path) {
	if len(t.holders) == maxHolders || !p.isDefinite(maxHolderDepth) {
		return
	}
	for ; p != nil; p = p.tails[0] {
		switch top := p.top; {
		case top.kind == labelField && !top.isString:
			o.Path = append(o.Path, Step{Key: top.name})
		case top.kind == labelPosition:
			o.Path = append(o.Path, Step{Index: int(top.index)})
		case top.kind == labelElement:
			o.Path = append(o.Path, Step{Index: -1})
		default:
			return
		}
	}
	if !slices.ContainsFunc(t.holders, func(old Origin) bool {
		return old.Struct == o.Struct && old.Typed == o.Typed && slices.Equal(old.Path, o.Path)
	}) {
		t.holders = append(t.holders, o)
		t.show(o)
	}
}

func (t *originTracer) leave(state, *port) {}

func (t *originTracer) guess(state, Key) {}
