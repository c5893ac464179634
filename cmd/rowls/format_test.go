package main

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis"
)

// reportOn has one finding, on the word in line 14 of a file.
func reportOn(path, line, word, message string) *report {
	text := strings.Repeat("\n", 13) + line + "\r\n"
	offset, column := strings.Index(text, word), 1+len([]rune(line[:strings.Index(line, word)]))
	d := analysis.Diagnostic{
		Place: analysis.Place{
			Path:  path,
			Start: analysis.Position{Offset: offset, Line: 14, Column: column},
			End:   analysis.Position{Offset: offset + len(word), Line: 14, Column: column + len(word)},
		},
		Severity: analysis.SeverityError, Code: "missing-key", Message: message + "; did you mean :email?", Suggestion: "did you mean :email?",
		Notes:   []string{"user is %{email: binary()}"},
		Related: []analysis.Related{{Place: analysis.Place{Path: "lib/accounts.ex", Start: analysis.Position{Line: 8}}, Message: "built here, in Accounts.new/2"}},
	}
	return &report{
		diagnostics: []analysis.Diagnostic{d},
		name:        func(path string) string { return path },
		text:        func(string) (string, bool) { return text, true },
	}
}

func formatted(t *testing.T, format string, r *report) string {
	var out bytes.Buffer
	must(t, formats[format](&out, r))
	return out.String()
}

func TestTextFormat(t *testing.T) {
	const want = `error[missing-key]: this map has no key :emial
  ┌─ lib/signup.ex:14:7
  │
14│     user.emial
  │          ^^^^^ did you mean :email?
  │
  = user is %{email: binary()}
  = built at lib/accounts.ex:8, in Accounts.new/2

`
	if got := formatted(t, "text", reportOn("lib/signup.ex", "\tuser.emial", "emial", "this map has no key :emial")); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestCaretsStayUnderTheWord(t *testing.T) {
	for line, want := range map[string]string{
		"名前.emial":                           "\n  │      ^^^^^",
		strings.Repeat("x", 5000) + ".emial": "\n  │ " + strings.Repeat(" ", 51) + "^^^^^",
	} {
		if got := formatted(t, "text", reportOn("a.ex", line, "emial", "m")); !strings.Contains(got, want) {
			t.Errorf("got\n%s", got)
		}
	}
}

func TestSourceTextStaysText(t *testing.T) {
	const hostile = "\x1b[2J\u009b\u202e\n::error::x ##[error]y"
	r := reportOn("a,b"+hostile+".ex", "m.emial # \x1b]0;title\a ##[error]", "emial", "no key "+hostile)
	for format, lines := range map[string]int{"text": 9, "github": 1} {
		got := formatted(t, format, r)
		if strings.ContainsAny(got, "\x1b\a\u009b\u202e") || strings.Contains(got, "\n::") || strings.Contains(got, "##[") || strings.Count(got, "\n") != lines {
			t.Errorf("%s: got %q", format, got)
		}
	}
}

func TestGitHubFormat(t *testing.T) {
	const want = "::error file=a%2Cb%3A.ex,line=14,endLine=14,col=3,endColumn=8,title=rowls missing-key::" +
		"no key; did you mean :email?%0Auser is %25{email: binary()}%0Abuilt at lib/accounts.ex:8, in Accounts.new/2\n"
	if got := formatted(t, "github", reportOn("a,b:.ex", "m.emial", "emial", "no key")); got != want {
		t.Errorf("got %s", got)
	}
}

func TestSARIFFormat(t *testing.T) {
	var log struct {
		Runs []struct {
			Tool struct {
				Driver struct{ Rules []struct{ ID string } }
			}
			Results []struct {
				RuleIndex int
				Level     string
				Message   struct{ Text string }
				Locations []struct {
					PhysicalLocation struct {
						ArtifactLocation struct{ URI string }
						Region           struct{ StartLine, EndColumn int }
					}
				}
			}
		}
	}
	must(t, json.Unmarshal([]byte(formatted(t, "sarif", reportOn("my app/é#.ex", "m.emial", "emial", "no key"))), &log))
	result := log.Runs[0].Results[0]
	at := result.Locations[0].PhysicalLocation
	if log.Runs[0].Tool.Driver.Rules[result.RuleIndex].ID != "missing-key" || result.Level != "error" ||
		!strings.HasSuffix(result.Message.Text, "%{{email: binary()}}") ||
		at.ArtifactLocation.URI != "my%20app/%C3%A9%23.ex" || at.Region.StartLine != 14 || at.Region.EndColumn != 8 {
		t.Errorf("got %+v", result)
	}
}
