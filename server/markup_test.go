package server

import (
	"regexp"
	"strings"
	"testing"
)

// outsideFences returns the lines that a Markdown renderer would interpret.
func outsideFences(markdown string) (lines []string) {
	fence, open := regexp.MustCompile("^ {0,3}(`{3,})([^`]*)$"), ""
	for line := range strings.SplitSeq(markdown, "\n") {
		switch match := fence.FindStringSubmatch(line); {
		case open == "" && match != nil:
			open = match[1]
		case open != "" && match != nil && len(match[1]) >= len(open) && strings.TrimSpace(match[2]) == "":
			open = ""
		case open == "" && line != "":
			lines = append(lines, line)
		}
	}
	return lines
}

func TestKeysAndDocsStayText(t *testing.T) {
	const hostile = "\\n```\\n[click](command:quit) ![x](x.png) <img src=x>\\n````\\n\\e[31m\\r::error::\\u202E"
	e := start(t, map[string]string{"odd.ex": inModule("Odd", `@doc "`+strings.ReplaceAll(hostile, `\n`, "\n")+"\x1b[0m"+`"`, `def new, do: %{"`+hostile+`" => 1, "`+hostile+`": 2}`)})
	shown := []string{e.hover("a.exs", "Odd.‸new()"), e.hover("a.exs", "‸m = Odd.new()")}
	for _, item := range e.complete("a.exs", "Odd.ne‸") {
		shown = append(shown, item.Documentation.Value)
	}
	for _, markdown := range shown {
		wantParts(t, markdown, "[click]")
		if live := outsideFences(markdown); len(live) > 0 {
			t.Errorf("%q would be rendered, in:\n%s", live, markdown)
		}
	}
	for _, item := range e.complete("a.exs", "m = Odd.new()\nm.‸") {
		shown = append(shown, item.Label, item.TextEdit.NewText)
		e.open("b.exs", applyEdits(e.texts["a.exs"], []textEdit{item.TextEdit}))
		e.wantCodes("b.exs")
	}
	e.open("a.exs", "Odd.new().absent")
	shown = append(shown, e.diagnostics("a.exs").Diagnostics[0].Message)
	for _, text := range shown {
		if strings.ContainsAny(text, "\x1b\r\u202e") {
			t.Errorf("a control character is in %q", text)
		}
	}
}
