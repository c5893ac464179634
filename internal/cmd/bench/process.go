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
	var least cost
	for i := range max(1, runs) {
		cmd := command()
		var output bytes.Buffer
		cmd.Stdout, cmd.Stderr = &output, &output
		start := time.Now()
		err := cmd.Run()
		state := cmd.ProcessState
		if state == nil || state.ExitCode() < 0 || state.ExitCode() > worst {
			return cost{}, fmt.Errorf("%s: %w\n%s", cmd.Path, err, output.Bytes()[max(0, output.Len()-600):])
		}
		c := cost{time.Since(start), state.UserTime() + state.SystemTime(), peakMemory(state)}
		if i == 0 {
			least = c
		}
		least = cost{min(least.wall, c.wall), min(least.cpu, c.cpu), min(least.peak, c.peak)}
	}
	return least, nil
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
