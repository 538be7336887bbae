package isocore_test

import (
	"context"
	"fmt"

	"isotwig/isocore"
)

func ExampleCompare() {
	// Two paths of arcs: 0→1→2 and 2→0→1.
	a := &isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{From: 0, To: 1, Directed: true}, {From: 1, To: 2, Directed: true}}}
	b := &isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{From: 2, To: 0, Directed: true}, {From: 0, To: 1, Directed: true}}}
	result, err := isocore.Compare(context.Background(), a, b, isocore.Options{})
	fmt.Println(result.Isomorphic, result.Mapping, err)
	// Output: true [2 0 1] <nil>
}

func ExampleAutomorphisms() {
	// A triangle with a tail.
	g := &isocore.Graph{Nodes: 4, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 1, To: 2}, {From: 2, To: 0}, {From: 2, To: 3}}}
	group, err := isocore.Automorphisms(context.Background(), g, isocore.Options{})
	fmt.Println(group.Order, group.Orbits, err)
	// Output: 2 [[0 1] [2] [3]] <nil>
}
