package search

import (
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// greedy is the strategy that follows one path of the search tree. At each level
// it takes the first image whose trace matches, and never takes that back. On
// very symmetric graphs nearly every such path ends in an isomorphism. When it
// fails, nothing is proved.
type greedy struct{}

// greedyBudget is the work that a descent may do for each node and half-edge.
const greedyBudget = 32

// descend runs the greedy strategy, for a time linear in the size of the graph.
func (m *matcher) descend(at level) (simple.Perm, bool) {
	g := m.left.Graph
	outer := m.workLimit
	m.workLimit = min(outer, m.work+greedyBudget*(g.Len()+len(g.To)))
	p, found := m.visit(greedy{}, at)
	m.workLimit = outer
	return p, found
}

func (greedy) polynomial() bool { return true }

func (greedy) expand(m *matcher, at level, displaced int32) (simple.Perm, bool) {
	var v, w int32
	if displaced >= 0 {
		v, w = displaced, m.likelyImage(displaced)
	} else {
		v, w = m.firstMembers(firstOpenCell(m.left, &at))
	}
	cell := m.left.Cell(v)
	trace := m.individualizeLeft(v)
	defer m.left.Undo()
	if !m.takeFirstMatch(cell, w, trace) {
		return nil, false
	}
	defer m.right.Undo()
	return m.visit(greedy{}, at)
}

// takeFirstMatch individualises a node of the right cell that follows the trace,
// trying first before the others, and reports whether there is one.
func (m *matcher) takeFirstMatch(cell, first int32, trace refine.Trace) bool {
	take := func(w int32) bool {
		if m.interrupted() {
			return false
		}
		if m.individualizeRight(w, trace) == refine.NoMismatch {
			return true
		}
		m.right.Undo()
		return false
	}
	if take(first) {
		return true
	}
	if m.interrupted() {
		return false
	}
	for _, w := range m.listImages(cell, first)[1:] {
		if take(w) {
			return true
		}
	}
	return false
}
