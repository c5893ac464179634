package project

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/diag"
	"github.com/rowls/rowls/internal/testfiles"
)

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
