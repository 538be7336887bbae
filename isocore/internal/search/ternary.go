package search

import (
	"isotwig/isocore/internal/luks"
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// On a ternary graph the search makes at most two choices to get an anchor for
// Luks' algorithm: a fixed node whose neighbours are not three of a kind. While
// some cell is larger than largeCell it makes up to extraChoices more, because
// the colour recursion is quadratic in the size of an orbit, and one choice often
// breaks a large orbit up. With the depth bounded, the whole stays polynomial.
const (
	largeCell    = 64
	largeInChain = 16 // a group has no greedy descent to spare it the recursion
	extraChoices = 2
	greedyBudget = 32 // times the size of the graph
)

// ternaryChoice returns the cell to branch on, or -1 and the anchor's cell if
// it is time for Luks.
func (m *matcher) ternaryChoice(at *place, large int32) (cell, anchor int32) {
	p := m.left
	anchor = -1
	largest, triple := int32(0), int32(-1)
	for c := int32(0); int(c) < p.Graph.Len(); c += p.Size(c) {
		if p.Size(c) > p.Size(largest) {
			largest = c
		}
		if p.Size(c) == 1 && anchor < 0 {
			if t := tripleAt(p, c); t >= 0 {
				triple = t
			} else if tripleAt(m.right, c) < 0 {
				anchor = c
			}
		}
	}
	switch {
	case anchor < 0 && triple >= 0:
		return triple, -1
	case anchor < 0:
		return smallestCell(p), -1
	case p.Size(largest) > large && at.choices < extraChoices:
		at.choices++
		return largest, -1
	}
	return -1, anchor
}

// tripleAt returns the cell that holds three neighbours of the node of cell c, or -1.
func tripleAt(p *refine.Partition, c int32) int32 {
	ns := p.Graph.Neighbors(p.Members(c)[0])
	if len(ns) == 3 && p.Cell(ns[0]) == p.Cell(ns[1]) && p.Cell(ns[1]) == p.Cell(ns[2]) {
		return p.Cell(ns[0])
	}
	return -1
}

// settle answers without branching: by one greedy descent, which on very
// symmetric graphs succeeds at once, or else by Luks' algorithm.
func (m *matcher) settle(at place, anchor int32) (simple.Perm, bool) {
	g, limit := m.left.Graph, m.limit
	if !m.NoDescent {
		m.greedy, m.limit = true, min(limit, m.work+greedyBudget*(g.Len()+len(g.To)))
		p, found := m.find(at)
		m.greedy, m.limit = false, limit
		if found {
			return p, true
		}
	}
	x := luks.Extend(sideOf(m.left, anchor), sideOf(m.right, anchor), []int32{0}, m.Stop, nil)
	m.work += 16 * x.Work
	m.UsedLuks = true
	if !x.Found {
		if m.nesting == 0 {
			m.Deepest = max(m.Deepest, x.Layer)
		}
		return nil, false
	}
	image := x.Mapping()
	if m.Stop.Now() {
		return nil, false
	}
	return m.permOf(image)
}

func sideOf(p *refine.Partition, anchor int32) luks.Side {
	return luks.Side{Graph: p.Graph, Color: p.Colors(), First: []int32{p.Members(anchor)[0]}}
}
