package engine

import (
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Cache remembers the last outcome of each function, under a hash of all that it was derived from.
// It is safe for concurrent use, and may be shared by the Engines of any snapshots.
type Cache struct {
	mu       sync.RWMutex
	first    map[string]*entry // by owner: for any arguments
	second   map[string]*entry // for the arguments that it is known to get
	inferred atomic.Int64
	engines  atomic.Int64

	units     sync.Map // the latest *unit of each module, by its moduleOwner
	files     []*ir.File
	fileNames []uint64 // namesOf each of files
}

// entry is immutable.
type entry struct {
	key     uint64
	out     *infer.Output
	sigHash uint64
	blind   bool // its body was not checked to the end, so what it passes on is unknown
}

// NewCache returns an empty Cache.
func NewCache() *Cache { return &Cache{first: map[string]*entry{}, second: map[string]*entry{}} }

// Inferred returns how many times a function has been inferred and not found here.
func (c *Cache) Inferred() int64 { return c.inferred.Load() }

func (c *Cache) get(table map[string]*entry, owner string, key uint64) *entry {
	c.mu.RLock()
	defer c.mu.RUnlock()
	if found := table[owner]; found != nil && found.key == key {
		return found
	}
	return nil
}

func (c *Cache) put(table map[string]*entry, owner string, e *entry) {
	c.mu.Lock()
	defer c.mu.Unlock()
	table[owner] = e
}

// keepOnly forgets the functions that are gone, once they are many enough to be worth the walk.
func (c *Cache) keepOnly(live []*unit) {
	count := 0
	for _, u := range live {
		count += len(u.nodes)
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.first) <= count+count/8 {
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
	for owner := range c.first {
		if !keep[owner] {
			delete(c.first, owner)
			delete(c.second, owner)
		}
	}
}
