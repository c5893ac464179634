package prelude_test

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/rowls/rowls/analysis/internal/ir"
	"github.com/rowls/rowls/analysis/internal/prelude"
	"github.com/rowls/rowls/analysis/internal/resolve"
	"github.com/rowls/rowls/grammar"
	"github.com/rowls/rowls/typesys"
)

// runElixir runs a script from testdata, and returns the tab-separated lines that it prints.
func runElixir(t *testing.T, script string, args ...string) (rows [][]string) {
	if _, err := exec.LookPath("elixir"); err != nil {
		t.Skip("elixir is not installed, so the prelude cannot be compared with it")
	}
	var stderr bytes.Buffer
	command := exec.Command("elixir", append([]string{"testdata/" + script}, args...)...)
	command.Stderr = &stderr
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &stderr)
	}
	for line := range strings.Lines(string(out)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	return rows
}

func TestHeadsAndStructsAreElixirs(t *testing.T) {
	listed, err := os.ReadFile("testdata/not_in_every_version.txt")
	if err != nil {
		t.Fatal(err)
	}
	excused := strings.Fields(string(listed))
	exports, fields := map[string][]string{}, map[string][]string{}
	for _, row := range runElixir(t, "describe.exs", prelude.Names()...) {
		exports[row[0]], fields[row[0]] = strings.Fields(row[1]), strings.Fields(row[2])
	}
	for _, name := range prelude.Names() {
		m, short := prelude.Module(name), strings.TrimPrefix(name, "Elixir.")
		if library, _, _ := strings.Cut(short, "."); slices.Contains(excused, short) || slices.Contains(excused, library+".*") {
			continue
		}
		if _, exists := exports[name]; !exists {
			t.Errorf("Elixir has no module %s", short)
			continue
		}
		var heads []string
		for _, f := range m.Funcs {
			head := fmt.Sprintf("%s/%d", f.Name, f.Arity)
			heads = append(heads, head)
			if !f.Hidden() && !slices.Contains(exports[name], head) && !slices.Contains(excused, short+"."+head) {
				t.Errorf("Elixir has no %s.%s", short, head)
			}
		}
		for _, export := range exports[name] {
			if short == "Kernel" && !slices.Contains(heads, export) && !strings.HasPrefix(export, "__") {
				t.Errorf("the prelude lacks Kernel.%s", export)
			}
		}
		for _, field := range fields[name] {
			if m.Struct == nil || !slices.ContainsFunc(m.Struct.Fields, func(f ir.StructField) bool { return f.Name == field }) {
				t.Errorf("the prelude's %%%s{} lacks :%s", short, field)
			}
		}
	}
}

func TestSignaturesHoldOfRealCalls(t *testing.T) {
	project, r := newResolver()
	rows := runElixir(t, "observe.exs", "testdata/calls.exs", t.TempDir())
	if len(rows) < 400 {
		t.Fatalf("only %d calls were observed", len(rows))
	}
	for _, row := range rows {
		source, module, name := row[0], row[1], row[2]
		seen := observed(t, r, row[3:])
		arrows := []typesys.Arrow(nil)
		if f := project.Func(prelude.Module(module), name, len(seen.args)); f != nil {
			arrows = r.Signature(f)
		}
		if arrows == nil {
			t.Errorf("%s: no signature", source)
		} else if fault := seen.contradicts(arrows); fault != "" {
			t.Errorf("%s: %s", source, fault)
		}
	}
}

// observation is one real call, as the smallest types that hold what was passed and returned.
type observation struct {
	result *typesys.Type
	args   []*typesys.Type
	given  []*typesys.Type // for an argument that is a function, tuples of what it was called with
}

func observed(t *testing.T, r *resolve.Resolver, columns []string) (o observation) {
	for i, column := range columns {
		e, fault := grammar.ParseType(column)
		if fault != nil {
			t.Fatalf("%s: %v", column, fault)
		}
		resolved, err := r.Type(nil, e)
		switch {
		case err != nil:
			t.Fatalf("%s: %v", column, err)
		case i == 0:
			o.result = resolved
		case i%2 == 1:
			o.args = append(o.args, resolved)
		default:
			o.given = append(o.given, resolved)
		}
	}
	return o
}

func (o observation) contradicts(arrows []typesys.Arrow) string {
	s := typesys.NewSolver()
	instances := s.Instances(arrows, o.args)
	if len(instances) == 0 {
		return "the arguments are refused"
	}
	if result := s.ResultOf(instances, o.args); !s.Compatible(o.result, result) {
		return fmt.Sprintf("it gives %v, outside %v", o.result, result)
	}
	for i, given := range o.given {
		promised := typesys.None()
		for _, instance := range instances {
			const mostParams = 4
			for arity := range mostParams {
				for _, arrow := range instance.Params[i].Arrows(arity) {
					promised = typesys.Union(promised, typesys.Tuple(arrow.Params...))
				}
			}
		}
		if !promised.IsNone() && !s.Compatible(given, promised) {
			return fmt.Sprintf("argument %d is called with %v, outside %v", i+1, given, promised)
		}
	}
	return ""
}
