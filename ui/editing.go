package ui

import (
	"errors"
	"fmt"
	"slices"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
	"isotwig/internal/words"
)

// The methods in this file turn what the user does on a board into edits.

// editable returns the graph as drawn, which is what edits apply to. It is nil
// while the pane waits for its layout.
func (b *board) editable() *graph.Graph {
	if b.shell.doc().Panes[b.side].Graph == nil {
		return edit.Empty(b.network())
	}
	d := b.shown()
	if d == nil {
		return nil
	}
	if b.network() && d.Graph.Kind == graph.Unstated {
		return d.Graph.WithDirection(true)
	}
	return d.Graph
}

// commit makes an edit that keeps the drawing where it is, or says why it was declined.
func (b *board) commit(change string, g *graph.Graph, err error) {
	if err != nil {
		b.say(words.Sentence(err.Error()), true)
		return
	}
	b.keepView, b.fitted = true, false
	b.shell.edit(change, b.side, g)
	b.say(b.hint(), false)
}

// commitNetwork is commit for the edits that keep a network valid. Unless the user has
// placed the nodes, the network is laid out again, and so stays a clean cladogram.
func (b *board) commitNetwork(change string, g *graph.Graph, err error) {
	if err != nil || b.shell.doc().Panes[b.side].Graph.Positions != nil {
		b.commit(change, g, err)
		return
	}
	g.Positions, g.Elbows, b.selected = nil, nil, scene.Focus{}
	b.shell.edit(change, b.side, g)
}

func (b *board) validNetwork() bool {
	d := b.shown()
	return d != nil && d.Subject.Network != nil
}

func (b *board) addNode(at paint.Point) {
	if g := b.editable(); g != nil {
		b.commit("Add node", edit.AddNode(g, b.view.From(at), b.network()), nil)
	}
}

func (b *board) link(from int, to target) {
	g, change := b.editable(), "Add edge"
	if to.node < 0 {
		g, change = edit.AddNode(g, b.view.From(to.at), b.network()), "Add node"
		to.node = g.Nodes - 1
	}
	if from != to.node {
		b.addEdge(change, g, from, to.node)
	}
}

func (b *board) addEdge(change string, g *graph.Graph, from, to int) {
	g, err := edit.AddEdge(g, from, to, b.network())
	b.commit(change, g, err)
}

// connectSelected joins the selected nodes in the order they were chosen, or gives a single one a loop.
func (b *board) connectSelected() {
	nodes := b.selected.Nodes
	b.addEdge("Add edge", b.editable(), nodes[0], nodes[len(nodes)-1])
}

func (b *board) branch(from, to target) {
	g := b.editable()
	switch {
	case to.edge >= 0:
		g, err := edit.AddReticulation(g, from.edge, to.edge, b.view.From(from.at), b.view.From(to.at))
		b.commitNetwork("Add reticulation", g, err)
	case to.node >= 0:
		b.commit("", nil, errors.New("a reticulation runs from an arc to an arc: let go on an arc, not on a node"))
	default:
		b.commitNetwork("Add taxon", edit.AddTaxon(g, from.edge, b.view.From(from.at), b.view.From(to.at)), nil)
	}
}

// place returns the position of a point on an edge: where the mouse was, or else its middle.
func (b *board) place(t target) graph.Point {
	if t.at == (paint.Point{}) {
		return b.view.From(b.scene.EdgeMiddle(t.edge, b.view, b.style))
	}
	return b.view.From(t.at)
}

func (b *board) addTaxon(t target) {
	at := b.place(t)
	leaf := b.view.To(at)
	leaf.X, leaf.Y = leaf.X+3*b.style.Font, leaf.Y+2*b.style.Font
	b.commitNetwork("Add taxon", edit.AddTaxon(b.editable(), t.edge, at, b.view.From(leaf)), nil)
}

func (b *board) reticulateSelected() {
	from, to := target{edge: b.selected.Edges[0]}, target{edge: b.selected.Edges[1]}
	g, err := edit.AddReticulation(b.editable(), from.edge, to.edge, b.place(from), b.place(to))
	b.commitNetwork("Add reticulation", g, err)
}

func (b *board) reroot(t target) {
	g, err := edit.Reroot(b.editable(), t.edge, b.place(t))
	b.commitNetwork("Reroot", g, err)
}

func (b *board) pickUpSubtree(arc int) {
	b.carrying = arc
	b.say(b.hint(), false)
}

func (b *board) dropSubtree(t target) {
	arc := b.carrying
	if b.carrying = -1; t.edge < 0 {
		b.say("The move was cancelled: that is not an arc.", true)
		return
	}
	g, err := edit.MoveSubtree(b.editable(), arc, t.edge, b.place(t))
	b.commitNetwork("Move subtree", g, err)
}

// deleteSelected keeps a valid network valid if the selection is one taxon or one reticulation arc.
func (b *board) deleteSelected() {
	g, nodes, edges := b.editable(), b.selected.Nodes, b.selected.Edges
	if g == nil || len(nodes)+len(edges) == 0 {
		return
	}
	in, out := g.Degrees()
	switch alone := len(nodes)+len(edges) == 1 && b.validNetwork() && g.Nodes > 1; {
	case alone && len(nodes) == 1 && out[nodes[0]] == 0 && slices.Contains(slices.Delete(out, nodes[0], nodes[0]+1), 0):
		g, err := edit.RemoveTaxon(g, nodes[0])
		b.commitNetwork("Remove taxon", g, err)
	case alone && len(edges) == 1 && in[g.Edges[edges[0]].To] > 1:
		g, err := edit.RemoveReticulationArc(g, edges[0])
		b.commitNetwork("Remove reticulation arc", g, err)
	default:
		b.commit("Delete", edit.Delete(g, nodes, edges), nil)
	}
}

func (b *board) reverseSelected() {
	g, err := edit.Reverse(b.editable(), b.selected.Edges, b.network())
	b.commit("Reverse", g, err)
}

// amend changes one node or edge in the graph as it was written, so that an
// automatic layout stays automatic. What tidying made exists only as drawn.
func (b *board) amend(change string, index int, onEdge bool, apply func(g *graph.Graph, index int) (*graph.Graph, error)) {
	d := b.shown()
	if d == nil {
		return
	}
	g := d.Subject.Source
	if written := d.Written(index, onEdge); written >= 0 && (d.Subject.Network != nil || g.Positions != nil) {
		index = written
	} else {
		g = d.Graph
	}
	if g, err := apply(g, index); err != nil || g.Positions != nil {
		b.commit(change, g, err)
	} else {
		b.shell.edit(change, b.side, g)
	}
}

func (b *board) renameTo(node int, name string) {
	if b.shown() != nil && node < b.scene.Graph.Nodes && name != b.scene.Graph.Text(node) {
		b.amend("Rename", node, false, func(g *graph.Graph, v int) (*graph.Graph, error) { return edit.Rename(g, v, name) })
	}
}

// markOn returns the mark on a target, and whether there is one.
func (b *board) markOn(t target) (graph.Mark, bool) {
	mark := graph.Mark{OnEdge: t.node < 0, Index: max(t.node, t.edge)}
	for _, m := range b.scene.Graph.Marks {
		if m.OnEdge == mark.OnEdge && m.Index == mark.Index {
			return m, true
		}
	}
	return mark, false
}

func (b *board) setMark(change string, mark graph.Mark, apply func(*graph.Graph, graph.Mark) *graph.Graph) {
	b.amend(change, mark.Index, mark.OnEdge, func(g *graph.Graph, index int) (*graph.Graph, error) {
		mark.Index = index
		return apply(g, mark), nil
	})
}

func (b *board) selectAll() {
	b.selected = scene.Focus{}
	for v := 0; b.shown() != nil && v < b.scene.Graph.Nodes; v++ {
		b.selected.Nodes = append(b.selected.Nodes, v)
	}
	b.refocus(false)
}

// selectNext steps through the nodes or the edges, for those who use no mouse.
// With add, the last one selected stays selected.
func (b *board) selectNext(edges, add bool) {
	if b.shown() == nil {
		return
	}
	list, count := b.selected.Nodes, b.scene.Graph.Nodes
	if edges {
		list, count = b.selected.Edges, len(b.scene.Graph.Edges)
	}
	if count == 0 {
		return
	}
	next := 0
	if len(list) > 0 {
		next = (list[len(list)-1] + 1) % count
	}
	if list = []int{next}; add && len(b.selected.Nodes)+len(b.selected.Edges) > 0 {
		list = []int{slices.Concat(b.selected.Nodes, b.selected.Edges)[0] % count, next}
	}
	g := b.scene.Graph
	if b.selected = (scene.Focus{Nodes: list}); edges {
		b.selected = scene.Focus{Edges: list}
		b.say(fmt.Sprintf("Edge from %s to %s.", g.Title(g.Edges[next].From), g.Title(g.Edges[next].To)), false)
		next = g.Edges[next].To
	} else if b.shell.settled() {
		b.shell.point(b.shell.withPartner(b.side, b.shown().Compared(next)))
		b.say(b.describe(next), false)
	}
	b.reveal(next)
	b.refocus(false)
}

// subject returns the one selected node or edge, for menu items that need one.
func (b *board) subject() target {
	t := nothing
	if len(b.selected.Nodes) == 1 && len(b.selected.Edges) == 0 {
		t.node = b.selected.Nodes[0]
	} else if len(b.selected.Edges) == 1 && len(b.selected.Nodes) == 0 {
		t.edge = b.selected.Edges[0]
	}
	return t
}

// freeSpot returns a point in view that no node is near.
func (b *board) freeSpot() paint.Point {
	box, step := b.box(), 5*b.style.Font
	for y := step; y < box.Height(); y += step {
		for x := step; x < box.Width()-step/2; x += step {
			at := paint.Point{X: x, Y: y}
			if b.scene == nil || !slices.ContainsFunc(b.scene.Graph.Positions, func(p graph.Point) bool { return paint.Distance(b.view.To(p), at) < step/2 }) {
				return at
			}
		}
	}
	return paint.Point{X: step / 2, Y: step / 2}
}
