package ui

import (
	"cmp"
	"math"
	"slices"

	"isotwig/internal/edit"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// graphArrangeItems is the Arrange menu of the graph mode.
func (a *actions) graphArrangeItems() []*action {
	s, ed := a.shared, a.pane().editor
	snapping := &action{text: "Snap to a grid", on: func() bool { return s.Snapping }, do: func() {
		s.Snapping = !s.Snapping
		for _, p := range a.panes {
			p.editor.redraw()
		}
		s.Notify()
	}}
	return slices.Concat(a.layoutItems(ed), []*action{nil, snapping}, a.alignItems(ed))
}

func (a *actions) layoutItems(ed *editor) []*action {
	s := a.shared
	g := s.Doc().Panes[ed.side].Graph
	choose := func(text, name string) *action {
		return &action{
			text: text, when: func() bool { return g != nil },
			on: func() bool { return g != nil && g.Positions == nil && cmp.Or(g.Layout, figure.Automatic) == name },
			do: func() {
				ed.fitted = true
				s.SetGraphLayout(ed.side, name)
			},
		}
	}
	engines := &action{text: "Graphviz's engines"}
	for _, name := range figure.GraphvizEngines {
		engines.items = append(engines.items, choose(name, name))
	}
	return []*action{
		choose("Automatic layout", figure.Automatic), choose("Symmetric rings", figure.Symmetric), choose("Springs", figure.Spring),
		choose("Circle", figure.Circle), choose("Two rows (bipartite)", figure.Bipartite), choose("Grid", figure.Grid),
		choose("Layers", figure.Layered), choose("Scrambled circle", figure.Scrambled), engines,
	}
}

func (a *actions) alignItems(ed *editor) []*action {
	align := func(text string, least int, alignment func(step float64) edit.Alignment) *action {
		return &action{text: text, when: func() bool { return len(ed.selected.Nodes) >= least && ed.canAnnotate() }, do: func() {
			ed.commit("Align", edit.Align(ed.editable(), ed.selected.Nodes, alignment(ed.gridStep())), nil)
		}}
	}
	return []*action{
		align("Put the selection in a row", 2, edit.InRow), align("Put the selection in a column", 2, edit.InColumn),
		align("Put the selection on a circle", 3, edit.OnCircle), align("Put the selection on the grid", 1, edit.OnGrid),
	}
}

// gridStep is half the usual spacing, unless a file has drawn the graph at quite another scale.
func (ed *editor) gridStep() float64 {
	if ed.source == nil {
		return layout.Spacing / 2
	}
	return layout.Spacing / 2 * math.Pow(4, math.Round(math.Log2(ed.source.Spacing()/layout.Spacing)/2))
}

func (ed *editor) snaps() bool { return ed.shared.Snapping && !ed.network() }

// snapped returns the position for a node that is put at a point of the screen.
func (ed *editor) snapped(at paint.Point) graph.Point {
	if ed.snaps() {
		return edit.Snapped(ed.view.From(at), ed.gridStep())
	}
	return ed.view.From(at)
}

func (ed *editor) paintGrid(surface paint.Surface) {
	step := ed.gridStep() * ed.view.Scale.X
	if !ed.snaps() || step < 8 {
		return
	}
	first := ed.view.To(edit.Snapped(ed.view.From(paint.Point{}), ed.gridStep()))
	for y := first.Y; y < ed.box().Max.Y; y += step {
		for x := first.X; x < ed.box().Max.X; x += step {
			surface.Disc(paint.Point{X: x, Y: y}, 1, ed.style.Tint(ed.style.Edge, 0.55), paint.Pen{})
		}
	}
}
