package engine

import (
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/infer"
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
	bodies       infer.Bodies
	answers      latest[infer.Answers]
	checkers     latest[sync.Pool]
	inferred     atomic.Int64
	snapshots    atomic.Int64

	vocabulary spelling.Vocabulary
	assigned   index.PerFile[index.Lazy[map[string]bool]]
	Mentions   keyflow.Memory // which navigation shares

	units   sync.Map                          // the latest *unit of each module, by its moduleOwner
	keeping sync.Mutex                        // guards each verdict
	names   index.PerFile[index.Lazy[uint64]] // namesOf each file
}

// entry is one check of a function. It is immutable.
type entry struct {
	out    *infer.Output
	reads  *infer.Reads
	inputs uint64 // of a first check, the hash of all that it follows from
	blind  bool   // its body was not checked to the end, so what it passes on is unknown
}

// NewCache returns an empty Cache.
func NewCache() *Cache { return &Cache{} }

// snapshotsPerAge is how long an outcome that has been replaced is sure to be kept, if there is room.
const snapshotsPerAge = 64

// nextSnapshot numbers an Engine.
func (c *Cache) nextSnapshot() int64 {
	number := c.snapshots.Add(1)
	if number%snapshotsPerAge == 0 {
		c.bodies.Age()
		c.declarations.replaced.Age()
		c.first.replaced.Age()
		c.passed.replaced.Age()
		c.second.replaced.Age()
		c.states.replaced.Age()
	}
	return number
}

// snapshotsPerAnswers bounds the questions about half-typed names that are kept.
const snapshotsPerAnswers = 1024

// Inferred returns how many times a function has been inferred and not found here.
func (c *Cache) Inferred() int64 { return c.inferred.Load() }

// keepOnly forgets the functions that are gone, once they are many enough to be worth the walk.
func (c *Cache) keepOnly(live []*unit) {
	count := 0
	for _, u := range live {
		for range u.eachMade {
			count++
		}
	}
	if c.first.size() <= count+count/8 {
		return
	}
	keep := make(map[string]bool, count)
	for _, u := range live {
		keep[u.prefix] = true
		for n := range u.eachMade {
			keep[n.Owner] = true
		}
	}
	c.units.Range(func(prefix, _ any) bool {
		if !keep[prefix.(string)] {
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
