package server

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func (e *editor) format(text string) string {
	e.t.Helper()
	var edits []textEdit
	e.call("textDocument/formatting", e.open("lib/a.ex", text), &edits)
	return applyEdits(text, edits)
}

func (e *editor) enableFormatting() {
	e.notify("workspace/didChangeConfiguration", object{"settings": object{"rowls": object{"format": object{"enable": true}}}})
}

func TestFormatting(t *testing.T) {
	if _, err := exec.LookPath("mix"); err != nil {
		t.Skip("mix is not installed")
	}
	const (
		messy = "defmodule A do\n$ type t() = %{a:   atom(),\n   b: atom()}  # kept\n    # $ t() -> t()\ndef f( x ),   do: x\n\n\n      $ -> nil\n  def g do\nroute  1\nend\nend\n"
		tidy  = "defmodule A do\n  $ type t() = %{a:   atom(),\n     b: atom()}  # kept\n  # $ t() -> t()\n  def f(x), do: x\n\n  $ -> nil\n  def g do\n    route 1\n  end\nend\n"
	)
	e := start(t, map[string]string{".formatter.exs": `File.touch!("ran"); IO.puts("noise"); [locals_without_parens: [route: 1]]`})
	if got := e.format(messy); got != messy {
		t.Errorf("formatted without being turned on:\n%s", got)
	}
	if _, err := os.Stat(filepath.Join(e.root, "ran")); err == nil {
		t.Error("the project's code ran without being turned on")
	}

	e.enableFormatting()
	crlf := strings.NewReplacer("\n", "\r\n").Replace
	for text, want := range map[string]string{messy: tidy, crlf(messy): crlf(tidy)} {
		if got := e.format(text); got != want {
			t.Errorf("got %q", got)
		}
	}
	wantParts(t, e.refused(failedRequest, "textDocument/formatting", e.open("lib/a.ex", "x = 1\nfoo(")), "mix format failed", " a.ex:2:5: missing terminator: )")
}

func TestAFailureToFormatGivesItsReason(t *testing.T) {
	for output, want := range map[string]string{
		"noise\n** (SyntaxError) a.ex:1:2: bad token\n    |\n":                   "failed: ** (SyntaxError) a.ex:1:2: bad token",
		"** (SyntaxError) found on a.ex:1:2:\r\n    error: bad token\r\n    │\n": "failed: ** (SyntaxError) found on a.ex:1:2: bad token",
		"** (Mix) one\rtwo":   "failed: ** (Mix) one",
		"** (Mix) no plugin:": "failed: ** (Mix) no plugin:",
		"":                    "failed: exit status 1",
	} {
		bin := t.TempDir()
		if err := os.WriteFile(filepath.Join(bin, "mix"), []byte("#!/bin/sh\nprintf %s '"+output+"'\nexit 1\n"), 0o700); err != nil {
			t.Fatal(err)
		}
		t.Setenv("PATH", bin)
		e := start(t, nil)
		e.enableFormatting()
		if got := e.refused(failedRequest, "textDocument/formatting", e.open("a.ex", "x")); !strings.HasSuffix(got, want) {
			t.Errorf("for %q got %q, want %q", output, got, want)
		}
	}
}

func TestARefusedFileIsNotFormatted(t *testing.T) {
	e := start(t, nil)
	e.enableFormatting()
	wantParts(t, e.refused(failedRequest, "textDocument/formatting", e.open("a.ex", "0\x000\x000")), "cannot be read")
}

func TestFormattingWithoutMix(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	e := start(t, nil)
	e.enableFormatting()
	wantParts(t, e.refused(failedRequest, "textDocument/formatting", e.open("a.ex", "x")), "not on the PATH")
}
