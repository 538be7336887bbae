package generate

import (
	"math/big"
	"math/rand/v2"
	"slices"

	"isotwig/isocore"
)

// Each of these families has a twisted twin, which is not isomorphic to it, and
// which colour refinement alone cannot tell from it.
//
// Most follow Cai, Fürer and Immerman. A bit is a pair of nodes, numbered v and
// v+1, and flipping the bit exchanges them. Two pairs are joined by two edges,
// straight or crossed. A gadget has three outer pairs and a middle node for each
// way to choose their bits with an even sum, so its symmetries flip an even number
// of pairs. Flips can therefore move a crossing about, but never remove a single one.

// Ladder returns the prism on about n nodes, or if twisted the Möbius ladder.
func Ladder(n int, twisted bool) *isocore.Graph {
	rungs := max(3, n/2)
	b := &builder{isocore.Graph{Nodes: 2 * rungs}}
	for i := range rungs {
		b.join(2*i, 2*i+1)
		b.joinPairs(2*i, 2*((i+1)%rungs), twisted && i == 0)
	}
	return &b.Graph
}

// joinPairs joins two pairs of nodes, straight or crossed.
func (b *builder) joinPairs(u, v int, crossed bool) {
	if crossed {
		b.join(u, v+1)
		b.join(u+1, v)
	} else {
		b.join(u, v)
		b.join(u+1, v+1)
	}
}

// addGadget adds a gadget, and returns the first node of each outer pair.
func (b *builder) addGadget() []int {
	pairs := []int{b.add(2), b.add(2), b.add(2)}
	for choice := range 4 {
		middle := b.add(1)
		x, y := choice&1, choice>>1
		b.join(middle, pairs[0]+x)
		b.join(middle, pairs[1]+y)
		b.join(middle, pairs[2]+(x^y))
	}
	return pairs
}

// CFIOver replaces each node of a connected 3-regular multigraph by a gadget, and
// joins their pairs along its edges. The twisted graph has one crossing.
func CFIOver(base *isocore.Graph, twisted bool) *isocore.Graph {
	b := &builder{}
	free := make([][]int, base.Nodes)
	for v := range free {
		free[v] = b.addGadget()
	}
	takePair := func(v int) (pair int) {
		pair, free[v] = free[v][0], free[v][1:]
		return pair
	}
	for i, e := range base.Edges {
		b.joinPairs(takePair(e.From), takePair(e.To), twisted && i == 0)
	}
	return &b.Graph
}

// CFI is CFIOver a random cubic graph, on about n nodes.
func CFI(n int, twisted bool, rng *rand.Rand) *isocore.Graph {
	return CFIOver(Cubic(n/10, rng), twisted)
}

// Miyazaki is CFIOver a chain of single and double links with a loop at each end.
func Miyazaki(n int, twisted bool) *isocore.Graph {
	base := &builder{isocore.Graph{Nodes: 2 * max(1, n/20)}}
	for v := 0; v < base.Nodes; v += 2 {
		base.join(v, v+1)
		if v+2 < base.Nodes {
			base.join(v+1, v+2)
			base.join(v+1, v+2)
		}
	}
	base.join(0, 0)
	base.join(base.Nodes-1, base.Nodes-1)
	return CFIOver(&base.Graph, twisted)
}

// randomEquations draws a connected system of equations x+y+z = 0 over two elements, with eleven equations
// to ten unknowns, so that next to no symmetry is left. It lists the three unknowns of each. If twisted is
// set, it also names an equation that follows from the others, so that with it negated there is no solution.
func randomEquations(equations int, twisted bool, rng *rand.Rand) (terms []int, negated int) {
	unknowns := equations * 10 / 11
	terms = make([]int, 3*equations)
	for i := range terms {
		terms[i] = i % unknowns
	}
	for linked := false; !linked; {
		rng.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
		c := newComponents(unknowns)
		for i := range terms {
			c.join(terms[i], terms[i-i%3])
		}
		linked = c.count == 1
	}
	if twisted {
		return terms, firstDependent(terms)
	}
	return terms, -1
}

// OpenMultipede is Multipede with one pair for each unknown, and so of a higher degree.
func OpenMultipede(n int, twisted bool, rng *rand.Rand) *isocore.Graph {
	terms, negated := randomEquations(max(4, n/6), twisted, rng)
	b := &builder{}
	b.add(2 * (slices.Max(terms) + 1))
	for q := range len(terms) / 3 {
		for choice := range 4 {
			x, y := choice&1, choice>>1
			z := x ^ y
			if q == negated {
				z ^= 1
			}
			middle := b.add(1)
			for i, bit := range []int{x, y, z} {
				b.join(middle, 2*terms[3*q+i]+bit)
			}
		}
	}
	return &b.Graph
}

// Multipede has a gadget for each of some randomEquations, and for each unknown a path of pairs, one for each of its equations.
func Multipede(n int, twisted bool, rng *rand.Rand) *isocore.Graph {
	equations := max(4, n/16)
	terms, negated := randomEquations(equations, twisted, rng)
	b := &builder{}
	end := make(map[int]int) // the last pair on each unknown's path
	for q := range equations {
		for i, pair := range b.addGadget() {
			link := b.add(2)
			x := terms[3*q+i]
			b.joinPairs(pair, link, q == negated && i == 0)
			if previous, ok := end[x]; ok {
				b.joinPairs(previous, link, false)
			}
			end[x] = link
		}
	}
	return &b.Graph
}

// firstDependent finds, by Gaussian elimination, the first equation that is a sum of earlier ones.
func firstDependent(terms []int) int {
	pivots := make(map[int]*big.Int)
	for q := 0; ; q++ {
		row := new(big.Int)
		for _, x := range terms[3*q : 3*q+3] {
			row.SetBit(row, x, row.Bit(x)^1)
		}
		for pivots[row.BitLen()] != nil {
			row.Xor(row, pivots[row.BitLen()])
		}
		if row.Sign() == 0 {
			return q
		}
		pivots[row.BitLen()] = row
	}
}

// Honeycomb returns a hexagonal lattice on a torus, of about n nodes, which is
// vertex-transitive. The twisted one is closed with a shift.
func Honeycomb(n int, twisted bool) *isocore.Graph {
	side := 3
	for 2*(side+1)*(side+1) <= n {
		side++
	}
	b := &builder{isocore.Graph{Nodes: 2 * side * side}}
	cell := func(x, y int) int {
		if y == side && twisted {
			x++
		}
		return 2 * (x%side + y%side*side)
	}
	for y := range side {
		for x := range side {
			b.join(cell(x, y)+1, cell(x, y))
			b.join(cell(x, y)+1, cell(x+1, y))
			b.join(cell(x, y)+1, cell(x, y+1))
		}
	}
	return &b.Graph
}

// Truncated replaces each node of a cubic graph by a triangle, and does so again as often as asked.
func Truncated(g *isocore.Graph, times int) *isocore.Graph {
	for range times {
		b, used := &builder{isocore.Graph{Nodes: 3 * g.Nodes}}, make([]int, g.Nodes)
		for v := range b.Nodes {
			b.join(v, v-v%3+(v+1)%3)
		}
		for _, e := range g.Edges {
			b.join(3*e.From+used[e.From], 3*e.To+used[e.To])
			used[e.From]++
			used[e.To]++
		}
		g = &b.Graph
	}
	return g
}
