package analysis

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// annotateAll applies Annotate to a workspace, and requires that it adds no finding and that a
// second run inserts nothing.
func annotateAll(t *testing.T, w *Workspace) *Annotated {
	t.Helper()
	codes := func() (codes []string) {
		for _, d := range allFindings(t, w.Snapshot()) {
			codes = append(codes, d.Code)
		}
		return codes
	}
	before := codes()
	outcome, err := w.Snapshot().Annotate(t.Context(), w.Snapshot().Paths())
	must(t, err)
	for path, text := range outcome.Texts {
		w.SetText(path, text)
	}
	for _, code := range codes() {
		if i := slices.Index(before, code); i >= 0 {
			before = slices.Delete(before, i, i+1)
		} else {
			t.Errorf("a new %s in %v", code, outcome.Texts)
		}
	}
	again, err := w.Snapshot().Annotate(t.Context(), w.Snapshot().Paths())
	must(t, err)
	if again.Inserted > 0 {
		t.Errorf("a second run inserted %d", again.Inserted)
	}
	return outcome
}

func TestAnnotateAddsNoFindingToAnyCase(t *testing.T) {
	cases, err := filepath.Glob("testdata/*/*.ex")
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases", err)
	}
	for _, path := range cases {
		t.Run(strings.TrimPrefix(filepath.ToSlash(path), "testdata/"), func(t *testing.T) {
			t.Parallel()
			text, err := ReadSource(path)
			must(t, err)
			w := unloaded(t)
			w.SetText("case.ex", text)
			annotateAll(t, w)
		})
	}
}

func TestAnnotateLeavesOutLongSignatures(t *testing.T) {
	var pairs []string
	for i := range 30 {
		pairs = append(pairs, fmt.Sprintf("a_rather_long_key_%d: %d", i, i))
	}
	w := unloaded(t)
	w.SetText("a.ex", "defmodule A do\n  def short, do: %{a: 1}\n  def long, do: %{"+strings.Join(pairs, ", ")+"}\nend\n")
	outcome := annotateAll(t, w)
	if left := outcome.LeftAlone; outcome.Inserted != 1 || len(left) != 1 || left[0].Function != "A.long/0" || !strings.Contains(left[0].LeftAlone, "lines") {
		t.Errorf("inserted %d and left %v", outcome.Inserted, left)
	}
}

func TestAnnotateSaysWhatItLeftAlone(t *testing.T) {
	w := unloaded(t)
	w.SetText("a.ex", `defmodule A do
  def good, do: %{a: 1}
  # rowls:ignore always-nil
  def ignored, do: {good()[:b]}
  def sometimes(flag), do: {if(flag, do: %{a: 1}, else: %{b: 2}).a}
  def nothing(a), do: Far.call(a)
  @doc false; def inline, do: 1
  $ integer( ->)
  def faulty, do: 1
end
`)
	outcome := annotateAll(t, w)
	var left []string
	for _, s := range outcome.LeftAlone {
		left = append(left, s.Function)
	}
	if want := []string{"A.sometimes/1", "A.inline/0", "A.faulty/0"}; outcome.Inserted != 2 || !slices.Equal(left, want) {
		t.Errorf("inserted %d and left %v in\n%s", outcome.Inserted, left, outcome.Texts["a.ex"])
	}
	if !strings.Contains(outcome.Texts["a.ex"], "always-nil\n  def ignored") {
		t.Error("a comment was parted from its line")
	}
}

func TestAnnotateWritesOptionsAsKeywords(t *testing.T) {
	for _, call := range []string{"get(options, :a)", "get(options, :a, 1)", "fetch(options, :a)", "fetch!(options, :a)"} {
		w := unloaded(t)
		w.SetText("case.ex", "defmodule A do\n  def f(options), do: Keyword."+call+"\nend\n")
		annotateAll(t, w)
		if text, _ := w.Snapshot().Text(w.Snapshot().Paths()[0]); !strings.Contains(text, "$ keyword(") {
			t.Errorf("the parameter is no keyword list in\n%s", text)
		}
	}
}
