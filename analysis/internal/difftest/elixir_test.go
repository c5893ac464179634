package difftest

import (
	"bufio"
	"fmt"
	"io"
	"os/exec"
	"strings"
	"testing"
)

// elixir is a long-lived process that runs programs.
type elixir struct {
	t   *testing.T
	in  io.Writer
	out *bufio.Reader
}

func startElixir(t *testing.T) *elixir {
	if _, err := exec.LookPath("elixir"); err != nil {
		t.Skip("this test needs elixir on the PATH")
	}
	cmd := exec.Command("elixir", "--erl", "+S 1 +sbwt none +sbwtdcpu none +sbwtdio none", "testdata/runner.exs")
	in, err := cmd.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = in.Close()
		if err := cmd.Wait(); err != nil {
			t.Error("elixir:", err)
		}
	})
	return &elixir{t, in, bufio.NewReader(out)}
}

// outcome is how one call of a program ended.
type outcome struct {
	raised string // the exception, if it did not return
	result value
}

// trace is what happened when a program ran.
type trace struct {
	invalid  string // why it could not run
	outcomes []outcome
	entered  map[int]bool
	gave     map[int][]value // by mark, the first few distinct values
	doomed   map[int][]value // the same, in clauses that went on to fail
}

// mode is how the runner loads a program.
type mode string

const (
	evaluating mode = "eval"
	compiling  mode = "compile"
)

func (e *elixir) run(how mode, module, calls string) trace {
	if _, err := fmt.Fprintf(e.in, "%s %d %d\n%s%s", how, len(module), len(calls), module, calls); err != nil {
		e.t.Fatal("elixir:", err)
	}
	line, err := e.out.ReadString('\n')
	if err != nil {
		e.t.Fatal("elixir:", err)
	}
	if why, invalid := strings.CutPrefix(line, "invalid "); invalid {
		return trace{invalid: why}
	}
	seen := trace{entered: map[int]bool{}, gave: map[int][]value{}, doomed: map[int][]value{}}
	for answer := words(strings.Fields(line)); len(answer) > 0; {
		switch answer.next() {
		case "returned":
			seen.outcomes = append(seen.outcomes, outcome{result: answer.value()})
		case "raised":
			seen.outcomes = append(seen.outcomes, outcome{raised: answer.next()})
		case "entered":
			seen.entered[answer.number()] = true
		case "gave":
			id := answer.number()
			seen.gave[id] = append(seen.gave[id], answer.value())
		case "doomed":
			id := answer.number()
			seen.doomed[id] = append(seen.doomed[id], answer.value())
		default:
			e.t.Fatal("elixir answered:", line)
		}
	}
	return seen
}
