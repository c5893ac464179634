package prelude_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/analysis/internal/resolve"
)

func newResolver() (*index.Project, *resolve.Resolver) {
	p := index.New(nil, index.Outside{Prelude: prelude.Module, PreludeDefining: prelude.Defining})
	return p, resolve.New(p)
}

func TestEveryAnnotationResolves(t *testing.T) {
	_, r := newResolver()
	for _, name := range prelude.Names() {
		m := prelude.Module(name)
		if !prelude.Is(m) {
			t.Errorf("the file for %s does not define it", name)
			continue
		}
		for _, problem := range m.File.Problems {
			t.Errorf("%s: %s: %s", name, m.File.Text[problem.Span.Start:problem.Span.End], problem.Message)
		}
		for _, finding := range r.Check(m) {
			t.Errorf("%s: %s: %s", name, m.File.Text[finding.Span.Start:finding.Span.End], finding.Message)
		}
		for _, f := range m.Funcs {
			if !f.Hidden() && len(f.Clauses) > 0 {
				t.Errorf("%s.%s/%d has a body or a default argument", name, f.Name, f.Arity)
			}
		}
	}
}

func TestOnlyEmbeddedModulesAreThePrelude(t *testing.T) {
	own := lower.Source("enum.ex", "defmodule Enum do\nend\n").Modules[0]
	if prelude.Is(own) || prelude.Is(nil) || prelude.Module("Enum") != nil || prelude.Module("maps") == nil {
		t.Error("the prelude is mistaken about what it holds")
	}
}

func TestDefiningFindsEveryNamedFunction(t *testing.T) {
	for _, name := range prelude.Names() {
		for _, f := range prelude.Module(name).Funcs {
			if isRange := strings.HasPrefix(f.Name, ".."); !f.Hidden() && !isRange && !slices.Contains(prelude.Defining(f.Name), name) {
				t.Errorf("%s.%s is missed", name, f.Name)
			}
		}
	}
}

func BenchmarkParseAll(b *testing.B) {
	for b.Loop() {
		for _, name := range prelude.Names() {
			lower.Source("m.ex", prelude.Module(name).File.Text)
		}
	}
}
