package workspace

import (
	"context"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/invariant"
	"isotwig/internal/layout"
)

func choicesOf(d document.Document) drawing.Choices {
	return drawing.Choices{Layout: d.Figure.Layout, Choices: d.Arrangement}
}

// Layout returns the layout that applies to the document's networks.
func (w *Workspace) Layout() string {
	d := w.Doc()
	return drawing.LayoutFor(d.Figure.Layout, d.Panes[0].Graph, d.Panes[1].Graph)
}

// SetLayout chooses the layout of networks. Those that have their own positions give them up.
func (w *Workspace) SetLayout(name string) {
	d := w.Doc()
	d.Figure.Layout = name
	w.layOut("Layout", d)
}

// layOut makes a change that asks for a fresh layout of the networks.
func (w *Workspace) layOut(change string, d document.Document) {
	if fresh, changed := d.Unplaced(); changed {
		w.Do(change, fresh)
		return
	}
	w.History.Browse(change, d)
	w.redraw()
}

// redraw lays the networks out again after a change that leaves the verdict and its reason as they are.
func (w *Workspace) redraw() {
	if w.Progress < Explained || w.Mode() == compare.Graphs || !w.plan.Drawings {
		w.Analyse()
		return
	}
	pair, subjects, mode := w.Pair, w.Subjects, w.Mode()
	pair.Choices, w.Progress, w.Morphed = choicesOf(w.Doc()), Explained, false
	w.forgetReplay()
	w.Start(&w.comparing, w.Notify, func(ctx context.Context, hand bridge.Handover) {
		pair.Arrange(ctx, &w.engine, subjects, mode)
		hand(func() { w.show(&pair) })
	})
	w.Notify()
}

// SetGraphLayout lays a pane's graph out afresh, in one of figure.GraphLayouts.
func (w *Workspace) SetGraphLayout(side int, name string) {
	w.Do("Layout", w.Doc().LaidOut(side, name))
	if g := w.Doc().Panes[side].Graph; name == figure.Bipartite && !layout.TooLarge(g) && !invariant.Bipartite(g) {
		w.Announce(compare.Letters[side] + " is not bipartite, so some edges stay within a row.")
	}
}
