package assist

import (
	"regexp"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// lexical is the module and the scope at the cursor.
type lexical struct {
	module *ir.Module
	scope  *ir.Scope
}

var directive = regexp.MustCompile(`(?m)^\s*(alias|import|require|defmodule)[ (]`)

// scope returns the scope at the cursor. Only calls and written types record theirs, so if a
// directive stands between the cursor and the nearest of those, a call is put in to find out.
func (c *completer) scope() lexical {
	text, module := c.File.Text, c.moduleAt(c.cursor.Offset)
	near, offset := scopeAt(module, c.cursor.Offset)
	if !directive.MatchString(text[min(offset, c.cursor.Start):max(offset, c.cursor.Start)]) {
		return lexical{module, near}
	}
	at := c.cursor.StatementStart()
	for _, f := range module.Funcs {
		if !f.Hidden() && touches(f.Span, at, at) && !directive.MatchString(text[f.Span.Start:at]) {
			at = int(f.Span.Start)
		}
	}
	at = halftyped.LineStart(text, at)
	view := c.With(text[:at] + halftyped.Indentation(text, at) + "_ = " + placeholder + "()\n" + text[at:])
	for _, f := range view.moduleAt(at).Funcs {
		for _, call := range f.Calls {
			if call.Name == placeholder && call.Scope != nil {
				return lexical{module, call.Scope}
			}
		}
	}
	return lexical{module, near}
}

// scopeAt returns the scope of the call or annotation that is nearest to an offset in a module,
// and where that is.
func scopeAt(m *ir.Module, offset int) (*ir.Scope, int) {
	best, at, nearest := &ir.Scope{}, 0, -1
	consider := func(span ir.Span, scope *ir.Scope) {
		distance := max(int(span.Start)-offset, offset-int(span.Start))
		if scope != nil && (nearest < 0 || distance < nearest) {
			best, at, nearest = scope, int(span.Start), distance
		}
	}
	for _, f := range m.Funcs {
		for _, call := range f.Calls {
			consider(f.Spans[call.NameID], call.Scope)
		}
	}
	for _, written := range writtenTypes(m) {
		consider(written.span, written.scope)
	}
	return best, at
}

// moduleAt returns the innermost module around an offset. It is never nil.
func (v *View) moduleAt(offset int) *ir.Module {
	var best *ir.Module
	for _, m := range v.File.Modules {
		if touches(m.Span, offset, offset) && (best == nil || length(m.Span) < length(best.Span) || best.Name == "") {
			best = m
		}
	}
	if best == nil {
		return &ir.Module{File: v.File}
	}
	return best
}
