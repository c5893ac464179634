package main

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"
	"unicode"

	"golang.org/x/term"

	"github.com/rowls/rowls/analysis"
)

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
}

// printable spells out whatever a terminal or a CI log would act on, and makes tabs spaces.
func printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '\t':
			out.WriteString("    ")
		case unicode.IsControl(r), unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp):
			fmt.Fprintf(&out, `\u%04X`, r)
		default:
			out.WriteRune(r)
		}
	}
	// GitHub Actions takes this as the start of a command anywhere in a line.
	return strings.ReplaceAll(out.String(), "##[", `##\[`)
}

// printableLines is printable for a text whose line breaks are ours.
func printableLines(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = printable(line)
	}
	return strings.Join(lines, "\n")
}

// progressLine keeps one line of a terminal up to date, once a run has proved to be long.
type progressLine struct {
	terminal io.Writer // nil if there is none
	next     time.Time
	shown    bool
}

func newProgressLine(stderr io.Writer) *progressLine {
	if !isTerminal(stderr) {
		return &progressLine{}
	}
	return &progressLine{terminal: stderr, next: time.Now().Add(400 * time.Millisecond)}
}

func (p *progressLine) stage(name string) analysis.Progress {
	if p.terminal == nil {
		return nil
	}
	return func(done, total int) {
		if now := time.Now(); now.After(p.next) && total > 0 {
			p.next, p.shown = now.Add(80*time.Millisecond), true
			_, _ = fmt.Fprintf(p.terminal, "\r%s %d%%\x1b[K", name, 100*done/total)
		}
	}
}

func (p *progressLine) clear() {
	if p.shown {
		p.shown = false
		_, _ = io.WriteString(p.terminal, "\r\x1b[K")
	}
}
