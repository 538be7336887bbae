package phylonet

import (
	"fmt"
	"slices"
)

// A Diff shows where two networks differ. Index 0 is for the first network, which
// its texts call A, and index 1 for the second, B.
type Diff struct {
	// Partner pairs the nodes of A with those of B as far as the networks agree,
	// and is -1 elsewhere. It is a good pairing, not always the best.
	Partner []int
	// OddArcs lists the arcs that have no counterpart under that pairing.
	OddArcs [2][]int
	// Statements has at least one entry, and each is true whatever the pairing.
	Statements []Statement
}

// A Statement is one difference in words, with the nodes that it is about.
type Statement struct {
	Text  string
	Nodes [2][]int
}

// Differences describes two networks that [Compare] has found to differ under
// the same options.
func Differences(a, b *Network, options Options) Diff {
	sides := [2]*index{a.index(), b.index()}
	own := newReport(sides, options, "")
	best := own
	// Inference programs root their networks arbitrarily. Seen from a common root,
	// the differences that matter are not buried among those that the roots cause.
	if ra, rb, taxon := CommonRooting(a, b); taxon != "" && (options.SemiDirected || own.rootsDiffer()) {
		common := newReport([2]*index{ra.index(), rb.index()}, options, taxon)
		if options.SemiDirected || common.oddness()+6 < own.oddness() {
			best = common
		}
	}
	rootIsFixed := !options.SemiDirected || best != own
	statements := slices.Concat(own.taxa(), own.counts(), best.hybrids(rootIsFixed, false), own.innerLabels(!options.SemiDirected))
	if rootIsFixed {
		if statements = append(statements, best.oddClusters(false)...); len(statements) == 0 {
			statements = slices.Concat(best.hybrids(true, true), best.oddClusters(true))
		}
		if len(statements) == 0 {
			statements = best.clusterCounts()
		}
	}
	if !options.SemiDirected && best != own {
		statements = append(statements, own.roots())
	}
	d := best.transfer(sides, options.SemiDirected)
	if len(statements) == 0 {
		statements = []Statement{best.lastResort()}
	}
	const most = 60
	if len(statements) > most {
		statements = append(statements[:most], Statement{Text: fmt.Sprintf("There are %d more differences of these kinds.", len(statements)-most)})
	}
	for _, s := range statements {
		for side, x := range sides { // a common root is no node of the networks as given
			s.Nodes[side] = slices.DeleteFunc(s.Nodes[side], func(v int) bool { return v >= len(x.Nodes) })
		}
		d.Statements = append(d.Statements, s)
	}
	return d
}

// transfer carries the pairing and the odd arcs over to the networks as given.
// Rerooting keeps the places of nodes and arcs, except at the two roots.
func (r *report) transfer(given [2]*index, semiDirected bool) Diff {
	d := Diff{Partner: slices.Clone(r.partner[0][:len(given[0].Nodes)])}
	rerooted := r.outgroup != ""
	for v, w := range d.Partner {
		if w < 0 || !rerooted {
			continue
		}
		atRoot := v == given[0].root() || w == given[1].root()
		if v == r.sides[0].root() || w == r.sides[1].root() || atRoot && !semiDirected {
			d.Partner[v] = -1
		}
	}
	for side, x := range given {
		for i, a := range x.Arcs {
			odd := !r.agree[side][i]
			if rootArcs := x.out(x.root()); rerooted && a.Parent == x.root() && len(rootArcs) == 2 {
				odd = !r.agree[side][rootArcs[0]] || !r.agree[side][rootArcs[1]]
			}
			if odd || rerooted && !semiDirected && a.Parent == x.root() {
				d.OddArcs[side] = append(d.OddArcs[side], i)
			}
		}
	}
	return d
}
