package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

const (
	typo    = "defmodule A do\n  def f, do: %{email: 1}.emial\nend\n"
	warning = "defmodule B do\n  def f, do: %{a: 1}[:b]\nend\n"
)

var goodAndBadInputs = testfiles.Tree{
	"typo.ex": typo, "warn.ex": warning, "clean.exs": "é = %{key: 1}\r\n{é, é}\r\n", "notes.md": "", "wide.ex": "\xff\xfea\x00",
	"script": "#!/usr/bin/env elixir\n%{}.a\n", "types.ex": "defmodule T do\n  $ type id() = integer()\nend\n",
	"broken/gone.ex": "-> nowhere", "broken/typo.ex": typo, "loop/a.ex": "", "loop/up": "-> .",
	"wrong/rowls.toml": "\nfoo = 1", "empty/readme": "",
}

func TestStatusAndOutput(t *testing.T) {
	enter(t, goodAndBadInputs)
	for _, c := range []struct {
		args           string
		status         int
		stdout, stderr string
	}{
		{"check clean.exs", 0, "", "No problems in 1 file"},
		{"check clean.exs --format json", 0, "[]\n", ""},
		{"check typo.ex warn.ex", 1, "typo.ex:2:26", "1 error, 1 warning in 2 files"},
		{"check warn.ex", 0, "selection always nil", "1 warning"},
		{"check warn.ex --warnings-as-errors", 1, "warning[always-nil]", "1 warning"},
		{"check script", 1, "script:2:5", "1 error"},
		{"check wide.ex", 1, "UTF-16", "1 error"},
		{"check broken", 2, "broken/typo.ex:2", "broken/gone.ex: no such file"},
		{"check loop", 0, "", "loop/up: symbolic link loop"},
		{"check empty", 0, "", "no .ex or .exs file"},
		{"type clean.exs:2:5", 0, "%{key: ", ""},
		{"type typo.ex:3:4", 1, "", "nothing here has a type"},
		{"subtype 1<:integer()", 0, "true\n", ""},
		{"subtype -1<:integer()", 0, "true\n", ""},
		{"subtype integer()<:1", 1, "false", ""},
		{"subtype --with types.ex 1<:id()", 0, "true\n", ""},
		{"explain always-nil", 0, "# always-nil\n", ""},
		{"completion bash", 0, "complete ", ""},
		{"--version", 0, "rowls ", ""},
		{"--help", 0, "subtype", ""},
	} {
		status, stdout, stderr := rowls(t, strings.Fields(c.args)...)
		holds := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		if status != c.status || !holds(stdout, c.stdout) || !holds(stderr, c.stderr) {
			t.Errorf("rowls %s: status %d\n%s%s", c.args, status, stdout, stderr)
		}
	}
}

func TestMisuseIsOneLineAndStatusTwo(t *testing.T) {
	enter(t, goodAndBadInputs)
	for args, want := range map[string]string{
		"check missing.ex": "missing.ex: no such file", "check --fast": "--fast", "chek": `did you mean "check"`,
		"check --format xml": "github, json, sarif, text", "check notes.md": "notes.md", "check wrong": "wrong/rowls.toml:2: unknown setting",
		"type typo.ex": "FILE:LINE:COL", "type typo.ex:9:1": "3 lines", "type typo.ex:1:99": "14 characters", "type typo.ex:0:1": "start at 1",
		"type wide.ex:1:1": "UTF-16", "type empty:1:1": "empty", "explain nil": "always-nil", "explain": "always-nil", "erase": "PATH",
		"erase wide.ex": "UTF-16", "subtype 1<:id()": "id", "subtype 1": "<:", "subtype --with no.ex 1<:1": "no.ex", "lsp extra": "extra",
		"completion tcsh": "tcsh",
	} {
		status, stdout, stderr := rowls(t, strings.Fields(args)...)
		if status != 2 || stdout != "" || strings.Count(stderr, "\n") != 1 || !strings.Contains(stderr, want) {
			t.Errorf("rowls %s: status %d\n%s%s", args, status, stdout, stderr)
		}
	}
}

func TestJSONNamesFilesAsReached(t *testing.T) {
	enter(t, testfiles.Tree{"p/lib/a.ex": typo, "q/readme": ""})
	t.Chdir("q")
	_, stdout, _ := rowls(t, "check", "--format", "json", "../p")
	var got []jsonFinding
	must(t, json.Unmarshal([]byte(stdout), &got))
	if len(got) != 1 || got[0] != (jsonFinding{filepath.FromSlash("../p/lib/a.ex"), 2, 26, 2, 31, "error", "missing-key", got[0].Message}) {
		t.Errorf("got %+v", got)
	}
}
