package layout

import (
	"slices"

	"isotwig/internal/graph"
	"isotwig/isocore"
)

// A skeleton is what a layout sees of a graph: no directions, colours, loops or parallel edges.
type skeleton struct {
	*graph.Graph
	adjacency *graph.Adjacency
}

func newSkeleton(nodes int, edges []isocore.Edge) *skeleton {
	g := &graph.Graph{Graph: isocore.Graph{Nodes: nodes, Edges: edges}}
	return &skeleton{g, g.Adjacency()}
}

func skeletonOf(g *graph.Graph) *skeleton {
	simple := g.Underlying()
	return newSkeleton(simple.Nodes, simple.Edges)
}

// induced returns the skeleton of some whole pieces, with the nodes numbered as they are listed.
func (s *skeleton) induced(nodes []int) *skeleton {
	place := make(map[int]int, len(nodes))
	for i, v := range nodes {
		place[v] = i
	}
	var edges []isocore.Edge
	for i, v := range nodes {
		for _, w := range s.adjacency.Neighbors(v) {
			if j := place[int(w)]; i < j {
				edges = append(edges, isocore.Edge{From: i, To: j})
			}
		}
	}
	return newSkeleton(len(nodes), edges)
}

func (s *skeleton) degree(v int) int { return len(s.adjacency.At(v)) }

// depths returns the distance of each node from a root in its piece, which is a middle node or else the first.
func (s *skeleton) depths(fromMiddle bool) []int {
	depths := make([]int, s.Nodes)
	for _, nodes := range s.adjacency.Components() {
		slices.Sort(nodes)
		piece, root := s.induced(nodes), 0
		if fromMiddle {
			root = piece.middle()
		}
		for i, depth := range piece.adjacency.Distances(root) {
			depths[nodes[i]] = depth
		}
	}
	return depths
}

// middle returns the node halfway along a long shortest path. In a tree that is a centre.
func (s *skeleton) middle() int {
	furthest := func(distances []int) int { return slices.Index(distances, slices.Max(distances)) }
	fromOneEnd := s.adjacency.Distances(furthest(s.adjacency.Distances(0)))
	fromOther, length := s.adjacency.Distances(furthest(fromOneEnd)), slices.Max(fromOneEnd)
	for v, distance := range fromOneEnd {
		if distance == length/2 && distance+fromOther[v] == length {
			return v
		}
	}
	return 0
}

// fromTheMiddle returns the edges that lead away from the middle of each piece, as arcs.
func (s *skeleton) fromTheMiddle() *graph.Graph {
	g, depths := &graph.Graph{Graph: isocore.Graph{Nodes: s.Nodes}}, s.depths(true)
	for _, e := range s.Edges {
		if depths[e.From] > depths[e.To] {
			e.From, e.To = e.To, e.From
		}
		if depths[e.From] < depths[e.To] {
			g.Edges = append(g.Edges, e)
		}
	}
	return g
}

// sides splits the nodes by whether their depth is even. If the graph is bipartite, every edge runs between the two.
func (s *skeleton) sides() (sides [2][]int, bipartite bool) {
	depths := s.depths(false)
	for v, depth := range depths {
		sides[depth%2] = append(sides[depth%2], v)
	}
	return sides, !slices.ContainsFunc(s.Edges, func(e isocore.Edge) bool { return depths[e.From] == depths[e.To] })
}

// isCompleteBipartite is false for a star, which looks better around its middle.
func (s *skeleton) isCompleteBipartite() bool {
	sides, bipartite := s.sides()
	return bipartite && len(s.Edges) == len(sides[0])*len(sides[1]) && min(len(sides[0]), len(sides[1])) > 1
}
