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
	sides     [2]*refine.Partition
	stop      *simple.Stop
	workLimit int
	cells     []int32 // by number
	numbers   []int32 // by cell: 1 + its number, or 0
	retired   func(*element)

	canonical bool   // there is no left graph; see invariant.go
	hash      uint64 // of the canonical form so far

	relations map[int32]*relation // by cell
	hanging   map[int32][]int32   // the large cells that each small one is related by

	// The edges from the cell in hand, by the cell that they lead to.
	links  []link
	linkOf []int32 // by cell: 1 + its place in links, or 0
}

// A link has the colour, plus 1, of the edge between each two points, on both sides.
type link struct {
	cell   int32
	colors [2][16]int32
}

func newSolver(left, right *refine.Partition, stop *simple.Stop) *solver {
	n := left.Graph.Len()
	return &solver{
		coset: coset{work: n}, sides: [2]*refine.Partition{left, right}, stop: stop, workLimit: math.MaxInt,
		numbers: make([]int32, n), linkOf: make([]int32, n), retired: func(*element) {},
		relations: map[int32]*relation{}, hanging: map[int32][]int32{},
	}
}

// pointOf returns the point that stands for a node of a small cell.
func pointOf(p *refine.Partition, v int32) int32 {
	return p.Position(v) - p.Cell(v) + firstPoint(p.Size(p.Cell(v)))
}

func (s *solver) eachMovedCell(e *element, visit func(number int)) {
	for i, b := range e.blocks {
		for moved := b[0] | b[1] | b[2] | b[3] | b[4] | b[5]; moved != 0; moved &= moved - 1 {
			visit((e.first+i)*blockCells + bits.TrailingZeros64(moved))
		}
	}
}

// moves calls move with each position of a small cell, and the one to which an element takes it.
func (s *solver) moves(e *element, number int, move func(from, to int32)) {
	cell := s.cells[number]
	size := s.sides[0].Size(cell)
	for k, point := range images[e.at(number)][firstPoint(size):][:size] {
		move(cell+int32(k), cell+int32(point)-firstPoint(size))
	}
}

// enqueue gives a cell its number, if it has none. A large cell comes after all that it relates.
func (s *solver) enqueue(cell int32) {
	if s.numbers[cell] != 0 {
		return
	}
	if s.sides[0].Size(cell) > refine.SmallCell {
		r := s.relations[cell]
		for _, small := range r.related {
			s.enqueue(small)
			r.numbers = append(r.numbers, int(s.numbers[small])-1)
		}
	}
	s.cells = append(s.cells, cell)
	s.numbers[cell] = int32(len(s.cells))
}

// findRelations reports whether every large cell is one.
func (s *solver) findRelations() bool {
	p := s.sides[0]
	for cell := int32(0); int(cell) < p.Graph.Len() && !p.Small(); cell += p.Size(cell) {
		if p.Size(cell) <= refine.SmallCell {
			continue
		}
		r := relationOf(p, cell)
		if r == nil {
			return false
		}
		s.work += 2 * len(r.tuples[0]) * len(r.related)
		r.tuples[1] = r.tuplesIn(s.sides[1])
		s.relations[cell] = r
		for _, small := range r.related {
			s.hanging[small] = append(s.hanging[small], cell)
		}
	}
	return true
}

func (s *solver) solve() Outcome {
	if !s.findRelations() {
		return Undecided
	}
	p := s.sides[0]
	var reach []int // for each cell, how many had a number once its neighbours had theirs
	closed := 0     // the cells before this have no edges left to be looked at
	for start := int32(0); int(start) < p.Graph.Len(); start += p.Size(start) {
		if p.Size(start) > 1 {
			s.enqueue(start)
		}
		for number := len(reach); number < len(s.cells); number++ {
			if s.stop.Now() {
				return Different
			}
			if s.work > s.workLimit {
				return Undecided
			}
			if outcome := s.takeCell(number); outcome != Solved {
				return outcome
			}
			reach = append(reach, len(s.cells))
			for closed < len(reach) && reach[closed] <= len(reach) {
				closed++
				if closed%blockCells == 0 {
					s.retire(closed, s.retired)
				}
			}
		}
	}
	s.retire(math.MaxInt, s.retired)
	return Solved
}

// takeCell restricts the coset by the edges within a cell, and by those to the cells before it.
func (s *solver) takeCell(number int) Outcome {
	cell := s.cells[number]
	if s.sides[0].Size(cell) > refine.SmallCell {
		return s.restrictByRelation(s.relations[cell])
	}
	s.addCell(number, s.sides[0].Size(cell))
	for _, large := range s.hanging[cell] {
		s.enqueue(large)
	}
	s.gatherLinks(cell)
	if s.canonical {
		slices.SortFunc(s.links, func(a, b link) int { return int(a.cell - b.cell) })
	}
	for i := range s.links {
		l := &s.links[i]
		s.linkOf[l.cell] = 0
		if int(s.numbers[l.cell]) > number+1 {
			continue
		}
		if s.canonical {
			s.takeLeast(number, l)
			continue
		}
		left, right, comparable := l.patterns()
		switch {
		case !comparable:
			return Different
		case left == right && s.saysNothing(left, cell, l.cell):
		case s.numbers[l.cell] == 0:
			s.enqueue(l.cell)
		case s.restrict(number, int(s.numbers[l.cell])-1, left, right) == Different:
			return Different
		}
	}
	return Solved
}

func (s *solver) gatherLinks(cell int32) {
	s.links = s.links[:0]
	for side, p := range s.sides {
		g := p.Graph
		for _, v := range p.Members(cell) {
			s.work += g.Degree(v)
			row := 4 * pointOf(p, v)
			for i := g.Start[v]; i < g.Start[v+1]; i++ {
				other := p.Cell(g.To[i])
				if size := p.Size(other); size == 1 || size > refine.SmallCell {
					continue
				}
				if s.linkOf[other] == 0 {
					s.links = append(s.links, link{cell: other})
					s.linkOf[other] = int32(len(s.links))
				}
				s.links[s.linkOf[other]-1].colors[side][row+pointOf(p, g.To[i])] = 1 + g.HalfColor(i)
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
	size := s.sides[0].Size
	return first != second &&
		!slices.ContainsFunc(series[size(first)], func(g step) bool { return p.moved(g.permutation, 0) != p }) &&
		!slices.ContainsFunc(series[size(second)], func(g step) bool { return p.moved(0, g.permutation) != p })
}
