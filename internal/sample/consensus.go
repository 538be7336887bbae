package sample

// The consensus is built as a rooted tree of clusters. In the semi-directed mode its root is on the
// branch of a taxon that is in no hybrid clade, so that each split is the cluster without that taxon.

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// majority is the share that a branch of the consensus must exceed. Any two such branches fit into one tree.
const majority = 0.5

type consensus struct {
	*Support
	rootTaxon int        // -1 in the rooted mode
	clusters  []TaxonSet // the largest first; the first has all taxa
	parents   []int
}

// Consensus returns the majority-rule tree of the major trees, with the arrows on it that more than a share of the
// members have. Its arcs carry their supports as shares. The notes name the arrows that could not be placed.
func (t *Support) Consensus(threshold float64) (_ *graph.Graph, notes []string) {
	var unplaced words.Notes
	leaveOut := func(a arrow, reason string) {
		unplaced.Addf("Gene flow %s is in %s, but could not be placed: %s.", t.flow(a), t.AmountOfAll(a.weight()), reason)
	}
	var fitting []arrow
	outsideHybrids := t.taxa.all
	for _, a := range t.arrowsAbove(threshold) {
		switch rest := outsideHybrids.without(a.hybrid.Taxa); {
		case !t.isMajorityBranch(a.hybrid.Taxa):
			leaveOut(a, "the hybrid clade is no branch of the consensus tree")
		case !t.isMajorityBranch(a.donor.Taxa):
			leaveOut(a, "the donor is no branch of the consensus tree")
		case t.semiDirected() && rest.Size() == 0:
			leaveOut(a, "beside better supported gene flow it leaves no place for a root")
		default:
			fitting, outsideHybrids = append(fitting, a), rest
		}
	}
	c := t.newConsensus(outsideHybrids)
	var placed []arrow
	for _, a := range fitting {
		if c.network(append(placed, a), true).Validate() != nil && c.network(append(placed, a), false).Validate() != nil {
			leaveOut(a, "with better supported gene flow it would close a cycle in time")
		} else {
			placed = append(placed, a)
		}
	}
	n := c.network(placed, true)
	if n.Validate() != nil {
		n = c.network(placed, false)
	}
	for _, h := range t.Hybrids {
		hasArrow := slices.ContainsFunc(h.Sisters, func(s *Sister) bool { return t.exceeds(s.As[Minor].Weight, threshold) })
		if t.exceeds(h.Weight, threshold) && !hasArrow {
			unplaced.Addf("%s is a hybrid in %s, but has no arrow: no one lineage is known to be its donor in more than %.3g%%.",
				asSubject(t.name(h.Taxa)), t.AmountOfAll(h.Weight), 100*threshold)
		}
	}
	g, notes := c.rooted(graph.FromNetwork(n.Tidy(false).Network))
	return g, append(unplaced.All(), notes...)
}

func (t *Support) isMajorityBranch(taxa TaxonSet) bool {
	b := t.branches[t.branchKey(taxa)]
	return !t.isInnerBranch(taxa.Size()) || b != nil && t.exceeds(b.Weight, majority)
}

// newConsensus builds the tree. Of the taxa that may hold a semi-directed root, it takes the nearest to the first network's.
func (t *Support) newConsensus(allowed TaxonSet) *consensus {
	c := &consensus{Support: t, rootTaxon: -1}
	for _, v := range t.tree.order {
		if taxon := t.tree.taxon[v]; t.semiDirected() && c.rootTaxon < 0 && taxon >= 0 && allowed.has(taxon) {
			c.rootTaxon = taxon
		}
	}
	clusters := map[TaxonSet]bool{t.taxa.all: true}
	for taxon := range t.taxa.names {
		clusters[t.taxa.only(taxon)] = true
	}
	if c.rootTaxon >= 0 && len(t.taxa.names) > 1 {
		clusters[t.taxa.all.without(t.taxa.only(c.rootTaxon))] = true
	}
	for _, b := range t.Branches {
		if t.exceeds(b.Weight, majority) {
			clusters[c.cluster(b.Taxa)] = true
		}
	}
	c.clusters = slices.SortedFunc(maps.Keys(clusters), func(a, b TaxonSet) int { return cmp.Or(b.Size()-a.Size(), cmp.Compare(a, b)) })
	lowest := make([]int, len(t.taxa.names)) // cluster that holds each taxon, so far
	for i, cluster := range c.clusters {
		taxa := cluster.members()
		c.parents = append(c.parents, lowest[taxa[0]])
		for _, taxon := range taxa {
			lowest[taxon] = i
		}
	}
	return c
}

// cluster returns the taxa below the branch that has a set on one side.
func (c *consensus) cluster(side TaxonSet) TaxonSet {
	if c.rootTaxon >= 0 && side.has(c.rootTaxon) {
		return c.taxa.all.without(side)
	}
	return side
}

// An arrowEnd is a node on a branch of the consensus.
type arrowEnd struct {
	arrow  int
	isHead bool
	rank   float64 // from the top of the branch down
}

// endsOnBranches lists the ends from the top of each branch down. If ranked, they come as the members have them
// on average. Otherwise, and in a tie, tails come before heads, which closes the fewest cycles.
func (c *consensus) endsOnBranches(arrows []arrow, ranked bool) map[TaxonSet][]arrowEnd {
	ends := make(map[TaxonSet][]arrowEnd)
	add := func(side TaxonSet, end arrowEnd) {
		cluster := c.cluster(side)
		if !ranked {
			end.rank = 0
		} else if c.semiDirected() && cluster.has(0) { // ranks begin at the first taxon
			end.rank = -end.rank
		}
		ends[cluster] = append(ends[cluster], end)
	}
	for i, a := range arrows {
		add(a.donor.Taxa, arrowEnd{i, false, a.donor.tailRank / a.weight()})
	}
	for i, a := range arrows {
		add(a.hybrid.Taxa, arrowEnd{i, true, a.donor.headRank / a.weight()})
	}
	for _, list := range ends {
		slices.SortStableFunc(list, func(a, b arrowEnd) int { return cmp.Compare(rounded(a.rank), rounded(b.rank)) })
	}
	return ends
}

func shortDecimal(x float64) string { return strconv.FormatFloat(math.Round(1e6*x)/1e6, 'f', -1, 64) }

// network puts arrows on the tree. The result may have a cycle.
func (c *consensus) network(arrows []arrow, ranked bool) *phylonet.Network {
	n := &phylonet.Network{}
	below := func(parent int, branch phylonet.Branch) int {
		n.Nodes = append(n.Nodes, phylonet.Node{ID: fmt.Sprint("n", len(n.Nodes))})
		if parent >= 0 {
			n.Arcs = append(n.Arcs, phylonet.Arc{Parent: parent, Child: len(n.Nodes) - 1, Branch: branch})
		}
		return len(n.Nodes) - 1
	}
	ends, nodes, flows := c.endsOnBranches(arrows, ranked), make([]int, len(c.clusters)), make([]phylonet.Arc, len(arrows))
	for i, cluster := range c.clusters {
		top := nodes[c.parents[i]]
		if i == 0 {
			top = below(-1, phylonet.Branch{})
		}
		for _, end := range ends[cluster] {
			a, flow := arrows[end.arrow], &flows[end.arrow]
			if !end.isHead {
				top = below(top, phylonet.Branch{})
				flow.Parent = top
				continue
			}
			mean := math.Round(1e6*a.donor.inheritanceAs[Minor].mean()) / 1e6
			top = below(top, phylonet.Branch{Inheritance: shortDecimal(1 - mean)})
			flow.Child, flow.Branch = top, phylonet.Branch{Support: shortDecimal(c.Share(a.weight())), Inheritance: shortDecimal(mean)}
			n.Nodes[top].ID = fmt.Sprint("#H", end.arrow+1)
		}
		var branch phylonet.Branch
		if b := c.branches[c.branchKey(cluster)]; b != nil {
			branch.Support = shortDecimal(c.Share(b.Weight))
		}
		if nodes[i] = below(top, branch); cluster.Size() == 1 {
			n.Nodes[nodes[i]].Label = c.Taxa(cluster)[0]
		}
	}
	n.Arcs = append(n.Arcs, flows...)
	return n
}

// rooted moves the root of a semi-directed consensus to the outgroup, if there is one.
func (c *consensus) rooted(g *graph.Graph) (_ *graph.Graph, notes []string) {
	if !c.semiDirected() || len(c.Options.Outgroup) == 0 {
		return g, nil
	}
	rooted, err := compare.Rerooted(g, c.Options.Outgroup)
	if err != nil {
		return g, []string{"The consensus keeps another root, as " + err.Error() + "."}
	}
	return rooted, nil
}
