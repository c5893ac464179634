package server

import (
	"fmt"
	"sync"

	"go.lsp.dev/protocol"
)

// progress shows one piece of long work in the client. Work never waits for the client: reports
// are dropped until it has accepted the token. A nil progress shows nothing.
type progress struct {
	server *server
	token  protocol.String

	mu           sync.Mutex
	begun, ended bool
	percentage   uint32
}

func (s *server) beginProgress(title string) *progress {
	if !s.client.Window.WorkDoneProgress {
		return nil
	}
	p := &progress{server: s, token: protocol.String(fmt.Sprintf("rowls-%d", s.progressTokens.Add(1)))}
	s.spawn("starting progress", func() error {
		if err := s.call(protocol.MethodWindowWorkDoneProgressCreate, &protocol.WorkDoneProgressCreateParams{Token: p.token}, nil); err != nil {
			return err
		}
		p.mu.Lock()
		defer p.mu.Unlock()
		p.begun = true
		p.send(&protocol.WorkDoneProgressBegin{Kind: "begin", Title: title, Percentage: new(p.percentage)})
		if p.ended {
			p.send(&protocol.WorkDoneProgressEnd{Kind: "end"})
		}
		return nil
	})
	return p
}

func (p *progress) report(done, total int) {
	if p == nil || total == 0 {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	const step = 5
	if percentage := uint32(100 * done / total); percentage >= p.percentage+step {
		p.percentage = percentage
		if p.begun && !p.ended {
			p.send(&protocol.WorkDoneProgressReport{Kind: "report", Percentage: &percentage})
		}
	}
}

func (p *progress) end() {
	if p == nil {
		return
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.begun && !p.ended {
		p.send(&protocol.WorkDoneProgressEnd{Kind: "end"})
	}
	p.ended = true
}

func (p *progress) send(value any) {
	if encoded, err := protocol.Marshal(value); err == nil {
		p.server.notify(protocol.MethodProgress, &protocol.ProgressParams{Token: p.token, Value: encoded})
	}
}
