package typesys

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// binding says how tightly a piece of text holds together.
type binding uint8

const (
	bindsAsOne binding = iota
	bindsAsAnd
	bindsAsOr
	bindsAsArrow
)

// doc is text that may be broken over lines: open, the parts with a separator between, and close.
type doc struct {
	open, separator, close string
	parts                  []*doc
	indented               bool // when broken, the parts go on lines of their own
	binding                binding
	width                  int // on one line
}

func newDoc(d doc) *doc {
	d.width = utf8.RuneCountInString(d.open) + len(d.close)
	for i, part := range d.parts {
		if d.width += part.width; i > 0 {
			d.width += len(d.separator) + 1
		}
	}
	return &d
}

func word(text string) *doc { return newDoc(doc{open: text}) }

// bracket lists the parts between brackets.
func bracket(open, close string, parts ...*doc) *doc {
	return newDoc(doc{open: open, separator: ",", close: close, parts: parts, indented: true})
}

// call writes name(args). A lone argument that has brackets of its own shares its lines with them.
func call(name string, args ...*doc) *doc {
	if len(args) == 1 && args[0].binding == bindsAsOne {
		return around(name+"(", args[0], ")")
	}
	return bracket(name+"(", ")", args...)
}

func around(open string, part *doc, close string) *doc {
	return newDoc(doc{open: open, close: close, parts: []*doc{part}})
}

// within puts d in brackets if it binds more loosely than the context allows.
func (d *doc) within(context binding) *doc {
	if d.binding > context {
		return around("(", d, ")")
	}
	return d
}

func chain(separator string, b binding, parts []*doc) *doc {
	if len(parts) == 1 {
		return parts[0]
	}
	var flat []*doc
	for _, part := range parts {
		if part.binding == b && part.separator == separator {
			flat = append(flat, part.parts...)
		} else {
			flat = append(flat, part.within(b))
		}
	}
	return newDoc(doc{separator: separator, parts: flat, binding: b})
}

func anyOf(parts ...*doc) *doc {
	if len(parts) == 0 {
		return word("none()")
	}
	return chain(" or", bindsAsOr, parts)
}

func allOf(parts ...*doc) *doc { return chain(" and", bindsAsAnd, parts) }

func negated(d *doc) *doc { return around("not ", d.within(bindsAsOne), "") }

// inOrder sorts docs by their text, and drops repeats.
func inOrder(docs []*doc) []*doc {
	if len(docs) < 2 {
		return docs
	}
	texts := make(map[*doc]string, len(docs))
	for _, d := range docs {
		texts[d] = d.render(0)
	}
	slices.SortStableFunc(docs, func(a, b *doc) int { return strings.Compare(texts[a], texts[b]) })
	return slices.CompactFunc(docs, func(a, b *doc) bool { return texts[a] == texts[b] })
}

// render wraps at width, or not at all if that is 0. A line is only broken inside brackets, after a
// separator or before `when`, which is where an annotation may go on.
func (d *doc) render(width int) string {
	w := docWriter{width: width}
	w.write(d, 0, 0)
	return w.text.String()
}

type docWriter struct {
	text          strings.Builder
	width, column int
	margin        int // the indentation of the present line
}

func (w *docWriter) put(text string) {
	w.text.WriteString(text)
	w.column += utf8.RuneCountInString(text)
}

func (w *docWriter) newLine(indent int) {
	w.text.WriteString("\n" + strings.Repeat(" ", indent))
	w.column, w.margin = indent, indent
}

func (w *docWriter) fits(width int) bool { return w.width <= 0 || w.column+width <= w.width }

// write is told where a chain that d breaks goes on, and how much must follow d on its last line.
func (w *docWriter) write(d *doc, indent, trailing int) {
	broken, margin := !w.fits(d.width+trailing) && len(d.parts) > 0, w.margin
	w.put(d.open)
	for i, part := range d.parts {
		after := len(d.separator)
		if i == len(d.parts)-1 && !d.indented {
			after = len(d.close) + trailing
		}
		if i > 0 {
			w.put(d.separator)
		}
		inner := w.margin + 2
		switch {
		case broken && d.indented:
			w.newLine(margin + 2)
			inner = margin + 2
		case i == 0:
			if d.open == "" {
				inner = indent
			}
		case broken && (!w.fits(1+part.width+after) || w.margin > indent || d.bracketsBetween(i)):
			if inner = indent; d.binding == bindsAsArrow && d.separator != "" && indent == margin {
				inner += 2 // a result is set off from its parameters
			}
			w.newLine(inner)
		default:
			w.put(" ")
		}
		w.write(part, inner, after)
	}
	if broken && d.indented {
		w.newLine(margin)
	}
	w.put(d.close)
}

// bracketsBetween reports whether a broken union or intersection starts a line at a part: single words
// fill their lines, and anything larger stands alone.
func (d *doc) bracketsBetween(i int) bool {
	return (d.binding == bindsAsOr || d.binding == bindsAsAnd) && len(d.parts[i].parts) > 0 && len(d.parts[i-1].parts) > 0
}
