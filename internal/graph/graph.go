// Package graph is the model that readers fill, the editor changes, and the
// comparison and the drawings use: a graph or network with its names and positions.
package graph

import (
	"slices"
	"strconv"

	"isotwig/isocore"
	"isotwig/phylonet"
)

// Kind is what a graph's file says about direction.
type Kind string

// The kinds of graph.
const (
	Unstated   Kind = ""           // undirected, but each edge keeps the order of its ends, so it can be read as an arc
	Undirected Kind = "undirected" // by its format or its own word
	Directed   Kind = "directed"   // it may still hold edges among its arcs
	Network    Kind = "network"    // from a phylogenetic format: only labels are names, and ids are not
)

// Point is a position, with y growing downwards.
type Point struct{ X, Y float64 }

// Graph is a graph with all that a file tells about it. Each optional slice is
// nil or complete. Once built, a Graph is shared and never changed.
type Graph struct {
	isocore.Graph
	Name      string
	Kind      Kind
	IDs       []string // if nil, the nodes are numbered from FirstID
	FirstID   int
	Labels    []string
	Positions []Point
	Branches  []phylonet.Branch
	// Elbows is set for a network drawn as a cladogram, root on the left, and
	// tells which arcs are the right-angled branches of its main tree.
	Elbows []bool
	Plot   *Plot // set by the layout of a network
	// Layout names the layout that the user chose for a graph, which it gets whenever it has no Positions; "" for what suits it.
	Layout string
	Annotations
	// AddedLeaves counts the leaves, each with its arc, that a reader added for populations sampled at inner nodes.
	AddedLeaves int
	// Admixture is set for a network from qpGraph or ADMIXTOOLS, whose users draw it from the top down.
	Admixture bool

	converted conversion
}

// ID returns the unique name of a node.
func (g *Graph) ID(v int) string {
	if g.IDs == nil {
		return strconv.Itoa(g.FirstID + v)
	}
	return g.IDs[v]
}

// AppendID appends the id of a node without allocating.
func (g *Graph) AppendID(dst []byte, v int) []byte {
	if g.IDs == nil {
		return strconv.AppendInt(dst, int64(g.FirstID+v), 10)
	}
	return append(dst, g.IDs[v]...)
}

// Label returns the label of a node, or "".
func (g *Graph) Label(v int) string {
	if g.Labels == nil {
		return ""
	}
	return g.Labels[v]
}

// Title returns what to call a node: its label, else its id.
func (g *Graph) Title(v int) string {
	if label := g.Label(v); label != "" {
		return label
	}
	return g.ID(v)
}

// Text returns the name that the user gave a node, which an inner node of a network may lack.
func (g *Graph) Text(v int) string {
	if g.Kind == Network {
		return g.Label(v)
	}
	return g.Title(v)
}

// Branch returns the values on an edge.
func (g *Graph) Branch(e int) phylonet.Branch {
	if g.Branches == nil {
		return phylonet.Branch{}
	}
	return g.Branches[e]
}

// Arcs counts the directed edges.
func (g *Graph) Arcs() (n int) {
	for _, e := range g.Edges {
		if e.Directed {
			n++
		}
	}
	return n
}

// IsDirected reports whether the graph is declared directed or has an arc.
func (g *Graph) IsDirected() bool { return g.Kind == Directed || g.Kind == Network }

// Degrees counts the edges that end and that start at each node.
func (g *Graph) Degrees() (in, out []int32) {
	in, out = make([]int32, g.Nodes), make([]int32, g.Nodes)
	for _, e := range g.Edges {
		in[e.To]++
		out[e.From]++
	}
	return in, out
}

// WithDirection returns the graph with every edge an arc, or with none.
func (g *Graph) WithDirection(directed bool) *Graph {
	out := *g
	out.Edges, out.Kind = slices.Clone(g.Edges), Undirected
	if directed {
		out.Kind = Directed
	}
	for i := range out.Edges {
		out.Edges[i].Directed = directed
	}
	return &out
}

// Unplaced returns the graph without its layout.
func (g *Graph) Unplaced() *Graph {
	out := *g
	out.Positions, out.Elbows, out.Plot, out.Annotations = nil, nil, nil, g.straightened()
	return &out
}

// Unplotted returns the graph with its positions as its only layout, ready to be changed by hand. Layers then have straight arcs.
func (g *Graph) Unplotted() *Graph {
	out := *g
	if out.Plot = nil; g.Plot != nil && g.Plot.Layers != nil {
		out.Elbows = nil
	}
	return &out
}

// Simple returns the graph without loops and with parallel edges merged.
func (g *Graph) Simple() (simple *Graph, loops, merged int) {
	out := *g
	out.Edges, out.Branches, out.Elbows, out.Plot = nil, nil, nil, nil
	edgeOf := slices.Repeat([]int{-1}, len(g.Edges))
	seen := make(map[[2]int32]bool, len(g.Edges))
	for i, e := range g.Edges {
		key := [2]int32{int32(e.From), int32(e.To)}
		if !e.Directed {
			key = [2]int32{^min(key[0], key[1]), max(key[0], key[1])}
		}
		switch {
		case e.From == e.To:
			loops++
		case seen[key]:
			merged++
		default:
			seen[key], edgeOf[i], out.Edges = true, len(out.Edges), append(out.Edges, e)
			if g.Branches != nil {
				out.Branches = append(out.Branches, g.Branches[i])
			}
		}
	}
	out.Annotations = g.Renumbered(nil, edgeOf)
	return &out, loops, merged
}

// Underlying returns the graph without directions, loops and parallel edges.
func (g *Graph) Underlying() *Graph {
	simple, _, _ := g.WithDirection(false).Simple()
	return simple
}

// Indices lists the numbers of some nodes or edges, from 0.
func Indices(count int) []int {
	indices := make([]int, count)
	for i := range indices {
		indices[i] = i
	}
	return indices
}
