package search

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/smallcells"
)

// Invariant returns a hash that is equal for isomorphic graphs. Each strength
// costs more than the last, and tells more graphs apart:
//
//	0  colours and degrees
//	1  the trace of refinement
//	2  that after a vertex invariant has split the smallest cell
//	3  that and all paths of length 1 in the search tree
//	4  that and a canonical form; or where the time must be polynomial, the paths of length 2
//
// A path that reaches small cells ends in their canonical form, and then tells all that there is to tell.
func (e *Engine) Invariant(g *simple.Graph, strength int) uint64 {
	const maxReach = 256 // of balls
	if strength == 0 || g.Len() <= 2 {
		return g.DegreeHash()
	}
	p, trace := refine.New(g, e.Stop)
	h := trace.Hash()
	cell := p.SmallestCell()
	if strength == 1 || cell < 0 {
		return h
	}
	canonical := strength == 4 && !e.strategyFor(g, g).polynomial() && !fallsApart(p)
	members := slices.Clone(p.Members(cell))
	invariant := vertexInvariant{reach: min(g.Len()/2, maxReach), cliques: g.Dense()}
	h = simple.Mix(h, p.Split(cell, members, invariant.keys(g, members, e.Stop)).Hash())
	switch {
	case strength == 2:
		return h
	case canonical:
		return simple.Mix(h, canonicalHash(p, e.Stop))
	}
	return simple.Mix(h, e.hashPaths(p, strength-2))
}

// fallsApart reports whether a graph with large cells is simplified to several pieces, or to degree 3.
// Matching it may then take polynomial time, and its invariants must not take longer.
func fallsApart(p *refine.Partition) bool {
	if p.Small() || !mayShrink(p) {
		return false
	}
	s := simplify(p)
	return s.AboveThree() < 0 || !s.Connected()
}

// hashPaths returns 0 if there are too many, which is as much an invariant as their hash.
func (e *Engine) hashPaths(p *refine.Partition, height int) (sum uint64) {
	const mostWork = 1 << 28
	allowed := max(2, mostWork/(p.Graph.Len()+len(p.Graph.To)))
	finished := eachPath(p, level{}, height, 0, false, func(h uint64) bool {
		if p.Small() && !p.Discrete() {
			h = simple.Mix(h, smallcells.Invariant(p, e.Stop))
		}
		sum += simple.Mix(1, h)
		allowed--
		return allowed > 0 && !e.Stop.Now()
	})
	if !finished {
		return 0
	}
	return sum
}
