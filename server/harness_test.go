package server

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode/utf16"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
	"go.uber.org/zap/zaptest/observer"

	"github.com/rowls/rowls/internal/testfiles"
)

// caret marks the cursor in the text of a test.
const caret = "‸"

// patience only turns a hang into a failure; no test depends on it.
const patience = 2 * time.Minute

type object = map[string]any

const modernClient = `{
	"window": {"workDoneProgress": true},
	"workspace": {
		"didChangeWatchedFiles": {"dynamicRegistration": true},
		"inlayHint": {"refreshSupport": true},
		"workspaceEdit": {"documentChanges": true}
	},
	"textDocument": {
		"publishDiagnostics": {"relatedInformation": true},
		"hover": {"contentFormat": ["markdown", "plaintext"]},
		"completion": {"completionItem": {"labelDetailsSupport": true, "documentationFormat": ["markdown"]}},
		"signatureHelp": {"signatureInformation": {"documentationFormat": ["markdown"], "parameterInformation": {"labelOffsetSupport": true}}},
		"codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true},
		"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
		"rename": {"prepareSupport": true}
	}
}`

// The error codes of JSON-RPC and LSP.
const (
	parseError       = -32700
	invalidRequest   = -32600
	methodNotFound   = -32601
	badParams        = -32602
	internalError    = -32603
	notInitialized   = -32002
	requestCancelled = -32800
	failedRequest    = -32803
)

// These methods let a test make a handler panic, or hold a request until it is cancelled.
func init() {
	requests["test/panic"] = func(context.Context, *view, []byte) (any, error) { panic("on purpose") }
	requests["test/wait"] = func(ctx context.Context, _ *view, _ []byte) (any, error) {
		<-ctx.Done()
		return nil, ctx.Err()
	}
	notifications["test/panic"] = func(*server, []byte) error { panic("on purpose") }
}

// message is any JSON-RPC message. The editor shares no framing or decoding with the server.
type message struct {
	ID     json.RawMessage
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *rpcError
}

type rpcError struct {
	Code    int
	Message string
}

type finding struct {
	Range              protocol.Range
	Severity           int
	Code, Message      string
	RelatedInformation []struct {
		Location place
		Message  string
	}
}

type place struct {
	URI   string
	Range protocol.Range
}

type textEdit struct {
	Range   protocol.Range
	NewText string
}

type publication struct {
	URI         string
	Version     *int
	Diagnostics []finding
}

// editor drives a server over real JSON-RPC, in UTF-16 positions.
type editor struct {
	t      testing.TB
	root   string
	server *server
	input  *io.PipeWriter
	done   chan error // what Serve returned

	nextID   int
	texts    map[string]string // of the open files, by name
	versions map[string]int

	mu            sync.Mutex
	arrived       chan struct{} // closed and replaced at each message
	responses     map[string][]message
	fromServer    []message // its requests and notifications, but for diagnostics
	published     map[string]publication
	configuration any // the answer to workspace/configuration
}

// connect starts a server and sends it nothing. A panic that it contains fails the test.
func connect(t testing.TB, root string) *editor {
	serverIn, input := io.Pipe()
	output, serverOut := io.Pipe()
	core, logs := observer.New(zapcore.ErrorLevel)
	ctx, cancel := context.WithCancel(context.Background())
	e := &editor{
		t: t, root: root, input: input, done: make(chan error, 1),
		server: newServer(ctx, serverIn, serverOut, Options{Logger: zap.New(core), Version: "test"}),
		texts:  map[string]string{}, versions: map[string]int{},
		arrived: make(chan struct{}), responses: map[string][]message{}, published: map[string]publication{},
	}
	go func() { e.done <- e.server.run() }()
	go e.listen(bufio.NewReader(output))
	t.Cleanup(func() {
		cancel()
		_, _ = input.Close(), output.Close()
		for _, entry := range logs.FilterFieldKey("stack").All() {
			if fields := entry.ContextMap(); fields["in"] != "test/panic" {
				t.Errorf("panic in %v: %v\n%v", fields["in"], fields["value"], fields["stack"])
			}
		}
	})
	return e
}

// start returns a modern editor on a project that has been checked.
func start(t testing.TB, files map[string]string) *editor {
	e := connect(t, testfiles.Write(t, files))
	e.initialize(modernClient, nil)
	e.settle()
	return e
}

// initialize does the handshake, with any extra parameters, and returns the server's capabilities.
func (e *editor) initialize(capabilities string, extra object) object {
	params := object{"processId": nil, "rootUri": nil, "capabilities": json.RawMessage(capabilities)}
	if e.root != "" {
		params["rootUri"] = uri.File(e.root)
	}
	for name, value := range extra {
		params[name] = value
	}
	var result struct{ Capabilities object }
	e.call("initialize", params, &result)
	e.notify("initialized", object{})
	return result.Capabilities
}

func (e *editor) listen(output *bufio.Reader) {
	for {
		header, err := textproto.NewReader(output).ReadMIMEHeader()
		length, _ := strconv.Atoi(header.Get("Content-Length"))
		body := make([]byte, length)
		if _, readErr := io.ReadFull(output, body); err != nil || readErr != nil {
			return
		}
		var m message
		if err := json.Unmarshal(body, &m); err != nil {
			panic(fmt.Sprintf("the server sent %q: %v", body, err))
		}
		e.receive(m)
	}
}

func (e *editor) receive(m message) {
	e.mu.Lock()
	defer e.mu.Unlock()
	switch m.Method {
	case "":
		e.responses[string(m.ID)] = append(e.responses[string(m.ID)], m)
	case "textDocument/publishDiagnostics":
		var p publication
		_ = json.Unmarshal(m.Params, &p)
		e.published[p.URI] = p
	default:
		e.fromServer = append(e.fromServer, m)
	}
	if m.Method != "" && m.ID != nil {
		var result any
		if m.Method == "workspace/configuration" {
			result = []any{e.configuration}
		}
		go e.send(object{"id": m.ID, "result": result})
	}
	close(e.arrived)
	e.arrived = make(chan struct{})
}

// await returns when a condition on what has arrived holds. The condition runs under e.mu.
func (e *editor) await(what string, holds func() bool) {
	e.t.Helper()
	timeout := time.NewTimer(patience)
	defer timeout.Stop()
	for {
		e.mu.Lock()
		ok, arrived := holds(), e.arrived
		e.mu.Unlock()
		if ok {
			return
		}
		select {
		case <-arrived:
		case <-timeout.C:
			e.t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// heard waits for a request or notification from the server whose parameters hold a text.
func (e *editor) heard(method, text string) {
	e.t.Helper()
	e.await(method+" with "+text, func() bool {
		return slices.ContainsFunc(e.fromServer, func(m message) bool { return m.Method == method && strings.Contains(string(m.Params), text) })
	})
}

func (e *editor) write(raw string) { _, _ = io.WriteString(e.input, raw) }

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (e *editor) send(members object) {
	members["jsonrpc"] = "2.0"
	body, _ := json.Marshal(members)
	e.write(frame(string(body)))
}

func (e *editor) notify(method string, params any) {
	e.send(object{"method": method, "params": params})
}

// ask sends a request without waiting, and returns its id.
func (e *editor) ask(method string, params any) int {
	e.nextID++
	e.send(object{"id": e.nextID, "method": method, "params": params})
	return e.nextID
}

// response waits for the next response with an id, which may be "null".
func (e *editor) response(id any) (m message) {
	e.t.Helper()
	key := fmt.Sprint(id)
	e.await("response "+key, func() bool {
		queue := e.responses[key]
		if len(queue) == 0 {
			return false
		}
		if m, e.responses[key] = queue[0], queue[1:]; len(queue) == 1 {
			delete(e.responses, key)
		}
		return true
	})
	return m
}

// call makes a request that must succeed.
func (e *editor) call(method string, params, result any) {
	e.t.Helper()
	m := e.response(e.ask(method, params))
	if m.Error != nil {
		e.t.Fatalf("%s %v: %+v", method, params, *m.Error)
	}
	if err := json.Unmarshal(m.Result, &result); err != nil {
		e.t.Fatalf("%s gave %s: %v", method, m.Result, err)
	}
}

// refused makes a request that must fail with a code, and returns the error's message.
func (e *editor) refused(code int, method string, params any) string {
	e.t.Helper()
	m := e.response(e.ask(method, params))
	if m.Error == nil || m.Error.Code != code {
		e.t.Fatalf("%s %v: want error %d, got %s %+v", method, params, code, m.Result, m.Error)
	}
	return m.Error.Message
}

// settle waits until everything sent so far has been checked and published. No handler has the
// name test/barrier: its refusal shows that the messages before it have been read.
func (e *editor) settle() {
	e.t.Helper()
	e.response(e.ask("test/barrier", nil))
	for deadline := time.Now().Add(patience); !e.server.idle(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			e.t.Fatal("the server never came to rest")
		}
	}
	e.response(e.ask("test/barrier", nil))
}

func (s *server) idle() bool {
	s.mu.Lock()
	projects := s.projects
	s.mu.Unlock()
	for _, p := range projects {
		p.looking.Lock()
		busy := !p.announced.Load() || p.lookPending.Load()
		p.looking.Unlock()
		if busy {
			return false
		}
	}
	s.checker.mu.Lock()
	defer s.checker.mu.Unlock()
	return !s.checker.busy
}

// uri returns the URI of a file of the project. A name with a colon is a URI already.
func (e *editor) uri(name string) string {
	if strings.Contains(name, ":") {
		return name
	}
	return string(uri.File(filepath.Join(e.root, name)))
}

func (e *editor) document(name string) object {
	return object{"textDocument": object{"uri": e.uri(name)}}
}

// at returns the parameters of a request about an offset in an open file.
func (e *editor) at(name string, offset int) object {
	params := e.document(name)
	params["position"] = positionIn(e.texts[name], offset)
	return params
}

// open opens a file, or replaces its text, and returns the parameters of a request at its caret.
func (e *editor) open(name, marked string) object {
	text := strings.Replace(marked, caret, "", 1)
	if old, isOpen := e.texts[name]; isOpen {
		e.edit(name, 0, len(old), text)
	} else {
		e.texts[name], e.versions[name] = text, 1
		e.notify("textDocument/didOpen", object{"textDocument": object{"uri": e.uri(name), "languageId": "elixir", "version": 1, "text": text}})
	}
	return e.at(name, max(0, strings.Index(marked, caret)))
}

func (e *editor) close(name string) {
	delete(e.texts, name)
	e.notify("textDocument/didClose", e.document(name))
}

// edit replaces the bytes between two offsets of an open file.
func (e *editor) edit(name string, start, end int, text string) {
	old := e.texts[name]
	e.texts[name] = old[:start] + text + old[end:]
	e.versions[name]++
	e.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": e.uri(name), "version": e.versions[name]},
		"contentChanges": []object{{"range": protocol.Range{Start: positionIn(old, start), End: positionIn(old, end)}, "text": text}},
	})
}

// replace edits the first occurrence of a text in an open file.
func (e *editor) replace(name, old, text string) {
	e.t.Helper()
	at := strings.Index(e.texts[name], old)
	if at < 0 {
		e.t.Fatalf("%s has no %q", name, old)
	}
	e.edit(name, at, at+len(old), text)
}

// diagnostics returns the last publication for a file, once the server is at rest.
func (e *editor) diagnostics(name string) publication {
	e.t.Helper()
	e.settle()
	e.mu.Lock()
	defer e.mu.Unlock()
	return e.published[e.uri(name)]
}

// wantCodes checks the codes of a file's diagnostics.
func (e *editor) wantCodes(name string, want ...string) {
	e.t.Helper()
	found := e.diagnostics(name).Diagnostics
	var codes []string
	for _, d := range found {
		codes = append(codes, d.Code)
	}
	if !slices.Equal(codes, want) {
		e.t.Fatalf("%s: want %v, got %+v", name, want, found)
	}
}

func positionIn(text string, offset int) protocol.Position {
	line := text[strings.LastIndexByte(text[:offset], '\n')+1 : offset]
	return protocol.Position{Line: uint32(strings.Count(text[:offset], "\n")), Character: uint32(len(utf16.Encode([]rune(line))))}
}

func offsetIn(text string, p protocol.Position) int {
	lines := strings.SplitAfter(text, "\n")
	units := utf16.Encode([]rune(lines[p.Line]))
	return len(strings.Join(lines[:p.Line], "")) + len(string(utf16.Decode(units[:p.Character])))
}

func textIn(text string, r protocol.Range) string {
	return text[offsetIn(text, r.Start):offsetIn(text, r.End)]
}

func applyEdits(text string, edits []textEdit) string {
	original := text
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b textEdit) int { return offsetIn(text, a.Range.Start) - offsetIn(text, b.Range.Start) })
	for _, edit := range slices.Backward(edits) {
		text = text[:offsetIn(original, edit.Range.Start)] + edit.NewText + text[offsetIn(original, edit.Range.End):]
	}
	return text
}

func wantParts(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("want %q in:\n%s", part, text)
		}
	}
}

func (e *editor) ended() error {
	select {
	case err := <-e.done:
		return err
	case <-time.After(patience):
		e.t.Fatal("the server is still running")
		return nil
	}
}

// stillServes checks that a hover works.
func (e *editor) stillServes() {
	e.t.Helper()
	wantParts(e.t, e.hover("alive.ex", inModule("Alive", "def f do", "  m = %{up: true}", "  ‸m", "end")), "up: true")
}

func (e *editor) changedOnDisk(names ...string) {
	var changes []object
	for _, name := range names {
		changes = append(changes, object{"uri": e.uri(name), "type": 2})
	}
	e.notify("workspace/didChangeWatchedFiles", object{"changes": changes})
}

func showPlaces(places []place) string {
	var shown []string
	for _, p := range places {
		shown = append(shown, fmt.Sprintf("%s:%d:%d-%d", path.Base(p.URI), p.Range.Start.Line, p.Range.Start.Character, p.Range.End.Character))
	}
	return strings.Join(shown, " ")
}
