package engine

import (
	"maps"
	"sync"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/lately"
)

// table holds the latest value for each owner. It keeps those that were replaced for a while too,
// since typing takes a file back and forth between broken and whole.
type table[V any] struct {
	mu       sync.RWMutex
	byOwner  map[string]keyed[V]
	replaced lately.Map[V]
}

type keyed[V any] struct {
	key   uint64
	value V
}

func (t *table[V]) get(owner string, key uint64) (value V, found bool) {
	t.mu.RLock()
	latest, found := t.byOwner[owner]
	t.mu.RUnlock()
	if !found || latest.key == key {
		return latest.value, found
	}
	if value, found = t.replaced.Get(infer.MixText(key, owner)); found {
		t.put(owner, key, value)
	}
	return value, found
}

func (t *table[V]) put(owner string, key uint64, value V) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.byOwner == nil {
		t.byOwner = map[string]keyed[V]{}
	}
	if latest, found := t.byOwner[owner]; found && latest.key != key {
		t.replaced.Put(infer.MixText(latest.key, owner), latest.value)
	}
	t.byOwner[owner] = keyed[V]{key, value}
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
	maps.DeleteFunc(t.byOwner, func(owner string, _ keyed[V]) bool { return !owners[owner] })
}

// latest holds one value, for as long as it is asked for by the same key.
type latest[V any] struct {
	mu sync.Mutex
	keyed[*V]
}

func (l *latest[V]) at(key uint64) *V {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.value == nil || l.key != key {
		l.keyed = keyed[*V]{key, new(V)}
	}
	return l.value
}
