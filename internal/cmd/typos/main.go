// Typos measures the share of misspelt map keys that rowls reports, and counts its findings on the
// untouched code.
//
//	go run ./internal/cmd/typos [-n 400] [-seed 1] [-slip letter] [-quiet] CORPUS...
package main

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/internal/corpus"
	"github.com/rowls/rowls/internal/probe"
)

type site struct {
	corpus.Site
	project *corpus.Project
	path    string
}

type tally struct {
	lines, findings            int
	sampled, atSite, elsewhere int
	selections, closed         int
}

func main() {
	log.SetFlags(0)
	n := flag.Int("n", 400, "how many sites to sample")
	seed := flag.Uint64("seed", 1, "the sample's seed")
	quiet := flag.Bool("quiet", false, "do not print each miss")
	keys := flag.Bool("keys", true, "also count the selections whose subject has a known set of keys")
	slip := flag.String("slip", "letter", "how to misspell: `letter` changes one, swap exchanges two, word changes all")
	flag.Parse()
	misspell := slips[*slip]
	if misspell == nil {
		log.Fatalf("-slip %s: the choices are letter, swap and word", *slip)
	}
	projects, err := corpus.Find(flag.Args())
	if err != nil {
		log.Fatal(err)
	}
	all := findSites(projects)
	var sample []site
	picks := rand.New(rand.NewPCG(*seed, 0)).Perm(len(all))[:max(0, min(*n, len(all)))]
	for _, i := range slices.Sorted(slices.Values(picks)) {
		sample = append(sample, all[i])
	}
	tallies := make([]tally, len(projects))
	for i, project := range projects {
		others := func(s site) bool { return s.project != project }
		run, err := start(project, *quiet)
		if err == nil && *keys {
			err = run.countKnownKeys(slices.DeleteFunc(slices.Clone(all), others))
		}
		for _, s := range slices.DeleteFunc(slices.Clone(sample), others) {
			if err == nil {
				err = run.try(s, misspell)
			}
		}
		if err != nil {
			log.Fatal(err)
		}
		tallies[i] = run.tally
	}
	fmt.Printf("\n%d of %d sites, seed %d\n\n", len(sample), len(all), *seed)
	printTable(projects, tallies)
}

func findSites(projects []*corpus.Project) []site {
	var sites []site
	for _, project := range projects {
		for _, path := range project.Files {
			text, err := analysis.ReadSource(path)
			if err != nil {
				log.Fatal(err)
			}
			// What does not parse is a template, or a fixture that is meant not to.
			if tree := grammar.Parse(text); len(tree.Errors) == 0 {
				for _, s := range corpus.Sites(tree) {
					sites = append(sites, site{s, project, path})
				}
			}
		}
	}
	return sites
}

// finding identifies a diagnostic. A misspelling keeps the key's length, so offsets do not move.
type finding struct {
	path, code string
	offset     int
}

// run is the measurement of one project.
type run struct {
	tally
	quiet     bool
	workspace *analysis.Workspace
	untouched *analysis.Snapshot
	known     map[finding]bool
}

func start(project *corpus.Project, quiet bool) (*run, error) {
	r := &run{quiet: quiet, known: map[finding]bool{}}
	r.workspace = analysis.NewWorkspace(analysis.Options{OnPanic: func(where string, value any, _ []byte) {
		log.Printf("panic in %s: %v", where, value)
	}})
	if err := r.workspace.SetRoots(project.Dir); err != nil {
		return nil, err
	}
	if err := r.workspace.Load(context.Background(), nil); err != nil {
		return nil, err
	}
	r.untouched = r.workspace.Snapshot()
	found, err := r.untouched.Diagnostics(context.Background(), r.untouched.Paths(), nil)
	for _, d := range found {
		r.known[finding{d.Path, d.Code, d.Start.Offset}] = true
	}
	r.lines, r.findings = project.Lines, len(found)
	return r, err
}

func (r *run) countKnownKeys(sites []site) error {
	var subjects map[int32]probe.Subject
	for i, s := range sites {
		if i == 0 || s.path != sites[i-1].path {
			var err error
			if subjects, err = probe.Subjects(context.Background(), r.untouched, s.path); err != nil {
				return err
			}
		}
		if !s.Update {
			r.selections++
			if subjects[s.Key.Start].Closed {
				r.closed++
			}
		}
	}
	return nil
}

// try misspells one key, and looks for a new finding in its file, then anywhere.
func (r *run) try(s site, misspell func(key string) string) error {
	text, _ := r.untouched.Text(s.path)
	r.workspace.SetText(s.path, text[:s.Key.Start]+misspell(text[s.Key.Start:s.Key.End])+text[s.Key.End:])
	defer r.workspace.ClearText(s.path)
	snapshot := r.workspace.Snapshot()
	r.sampled++
	for _, paths := range [][]string{{s.path}, snapshot.Paths()} {
		found, err := snapshot.Diagnostics(context.Background(), paths, nil)
		if err != nil {
			return err
		}
		found = slices.DeleteFunc(found, func(d analysis.Diagnostic) bool {
			return r.known[finding{d.Path, d.Code, d.Start.Offset}] || d.Code == "too-complex" || d.Code == "syntax"
		})
		atSite := func(d analysis.Diagnostic) bool {
			return d.Path == s.path && d.Start.Offset <= int(s.Key.Start) && int(s.Key.Start) < d.End.Offset
		}
		if slices.ContainsFunc(found, atSite) {
			r.atSite++
			return nil
		} else if len(found) > 0 {
			r.elsewhere++
			return nil
		}
	}
	if r.quiet {
		return nil
	}
	return r.printMiss(s, text)
}

func (r *run) printMiss(s site, text string) error {
	subjects, err := probe.Subjects(context.Background(), r.untouched, s.path)
	if err != nil {
		return err
	}
	shown := "(opaque, or not reached)"
	if subject, ok := subjects[s.Key.Start]; ok {
		shown = strings.Join(strings.Fields(subject.Type()), " ")
	}
	before := text[:s.Key.Start]
	line, _, _ := strings.Cut(text[strings.LastIndexByte(before, '\n')+1:], "\n")
	fmt.Printf("%s:%d: missed %s\n    %.160s\n    subject: %.160s\n",
		s.path, 1+strings.Count(before, "\n"), text[s.Key.Start:s.Key.End], strings.TrimSpace(line), shown)
	return nil
}

func printTable(projects []*corpus.Project, tallies []tally) {
	share := func(part, whole int) string {
		return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(cmp.Or(whole, 1)))
	}
	row := func(name string, t tally) {
		fmt.Printf("| %s | %d | %d | %d | %d | %d | %s | %s of %d |\n", name, t.lines, t.findings,
			t.sampled, t.atSite, t.elsewhere, share(t.atSite+t.elsewhere, t.sampled), share(t.closed, t.selections), t.selections)
	}
	fmt.Println("| Project | Lines | Findings untouched | Typos | At the site | Elsewhere | Reported | `m.k` with known keys |")
	fmt.Println("|---|---|---|---|---|---|---|---|")
	var sum tally
	for i, t := range tallies {
		row(projects[i].Name, t)
		sum = tally{
			sum.lines + t.lines, sum.findings + t.findings, sum.sampled + t.sampled, sum.atSite + t.atSite,
			sum.elsewhere + t.elsewhere, sum.selections + t.selections, sum.closed + t.closed,
		}
	}
	row("all", sum)
}
