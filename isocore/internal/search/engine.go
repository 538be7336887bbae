// Package search matches connected graphs by individualisation and refinement.
//
// # Idea
//
// Refine both graphs (package refine). If every node then has a cell of its own,
// only one map is left to check. Otherwise pick a target cell, individualise one
// of its nodes v in the left graph, and try each node w of that cell in the right
// graph as the image of v. Where the two refinements go alike, carry on below.
// These choices form the search tree, and a strategy says how to walk it:
//
//	backtrack.go  down to small cells: any degree, and exponential at worst
//	ternary.go    a few levels, and then Luks' algorithm: polynomial, for degree 3
//	greedy.go     one path, which ternary.go tries before it turns to Luks
//
// strategyFor chooses. The other files serve the strategies:
//
//	matcher.go    the two partitions, and what happens at every node of the tree
//	branch.go     trying the images of v
//	prune.go      skipping images that an automorphism takes to a failed one
//	orbits.go     the automorphisms found so far, and their orbits
//	sparse.go     finding such automorphisms without going down to a leaf
//	probe.go      refuting an image by one path below it
//	simplify.go   dropping edges that say nothing, and starting afresh with the pieces
//	contest.go    searching from B to A as well, on another core
//	balls.go      splitting cells by a vertex invariant when refinement stalls
//	group.go      the automorphism group, by a stabiliser chain
//	invariant.go  hashes of whole graphs, for sorting many into classes
//	canonical.go  the strongest of these
//
// # Invariant
//
// At each node of the tree the two partitions have the same cells, by position
// and size, and the question is whether some isomorphism takes every left cell to
// the same right cell. If one does, it takes v to some w, and keeps the cells below
// that choice too; so no isomorphism is missed. Every map is checked edge by edge
// before it is returned; so none is invented.
//
// # Example
//
// The triangular prism and K₃,₃ are both cubic on six nodes, and refinement leaves
// one cell in each. Individualise a node of the prism: of its three neighbours, two
// share a triangle with it and one does not, so they fall into two cells. For each
// of the six images in K₃,₃ the neighbours stay in one. No trace matches, and the
// graphs differ.
//
// # Source
//
// The search tree and its pruning by automorphisms are those of B. D. McKay,
// "Practical graph isomorphism". We compare two graphs directly. A canonical
// form serves only to sort many graphs.
package search

import (
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// An Engine holds the settings and the findings of one job.
type Engine struct {
	Luks     bool // use Luks' algorithm where the degree allows
	BothWays bool // let a long search take a second core
	Stop     *simple.Stop
	// Progress, if it is not nil, is told how many images of the first node have been ruled out.
	Progress func(done, total int)

	// For tests.
	NoDescent bool // skip the greedy descent, to reach what lies behind it
	MaxWork   int  // if not 0, give up as if nothing was found once Work has passed this

	Findings

	work      int // the nodes and half-edges looked at in the tree; budgets are in this unit
	listWork  int // the steps taken to list paths, which must not pay for further lists
	otherWork int // the steps that pay for nothing, such as those on permutations inside Luks' algorithm

	innerLimit   int         // the work limit of a search within a search, or 0
	noInvariants bool        // leave out those of balls.go
	contestant   *contestant // nil unless it is one of two that run at once
}

// Findings say which methods a job has needed.
type Findings struct {
	Branched       bool // under the strategy that has no polynomial bound
	UsedSmallCells bool
	UsedLuks       bool
	Deepest        int // the furthest layer at which Luks' algorithm ran out
}

func (f *Findings) add(more Findings) {
	f.Branched = f.Branched || more.Branched
	f.UsedSmallCells = f.UsedSmallCells || more.UsedSmallCells
	f.UsedLuks = f.UsedLuks || more.UsedLuks
	f.Deepest = max(f.Deepest, more.Deepest)
}

// within runs a search of simplified graphs, which keeps to the limit of the search that it serves.
func (e *Engine) within(workLimit int, search func()) {
	outer := e.innerLimit
	e.innerLimit = workLimit
	search()
	e.innerLimit = outer
}

// Work returns the steps taken so far. Unless the search went both ways, the count is the same on every run.
func (e *Engine) Work() int { return e.work + e.listWork + e.otherWork }

func (e *Engine) reportWork() {
	if e.contestant != nil {
		e.contestant.report()
	}
}

// A strategy is a way of walking the search tree.
type strategy interface {
	// expand looks for an isomorphism below a node of the tree that is no leaf.
	// displaced is -1, or a node that sparse.go would have individualised next.
	expand(m *matcher, at level, displaced int32) (simple.Perm, bool)
	// polynomial reports whether expand takes polynomial time on every input.
	polynomial() bool
}

// strategyFor chooses the strategy for two graphs.
func (e *Engine) strategyFor(a, b *simple.Graph) strategy {
	if e.Luks && a.AboveThree() < 0 && b.AboveThree() < 0 {
		return ternary{}
	}
	return backtrack{}
}

// Match returns an isomorphism between two connected graphs, or nil.
func (e *Engine) Match(a, b *simple.Graph) []int32 {
	if a.Len() != b.Len() || len(a.To) != len(b.To) {
		return nil
	}
	if a.Len() == 1 {
		if a.Color[0] != b.Color[0] {
			return nil
		}
		return []int32{0}
	}
	if e.BothWays && e.innerLimit == 0 && !e.strategyFor(a, b).polynomial() {
		return e.matchBothWays(a, b)
	}
	return e.match(a, b)
}

func (e *Engine) match(a, b *simple.Graph) []int32 {
	graphs := [2]*simple.Graph{a, b}
	var sides [2]*refine.Partition
	var traces [2]refine.Trace
	simple.Both(a.Len()+len(a.To)/4, func(side int) {
		sides[side], traces[side] = refine.New(graphs[side], e.Stop)
	})
	if !traces[0].Equal(traces[1]) {
		return nil
	}

	m := e.newMatcher(sides[0], sides[1], e.strategyFor(a, b))
	var p simple.Perm
	var found bool
	m.withRestarts(func() {
		settled := false
		if !m.strategy.polynomial() && !m.left.Small() {
			p, found, settled = m.matchSimplified()
		}
		if !settled {
			p, found = m.visit(m.strategy, level{})
		}
	})
	if !found {
		return nil
	}
	image := simple.Identity(a.Len())
	p.Apply(image)
	return image
}
