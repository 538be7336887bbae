package isocore_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"isotwig/internal/generate"
	"isotwig/internal/naive"
	"isotwig/isocore"
)

var engines = []isocore.Engine{isocore.Luks, isocore.Auto, isocore.Search}

// randomGraph has loops, parallel edges, arcs and colours, each in some draws only.
func randomGraph(rng *rand.Rand, n, maxDegree int) *isocore.Graph {
	g := &isocore.Graph{Nodes: n}
	arcs, multi := rng.IntN(4), rng.IntN(3) == 0
	neighbors := make([][]int, n)
	for range rng.IntN(2*n*maxDegree + 1) {
		u, v := rng.IntN(n), rng.IntN(n)
		switch {
		case u == v || slices.Contains(neighbors[u], v):
			if !multi || rng.IntN(3) > 0 {
				continue
			}
		case len(neighbors[u]) < maxDegree && len(neighbors[v]) < maxDegree:
			neighbors[u], neighbors[v] = append(neighbors[u], v), append(neighbors[v], u)
		default:
			continue
		}
		g.Edges = append(g.Edges, isocore.Edge{From: u, To: v, Directed: arcs == 0 || arcs == 1 && rng.IntN(4) == 0})
	}
	if rng.IntN(4) == 0 {
		for range n {
			g.Colors = append(g.Colors, []int{0, 0, 0, -7, 1 << 40}[rng.IntN(5)])
		}
	}
	return g
}

// nearCopy shuffles g, and often exchanges the ends of two edges, which keeps the counts.
func nearCopy(g *isocore.Graph, rng *rand.Rand) *isocore.Graph {
	h, _ := generate.Shuffled(g, rng)
	if m := len(h.Edges); m > 0 && rng.IntN(3) > 0 {
		e, f := &h.Edges[rng.IntN(m)], &h.Edges[rng.IntN(m)]
		e.To, f.To = f.To, e.To
	}
	return h
}

func ternary(g *isocore.Graph) bool {
	neighbors := make([]map[int]bool, g.Nodes)
	for _, e := range g.Edges {
		for _, ends := range [][2]int{{e.From, e.To}, {e.To, e.From}} {
			if neighbors[ends[0]] == nil {
				neighbors[ends[0]] = map[int]bool{ends[0]: true}
			}
			neighbors[ends[0]][ends[1]] = true
		}
	}
	return !slices.ContainsFunc(neighbors, func(m map[int]bool) bool { return len(m) > 4 })
}

func TestEnginesAgreeWithBruteForce(t *testing.T) { compareWithBruteForce(t, 6000) }

// compareWithBruteForce checks verdicts, group orders and generators on small graphs.
func compareWithBruteForce(t *testing.T, draws uint64) {
	var isomorphic uint64
	for seed := range draws {
		rng := generate.NewRand(seed)
		a := randomGraph(rng, rng.IntN(11), []int{2, 3, 3, 3, 4, 6}[seed%6])
		switch seed % 10 {
		case 0:
			a = generate.Cubic(4+rng.IntN(13), rng)
		case 1:
			a = generate.Network(3+rng.IntN(16), 0.5, rng)
		}
		b := nearCopy(a, rng)
		same := checkByBruteForce(t, seed, a, b).Isomorphic
		if same {
			isomorphic++
		}
		if got, err := isocore.CompareWithoutDescent(t.Context(), a, b); err != nil || got.Isomorphic != same {
			t.Fatalf("seed %d, no descent: isomorphic %v, error %v; want %v", seed, got.Isomorphic, err, same)
		}
	}
	if min(isomorphic, draws-isomorphic) < draws/6 {
		t.Errorf("the draws are lopsided: %d of %d are isomorphic", isomorphic, draws)
	}
}

// checkByBruteForce checks the verdict and a's group under each engine that takes the graphs, and returns Auto's result.
func checkByBruteForce(t *testing.T, seed uint64, a, b *isocore.Graph) (auto isocore.Result) {
	t.Helper()
	const limit = 50_000
	same, order := naive.Isomorphisms(a, b, 1) == 1, naive.Isomorphisms(a, a, limit)
	for _, engine := range engines {
		if engine == isocore.Luks && (!ternary(a) || !ternary(b)) {
			continue
		}
		options := isocore.Options{Engine: engine}
		got, err := isocore.Compare(t.Context(), a, b, options)
		if err != nil || got.Isomorphic != same {
			t.Fatalf("seed %d, %s: isomorphic %v, error %v; want %v", seed, engine, got.Isomorphic, err, same)
		}
		if engine == isocore.Auto {
			auto = got
		}
		group, err := isocore.Automorphisms(t.Context(), a, options)
		if err != nil || order < limit && group.Order.Int64() != int64(order) {
			t.Fatalf("seed %d, %s: order %v, error %v; want %d", seed, engine, group.Order, err, order)
		}
		if order <= 300 && closure(a.Nodes, group.Generators) != order {
			t.Fatalf("seed %d, %s: the generators do not give %d elements", seed, engine, order)
		}
	}
	return auto
}

// closure counts the elements that the generators generate.
func closure(n int, generators []isocore.Permutation) int {
	identity := make([]byte, n)
	for v := range identity {
		identity[v] = byte(v)
	}
	seen, queue := map[string]bool{string(identity): true}, []string{string(identity)}
	for i := 0; i < len(queue); i++ {
		for _, g := range generators {
			product := []byte(queue[i])
			for _, m := range g {
				product[m.From] = queue[i][m.To]
			}
			if s := string(product); !seen[s] {
				seen[s], queue = true, append(queue, s)
			}
		}
	}
	return len(queue)
}

func TestRootedAgreesWithBruteForce(t *testing.T) { compareRootedWithBruteForce(t, 2000) }

func compareRootedWithBruteForce(t *testing.T, draws uint64) {
	for seed := range draws {
		rng := generate.NewRand(seed)
		a := randomGraph(rng, 1+rng.IntN(9), 3)
		b, _ := generate.Shuffled(a, rng)
		roots := [2]int{rng.IntN(a.Nodes), rng.IntN(a.Nodes)}
		marked := [2]isocore.Graph{*a, *b}
		for side := range marked {
			marked[side].Colors = make([]int, a.Nodes)
			copy(marked[side].Colors, [2]*isocore.Graph{a, b}[side].Colors)
			marked[side].Colors[roots[side]] += 1000
		}
		want := naive.Isomorphisms(&marked[0], &marked[1], 1) == 1
		for _, engine := range engines {
			got, err := isocore.CompareRooted(t.Context(), a, b, roots[0], roots[1], isocore.Options{Engine: engine})
			if err != nil || got.Isomorphic != want || want && got.Mapping[roots[0]] != roots[1] {
				t.Fatalf("seed %d, %s: %+v, %v; want %v", seed, engine, got, err, want)
			}
		}
	}
}

// allConnected lists connected simple graphs on n nodes with degrees at most 3
// (or exactly 3), numbered breadth first. Every class occurs, most of them often.
func allConnected(n int, cubic bool) []*isocore.Graph {
	var all []*isocore.Graph
	var edges []isocore.Edge
	degree := make([]int, n)
	var grow func(v, from, reached int)
	grow = func(v, from, reached int) {
		if v == reached {
			if v == n {
				all = append(all, &isocore.Graph{Nodes: n, Edges: slices.Clone(edges)})
			}
			return
		}
		if degree[v] == 3 || !cubic {
			grow(v+1, v+2, reached)
		}
		for w := from; degree[v] < 3 && w <= reached && w < n; w++ {
			if degree[w] < 3 {
				degree[v], degree[w], edges = degree[v]+1, degree[w]+1, append(edges, isocore.Edge{From: v, To: w})
				grow(v, w+1, max(reached, w+1))
				degree[v], degree[w], edges = degree[v]-1, degree[w]-1, edges[:len(edges)-1]
			}
		}
	}
	grow(0, 1, 1)
	return all
}

func TestKnownNumbersOfClasses(t *testing.T) {
	count := func(graphs []*isocore.Graph, engine isocore.Engine, want int) {
		t.Helper()
		classes, err := isocore.Classes(t.Context(), graphs, isocore.Options{Engine: engine})
		if err != nil || len(classes) != want {
			t.Errorf("%s, %d nodes: %d classes, error %v; want %d", engine, graphs[0].Nodes, len(classes), err, want)
		}
	}
	for _, engine := range engines {
		for i, want := range []int{1, 2, 5, 19, 85} {
			graphs := allConnected(4+2*i, true)
			if engine == isocore.Luks && len(graphs) > 1000 {
				graphs = fewOfEachKind(t, graphs)
			}
			count(graphs, engine, want)
		}
		for i, want := range []int{1, 1, 2, 6, 10, 29, 64, 194} {
			count(allConnected(i+1, false), engine, want)
		}
	}
}

// fewOfEachKind keeps four members of each class, as the pure engine compares all pairs.
func fewOfEachKind(t *testing.T, graphs []*isocore.Graph) (few []*isocore.Graph) {
	classes, err := isocore.Classes(t.Context(), graphs, isocore.Options{Engine: isocore.Search})
	if err != nil {
		t.Fatal(err)
	}
	for _, class := range classes {
		for i := range 4 {
			few = append(few, graphs[class[i*len(class)/4]])
		}
	}
	return few
}

// cover returns a random double cover of g; towers of them have large non-abelian 2-groups.
func cover(g *isocore.Graph, rng *rand.Rand, crossed float64) *isocore.Graph {
	out := &isocore.Graph{Nodes: 2 * g.Nodes}
	for _, e := range g.Edges {
		x := 0
		if rng.Float64() < crossed {
			x = 1
		}
		out.Edges = append(out.Edges,
			isocore.Edge{From: 2 * e.From, To: 2*e.To + x},
			isocore.Edge{From: 2*e.From + 1, To: 2*e.To + 1 - x})
	}
	return out
}

// welded joins the leaves of two complete binary trees, straight or by a random matching.
func welded(depth, exchanges int, rng *rand.Rand) *isocore.Graph {
	size := 2<<depth - 1
	g := &isocore.Graph{Nodes: 2 * size}
	for v := 1; v < size; v++ {
		g.Edges = append(g.Edges, isocore.Edge{From: (v - 1) / 2, To: v}, isocore.Edge{From: size + (v-1)/2, To: size + v})
	}
	first := len(g.Edges)
	for v := size / 2; v < size; v++ {
		g.Edges = append(g.Edges, isocore.Edge{From: v, To: size + v})
	}
	for weld := g.Edges[first:]; exchanges > 0; exchanges-- {
		i, j := rng.IntN(len(weld)), rng.IntN(len(weld))
		weld[i].To, weld[j].To = weld[j].To, weld[i].To
	}
	return g
}

// symmetricPair draws two graphs of degree 3 that have many symmetries, or that refinement cannot tell apart.
func symmetricPair(seed uint64) (a, b *isocore.Graph) {
	draw := func(rng *rand.Rand) *isocore.Graph {
		twist := rng.IntN(2) == 0
		switch base := generate.Cubic(4+int(seed%5), generate.NewRand(seed)); seed % 8 {
		case 0:
			return cover(cover(cover(base, generate.NewRand(seed), 0.3), generate.NewRand(seed), 0.1), rng, 0.02)
		case 1:
			return generate.CFIOver(base, twist)
		case 2:
			return generate.CFIOver(generate.Ladder(4+int(seed%40), false), twist)
		case 3:
			return welded(2+int(seed%7), int(seed%3), rng)
		case 4:
			return generate.Multipede(100+int(seed), twist, generate.NewRand(seed))
		case 5:
			return generate.Miyazaki(20+int(seed), twist)
		case 6:
			return generate.Honeycomb(int(seed), twist)
		default:
			return cover(generate.CFIOver(base, false), rng, 0.02)
		}
	}
	rng := generate.NewRand(seed + 1000)
	a, _ = generate.Shuffled(draw(rng), rng)
	b, _ = generate.Shuffled(draw(rng), rng)
	return a, b
}

// agreedAnswers returns the verdict and the order of a's group, on which all engines must agree.
func agreedAnswers(t *testing.T, a, b *isocore.Graph) (same bool, order string) {
	t.Helper()
	result, err := isocore.CompareWithoutDescent(t.Context(), a, b)
	if err != nil {
		t.Fatal(err)
	}
	same = result.Isomorphic
	for _, engine := range engines {
		if engine == isocore.Luks && a.Nodes > 260 {
			continue
		}
		result, err := isocore.Compare(t.Context(), a, b, isocore.Options{Engine: engine})
		if err != nil || result.Isomorphic != same {
			t.Fatalf("%s: isomorphic %v, error %v; without the descent %v", engine, result.Isomorphic, err, same)
		}
		group, err := isocore.Automorphisms(t.Context(), a, isocore.Options{Engine: engine})
		if err != nil || order != "" && group.Order.String() != order {
			t.Fatalf("%s: order %v, error %v; the engine before gave %s", engine, group.Order, err, order)
		}
		order = group.Order.String()
	}
	return same, order
}

func TestEnginesAgreeOnSymmetricGraphs(t *testing.T) {
	for seed := range uint64(120) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			a, b := symmetricPair(seed)
			agreedAnswers(t, a, b)
		})
	}
}

// layerGraph builds X_r with its triples replaced by triangles, straight from the definition.
func layerGraph(a, b *isocore.Graph, attempt isocore.Attempt, r int) *isocore.Graph {
	n := a.Nodes
	var edges [][2]int
	for side, g := range []*isocore.Graph{a, b} {
		split := [][2]int{attempt.EdgeA, attempt.EdgeB}[side]
		for _, e := range g.Edges {
			u, v := side*n+e.From, side*n+e.To
			if split == [2]int{e.From, e.To} || split == [2]int{e.To, e.From} {
				edges = append(edges, [2]int{u, 2*n + side}, [2]int{v, 2*n + side})
			} else {
				edges = append(edges, [2]int{u, v})
			}
		}
	}
	level := map[int]int{2 * n: 1, 2*n + 1: 1}
	for k := 1; k <= n; k++ {
		for _, e := range edges {
			for end := range 2 {
				if level[e[end]] == k && level[e[1-end]] == 0 {
					level[e[1-end]] = k + 1
				}
			}
		}
	}
	for v := range 2 * n {
		var ends []*int
		for i := range edges {
			if end := slices.Index(edges[i][:], v); end >= 0 && level[edges[i][1-end]] == level[v]-1 {
				ends = append(ends, &edges[i][end])
			}
		}
		if p, q := -1-2*v, -2-2*v; len(ends) == 3 {
			*ends[1], *ends[2] = p, q
			edges = append(edges, [][2]int{{v, p}, {p, q}, {q, v}, {v, p}, {p, q}, {q, v}}...) // doubled, as their label
		}
	}
	x := &isocore.Graph{Nodes: 2, Edges: []isocore.Edge{{From: 0, To: 1}}, Colors: []int{1, 1}}
	number, done := map[int]int{2 * n: 0, 2*n + 1: 1}, make([]bool, len(edges))
	for range r - 1 {
		old := x.Nodes
		for i, e := range edges {
			reached := func(v int) bool { k, ok := number[v]; return ok && k < old }
			if done[i] || !reached(e[0]) && !reached(e[1]) {
				continue
			}
			for _, v := range e {
				if _, ok := number[v]; !ok {
					number[v], x.Nodes, x.Colors = x.Nodes, x.Nodes+1, append(x.Colors, 0)
				}
			}
			done[i], x.Edges = true, append(x.Edges, isocore.Edge{From: number[e[0]], To: number[e[1]]})
		}
	}
	return x
}

func TestLayerOrdersEqualBruteForce(t *testing.T) {
	checked := 0
	for seed := range uint64(150) {
		rng := generate.NewRand(seed)
		a := generate.Ternary(2+rng.IntN(9), rng)
		if seed%5 == 0 {
			a = generate.Cubic(6+rng.IntN(3), rng)
		}
		b, _ := generate.Shuffled(a, rng)
		result, err := isocore.Compare(t.Context(), a, b, isocore.Options{Engine: isocore.Luks, Trace: true})
		if err != nil {
			t.Fatal(err)
		}
		for _, attempt := range result.Attempts {
			layers, err := attempt.Layers(t.Context(), true)
			if err != nil || layers[len(layers)-1].Swaps != attempt.Swaps || layers[len(layers)-1].R != attempt.Depth {
				t.Fatalf("seed %d: %+v ends in %+v, error %v", seed, attempt, layers[len(layers)-1], err)
			}
			for _, layer := range layers {
				x := layerGraph(a, b, attempt, layer.R)
				want := naive.Isomorphisms(x, x, 1<<20)
				if layer.Order.Int64() != int64(want) || closure(6*a.Nodes+2, layer.Generators) != want {
					t.Fatalf("seed %d, layer %d: order %v, want %d", seed, layer.R, layer.Order, want)
				}
				checked++
			}
		}
	}
	if checked < 500 {
		t.Errorf("only %d layers were checked", checked)
	}
}
