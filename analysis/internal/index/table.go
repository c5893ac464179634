package index

import (
	"hash/maphash"
	"maps"
)

const shardCount = 256

var shardSeed = maphash.MakeSeed()

// table is a map that is cheap to fork: a fork shares every shard until it writes to it.
type table[K comparable, V any] struct {
	shards [shardCount]map[K]V
	owned  [shardCount]bool
}

func shardOf[K comparable](key K) uint64 { return maphash.Comparable(shardSeed, key) % shardCount }

func (t *table[K, V]) fork() table[K, V] { return table[K, V]{shards: t.shards} }

func (t *table[K, V]) get(key K) V { return t.shards[shardOf(key)][key] }

func (t *table[K, V]) set(key K, value V) { t.writable(key)[key] = value }

func (t *table[K, V]) remove(key K) { delete(t.writable(key), key) }

func (t *table[K, V]) writable(key K) map[K]V {
	i := shardOf(key)
	if !t.owned[i] {
		own := make(map[K]V, len(t.shards[i]))
		maps.Copy(own, t.shards[i])
		t.shards[i], t.owned[i] = own, true
	}
	return t.shards[i]
}
