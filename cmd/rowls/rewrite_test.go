package main

import (
	"os"
	"strings"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func TestRewriteIsAllOrNothing(t *testing.T) {
	enter(t, testfiles.Tree{"a.ex": "old", "edited.ex": "newer old", "locked.ex": "old"})
	must(t, os.Chmod("locked.ex", 0o444))
	for path, want := range map[string]string{"edited.ex": "changed while", "locked.ex": "read-only"} {
		err := rewrite(edit{"a.ex", "old", "new"}, edit{path, "old", "new"})
		left, _ := os.ReadDir(".")
		if err == nil || !strings.Contains(err.Error(), want) || contents(t, "a.ex") != "old" || len(left) != 3 {
			t.Errorf("%s: got %v, and %d files", path, err, len(left))
		}
	}
}
