// Package twogroup solves the colour-automorphism problem for 2-groups, which
// is the heart of Luks' algorithm.
//
// # Idea
//
// A Coset σG maps the points of one layer of a graph to those of another. Some
// single points and some pairs carry coloured marks (marks.go), and Restrict cuts
// the coset down to the elements that keep every mark. Lift then carries it to
// the next layer. G may have exponentially many elements, but three facts make
// this polynomial:
//
//   - A transitive 2-group splits its points into two blocks (blocks.go), so a
//     binary structure tree covers every orbit (algorithm4_structuretree.go).
//   - The elements that keep the two blocks are a subgroup of index 2. A smooth
//     generating sequence, or SGS, yields it by one product for each generator (sgs.go).
//   - The elements of a coset that keep the colours are again a coset, so the
//     answers for two halves combine into one (algorithm3_colorcoset.go).
//
// # Invariant
//
// After each Restrict, σG is exactly the set of maps that begin as the first σ did
// and keep the marks of all layers so far. An element is multiplied out only on
// the current layer, and only where it moves something (element.go). What it does to
// earlier layers is kept as an unevaluated word (word.go), since most elements are
// discarded before anyone asks.
//
// # Example
//
// Begin with one point, on which two twins hang. Lift gives the layer {0, 1}, with
// G = ⟨(0 1)⟩. Now let the source mark 0 red and the target mark 1 red. Restrict leaves
// σ = (0 1), and the trivial group. Had the target marked 1 blue, it would leave nothing.
//
// # Source
//
// Problem 1, Algorithms 3 and 4, and improvements (b) and (c) of Alcalá Mena and
// Rosselló, "Ternary graph isomorphism in polynomial time, after Luks".
package twogroup

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A Coset is σG: G is a 2-group on the source's points, and σ takes them to
// the target's.
type Coset struct {
	multiplier
	sigma, sigmaInverse []int32 // on the current layer
	sigmaEarlier        *word   // on the earlier layers

	// Together these are an SGS of G, with the fixing generators first.
	fixing []*word     // those that fix the current layer, and so all later ones
	moving []generator // the others

	base   int32 // the number of points in earlier layers
	siftAt int   // the number of moving generators at which to think of sifting
	stop   *simple.Stop
	trace  *trace // nil unless it was asked for
}

// New returns the coset that holds only sigma, on a first layer.
func New(sigma []int32, stop *simple.Stop) *Coset {
	c := &Coset{stop: stop, siftAt: firstSift}
	c.setSigma(sigma)
	return c
}

func (c *Coset) setSigma(sigma []int32) {
	c.sigma = sigma
	c.sigmaInverse = slices.Grow(c.sigmaInverse[:0], len(sigma))[:len(sigma)]
	for p, q := range sigma {
		c.sigmaInverse[q] = int32(p)
	}
	c.reserve(len(sigma))
}

// Log2Order returns log₂ of the order of G.
func (c *Coset) Log2Order() int { return len(c.fixing) + len(c.moving) }

// Work counts the blocks visited, the generators tested, and the moves
// multiplied or lifted so far.
func (c *Coset) Work() int { return c.work }

// Lift carries a restricted coset to the next layer, which has the given number
// of points. Each element follows the marks that the new points hang on, which
// gives the paper's preimages S'. The transpositions of twins, which generate the
// kernel K, go before them in the new SGS.
func (c *Coset) Lift(source, target *Marking, points int, twins [][2]int32) {
	sigma := make([]int32, points)
	for _, m := range source.Marks {
		if m.Child != NoChild {
			sigma[m.Child] = target.find(c.sigma[m.P], c.sigma[m.Q], m.Color).Child
		}
	}
	c.sigmaEarlier = c.sigmaEarlier.extended(simple.PermOf(c.sigma), c.base)

	sgs := make([]generator, 0, len(twins)+len(c.moving))
	for _, t := range twins {
		swap := simple.Perm{{From: t[0], To: t[1]}, {From: t[1], To: t[0]}}
		sortMoves(swap)
		sgs = append(sgs, generator{element: element{moves: swap}})
	}
	for _, g := range c.moving {
		sgs = append(sgs, generator{element: c.preimage(g.element, source)})
	}
	c.base += int32(len(c.sigma))
	c.setSigma(sigma)
	c.setGenerators(sgs)
	if c.worthSifting() {
		c.sift()
	}
}

// preimage extends e, which keeps the marks, to the points that hang on them.
func (c *Coset) preimage(e element, marks *Marking) element {
	c.work += len(e.moves)
	e.moves.Apply(c.table)
	out := c.buffer[:0]
	for _, move := range e.moves {
		for _, m := range marks.At(move.From) {
			if m.Child == NoChild {
				continue
			}
			if to := marks.find(move.To, c.table[m.Q], m.Color).Child; to != m.Child {
				out = append(out, simple.Move{From: m.Child, To: to})
			}
		}
	}
	e.moves.Unapply(c.table)
	c.buffer = out
	sortMoves(out)
	out = slices.Compact(out) // a child of two points is met from both
	return element{slices.Clone(out), e.earlier.extended(e.moves, c.base)}
}

// setGenerators ranks the generators that move the current layer, and sets the others aside.
func (c *Coset) setGenerators(sgs []generator) {
	c.moving = sgs[:0]
	for _, g := range sgs {
		if len(g.moves) == 0 {
			c.fixing = append(c.fixing, g.earlier)
			continue
		}
		g.rank = int32(len(c.moving))
		c.moving = append(c.moving, g)
	}
}

// multiplySigma replaces σ by σ∘h.
func (c *Coset) multiplySigma(h element) {
	c.buffer = c.buffer[:0]
	for _, m := range h.moves {
		c.buffer = append(c.buffer, simple.Move{From: m.From, To: c.sigma[m.To]})
	}
	for _, m := range c.buffer {
		c.sigma[m.From] = m.To
		c.sigmaInverse[m.To] = m.From
	}
	c.sigmaEarlier = c.sigmaEarlier.times(h.earlier)
}

func (c *Coset) newEvaluator() *evaluator {
	n := int(c.base) + len(c.sigma)
	return &evaluator{image: simple.Identity(n), listed: make([]bool, n), stop: c.stop}
}

// Sigma returns σ on all layers so far, with points numbered through them.
func (c *Coset) Sigma() []int32 {
	image := simple.Identity(int(c.base))
	c.newEvaluator().value(c.sigmaEarlier).Apply(image)
	for _, q := range c.sigma {
		image = append(image, c.base+q)
	}
	return image
}

// Generators returns generators of G on all layers so far.
func (c *Coset) Generators() []simple.Perm {
	e := c.newEvaluator()
	perms := make([]simple.Perm, 0, c.Log2Order())
	for _, g := range c.moving {
		perms = append(perms, e.value(g.earlier.extended(g.moves, c.base)))
	}
	for _, w := range c.fixing {
		perms = append(perms, e.value(w))
	}
	return perms
}
