package search

import (
	"isotwig/isocore/internal/luks"
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// ternary is the strategy for degree at most 3. It branches a bounded number of
// times, and leaves the rest to Luks' algorithm with the cells as colours.
//
// Luks' algorithm needs a start: a node with a cell of its own whose neighbours
// are not three of one cell, so that the automorphisms that fix it are a 2-group.
// Two choices always give one. In K₄, for example, individualising a leaves
// [b c d | a], where a is no start; individualising b as well leaves
// [c d | b | a], where both are. This does the job of Algorithm 1's loop over edges.
//
// While some cell is large, it makes up to maxExtraChoices more, because the colour
// recursion is quadratic in the size of an orbit, and one choice often breaks a
// large orbit up. With its depth bounded, the tree has polynomially many nodes.
type ternary struct{}

const (
	maxExtraChoices  = 2
	largeCell        = 64 // a cell with more nodes is worth an extra choice
	largeCellInGroup = 16 // less, as a group has no greedy descent to spare it the recursion

	// luksPointWork is what a point of a layer weighs in the budgets, against a half-edge of refinement.
	luksPointWork = 16
)

func (ternary) polynomial() bool { return true }

func (ternary) expand(m *matcher, at level, _ int32) (simple.Perm, bool) {
	cell, isStart := m.targetOrStart(&at, largeCell)
	if !isStart {
		v, w := m.firstMembers(cell)
		return m.branchOn(v, w, at)
	}
	if !m.NoDescent {
		if p, found := m.descend(at); found {
			return p, true
		}
	}
	return m.matchByLuks(cell)
}

// targetOrStart returns the cell to branch on, or if it is time for Luks'
// algorithm, the cell of its start.
func (m *matcher) targetOrStart(at *level, large int32) (cell int32, isStart bool) {
	p := m.left
	largest, start, triple := int32(0), int32(-1), int32(-1)
	for c := int32(0); int(c) < p.Graph.Len(); c += p.Size(c) {
		if p.Size(c) > p.Size(largest) {
			largest = c
		}
		if p.Size(c) > 1 || start >= 0 {
			continue
		}
		if t := tripleAt(p, c); t >= 0 {
			triple = t
		} else if tripleAt(m.right, c) < 0 { // equal cells need not be joined alike
			start = c
		}
	}
	switch {
	case start < 0 && triple >= 0:
		return triple, false
	case start < 0:
		return p.SmallestCell(), false
	case p.Size(largest) > large && at.extraChoices < maxExtraChoices:
		at.extraChoices++
		return largest, false
	}
	return start, true
}

// tripleAt returns the cell that holds three neighbours of the node of cell c, or -1.
func tripleAt(p *refine.Partition, c int32) int32 {
	neighbors := p.Graph.Neighbors(p.Members(c)[0])
	if len(neighbors) < 3 {
		return -1
	}
	cell := p.Cell(neighbors[0])
	if p.Cell(neighbors[1]) != cell || p.Cell(neighbors[2]) != cell {
		return -1
	}
	return cell
}

// matchByLuks answers for the whole subtree, without branching.
func (m *matcher) matchByLuks(start int32) (simple.Perm, bool) {
	x := m.extend(sideOf(m.left, start), sideOf(m.right, start))
	m.work += luksPointWork * x.Points
	if !x.Found {
		if m.pruning.nesting == 0 {
			m.Deepest = max(m.Deepest, x.Layer)
		}
		return nil, false
	}
	image := x.Mapping()
	if m.Stop.Now() {
		return nil, false
	}
	return m.checked(image)
}

// extend runs Luks' algorithm from the start of one side to that of the other.
func (e *Engine) extend(source, target luks.Side) *luks.Extension {
	x := luks.Extend(source, target, []int32{0}, e.Stop, nil)
	e.UsedLuks = true
	e.otherWork += x.GroupWork()
	return x
}

func sideOf(p *refine.Partition, start int32) luks.Side {
	return luks.Side{Graph: p.Graph, Color: p.Colors(), First: []int32{p.Members(start)[0]}}
}
