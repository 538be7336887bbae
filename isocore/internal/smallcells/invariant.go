package smallcells

// A canonical form. With no left graph to follow, each pattern of the right one is taken to the least
// that the group allows. The cells are met in an order that depends on their positions alone,
// so the patterns that result are the same for isomorphic graphs, and for no others.

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// Invariant returns a hash of the canonical form of a graph whose cells are all small.
func Invariant(p *refine.Partition, stop *simple.Stop) uint64 {
	s := newSolver(p, p, stop)
	s.canonical = true
	s.solve()
	return s.hash
}

// takeLeast restricts the coset to the maps that take a link to its least pattern.
func (s *solver) takeLeast(number int, l *link) {
	colors := l.colors[1]
	slices.Sort(colors[:])
	var right pattern
	for i, color := range l.colors[1] {
		right |= pattern(slices.Index(colors[:], color)) << (4 * i)
	}
	switch {
	case s.saysNothing(right, s.cells[number], l.cell):
	case s.numbers[l.cell] == 0:
		s.enqueue(l.cell)
	default:
		other := int(s.numbers[l.cell]) - 1
		least := s.least(number, other, right)
		s.restrict(number, other, least, right)
		s.hash = simple.Mix(s.hash+uint64(other), uint64(least))
	}
}

// least returns the least pattern to which the coset takes one between two cells.
func (c *coset) least(first, second int, p pattern) pattern {
	orbit := []pattern{p.moved(c.representative.at(first), c.representative.at(second))}
	for i := range c.generators {
		g := &c.generators[i]
		rows, columns := g.at(first), g.at(second)
		if rows|columns != 0 && !slices.Contains(orbit, orbit[0].moved(rows, columns)) {
			orbit = multiplied(orbit, rows, columns, g.index)
		}
	}
	return slices.Min(orbit)
}
