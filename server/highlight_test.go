package server

import (
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

func TestHighlights(t *testing.T) {
	e := start(t, signupProject)
	for at, want := range map[string]string{"email,": "4:10 read, 4:26 write", "user |": "3:4 write, 4:5 read, 4:19 read"} {
		var highlights []protocol.DocumentHighlight
		e.call("textDocument/documentHighlight", e.open("lib/signup.ex", signupAt(at)), &highlights)
		var got []string
		for _, h := range highlights {
			got = append(got, fmt.Sprintf("%d:%d %s", h.Range.Start.Line, h.Range.Start.Character, []string{2: "read", 3: "write"}[h.Kind]))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("at %s: got %v, want %s", at, got, want)
		}
	}
}
