package compare

// An outgroup names a branch: the one of the major tree that has the outgroup on one side, and
// all other taxa on the other. Gene flow may cross it. Where nodes of gene flow divide that branch,
// the root goes on the part next to the outgroup, so that it does not depend on the old root.
// A reticulation with no major parent belongs to whichever side suits, if it has a parent there.

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// An OutgroupError says why a network cannot be rooted on the outgroup.
type OutgroupError struct {
	Outgroup []string
	Cause    string
}

func (e *OutgroupError) Error() string {
	return fmt.Sprintf("the root cannot go on the branch to %s: %s", words.List(e.Outgroup, 4), e.Cause)
}

// Rerooted returns a network as it was written, but with its root on the branch to an outgroup.
func Rerooted(g *graph.Graph, outgroup []string) (*graph.Graph, error) {
	s := &Subject{Source: g}
	if s.Network, s.Err = g.AsNetwork(); s.Err == nil {
		s.rootOn(Options{Outgroup: outgroup})
	}
	switch {
	case s.Err != nil:
		return nil, s.Fault(0)
	case !s.Rerooted:
		return g, nil
	}
	rooted := s.Graph()
	rooted.AddedLeaves = g.AddedLeaves
	return rooted, nil
}

// rootOn moves the root of a renamed network. A taxon of the outgroup may be given by its old name or its new one.
func (s *Subject) rootOn(o Options) {
	taxa, names := taxonSet(s.Network), slices.Clone(o.Outgroup)
	for i, name := range names {
		for from, to := range o.Rename {
			if key := phylonet.TaxonKey(name); taxa[key] == "" && key == phylonet.TaxonKey(from) {
				names[i] = to
			}
		}
	}
	if err := s.moveRoot(names, taxa); err != nil {
		s.Err = &OutgroupError{Outgroup: o.Outgroup, Cause: err.Error()}
	}
}

// excuseFromOutgroup lets one of two semi-directed networks keep its root, if only the other can take the outgroup's.
func excuseFromOutgroup(pair []*Subject) {
	for i, s := range pair {
		if unrooted, is := errors.AsType[*OutgroupError](s.Err); is && pair[1-i].Err == nil {
			s.Err, s.Unrooted = nil, unrooted
			s.Notes = append(s.Notes, "It is drawn from its own root, as "+unrooted.Error()+".")
		}
	}
}

func (s *Subject) moveRoot(outgroup []string, taxa map[string]string) error {
	wanted := make(map[string]bool)
	for _, name := range outgroup {
		if wanted[phylonet.TaxonKey(name)] = true; taxa[phylonet.TaxonKey(name)] == "" {
			return unknownTaxon(name, s.Network.Taxa())
		}
	}
	d := withoutStem(s.Network)
	arc, err := newOutgroupSearch(graph.FromNetwork(d.Network), wanted).branch()
	if err != nil {
		return err
	}
	rooted, err := d.Reroot(arc)
	if err != nil || slices.Equal(rooted.Arcs, d.Arcs) {
		return err
	}
	s.become(d)
	s.reroot(rooted)
	s.Rerooted = true
	return nil
}

func unknownTaxon(name string, taxa []string) error {
	if near := closest(name, taxa); near != "" {
		return fmt.Errorf("the network has no taxon %s, but it has %s", name, near)
	}
	return fmt.Errorf("the network has no taxon %s", name)
}

// withoutStem drops the nodes above the first fork, which another root would leave hanging like a taxon.
func withoutStem(n *phylonet.Network) phylonet.Derived {
	g := graph.FromNetwork(n)
	_, out := g.Degrees()
	d := phylonet.Derived{Network: &phylonet.Network{Name: n.Name}, NodeOf: make([]int, len(n.Nodes)), ArcOf: make([]int, len(n.Arcs))}
	for _, v := range g.Downwards() {
		if out[v] != 1 {
			break
		}
		d.NodeOf[v] = -1
	}
	for v, node := range n.Nodes {
		if d.NodeOf[v] == 0 {
			d.NodeOf[v], d.Nodes = len(d.Nodes), append(d.Nodes, node)
		}
	}
	for i, a := range n.Arcs {
		if d.ArcOf[i] = -1; d.NodeOf[a.Parent] >= 0 {
			a.Parent, a.Child = d.NodeOf[a.Parent], d.NodeOf[a.Child]
			d.ArcOf[i], d.Arcs = len(d.Arcs), append(d.Arcs, a)
		}
	}
	return d
}

// The sides of the outgroup's branch.
const (
	outside = iota // the outgroup's
	inside
	noSide // of a node that is no taxon
)

type outgroupSearch struct {
	*graph.Graph
	order       []int
	parents     [][]int // the arcs by which each node inherits most: several if there is no telling
	side        []int
	belowHybrid []bool   // or a reticulation itself
	taxa        [][2]int // of each side, that are certainly below each node in the major tree
}

func newOutgroupSearch(g *graph.Graph, outgroup map[string]bool) *outgroupSearch {
	x := &outgroupSearch{
		Graph: g, order: g.Downwards(), parents: make([][]int, g.Nodes), side: slices.Repeat([]int{noSide}, g.Nodes),
		belowHybrid: make([]bool, g.Nodes), taxa: make([][2]int, g.Nodes),
	}
	shares, most := g.Shares(), make([]float64, g.Nodes)
	for i, major := range g.MajorArcs() {
		if major {
			most[g.Edges[i].To] = shares[i]
		}
	}
	for i, e := range g.Edges {
		if math.IsNaN(shares[i]) || shares[i] == most[e.To] {
			x.parents[e.To] = append(x.parents[e.To], i)
		}
	}
	in, out := g.Degrees()
	for _, v := range x.order[1:] {
		x.belowHybrid[v] = in[v] > 1 || x.belowHybrid[g.Edges[x.parents[v][0]].From]
	}
	for _, v := range slices.Backward(x.order) {
		if out[v] == 0 && g.Label(v) != "" {
			if x.side[v] = inside; outgroup[phylonet.TaxonKey(g.Label(v))] {
				x.side[v] = outside
			}
			x.taxa[v][x.side[v]]++
		}
		if len(x.parents[v]) == 1 {
			above := &x.taxa[g.Edges[x.parents[v][0]].From]
			above[outside], above[inside] = above[outside]+x.taxa[v][outside], above[inside]+x.taxa[v][inside]
		}
	}
	return x
}

func (x *outgroupSearch) count(side int) (taxa int) {
	for _, s := range x.side {
		if s == side {
			taxa++
		}
	}
	return taxa
}

// branch returns the arc on which the root belongs.
func (x *outgroupSearch) branch() (int, error) {
	if x.count(inside) == 0 {
		return 0, errors.New("no other taxon is left")
	}
	upwards := slices.Clone(x.order[1:])
	slices.Reverse(upwards)
	free := slices.ContainsFunc(x.order, func(v int) bool { return x.side[v] == outside && !x.belowHybrid[v] })
	if free {
		if arc, found := x.firstThatParts(upwards, outside); found {
			return arc, nil
		}
		if arc, found := x.firstThatParts(x.order[1:], inside); found { // the old root is within the outgroup
			return arc, nil
		}
		if slices.ContainsFunc(x.order, func(v int) bool { return x.side[v] == inside && x.belowHybrid[v] }) {
			return 0, errors.New("these taxa are no clade, wherever the root may go, which is never below a reticulation")
		}
		return 0, errors.New("these taxa are no clade, wherever the root may go")
	}
	subject := "it lies"
	if x.count(outside) > 1 {
		subject = "they lie"
	}
	return 0, fmt.Errorf("%s below a reticulation, and a root there would turn the gene flow round", subject)
}

// firstThatParts returns the arc into the first of the nodes that has just the taxa of one side below it, and no reticulation above.
func (x *outgroupSearch) firstThatParts(nodes []int, side int) (arc int, found bool) {
	var all [2]int
	all[side] = x.taxa[x.order[0]][side]
	for _, v := range nodes {
		if !x.belowHybrid[v] && x.taxa[v] == all && x.parts(v, side) {
			return x.parents[v][0], true
		}
	}
	return 0, false
}

// parts reports whether some major tree has the taxa of one side below a node, and no others.
func (x *outgroupSearch) parts(top, side int) bool {
	may := make([][2]bool, x.Nodes) // be on each side
	may[x.order[0]][1-side], may[top][side] = true, true
	for _, v := range x.order {
		for _, arc := range x.parents[v] {
			if above := may[x.Edges[arc].From]; v != top {
				may[v] = [2]bool{may[v][outside] || above[outside], may[v][inside] || above[inside]}
			}
		}
		if x.side[v] != noSide && !may[v][x.side[v]] {
			return false
		}
	}
	return true
}
