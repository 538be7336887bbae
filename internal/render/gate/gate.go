// Package gate keeps Graphviz from starting in any process but the layout worker.
//
// Importing go-graphviz compiles its WebAssembly module during package
// initialisation, through a cache in the temporary folder that all users share.
// That costs every run a tenth of a second or more, and panics if the cache
// belongs to someone else or is damaged. The library offers no way to put it off.
//
// So this package marks the library's initialisers as already run, unless the
// process is the worker, which is started with a private cache and can be
// replaced if it fails. It imports nothing but syscall, and is therefore
// initialised before the library. Both facts rest on how the Go toolchain
// works, and TestGraphvizStartsOnlyInTheWorker fails if either stops holding.
package gate

import (
	"syscall"
	_ "unsafe" // for go:linkname
)

// Variable is set in the environment of the worker.
const Variable = "ISOTWIG_LAYOUT_WORKER"

// An initTask begins like the runtime's record of a package's initialisers.
type initTask struct{ state uint32 }

const done = 2

//go:linkname wasmTask github.com/goccy/go-graphviz/internal/wasm..inittask
var wasmTask initTask

//go:linkname cgraphTask github.com/goccy/go-graphviz/cgraph..inittask
var cgraphTask initTask

//go:linkname gvcTask github.com/goccy/go-graphviz/gvc..inittask
var gvcTask initTask

//go:linkname rootTask github.com/goccy/go-graphviz..inittask
var rootTask initTask

// IsWorker reports whether this process is the layout worker.
func IsWorker() bool {
	_, set := syscall.Getenv(Variable)
	return set
}

func init() {
	if !IsWorker() {
		wasmTask.state, cgraphTask.state, gvcTask.state, rootTask.state = done, done, done, done
	}
}
