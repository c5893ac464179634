package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
)

func subtypeCommand() *cobra.Command {
	var with string
	cmd := &cobra.Command{
		Use:               "subtype 'S <: T when ...'",
		Short:             "Print true if S is a subtype of T, or false and a value in S but not in T",
		Example:           "  rowls subtype '%{a: 1, f} <: %{..., a: integer()} when f: fields()'",
		Args:              oneArgument("a statement in quotes, such as '1..5 <: integer()'"),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(cmd *cobra.Command, args []string) error { return subtype(cmd, args[0], with) },
	}
	cmd.Flags().StringVar(&with, "with", "", "put the types that `FILE` declares in scope by their short names")
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("with", completeSources))
	return cmd
}

func subtype(cmd *cobra.Command, statement, with string) error {
	snapshot, path := analysis.NewWorkspace(analysis.Options{}).Snapshot(), ""
	if with != "" {
		in, _, err := findOneFile(cmd, with)
		if err != nil {
			return err
		}
		if snapshot, err = in.load(cmd, newProgressLine(cmd.ErrOrStderr())); err != nil {
			return err
		}
		path = in.absolute[0]
	}
	holds, counterexample, err := snapshot.Subtype(statement, path)
	if err != nil {
		return err
	}
	answer := fmt.Sprintln(holds)
	if counterexample != "" {
		answer += "counterexample: " + printableLines(counterexample) + "\n"
	}
	if _, err := fmt.Fprint(cmd.OutOrStdout(), answer); err != nil || holds {
		return err
	}
	return statusFound
}

// protectStatement keeps a statement that starts with a negative number from being read as a flag.
func protectStatement(args []string) []string {
	protected := append([]string{}, args...) // never nil, which cobra would take for os.Args
	for i, arg := range args {
		if args[0] == "subtype" && len(arg) > 1 && arg[0] == '-' && '0' <= arg[1] && arg[1] <= '9' {
			protected[i] = " " + arg
		}
	}
	return protected
}
