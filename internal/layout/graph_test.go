package layout

import (
	"math"
	"slices"
	"testing"

	"isotwig/internal/figure"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

func laidOut(t *testing.T, r generate.Request, layout string) *graph.Graph {
	t.Helper()
	g, err := generate.Make(t.Context(), r)
	if err == nil {
		g.Layout = layout
		g, err = new(Engine).Graph(t.Context(), g)
	}
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// rotationOrder returns the highest order of a rotation that takes the drawing, with its edges, to itself.
func rotationOrder(g *graph.Graph) int {
	var centre graph.Point
	for _, p := range g.Positions {
		centre.X, centre.Y = centre.X+p.X/float64(g.Nodes), centre.Y+p.Y/float64(g.Nodes)
	}
	centred := make([]graph.Point, g.Nodes)
	for v, p := range g.Positions {
		centred[v] = graph.Point{X: p.X - centre.X, Y: p.Y - centre.Y}
	}
	for order := g.Nodes; order > 1; order-- {
		var image []int
		for _, p := range turned(centred, 2*math.Pi/float64(order), 1) {
			image = append(image, slices.IndexFunc(centred, func(q graph.Point) bool { return paint.Distance(p, q) < 0.5 }))
		}
		if !slices.Contains(image, -1) && isocore.Verify(&g.Graph, &g.Graph, image) {
			return order
		}
	}
	return 1
}

func crossings(g *graph.Graph) (count int) {
	separates := func(e, f isocore.Edge) bool {
		a, b := g.Positions[e.From], g.Positions[e.To]
		left := func(p graph.Point) float64 { return (p.X-a.X)*(b.Y-a.Y) - (p.Y-a.Y)*(b.X-a.X) }
		return left(g.Positions[f.From])*left(g.Positions[f.To]) < -1e-6
	}
	for i, e := range g.Edges {
		for _, f := range g.Edges[:i] {
			if separates(e, f) && separates(f, e) {
				count++
			}
		}
	}
	return count
}

func TestShuffledGraphsComeOutWithTheirRotations(t *testing.T) {
	for name, want := range map[string]int{
		"heawood": 7, "petersen": 5, "dodecahedron": 5, "cube": 4, "coxeter": 7, "paley": 13, "wheel": 6, "groetzsch": 5, "shrikhande": 8,
	} {
		for seed := range uint64(3) {
			if got := rotationOrder(laidOut(t, generate.Request{Kind: name, Shuffle: true, Seed: seed}, "")); got != want {
				t.Errorf("%s, seed %d: a rotation of order %d, want %d", name, seed, got, want)
			}
		}
	}
	if got := rotationOrder(laidOut(t, generate.Request{Kind: "cycle", Nodes: 40, Shuffle: true}, "")); got != 40 {
		t.Errorf("a long cycle has a rotation of order %d", got)
	}
}

func TestPlanarClassicsHaveNoCrossing(t *testing.T) {
	for _, r := range []generate.Request{
		{Kind: "dodecahedron"}, {Kind: "cube"}, {Kind: "octahedron"}, {Kind: "prism"}, {Kind: "grid", Size: []int{4, 7}},
		{Kind: "star", Twist: true}, {Kind: "cycle", Nodes: 9, Twist: true},
	} {
		if r.Shuffle = true; crossings(laidOut(t, r, "")) > 0 {
			t.Errorf("%+v has a crossing", r)
		}
	}
}

func TestEveryLayoutKeepsNodesApart(t *testing.T) {
	for _, layout := range figure.GraphLayouts {
		for seed := range uint64(6) {
			// Degrees at random give loose nodes, several pieces and trees.
			g := laidOut(t, generate.Request{Kind: "degrees", Nodes: 2 + 7*int(seed), Seed: seed}, layout)
			for v, p := range g.Positions {
				if slices.ContainsFunc(g.Positions[:v], func(q graph.Point) bool { return !(paint.Distance(p, q) > Spacing/4) }) {
					t.Errorf("%s, seed %d: node %d lies on another", layout, seed, v)
				}
			}
		}
	}
}

func TestPiecesAreSetApart(t *testing.T) {
	g := &graph.Graph{}
	for piece := range 14 { // more than get a layout of their own
		size := 1 + piece%5
		for v := 1; v < size; v++ {
			g.Edges = append(g.Edges, isocore.Edge{From: g.Nodes + v, To: g.Nodes + v - 1}, isocore.Edge{From: g.Nodes + v, To: g.Nodes})
		}
		g.Nodes += size + 2*(piece%2)
	}
	g, err := new(Engine).Graph(t.Context(), g)
	if err != nil {
		t.Fatal(err)
	}
	var boxes [][2]graph.Point
	for _, nodes := range g.Adjacency().Components() {
		var points []graph.Point
		for _, v := range nodes {
			points = append(points, g.Positions[v])
		}
		low, high := graph.Bounds(points)
		for _, b := range boxes {
			if low.X < b[1].X+Spacing/2 && b[0].X < high.X+Spacing/2 && low.Y < b[1].Y+Spacing/2 && b[0].Y < high.Y+Spacing/2 {
				t.Errorf("the piece %v touches another", nodes)
			}
		}
		boxes = append(boxes, [2]graph.Point{low, high})
	}
}

func TestRowsAndGridsHoldWhatTheyPromise(t *testing.T) {
	g := laidOut(t, generate.Request{Kind: "heawood", Shuffle: true}, figure.Bipartite)
	if slices.ContainsFunc(g.Edges, func(e isocore.Edge) bool { return g.Positions[e.From].Y == g.Positions[e.To].Y }) {
		t.Error("an edge of a bipartite graph stays within a row")
	}
	for _, kind := range []string{"rook", "grid"} {
		g = laidOut(t, generate.Request{Kind: kind, Shuffle: true}, figure.Grid)
		for _, e := range g.Edges {
			if a, b := g.Positions[e.From], g.Positions[e.To]; a.X != b.X && a.Y != b.Y {
				t.Errorf("%s: an edge is askew", kind)
			}
		}
	}
}
