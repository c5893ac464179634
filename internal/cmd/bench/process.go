package main

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"time"

	sitter "github.com/smacker/go-tree-sitter"
	"github.com/smacker/go-tree-sitter/elixir"
)

// cost is what a process took.
type cost struct {
	wall, cpu time.Duration
	peak      int64 // bytes
}

func (c *cost) add(other cost) {
	c.wall, c.cpu, c.peak = c.wall+other.wall, c.cpu+other.cpu, max(c.peak, other.peak)
}

// best runs a command several times, and returns the least of each cost. Statuses up to worst are fine.
func best(runs, worst int, command func() *exec.Cmd) (cost, error) {
	self, err := os.Executable()
	if err != nil {
		return cost{}, err
	}
	var least cost
	for i := range max(1, runs) {
		// A child's peak memory starts at its parent's, so a small parent stands between.
		cmd := command()
		timer := exec.Command(self, append([]string{"-time", "--"}, cmd.Args...)...)
		var output bytes.Buffer
		timer.Dir, timer.Env, timer.Stdin, timer.Stderr = cmd.Dir, cmd.Env, cmd.Stdin, &output
		figures, _ := timer.Output() // if it fails there are no figures, and its output says why
		var status int
		var c cost
		if _, err := fmt.Sscan(string(figures), &status, &c.wall, &c.cpu, &c.peak); err != nil || status < 0 || status > worst {
			return cost{}, fmt.Errorf("%s failed:\n%s", cmd.Args[0], output.Bytes()[max(0, output.Len()-600):])
		}
		if i == 0 {
			least = c
		}
		least = cost{min(least.wall, c.wall), min(least.cpu, c.cpu), min(least.peak, c.peak)}
	}
	return least, nil
}

func timeCommand(args []string) error {
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stderr, os.Stderr
	start := time.Now()
	err := cmd.Run()
	state := cmd.ProcessState
	if state == nil {
		return err
	}
	_, err = fmt.Printf("%d %d %d %d\n", state.ExitCode(), time.Since(start), state.UserTime()+state.SystemTime(), peakMemory(state))
	return err
}

// peakMemory reads a field that only some systems have, and gives 0 on the others.
func peakMemory(state *os.ProcessState) int64 {
	field := reflect.Indirect(reflect.ValueOf(state.SysUsage())).FieldByName("Maxrss")
	switch {
	case !field.IsValid():
		return 0
	case runtime.GOOS == "darwin":
		return field.Int()
	}
	return field.Int() * 1024
}

func (b *bench) check(dir string, runs int, env ...string) (cost, error) {
	return best(runs, 1, func() *exec.Cmd {
		cmd := exec.Command(b.rowls, "check", "--format", "json", dir)
		cmd.Env = append(os.Environ(), env...)
		return cmd
	})
}

// parseOnly is the yardstick: tree-sitter with the same grammar, and nothing done with the trees.
func parseOnly(paths io.Reader) error {
	parser := sitter.NewParser()
	defer parser.Close()
	parser.SetLanguage(elixir.GetLanguage())
	lines := bufio.NewScanner(paths)
	for lines.Scan() {
		text, err := os.ReadFile(lines.Text())
		if err != nil {
			return err
		}
		tree, err := parser.ParseCtx(context.Background(), nil, text)
		if err != nil {
			return err
		}
		tree.Close()
	}
	return lines.Err()
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }

func millis(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }

func megabytes[T int64 | uint64](n T) string { return fmt.Sprintf("%.0f MB", float64(n)/1e6) }
