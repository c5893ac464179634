package analysis

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestDocs checks each block of Elixir that defines a module, as if it were a case of its own.
func TestDocs(t *testing.T) {
	elixirBlock := regexp.MustCompile("(?ms)^```elixir\n(.*?)^```")
	pages := []string{"../README.md"}
	must(t, filepath.WalkDir("../docs", func(path string, _ fs.DirEntry, err error) error {
		if strings.HasSuffix(path, ".md") {
			pages = append(pages, path)
		}
		return err
	}))
	for _, path := range pages {
		data, err := os.ReadFile(path)
		must(t, err)
		page := string(data)
		for _, at := range elixirBlock.FindAllStringSubmatchIndex(page, -1) {
			if block := page[at[2]:at[3]]; strings.Contains(block, "defmodule") {
				above := strings.Count(page[:at[2]], "\n")
				t.Run(fmt.Sprintf("%s:%d", filepath.ToSlash(path[len("../"):]), above), func(t *testing.T) {
					t.Parallel()
					checkMarkedText(t, block, path, above)
				})
			}
		}
	}
}

func TestExampleProject(t *testing.T) {
	dir, err := filepath.Abs("../examples/shop")
	must(t, err)
	wantFindings(t, openDirs(t, dir), "checkout.ex:11 always-nil", "receipt.ex:8 missing-key")
}
