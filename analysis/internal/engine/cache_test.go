package engine

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/infer"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// checkAgain checks files with what the cache remembers, and counts the functions that are inferred.
func checkAgain(t *testing.T, cache *Cache, files ...*ir.File) (findings []string, inferred int64) {
	t.Helper()
	before := cache.Inferred()
	findings = findingsOf(t, New(projectOf(files...), cache, Options{}), files...)
	return findings, cache.Inferred() - before
}

func TestAChangeReachesCallersInUntouchedFiles(t *testing.T) {
	middle, caller := module("B", "def get, do: A.new()"), module("C", "def run, do: B.get().id")
	cache := NewCache()
	for _, step := range []struct {
		body     string
		findings int
	}{{"def new, do: %{id: 1}", 0}, {"def new, do: %{no: 1}", 1}, {"def new, do: %{id: 2}", 0}, {"def old, do: 1", 1}} {
		files := []*ir.File{module("A", step.body), middle, caller}
		if got := findingsOf(t, New(projectOf(files...), cache, Options{}), files...); len(got) != step.findings {
			t.Errorf("%s: got %q, want %d findings", step.body, got, step.findings)
		}
	}
}

func TestAnEditTypesOnlyItsClauseOfALongFunction(t *testing.T) {
	cache := NewCache()
	signatureWith := func(first string) *infer.Signature {
		source := "def f(0, m), do: " + first + "\n"
		for i := 1; i <= 20; i++ {
			source += fmt.Sprintf("def f(%d, m), do: {m.id, %%{at: %d}, fn x -> x end}\n", i, i)
		}
		file := module("A", source+"def f(_, _), do: %{id: 1}.di")
		e := New(projectOf(file), cache, Options{})
		wantLines(t, findingsOf(t, e, file), "A.ex:23 this map has no key :di; did you mean :id? | A.ex:23 built here, in A.f/2")
		return e.nodeOf(file.Modules[0].Funcs[0]).Signature
	}
	before, after := signatureWith("{m}"), signatureWith("{m, abs(1), %{k: 2}}")
	for i := range before.Clauses {
		if same := before.Clauses[i].Result == after.Clauses[i].Result; same != (i > 0) {
			t.Errorf("clause %d was kept: %v", i, same)
		}
	}
}

func TestATypespecReachesOnlyTheFunctionsThatReadIt(t *testing.T) {
	cache, reader := NewCache(), module("B", "def city(%A{} = a), do: a.home.city\ndef id(%A{} = a), do: a.owner.id\ndef one, do: 1")
	for step, c := range []struct {
		key      string
		findings int
	}{{"city", 0}, {"citi", 1}, {"city", 0}} {
		findings, inferred := checkAgain(t, cache, reader, module("A", "defstruct [:home, :owner]\n@type t :: %A{home: %{"+c.key+": atom()}, owner: %{id: atom()}}"))
		if len(findings) != c.findings || step > 0 && inferred != 1 {
			t.Errorf("with %s, %d functions were inferred and gave %q", c.key, inferred, findings)
		}
	}
}

func TestASyntaxErrorReachesOnlyTheFunctionsThatAskWhatIsDefined(t *testing.T) {
	cache, reader := NewCache(), module("B", "def id, do: %A{}[:id]\ndef other, do: %A{}.id")
	for step, c := range []struct {
		rest     string
		findings int
	}{{"", 1}, {"def fet ]", 0}, {"", 1}} {
		e := New(projectOf(module("A", "  defstruct [:id]\n  "+c.rest), reader), cache, Options{})
		findings := findingsOf(t, e, reader)
		if again := e.nodeOf(reader.Modules[0].Funcs[1]).inferredBy == e.id; len(findings) != c.findings || again != (step == 0) {
			t.Errorf("with %q, got %q, and other/0 was inferred: %v", c.rest, findings, again)
		}
	}
}

func TestASuggestionFollowsTheNamesOfAnotherFile(t *testing.T) {
	cache, caller := NewCache(), module("B", "def run, do: A.totl()")
	for _, name := range []string{"total", "tote"} {
		if findings, _ := checkAgain(t, cache, caller, module("A", "def "+name+", do: 1")); len(findings) != 1 || !strings.Contains(findings[0], "did you mean "+name+"/0") {
			t.Errorf("with %s defined, got %q", name, findings)
		}
	}
}

func TestGoingBackInfersNothing(t *testing.T) {
	cache, caller := NewCache(), module("B", "def run, do: A.new()")
	for step, key := range []string{"a", "ab", "abc", "abcd", "a"} {
		if _, inferred := checkAgain(t, cache, caller, module("A", "def new, do: %{"+key+": 1}")); (inferred == 0) != (step == 4) {
			t.Errorf("step %d inferred %d functions", step, inferred)
		}
	}
}
