package analysis

import (
	"strings"
	"testing"
)

func TestOptionsAreShownAsKeywords(t *testing.T) {
	for _, call := range []string{"get(options, :a)", "get(options, :a, 1)", "fetch(options, :a)", "fetch!(options, :a)"} {
		w := unloaded(t)
		w.SetText("case.ex", "defmodule A do\n  def f(options), do: Keyword."+call+"\nend\n")
		annotateAll(t, w)
		if text, _ := w.Snapshot().Text(w.Snapshot().Paths()[0]); !strings.Contains(text, "$ keyword(") {
			t.Errorf("the parameter is no keyword list in\n%s", text)
		}
	}
}
