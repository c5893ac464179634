package server

import (
	"strings"
	"testing"
	"unicode/utf8"

	"go.lsp.dev/protocol"
)

func TestPositionEncodings(t *testing.T) {
	const text = "m = %{a: 1}\r\n{\"é😀\", m.b}\r\n"
	for _, c := range []struct {
		offered, chosen string
		column          uint32
	}{
		{`[]`, "utf-16", 10},
		{`["utf-32", "utf-16"]`, "utf-16", 10},
		{`["utf-16", "utf-8"]`, "utf-8", 13},
	} {
		e := connect(t, t.TempDir())
		if got := e.initialize(`{"general": {"positionEncodings": `+c.offered+`}}`, nil)["positionEncoding"]; got != c.chosen {
			t.Errorf("offered %s, got %v", c.offered, got)
		}
		e.open("a.exs", text)
		e.wantCodes("a.exs", "missing-key")
		key := e.diagnostics("a.exs").Diagnostics[0].Range
		if key.Start != (protocol.Position{Line: 1, Character: c.column}) {
			t.Errorf("%s: the key is at %+v", c.chosen, key)
		}
		e.notify("textDocument/didChange", object{
			"textDocument":   object{"uri": e.uri("a.exs"), "version": 2},
			"contentChanges": []object{{"range": key, "text": "a"}},
		})
		e.wantCodes("a.exs")
	}
}

func TestByteOrderMarkIsCountedByTheClient(t *testing.T) {
	e := start(t, nil)
	text := byteOrderMark + "%{a: 1}.b\n%{a: 1}.c\n"
	e.open("a.exs", text)
	e.wantCodes("a.exs", "missing-key", "missing-key")
	for i, d := range e.diagnostics("a.exs").Diagnostics {
		if got := textIn(text, d.Range); got != "bc"[i:i+1] {
			t.Errorf("finding %d is on %q", i, got)
		}
	}
}

func TestChangesApplyInOrder(t *testing.T) {
	e := start(t, nil)
	e.open("a.exs", "")
	for _, r := range "m = %{é: 1, x: \"😀\"}\nm.ê\n" {
		e.edit("a.exs", len(e.texts["a.exs"]), len(e.texts["a.exs"]), string(r))
	}
	got := e.diagnostics("a.exs")
	if *got.Version != e.versions["a.exs"] || len(got.Diagnostics) != 1 || textIn(e.texts["a.exs"], got.Diagnostics[0].Range) != "ê" {
		t.Errorf("got %+v", got)
	}
	e.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": e.uri("a.exs"), "version": 99},
		"contentChanges": []object{{"text": "%{a: 1}.b"}, {"range": protocol.Range{Start: protocol.Position{Character: 8}, End: protocol.Position{Line: 1}}, "text": "a"}},
	})
	e.wantCodes("a.exs")
}

// FuzzEdits compares an edit with the editor's own arithmetic, and tries one at any position.
func FuzzEdits(f *testing.F) {
	f.Add("a😀b\r\né\n", "x\n", uint32(1), uint32(5), uint32(0), uint32(2))
	f.Add(byteOrderMark+"a\rb", "", uint32(0), uint32(3), uint32(9), uint32(1<<31))
	f.Fuzz(func(t *testing.T, text, inserted string, a, b, line, column uint32) {
		if !utf8.ValidString(text) || !utf8.ValidString(inserted) {
			return // JSON cannot carry it
		}
		for _, countBytes := range []bool{false, true} {
			m := newMapper(text, countBytes)
			anywhere := protocol.Range{Start: protocol.Position{Line: line, Character: column}, End: protocol.Position{Line: a, Character: b}}
			if next, err := m.edited(anywhere, inserted); err == nil && !utf8.ValidString(next.text) {
				t.Fatalf("%+v split a character of %q", anywhere, text)
			}
			if offset, err := m.offset(anywhere.Start); err == nil {
				if again, _ := m.offset(m.position(offset)); again != offset {
					t.Fatalf("offset %d of %q came back as %d", offset, text, again)
				}
			}
		}
		start := int(a) % (len(text) + 1)
		end := start + int(b)%(len(text)-start+1)
		if strings.Contains(text, "\r") || !utf8.ValidString(text[:start]) || !utf8.ValidString(text[end:]) {
			return
		}
		next, err := newMapper(text, false).edited(protocol.Range{Start: positionIn(text, start), End: positionIn(text, end)}, inserted)
		if want := text[:start] + inserted + text[end:]; err != nil || next.text != want {
			t.Fatalf("want %q, got %+v, %v", want, next, err)
		}
	})
}
