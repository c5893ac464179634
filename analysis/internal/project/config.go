package project

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"
	"github.com/bmatcuk/doublestar/v4"

	"github.com/rowls/rowls/analysis/internal/diag"
)

// ConfigName is the name of the optional settings file at a project's root.
const ConfigName = "rowls.toml"

// Off is the severity of a code that is not reported.
const Off = "off"

// Settings, Severities and Defaults are the vocabulary of rowls.toml.
var (
	Settings   = []string{"exclude", "severity"}
	Severities = []string{"error", "warning", "information", "hint", Off}
	Defaults   = map[diag.Code]string{
		diag.Syntax:          "error",
		diag.BadAnnotation:   "error",
		diag.MissingKey:      "error",
		diag.AlwaysNil:       "warning",
		diag.BadArgument:     "error",
		diag.BadReturn:       "error",
		diag.NoMatch:         "error",
		diag.DeadClause:      "warning",
		diag.NonExhaustive:   "error",
		diag.EmptyType:       "warning",
		diag.Undefined:       "warning",
		diag.MaybeMissingKey: Off,
		diag.OpenSelection:   Off,
		diag.TooComplex:      "information",
	}
)

// Codes returns every diagnostic code, sorted.
func Codes() []string {
	var codes []string
	for code := range Defaults {
		codes = append(codes, string(code))
	}
	slices.Sort(codes)
	return codes
}

// Config is a rowls.toml. The zero value holds the defaults.
type Config struct {
	dir      string
	exclude  patterns
	severity map[diag.Code]string
}

// Severity returns one of Severities.
func (c *Config) Severity(code diag.Code) string {
	if severity, ok := c.severity[code]; ok {
		return severity
	}
	return Defaults[code]
}

// Excludes reports whether `exclude` matches a file, or a directory above it.
func (c *Config) Excludes(path string) bool {
	if len(c.exclude) == 0 {
		return false
	}
	for at := path; at != c.dir && Within(c.dir, at); at = filepath.Dir(at) {
		if c.exclude.match(at, at != path) {
			return true
		}
	}
	return false
}

// LoadConfig reads dir's rowls.toml. If that is missing or wrong, it returns the defaults.
func LoadConfig(dir string) (*Config, error) {
	path := filepath.Join(dir, ConfigName)
	contents, err := Read(path)
	if errors.Is(err, fs.ErrNotExist) {
		return &Config{}, nil
	} else if err != nil {
		return &Config{}, PathFault(path, err)
	}
	text, refusal := Decode(contents)
	if refusal != nil {
		return &Config{}, fmt.Errorf("%s:%d: %s", path, 1+strings.Count(text[:refusal.Span.Start], "\n"), refusal.Message)
	}
	config := &Config{dir: dir, severity: map[diag.Code]string{}}
	if err := config.parse(text); err != nil {
		if at, ok := errors.AsType[toml.ParseError](err); ok {
			return &Config{}, fmt.Errorf("%s:%d: %s", path, max(1, at.Position.Line), at.Message)
		}
		return &Config{}, fmt.Errorf("%s: %w", path, err)
	}
	return config, nil
}

// visitor is given a value by the decoder, which adds the key's line to any error.
type visitor func(value any) error

func (v visitor) UnmarshalTOML(value any) error { return v(value) }

func (c *Config) parse(text string) error {
	var top map[string]toml.Primitive
	meta, err := toml.Decode(text, &top)
	if err != nil {
		return err
	}
	for _, key := range meta.Keys() {
		// Go down to the key itself: a table that is only implied has no line.
		value := top[key[0]]
		for _, name := range key[1:] {
			var table map[string]toml.Primitive
			if err := meta.PrimitiveDecode(value, &table); err != nil {
				return err
			}
			value = table[name]
		}
		visit := visitor(func(value any) error { return c.set(key, value) })
		if err := meta.PrimitiveDecode(value, &visit); err != nil {
			return err
		}
	}
	return nil
}

func (c *Config) set(key toml.Key, value any) error {
	switch {
	case key[0] == "exclude":
		return c.setExclude(value)
	case key[0] != "severity":
		return fmt.Errorf("unknown setting %q; the settings are %s", key[0], strings.Join(Settings, ", "))
	case len(key) == 1:
		if _, isTable := value.(map[string]any); !isTable {
			return errors.New(`severity must be a table: write [severity], then lines such as always-nil = "error"`)
		}
		return nil
	case key[1] == "exclude":
		return errors.New("exclude must come before [severity]")
	case Defaults[diag.Code(key[1])] == "":
		return fmt.Errorf("unknown code %q; the codes are %s", key[1], strings.Join(Codes(), ", "))
	}
	severity, _ := value.(string)
	if len(key) > 2 || !slices.Contains(Severities, severity) {
		return fmt.Errorf("%s cannot be %q; the severities are %s", key[1], fmt.Sprint(value), strings.Join(Severities, ", "))
	}
	c.severity[diag.Code(key[1])] = severity
	return nil
}

func (c *Config) setExclude(value any) error {
	wrongKind := errors.New(`exclude must be a list of patterns, such as ["priv/", "lib/generated/*.ex"]`)
	list, isList := value.([]any)
	if !isList {
		return wrongKind
	}
	for _, item := range list {
		text, isText := item.(string)
		if !isText || text == "" {
			return wrongKind
		}
		p := parsePattern(c.dir, text)
		if !doublestar.ValidatePattern(p.glob) {
			return fmt.Errorf("%q is not a valid pattern; close each [ and {", text)
		}
		c.exclude = append(c.exclude, p)
	}
	return nil
}
