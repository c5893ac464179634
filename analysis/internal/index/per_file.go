package index

import (
	"sync"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// PerFile carries a T for each file from one version of a project to the next, as long as the file
// is unchanged. Each T starts as its zero value. A PerFile's own zero value is ready, and is safe for
// concurrent use.
type PerFile[T any] struct {
	mu     sync.Mutex
	files  []*ir.File
	values []*T
}

// In returns the values of p.Files(), and forgets all others. The caller must not change the slice.
func (t *PerFile[T]) In(p *Project) []*T {
	t.mu.Lock()
	defer t.mu.Unlock()
	if len(t.files) == len(p.files) && (len(p.files) == 0 || &t.files[0] == &p.files[0]) {
		return t.values
	}
	values, last := make([]*T, len(p.files)), 0
	for i, file := range p.files {
		for last < len(t.files) && t.files[last] != file && t.files[last].Path < file.Path {
			last++
		}
		if last < len(t.files) && t.files[last] == file {
			values[i] = t.values[last]
			last++
		} else {
			values[i] = new(T)
		}
	}
	t.files, t.values = p.files, values
	return values
}

// Of returns the value of one file. That of a file which is not p's own is not kept.
func (t *PerFile[T]) Of(p *Project, file *ir.File) *T {
	if i, found := p.position(file.Path); found && p.files[i] == file {
		return t.In(p)[i]
	}
	return new(T)
}

// Lazy is a T that is made once, when it is first asked for.
type Lazy[T any] struct {
	once  sync.Once
	value T
}

// Get returns what derive makes of the file.
func (l *Lazy[T]) Get(file *ir.File, derive func(*ir.File) T) T {
	l.once.Do(func() { l.value = derive(file) })
	return l.value
}
