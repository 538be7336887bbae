package ui

import (
	"slices"

	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/render/paint"
)

// contextItems returns what can be done to the thing under the mouse.
func (a *actions) contextItems(p *pane, on target) []*action {
	if on.node < 0 && on.edge < 0 {
		return a.paneItems(p, on)
	}
	return slices.DeleteFunc(a.selectionItems(p, on), func(item *action) bool { return item != nil && !item.available() })
}

// selectionItems returns the edits of the selection, of which t is the node or edge that was pointed at.
func (a *actions) selectionItems(p *pane, t target) []*action {
	b := p.board
	when := func(is bool) func() bool { return func() bool { return is && b.shown() != nil && !a.shell.exercising } }
	nodes, edges, network := len(b.selected.Nodes), len(b.selected.Edges), b.validNetwork()
	var mark graph.Mark
	marked, remove, arcAbove := false, "Delete", t.edge
	if b.shown() != nil && max(t.node, t.edge) >= 0 {
		g := b.scene.Graph
		mark, marked = b.markOn(t)
		in, _ := g.Degrees()
		if network && nodes+edges == 1 && t.node >= 0 && b.scene.IsLeaf(t.node) {
			remove = "Remove taxon"
		} else if network && nodes+edges == 1 && t.edge >= 0 && in[g.Edges[t.edge].To] > 1 {
			remove = "Remove reticulation arc"
		}
		for i, e := range g.Edges {
			if e.To == t.node && in[e.To] == 1 {
				arcAbove = i
			}
		}
	}
	directed := b.network() || b.shown() != nil && b.scene.Graph.IsDirected()
	return []*action{
		{text: "Rename", do: func() { p.renameInPlace(t.node) }, when: when(t.node >= 0)},
		{text: "Add a loop", do: b.connectSelected, when: when(nodes == 1 && !b.network())},
		{text: "Join the two nodes", key: "Shift+E", do: b.connectSelected, when: when(nodes == 2)},
		{text: "Subdivide", do: func() { b.commit("Subdivide", edit.Subdivide(b.editable(), t.edge, b.place(t)), nil) }, when: when(t.edge >= 0)},
		{text: "Reverse", do: b.reverseSelected, when: when(edges > 0 && directed)},
		{text: "Add a taxon here", do: func() { b.addTaxon(t) }, when: when(t.edge >= 0 && network)},
		{text: "Add a reticulation between the two arcs", do: b.reticulateSelected, when: when(edges == 2 && network)},
		{text: "Move this subtree…", do: func() { b.pickUpSubtree(arcAbove) }, when: when(arcAbove >= 0 && edges < 2 && network)},
		{text: "Move the first arc's subtree to the second", when: when(edges == 2 && network), do: func() {
			b.carrying = b.selected.Edges[0]
			b.dropSubtree(target{edge: b.selected.Edges[1]})
		}},
		{text: "Put the root here", do: func() { b.reroot(t) }, when: when(t.edge >= 0 && network)},
		{text: remove, do: b.deleteSelected, when: when(nodes+edges > 0)},
		nil,
		{text: "Highlight", do: func() { b.setMark("Highlight", mark, edit.Annotate) }, when: when(max(t.node, t.edge) >= 0 && !marked)},
		{text: "Pin a note…", when: when(max(t.node, t.edge) >= 0), do: func() {
			askText(a.shell, "A note for the drawing and the figure", mark.Text, func(text string) {
				mark.Text = text
				b.setMark("Note", mark, edit.Annotate)
			})
		}},
		{text: "Remove the highlight and note", do: func() { b.setMark("Remove note", mark, edit.Unmark) }, when: when(marked)},
	}
}

// paneItems returns the edits of a whole pane; at is where the mouse was, if it was used.
func (a *actions) paneItems(p *pane, at target) []*action {
	s, b := a.shell, p.board
	g := s.doc().Panes[p.side].Graph
	has := func() bool { return g != nil }
	return []*action{
		{text: "Add a node", key: "Shift+N", do: func() {
			if at.at == (paint.Point{}) {
				b.addNode(b.freeSpot())
			} else {
				b.addNode(at.at)
			}
		}},
		{text: "Directed", on: func() bool { return g != nil && g.IsDirected() }, when: func() bool { return b.editable() != nil }, do: func() {
			b.commit("Direction", b.editable().WithDirection(g == nil || !g.IsDirected()), nil)
		}},
		{text: "Tidy layout", key: "L", when: has, do: func() {
			fresh := *g
			fresh.Positions, fresh.Elbows, b.fitted = nil, nil, true
			s.edit("Tidy layout", p.side, &fresh)
		}},
		{text: "Fit", do: b.fit},
		{text: "Clear", when: has, do: func() {
			d := s.doc()
			d.Panes[p.side] = document.Pane{}
			s.do("Clear", d)
		}},
	}
}
