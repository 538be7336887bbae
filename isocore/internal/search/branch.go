package search

// A branch is an inner node of the search tree: one node of the target cell is
// individualised on the left, and its possible images are tried in turn.
//
// Four things can spare tries: automorphisms of the right graph, whose orbits fail
// together (prune.go), a vertex invariant that splits the cell (balls.go), a list of
// the paths below the left node (probe.go), and a graph that falls apart (simplify.go).
// All can also be a waste of time. So each gets work only in proportion to what the
// search has spent without it, and a branch whose first try succeeds spends nothing.

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

type branch struct {
	*matcher
	at         level
	cell, size int32        // the target cell, as it was before the individualisation
	trace      refine.Trace // of the left refinement
	traceWork  int          // what that refinement cost
	step       *pathStep    // nil unless the left node is on the path of the job's own backtracking

	// If collect is set, it is given every isomorphism and says when to stop;
	// skip then names the images that need no try.
	collect func(simple.Perm) (done bool)
	skip    func(w int32) bool

	images     candidates                // listed at the second try, as most branches end with the first
	lastFailed map[refine.Mismatch]int32 // the last image to fail in each way

	failedWork  int  // of all the tries so far
	pruneBudget int  // the part of that which has not been spent on pruning
	tooLittle   int  // the last budget that a search for an automorphism has run out of
	simplified  bool // that has been tried
}

// branchOn individualises v, and tries its images, beginning with first.
func (m *matcher) branchOn(v, first int32, at level) (simple.Perm, bool) {
	b := m.newBranch(v, at)
	defer m.left.Undo()
	return b.tryImages(first)
}

// newBranch individualises v on the left. The caller undoes that.
func (m *matcher) newBranch(v int32, at level) *branch {
	cell := m.left.Cell(v)
	b := &branch{matcher: m, at: at, cell: cell, size: m.left.Size(cell)}
	before := m.work
	b.trace = m.individualizeLeft(v)
	b.traceWork = m.work - before
	return b
}

func (b *branch) tryImages(first int32) (simple.Perm, bool) {
	if b.interrupted() {
		return nil, false
	}
	p, found := b.tryImage(first, 0)
	if found && b.endsWith(p) {
		return p, true
	}
	if b.interrupted() {
		return nil, false
	}

	b.images = newCandidates(b.listImages(b.cell, first))
	if !found {
		b.images.ruleOut(0)
	}
	for i := int32(1); i < b.size && !b.interrupted(); i++ {
		w := b.images.nodes[i]
		b.images.joinOrbits(b.pruning.known, b.right)
		if b.images.isRuledOut(i) || b.skip != nil && b.skip(w) {
			continue
		}
		if b.compareNextInvariant() {
			break
		}
		if p, found, settled := b.simplifyIfPaidFor(); settled {
			return p, found
		}
		if b.Progress != nil && len(b.left.Path) == 1 && b.sparse == nil {
			b.Progress(int(i), int(b.size))
		}
		if p, found := b.tryImage(w, i); found && b.endsWith(p) {
			return p, true
		}
	}
	return nil, false
}

// endsWith reports whether the isomorphism p is the last that is wanted.
func (b *branch) endsWith(p simple.Perm) bool { return b.collect == nil || b.collect(p) }

// listImages returns the nodes of a right cell, with first in front.
func (m *matcher) listImages(cell, first int32) []int32 {
	images := slices.Clone(m.right.Members(cell))
	at := slices.Index(images, first)
	images[0], images[at] = first, images[0]
	m.work += len(images)
	return images
}

// tryImage searches below w, which is image number i.
func (b *branch) tryImage(w, i int32) (simple.Perm, bool) {
	before := b.work
	mismatch := b.individualizeRight(w, b.trace)
	if mismatch == refine.NoMismatch {
		mismatch = b.probe()
	}
	cost := b.work - before
	matches := mismatch == refine.NoMismatch
	if !matches {
		b.right.Undo()
	}

	// An image that failed in the same way may be in the same orbit.
	if u, ok := b.lastFailed[mismatch]; ok && b.worthPruning(i, matches) {
		if matches {
			b.right.Undo()
		}
		if b.prune(u, w) {
			return nil, false
		}
		if matches && b.individualizeRight(w, b.trace) != refine.NoMismatch {
			b.right.Undo() // the job was stopped in between
			return nil, false
		}
	}

	if matches {
		listedAnew := b.listPaths()
		before = b.work
		var p simple.Perm
		found := false
		if !listedAnew || b.probe() == refine.NoMismatch {
			p, found = b.visit(b.strategy, b.at)
		}
		b.right.Undo()
		if found {
			return p, true
		}
		cost += b.work - before
	}
	b.noteFailure(w, i, mismatch, cost)
	return nil, false
}

func (b *branch) noteFailure(w, i int32, mismatch refine.Mismatch, cost int) {
	if b.lastFailed == nil {
		b.lastFailed = make(map[refine.Mismatch]int32)
	}
	b.lastFailed[mismatch] = w
	b.pruneBudget += cost
	b.failedWork += cost
	if b.pruning.nesting == 0 && !b.strategy.polynomial() {
		b.noteFailureInContest()
	}
	if b.step != nil && mismatch == refine.NoMismatch {
		b.step.budget += cost
	}
	if i > 0 { // at the first try there are no orbits yet
		b.images.ruleOut(i)
	}
}
