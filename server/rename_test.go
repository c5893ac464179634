package server

import (
	"encoding/json"
	"maps"
	"path"
	"slices"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestPrepareRename(t *testing.T) {
	e := start(t, signupProject)
	var got protocol.PrepareRenamePlaceholder
	e.call("textDocument/prepareRename", e.open("lib/signup.ex", signupAt("mail,")), &got)
	if got.Placeholder != "email" || textIn(e.texts["lib/signup.ex"], got.Range) != "email" {
		t.Errorf("got %+v", got)
	}
	for at, want := range map[string]string{"call(": "not part of the project", "count(": "not part of the project", "end": "no variable"} {
		wantParts(t, e.refused(failedRequest, "textDocument/prepareRename", e.open("lib/signup.ex", signupAt(at))), want)
	}
}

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
	e := connect(t, testfiles.Write(t, signupProject))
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
	wantParts(t, e.refused(failedRequest, "textDocument/rename", renameTo(params, "note")), "already has", "(accounts.ex:3)")
	wantParts(t, e.refused(failedRequest, "textDocument/rename", renameTo(params, "")), "empty")
	params["position"] = object{"line": 99, "character": 0}
	e.refused(badParams, "textDocument/rename", renameTo(params, "address"))
}

func TestDoubtfulRenameIsConfirmedOrRefused(t *testing.T) {
	const (
		annotates = `"workspace": {"workspaceEdit": {"documentChanges": true, "changeAnnotationSupport": {}}}`
		reason    = "the map goes to Jason.encode!/1 (api.ex:2)"
	)
	text := inModule("Api", "def show, do: Jason.encode!(%{"+caret+"id: 1})")

	e := connect(t, t.TempDir())
	e.initialize("{"+annotates+"}", nil)
	wantParts(t, e.refused(failedRequest, "textDocument/rename", renameTo(e.open("api.ex", text), "key")), reason)

	e = connect(t, t.TempDir())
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
	wantParts(t, e.refused(failedRequest, "textDocument/rename", renameTo(params, "show")), "template file (show.html.heex:2)")
}
