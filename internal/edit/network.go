package edit

import (
	"errors"
	"fmt"
	"slices"

	"isotwig/internal/graph"
	"isotwig/phylonet"
)

// The edits in this file turn a valid network into a valid network.

// descends reports whether v is the ancestor, or can be reached from it.
func descends(g *graph.Graph, v, ancestor int) bool {
	adjacency, seen := g.Adjacency(), map[int]bool{ancestor: true}
	for queue := []int{ancestor}; len(queue) > 0 && !seen[v]; queue = queue[1:] {
		for _, i := range adjacency.At(queue[0]) {
			if e := g.Edges[i]; e.From == queue[0] && !seen[e.To] {
				seen[e.To], queue = true, append(queue, e.To)
			}
		}
	}
	return seen[v]
}

func cycleError(g *graph.Graph, from, to int) error {
	if from == to {
		return errors.New("that would make a cycle: a node cannot be its own parent")
	}
	return fmt.Errorf("that would make a cycle: %s is an ancestor of %s", g.Title(to), g.Title(from))
}

// AddTaxon hangs a new leaf, which comes last, on an arc.
func AddTaxon(g *graph.Graph, arc int, at, leafAt graph.Point) *graph.Graph {
	d := copyOf(g)
	fork := d.addNode(at, d.freshName("n"), false)
	d.subdivide(arc, fork)
	if twig := d.addEdge(fork, d.addNode(leafAt, d.freshName("t"), true)); d.Elbows != nil {
		d.Elbows[twig] = true
	}
	return &d.Graph
}

// AddReticulation adds an arc from a point on one arc to a point on another.
func AddReticulation(g *graph.Graph, from, to int, fromAt, toAt graph.Point) (*graph.Graph, error) {
	if descends(g, g.Edges[from].From, g.Edges[to].To) {
		return nil, errors.New("that would make a cycle: the arc it starts on lies below the arc it ends on")
	}
	d := copyOf(g)
	donor := d.addNode(fromAt, d.freshName("n"), false)
	d.subdivide(from, donor)
	hybrid := d.addNode(toAt, d.freshName("#H"), false)
	d.subdivide(to, hybrid)
	d.addEdge(donor, hybrid)
	return &d.Graph, nil
}

// smooth removes an arc, and then what that has left without a purpose: inner
// nodes without children, and the two ends if they merely pass through.
func (d *draft) smooth(arc int) {
	adjacency := d.Adjacency()
	in, out := d.Degrees()
	wasInner := slices.Clone(out)
	var nodes, edges []int
	gone := make([]bool, len(d.Edges))
	left := func(v int, entering bool) int {
		for _, i := range adjacency.At(v) {
			if e := d.Edges[i]; !gone[i] && (entering && e.To == v || !entering && e.From == v) {
				return int(i)
			}
		}
		return -1
	}
	var loose []int
	for cut := []int{arc}; len(cut) > 0; cut = cut[1:] {
		e := d.Edges[cut[0]]
		gone[cut[0]], edges, loose = true, append(edges, cut[0]), append(loose, e.From, e.To)
		in[e.To]--
		if out[e.From]--; out[e.From] == 0 && wasInner[e.From] > 0 {
			nodes = append(nodes, e.From)
			for _, i := range adjacency.At(e.From) {
				if d.Edges[i].To == e.From && !gone[i] {
					cut = append(cut, int(i))
				}
			}
		}
		if in[e.To] == 0 && wasInner[e.To] == 0 {
			nodes = append(nodes, e.To)
		}
	}
	for _, v := range slices.Compact(slices.Sorted(slices.Values(loose))) {
		adjacency = d.Adjacency()
		above, below := left(v, true), left(v, false)
		if out[v] != 1 || in[v] > 1 || below < 0 || above < 0 && in[d.Edges[below].To] > 1 {
			continue
		}
		if nodes = append(nodes, v); above < 0 {
			gone[below], in[d.Edges[below].To] = true, 0
			continue
		}
		gone[above], d.Edges[below].From = true, d.Edges[above].From
		if d.Branches != nil {
			d.Branches[below] = d.Branches[above].Join(d.Branches[below])
		}
	}
	d.remove(nodes, edges)
}

// RemoveReticulationArc removes one of the arcs into a reticulation.
func RemoveReticulationArc(g *graph.Graph, arc int) (*graph.Graph, error) {
	if in, _ := g.Degrees(); in[g.Edges[arc].To] < 2 {
		return nil, errors.New("only an arc into a reticulation can be removed by itself; remove a taxon instead")
	}
	d := copyOf(g)
	d.smooth(arc)
	return &d.Graph, nil
}

// RemoveTaxon removes a leaf, and the branches that lead to nothing else.
func RemoveTaxon(g *graph.Graph, leaf int) (*graph.Graph, error) {
	_, out := g.Degrees()
	if out[leaf] > 0 {
		return nil, errors.New("only a leaf is a taxon")
	}
	if out[leaf] = 1; !slices.Contains(out, 0) {
		return nil, errors.New("a network needs at least one taxon")
	}
	d := copyOf(g)
	// A stand-in leaf below lets one cut take all the arcs into this one.
	d.smooth(d.addEdge(leaf, d.addNode(graph.Point{}, d.freshName("~"), false)))
	return &d.Graph, nil
}

// MoveSubtree detaches an arc from its parent, and hangs it on a point of the target arc.
func MoveSubtree(g *graph.Graph, arc, target int, at graph.Point) (*graph.Graph, error) {
	top := g.Edges[arc].To
	if arc == target {
		return nil, errors.New("choose another arc to move it to")
	}
	if descends(g, g.Edges[target].From, top) {
		return nil, errors.New("that would make a cycle: the arc is inside the part being moved")
	}
	d := copyOf(g)
	fork := d.addNode(at, d.freshName("n"), false)
	d.subdivide(target, fork)
	// The old parent gets a stand-in leaf, whose removal tidies up after the move.
	stub := d.addEdge(d.Edges[arc].From, d.addNode(graph.Point{}, d.freshName("~"), false))
	d.Edges[arc].From = fork
	d.smooth(stub)
	return &d.Graph, nil
}

// Reroot moves the root onto an arc.
func Reroot(g *graph.Graph, arc int, at graph.Point) (*graph.Graph, error) {
	n, err := g.AsNetwork()
	if err != nil {
		return nil, err
	}
	after, err := n.Reroot(arc)
	if err != nil {
		return nil, err
	}
	rerooted := placedLike(after, g, at)
	rerooted.Annotations = g.Renumbered(nil, graph.ArcsAfterRerooting(n, after))
	// An old root with a single child would be left hanging, like a taxon.
	in, _ := g.Degrees()
	if _, out := rerooted.Degrees(); out[slices.Index(in, 0)] == 0 {
		return RemoveTaxon(rerooted, slices.Index(in, 0))
	}
	return rerooted, nil
}

func placedLike(n *phylonet.Network, old *graph.Graph, rootAt graph.Point) *graph.Graph {
	g := *graph.FromNetwork(n)
	if old.Kind != graph.Network {
		g.Kind = graph.Directed
	}
	g.Positions, g.Annotations, g.Admixture = make([]graph.Point, g.Nodes), old.Annotations, old.Admixture
	copy(g.Positions, old.Positions)
	in, _ := g.Degrees()
	g.Positions[slices.Index(in, 0)] = rootAt
	return &g
}
