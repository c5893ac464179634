package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"reflect"
	"runtime"
	"time"
)

// cost is what a process took.
type cost struct {
	wall, cpu time.Duration
	peak      int64 // bytes
}

func (c *cost) add(other cost) {
	c.wall, c.cpu, c.peak = c.wall+other.wall, c.cpu+other.cpu, max(c.peak, other.peak)
}

// orLess returns the lesser of each cost. The zero cost stands for no run yet.
func (c cost) orLess(other cost) cost {
	if c == (cost{}) {
		return other
	}
	return cost{min(c.wall, other.wall), min(c.cpu, other.cpu), min(c.peak, other.peak)}
}

// inTurn measures several things one after the other, again and again, so that a slow spell of the
// machine falls on them all. It returns the least cost of each.
func inTurn(runs int, measures ...func() (cost, error)) ([]cost, error) {
	least := make([]cost, len(measures))
	for range max(1, runs) {
		for i, measure := range measures {
			c, err := measure()
			if err != nil {
				return nil, err
			}
			least[i] = least[i].orLess(c)
		}
	}
	return least, nil
}

// timed runs a command. Statuses up to worst are fine.
func timed(cmd *exec.Cmd, worst int) (c cost, err error) {
	self, err := os.Executable()
	if err != nil {
		return c, err
	}
	// A child's peak memory starts at its parent's, so a small parent stands between.
	timer := exec.Command(self, append([]string{"-time", "--"}, cmd.Args...)...)
	var output bytes.Buffer
	timer.Dir, timer.Env, timer.Stdin, timer.Stderr = cmd.Dir, cmd.Env, cmd.Stdin, &output
	figures, _ := timer.Output() // if it fails there are no figures, and its output says why
	var status int
	if _, err := fmt.Sscan(string(figures), &status, &c.wall, &c.cpu, &c.peak); err != nil || status < 0 || status > worst {
		return c, fmt.Errorf("%s failed:\n%s", cmd.Args[0], output.Bytes()[max(0, output.Len()-600):])
	}
	return c, nil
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

// checking returns a measure of `rowls check`, on so many cores, or on all with 0.
func (b *bench) checking(cores int, dirs ...string) func() (cost, error) {
	return func() (cost, error) {
		cmd := exec.Command(b.rowls, append([]string{"check", "--format", "json"}, dirs...)...)
		if cores > 0 {
			cmd.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
		}
		return timed(cmd, 1)
	}
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f s", d.Seconds()) }

func millis(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }

func megabytes[T int64 | uint64](n T) string { return fmt.Sprintf("%.0f MB", float64(n)/1e6) }
