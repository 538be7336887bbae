package search

// Vertex invariants, for where refinement stalls. On a random cubic graph
// refinement leaves one cell, and all images but one fail. The balls around the
// nodes (refine.Balls) tell apart the few that lie on short cycles, and refinement
// does the rest. At a higher degree the balls may all be alike, and the cliques at each node
// (refine.Cliques) come after the smallest.
//
// In a sparse graph the smallest balls are compared before the search. The other invariants
// are compared after a failure, once the search has cost as much as they will. If they differ,
// the search unwinds, the cell is split for good, and the search restarts. Each
// time the reach of the balls grows fourfold, so there are O(log n) restarts.

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

const (
	minBallCell = 32 // smaller cells are cheaper to search
	firstReach  = 4  // enough, in a cubic graph, to find cycles of length 3 and 4
	reachGrowth = 4
	nodeWork    = 16 // what any invariant costs for a node, beside its half-edges
	ballSteps   = 3  // so many half-edges of a ball cost one unit of work
	cliqueSteps = 2  // and so many in the search for cliques
)

// A vertexInvariant is the balls of some reach, or the cliques.
type vertexInvariant struct {
	reach   int
	cliques bool
	work    int // for each node
}

func (i vertexInvariant) keys(g *simple.Graph, nodes []int32, stop *simple.Stop) []uint32 {
	if i.cliques {
		return refine.Cliques(g, nodes, stop)
	}
	return refine.Balls(g, nodes, i.reach, stop)
}

// after returns the next invariant to try. Its cost is judged by the node v.
func (i vertexInvariant) after(g *simple.Graph, v int32) vertexInvariant {
	if degree := g.Degree(v); degree > 3 && !i.cliques && i.reach > 0 && i.reach <= 1+degree {
		return vertexInvariant{reach: i.reach, cliques: true, work: nodeWork + degree*(1+g.MeanDegree())/cliqueSteps}
	}
	reach := max(firstReach, reachGrowth*i.reach)
	inner := refine.InnerNodes(g, v, reach)
	if g.Dense() {
		reach = inner // or the next ball might be no larger
	}
	return vertexInvariant{reach: reach, work: nodeWork + inner*(1+g.MeanDegree())/ballSteps}
}

// ballState is what a matcher knows of vertex invariants.
type ballState struct {
	last, next vertexInvariant // next is zero until a branch has asked
	spent      int             // the work of the search when the last was compared
	rootCells  []int32         // where the cells start at the root of the tree, and the number of nodes; made when first needed
	uneven     *vertexKeys     // if this is set, the last has split a cell, and the search is unwinding
}

// withRestarts runs search from the root of the tree, and again whenever an invariant
// has interrupted it. It returns early if one shows that the graphs differ.
func (m *matcher) withRestarts(search func()) {
	g := m.left.Graph
	if cell := m.left.SmallestCell(); cell >= 0 && m.left.Size(cell) >= minBallCell && !g.Dense() && !m.noInvariants {
		m.balls.last = vertexInvariant{reach: firstReach}
		if !m.splitBy(m.keysOf(cell, m.left.Size(cell))) {
			return
		}
	}
	search()
	for m.balls.uneven != nil {
		keys := m.balls.uneven
		m.balls.uneven = nil
		for ; keys != nil && keys.differ(); keys = m.followingKeys() {
			if !m.splitBy(keys) {
				return
			}
		}
		search()
	}
}

// followingKeys is for when an invariant has split a cell, as the next often does too. It returns
// that one's keys for the smallest cell, or nil if they would cost more than the search has so far.
func (m *matcher) followingKeys() *vertexKeys {
	g, cell := m.right.Graph, m.right.SmallestCell()
	if cell < 0 || m.right.Size(cell) < minBallCell || m.balls.last.reach >= g.Len() || m.Stop.Now() {
		return nil
	}
	next := m.balls.last.after(g, m.right.Members(cell)[0])
	if int(m.right.Size(cell))*next.work > m.work {
		return nil
	}
	m.balls.last = next
	return m.keysOf(cell, m.right.Size(cell))
}

// rootCell returns the cell, at the root of the tree, that holds a position.
func (m *matcher) rootCell(position int32) (cell, size int32) {
	if m.balls.rootCells == nil {
		m.balls.rootCells = append(slices.Sorted(slices.Values(m.left.RootCells())), int32(m.left.Graph.Len()))
	}
	next, _ := slices.BinarySearch(m.balls.rootCells, position+1)
	cell = m.balls.rootCells[next-1]
	return cell, m.balls.rootCells[next] - cell
}

// compareNextInvariant does so if the search has paid for it. If the keys
// differ, it asks for a restart and returns true.
func (b *branch) compareNextInvariant() bool {
	g, balls := b.right.Graph, &b.balls
	if b.noInvariants || b.pruning.nesting > 0 || g.Len() < minBallCell || balls.last.reach >= g.Len() {
		return false
	}
	cell, size := b.rootCell(b.cell)
	if size < minBallCell {
		return false
	}
	if balls.next.reach == 0 {
		balls.next = balls.last.after(g, b.images.nodes[0])
	}
	if b.work-balls.spent < int(size)*balls.next.work {
		return false
	}
	balls.last, balls.next, balls.spent = balls.next, vertexInvariant{}, b.work
	if keys := b.keysOf(cell, size); keys.differ() {
		balls.uneven = keys
	}
	return balls.uneven != nil
}

// splitBy splits a cell for good, and reports whether the sides still agree.
func (m *matcher) splitBy(k *vertexKeys) bool {
	if !k.differ() {
		return true
	}
	cell := m.right.Cell(k.nodes[1][0])
	sides := [2]*refine.Partition{m.left, m.right}
	var traces [2]refine.Trace
	simple.Both(m.left.Graph.Len(), func(side int) {
		traces[side] = sides[side].Split(cell, k.nodes[side], k.keys[side])
	})
	m.path, m.balls.rootCells = nil, nil
	m.pruning.self = nil // its copies of the right partition lack this split
	return traces[0].Equal(traces[1])
}

// vertexKeys has a key for each node of a cell, on both sides.
type vertexKeys struct {
	nodes [2][]int32
	keys  [2][]uint32
}

// keysOf takes the cell by position and size, as a branch has already split it on the left.
func (m *matcher) keysOf(cell, size int32) *vertexKeys {
	invariant := m.balls.last
	m.otherWork += int(size) * invariant.work
	m.reportWork()
	sides := [2]*refine.Partition{m.left, m.right}
	k := new(vertexKeys)
	simple.Both(int(size)*invariant.reach, func(side int) {
		p := sides[side]
		k.nodes[side] = slices.Clone(p.Order()[cell : cell+size])
		k.keys[side] = invariant.keys(p.Graph, k.nodes[side], m.Stop)
	})
	return k
}

// differ reports whether any two keys do.
func (k *vertexKeys) differ() bool {
	other := func(key uint32) bool { return key != k.keys[0][0] }
	return slices.ContainsFunc(k.keys[0], other) || slices.ContainsFunc(k.keys[1], other)
}
