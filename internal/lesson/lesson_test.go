package lesson

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/formats"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/naive"
	"isotwig/isocore"
)

func traced(t *testing.T, r generate.Request, twist bool) *compare.Result {
	t.Helper()
	var graphs [2]*graph.Graph
	graphs[0], _ = generate.Make(t.Context(), r)
	r.Shuffle, r.Twist = true, twist
	graphs[1], _ = generate.Make(t.Context(), r)
	o := compare.Options{Engine: isocore.Luks}.For(graphs[0])
	result, err := compare.Run(t.Context(), o, compare.Prepare(o, graphs[:]...), true)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// The order that a step states is that of the graph that it shows, with the sides of triangles marked.
func TestEachStepsOrderEqualsABruteForceCount(t *testing.T) {
	checked := 0
	for seed := range uint64(40) {
		kind := []string{"ternary", "cubic"}[seed%2]
		result := traced(t, generate.Request{Kind: kind, Nodes: 6 + int(seed%3), Seed: seed}, seed%4 == 1)
		for _, step := range Opened(stepsOf(t, result)) {
			if !strings.Contains(step.Text(), "Kernel:") {
				continue
			}
			picture, _ := step.Scene(-1)
			a := result.Sides[0].Graph()
			triangles := (picture.Graph.Nodes - 2*a.Nodes - 2) / 2
			edgesOfX := 2*len(a.Edges) + 3 + 3*triangles // the lines after them show colours
			shown := &isocore.Graph{Nodes: picture.Graph.Nodes}
			for v, look := range picture.Nodes {
				color := 0
				if look.Faint {
					color = 2 + v
				} else if strings.HasPrefix(picture.Graph.ID(v), "v") {
					color = 1
				}
				shown.Colors = append(shown.Colors, color)
			}
			for i, e := range picture.Graph.Edges {
				u, v := picture.Graph.ID(e.From), picture.Graph.ID(e.To)
				if !picture.Edges[i].Faint && i < edgesOfX {
					if shown.Edges = append(shown.Edges, e); u[:len(u)-1] == v[:len(v)-1] && strings.ContainsAny(u, "abc") {
						shown.Edges = append(shown.Edges, e)
					}
				}
			}
			if want := naive.Isomorphisms(shown, shown, 1<<20); step.Order.Int64() != int64(want) {
				t.Fatalf("seed %d, %s: order %v, want %d", seed, step.Title, step.Order, want)
			}
			checked++
		}
	}
	if checked < 150 {
		t.Errorf("only %d steps were checked", checked)
	}
}

func stepsOf(t *testing.T, r *compare.Result) []Step {
	t.Helper()
	var pair drawing.Pair
	pair.Arrange(t.Context(), new(layout.Engine), r.Sides[:], r.Options.Mode)
	steps, err := Steps(t.Context(), r, pair.Drawings)
	if err != nil {
		t.Fatal(err)
	}
	return steps
}

func typed(t *testing.T, a, b string) *compare.Result {
	t.Helper()
	var graphs []*graph.Graph
	for _, text := range []string{a, b} {
		file, err := formats.Read("", []byte(text), formats.Options{})
		if err != nil {
			t.Fatal(err)
		}
		graphs = append(graphs, file.Graphs[0])
	}
	o := compare.Options{Engine: isocore.Luks}.For(graphs...)
	result, err := compare.Run(t.Context(), o, compare.Prepare(o, graphs...), true)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestPDFHasAPageForEachStep(t *testing.T) {
	steps := stepsOf(t, traced(t, generate.Request{Kind: "network", Nodes: 11, Hybrid: 0.5}, false))
	var out bytes.Buffer
	if err := WritePDF(&out, steps); err != nil {
		t.Fatal(err)
	}
	if pages := bytes.Count(out.Bytes(), []byte("/Type /Page\n")); steps[1].Title != "Join the roots" || pages != len(Opened(steps)) {
		t.Errorf("%d steps, %d pages", len(steps), pages)
	}
}

func TestTheStepsOpenWithTheIdeaAndTheTryThatSucceeds(t *testing.T) {
	r := typed(t, "1-7, 1-10, 2-3-4-2, 4-9, 5-6-8-7-9-8", "1-7-4-1, 4-9, 5-6-8-3-9-8, 2-3, 2-10")
	var titles, text []string
	for _, step := range Opened(stepsOf(t, r)) {
		titles, text = append(titles, step.Title), append(text, step.Text())
		if picture, _ := step.Scene(-1); picture == nil && step.diagram == nil {
			t.Errorf("%q has a blank canvas", step.Title)
		}
	}
	success := slices.Index(titles, "A symmetry of X turns e round")
	firstFailure := slices.IndexFunc(titles, func(title string) bool { return strings.Contains(title, "fails") })
	if titles[0] != "The idea" || success < 0 || firstFailure < success || !slices.Contains(titles, "Inside X₃: halving 2 of 2") {
		t.Errorf("%q", titles)
	}
	for _, word := range []string{"2-group", "block", "coset", "kernel", "polynomial"} {
		if !strings.Contains(strings.Join(text, " "), word) {
			t.Errorf("the steps never say %q", word)
		}
	}
}

func TestEachEndingIsTrueAndDrawn(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"a-b-c-d-e-f-a", "a-b-c-a, d-e-f-d", "A is connected, and B falls into 2 pieces."},
		{"a-b-c", "a-b", "A has 3 nodes, and B has 2."},
		{"a-a, b-b", "x-x, y-y", "No edge joins two nodes"},
		{"a-b-c-d-e, b-f", "a-b-c-d-e, c-f", "every one has failed"},
		{"a-b-c-a, d-e", "x-y, p-q-r-p", "every piece of A has found"},
		{"a-b-c-a, g-h-i-j-k, h-l", "a-b-c-a, g-h-i-j-k, i-l", "A has more than B in some class"},
	} {
		steps := stepsOf(t, typed(t, c.a, c.b))
		last := steps[len(steps)-1]
		if picture, _ := last.Scene(-1); !strings.Contains(last.Text(), c.want) || picture == nil {
			t.Errorf("%s against %s: %q, with the picture %v", c.a, c.b, last.Text(), picture != nil)
		}
	}
}

// elementsOf lists a small group.
func elementsOf(generators []isocore.Permutation, points int) (all [][]int) {
	all = [][]int{graph.Indices(points)}
	seen := map[string]bool{fmt.Sprint(all[0]): true}
	for i := 0; i < len(all); i++ {
		for _, g := range generators {
			next := slices.Clone(all[i])
			for _, m := range g {
				next[m.From] = all[i][m.To]
			}
			if key := fmt.Sprint(next); !seen[key] {
				seen[key], all = true, append(all, next)
			}
		}
	}
	return all
}

// The colours of a layer, and the figures of Algorithm 3's first call there, are checked on a list of the group before it.
func TestColoursAndHalvingsAgreeWithAListOfTheGroup(t *testing.T) {
	calls, nested, merged := 0, 0, 0
	for seed := range uint64(60) {
		r := traced(t, generate.Request{Kind: []string{"cubic", "tree"}[seed%2], Nodes: 12 + int(seed%9), Seed: seed}, false)
		layers, _ := r.Attempts[len(r.Attempts)-1].Layers(t.Context(), true)
		points := layers[len(layers)-1].Nodes
		for i := 1; i < len(layers) && layers[i-1].Order.BitLen() < 13; i++ {
			layer, group := layers[i], elementsOf(layers[i-1].Generators, points)
			color := make(map[[2]int]int)
			for class, pairs := range layer.Colors {
				for _, p := range pairs {
					color[p], color[[2]int{p[1], p[0]}] = class+1, class+1
				}
			}
			keeps := func(g []int, tuples [][2]int) bool {
				return !slices.ContainsFunc(tuples, func(p [2]int) bool { return color[p] != color[[2]int{g[p[0]], g[p[1]]}] })
			}
			count := func(holds func(g []int) bool) int64 {
				return int64(len(slices.DeleteFunc(slices.Clone(group), func(g []int) bool { return !holds(g) })))
			}
			if kept := count(func(g []int) bool { return keeps(g, slices.Concat(layer.Colors...)) }); kept != imageOrder(layer).Int64() {
				t.Fatalf("seed %d, layer %d: %d elements keep the colours, but the image has %v", seed, layer.R, kept, imageOrder(layer))
			}
			for k, h := range layer.Halvings {
				if nested += min(h.Depth, 1); k > 0 {
					continue
				}
				v1 := 2 * r.Sides[0].Graph().Nodes
				for way, p := range partsOf(h) {
					takes := func(g []int) bool {
						first := tuplesOf(h.Halves[0])[0]
						return g[v1] != v1 && slices.Contains(tuplesOf(p.images[0]), [2]int{g[first[0]], g[first[1]]})
					}
					kept := count(func(g []int) bool { return takes(g) && keeps(g, tuplesOf(union(h.Halves))) })
					if count(takes) != p.size.Int64() || kept != p.kept.Int64() {
						t.Fatalf("seed %d, layer %d: %d of %d are kept, but the call says %+v", seed, layer.R, kept, count(takes), p)
					}
					if calls++; way == 1 && kept > 0 && h.Kept[0].Sign() > 0 {
						merged++
					}
				}
			}
		}
	}
	if calls < 100 || nested == 0 || merged == 0 {
		t.Errorf("%d calls were checked, with %d nested ones and %d merges", calls, nested, merged)
	}
}

func tuplesOf(b block) (tuples [][2]int) {
	for _, p := range b[0] {
		if b[1] == nil {
			tuples = append(tuples, [2]int{p, p})
		}
		for _, q := range b[1] {
			tuples = append(tuples, [2]int{p, q})
		}
	}
	return tuples
}

func TestRefinementEndsAsTheGraphsAllow(t *testing.T) {
	for _, c := range []struct {
		a, b, want string
		steps      int
	}{
		{"a-b-c-d-e-f-a", "a-b-c-a, d-e-f-d", "refinement has missed it. Luks' algorithm settles it", 2},
		{"a-b-c-d-e, b-f", "a-b-c-d-e, c-f", "No isomorphism could keep that colour", 4},
		{"a-b-c-d-e-f, c-g", "1-2-3-4-5-6, 4-7", "pairing them is an isomorphism", 5},
		{"a-b-c", "x-z-y", "are isomorphic, but refinement has not found", 3},
		{"a->b, b->c", "x->y, z->y", "No isomorphism could keep", 3},
		{"a-b", "a-b-c", "A has 2 nodes of the colour c1, and B has 3", 2},
	} {
		steps, err := Refinement(t.Context(), typed(t, c.a, c.b), [2]*drawing.Drawing{})
		if err != nil || len(steps) != c.steps || !strings.Contains(steps[len(steps)-1].Text(), c.want) {
			t.Errorf("%s against %s: %d steps, ending in %q (%v)", c.a, c.b, len(steps), steps[len(steps)-1].Text(), err)
		}
	}
}

func TestHintsComeByDegreesAndADenialIsJudged(t *testing.T) {
	r := typed(t, "a-b-c-d-e-f-a", "a-b-c-a, d-e-f-d")
	x := NewExercise(r)
	for _, want := range []string{"All the degrees are equal", "see which nodes you reach", "2 pieces", "2 pieces"} {
		if advice, _, _ := x.Hint(t.Context(), x.NextHint()); !strings.Contains(advice, want) {
			t.Errorf("%q, want %q", advice, want)
		}
	}
	x.Deny(r.Explain(t.Context()))
	if status, solved := x.Status(); !solved {
		t.Error(status)
	}
	x = NewExercise(typed(t, "a-b-c", "x-y-z"))
	reply := x.Deny(nil)
	if _, solved := x.Status(); solved || !strings.HasPrefix(reply, "Not so") {
		t.Error(reply)
	}
}

func TestHintsLeadToASolution(t *testing.T) {
	r := traced(t, generate.Request{Kind: "cubic", Nodes: 12, Seed: 3}, false)
	x := NewExercise(r)
	edge := r.Sides[0].Graph().Edges[0]
	x.Pair(edge.From, r.Mapping[edge.From])
	for w := range 12 { // some node is no neighbour of the first one's partner
		if edges, _ := x.Broken(); edges[0] == nil && w != r.Mapping[edge.From] {
			x.Pair(edge.To, w)
		}
	}
	if status, _ := x.Status(); !strings.Contains(status, "1 edge broken") {
		t.Fatal(status)
	}
	advice, nodes, _ := x.Hint(t.Context(), Solution)
	if !strings.Contains(advice, "cannot be completed") || !slices.Equal(nodes[0], []int{edge.To}) {
		t.Fatal(advice)
	}
	x.Unpair(0, edge.To)
	for range 11 {
		_, nodes, _ := x.Hint(t.Context(), Solution)
		x.Pair(nodes[0][0], nodes[1][0])
	}
	if status, solved := x.Status(); !solved {
		t.Error(status)
	}
}
