package server

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"go.lsp.dev/protocol"
)

// markup renders code and a doc in the first of our formats that the client lists. Both come from
// source files, so in Markdown each is fenced, and no link, image or HTML in them takes effect.
func markup(formats []string, code, doc string) *protocol.MarkupContent {
	markdown := slices.Index(formats, "markdown")
	plain := slices.Index(formats, "plaintext")
	content := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText}
	if markdown >= 0 && (plain < 0 || markdown < plain) {
		content.Kind = protocol.MarkupKindMarkdown
	}
	var blocks []string
	for _, block := range []struct{ language, text string }{{"elixir", code}, {"text", doc}} {
		text := plainText(strings.TrimSpace(block.text))
		if text == "" {
			continue
		}
		if content.Kind == protocol.MarkupKindMarkdown {
			fence := fenceFor(text)
			text = fence + block.language + "\n" + text + "\n" + fence
		}
		blocks = append(blocks, text)
	}
	content.Value = strings.Join(blocks, "\n\n")
	return content
}

// documentation renders a doc for a member that may be a string or left out.
func documentation(formats []string, doc string) protocol.InlayHintTooltip {
	switch {
	case doc == "":
		return nil
	case len(formats) == 0:
		return protocol.String(plainText(doc))
	}
	return markup(formats, "", doc)
}

// fenceFor returns a run of backticks longer than any in a text.
func fenceFor(text string) string {
	longest, run := 2, 0
	for i := range len(text) {
		if run++; text[i] != '`' {
			run = 0
		}
		longest = max(longest, run)
	}
	return strings.Repeat("`", longest+1)
}

// plainText spells out the characters that a terminal would act on, or that reorder a line.
func plainText(text string) string {
	acts := func(r rune) bool {
		return r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r))
	}
	if !strings.ContainsFunc(text, acts) {
		return text
	}
	var out strings.Builder
	for _, r := range strings.ReplaceAll(text, "\r\n", "\n") {
		if acts(r) {
			fmt.Fprintf(&out, `\u{%X}`, r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// plainLine is plainText for a label.
func plainLine(text string) string { return strings.ReplaceAll(plainText(text), "\n", " ") }
