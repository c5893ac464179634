package main

import (
	"math"
	"runtime"
	"syscall"
)

// preferHugePages asks for huge pages under the part of the heap that a check is about to use.
// Most systems give them only on request, and without them a fifth of a check goes on page faults.
// The block is never touched, so it costs no memory until the heap reuses it.
func preferHugePages() {
	const size = 256 << 20
	for _, resource := range []int{syscall.RLIMIT_AS, syscall.RLIMIT_DATA} {
		// A cap on address space would count the block all the same.
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64 {
			return
		}
	}
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // a refusal only costs speed
	runtime.GC()
}
