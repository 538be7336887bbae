// Package generate makes seeded graphs: the random ones of the paper's
// experiments, and families that are hard for isomorphism programs.
package generate

import (
	"math/rand/v2"

	"isotwig/isocore"
)

// NewRand returns the generator for a seed. PCG is a fixed algorithm, so a seed
// gives the same numbers on every machine and in every release.
func NewRand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x150791)) }

// Shuffled returns g with its nodes renumbered and its edges reordered, and the
// new number of each node.
func Shuffled(g *isocore.Graph, rng *rand.Rand) (*isocore.Graph, []int) {
	name := rng.Perm(g.Nodes)
	out := &isocore.Graph{Nodes: g.Nodes, Edges: make([]isocore.Edge, len(g.Edges))}
	for i, at := range rng.Perm(len(g.Edges)) {
		e := g.Edges[at]
		out.Edges[i] = isocore.Edge{From: name[e.From], To: name[e.To], Directed: e.Directed}
	}
	if g.Colors != nil {
		out.Colors = make([]int, g.Nodes)
		for v, c := range g.Colors {
			out.Colors[name[v]] = c
		}
	}
	return out, name
}

type builder struct{ isocore.Graph }

func (b *builder) add(count int) (first int) {
	b.Nodes += count
	return b.Nodes - count
}

func (b *builder) join(u, v int) { b.Edges = append(b.Edges, isocore.Edge{From: u, To: v}) }

// components is a union-find structure that counts its sets.
type components struct {
	parent []int
	count  int
}

func newComponents(n int) *components {
	c := &components{make([]int, n), n}
	for v := range c.parent {
		c.parent[v] = v
	}
	return c
}

func (c *components) find(v int) int {
	for c.parent[v] != v {
		c.parent[v] = c.parent[c.parent[v]]
		v = c.parent[v]
	}
	return v
}

func (c *components) join(u, v int) {
	if u, v = c.find(u), c.find(v); u != v {
		c.parent[u] = v
		c.count--
	}
}

func connected(g *isocore.Graph) bool {
	c := newComponents(g.Nodes)
	for _, e := range g.Edges {
		c.join(e.From, e.To)
	}
	return c.count <= 1
}
