package search

// A canonical form, as McKay's nauty finds it, for graphs that no cheaper invariant tells apart.
// Order the paths of the search tree by their traces, and then by a hash of the graph at their
// end. The least path is the same for isomorphic graphs. A path is left as soon as it is greater
// than the least so far, and one that ends as the least did gives an automorphism to prune by.

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/smallcells"
)

type canonizer struct {
	*refine.Partition
	stop  *simple.Stop
	check *simple.Checker
	known automorphisms

	// The least path so far. It has no leaf while the search is on its way down to the first.
	traces   []refine.Trace
	leaf     *refine.Partition
	leafHash uint64
}

// canonicalHash returns a hash of the least path. It takes exponential time at worst.
func canonicalHash(p *refine.Partition, stop *simple.Stop) uint64 {
	c := &canonizer{Partition: p, stop: stop, check: simple.NewChecker(p.Graph, p.Graph)}
	c.visit(level{})
	h := c.leafHash
	for _, trace := range c.traces {
		h = simple.Mix(h, trace.Hash())
	}
	return h
}

// visit returns the depth at which the search is to go on, which is less than its own if the rest is known by symmetry.
func (c *canonizer) visit(at level) (resumeAt int) {
	depth := len(c.Path)
	if c.Small() {
		return c.visitLeaf()
	}
	if c.leaf != nil && len(c.traces) == depth { // a path that has ended is less than one that goes on
		return depth
	}
	children := newCandidates(slices.Clone(c.Members(targetCell(c.Partition, &at))))
	for i, v := range children.nodes {
		if i > 0 {
			children.joinOrbits(&c.known, c.Partition)
		}
		if children.isRuledOut(int32(i)) || c.stop.Now() {
			continue
		}
		children.ruleOut(int32(i))
		if !c.enter(v) {
			continue
		}
		resumeAt = c.visit(at)
		c.Undo()
		if resumeAt < depth {
			return resumeAt
		}
	}
	return depth
}

// enter individualises v, unless that makes the path greater than the least.
func (c *canonizer) enter(v int32) bool {
	depth := len(c.Path)
	if depth < len(c.traces) {
		order := c.IndividualizeAgainst(v, c.traces[depth])
		if order == 0 {
			return true
		}
		c.Undo()
		if order > 0 {
			return false
		}
	}
	c.traces, c.leaf = append(c.traces[:depth], c.Individualize(v)), nil
	return true
}

func (c *canonizer) visitLeaf() (resumeAt int) {
	depth, h := len(c.Path), leafHash(c.Partition, c.stop)
	if c.leaf == nil || depth < len(c.traces) || h < c.leafHash {
		c.traces, c.leaf, c.leafHash = c.traces[:depth], c.Clone(), h
		return depth
	}
	if h > c.leafHash || c.stop.Now() || !slices.Equal(c.leaf.Created, c.Created) {
		return depth
	}
	image, outcome, _ := smallcells.Match(c.leaf, c.Partition, noLimit, c.stop)
	mapsPath := func(from, to refine.Step) bool { return image[from.Node] == to.Node }
	if outcome != smallcells.Solved || !slices.EqualFunc(c.leaf.Path, c.Path, mapsPath) || !c.check.KeepsAll(image) {
		return depth
	}
	c.known.add(simple.PermOf(image))
	for resumeAt < depth && c.leaf.Path[resumeAt].Node == c.Path[resumeAt].Node {
		resumeAt++
	}
	return resumeAt
}

// leafHash is a hash of a graph whose cells are small. With the traces that led there, it tells all about the graph.
func leafHash(p *refine.Partition, stop *simple.Stop) uint64 {
	if !p.Discrete() {
		return smallcells.Invariant(p, stop)
	}
	var sum uint64
	g := p.Graph
	for v := range int32(g.Len()) {
		for i := g.Start[v]; i < g.Start[v+1]; i++ {
			sum += simple.Mix(uint64(p.Cell(v))<<32|uint64(p.Cell(g.To[i])), uint64(g.HalfColor(i)))
		}
	}
	return sum
}
