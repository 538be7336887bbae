package simple

// A Builder lays out the adjacency arrays of a Graph, one node after another:
// Link for each half-edge of the node, and then EndNode. The caller links every
// edge from both of its ends.
//
// One Builder can make many graphs in a row. They share its arrays, so that a
// graph of many small components costs few allocations.
type Builder struct {
	start, to, color []int32
	half             []int32 // nil until some half-edge has a colour; then as long as cap(to)

	// Where the graph in hand begins in start, to and color.
	firstStart, firstHalf, firstNode int
	colored                          bool // some half-edge of that graph is
}

// NewBuilder returns a Builder with room for these totals over all its graphs.
// The number of half-edges must not be exceeded.
func NewBuilder(nodes, halfEdges int) *Builder {
	return &Builder{
		start: make([]int32, 1, nodes+2),
		to:    make([]int32, 0, halfEdges),
		color: make([]int32, 0, nodes),
	}
}

// Link gives the node in hand a half-edge of the given colour to node w.
func (b *Builder) Link(w, color int32) {
	if color != 0 {
		if b.half == nil {
			b.half = make([]int32, cap(b.to))
		}
		b.half[len(b.to)], b.colored = color, true
	}
	b.to = append(b.to, w)
}

// EndNode gives the node in hand its colour, and goes on to the next.
func (b *Builder) EndNode(color int32) {
	b.color = append(b.color, color)
	b.start = append(b.start, int32(len(b.to)-b.firstHalf))
}

// EndGraph returns the graph in hand, and begins another at node 0.
func (b *Builder) EndGraph() *Graph {
	g := &Graph{Start: b.start[b.firstStart:], To: b.to[b.firstHalf:], Color: b.color[b.firstNode:]}
	if b.colored {
		g.Half = b.half[b.firstHalf:len(b.to)]
	}
	b.firstStart, b.firstHalf, b.firstNode = len(b.start), len(b.to), len(b.color)
	b.start, b.colored = append(b.start, 0), false
	return g
}
