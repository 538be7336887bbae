package twogroup

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A Block is a set of points or, if Second is set, all pairs of one of First and one of Second.
type Block struct{ First, Second []int32 }

// A Halving is one call of Algorithm 3 that came to case 2 or 3. Sizes are the log₂ of
// the whole coset's, with what it does beyond the block, or Empty.
type Halving struct {
	Depth  int
	Halves [2]Block
	Images [2]Block    // where the coset's own representative takes each half, in the target's points
	Tau    simple.Perm // in case 3, an element of the group that exchanges the halves
	Before int
	Kept   [2]int // of those that take the halves as Images says, and of the others
}

// Empty is the size of a coset with no element.
const Empty = -1

// Trace makes Restrict keep its Halvings.
func (c *Coset) Trace() { c.trace = new(trace) }

// Halvings returns those of the last Restrict, each before the ones that it led to.
func (c *Coset) Halvings() []*Halving { return c.trace.halvings }

// A trace follows one Restrict. Its methods do nothing if it is nil.
type trace struct {
	halvings []*Halving
	forest   *forest
	pairs    bool
	aside    int // the generators that the stable set in hand has no need of
}

func (t *trace) begin(log2Order int) {
	if t != nil {
		*t = trace{aside: log2Order}
	}
}

// enter and leave go around the work on one stable set, with the generators that it takes and gives back.
func (t *trace) enter(set stableSet, f *forest, taken []generator) {
	if t != nil {
		t.forest, t.pairs, t.aside = f, set.pairs, t.aside-len(taken)
	}
}

func (t *trace) leave(returned []generator) {
	if t != nil {
		t.aside += len(returned)
	}
}

// halving records a call, and returns it for its outcomes.
func (r *recursion) halving(from, to *block, in subcoset, crossed bool, tau element) *Halving {
	t := r.trace
	if t == nil {
		return nil
	}
	h := &Halving{
		Depth: from.depth, Halves: t.halves(r.tree, from), Images: t.halves(r.tree, to),
		Tau: slices.Clone(tau.moves), Before: t.aside + len(in.sgs), Kept: [2]int{Empty, Empty},
	}
	if crossed {
		slices.Reverse(h.Images[:])
	}
	for _, image := range h.Images {
		for _, points := range [][]int32{image.First, image.Second} {
			for i, p := range points {
				points[i] = r.sigma[p]
			}
		}
	}
	t.halvings = append(t.halvings, h)
	return h
}

// kept records the outcome for one part of a call's coset.
func (t *trace) kept(h *Halving, part int, found subcoset, ok bool) {
	if t != nil && ok {
		h.Kept[part] = t.aside + len(found.sgs)
	}
}

// halves returns all the tuples below a node of the tree, marked or not.
func (t *trace) halves(tree tupleTree, b *block) (halves [2]Block) {
	var heights [2]int // of the blocks of first and of second points
	for _, level := range tree.levels[b.depth:] {
		if level.second {
			heights[1]++
		} else {
			heights[0]++
		}
	}
	around := func(p int32, height int) []int32 {
		first := int(t.forest.position[p]) >> height << height
		return slices.Clone(t.forest.leaves[t.forest.orbit[p]][first : first+1<<height])
	}
	for i := range halves {
		half := &halves[i]
		if half.First = around(b.marks[0].P, heights[0]); t.pairs {
			half.Second = around(b.marks[0].Q, heights[1])
		}
		split := &half.First
		if tree.levels[b.depth].second {
			split = &half.Second
		}
		size := len(*split) / 2
		*split = (*split)[i*size : (i+1)*size]
	}
	return halves
}
