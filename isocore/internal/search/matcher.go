package search

import (
	"math"
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A matcher looks for an isomorphism that takes each cell of the left partition
// to the same cell of the right one. Its methods leave both as they found them.
type matcher struct {
	*Engine
	left, right *refine.Partition
	check       *simple.Checker
	ternary     bool // hand over to Luks after a bounded number of choices
	greedy      bool // never take a choice back
	limit       int  // give up when the engine's work passes this
	nesting     int  // how many matchers this one is the shadow of
	shadow      *matcher
	reach       int   // the size of the balls that have been compared
	telling     int32 // a right node whose cell they would split, or -1; while it is set, the search unwinds

	// When both partitions are of one graph, and were equal when their trails
	// had length agree, only the later cells can differ. Otherwise it is -1.
	agree    int
	identity []int32
	index    []int32
}

// Shadows may have shadows to this depth.
const maxNesting = 2

func (e *Engine) newMatcher(left, right *refine.Partition) *matcher {
	return &matcher{
		Engine: e, left: left, right: right, check: simple.NewChecker(left.Graph, right.Graph),
		ternary: e.Luks && left.Graph.AboveThree() < 0 && right.Graph.AboveThree() < 0,
		limit:   math.MaxInt, agree: -1, telling: -1,
	}
}

func (m *matcher) spent() bool { return m.work > m.limit || m.telling >= 0 || m.Stop.Now() }

func (m *matcher) fix(v int32) refine.Trace {
	before := m.left.Work
	trace := m.left.Fix(v)
	m.work += m.left.Work - before + 1
	return trace
}

func (m *matcher) fixLike(w int32, trace refine.Trace) uint64 {
	before := m.right.Work
	departure := m.right.FixLike(w, trace)
	m.work += m.right.Work - before + 1
	return departure
}

// A place is how far down a search is.
type place struct {
	first   int32 // every cell before this one is a single node
	choices int   // made since Luks could first have taken over
}

// find returns an isomorphism, as the nodes whose numbers it changes.
func (m *matcher) find(at place) (simple.Perm, bool) {
	if m.spent() {
		return nil, false
	}
	if m.left.Discrete() {
		return m.permOf(m.leafImage())
	}
	v, w := int32(-1), int32(-1)
	if m.agree >= 0 {
		var p simple.Perm
		if p, v = m.difference(); v < 0 && m.check.KeepsMoved(m.identity, p) {
			return p, true
		}
	}
	switch {
	case m.ternary && !m.greedy:
		cell, anchor := m.ternaryChoice(&at, largeCell)
		if cell < 0 {
			return m.settle(at, anchor)
		}
		v = m.left.Members(cell)[0]
	case v >= 0:
		w = m.closing(v)
	default:
		v = m.left.Members(m.openCell(&at))[0]
	}
	if w < 0 {
		w = m.right.Members(m.left.Cell(v))[0]
	}
	b := m.newBranch(v, at)
	p, found := b.try(w)
	m.left.Undo()
	if m.telling >= 0 && len(m.left.Path) == 0 {
		if !m.startOver() {
			return nil, false
		}
		return m.find(place{})
	}
	return p, found
}

func (m *matcher) leafImage() []int32 {
	image, right := make([]int32, m.left.Graph.Len()), m.right.Order()
	for i, v := range m.left.Order() {
		image[v] = right[i]
	}
	return image
}

func (m *matcher) permOf(image []int32) (simple.Perm, bool) {
	m.work += len(image)
	if !m.check.KeepsAll(image) {
		return nil, false
	}
	p := make(simple.Perm, 0, len(image))
	for v, w := range image {
		if int32(v) != w {
			p = append(p, simple.Move{From: int32(v), To: w})
		}
	}
	return p, true
}

// difference returns a node of a cell that has several nodes, and not the same
// ones on both sides. If there is none it returns -1 and the map of the
// single-node cells, which is then an automorphism that fixes all the rest.
func (m *matcher) difference() (simple.Perm, int32) {
	var p simple.Perm
	for _, c := range slices.Backward(m.left.Trail[m.agree:]) {
		m.work += int(m.left.Size(c))
		for _, members := range [2][]int32{m.left.Members(c), m.right.Members(c)} {
			for _, v := range members {
				own := m.left.Cell(v)
				if own == m.right.Cell(v) {
					continue
				}
				if m.left.Size(own) > 1 {
					return nil, v
				}
				p = append(p, simple.Move{From: v, To: m.right.Members(own)[0]})
			}
		}
	}
	slices.SortFunc(p, func(a, b simple.Move) int { return int(a.From - b.From) })
	return slices.Compact(p), -1
}

// closing returns the image of v that would close its cycle, or -1. Trying it
// first keeps automorphisms small.
func (m *matcher) closing(v int32) int32 {
	cell := m.left.Cell(v)
	for range 8 {
		c := m.right.Cell(v)
		if c == cell {
			return v
		}
		if m.left.Size(c) > 1 {
			break
		}
		v = m.left.Members(c)[0]
	}
	return -1
}

// openCell picks a cell to branch on: the largest among the first few, since
// large cells tend to give shallow trees.
func (m *matcher) openCell(at *place) int32 {
	const window = 64
	p, n := m.left, int32(m.left.Graph.Len())
	for p.Size(at.first) == 1 {
		at.first++
	}
	best := at.first
	if m.greedy {
		return best
	}
	for c, seen := best, 0; c < n && seen < window; c, seen = c+p.Size(c), seen+1 {
		if p.Size(c) > p.Size(best) {
			best = c
		}
	}
	return best
}

// symmetric looks for an automorphism of the right graph that keeps its present
// cells and takes u to w. Unless Luks bounds the search, budget does.
func (m *matcher) symmetric(u, w int32, at place, budget int) (simple.Perm, bool) {
	if m.shadow == nil {
		m.shadow = m.newMatcher(m.right.Clone(), m.right.Clone())
		m.shadow.nesting, m.shadow.identity = m.nesting+1, simple.Identity(m.right.Graph.Len())
	}
	s := m.shadow
	s.left.Follow(m.right)
	s.right.Follow(m.right)
	s.agree, s.limit = len(s.left.Trail), m.limit
	if !m.ternary {
		s.limit = min(m.limit, m.work+budget)
	}
	defer s.left.Undo()
	defer s.right.Undo()
	if s.fixLike(w, s.fix(u)) != 0 {
		return nil, false
	}
	return s.find(at)
}
