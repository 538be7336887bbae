package edit

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"isotwig/internal/graph"
	"isotwig/isocore"
)

func graphOf(directed bool, nodes int, ends ...int) *graph.Graph {
	g := &graph.Graph{Graph: isocore.Graph{Nodes: nodes}, FirstID: 1}
	for pair := range slices.Chunk(ends, 2) {
		g.Edges = append(g.Edges, isocore.Edge{From: pair[0], To: pair[1]})
	}
	return g.WithDirection(directed)
}

func TestComplementsAndLineGraphs(t *testing.T) {
	for want, c := range map[string]struct {
		operation func(*graph.Graph) (*graph.Graph, error)
		g         *graph.Graph
	}{
		"1-3 1-4 2-4 ":                {Complement, graphOf(false, 4, 0, 1, 2, 1, 2, 3)},
		"1-3 2-1 2-3 3-1 ":            {Complement, graphOf(true, 3, 0, 1, 2, 1)},
		"12-12~2 12-23 12~2-23 23-33": {LineGraph, graphOf(false, 3, 0, 1, 0, 1, 1, 2, 2, 2)},
		"12-23 12-21 21-12 ":          {LineGraph, graphOf(true, 3, 0, 1, 1, 2, 1, 0)},
	} {
		g, err := c.operation(c.g)
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, e := range g.Edges {
			got += g.ID(e.From) + "-" + g.ID(e.To) + " "
		}
		if got != want && got != want+" " || g.IsDirected() != c.g.IsDirected() {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if _, err := Complement(graphOf(false, 2, 0, 1, 1, 0)); err == nil {
		t.Error("parallel edges were given a complement")
	}
}

func TestStylesFollowTheirNodesAndEdges(t *testing.T) {
	g := graphOf(true, 3, 0, 1, 1, 2)
	g.Positions = []graph.Point{{}, {X: 60}, {X: 120}}
	styled := Restyle(g, []graph.Part{{Index: 2}, {OnEdge: true, Index: 1}}, func(s *graph.Style) {
		*s = graph.Style{Shape: graph.Square, Label: "x", Bend: 0.5}
	})
	cut, _ := Reverse(Delete(styled, []int{0}, nil), []int{0}, false)
	if got := fmt.Sprint(cut.NodeStyle(1), cut.EdgeStyle(0), len(cut.Styles), g.Styles); got != "{ square   0} {   x -0.5} 2 map[]" {
		t.Error(got)
	}
	if styled.Unplaced().EdgeStyle(1) != (graph.Style{Label: "x"}) || styled.EdgeStyle(1).Bend != 0.5 {
		t.Error("a bend outlives its positions, or the original was changed")
	}
}

func TestACalloutStaysWhereItIsWhenNodesMove(t *testing.T) {
	g := graphOf(false, 2, 0, 1)
	g.Positions = []graph.Point{{}, {X: 60}}
	g = SetCallout(g, 0, graph.Callout{Text: "here", At: graph.Point{Y: 1}})
	moved := KeepingCallouts(Move(g, []int{1}, graph.Point{X: 200, Y: 90}), g.Positions)
	if at := graph.FrameOf(moved.Positions).Position(moved.Callouts[0].At); math.Hypot(at.X-30, at.Y-60) > 1e-9 {
		t.Errorf("it went to %v", at)
	}
}

func TestAlignments(t *testing.T) {
	g := graphOf(false, 4)
	g.Positions = []graph.Point{{X: 100, Y: 10}, {X: 0, Y: 20}, {X: 11, Y: 60}, {X: 12, Y: 61}}
	for want, c := range map[string]struct {
		nodes []int
		align Alignment
	}{
		"[{100 30} {0 30} {50 30} {12 61}]":    {[]int{0, 1, 2}, InRow(30)},
		"[{100 10} {0 20} {11.5 45.5} {11.5 7": {[]int{2, 3}, InColumn(30)},
		"[{90 0} {0 30} {0 60} {30 60}]":       {[]int{0, 1, 2, 3}, OnGrid(30)},
	} {
		if got := fmt.Sprint(Align(g, c.nodes, c.align).Positions); got[:len(want)] != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	p := Align(g, []int{0, 1, 2}, OnCircle(30)).Positions
	side := func(u, v int) float64 { return math.Hypot(p[u].X-p[v].X, p[u].Y-p[v].Y) }
	if math.Abs(side(0, 1)-side(1, 2))+math.Abs(side(0, 1)-side(0, 2)) > 1e-9 || side(0, 1) < 30 {
		t.Errorf("%v is no equilateral triangle", p[:3])
	}
}
