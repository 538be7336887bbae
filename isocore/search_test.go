package isocore_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"
	"time"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// randomJoins builds a graph from cycles by unions and complete joins, so that many edges say nothing.
func randomJoins(n int, rng *rand.Rand) *isocore.Graph {
	directed := rng.IntN(5) == 0
	if n <= 2 || n <= 6 && rng.IntN(3) > 0 {
		g := &isocore.Graph{Nodes: n}
		for v := 0; n > 2 && v < n; v++ {
			g.Edges = append(g.Edges, isocore.Edge{From: v, To: (v + 1) % n, Directed: directed})
		}
		return g
	}
	first := []int{1, n / 2, n / 2, 1 + rng.IntN(n-1)}[rng.IntN(4)]
	g := copies(2, func(i int) *isocore.Graph { return randomJoins([]int{first, n - first}[i], rng) })
	if rng.IntN(3) == 0 {
		return g
	}
	for u := range first {
		for v := first; v < n; v++ {
			g.Edges = append(g.Edges, isocore.Edge{From: u, To: v, Directed: directed})
		}
	}
	return g
}

// randomRegular is a circulant of degree 4 or 6 after a few switches, sometimes with directions or two colours.
func randomRegular(n int, rng *rand.Rand) *isocore.Graph {
	g := &isocore.Graph{Nodes: n}
	for _, step := range rng.Perm((n - 1) / 2)[:2+rng.IntN(2)] {
		for v := range n {
			g.Edges = append(g.Edges, isocore.Edge{From: v, To: (v + 1 + step) % n})
		}
	}
	for range rng.IntN(3) {
		g = generate.Switched(g, rng)
	}
	for i := 0; n%3 == 0 && i < len(g.Edges); i++ {
		g.Edges[i].Directed = true
	}
	for v := 0; n%4 == 0 && v < n; v++ {
		g.Colors = append(g.Colors, v%2)
	}
	return g
}

func TestSearchAgreesWithBruteForce(t *testing.T) {
	test := func(t *testing.T, draws uint64) map[string]int {
		methods := map[string]int{}
		for seed := range draws {
			rng := generate.NewRand(seed)
			n, draw := 10+rng.IntN(5), randomRegular
			if seed%2 == 0 {
				n, draw = 7+rng.IntN(5), randomJoins
			}
			a := draw(n, rng)
			b := []*isocore.Graph{a, draw(n, rng), nearCopy(a, rng)}[seed%3]
			methods[checkByBruteForce(t, seed, shuffled(a, rng), shuffled(b, rng)).Method]++
		}
		return methods
	}
	if methods := test(t, 1200); methods["search"] < 100 {
		t.Errorf("too few pairs needed the search: %v", methods)
	}
	underWeakHashes(t, func(t *testing.T) { test(t, 240) })
}

func withApex(g *isocore.Graph) *isocore.Graph {
	cone := &isocore.Graph{Nodes: g.Nodes + 1, Edges: slices.Clone(g.Edges)}
	for v := range g.Nodes {
		cone.Edges = append(cone.Edges, isocore.Edge{From: g.Nodes, To: v})
	}
	return cone
}

func complement(g *isocore.Graph) *isocore.Graph {
	joined := map[[2]int]bool{}
	for _, e := range g.Edges {
		joined[[2]int{min(e.From, e.To), max(e.From, e.To)}] = true
	}
	out := &isocore.Graph{Nodes: g.Nodes}
	for v := range g.Nodes {
		for u := range v {
			if !joined[[2]int{u, v}] {
				out.Edges = append(out.Edges, isocore.Edge{From: u, To: v})
			}
		}
	}
	return out
}

func TestMethodNamesWhatSettledTheQuestion(t *testing.T) {
	cfi := func(twisted bool) *isocore.Graph { return generate.CFI(200, twisted, generate.NewRand(1)) }
	open := func(twisted bool) *isocore.Graph { return generate.OpenMultipede(600, twisted, generate.NewRand(1)) }
	rng := generate.NewRand(2)
	for _, c := range []struct {
		name, method string
		a, b         *isocore.Graph
	}{
		{"a cone over degree 3", "luks", withApex(cfi(false)), withApex(cfi(true))},
		{"the complement of degree 3", "luks", complement(cfi(false)), complement(cfi(true))},
		{"an open multipede", "groups", open(false), open(true)},
		{"Steiner graphs", "search", generate.Steiner(19, rng), generate.Steiner(19, rng)},
		{"unlike degrees", "refinement", generate.Torus(6, 0), nearCopyWithOtherDegrees(generate.Torus(6, 0))},
	} {
		result, err := isocore.Compare(t.Context(), shuffled(c.a, rng), shuffled(c.b, rng), isocore.Options{})
		if err != nil || result.Isomorphic || result.Method != c.method {
			t.Errorf("%s: isomorphic %v by %s, error %v; want different by %s", c.name, result.Isomorphic, result.Method, err, c.method)
		}
	}
}

func nearCopyWithOtherDegrees(g *isocore.Graph) *isocore.Graph {
	g.Edges[0].To = g.Nodes / 2
	return g
}

// aboveThree are graphs too large for brute force, on which the search needs its probes, its pruning or its second direction.
var aboveThree = []struct {
	name string
	draw func(rng *rand.Rand) *isocore.Graph
}{
	{"latin", func(r *rand.Rand) *isocore.Graph { return generate.Latin(5+r.IntN(8), r) }},
	{"steiner", func(r *rand.Rand) *isocore.Graph { return generate.Steiner([]int{9, 13, 15, 27}[r.IntN(4)], r) }},
	{"paley", func(r *rand.Rand) *isocore.Graph { return generate.Paley([]int{29, 61, 101}[r.IntN(3)]) }},
	{"hadamard", func(r *rand.Rand) *isocore.Graph {
		return generate.PaleyMatrix([]int{3, 7, 11}[r.IntN(3)]).Doubled(r).Graph()
	}},
	{"hypercube", func(r *rand.Rand) *isocore.Graph { return generate.Switched(generate.Hypercube(5+r.IntN(4)), r) }},
	{"torus", func(r *rand.Rand) *isocore.Graph { return generate.Torus(12, r.IntN(7)) }},
	{"cone", func(r *rand.Rand) *isocore.Graph { return withApex(generate.Cone(r.IntN(3), 1+r.IntN(2))) }},
	{"line", func(r *rand.Rand) *isocore.Graph { return generate.LineGraph(generate.Miyazaki(60+r.IntN(100), true)) }},
	{"complement", func(r *rand.Rand) *isocore.Graph { return complement(generate.CFI(100, true, r)) }},
	{"joins", func(r *rand.Rand) *isocore.Graph { return asSimple(randomJoins(60, r)) }},
	{"cells", func(r *rand.Rand) *isocore.Graph { return asSimple(randomCells(150, r, r)) }},
	{"matched cells", func(r *rand.Rand) *isocore.Graph { return cover(cover(generate.Torus(9, 1), r, 0), r, 0.01) }},
	{"sums", func(r *rand.Rand) *isocore.Graph { return randomSums(2+r.IntN(3), 80, 8+r.IntN(40), r, r) }},
}

// asSimple has each arc and each direction of an edge once, as arcs, and no loops.
func asSimple(g *isocore.Graph) *isocore.Graph {
	out, seen := &isocore.Graph{Nodes: g.Nodes, Colors: g.Colors}, map[[2]int]bool{}
	add := func(u, v int) {
		if u != v && !seen[[2]int{u, v}] {
			seen[[2]int{u, v}] = true
			out.Edges = append(out.Edges, isocore.Edge{From: u, To: v, Directed: true})
		}
	}
	for _, e := range g.Edges {
		add(e.From, e.To)
		if !e.Directed {
			add(e.To, e.From)
		}
	}
	return out
}

// Every mapping is verified, so the one wrong verdict that is possible is "different" for a shuffled copy.
func TestShuffledCopiesAreFoundTheSameWayOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, family := range aboveThree {
		for seed := range uint64(6) {
			rng := generate.NewRand(seed)
			g := family.draw(rng)
			a, b := shuffled(g, rng), shuffled(g, rng)
			var first isocore.Result
			for _, cores := range []int{1, 2, 4} {
				runtime.GOMAXPROCS(cores)
				result, err := isocore.Compare(t.Context(), a, b, isocore.Options{})
				if cores == 1 {
					first = result
				}
				if err != nil || !result.Isomorphic || !slices.Equal(result.Mapping, first.Mapping) || result.Method != first.Method {
					t.Fatalf("%s, seed %d, %d cores: isomorphic %v, error %v, or another mapping",
						family.name, seed, cores, result.Isomorphic, err)
				}
			}
		}
	}
}

func TestKnownNumbersOfDesigns(t *testing.T) {
	for _, c := range []struct {
		name          string
		draws, wanted int
		draw          func(rng *rand.Rand) *isocore.Graph
	}{
		{"Steiner systems on 13 points", 60, 2, func(r *rand.Rand) *isocore.Graph { return generate.Steiner(13, r) }},
		{"main classes of Latin squares of order 6", 1500, 12, func(r *rand.Rand) *isocore.Graph { return generate.Latin(6, r) }},
		// There are five, of which two are transposes, and so have one graph.
		{"Hadamard matrices of order 16", 150, 4, func(r *rand.Rand) *isocore.Graph {
			return generate.PaleyMatrix(3).Doubled(r).Doubled(r).Graph()
		}},
	} {
		rng := generate.NewRand(1)
		graphs := make([]*isocore.Graph, c.draws)
		for i := range graphs {
			graphs[i] = shuffled(c.draw(rng), rng)
		}
		if classes, err := isocore.Classes(t.Context(), graphs, isocore.Options{}); err != nil || len(classes) != c.wanted {
			t.Errorf("%s: %d classes, error %v; want %d", c.name, len(classes), err, c.wanted)
		}
	}
}

func TestInvariantsAreTheSameForShuffledCopies(t *testing.T) {
	test := func(t *testing.T, seeds uint64, draw func(*rand.Rand) *isocore.Graph) {
		for seed := range seeds {
			rng := generate.NewRand(seed)
			g := draw(rng)
			if both := isocore.Invariants(t.Context(), shuffled(g, rng), shuffled(g, rng)); both[0] != both[1] {
				t.Fatalf("seed %d: %x", seed, both)
			}
		}
	}
	for _, family := range aboveThree {
		if family.name != "sums" { // whose canonical form is slow
			t.Run(family.name, func(t *testing.T) { test(t, 3, family.draw) })
		}
	}
	underWeakHashes(t, func(t *testing.T) {
		test(t, 100, func(r *rand.Rand) *isocore.Graph { return randomRegular(10+r.IntN(3), r) })
		test(t, 100, func(r *rand.Rand) *isocore.Graph { return randomCells(4, r, r) })
	})
}

// With that, the graphs that are compared within a bucket are of one class, and the time is linear in their number.
func TestTheStrongestInvariantTellsAllClassesApart(t *testing.T) {
	for name, draw := range map[string]func(*rand.Rand) *isocore.Graph{
		"hadamard":                 func(r *rand.Rand) *isocore.Graph { return generate.PaleyMatrix(7).Doubled(r).Graph() },
		"rings":                    func(r *rand.Rand) *isocore.Graph { return ringOfCells([4]int(r.Perm(4)), false) },
		"rings with a larger cell": func(r *rand.Rand) *isocore.Graph { return ringOfCells([4]int(r.Perm(4)), true) },
		"covers": func(r *rand.Rand) *isocore.Graph {
			return cover(generate.LineGraph(generate.Cubic(8, generate.NewRand(1))), r, 0.1)
		},
	} {
		rng := generate.NewRand(1)
		var graphs []*isocore.Graph
		kinds := map[uint64]bool{}
		for range 40 {
			graphs = append(graphs, shuffled(draw(rng), rng))
		}
		for _, invariants := range isocore.Invariants(t.Context(), graphs...) {
			kinds[invariants[len(invariants)-1]] = true
		}
		var different []*isocore.Graph
		for _, g := range graphs {
			if !slices.ContainsFunc(different, func(h *isocore.Graph) bool {
				result, err := isocore.Compare(t.Context(), g, h, isocore.Options{})
				return err == nil && result.Isomorphic
			}) {
				different = append(different, g)
			}
		}
		if len(kinds) != len(different) || len(different) < 3 {
			t.Errorf("%s: %d values for %d classes", name, len(kinds), len(different))
		}
	}
}

func TestLongCallsTellHowFarTheyAre(t *testing.T) {
	defer isocore.TellEveryStep()()
	var told [][2]int
	ctx := isocore.WithProgress(t.Context(), func(done, total int) { told = append(told, [2]int{done, total}) })
	rng := generate.NewRand(1)
	graphs := []*isocore.Graph{generate.Steiner(13, rng), generate.Steiner(13, rng)}
	for len(told) == 0 && len(graphs) < 30 {
		if _, err := isocore.Compare(ctx, graphs[0], graphs[len(graphs)-1], isocore.Options{}); err != nil {
			t.Fatal(err)
		}
		graphs = append(graphs, generate.Steiner(13, rng))
	}
	if len(told) == 0 || told[0] != [2]int{1, 26} {
		t.Errorf("the search among 26 nodes told %v", told)
	}
	told = nil
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if _, err := isocore.Classes(ctx, graphs, isocore.Options{}); err != nil || !slices.Contains(told, [2]int{1, len(graphs)}) {
		t.Errorf("the sorting of %d graphs told %v, error %v", len(graphs), told, err)
	}
}

func TestStoppingAtAnyMomentGivesTheAnswerOrTheError(t *testing.T) {
	for _, family := range aboveThree {
		rng := generate.NewRand(1)
		g := family.draw(rng)
		graphs := []*isocore.Graph{shuffled(g, rng), shuffled(g, rng)}
		for delay := 20 * time.Microsecond; delay < 5*time.Millisecond; delay *= 2 {
			ctx, cancel := context.WithTimeout(t.Context(), delay)
			result, err := isocore.Compare(ctx, graphs[0], graphs[1], isocore.Options{})
			cancel()
			if !errors.Is(err, context.DeadlineExceeded) && !result.Isomorphic {
				t.Fatalf("%s, stopped after %v: different, error %v", family.name, delay, err)
			}
		}
	}
}

// A dense part is refined in another way if its edges have colours, and must not seem to have them because another part does.
func TestTheOrderOfPartsDoesNotMatter(t *testing.T) {
	others := []*isocore.Graph{
		{Nodes: 2, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 0, To: 1}}},
		{Nodes: 2, Edges: []isocore.Edge{{From: 0, To: 1, Directed: true}}},
		{Nodes: 2, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 0, To: 0}}},
	}
	union := func(parts ...*isocore.Graph) *isocore.Graph {
		return copies(len(parts), func(i int) *isocore.Graph { return parts[i] })
	}
	for seed := range uint64(90) {
		rng := generate.NewRand(seed)
		dense, other := &isocore.Graph{Nodes: 40 + rng.IntN(90)}, others[seed%3]
		for v := range dense.Nodes {
			for _, u := range rng.Perm(v)[:rng.IntN(v+1)] {
				dense.Edges = append(dense.Edges, isocore.Edge{From: u, To: v})
			}
		}
		graphs := []*isocore.Graph{union(dense, dense, other), union(dense, other, dense), union(other, dense, dense)}
		if classes, err := isocore.Classes(t.Context(), graphs, isocore.Options{}); err != nil || len(classes) != 1 {
			t.Fatalf("seed %d: classes %v, error %v", seed, classes, err)
		}
	}
}
