package main

import (
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis"
)

func TestEveryCodeHasAPage(t *testing.T) {
	for _, code := range analysis.Codes() {
		status, page, _ := rowls(t, "explain", code)
		if status != 0 || pageSummary(code) == "" || code != "too-complex" && !strings.Contains(page, "# expect: "+code) {
			t.Errorf("%s has no page with a summary and an example", code)
		}
	}
}
