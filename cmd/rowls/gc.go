package main

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"strings"
	"sync"
	"time"

	"github.com/rowls/rowls/analysis"
)

const (
	heapPerLine  = 750 // leaves room within 1 kB for what is not heap
	leastHeap    = 56 << 20
	paceInterval = 10 * time.Millisecond
)

var preparing, pacing sync.Once

func userSetsCollector() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// prepareHeap is for reading a project. Half of what that allocates stays alive, so collecting gains little.
func prepareHeap() {
	preparing.Do(func() {
		if !userSetsCollector() {
			preferHugePages()
			debug.SetGCPercent(400)
		}
	})
}

// paceCollector collects seldom while the heap is far below what a project of this size may use,
// and more often as it gets close. A fixed memory limit would thrash once the live heap passed it.
func paceCollector(snapshot *analysis.Snapshot) {
	if userSetsCollector() {
		return
	}
	lines := 0
	for _, path := range snapshot.Paths() {
		text, _ := snapshot.Text(path)
		lines += strings.Count(text, "\n")
	}
	pacing.Do(func() {
		go func() {
			for ; ; time.Sleep(paceInterval) {
				pace(max(leastHeap, heapPerLine*lines))
			}
		}()
	})
}

// pace sets the next collection's goal from what the last one left alive.
func pace(budget int) {
	now := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/gogc:percent"}}
	metrics.Read(now)
	// Setting it stops the world.
	if percent := min(max(100*budget/int(now[0].Value.Uint64()+1)-100, 50), 400); percent != int(now[1].Value.Uint64()) {
		debug.SetGCPercent(percent)
	}
}
