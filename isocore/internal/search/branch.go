package search

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A branch has fixed one node on the left, and tries its possible images.
//
// Failed tries earn credit, which is spent on two ways of avoiding more of
// them: automorphisms of the right graph, whose orbits fail together, and a
// closer look at the balls around the nodes. Neither can cost much more
// than the tries did.
type branch struct {
	*matcher
	cell, size int32
	trace      refine.Trace
	at         place
	unit       int // the work of one full refinement at this level

	// If collect is set, it is given every isomorphism and says when to stop;
	// skip then names the images that need no try.
	collect func(simple.Perm) (done bool)
	skip    func(w int32) bool

	candidates []int32
	orbits     simple.Orbits // over the candidates' places
	failed     []bool        // for the representative of each orbit
	lastFailed map[uint64]int32
	credit     int
	wasted     int
}

func (m *matcher) newBranch(v int32, at place) *branch {
	b := &branch{matcher: m, cell: m.left.Cell(v), at: at}
	b.size = m.left.Size(b.cell)
	before := m.work
	b.trace = m.fix(v)
	b.unit = m.work - before
	return b
}

// try goes through the images, beginning with first.
func (b *branch) try(first int32) (simple.Perm, bool) {
	for i := int32(0); i < b.size && !b.spent(); i++ {
		w := first
		if i == 1 {
			b.listCandidates(first)
		}
		if i > 0 {
			w = b.candidates[i]
			if b.failed[b.orbits.Find(i)] || b.skip != nil && b.skip(w) {
				continue
			}
			if b.lookCloser() {
				break
			}
		}
		p, found, deep := b.tryImage(w, i)
		if found && (b.collect == nil || b.collect(p)) {
			return p, true
		}
		if b.greedy && deep {
			break
		}
	}
	return nil, false
}

// listCandidates waits for the second try, as most branches end with the first.
func (b *branch) listCandidates(first int32) {
	b.candidates = slices.Clone(b.right.Members(b.cell))
	at := slices.Index(b.candidates, first)
	b.candidates[0], b.candidates[at] = first, b.candidates[0]
	b.orbits, b.failed = simple.NewOrbits(int(b.size)), make([]bool, b.size)
	b.failed[0] = len(b.lastFailed) > 0
	b.work += int(b.size)
}

func (b *branch) tryImage(w, i int32) (p simple.Perm, found, deep bool) {
	before := b.work
	departure := b.fixLike(w, b.trace)
	cost := b.work - before
	deep = departure == 0
	fixed := true
	if u, ok := b.lastFailed[departure]; ok && b.worthPruning(i, deep) {
		b.right.Undo()
		if b.prune(u, w) {
			return nil, false, false
		}
		if fixed = deep; deep {
			b.fixLike(w, b.trace)
		}
	}
	if deep {
		before = b.work
		p, found = b.find(b.at)
		cost += b.work - before
	}
	if fixed {
		b.right.Undo()
	}
	if !found {
		if b.lastFailed == nil {
			b.lastFailed = make(map[uint64]int32)
		}
		b.lastFailed[departure] = w
		b.credit += cost
		b.wasted += cost
		if i > 0 {
			b.failed[b.orbits.Find(i)] = true
		}
	}
	return p, found, deep
}

func (b *branch) worthPruning(i int32, deep bool) bool {
	// With one image left, a symmetry only pays if it saves an unbounded search.
	last := i == b.size-1 && (b.ternary || !deep)
	return !b.greedy && !last && b.nesting < maxNesting && 2*b.credit >= b.unit
}

// prune reports whether w must fail because u has.
func (b *branch) prune(u, w int32) bool {
	before := b.work
	p, found := b.symmetric(u, w, b.at, 8*(b.credit+b.unit)+1000)
	if !found {
		b.credit -= 2 * (b.work - before)
		return false
	}
	if b.index == nil {
		b.index = make([]int32, b.right.Graph.Len())
	}
	for i, v := range b.candidates {
		b.index[v] = int32(i)
	}
	for _, move := range p {
		if b.right.Cell(move.From) == b.cell {
			x, y := b.orbits.Find(b.index[move.From]), b.orbits.Find(b.index[move.To])
			b.orbits.Join(x, y)
			b.failed[b.orbits.Find(x)] = b.failed[x] || b.failed[y]
		}
	}
	return true
}

// lookCloser compares larger balls, if the failed tries have paid for it, and
// reports whether they tell anything.
func (b *branch) lookCloser() bool {
	reach := max(firstReach, 4*b.reach)
	perNode := 1 + len(b.left.Graph.To)/b.left.Graph.Len()
	if b.nesting > 0 || b.greedy || b.size < ballsFrom || b.reach >= b.left.Graph.Len() ||
		b.wasted < int(b.size)*reach*perNode/2 {
		return false
	}
	b.wasted = 0
	if _, keys := b.balls(b.cell, b.size, reach); keys[0] != nil {
		b.telling = b.candidates[0]
	}
	return b.telling >= 0
}

// startOver is called back at the top once balls have told nodes apart, at any
// depth. It splits their cell for good, and reports whether the sides still agree.
func (m *matcher) startOver() bool {
	cell := m.right.Cell(m.telling)
	m.telling = -1
	members, keys := m.balls(cell, m.right.Size(cell), m.reach)
	return keys[0] == nil || m.splitBy(cell, members, keys)
}

// Balls are compared in cells of at least ballsFrom nodes. The first ones reach
// far enough, in a cubic graph, to find cycles of length 3 and 4.
const (
	ballsFrom  = 32
	firstReach = 4
)

// balls returns the nodes of a cell on both sides and their keys, or nil keys if all are equal.
func (m *matcher) balls(cell, size int32, reach int) (members [2][]int32, keys [2][]uint32) {
	m.reach = reach
	simple.Both(int(size)*reach, func(side int) {
		p := [2]*refine.Partition{m.left, m.right}[side]
		members[side] = slices.Clone(p.Order()[cell : cell+size])
		keys[side] = refine.Balls(p.Graph, members[side], reach, m.Stop)
	})
	other := func(key uint32) bool { return key != keys[0][0] }
	if !slices.ContainsFunc(keys[0], other) && !slices.ContainsFunc(keys[1], other) {
		return members, [2][]uint32{}
	}
	return members, keys
}

// splitBy splits a cell for good, and reports whether the sides still agree.
func (m *matcher) splitBy(cell int32, members [2][]int32, keys [2][]uint32) bool {
	var traces [2]refine.Trace
	simple.Both(m.left.Graph.Len(), func(side int) {
		traces[side] = [2]*refine.Partition{m.left, m.right}[side].Split(cell, members[side], keys[side])
	})
	m.shadow = nil
	return slices.Equal(traces[0], traces[1])
}

// firstLook compares the smallest balls when refinement has left only large
// cells, and reports whether the sides still agree.
func (m *matcher) firstLook() bool {
	cell := smallestCell(m.left)
	if cell < 0 || m.left.Size(cell) < ballsFrom || len(m.left.Graph.To) > 8*m.left.Graph.Len() {
		return true
	}
	members, keys := m.balls(cell, m.left.Size(cell), firstReach)
	return keys[0] == nil || m.splitBy(cell, members, keys)
}

// smallestCell returns the smallest cell with more than one node, or -1.
func smallestCell(p *refine.Partition) int32 {
	best := int32(-1)
	for c := int32(0); int(c) < p.Graph.Len(); c += p.Size(c) {
		if p.Size(c) > 1 && (best < 0 || p.Size(c) < p.Size(best)) {
			best = c
		}
	}
	return best
}
