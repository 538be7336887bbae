package search

// A vertex invariant, for where refinement stalls. On a random cubic graph
// refinement leaves one cell, and all images but one fail. The balls around the
// nodes (refine.Balls) tell apart the few that lie on short cycles, and refinement
// does the rest. In a dense graph balls are much alike, and the cliques at each node
// (refine.Cliques) come first.
//
// The smallest balls are compared before the search. Larger ones are compared in
// a branch, once its failed tries have cost as much as they will. If they differ,
// the search unwinds, the cell is split for good, and the search restarts. Each
// time the reach grows fourfold, so there are O(log n) restarts.

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

const (
	minBallCell  = 32 // smaller cells are cheaper to search
	firstReach   = 4  // enough, in a cubic graph, to find cycles of length 3 and 4
	reachGrowth  = 4
	sparseDegree = 8 // above this mean degree, a graph is dense, and even the first invariant must be paid for
)

// ballState is what a matcher knows of balls.
type ballState struct {
	reach       int   // of the largest that have been compared
	cliques     bool  // they have been compared, in place of the first balls
	restart     bool  // they split a cell, and the search is unwinding
	restartNode int32 // a right node of that cell
}

func isDense(g *simple.Graph) bool { return len(g.To) > sparseDegree*g.Len() }

func vertexKeys(g *simple.Graph, nodes []int32, reach int, cliques bool, stop *simple.Stop) []uint32 {
	if cliques {
		return refine.Cliques(g, nodes, stop)
	}
	return refine.Balls(g, nodes, reach, stop)
}

// withRestarts runs search from the root of the tree, and again whenever balls
// have interrupted it. It returns early if they show that the graphs differ.
func (m *matcher) withRestarts(search func()) {
	g := m.left.Graph
	if cell := m.left.SmallestCell(); cell >= 0 && m.left.Size(cell) >= minBallCell && !isDense(g) {
		if !m.splitByBalls(cell, firstReach) {
			return
		}
	}
	search()
	for m.balls.restart {
		m.balls.restart = false
		if !m.splitByBalls(m.right.Cell(m.balls.restartNode), m.balls.reach) {
			return
		}
		search()
	}
}

// compareLargerBalls does so if the failed tries have paid for it. If the balls
// differ, it asks for a restart and returns true.
func (b *branch) compareLargerBalls() bool {
	g := b.left.Graph
	if b.pruning.nesting > 0 || b.size < minBallCell || b.balls.reach >= g.Len() {
		return false
	}
	workPerNode := 1 + len(g.To)/g.Len()
	reach := max(firstReach, reachGrowth*b.balls.reach)
	if isDense(g) && b.balls.reach == 0 {
		reach = workPerNode // cliques look at the neighbours of all neighbours
	}
	if b.ballBudget < int(b.size)*reach*workPerNode/2 {
		return false
	}
	b.ballBudget = 0
	if b.hashBalls(b.cell, b.size, reach).differ() {
		b.balls.restart = true
		b.balls.restartNode = b.images[0]
	}
	return b.balls.restart
}

// splitByBalls splits a cell for good, and reports whether the sides still agree.
func (m *matcher) splitByBalls(cell int32, reach int) bool {
	h := m.hashBalls(cell, m.right.Size(cell), reach)
	if !h.differ() {
		return true
	}
	sides := [2]*refine.Partition{m.left, m.right}
	var traces [2]refine.Trace
	simple.Both(m.left.Graph.Len(), func(side int) {
		traces[side] = sides[side].Split(cell, h.nodes[side], h.keys[side])
	})
	m.path = nil
	m.pruning.self = nil // its copies of the right partition lack this split
	return traces[0].Equal(traces[1])
}

// ballHashes has a key for each node of a cell, on both sides.
type ballHashes struct {
	nodes [2][]int32
	keys  [2][]uint32
}

// hashBalls takes the cell by position and size, as a branch has already split it on the left.
func (m *matcher) hashBalls(cell, size int32, reach int) ballHashes {
	m.balls.cliques = isDense(m.left.Graph) && (m.balls.reach == 0 || m.balls.cliques && reach == m.balls.reach)
	m.balls.reach = reach
	sides := [2]*refine.Partition{m.left, m.right}
	var h ballHashes
	simple.Both(int(size)*reach, func(side int) {
		p := sides[side]
		h.nodes[side] = slices.Clone(p.Order()[cell : cell+size])
		h.keys[side] = vertexKeys(p.Graph, h.nodes[side], reach, m.balls.cliques, m.Stop)
	})
	return h
}

// differ reports whether any two keys do.
func (h ballHashes) differ() bool {
	other := func(key uint32) bool { return key != h.keys[0][0] }
	return slices.ContainsFunc(h.keys[0], other) || slices.ContainsFunc(h.keys[1], other)
}
