package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/grammar"
)

func eraseCommand() *cobra.Command {
	var write bool
	cmd := &cobra.Command{
		Use:   "erase PATH...",
		Short: "Turn `$` lines into `# $` lines, which Elixir compiles",
		Long: "Turn `$` lines into `# $` lines, so that Elixir compiles the files with the same line numbers.\n" +
			"Without --write the result is printed, under each file's name if there are several.",
		ValidArgsFunction: completeSources,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("erase needs a PATH")
			}
			in, err := findInputs(cmd, args)
			if err != nil {
				return err
			}
			return erase(cmd, in, write)
		},
	}
	cmd.Flags().BoolVar(&write, "write", false, "change the files")
	return cmd
}

func erase(cmd *cobra.Command, in *inputs, write bool) error {
	paths, faults := analysis.SourceFiles(in.absolute...)
	in.skip(faults...)
	changed := 0
	for _, path := range paths {
		text, err := analysis.ReadSource(path)
		if err != nil {
			in.skip(err)
			continue
		}
		erased := grammar.Erase(text)
		if !write {
			if len(paths) > 1 {
				erased = "\n# ==> " + printable(in.name(path)) + " <==\n" + erased
			}
			if _, err := io.WriteString(cmd.OutOrStdout(), erased); err != nil {
				return err
			}
		} else if erased != text {
			if err := rewrite(edit{path: path, old: text, new: erased}); err != nil {
				in.skip(err)
				continue
			}
			changed++
		}
	}
	if write {
		say(cmd.ErrOrStderr(), "Changed %d of %s", changed, count(len(paths), "file"))
	}
	return in.outcome(false)
}
