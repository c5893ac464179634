package navigate

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/index"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/keyflow"
	"github.com/rowls/rowls/analysis/internal/lower"
	"github.com/rowls/rowls/analysis/internal/names"
	"github.com/rowls/rowls/analysis/internal/prelude"
)

// A file of testdata holds examples, each begun by a line `=== title`. In an example, «name» marks
// each use of one symbol and ‹name› each that also defines it; `--- path` begins another file.
// Every question is asked from every mark. These lines say what a rename does:
//
//	to: the new name, if not "fresh"
//	doubt: part of a doubt; without one, there must be none
//	refuse: part of the refusal
//	result: part of the renamed text; without one, exactly the marks must change
type example struct {
	title       string
	project     *index.Project
	marks, defs []names.Place
	expect      map[string][]string
}

func readExample(text string) *example {
	title, text, _ := strings.Cut(text, "\n")
	e := &example{title: title, expect: map[string][]string{}}
	for {
		line, rest, _ := strings.Cut(text, "\n")
		name, value, _ := strings.Cut(line, ": ")
		if !slices.Contains([]string{"to", "doubt", "refuse", "result"}, name) {
			break
		}
		e.expect[name], text = append(e.expect[name], value), rest
	}
	var files []*ir.File
	for part := range strings.SplitSeq("lib/a.ex\n"+text, "\n--- ") {
		path, marked, _ := strings.Cut(part, "\n")
		files = append(files, e.readFile(path, marked))
	}
	e.project = projectOf(files)
	slices.SortFunc(e.marks, names.Place.Compare)
	slices.SortFunc(e.defs, names.Place.Compare)
	return e
}

func projectOf(files []*ir.File) *index.Project {
	return index.New(files, index.Outside{Prelude: prelude.Module, PreludeDefining: prelude.Defining})
}

func (e *example) readFile(path, marked string) *ir.File {
	var text strings.Builder
	var spans []ir.Span
	var defines []bool
	for _, r := range marked {
		switch r {
		case '«', '‹':
			spans, defines = append(spans, ir.Span{Start: int32(text.Len())}), append(defines, r == '‹')
		case '»', '›':
			spans[len(spans)-1].End = int32(text.Len())
		default:
			text.WriteRune(r)
		}
	}
	file := lower.Source(path, text.String())
	for i, span := range spans {
		if e.marks = append(e.marks, names.In(file, span)); defines[i] {
			e.defs = append(e.defs, names.In(file, span))
		}
	}
	return file
}

func show(places ...names.Place) string {
	var shown []string
	for _, p := range places {
		before := p.File.Text[:p.Span.Start]
		shown = append(shown, fmt.Sprintf("%s:%d:%d", p.File.Path, 1+strings.Count(before, "\n"), len(before)-strings.LastIndexByte(before, '\n')))
	}
	return strings.Join(shown, " ")
}

func TestExamples(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatal("no examples", err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, written := range strings.Split("\n"+string(text), "\n=== ")[1:] {
			e := readExample(written)
			t.Run(filepath.Base(path)+"/"+e.title, func(t *testing.T) {
				if len(e.marks) == 0 {
					t.Fatal("no marks")
				}
				for _, from := range e.marks {
					// A new navigator each time, so that no answer rests on what another one built.
					e.checkReferences(t, New(e.project, new(keyflow.Memory)), from)
					e.checkRename(t, New(e.project, new(keyflow.Memory)), from)
				}
			})
		}
	}
}

func (e *example) checkReferences(t *testing.T, n *Navigator, from names.Place) {
	uses, err := n.References(t.Context(), from.File, from.Span.Start)
	if err != nil {
		t.Fatal(err)
	}
	var found, defs []names.Place
	for _, use := range uses {
		if !names.Owns(e.project, use.File.Modules[0]) {
			continue
		}
		if found = append(found, use.Place); use.Defines {
			defs = append(defs, use.Place)
		}
	}
	if !slices.Equal(found, e.marks) || !slices.Equal(defs, e.defs) {
		t.Fatalf("from %s:\n got %s, defined at %s\nwant %s, defined at %s", show(from), show(found...), show(defs...), show(e.marks...), show(e.defs...))
	}
}

func (e *example) checkRename(t *testing.T, n *Navigator, from names.Place) {
	to := append(e.expect["to"], "fresh")[0]
	r, err := n.Rename(t.Context(), from.File, from.Span.Start, to)
	if want := e.expect["refuse"]; want != nil || err != nil {
		if want == nil || err == nil || !strings.Contains(err.Error(), want[0]) {
			t.Fatalf("from %s: got refusal %v, want %q", show(from), err, want)
		}
		if refusal, ok := errors.AsType[*Refusal](err); ok && refusal.File == nil {
			t.Fatalf("the refusal %v has no place", err)
		}
		return
	}
	var doubts string
	for _, d := range r.Doubts {
		doubts += show(d.Place) + " " + d.Reason + "\n"
	}
	wantParts(t, "the doubts from "+show(from), doubts, e.expect["doubt"])
	if e.expect["doubt"] == nil && doubts != "" {
		t.Fatalf("from %s: unexpected doubts:\n%s", show(from), doubts)
	}
	var got, want string
	for _, file := range e.project.Files() {
		elsewhere := func(edit Edit) bool { return edit.File != file }
		renamed := Apply(file.Text, slices.DeleteFunc(slices.Clone(r.Edits), elsewhere))
		if problems := lower.Source(file.Path, renamed).Problems; len(problems) > len(file.Problems) {
			t.Fatalf("%v in:\n%s", problems, renamed)
		}
		var marked []Edit
		for _, mark := range e.marks {
			marked = append(marked, Edit{mark, to})
		}
		got, want = got+renamed, want+Apply(file.Text, slices.DeleteFunc(marked, elsewhere))
	}
	wantParts(t, "the result", got, e.expect["result"])
	if e.expect["result"] == nil && got != want {
		t.Fatalf("from %s: got\n%s", show(from), got)
	}
}

func wantParts(t *testing.T, what, text string, parts []string) {
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Fatalf("want %q in %s:\n%s", part, what, text)
		}
	}
}
