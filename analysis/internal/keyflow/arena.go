package keyflow

import "sync"

// arena holds the nodes of one Graph. A keystroke may build tens of thousands for a single search,
// so their memory is used again, and not left to the collector.
type arena struct {
	nodes  slab[node]
	moves  slab[move]
	marks  slab[mark]
	visits slab[uint64]
}

var spareArenas = sync.Pool{New: func() any { return &arena{} }}

func (a *arena) node() *node {
	n := &a.nodes.take(1)[0]
	n.arena = a
	return n
}

func (a *arena) release() {
	a.nodes.reset()
	a.moves.reset()
	a.marks.reset()
	a.visits.reset()
	spareArenas.Put(a)
}

const (
	chunkLength = 1024
	keptChunks  = 64
)

// slab hands out zero values from chunks.
type slab[T any] struct {
	chunks [][]T
	begun  int // how many chunks are in use
	free   []T // of the last of those
}

func (s *slab[T]) take(n int) []T {
	if n > chunkLength/4 {
		return make([]T, n)
	}
	if n > len(s.free) {
		if s.begun == len(s.chunks) {
			s.chunks = append(s.chunks, make([]T, chunkLength))
		}
		s.free = s.chunks[s.begun]
		s.begun++
	}
	values := s.free[:n:n]
	s.free = s.free[n:]
	return values
}

// grown is append, for a list that is in the slab.
func (s *slab[T]) grown(list []T, value T) []T {
	if len(list) == cap(list) {
		list = append(s.take(max(2*len(list), 1))[:0], list...)
	}
	return append(list, value)
}

func (s *slab[T]) reset() {
	for _, chunk := range s.chunks[:min(s.begun, keptChunks)] {
		clear(chunk)
	}
	kept := min(len(s.chunks), keptChunks)
	clear(s.chunks[kept:])
	*s = slab[T]{chunks: s.chunks[:kept]}
}
