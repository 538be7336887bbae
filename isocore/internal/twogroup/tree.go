package twogroup

import (
	"math/bits"
	"slices"

	"isotwig/isocore/internal/simple"
)

// A forest is the structure tree T(B, G) of a layer: improvement (c). Above the
// orbits the tree only separates G-stable sets, so it is kept as a list of
// orbits. Within an orbit it is a complete binary tree, kept as an order of the
// leaves: the blocks are the runs of 2^k leaves that start at multiples of 2^k.
// An orbit's tree is built when it is first needed.
type forest struct {
	orbit  []int32   // of each point, named by one of its points
	size   []int32   // of each orbit
	leaf   []int32   // each point's place in its orbit
	leaves [][]int32 // each orbit's points in that order
	movers [][]int32 // for each orbit, ranks of generators that move it, or once did
	sgs    []generator
	coset  *Coset
}

func (c *Coset) newForest() *forest {
	n := len(c.sigma)
	f := &forest{
		orbit: make([]int32, n), size: make([]int32, n), leaf: make([]int32, n),
		leaves: make([][]int32, n), movers: make([][]int32, n), sgs: c.active, coset: c,
	}
	orbits := simple.NewOrbits(n)
	for _, g := range c.active {
		orbits.Add(g.moves)
	}
	for p := range int32(n) {
		f.orbit[p] = orbits.Find(p)
		f.size[f.orbit[p]]++
	}
	for _, g := range c.active {
		f.noteMover(g)
	}
	return f
}

func (f *forest) noteMover(g generator) {
	for _, m := range g.moves {
		list := &f.movers[f.orbit[m.From]]
		if len(*list) == 0 || (*list)[len(*list)-1] != g.rank {
			*list = append(*list, g.rank)
		}
	}
}

// height returns the height of an orbit's tree, and builds the tree if need be.
func (f *forest) height(orbit int32) int {
	if f.leaves[orbit] == nil {
		var local []generator
		for _, rank := range slices.Compact(slices.Sorted(slices.Values(f.movers[orbit]))) {
			if int(rank) < len(f.sgs) {
				local = append(local, f.sgs[rank])
			}
		}
		f.leaves[orbit] = f.structureTree(orbit, restricted(local, func(p int32) bool { return f.orbit[p] == orbit }))
		for i, p := range f.leaves[orbit] {
			f.leaf[p] = int32(i)
		}
	}
	return bits.TrailingZeros32(uint32(f.size[orbit]))
}

// restricted returns the action of an SGS on a stable set, which is again smooth.
func restricted(sgs []generator, inside func(int32) bool) []generator {
	var out []generator
	for _, g := range sgs {
		var moves simple.Perm
		for _, m := range g.moves {
			if inside(m.From) {
				moves = append(moves, m)
			}
		}
		if moves != nil {
			out = append(out, generator{element: element{moves: moves}})
		}
	}
	return out
}

// structureTree is Algorithm 4 on the orbit of x: it returns the leaves of
// T(B_L, H) followed by their images under τ.
func (f *forest) structureTree(x int32, sgs []generator) []int32 {
	if len(sgs) == 0 {
		return []int32{x}
	}
	left := f.minimalBlocks(x, sgs)
	h, tau, _ := f.coset.halve(sgs, func(g element) bool { return !left(g.image(x)) })
	leaves := f.structureTree(x, restricted(h, left))
	for _, p := range leaves {
		leaves = append(leaves, tau.image(p))
	}
	return leaves
}

// minimalBlocks splits the orbit of x into two blocks, and returns the test for
// the block of x. The test borrows f.leaf, and lasts until the next call.
//
// Each generator of an SGS either keeps the orbit of x under those before it,
// or doubles it. Recording the doublings gives every point a vector of bits,
// and lying in the other block is a linear function of that vector. A generator
// must change the function by the same amount at every point, which is a
// system of equations; a 2-group guarantees it a solution other than 0.
func (f *forest) minimalBlocks(x int32, sgs []generator) func(int32) bool {
	vector := f.leaf
	for _, g := range sgs {
		for _, m := range g.moves {
			vector[m.From] = -1
		}
	}
	vector[x] = 0
	orbit := []int32{x}
	for _, g := range sgs {
		if vector[g.image(x)] < 0 {
			for _, p := range orbit {
				vector[g.image(p)] = int32(len(orbit))
				orbit = append(orbit, g.image(p))
			}
		}
	}
	var basis [32]uint32 // by highest bit
	require := func(row uint32) {
		for row != 0 && basis[bits.Len32(row)-1] != 0 {
			row ^= basis[bits.Len32(row)-1]
		}
		if row != 0 {
			basis[bits.Len32(row)-1] = row
		}
	}
	for _, g := range sgs {
		shift := vector[g.image(x)]
		if len(g.moves) < len(orbit) {
			require(uint32(shift))
		}
		for _, m := range g.moves {
			require(uint32(vector[m.From] ^ vector[m.To] ^ shift))
		}
	}
	height := bits.TrailingZeros(uint(len(orbit)))
	free := height - 1
	for basis[free] != 0 {
		free--
	}
	solution := uint32(1) << free
	for i := free + 1; i < height; i++ {
		solution |= uint32(bits.OnesCount32(basis[i]&solution)&1) << i
	}
	return func(p int32) bool { return bits.OnesCount32(uint32(vector[p])&solution)&1 == 0 }
}
