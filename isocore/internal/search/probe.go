package search

// Probes. On a regular graph with few symmetries, a wrong image follows the trace, and so do
// its children, and only when all its descendants have failed is it known to be wrong. But
// if w is the image of v, then every path down from w goes like some path down from v. So list
// once how the paths from v go, to some height. One path from w that goes otherwise refutes it.
// A tree with a images at the top and b nodes below each then costs a + b, and not a × b.
//
// The left path of the search is the same in every branch, so a list serves a whole level of the
// tree. It is made, and later made higher, when the failures at that level have paid for it.
//
// Meeting in the middle like this is from M. Anders and P. Schweitzer, "Search problems in trees with symmetries".

import (
	"math"
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A pathStep is one level of the left path.
type pathStep struct {
	node int32

	paths        map[uint64]bool // the hashes of those below node; nil until there is a list
	height       int
	budget, cost int // the work of failed tries, and what the next list is thought to take
}

// mostPaths bounds the memory of a list.
const mostPaths = 1 << 19

// eachPath calls visit with the hash of each path of some height, or with just one if first is
// set. Paths end early where the cells are small. It reports whether visit let it finish.
func eachPath(p *refine.Partition, at level, height int, h uint64, first bool, visit func(uint64) bool) bool {
	if height == 0 || p.Small() {
		return visit(h)
	}
	members := p.Members(targetCell(p, &at))
	if first {
		members = members[:1]
	}
	for _, v := range slices.Clone(members) {
		finished := eachPath(p, at, height-1, simple.Mix(h, p.IndividualizeHashed(v)), first, visit)
		p.Undo()
		if !finished {
			return false
		}
	}
	return true
}

// listPaths makes the list for the branch's level one higher, if that has been paid for, and reports whether it did.
func (b *branch) listPaths() bool {
	const growth = 8 // in cost from one height to the next, at a guess
	s := b.step
	if s == nil || s.budget == 0 || b.left.Small() {
		return false
	}
	if s.cost == 0 {
		at := b.at
		s.cost = int(b.left.Size(targetCell(b.left, &at))) * b.traceWork
	}
	if s.budget < s.cost || b.listWork > 2*b.work {
		return false
	}
	paths, start := make(map[uint64]bool), b.left.Work
	finished := eachPath(b.left, b.at, s.height+1, 0, false, func(h uint64) bool {
		paths[h] = true
		return b.left.Work-start < 2*s.budget && len(paths) < mostPaths && !b.Stop.Now()
	})
	spent := b.left.Work - start
	b.listWork += spent
	switch {
	case finished:
		*s = pathStep{node: s.node, paths: paths, height: s.height + 1, cost: growth * spent}
	case len(paths) == mostPaths:
		s.cost = math.MaxInt
	default:
		s.cost = 2 * spent
	}
	return finished
}

// probe follows one path down from the image in hand. It is a mismatch if no path from the left node goes like that.
func (b *branch) probe() refine.Mismatch {
	if b.step == nil || b.step.paths == nil {
		return refine.NoMismatch
	}
	before := b.right.Work
	listed := eachPath(b.right, b.at, b.step.height, 0, true, func(h uint64) bool { return b.step.paths[h] })
	b.work += b.right.Work - before
	if listed {
		return refine.NoMismatch
	}
	return refine.LaterMismatch
}
