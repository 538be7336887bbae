package sample

import (
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/naive"
	"isotwig/phylonet"
)

func naiveCounts(reference *phylonet.Network, members []*phylonet.Network, semiDirected bool) map[string]float64 {
	all, own := make(map[string]float64), asNaive(reference).Reticulations(semiDirected)
	for _, n := range members {
		has := make(map[string]bool)
		for branch := range asNaive(n).Branches(semiDirected) {
			has["branch "+branch] = true
		}
		for _, r := range asNaive(n).Reticulations(semiDirected) {
			has["hybrid "+r.Clade], has["major "+r.Major+" > "+r.Clade], has["minor "+r.Minor+" > "+r.Clade] = true, true, true
			if slices.Contains(own, r) || slices.Contains(own, naive.Reticulation{Clade: r.Clade, Major: r.Minor, Minor: r.Major}) {
				has["same sisters "+r.Clade] = true
			}
		}
		for key := range has {
			if !strings.Contains(key, "  >") { // a hybrid clade of all taxa has no sister
				all[key]++
			}
		}
	}
	return all
}

func randomSample(rng *rand.Rand) (members []*phylonet.Network) {
	taxa := 3 + rng.IntN(8)
	for range 8 {
		members = append(members, randomNetwork(rng, taxa, rng.IntN(5)))
	}
	return members
}

func TestCountsAgreeWithTheDefinitions(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for range 150 {
		members := randomSample(rng)
		for _, mode := range bothModes {
			got := counts(supportOf(t, mode, graph.FromNetwork(members[0]), fileOf(members)))
			if want := naiveCounts(members[0], members, mode == compare.SemiDirected); !maps.Equal(got, want) {
				t.Fatalf("%s:\n%s\ngot  %v\nwant %v", mode, phylonet.NexusText(members), got, want)
			}
		}
	}
}

// rewritten returns the same network with its children in another order, and perhaps another root.
func rewritten(t *testing.T, rng *rand.Rand, n *phylonet.Network, reroot bool) *phylonet.Network {
	for range 5 {
		if rooted, err := n.Reroot(rng.IntN(len(n.Arcs))); reroot && err == nil {
			n = rooted
		}
	}
	shuffled := &phylonet.Network{Nodes: n.Nodes, Arcs: slices.Clone(n.Arcs)}
	rng.Shuffle(len(n.Arcs), func(i, j int) { shuffled.Arcs[i], shuffled.Arcs[j] = shuffled.Arcs[j], shuffled.Arcs[i] })
	again, _ := read(t, "", shuffled.Newick()).Graphs[0].AsNetwork()
	return again
}

// blur makes the values of some reticulations tie, and removes those of others.
func blur(rng *rand.Rand, n *phylonet.Network) {
	kinds := rng.Perm(len(n.Nodes))
	for i, a := range n.Arcs {
		if kind := kinds[a.Child] % 3; a.Inheritance != "" && kind < 2 {
			n.Arcs[i].Inheritance = [2]string{"", "0.5"}[kind]
		}
	}
}

func TestNoCountDependsOnHowAMemberIsWritten(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for round := range 300 {
		members := randomSample(rng)
		for _, n := range members {
			if round%2 == 1 {
				blur(rng, n)
			}
		}
		for _, mode := range bothModes {
			var others []*phylonet.Network
			for _, n := range members {
				others = append(others, rewritten(t, rng, n, mode == compare.SemiDirected))
			}
			want := counts(supportOf(t, mode, graph.FromNetwork(members[0]), fileOf(members)))
			if got := counts(supportOf(t, mode, graph.FromNetwork(others[0]), fileOf(others))); !maps.Equal(got, want) {
				t.Fatalf("%s:\n%s%s\ngot  %v\nwant %v", mode, phylonet.NexusText(members), phylonet.NexusText(others), got, want)
			}
		}
	}
}

const (
	fromDahlia = "(Aster,((Bellis,(Crepis)#H1:::0.8),((Dahlia,#H1:::0.2),Erica)));"
	fromErica  = "(Aster,((Bellis,(Crepis)#H1:::0.7),(Dahlia,(Erica,#H1:::0.3))));"
	reversed   = "(Aster,((Bellis,(Crepis,#H1:::0.1)),((Dahlia)#H1:::0.9,Erica)));"
	exchanged  = "(Aster,((Bellis,(Crepis)#H1:::0.4),((Dahlia,#H1:::0.6),Erica)));"
	undecided  = "(Aster,((Bellis,(Crepis)#H1),((Dahlia,#H1),Erica)));"
)

func TestUndecidedParentsCountAsSuchAndKeepOnlyCertainBranches(t *testing.T) {
	support := counted(t, compare.Rooted, fromDahlia, undecided+"(Aster,((Bellis,(Crepis)#H1:::0.5),((Dahlia,#H1:::0.5),Erica)));")
	want := map[string]float64{
		"branch Bellis Crepis Dahlia Erica": 2, "hybrid Crepis": 2, "same sisters Crepis": 2,
		"undecided Bellis > Crepis": 2, "undecided Dahlia > Crepis": 2,
	}
	if got := counts(support); !maps.Equal(got, want) || !strings.Contains(support.Notes[0], "2 members (the first is sample@1)") {
		t.Errorf("%v\n%v", got, support.Notes)
	}
	var labels []string
	for _, a := range support.Picture(0).Arcs {
		labels = append(labels, a.Branch)
	}
	hasDonor := slices.ContainsFunc(support.Rows(), func(r Row) bool { return r.Kind == DonorRow })
	if strings.Join(labels, "") != "100??" || hasDonor {
		t.Errorf("what is unknown shows as 0: %q, %+v", labels, support.Rows())
	}
}

func TestSentences(t *testing.T) {
	members := strings.Repeat(fromDahlia, 4) + strings.Repeat(fromErica, 2) + strings.Repeat(reversed, 2) + exchanged + undecided
	want := []string{
		"Crepis is a hybrid in 8 of 10. Its donor is as here in 4; Erica in 2; and Bellis in 1. " +
			"In 1, the donor shown here is the major parent. In 1, the inheritance values do not say which parent is the donor.",
		"Dahlia is not a hybrid in the reference, but is in 2 of 10. Its donor is Crepis in 2.",
		"The direction of the gene flow from Dahlia into Crepis is uncertain: it runs that way in 4, and the other way in 2 " +
			"(from Crepis into Dahlia).",
		"The major tree is unknown in 1 of 10, as inheritance values are missing or tied. " +
			"Those count only for the branches that are certain in them.",
	}
	if got := counted(t, compare.SemiDirected, fromDahlia, members).Sentences(0.1); !slices.Equal(got, want) {
		t.Errorf("%q", got)
	}
	got := counted(t, compare.Rooted, fromDahlia, fromDahlia+exchanged).Sentences(0.1)
	weakest := "Of the 3 inner branches of the major tree, 2 are in less than 95%. The weakest, to the clade of"
	if !strings.HasPrefix(got[1], weakest) {
		t.Errorf("%q", got)
	}
}

func TestSpread(t *testing.T) {
	for _, c := range []struct {
		weights []float64
		want    Spread
	}{
		{[]float64{1, 1, 1, 1}, Spread{0.25, 0.1075, 0.3925}}, // as R's quantile gives them
		{[]float64{3, 1, 0, 1}, Spread{0.1, 0.1, 0.38}},
		{[]float64{0.02, 0.38, 0.5, 0.1}, Spread{0.3, 0.2, 0.4}},
	} {
		var v Values
		for i, weight := range c.weights {
			v.add(i, float64(i+1)/10, weight)
		}
		if got := *v.Spread(); got != c.want {
			t.Errorf("%v: %+v", c.weights, got)
		}
	}
}

func TestOnlyNoneIsZeroPercentAndOnlyAllIsAHundred(t *testing.T) {
	s := &Sample{Total: 1000}
	for count, want := range map[float64]string{0: "0", 1: "<1", 5: "1", 624: "62", 999: "99", 1000: "100"} {
		if got := s.Percent(count); got != want {
			t.Errorf("%v: %s", count, got)
		}
	}
}

func TestPictureCarriesSupportsAndRivals(t *testing.T) {
	support := counted(t, compare.Rooted, fromDahlia, strings.Repeat(fromDahlia, 6)+strings.Repeat(fromErica, 3)+reversed)
	for rivals, want := range map[float64][]string{0.3: nil, 0.1: {"30%"}, 0: {"30%", "10%"}} {
		p := support.Picture(rivals)
		var dotted, own, branches []string
		for _, a := range p.Arcs {
			switch {
			case a.Rival:
				dotted = append(dotted, a.Arrow)
			case !a.Major:
				own = append(own, a.Arrow)
			case a.Branch != "":
				branches = append(branches, a.Branch)
			}
		}
		if !slices.Equal(dotted, want) || !slices.Equal(own, []string{"60%"}) || !slices.Equal(branches, []string{"100", "100", "100"}) {
			t.Errorf("above %v: %v, %v, %v", rivals, dotted, own, branches)
		}
	}
}

// With its rivals as minor arcs, a picture is a network that has the reference's parts, and each rival where it belongs.
func TestRivalsAreDrawnBetweenTheirBranches(t *testing.T) {
	rng, drawn := rand.New(rand.NewPCG(3, 0)), 0
	for range 100 {
		members := randomSample(rng)
		for _, mode := range bothModes {
			support := supportOf(t, mode, graph.FromNetwork(members[0]), fileOf(members))
			p := support.Picture(0)
			n, _ := p.Graph.AsNetwork()
			if err := n.Validate(); err != nil {
				t.Fatal(err)
			}
			w := asNaive(n)
			for i, a := range p.Arcs {
				if w.Shares[i] = 0; a.Major {
					w.Shares[i] = 1
				}
			}
			found := w.Reticulations(mode == compare.SemiDirected)
			for _, a := range p.Arcs {
				clade, sister := strings.Join(support.Taxa(a.hybrid), " "), strings.Join(support.Taxa(a.sister), " ")
				if !a.Rival {
					continue
				}
				if drawn++; !slices.ContainsFunc(found, func(r naive.Reticulation) bool { return r.Clade == clade && r.Minor == sister }) {
					t.Fatalf("%s: %s > %s is not in %s", mode, sister, clade, n.Newick())
				}
			}
		}
	}
	if drawn < 200 {
		t.Errorf("only %d rivals were drawn", drawn)
	}
}

func TestTableKeepsNamesAsText(t *testing.T) {
	const network = "('=a',((b,(c)#H1:::0.75),(d,#H1:::0.25)));"
	support := counted(t, compare.Rooted, network, network+"(b,('=a',(c,d)));")
	var out strings.Builder
	if err := support.WriteTable(&out, "t.csv", nil); err != nil {
		t.Fatal(err)
	}
	for _, row := range []string{"donor,d,c,true,1,50.00,0.25,0.25,0.25\n", "branch,'=a; c; d,,false,1,50.00,,,\n"} {
		if !strings.Contains(out.String(), row) {
			t.Errorf("%q is not in\n%s", row, &out)
		}
	}
}

func TestProgressIsToldAndTheWorkCanBeCancelled(t *testing.T) {
	s := counted(t, compare.Rooted, "", strings.Repeat(fromDahlia, 2500)).Sample
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var told [][2]int
	_, err := s.Support(ctx, func(_ string, done, total int) {
		if told = append(told, [2]int{done, total}); done > 0 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || !reflect.DeepEqual(told, [][2]int{{0, 2500}, {1000, 2500}}) {
		t.Errorf("%v, %v", err, told)
	}
}
