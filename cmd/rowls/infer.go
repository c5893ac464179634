package main

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
)

func inferCommand() *cobra.Command {
	var write bool
	cmd := &cobra.Command{
		Use:   "infer [PATH...]",
		Short: "Print inferred signatures, or insert them as `# $` lines",
		Long: `Print the inferred signature of each function under the paths (default ".") that has none.
With --write, insert those with which the project still checks as before, and name the others.`,
		ValidArgsFunction: completeSources,
		RunE: func(cmd *cobra.Command, args []string) error {
			in, err := findInputs(cmd, args)
			if err != nil {
				return err
			}
			snapshot, err := in.load(cmd, newProgressLine(cmd.ErrOrStderr()))
			if err != nil {
				return err
			}
			// A file that is too large or not UTF-8 has no functions to show, which needs saying.
			for _, path := range snapshot.Paths() {
				if _, err := analysis.ReadSource(path); err != nil {
					in.skip(err)
				}
			}
			if write {
				return insertSignatures(cmd, in, snapshot)
			}
			return printSignatures(cmd, in, snapshot)
		},
	}
	cmd.Flags().BoolVar(&write, "write", false, "change the files")
	return cmd
}

func printSignatures(cmd *cobra.Command, in *inputs, snapshot *analysis.Snapshot) error {
	signatures, err := snapshot.InferredSignatures(cmd.Context(), snapshot.Paths())
	if err != nil {
		return err
	}
	var out strings.Builder
	for _, s := range signatures {
		say(&out, "%s:%d: %s", in.name(s.Path), s.Start.Line, s.Function)
		for line := range strings.SplitSeq(s.Signature, "\n") {
			say(&out, "  $ %s", line)
		}
	}
	if _, err := io.WriteString(cmd.OutOrStdout(), out.String()); err != nil {
		return err
	}
	return in.outcome(false)
}

func insertSignatures(cmd *cobra.Command, in *inputs, snapshot *analysis.Snapshot) error {
	annotated, err := snapshot.Annotate(cmd.Context(), snapshot.Paths())
	if err != nil {
		return err
	}
	// The signatures were checked together, so they go in together.
	var edits []edit
	for _, path := range slices.Sorted(maps.Keys(annotated.Texts)) {
		old, _ := snapshot.Text(path)
		edits = append(edits, edit{path: path, old: old, new: annotated.Texts[path]})
	}
	if err := rewrite(edits...); err != nil {
		in.skip(err)
		return statusWrong
	}
	for _, s := range annotated.LeftAlone {
		say(cmd.OutOrStdout(), "%s:%d: left %s alone: %s", in.name(s.Path), s.Start.Line, s.Function, s.LeftAlone)
	}
	total := fmt.Sprintf("Inserted %s in %s", count(annotated.Inserted, "signature"), count(len(edits), "file"))
	if n := len(annotated.LeftAlone); n > 0 {
		total += fmt.Sprintf(", and left %s alone", count(n, "function"))
	}
	say(cmd.ErrOrStderr(), "%s", total)
	return in.outcome(false)
}
