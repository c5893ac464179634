package main

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"

	sitter "github.com/smacker/go-tree-sitter"
	"github.com/smacker/go-tree-sitter/elixir"
)

// The yardstick is tree-sitter with the same grammar, through its own binding, and nothing done with the trees.

func newParser() *sitter.Parser {
	parser := sitter.NewParser()
	parser.SetLanguage(elixir.GetLanguage())
	return parser
}

// parsing returns a measure of parseOnly, in a process of its own.
func parsing(files []string) func() (cost, error) {
	return func() (cost, error) {
		self, err := os.Executable()
		if err != nil {
			return cost{}, err
		}
		cmd := exec.Command(self, "-parse")
		cmd.Stdin = strings.NewReader(strings.Join(files, "\n"))
		return timed(cmd, 0)
	}
}

func parseOnly(paths io.Reader) error {
	parser := newParser()
	defer parser.Close()
	lines := bufio.NewScanner(paths)
	for lines.Scan() {
		text, err := os.ReadFile(lines.Text())
		if err != nil {
			return err
		}
		tree, err := parser.ParseCtx(ctx, nil, text)
		if err != nil {
			return err
		}
		tree.Close()
	}
	return lines.Err()
}

// incremental parses each version of a text with the tree of the last.
type incremental struct {
	parser *sitter.Parser
	tree   *sitter.Tree
	text   string
}

// parse takes a text that differs from the last by one insertion or deletion.
func (p *incremental) parse(text string) error {
	if p.tree != nil {
		defer p.tree.Close()
		start := 0
		for start < min(len(text), len(p.text)) && text[start] == p.text[start] {
			start++
		}
		oldEnd, newEnd := start+max(len(p.text)-len(text), 0), start+max(len(text)-len(p.text), 0)
		p.tree.Edit(sitter.EditInput{
			StartIndex: uint32(start), OldEndIndex: uint32(oldEnd), NewEndIndex: uint32(newEnd),
			StartPoint: pointAfter(text[:start]), OldEndPoint: pointAfter(p.text[:oldEnd]), NewEndPoint: pointAfter(text[:newEnd]),
		})
	}
	tree, err := p.parser.ParseCtx(ctx, p.tree, []byte(text))
	p.tree, p.text = tree, text
	return err
}

func pointAfter(text string) sitter.Point {
	return sitter.Point{Row: uint32(strings.Count(text, "\n")), Column: uint32(len(text) - 1 - strings.LastIndexByte(text, '\n'))}
}
