package server

import (
	"strings"
	"testing"
)

type offeredAction struct {
	Title, Kind string
	Diagnostics []finding
	Edit        struct {
		DocumentChanges []struct {
			TextDocument struct{ Version int }
			Edits        []textEdit
		}
	}
}

func (e *editor) actions(marked string, only ...string) []offeredAction {
	e.t.Helper()
	params := e.open("lib/page.ex", marked)
	params["range"] = object{"start": params["position"], "end": params["position"]}
	params["context"] = object{"diagnostics": []any{}, "only": only}
	var actions []offeredAction
	e.call("textDocument/codeAction", params, &actions)
	return actions
}

// take applies the action whose title starts with a text, and returns the new text of the file.
func (e *editor) take(marked, title string) string {
	e.t.Helper()
	actions := e.actions(marked)
	for _, action := range actions {
		if change := action.Edit.DocumentChanges[0]; strings.HasPrefix(action.Title, title) && change.TextDocument.Version == e.versions["lib/page.ex"] {
			e.open("lib/page.ex", applyEdits(e.texts["lib/page.ex"], change.Edits))
			return e.texts["lib/page.ex"]
		}
	}
	e.t.Errorf("no %q among %+v in:\n%s", title, actions, marked)
	e.open("lib/page.ex", "")
	return ""
}

func TestActionsOnKeysLeaveNoFinding(t *testing.T) {
	e := start(t, shop)
	for _, c := range []struct{ line, title, want string }{
		{"cart.‸totl", "Change the key to :total", "cart.total"},
		{"‸cart[:totl]", "Change the key to :total", "cart[:total]"},
		{"‸cart[:address][:cty]", "Change the key to :city", "cart[:address][:city]"},
		{"‸get_in(cart, [:address, :cty])", "Change the key", "get_in(cart, [:address, :city])"},
		{"Map.fetch!(cart, :‸totl)", "Change the key", "Map.fetch!(cart, :total)"},
		{"%{cart | ‸totl: 1}", "Change the key", "%{cart | total: 1}"},
		{"%User{‸emial: id}", "Change the key", "%User{email: id}"},
		{`cart["‸total"]`, "Change the key to :total", "cart[:total]"},
		{"Cart.params().‸name", `Change the key to "name"`, `Cart.params()["name"]`},
		{"%{Cart.params() | ‸id: 2}", "Change the key", `%{Cart.params() | "id" => 2}`},
		{"%{a: 1, ‸b: 2, c: 3}", "Use the string key", `%{:a => 1, "b" => 2, c: 3}`},
		{`%{"‸a b" => 1}`, "Use the atom key", `%{:"a b" => 1}`},
		{"%{cart | ‸paid: (1 + 2) * 3}", "Use Map.put", "Map.put(cart, :paid, (1 + 2) * 3)"},
		{"%{cart | total: 1, ‸paid: true}", "Use Map.put", "Map.put(%{cart | total: 1}, :paid, true)"},
		{`%{cart | "‸paid" => true}`, "Use Map.put", `Map.put(cart, "paid", true)`},
		{"cart.‸absent", "Ignore", "# rowls:ignore missing-key\n  cart.absent"},
		{"# rowls:ignore always-nil\n  {cart[:no], cart.‸absent}", "Ignore", "# rowls:ignore missing-key always-nil\n  {cart[:no], cart.absent}"},
	} {
		if got := e.take(inFunction(c.line), c.title); got != inFunction(c.want) {
			t.Errorf("%s became:\n%s", c.line, got)
		}
		e.wantCodes("lib/page.ex")
	}
}

func TestActionsOnFunctionsLeaveNoFinding(t *testing.T) {
	e := start(t, nil)
	const signature = "$ :a or :b -> integer()"
	for _, c := range []struct{ text, title, want string }{
		{inModule("A", `@doc "Pays."`, "def ‸pay(cart), do: Map.put(cart, :paid, true)"), "Insert the inferred", "\"Pays.\"\n  # $ "},
		{inModule("A", signature, "def f(x) do", "  ‸case x do", "    :a -> 1", "  end", "end"), "Add the missed", "      :a -> 1\n      :b -> raise \"not implemented\"\n    end"},
		{inModule("A", signature, "def ‸f(:a), do: 1 # one"), "Add the missed", "# one\n  def f(:b), do: raise \"not implemented\"\nend"},
		{strings.ReplaceAll(inModule("A", signature, "def ‸f(:a), do: 1"), "\n", "\r\n"), "Add the missed", "1\r\n  def f(:b)"},
	} {
		wantParts(t, e.take(c.text, c.title), c.want)
		e.wantCodes("lib/page.ex")
	}
}

func TestActionsAreFilteredByKind(t *testing.T) {
	e := start(t, shop)
	for kind, want := range map[string]string{"quickfix": "quickfix", "refactor": "refactor.rewrite", "source": ""} {
		var kinds []string
		for _, action := range e.actions(inFunction("cart.‸absent"), kind) {
			kinds = append(kinds, action.Kind)
			if (action.Kind == "quickfix") != (len(action.Diagnostics) == 1) {
				t.Errorf("got %+v", action)
			}
		}
		if got := strings.Join(kinds, " "); got != want {
			t.Errorf("only %s: got %q", kind, got)
		}
	}
}

func TestNoCommentIsPutInsideAString(t *testing.T) {
	e := start(t, shop)
	if actions := e.actions(inFunction(`"""`, "#{cart.‸absent}", `"""`), "quickfix"); len(actions) > 0 {
		t.Errorf("got %+v", actions)
	}
}
