package ui

import (
	"slices"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// contextItems returns what can be done to the thing under the mouse.
func (a *actions) contextItems(p *pane, on target) []*action {
	offered := func(items []*action) []*action {
		return slices.DeleteFunc(items, func(item *action) bool { return item != nil && !item.available() })
	}
	ed := p.editor
	switch {
	case on.grip != scene.NoGrip:
		return a.calloutItems(ed, on.callout)
	case on.node < 0 && on.edge < 0:
		items := slices.Concat(a.paneItems(p, on), []*action{nil}, a.newCalloutItems(ed, on))
		if !ed.network() {
			items = append(items, nil, &action{text: "Layout", items: a.layoutItems(ed)})
		}
		return items
	}
	items := offered(newCladeActions(func() (*editor, target) { return ed, on }))
	if len(items) > 0 {
		items = append(items, nil)
	}
	items = append(items, offered(a.selectionItems(p, on))...)
	if aligning := offered(a.alignItems(ed)); len(aligning) > 1 && !ed.network() {
		items = append(items, &action{text: "Align", items: aligning})
	}
	callouts := &action{text: "Text or arrow", items: a.newCalloutItems(ed, on), when: ed.canAnnotate}
	return slices.Concat(items, []*action{nil}, offered(slices.Concat(a.styleItems(ed), a.markItems(ed, on), []*action{callouts})))
}

// selectionItems returns the edits of the selection, of which t is the node or edge that was pointed at.
func (a *actions) selectionItems(p *pane, t target) []*action {
	ed := p.editor
	when := func(is bool) func() bool {
		return func() bool { return is && ed.shown() != nil && !a.shared.Exercising }
	}
	nodes, edges, network := len(ed.selected.Nodes), len(ed.selected.Edges), ed.validNetwork()
	arcAbove := t.edge
	remove := string(a.shared.DeletionOf(p.side, ed.selected.Nodes, ed.selected.Edges))
	if ed.shown() != nil && max(t.node, t.edge) >= 0 {
		g := ed.scene.Graph
		in, _ := g.Degrees()
		for i, e := range g.Edges {
			if e.To == t.node && in[e.To] == 1 {
				arcAbove = i
			}
		}
	}
	directed := ed.network() || ed.shown() != nil && ed.scene.Graph.IsDirected()
	return []*action{
		{text: "Rename", do: func() { p.renameInPlace(t.node) }, when: when(t.node >= 0)},
		{text: "Add a loop", do: ed.connectSelected, when: when(nodes == 1 && !ed.network())},
		{text: "Join the two nodes", key: "Shift+E", do: ed.connectSelected, when: when(nodes == 2)},
		{
			text: "Subdivide",
			do:   func() { ed.commit("Subdivide", edit.Subdivide(ed.editable(), t.edge, ed.place(t)), nil) },
			when: when(t.edge >= 0),
		},
		{text: "Reverse", do: ed.reverseSelected, when: when(edges > 0 && directed)},
		{text: "Add a taxon here", do: func() { ed.addTaxon(t) }, when: when(t.edge >= 0 && network)},
		{text: "Add a reticulation between the two arcs", do: ed.reticulateSelected, when: when(edges == 2 && network)},
		{text: "Move this subtree…", do: func() { ed.pickUpSubtree(arcAbove) }, when: when(arcAbove >= 0 && edges < 2 && network)},
		{text: "Move the first arc's subtree to the second", when: when(edges == 2 && network), do: func() {
			ed.carrying = ed.selected.Edges[0]
			ed.dropSubtree(target{edge: ed.selected.Edges[1]})
		}},
		{text: "Put the root here", do: func() { ed.reroot(t) }, when: when(t.edge >= 0 && network)},
		{text: remove, do: ed.deleteSelected, when: when(nodes+edges > 0)},
	}
}

// markItems returns the highlight and the note of one node or edge.
func (a *actions) markItems(ed *editor, t target) []*action {
	var mark graph.Mark
	can, marked := ed.canAnnotate() && max(t.node, t.edge) >= 0, false
	if can {
		mark, marked = ed.markOn(t)
	}
	return []*action{
		{text: "Highlight", do: func() { ed.setMark("Highlight", mark, edit.Annotate) }, when: func() bool { return can && !marked }},
		{text: "Pin a note…", when: func() bool { return can }, do: func() {
			askText(a.shared, "A note for the drawing and the figure", mark.Text, func(text string) {
				mark.Text = text
				ed.setMark("Note", mark, edit.Annotate)
			})
		}},
		{text: "Remove the highlight and note", when: func() bool { return marked }, do: func() {
			ed.setMark("Remove note", mark, edit.Unmark)
		}},
	}
}

// paneItems returns the edits of a whole pane; at is where the mouse was, if it was used.
func (a *actions) paneItems(p *pane, at target) []*action {
	s, ed := a.shared, p.editor
	g := s.Doc().Panes[p.side].Graph
	has := func() bool { return g != nil }
	return []*action{
		{text: "Add a node", key: "Shift+N", do: func() {
			if at.at == (paint.Point{}) {
				ed.addNode(ed.freeSpot())
			} else {
				ed.addNode(at.at)
			}
		}},
		{
			text: "Directed",
			on:   func() bool { return has() && g.IsDirected() },
			when: func() bool { return ed.editable() != nil },
			do: func() {
				ed.commit("Direction", ed.editable().WithDirection(g == nil || !g.IsDirected()), nil)
			},
		},
		{text: "Tidy layout", key: "L", when: has, do: func() {
			ed.fitted = true
			s.LayOutAfresh("Tidy layout", p.side, g)
		}},
		{text: "Turn into", when: func() bool { return has() && !ed.network() }, items: []*action{
			{text: "Its complement", do: func() { s.Derive("Complement", p.side, p.side, edit.Complement) }},
			{text: "Its line graph", do: func() { s.Derive("Line graph", p.side, p.side, edit.LineGraph) }},
		}},
		{text: "Fit", do: ed.fit},
		{text: "Clear", when: has, do: func() { s.Clear(p.side) }},
	}
}
