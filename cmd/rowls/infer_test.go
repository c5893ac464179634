package main

import (
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestInferWrite(t *testing.T) {
	const source = "defmodule A do\r\n\t@doc \"Marks.\"\r\n\tdef touch(m), do: Map.put(m, :at, 0)\r\nend"
	enter(t, testfiles.Tree{"a.ex": source})
	if _, stdout, _ := rowls(t, "infer"); !strings.HasPrefix(stdout, "a.ex:3: A.touch/1\n  $ ") || contents(t, "a.ex") != source {
		t.Errorf("got %q", stdout)
	}
	rowls(t, "infer", "--write")
	first := contents(t, "a.ex")
	lines := strings.Split(first, "\r\n")
	if len(lines) != 5 || !strings.HasPrefix(lines[2], "\t# $ ") || strings.Replace(first, lines[2]+"\r\n", "", 1) != source {
		t.Errorf("got %q", first)
	}
	if _, _, stderr := rowls(t, "infer", "--write"); contents(t, "a.ex") != first || !strings.HasPrefix(stderr, "Inserted 0 ") {
		t.Errorf("the second run changed something: %s", stderr)
	}
}
