package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
)

// inputs are the paths on the command line, which the analysis knows by their absolute names.
type inputs struct {
	dir      string
	typed    []string
	absolute []string
	stderr   io.Writer
	failed   bool // some input could not be read or written
}

func findInputs(cmd *cobra.Command, args []string) (*inputs, error) {
	if len(args) == 0 {
		args = []string{"."}
	}
	// The shell's name for the directory may pass through a link, and ".." does not go back that way.
	dir, err := os.Getwd()
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir)
	}
	if err != nil {
		return nil, err
	}
	in := &inputs{dir: dir, typed: args, stderr: cmd.ErrOrStderr()}
	for _, arg := range args {
		info, err := os.Stat(arg)
		if fault, ok := errors.AsType[*fs.PathError](err); ok {
			return nil, fmt.Errorf("%s: %w", printable(arg), fault.Err)
		}
		if err == nil && !info.IsDir() && !looksLikeElixir(arg) {
			return nil, fmt.Errorf("%s: not a .ex or .exs file", printable(arg))
		}
		if !filepath.IsAbs(arg) {
			arg = filepath.Join(dir, arg)
		}
		in.absolute = append(in.absolute, filepath.Clean(arg))
	}
	return in, nil
}

// findOneFile is findInputs for an argument that must be a readable file. It also returns the text.
func findOneFile(cmd *cobra.Command, arg string) (*inputs, string, error) {
	in, err := findInputs(cmd, []string{arg})
	if err != nil {
		return nil, "", err
	}
	text, err := analysis.ReadSource(in.absolute[0])
	if err != nil {
		in.skip(err)
		return nil, "", statusWrong
	}
	return in, text, nil
}

// addNeighbours adds the modules beside a file that is in no Mix project, as an editor would see them.
func (in *inputs) addNeighbours() {
	path := in.absolute[0]
	if _, err := os.Stat(filepath.Join(analysis.ProjectRoot(path), "mix.exs")); err == nil {
		return
	}
	entries, _ := os.ReadDir(filepath.Dir(path)) // the file can still be read alone
	for _, entry := range entries {
		if name := entry.Name(); entry.Type().IsRegular() && filepath.Ext(name) == ".ex" && name != filepath.Base(path) {
			in.typed = append(in.typed, filepath.Join(filepath.Dir(in.typed[0]), name))
			in.absolute = append(in.absolute, filepath.Join(filepath.Dir(path), name))
		}
	}
}

func looksLikeElixir(path string) bool {
	if extension := filepath.Ext(path); extension == ".ex" || extension == ".exs" {
		return true
	}
	text, _ := analysis.ReadSource(path)
	first, _, _ := strings.Cut(text, "\n")
	return strings.HasPrefix(first, "#!") && strings.Contains(first, "elixir")
}

// name returns a path as reached from the argument that holds it, or else from the current directory.
func (in *inputs) name(path string) string {
	for i, base := range in.absolute {
		if rest, ok := strings.CutPrefix(path, base); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
			return filepath.Join(in.typed[i], rest)
		}
	}
	if relative, err := filepath.Rel(in.dir, path); err == nil && !filepath.IsAbs(in.typed[0]) {
		return relative
	}
	return path
}

// skip names inputs that could not be read or written.
func (in *inputs) skip(faults ...error) {
	for _, err := range faults {
		in.failed = in.failed || !errors.Is(err, analysis.ErrLoop)
		if fault, ok := errors.AsType[*fs.PathError](err); ok {
			say(in.stderr, "rowls: %s: %v", in.name(fault.Path), fault.Err)
		} else {
			say(in.stderr, "rowls: %v", err)
		}
	}
}

// outcome is how a command ends that did its work on every input it could read.
func (in *inputs) outcome(found bool) error {
	switch {
	case in.failed:
		return statusWrong
	case found:
		return statusFound
	}
	return nil
}

// load reads the inputs and the projects around them.
func (in *inputs) load(cmd *cobra.Command, bar *progressLine) (*analysis.Snapshot, error) {
	var logging sync.Mutex
	workspace := analysis.NewWorkspace(analysis.Options{OnPanic: func(where string, value any, stack []byte) {
		logging.Lock()
		defer logging.Unlock()
		say(in.stderr, "rowls: internal fault in %s, which is skipped: %v", where, value)
		if os.Getenv("ROWLS_DEBUG") != "" {
			_, _ = in.stderr.Write(stack)
		}
	}})
	if err := workspace.SetRoots(in.absolute...); err != nil {
		return nil, errors.New(strings.ReplaceAll(err.Error(), in.dir+string(filepath.Separator), ""))
	}
	reading, restore := collectSeldom(bar.stage("Reading"))
	defer restore()
	err := workspace.Load(cmd.Context(), reading)
	bar.clear()
	if err != nil {
		return nil, err
	}
	in.skip(workspace.Faults()...)
	return workspace.Snapshot(), nil
}

func completeSources(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return []string{"ex", "exs"}, cobra.ShellCompDirectiveFilterFileExt
}
