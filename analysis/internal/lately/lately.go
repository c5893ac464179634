// Package lately keeps the values that were used lately. It is bounded by age as well as by count,
// unlike a plain LRU cache, since each value may keep a whole old version of a file alive.
package lately

import "sync"

// Map holds at most twice generationSize values, by hash. The zero value is ready, and is safe for
// concurrent use.
type Map[V any] struct {
	mu         sync.Mutex
	young, old map[uint64]V
}

const generationSize = 1024

// Get returns the value of a key, which then counts as used.
func (m *Map[V]) Get(key uint64) (value V, found bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if value, found = m.young[key]; !found {
		if value, found = m.old[key]; found {
			m.put(key, value)
		}
	}
	return value, found
}

// Put sets the value of a key.
func (m *Map[V]) Put(key uint64, value V) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.put(key, value)
}

func (m *Map[V]) put(key uint64, value V) {
	if len(m.young) == generationSize {
		m.young, m.old = nil, m.young
	}
	if m.young == nil {
		m.young = map[uint64]V{}
	}
	m.young[key] = value
}

// Age drops the values that have not been used since the Age before.
func (m *Map[V]) Age() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.young, m.old = nil, m.young
}
