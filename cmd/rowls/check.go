package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
)

// report is what a format has to show.
type report struct {
	diagnostics []analysis.Diagnostic
	name        func(path string) string
	text        func(path string) (string, bool)
	colour      bool
}

var formats = map[string]func(*bytes.Buffer, *report) error{
	"text":   writeText,
	"json":   writeJSON,
	"github": writeGitHub,
	"sarif":  writeSARIF,
}

func formatNames() []string { return slices.Sorted(maps.Keys(formats)) }

func checkCommand() *cobra.Command {
	var format string
	var strict bool
	cmd := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Check the .ex and .exs files under the paths as one project",
		Long: `Check the .ex and .exs files under the paths (default ".") as one project.
Inside a Mix project the rest of it and its deps/ are read for types, and not reported.`,
		ValidArgsFunction: completeSources,
		RunE:              func(cmd *cobra.Command, args []string) error { return check(cmd, args, format, strict) },
	}
	cmd.Flags().StringVar(&format, "format", "text", "how to print findings: "+strings.Join(formatNames(), ", "))
	cmd.Flags().BoolVar(&strict, "warnings-as-errors", false, "exit with status 1 for a warning too")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(formatNames(), cobra.ShellCompDirectiveNoFileComp)))
	return cmd
}

func check(cmd *cobra.Command, args []string, format string, strict bool) error {
	write := formats[format]
	if write == nil {
		return fmt.Errorf("unknown format %q; the formats are %s", format, strings.Join(formatNames(), ", "))
	}
	in, err := findInputs(cmd, args)
	if err != nil {
		return err
	}
	bar := newProgressLine(cmd.ErrOrStderr())
	snapshot, err := in.load(cmd, bar)
	if err != nil {
		return err
	}
	paths := snapshot.Paths()
	found, err := snapshot.Diagnostics(cmd.Context(), paths, collectBetweenFiles(snapshot, bar.stage("Checking")))
	bar.clear()
	if err != nil {
		return err
	}
	if len(args) > 1 {
		slices.SortStableFunc(found, func(a, b analysis.Diagnostic) int { return strings.Compare(in.name(a.Path), in.name(b.Path)) })
	}
	var out bytes.Buffer
	colour := isTerminal(cmd.OutOrStdout()) && os.Getenv("NO_COLOR") == ""
	if err := write(&out, &report{diagnostics: found, name: in.name, text: snapshot.Text, colour: colour}); err != nil {
		return err
	}
	if _, err := out.WriteTo(cmd.OutOrStdout()); err != nil {
		return err
	}
	tally := map[analysis.Severity]int{}
	for _, d := range found {
		tally[d.Severity]++
	}
	if len(paths) == 0 {
		say(cmd.ErrOrStderr(), "rowls: no .ex or .exs file to check in %s", strings.Join(in.typed, ", "))
	} else if format == "text" {
		say(cmd.ErrOrStderr(), "%s in %s", summary(tally), count(len(paths), "file"))
	}
	return in.outcome(tally[analysis.SeverityError] > 0 || strict && tally[analysis.SeverityWarning] > 0)
}

func summary(tally map[analysis.Severity]int) string {
	var parts []string
	add := func(n int, noun string) {
		if n > 0 {
			parts = append(parts, count(n, noun))
		}
	}
	add(tally[analysis.SeverityError], "error")
	add(tally[analysis.SeverityWarning], "warning")
	add(tally[analysis.SeverityInformation]+tally[analysis.SeverityHint], "note")
	if parts == nil {
		return "No problems"
	}
	return strings.Join(parts, ", ")
}
