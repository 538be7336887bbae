package formats

import (
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// qpGraph and ADMIXTOOLS 2 draw an admixture graph as a digraph. Drift is a solid arc,
// admixture a dotted or dashed arc that carries a percentage, and a sampled population
// a node with a label. As plain graphs, two with their populations swapped would be the same.

// qpGraphSize is the page size that both programs write. Only it tells a graph without admixture.
const qpGraphSize = "7.5,10"

// inheritance returns the share that an arc of admixture carries, or "".
func (l dotLook) inheritance() string {
	percent, _, found := strings.Cut(l.label, "%")
	share, ok := source.Number(strings.TrimSpace(percent))
	if l.line == "" || !found || !ok || share < 0 || share > 100 {
		return ""
	}
	return strconv.FormatFloat(share/100, 'g', 12, 64)
}

func isAdmixtureGraph(g *graph.Graph, looks []dotLook, size string) bool {
	if len(looks) == 0 || g.Arcs() < len(g.Edges) {
		return false
	}
	parents, _ := g.Degrees()
	allDrift := len(looks) == len(g.Edges)
	for e, look := range looks {
		if parents[g.Edges[e].To] > 1 && look.inheritance() != "" {
			return true
		}
		allDrift = allDrift && isNumber(strings.TrimSpace(look.label))
	}
	return allDrift && size == qpGraphSize
}

// asAdmixtureGraph returns g as a network, or unchanged and with a note if it is none.
func asAdmixtureGraph(g *graph.Graph, looks []dotLook, notes *words.Notes) *graph.Graph {
	n, err := g.AsNetwork()
	if err != nil {
		notes.Addf("The digraph is drawn like an admixture graph, but was read as a plain graph, because %v.", err)
		return g
	}
	for e, look := range looks {
		n.Arcs[e].Inheritance = look.inheritance()
	}
	notes.Addf("The digraph was read as an admixture graph, with its populations as taxa; --mode graph compares the shape alone.")
	parents, children := g.Degrees()
	var inner []int
	for v := range g.Nodes {
		if children[v] > 0 {
			inner, n.Nodes[v].Label = append(inner, v), g.Label(v)
		}
	}
	// A drawing that labels every inner node is naming them, and not marking samples.
	if sampled := slices.DeleteFunc(slices.Clone(inner), func(v int) bool { return g.Label(v) == "" }); len(sampled) < len(inner) {
		hangAsLeaves(n, sampled, parents, notes)
	}
	network := graph.FromNetwork(n)
	network.AddedLeaves, network.Admixture = network.Nodes-g.Nodes, true
	return network
}

// hangAsLeaves moves the populations at inner nodes to leaves below them, where they count as taxa. As in
// the reader of qpGraph's own files, a sampled root is an outgroup, and the leaf of an ancestor says what it is.
func hangAsLeaves(n *phylonet.Network, sampled []int, parents []int32, notes *words.Notes) {
	ids := words.Unique{}
	for _, node := range n.Nodes {
		ids.Claim(node.ID)
	}
	for _, v := range sampled {
		population := n.Nodes[v].Label
		taxon := population
		if parents[v] > 0 {
			taxon += " (ancestor)"
		}
		notes.Addf("The population %s has descendants, and is kept at its node as the leaf %s.", population, source.Quote(taxon))
		n.Nodes[v].Label = ""
		n.Arcs = append(n.Arcs, phylonet.Arc{Parent: v, Child: len(n.Nodes), Branch: phylonet.Branch{Length: "0"}})
		n.Nodes = append(n.Nodes, phylonet.Node{ID: ids.Claim(taxon), Label: taxon})
	}
}
