// Package invariant computes what textbooks tell of a graph: numbers and properties
// that isomorphic graphs share. All of them ignore directions.
package invariant

import (
	"context"
	"slices"

	"isotwig/internal/graph"
)

// Degrees returns those of all nodes, from the largest down. A loop counts twice.
func Degrees(g *graph.Graph) []int32 {
	degrees, out := g.Degrees()
	for v := range degrees {
		degrees[v] += out[v]
	}
	slices.Sort(degrees)
	slices.Reverse(degrees)
	return degrees
}

// Girth returns the length of the shortest cycle, or 0 if there is none. A loop is a cycle
// of length 1, and two parallel edges are one of length 2. It takes nodes times edges steps.
func Girth(ctx context.Context, g *graph.Graph) (girth int) {
	adjacency, depth, via := g.Adjacency(), make([]int, g.Nodes), make([]int32, g.Nodes)
	for root := 0; root < g.Nodes && ctx.Err() == nil; root++ {
		clear(depth)
		depth[root], via[root] = 1, -1
		for queue := []int{root}; len(queue) > 0 && (girth == 0 || 2*depth[queue[0]]-1 < girth); queue = queue[1:] {
			v := queue[0]
			for _, e := range adjacency.At(v) {
				if w := adjacency.Across(e, v); depth[w] == 0 {
					depth[w], via[w], queue = depth[v]+1, e, append(queue, w)
				} else if length := depth[v] + depth[w] - 1; e != via[v] && (girth == 0 || length < girth) {
					girth = length
				}
			}
		}
	}
	return girth
}

// Diameter returns the largest distance between two nodes, and false if some two have no path. It takes nodes times edges steps.
func Diameter(ctx context.Context, g *graph.Graph) (diameter int, connected bool) {
	adjacency := g.Adjacency()
	for root := 0; root < g.Nodes && ctx.Err() == nil; root++ {
		distances := adjacency.Distances(root)
		if slices.Contains(distances, -1) {
			return 0, false
		}
		diameter = max(diameter, slices.Max(distances))
	}
	return diameter, true
}

// Bipartite reports whether no cycle has an odd length.
func Bipartite(g *graph.Graph) bool {
	adjacency := g.Adjacency()
	odd, _ := OddCycle(adjacency, g.Nodes, adjacency.Components())
	return odd == nil
}

// OddCycle returns the first that a breadth-first search of the components closes, in order. It is nil if the graph is bipartite.
func OddCycle(a *graph.Adjacency, n int, components [][]int) (nodes, edges []int) {
	depth, via := make([]int32, n), make([]int32, n)
	for _, part := range components {
		depth[part[0]] = 1
		for _, v := range part {
			for i, w := range a.Neighbors(v) {
				switch depth[w] {
				case 0:
					depth[w], via[w] = depth[v]+1, a.At(v)[i]
				case depth[v]:
					var back []int
					edges = []int{int(a.At(v)[i])}
					x, y := v, int(w)
					for ; x != y; x, y = a.Across(via[x], x), a.Across(via[y], y) {
						nodes, back, edges = append(nodes, x), append(back, y), append(edges, int(via[x]), int(via[y]))
					}
					slices.Reverse(back)
					return slices.Concat(nodes, []int{x}, back), edges
				}
			}
		}
	}
	return nil, nil
}

// CutNodes returns those without which their component falls apart, by Hopcroft and Tarjan's search.
func CutNodes(a *graph.Adjacency, n int) (cuts []int) {
	entered, clock := make([]int, n), 0
	var visit func(v int, isRoot bool) (earliest int)
	visit = func(v int, isRoot bool) (earliest int) {
		clock++
		entered[v], earliest = clock, clock
		cutOff := 0
		for _, w := range a.Neighbors(v) {
			reached := entered[w]
			if reached == 0 {
				if reached = visit(int(w), false); reached >= entered[v] {
					cutOff++
				}
			}
			earliest = min(earliest, reached)
		}
		if cutOff > 1 || cutOff == 1 && !isRoot {
			cuts = append(cuts, v)
		}
		return earliest
	}
	for v := range n {
		if entered[v] == 0 {
			visit(v, true)
		}
	}
	slices.Sort(cuts)
	return cuts
}

// LargestClique returns a largest set of nodes that are all joined to each other, and false if that takes more steps than a budget.
func LargestClique(a *graph.Adjacency, n, budget int) (clique []int, complete bool) {
	later := make([][]int32, n)
	for v := range later {
		later[v] = slices.DeleteFunc(slices.Clone(a.Neighbors(v)), func(w int32) bool { return int(w) <= v })
		slices.Sort(later[v])
		later[v] = slices.Compact(later[v])
	}
	var extend func(members []int, candidates []int32)
	extend = func(members []int, candidates []int32) {
		if len(members) > len(clique) {
			clique = slices.Clone(members)
		}
		for i := 0; i < len(candidates) && len(members)+len(candidates)-i > len(clique) && budget >= 0; i++ {
			v := candidates[i]
			budget -= 4 * (len(candidates) - i)
			extend(append(members, int(v)), slices.DeleteFunc(slices.Clone(candidates[i+1:]), func(w int32) bool {
				_, joined := slices.BinarySearch(later[v], w)
				return !joined
			}))
		}
	}
	for v := range later {
		extend([]int{v}, later[v])
	}
	return clique, budget >= 0
}
