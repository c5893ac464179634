package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"
	"unsafe"
)

// preferHugePages asks for huge pages under so many bytes of the heap. Many systems give them only
// on request, and without them a fifth of a check goes on page faults. It advises a block and drops
// it untouched, so no memory is used until the heap grows into it.
func preferHugePages(size int) {
	if !strings.Contains(kernelSetting("/sys/kernel/mm/transparent_hugepage/enabled"), "[madvise]") || !addressSpaceIsFree() {
		return
	}
	var memory syscall.Sysinfo_t
	if syscall.Sysinfo(&memory) != nil {
		return
	}
	size = int(min(uint64(size), uint64(memory.Totalram)*uint64(memory.Unit)/4))
	// Otherwise the block would start a collection of its own.
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	var block strings.Builder // unlike make, it never clears what it allocates
	block.Grow(size)
	block.WriteByte(0)
	_ = syscall.Madvise(unsafe.Slice(unsafe.StringData(block.String()), size), syscall.MADV_HUGEPAGE) // a refusal only costs speed
	runtime.GC()
}

// addressSpaceIsFree reports whether memory that is never touched counts against no limit.
func addressSpaceIsFree() bool {
	for _, resource := range []int{syscall.RLIMIT_AS, syscall.RLIMIT_DATA} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64 {
			return false
		}
	}
	const neverOvercommit = "2"
	return strings.TrimSpace(kernelSetting("/proc/sys/vm/overcommit_memory")) != neverOvercommit
}

func kernelSetting(path string) string {
	text, _ := os.ReadFile(path) // a kernel without the file has not the feature
	return string(text)
}
