package project

import (
	"path/filepath"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestFindRoot(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"u/mix.exs": "", "u/apps/a/mix.exs": "", "u/apps/a/lib/a.ex": "", "u/tool/mix.exs": "",
		"c/rowls.toml": "", "c/s/s.exs": "", "lone/s.exs": "",
	})
	for path, want := range map[string]Root{
		"u/apps/a/lib/a.ex": {"u", true}, "u/tool": {"u/tool", true}, "c/s/s.exs": {"c", false}, "lone/s.exs": {"lone", false},
	} {
		if got := FindRoot(filepath.Join(dir, path)); got != (Root{filepath.Join(dir, want.Dir), want.Mix}) {
			t.Errorf("%s: got %v, want %v", path, got, want)
		}
	}
}
