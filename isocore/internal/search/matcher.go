package search

// This file holds what all strategies share. The left partition follows one path
// down the search tree, and the right one tries to follow it: each left
// individualisation records a trace, and each right one is held to that trace.
// Whoever individualises a node also undoes it, so a visit leaves both partitions
// with the cells that it found.
//
// Take the paths a-b-c and x-y-z, refined to [a c | b] and [x z | y]. That is no
// leaf, so the strategy picks a, and tries x. Both become discrete, [c | a | b] and
// [z | x | y], and reading one above the other gives the map to check.

import (
	"cmp"
	"math"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A matcher looks for an isomorphism that takes each cell of the left partition
// to the same cell of the right one.
type matcher struct {
	*Engine
	left, right *refine.Partition
	strategy    strategy
	check       *simple.Checker
	workLimit   int // give up when the engine's work passes this

	path               []*pathStep // probe.go; of the job's own search
	nextRelations      int         // backtrack.go: the work before which large cells are not offered to package smallcells again
	nextSimplification int         // simplify.go: the work before which no other is tried
	pruning            pruning     // prune.go
	sparse             *sparseTest // sparse.go; nil unless both partitions are of one graph
	balls              ballState   // balls.go
}

const noLimit = math.MaxInt

// A level is what a node of the search tree hands down to its children.
type level struct {
	firstOpen    int32 // every cell before this position is a single node
	extraChoices int   // those made since Luks' algorithm could first have taken over
}

func (e *Engine) newMatcher(left, right *refine.Partition, s strategy) *matcher {
	return &matcher{
		Engine:    e,
		left:      left,
		right:     right,
		strategy:  s,
		check:     simple.NewChecker(left.Graph, right.Graph),
		workLimit: cmp.Or(e.innerLimit, noLimit),
	}
}

// visit returns an isomorphism that keeps the present cells, as the nodes whose
// numbers it changes. If the search is interrupted, it finds none.
func (m *matcher) visit(s strategy, at level) (simple.Perm, bool) {
	if m.interrupted() {
		return nil, false
	}
	if m.left.Discrete() {
		return m.checked(m.left.MapOnto(m.right))
	}
	displaced := int32(-1)
	if m.sparse != nil {
		p, v, found := m.sparseAutomorphism()
		if found {
			return p, true
		}
		displaced = v
	}
	return s.expand(m, at, displaced)
}

// interrupted reports whether the search must unwind without an answer.
func (m *matcher) interrupted() bool {
	if m.MaxWork > 0 && m.Work() > m.MaxWork {
		return true
	}
	m.reportWork()
	return m.work > m.workLimit || m.balls.uneven != nil || m.Stop.Now()
}

func (m *matcher) individualizeLeft(v int32) refine.Trace {
	before := m.left.Work
	trace := m.left.Individualize(v)
	m.work += m.left.Work - before + 1
	return trace
}

func (m *matcher) individualizeRight(w int32, trace refine.Trace) refine.Mismatch {
	before := m.right.Work
	mismatch := m.right.IndividualizeLike(w, trace)
	m.work += m.right.Work - before + 1
	return mismatch
}

// individualizeBoth returns the left trace, and whether the right follows it. If the work
// is expected to be great, the two are refined side by side, and compared afterwards.
func (m *matcher) individualizeBoth(v, w int32, expectedWork int) (trace refine.Trace, alike bool) {
	const greatWork = 100_000
	if expectedWork < greatWork {
		trace = m.individualizeLeft(v)
		return trace, m.individualizeRight(w, trace) == refine.NoMismatch
	}
	before := m.left.Work + m.right.Work
	sides, nodes := [2]*refine.Partition{m.left, m.right}, [2]int32{v, w}
	var traces [2]refine.Trace
	simple.Both(expectedWork, func(side int) { traces[side] = sides[side].Individualize(nodes[side]) })
	m.work += m.left.Work + m.right.Work - before
	return traces[0], traces[0].Equal(traces[1])
}

// firstOpenCell returns the first cell with more than one node, and notes it in at.
func firstOpenCell(p *refine.Partition, at *level) int32 {
	for p.Size(at.firstOpen) == 1 {
		at.firstOpen++
	}
	return at.firstOpen
}

// firstMembers returns a node of the cell on each side.
func (m *matcher) firstMembers(cell int32) (v, w int32) {
	return m.left.Members(cell)[0], m.right.Members(cell)[0]
}

// checked returns the bijection image as a Perm, if it is an isomorphism.
func (m *matcher) checked(image []int32) (simple.Perm, bool) {
	m.work += len(image)
	if !m.check.KeepsAll(image) {
		return nil, false
	}
	return simple.PermOf(image), true
}
