package simple

// A Checker tests maps from one graph to another, reusing its scratch space.
type Checker struct {
	a, b *Graph
	// For each node of b: 1 + the neighbour from which it was last reached, and the colour of that half-edge.
	reachedFrom, reachedBy []int32
}

// NewChecker returns a Checker for maps from a to b.
func NewChecker(a, b *Graph) *Checker {
	return &Checker{a: a, b: b, reachedFrom: make([]int32, b.Len()), reachedBy: make([]int32, b.Len())}
}

// Keeps reports whether the bijection image keeps the colour and edges of v.
func (c *Checker) Keeps(image []int32, v int32) bool {
	a, b, w := c.a, c.b, image[v]
	if a.Color[v] != b.Color[w] || a.Degree(v) != b.Degree(w) {
		return false
	}
	ok := true
	if a.Degree(v) <= 4 { // a scan is cheaper than touching the scratch array
		for i := a.Start[v]; ok && i < a.Start[v+1]; i++ {
			j := b.Find(w, image[a.To[i]])
			ok = j >= 0 && a.HalfColor(i) == b.HalfColor(j)
		}
		return ok
	}
	from := c.reachedFrom
	for _, x := range b.Neighbors(w) {
		from[x] = 1 + w
	}
	for _, u := range a.Neighbors(v) {
		if from[image[u]] != 1+w {
			return false
		}
	}
	if a.Half == nil && b.Half == nil {
		return true
	}
	for j := b.Start[w]; j < b.Start[w+1]; j++ {
		c.reachedBy[b.To[j]] = b.HalfColor(j)
	}
	for i := a.Start[v]; ok && i < a.Start[v+1]; i++ {
		ok = c.reachedBy[image[a.To[i]]] == a.HalfColor(i)
	}
	return ok
}

// KeepsAll reports whether the bijection image is an isomorphism.
func (c *Checker) KeepsAll(image []int32) bool {
	for v := range int32(len(image)) {
		if !c.Keeps(image, v) {
			return false
		}
	}
	return true
}

// KeepsMoved reports whether p is an automorphism, in time proportional to
// what it moves. It borrows identity, and restores it.
func (c *Checker) KeepsMoved(identity []int32, p Perm) bool {
	p.Apply(identity)
	ok := true
	for _, m := range p {
		ok = ok && c.Keeps(identity, m.From)
	}
	p.Unapply(identity)
	return ok
}
