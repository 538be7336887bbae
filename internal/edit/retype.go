package edit

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/phylonet"
)

// Retyped returns g, which was read from an edited text of old, with what a text does not show.
// Nodes and edges that stay keep their annotations. Old may be nil.
func Retyped(g, old *graph.Graph, step float64) *graph.Graph {
	if old == nil {
		return g
	}
	nodeOf := sameNodes(old, g)
	out := *placing(g, old, nodeOf, step)
	if out.Layout = old.Layout; g.Styles != nil { // the text has its own
		return &out
	}
	if out.Annotations = old.Renumbered(nodeOf, sameEdges(old, g, nodeOf)); out.Positions == nil {
		return out.Unplaced()
	}
	return KeepingCallouts(&out, old.Positions)
}

func idsOf(g *graph.Graph) []string {
	ids := make([]string, g.Nodes)
	for v := range ids {
		ids[v] = g.ID(v)
	}
	return ids
}

// clustersOf names each node of a network by the shared taxa below it, as Newick gives inner nodes no lasting ids.
// Nodes with the same taxa are counted from the bottom, which also pairs a leaf that has only changed its name.
func clustersOf(g, other *graph.Graph) []string {
	shared := make(map[string]bool)
	for v := range other.Nodes {
		shared[phylonet.TaxonKey(other.Title(v))] = true
	}
	names, below, met := make([]string, g.Nodes), make([][]string, g.Nodes), make(map[string]int)
	adjacency := g.Adjacency()
	_, children := g.Degrees()
	for _, v := range slices.Backward(g.Downwards()) {
		for _, e := range adjacency.At(v) {
			if g.Edges[e].From == v {
				below[v] = append(below[v], below[g.Edges[e].To]...)
			}
		}
		if taxon := phylonet.TaxonKey(g.Title(v)); children[v] == 0 && shared[taxon] {
			below[v] = []string{taxon}
		}
		slices.Sort(below[v])
		below[v] = slices.Compact(below[v])
		cluster := strings.Join(below[v], "\n")
		met[cluster]++
		names[v] = fmt.Sprint(met[cluster], "\n", cluster)
	}
	return names
}

// sameNodes returns for each node of old the one of g that it has become, or -1.
func sameNodes(old, g *graph.Graph) []int {
	was, now := idsOf(old), idsOf(g)
	isNetwork := func(g *graph.Graph) bool {
		_, err := g.AsNetwork()
		return err == nil && g.Nodes > 0
	}
	if g.Kind == graph.Network && isNetwork(g) && isNetwork(old) {
		was, now = clustersOf(old, g), clustersOf(g, old)
	}
	place, nodeOf := make(map[string]int), make([]int, old.Nodes)
	for v, name := range now {
		place[name] = v + 1
	}
	for v, name := range was {
		nodeOf[v] = place[name] - 1
	}
	return nodeOf
}

// sameEdges returns for each edge of old one of g between the same nodes, or -1. Parallel edges keep their order.
func sameEdges(old, g *graph.Graph, nodeOf []int) []int {
	free := make(map[[2]int][]int)
	for i, e := range g.Edges {
		free[[2]int{e.From, e.To}] = append(free[[2]int{e.From, e.To}], i)
	}
	edgeOf := slices.Repeat([]int{-1}, len(old.Edges))
	for _, reversed := range []bool{false, true} {
		for i, e := range old.Edges {
			ends := [2]int{nodeOf[e.From], nodeOf[e.To]}
			if reversed {
				slices.Reverse(ends[:])
			}
			if edgeOf[i] < 0 && len(free[ends]) > 0 {
				edgeOf[i], free[ends] = free[ends][0], free[ends][1:]
			}
		}
	}
	return edgeOf
}

// placing returns g with the positions that its nodes had in old. New nodes go next to a neighbour.
// If most are new, g is left to a fresh layout.
func placing(g, old *graph.Graph, nodeOf []int, step float64) *graph.Graph {
	if old.Positions == nil || old.Elbows != nil || g.Positions != nil {
		return g
	}
	d, known, placed := copyOf(g), 0, make([]bool, g.Nodes)
	d.Positions = make([]graph.Point, g.Nodes)
	for was, v := range nodeOf {
		if v >= 0 {
			d.Positions[v], placed[v], known = old.Positions[was], true, known+1
		}
	}
	if 2*known < g.Nodes || known == 0 {
		return g
	}
	adjacency, rng := g.Adjacency(), rand.New(rand.NewPCG(1, 0))
	for v := range placed {
		near := d.Positions[slices.Index(placed, true)]
		for _, e := range adjacency.At(v) {
			if w := adjacency.Across(e, v); placed[w] {
				near = d.Positions[w]
			}
		}
		for reach := step; !placed[v]; reach *= 1.1 {
			p := graph.Point{X: near.X + reach*(2*rng.Float64()-1), Y: near.Y + reach*(2*rng.Float64()-1)}
			tooClose := func(q graph.Point) bool { return max(p.X-q.X, q.X-p.X, p.Y-q.Y, q.Y-p.Y) < 0.7*step }
			placed[v] = !slices.ContainsFunc(d.Positions, tooClose)
			if placed[v] {
				d.Positions[v] = p
			}
		}
	}
	return &d.Graph
}
