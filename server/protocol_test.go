package server

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os/exec"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
)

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

func init() {
	requests["test/panic"] = func(context.Context, *view, []byte) (any, error) { panic("on purpose") }
	requests["test/wait"] = func(ctx context.Context, _ *view, _ []byte) (any, error) {
		<-ctx.Done()
		return nil, ctx.Err()
	}
	notifications["test/panic"] = func(*server, []byte) error { panic("on purpose") }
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

func TestLifecycle(t *testing.T) {
	e := connect(t, "")
	e.refused(notInitialized, "textDocument/hover", object{})
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": "untitled:early", "text": "("}})
	e.refused(badParams, "initialize", []int{1})
	e.initialize(`{}`, nil)
	e.refused(invalidRequest, "initialize", object{})
	e.wantCodes("untitled:early")

	e.call("shutdown", nil, nil)
	e.refused(invalidRequest, "textDocument/hover", object{})
	e.notify("exit", nil)
	if err := e.ended(); err != nil {
		t.Errorf("exit after shutdown: %v", err)
	}
}

func TestLeavingWithoutShutdownIsAnError(t *testing.T) {
	for name, leave := range map[string]func(*editor){
		"exit":            func(e *editor) { e.notify("exit", nil) },
		"closed input":    func(e *editor) { _ = e.input.Close() },
		"half of a frame": func(e *editor) { e.write("Content-Length: 100\r\n\r\n{"); _ = e.input.Close() },
	} {
		t.Run(name, func(t *testing.T) {
			e := start(t, nil)
			leave(e)
			if err := e.ended(); !errors.Is(err, errNoShutdown) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestEndsWhenTheClientProcessDoes(t *testing.T) {
	client := exec.Command("cat")
	input, _ := client.StdinPipe()
	if err := client.Start(); err != nil {
		t.Skip("no process to stand for the client:", err)
	}
	e := connect(t, "")
	e.initialize(`{}`, object{"processId": client.Process.Pid})
	_, _ = input.Close(), client.Wait()
	if err := e.ended(); !errors.Is(err, errClientDied) {
		t.Errorf("got %v", err)
	}
}

func TestAScriptGetsItsAnswers(t *testing.T) {
	script := frame(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`) +
		frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a","text":"m = %{k: 1}"}}}`) +
		frame(`{"jsonrpc":"2.0","id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"untitled:a"},"position":{"line":0,"character":0}}}`) +
		frame(`{"jsonrpc":"2.0","id":3,"method":"shutdown"}`) + frame(`{"jsonrpc":"2.0","method":"exit"}`)
	output, serverOut := io.Pipe()
	go func() { serverOut.CloseWithError(Serve(t.Context(), strings.NewReader(script), serverOut, Options{})) }()
	answers, err := io.ReadAll(output)
	if err != nil {
		t.Fatal(err)
	}
	wantParts(t, string(answers), `m :: %{k: `, `"id":3,"result":null`)
}

func TestBadFramesAreAnsweredAndSkipped(t *testing.T) {
	oversized := `{"jsonrpc":"2.0","id":77,"method":"x","params":"` + strings.Repeat("x", maxMessageSize) + `"}`
	for _, c := range []struct {
		name, input string
		id          any
		code        int
	}{
		{"malformed JSON", frame(`{"jsonrpc": `), "null", parseError},
		{"malformed parameters", frame(`{"jsonrpc":"2.0","id":1,"method":"x","params":{a}}`), "null", parseError},
		{"empty body", frame(""), "null", parseError},
		{"deep nesting", frame(strings.Repeat("[", 1<<20)), "null", parseError},
		{"not an object", frame(`42`), "null", invalidRequest},
		{"batch", frame(`[]`), "null", invalidRequest},
		{"wrong version", frame(`{"jsonrpc":"1.0","id":"a","method":"x"}`), `"a"`, invalidRequest},
		{"no method", frame(`{"jsonrpc":"2.0","id":77}`), 77, invalidRequest},
		{"no length", "Content-Type: text/plain\r\n\r\n{}", "null", parseError},
		{"negative length", "Content-Length: -1\r\n\r\n{}", "null", parseError},
		{"no header", "hello\n", "null", parseError},
		{"a length that never comes", "Content-Length: 1073741824\r\n\r\n", "null", invalidRequest},
		{"over the limit", frame(oversized), 77, invalidRequest},
	} {
		t.Run(c.name, func(t *testing.T) {
			e := start(t, nil)
			e.write(c.input)
			if m := e.response(c.id); m.Error == nil || m.Error.Code != c.code {
				t.Errorf("want error %d, got %+v", c.code, m.Error)
			}
			e.stillServes()
			if e.settle(); len(e.responses) > 0 {
				t.Errorf("more than one answer: %+v", e.responses)
			}
		})
	}
}

func TestBadRequests(t *testing.T) {
	e := start(t, nil)
	e.open("a.ex", "x = 1\n")
	with := func(name string, value any) object {
		params := e.at("a.ex", 0)
		params[name] = value
		return params
	}
	e.refused(methodNotFound, "textDocument/nothing", object{})
	e.refused(methodNotFound, "$/nothing", nil)
	e.refused(internalError, "test/panic", nil)
	for _, params := range []any{
		nil, "text", []int{1}, object{}, e.document("a.ex"),
		with("position", "here"),
		with("position", object{"line": -1, "character": 0}),
		with("position", object{"line": 2, "character": 0}),
		with("textDocument", object{"uri": 7}),
		with("textDocument", object{}),
		with("textDocument", object{"uri": e.uri("unknown.ex")}),
	} {
		e.refused(badParams, "textDocument/hover", params)
		e.refused(badParams, "textDocument/completion", params)
	}
	e.call("textDocument/hover", with("position", object{"line": 0, "character": 1 << 30}), nil)
	e.stillServes()
}

func TestBadNotificationsChangeNothing(t *testing.T) {
	e := start(t, nil)
	e.open("a.ex", "x = 1\n")
	change := func(name string, changes ...object) {
		e.notify("textDocument/didChange", object{"textDocument": object{"uri": e.uri(name), "version": 9}, "contentChanges": changes})
	}
	lines := func(start, end int) object {
		return object{"range": object{"start": object{"line": start}, "end": object{"line": end}}, "text": "("}
	}
	change("closed.ex", lines(0, 0))
	e.heard("window/logMessage", "closed.ex is not open")
	change("a.ex", lines(0, 0), lines(50, 50))
	e.heard("window/logMessage", "past the end")
	change("a.ex", lines(1, 0))
	e.heard("window/logMessage", "ends before it starts")
	change("a.ex", object{})
	e.heard("window/logMessage", "has no text")
	e.notify("textDocument/didOpen", "text")
	e.notify("$/nothing", nil)
	e.notify("$/cancelRequest", object{"id": []int{}})
	e.notify("test/panic", nil)
	e.send(object{"id": 12345, "result": nil})

	if got := e.diagnostics("a.ex"); *got.Version != 1 || len(got.Diagnostics) > 0 {
		t.Errorf("got %+v", got)
	}
	e.stillServes()
}

func TestCancellation(t *testing.T) {
	e := start(t, nil)
	for _, id := range []any{1000, "text"} {
		e.send(object{"id": id, "method": "test/wait"})
		e.stillServes()
		e.notify("$/cancelRequest", object{"id": id})
	}
	for _, id := range []any{1000, `"text"`} {
		if m := e.response(id); m.Error == nil || m.Error.Code != requestCancelled {
			t.Errorf("got %+v", m.Error)
		}
	}
}

// FuzzFraming checks that whatever comes first, a good message after it is read.
func FuzzFraming(f *testing.F) {
	for _, seed := range []string{"", "\r\n", frame("{}"), frame("{"), "Content-Length: 5\r\n", "content-length:x\n\n", "Content-Length: 99999999999999999999\r\n\r\n", "A: b\r\n\r\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, junk []byte) {
		const good = `{"jsonrpc":"2.0","method":"test/last"}`
		var out bytes.Buffer
		// A length that is allowed, and longer than the junk, rightly swallows what follows.
		swallows := false
		for line := range bytes.Lines(append(bytes.Clone(junk), '\n')) {
			swallows = swallows || lengthHeader.Match(line)
		}
		s := newStream(strings.NewReader(string(junk)+"\n\n"+frame(good)), &out, func() {})
		found := false
		for {
			m, _, err := s.Read(t.Context())
			if err != nil {
				break
			}
			s.unanswered.Store(0)
			n, ok := m.(*jsonrpc2.Notification)
			found = ok && n.Method() == "test/last"
		}
		if !found && !swallows {
			t.Errorf("the message after %q was lost", junk)
		}
		if out.Len() > 200*(len(junk)+1) {
			t.Errorf("%d bytes of errors for %d of input", out.Len(), len(junk))
		}
	})
}
