package grammar

import (
	"fmt"
	"strings"
	"testing"
)

// outlineType writes a type with all its structure explicit.
func outlineType(t *TypeExpr) string {
	var parts []string
	for _, arg := range t.Args {
		parts = append(parts, outlineType(arg))
	}
	for _, f := range t.Fields {
		parts = append(parts, outlineType(f.Key)+map[bool]string{true: "?", false: "="}[f.Optional]+outlineType(f.Value))
	}
	for _, row := range t.Rows {
		parts = append(parts, "|"+outlineType(row))
	}
	for _, v := range t.Vars {
		parts = append(parts, v.Name+"<"+outlineType(v.Bound))
	}
	if t.Open {
		parts = append(parts, "...")
	}
	if t.Result != nil {
		parts = append(parts, ">"+outlineType(t.Result))
	}
	inside := "(" + strings.Join(parts, " ") + ")"
	switch t.Form {
	case FormName:
		return strings.TrimPrefix(t.Module+"."+t.Text, ".") + inside
	case FormVar:
		return t.Text
	case FormAtom:
		return ":" + t.Text
	case FormAlias:
		return t.Module
	case FormString:
		return fmt.Sprintf("%q", t.Text)
	case FormRange:
		return fmt.Sprintf("%d..%d", t.Low, t.High)
	}
	return map[TypeForm]string{
		FormOr: "OR", FormAnd: "AND", FormNot: "NOT", FormTuple: "TUPLE", FormList: "LIST", FormCons: "CONS",
		FormMap: "%", FormArrow: "FN", FormWhen: "WHEN", FormSelect: "AT.",
	}[t.Form] + t.Module + t.Text + inside
}

var writtenTypes = []struct{ text, outline string }{
	{"not a and b or c -> d", "FN(OR(AND(NOT(a) b) c) >d)"},
	{"a, b -> c", "FN(a b >c)"},
	{"(a, b) -> c", "FN(a b >c)"},
	{"(a, b -> c)", "FN(a b >c)"},
	{"(a) -> c", "FN(a >c)"},
	{"-> c", "FN(>c)"},
	{"() -> c", "FN(>c)"},
	{"(-> c)", "FN(>c)"},
	{"a -> b -> c", "FN(a >FN(b >c))"},
	{"(a -> b), a -> b", "FN(FN(a >b) a >b)"},
	{"(a -> b) and (c -> d) when a: term(), c: a", "WHEN(a<term() c<a >AND(FN(a >b) FN(c >d)))"},
	{"(a -> a when a: term()) -> b", "FN(WHEN(a<term() >FN(a >a)) >b)"},
	{"{a -> a when a: term(), b}", "TUPLE(WHEN(a<term() >FN(a >a)) b)"},
	{"{(a, b) -> c, d}", "TUPLE(FN(a b >c) d)"},
	{`nil or :ok or :"a b" or :+ or :a@b? or A.B or __MODULE__.C`, "OR(:nil :ok :a b :+ :a@b? A.B __MODULE__.C)"},
	{"-3..1_000 or 010 or 0xFF", "OR(-3..1000 10..10 255..255)"},
	{`"a\n\"\x41\u00e9\u{1D11E}\#{"`, `"a\n\"Aé𝄞#{"`},
	{"{} or {:ok, ...}", "OR(TUPLE() TUPLE(:ok ...))"},
	{"[] or [a] or [a or b | c] or [a, ...]", "OR(LIST() LIST(a) CONS(OR(a b) c) non_empty_list(a))"},
	{"A.B.t(a) or :queue.queue() or String.t", "OR(A.B.t(a) :queue.queue() String.t())"},
	{`Map.put(r, :a, r.b."c d").a`, "AT.a(Map.put(r :a AT.c d(AT.b(r))))"},
	{`%{..., a: b, "c d": e, when: f, Up: g, +: h}`, "%(:a=b :c d=e :when=f :Up=g :+=h ...)"},
	{`%{:a => b, optional(1) => c, required("d") => e, atom() or 1 => g, f}`, `%(:a?b 1..1?c "d"=e OR(atom() 1..1)?g |f)`},
	{"%A.B{café: a,}", "%A.B(:café=a)"},
	{"%{f and not g}", "%(|AND(f NOT(g)))"},
}

func TestParseType(t *testing.T) {
	for _, c := range writtenTypes {
		got, err := ParseType(c.text)
		if err != nil {
			t.Errorf("%s: %v", c.text, err)
		} else if outlineType(got) != c.outline {
			t.Errorf("%s: got %s, want %s", c.text, outlineType(got), c.outline)
		}
	}
}

func TestAnnotationFaults(t *testing.T) {
	for _, c := range []struct{ text, at, message string }{
		{"$ a | b -> c", "|", "write `or`"},
		{"$ f(a) :: b", "::", "a, b -> result"},
		{"$ type t() :: a", "::", "write `=`"},
		{"$ type T = a", "T", "lower case"},
		{"$ type t(1) = a", "1", "parameter's name"},
		{"$ %{a: b -> c", "{", "no closing `}`"},
		{"$ a ->", ">", "ends here"},
		{"$ a, b", "b", "`->`"},
		{"$ a -> (b, c)", ")", "a tuple is written"},
		{"$ a -> a when a", "a", "its bound"},
		{"$ a -> when a: b", "when", "expected a type"},
		{"$ %{k: a -> a when a: b} -> c", "when", "brackets"},
		{"$ 1.5 -> a", "1.5", "float()"},
		{"$ 5..1 -> a", "5..1", "`1..5`"},
		{"$ 99999999999999999999 -> a", "99999999999999999999", "64 bits"},
		{"$ [a, b] -> c", ",", "[a or b]"},
		{"$ [a: b] -> c", "a:", "keyword(t)"},
		{"$ {..., a} -> c", "a", "last"},
		{"$ %{:a} -> c", "}", "`=>`"},
		{"$ Integer() -> c", "Integer", "lower case"},
		{`$ "a -> c`, `"a -> c`, "closing quote"},
		{`$ "\u{110000}" -> c`, `"\u{`, "escape"},
		{"$ a ; b", ";", "unexpected character"},
		{"$ " + strings.Repeat("{", 100000), "{", "nested"},
		{"$ " + strings.Repeat("a -> ", 100000), "a", "nested"},
		{"$ a" + strings.Repeat(".b", 100000), "b", "nested"},
	} {
		a := ParseAnnotation(c.text, Span{0, int32(len(c.text))}, false)
		if a.Err == nil || a.Type != nil {
			t.Errorf("%.40s: parsed", c.text)
			continue
		}
		if at := c.text[a.Err.Span.Start:a.Err.Span.End]; at != c.at || !strings.Contains(a.Err.Message, c.message) {
			t.Errorf("%.40s: got %q at %q, want %q at %q", c.text, a.Err.Message, at, c.message, c.at)
		}
	}
}

func TestAnnotationContinuationLines(t *testing.T) {
	for text, comment := range map[string]bool{
		"$ a, # first\r\n  # an aside\r\n  b\r\n  $ -> c # last": false,
		"$ a,\n  #$ b\n  # $   -> c":                             true,
		"$ a, # first\n  #   b ->\n  # c":                        true,
	} {
		a := ParseAnnotation(text+"\ndef f", Span{0, int32(len(text))}, comment)
		if a.Err != nil || outlineType(a.Type) != "FN(a b >c)" {
			t.Errorf("%q: got %+v", text, a)
		}
	}
}

func TestAnnotationDeclarationAndSpans(t *testing.T) {
	text := "é\n  $ typep pair(a, f) = %{left: list(a), f} when f: fields() # note"
	a := ParseAnnotation(text, Span{int32(strings.Index(text, "$")), int32(len(text))}, false)
	if a.Err != nil || !a.Private || a.TypeName != "pair" {
		t.Fatalf("got %+v", a)
	}
	body := a.Type.Result
	for _, c := range []struct {
		span Span
		want string
	}{
		{a.NameSpan, "pair"}, {a.Params[1].Span, "f"}, {body.Span, "%{left: list(a), f}"},
		{body.Fields[0].Key.Span, "left"}, {body.Fields[0].Value.Span, "list(a)"}, {a.Type.Vars[0].Span, "f"},
		{a.Type.Span, "%{left: list(a), f} when f: fields()"},
	} {
		if got := text[c.span.Start:c.span.End]; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestBrokenDeclarationKeepsItsHead(t *testing.T) {
	text := "$ type pair(a) = {a,"
	if a := ParseAnnotation(text, Span{0, int32(len(text))}, false); a.Err == nil || a.TypeName != "pair" || len(a.Params) != 1 {
		t.Errorf("got %+v", a)
	}
}

func TestVariableMayBeCalledType(t *testing.T) {
	text := "$ type -> type when type: term()"
	if a := ParseAnnotation(text, Span{0, int32(len(text))}, false); a.Err != nil || a.TypeName != "" {
		t.Errorf("got %+v", a)
	}
}

func checkSpansNest(t *testing.T, e *TypeExpr, outer Span) {
	if e.Form == FormInvalid || e.Span.Start < outer.Start || e.Span.End > outer.End || e.Span.Start >= e.Span.End {
		t.Fatalf("%+v is invalid, or outside %v", e, outer)
	}
	children := append(append([]*TypeExpr{e.Result}, e.Args...), e.Rows...)
	for _, f := range e.Fields {
		children = append(children, f.Key, f.Value)
	}
	for _, v := range e.Vars {
		children = append(children, v.Bound)
	}
	for _, child := range children {
		if child != nil {
			checkSpansNest(t, child, e.Span)
		}
	}
}

func FuzzParseAnnotation(f *testing.F) {
	for _, c := range writtenTypes {
		f.Add("$ "+c.text, false)
		f.Add("$ type t(a) =\n # $ "+c.text, true)
	}
	f.Fuzz(func(t *testing.T, text string, comment bool) {
		whole := Span{0, int32(len(text))}
		a := ParseAnnotation(text, whole, comment)
		if a.Err == nil {
			checkSpansNest(t, a.Type, whole)
		} else if at := a.Err.Span; a.Type != nil || at.Start < 0 || at.Start > at.End || at.End > whole.End {
			t.Fatalf("got %+v at %v", a, at)
		}
	})
}
