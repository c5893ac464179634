package analysis

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

// The search for uses does not follow a test's context, and inference does.
const keyThroughContext = `defmodule Cart do
  defstruct total: 0
end
defmodule CartTest do
  use ExUnit.Case
  setup do
    %{cart: %Cart{total: 1}, order: %{total: 2}}
  end
  test "sum", %{cart: cart, order: order} do
    assert cart.total + order.total + cart.total == 4
  end
end
`

func TestRenameTakesInUsesThatOnlyInferenceFinds(t *testing.T) {
	s, path := declaring(t, keyThroughContext)
	r, err := s.Rename(t.Context(), path, strings.Index(keyThroughContext, "total"), "amount_due")
	must(t, err)
	want := strings.NewReplacer("{total: 1", "{amount_due: 1", "cart.total", "cart.amount_due", "total: 0", "amount_due: 0").Replace(keyThroughContext)
	if got, _ := s.withEdits(r.Edits).Text(path); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestRenameThatWouldAddAFindingIsRefused(t *testing.T) {
	s, path := declaring(t, keyThroughContext)
	_, err := s.Rename(t.Context(), path, strings.Index(keyThroughContext, "total"), "amount due")
	if err == nil || !strings.Contains(err.Error(), "a use would be left behind") {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestAnOldFindingHidesNoMissedUseOnItsLine(t *testing.T) {
	text := strings.Replace(keyThroughContext, "== 4", "== if(cart, do: %{a: 1}.b, else: 4)", 1)
	s, path := declaring(t, text)
	r, err := s.Rename(t.Context(), path, strings.Index(text, "total"), "amount_due")
	must(t, err)
	if got, _ := s.withEdits(r.Edits).Text(path); strings.Contains(got, "cart.total") {
		t.Errorf("a use is left in\n%s", got)
	}
}

func TestRenameReachesExcludedFiles(t *testing.T) {
	const cart = "defmodule Cart do\n  def total, do: 0\nend\n"
	dir := testfiles.Write(t, testfiles.Tree{"rowls.toml": `exclude = ["*.exs"]`, "cart.ex": cart, "run.exs": "Cart.total()\n"})
	r, err := openDirs(t, dir).Snapshot().Rename(t.Context(), filepath.Join(dir, "cart.ex"), strings.Index(cart, "total"), "sum")
	must(t, err)
	if len(r.Edits[filepath.Join(dir, "run.exs")]) != 1 {
		t.Errorf("got %v", r.Edits)
	}
}
