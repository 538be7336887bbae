package ui

import (
	"errors"
	"slices"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// The methods in this file turn what the user does in an editor into edits.

func (ed *editor) editable() *graph.Graph { return ed.shared.Editable(ed.side) }

func (ed *editor) validNetwork() bool { return ed.shown() != nil && ed.shared.IsNetwork(ed.side) }

// commit makes an edit that keeps the drawing where it is, or says why it was declined.
func (ed *editor) commit(change string, g *graph.Graph, err error) {
	if err == nil {
		err = ed.shared.CheckPlacing(ed.side)
	}
	if err != nil {
		ed.say(words.Sentence(err.Error()), true)
		return
	}
	ed.keepView, ed.fitted = true, false
	ed.shared.Edit(change, ed.side, g)
	ed.say(ed.hint(), false)
}

// commitNetwork is commit for the edits that keep a network valid. Unless the user has
// placed the nodes, the network is laid out again, and so stays a clean cladogram.
func (ed *editor) commitNetwork(change string, g *graph.Graph, err error) {
	if err != nil || ed.shared.Pair.Drawings[ed.side].Placed() {
		ed.commit(change, g, err)
		return
	}
	ed.selected = scene.Focus{}
	ed.shared.LayOutAfresh(change, ed.side, g)
}

func (ed *editor) addNode(at paint.Point) {
	if g := ed.editable(); g != nil {
		ed.commit("Add node", edit.AddNode(g, ed.snapped(at), ed.network()), nil)
	}
}

func (ed *editor) link(from int, to target) {
	g, change := ed.editable(), "Add edge"
	if to.node < 0 {
		g, change = edit.AddNode(g, ed.snapped(to.at), ed.network()), "Add node"
		to.node = g.Nodes - 1
	}
	if from != to.node {
		ed.addEdge(change, g, from, to.node)
	}
}

func (ed *editor) addEdge(change string, g *graph.Graph, from, to int) {
	g, err := edit.AddEdge(g, from, to, ed.network())
	ed.commit(change, g, err)
}

// connectSelected joins the selected nodes in the order they were chosen, or gives a single one a loop.
func (ed *editor) connectSelected() {
	nodes := ed.selected.Nodes
	ed.addEdge("Add edge", ed.editable(), nodes[0], nodes[len(nodes)-1])
}

func (ed *editor) branch(from, to target) {
	g := ed.editable()
	switch {
	case to.edge >= 0:
		g, err := edit.AddReticulation(g, from.edge, to.edge, ed.view.From(from.at), ed.view.From(to.at))
		ed.commitNetwork("Add reticulation", g, err)
	case to.node >= 0:
		ed.commit("", nil, errors.New("a reticulation runs from an arc to an arc: let go on an arc, not on a node"))
	default:
		ed.commitNetwork("Add taxon", edit.AddTaxon(g, from.edge, ed.view.From(from.at), ed.view.From(to.at)), nil)
	}
}

// place returns the position of a point on an edge: where the mouse was, or else its middle.
func (ed *editor) place(t target) graph.Point {
	if t.at == (paint.Point{}) {
		return ed.view.From(ed.scene.EdgeMiddle(t.edge, ed.view, ed.style))
	}
	return ed.view.From(t.at)
}

func (ed *editor) addTaxon(t target) {
	at := ed.place(t)
	leaf := ed.view.To(at)
	leaf.X, leaf.Y = leaf.X+3*ed.style.Font, leaf.Y+2*ed.style.Font
	ed.commitNetwork("Add taxon", edit.AddTaxon(ed.editable(), t.edge, at, ed.view.From(leaf)), nil)
}

func (ed *editor) reticulateSelected() {
	from, to := target{edge: ed.selected.Edges[0]}, target{edge: ed.selected.Edges[1]}
	g, err := edit.AddReticulation(ed.editable(), from.edge, to.edge, ed.place(from), ed.place(to))
	ed.commitNetwork("Add reticulation", g, err)
}

func (ed *editor) reroot(t target) {
	if ed.shared.RootIsShared() {
		ed.report(ed.shared.RootOnArc(ed.side, t.edge))
	} else if g, err := ed.shared.Rerooted(ed.side, t.edge, ed.place(t)); err != nil {
		ed.report(err)
	} else {
		ed.commitNetwork("Reroot", g, nil)
	}
}

func (ed *editor) pickUpSubtree(arc int) {
	ed.carrying = arc
	ed.say(ed.hint(), false)
}

func (ed *editor) dropSubtree(t target) {
	arc := ed.carrying
	if ed.carrying = -1; t.edge < 0 {
		ed.say("The move was cancelled: that is not an arc.", true)
		return
	}
	g, err := edit.MoveSubtree(ed.editable(), arc, t.edge, ed.place(t))
	ed.commitNetwork("Move subtree", g, err)
}

// deleteSelected keeps a valid network valid if the selection is one taxon or one reticulation arc.
func (ed *editor) deleteSelected() {
	g, nodes, edges := ed.editable(), ed.selected.Nodes, ed.selected.Edges
	if g == nil || len(nodes)+len(edges) == 0 {
		return
	}
	deletion := ed.shared.DeletionOf(ed.side, nodes, edges)
	g, err := deletion.Apply(g, nodes, edges)
	if deletion == workspace.DeletePlainly {
		ed.commit(string(deletion), g, err)
	} else {
		ed.commitNetwork(string(deletion), g, err)
	}
}

func (ed *editor) reverseSelected() {
	g, err := edit.Reverse(ed.editable(), ed.selected.Edges, ed.network())
	ed.commit("Reverse", g, err)
}

// amend changes one node or edge, and leaves an automatic layout automatic.
func (ed *editor) amend(change string, index int, onEdge bool, apply func(g *graph.Graph, index int) (*graph.Graph, error)) {
	if ed.shown() == nil {
		return
	}
	if g, err := apply(ed.shared.AsWritten(ed.side, index, onEdge)); err != nil || g.Positions != nil {
		ed.commit(change, g, err)
	} else {
		ed.shared.Edit(change, ed.side, g)
	}
}

func (ed *editor) renameTo(node int, name string) {
	if ed.shown() != nil && node < ed.scene.Graph.Nodes && name != ed.scene.Graph.Text(node) {
		ed.amend("Rename", node, false, func(g *graph.Graph, v int) (*graph.Graph, error) { return edit.Rename(g, v, name) })
	}
}

// markOn returns the mark on a target, and whether there is one.
func (ed *editor) markOn(t target) (graph.Mark, bool) {
	mark := graph.Mark{OnEdge: t.node < 0, Index: max(t.node, t.edge)}
	for _, m := range ed.scene.Graph.Marks {
		if m.OnEdge == mark.OnEdge && m.Index == mark.Index {
			return m, true
		}
	}
	return mark, false
}

func (ed *editor) setMark(change string, mark graph.Mark, apply func(*graph.Graph, graph.Mark) *graph.Graph) {
	ed.amend(change, mark.Index, mark.OnEdge, func(g *graph.Graph, index int) (*graph.Graph, error) {
		mark.Index = index
		return apply(g, mark), nil
	})
}

// freeSpot returns a point in view that no node is near.
func (ed *editor) freeSpot() paint.Point {
	box, step := ed.box(), 5*ed.style.Font
	for y := step; y < box.Height(); y += step {
		for x := step; x < box.Width()-step/2; x += step {
			at := paint.Point{X: x, Y: y}
			near := func(p graph.Point) bool { return paint.Distance(ed.view.To(p), at) < step/2 }
			if ed.scene == nil || !slices.ContainsFunc(ed.scene.Graph.Positions, near) {
				return at
			}
		}
	}
	return paint.Point{X: step / 2, Y: step / 2}
}
