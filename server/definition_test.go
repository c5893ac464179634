package server

import "testing"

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
