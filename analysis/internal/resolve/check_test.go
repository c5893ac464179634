package resolve

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/diag"
)

func TestFaultySignatures(t *testing.T) {
	for _, c := range []struct{ signature, at, message string }{
		{"intger() -> bianry()", "intger()", "did you mean `integer()`?"},
		{"integer -> 1", "integer", "did you mean `integer()`?"},
		{"Strng.t() -> 1", "Strng.t()", "did you mean `String`?"},
		{"User.secret() -> 1", "User.secret()", "private to Shop.User"},
		{"User.tokn() -> 1", "User.tokn()", "did you mean `User.token()`?"},
		{"tree() -> 1", "tree()", "takes 1 argument, but has 0"},
		{"list(1, 2) -> 1", "list(1, 2)", "takes 0 or 1 argument"},
		{"1, 2 -> 1", "1, 2 -> 1", "2 parameters, but f/1 has 1"},
		{"integer()", "integer()", "expected a function type"},
		{"(1 -> 1) or (2 -> 2)", "(1 -> 1) or (2 -> 2)", "expected a function type"},
		{"a -> a", "a", "add `when a: term()`"},
		{"%{f} -> 1", "f", "add `when f: fields()`"},
		{"(a -> a when a: term()) -> a", "a", "not declared"},
		{"f -> 1 when f: fields()", "f", "write `%{f}`"},
		{"%{a} -> 1 when a: term()", "a", "`a: fields()`"},
		{"p -> 1 when p: field()", "p", "type of a map's key"},
		{"[if_set(1)] -> 1", "if_set(1)", "type of a map's key"},
		{"a -> a when a: 1, a: 2", "a", "declared twice"},
		{"fields() -> 1", "fields()", "after `when`"},
		{"%{a: 1, :a => 2} -> 1", ":a", "key :a is given twice"},
		{"%{atom() => 1, atom() or pid() => 2} -> 1", "atom() or pid()", "`atom()` is given twice"},
		{"%{pos_integer() => 1} -> 1", "pos_integer()", "write `integer()`"},
		{"%{{1} => 1} -> 1", "{1}", "write `tuple()`"},
		{"%{required(atom()) => 1} -> 1", "atom()", "required key"},
		{"%{a => 1} -> a when a: atom()", "a", "no variable"},
		{"%User{nmae: 1} -> 1", "nmae", "did you mean :name?"},
		{"%M{} -> 1", "%M{}", "defines no struct"},
		{"named(1) -> 1", "1", "row variable or a map type"},
		{"a -> with_id(a) when a: term()", "a", "add the bound `a: map()`"},
		{"r -> Map.delete(r, :a) when r: term()", "r", "add the bound `r: map()`"},
		{"r -> Map.delete(r, atom()) when r: map()", "atom()", "one key"},
		{"r -> r.id when r: map()", "r.id", "add the bound `r: %{..., id: term()}`"},
		{"r -> r.a.b when r: %{..., a: map()}", "r.a.b", "`r: %{..., a: %{..., b: term()}}`"},
	} {
		f := newFixture(t, declarations+"$ 1 -> 1\n$ "+c.signature+"\ndef f(x), do: x")
		f.expectOne(diag.BadAnnotation, c.at, c.message)
		if f.Signature(f.function(1)) != nil {
			t.Errorf("%s: the function keeps a signature", c.signature)
		}
	}
}

func TestFaultyDeclarationsAreReportedOnce(t *testing.T) {
	for _, c := range []struct{ source, at, message string }{
		{"$ type t() = nope()", "nope()", "unknown type"},
		{"$ type t() = t() or nil", "t", "`t()` refers to itself"},
		{"$ type id(a) = a\n$ type t() = not id(t())", "t", "refers to itself"},
		{"$ type t() = %{a: Map.delete(t(), :a)}", "t", "operand of an operator"},
		{"$ type row(f) = %{f} when f: fields()\n$ type t() = %{a: row(t())}", "t", "a row"},
		{"$ type t() = 1\n$ type t() = 2", "t", "declared twice"},
		{"$ type t() = 1\n$ type u(a, a) = a", "u", "declared twice"},
		{"$ type t() = {a}", "a", "not declared"},
	} {
		f := newFixture(t, c.source+"\n$ t() -> {t()}\ndef f(x), do: {x}")
		f.expectOne(diag.BadAnnotation, c.at, c.message)
	}
}

func TestEmptyTypes(t *testing.T) {
	for _, c := range [][2]string{
		{"$ type t() = %{next: t()}", "t"},
		{"$ type t() = readable(integer()) and writable(number())", "t"},
		{"$ 1, %{a: 1 and 2} -> 1\ndef f(x, y), do: x", "%{a: 1 and 2}"},
	} {
		newFixture(t, c[0]).expectOne(diag.EmptyType, c[1], "no values")
	}
	f := newFixture(t, "$ type t() = none()\n$ type ring() = readable({ring()})\n$ none() -> 1 and 2\ndef f(x), do: x")
	if findings := f.Check(f.module); findings != nil {
		t.Error(findings)
	}
}

func TestExpansionIsLimited(t *testing.T) {
	for _, step := range []string{"{t%[1]d(a), t%[1]d(a)}", "t%[1]d(t%[1]d(a))", "t%[1]d({a, 1}) or t%[1]d({a, 2})"} {
		source := "$ type t0(a) = {a}\n"
		const steps = 24
		for i := range steps {
			source += fmt.Sprintf("$ type t%d(a) = %s\n", i+1, fmt.Sprintf(step, i))
		}
		f := newFixture(t, source+fmt.Sprintf("$ t%d(1) -> 1\ndef f(x), do: x", steps))
		if _, fault := f.signature(f.function(1), 0); fault == nil || !strings.Contains(fault.Message, "too large") {
			t.Errorf("%s: got %v", step, fault)
		}
	}
}

func TestCommentsThatMayBeProseOnlyWarn(t *testing.T) {
	for signature, want := range map[string]bool{
		"draft -> sent":                   true,
		"intger() -> 1":                   false,
		"typep t = {:a, pattern}":         true,
		"type t() = nope()\n# $ t() -> 1": false,
	} {
		f := newFixture(t, "# $ "+signature+"\ndef f(x), do: x")
		if findings := f.Check(f.module); len(findings) != 1 || findings[0].AtMostWarning != want {
			t.Errorf("%s: got %v", signature, findings)
		}
	}
}
