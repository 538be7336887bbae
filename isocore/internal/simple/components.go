package simple

// A Part is a connected piece of a graph, numbered afresh.
type Part struct {
	*Graph
	Nodes []int32 // the number in the whole graph of each node
}

// Components splits g into its connected parts, leaving out the nodes for which
// skip (which may be nil) is true. Parts are numbered breadth first, which
// keeps neighbours close in memory. A dense graph gains nothing by that, and if it is connected it is not copied.
func Components(g *Graph, skip []bool) []Part {
	n := g.Len()
	if skip == nil && g.Dense() && n <= CachedNodes && g.Connected() {
		return []Part{{g, Identity(n)}}
	}
	local := Filled(n, -1)       // the number of each node in its part
	order := make([]int32, 0, n) // the nodes reached, part after part
	builder := NewBuilder(n, len(g.To))
	var parts []Part
	var gathered []int32
	prefetched := 0
	for root := range int32(n) {
		if local[root] >= 0 || skip != nil && skip[root] {
			continue
		}
		first := len(order)
		local[root] = 0
		order = append(order, root)
		for at := first; at < len(order); at++ {
			if at >= prefetched && n > CachedNodes {
				prefetched = min(at+Batch, len(order))
				gathered = g.Gather(gathered, order[at:prefetched])
				for k, w := range gathered {
					gathered[k] = local[w] + g.Color[w] // only the reads matter
				}
			}
			v := order[at]
			for i := g.Start[v]; i < g.Start[v+1]; i++ {
				w := g.To[i]
				if skip != nil && skip[w] {
					continue
				}
				if local[w] < 0 {
					local[w] = int32(len(order) - first)
					order = append(order, w)
				}
				builder.Link(local[w], g.HalfColor(i))
			}
			builder.EndNode(g.Color[v])
		}
		parts = append(parts, Part{builder.EndGraph(), order[first:]})
	}
	return parts
}

// Connected takes a graph with at least one node.
func (g *Graph) Connected() bool {
	reached, order := make([]bool, g.Len()), make([]int32, 1, g.Len())
	reached[0] = true
	for at := 0; at < len(order) && len(order) < g.Len(); at++ {
		for _, w := range g.Neighbors(order[at]) {
			if !reached[w] {
				reached[w] = true
				order = append(order, w)
			}
		}
	}
	return len(order) == g.Len()
}
