// Package phylonet reads, tidies, compares and describes rooted phylogenetic
// networks with labelled leaves.
//
// [Parse] reads extended Newick, NEXUS and the output of the common inference
// programs. [Network.Tidy] brings a network into the usual form, [Compare] decides
// whether two are the same, and [Differences] says where they are not.
//
// Functions never change the networks that they are given. Those that return no
// error expect a network that passes [Network.Validate], as all from Parse do.
package phylonet

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"isotwig/internal/words"
)

// A Network is a directed acyclic graph with one root. Arcs may be parallel.
type Network struct {
	Name  string
	Nodes []Node
	Arcs  []Arc
}

// A Node is a leaf, a tree node or a reticulation.
type Node struct {
	ID    string // unique in the network
	Label string // of a leaf, its taxon
}

// An Arc runs from parent to child, both given as places in Nodes.
type Arc struct {
	Parent, Child int
	Branch
}

// A Branch holds the values on an arc as the decimal numbers that were written,
// so that converting a file loses no digit. One that is absent is "".
type Branch struct {
	Length, Support, Inheritance string
}

// TaxonKey returns the form in which taxon names are compared: an underscore
// equals a space, and Unicode forms are equal. Case counts.
func TaxonKey(name string) string { return norm.NFC.String(strings.ReplaceAll(name, "_", " ")) }

// A StructureError says why a graph is no rooted network.
type StructureError struct {
	Nodes []int // those at fault
	Cause string
}

func (e *StructureError) Error() string { return e.Cause }

// Validate returns a [*StructureError] if n is empty, has a directed cycle, or
// has several roots.
func (n *Network) Validate() error {
	if len(n.Nodes) == 0 {
		return &StructureError{Cause: "the network has no nodes"}
	}
	for i, a := range n.Arcs {
		if uint(a.Parent) >= uint(len(n.Nodes)) || uint(a.Child) >= uint(len(n.Nodes)) {
			return &StructureError{Cause: fmt.Sprintf("arc %d ends outside the network", i)}
		}
	}
	x := n.index()
	if len(x.order) < len(n.Nodes) {
		cycle := x.cycle()
		return &StructureError{cycle, "a directed cycle runs through " + n.ids(cycle)}
	}
	var roots []int
	for v := range n.Nodes {
		if len(x.in(v)) == 0 {
			roots = append(roots, v)
		}
	}
	if len(roots) > 1 {
		return &StructureError{roots, "a network has one root, but " + n.ids(roots) + " have no parent"}
	}
	return nil
}

func (n *Network) ids(nodes []int) string {
	names := make([]string, len(nodes))
	for i, v := range nodes {
		names[i] = n.Nodes[v].ID
	}
	return words.List(names, 8)
}

// Taxa returns the labels of the leaves, sorted, with repeats.
func (n *Network) Taxa() []string {
	inner := make([]bool, len(n.Nodes))
	for _, a := range n.Arcs {
		inner[a.Parent] = true
	}
	taxa := []string{}
	for v, node := range n.Nodes {
		if !inner[v] && node.Label != "" {
			taxa = append(taxa, node.Label)
		}
	}
	slices.Sort(taxa)
	return taxa
}

// An index lists the arcs at each node.
type index struct {
	*Network
	inStart, outStart []int32
	inArcs, outArcs   []int32
	order             []int32 // parents before children; short of nodes if there is a cycle
}

func (n *Network) index() *index {
	x := &index{Network: n}
	x.inStart, x.inArcs = n.arcsBy(func(a *Arc) int { return a.Child })
	x.outStart, x.outArcs = n.arcsBy(func(a *Arc) int { return a.Parent })
	x.order = make([]int32, 0, len(n.Nodes))
	waiting := make([]int32, len(n.Nodes))
	for v := range n.Nodes {
		if waiting[v] = int32(len(x.in(v))); waiting[v] == 0 {
			x.order = append(x.order, int32(v))
		}
	}
	for i := 0; i < len(x.order); i++ {
		for _, a := range x.out(int(x.order[i])) {
			c := x.child(a)
			if waiting[c]--; waiting[c] == 0 {
				x.order = append(x.order, int32(c))
			}
		}
	}
	return x
}

func (n *Network) arcsBy(end func(*Arc) int) (start, arcs []int32) {
	start, arcs = make([]int32, len(n.Nodes)+2), make([]int32, len(n.Arcs))
	for i := range n.Arcs {
		start[end(&n.Arcs[i])+2]++
	}
	for v := 2; v < len(start); v++ {
		start[v] += start[v-1]
	}
	for i := range n.Arcs {
		slot := &start[end(&n.Arcs[i])+1]
		arcs[*slot] = int32(i)
		*slot++
	}
	return start, arcs
}

func (x *index) in(v int) []int32   { return x.inArcs[x.inStart[v]:x.inStart[v+1]] }
func (x *index) out(v int) []int32  { return x.outArcs[x.outStart[v]:x.outStart[v+1]] }
func (x *index) child(a int32) int  { return x.Arcs[a].Child }
func (x *index) parent(a int32) int { return x.Arcs[a].Parent }
func (x *index) root() int          { return int(x.order[0]) }
func (x *index) leaf(v int) bool    { return x.outStart[v] == x.outStart[v+1] }
func (x *index) hybrid(v int) bool  { return x.inStart[v+1]-x.inStart[v] > 1 }

// upwards yields the nodes, children before parents.
func (x *index) upwards(yield func(int) bool) {
	for _, v := range slices.Backward(x.order) {
		if !yield(int(v)) {
			return
		}
	}
}

// cycle walks up from a node that the ordering left out, until it meets itself.
func (x *index) cycle() []int {
	ordered := make([]bool, len(x.Nodes))
	for _, v := range x.order {
		ordered[v] = true
	}
	var walk []int
	seen := make(map[int]int)
	for v := slices.Index(ordered, false); ; {
		if at, ok := seen[v]; ok {
			slices.Reverse(walk[at:])
			return walk[at:]
		}
		seen[v], walk = len(walk), append(walk, v)
		v = x.parent(x.in(v)[slices.IndexFunc(x.in(v), func(a int32) bool { return !ordered[x.parent(a)] })])
	}
}

// takenIDs returns a source of ids that n does not use.
func (n *Network) takenIDs() words.Unique {
	taken := make(words.Unique, len(n.Nodes))
	for _, node := range n.Nodes {
		taken[node.ID] = 1
	}
	return taken
}
