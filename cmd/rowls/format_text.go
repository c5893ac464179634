package main

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/rowls/rowls/analysis"
)

const (
	bold = "1"
	blue = "34"
)

var severityColours = map[analysis.Severity]string{
	analysis.SeverityError:       "1;31",
	analysis.SeverityWarning:     "1;33",
	analysis.SeverityInformation: "1;36",
	analysis.SeverityHint:        "1;36",
}

func (r *report) paint(colour, text string) string {
	if !r.colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

func writeText(out *bytes.Buffer, r *report) error {
	for _, d := range r.diagnostics {
		colour := severityColours[d.Severity]
		number := strconv.Itoa(d.Start.Line)
		margin := strings.Repeat(" ", len(number))
		text, _ := r.text(d.Path)
		headline := d.Message
		if trimmed, ok := strings.CutSuffix(headline, d.Suggestion); ok && d.Suggestion != "" && text != "" {
			headline = strings.TrimRight(trimmed, " ;,.")
		}
		fmt.Fprintf(out, "%s%s\n", r.paint(colour, fmt.Sprintf("%s[%s]", d.Severity, d.Code)), r.paint(bold, ": "+printable(headline)))
		fmt.Fprintf(out, "%s%s %s:%d:%d\n", margin, r.paint(blue, "┌─"), printable(r.name(d.Path)), d.Start.Line, d.Start.Column)
		bar := margin + r.paint(blue, "│")
		if text != "" {
			before, marked, after := excerpt(text, d.Start.Offset, d.End.Offset)
			carets := strings.Repeat("^", max(1, uniseg.StringWidth(marked)))
			if headline != d.Message {
				carets += " " + printable(d.Suggestion)
			}
			fmt.Fprintf(out, "%s\n%s %s\n", bar, r.paint(blue, number+"│"), strings.TrimRight(before+marked+after, " "))
			fmt.Fprintf(out, "%s %s%s\n", bar, strings.Repeat(" ", uniseg.StringWidth(before)), r.paint(colour, carets))
		}
		remarks := r.remarks(d)
		if len(remarks) > 0 {
			fmt.Fprintln(out, bar)
		}
		for _, remark := range remarks {
			continued := strings.ReplaceAll(printableLines(remark), "\n", "\n"+bar+"   ")
			fmt.Fprintf(out, "%s%s %s\n", margin, r.paint(blue, "="), continued)
		}
		out.WriteByte('\n')
	}
	return nil
}

// remarks returns a finding's notes, then its related places in words: "built here, in A.f/1"
// becomes "built at lib/a.ex:8, in A.f/1".
func (r *report) remarks(d analysis.Diagnostic) []string {
	remarks := append([]string{}, d.Notes...)
	for _, related := range d.Related {
		place := fmt.Sprintf("%s:%d", printable(r.name(related.Path)), related.Start.Line)
		if before, after, found := strings.Cut(related.Message+",", " here,"); found {
			remarks = append(remarks, strings.TrimSuffix(before+" at "+place+","+after, ","))
		} else {
			remarks = append(remarks, related.Message+" ("+place+")")
		}
	}
	return remarks
}

// excerpt returns the line of start in three printable parts, with a very long one cut down.
func excerpt(text string, start, end int) (before, marked, after string) {
	const most = 100
	before = text[strings.LastIndexByte(text[:start], '\n')+1 : start]
	rest, _, _ := strings.Cut(text[start:], "\n")
	rest = strings.TrimSuffix(rest, "\r")
	split := min(end-start, len(rest))
	marked, after = rest[:split], rest[split:]
	if runes := []rune(before); len(runes) > most {
		before = "…" + string(runes[len(runes)-most/2:])
	}
	if runes := []rune(marked); len(runes) > most {
		marked, after = string(runes[:most]), "…"
	}
	if runes := []rune(after); len(runes) > most {
		after = string(runes[:most/2]) + "…"
	}
	return printable(before), printable(marked), printable(after)
}
