// Package server speaks the Language Server Protocol. It converts between the protocol and package
// analysis, one feature to a file, and knows nothing of Elixir.
//
// Notifications are applied in order. Requests run concurrently, each on a view of the moment at
// which it arrived.
package server

import (
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.uber.org/zap"
)

// Options configures Serve. The zero value is ready for use.
type Options struct {
	// Logger must not write to the protocol's output. Nil logs nothing.
	Logger *zap.Logger
	// Version is what the client is told.
	Version string
}

type server struct {
	ctx     context.Context
	stop    context.CancelCauseFunc
	log     *zap.Logger
	version string
	stream  *stream
	conn    jsonrpc2.Conn
	checker *checker

	// Only the reading goroutine writes these, and all but phase only during initialize.
	phase           phase
	client          clientCapabilities
	initialSettings settings

	leaving        atomic.Bool // the client has asked for a shutdown
	inFlight       sync.Map    // jsonrpc2.ID to context.CancelFunc
	settingsAsked  atomic.Int64
	progressTokens atomic.Int64
	formatting     struct {
		sync.Mutex
		offered bool
	}

	// Views share the maps and slices below, so they are replaced and never changed.
	mu        sync.Mutex
	ready     bool // the client has said initialized
	settings  settings
	documents map[string]*document // by path
	folders   map[string]string    // the URI of each, by path
	projects  []*project           // outer ones first
	loose     *project             // holds the documents that are in no project
}

// Serve runs a language server until the client says exit, closes in, or dies, or until ctx is
// done. It returns nil only if the client asked for a shutdown first. It does not close in, and may
// leave one goroutine waiting to read from it.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	return newServer(ctx, in, out, options).run()
}

func newServer(ctx context.Context, in io.Reader, out io.Writer, options Options) *server {
	s := &server{log: options.Logger, version: options.Version}
	if s.log == nil {
		s.log = zap.NewNop()
	}
	s.ctx, s.stop = context.WithCancelCause(ctx)
	s.stream = newStream(in, out, s.end)
	s.conn = jsonrpc2.NewConn(s.stream, jsonrpc2.WithCodec(codec{}))
	s.checker = newChecker(s)
	s.loose = s.newProject("")
	return s
}

func (s *server) run() error {
	go s.checker.run()
	s.conn.Go(s.ctx, s.dispatch)
	<-s.ctx.Done()
	if err := context.Cause(s.ctx); !errors.Is(err, errFinished) {
		return err
	}
	return nil
}
