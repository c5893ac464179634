package server

import (
	"context"
	"maps"
	"reflect"
	"slices"
	"sync"
	"time"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/analysis"
)

// maxQuietTime bounds the pause in typing after which the other files are checked. The file being
// edited never waits.
const maxQuietTime = 300 * time.Millisecond

// checker keeps the client's diagnostics up to date. One goroutine does all the publishing, so a
// later result is never overtaken by an earlier one.
type checker struct {
	server *server
	wake   chan struct{}

	mu      sync.Mutex
	edited  []string // the documents that changed and have not been published since, latest last
	cancel  context.CancelFunc
	stopped bool
	busy    bool // a change has not been through a whole pass yet

	published map[string]*protocol.PublishDiagnosticsParams // by path
	// quietTime is as long as the other files last took, so they cannot take up a typist's cores.
	quietTime time.Duration
}

func newChecker(s *server) *checker {
	return &checker{server: s, wake: make(chan struct{}, 1), cancel: func() {}, published: map[string]*protocol.PublishDiagnosticsParams{}}
}

// request starts the check again, with a document first unless path is "".
func (c *checker) request(path string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if path != "" {
		c.edited = append(slices.DeleteFunc(c.edited, func(p string) bool { return p == path }), path)
	}
	c.busy = true
	c.cancel()
	select {
	case c.wake <- struct{}{}:
	default:
	}
}

func (c *checker) stop() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.stopped = true
	c.cancel()
}

func (c *checker) run() {
	for {
		select {
		case <-c.server.ctx.Done():
			return
		case <-c.wake:
		}
		ctx, cancel := context.WithCancel(c.server.ctx)
		c.mu.Lock()
		edited, stopped := slices.Clone(c.edited), c.stopped
		c.cancel = cancel
		c.mu.Unlock()
		if !stopped {
			_ = c.server.contain("checking", func() error { return c.pass(ctx, edited) }) // it fails only if cancelled
		}
		c.mu.Lock()
		if ctx.Err() == nil && len(c.wake) == 0 {
			c.busy, c.edited = false, nil
		}
		c.mu.Unlock()
		cancel()
	}
}

// pass checks the documents just edited, then after a pause the other open ones, then everything.
func (c *checker) pass(ctx context.Context, edited []string) error {
	v := c.server.view()
	for _, path := range slices.Backward(edited) {
		if v.documents[path] != nil {
			if err := c.check(ctx, v, v.owner(path), []string{path}, nil); err != nil {
				return err
			}
		}
		c.mu.Lock()
		if ctx.Err() == nil {
			c.edited = slices.DeleteFunc(c.edited, func(p string) bool { return p == path })
		}
		c.mu.Unlock()
	}
	if len(edited) > 0 {
		select {
		case <-time.After(c.quietTime):
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	started, reported := time.Now(), map[string]bool{}
	for _, path := range slices.Sorted(maps.Keys(v.documents)) {
		reported[path] = true
		if err := c.check(ctx, v, v.owner(path), []string{path}, nil); err != nil {
			return err
		}
	}
	for _, p := range v.projects {
		// The open files are among them, because a check of everything is when deleted functions are forgotten.
		paths := slices.DeleteFunc(v.snapshots[p].Paths(), func(path string) bool { return v.owner(path) != p })
		if err := c.checkProject(ctx, v, p, paths); err != nil {
			return err
		}
		for _, path := range paths {
			reported[path] = true
		}
	}
	for path := range c.published {
		if !reported[path] {
			c.withdraw(path)
		}
	}
	c.quietTime = min(time.Since(started), maxQuietTime)
	// A client asks again by itself for the hints of the document that it has changed.
	if len(v.documents) > 1 || len(v.documents) > 0 && len(edited) == 0 {
		c.server.refreshInlayHints()
	}
	return nil
}

func (c *checker) checkProject(ctx context.Context, v *view, p *project, paths []string) error {
	var shown *progress
	first := v.allRead && !p.announced.Load()
	if first {
		shown = c.server.beginProgress("Checking " + p.name())
		defer shown.end()
	}
	err := c.check(ctx, v, p, paths, shown.report)
	if first {
		p.announced.Store(true)
	}
	return err
}

func (c *checker) check(ctx context.Context, v *view, p *project, paths []string, progress analysis.Progress) error {
	snapshot := v.snapshots[p]
	findings, err := snapshot.Diagnostics(ctx, paths, progress)
	if err != nil {
		return err
	}
	byPath := map[string][]protocol.Diagnostic{}
	for _, finding := range findings {
		byPath[finding.Path] = append(byPath[finding.Path], v.diagnostic(snapshot, finding))
	}
	for _, path := range paths {
		open := v.documents[path]
		if len(byPath[path]) == 0 && open == nil {
			c.withdraw(path)
			continue
		}
		params := &protocol.PublishDiagnosticsParams{URI: v.uriOf(path), Diagnostics: append([]protocol.Diagnostic{}, byPath[path]...)}
		if open != nil {
			params.Version = protocol.NewOptional(open.version)
		}
		c.publish(path, params)
	}
	return nil
}

func (c *checker) publish(path string, params *protocol.PublishDiagnosticsParams) {
	last := c.published[path]
	if reflect.DeepEqual(last, params) {
		return
	}
	if last != nil && last.URI != params.URI {
		c.withdraw(path)
	}
	c.published[path] = params
	c.server.notify(protocol.MethodTextDocumentPublishDiagnostics, params)
}

func (c *checker) withdraw(path string) {
	if last := c.published[path]; last != nil && len(last.Diagnostics) > 0 {
		c.server.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: last.URI, Diagnostics: []protocol.Diagnostic{}})
	}
	delete(c.published, path)
}
