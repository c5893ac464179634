package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
)

func (b *bench) soak() error {
	p := b.project("livebook")
	files := editables(p)
	if len(files) == 0 {
		return errNothingToEdit
	}
	w, err := checked(p)
	if err != nil {
		return err
	}
	random := rand.New(rand.NewPCG(1, 0))
	// The caches fill and are emptied in turn, so one sample says little.
	const samplesPerTenth = 20
	var heaps []uint64
	for i := range b.edits {
		file := files[random.IntN(min(20, len(files)))]
		if _, err := diagnose(w, file.path, file.typed(random)); err != nil {
			return err
		}
		if i%max(1, b.edits/10/samplesPerTenth) == 0 {
			heaps = append(heaps, liveHeap())
		}
	}
	runtime.KeepAlive(w)
	tenth := len(heaps) / 10
	if tenth == 0 {
		return errors.New("the soak needs at least ten edits")
	}
	early, late := mean(heaps[tenth:2*tenth]), mean(heaps[len(heaps)-tenth:])
	row(fmt.Sprintf("Mean live Go heap in the last tenth of %d edits over the second", b.edits), ratio(late, early), "flat", "%s, %s", megabytes(late), megabytes(early))
	return nil
}

func mean(values []uint64) uint64 {
	var sum uint64
	for _, value := range values {
		sum += value
	}
	return sum / uint64(len(values))
}

func liveHeap() uint64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc
}
