package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/rowls/rowls/analysis"
	"github.com/rowls/rowls/internal/testfiles"
)

var update = flag.Bool("update", false, "add what is new to testdata/promised-*.txt; nothing is ever taken out")

// keepPromises compares what the product offers with a list that may only grow.
func keepPromises(t *testing.T, list string, offered []string) {
	promised := strings.FieldsFunc(contents(t, list), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range promised {
		if !slices.Contains(offered, line) {
			t.Errorf("promised, and now gone or changed: %s", line)
		}
	}
	if *update {
		all := slices.Compact(slices.Sorted(slices.Values(append(promised, offered...))))
		must(t, os.WriteFile(list, []byte(strings.Join(all, "\n")+"\n"), 0o644))
		return
	}
	for _, line := range offered {
		if !slices.Contains(promised, line) {
			t.Errorf("new; to promise it for good, run with -update: %s", line)
		}
	}
}

func TestPromisedCommandLine(t *testing.T) {
	var offered []string
	offer := func(kind string, names ...string) {
		for _, name := range names {
			offered = append(offered, kind+" "+name)
		}
	}
	root := rootCommand(nil, nil, nil)
	root.InitDefaultHelpFlag()
	root.InitDefaultVersionFlag()
	for _, cmd := range append(root.Commands(), root) {
		offer("command", cmd.CommandPath())
		cmd.Flags().VisitAll(func(f *pflag.Flag) { offer("flag", cmd.CommandPath()+" --"+f.Name+" "+f.Value.Type()) })
	}
	offer("format", formatNames()...)
	offer("code", analysis.Codes()...)
	for field := range reflect.TypeFor[jsonFinding]().Fields() {
		offer("json", field.Tag.Get("json")+" "+field.Type.String())
	}
	// The complaint about a wrong rowls.toml lists what is right.
	for kind, wrong := range map[string]string{"setting": "wrong = 1", "severity": `severity.syntax = "wrong"`} {
		_, _, complaint := rowls(t, "check", testfiles.Write(t, testfiles.Tree{"rowls.toml": wrong}))
		_, choices, _ := strings.Cut(strings.TrimSpace(complaint), " are ")
		offer(kind, strings.Split(choices, ", ")...)
	}
	var extension struct {
		Contributes struct {
			Configuration struct{ Properties map[string]any }
		}
	}
	must(t, json.Unmarshal([]byte(contents(t, "../../editors/vscode/package.json")), &extension))
	for name := range extension.Contributes.Configuration.Properties {
		offer("editor-setting", name)
	}
	keepPromises(t, "testdata/promised-command-line.txt", offered)
}

func TestPromisedGoAPI(t *testing.T) {
	var offered []string
	must(t, filepath.WalkDir("../..", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if name := entry.Name(); entry.IsDir() && slices.Contains([]string{"internal", "testdata", "node_modules", "cmd", ".git"}, name) {
			return fs.SkipDir
		} else if !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		pkg := strings.TrimPrefix(filepath.ToSlash(filepath.Dir(path)), "../../")
		for _, decl := range file.Decls {
			for _, line := range exportedBy(decl) {
				offered = append(offered, pkg+": "+line)
			}
		}
		return nil
	}))
	keepPromises(t, "testdata/promised-go-api.txt", offered)
}

func exportedBy(decl ast.Decl) (lines []string) {
	if f, ok := decl.(*ast.FuncDecl); ok {
		receiver := typeList(f.Recv)
		if !f.Name.IsExported() || receiver != "" && !ast.IsExported(strings.TrimPrefix(receiver, "*")) {
			return nil
		}
		if receiver != "" {
			receiver = "(" + receiver + ") "
		}
		return []string{fmt.Sprintf("func %s%s(%s) (%s)", receiver, f.Name, typeList(f.Type.Params), typeList(f.Type.Results))}
	}
	group := decl.(*ast.GenDecl)
	value := ""
	for i, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			lines = append(lines, exportedType(spec)...)
		case *ast.ValueSpec:
			if group.Tok == token.CONST && len(spec.Values) > 0 {
				value = " = " + types.ExprString(spec.Values[0])
			}
			for _, name := range spec.Names {
				if name.IsExported() {
					lines = append(lines, fmt.Sprint(group.Tok, " ", name, strings.ReplaceAll(value, "iota", fmt.Sprint(i))))
				}
			}
		}
	}
	return lines
}

func exportedType(spec *ast.TypeSpec) []string {
	if !spec.Name.IsExported() {
		return nil
	}
	record, isStruct := spec.Type.(*ast.StructType)
	if !isStruct {
		return []string{fmt.Sprintf("type %s %s", spec.Name, types.ExprString(spec.Type))}
	}
	lines := []string{fmt.Sprintf("type %s struct", spec.Name)}
	for _, field := range record.Fields.List {
		written := types.ExprString(field.Type)
		if len(field.Names) == 0 && ast.IsExported(strings.TrimPrefix(written, "*")) {
			lines = append(lines, fmt.Sprintf("field %s embeds %s", spec.Name, written))
		}
		for _, name := range field.Names {
			if name.IsExported() {
				lines = append(lines, fmt.Sprintf("field %s.%s %s", spec.Name, name, written))
			}
		}
	}
	return lines
}

// typeList leaves out the names of parameters, which are no part of the promise.
func typeList(fields *ast.FieldList) string {
	if fields == nil {
		return ""
	}
	var written []string
	for _, field := range fields.List {
		written = append(written, slices.Repeat([]string{types.ExprString(field.Type)}, max(1, len(field.Names)))...)
	}
	return strings.Join(written, ", ")
}
