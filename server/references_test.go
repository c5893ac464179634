package server

import (
	"fmt"
	"strings"
	"testing"
)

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
