package analysis

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rowls/rowls/analysis/internal/keyflow"
)

// TestRenameSampledKeys renames keys of the project at $ROWLS_PROJECT, each by itself and in memory,
// and requires that no finding appears. $ROWLS_SAMPLES says how many, if not twenty.
func TestRenameSampledKeys(t *testing.T) {
	s, root, count := sampledProject(t, 20)
	before := findingsByLine(t, s)
	outcomes := map[string]int{}
	var times []time.Duration
	for _, key := range sampleKeys(s, count) {
		cold := s.withFiles() // as after a keystroke
		began := time.Now()
		r, err := cold.Rename(t.Context(), key.Path, key.Start.Offset, "renamed_key")
		times = append(times, time.Since(began))
		text, _ := s.Text(key.Path)
		title := fmt.Sprintf("%s:%d %s, %v", strings.TrimPrefix(key.Path, root), key.Start.Line, text[key.Start.Offset:key.End.Offset], times[len(times)-1].Round(time.Millisecond))
		switch {
		case err != nil:
			outcomes["refused"]++
			t.Logf("refused %s: %v", title, err)
			continue
		case len(r.Doubts) > 0:
			outcomes["confirmed"]++
			t.Logf("confirmed %s: %d files, %d doubts: %s", title, len(r.Edits), len(r.Doubts), r.Doubts[0].Message)
		default:
			outcomes["renamed"]++
			t.Logf("renamed %s: %d files", title, len(r.Edits))
		}
		added := findingsByLine(t, s.withEdits(r.Edits))
		maps.DeleteFunc(added, func(finding, _ string) bool { return before[finding] != "" })
		if len(added) > 0 {
			first := slices.Min(slices.Collect(maps.Keys(added)))
			t.Errorf("%s gives %d findings, such as %s: %s", title, len(added), first, added[first])
		}
	}
	if len(times) == 0 {
		t.Fatal("the project has no keys")
	}
	t.Logf("%v; %s", outcomes, percentiles(times))
}

// TestNavigateSampledNames asks every question at words of the project at $ROWLS_PROJECT. Each
// answer must hold the word, and a rename must replace nothing else.
func TestNavigateSampledNames(t *testing.T) {
	s, _, count := sampledProject(t, 1000)
	times, answered := map[string][]time.Duration{}, 0
	timed := func(request string, ask func()) {
		began := time.Now()
		ask()
		times[request] = append(times[request], time.Since(began))
	}
	random, paths, word := rand.New(rand.NewPCG(1, 1)), s.Paths(), regexp.MustCompile(`\pL\w*`)
	for range count {
		path := paths[random.IntN(len(paths))]
		words := word.FindAllStringIndex(s.file(path).Text, -1)
		if len(words) == 0 {
			continue
		}
		at := words[random.IntN(len(words))][0]
		var references []Reference
		var errs [3]error
		timed("definition", func() { _, errs[0] = s.Definitions(t.Context(), path, at) })
		timed("highlights", func() { _, errs[1] = s.Highlights(t.Context(), path, at) })
		timed("references", func() { references, errs[2] = s.References(t.Context(), path, at) })
		if errors.Is(errs[2], ErrPartialReferences) {
			errs[2] = nil
		}
		if err := errors.Join(errs[:]...); err != nil {
			t.Fatalf("%s at %d: %v", path, at, err)
		}
		if len(references) == 0 {
			continue
		}
		answered++
		if !slices.ContainsFunc(references, func(r Reference) bool { return r.Path == path && r.Start.Offset <= at && at <= r.End.Offset }) {
			t.Errorf("%s at %d: the references lack the cursor", path, at)
		}
		if name, err := s.PrepareRename(t.Context(), path, at); err == nil {
			old := s.file(path).Text[name.Start.Offset:name.End.Offset]
			var r *Renaming
			timed("rename", func() { r, err = s.Rename(t.Context(), path, at, old[:1]+"_fresh") })
			if err == nil {
				wantOnlyReplaced(t, s, r, old)
			}
		}
	}
	t.Logf("%d of %d words are names", answered, count)
	for _, request := range slices.Sorted(maps.Keys(times)) {
		t.Logf("%s: %s", request, percentiles(times[request]))
	}
}

func wantOnlyReplaced(t *testing.T, s *Snapshot, r *Renaming, old string) {
	for path, edits := range r.Edits {
		for i, edit := range edits {
			if text := s.file(path).Text[edit.Start:edit.End]; text != old && text != "" || i > 0 && edit.Start < edits[i-1].End {
				t.Errorf("renaming %s edits %q in %s", old, text, path)
			}
		}
	}
}

func sampledProject(t *testing.T, usual int) (s *Snapshot, root string, count int) {
	root = os.Getenv("ROWLS_PROJECT")
	if root == "" {
		t.Skip("set ROWLS_PROJECT to the folder of an Elixir project")
	}
	count, err := strconv.Atoi(os.Getenv("ROWLS_SAMPLES"))
	if err != nil {
		count = usual
	}
	return openDirs(t, root).Snapshot(), root, count
}

func percentiles(times []time.Duration) string {
	slices.Sort(times)
	return fmt.Sprintf("median %v, 95th percentile %v", times[len(times)/2], times[(len(times)*95+99)/100-1])
}

// sampleKeys picks mentions of the keys of maps and structs, the same ones on each run.
func sampleKeys(s *Snapshot, count int) []Place {
	type candidate struct {
		path   string
		offset int32
	}
	var candidates []candidate
	mention := regexp.MustCompile(`%[\w.]*\{\s*(?:\w+ \| )?"?[a-z]|\b[a-z]\w*\.[a-z]`)
	for _, path := range s.Paths() {
		for _, match := range mention.FindAllStringIndex(s.file(path).Text, -1) {
			candidates = append(candidates, candidate{path, int32(match[1] - 1)})
		}
	}
	var keys []Place
	graph, lines := keyflow.New(s.index, new(keyflow.Memory)), lineStarts{}
	for _, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(candidates)) {
		if _, at, ok := graph.KeyAt(s.file(candidates[i].path), candidates[i].offset); ok {
			if keys = append(keys, lines.placeOfName(at)); len(keys) == count {
				break
			}
		}
	}
	return keys
}

func findingsByLine(t *testing.T, s *Snapshot) map[string]string {
	findings := map[string]string{}
	for _, d := range allFindings(t, s) {
		findings[fmt.Sprintf("%s:%d %s", d.Path, d.Start.Line, d.Code)] = d.Message
	}
	return findings
}
