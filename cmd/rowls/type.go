package main

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"
)

var placeSyntax = regexp.MustCompile(`^(.+):([0-9]{1,9}):([0-9]{1,9})$`)

func typeCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "type FILE:LINE:COL",
		Short:             "Print the type that a hover shows at a place",
		Long:              "Print the type that a hover shows at a place. Lines and columns start at 1, and columns count characters.",
		Args:              oneArgument("FILE:LINE:COL"),
		ValidArgsFunction: completeSources,
		RunE:              func(cmd *cobra.Command, args []string) error { return printType(cmd, args[0]) },
	}
}

func printType(cmd *cobra.Command, place string) error {
	parts := placeSyntax.FindStringSubmatch(place)
	if parts == nil {
		return fmt.Errorf("%q is not FILE:LINE:COL, such as lib/cart.ex:7:14", place)
	}
	line, _ := strconv.Atoi(parts[2])
	column, _ := strconv.Atoi(parts[3])
	in, text, err := findOneFile(cmd, parts[1])
	if err != nil {
		return err
	}
	offset, err := offsetOf(text, line, column)
	if err != nil {
		return fmt.Errorf("%s: %w", place, err)
	}
	in.addNeighbours()
	snapshot, err := in.load(cmd, newProgressLine(cmd.ErrOrStderr()))
	if err != nil {
		return err
	}
	shown, err := snapshot.TypeAt(cmd.Context(), in.absolute[0], offset)
	if err != nil {
		return err
	}
	if shown == "" {
		say(cmd.ErrOrStderr(), "rowls: %s: nothing here has a type", place)
		return statusFound
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), printableLines(shown))
	return err
}

func offsetOf(text string, line, column int) (int, error) {
	if line < 1 || column < 1 {
		return 0, fmt.Errorf("lines and columns start at 1")
	}
	offset, lines := 0, 0
	for content := range strings.Lines(text) {
		if lines++; lines < line {
			offset += len(content)
			continue
		}
		content = strings.TrimRight(content, "\r\n")
		if width := utf8.RuneCountInString(content); column > width+1 {
			return 0, fmt.Errorf("the line has %s", count(width, "character"))
		}
		return offset + len(string([]rune(content)[:column-1])), nil
	}
	return 0, fmt.Errorf("the file has %s", count(lines, "line"))
}
