package simple

// A Part is a connected piece of a graph, numbered afresh.
type Part struct {
	*Graph
	Nodes []int32 // the number in the whole graph of each node
}

// Components splits g into its connected parts, leaving out the nodes for which
// skip (which may be nil) is true. Parts are numbered breadth first, which
// keeps neighbours close in memory.
func Components(g *Graph, skip []bool) []Part {
	n := g.Len()
	local := Filled(n, -1, 0)
	order := make([]int32, 0, n)
	color := make([]int32, 0, n)
	start := make([]int32, 0, n+1)
	to := make([]int32, 0, len(g.To))
	var half []int32
	if g.Half != nil {
		half = make([]int32, 0, len(g.To))
	}
	var parts []Part
	var gathered []int32
	warmed := 0
	for root := range int32(n) {
		if local[root] >= 0 || skip != nil && skip[root] {
			continue
		}
		firstNode, firstStart, firstHalf := len(order), len(start), len(to)
		local[root] = 0
		order = append(order, root)
		for at := firstNode; at < len(order); at++ {
			if at >= warmed && n > CachedNodes {
				warmed = min(at+Batch, len(order))
				gathered = g.Gather(gathered, order[at:warmed])
				for k, w := range gathered {
					gathered[k] = local[w] + g.Color[w]
				}
			}
			v := order[at]
			color = append(color, g.Color[v])
			start = append(start, int32(len(to)-firstHalf))
			for i := g.Start[v]; i < g.Start[v+1]; i++ {
				w := g.To[i]
				if skip != nil && skip[w] {
					continue
				}
				if local[w] < 0 {
					local[w] = int32(len(order) - firstNode)
					order = append(order, w)
				}
				to = append(to, local[w])
				if half != nil {
					half = append(half, g.Half[i])
				}
			}
		}
		start = append(start, int32(len(to)-firstHalf))
		piece := &Graph{Start: start[firstStart:], To: to[firstHalf:], Color: color[firstNode:]}
		if half != nil {
			piece.Half = half[firstHalf:]
		}
		parts = append(parts, Part{piece, order[firstNode:]})
	}
	return parts
}

// Census is a hash of the colours and degrees in g: isomorphic graphs have the
// same one.
func (g *Graph) Census() uint64 {
	sum := Mix(uint64(g.Len()), uint64(len(g.To)))
	for v := range int32(g.Len()) {
		sum += Mix(g.Around(v), 0)
	}
	return sum
}

// Around is a hash of the colour of v and the colours of its half-edges.
func (g *Graph) Around(v int32) uint64 {
	h := Mix(uint64(g.Color[v]), 1)
	for i := g.Start[v]; i < g.Start[v+1]; i++ {
		h += Mix(2, uint64(g.HalfColor(i)))
	}
	return h
}
