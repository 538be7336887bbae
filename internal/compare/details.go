package compare

import (
	"context"

	"isotwig/internal/measure"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// A Detail is one fact about A, about B, or about Both.
type Detail struct {
	Of      string `json:"of,omitempty"`
	Name    string `json:"name"`
	Value   string `json:"value"`
	Meaning string `json:"meaning,omitempty"`
}

// Both is what the distances are details of.
const Both = "A and B"

func yesNo(is bool) string {
	if is {
		return "yes"
	}
	return "no"
}

// notDefined is the value of a row that has no definition for what is compared.
const notDefined = "not defined"

const levelMeaning = "the most reticulation arcs to cut in one tangle of cycles to leave a tree"

// Details describes what is compared.
func (s *Subject) Details(ctx context.Context, of string) ([]Detail, error) {
	switch {
	case s.Network == nil:
		return s.graphDetails(ctx, of)
	case s.options.Mode == SemiDirected:
		return s.semiDirectedDetails(ctx, of)
	}
	p, err := s.Network.Properties(ctx)
	return []Detail{
		{of, "Nodes", words.Number(len(s.Network.Nodes)), ""},
		{of, "Arcs", words.Number(len(s.Network.Arcs)), ""},
		{of, "Taxa", words.Number(len(taxonSet(s.Network))), ""},
		{of, "Reticulations", words.Number(p.Reticulations), ""},
		{of, "Level", words.Number(p.Level), levelMeaning},
		{of, "Binary", yesNo(p.Binary), "no node has more than two children or two parents"},
		{of, "Tree-child", yesNo(p.TreeChild), "every inner node has a child that is not a reticulation"},
		{of, "Normal", yesNo(p.Normal), "tree-child, and no arc is a shortcut for a longer path"},
		{of, "Tree-based", yesNo(p.TreeBased), "a tree on the same taxa, with arcs added between its branches"},
		{of, "Orchard", yesNo(p.Orchard), "it can be reduced to one leaf by picking cherries and reticulated cherries"},
		{of, "Time-consistent", yesNo(p.TimeConsistent), "nodes can be dated so that the parents of each hybrid live at its time"},
	}, err
}

// DistanceCaveat goes with every display of the distances.
const DistanceCaveat = "A distance of 0 does not mean that the networks are the same; only the verdict does."

// Distances returns the distances between two networks, and nil for graphs.
func (r *Result) Distances() []Detail {
	switch r.Options.Mode {
	case Graphs:
		return nil
	case SemiDirected:
		return semiDirectedDistances(r.Sides[0].anyRooting(), r.Sides[1].anyRooting())
	default:
		return rootedDistances(r.Sides[0].Network, r.Sides[1].Network)
	}
}

func rootedDistances(a, b *phylonet.Network) []Detail {
	d := phylonet.Distance(a, b)
	return []Detail{
		clusterRow(d.Cluster, "the number of sets of taxa that lie below a node in one network only"),
		muRow(d.Mu, "the number of nodes left over when those with the same numbers of paths to each taxon are paired off"),
		robinsonFouldsRow(measure.MajorTreeDistance(a, b, false), "clusters"),
	}
}

func clusterRow(distance int, meaning string) Detail {
	value := "too large to compute"
	if distance >= 0 {
		value = words.Number(distance)
	}
	return Detail{Both, "Hardwired-cluster distance", value, meaning}
}

func muRow(distance int, meaning string) Detail {
	return Detail{Both, "μ distance", words.Number(distance), meaning}
}

var obstacles = map[measure.Obstacle]string{
	measure.TiedInheritance:    "two parents of a reticulation tie for that",
	measure.MissingInheritance: "a reticulation lacks inheritance values",
	measure.NoSharedTaxa:       "the networks share no taxon",
	measure.RepeatedTaxa:       "a taxon labels several leaves",
}

// robinsonFouldsRow words a distance that counts the given parts of trees.
func robinsonFouldsRow(d measure.RobinsonFoulds, parts string) Detail {
	row := Detail{Both, "Robinson-Foulds distance", words.Number(d.Distance), "the number of " + parts +
		" in one major tree only, where each reticulation keeps the parent with the largest inheritance value"}
	switch {
	case d.Obstacle != measure.NoObstacle:
		row.Value = notDefined
		row.Meaning += "; here " + obstacles[d.Obstacle]
	case d.TaxaDiffer:
		row.Meaning += "; the trees are cut down to the " + words.Count(d.SharedTaxa, "shared taxon")
	}
	return row
}
