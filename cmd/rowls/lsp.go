package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"github.com/rowls/rowls/server"
)

func lspCommand() *cobra.Command {
	var logFile string
	var verbose bool
	cmd := &cobra.Command{
		Use:               "lsp",
		Short:             "Run the language server on standard input and output",
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			sink := cmd.ErrOrStderr()
			if logFile != "" {
				file, err := os.OpenFile(logFile, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600)
				if err != nil {
					return fmt.Errorf("--log-file: %w", err)
				}
				defer func() { _ = file.Close() }()
				sink = file
			}
			level := zap.InfoLevel
			if verbose {
				level = zap.DebugLevel
			}
			encoder := zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig())
			logger := zap.New(zapcore.NewCore(encoder, zapcore.Lock(zapcore.AddSync(sink)), level))
			if isTerminal(cmd.InOrStdin()) {
				say(cmd.ErrOrStderr(), "rowls: waiting for an editor on standard input; to check files, run: rowls check")
			}
			options := server.Options{Logger: logger, Version: buildVersion()}
			if err := server.Serve(cmd.Context(), cmd.InOrStdin(), cmd.OutOrStdout(), options); err != nil {
				say(cmd.ErrOrStderr(), "rowls: %v", err)
				return statusFound
			}
			return nil
		},
	}
	cmd.Flags().Bool("stdio", false, "accepted for editors that pass it; there is no other transport")
	cmd.Flags().StringVar(&logFile, "log-file", "", "append the server's log to `FILE`, not to standard error")
	cmd.Flags().BoolVar(&verbose, "verbose", false, "log more")
	return cmd
}
