package server

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/uri"
)

var (
	accounts = inModule("Accounts", `def new(name), do: %{name: name, email: "a@b"}`)
	signup   = inModule("Signup", `def run, do: Accounts.new("x").email`)
	noEmail  = strings.Replace(accounts, "email", "phone", 1)
)

func twoFiles() map[string]string {
	return map[string]string{"mix.exs": "", "lib/accounts.ex": accounts, "lib/signup.ex": signup}
}

func (e *editor) changedOnDisk(names ...string) {
	var changes []object
	for _, name := range names {
		changes = append(changes, object{"uri": e.uri(name), "type": 2})
	}
	e.notify("workspace/didChangeWatchedFiles", object{"changes": changes})
}

func TestAnEditReachesFilesThatAreNotOpen(t *testing.T) {
	e := start(t, twoFiles())
	e.open("lib/accounts.ex", noEmail)
	e.wantCodes("lib/signup.ex", "missing-key")
	got := e.diagnostics("lib/signup.ex")
	d := got.Diagnostics[0]
	if got.Version != nil || d.Severity != 1 || textIn(signup, d.Range) != "email" {
		t.Errorf("got %+v", got)
	}
	if len(d.RelatedInformation) == 0 || d.RelatedInformation[0].Location.URI != e.uri("lib/accounts.ex") {
		t.Errorf("want where the map was built, got %+v", d.RelatedInformation)
	}
	e.close("lib/accounts.ex") // without saving
	e.wantCodes("lib/signup.ex")
}

func TestAPlainClientGetsPlainAnswers(t *testing.T) {
	files := twoFiles()
	files["lib/accounts.ex"] = noEmail
	e := connect(t, writeProject(t, files))
	capabilities := e.initialize(`{"window": [], "textDocument": {"hover": null}}`, nil)
	d := e.diagnostics("lib/signup.ex").Diagnostics[0]
	if wantParts(t, d.Message, "accounts.ex:2: "); len(d.RelatedInformation) > 0 {
		t.Errorf("got %+v", d)
	}
	if hover := e.hover("a.exs", "‸m = %{a: :b}"); hover != "m :: %{a: :b}" {
		t.Errorf("hover is %q", hover)
	}
	if capabilities["codeActionProvider"] != nil || len(e.fromServer) > 0 {
		t.Errorf("got %v and %+v", capabilities, e.fromServer)
	}

	// It cannot watch files either, so a save is when the disk is looked at.
	e.settle()
	writeFile(t, filepath.Join(e.root, "lib/accounts.ex"), accounts)
	e.notify("textDocument/didSave", e.document("a.exs"))
	e.wantCodes("lib/signup.ex")
}

func TestWatchedFiles(t *testing.T) {
	e := start(t, twoFiles())
	e.heard("client/registerCapability", "**/*.{ex,exs}")

	writeFile(t, filepath.Join(e.root, "lib/accounts.ex"), noEmail)
	writeFile(t, filepath.Join(e.root, "lib/more/extra.ex"), strings.Replace(signup, "Signup", "Extra", 1))
	e.changedOnDisk("lib/accounts.ex", "lib/more")
	e.wantCodes("lib/signup.ex", "missing-key")
	e.wantCodes("lib/more/extra.ex", "missing-key")

	if err := os.RemoveAll(filepath.Join(e.root, "lib/more")); err != nil {
		t.Fatal(err)
	}
	e.changedOnDisk("lib/more")
	e.wantCodes("lib/more/extra.ex")

	e.open("lib/accounts.ex", accounts)
	e.changedOnDisk("lib/accounts.ex")
	e.wantCodes("lib/signup.ex") // the buffer wins over the disk
	e.close("lib/accounts.ex")

	writeFile(t, filepath.Join(e.root, "rowls.toml"), `exclude = ["lib/signup.ex"]`)
	e.changedOnDisk("rowls.toml")
	e.wantCodes("lib/signup.ex")
	writeFile(t, filepath.Join(e.root, "rowls.toml"), `exclude = `)
	e.changedOnDisk("rowls.toml")
	e.heard("window/showMessage", "rowls.toml")
	e.wantCodes("lib/signup.ex", "missing-key")
}

func TestRootsAreSeparatePrograms(t *testing.T) {
	e := connect(t, writeProject(t, map[string]string{
		"a/accounts.ex": accounts, "a/signup.ex": signup,
		"b/accounts.ex": noEmail, "b/signup.ex": signup,
	}))
	folder := func(name string) []object { return []object{{"uri": e.uri(name), "name": name}} }
	e.initialize(modernClient, object{"workspaceFolders": folder("a")})
	e.wantCodes("b/signup.ex")
	e.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"added": folder("b")}})
	e.wantCodes("a/signup.ex")
	e.wantCodes("b/signup.ex", "missing-key")
	e.notify("workspace/didChangeWorkspaceFolders", object{"event": object{"removed": folder("b")}})
	e.wantCodes("b/signup.ex")
}

func TestAFileOutsideTheFoldersBringsItsMixProject(t *testing.T) {
	files := twoFiles()
	files["lib/accounts.ex"] = noEmail
	e := connect(t, writeProject(t, files))
	e.initialize(modernClient, object{"rootUri": nil})
	e.open("lib/signup.ex", signup)
	e.wantCodes("lib/signup.ex", "missing-key")
	e.close("lib/signup.ex")
	e.wantCodes("lib/signup.ex")
}

func TestAnUntitledBufferSeesTheProject(t *testing.T) {
	e := start(t, twoFiles())
	e.open("untitled:Untitled-1", `Accounts.new("x").emial`)
	e.wantCodes("untitled:Untitled-1", "missing-key")
	e.close("untitled:Untitled-1")
	e.wantCodes("untitled:Untitled-1")
}

func TestURIsKeepTheClientsSpelling(t *testing.T) {
	root := writeProject(t, map[string]string{"a+b@c/bad.exs": "%{}.k"})
	folder := string(uri.File(root)) + "/a+b@c"
	e := connect(t, root)
	e.initialize(modernClient, object{"rootUri": folder})
	e.wantCodes(folder+"/bad.exs", "missing-key")
	respelt := string(uri.File(root)) + "/a%2bb@c/%62ad.exs"
	e.open(respelt, "%{}.k")
	e.wantCodes(respelt, "missing-key")
	e.wantCodes(folder + "/bad.exs")
}

func TestProgressBeginsAndEnds(t *testing.T) {
	e := start(t, twoFiles())
	e.heard("$/progress", "Reading ")
	e.heard("$/progress", "Checking ")
	for _, token := range []string{"rowls-1", "rowls-2"} {
		e.heard("window/workDoneProgress/create", token)
		e.heard("$/progress", `"token":"`+token+`","value":{"kind":"end"`)
	}
}

func TestAnEditThatKeepsTheSignatureInfersOneFunction(t *testing.T) {
	files := twoFiles()
	files["lib/accounts.ex"] = inModule("Accounts",
		"def new(name) do", `  IO.puts("one")`, `  %{name: name, email: "a@b"}`, "end",
		`def guest, do: new("guest")`)
	e := start(t, files)
	e.open("lib/accounts.ex", files["lib/accounts.ex"])
	e.settle()
	workspace := e.server.view().projects[0].workspace
	for _, step := range []struct {
		old, text string
		want      int64
	}{
		{`"one"`, `"two"`, 1},
		{"  def new", "  # moved\n\n  def new", 0},
		{`"two")`, "\"two\")\n    _unused = {:other, name}", 1},
		{"name: name", "name: name, age: 1", 3},
	} {
		before := workspace.Inferred()
		e.replace("lib/accounts.ex", step.old, step.text)
		e.settle()
		if got := workspace.Inferred() - before; got != step.want {
			t.Errorf("%q inferred %d functions, want %d", step.text, got, step.want)
		}
	}
}
