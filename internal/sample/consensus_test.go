package sample

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/phylonet"
)

func same(t *testing.T, mode compare.Mode, a, b *graph.Graph) bool {
	o := compare.Options{Mode: mode}
	result, err := compare.Run(t.Context(), o, compare.Prepare(o, a, b), false)
	if err != nil {
		t.Fatal(err)
	}
	return result.Isomorphic
}

func TestConsensusCarriesSupportsAndMeans(t *testing.T) {
	members := fromDahlia + strings.ReplaceAll(strings.ReplaceAll(fromDahlia, "0.8", "0.7"), "0.2", "0.3") + fromDahlia + exchanged
	g, notes := counted(t, compare.Rooted, "", members).Consensus(0.5)
	n, _ := g.AsNetwork()
	want := "((((Erica,(Dahlia,#H1::0.75:0.233333))::0.75,((Crepis)#H1:::0.766667,Bellis)::0.75)::1,Aster);"
	again, _ := read(t, "", want[1:]).Graphs[0].AsNetwork()
	values := func(n *phylonet.Network) (all []string) {
		for _, a := range n.Arcs {
			all = append(all, a.Support+":"+a.Inheritance)
		}
		return slices.Sorted(slices.Values(all))
	}
	if !same(t, compare.Rooted, g, graph.FromNetwork(again)) || !slices.Equal(values(n), values(again)) || notes != nil {
		t.Errorf("%s, %v", n.Newick(), notes)
	}
}

func TestConsensusNamesWhatItCannotPlace(t *testing.T) {
	const (
		early = "(((a,b))#H1:::0.7,((c,#H1:::0.3),d));"
		late  = "(((a,#H2:::0.3),b),((c,d))#H2:::0.7);"
	)
	for _, c := range []struct {
		members   string
		threshold float64
		flows     int
		note      string
	}{
		{fromDahlia + fromErica, 0.5, 0, "Crepis is a hybrid in 2 of 2, but has no arrow"},
		{fromDahlia + fromErica, 0.4, 2, ""},
		{early + early + late, 0.3, 1, "from a into the clade of c and d is in 1 of 3, but could not be placed: with better"},
		{early + "((a,c),(b,d));", 0.4, 0, "the hybrid clade is no branch"},
		{"((a,(b)#H1:::0.6),((c,d),#H1:::0.4));((a,c),(b,d));", 0.4, 0, "the donor is no branch"},
	} {
		g, notes := counted(t, compare.Rooted, "", c.members).Consensus(c.threshold)
		text := strings.Join(notes, "\n")
		if len(g.Edges)-g.Nodes+1 != c.flows || !strings.Contains(text, c.note) || c.note == "" && text != "" {
			t.Errorf("%s: %d arcs, %d nodes, %q", c.members, len(g.Edges), g.Nodes, notes)
		}
	}
}

// isTreeWithArrows reports whether each arrow of a network begins and ends on a point of a branch that leads to taxa.
func isTreeWithArrows(n *phylonet.Network) bool {
	g := graph.FromNetwork(n)
	major, children := g.MajorArcs(), make([]int, g.Nodes)
	for i, e := range g.Edges {
		if major[i] {
			children[e.From]++
		}
	}
	in, _ := g.Degrees()
	for i, e := range g.Edges {
		if !major[i] && (children[e.From] != 1 || children[e.To] != 1 || in[e.From] == 0) {
			return false
		}
	}
	return true
}

func TestConsensusOfCopiesIsThatNetwork(t *testing.T) {
	rng := rand.New(rand.NewPCG(4, 0))
	for tried := 0; tried < 400; {
		n := randomNetwork(rng, 3+rng.IntN(6), rng.IntN(4))
		if !isTreeWithArrows(n) {
			continue
		}
		tried++
		for _, mode := range bothModes {
			copies := []*phylonet.Network{rewritten(t, rng, n, mode == compare.SemiDirected), n}
			support := supportOf(t, mode, nil, fileOf(copies))
			if len(support.arrowsAbove(0.5)) < len(n.Arcs)-len(n.Nodes)+1 || slices.ContainsFunc(support.Hybrids, hasTwinArcs) {
				continue // two arrows between the same branches count as one
			}
			if g, notes := support.Consensus(0.5); !same(t, mode, g, graph.FromNetwork(n)) {
				made, _ := g.AsNetwork()
				t.Fatalf("%s: %s gave %s, %v", mode, n.Newick(), made.Newick(), notes)
			}
		}
	}
}

func hasTwinArcs(h *Hybrid) bool {
	return slices.ContainsFunc(h.Sisters, func(s *Sister) bool { return s.As[Major].Weight > 0 && s.As[Minor].Weight > 0 })
}

func TestConsensusHasJustTheMajorityBranches(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 0))
	for range 200 {
		members := randomSample(rng)[:3]
		members = append(members, members[0])
		members = append(members, members[1])
		for _, mode := range bothModes {
			support := supportOf(t, mode, nil, fileOf(members))
			g, _ := support.Consensus(0.3)
			n, _ := g.AsNetwork()
			if err := n.Validate(); err != nil {
				t.Fatal(err)
			}
			all := counts(support)
			for _, b := range supportOf(t, mode, g, fileOf(members)).Branches {
				if b.InReference != (all["branch "+strings.Join(support.Taxa(support.branchKey(b.Taxa)), " ")] > 2.5) {
					t.Fatalf("%s: %v in %s", mode, support.Taxa(b.Taxa), n.Newick())
				}
			}
		}
	}
}
