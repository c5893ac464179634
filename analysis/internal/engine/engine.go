// Package engine decides what to infer, and in which order. It follows the call graph from the
// functions that are asked about, and remembers each function's outcome across snapshots. Outcomes
// depend on the source alone: not on file order, worker count or edit history.
package engine

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/project"
	"github.com/rowls/rowls/analysis/internal/resolve"
	"github.com/rowls/rowls/typesys"
)

// Options are an Engine's settings.
type Options struct {
	Workers         int // 0 for one per core
	MaybeMissingKey bool
	OpenSelection   bool
	Partial         bool // some of the project's files are still to be read
	// OnPanic is told of a panic while checking one function, which is then treated as dynamic.
	OnPanic func(where string, v any, stack []byte)
}

// Engine infers the functions of one snapshot. It is safe for concurrent use.
type Engine struct {
	world    *infer.World
	cache    *Cache
	options  Options
	hintSalt uint64     // the World's Salt, and all that a typespec may depend on
	checkers *sync.Pool // which Engines of one age and hintSalt share

	units     sync.Map // *ir.Module to *unit
	grouping  sync.Mutex
	templates func() []*ir.File

	id       int64
	linkSalt uint64 // hintSalt, and all that resolving a call may depend on
}

// New returns an Engine for a project.
func New(p *index.Project, cache *Cache, o Options) *Engine {
	e := &Engine{cache: cache, options: o, id: cache.nextSnapshot()}
	e.world = &infer.World{
		Project: p, Types: resolve.New(p), MaybeMissingKey: o.MaybeMissingKey, OpenSelection: o.OpenSelection,
		Salt: infer.MixFlags(p.ShapeHash(), o.MaybeMissingKey, o.OpenSelection), Bodies: &cache.bodies,
	}
	e.hintSalt = infer.Mix(e.world.Salt, p.HintsHash())
	e.world.Answers = cache.answers.at(infer.Mix(infer.Mix(e.hintSalt, p.SightHash()), uint64(e.id/snapshotsPerAnswers)))
	e.linkSalt = infer.Mix(e.hintSalt, cache.sumOfNames(p))
	e.templates = sync.OnceValue(func() []*ir.File { return project.ReadTemplates(p.Files()) })
	e.checkers = cache.checkers.at(infer.Mix(e.hintSalt, uint64(e.id/snapshotsPerAge)))
	return e
}

// takeChecker returns a Checker, which is to be put back in checkers.
func (e *Engine) takeChecker() *infer.Checker {
	if c, ok := e.checkers.Get().(*infer.Checker); ok {
		return c.MovedTo(e.world)
	}
	return infer.NewChecker(e.world)
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

// Resolver returns what turns the project's written types into sets.
func (e *Engine) Resolver() *resolve.Resolver { return e.world.Types }

// Check returns the findings in the files, in no order. File.Problems are not among them.
// progress, if it is set, is called as files are finished, by one goroutine at a time.
func (e *Engine) Check(ctx context.Context, files []*ir.File, progress func(done, total int)) ([]diag.Diagnostic, error) {
	var (
		mu     sync.Mutex
		all    []diag.Diagnostic
		done   int
		heldUp []*ir.File // by a function that another worker had
	)
	// The longest go first, so that no worker is left alone with one at the end.
	files = slices.SortedStableFunc(slices.Values(files), func(a, b *ir.File) int { return len(b.Text) - len(a.Text) })
	e.eachFile(ctx, files, func(file *ir.File, _ *infer.Checker) {
		for _, m := range file.Modules {
			for _, n := range e.unitOf(m).nodes() {
				e.link(n)
			}
		}
	})
	finish := func(file *ir.File, c *infer.Checker) {
		var found []diag.Diagnostic
		for _, m := range file.Modules {
			if u := e.unitOf(m); e.review(ctx, c, u) {
				found = append(found, e.diagnostics(u)...)
			}
		}
		found = append(found, e.strayKeys(ctx, c, file, found)...)
		mu.Lock()
		defer mu.Unlock()
		all, done = append(all, found...), done+1
		if progress != nil {
			progress(done, len(files))
		}
	}
	e.eachFile(ctx, files, func(file *ir.File, c *infer.Checker) {
		if e.inferReady(ctx, c, file) {
			finish(file, c)
			return
		}
		mu.Lock()
		defer mu.Unlock()
		heldUp = append(heldUp, file)
	})
	e.eachFile(ctx, heldUp, finish)
	if ctx.Err() == nil && len(files) == len(e.world.Project.Files()) {
		e.cache.keepOnly(e.owners())
		e.cache.vocabulary.Forget(e.world.Project)
		e.cache.Mentions.Forget(e.world.Project)
	}
	return all, ctx.Err()
}

func (e *Engine) eachFile(ctx context.Context, files []*ir.File, work func(*ir.File, *infer.Checker)) {
	workers := e.options.Workers
	if workers <= 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	var next atomic.Int64
	worker := func() {
		c := e.takeChecker()
		defer e.checkers.Put(c)
		for i := int(next.Add(1)) - 1; i < len(files) && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
			e.contain(inFile{files[i]}, func() { work(files[i], c) })
		}
	}
	var others sync.WaitGroup
	for range min(workers, len(files)) - 1 {
		others.Go(worker)
	}
	worker() // so that an edit of one file waits for no other thread
	others.Wait()
}

// outcome is how a piece of work ended.
type outcome uint8

const (
	finished outcome = iota
	tooComplex
	crashed
)

// contain keeps a spent budget or a bug in one piece of work from stopping the rest.
func (e *Engine) contain(where fmt.Stringer, work func()) (result outcome) {
	defer func() {
		if failure := recover(); failure == error(typesys.ErrTooComplex) {
			result = tooComplex
		} else if failure != nil {
			result = crashed
			if e.options.OnPanic != nil {
				e.options.OnPanic(where.String(), failure, debug.Stack())
			}
		}
	}()
	work()
	return finished
}

// inFile names a file as the place of a panic.
type inFile struct{ *ir.File }

func (f inFile) String() string { return f.Path }
