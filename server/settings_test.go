package server

import "testing"

func TestSettingsAreAskedFor(t *testing.T) {
	e := connect(t, t.TempDir())
	e.configuration = object{"format": object{"enable": true}, "inlayHints": object{"signatures": false, "bindings": false}}
	capabilities := e.initialize(`{"workspace": {"configuration": true}, "textDocument": {"formatting": {"dynamicRegistration": true}}}`, nil)
	if capabilities["documentFormattingProvider"] != nil {
		t.Error("formatting is announced before it is turned on")
	}
	e.heard("client/registerCapability", "textDocument/formatting")
	if e.open("a.ex", hinted); e.hints() != "" {
		t.Error("the hints are still on")
	}

	e.mu.Lock()
	e.configuration = nil
	e.mu.Unlock()
	e.notify("workspace/didChangeConfiguration", object{"settings": nil})
	e.heard("client/unregisterCapability", "textDocument/formatting")
	if e.hints() == "" {
		t.Error("the hints are still off")
	}
}
