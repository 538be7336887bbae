package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// How far the heap may grow before garbage is collected, in percent of what is in use, or at first of 4 MiB.
const (
	firstGrowth = 800 // a short comparison then needs no collection, which saves a tenth to a fifth of its time
	usualGrowth = 100
	// The arrays of a large graph hold no pointers, so collecting is cheap, and doing so often saves memory.
	arrayGrowth = 50
)

// paceCollections sets the growth now and after each collection, unless the user has.
func paceCollections() {
	if os.Getenv("GOGC") == "" {
		allowGrowth(firstGrowth)
	}
}

func allowGrowth(percent int) {
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new([64]byte), func(struct{}) { allowGrowth(nextGrowth()) }, struct{}{})
}

func nextGrowth() int {
	const arrayShare = 16 // at least so many bytes are in use for each that can hold a pointer
	heap := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/heap:bytes"}}
	metrics.Read(heap)
	if heap[0].Value.Uint64() > arrayShare*heap[1].Value.Uint64() {
		return arrayGrowth
	}
	return usualGrowth
}
