package invariant

import (
	"math"
	"slices"
	"testing"

	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/naive"
	"isotwig/isocore"
)

func randomGraph(seed uint64) *graph.Graph {
	rng := generate.NewRand(seed)
	g := &graph.Graph{Graph: isocore.Graph{Nodes: 1 + rng.IntN(9)}}
	for range rng.IntN(3*g.Nodes + 1) {
		g.Edges = append(g.Edges, isocore.Edge{From: rng.IntN(g.Nodes), To: rng.IntN(g.Nodes)})
	}
	return g.Underlying()
}

func TestInvariantsAgreeWithBruteForce(t *testing.T) {
	nonPlanar := 0
	for seed := range uint64(1500) {
		g := randomGraph(seed)
		s, adjacency := naive.NewSmall(&g.Graph), g.Adjacency()
		girth, diameter := 0, 0
		for length := g.Nodes; length >= 3; length-- {
			if s.Cycles(length) > 0 {
				girth = length
			}
		}
		for v := range g.Nodes {
			for steps, ball := 0, uint(1)<<v; s.Within(ball) != ball; ball = s.Within(ball) {
				steps++
				diameter = max(diameter, steps)
			}
		}
		gotDiameter, connected := Diameter(t.Context(), g)
		odd, _ := OddCycle(adjacency, g.Nodes, adjacency.Components())
		clique, _ := LargestClique(adjacency, g.Nodes, math.MaxInt)
		planar := s.Planar()
		if !planar {
			nonPlanar++
		}
		for name, agrees := range map[string]bool{
			"girth":     Girth(t.Context(), g) == girth,
			"diameter":  connected == (s.Pieces(s.All()) == 1) && (!connected || gotDiameter == diameter),
			"bipartite": (odd == nil) == s.Bipartite() && (odd == nil || len(odd)%2 == 1),
			"cut nodes": slices.Equal(CutNodes(adjacency, g.Nodes), s.CutNodes()),
			"clique":    len(clique) == s.CliqueNumber(),
			"planarity": Planar(g) == planar,
		} {
			if !agrees {
				t.Fatalf("%s of %v", name, g.Edges)
			}
		}
	}
	if nonPlanar < 30 {
		t.Errorf("only %d graphs were not planar", nonPlanar)
	}
}

func TestTheSpectrumCountsClosedWalks(t *testing.T) {
	for seed := range uint64(200) {
		g := randomGraph(seed)
		var sums [4]float64
		for _, x := range Spectrum(g) {
			for power := range sums {
				sums[power] += math.Pow(x, float64(power))
			}
		}
		for power, want := range []int{g.Nodes, 0, 2 * len(g.Edges), 6 * naive.NewSmall(&g.Graph).Cycles(3)} {
			if math.Abs(sums[power]-float64(want)) > 1e-6 {
				t.Fatalf("%v: the sum of the powers %d is %v, want %d", g.Edges, power, sums[power], want)
			}
		}
	}
}

func TestNamedGraphsHaveTheirKnownGirthDiameterAndPlanarity(t *testing.T) {
	type facts struct {
		girth, diameter int
		planar          bool
	}
	for name, want := range map[string]facts{
		"petersen": {5, 2, false}, "heawood": {6, 3, false}, "coxeter": {7, 4, false}, "mcgee": {7, 4, false},
		"tutte-coxeter": {8, 4, false},
		"foster":        {10, 8, false}, "gray": {8, 6, false}, "dodecahedron": {5, 5, true}, "icosahedron": {3, 3, true},
		"frucht": {3, 4, true},
		"duerer": {3, 4, true}, "hoffman-singleton": {5, 2, false}, "path": {0, 4, true}, "wagner": {4, 2, false}, "grid": {4, 5, true},
	} {
		g, err := generate.Make(t.Context(), generate.Request{Kind: name, Shuffle: true})
		if err != nil {
			t.Fatal(err)
		}
		diameter, _ := Diameter(t.Context(), g)
		if got := (facts{Girth(t.Context(), g), diameter, Planar(g)}); got != want {
			t.Errorf("%s: got %+v, want %+v", name, got, want)
		}
	}
}

func TestLoopsAndParallelEdgesAreShortCycles(t *testing.T) {
	g := &graph.Graph{Graph: isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 1, To: 2}, {From: 2, To: 1}}}}
	if girth := Girth(t.Context(), g); girth != 2 {
		t.Errorf("with parallel edges: %d", girth)
	}
	if g.Edges = append(g.Edges, isocore.Edge{From: 2, To: 2}); Girth(t.Context(), g) != 1 {
		t.Error("a loop is not the shortest cycle")
	}
}
