package twogroup

// Algorithm 3 of the paper: C_B(σG), the elements of a coset that keep the colours on B.
//
// It recurses down the structure tree of B. The invariant is that every element
// of the coset in hand takes one block, from, onto another, to. The elements that
// also keep the colours are then none, or a coset of the subgroup that keeps the
// colours of from (the paper's Lemma 1). That lets two answers merge into one. A
// block makes at most four calls on blocks of half its size, so the calls are
// quadratic in |B|.
//
// Example: G = ⟨(0 1), (2 3), (0 2)(1 3)⟩ and σ = 1, with 0 and 2 red. G is transitive,
// with the blocks {0, 1} and {2, 3}, so H = ⟨(0 1), (2 3)⟩ and τ = (0 2)(1 3). Of H
// only 1 keeps the colours, and of τH only τ. Their union is the group ⟨τ⟩.
//
// colorCoset has the three cases. Restrict, below it, runs it on a whole layer.

import (
	"cmp"
	"maps"
	"slices"
)

// A subcoset is hK, where sgs generates K. It stands for the part σhK of the Coset.
type subcoset struct {
	h   element
	sgs []generator
}

// A recursion is one run of Algorithm 3, on one stable set.
type recursion struct {
	*Coset
	tree tupleTree
}

// colorCoset is Algorithm 3. Every element of in takes the block from to the
// block to; it returns those that take the marks of one to those of the other,
// and whether there are any.
func (r *recursion) colorCoset(from, to *block, in subcoset) (subcoset, bool) {
	r.work++
	if !alike(from, to) || r.stop.Now() {
		return subcoset{}, false
	}
	if from == nil { // not active: all of B has the neutral colour
		return in, true
	}

	// Case 1: B = {b}. All of the coset keeps the colour of b, or none of it does.
	if from.isLeaf() {
		return in, slices.EqualFunc(from.marks, to.marks, func(m, n Mark) bool { return m.Color == n.Color })
	}

	// The halves of B are B1 and B2, and H is the subgroup that keeps each.
	crosses := func(g element) bool { return r.tree.crosses(from, g) }
	subgroup, tau, transitive := r.indexTwoSubgroup(in.sgs, crosses)
	crossed := crosses(in.h)
	call := r.halving(from, to, in, crossed, tau)

	// Case 2: G is intransitive on B. The answer is C_B2(C_B1(σG)). At a facile
	// node one half is not active, and that call returns at once.
	if !transitive {
		found, ok := r.bothHalves(from, to, crossed, in)
		r.trace.kept(call, 0, found, ok)
		return found, ok
	}

	// Case 3: G is transitive on B, or at least exchanges its halves. The answer is
	// C_B2(C_B1(σH)) ∪ C_B2(C_B1(στH)).
	first, hasFirst := r.bothHalves(from, to, crossed, subcoset{in.h, subgroup})
	r.trace.kept(call, 0, first, hasFirst)
	if !halvesAlike(from, to, !crossed) { // spares the product στ
		return first, hasFirst
	}
	second, hasSecond := r.bothHalves(from, to, !crossed, subcoset{r.times(in.h, tau), subgroup})
	r.trace.kept(call, 1, second, hasSecond)
	switch {
	case !hasSecond:
		return first, hasFirst
	case !hasFirst:
		return second, true
	}
	return r.union(first, second), true
}

// bothHalves returns C_B2(C_B1(in)). If crossed is set, the elements of in take
// the first half of from to the second half of to.
func (r *recursion) bothHalves(from, to *block, crossed bool, in subcoset) (subcoset, bool) {
	if !halvesAlike(from, to, crossed) {
		return subcoset{}, false
	}
	image1, image2 := to.halves(crossed)
	in, ok := r.colorCoset(from.child[0], image1, in)
	if !ok {
		return subcoset{}, false
	}
	return r.colorCoset(from.child[1], image2, in)
}

// union merges two cosets of one group. The quotient of their representatives
// doubles that group, so it goes at the end of the SGS. That is done in place:
// case 3 made the slice, or a call below it did, so no caller holds it.
func (r *recursion) union(first, second subcoset) subcoset {
	quotient := generator{element: r.times(first.h.inverse(), second.h), rank: noRank}
	return subcoset{first.h, append(first.sgs, quotient)}
}

// Restrict replaces the coset by C(σG), its elements that take every mark of
// source to an equal mark of target. If there are none, it returns false and
// the coset is of no further use.
//
// This is case 2 at the top of the tree: one stable set after another. Sets that
// σ and all generators already respect need no visit.
func (c *Coset) Restrict(source, target *Marking) bool {
	c.trace.begin(c.Log2Order())
	if len(source.Marks) != len(target.Marks) {
		return false
	}
	violated := c.violatedMarks(source, target)
	if len(violated) == 0 {
		return true
	}
	if len(c.moving) == 0 {
		return false
	}

	index := c.newOrbitIndex()
	sets := c.marksBySet(index.forest, violated, source, target)
	for _, set := range slices.SortedFunc(maps.Keys(sets), compareSets) {
		if !c.restrictOn(set, sets[set], index) {
			return false
		}
	}
	c.setGenerators(index.sequence())
	return true
}

// violatedMarks returns the marks that σ or some generator fails to keep.
func (c *Coset) violatedMarks(source, target *Marking) []Mark {
	var violated []Mark
	listed := make([]bool, len(source.Marks))
	for i, m := range source.Marks {
		if target.find(c.sigma[m.P], c.sigma[m.Q], m.Color) == nil {
			violated = append(violated, m)
			listed[i] = true
		}
	}
	for _, g := range c.moving {
		g.moves.Apply(c.table)
		for _, move := range g.moves {
			for i := source.Start[move.From]; i < source.Start[move.From+1]; i++ {
				if m := source.Marks[i]; !listed[i] && source.find(move.To, c.table[m.Q], m.Color) == nil {
					violated = append(violated, m)
					listed[i] = true
				}
			}
		}
		g.moves.Unapply(c.table)
	}
	return violated
}

// setMarks are the marks on a stable set, and those on its image under σ.
type setMarks struct{ source, target []Mark }

// marksBySet gathers the marks of the stable sets that hold a violated one.
func (c *Coset) marksBySet(f *forest, violated []Mark, source, target *Marking) map[stableSet]*setMarks {
	sets := make(map[stableSet]*setMarks)
	for _, m := range violated {
		if set := f.setOf(m.P, m.Q); sets[set] == nil {
			sets[set] = new(setMarks)
		}
	}
	for _, m := range source.Marks {
		if marks := sets[f.setOf(m.P, m.Q)]; marks != nil {
			marks.source = append(marks.source, m)
		}
	}
	for _, m := range target.Marks {
		if marks := sets[f.setOf(c.sigmaInverse[m.P], c.sigmaInverse[m.Q])]; marks != nil {
			marks.target = append(marks.target, m)
		}
	}
	return sets
}

// compareSets puts sets of points before sets of pairs, which cost more.
func compareSets(s, t stableSet) int {
	switch {
	case !s.pairs && t.pairs:
		return -1
	case s.pairs && !t.pairs:
		return 1
	}
	return cmp.Or(cmp.Compare(s.first, t.first), cmp.Compare(s.second, t.second))
}

// restrictOn cuts the coset down to the elements that keep the marks of one stable set.
func (c *Coset) restrictOn(set stableSet, marks *setMarks, index *orbitIndex) bool {
	if len(marks.source) != len(marks.target) {
		return false
	}
	// Pulled back through σ, the target's marks lie in the source's tree.
	for i := range marks.target {
		m := &marks.target[i]
		m.P, m.Q = c.sigmaInverse[m.P], c.sigmaInverse[m.Q]
	}
	r := recursion{Coset: c, tree: index.treeOf(set)}
	from := r.tree.activeBlocks(marks.source, 0)
	to := r.tree.activeBlocks(marks.target, 0)
	taken := index.take(set.first, set.second)
	c.trace.enter(set, index.forest, taken)
	found, ok := r.colorCoset(from, to, subcoset{sgs: taken})
	if ok {
		c.trace.leave(found.sgs)
		c.multiplySigma(found.h)
		index.put(found.sgs)
	}
	return ok
}
