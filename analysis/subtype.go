package analysis

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/resolve"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

var errUndecided = fmt.Errorf("%s: %w", diag.TooComplex, typesys.ErrTooComplex)

// Subtype decides a statement `S <: T when …`. If it does not hold, the counterexample is the source of
// a value that is in S and not in T, for some choice of the variables. The types that the file at path
// declares are in scope by their short names; path may be "".
func (s *Snapshot) Subtype(statement, path string) (holds bool, counterexample string, err error) {
	sides, vars, err := parseStatement(statement)
	if err != nil {
		return false, "", placeInStatement(statement, err)
	}
	resolver := resolve.New(s.index)
	var home *ir.Module
	if path != "" {
		file := s.file(path)
		if file == nil {
			return false, "", fmt.Errorf("%s is not a file of the project", path)
		}
		if err := faultInTypes(resolver, file); err != nil {
			return false, "", err
		}
		if home, err = qualifyNames(file, &grammar.TypeExpr{Args: sides, Vars: vars}); err != nil {
			return false, "", placeInStatement(statement, err)
		}
	}
	types, err := resolver.Types(home, vars, sides...)
	if err != nil {
		return false, "", placeInStatement(statement, err)
	}
	solver := typesys.NewSolver()
	if typesys.Guard(func() {
		if holds = solver.Subtype(types[0], types[1]); !holds {
			counterexample = valueOutside(solver, types[0], types[1])
		}
	}) != nil {
		return false, "", errUndecided
	}
	return holds, counterexample, nil
}

// valueOutside compares gradual types bound by bound, as subtyping does.
func valueOutside(solver *typesys.Solver, sub, super *typesys.Type) string {
	value, found := solver.Example(typesys.Diff(sub.Upper(), super.Upper()))
	if !found {
		value, _ = solver.Example(typesys.Diff(sub.Lower(), super.Lower()))
	}
	return value
}

// parseStatement gives spans that count from the start of the statement.
func parseStatement(statement string) (sides []*grammar.TypeExpr, vars []grammar.TypeVarDecl, err error) {
	at := subtypeSign(statement)
	if at < 0 {
		return nil, nil, errors.New("expected a statement such as `1..10 <: integer()`, with `<:` between two types")
	}
	for _, text := range [...]string{statement[:at], strings.Repeat(" ", at+len("<:")) + statement[at+len("<:"):]} {
		if strings.TrimSpace(text) == "" {
			return nil, nil, errors.New("expected a type on each side of `<:`")
		}
		side, fault := grammar.ParseType(text)
		if fault != nil {
			return nil, nil, fault
		}
		sides = append(sides, side)
	}
	// A `when` in brackets starts before its body, and quantifies there.
	if last := sides[1]; last.Form == grammar.FormWhen && last.Span.Start == last.Result.Span.Start {
		sides[1], vars = last.Result, last.Vars
	}
	return sides, vars, nil
}

// subtypeSign returns the offset of the first `<:` outside quotes, or -1.
func subtypeSign(statement string) int {
	var quote byte
	for i := 0; i < len(statement); i++ {
		switch c := statement[i]; {
		case quote == 0 && strings.HasPrefix(statement[i:], "<:"):
			return i
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 && c == '\\':
			i++
		case c == quote:
			quote = 0
		}
	}
	return -1
}

func placeInStatement(statement string, err error) error {
	if fault, ok := errors.AsType[*grammar.SyntaxError](err); ok {
		before := statement[:min(int(fault.Span.Start), len(statement))]
		return fmt.Errorf("column %d: %w", utf8.RuneCountInString(before)+1, err)
	}
	return err
}

// faultInTypes reports a broken declaration, which would stand for dynamic() and so change the answer.
func faultInTypes(resolver *resolve.Resolver, file *ir.File) error {
	fault := func(span ir.Span, message string) error {
		return fmt.Errorf("%s:%d: %s", file.Path, strings.Count(file.Text[:span.Start], "\n")+1, message)
	}
	for _, problem := range file.Problems {
		if !problem.Warning && (problem.Code == string(diag.BadAnnotation) || len(file.Modules) == 0) {
			return fault(problem.Span, problem.Message)
		}
	}
	for _, m := range file.Modules {
		for _, finding := range resolver.Check(m) {
			if finding.Code == diag.BadAnnotation {
				return fault(finding.Span, finding.Message)
			}
		}
	}
	return nil
}

// qualifyNames returns the module to read a statement in: the one that declares the first of the
// file's types that it names. The short names of the other modules' types get their prefix.
func qualifyNames(file *ir.File, e *grammar.TypeExpr) (home *ir.Module, err error) {
	names.WalkType(e, func(e *grammar.TypeExpr) {
		if e.Form != grammar.FormName || e.Module != "" || err != nil {
			return
		}
		owners := slices.DeleteFunc(slices.Clone(file.Modules), func(m *ir.Module) bool {
			return !slices.ContainsFunc(m.Types, func(decl *ir.TypeDecl) bool { return decl.Name == e.Text })
		})
		switch {
		case len(owners) > 1:
			message := fmt.Sprintf("several modules declare `%s()`; write one before it, as in `%s.%s()`",
				e.Text, typesys.AtomKey(owners[0].Name), e.Text)
			err = &grammar.SyntaxError{Span: e.Span, Message: message}
		case len(owners) == 0 || owners[0] == home:
		case home == nil:
			home = owners[0]
		default:
			e.Module = typesys.AtomKey(owners[0].Name).String()
		}
	})
	if i := slices.IndexFunc(file.Modules, func(m *ir.Module) bool { return m.Name != "" }); home == nil && i >= 0 {
		home = file.Modules[i]
	}
	return home, err
}
