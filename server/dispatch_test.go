package server

import (
	"strings"
	"testing"
	"unicode/utf8"

	"go.lsp.dev/protocol"
)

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

// FuzzRequests asks every question at one place in any text.
func FuzzRequests(f *testing.F) {
	for _, text := range soakProject() {
		f.Add(text, uint(len(text)/2))
	}
	f.Add("# $ %{a: \"#{m[:", uint(14))
	f.Fuzz(func(t *testing.T, text string, at uint) {
		offset := int(at % uint(len(text)+1))
		if !utf8.ValidString(text[:offset]) || !utf8.ValidString(text) || strings.Contains(text, caret) {
			return
		}
		e := connect(t, "")
		e.initialize(modernClient, nil)
		e.open("untitled:a", text)
		params := e.at("untitled:a", offset)
		params["range"] = protocol.Range{Start: params["position"].(protocol.Position), End: protocol.Position{Line: 1 << 20}}
		for method := range requests {
			if !strings.HasPrefix(method, "test/") {
				if m := e.response(e.ask(method, params)); m.Error != nil && m.Error.Code == internalError {
					t.Errorf("%s: %s", method, m.Error.Message)
				}
			}
		}
	})
}
