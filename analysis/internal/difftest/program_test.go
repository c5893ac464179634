package difftest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis/internal/ir"
)

// In a program's text, these two bytes surround each expression that is watched.
const (
	openMark  = "\x01"
	closeMark = "\x02"
)

func mark(text string) string { return openMark + text + closeMark }

// program is a module and the calls to make of it.
type program struct {
	text   string
	calls  []call
	strict bool // every function has a signature
}

type call struct {
	name   string
	args   []value
	result func(value) bool // under a signature, whether a value is in the promised type
}

func (c call) String() string {
	args := make([]string, len(c.args))
	for i, arg := range c.args {
		args[i] = arg.String()
	}
	return "{:" + c.name + ", [" + strings.Join(args, ", ") + "]}"
}

func (p program) callSource() string {
	calls := make([]string, len(p.calls))
	for i, c := range p.calls {
		calls[i] = c.String()
	}
	return "[" + strings.Join(calls, ", ") + "]"
}

// source returns what the checker is given, and the place of each mark in it, in order of their starts.
func (p program) source() (string, []ir.Span) {
	var (
		out   []byte
		spans []ir.Span
		open  []int
	)
	for _, b := range []byte(p.text) {
		switch b {
		case openMark[0]:
			open, spans = append(open, len(spans)), append(spans, ir.Span{Start: int32(len(out))})
		case closeMark[0]:
			spans[open[len(open)-1]].End, open = int32(len(out)), open[:len(open)-1]
		default:
			out = append(out, b)
		}
	}
	return string(out), spans
}

// instrumented returns what Elixir is given. Each mark records its values, and the blamed ones
// also that they were reached.
func (p program) instrumented(blamed []int) string {
	parts := strings.Split(strings.ReplaceAll(p.text, closeMark, "))"), openMark)
	var out strings.Builder
	out.WriteString(parts[0])
	for id, part := range parts[1:] {
		if slices.Contains(blamed, id) {
			fmt.Fprintf(&out, "Mark.leave(Mark.enter(%d), (%s", id, part)
		} else {
			fmt.Fprintf(&out, "Mark.leave(%d, (%s", id, part)
		}
	}
	return out.String()
}

// markEnd returns the offset after the mark that starts at an offset, or -1.
func markEnd(text string, start int) int {
	depth := 0
	for i := start; i < len(text); i++ {
		switch text[i] {
		case openMark[0]:
			depth++
		case closeMark[0]:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return -1
}

// shrink returns a smaller program of which fails is still true.
func shrink(p program, fails func(program) bool) program {
	replace := func(start, end int, by string) bool {
		smaller := p
		smaller.text = p.text[:start] + by + p.text[end:]
		if len(smaller.text) < len(p.text) && fails(smaller) {
			p = smaller
			return true
		}
		return false
	}
	for size := 0; size != len(p.text); {
		size = len(p.text)
		for i := 0; i < len(p.text); i++ {
			rest := p.text[i:]
			if strings.HasPrefix(rest, "\n  def") && !p.strict {
				replace(i, i+strings.Index(rest, "\n  end")+len("\n  end"), "")
			} else if rest[0] == openMark[0] {
				end := markEnd(p.text, i)
				_ = p.text[end] == '\n' && replace(i, end+1, "") ||
					slices.ContainsFunc(simplerThan(p.text[i:end]), func(by string) bool { return replace(i, end, by) })
			}
		}
	}
	for i := range p.calls {
		if one := (program{p.text, p.calls[i : i+1], p.strict}); fails(one) {
			return one
		}
	}
	return p
}

// simplerThan lists what may stand for a marked expression: a constant, or one of its parts.
func simplerThan(expr string) []string {
	simpler := []string{mark("1"), mark("%{}"), mark("true"), mark("false"), mark("%{a: 1}")}
	for i := 1; i < len(expr); i++ {
		if expr[i] == openMark[0] {
			end := markEnd(expr, i)
			simpler, i = append(simpler, "("+expr[i:end]+")"), end-1
		}
	}
	return simpler
}
