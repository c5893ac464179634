package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/docs/diagnostics"
)

func explainCommand() *cobra.Command {
	codes := strings.Join(analysis.Codes(), ", ")
	return &cobra.Command{
		Use:       "explain CODE",
		Short:     "Print the manual's page for a diagnostic code",
		Args:      oneArgument("one of " + codes),
		ValidArgs: analysis.Codes(),
		RunE: func(cmd *cobra.Command, args []string) error {
			page := diagnostics.Page(args[0])
			if page == "" {
				return fmt.Errorf("unknown code %q; the codes are %s", args[0], codes)
			}
			_, err := io.WriteString(cmd.OutOrStdout(), page)
			return err
		},
	}
}
