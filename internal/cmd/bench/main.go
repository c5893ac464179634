// Bench measures rowls's speed and memory, each beside its yardstick in the same run, and prints a
// Markdown table. Run it from the repository, on an idle machine:
//
//	go run ./internal/cmd/bench [-only check,cores,...] CORPUS...
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/rowls/rowls/internal/corpus"
)

type bench struct {
	projects []*corpus.Project
	scratch  string
	rowls    string
	runs     int
	edits    int
	copies   int
	plt      string
}

type group struct {
	name    string
	measure func(*bench) error
}

var groups = []group{
	{"check", (*bench).coldCheck},
	{"cores", (*bench).cores},
	{"elixirc", (*bench).peers},
	{"edit", (*bench).keystrokes},
	{"open", (*bench).firstDiagnostics},
	{"soak", (*bench).soak},
	{"scale", (*bench).scale},
	{"shapes", (*bench).shapes},
}

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	var names []string
	for _, g := range groups {
		names = append(names, g.name)
	}
	b := &bench{}
	only := flag.String("only", strings.Join(names, ","), "the measurements to make")
	parse := flag.Bool("parse", false, "only parse the files named on standard input, and print nothing")
	timing := flag.Bool("time", false, "only run the command given as arguments, and print its status and cost")
	flag.StringVar(&b.rowls, "rowls", "", "the binary to measure (default: build ./cmd/rowls)")
	flag.IntVar(&b.runs, "runs", 3, "how many runs to take the best of")
	flag.IntVar(&b.edits, "edits", 10_000, "how many edits memory must stay flat over")
	flag.IntVar(&b.copies, "copies", 10, "how many copies of the corpus to scale to")
	flag.StringVar(&b.plt, "plt", "", "a Dialyzer PLT that holds Elixir, to time Dialyzer too")
	flag.Parse()
	if *parse {
		return parseOnly(os.Stdin)
	}
	if *timing && flag.NArg() > 0 {
		return timeCommand(flag.Args())
	}
	chosen := strings.Split(*only, ",")
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return fmt.Errorf("unknown measurement %q; choose from %s", name, strings.Join(names, ", "))
		}
	}
	if b.projects, err = corpus.Find(flag.Args()); err != nil {
		return err
	}
	if b.scratch, err = os.MkdirTemp("", "rowls-bench-"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.scratch) }()
	if b.rowls == "" {
		b.rowls = filepath.Join(b.scratch, "rowls")
		if out, err := exec.Command("go", "build", "-o", b.rowls, "github.com/rowls/rowls/cmd/rowls").CombinedOutput(); err != nil {
			return fmt.Errorf("building rowls: %w\n%s", err, out)
		}
	}
	fmt.Printf("%d lines in %d projects, on %d CPUs (%s/%s)\n\n", b.lines(), len(b.projects), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH)
	fmt.Println("| Measure | Result | Target | From |\n|---|---|---|---|")
	for _, g := range groups {
		if slices.Contains(chosen, g.name) {
			if err := g.measure(b); err != nil {
				return fmt.Errorf("%s: %w", g.name, err)
			}
		}
	}
	return nil
}

func row(measure, result, target, from string, args ...any) {
	fmt.Printf("| %s | %s | %s | %s |\n", measure, result, target, fmt.Sprintf(from, args...))
}

func ratio[T ~int | ~int64 | ~uint64](a, b T) string {
	return fmt.Sprintf("%.2f", float64(a)/float64(b))
}

func (b *bench) lines() (n int) {
	for _, p := range b.projects {
		n += p.Lines
	}
	return n
}

// project returns the project of this name, or else the largest.
func (b *bench) project(name string) *corpus.Project {
	if i := slices.IndexFunc(b.projects, func(p *corpus.Project) bool { return p.Name == name }); i >= 0 {
		return b.projects[i]
	}
	return slices.MaxFunc(b.projects, func(x, y *corpus.Project) int { return x.Lines - y.Lines })
}
