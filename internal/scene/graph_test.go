package scene

import (
	"slices"
	"testing"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

var testStyle = Style{Inks: Light, Font: 10, Smallest: 4, Numbers: true}

// inARow is a complete graph whose nodes lie on one line.
func inARow(nodes int) *graph.Graph {
	g := &graph.Graph{Graph: isocore.Graph{Nodes: nodes}, FirstID: 101}
	for v := range nodes {
		g.Positions = append(g.Positions, graph.Point{X: 60 * float64(v)})
		for u := range v {
			g.Edges = append(g.Edges, isocore.Edge{From: u, To: v})
		}
	}
	return g
}

func TestAnEdgeBendsRoundANodeInItsWay(t *testing.T) {
	for _, width := range []float64{150, 400, 2000} {
		s := New(inARow(5), false)
		view := s.Fit(Box{Max: paint.Point{X: width, Y: 300}}, testStyle)
		for i, e := range s.Graph.Edges {
			route := s.Route(i, view, testStyle)
			if route.Curved != (e.To-e.From > 1) {
				t.Errorf("at a width of %g, the edge %v is bent: %v", width, e, route.Curved)
			}
			for v := e.From + 1; v < e.To; v++ {
				if route.DistanceTo(view.To(s.Graph.Positions[v])) < s.Radius(view, testStyle) {
					t.Errorf("at a width of %g, the edge %v runs through node %d", width, e, v)
				}
			}
		}
	}
}

func TestABendGoesThroughThePointThatItWasDraggedTo(t *testing.T) {
	g, aim := inARow(2), graph.Point{X: 30, Y: 45}
	g.SetStyle(graph.Part{OnEdge: true}, graph.Style{Bend: New(g, false).BendThrough(0, aim)})
	s, box := New(g, false), Box{Max: paint.Point{X: 200, Y: 80}}
	view := s.Fit(box, testStyle)
	if off := s.Route(0, view, testStyle).DistanceTo(view.To(aim)); off > 0.5 || !box.Holds(view.To(aim), 0) {
		t.Errorf("it misses by %g, or leaves the box", off)
	}
}

func TestMatchNumbersShowOnlyWhereColoursDoNotServe(t *testing.T) {
	for _, c := range []struct {
		nodes   int
		palette Palette
		markers string
		want    bool
	}{
		{5, Colorful, "", false}, {5, Colorful, figure.Discs, true}, {5, Greyscale, "", true}, {5, BlindSafe, "", true},
		{fewColors + 1, Colorful, "", true},
	} {
		a, b, style := New(inARow(c.nodes), false), New(inARow(c.nodes), false), testStyle
		Match(a, b, graph.Indices(c.nodes), c.palette, false)
		box := Box{Max: paint.Point{X: 2000, Y: 300}}
		style.Markers = c.markers
		texts := paint.Texts(func(surface paint.Surface) { a.Draw(surface, a.Fit(box, style), box, style, Focus{}, true) })
		if got := slices.ContainsFunc(texts, func(t paint.Text) bool { return t.Text == "3" }); got != c.want {
			t.Errorf("%+v: numbered %v", c, got)
		}
	}
}
