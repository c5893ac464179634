package project

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/lower"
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

func TestDecodeNamesTheEncoding(t *testing.T) {
	for contents, want := range map[string]string{
		"\xff\xfed\x00e\x00": "UTF-16", "\xfe\xff\x00d": "UTF-16", "d\x00e\x00": "UTF-16", "\x00d\x00e": "UTF-16",
		"\xff\xfe\x00\x00": "UTF-32", "caf\xe9": "Latin-1", "a\rb\r": "CR alone", strings.Repeat("a", MaxFileSize+1): "4 MiB",
	} {
		if _, refusal := Decode(contents); refusal == nil || !strings.Contains(refusal.Message, want) {
			t.Errorf("%.20q: got %+v, want %s", contents, refusal, want)
		}
	}
	if text, refusal := Decode("\uFEFFé\uFFFD\r\n"); text != "é\uFFFD\r\n" || refusal != nil {
		t.Errorf("got %q, %+v", text, refusal)
	}
}

func TestTemplatesAreToldFromBrokenSource(t *testing.T) {
	for _, c := range []struct {
		path, text string
		want       bool
	}{
		{"/p/gen/a.ex", "defmodule <%= @name %> do\nend\n", true},
		{"/p/priv/templates/a.exs", "config :<%= @app %>, a: 1\n", true},
		{"/p/lib/a.ex", "defmodule A do\n  def r(assigns), do: ~H\"<%= @a %>\"\n  def f(, do: 1\nend\n", false},
		{"/p/lib/templates/a.ex", "defmodule A do\n  def r, do: \"<%= @a %>\"\nend\n", false},
	} {
		if got := IsTemplate(lower.Source(c.path, c.text)); got != c.want {
			t.Errorf("%q: got %v", c.text, got)
		}
	}
}

func TestConfigErrorsGiveLineAndChoices(t *testing.T) {
	for text, want := range map[string]string{
		"\nexlude = []":                          `:2: unknown setting "exlude"; the settings are exclude, severity`,
		"\n[rules.x]\na = 1":                     `:2: unknown setting "rules"`,
		"[severity]\n\nalways_nil = \"off\"":     `:3: unknown code "always_nil"; the codes are always-nil, bad-annotation`,
		"[severity]\nalways-nil = \"loud\"":      `:2: always-nil cannot be "loud"; the severities are error, warning, information, hint, off`,
		"\nseverity = { always-nil = false }":    `:2: always-nil cannot be "false"`,
		"\nseverity.always-nil = 1":              `:2: always-nil cannot be "1"`,
		"severity = \"error\"":                   `:1: severity must be a table`,
		"[[severity]]\na = 1":                    `:1: severity must be a table`,
		"\n\nexclude = \"priv\"":                 `:3: exclude must be a list`,
		"exclude = [\"[a\"]":                     `:1: "[a" is not a valid pattern`,
		"[severity]\nexclude = []":               `:2: exclude must come before [severity]`,
		"[severity]\r\nalways-nil = warning\r\n": `:2: `,
		"\n# caf\xe9":                            `:2: this file is not UTF-8`,
	} {
		_, err := LoadConfig(testfiles.Write(t, testfiles.Tree{ConfigName: text}))
		if err == nil || !strings.Contains(err.Error(), ConfigName+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestConfig(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		ConfigName: "\uFEFFexclude = [\"priv/\", \"lib/gen/**\", \"*.{pb,gen}.ex\"]\r\n[severity]\r\ndead-clause = \"off\"\r\n",
	})
	config, err := LoadConfig(dir)
	if err != nil {
		t.Fatal(err)
	}
	if config.Severity(diag.DeadClause) != Off || config.Severity(diag.MissingKey) != "error" {
		t.Errorf("got %+v", config)
	}
	for path, want := range map[string]bool{"priv/a/b.exs": true, "lib/gen/a/b.ex": true, "lib/a.pb.ex": true, "lib/general.ex": false} {
		if config.Excludes(filepath.Join(dir, path)) != want {
			t.Errorf("%s: want %v", path, want)
		}
	}
}

func TestFinderParsesOnlyWhatIsAskedFor(t *testing.T) {
	dir := testfiles.Write(t, testfiles.Tree{
		"a/lib/odd_name.ex": "defmodule A.B do\n  defmodule C do\n  end\nend\n",
		"a/lib/unused.ex":   "defprotocol Unused do\nend\n",
		"a/lib/twice.ex":    "defmodule Twice do\nend\n", "b/lib/twice.ex": "defmodule Twice do\nend\n",
		"a/test/helper.ex": "defmodule Helper do\nend\n",
	})
	var loaded []string
	finder := NewFinder(func() []string { return DependencyFiles([]string{dir}) }, func(path string) *ir.File {
		loaded = append(loaded, filepath.Base(path))
		text, _ := Read(path)
		return lower.Source(path, text)
	})
	for name, want := range map[string]bool{"A.B": true, "A.B.C": true, "C": false, "Helper": false, "Twice": false} {
		if got := finder.Module("Elixir."+name) != nil; got != want {
			t.Errorf("%s: got %v", name, got)
		}
	}
	if slices.Sort(loaded); !slices.Equal(loaded, []string{"odd_name.ex", "twice.ex", "twice.ex"}) {
		t.Errorf("loaded %v", loaded)
	}
}
