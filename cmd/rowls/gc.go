package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"strings"

	"github.com/rowls/rowls/analysis"
)

const (
	heapPerLine = 750 // leaves room within 1 kB for what is not heap
	leastHeap   = 72 << 20
	heapPerFile = 512 << 10 // a generous guess, for before the lines are counted
	heapUnit    = 4 << 20   // the runtime counts its percentage from this, if less is alive

	// With fewer files than this, huge pages cost a virtual machine more to supply than they save.
	fewFiles = 40
)

func userSetsCollector() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// collectSeldom is for reading a project. Half of what that allocates stays alive, so collecting
// gains little. The Progress that it returns readies the heap, once the number of files is known.
func collectSeldom(progress analysis.Progress) (_ analysis.Progress, restore func()) {
	if userSetsCollector() {
		return progress, func() {}
	}
	old, small := debug.SetGCPercent(100*leastHeap/heapUnit), true
	return func(done, total int) {
		if done == 1 && total >= fewFiles {
			preferHugePages(leastHeap + total*heapPerFile)
		}
		if small && heapInUse() > leastHeap/2 {
			small = false
			debug.SetGCPercent(400)
		}
		if progress != nil {
			progress(done, total)
		}
	}, func() { debug.SetGCPercent(old) }
}

// collectBetweenFiles returns a Progress that collects whenever the heap reaches what a project of
// this size may use. The workers wait meanwhile, which takes a tenth less CPU than to collect beside them.
func collectBetweenFiles(snapshot *analysis.Snapshot, progress analysis.Progress) analysis.Progress {
	if userSetsCollector() {
		return progress
	}
	lines := 0
	for _, path := range snapshot.Paths() {
		text, _ := snapshot.Text(path)
		lines += strings.Count(text, "\n")
	}
	heap := pacer{budget: max(leastHeap, heapPerLine*lines)}
	heap.plan()
	return func(done, total int) {
		if done < total && heapInUse() >= heap.goal {
			runtime.GC()
			heap.plan()
		}
		if progress != nil {
			progress(done, total)
		}
	}
}

// pacer decides when to collect next.
type pacer struct{ budget, goal int }

// plan leaves room to work in even if the live heap is near the budget, where a fixed limit would
// thrash. The runtime's own goal is set further off, for a file that allocates a great deal.
func (p *pacer) plan() {
	live := heapMetric("/gc/heap/live:bytes") + 1
	p.goal = max(p.budget, live+live/2)
	debug.SetGCPercent(250 * (p.goal - live) / max(live, heapUnit))
}

func heapInUse() int { return heapMetric("/memory/classes/heap/objects:bytes") }

func heapMetric(name string) int {
	sample := []metrics.Sample{{Name: name}}
	metrics.Read(sample)
	return int(sample[0].Value.Uint64())
}
