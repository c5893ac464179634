package project

import (
	"errors"
	"path/filepath"
	"slices"
	"testing"

	"github.com/rowls/rowls/internal/testfiles"
)

func wantListed(t *testing.T, dir, target string, want ...string) *Listing {
	t.Helper()
	listing := &Listing{}
	listing.Walk(filepath.Join(dir, target))
	var got []string
	for _, path := range listing.Files {
		got = append(got, filepath.ToSlash(path[len(dir)+1:]))
	}
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("under %s: got %q, want %q", target, got, want)
	}
	return listing
}

func TestWalkSkipsWhatIsNotTheProjects(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"mix.exs": "", "lib/a.ex": "", "lib/tasks/deps/get.ex": "", "lib/a.heex": "", "lib/.#a.ex": "-> nowhere",
		"deps/d/lib/d.ex": "", "_build/b.ex": "", ".elixir_ls/c.ex": "", "assets/node_modules/n.ex": "",
	})
	listing := wantListed(t, dir, ".", "lib/a.ex", "lib/tasks/deps/get.ex", "mix.exs")
	if !slices.Equal(listing.Deps, []string{filepath.Join(dir, "deps")}) || len(listing.Faults) > 0 {
		t.Errorf("got %+v", listing)
	}
}

func TestGitignore(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		".git/HEAD": "", ".gitignore": "# note\r\n/top.ex\r\ntmp/\r\n*.gen.ex\r\n!keep.gen.ex\r\nout/**\r\n!out/in.ex\r\n{a,b}.ex\r\n",
		"top.ex": "", "a.ex": "", "lib/top.ex": "", "lib/tmp/t.ex": "", "lib/x.gen.ex": "", "lib/keep.gen.ex": "",
		"lib/.gitignore": "local.ex", "lib/local.ex": "", "local.ex": "", "out/in.ex": "", "out/o.ex": "", "out/sub/s.ex": "",
	})
	wantListed(t, dir, ".", "a.ex", "lib/keep.gen.ex", "lib/top.ex", "local.ex", "out/in.ex")
	wantListed(t, dir, "lib", "lib/keep.gen.ex", "lib/top.ex")
	wantListed(t, dir, "out/sub", "out/sub/s.ex")
	wantListed(t, dir, "top.ex", "top.ex")
}

func TestLinksGiveEachFileOnce(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"p/lib/a.ex": "", "p/alias": "-> lib", "p/0.ex": "-> lib/a.ex", "p/lib/up": "-> ..", "p/self": "-> self",
		"p/vendor": "-> ../elsewhere", "elsewhere/v.ex": "", "p/gone.ex": "-> nowhere",
	})
	var faults []string
	for _, fault := range wantListed(t, dir, "p", "p/lib/a.ex", "p/vendor/v.ex").Faults {
		if name := filepath.Base(fault.Path); errors.Is(fault, ErrLoop) {
			faults = append(faults, name+" loops")
		} else {
			faults = append(faults, name)
		}
	}
	if want := []string{"gone.ex", "up loops", "self loops"}; !slices.Equal(faults, want) {
		t.Errorf("got %q, want %q", faults, want)
	}
}
