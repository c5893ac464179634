package analysis

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/engine"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/internal/testfiles"
)

// tillProject has what is remembered in finer grain than a function: long functions of many
// clauses, a state, typespecs, and a struct that lacks Access.
func tillProject() testfiles.Tree {
	var clauses strings.Builder
	for i := range 6 {
		fmt.Fprintf(&clauses, `
  def handle_call({:add, %[1]d, item}, _from, state) when is_map(item) do
    line = %%{sku: item.sku, cents: Enum.sum(Enum.map(state.lines, fn line -> line.cents end))}
    {:reply, {total(state), %%Order{}.buyer.name, fn x -> {x, line} end}, %%{state | lines: [line | state.lines]}}
  end

  def handle_call({:name, %[1]d, %%Order{} = order}, from, state) do
    Order.each(order, fn buyer -> buyer.name end)
    {:reply, {from, order.buyer.name, order[:id], Order.label(order), walk(state.lines, %%{n: %[1]d}).n}, state}
  end
`, i)
	}
	return testfiles.Tree{
		"mix.exs": "",
		"lib/order.ex": `defmodule Order do
  @type buyer :: %{name: binary(), city: binary()}
  @type t :: %Order{buyer: buyer(), id: integer()}
  defstruct [:buyer, :id]

  @spec label(t()) :: binary()
  def label(order), do: order.buyer.city

  def each(order, fun), do: fun.(order.buyer)
end
`,
		"lib/till.ex": `defmodule Till do
  use GenServer

  def start_link(name), do: GenServer.start_link(__MODULE__, %{name: name})
  def init(options), do: {:ok, %{name: options.name, lines: [], total: 0}}
` + clauses.String() + `
  defp total(state), do: state.total

  defp walk([], acc), do: acc
` + strings.Repeat("  defp walk([%{sku: sku} = line | rest], acc) when sku != nil, do: walk(rest, %{acc | n: {acc.n, line.cents, [1, 2, 3, 4, 5, 6]}})\n", 5) + "end\n",
	}
}

func TestHistoryChangesNoAnswer(t *testing.T) {
	root := testfiles.Write(t, tillProject())
	compareWithFreshChecks(t, openDirs(t, root), 120)
}

// TestHistoryOfSampledFiles does the same on the project at $ROWLS_PROJECT.
func TestHistoryOfSampledFiles(t *testing.T) {
	_, root, count := sampledProject(t, 200)
	compareWithFreshChecks(t, openDirs(t, root), count)
}

// compareWithFreshChecks edits the longest files at random. After each edit, types and findings must
// be those of a check that remembers nothing.
func compareWithFreshChecks(t *testing.T, w *Workspace, steps int) {
	random, saved := rand.New(rand.NewPCG(1, 1)), w.Snapshot()
	paths := slices.SortedStableFunc(slices.Values(saved.Paths()), func(a, b string) int { return len(saved.file(b).Text) - len(saved.file(a).Text) })
	paths = slices.DeleteFunc(paths, func(path string) bool { return !strings.HasSuffix(path, ".ex") })
	paths = paths[:min(len(paths), 3)]
	seen := map[string]bool{}
	for range steps {
		path := paths[random.IntN(len(paths))]
		text := w.Snapshot().file(path).Text
		if random.IntN(2) == 0 {
			text = saved.file(path).Text
		}
		text, at := mistyped(random, text)
		w.SetText(path, text)
		edited := w.Snapshot()
		forgetful := *edited.setting
		forgetful.cache = engine.NewCache()
		fresh := newSnapshot(edited.index, &forgetful).withFiles(lower.Source(path, text))

		// A type is asked for before the findings on one side, and after them on the other.
		gotTypes, got := typesAfter(t, edited, path, at), findingsText(t, edited, paths)
		want, wantTypes := findingsText(t, fresh, paths), typesAfter(t, fresh, path, at)
		if got != want || gotTypes != wantTypes {
			t.Fatalf("after an edit of %s at %d:\n%s%s\nand afresh:\n%s%s\n%s", path, at, got, gotTypes, want, wantTypes, text[:min(len(text), 8000)])
		}
		seen[got] = true
	}
	if len(seen) < steps/10 {
		t.Errorf("%d edits gave only %d sets of findings to compare", steps, len(seen))
	}
}

var lowerCaseWord = regexp.MustCompile(`\b[a-z]\w+`)

// mistyped makes one change to a text, and says where.
func mistyped(random *rand.Rand, text string) (string, int) {
	words := lowerCaseWord.FindAllStringIndex(text, -1)
	word, other := words[random.IntN(len(words))], words[random.IntN(len(words))]
	before, own, after := text[:word[0]], text[word[0]:word[1]], text[word[1]:]
	return before + []string{
		own + "x", own + "(", own + ".name", "{%{sku: 1}, abs(1), " + own + "}", text[other[0]:other[1]], own + "[:sku]",
	}[random.IntN(6)] + after, word[0]
}

func findingsText(t *testing.T, s *Snapshot, paths []string) string {
	found, err := s.Diagnostics(t.Context(), paths, nil)
	must(t, err)
	var text strings.Builder
	for _, d := range found {
		fmt.Fprintln(&text, d.Place, d.Severity, d.Message, d.Notes, d.Related)
	}
	return text.String()
}

// typesAfter returns the types at a few of the words that follow an offset.
func typesAfter(t *testing.T, s *Snapshot, path string, offset int) string {
	var text strings.Builder
	for i, word := range lowerCaseWord.FindAllStringIndex(s.file(path).Text[offset:], 200) {
		if i < 3 || i%40 == 0 {
			shown, err := s.TypeAt(t.Context(), path, offset+word[0])
			must(t, err)
			fmt.Fprintln(&text, shown)
		}
	}
	return text.String()
}
