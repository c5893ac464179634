package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

// requestHandler answers a request from an immutable view. Any number run at once.
type requestHandler func(ctx context.Context, v *view, params []byte) (any, error)

// notificationHandler changes the server's state. They run one at a time, in the order sent.
type notificationHandler func(s *server, params []byte) error

// handle adapts a method of view to the table of requests.
func handle[P, R any](method func(*view, context.Context, *P) (R, error)) requestHandler {
	// The decoder takes a member that is missing for a zero, which is a valid position.
	var required []string
	for _, name := range []string{"TextDocument", "Position", "Range"} {
		if _, ok := reflect.TypeFor[P]().FieldByName(name); ok {
			required = append(required, strings.ToLower(name[:1])+name[1:])
		}
	}
	return func(ctx context.Context, v *view, raw []byte) (any, error) {
		var members map[string]json.RawMessage
		if json.Unmarshal(raw, &members) != nil {
			return nil, invalidParams("the parameters must be an object")
		}
		for _, name := range required {
			if !strings.HasPrefix(string(members[name]), "{") {
				return nil, invalidParams("the parameters have no %s", name)
			}
		}
		var params P
		if err := protocol.Unmarshal(raw, &params); err != nil {
			return nil, invalidParams("%v", err)
		}
		result, err := method(v, ctx, &params)
		if value := reflect.ValueOf(result); err != nil || value.Kind() == reflect.Pointer && value.IsNil() {
			return nil, err
		}
		return result, nil
	}
}

// apply adapts a method of server to the table of notifications. Its parameters are our own
// structs, because the protocol's types respell the URIs that they decode.
func apply[P any](method func(*server, *P) error) notificationHandler {
	return func(s *server, raw []byte) error {
		var params P
		if len(raw) > 0 {
			if err := json.Unmarshal(raw, &params); err != nil {
				return invalidParams("%v", err)
			}
		}
		return method(s, &params)
	}
}

// applyAlways adapts a method that has no parameters, and so none that can be wrong.
func applyAlways(method func(*server)) notificationHandler {
	return func(s *server, _ []byte) error {
		method(s)
		return nil
	}
}

func invalidParams(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.InvalidParams, format, args...)
}

// requestFailed is the error for a well-formed request that cannot be carried out.
func requestFailed(format string, args ...any) error {
	return jsonrpc2.Errorf(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), format, args...)
}

// dispatch runs on the reading goroutine. The library closes the connection if a notification
// fails or anything panics, so neither may get past here.
func (s *server) dispatch(ctx context.Context, message *jsonrpc2.Request) (any, error) {
	method := message.Method()
	if message.IsCall() {
		var result any
		err := s.contain(method, func() (err error) {
			result, err = s.answer(ctx, message)
			return err
		})
		return result, err
	}
	handler := notifications[method]
	if handler == nil || s.phase != running && method != protocol.MethodExit {
		s.log.Debug("notification dropped", zap.String("method", method))
		return nil, nil
	}
	if err := s.contain(method, func() error { return handler(s, message.Params()) }); err != nil {
		s.log.Warn("notification failed", zap.String("method", method), zap.Error(err))
		s.notify(protocol.MethodWindowLogMessage, &protocol.LogMessageParams{
			Type: protocol.MessageTypeError, Message: fmt.Sprintf("%s: %v", method, err),
		})
	}
	return nil, nil
}

func (s *server) answer(reading context.Context, message *jsonrpc2.Request) (any, error) {
	method, id := message.Method(), message.ID()
	switch {
	case s.phase == shutDown:
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is shut down")
	case method == protocol.MethodInitialize:
		return s.initialize(message.Params())
	case s.phase == starting:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case method == protocol.MethodShutdown:
		s.shutdown()
		return nil, nil
	}
	handler := requests[method]
	if handler == nil {
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "unknown method %q", method)
	}

	ctx, cancel := context.WithCancel(s.ctx)
	s.inFlight.Store(id, cancel)
	defer s.inFlight.Delete(id)
	defer cancel()
	v := s.view()
	jsonrpc2.Async(reading)

	result, err := handler(ctx, v, message.Params())
	var coded *jsonrpc2.Error
	switch {
	case ctx.Err() != nil:
		return nil, protocol.ErrRequestCancelled
	case err != nil && !errors.As(err, &coded):
		return nil, requestFailed("%v", err)
	}
	return result, err
}

type cancelParams struct{ ID any }

func (s *server) cancelRequest(p *cancelParams) error {
	var id jsonrpc2.ID
	switch value := p.ID.(type) {
	case float64:
		id = jsonrpc2.NewNumberID(int64(value))
	case string:
		id = jsonrpc2.NewStringID(value)
	}
	if cancel, ok := s.inFlight.Load(id); ok {
		cancel.(context.CancelFunc)()
	}
	return nil
}

// contain turns a panic into a logged error.
func (s *server) contain(what string, work func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			s.log.Error("panic", zap.String("in", what), zap.Any("value", value), zap.Stack("stack"))
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "rowls failed in %s: %v", what, value)
		}
	}()
	return work()
}

// spawn runs work in the background.
func (s *server) spawn(what string, work func() error) {
	go func() {
		if err := s.contain(what, work); err != nil && s.ctx.Err() == nil {
			s.log.Warn("background work failed", zap.String("in", what), zap.Error(err))
		}
	}()
}
