package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

const annotated = "defmodule A do\n  @moduledoc \"\"\"\n  $ mix test\n  \"\"\"\n  $ integer() ->\n      integer()\n  def f(a), do: a\n  def line, do: __ENV__.line\nend\n"

func TestEraseKeepsAllButTheAnnotations(t *testing.T) {
	enter(t, testfiles.Tree{"real/a.ex": "\uFEFF" + strings.ReplaceAll(annotated, "\n", "\r\n"), "a.ex": "-> real/a.ex"})
	must(t, os.Chmod("a.ex", 0o751))
	_, printed, _ := rowls(t, "erase", "a.ex")
	if status, _, stderr := rowls(t, "erase", "--write", "a.ex"); status != 0 {
		t.Fatal(stderr)
	}
	got := contents(t, "real/a.ex")
	if got != "\uFEFF"+printed || !strings.Contains(got, "\r\n  $ mix test\r\n") || !strings.Contains(got, "\r\n  # $ integer() ->\r\n") {
		t.Errorf("got %q", got)
	}
	if info, err := os.Stat("real/a.ex"); err != nil || info.Mode().Perm() != 0o751 {
		t.Errorf("the mode changed: %v, %v", info, err)
	}
}

func TestErasedFilesRunUnderElixir(t *testing.T) {
	if _, err := exec.LookPath("elixir"); err != nil {
		t.Skip("elixir is not installed")
	}
	enter(t, testfiles.Tree{"a.exs": annotated + "IO.write(A.line())\n"})
	rowls(t, "erase", "--write", ".")
	if out, err := exec.Command("elixir", "a.exs").Output(); err != nil || string(out) != "8" {
		t.Errorf("got %q, %v", out, err)
	}
}
