package generate

import (
	"math/big"
	"math/rand/v2"

	"isotwig/isocore"
)

// Ladder returns the prism on about n nodes, or if twisted the Möbius ladder.
func Ladder(n int, twisted bool) *isocore.Graph {
	rungs := max(3, n/2)
	b := &builder{isocore.Graph{Nodes: 2 * rungs}}
	for i := range rungs {
		b.join(2*i, 2*i+1)
		b.cable(2*i, 2*((i+1)%rungs), twisted && i == 0)
	}
	return &b.Graph
}

// cable joins two pairs of nodes, straight or crossed.
func (b *builder) cable(u, v int, crossed bool) {
	if crossed {
		b.join(u, v+1)
		b.join(u+1, v)
	} else {
		b.join(u, v)
		b.join(u+1, v+1)
	}
}

// parity adds the gadget of Cai, Fürer and Immerman, and returns its three
// sockets. A socket is a pair of nodes, and the gadget's symmetries turn over an
// even number of them.
func (b *builder) parity() []int {
	sockets := []int{b.add(2), b.add(2), b.add(2)}
	for choice := range 4 {
		hub, x, y := b.add(1), choice&1, choice>>1
		b.join(hub, sockets[0]+x)
		b.join(hub, sockets[1]+y)
		b.join(hub, sockets[2]+(x^y))
	}
	return sockets
}

// CFIOver replaces each node of a connected 3-regular multigraph by a parity
// gadget. Crossing one cable gives a graph that refinement cannot tell from it.
func CFIOver(base *isocore.Graph, twisted bool) *isocore.Graph {
	b := &builder{}
	free := make([][]int, base.Nodes)
	for v := range free {
		free[v] = b.parity()
	}
	plug := func(v int) (socket int) {
		socket, free[v] = free[v][0], free[v][1:]
		return socket
	}
	for i, e := range base.Edges {
		b.cable(plug(e.From), plug(e.To), twisted && i == 0)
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

// Multipede encodes a random system of equations x+y+z = 0 over two elements,
// with eleven equations to ten unknowns, so that next to no symmetry is left.
// Each unknown is a cable that runs past its equations. The twisted graph negates
// an equation that follows from the others, and so has no solution.
func Multipede(n int, twisted bool, rng *rand.Rand) *isocore.Graph {
	equations := max(4, n/16)
	unknowns := equations * 10 / 11
	terms := make([]int, 3*equations)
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
	negated := -1
	if twisted {
		negated = firstDependent(terms)
	}
	b := &builder{}
	end := make(map[int]int) // how far each unknown's cable has come
	for q := range equations {
		for i, socket := range b.parity() {
			tap, x := b.add(2), terms[3*q+i]
			b.cable(socket, tap, q == negated && i == 0)
			if previous, ok := end[x]; ok {
				b.cable(previous, tap, false)
			}
			end[x] = tap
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
