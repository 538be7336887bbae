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
// is exactly that, over GF(2) and on rows of bits (element.go). Some larger cells can be taken too (relation.go).
//
// # Invariant
//
// The maps that keep the edges seen so far are the representative, followed by any element
// of the group. With k cells there are at most 4k generators and fewer than k² patterns, and
// only the O(k) patterns that shrink the group need be costly; the bound is O(k⁴) steps.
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
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// An Outcome says how an attempt has ended.
type Outcome int

// The outcomes.
const (
	Solved    Outcome = iota
	Different         // no map keeps the cells, or the job was stopped
	Undecided         // the limit of work was passed, or there is a large cell that the solver cannot take
)

// Match returns a map that keeps the cells, and is an isomorphism if the partitions are equitable.
// It also returns the steps that it took.
func Match(left, right *refine.Partition, workLimit int, stop *simple.Stop) (image []int32, outcome Outcome, work int) {
	s := newSolver(left, right, stop)
	s.workLimit = workLimit
	if outcome = s.solve(); outcome != Solved {
		return nil, outcome, s.work
	}
	image = left.MapOnto(right)
	move := func(from, to int32) { image[left.Order()[to]] = right.Order()[from] }
	s.eachMovedCell(&s.representative, func(number int) { s.moves(&s.representative, number, move) })
	for _, r := range s.relations {
		r.moves(&s.representative, move)
	}
	return image, Solved, s.work
}

// Group returns the automorphisms that keep the cells, and the steps that it took.
func Group(p *refine.Partition, stop *simple.Stop) (group simple.Group, outcome Outcome, work int) {
	s := newSolver(p, p, stop)
	s.retired = func(g *element) {
		var perm simple.Perm
		move := func(from, to int32) {
			if from != to {
				perm = append(perm, simple.Move{From: p.Order()[from], To: p.Order()[to]})
			}
		}
		var largeCells []int32
		s.eachMovedCell(g, func(number int) {
			s.moves(g, number, move)
			largeCells = append(largeCells, s.hanging[s.cells[number]]...)
		})
		slices.Sort(largeCells)
		for _, cell := range slices.Compact(largeCells) {
			s.relations[cell].moves(g, move)
		}
		group.Generators = append(group.Generators, perm)
		group.Times(int(g.index))
	}
	outcome = s.solve()
	return group, outcome, s.work
}
