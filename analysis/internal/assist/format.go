package assist

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/rowls/rowls/analysis/internal/halftyped"
	"github.com/rowls/rowls/analysis/internal/project"
	"github.com/rowls/rowls/grammar"
)

// formatTimeout leaves time for Mix to compile a formatter plugin.
const formatTimeout = time.Minute

// Format runs `mix format` on the text of a file under a root, and returns the change, if any.
// Mix evaluates the project's mix.exs and .formatter.exs.
func Format(ctx context.Context, root, path string, tree *grammar.Tree) ([]Edit, error) {
	hidden, kept := hideAnnotations(tree)
	formatted, err := runMixFormat(ctx, root, path, hidden)
	if err != nil {
		return nil, err
	}
	if formatted, err = kept.restore(strings.ReplaceAll(formatted, "\r\n", "\n")); err != nil {
		return nil, err
	}
	return difference(tree.Text, strings.ReplaceAll(formatted, "\n", newline(tree.Text))), nil
}

// runMixFormat formats a temporary copy, because the project may print on standard output too.
func runMixFormat(ctx context.Context, root, path, text string) (string, error) {
	scratch, err := os.MkdirTemp("", "rowls")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	copied := filepath.Join(scratch, "source"+cmp.Or(filepath.Ext(path), ".exs"))
	if err := os.WriteFile(copied, []byte(text), 0o600); err != nil {
		return "", err
	}
	args := []string{"format", copied}
	if dir, found := nearestWith(".formatter.exs", root, path); found {
		args = append(args, "--dot-formatter", filepath.Join(dir, ".formatter.exs"))
	}

	ctx, cancel := context.WithTimeout(ctx, formatTimeout)
	defer cancel()
	mix := exec.CommandContext(ctx, "mix", args...)
	mix.Dir, _ = nearestWith("mix.exs", root, path)
	mix.WaitDelay = time.Second
	switch output, err := mix.CombinedOutput(); {
	case errors.Is(err, exec.ErrNotFound):
		return "", errors.New("formatting needs mix, which is not on the PATH")
	case ctx.Err() != nil:
		return "", fmt.Errorf("mix format did not finish: %w", ctx.Err())
	case err != nil:
		why := strings.ReplaceAll(failureIn(string(output)), copied, filepath.Base(path))
		return "", fmt.Errorf("mix format failed: %s", shorten(cmp.Or(why, err.Error()), 400))
	}
	formatted, err := os.ReadFile(copied)
	return string(formatted), err
}

// failureIn returns the exception that Mix printed, on one line. Newer versions of Elixir end their
// first line with a colon, and give the reason on the next.
func failureIn(output string) string {
	output = output[max(0, strings.Index(output, "** (")):]
	end := halftyped.LineEnd(output, 0)
	line := strings.TrimSpace(output[:end])
	if !strings.HasSuffix(line, ":") {
		return line
	}
	reason := strings.TrimPrefix(strings.TrimSpace(output[end:]), "error: ")
	return strings.TrimSpace(line + " " + reason[:halftyped.LineEnd(reason, 0)])
}

// nearestWith returns the directory between a path and its root that holds a file, or else the root.
func nearestWith(name, root, path string) (string, bool) {
	for dir := filepath.Dir(path); ; dir = filepath.Dir(dir) {
		if !project.Within(root, dir) {
			dir = root
		}
		if _, err := os.Stat(filepath.Join(dir, name)); err == nil || dir == root {
			return dir, err == nil
		}
	}
}

// keptAnnotations are the `$` annotations of a text, which Elixir cannot parse. While the text is
// formatted, a numbered comment holds the place of each.
type keptAnnotations struct {
	marker string
	lines  [][]string // of each, without the indentation of its first
}

func hideAnnotations(tree *grammar.Tree) (string, keptAnnotations) {
	text := tree.Text
	kept := keptAnnotations{marker: "# rowls:kept "}
	for strings.Contains(text, kept.marker) {
		kept.marker += "x"
	}
	var out strings.Builder
	copied := 0
	for _, a := range tree.Annotations {
		if a.Comment {
			continue
		}
		start, end := int(a.Span.Start), halftyped.LineEnd(text, int(a.Span.End))
		lines := strings.Split(strings.ReplaceAll(text[start:end], "\r", ""), "\n")
		for i := range lines {
			lines[i] = strings.TrimPrefix(lines[i], halftyped.Indentation(text, start))
		}
		fmt.Fprintf(&out, "%s%s%d.", text[copied:start], kept.marker, len(kept.lines))
		kept.lines, copied = append(kept.lines, lines), end
	}
	return out.String() + text[copied:], kept
}

func (k keptAnnotations) restore(text string) (string, error) {
	var out strings.Builder
	for i, lines := range k.lines {
		before, after, found := strings.Cut(text, fmt.Sprintf("%s%d.", k.marker, i))
		if !found {
			return "", errors.New("mix format dropped the place of an annotation, so the file is left as it is")
		}
		out.WriteString(before + strings.Join(lines, "\n"+halftyped.Indentation(text, len(before))))
		text = after
	}
	return out.String() + text, nil
}

// difference returns one edit that leaves the lines at both ends alone, and with them most cursors.
func difference(old, updated string) []Edit {
	if old == updated {
		return nil
	}
	start := 0
	for start < min(len(old), len(updated)) && old[start] == updated[start] {
		start++
	}
	start = halftyped.LineStart(old, start)
	tail := 0
	for n := 1; n <= min(len(old), len(updated))-start && old[len(old)-n] == updated[len(updated)-n]; n++ {
		if old[len(old)-n] == '\n' {
			tail = n - 1
		}
	}
	return []Edit{{start, len(old) - tail, updated[start : len(updated)-tail]}}
}
