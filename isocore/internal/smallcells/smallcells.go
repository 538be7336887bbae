// Package smallcells decides isomorphism, and finds automorphisms, in polynomial
// time for graphs of any degree whose cells have at most four nodes.
//
// # Idea
//
// A map that keeps the cells is a permutation of each. So the automorphisms lie in a
// product of copies of S₄, and the edges between two cells cut out a subgroup of index
// at most 24². Take the cells one by one, and restrict the group by the edges to those
// before. Beside the group keep one map from the other graph that fits so far. If some
// edges allow none, the graphs differ.
//
// S₄ is solvable, and so are all these groups. Each is held as a series in which every
// generator multiplies the order by 2 or 3, and restricting it is a kind of Gaussian
// elimination (coset.go). Where all the groups are of translations, as on multipedes, it
// is exactly that, over GF(2) and on rows of bits (element.go).
//
// # Invariant
//
// The maps that keep the edges seen so far are the representative, followed by any element
// of the group. With k cells there are at most 4k generators and fewer than k² patterns, and
// only the O(k) patterns that shrink the group need be costly; the bound is O(k⁴/64) steps.
//
// Edges to a cell of one node are not looked at, as an equitable partition keeps them
// anyway. Callers check what they are given.
//
// # Example
//
// Let the cells {a, a'}, {b, b'} and {c, c'} be joined in a ring by three matchings. The first
// two matchings leave the one generator (a a')(b b')(c c'), and the third either agrees with the
// representative or does not. That tells two triangles from a hexagon.
//
// # Source
//
// M. Furst, J. Hopcroft and E. Luks showed by such a tower of subgroups that graphs with
// colour classes of bounded size can be compared in polynomial time.
package smallcells

import (
	"math"
	"math/bits"
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A solver goes through the cells breadth first, and numbers them in that order.
type solver struct {
	coset
	sides   [2]*refine.Partition
	stop    *simple.Stop
	cells   []int32 // by number
	numbers []int32 // by cell: 1 + its number, or 0
	retired func(*element)

	// The edges from the cell in hand, by the cell that they lead to.
	links  []link
	linkOf []int32 // by cell: 1 + its place in links, or 0
}

// A link has the colour, plus 1, of the edge between each two points, on both sides.
type link struct {
	cell   int32
	colors [2][16]int32
}

// Match returns the one map, of those that keep the cells, that can be an isomorphism, or nil. It also returns the steps that it took.
func Match(left, right *refine.Partition, stop *simple.Stop) (image []int32, work int) {
	s := newSolver(left, right, stop)
	s.retired = func(*element) {}
	if !s.solve() {
		return nil, s.work
	}
	image = make([]int32, left.Graph.Len())
	for at, v := range left.Order() {
		image[v] = right.Order()[at]
	}
	s.moves(&s.representative, func(from, to int32) { image[left.Order()[to]] = right.Order()[from] })
	return image, s.work
}

// Group returns the automorphisms that keep the cells, and the steps that it took.
func Group(p *refine.Partition, stop *simple.Stop) (group simple.Group, work int) {
	s := newSolver(p, p, stop)
	s.retired = func(g *element) {
		var perm simple.Perm
		s.moves(g, func(from, to int32) { perm = append(perm, simple.Move{From: p.Order()[from], To: p.Order()[to]}) })
		group.Generators = append(group.Generators, perm)
		group.Times(int(g.index))
	}
	s.solve()
	return group, s.work
}

func newSolver(left, right *refine.Partition, stop *simple.Stop) *solver {
	n := left.Graph.Len()
	return &solver{coset: coset{work: n}, sides: [2]*refine.Partition{left, right}, stop: stop, numbers: make([]int32, n), linkOf: make([]int32, n)}
}

// moves calls move for each position of the partition that an element changes.
func (s *solver) moves(e *element, move func(from, to int32)) {
	for i, b := range e.blocks {
		for moved := b[0] | b[1] | b[2] | b[3] | b[4] | b[5]; moved != 0; moved &= moved - 1 {
			number := (e.first+i)*blockCells + bits.TrailingZeros64(moved)
			cell := s.cells[number]
			size := s.sides[0].Size(cell)
			for k, point := range images[e.at(number)][firstPoint(size):][:size] {
				if to := int32(point) - firstPoint(size); to != int32(k) {
					move(cell+int32(k), cell+to)
				}
			}
		}
	}
}

func (s *solver) enqueue(cell int32) {
	s.cells = append(s.cells, cell)
	s.numbers[cell] = int32(len(s.cells))
}

func (s *solver) solve() bool {
	p := s.sides[0]
	var reach []int // for each cell, how many had a number once its neighbours had theirs
	closed := 0     // the cells before this have no edges left to be looked at
	for start := int32(0); int(start) < p.Graph.Len(); start += p.Size(start) {
		if p.Size(start) > 1 && s.numbers[start] == 0 {
			s.enqueue(start)
		}
		for number := len(reach); number < len(s.cells); number++ {
			if s.stop.Now() || !s.takeCell(number) {
				return false
			}
			for reach = append(reach, len(s.cells)); closed < len(reach) && reach[closed] <= len(reach); {
				if closed++; closed%blockCells == 0 {
					s.retire(closed, s.retired)
				}
			}
		}
	}
	s.retire(math.MaxInt, s.retired)
	return true
}

// takeCell restricts the coset by the edges within a cell, and by those to the cells before it.
func (s *solver) takeCell(number int) bool {
	cell := s.cells[number]
	s.addCell(number, s.sides[0].Size(cell))
	s.gatherLinks(cell)
	for i := range s.links {
		l := &s.links[i]
		if s.linkOf[l.cell] = 0; int(s.numbers[l.cell]) > number+1 {
			continue
		}
		left, right, comparable := l.patterns()
		switch {
		case !comparable:
			return false
		case left == right && s.saysNothing(left, cell, l.cell):
		case s.numbers[l.cell] == 0:
			s.enqueue(l.cell)
		case !s.restrict(number, int(s.numbers[l.cell])-1, left, right):
			return false
		}
	}
	return true
}

func (s *solver) gatherLinks(cell int32) {
	s.links = s.links[:0]
	point := func(p *refine.Partition, v int32) int32 {
		return p.Position(v) - p.Cell(v) + firstPoint(p.Size(p.Cell(v)))
	}
	for side, p := range s.sides {
		g := p.Graph
		for _, v := range p.Members(cell) {
			s.work += g.Degree(v)
			row := 4 * point(p, v)
			for i := g.Start[v]; i < g.Start[v+1]; i++ {
				other := p.Cell(g.To[i])
				if p.Size(other) == 1 {
					continue
				}
				if s.linkOf[other] == 0 {
					s.links = append(s.links, link{cell: other})
					s.linkOf[other] = int32(len(s.links))
				}
				s.links[s.linkOf[other]-1].colors[side][row+point(p, g.To[i])] = 1 + g.HalfColor(i)
			}
		}
	}
}

// patterns numbers the colours alike on both sides. They cannot be compared if only the right has some colour.
func (l *link) patterns() (left, right pattern, comparable bool) {
	for i := range l.colors[0] {
		number := slices.Index(l.colors[0][:], l.colors[1][i])
		if number < 0 {
			return 0, 0, false
		}
		left |= pattern(slices.Index(l.colors[0][:], l.colors[0][i])) << (4 * i)
		right |= pattern(number) << (4 * i)
	}
	return left, right, true
}

// saysNothing reports whether every permutation of two different cells keeps a pattern.
func (s *solver) saysNothing(p pattern, first, second int32) bool {
	p0 := s.sides[0]
	return first != second &&
		!slices.ContainsFunc(series[p0.Size(first)], func(g step) bool { return p.moved(g.permutation, 0) != p }) &&
		!slices.ContainsFunc(series[p0.Size(second)], func(g step) bool { return p.moved(0, g.permutation) != p })
}
