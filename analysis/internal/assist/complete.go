package assist

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/ir"
)

// Kind is what a completion or a symbol names.
type Kind uint8

// The kinds of name.
const (
	KindKey Kind = iota
	KindVariable
	KindAttribute
	KindFunction
	KindMacro
	KindModule
	KindStruct
	KindProtocol
	KindType
	KindCallback
	KindTest
	KindKeyword
)

// Completion is one way to go on typing.
type Completion struct {
	Label  string
	Kind   Kind
	Detail string
	Doc    string
	Edit   Edit
	// Filter is what the replaced text should be matched against, if not Edit.Text.
	Filter string
}

// placeholder stands at the cursor in a mended text.
const placeholder = "rowls_cursor"

var annotationLine = regexp.MustCompile(`^[ \t]*(# ?)?\$`)

// completer gathers the completions at one cursor.
type completer struct {
	*View
	ctx    context.Context
	cursor *halftyped.Cursor
	items  []Completion
}

// Complete returns what can be typed at an offset, best first.
func (v *View) Complete(ctx context.Context, offset int) ([]Completion, error) {
	if offset < 0 || offset > len(v.File.Text) {
		return nil, nil
	}
	c := &completer{View: v, ctx: ctx, cursor: halftyped.At(v.File.Text, offset)}
	err := c.complete()
	// What starts with the typed text comes before what only holds its letters.
	typed := strings.TrimLeft(c.cursor.Typed(), `:"`)
	rank := func(item Completion) int {
		if strings.HasPrefix(strings.TrimLeft(item.Label, `:"@`), typed) {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(c.items, func(a, b Completion) int { return rank(a) - rank(b) })
	return c.items, err
}

func (c *completer) complete() error {
	cursor := c.cursor
	line := cursor.Text[halftyped.LineStart(cursor.Text, cursor.Offset):cursor.Offset]
	marker := annotationLine.FindString(line)
	if opener, _ := cursor.Opener(); opener.Quote {
		return nil
	}
	switch statement := cursor.Statement(); {
	case marker != "":
		c.cursor = halftyped.At(cursor.Text[:cursor.Offset-len(line)]+strings.Repeat(" ", len(marker))+cursor.Text[cursor.Offset-len(line)+len(marker):], cursor.Offset)
		c.types()
		return nil
	case cursor.InComment:
		return nil
	case slices.Contains([]string{"$", "@spec", "@type", "@typep", "@opaque", "@callback", "@macrocallback"}, statement):
		c.types()
		return nil
	}

	if handled, err := c.keys(); handled || err != nil || cursor.InString {
		return err
	}
	switch before := cursor.Back(1); {
	case before.Text == ".":
		c.members()
	case before.Text == "@":
		c.attributes()
	case before.Text == "%":
		c.modules(c.scope(), true)
	case strings.HasPrefix(cursor.Typed(), ":"):
		c.erlangModules()
	case before.Kind == halftyped.Number && before.End == cursor.Start, before.Kind == halftyped.Key && before.End == cursor.Offset:
	case before.Kind == halftyped.Word && strings.HasPrefix(before.Text, "def") && before.Text == cursor.Statement() && before.Text != "defimpl":
		// A new name is being made up.
	default:
		return c.names()
	}
	return nil
}

// wants reports whether a name has the letters typed so far, in order, starting with the first.
func (c *completer) wants(name string) bool {
	typed := strings.TrimLeft(c.cursor.Typed(), `:"`)
	if typed == "" {
		return !strings.HasPrefix(name, "__")
	}
	return name != "" && name[0] == typed[0] && hasLetters(name, typed)
}

// hasLetters reports whether the letters of a query occur in a name in order, whatever their case.
func hasLetters(name, query string) bool {
	name = strings.ToLower(name)
	for _, r := range strings.ToLower(query) {
		_, after, found := strings.Cut(name, string(r))
		if !found {
			return false
		}
		name = after
	}
	return true
}

// add offers an item. Unless it has an edit, it replaces what has been typed with text.
func (c *completer) add(item Completion, text string) {
	if item.Edit == (Edit{}) {
		item.Edit = Edit{c.cursor.Start, c.cursor.Offset, text}
	}
	item.Detail = shorten(item.Detail, maxDetail)
	c.items = append(c.items, item)
}

// site is a node in a mended text.
type site struct {
	*View
	path
}

// mended applies a patch, mends the text around it, and looks there for a node.
func (v *View) mended(cursor *halftyped.Cursor, patch halftyped.Patch, place func(path) (ir.Span, bool)) (site, bool) {
	var fallback site
	for text := range cursor.Mended(patch) {
		view := v
		if text != v.File.Text {
			view = v.With(text)
		}
		p, _, found := view.find(patch.Start, place)
		if found && !p.fn.Broken {
			return site{view, p}, true
		}
		if found && fallback.View == nil {
			fallback = site{view, p}
		}
	}
	return fallback, fallback.View != nil
}

// probe puts a call in place of the text from start to the end of the name being typed, and finds it.
func (c *completer) probe(start int) (site, bool) {
	patch := halftyped.Patch{Start: start, End: c.cursor.End, Text: placeholder}
	if !strings.HasPrefix(c.cursor.Text[c.cursor.End:], "(") {
		patch.Text += "()"
	}
	return c.mended(c.cursor, patch, func(p path) (ir.Span, bool) {
		call, ok := p.up(0).(*ir.Call)
		return ir.Span{}, ok && call.Name == placeholder
	})
}
