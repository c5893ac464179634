package server

import (
	"testing"

	"go.lsp.dev/uri"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestRootsAreSeparatePrograms(t *testing.T) {
	e := connect(t, testfiles.Write(t, map[string]string{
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
	e := connect(t, testfiles.Write(t, files))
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
	root := testfiles.Write(t, map[string]string{"a+b@c/bad.exs": "%{}.k"})
	folder := string(uri.File(root)) + "/a+b@c"
	e := connect(t, root)
	e.initialize(modernClient, object{"rootUri": folder})
	e.wantCodes(folder+"/bad.exs", "missing-key")
	respelt := string(uri.File(root)) + "/a%2bb@c/%62ad.exs"
	e.open(respelt, "%{}.k")
	e.wantCodes(respelt, "missing-key")
	e.wantCodes(folder + "/bad.exs")
}
