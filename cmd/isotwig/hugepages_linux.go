package main

import (
	"os"
	"runtime"
	"syscall"
)

// useHugePages asks Linux for huge pages under the heap that large files will
// need. Work on a large graph is mostly page faults and misses in the address
// cache, and most distributions give huge pages only on request. The advice
// stays with the addresses after the slice is collected, and the heap reuses them.
func useHugePages(args []string) {
	const smallest, perByte, most = 1 << 20, 16, 1 << 29
	var size int64
	for _, arg := range args {
		if info, err := os.Stat(arg); err == nil {
			size += info.Size()
		}
	}
	if size >= smallest && syscall.Madvise(make([]byte, min(perByte*size, most)), syscall.MADV_HUGEPAGE) == nil {
		runtime.GC()
	}
}
