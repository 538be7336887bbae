package search

// Automorphism pruning. If the image u has failed, and an automorphism of the right
// graph keeps the present cells and takes u to w, then w must fail too. So must
// whatever else that automorphism puts in an orbit with a failed image: on a cycle,
// one failure and one rotation dispose of every node.
//
// To look for the automorphism is itself a search, of the right graph against
// itself. A second matcher runs it on copies of the right partition. Failing to
// find one proves nothing and is never relied on, so that search may be cut short.
// The latest that were found are kept, as they often serve other branches too (orbits.go).

import (
	"cmp"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

const (
	// A search for automorphisms is pruned in the same way, to this depth.
	maxNesting = 2
	// A search for an automorphism may take budgetFactor times the work that
	// pays for it, and minBudget more, so that small graphs need not earn it.
	budgetFactor = 8
	minBudget    = 1000
	// One that finds nothing is charged vainFactor times, so that such searches stay the lesser part.
	vainFactor = 4
)

// pruning is what a matcher keeps from one search for an automorphism to the next.
type pruning struct {
	nesting int            // 0 in the job's own search, 1 in its search for automorphisms, and so on
	self    *matcher       // the right graph against itself; made when first needed
	known   *automorphisms // shared with self
	trace   refine.Trace   // of the node that self has individualised on the left, where it stays for the next search
}

// worthPruning reports whether to look for an automorphism before trying image
// number i, whose trace either matches or does not.
func (b *branch) worthPruning(i int32, matches bool) bool {
	// With one image left, an automorphism only pays if it saves an unbounded search.
	if i == b.size-1 && (b.strategy.polynomial() || !matches) {
		return false
	}
	return b.pruning.nesting < maxNesting && 2*b.pruneBudget >= b.traceWork && b.searchBudget() >= 2*b.tooLittle
}

func (b *branch) searchBudget() int { return budgetFactor*(b.pruneBudget+b.traceWork) + minBudget }

// prune reports whether w must fail because u has.
func (b *branch) prune(u, w int32) bool {
	before := b.work
	budget := b.searchBudget()
	p, found := b.automorphism(u, w, b.at, b.traceWork, budget)
	if !found {
		if b.work-before > budget && !b.strategy.polynomial() {
			b.tooLittle = budget
		}
		b.pruneBudget -= vainFactor * (b.work - before)
		return false
	}
	b.pruning.known.add(p)
	return true
}

// automorphism looks for one of the right graph that keeps its present cells and
// takes u to w. Unless the strategy bounds the search, budget does.
func (m *matcher) automorphism(u, w int32, at level, traceWork, budget int) (simple.Perm, bool) {
	if m.pruning.self == nil {
		m.pruning.self = m.newSelfMatcher(m.right.Clone(), m.strategy)
		m.pruning.known = cmp.Or(m.pruning.known, new(automorphisms))
		m.pruning.self.pruning = pruning{nesting: m.pruning.nesting + 1, known: m.pruning.known}
	}
	self := m.pruning.self
	leftIsReady := self.left.Extends(m.right, u)
	if !leftIsReady {
		self.left.Replay(m.right)
	}
	self.right.Replay(m.right)
	if m.Stop.Now() { // the replays may be unfinished
		return nil, false
	}
	self.sparse.commonCells = len(self.right.Created)
	self.workLimit = m.workLimit
	if !m.strategy.polynomial() {
		self.workLimit = min(m.workLimit, m.work+budget)
	}

	var alike bool
	if leftIsReady {
		alike = self.individualizeRight(w, m.pruning.trace) == refine.NoMismatch
	} else {
		m.pruning.trace, alike = self.individualizeBoth(u, w, traceWork)
	}
	defer self.right.Undo()
	if !alike {
		return nil, false
	}
	return self.visit(self.strategy, at)
}
