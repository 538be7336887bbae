package sample

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// A Picture is the reference with its supports, and with arcs added for the rival origins.
type Picture struct {
	Graph   *graph.Graph
	Arcs    []PictureArc
	Caption string // drafted
	Size    string // of the sample, in words
}

// A PictureArc says what an arc of a Picture stands for.
type PictureArc struct {
	Major bool // it may be drawn as a branch
	Rival bool
	// Branch is the support of the branch that ends with this arc, and Arrow that of the arc as gene flow. Either may be "".
	Branch, Arrow string

	below, hybrid, sister TaxonSet
}

// Picture draws the arrows that the reference lacks if more than a share of the members have them. There must be a reference.
func (t *Support) Picture(rivals float64) *Picture {
	const mostRivals = 30
	b := t.newPictureBuilder()
	var undrawn []string
	for _, a := range t.arrowsAbove(rivals) {
		if a.donor.InReference[Minor] || a.donor.InReference[Undecided] {
			continue
		}
		if b.rivals == mostRivals || !b.addRival(a) {
			undrawn = append(undrawn, t.flow(a)+" ("+t.Percent(a.weight())+"%)")
		}
	}
	b.labelBranches()
	g := graph.FromNetwork(b.network)
	g.Marks = t.tree.Marks
	return &Picture{Graph: g, Arcs: b.arcs, Size: t.Size(), Caption: t.caption(rivals, b.rivals > 0, undrawn)}
}

func (t *Support) caption(rivals float64, dotted bool, undrawn []string) string {
	const mostNamed = 3
	sentences := []string{"Numbers give the percentage of " + t.Size() + " that have each branch of the major tree, and each gene flow."}
	if len(t.Hybrids) == 0 {
		sentences = []string{"Numbers give the percentage of " + t.Size() + " that have each branch."}
	}
	if dotted {
		sentences = append(sentences, fmt.Sprintf("Dotted arrows are not in this network, but in more than %.3g%% of those.", 100*rivals))
	}
	if len(undrawn) > mostNamed {
		undrawn = append(undrawn[:mostNamed-1], words.Count(len(undrawn)-mostNamed+1, "other"))
	}
	if undrawn != nil {
		sentences = append(sentences, "Gene flow that has no place in this drawing: "+series(undrawn)+".")
	}
	if t.semiDirected() {
		sentences = append(sentences, "The root serves only to draw the network.")
	}
	return strings.Join(sentences, " ")
}

// Shows returns the arcs that stand for a row of the table.
func (t *Support) Shows(p *Picture, r Row) (arcs []int) {
	for i, a := range p.Arcs {
		var shows bool
		switch r.Kind {
		case BranchRow:
			shows = a.below != "" && t.branchKey(a.below) == t.branchKey(r.Taxa)
		case HybridRow:
			shows = a.hybrid == r.Taxa || a.below == r.Taxa
		default:
			shows = a.hybrid == r.Hybrid && a.sister == r.Taxa && (!a.Rival || r.Kind == DonorRow)
		}
		if shows {
			arcs = append(arcs, i)
		}
	}
	return arcs
}

type pictureBuilder struct {
	*Support
	network *phylonet.Network
	arcs    []PictureArc
	rivals  int
}

func (t *Support) newPictureBuilder() *pictureBuilder {
	n, _ := t.tree.AsNetwork() // it was made from one
	b := &pictureBuilder{Support: t, network: &phylonet.Network{Nodes: slices.Clone(n.Nodes), Arcs: slices.Clone(n.Arcs)}}
	certain := t.tree.certain()
	for i, e := range t.tree.Edges {
		a := PictureArc{Major: t.tree.role[i] != Minor}
		if t.tree.role[i] == Major && certain[e.To] {
			a.below = TaxonSet(t.tree.below[e.To])
		}
		b.arcs = append(b.arcs, a)
	}
	for _, r := range t.reference.reticulations {
		for _, p := range r.parents {
			s, a := t.sisters[[2]TaxonSet{r.clade, p.sister}], &b.arcs[p.arc]
			weight := s.either.Weight
			if p.role != Undecided {
				weight = t.union(s.As[p.role], s.As[Undecided])
			}
			a.hybrid, a.sister, a.Arrow = r.clade, p.sister, t.Percent(weight)+"%"
		}
	}
	return b
}

// endOfBranch returns the highest or the lowest of the arcs that have some taxa below them, or -1.
func (b *pictureBuilder) endOfBranch(below TaxonSet, lowest bool) int {
	var arcs []int
	for i, a := range b.arcs {
		if a.below == below {
			arcs = append(arcs, i)
		}
	}
	for _, i := range arcs {
		goesOn := func(other int) bool {
			if lowest {
				return b.network.Arcs[other].Parent == b.network.Arcs[i].Child
			}
			return b.network.Arcs[other].Child == b.network.Arcs[i].Parent
		}
		if !slices.ContainsFunc(arcs, goesOn) {
			return i
		}
	}
	return -1
}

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
// have other arrows, it goes before or after them, as lets it be drawn upright: with no other way from its tail to its head.
func (b *pictureBuilder) addRival(a arrow) bool {
	donor := a.donor.Taxa
	if b.endOfBranch(donor, false) < 0 && b.semiDirected() {
		donor = b.taxa.all.without(donor)
	}
	rival := PictureArc{Rival: true, Arrow: b.Percent(a.weight()) + "%", hybrid: a.hybrid.Taxa, sister: a.donor.Taxa}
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
		upright := !next.leads(flow.Parent, flow.Child)
		if next.leads(flow.Child, flow.Parent) || chosen != nil && !upright {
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

// leads reports whether there is a path from one node to another.
func (b *pictureBuilder) leads(from, to int) bool {
	children, seen := make([][]int, len(b.network.Nodes)), make([]bool, len(b.network.Nodes))
	for _, a := range b.network.Arcs {
		children[a.Parent] = append(children[a.Parent], a.Child)
	}
	for stack := []int{from}; len(stack) > 0; {
		v := stack[len(stack)-1]
		if stack = stack[:len(stack)-1]; !seen[v] {
			seen[v], stack = true, append(stack, children[v]...)
		}
	}
	return seen[to]
}

func (b *pictureBuilder) labelBranches() {
	for _, branch := range b.Branches {
		if !branch.InReference {
			break
		}
		if arc := b.endOfBranch(branch.Taxa, true); arc >= 0 {
			b.arcs[arc].Branch = b.Percent(branch.Weight)
		}
	}
}
