// Rowls is a language server and checker for Elixir that knows the keys of maps.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"
)

// version is set by the linker in a release.
var version string

// exitStatus ends a command that has already said all it has to.
type exitStatus int

const (
	statusFound exitStatus = 1 // a finding, or `false`
	statusWrong exitStatus = 2 // a wrong call or an unreadable input
)

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() {
	os.Exit(run(context.Background(), os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := rootCommand(stdin, stdout, stderr)
	root.SetArgs(protectStatement(args))
	err := root.ExecuteContext(ctx)
	if err == nil {
		return 0
	}
	if status, ok := errors.AsType[exitStatus](err); ok {
		return int(status)
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		say(stderr, "rowls: %s", line)
	}
	return int(statusWrong)
}

func rootCommand(stdin io.Reader, stdout, stderr io.Writer) *cobra.Command {
	root := lspCommand()
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	root.Use = "rowls"
	root.Long = `rowls finds missing map keys and other type errors in Elixir, without compiling it.
With no command it is a language server on standard input and output.

Exit status: 0 if clean, 1 if an error was found, 2 for a wrong call or an unreadable input.`
	root.Example = "  rowls check\n  rowls type lib/cart.ex:7:14\n  rowls explain missing-key"
	root.Version = buildVersion()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SuggestionsMinimumDistance = 2
	root.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return nil
		}
		if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
			return fmt.Errorf("unknown command %q; did you mean %q?", args[0], near[0])
		}
		return fmt.Errorf("unknown command %q; see rowls --help", args[0])
	}
	root.SetVersionTemplate("rowls {{.Version}}\n")
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.AddCommand(lspCommand(), checkCommand(), typeCommand(), inferCommand(), subtypeCommand(), eraseCommand(), explainCommand())
	// Cobra's own command prints its help for an unknown shell, and succeeds.
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		if cmd.Name() == "completion" {
			cmd.RunE = func(*cobra.Command, []string) error {
				return errors.New("completion needs a shell: bash, fish, powershell or zsh")
			}
		}
	}
	return root
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

// oneArgument accepts exactly one, and otherwise says what it should be.
func oneArgument(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("%s takes one argument, %s", cmd.Name(), what)
		}
		return nil
	}
}

// say writes one line for people, in which no text can act on the terminal. A failure to write a
// remark is not worth failing for.
func say(w io.Writer, format string, args ...any) {
	_, _ = fmt.Fprintln(w, printable(fmt.Sprintf(format, args...)))
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
