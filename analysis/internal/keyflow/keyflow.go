// Package keyflow tells which occurrences of a map key are the same key, by following the maps.
//
// Each function becomes, on demand, a graph whose edges copy a value, put it into a container or
// take it out. A search walks forward from where a key is put and backward from where it is read,
// carrying the path from the value at hand to the map. Calls are matched with their returns, so
// two maps that pass through one helper stay apart. Nothing here depends on types being inferred.
package keyflow

import (
	"context"
	"slices"
	"strconv"
	"sync"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
)

// Key is an atom or a string used as a key.
type Key struct {
	Name     string
	IsString bool
}

func (k Key) String() string {
	if k.IsString {
		return strconv.Quote(k.Name)
	}
	return ":" + k.Name
}

// Place is a piece of a file.
type Place = names.Place

// Role is what an occurrence does with its key. Of two roles at one place, the greater is shown.
type Role uint8

// The roles.
const (
	Reads     Role = iota // selects, matches, tests or removes it
	Describes             // names it in a type, or in a list of a struct's fields
	Updates               // gives a new value to a key that is there
	Puts                  // adds it
	Declares              // declares a struct's field
)

// Occurrence is one mention of a key. Its span covers the name alone, with no colon or quotes.
type Occurrence struct {
	Place
	Role Role
}

// Doubt is a reason to think that the key has occurrences that were not found.
type Doubt = names.Doubt

// Class is all the occurrences of one key.
type Class struct {
	Key         Key
	Occurrences []Occurrence // sorted
	Doubts      []Doubt      // the nearest first
	// Unrenamable is set when the key has an occurrence that cannot be edited.
	Unrenamable *Doubt
	// Partial is set when the search ran out of steps, so that Occurrences has only the nearest.
	Partial bool
	// Neighbours holds the other keys that the same maps have or are asked for.
	Neighbours map[Key]Place

	sites    map[*site]bool
	isField  bool
	returned bool // a public function returns a map that has it
}

// AtLarge reports whether code that is not followed may have a map with this key.
func (c *Class) AtLarge() bool { return c.isField || len(c.Doubts) > 0 }

// Graph answers for one version of a project, and keeps what it builds. It is safe for concurrent use.
type Graph struct {
	project *index.Project
	likely  bool // see NewLikely

	mu       sync.Mutex
	arena    *arena
	memory   *Memory
	mentions []*mentions     // by file
	fields   map[string]bool // of any struct
	units    map[any]*unit   // by *ir.Func, *ir.TypeDecl or *ir.Spec
	hubs     map[hubName]*node
	extents  map[*ir.File][]extent
	sites    map[*ir.File]map[int32][]*site // by where they start
	structs  map[string]*structUses
	classes  map[*site]*Class
}

// New returns a graph of p. Nothing is built until it is asked for.
func New(p *index.Project, memory *Memory) *Graph { return newGraph(p, memory, &arena{}) }

func newGraph(p *index.Project, memory *Memory, a *arena) *Graph {
	return &Graph{
		arena:   a,
		memory:  memory,
		project: p,
		units:   map[any]*unit{},
		hubs:    map[hubName]*node{},
		extents: map[*ir.File][]extent{},
		sites:   map[*ir.File]map[int32][]*site{},
		structs: map[string]*structUses{},
		classes: map[*site]*Class{},
	}
}

// KeyAt returns the key whose name is at offset, or ends there.
func (g *Graph) KeyAt(file *ir.File, offset int32) (Key, Place, bool) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.project.File(file.Path) != file {
		return Key{}, Place{}, false
	}
	g.buildAround(file, offset)
	var found *site
	for _, sites := range g.sites[file] {
		s := sites[0]
		start := s.Span.Start
		if start > 0 && file.Text[start-1] == ':' {
			start--
		}
		if !s.implicit && start <= offset && offset <= s.Span.End && (found == nil || s.Span.Start > found.Span.Start) {
			found = s
		}
	}
	if found == nil {
		return Key{}, Place{}, false
	}
	return found.key, found.Place, true
}

// Follow returns the class of a key that KeyAt found. The caller must not change it.
func (g *Graph) Follow(ctx context.Context, key Key, at Place) (*Class, error) {
	g.mu.Lock()
	defer g.mu.Unlock()
	starts := g.sitesAt(key, at)
	if known := g.classes[starts[0]]; known != nil {
		return known, nil
	}
	// A recursive encoder makes paths of every shape. The second try does not tell them apart,
	// and is used only if it ends.
	var c *collector
	for _, rough := range []bool{false, true} {
		try := newCollector(g, key, at)
		try.paths.rough = rough
		try.join(starts[0])
		if err := try.run(ctx); err != nil {
			return nil, err
		}
		if c == nil || !try.tooFar {
			c = try
		}
		if !c.tooFar {
			break
		}
	}
	class := c.finish()
	for s := range class.sites {
		g.classes[s] = class
	}
	return class, nil
}

// sitesAt returns all that one mention of a key stands for.
func (g *Graph) sitesAt(key Key, at Place) []*site {
	g.buildAround(at.File, at.Span.Start)
	return slices.DeleteFunc(slices.Clone(g.sites[at.File][at.Span.Start]), func(s *site) bool { return s.key != key })
}

func (g *Graph) owns(m *ir.Module) bool { return names.Owns(g.project, m) }
