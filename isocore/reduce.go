package isocore

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// The directions in which an edge can leave a node.
const (
	undirected = iota
	outward
	inward
)

// A bundle counts the edges between two nodes by their direction.
type bundle [3]int32

// An end is an edge as one of its nodes sees it. Ends sort by neighbour.
type end = int32

func endOf(neighbor int, direction int32) end { return int32(neighbor)<<2 | direction }
func neighborOf(e end) int32                  { return e >> 2 }
func directionOf(e end) int32                 { return e & 3 }

var reversed = [4]int32{undirected: undirected, outward: inward, inward: outward}

// An incidence lists the ends at each node, sorted by neighbour. It is the same for any order of the edges.
type incidence struct {
	start []int32
	ends  []end
}

func incidenceOf(g *Graph) incidence {
	// A counting sort. While it fills, start[v+1] is the next free place of v.
	start := make([]int32, g.Nodes+2)
	for _, e := range g.Edges {
		start[e.From+2]++
		start[e.To+2]++
	}
	for v := 2; v < len(start); v++ {
		start[v] += start[v-1]
	}
	ends := make([]end, 2*len(g.Edges))
	for _, e := range g.Edges {
		here, there := int32(undirected), int32(undirected)
		if e.Directed {
			here, there = outward, inward
		}
		ends[start[e.From+1]] = endOf(e.To, here)
		start[e.From+1]++
		ends[start[e.To+1]] = endOf(e.From, there)
		start[e.To+1]++
	}
	in := incidence{start[:g.Nodes+1], ends}
	if len(ends) > simple.DenseDegree*g.Nodes {
		return in.transposed()
	}
	for v := range g.Nodes {
		sortEnds(in.at(v))
	}
	return in
}

// transposed sorts long lists in linear time: each node in turn enters itself in the lists of its neighbours.
func (in incidence) transposed() incidence {
	next, ends := slices.Clone(in.start), make([]end, len(in.ends))
	for v := range len(in.start) - 1 {
		for _, e := range in.at(v) {
			w := neighborOf(e)
			ends[next[w]] = endOf(v, reversed[directionOf(e)])
			next[w]++
		}
	}
	return incidence{in.start, ends}
}

// plain turns the lists into a graph as they lie, if there are no arcs, loops or parallel edges. Otherwise it returns nil.
func (in incidence) plain() *simple.Graph {
	nodes := len(in.start) - 1
	for v := range nodes {
		previous := end(-1)
		for _, e := range in.at(v) {
			if e == previous || directionOf(e) != undirected { // a loop has two ends here
				return nil
			}
			previous = e
		}
	}
	for i, e := range in.ends {
		in.ends[i] = neighborOf(e)
	}
	return &simple.Graph{Start: in.start, To: in.ends, Color: make([]int32, nodes)}
}

// sortEnds has a path without branches for degree 3, which is the usual one.
func sortEnds(s []end) {
	if len(s) != 3 {
		slices.Sort(s)
		return
	}
	a, b := min(s[0], s[1]), max(s[0], s[1])
	s[0], s[1], s[2] = min(a, s[2]), min(b, max(a, s[2])), max(b, s[2])
}

func (in incidence) at(v int) []end { return in.ends[in.start[v]:in.start[v+1]] }

// A reducer turns graphs into simple coloured ones, with colours that mean the same in all.
type reducer struct {
	palette simple.Palette
	colors  map[int]int32 // the numbers of the colours that are negative or too large

	// The last bundle to begin with each direction, and its colour. Most graphs
	// have so few kinds of edge that this spares nearly every look-up.
	lastBundle [3]bundle
	lastColor  [3]int32
}

// reduce merges parallel edges into one, whose ends are coloured by the bundle,
// and puts loops into the colour of their node.
func (r *reducer) reduce(g *Graph, in incidence) *simple.Graph {
	builder := simple.NewBuilder(g.Nodes, len(in.ends))
	for v := range g.Nodes {
		var loops bundle
		for ends := in.at(v); len(ends) > 0; {
			first := ends[0]
			var edges bundle
			for len(ends) > 0 && neighborOf(ends[0]) == neighborOf(first) {
				edges[directionOf(ends[0])]++
				ends = ends[1:]
			}
			switch {
			case int(neighborOf(first)) == v:
				loops = edges
			case edges == bundle{undirected: 1}:
				builder.Link(neighborOf(first), 0)
			default:
				builder.Link(neighborOf(first), r.edgeColor(edges, directionOf(first)))
			}
		}
		color := int32(0)
		if c := g.color(v); c != 0 || loops != (bundle{}) {
			color = r.palette.Tuple(simple.TagNode, r.number(c), loops[undirected], loops[outward])
		}
		builder.EndNode(color)
	}
	return builder.EndGraph()
}

func (r *reducer) edgeColor(edges bundle, direction int32) int32 {
	if edges != r.lastBundle[direction] {
		r.lastBundle[direction] = edges
		r.lastColor[direction] = r.palette.Tuple(simple.TagEdge, edges[undirected], edges[outward], edges[inward])
	}
	return r.lastColor[direction]
}

// number returns a 32-bit number that stands for a colour of the caller.
func (r *reducer) number(color int) int32 {
	if int(int32(color)) == color && color >= 0 {
		return int32(color)
	}
	if r.colors == nil {
		r.colors = make(map[int]int32)
	}
	if _, ok := r.colors[color]; !ok {
		r.colors[color] = -1 - int32(len(r.colors))
	}
	return r.colors[color]
}
