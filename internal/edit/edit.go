// Package edit has the changes that the user can make to a graph. Each takes a
// graph with positions and returns a new one, and leaves the old as it was.
package edit

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/isocore"
	"isotwig/phylonet"
)

// A draft is a private copy of a graph, free to change.
type draft struct{ graph.Graph }

func copyOf(g *graph.Graph) *draft {
	d := &draft{*g}
	d.Edges, d.Colors = slices.Clone(g.Edges), slices.Clone(g.Colors)
	d.Labels, d.Positions = slices.Clone(g.Labels), slices.Clone(g.Positions)
	d.Plot = nil
	d.Branches, d.Elbows, d.Styles = slices.Clone(g.Branches), slices.Clone(g.Elbows), maps.Clone(g.Styles)
	d.IDs = make([]string, g.Nodes)
	for v := range d.IDs {
		d.IDs[v] = g.ID(v)
	}
	return d
}

// extended appends to an optional slice, if it is there.
func extended[T any](values []T, value T) []T {
	if values == nil {
		return nil
	}
	return append(values, value)
}

func (d *draft) taken() words.Unique {
	taken := make(words.Unique)
	for v, id := range d.IDs {
		taken[id], taken[d.Title(v)] = 1, 1
	}
	return taken
}

// freshName returns the first unused of 1, 2, 3, … after a prefix.
func (d *draft) freshName(prefix string) string {
	taken := d.taken()
	for i := 1; ; i++ {
		if name := prefix + strconv.Itoa(i); taken[name] == 0 {
			return name
		}
	}
}

func (d *draft) addNode(at graph.Point, id string, named bool) int {
	if d.Kind == graph.Network && d.Labels == nil {
		d.Labels = make([]string, d.Nodes)
	}
	label := ""
	if named && d.Kind == graph.Network {
		label = id
	}
	d.IDs, d.Labels, d.Colors, d.Positions = append(d.IDs, id), extended(d.Labels, label), extended(d.Colors, 0), append(d.Positions, at)
	d.Nodes++
	return d.Nodes - 1
}

func (d *draft) addEdge(u, v int) int {
	d.Edges = append(d.Edges, isocore.Edge{From: u, To: v, Directed: d.IsDirected()})
	d.Branches, d.Elbows = extended(d.Branches, phylonet.Branch{}), extended(d.Elbows, false)
	return len(d.Edges) - 1
}

// subdivide puts node v into an edge. The edge keeps its number and values, and becomes the lower half.
func (d *draft) subdivide(edge, v int) {
	upper := d.addEdge(d.Edges[edge].From, v)
	if d.Edges[upper].Directed, d.Edges[edge].From = d.Edges[edge].Directed, v; d.Elbows != nil {
		d.Elbows[upper] = d.Elbows[edge]
	}
	style := d.EdgeStyle(edge)
	style.Bend = 0
	d.SetStyle(graph.Part{OnEdge: true, Index: edge}, style)
	style.Label = ""
	d.SetStyle(graph.Part{OnEdge: true, Index: upper}, style)
}

func picked[T any](values []T, order []int) []T {
	if values == nil {
		return nil
	}
	out := make([]T, len(order))
	for i, at := range order {
		out[i] = values[at]
	}
	return out
}

// keep leaves only the listed nodes and edges, in the listed order.
func (d *draft) keep(nodes, edges []int) {
	nodeOf, edgeOf := slices.Repeat([]int{-1}, d.Nodes), slices.Repeat([]int{-1}, len(d.Edges))
	for i, v := range nodes {
		nodeOf[v] = i
	}
	for i, e := range edges {
		edgeOf[e] = i
	}
	d.Annotations, d.Nodes = d.Renumbered(nodeOf, edgeOf), len(nodes)
	d.IDs, d.Labels = picked(d.IDs, nodes), picked(d.Labels, nodes)
	d.Colors, d.Positions = picked(d.Colors, nodes), picked(d.Positions, nodes)
	d.Edges, d.Branches, d.Elbows = picked(d.Edges, edges), picked(d.Branches, edges), picked(d.Elbows, edges)
	for i, e := range d.Edges {
		d.Edges[i].From, d.Edges[i].To = nodeOf[e.From], nodeOf[e.To]
	}
}

func (d *draft) remove(nodes, edges []int) {
	goneNode, goneEdge := make([]bool, d.Nodes), make([]bool, len(d.Edges))
	for _, v := range nodes {
		goneNode[v] = true
	}
	for _, e := range edges {
		goneEdge[e] = true
	}
	var keptNodes, keptEdges []int
	for v, gone := range goneNode {
		if !gone {
			keptNodes = append(keptNodes, v)
		}
	}
	for i, e := range d.Edges {
		if !goneEdge[i] && !goneNode[e.From] && !goneNode[e.To] {
			keptEdges = append(keptEdges, i)
		}
	}
	d.keep(keptNodes, keptEdges)
}

// Empty returns a graph to start drawing on.
func Empty(directed bool) *graph.Graph { return (&graph.Graph{}).WithDirection(directed) }

// AddNode adds a node, which comes last. In a network it gets a taxon's name, in case it stays a leaf.
func AddNode(g *graph.Graph, at graph.Point, network bool) *graph.Graph {
	d, prefix := copyOf(g), ""
	if network {
		prefix = "t"
	}
	d.addNode(at, d.freshName(prefix), true)
	return &d.Graph
}

// AddEdge joins two nodes. In a network it declines to make a cycle.
func AddEdge(g *graph.Graph, u, v int, network bool) (*graph.Graph, error) {
	if network && descends(g, u, v) {
		return nil, cycleError(g, u, v)
	}
	d := copyOf(g)
	d.addEdge(u, v)
	return &d.Graph, nil
}

// Move shifts nodes.
func Move(g *graph.Graph, nodes []int, by graph.Point) *graph.Graph {
	moved := g.Unplotted()
	moved.Positions = slices.Clone(g.Positions)
	for _, v := range nodes {
		moved.Positions[v] = graph.Point{X: g.Positions[v].X + by.X, Y: g.Positions[v].Y + by.Y}
	}
	return moved
}

// Rename gives a node a name. If another node has it, the two share it as a label.
func Rename(g *graph.Graph, v int, name string) (*graph.Graph, error) {
	if name = strings.Join(strings.Fields(name), " "); name == "" && g.Kind != graph.Network {
		return nil, errors.New("a node needs a name")
	}
	d := copyOf(g)
	label := name
	if at := slices.Index(d.IDs, name); (at < 0 || at == v) && name != "" {
		if d.IDs[v] = name; g.Kind != graph.Network {
			label = ""
		}
	}
	if d.Labels == nil && label != "" {
		d.Labels = make([]string, d.Nodes)
	}
	if d.Labels != nil {
		d.Labels[v] = label
	}
	return &d.Graph, nil
}

// Delete removes edges, and nodes with their edges.
func Delete(g *graph.Graph, nodes, edges []int) *graph.Graph {
	d := copyOf(g)
	d.remove(nodes, edges)
	return &d.Graph
}

// Keep returns only the listed nodes and edges, in the listed order. The ends of the edges must be among the nodes.
func Keep(g *graph.Graph, nodes, edges []int) *graph.Graph {
	d := copyOf(g)
	d.keep(nodes, edges)
	return &d.Graph
}

// Subdivide puts a new node into an edge.
func Subdivide(g *graph.Graph, edge int, at graph.Point) *graph.Graph {
	d := copyOf(g)
	d.subdivide(edge, d.addNode(at, d.freshName(""), false))
	return &d.Graph
}

// Reverse turns edges round. In a network it declines to make a cycle.
func Reverse(g *graph.Graph, edges []int, network bool) (*graph.Graph, error) {
	d := copyOf(g)
	for _, i := range edges {
		d.Edges[i].From, d.Edges[i].To = g.Edges[i].To, g.Edges[i].From
		if style := g.EdgeStyle(i); style.Bend != 0 { // it stays where it is, which is now its other side
			style.Bend = -style.Bend
			d.SetStyle(graph.Part{OnEdge: true, Index: i}, style)
		}
	}
	for _, i := range edges {
		if e := d.Edges[i]; network && descends(&d.Graph, e.From, e.To) {
			return nil, cycleError(g, e.From, e.To)
		}
	}
	return &d.Graph, nil
}

// Shuffled returns the same graph in disguise: in another order and without
// positions. Unless it is a network, its names are dealt out afresh too.
func Shuffled(g *graph.Graph, network bool, rng *rand.Rand) *graph.Graph {
	d := copyOf(g)
	d.Positions, d.Elbows, d.Layout, d.Annotations = nil, nil, "", graph.Annotations{}
	ids, labels := d.IDs, d.Labels
	if d.keep(rng.Perm(g.Nodes), rng.Perm(len(g.Edges))); !network {
		d.IDs, d.Labels = ids, labels
	}
	return &d.Graph
}
