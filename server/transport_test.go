package server

import (
	"bytes"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
)

func TestBadFramesAreAnsweredAndSkipped(t *testing.T) {
	oversized := `{"jsonrpc":"2.0","id":77,"method":"x","params":"` + strings.Repeat("x", maxMessageSize) + `"}`
	for _, c := range []struct {
		name, input string
		id          any
		code        int
	}{
		{"malformed JSON", frame(`{"jsonrpc": `), "null", parseError},
		{"malformed parameters", frame(`{"jsonrpc":"2.0","id":1,"method":"x","params":{a}}`), "null", parseError},
		{"empty body", frame(""), "null", parseError},
		{"deep nesting", frame(strings.Repeat("[", 1<<20)), "null", parseError},
		{"not an object", frame(`42`), "null", invalidRequest},
		{"batch", frame(`[]`), "null", invalidRequest},
		{"wrong version", frame(`{"jsonrpc":"1.0","id":"a","method":"x"}`), `"a"`, invalidRequest},
		{"no method", frame(`{"jsonrpc":"2.0","id":77}`), 77, invalidRequest},
		{"no length", "Content-Type: text/plain\r\n\r\n{}", "null", parseError},
		{"negative length", "Content-Length: -1\r\n\r\n{}", "null", parseError},
		{"no header", "hello\n", "null", parseError},
		{"a length that never comes", "Content-Length: 1073741824\r\n\r\n", "null", invalidRequest},
		{"over the limit", frame(oversized), 77, invalidRequest},
	} {
		t.Run(c.name, func(t *testing.T) {
			e := start(t, nil)
			e.write(c.input)
			if m := e.response(c.id); m.Error == nil || m.Error.Code != c.code {
				t.Errorf("want error %d, got %+v", c.code, m.Error)
			}
			e.stillServes()
			if e.settle(); len(e.responses) > 0 {
				t.Errorf("more than one answer: %+v", e.responses)
			}
		})
	}
}

// FuzzFraming checks that whatever comes first, a good message after it is read.
func FuzzFraming(f *testing.F) {
	for _, seed := range []string{"", "\r\n", frame("{}"), frame("{"), "Content-Length: 5\r\n", "content-length:x\n\n", "Content-Length: 99999999999999999999\r\n\r\n", "A: b\r\n\r\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, junk []byte) {
		const good = `{"jsonrpc":"2.0","method":"test/last"}`
		var out bytes.Buffer
		// A length that is allowed, and longer than the junk, rightly swallows what follows.
		swallows := false
		for line := range bytes.Lines(append(bytes.Clone(junk), '\n')) {
			swallows = swallows || lengthHeader.Match(line)
		}
		s := newStream(strings.NewReader(string(junk)+"\n\n"+frame(good)), &out, func() {})
		found := false
		for {
			m, _, err := s.Read(t.Context())
			if err != nil {
				break
			}
			s.unanswered.Store(0)
			n, ok := m.(*jsonrpc2.Notification)
			found = ok && n.Method() == "test/last"
		}
		if !found && !swallows {
			t.Errorf("the message after %q was lost", junk)
		}
		if out.Len() > 200*(len(junk)+1) {
			t.Errorf("%d bytes of errors for %d of input", out.Len(), len(junk))
		}
	})
}
