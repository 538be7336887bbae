package graph

import "slices"

// Adjacency lists the edges at each node, whatever their direction. A loop is listed twice.
type Adjacency struct {
	g                       *Graph
	start, edges, neighbors []int32
}

// Adjacency builds the lists.
func (g *Graph) Adjacency() *Adjacency {
	a := &Adjacency{g, make([]int32, g.Nodes+2), make([]int32, 2*len(g.Edges)), make([]int32, 2*len(g.Edges))}
	for _, e := range g.Edges {
		a.start[e.From+2]++
		a.start[e.To+2]++
	}
	for v := 2; v < len(a.start); v++ {
		a.start[v] += a.start[v-1]
	}
	for i, e := range g.Edges {
		for _, v := range [2]int{e.From, e.To} {
			a.edges[a.start[v+1]], a.neighbors[a.start[v+1]] = int32(i), int32(e.From+e.To-v)
			a.start[v+1]++
		}
	}
	return a
}

// At returns the edges at v.
func (a *Adjacency) At(v int) []int32 { return a.edges[a.start[v]:a.start[v+1]] }

// Neighbors returns the far end of each edge that At returns.
func (a *Adjacency) Neighbors(v int) []int32 { return a.neighbors[a.start[v]:a.start[v+1]] }

// Across returns the end of edge e that is not v.
func (a *Adjacency) Across(e int32, v int) int { return a.g.Edges[e].From + a.g.Edges[e].To - v }

// Components returns the nodes of each connected part, breadth first.
func (a *Adjacency) Components() [][]int {
	var parts [][]int
	seen, order := make([]bool, a.g.Nodes), make([]int, 0, a.g.Nodes)
	for root := range seen {
		if seen[root] {
			continue
		}
		first := len(order)
		seen[root], order = true, append(order, root)
		for i := first; i < len(order) && len(order) < len(seen); i++ {
			for _, w := range a.Neighbors(order[i]) {
				if !seen[w] {
					seen[w], order = true, append(order, int(w))
				}
			}
		}
		parts = append(parts, order[first:len(order):len(order)])
	}
	return parts
}

// Distances returns how many edges each node is from a root, or -1.
func (a *Adjacency) Distances(root int) []int {
	distances := slices.Repeat([]int{-1}, a.g.Nodes)
	distances[root] = 0
	for queue := append(make([]int32, 0, a.g.Nodes), int32(root)); len(queue) > 0; queue = queue[1:] {
		for _, w := range a.Neighbors(int(queue[0])) {
			if distances[w] < 0 {
				distances[w], queue = distances[queue[0]]+1, append(queue, w)
			}
		}
	}
	return distances
}
