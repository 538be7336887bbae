// Package isocore decides whether two graphs are isomorphic, and finds their
// symmetries. Graphs may be disconnected or empty, and may have loops, parallel
// edges, directions and node colours.
//
// On graphs of degree at most 3 it runs in polynomial time, by Luks' algorithm
// as set out in Alcalá Mena and Rosselló, "Ternary graph isomorphism in polynomial
// time, after Luks". Degree counts distinct neighbours, so loops and parallel
// edges do not raise it.
//
// The paper's Algorithms 1 and 2 are in internal/luks, and its Algorithms 3 and 4 in
// internal/twogroup, in files named after them.
//
// Every call stops soon after its context ends, and then returns the context's
// error. Every mapping is verified before it is returned, and the same input
// always gives the same mapping. Calls may run concurrently.
package isocore

import (
	"errors"
	"fmt"
	"math"
)

// A Graph has the nodes 0 to Nodes-1.
type Graph struct {
	Nodes  int
	Edges  []Edge
	Colors []int // one for each node, or nil for all 0; an isomorphism keeps them
}

// An Edge joins two nodes, or a node to itself. It may be repeated.
type Edge struct {
	From, To int
	Directed bool
}

// An Engine is a method of finding isomorphisms. All give the same verdicts.
type Engine string

const (
	// Auto is the default, and what the empty Engine means. On degree at most 3
	// it takes polynomial shortcuts, and Luks' algorithm settles what they leave.
	// Above that it is Search, but turns to Luks' algorithm for parts of degree 3.
	Auto Engine = "auto"
	// Luks is the algorithm of the paper and nothing else. A degree above 3 is
	// a [*DegreeError].
	Luks Engine = "luks"
	// Search is individualisation and refinement, until group theory can decide in
	// polynomial time. It takes any degree, and exponential time at worst.
	Search Engine = "search"
)

// Options are the settings of a call. The zero value is the default.
type Options struct {
	Engine Engine
	// Trace makes the Luks engine list its attempts in the Result.
	Trace bool
}

// A DegreeError reports a node that has too many neighbours for the Luks engine.
type DegreeError struct {
	Graph  int // which of the call's graphs, from 0
	Node   int
	Degree int
}

func (e *DegreeError) Error() string {
	return fmt.Sprintf("node %d of graph %d has %d neighbours, and Luks' algorithm takes at most 3", e.Node, e.Graph, e.Degree)
}

var errUnverified = errors.New("isocore: internal error: a mapping failed its check, so no verdict is given")

func (g *Graph) validate() error {
	if g == nil {
		return errors.New("isocore: the graph is nil")
	}
	if g.Nodes < 0 || g.Nodes > math.MaxInt32/16 || len(g.Edges) > math.MaxInt32/8 {
		return fmt.Errorf("isocore: cannot hold %d nodes and %d edges", g.Nodes, len(g.Edges))
	}
	if g.Colors != nil && len(g.Colors) != g.Nodes {
		return fmt.Errorf("isocore: %d colours for %d nodes", len(g.Colors), g.Nodes)
	}
	for i, e := range g.Edges {
		if uint(e.From) >= uint(g.Nodes) || uint(e.To) >= uint(g.Nodes) {
			return fmt.Errorf("isocore: edge %d joins %d and %d, but the graph has %d nodes", i, e.From, e.To, g.Nodes)
		}
	}
	return nil
}

func (g *Graph) color(v int) int {
	if g.Colors == nil {
		return 0
	}
	return g.Colors[v]
}
