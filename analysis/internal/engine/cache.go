package engine

import (
	"maps"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/spelling"
	"github.com/rowls/rowls/typesys"
)

// Cache remembers the last outcomes of each function, under a hash of all that it was derived from.
// It is safe for concurrent use, and may be shared by the Engines of any snapshots.
type Cache struct {
	declarations table[*declaration]
	first        table[*entry]          // for any arguments
	passed       table[[]*typesys.Type] // what its callers give it
	second       table[*entry]          // for the arguments that it is known to get
	states       table[*typesys.Type]   // by the owner of init/1
	inferred     atomic.Int64
	engines      atomic.Int64

	vocabulary spelling.Vocabulary
	Mentions   keyflow.Memory // which navigation shares

	units     sync.Map // the latest *unit of each module, by its moduleOwner
	mu        sync.Mutex
	files     []*ir.File
	fileNames []uint64 // namesOf each of files
}

// table holds two values for each owner, since a half-typed file and its mended copy are checked in turn.
type table[V any] struct {
	mu      sync.RWMutex
	byOwner map[string][2]keyed[V]
}

type keyed[V any] struct {
	key   uint64
	value V
}

func (t *table[V]) get(owner string, key uint64) (value V, found bool) {
	t.mu.RLock()
	defer t.mu.RUnlock()
	for _, known := range t.byOwner[owner] {
		if known.key == key && key != 0 {
			return known.value, true
		}
	}
	return value, false
}

func (t *table[V]) put(owner string, key uint64, value V) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.byOwner == nil {
		t.byOwner = map[string][2]keyed[V]{}
	}
	t.byOwner[owner] = [2]keyed[V]{{key, value}, t.byOwner[owner][0]}
}

func (t *table[V]) getOrMake(owner string, key uint64, create func() V) V {
	value, found := t.get(owner, key)
	if !found {
		value = create()
		t.put(owner, key, value)
	}
	return value
}

func (t *table[V]) size() int {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return len(t.byOwner)
}

func (t *table[V]) keepOnly(owners map[string]bool) {
	t.mu.Lock()
	defer t.mu.Unlock()
	maps.DeleteFunc(t.byOwner, func(owner string, _ [2]keyed[V]) bool { return !owners[owner] })
}

// entry is one check of a function. It is immutable.
type entry struct {
	key     uint64
	out     *infer.Output
	sigHash uint64
	blind   bool // its body was not checked to the end, so what it passes on is unknown
}

// NewCache returns an empty Cache.
func NewCache() *Cache { return &Cache{} }

// Inferred returns how many times a function has been inferred and not found here.
func (c *Cache) Inferred() int64 { return c.inferred.Load() }

// keepOnly forgets the functions that are gone, once they are many enough to be worth the walk.
func (c *Cache) keepOnly(live []*unit) {
	count := 0
	for _, u := range live {
		count += len(u.nodes)
	}
	if c.first.size() <= count+count/8 {
		return
	}
	keep := make(map[string]bool, count)
	for _, u := range live {
		for _, n := range u.nodes {
			keep[n.Owner] = true
		}
	}
	c.units.Range(func(prefix, u any) bool {
		if nodes := u.(*unit).nodes; len(nodes) == 0 || !keep[nodes[0].Owner] {
			c.units.Delete(prefix)
		}
		return true
	})
	c.declarations.keepOnly(keep)
	c.first.keepOnly(keep)
	c.passed.keepOnly(keep)
	c.second.keepOnly(keep)
	c.states.keepOnly(keep)
}
