package server

import (
	"encoding/json"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

var signupProject = map[string]string{
	"mix.exs":             inModule("Signup.MixProject"),
	"lib/accounts.ex":     inModule("Accounts", `@type id :: integer()`, `def new(email), do: %{note: "😀", email: email}`),
	"lib/company.ex":      inModule("Company", `def contact, do: %{email: "c"}.email`),
	"deps/dep/lib/dep.ex": inModule("Dep", "def call(x), do: x"),
}

// signupAt returns a module with a caret before the first occurrence of a text.
func signupAt(at string) string {
	return strings.Replace(inModule("Signup",
		`@spec run(Accounts.id()) :: term()`,
		`def run(id) do`,
		`  user = Accounts.new(Dep.call(id))`,
		`  {user.email, %{user | email: ""}, Enum.count([])}`,
		`end`,
	), at, caret+at, 1)
}

func showPlaces(places []place) string {
	var shown []string
	for _, p := range places {
		shown = append(shown, fmt.Sprintf("%s:%d:%d-%d", path.Base(p.URI), p.Range.Start.Line, p.Range.Start.Character, p.Range.End.Character))
	}
	return strings.Join(shown, " ")
}

func TestDefinition(t *testing.T) {
	e := start(t, signupProject)
	for at, want := range map[string]string{
		"email,":       "accounts.ex:2:36-41",
		"user.email":   "signup.ex:3:4-8",
		"new(":         "accounts.ex:2:6-9",
		"Accounts.new": "accounts.ex:0:10-18",
		"id()":         "accounts.ex:1:8-10",
		"call(":        "dep.ex:1:6-10",
		"count(":       "",
		"end":          "",
	} {
		var got []place
		e.call("textDocument/definition", e.open("lib/signup.ex", signupAt(at)), &got)
		if showPlaces(got) != want {
			t.Errorf("at %s: got %s, want %s", at, showPlaces(got), want)
		}
	}
}

func TestReferencesSayWhenTheSearchRanOut(t *testing.T) {
	// The map is put under each of many keys, and then passed along a chain of as many steps.
	const size = 700
	var nested, chain strings.Builder
	for i := range size {
		fmt.Fprintf(&nested, "k%d: user, ", i)
		chain.WriteString("  all = all || all\n")
	}
	e := start(t, map[string]string{"mix.exs": inModule("Wide.MixProject")})
	params := e.open("lib/wide.ex", inModule("Wide",
		"def run do",
		"  user = %{"+caret+"email: 1}",
		"  user.email",
		"  all = %{"+nested.String()+"last: 1}",
		chain.String()+"  all.k0.email",
		"end",
	))
	params["context"] = object{"includeDeclaration": true}
	var got []place
	e.call("textDocument/references", params, &got)
	if want := "wide.ex:2:13-18 wide.ex:3:9-14"; showPlaces(got) != want {
		t.Fatalf("got %s, want %s", showPlaces(got), want)
	}
	e.heard("window/showMessage", "only the nearest uses")
	var highlights []object
	if e.call("textDocument/documentHighlight", params, &highlights); len(highlights) != len(got) {
		t.Errorf("got the highlights %v", highlights)
	}
}

func TestReferences(t *testing.T) {
	e := start(t, signupProject)
	params := e.open("lib/signup.ex", signupAt("email,"))
	const uses = "signup.ex:4:10-15 signup.ex:4:26-31"
	for declaration, want := range map[bool]string{false: uses, true: "accounts.ex:2:36-41 " + uses} {
		var got []place
		params["context"] = object{"includeDeclaration": declaration}
		if e.call("textDocument/references", params, &got); showPlaces(got) != want {
			t.Errorf("got %s, want %s", showPlaces(got), want)
		}
	}
}

func TestHighlights(t *testing.T) {
	e := start(t, signupProject)
	for at, want := range map[string]string{"email,": "4:10 read, 4:26 write", "user |": "3:4 write, 4:5 read, 4:19 read"} {
		var highlights []protocol.DocumentHighlight
		e.call("textDocument/documentHighlight", e.open("lib/signup.ex", signupAt(at)), &highlights)
		var got []string
		for _, h := range highlights {
			got = append(got, fmt.Sprintf("%d:%d %s", h.Range.Start.Line, h.Range.Start.Character, []string{2: "read", 3: "write"}[h.Kind]))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("at %s: got %v, want %s", at, got, want)
		}
	}
}

func TestPrepareRename(t *testing.T) {
	e := start(t, signupProject)
	var got protocol.PrepareRenamePlaceholder
	e.call("textDocument/prepareRename", e.open("lib/signup.ex", signupAt("mail,")), &got)
	if got.Placeholder != "email" || textIn(e.texts["lib/signup.ex"], got.Range) != "email" {
		t.Errorf("got %+v", got)
	}
	for at, want := range map[string]string{"call(": "not part of the project", "count(": "not part of the project", "end": "no variable"} {
		wantParts(t, e.refused(renameRefused, "textDocument/prepareRename", e.open("lib/signup.ex", signupAt(at))), want)
	}
}

const renameRefused = int(protocol.LSPErrorCodesRequestFailed)

type renameResult struct {
	Changes         map[string][]textEdit
	DocumentChanges []struct {
		TextDocument struct {
			URI     string
			Version json.RawMessage
		}
		Edits []struct {
			textEdit
			AnnotationID string
		}
	}
	ChangeAnnotations map[string]struct {
		Description       string
		NeedsConfirmation bool
	}
}

func renameTo(params object, name string) object {
	params["newName"] = name
	return params
}

func TestRenameKeyAcrossFiles(t *testing.T) {
	e := connect(t, writeProject(t, signupProject))
	if provider := e.initialize(`{}`, nil)["renameProvider"]; provider != true {
		t.Errorf("a client that cannot prepare is offered %v", provider)
	}
	// It is asked at once, and must wait for the other files.
	var got renameResult
	e.call("textDocument/rename", renameTo(e.open("lib/signup.ex", signupAt("email,")), "address"), &got)
	if uris := slices.Sorted(maps.Keys(got.Changes)); !slices.Equal(uris, []string{e.uri("lib/accounts.ex"), e.uri("lib/signup.ex")}) {
		t.Fatalf("edits of %v", uris)
	}
	e.open("lib/accounts.ex", signupProject["lib/accounts.ex"])
	for _, name := range []string{"lib/accounts.ex", "lib/signup.ex"} {
		e.open(name, applyEdits(e.texts[name], got.Changes[e.uri(name)]))
	}
	wantParts(t, e.texts["lib/accounts.ex"], `"😀", address: email}`)
	wantParts(t, e.texts["lib/signup.ex"], `{user.address, %{user | address: ""}`)
	e.wantCodes("lib/signup.ex")
}

func TestRenameNamesTheVersionsThatItEdits(t *testing.T) {
	e := start(t, signupProject)
	var got renameResult
	e.call("textDocument/rename", renameTo(e.open("lib/signup.ex", signupAt("new(")), "build"), &got)
	var versions []string
	for _, change := range got.DocumentChanges {
		versions = append(versions, path.Base(change.TextDocument.URI)+" "+string(change.TextDocument.Version))
	}
	if !slices.Equal(versions, []string{"accounts.ex null", "signup.ex 1"}) || got.Changes != nil || got.ChangeAnnotations != nil {
		t.Errorf("got %v in %+v", versions, got)
	}
}

func TestRenameRefusals(t *testing.T) {
	e := start(t, signupProject)
	params := e.open("lib/signup.ex", signupAt("email,"))
	wantParts(t, e.refused(renameRefused, "textDocument/rename", renameTo(params, "note")), "already has", "(accounts.ex:3)")
	wantParts(t, e.refused(renameRefused, "textDocument/rename", renameTo(params, "")), "empty")
	params["position"] = object{"line": 99, "character": 0}
	e.refused(-32602, "textDocument/rename", renameTo(params, "address"))
}

func TestDoubtfulRenameIsConfirmedOrRefused(t *testing.T) {
	const (
		annotates = `"workspace": {"workspaceEdit": {"documentChanges": true, "changeAnnotationSupport": {}}}`
		reason    = "the map goes to Jason.encode!/1 (api.ex:2)"
	)
	text := inModule("Api", "def show, do: Jason.encode!(%{"+caret+"id: 1})")

	e := connect(t, writeProject(t, nil))
	e.initialize("{"+annotates+"}", nil)
	wantParts(t, e.refused(renameRefused, "textDocument/rename", renameTo(e.open("api.ex", text), "key")), reason)

	e = connect(t, writeProject(t, nil))
	e.initialize("{"+annotates+`, "textDocument": {"rename": {"honorsChangeAnnotations": true}}}`, nil)
	var got renameResult
	e.call("textDocument/rename", renameTo(e.open("api.ex", text), "key"), &got)
	if len(got.DocumentChanges) != 1 || len(got.DocumentChanges[0].Edits) != 1 {
		t.Fatalf("got %+v", got)
	}
	annotation := got.ChangeAnnotations[got.DocumentChanges[0].Edits[0].AnnotationID]
	if !annotation.NeedsConfirmation || annotation.Description != reason {
		t.Errorf("got %+v", annotation)
	}
}

func TestRenameMindsTemplateFiles(t *testing.T) {
	e := start(t, map[string]string{"lib/page_html/show.html.heex": "<p>\n{Money.format(@total)}</p>"})
	params := e.open("lib/money.ex", inModule("Money", "def "+caret+"format(cents), do: cents"))
	wantParts(t, e.refused(renameRefused, "textDocument/rename", renameTo(params, "show")), "template file (show.html.heex:2)")
}
