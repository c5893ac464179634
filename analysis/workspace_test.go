package analysis

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

const (
	userSource   = "defmodule User do\n  def new, do: %{name: 1}\nend\n"
	readerSource = "defmodule Reader do\n  def age, do: User.new().age\nend\n"
	agedSource   = "defmodule User do\n  def new, do: %{age: 1}\nend\n"
)

func TestRestOfProjectIsReadAndNotReported(t *testing.T) {
	faulty := userSource + "%{}.unreported\n"
	for _, layout := range []struct{ name, user, reader string }{
		{"lib", "lib/user.ex", "lib/reader.ex"},
		{"deps", "deps/users/lib/anything.ex", "lib/reader.ex"},
		{"umbrella", "apps/a/lib/user.ex", "apps/b/lib/reader.ex"},
	} {
		t.Run(layout.name, func(t *testing.T) {
			dir := testfiles.Write(t, testfiles.Tree{
				"mix.exs": "", "apps/a/mix.exs": "", "apps/b/mix.exs": "", layout.user: faulty, layout.reader: readerSource,
			})
			wantFindings(t, openDirs(t, filepath.Join(dir, layout.reader)), "reader.ex:2 missing-key")
		})
	}
}

func TestLoneScriptIsCheckedAlone(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{"user.ex": userSource, "reader.exs": readerSource})
	wantFindings(t, openDirs(t, filepath.Join(dir, "reader.exs")))
	wantFindings(t, openDirs(t, dir), "reader.exs:2 missing-key")
}

func TestBuffersOverrideTheDisk(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{"user.ex": userSource, "reader.ex": readerSource})
	w := openDirs(t, dir)
	before := w.Snapshot()
	w.SetText(filepath.Join(dir, "user.ex"), agedSource)
	wantFindings(t, w)
	if len(allFindings(t, before)) != 1 {
		t.Error("an earlier snapshot changed")
	}
	w.SetText("untitled:1", "User.new().name\n")
	wantFindings(t, w, "untitled:1:1 missing-key")
	w.ClearText("untitled:1")
	w.ClearText(filepath.Join(dir, "user.ex"))
	wantFindings(t, w, "reader.ex:2 missing-key")
}

func TestOpenFileIsAnsweredBeforeLoad(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{"mix.exs": "", "lib/user.ex": userSource, "lib/other.ex": "%{}.a\n"})
	w := unloaded(t, dir)
	w.SetText(filepath.Join(dir, "lib/reader.ex"), readerSource)
	wantFindings(t, w, "reader.ex:2 missing-key")
	must(t, w.Load(t.Context(), nil))
	wantFindings(t, w, "other.ex:1 missing-key", "reader.ex:2 missing-key")
}

func TestChangesOnDisk(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{"mix.exs": "", "lib/reader.ex": readerSource})
	w := openDirs(t, dir)
	change := func(name string, files testfiles.Tree, want ...string) {
		t.Helper()
		if files == nil {
			must(t, os.RemoveAll(filepath.Join(dir, name)))
		}
		testfiles.Add(t, dir, files)
		must(t, w.Changed(filepath.Join(dir, name)))
		wantFindings(t, w, want...)
	}
	const finding = "reader.ex:2 missing-key"
	wantFindings(t, w)
	change("lib/new", testfiles.Tree{"lib/new/user.ex": userSource}, finding)
	change("lib/new/user.ex", testfiles.Tree{"lib/new/user.ex": agedSource})
	change("lib", testfiles.Tree{"lib/new/user.ex": userSource}, finding)
	change("rowls.toml", testfiles.Tree{"rowls.toml": `severity.missing-key = "off"`})
	change("rowls.toml", nil, finding)
	change(".gitignore", testfiles.Tree{".gitignore": "new/"})
	change(".gitignore", nil, finding)
	change("lib/new", nil)
	change("deps/u/lib/user.ex", testfiles.Tree{"deps/u/lib/user.ex": userSource}, finding)
	change("deps/u/lib/user.ex", testfiles.Tree{"deps/u/lib/user.ex": agedSource})
}

func TestEachRootHasItsSettings(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"a/rowls.toml": "exclude = [\"gen/\"]\n[severity]\nalways-nil = \"error\"",
		"a/a.ex":       "User.new()[:b]\n", "a/gen/user.ex": userSource + "%{}.a\n", "b/b.ex": "%{a: 1}[:b]\n",
	})
	found := allFindings(t, openDirs(t, filepath.Join(dir, "a"), filepath.Join(dir, "b")).Snapshot())
	if len(found) != 2 || found[0].Severity != SeverityError || found[1].Severity != SeverityWarning {
		t.Errorf("got %+v", found)
	}
}

func TestIgnoreComments(t *testing.T) {
	w := unloaded(t)
	w.SetText("a.ex", `defmodule A do
  def a, do: %{}.a # rowls:ignore missing-key
  # rowls:ignore missing-key
  def b, do: %{}.a
  def c, do: %{}.a
  def d, do: %{}.a # rowls:ignore always-nil
end
`)
	wantFindings(t, w, "a.ex:5 missing-key", "a.ex:6 missing-key")
}

func TestMarkAndLineEndsChangeNoPosition(t *testing.T) {
	const source = "{\"é😀\", %{a: 1}.b}\n%{a: 1}.c\n"
	for _, text := range []string{source, "\uFEFF" + source, strings.ReplaceAll(source, "\n", "\r\n"), strings.TrimSpace(source)} {
		var got [][4]int
		for _, d := range allFindings(t, openDirs(t, testfiles.Write(t, testfiles.Tree{"é b.exs": text})).Snapshot()) {
			got = append(got, [4]int{d.Start.Line, d.Start.Column, d.End.Line, d.End.Column})
		}
		if want := [][4]int{{1, 16, 1, 17}, {2, 9, 2, 10}}; !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestBadFilesAreNamedAndTheRestChecked(t *testing.T) {
	w := openDirs(t, testfiles.Write(t, testfiles.Tree{
		"good.ex": "%{}.a\n", "latin.ex": "1\n# caf\xe9\n", "loop.ex": "-> loop.ex",
		"priv/templates/schema.ex": "defmodule <%= @name %> do\nend\n",
	}))
	wantFindings(t, w, "good.ex:1 missing-key", "latin.ex:2 syntax")
	if faults := w.Faults(); len(faults) != 1 || !strings.Contains(faults[0].Error(), "loop.ex") {
		t.Errorf("got %v", faults)
	}
}

func TestCancelledLoadCanBeRepeated(t *testing.T) {
	w := unloaded(t, testfiles.Write(t, testfiles.Tree{"user.ex": userSource, "reader.ex": readerSource}))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := w.Load(ctx, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	var steps []int
	must(t, w.Load(t.Context(), func(done, total int) { steps = append(steps, done, total) }))
	if !slices.Equal(steps, []int{1, 2, 2, 2}) {
		t.Errorf("progress was %v", steps)
	}
	wantFindings(t, w, "reader.ex:2 missing-key")
}

func TestStrayKeyNeedsTheWholeProject(t *testing.T) {
	const reader = "defmodule Reader do\n  def run(m), do: read(Map.merge(m, %{email: 1}))\n  def read(m), do: m.emial\nend\n"
	dir := testfiles.Write(t, testfiles.Tree{"mix.exs": "", "lib/other.ex": "%{emial: 1}\n"})
	w := unloaded(t, dir)
	w.SetText(filepath.Join(dir, "lib/reader.ex"), reader)
	wantFindings(t, w)
	must(t, w.Load(t.Context(), nil))
	wantFindings(t, w)
	w.SetText(filepath.Join(dir, "lib/other.ex"), "%{}\n")
	wantFindings(t, w, "reader.ex:3 missing-key")
	w.ClearText(filepath.Join(dir, "lib/other.ex"))
	wantFindings(t, w)
}

func TestSignaturesDoNotDependOnTheDirectory(t *testing.T) {
	const source = "defmodule Head do\n  def call(%{method: \"HEAD\"} = conn), do: %{conn | method: \"GET\"}\n  def call(conn), do: conn\nend\n"
	seen := map[string]bool{}
	for range 12 {
		s := openDirs(t, testfiles.Write(t, testfiles.Tree{"head.ex": source})).Snapshot()
		shown, err := s.TypeAt(t.Context(), s.Paths()[0], strings.Index(source, "call"))
		must(t, err)
		seen[shown] = true
	}
	if len(seen) != 1 || seen[""] {
		t.Errorf("got %v", seen)
	}
}

func TestWhatFailsOnlyWhenAStreamIsRunIsAWarning(t *testing.T) {
	for body, want := range map[string]Severity{
		"Stream.map(1, & &1)": SeverityWarning, "lazily(1)": SeverityWarning,
		"Stream.run(1)": SeverityError, "Enum.find(1, & &1)": SeverityError, "Enum.map([1 | 2], & &1)": SeverityError,
	} {
		root := testfiles.Write(t, testfiles.Tree{"a.ex": "defmodule A do\n  def lazily(items), do: Stream.uniq(items)\n  def f, do: " + body + "\nend\n"})
		if found := allFindings(t, openDirs(t, root).Snapshot()); len(found) != 1 || found[0].Severity != want {
			t.Errorf("%s: got %+v, want one %s", body, found, want)
		}
	}
}
