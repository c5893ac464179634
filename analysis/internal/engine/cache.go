package engine

import (
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/spelling"
)

// Cache remembers the last outcomes of each function, under a hash of all that it was derived from.
// It is safe for concurrent use, and may be shared by the Engines of any snapshots.
type Cache struct {
	mu       sync.RWMutex
	first    map[string]recent // by owner: for any arguments
	second   map[string]recent // for the arguments that it is known to get
	inferred atomic.Int64
	engines  atomic.Int64

	vocabulary spelling.Vocabulary
	Mentions   keyflow.Memory // which navigation shares

	units     sync.Map // the latest *unit of each module, by its moduleOwner
	files     []*ir.File
	fileNames []uint64 // namesOf each of files
}

// recent holds two outcomes, since a half-typed file and its mended copy are checked in turn.
type recent [2]*entry

// entry is immutable.
type entry struct {
	key     uint64
	out     *infer.Output
	sigHash uint64
	blind   bool // its body was not checked to the end, so what it passes on is unknown
}

// NewCache returns an empty Cache.
func NewCache() *Cache { return &Cache{first: map[string]recent{}, second: map[string]recent{}} }

// Inferred returns how many times a function has been inferred and not found here.
func (c *Cache) Inferred() int64 { return c.inferred.Load() }

func (c *Cache) get(table map[string]recent, owner string, key uint64) *entry {
	c.mu.RLock()
	defer c.mu.RUnlock()
	for _, found := range table[owner] {
		if found != nil && found.key == key {
			return found
		}
	}
	return nil
}

func (c *Cache) put(table map[string]recent, owner string, e *entry) {
	c.mu.Lock()
	defer c.mu.Unlock()
	table[owner] = recent{e, table[owner][0]}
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
