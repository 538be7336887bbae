package refine

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A Trace records what one refinement did. If an isomorphism takes one partition
// to another, their refinements leave equal traces.
//
// The steps are hashes, which serve to notice a difference early. The list of
// cells is exact: if two partitions had the same cells, by position and size, and
// their traces are equal, then they have the same cells again. The search relies
// on that, whatever the hashes do.
type Trace struct {
	steps []uint64 // one for each splitter
	cells []int32  // those that were created, in order
}

// Equal reports whether two refinements went alike.
func (t Trace) Equal(u Trace) bool {
	return slices.Equal(t.steps, u.steps) && slices.Equal(t.cells, u.cells)
}

// Hash returns one number for the whole trace.
func (t Trace) Hash() uint64 {
	var h uint64
	for _, step := range t.steps {
		h = simple.Mix(h, step)
	}
	return h
}

// A Mismatch is a hash of where and how a refinement left a trace. Nodes of one
// orbit leave it in the same way.
type Mismatch uint64

// NoMismatch says that a refinement followed the trace. No hash has this value.
const NoMismatch Mismatch = 0

// LaterMismatch is for a refinement that followed the trace, where one below it did not. No hash has this value either.
const LaterMismatch Mismatch = 2

func mismatchAt(step int, h uint64) Mismatch { return Mismatch(simple.Mix(h, uint64(step)) | 1) }

// A tracer takes the steps of a refinement. It records them, or if compare is
// set, holds them to the steps that it was given.
type tracer struct {
	steps    []uint64
	compare  bool
	hashOnly bool // it folds them into hash instead
	hash     uint64
	taken    int
	mismatch Mismatch
	less     bool // the step that left the trace was less than the trace's own
}

func (t *tracer) step(h uint64) {
	switch {
	case t.hashOnly:
		t.hash = simple.Mix(t.hash, h)
	case !t.compare:
		t.steps = append(t.steps, h)
	case t.taken >= len(t.steps) || t.steps[t.taken] != h:
		t.mismatch = mismatchAt(t.taken, h)
		t.less = t.taken < len(t.steps) && h < t.steps[t.taken]
	}
	t.taken++
}
