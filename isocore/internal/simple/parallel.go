package simple

import (
	"runtime"
	"sync/atomic"
)

// parallelFrom is the size of work, in nodes or edges, that pays for a goroutine.
const parallelFrom = 4096

// Both calls do(0) and do(1), side by side if size says that this pays.
// A panic in either is raised in the caller, once both have ended.
func Both(size int, do func(side int)) {
	if size < parallelFrom {
		do(0)
		do(1)
		return
	}
	sideBySide(2, do)
}

// Background starts do in a goroutine. A panic there is raised by wait.
func Background(do func()) (wait func()) {
	done := make(chan struct{})
	rethrow := func() {}
	go func() {
		defer close(done)
		defer func() {
			if fault := recover(); fault != nil {
				rethrow = func() { panic(fault) }
			}
		}()
		do()
	}()
	return func() {
		<-done
		rethrow()
	}
}

// sideBySide calls do for each worker: for the first in the caller's goroutine, and for the others in their own.
func sideBySide(workers int, do func(worker int)) {
	for worker := 1; worker < workers; worker++ {
		wait := Background(func() { do(worker) })
		defer wait()
	}
	do(0)
}

// Spread calls do for the numbers from 0 to n-1, each on whichever of some workers is free.
func Spread(n, workers int, do func(worker, i int)) {
	var next atomic.Int64
	sideBySide(min(max(n, 1), workers), func(worker int) {
		for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
			do(worker, i)
		}
	})
}

// Each calls do for the numbers from 0 to n-1, on all cores if size says that this pays.
func Each(n, size int, do func(i int)) {
	workers := 1
	if size >= parallelFrom {
		workers = runtime.GOMAXPROCS(0)
	}
	Spread(n, workers, func(_, i int) { do(i) })
}
