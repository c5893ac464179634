package lower

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// lowered lowers a text that must have no problem.
func lowered(t *testing.T, text string) *ir.File {
	t.Helper()
	file := Source("test.ex", text)
	if len(file.Problems) > 0 {
		t.Fatalf("%s\nhas problems: %v", text, file.Problems)
	}
	checkInvariants(t, file)
	return file
}

func moduleOf(t *testing.T, body string) *ir.Module {
	t.Helper()
	return lowered(t, "defmodule M do\n"+body+"\nend").Modules[0]
}

func funcNamed(t *testing.T, m *ir.Module, name string) *ir.Func {
	t.Helper()
	for _, f := range m.Funcs {
		if f.Name == name {
			return f
		}
	}
	t.Fatalf("%s has no function %s", m.Name, name)
	return nil
}

func expectEqual(t *testing.T, source, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s\n got: %s\nwant: %s", source, got, want)
	}
}

// expectBodies takes lines of `source ==> ir`. Each source is the body of `f(a)`, after the preamble.
func expectBodies(t *testing.T, preamble, table string) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(table)) {
		source, want, _ := strings.Cut(strings.TrimSpace(line), " ==> ")
		got, _ := printFunc(funcNamed(t, moduleOf(t, preamble+"\ndef f(a) do\n"+source+"\nend"), "f"))
		expectEqual(t, source, strings.TrimPrefix(got, "a@0 -> "), want)
	}
}

// outline shows the functions of a module, one on a line.
func outline(m *ir.Module) string {
	var lines []string
	for _, f := range m.Funcs {
		clauses, _ := printFunc(f)
		marks := ""
		if f.Broken {
			marks = " broken"
		} else if f.Partial {
			marks = " partial"
		}
		lines = append(lines, strings.TrimSpace(fmt.Sprintf("%s/%d%s: %s", f.Name, f.Arity, marks, clauses)))
	}
	return strings.Join(lines, "\n")
}

func expectOutline(t *testing.T, body string, want ...string) *ir.Module {
	t.Helper()
	m := moduleOf(t, body)
	expectEqual(t, body, outline(m), strings.Join(want, "\n"))
	return m
}

func sample(t testing.TB) string {
	text, err := os.ReadFile("testdata/sample.ex")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
