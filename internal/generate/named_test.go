package generate

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/isocore"
)

func mustMake(t *testing.T, r Request) *graph.Graph {
	t.Helper()
	g, err := Make(t.Context(), r)
	if err != nil {
		t.Fatalf("%+v: %v", r, err)
	}
	return g
}

func isomorphic(t *testing.T, a, b *graph.Graph) bool {
	t.Helper()
	result, err := isocore.Compare(t.Context(), &a.Graph, &b.Graph, isocore.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.Isomorphic
}

// The figures are those of the literature. A degree of 0 stands for a graph that is not regular.
var known = []struct {
	name                 string
	size                 []int
	nodes, edges, degree int
	order                int64
}{
	{"complete", nil, 5, 10, 4, 120}, {"complete", []int{1}, 1, 0, 0, 1},
	{"complete-bipartite", nil, 6, 9, 3, 72}, {"complete-bipartite", []int{2, 5}, 7, 10, 0, 240},
	{"cycle", nil, 6, 6, 2, 12}, {"cycle", []int{11}, 11, 11, 2, 22},
	{"path", nil, 5, 4, 0, 2}, {"star", nil, 5, 4, 0, 24}, {"wheel", nil, 7, 12, 0, 12}, {"wheel", []int{4}, 4, 6, 3, 24},
	{"grid", nil, 12, 17, 0, 4}, {"grid", []int{5, 5}, 25, 40, 0, 8},
	{"hypercube", nil, 16, 32, 4, 384}, {"hypercube", []int{6}, 64, 192, 6, 46080},
	{"prism", nil, 10, 15, 3, 20}, {"prism", []int{3}, 6, 9, 3, 12},
	{"moebius-ladder", nil, 10, 15, 3, 20}, {"moebius-ladder", []int{3}, 6, 9, 3, 72},
	{"generalised-petersen", nil, 14, 21, 3, 14}, {"generalised-petersen", []int{24, 5}, 48, 72, 3, 288},
	{"kneser", nil, 10, 15, 3, 120}, {"kneser", []int{7, 3}, 35, 70, 4, 5040}, {"kneser", []int{6, 2}, 15, 45, 6, 720},
	{"paley", nil, 13, 39, 6, 78}, {"paley", []int{5}, 5, 5, 2, 10}, {"paley", []int{9}, 9, 18, 4, 72},
	{"paley", []int{25}, 25, 150, 12, 600}, {"paley", []int{81}, 81, 1620, 40, 12960}, {"paley", []int{125}, 125, 3875, 62, 23250},
	{"rook", nil, 16, 48, 6, 1152}, {"rook", []int{3, 4}, 12, 30, 5, 144},
	{"tetrahedron", nil, 4, 6, 3, 24}, {"cube", nil, 8, 12, 3, 48}, {"octahedron", nil, 6, 12, 4, 48},
	{"dodecahedron", nil, 20, 30, 3, 120}, {"icosahedron", nil, 12, 30, 5, 120},
	{"wagner", nil, 8, 12, 3, 16}, {"petersen", nil, 10, 15, 3, 120}, {"duerer", nil, 12, 18, 3, 12},
	{"franklin", nil, 12, 18, 3, 48}, {"frucht", nil, 12, 18, 3, 1}, {"truncated-tetrahedron", nil, 12, 18, 3, 24},
	{"heawood", nil, 14, 21, 3, 336}, {"moebius-kantor", nil, 16, 24, 3, 96}, {"pappus", nil, 18, 27, 3, 216},
	{"desargues", nil, 20, 30, 3, 240}, {"flower-snark", nil, 20, 30, 3, 20}, {"mcgee", nil, 24, 36, 3, 32},
	{"nauru", nil, 24, 36, 3, 144}, {"coxeter", nil, 28, 42, 3, 336}, {"tutte-coxeter", nil, 30, 45, 3, 1440},
	{"dyck", nil, 32, 48, 3, 192}, {"gray", nil, 54, 81, 3, 1296}, {"foster", nil, 90, 135, 3, 4320},
	{"groetzsch", nil, 11, 20, 0, 10}, {"clebsch", nil, 16, 40, 5, 1920}, {"shrikhande", nil, 16, 48, 6, 192},
	{"hoffman-singleton", nil, 50, 175, 7, 252000},
}

func TestNamedGraphsHaveTheirKnownCountsAndGroups(t *testing.T) {
	checked := make(map[string]bool)
	for _, want := range known {
		checked[want.name] = true
		g := mustMake(t, Request{Kind: want.name, Size: want.size})
		group, err := isocore.Automorphisms(t.Context(), &g.Graph, isocore.Options{})
		if err != nil {
			t.Fatal(err)
		}
		degrees, out := g.Degrees()
		for v := range degrees {
			degrees[v] += out[v]
		}
		degree := int(degrees[0])
		if slices.Min(degrees) != slices.Max(degrees) {
			degree = 0
		}
		_, loops, merged := g.Simple()
		if g.Nodes != want.nodes || len(g.Edges) != want.edges || degree != want.degree ||
			group.Order.Int64() != want.order || loops+merged > 0 {
			t.Errorf("%+v: got %d nodes, %d edges, degree %d, order %v", want, g.Nodes, len(g.Edges), degree, group.Order)
		}
	}
	for _, n := range Catalogue() {
		if !checked[n.Name] {
			t.Errorf("%s is not checked", n.Name)
		}
	}
}

func TestClassicIdentities(t *testing.T) {
	for _, pair := range [][2]Request{
		{{Kind: "petersen"}, {Kind: "kneser", Size: []int{5, 2}}},
		{{Kind: "petersen"}, {Kind: "complete", Nodes: 5, LineGraph: true, Complement: true, Shuffle: true}},
		{{Kind: "rook"}, {Kind: "complete-bipartite", Nodes: 8, LineGraph: true}},
		{{Kind: "octahedron"}, {Kind: "tetrahedron", LineGraph: true}},
		{{Kind: "cube"}, {Kind: "hypercube", Nodes: 8}},
		{{Kind: "paley", Nodes: 49}, {Kind: "paley", Nodes: 49, Complement: true}},
		{{Kind: "paley", Nodes: 9}, {Kind: "rook", Nodes: 9}},
		{{Kind: "cycle", Nodes: 3}, {Kind: "star", Nodes: 4, LineGraph: true}},
		{{Kind: "Shrikhande"}, {Kind: "rook", Twist: true}},
		{{Kind: "wagner"}, {Kind: "prism", Nodes: 8, Twist: true}},
		{{Kind: "mobius-kantor"}, {Kind: "generalized_petersen", Size: []int{8, 3}}},
	} {
		if !isomorphic(t, mustMake(t, pair[0]), mustMake(t, pair[1])) {
			t.Errorf("%+v should be isomorphic", pair)
		}
	}
}

func TestTwinsOfNamedGraphsDifferAtOneSize(t *testing.T) {
	for _, n := range Catalogue() {
		if n.Twin == "" {
			continue
		}
		a, b := mustMake(t, Request{Kind: n.Name}), mustMake(t, Request{Kind: n.Name, Twist: true})
		if a.Nodes != b.Nodes || len(a.Edges) != len(b.Edges) || isomorphic(t, a, b) {
			t.Errorf("%s and its twin", n.Name)
		}
	}
}

func TestNamesOfNodesSurviveAnEdgeList(t *testing.T) {
	for _, r := range []Request{
		{Kind: "hypercube", Size: []int{1}}, {Kind: "hypercube", Size: []int{2}}, {Kind: "hypercube", Size: []int{3}}, {Kind: "hypercube"},
		{Kind: "kneser"}, {Kind: "kneser", Size: []int{4, 1}}, {Kind: "cycle", LineGraph: true}, {Kind: "petersen", LineGraph: true},
	} {
		g := mustMake(t, r)
		var text bytes.Buffer
		if _, err := formats.Named("edgelist").Write(&text, []*graph.Graph{g}); err != nil {
			t.Fatal(err)
		}
		if file, err := formats.Read("g.el", text.Bytes(), formats.Options{}); err != nil || !isomorphic(t, g, file.Graphs[0]) {
			t.Errorf("%+v came back as another graph (%v)", r, err)
		}
	}
}

func TestImpossibleSizesAreRefusedWithTheirRule(t *testing.T) {
	for want, r := range map[string]Request{
		"prime power":         {Kind: "paley", Nodes: 21},
		"divided by 4":        {Kind: "paley", Nodes: 7},
		"at least 3":          {Kind: "cycle", Nodes: 2},
		"half the spokes":     {Kind: "generalised-petersen", Size: []int{6, 3}},
		"elements,in a":       {Kind: "kneser", Nodes: 10},
		"rows,columns":        {Kind: "grid", Size: []int{4}},
		"takes no size":       {Kind: "heawood", Size: []int{4}},
		"no twin":             {Kind: "heawood", Twist: true},
		"20 million edges":    {Kind: "complete", Nodes: 10_000},
		"pass the limit":      {Kind: "kneser", Size: []int{64, 32}},
		"limit of 5 million":  {Kind: "hypercube", Size: []int{4000}},
		"complement would":    {Kind: "path", Nodes: 10_000, Complement: true},
		"line graph would":    {Kind: "star", Nodes: 10_000, LineGraph: true},
		"nodes, and no size":  {Kind: "cubic", Size: []int{4}},
		"must be from 1 to t": {Kind: "grid", Nodes: -4},
	} {
		if _, err := Make(t.Context(), r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", r, err, want)
		}
	}
}
