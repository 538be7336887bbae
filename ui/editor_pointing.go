package ui

import (
	"slices"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/workspace"
)

// refocus lights up what is selected, pinned and pointed at. With reveal, it pans to what has been pinned.
func (ed *editor) refocus(reveal bool) {
	s := ed.shared
	pinned, pointed := s.Lit(ed.side)
	ed.focus = scene.Focus{Edits: slices.Concat(pinned.Edits, pointed.Edits)}
	if ed.shown() != nil {
		ed.focus.Nodes = slices.Concat(ed.selected.Nodes, pinned.Nodes, pointed.Nodes)
		ed.focus.Edges = slices.Concat(ed.selected.Edges, pinned.Edges, pointed.Edges)
	}
	pointing := s.Pointed[0] != nil || s.Pointed[1] != nil || s.PointedTopic != workspace.Topic{}
	if reveal && !pointing && ed.scene != nil && !ed.moving && ed.hover.isNothing() {
		if node := ed.scene.FirstNode(pinned); node >= 0 {
			ed.reveal(node)
		}
	}
	switch {
	case ed.hover.edit > 0 && ed.gesture == nil: // which glows in its own colour
	case ed.hover.node >= 0:
		ed.focus.Nodes = append(ed.focus.Nodes, ed.hover.node)
	case ed.hover.edge >= 0:
		ed.focus.Edges = append(ed.focus.Edges, ed.hover.edge)
	}
	ed.redraw()
}

func (t target) isNothing() bool { return t.node < 0 && t.edge < 0 && t.edit == 0 }

// targetAt finds only edits in an edited A, as its nodes and edges are not the document's.
func (ed *editor) targetAt(at paint.Point) target {
	t := target{node: -1, edge: -1, at: at}
	if ed.scene == nil || !ed.shared.Current(ed.side) || ed.moving {
		return t
	}
	if t.node = ed.scene.NodeAt(ed.view, ed.style, at); t.node >= 0 {
		t.edit = ed.scene.Nodes[t.node].Edit
	} else if t.callout, t.grip = scene.CalloutAt(ed.callouts, at); t.grip != scene.NoGrip {
		return t
	} else if t.edge = ed.scene.EdgeAt(ed.view, ed.style, at); t.edge >= 0 {
		t.edit = ed.scene.Edges[t.edge].Edit
	}
	if i := slices.IndexFunc(ed.badges, func(b scene.Badge) bool { return b.Holds(at, 0) }); i >= 0 {
		t.edit = ed.badges[i].Edit
	}
	if ed.locked() {
		t.node, t.edge = -1, -1
	}
	return t
}

// topicOf returns the sentence, or the row of inheritance values, that tells of a target.
func (ed *editor) topicOf(t target) workspace.Topic {
	s := ed.shared
	switch {
	case !s.Settled() || s.Progress < workspace.Drawn || s.Exercising:
	case t.edit > 0 && s.Pair.List() != nil && t.edit <= len(s.Pair.Why.Statements):
		return workspace.Topic{Kind: workspace.StatementTopic, Index: t.edit - 1}
	case t.edge >= 0:
		return s.FlowAt(ed.side, t.edge)
	}
	return workspace.Topic{}
}

func (ed *editor) hoverOver(t target) {
	if t.node == ed.hover.node && t.edge == ed.hover.edge && t.edit == ed.hover.edit && t.grip == ed.hover.grip {
		return
	}
	ed.hover = t
	var nodes [2][]int
	if t.node >= 0 && ed.shared.Settled() {
		nodes = ed.shared.WithPartner(ed.side, ed.shown().Compared(t.node))
	}
	if t.edit > 0 && nodes[1-ed.side] == nil {
		nodes = [2][]int{}
	}
	ed.shared.PointAt(ed.topicOf(t), nodes)
	ed.say(ed.hint(), false)
}
