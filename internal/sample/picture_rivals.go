package sample

import (
	"fmt"
	"slices"

	"isotwig/internal/source"
	"isotwig/phylonet"
)

// divide puts a node on an arc. The arc keeps its place, its values and its lower end.
func (b *pictureBuilder) divide(arc int) (node int) {
	n := b.network
	node = len(n.Nodes)
	id := fmt.Sprint("rival", node)
	for slices.ContainsFunc(n.Nodes, func(other phylonet.Node) bool { return other.ID == id }) {
		id += "'"
	}
	if length, ok := source.Number(n.Arcs[arc].Length); ok {
		n.Arcs[arc].Length = fmt.Sprint(length / 2)
	}
	upper := phylonet.Arc{Parent: n.Arcs[arc].Parent, Child: node, Branch: phylonet.Branch{Length: n.Arcs[arc].Length}}
	n.Arcs[arc].Parent = node
	n.Nodes, n.Arcs = append(n.Nodes, phylonet.Node{ID: id}), append(n.Arcs, upper)
	b.arcs = append(b.arcs, PictureArc{Major: true, below: b.arcs[arc].below})
	return node
}

// addRival reports whether both ends of an arrow are branches here, and it closes no cycle. Where those branches
// have other arrows, it goes before or after them, as lets it be drawn upright: with neither end before the other in time.
func (b *pictureBuilder) addRival(a arrow) bool {
	donor := a.donor.Taxa
	if b.endOfBranch(donor, false) < 0 && b.semiDirected() {
		donor = b.taxa.all.without(donor)
	}
	rival := PictureArc{Rival: true, Arrow: b.Percent(a.weight()) + "%", hybrid: a.hybrid.Taxa, sister: a.donor.Taxa}
	uprights := b.uprightArrows()
	var chosen *pictureBuilder
	for _, lowest := range [][2]bool{{false, true}, {false, false}, {true, true}, {true, false}} {
		tail, head := b.endOfBranch(donor, lowest[0]), b.endOfBranch(a.hybrid.Taxa, lowest[1])
		if tail < 0 || head < 0 {
			return false
		}
		next := &pictureBuilder{b.Support, &phylonet.Network{}, slices.Clone(b.arcs), b.rivals + 1}
		next.network.Nodes, next.network.Arcs = slices.Clone(b.network.Nodes), slices.Clone(b.network.Arcs)
		flow := phylonet.Arc{Parent: next.divide(tail)}
		flow.Child = next.divide(head)
		time := next.timeOrder(uprights)
		upright := !time.leads(flow.Parent, flow.Child) && !time.leads(flow.Child, flow.Parent)
		if next.timeOrder(nil).leads(flow.Child, flow.Parent) || chosen != nil && !upright {
			continue
		}
		next.network.Arcs = append(next.network.Arcs, flow)
		next.arcs = append(next.arcs, rival)
		if chosen = next; upright {
			break
		}
	}
	if chosen != nil {
		*b = *chosen
	}
	return chosen != nil
}

// A timeOrder lists, for each node, some that cannot be earlier.
type timeOrder [][]int

// timeOrder follows the arcs, and takes the two ends of some arrows to be at one time.
func (b *pictureBuilder) timeOrder(uprights []int) timeOrder {
	later := make(timeOrder, len(b.network.Nodes))
	for _, a := range b.network.Arcs {
		later[a.Parent] = append(later[a.Parent], a.Child)
	}
	for _, i := range uprights {
		a := b.network.Arcs[i]
		later[a.Child] = append(later[a.Child], a.Parent)
	}
	return later
}

func (later timeOrder) leads(from, to int) bool {
	seen := make([]bool, len(later))
	for stack := []int{from}; len(stack) > 0; {
		v := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !seen[v] {
			seen[v], stack = true, append(stack, later[v]...)
		}
	}
	return seen[to]
}

// uprightArrows returns the arrows that are the only way from their tails to their heads.
func (b *pictureBuilder) uprightArrows() (arrows []int) {
	later := b.timeOrder(nil)
	for i, a := range b.network.Arcs {
		goesRound := func(child int) bool { return child != a.Child && later.leads(child, a.Child) }
		if !b.arcs[i].Major && !slices.ContainsFunc(later[a.Parent], goesRound) {
			arrows = append(arrows, i)
		}
	}
	return arrows
}
