package server

import (
	"encoding/json"
	"errors"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

type phase uint8

const (
	starting phase = iota
	running
	shutDown
)

const clientPollInterval = time.Second

var (
	errNoShutdown = errors.New("the client left without a shutdown request")
	errClientDied = errors.New("the client's process has ended")
	errFinished   = errors.New("finished")
)

type initializeParams struct {
	ProcessID             int
	RootPath              string
	RootURI               string
	WorkspaceFolders      json.RawMessage
	Capabilities          json.RawMessage
	InitializationOptions json.RawMessage
}

func (s *server) initialize(raw []byte) (any, error) {
	if s.phase != starting {
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is already initialized")
	}
	var p initializeParams
	if err := json.Unmarshal(raw, &p); err != nil {
		return nil, invalidParams("%v", err)
	}
	var folders []folder
	if err := errors.Join(decodeLeniently(p.Capabilities, &s.client), decodeLeniently(p.WorkspaceFolders, &folders)); err != nil {
		return nil, invalidParams("%v", err)
	}
	switch {
	case len(folders) > 0:
	case p.RootURI != "":
		folders = []folder{{URI: p.RootURI}}
	case p.RootPath != "":
		folders = []folder{{URI: string(uri.File(p.RootPath))}}
	}
	initial, err := defaultSettings().with(p.InitializationOptions)
	if err != nil {
		s.warn(err.Error())
	}
	s.initialSettings, s.settings = initial, initial
	s.changeFolders(folders, nil)
	s.phase = running
	s.watchClient(p.ProcessID)
	return &protocol.InitializeResult{
		Capabilities: s.capabilities(),
		ServerInfo:   protocol.ServerInfo{Name: "rowls", Version: protocol.NewOptional(s.version)},
	}, nil
}

// initialized starts the work that sends requests, which must wait for the answer to initialize.
func (s *server) initialized() {
	s.mu.Lock()
	again := s.ready
	s.ready = true
	s.arrangeProjects()
	s.mu.Unlock()
	if again {
		return
	}
	if s.client.Workspace.Configuration {
		s.pullSettings()
	}
	if s.client.Workspace.DidChangeConfiguration.DynamicRegistration {
		s.spawn("watching settings", func() error {
			return s.register(protocol.MethodWorkspaceDidChangeConfiguration, `{"section":"`+settingsSection+`"}`)
		})
	}
	if s.client.Workspace.DidChangeWatchedFiles.DynamicRegistration {
		s.spawn("watching files", func() error { return s.register(protocol.MethodWorkspaceDidChangeWatchedFiles, watchers) })
	}
	s.offerFormatting()
}

func (s *server) shutdown() {
	s.phase = shutDown
	s.leaving.Store(true)
	s.checker.stop()
}

func (s *server) exit() {
	s.stream.drain()
	s.end()
}

// end makes Serve return.
func (s *server) end() {
	if s.leaving.Load() {
		s.stop(errFinished)
	} else {
		s.stop(errNoShutdown)
	}
}

// watchClient ends the server when the client's process does, since another process may hold our
// input open. A process that cannot be seen from the start is in another container, and is not watched.
func (s *server) watchClient(pid int) {
	if pid <= 0 || !processExists(pid) {
		return
	}
	go func() {
		ticker := time.NewTicker(clientPollInterval)
		defer ticker.Stop()
		for processExists(pid) {
			select {
			case <-ticker.C:
			case <-s.ctx.Done():
				return
			}
		}
		s.stop(errClientDied)
	}()
}
