package analysis

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Each line of a .txt file is a verdict and a statement. The .ex of the same name declares its types.
func TestSubtypeStatements(t *testing.T) {
	paths, _ := filepath.Glob("testdata/subtyping/*.txt")
	if len(paths) == 0 {
		t.Fatal("no statements")
	}
	for _, path := range paths {
		statements, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		declarations, _ := os.ReadFile(strings.TrimSuffix(path, ".txt") + ".ex")
		snapshot, file := declaring(t, string(declarations))
		for i, line := range strings.Split(string(statements), "\n") {
			if line == "" || line[0] == '#' {
				continue
			}
			want, statement, _ := strings.Cut(line, " ")
			holds, example, err := snapshot.Subtype(statement, file)
			if err != nil || fmt.Sprint(holds) != want || holds != (example == "") {
				t.Errorf("%s:%d: %s: got %v, %q, %v", path, i+1, line, holds, example, err)
			}
		}
	}
}

func TestSubtypeAnswers(t *testing.T) {
	snapshot, file := declaring(t, `
defmodule A do
  $ typep id() = 1..9
  $ type t() = :a
end
defmodule B do
  $ type name() = binary()
  $ type t() = :b
end`)
	for statement, want := range map[string]string{
		"integer() <: pos_integer() or neg_integer()": "false 0",
		"%{:a => 1} <: %{a: 1}":                       "false %{}",
		"{id(), name()} <: {1..8, binary()}":          `false {9, "other"}`,
		`"<:" <: binary()`:                            "true",
		"dynamic() <: integer()":                      "false :other",
		"1 <: dynamic()":                              "false 1",
		"t() <: atom()":                               "column 1: several modules declare `t()`",
		"B.t() <: :b":                                 "true",
		"1 <: integr()":                               "column 6: unknown type",
		"1 <: {":                                      "column 6:",
		"a <: a":                                      "column 1: the variable `a` is not declared",
		"1":                                           "expected a statement",
		"1 <: ":                                       "expected a type on each side",
	} {
		holds, example, err := snapshot.Subtype(statement, file)
		got := fmt.Sprint(holds, " ", example)
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%s: got %s, want %s", statement, got, want)
		}
	}
}

func TestSubtypeRefusesBrokenDeclarations(t *testing.T) {
	snapshot, file := declaring(t, "defmodule A do\n  $ type id() = integr()\nend")
	if _, _, err := snapshot.Subtype("id() <: term()", file); err == nil || !strings.Contains(err.Error(), "types.ex:2") {
		t.Errorf("got %v", err)
	}
}

// Eleven pigeons do not fit in ten holes, but every proof by cases is long.
func TestSubtypePastTheBudget(t *testing.T) {
	const pigeons = 11
	var fields, clashes []string
	for i := range pigeons {
		fields = append(fields, fmt.Sprintf("p%d: 1..%d", i, pigeons-1))
		for j := range i {
			for hole := 1; hole < pigeons; hole++ {
				clashes = append(clashes, fmt.Sprintf("%%{..., p%d: %d, p%d: %d}", i, hole, j, hole))
			}
		}
	}
	statement := "%{" + strings.Join(fields, ", ") + "} <: " + strings.Join(clashes, " or ")
	if _, _, err := NewWorkspace(Options{}).Snapshot().Subtype(statement, ""); err != errUndecided {
		t.Errorf("got %v", err)
	}
}
