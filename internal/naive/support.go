package naive

import (
	"slices"
	"strings"
)

// A Weighted network has an inheritance value on each arc into a reticulation, and these do not tie.
type Weighted struct {
	Network
	Shares []float64
}

// A Reticulation is a hybrid clade with its sisters, each as its sorted taxa with spaces between them.
type Reticulation struct{ Clade, Major, Minor string }

// major reports whether no other arc into the same node has a greater value.
func (w Weighted) major(arc int) bool {
	for other, ends := range w.Arcs {
		if ends[1] == w.Arcs[arc][1] && w.Shares[other] > w.Shares[arc] {
			return false
		}
	}
	return true
}

// keeping returns the major arcs and all those into one node. It also says which of the arcs it has kept.
func (w Weighted) keeping(hybrid int) (n Network, kept []int) {
	n.Labels = w.Labels
	for arc, ends := range w.Arcs {
		if ends[1] == hybrid || w.major(arc) {
			n.Arcs, kept = append(n.Arcs, ends), append(kept, arc)
		}
	}
	return n, kept
}

// taxaBelow lists the labels that paths from some nodes lead to. Only leaves may have labels.
func (n Network) taxaBelow(nodes ...int) (taxa []string) {
	for _, v := range nodes {
		if n.Labels[v] != "" {
			taxa = append(taxa, n.Labels[v])
		}
		taxa = append(taxa, n.taxaBelow(n.Children(v)...)...)
	}
	slices.Sort(taxa)
	return slices.Compact(taxa)
}

func (n Network) taxa() []string {
	return slices.Sorted(slices.Values(slices.DeleteFunc(slices.Clone(n.Labels), func(label string) bool { return label == "" })))
}

// Branches returns the clusters of the major tree that some tree lacks. For a split it gives the side without the first taxon.
func (w Weighted) Branches(splits bool) map[string]bool {
	tree, _ := w.keeping(-1)
	branches, all := make(map[string]bool), w.taxa()
	for v := range w.Labels {
		below := tree.taxaBelow(v)
		others := slices.DeleteFunc(slices.Clone(all), func(taxon string) bool { return slices.Contains(below, taxon) })
		if splits && slices.Contains(below, all[0]) {
			below, others = others, below
		}
		if len(below) > 1 && (len(others) > 1 || len(others) == 1 && !splits) {
			branches[strings.Join(below, " ")] = true
		}
	}
	return branches
}

// Reticulations describes those that have taxa below them. Each must have two parents.
func (w Weighted) Reticulations(semiDirected bool) (all []Reticulation) {
	for hybrid := range w.Labels {
		n, kept := w.keeping(hybrid)
		if len(n.Parents(hybrid)) < 2 || n.taxaBelow(hybrid) == nil {
			continue
		}
		r := Reticulation{Clade: strings.Join(n.taxaBelow(hybrid), " ")}
		for arc, ends := range n.Arcs {
			if ends[1] != hybrid {
				continue
			}
			sister := n.otherChildren(arc)
			if semiDirected {
				sister = n.offCycle(arc)
			}
			if w.major(kept[arc]) {
				r.Major = strings.Join(sister, " ")
			} else {
				r.Minor = strings.Join(sister, " ")
			}
		}
		all = append(all, r)
	}
	return all
}

// otherChildren returns the taxa below the other arcs from an arc's parent, or if there are none, from the parent above.
func (n Network) otherChildren(arc int) []string {
	var children []int
	for other, ends := range n.Arcs {
		if other != arc && ends[0] == n.Arcs[arc][0] {
			children = append(children, ends[1])
		}
	}
	if taxa := n.taxaBelow(children...); taxa != nil {
		return taxa
	}
	return n.otherChildren(slices.IndexFunc(n.Arcs, func(ends [2]int) bool { return ends[1] == n.Arcs[arc][0] }))
}

// reached lists the nodes that are joined to one by the arcs that are allowed, in either direction.
func (n Network) reached(from int, allowed func(arc int) bool) []int {
	nodes := []int{from}
	for i := 0; i < len(nodes); i++ {
		for arc, ends := range n.Arcs {
			if other := ends[0] + ends[1] - nodes[i]; slices.Contains(ends[:], nodes[i]) && allowed(arc) && !slices.Contains(nodes, other) {
				nodes = append(nodes, other)
			}
		}
	}
	return nodes
}

// offCycle goes round the one cycle from an arc's parent, and returns the first taxa that branch off it.
func (n Network) offCycle(arc int) []string {
	onCycle := func(a int) bool {
		return slices.Contains(n.reached(n.Arcs[a][0], func(other int) bool { return other != a }), n.Arcs[a][1])
	}
	hybrid := n.Arcs[arc][1]
	for v := n.Arcs[arc][0]; v != hybrid; {
		var taxa []string
		for _, node := range n.reached(v, func(a int) bool { return !onCycle(a) }) {
			if n.Labels[node] != "" {
				taxa = append(taxa, n.Labels[node])
			}
		}
		if slices.Sort(taxa); taxa != nil {
			return taxa
		}
		for next, ends := range n.Arcs {
			if next != arc && slices.Contains(ends[:], v) && onCycle(next) {
				arc, v = next, ends[0]+ends[1]-v
				break
			}
		}
	}
	return nil
}
