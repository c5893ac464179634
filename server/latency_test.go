package server

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/rowls/rowls/grammar"
)

var (
	projectDir = flag.String("project", "", "the Elixir project that the benchmarks run on")
	samples    = flag.Int("samples", 1000, "how many places the benchmarks try")

	identifier = regexp.MustCompile(`[A-Za-z_]\w*`)
)

// sample is the start and end of a name in a file.
type sample struct {
	name, text string
	start, end int
}

type timings struct {
	took     []time.Duration
	answered int
}

func (ts *timings) report(b *testing.B, what string) {
	slices.Sort(ts.took)
	n := len(ts.took)
	if n == 0 {
		fmt.Printf("%-28s no place in the project to ask at\n", what)
		return
	}
	fmt.Printf("%-28s n %4d  non-empty %4d  median %7.2f ms  p95 %7.2f ms  max %7.2f ms\n", what, n, ts.answered,
		milliseconds(ts.took[n/2]), milliseconds(ts.took[n*95/100]), milliseconds(ts.took[n-1]))
	b.ReportMetric(0, "ns/op")
}

func milliseconds(d time.Duration) float64 { return float64(d) / float64(time.Millisecond) }

// onProject starts a server on the project, and returns the files under its lib directories.
func onProject(b *testing.B) (*editor, map[string]string) {
	if *projectDir == "" {
		b.Skip("needs -project PATH")
	}
	root, _ := filepath.Abs(*projectDir)
	e := connect(b, root)
	e.initialize(modernClient, nil)
	e.settle()
	v := e.server.view()
	files := map[string]string{}
	for _, path := range v.snapshots[v.projects[0]].Paths() {
		name, _ := filepath.Rel(root, path)
		if text, err := os.ReadFile(path); err == nil && strings.HasSuffix(name, ".ex") && strings.Contains("/"+name, "/lib/") {
			files[name] = string(text)
		}
	}
	return e, files
}

// sampleNames picks the same names in code on every run, in order of file.
func sampleNames(files map[string]string, wanted func(text string, start int) bool) []sample {
	var all []sample
	for name, text := range files {
		tree := grammar.Parse(text)
		var visit func(n *grammar.Node)
		visit = func(n *grammar.Node) {
			isName := slices.Contains([]grammar.Kind{grammar.KindIdentifier, grammar.KindAlias, grammar.KindKeyword, grammar.KindAtom}, n.Kind)
			if isName && wanted(text, int(n.Start)) {
				if at := identifier.FindStringIndex(tree.Source(n)); at != nil {
					all = append(all, sample{name, text, int(n.Start) + at[0], int(n.Start) + at[1]})
				}
			}
			for _, child := range tree.Children(n) {
				visit(&child)
			}
		}
		visit(tree.Root())
	}
	byPlace := func(a, b sample) int { return cmp.Or(strings.Compare(a.name, b.name), a.start-b.start) }
	slices.SortFunc(all, byPlace)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	all = all[:min(len(all), *samples)]
	slices.SortFunc(all, byPlace)
	return all
}

func anyName(string, int) bool { return true }

// show makes a sample's file the only open one.
func (e *editor) show(s sample) {
	if _, isOpen := e.texts[s.name]; !isOpen {
		for name := range e.texts {
			e.close(name)
		}
		e.open(s.name, s.text)
		e.await("diagnostics", func() bool { return e.published[e.uri(s.name)].Version != nil })
	}
}

func (e *editor) timeRequest(ts *timings, method string, params object) json.RawMessage {
	started := time.Now()
	m := e.response(e.ask(method, params))
	ts.took = append(ts.took, time.Since(started))
	if m.Error != nil {
		e.t.Errorf("%s %v: %+v", method, params, *m.Error)
	}
	if result := string(m.Result); result != "null" && result != "[]" && !strings.Contains(result, `"items":[]`) {
		ts.answered++
	}
	return m.Result
}

// timeEdit makes an edit and waits for the diagnostics of its version.
func (e *editor) timeEdit(ts *timings, name string, start, end int, text string) {
	started := time.Now()
	e.edit(name, start, end, text)
	e.await("diagnostics", func() bool {
		version := e.published[e.uri(name)].Version
		return version != nil && *version == e.versions[name]
	})
	ts.took = append(ts.took, time.Since(started))
	ts.answered++
}

// BenchmarkRequests times requests over JSON-RPC, and fails if any gets an error.
//
//	go test ./server -run '^$' -bench . -benchtime 1x -project PATH
func BenchmarkRequests(b *testing.B) {
	e, files := onProject(b)
	methods := []string{"hover", "completion", "definition"}
	times := make([]timings, len(methods))
	for _, s := range sampleNames(files, anyName) {
		e.show(s)
		for i, method := range methods {
			e.timeRequest(&times[i], "textDocument/"+method, e.at(s.name, (s.start+s.end)/2))
		}
	}
	for i, method := range methods {
		times[i].report(b, method)
	}
}

// BenchmarkKeyCompletion cuts the line after the dot of `variable.key`, and asks what can follow.
func BenchmarkKeyCompletion(b *testing.B) {
	e, files := onProject(b)
	selection := regexp.MustCompile(`[^\w.:@][a-z]\w*\.$`)
	var ts timings
	offered := 0
	for _, s := range sampleNames(files, func(text string, start int) bool { return selection.MatchString(text[max(0, start-40):start]) }) {
		e.show(s)
		rest, _, _ := strings.Cut(s.text[s.start:], "\n")
		e.edit(s.name, s.start, s.start+len(rest), "")
		if result := e.timeRequest(&ts, "textDocument/completion", e.at(s.name, s.start)); strings.Contains(string(result), `"label":"`+s.text[s.start:s.end]+`"`) {
			offered++
		}
		e.edit(s.name, s.start, s.start, rest)
	}
	ts.report(b, "edit, then key completion")
	fmt.Printf("the key that was cut is offered at %d places\n", offered)
}

// BenchmarkEdits types a letter into a name and takes it out again, in any file and in the longest.
func BenchmarkEdits(b *testing.B) {
	e, files := onProject(b)
	longest := ""
	for name, text := range files {
		if len(text) > len(files[longest]) {
			longest = name
		}
	}
	fmt.Printf("the longest file is %s, of %d lines\n", longest, strings.Count(files[longest], "\n"))
	for i, files := range []map[string]string{files, {longest: files[longest]}} {
		var edits, reparses timings
		var parser grammar.Reparser
		for _, s := range sampleNames(files, anyName) {
			e.show(s)
			parser.Parse(s.text)
			e.timeEdit(&edits, s.name, s.end, s.end, "x")
			started := time.Now()
			parser.Parse(e.texts[s.name])
			reparses.took = append(reparses.took, time.Since(started))
			e.timeEdit(&timings{}, s.name, s.end, s.end+1, "")
		}
		where := []string{"", ", longest"}[i]
		edits.report(b, "edit to diagnostics"+where)
		reparses.report(b, "reparse alone"+where)
		fmt.Printf("the heap holds %d MB\n", liveHeap()>>20)
	}
}

// BenchmarkFirstDiagnostics opens a file as the server starts, and waits for it and then for the rest.
func BenchmarkFirstDiagnostics(b *testing.B) {
	warm, files := onProject(b)
	var first, whole timings
	places := sampleNames(files, anyName)
	for i := 0; i < len(places); i += max(1, len(places)/20) {
		b.Run("start", func(b *testing.B) {
			started := time.Now()
			e := connect(b, warm.root)
			e.initialize(modernClient, nil)
			e.open(places[i].name, places[i].text)
			e.await("diagnostics", func() bool { return e.published[e.uri(places[i].name)].Version != nil })
			first.took = append(first.took, time.Since(started))
			e.settle()
			whole.took = append(whole.took, time.Since(started))
		})
	}
	first.report(b, "start to the open file")
	whole.report(b, "start to the whole project")
}
