package server

import (
	"errors"
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestLifecycle(t *testing.T) {
	e := connect(t, "")
	e.refused(notInitialized, "textDocument/hover", object{})
	e.notify("textDocument/didOpen", object{"textDocument": object{"uri": "untitled:early", "text": "("}})
	e.refused(badParams, "initialize", []int{1})
	e.initialize(`{}`, nil)
	e.refused(invalidRequest, "initialize", object{})
	e.wantCodes("untitled:early")

	e.call("shutdown", nil, nil)
	e.refused(invalidRequest, "textDocument/hover", object{})
	e.notify("exit", nil)
	if err := e.ended(); err != nil {
		t.Errorf("exit after shutdown: %v", err)
	}
}

func TestLeavingWithoutShutdownIsAnError(t *testing.T) {
	for name, leave := range map[string]func(*editor){
		"exit":            func(e *editor) { e.notify("exit", nil) },
		"closed input":    func(e *editor) { _ = e.input.Close() },
		"half of a frame": func(e *editor) { e.write("Content-Length: 100\r\n\r\n{"); _ = e.input.Close() },
	} {
		t.Run(name, func(t *testing.T) {
			e := start(t, nil)
			leave(e)
			if err := e.ended(); !errors.Is(err, errNoShutdown) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestEndsWhenTheClientProcessDoes(t *testing.T) {
	client := exec.Command("cat")
	input, _ := client.StdinPipe()
	if err := client.Start(); err != nil {
		t.Skip("no process to stand for the client:", err)
	}
	e := connect(t, "")
	e.initialize(`{}`, object{"processId": client.Process.Pid})
	_, _ = input.Close(), client.Wait()
	if err := e.ended(); !errors.Is(err, errClientDied) {
		t.Errorf("got %v", err)
	}
}

func TestAScriptGetsItsAnswers(t *testing.T) {
	script := frame(`{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}`) +
		frame(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a","text":"m = %{k: 1}"}}}`) +
		frame(`{"jsonrpc":"2.0","id":2,"method":"textDocument/hover","params":{"textDocument":{"uri":"untitled:a"},"position":{"line":0,"character":0}}}`) +
		frame(`{"jsonrpc":"2.0","id":3,"method":"shutdown"}`) + frame(`{"jsonrpc":"2.0","method":"exit"}`)
	output, serverOut := io.Pipe()
	go func() { serverOut.CloseWithError(Serve(t.Context(), strings.NewReader(script), serverOut, Options{})) }()
	answers, err := io.ReadAll(output)
	if err != nil {
		t.Fatal(err)
	}
	wantParts(t, string(answers), `m :: %{k: `, `"id":3,"result":null`)
}

func TestAPlainClientGetsPlainAnswers(t *testing.T) {
	files := twoFiles()
	files["lib/accounts.ex"] = noEmail
	e := connect(t, testfiles.Write(t, files))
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
	testfiles.Add(t, e.root, testfiles.Tree{"lib/accounts.ex": accounts})
	e.notify("textDocument/didSave", e.document("a.exs"))
	e.wantCodes("lib/signup.ex")
}
