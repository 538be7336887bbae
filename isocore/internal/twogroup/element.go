// Package twogroup solves the colour-automorphism problem for 2-groups, which
// is the heart of Luks' algorithm (Problem 1 and Algorithms 3 and 4 of Alcalá
// Mena and Rosselló, "Ternary graph isomorphism in polynomial time, after Luks").
//
// A Coset σG maps the points of one layer to those of another. Some single
// points and some pairs carry coloured marks, and Restrict cuts the coset down
// to the elements that keep every mark. Lift then carries it to the next layer.
//
// Three facts make this polynomial. A transitive 2-group splits its points into
// two blocks, so a binary structure tree covers every orbit (tree.go). The
// elements that keep the two blocks are a subgroup of index 2, which a smooth
// generating sequence yields by one multiplication for each generator (halve).
// And the elements of a coset that keep the colours are again a coset, so the
// answers for the two halves combine into one (colour.go).
//
// An element is multiplied out only on the current layer, and only where it
// moves something. What it does to earlier layers is kept as an unevaluated
// word (word.go), since most elements are discarded before anyone asks.
package twogroup

import (
	"cmp"
	"slices"

	"isotwig/isocore/internal/simple"
)

// An element is an immutable permutation. The zero value is the identity.
type element struct {
	moves simple.Perm // on the current layer, sorted by From
	past  *word       // on the earlier layers
}

// A generator is an element with its place in a smooth generating sequence
// (SGS): each one doubles the group that those of lower rank generate.
type generator struct {
	element
	rank int32
}

func (e element) image(x int32) int32 {
	lo, hi := 0, len(e.moves)
	for lo < hi {
		mid := (lo + hi) / 2
		if e.moves[mid].From < x {
			lo = mid + 1
		} else {
			hi = mid
		}
	}
	if lo < len(e.moves) && e.moves[lo].From == x {
		return e.moves[lo].To
	}
	return x
}

func sortMoves(p simple.Perm) {
	slices.SortFunc(p, func(a, b simple.Move) int { return cmp.Compare(a.From, b.From) })
}

func (e element) inverse() element {
	moves := make(simple.Perm, len(e.moves))
	for i, m := range e.moves {
		moves[i] = simple.Move{From: m.To, To: m.From}
	}
	sortMoves(moves)
	return element{moves, e.past.inverse()}
}

// A multiplier holds the scratch space for products.
type multiplier struct {
	identity []int32
	buffer   simple.Perm
}

func (s *multiplier) reserve(points int) {
	for len(s.identity) < points {
		s.identity = append(s.identity, int32(len(s.identity)))
	}
}

// times returns the element that applies b and then a.
func (s *multiplier) times(a, b element) element {
	past := a.past.times(b.past)
	if len(a.moves) == 0 {
		return element{b.moves, past}
	}
	for _, m := range a.moves {
		s.identity[m.From] = m.To
	}
	out, rest := s.buffer[:0], a.moves
	for _, m := range b.moves {
		for len(rest) > 0 && rest[0].From <= m.From {
			if rest[0].From < m.From {
				out = append(out, rest[0])
			}
			rest = rest[1:]
		}
		if to := s.identity[m.To]; to != m.From {
			out = append(out, simple.Move{From: m.From, To: to})
		}
	}
	out = append(out, rest...)
	s.buffer = out
	for _, m := range a.moves {
		s.identity[m.From] = m.From
	}
	return element{slices.Clone(s.buffer), past}
}

// halve is improvement (b). Given an SGS of G and a test for lying outside a
// subgroup H of index at most 2, it returns an SGS of H and an element τ of G∖H;
// proper is false if H is all of G. The paper multiplies by τ⁻¹ on the left. Any
// element of G∖H serves, and τ on the right needs no inverse.
func (s *multiplier) halve(sgs []generator, outside func(element) bool) (h []generator, tau element, proper bool) {
	j := 0
	for j < len(sgs) && !outside(sgs[j].element) {
		j++
	}
	if j == len(sgs) {
		return sgs, element{}, false
	}
	tau = sgs[j].element
	h = append(make([]generator, 0, len(sgs)-1), sgs[:j]...)
	for _, g := range sgs[j+1:] {
		if outside(g.element) {
			g.element = s.times(g.element, tau)
		}
		h = append(h, g)
	}
	return h, tau, true
}
