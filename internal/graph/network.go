package graph

import (
	"errors"
	"slices"

	"isotwig/isocore"
	"isotwig/phylonet"
)

// A conversion records the network that a Graph was made from. An edit copies the
// Graph with this record in it, so the record counts only in the Graph that it names.
type conversion struct {
	from *phylonet.Network
	to   *Graph
}

// FromNetwork returns a valid network as a Graph, which keeps it, so that AsNetwork need not build it again.
func FromNetwork(n *phylonet.Network) *Graph {
	g := &Graph{Name: n.Name, Kind: Network, IDs: make([]string, len(n.Nodes)), Labels: make([]string, len(n.Nodes))}
	g.Nodes, g.Edges = len(n.Nodes), make([]isocore.Edge, len(n.Arcs))
	for v, node := range n.Nodes {
		g.IDs[v], g.Labels[v] = node.ID, node.Label
	}
	for i, a := range n.Arcs {
		g.Edges[i] = isocore.Edge{From: a.Parent, To: a.Child, Directed: true}
		if a.Branch != (phylonet.Branch{}) {
			if g.Branches == nil {
				g.Branches = make([]phylonet.Branch, len(n.Arcs))
			}
			g.Branches[i] = a.Branch
		}
	}
	g.converted = conversion{from: n, to: g}
	return g
}

// AsNetwork reads the edges as arcs from parent to child. The error may be a
// *phylonet.StructureError, which lists the nodes at fault. Like the Graph,
// the network is shared and must not be changed.
func (g *Graph) AsNetwork() (*phylonet.Network, error) {
	if g.converted.to == g {
		return g.converted.from, nil
	}
	if len(g.Edges) > 0 && (g.Kind == Undirected || g.Kind == Directed && g.Arcs() < len(g.Edges)) {
		return nil, errors.New("its edges have no direction, so parents cannot be told from children; compare it as a graph")
	}
	n := &phylonet.Network{Name: g.Name, Nodes: make([]phylonet.Node, g.Nodes), Arcs: make([]phylonet.Arc, len(g.Edges))}
	for v := range n.Nodes {
		n.Nodes[v] = phylonet.Node{ID: g.ID(v), Label: g.Text(v)}
	}
	for i, e := range g.Edges {
		n.Arcs[i] = phylonet.Arc{Parent: e.From, Child: e.To, Branch: g.Branch(i)}
	}
	return n, n.Validate()
}

// MadeFrom reports whether g is the very Graph that FromNetwork made of n.
func (g *Graph) MadeFrom(n *phylonet.Network) bool { return g.converted == conversion{from: n, to: g} }

// ArcsAfterRerooting returns the arc that each has become part of, or nil if all keep their places.
// An old root's two arcs become one, and the place of the other goes to an arc of the new root.
func ArcsAfterRerooting(before, after *phylonet.Network) []int {
	hasParent := make([]bool, len(before.Nodes))
	for _, a := range before.Arcs {
		hasParent[a.Child] = true
	}
	root, joined := slices.Index(hasParent, false), -1
	for i, a := range before.Arcs {
		if a.Parent == root && after.Arcs[i].Parent != root {
			joined = i
		}
	}
	if joined < 0 || len(after.Nodes) != len(before.Nodes) {
		return nil
	}
	arcOf := Indices(len(before.Arcs))
	for i, a := range before.Arcs {
		if a.Parent == root {
			arcOf[i] = joined
		}
	}
	return arcOf
}
