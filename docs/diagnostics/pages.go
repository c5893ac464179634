// Package diagnostics embeds the manual's page for each diagnostic code.
package diagnostics

import "embed"

//go:embed *.md
var pages embed.FS

// Page returns the Markdown page for a code, or "" if there is none.
func Page(code string) string {
	page, _ := pages.ReadFile(code + ".md")
	return string(page)
}
