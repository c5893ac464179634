package difftest

import (
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/prelude"
)

var (
	programs  = flag.Int("programs", 1000, "how many programs to generate")
	firstSeed = flag.Int("seed", 0, "the seed of the first program")
	shown     = flag.Int("shown", 5, "how many disagreements to shrink and print")
)

// leastShares says how often, in a thousand programs, each claim must be put to the test. A checker
// that said nothing would agree with every run.
var leastShares = tally{
	"missing-key": 20, "bad-argument": 60, "no-match": 4, "always-nil": 8, "dead-clause": 200, "passing signatures": 120, "values": 15000,
}

func structsProject(t *testing.T) *index.Project {
	text, err := os.ReadFile("testdata/structs.ex")
	if err != nil {
		t.Fatal(err)
	}
	return index.New([]*ir.File{lower.Source("structs.ex", string(text))}, index.Outside{Prelude: prelude.Module, PreludeDefining: prelude.Defining})
}

func TestAgainstElixir(t *testing.T) {
	runner, project := startElixir(t), structsProject(t)
	counts, disagreeing := tally{}, 0
	for seed := *firstSeed; seed < *firstSeed+*programs; seed++ {
		p := generate(seed)
		found := compare(p, project, runner, counts)
		if len(found) == 0 {
			continue
		}
		first := found[0]
		if disagreeing++; disagreeing > *shown {
			t.Errorf("seed %d: %s", seed, first.kind)
			continue
		}
		if first.kind != "invalid" {
			p = shrink(p, func(smaller program) bool {
				found := compare(smaller, project, runner, tally{})
				i := slices.IndexFunc(found, func(d disagreement) bool { return d.kind == first.kind })
				if i >= 0 {
					first = found[i]
				}
				return i >= 0
			})
		}
		source, _ := p.source()
		t.Errorf("seed %d: %s: %s\n%s%s", seed, first.kind, first.detail, source, p.callSource())
	}
	t.Logf("%d of %d programs disagree; tested: %v", disagreeing, *programs, counts)
	for claim, least := range leastShares {
		if *programs >= 1000 && counts[claim]*1000 < least**programs {
			t.Errorf("%s was tested only %d times in %d programs", claim, counts[claim], *programs)
		}
	}
}

// The runner evaluates programs, which must come to the same as compiling them.
func TestEvaluatingIsLikeCompiling(t *testing.T) {
	// Both run in one VM, because since OTP 26 the order of a map's atom keys differs between VMs.
	runner := startElixir(t)
	for seed := range 20 {
		p := generate(seed)
		module, calls := p.instrumented(nil), p.callSource()
		evaluated, compiled := runner.run(evaluating, module, calls), runner.run(compiling, module, calls)
		same := func(a, b outcome) bool { return a.raised == b.raised && a.result.String() == b.result.String() }
		if len(evaluated.outcomes) == 0 || !slices.EqualFunc(evaluated.outcomes, compiled.outcomes, same) {
			t.Errorf("seed %d: evaluated %v, compiled %v %s", seed, evaluated.outcomes, compiled.outcomes, compiled.invalid)
		}
	}
}
