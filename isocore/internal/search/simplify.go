package search

// Edges that say nothing. If two cells are completely joined, every map that keeps the
// cells keeps those edges, and they can go. If more than half of the possible edges are
// there, the missing ones say as much, and are fewer. A cell of one node goes altogether.
// What is left often falls into pieces, or has degree 3, and is then matched afresh.
//
// A cone over many graphs is the example: without its apex it is those graphs, which
// are sorted into classes, where the search would try them against each other in every order.
//
// The result is a function of the graph and its cells, so if two results differ, so do the graphs.
// The converse needs the partitions to be equitable, which a collision of hashes can spoil.
// So a map that is found is checked, and if it fails the question stays open.

import (
	"slices"

	"isotwig/isocore/internal/pieces"
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// A simplification is what is left of a graph, with the cells as its colours.
type simplification struct {
	*simple.Graph
	nodes []int32 // the number in the whole graph of each
}

// A simplifier goes through the cells of one graph.
type simplifier struct {
	*refine.Partition
	open    []int32 // the cells of several nodes
	number  []int32 // of each node, in the simplification
	bundles []bundle
	reached []int32 // the cells with a bundle
	dense   []int32 // those of them whose bundle is exchanged
}

// A bundle is the edges from the cell in hand to another.
type bundle struct {
	edges     int
	color     int32 // the one that most of them have, if one has a majority
	exchanged bool  // with the missing edges
}

// simplify returns the graph with its nodes coloured by the names of their cells.
func simplify(p *refine.Partition) simplification {
	g := p.Graph
	s := &simplifier{Partition: p, number: make([]int32, g.Len()), bundles: make([]bundle, g.Len())}
	var nodes []int32
	halfEdges := 0
	for c := int32(0); int(c) < g.Len(); c += p.Size(c) {
		if p.Size(c) == 1 {
			continue
		}
		s.open = append(s.open, c)
		for _, v := range p.Members(c) {
			s.number[v], nodes, halfEdges = int32(len(nodes)), append(nodes, v), halfEdges+g.Degree(v)
		}
	}
	builder, linked := simple.NewBuilder(len(nodes), halfEdges), simple.Filled(g.Len(), -1)
	for _, c := range s.open {
		s.findBundles(c)
		for _, v := range p.Members(c) {
			for i := g.Start[v]; i < g.Start[v+1]; i++ {
				w := g.To[i]
				linked[w] = v
				if b := s.bundles[p.Cell(w)]; p.Size(p.Cell(w)) > 1 && (!b.exchanged || b.color != g.HalfColor(i)) {
					builder.Link(s.number[w], g.HalfColor(i))
				}
			}
			for _, d := range s.dense {
				for _, w := range p.Members(d) {
					if linked[w] != v && w != v {
						builder.Link(s.number[w], s.bundles[d].color)
					}
				}
			}
			builder.EndNode(c)
		}
	}
	return simplification{builder.EndGraph(), nodes}
}

// eachEdge calls visit for the half-edges from a cell, with the bundle that each belongs to.
func (s *simplifier) eachEdge(c int32, visit func(to int32, b *bundle, color int32)) {
	g := s.Graph
	for _, v := range s.Members(c) {
		for i := g.Start[v]; i < g.Start[v+1]; i++ {
			d := s.Cell(g.To[i])
			visit(d, &s.bundles[d], g.HalfColor(i))
		}
	}
}

// findBundles marks those in which more than half of the possible edges are there, and have one colour.
func (s *simplifier) findBundles(c int32) {
	for _, d := range s.reached {
		s.bundles[d] = bundle{}
	}
	s.reached, s.dense = s.reached[:0], s.dense[:0]
	if s.Graph.Half != nil { // Boyer and Moore's vote finds the one colour that can have a majority
		s.eachEdge(c, func(_ int32, b *bundle, color int32) {
			if b.edges == 0 {
				b.color = color
			}
			if b.edges--; b.color == color {
				b.edges += 2
			}
		})
		s.eachEdge(c, func(_ int32, b *bundle, _ int32) { b.edges = 0 })
	}
	s.eachEdge(c, func(d int32, b *bundle, color int32) {
		if b.color != color {
			return
		}
		if b.edges++; b.edges == 1 {
			s.reached = append(s.reached, d)
		}
	})
	for _, d := range s.reached {
		others := int(s.Size(d))
		if d == c {
			others--
		}
		if b := &s.bundles[d]; s.Size(d) > 1 && 2*b.edges > int(s.Size(c))*others {
			b.exchanged, s.dense = true, append(s.dense, d)
		}
	}
}

// takenApart returns the pieces of simplifications.
func takenApart(all ...simplification) []*pieces.Pieces {
	var palette simple.Palette
	graphs := make([]*simple.Graph, len(all))
	for i, s := range all {
		for v, cell := range s.Color {
			s.Color[v] = palette.Pair(simple.TagNode, cell)
		}
		graphs[i] = s.Graph
	}
	return pieces.Split(graphs, &palette, true)
}

// mayShrink is false for a regular graph that is not dense, which spares it the look.
func mayShrink(p *refine.Partition) bool {
	n := p.Graph.Len()
	return len(p.Created) > 1 || 2*len(p.Graph.To) > n*(n-1)
}

// isEasier reports whether a simplification is worth a fresh start within the tree, where the search so far would be lost.
func (m *matcher) isEasier(s simplification) bool {
	if m.Luks && s.AboveThree() < 0 {
		return true
	}
	parts := simple.NewOrbits(s.Len())
	for v := range int32(s.Len()) {
		for _, w := range s.Neighbors(v) {
			if parts.Join(v, w) && 4*parts.Size(v) > 3*s.Len() {
				return false
			}
		}
	}
	return true
}

// matchSimplified answers for the whole subtree, unless there is nothing to gain.
func (m *matcher) matchSimplified() (p simple.Perm, found, settled bool) {
	g, atRoot := m.left.Graph, len(m.left.Path) == 0
	if !mayShrink(m.left) {
		return nil, false, false
	}
	m.work += g.Len() + len(g.To)
	a := simplify(m.left)
	if len(a.To) == len(g.To) || !atRoot && !m.isEasier(a) {
		return nil, false, false
	}
	b := simplify(m.right)
	if len(a.To) != len(b.To) {
		return nil, false, true
	}
	parts := takenApart(a, b)
	var inner []int32
	m.within(m.workLimit, func() { inner = pieces.Match(parts[0], parts[1], m.Engine, m.Stop) })
	if inner == nil {
		return nil, false, true
	}
	image := m.left.MapOnto(m.right)
	for v, w := range inner {
		image[a.nodes[v]] = b.nodes[w]
	}
	p, found = m.checked(image)
	return p, found, found
}

// simplifyIfPaidFor is matchSimplified for a branch, once its failed tries have cost more than that does.
func (b *branch) simplifyIfPaidFor() (p simple.Perm, found, settled bool) {
	const patience = 8 // times the cost of a look that gained nothing
	size := b.left.Graph.Len() + len(b.left.Graph.To)
	if b.strategy.polynomial() || b.collect != nil || len(b.left.Path) == 1 || b.simplified ||
		b.failedWork < patience*size || b.work < b.nextSimplification {
		return nil, false, false
	}
	b.simplified = true
	v, before := b.left.Path[len(b.left.Path)-1].Node, b.work
	b.left.Undo()
	progress := b.Progress
	b.Progress = nil // the first choice of a piece is not that of the job
	p, found, settled = b.matchSimplified()
	b.Progress = progress
	b.nextSimplification = b.work + max(patience*size, b.work-before) // so that fresh starts stay the lesser part
	b.individualizeLeft(v)
	return p, found, settled
}

// groupOfSimplified returns the automorphisms that keep the cells, unless there is nothing to gain.
func (m *matcher) groupOfSimplified() (group simple.Group, settled bool) {
	if !mayShrink(m.left) {
		return group, false
	}
	s := simplify(m.left)
	if len(s.To) == len(m.left.Graph.To) {
		return group, false
	}
	m.within(m.workLimit, func() { group = takenApart(s)[0].Group(m.Engine, m.Stop) })
	for _, p := range group.Generators {
		for i, move := range p {
			p[i] = simple.Move{From: s.nodes[move.From], To: s.nodes[move.To]}
		}
	}
	return group, m.areAutomorphisms(group.Generators)
}

func (m *matcher) areAutomorphisms(perms []simple.Perm) bool {
	return !slices.ContainsFunc(perms, func(p simple.Perm) bool { return !m.Stop.Now() && !m.check.KeepsMoved(m.sparse.identity, p) })
}
