package compare

import (
	"fmt"
	"slices"

	"isotwig/internal/words"
	"isotwig/isocore"
)

// searchBudget is the number of steps that each search for a reason may take on one graph.
const searchBudget = 400_000

func scramble(h uint64) uint64 {
	h = (h ^ h>>31) * 0x9e3779b97f4a7c15
	return (h ^ h>>29) * 0xbf58476d1ce4e5b9
}

// neighborhoods refines colours a round at a time. Colours that differ after
// round r belong to nodes whose surroundings differ within r steps.
func (f *reasonFinder) neighborhoods() *reason {
	var colors, next [2][]uint64
	for side, g := range f.colored {
		colors[side], next[side] = make([]uint64, g.Nodes), make([]uint64, g.Nodes)
		for v := range g.Nodes {
			colors[side][v] = uint64(colorOf(g, v))
		}
	}
	for round := 1; round*len(f.graphs[0].Edges) <= searchBudget && round <= f.graphs[0].Nodes; round++ {
		var sums [2]uint64
		f.onBothSides(func(side int) {
			g, old, fresh := f.colored[side], colors[side], next[side]
			for v, c := range old {
				fresh[v] = scramble(c + 1)
			}
			for _, e := range g.Edges {
				ways := [2]uint64{2, 2}
				if e.Directed {
					ways = [2]uint64{3, 4}
				}
				if e.From == e.To {
					ways[0], ways[1] = ways[0]+8, ways[1]+8
				}
				fresh[e.From] += scramble(old[e.To] + ways[0])
				fresh[e.To] += scramble(old[e.From] + ways[1])
			}
			for v, c := range fresh {
				fresh[v] = scramble(c)
				sums[side] += fresh[v]
			}
			colors[side], next[side] = fresh, old
		})
		if sums[0] != sums[1] {
			return f.unlike(colors, "the nodes and edges within "+words.Count(round, "step")+" of it")
		}
		if slices.Min(colors[0]) == slices.Max(colors[0]) { // the graphs are regular, and no later round can tell more
			break
		}
	}
	return nil
}

// unlike names a node whose kind is more common in one graph than in the other.
func (f *reasonFinder) unlike(kinds [2][]uint64, by string) *reason {
	nodes, found := rarestSurplus(f.nodeCounts(), func(side, v int) int { return int(kinds[side][v]) })
	if !found {
		return nil
	}
	side, v := example(nodes)
	name := f.graphs[side].Title(v)
	if len(nodes[1-side]) == 0 {
		nodes[side] = []int{v}
		text := fmt.Sprintf("No node of %s is like node %s of %s in %s.", Letters[1-side], name, Letters[side], by)
		return &reason{text: text, nodes: nodes}
	}
	text := fmt.Sprintf("Judged by %s, node %s of %s is one of %d alike; %s has %d of that kind.",
		by, name, Letters[side], len(nodes[side]), Letters[1-side], len(nodes[1-side]))
	return &reason{text: text, nodes: nodes}
}

// distances compares how many nodes lie at each distance from each node.
func (f *reasonFinder) distances() *reason {
	n := f.graphs[0].Nodes
	if n*len(f.graphs[0].Edges) > 2*searchBudget {
		return nil
	}
	var kinds [2][]uint64
	f.onBothSides(func(side int) {
		a, depth, queue := f.adjacency[side], make([]uint64, n), make([]int, 0, n)
		kinds[side] = make([]uint64, n)
		for root := range n {
			depth[root] = 1
			queue = append(queue[:0], root)
			for i := 0; i < len(queue) && len(queue) < n; i++ {
				for _, w := range a.Neighbors(queue[i]) {
					if depth[w] == 0 {
						depth[w], queue = depth[queue[i]]+1, append(queue, int(w))
					}
				}
			}
			for _, v := range queue {
				kinds[side][root] += scramble(depth[v])
				depth[v] = 0
			}
		}
	})
	side, v, found := withoutLike(f.nodeCounts(), func(side, v int) uint64 { return kinds[side][v] })
	if !found {
		return f.unlike(kinds, "the number of nodes at each distance from it")
	}
	distances := f.adjacency[side].Distances(v)
	counts := make([]int, slices.Max(distances))
	for _, distance := range distances {
		if distance > 0 {
			counts[distance-1]++
		}
	}
	if len(counts) < 2 || len(counts) > 12 {
		return f.unlike(kinds, "the number of nodes at each distance from it")
	}
	return f.aroundNode(side, v, fmt.Sprintf("has %s nodes at the distances 1 to %d", words.List(words.Numbers(counts), 12), len(counts)))
}

// exhausted is the reason of last resort. On small graphs it runs the pure
// engine, to show how far out from an edge the two graphs can be made to agree.
func (f *reasonFinder) exhausted() *reason {
	const small = 200
	const opening = "The counts and degrees agree, but "
	if f.graphs[0].Nodes <= small {
		pure, err := isocore.Compare(f.ctx, f.colored[0], f.colored[1], isocore.Options{Engine: isocore.Luks, Trace: true})
		failed := slices.DeleteFunc(pure.Attempts, func(t isocore.Attempt) bool { return t.Swaps })
		if err == nil && len(failed) > 0 && len(f.adjacency[0].Components()) == 1 {
			best := slices.MaxFunc(failed, func(s, t isocore.Attempt) int { return s.Depth - t.Depth })
			const text = "Luks' search ran out at layer %d: no edge of B has the surroundings of the edge %s–%s of A that far out."
			c := &reason{text: fmt.Sprintf(opening+text,
				best.Depth, f.graphs[0].Title(best.EdgeA[0]), f.graphs[0].Title(best.EdgeA[1]))}
			c.nodes[0] = best.EdgeA[:]
			for i, e := range f.graphs[0].Edges {
				if min(e.From, e.To) == slices.Min(c.nodes[0]) && max(e.From, e.To) == slices.Max(c.nodes[0]) {
					c.edges[0] = append(c.edges[0], i)
				}
			}
			return c
		}
	}
	if f.Layer > 0 {
		const text = "Luks' search ran out at layer %d: no mapping of the layers before it extends any further."
		return &reason{text: fmt.Sprintf(opening+text, f.Layer)}
	}
	return &reason{text: opening + "the graphs' nodes cannot all be paired with nodes that have the same surroundings."}
}
