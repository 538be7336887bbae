// Package simple holds the one kind of graph that the engines work on: no
// loops and no parallel edges, with colours on nodes and on the ends of edges.
// A loop joins its node's colour; multiplicity and direction become the colours
// of an edge's two ends. Degree therefore counts distinct neighbours.
package simple

// Graph is a simple coloured graph in flat adjacency arrays. A Builder makes one.
// Refinement chooses its way by whether Half is nil, so that must be the same for isomorphic graphs.
type Graph struct {
	Start []int32 // the half-edges of v are Start[v] to Start[v+1]
	To    []int32 // the far node of each half-edge
	Half  []int32 // the colour of each half-edge, which determines its reverse's; nil exactly if all are 0
	Color []int32 // the colour of each node
}

// Len returns the number of nodes.
func (g *Graph) Len() int { return len(g.Color) }

// Degree returns the number of neighbours of v.
func (g *Graph) Degree(v int32) int { return int(g.Start[v+1] - g.Start[v]) }

// MeanDegree is rounded down.
func (g *Graph) MeanDegree() int { return len(g.To) / max(1, g.Len()) }

// Dense reports whether the mean degree is so high that methods are chosen by their cost for each edge, and not for each node.
func (g *Graph) Dense() bool { return len(g.To) > DenseDegree*g.Len() }

// DenseDegree is the highest mean degree of a graph that is not dense.
const DenseDegree = 8

// Neighbors returns the neighbours of v; the caller must not change them.
func (g *Graph) Neighbors(v int32) []int32 { return g.To[g.Start[v]:g.Start[v+1]] }

// HalfColor returns the colour of half-edge i.
func (g *Graph) HalfColor(i int32) int32 {
	if g.Half == nil {
		return 0
	}
	return g.Half[i]
}

// A graph of more than CachedNodes is worth reading ahead in, Batch nodes at a time.
const (
	CachedNodes = 1 << 16
	Batch       = 48
)

// Gather returns the neighbours of the nodes, in dst's memory. A large graph's
// time goes into waiting for memory. Reads in a tight loop like this one wait
// together, and leave what they fetch in the cache for the careful work that follows.
func (g *Graph) Gather(dst, nodes []int32) []int32 {
	dst = dst[:0]
	for _, v := range nodes {
		dst = append(dst, g.Start[v])
	}
	for k, first := range dst {
		if int(first) < len(g.To) {
			dst[k] = g.To[first]
		}
	}
	dst = dst[:0]
	for _, v := range nodes {
		dst = append(dst, g.Neighbors(v)...)
	}
	return dst
}

// Find returns the half-edge from u to v, or -1.
func (g *Graph) Find(u, v int32) int32 {
	for i := g.Start[u]; i < g.Start[u+1]; i++ {
		if g.To[i] == v {
			return i
		}
	}
	return -1
}

// AboveThree returns a node of degree above 3, or -1 if the graph is ternary.
func (g *Graph) AboveThree() int32 {
	for v := range int32(g.Len()) {
		if g.Degree(v) > 3 {
			return v
		}
	}
	return -1
}
