package server

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

const (
	maxMessageSize = 64 << 20
	// keptLineTail is how much of an overlong line is searched for a header.
	keptLineTail = 256
)

var (
	// A header may follow the rest of a bad message on the same line. JSON cannot end a line this
	// way, so the text of a document is never taken for a header.
	lengthHeader = regexp.MustCompile(`(?i)content-length:[ \t]*([-+\w]*)[ \t]*\r?\n$`)
	otherHeader  = regexp.MustCompile(`^[\w-]+:`)
	leadingID    = regexp.MustCompile(`^\s*\{(?:\s*"\w+"\s*:\s*"[^"\\]*"\s*,)*\s*"id"\s*:\s*(?:(\d{1,18})\s*[,}]|"([^"\\]*)")`)
)

// stream frames messages. The library's own framer gives up the connection at the first bad
// message and allocates whatever a header asks for; this one answers with an error and reads on.
type stream struct {
	in         *bufio.Reader
	recovering bool // a fault was answered, and the next header has not been found yet

	writing sync.Mutex
	out     io.Writer

	unanswered atomic.Int64
	ended      func() // called when no more can be read or written
}

func newStream(in io.Reader, out io.Writer, ended func()) *stream {
	return &stream{in: bufio.NewReaderSize(in, 64<<10), out: out, ended: ended}
}

// Read returns the next well-formed message.
func (s *stream) Read(context.Context) (jsonrpc2.Message, int64, error) {
	for {
		body, err := s.readFrame()
		if err != nil {
			s.drain()
			s.ended()
			return nil, 0, err
		}
		if !json.Valid(body) {
			s.refuse(body, jsonrpc2.ParseError, "the message is not JSON")
			continue
		}
		message, err := jsonrpc2.DecodeMessage(body)
		if err != nil {
			s.refuse(body, jsonrpc2.InvalidRequest, "the message is not a JSON-RPC 2.0 request, notification or response")
			continue
		}
		if _, ok := message.(*jsonrpc2.Call); ok {
			s.unanswered.Add(1)
		}
		return message, int64(len(body)), nil
	}
}

func (s *stream) readFrame() ([]byte, error) {
	for {
		declared, err := s.readHeader()
		if err != nil {
			return nil, err
		}
		length, err := strconv.ParseUint(declared, 10, 64)
		switch {
		case length > maxMessageSize:
			head, _ := s.in.Peek(min(s.in.Buffered(), keptLineTail))
			s.refuse(head, jsonrpc2.InvalidRequest, fmt.Sprintf("the message is over the limit of %d MiB", maxMessageSize>>20))
			s.recovering = true
		case err != nil:
			s.lose("Content-Length is not a number of bytes")
		default:
			// The buffer grows with what arrives, not with what was declared.
			var body bytes.Buffer
			_, err := io.CopyN(&body, s.in, int64(length))
			return body.Bytes(), err
		}
	}
}

// readHeader reads to the end of the next header block that has a length, and returns that as written.
func (s *stream) readHeader() (string, error) {
	var declared string
	var hasLength, hasOther bool
	for {
		line, err := s.readLine()
		if err != nil {
			return "", err
		}
		blank := len(bytes.TrimSpace(line)) == 0
		at := lengthHeader.FindSubmatchIndex(line)
		switch {
		case at != nil:
			if len(bytes.TrimSpace(line[:at[0]])) > 0 {
				s.lose("there is text before the header")
			}
			declared, hasLength, s.recovering = string(line[at[2]:at[3]]), true, false
		case blank && hasLength:
			return declared, nil
		case blank && hasOther:
			s.lose("the header has no Content-Length")
		case otherHeader.Match(line):
			hasOther = true
		case !blank:
			s.lose("the header is malformed")
		}
	}
}

// readLine returns the next line, or only the end of it if it is very long.
func (s *stream) readLine() ([]byte, error) {
	var tail []byte
	for {
		part, err := s.in.ReadSlice('\n')
		tail = append(tail, part[max(0, len(part)-keptLineTail):]...)
		tail = tail[max(0, len(tail)-keptLineTail):]
		if !errors.Is(err, bufio.ErrBufferFull) {
			return tail, err
		}
	}
}

// lose answers a fault in the framing, once for each run of bad input.
func (s *stream) lose(why string) {
	if !s.recovering {
		s.refuse(nil, jsonrpc2.ParseError, why)
	}
	s.recovering = true
}

// refuse answers a message that cannot be handled, under its id if that can be made out.
func (s *stream) refuse(head []byte, code jsonrpc2.Code, why string) {
	var id jsonrpc2.ID
	if match := leadingID.FindSubmatch(head); match != nil && code != jsonrpc2.ParseError {
		if number, err := strconv.ParseInt(string(match[1]), 10, 64); err == nil {
			id = jsonrpc2.NewNumberID(number)
		} else {
			id = jsonrpc2.NewStringID(string(match[2]))
		}
	}
	_, _ = s.send(jsonrpc2.AppendResponse(nil, id, nil, jsonrpc2.NewError(code, why)))
}

// Write sends one message.
func (s *stream) Write(_ context.Context, message jsonrpc2.Message) (int64, error) {
	body := jsonrpc2.AppendMessage(nil, message)
	if !bytes.Contains(body[:min(len(body), 64)], []byte(`"method":`)) {
		defer s.unanswered.Add(-1)
	}
	return s.send(body)
}

func (s *stream) send(body []byte) (int64, error) {
	frame := append(fmt.Appendf(nil, "Content-Length: %d\r\n\r\n", len(body)), body...)
	s.writing.Lock()
	defer s.writing.Unlock()
	n, err := s.out.Write(frame)
	if err != nil {
		s.ended()
	}
	return int64(n), err
}

// drain gives the requests already read a moment to be answered, for clients that are scripts.
func (s *stream) drain() {
	deadline := time.Now().Add(2 * time.Second)
	for s.unanswered.Load() > 0 && time.Now().Before(deadline) {
		time.Sleep(time.Millisecond)
	}
}

// Close does nothing: the reader and the writer belong to the caller of Serve.
func (s *stream) Close() error { return nil }

// codec encodes the protocol's union types, which the default codec cannot.
type codec struct{}

func (codec) Marshal(v any) ([]byte, error) {
	if raw, ok := v.(jsonrpc2.RawMessage); ok {
		return raw, nil
	}
	return protocol.Marshal(v)
}

func (codec) Unmarshal(data []byte, v any) error {
	if raw, ok := v.(*jsonrpc2.RawMessage); ok {
		*raw = bytes.Clone(data)
		return nil
	}
	return protocol.Unmarshal(data, v)
}
