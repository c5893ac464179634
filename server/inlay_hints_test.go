package server

import (
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

var hinted = inModule("A",
	"def new, do: %{a: :one}",
	"$ -> term()",
	"def declared do",
	"  made = new()",
	"  made = Map.put(made, :a, :one)",
	"  written = %{b: 1}",
	"  number = 1",
	"  {made, written, number}",
	"end",
	"def unknown(x), do: Elsewhere.f(x)")

// hints returns the lines of a.ex that have hints, with each hint in «».
func (e *editor) hints() string {
	e.t.Helper()
	params := e.document("a.ex")
	params["range"] = protocol.Range{End: protocol.Position{Line: 1000}}
	var hints []struct {
		Position protocol.Position
		Label    string
	}
	e.call("textDocument/inlayHint", params, &hints)
	var edits []textEdit
	for _, hint := range hints {
		edits = append(edits, textEdit{protocol.Range{Start: hint.Position, End: hint.Position}, "«" + hint.Label + "»"})
	}
	var lines []string
	for line := range strings.Lines(applyEdits(e.texts["a.ex"], edits)) {
		if strings.Contains(line, "«") {
			lines = append(lines, strings.TrimSpace(line))
		}
	}
	return strings.Join(lines, "\n")
}

func TestInlayHintsFollowTheSettings(t *testing.T) {
	const (
		signature = "def new, do: %{a: :one}«$ -> %{a: :one}»"
		binding   = "made«:: %{a: :one}» = new()"
	)
	e := connect(t, t.TempDir())
	e.initialize(modernClient, object{"initializationOptions": object{"inlayHints": object{"signatures": false}}})
	e.open("a.ex", hinted)
	for _, step := range []struct {
		settings object
		want     string
	}{
		{object{}, binding},
		{object{"signatures": true}, signature + "\n" + binding},
		{object{"signatures": true, "bindings": false}, signature},
		{object{"maxLength": 8}, "made«:: %{a}» = new()"},
		{object{"maxLength": 6}, "made«:: %{…» = new()"},
		{object{"maxLength": "short", "bindings": false}, ""},
	} {
		e.notify("workspace/didChangeConfiguration", object{"settings": object{"rowls": object{"inlayHints": step.settings}}})
		if got := e.hints(); got != step.want {
			t.Errorf("with %v got:\n%s", step.settings, got)
		}
	}
	e.heard("window/showMessage", "cannot be a string")
	e.heard("workspace/inlayHint/refresh", "")
}
