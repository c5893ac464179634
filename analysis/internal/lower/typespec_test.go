package lower

import (
	"fmt"
	"strings"
	"testing"

	"github.com/rowls/rowls/grammar"
)

func showType(e *grammar.TypeExpr) string {
	if e == nil {
		return "-"
	}
	var parts []string
	for _, arg := range e.Args {
		parts = append(parts, showType(arg))
	}
	for _, f := range e.Fields {
		parts = append(parts, showType(f.Key)+map[bool]string{true: "?"}[f.Optional]+" "+showType(f.Value))
	}
	for _, v := range e.Vars {
		parts = append(parts, v.Name+": "+showType(v.Bound))
	}
	inner, module := strings.Join(parts, ", "), short(e.Module)
	return map[grammar.TypeForm]string{
		grammar.FormName: strings.TrimPrefix(module+"."+e.Text, ".") + "(" + inner + ")", grammar.FormVar: e.Text,
		grammar.FormAtom: ":" + e.Text, grammar.FormAlias: module, grammar.FormRange: fmt.Sprint(e.Low, "..", e.High),
		grammar.FormOr: strings.Join(parts, " or "), grammar.FormTuple: "{" + inner + "}", grammar.FormList: "[" + inner + "]",
		grammar.FormMap: "%" + module + "{" + inner + "}", grammar.FormArrow: "(" + inner + " -> " + showType(e.Result) + ")",
		grammar.FormWhen: showType(e.Result) + " when " + inner,
	}[e.Form]
}

func TestTypespecs(t *testing.T) {
	for source, want := range map[string]string{
		"a | atom | :queue.queue(a) | A.t":                     "a or atom() or :queue.queue(a) or A.t()",
		"{-1..2, 3, name :: nil, __MODULE__.B}":                "{-1..2, 3..3, :nil, __MODULE__.B}",
		"{[], [a], [a, ...], [...], [k: a, j: a]}":             "{[], [a], non_empty_list(a), non_empty_list(term()), [{:k, a} or {:j, a}]}",
		"%{optional(:o) => a, required(atom) => a, k: a}":      "%{:o? a, atom()? a, :k a}",
		"%{:r => a | nil}":                                     "%{:r a or :nil}",
		"%__MODULE__{k: a}":                                    "%__MODULE__{:k a}",
		"{(a, a -> a), (-> a), (() -> a), (... -> a)}":         "{(a, a -> a), ( -> a), ( -> a), function()}",
		"{<<_::16>>, <<_::_*3>>, unquote(x), record(:r), @at}": "{binary(), bitstring(), dynamic(), tuple(), dynamic()}",
	} {
		expectEqual(t, source, showType(moduleOf(t, "@type t(a) :: "+source).Types[0].Body), want)
	}
	m := moduleOf(t, "def f(_, _), do: 1\n@spec f(a, n :: b) :: a when a: var, b: [a]\n@callback c :: :ok")
	expectEqual(t, "spec", showType(m.Funcs[0].Specs[0].Type), "(a, b -> a) when a: term(), b: [a]")
	expectEqual(t, "callback", showType(m.Callbacks[0].Type), "( -> :ok)")
}
