package compare

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/invariant"
	"isotwig/internal/words"
)

// Reasons that lie in a few nodes, and can be checked by looking at those.

func (f *reasonFinder) titles(side int, nodes []int) []string {
	titles := make([]string, len(nodes))
	for i, v := range nodes {
		titles[i] = f.graphs[side].Title(v)
	}
	return titles
}

// undirected says that a sentence ignores directions, if there are any.
func (f *reasonFinder) undirected(sentence string) string {
	if f.graphs[0].Arcs() == 0 {
		return sentence
	}
	return sentence + " Directions are ignored in this."
}

// edgesAmong returns the edges with both ends among some nodes.
func (f *reasonFinder) edgesAmong(side int, nodes []int) (edges []int) {
	for _, v := range nodes {
		for _, e := range f.adjacency[side].At(v) {
			if w := f.adjacency[side].Across(e, v); v < w && slices.Contains(nodes, w) {
				edges = append(edges, int(e))
			}
		}
	}
	return edges
}

// neighborsOf lists each neighbour once, and not the node itself.
func (f *reasonFinder) neighborsOf(side, v int) (neighbors []int) {
	for _, w := range f.adjacency[side].Neighbors(v) {
		if int(w) != v {
			neighbors = append(neighbors, int(w))
		}
	}
	slices.Sort(neighbors)
	return slices.Compact(neighbors)
}

// withoutLike finds a node whose kind no node of the other graph has, and of those one of the least kind.
func withoutLike[K cmp.Ordered](sizes [2]int, kindOf func(side, v int) K) (side, node int, found bool) {
	var kinds [2][]K
	present := [2]map[K]bool{{}, {}}
	for s, n := range sizes {
		for v := range n {
			kind := kindOf(s, v)
			kinds[s], present[s][kind] = append(kinds[s], kind), true
		}
	}
	for s := range kinds {
		for v, kind := range kinds[s] {
			if !present[1-s][kind] && (!found || kind < kinds[side][node]) {
				side, node, found = s, v, true
			}
		}
	}
	return side, node, found
}

// clique is for one that is larger than any in the other graph.
func (f *reasonFinder) clique() *reason {
	var largest [2][]int
	for side, g := range f.graphs {
		var complete bool
		if largest[side], complete = invariant.LargestClique(f.adjacency[side], g.Nodes, searchBudget); !complete {
			return nil
		}
	}
	side := 0
	if len(largest[1]) > len(largest[0]) {
		side = 1
	}
	size := len(largest[1-side]) + 1
	if len(largest[side]) < size || size < 4 { // a triangle is a cycle
		return nil
	}
	c := &reason{advice: "Look for the largest set of nodes that are all joined to each other."}
	c.nodes[side] = largest[side][:size]
	c.edges[side] = f.edgesAmong(side, c.nodes[side])
	c.text = f.undirected(fmt.Sprintf("%s has a K%s, %d nodes that are all joined to each other (%s), and %s has none.",
		Letters[side], words.Subscript(size), size, words.List(f.titles(side, c.nodes[side]), 12), Letters[1-side]))
	return c
}

func (f *reasonFinder) cutNodes() *reason {
	c := &reason{advice: "Look for nodes without which a graph would fall apart."}
	for side, g := range f.graphs {
		c.nodes[side] = invariant.CutNodes(f.adjacency[side], g.Nodes)
	}
	a, b := len(c.nodes[0]), len(c.nodes[1])
	if a == b || max(a, b) > 8 && min(a, b) > 0 {
		return nil
	}
	first := 1 - min(a, 1)
	c.text = contrast(a, b, "cut node", " ("+words.List(f.titles(first, c.nodes[first]), 8)+")") +
		" Without a cut node, a graph falls into more pieces."
	return c
}

// fewNeighbors is as many as can be listed in a sentence.
const fewNeighbors = 8

// neighborDegrees is for a node whose neighbours have a list of degrees that no node of the other graph has.
func (f *reasonFinder) neighborDegrees() *reason {
	degreesAround := func(side, v int) (degrees []int) {
		for _, w := range f.neighborsOf(side, v) {
			degrees = append(degrees, len(f.adjacency[side].At(w)))
		}
		slices.Sort(degrees)
		return degrees
	}
	side, v, found := withoutLike(f.nodeCounts(), func(side, v int) string {
		degrees := degreesAround(side, v)
		return fmt.Sprintf("%6d %v", len(degrees), degrees) // the fewest first
	})
	if !found {
		return nil
	}
	degrees := degreesAround(side, v)
	if len(degrees) == 0 || len(degrees) > fewNeighbors {
		return nil
	}
	what := "neighbours of the degrees "
	if len(degrees) == 1 {
		what = "one neighbour, of degree "
	}
	c := f.aroundNode(side, v, "has "+what+words.List(words.Numbers(degrees), fewNeighbors))
	c.advice = "For each node, list the degrees of its neighbours."
	for _, e := range f.adjacency[side].At(v) {
		c.edges[side] = append(c.edges[side], int(e))
	}
	return c
}

// neighborEdges is for a node whose neighbours are joined among themselves as those of no node of the other graph are.
func (f *reasonFinder) neighborEdges() *reason {
	side, v, found := withoutLike(f.nodeCounts(), func(side, v int) int {
		neighbors := f.neighborsOf(side, v)
		if len(neighbors) > fewNeighbors {
			return math.MaxInt
		}
		return len(neighbors)<<20 + len(f.edgesAmong(side, neighbors))
	})
	if !found || len(f.neighborsOf(side, v)) > fewNeighbors {
		return nil
	}
	neighbors := f.neighborsOf(side, v)
	edges := f.edgesAmong(side, neighbors)
	c := f.aroundNode(side, v, "has "+words.Count(len(neighbors), "neighbour")+" with "+words.Count(len(edges), "edge")+" among them")
	c.edges[side], c.advice = edges, "For each node, count the edges among its neighbours."
	return c
}

func (f *reasonFinder) aroundNode(side, v int, fact string) *reason {
	text := fmt.Sprintf("Node %s of %s %s, which is true of no node of %s.", f.graphs[side].Title(v), Letters[side], fact, Letters[1-side])
	c := &reason{text: f.undirected(text)}
	c.nodes[side] = []int{v}
	return c
}
