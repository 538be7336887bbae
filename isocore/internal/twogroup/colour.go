package twogroup

import (
	"cmp"
	"maps"
	"slices"

	"isotwig/isocore/internal/simple"
)

// A stable is a G-stable set of tuples: the single points of an orbit (b is
// -1), or the pairs from orbit a to orbit b.
type stable struct{ a, b int32 }

func (f *forest) stableOf(p, q int32) stable {
	if p == q {
		return stable{f.orbit[p], -1}
	}
	return stable{f.orbit[p], f.orbit[q]}
}

// Restrict replaces the coset by C(σG), its elements that take every mark of
// source to an equal mark of target. If there are none, it returns false and
// the coset is of no further use.
func (c *Coset) Restrict(source, target *Marking) bool {
	if len(source.Marks) != len(target.Marks) {
		return false
	}
	broken := c.brokenMarks(source, target)
	if len(broken) == 0 || len(c.active) == 0 {
		return len(broken) == 0
	}

	// The intransitive case of Algorithm 3: one stable set after another. Sets
	// that σ and all generators already respect need no visit.
	l := c.newLedger()
	sets := make(map[stable]*[2][]Mark)
	for _, m := range broken {
		if s := l.stableOf(m.P, m.Q); sets[s] == nil {
			sets[s] = new([2][]Mark)
		}
	}
	for _, m := range source.Marks {
		if marks := sets[l.stableOf(m.P, m.Q)]; marks != nil {
			marks[0] = append(marks[0], m)
		}
	}
	for _, m := range target.Marks {
		if marks := sets[l.stableOf(c.sigmaInverse[m.P], c.sigmaInverse[m.Q])]; marks != nil {
			marks[1] = append(marks[1], m)
		}
	}
	order := slices.SortedFunc(maps.Keys(sets), func(s, t stable) int {
		return cmp.Or(cmp.Compare(min(s.b, 0), min(t.b, 0)), cmp.Compare(s.a, t.a), cmp.Compare(s.b, t.b))
	})
	for _, s := range order {
		if !c.restrictOn(l, s, sets[s][0], sets[s][1]) {
			return false
		}
	}
	c.setGenerators(l.sequence())
	return true
}

// brokenMarks returns the marks that σ or some generator fails to keep.
func (c *Coset) brokenMarks(source, target *Marking) []Mark {
	var broken []Mark
	listed := make([]bool, len(source.Marks))
	for i, m := range source.Marks {
		if target.find(c.sigma[m.P], c.sigma[m.Q], m.Color) == nil {
			broken, listed[i] = append(broken, m), true
		}
	}
	for _, g := range c.active {
		for _, m := range g.moves {
			c.identity[m.From] = m.To
		}
		for _, m := range g.moves {
			for i := source.Start[m.From]; i < source.Start[m.From+1]; i++ {
				if mark := source.Marks[i]; !listed[i] && source.find(m.To, c.identity[mark.Q], mark.Color) == nil {
					broken, listed[i] = append(broken, mark), true
				}
			}
		}
		for _, m := range g.moves {
			c.identity[m.From] = m.From
		}
	}
	return broken
}

func (c *Coset) restrictOn(l *ledger, s stable, source, target []Mark) bool {
	if len(source) != len(target) {
		return false
	}
	for i, m := range target {
		target[i].P, target[i].Q = c.sigmaInverse[m.P], c.sigmaInverse[m.Q]
	}
	r := recursion{Coset: c, leaf: l.leaf}
	heightA, heightB, other := l.height(s.a), 0, s.a
	if s.b >= 0 {
		heightB, other = l.height(s.b), s.b
	}
	for heightA > 0 || heightB > 0 {
		if heightA >= heightB {
			heightA--
			r.splits = append(r.splits, split{false, heightA})
		} else {
			heightB--
			r.splits = append(r.splits, split{true, heightB})
		}
	}
	found, ok := r.colorCoset(r.activeTree(source, 0), r.activeTree(target, 0), 0, subcoset{sgs: l.take(s.a, other)})
	if ok {
		c.shift(found.h)
		l.put(found.sgs)
	}
	return ok
}

// A split is one level of the structure tree of a stable set. The tree for
// pairs is the product of the two orbits' trees: a block of pairs is halved by
// halving the block of its first points or that of its second.
type split struct {
	second bool
	bit    int
}

func (s split) point(m Mark) int32 {
	if s.second {
		return m.Q
	}
	return m.P
}

// A block is an active node of the structure tree, one with a mark below it.
// The others are nil, and are never visited.
type block struct {
	child [2]*block
	marks []Mark
	shape uint64 // equal for blocks that a symmetry of the tree could exchange
}

// A subcoset is hK, where sgs generates K.
type subcoset struct {
	h   element
	sgs []generator
}

type recursion struct {
	*Coset
	leaf   []int32
	splits []split
}

func (r *recursion) activeTree(marks []Mark, depth int) *block {
	if len(marks) == 0 {
		return nil
	}
	b := &block{marks: marks}
	if depth == len(r.splits) {
		slices.SortFunc(marks, func(m, n Mark) int { return slices.Compare(m.Color[:], n.Color[:]) })
		for _, m := range marks {
			for _, x := range m.Color {
				b.shape = simple.Mix(b.shape, uint64(x))
			}
		}
		return b
	}
	s, left := r.splits[depth], 0
	for i, m := range marks {
		if r.leaf[s.point(m)]>>s.bit&1 == 0 {
			marks[i], marks[left] = marks[left], m
			left++
		}
	}
	b.child = [2]*block{r.activeTree(marks[:left], depth+1), r.activeTree(marks[left:], depth+1)}
	for _, child := range b.child {
		if child != nil {
			b.shape += simple.Mix(1, child.shape)
		}
	}
	return b
}

func alike(a, b *block) bool {
	return a == b || a != nil && b != nil && a.shape == b.shape
}

// colorCoset is Algorithm 3. Every element of in takes the block from to the
// block to; it returns those that take the marks of one to those of the other.
func (r *recursion) colorCoset(from, to *block, depth int, in subcoset) (subcoset, bool) {
	for ; from != nil && alike(from, to) && depth < len(r.splits) && !r.stop.Now(); depth++ {
		s := r.splits[depth]
		x := s.point(from.marks[0])
		side := func(g element) int32 { return (r.leaf[g.image(x)] ^ r.leaf[x]) >> s.bit & 1 }
		cross := side(in.h)
		h, tau, transitive := r.halve(in.sgs, func(g element) bool { return side(g) == 1 })
		switch {
		case transitive:
			return r.union(from, to, depth, cross, subcoset{in.h, h}, tau)
		case from.child[0] != nil && from.child[1] != nil:
			return r.children(from, to, depth, cross, in)
		}
		// A facile node: go on towards Δ, the closest descendant that is not.
		only := int32(0)
		if from.child[0] == nil {
			only = 1
		}
		from, to = from.child[only], to.child[only^cross]
	}
	if from == nil || !alike(from, to) || r.stop.Now() {
		return in, from == nil && to == nil
	}
	return in, slices.EqualFunc(from.marks, to.marks, func(m, n Mark) bool { return m.Color == n.Color })
}

// children returns C_B2(C_B1(in)).
func (r *recursion) children(from, to *block, depth int, cross int32, in subcoset) (subcoset, bool) {
	ok := fits(from, to, cross)
	for i := int32(0); ok && i < 2; i++ {
		in, ok = r.colorCoset(from.child[i], to.child[i^cross], depth+1, in)
	}
	return in, ok
}

func fits(from, to *block, cross int32) bool {
	return alike(from.child[0], to.child[cross]) && alike(from.child[1], to.child[1^cross])
}

// union is the transitive case: C(hH) ∪ C(hτH). If both are nonempty they are
// cosets of one group, which the quotient of their representatives doubles.
func (r *recursion) union(from, to *block, depth int, cross int32, in subcoset, tau element) (subcoset, bool) {
	first, okFirst := r.children(from, to, depth, cross, in)
	if !fits(from, to, 1^cross) {
		return first, okFirst
	}
	second, okSecond := r.children(from, to, depth, 1^cross, subcoset{r.times(in.h, tau), in.sgs})
	if !okFirst {
		return second, okSecond
	}
	if okSecond {
		first.sgs = append(slices.Clip(first.sgs), generator{r.times(first.h.inverse(), second.h), -1})
	}
	return first, true
}
