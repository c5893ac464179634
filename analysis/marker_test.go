package analysis

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/project"
	"github.com/rowls/rowls/internal/shapes"
	"github.com/rowls/rowls/internal/testfiles"
)

var (
	expectMarker = regexp.MustCompile(`# expect: ([a-z|-]+)(?: (".*"))?\s*$`)
	hoverMarker  = regexp.MustCompile(`# hover: (\w+) has (.*?)(?: lacks (.*?))?\s*$`)
	shownKey     = regexp.MustCompile(`(\w+): (not_set)?`)
)

// TestMarkers runs the cases that testdata/README.md describes.
func TestMarkers(t *testing.T) {
	cases, err := filepath.Glob("testdata/*/*")
	if err != nil || len(cases) == 0 {
		t.Fatal("no cases", err)
	}
	for _, path := range cases {
		if isFile(path) && !project.IsSource(path) || filepath.Base(filepath.Dir(path)) == "fuzz" {
			continue
		}
		t.Run(strings.TrimPrefix(filepath.ToSlash(path), "testdata/"), func(t *testing.T) {
			t.Parallel()
			if !isFile(path) {
				dir, err := filepath.Abs(path)
				must(t, err)
				checkMarkers(t, openDirs(t, dir).Snapshot(), func(file string, line int) string {
					return fmt.Sprintf("%s%s:%d", path, file[len(dir):], line)
				})
				return
			}
			text, err := os.ReadFile(path)
			must(t, err)
			checkMarkedText(t, string(text), path, 0)
		})
	}
}

func TestShapesAreSilent(t *testing.T) {
	for _, shape := range shapes.All {
		t.Run(shape.Name, func(t *testing.T) {
			t.Parallel()
			checkMarkedText(t, shape.Source(60), shape.Name, 0)
		})
	}
}

// checkMarkedText checks a text alone. It stands in origin after that many lines.
func checkMarkedText(t *testing.T, text, origin string, linesAbove int) {
	t.Helper()
	config := "[severity]\n"
	for code, severity := range project.Defaults {
		if severity == project.Off && strings.Contains(text, "# expect: "+string(code)) {
			config += string(code) + ` = "warning"` + "\n"
		}
	}
	name := "case.ex"
	if strings.HasSuffix(origin, ".exs") {
		name = "case.exs"
	}
	w := openDirs(t, testfiles.Write(t, testfiles.Tree{name: text, "rowls.toml": config}))
	checkMarkers(t, w.Snapshot(), func(_ string, line int) string { return fmt.Sprintf("%s:%d", origin, linesAbove+line) })
}

func checkMarkers(t *testing.T, s *Snapshot, where func(path string, line int) string) {
	t.Helper()
	if len(s.Paths()) == 0 {
		t.Fatal("no file was checked")
	}
	found := allFindings(t, s)
	for _, path := range s.Paths() {
		text, _ := s.Text(path)
		offset := 0
		for i, line := range strings.Split(text, "\n") {
			here := slices.DeleteFunc(slices.Clone(found), func(d Diagnostic) bool { return d.Path != path || d.Start.Line != i+1 })
			for _, complaint := range []string{judgeFindings(line, here), judgeHover(t, s, path, line, offset)} {
				if complaint != "" {
					t.Errorf("%s: %s", where(path, i+1), complaint)
				}
			}
			offset += len(line) + 1
		}
	}
}

func judgeFindings(line string, here []Diagnostic) string {
	var got []string
	for _, d := range here {
		got = append(got, d.Code+": "+d.Message)
	}
	marker := expectMarker.FindStringSubmatch(line)
	if marker == nil {
		if len(here) == 0 {
			return ""
		}
		return "unexpected " + strings.Join(got, "; ")
	}
	words, err := strconv.Unquote(marker[2])
	if err != nil && marker[2] != "" {
		return "the marker's text is not a quoted string"
	}
	if len(here) == 1 && slices.Contains(strings.Split(marker[1], "|"), here[0].Code) && strings.Contains(here[0].Message, words) {
		return ""
	}
	return fmt.Sprintf("wanted %s %s, got %q", marker[1], marker[2], got)
}

func judgeHover(t *testing.T, s *Snapshot, path, line string, offset int) string {
	marker := hoverMarker.FindStringSubmatch(line)
	if marker == nil {
		return ""
	}
	shown, err := s.TypeAt(t.Context(), path, offset+regexp.MustCompile(`\b` + marker[1] + `\b`).FindStringIndex(line)[0])
	must(t, err)
	keys := map[string]bool{}
	for _, key := range shownKey.FindAllStringSubmatch(shown, -1) {
		keys[key[1]] = keys[key[1]] || key[2] == ""
	}
	if slices.ContainsFunc(strings.Split(marker[2], ", "), func(key string) bool { return !keys[key] }) ||
		slices.ContainsFunc(strings.Split(marker[3], ", "), func(key string) bool { return keys[key] }) {
		return fmt.Sprintf("%s is shown as %s", marker[1], shown)
	}
	return ""
}
