package server

import (
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// clientTimeout is how long the client has to answer a request.
const clientTimeout = 30 * time.Second

// clientCapabilities is the part of the client's capabilities that the server acts on.
type clientCapabilities struct {
	General struct{ PositionEncodings []string }
	Window  struct{ WorkDoneProgress bool }

	Workspace struct {
		Configuration          bool
		DidChangeConfiguration struct{ DynamicRegistration bool }
		DidChangeWatchedFiles  struct{ DynamicRegistration bool }
		InlayHint              struct{ RefreshSupport bool }
		WorkspaceEdit          struct {
			DocumentChanges         bool
			ChangeAnnotationSupport *struct{}
		}
	}

	TextDocument struct {
		PublishDiagnostics struct{ RelatedInformation bool }
		Hover              struct{ ContentFormat []string }
		Completion         struct {
			CompletionItem struct {
				DocumentationFormat []string
				LabelDetailsSupport bool
			}
		}
		SignatureHelp struct {
			SignatureInformation struct {
				DocumentationFormat  []string
				ParameterInformation struct{ LabelOffsetSupport bool }
			}
		}
		CodeAction struct {
			CodeActionLiteralSupport *struct{}
			IsPreferredSupport       bool
		}
		DocumentSymbol struct{ HierarchicalDocumentSymbolSupport bool }
		Formatting     struct{ DynamicRegistration bool }
		FoldingRange   struct{ RangeLimit int }
		Rename         struct{ PrepareSupport, HonorsChangeAnnotations bool }
	}
}

// countsBytes reports whether positions are in UTF-8, which saves both sides a conversion.
func (c *clientCapabilities) countsBytes() bool {
	return slices.Contains(c.General.PositionEncodings, "utf-8")
}

// decodeLeniently decodes what fits and skips members of the wrong type: clients written in Lua or
// Lisp send an empty object as [] or null.
func decodeLeniently(raw []byte, into any) error {
	var mismatch *json.UnmarshalTypeError
	if err := json.Unmarshal(raw, into); len(raw) > 0 && !errors.As(err, &mismatch) {
		return err
	}
	return nil
}

func (s *server) notify(method string, params any) {
	if err := s.conn.Notify(s.ctx, method, params); err != nil {
		s.log.Debug("notification not sent", zap.String("method", method), zap.Error(err))
	}
}

// call sends a request to the client. It must not run on the reading goroutine, which has to be
// free to read the answer.
func (s *server) call(method string, params, result any) error {
	ctx, cancel := context.WithTimeout(s.ctx, clientTimeout)
	defer cancel()
	_, err := s.conn.Call(ctx, method, params, result)
	return err
}

func (s *server) register(method, options string) error {
	return s.call(protocol.MethodClientRegisterCapability, &protocol.RegistrationParams{
		Registrations: []protocol.Registration{{ID: method, Method: method, RegisterOptions: protocol.LSPAny(options)}},
	}, nil)
}

// warn tells the user about something that no answer to a request can carry.
func (s *server) warn(message string) {
	s.notify(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: protocol.MessageTypeWarning, Message: "rowls: " + message})
}
