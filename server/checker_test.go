package server

import "testing"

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
