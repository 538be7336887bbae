package ui

import (
	"fmt"
	"slices"

	"isotwig/internal/scene"
)

func (ed *editor) selectAll() {
	ed.selected = scene.Focus{}
	for v := 0; ed.shown() != nil && v < ed.scene.Graph.Nodes; v++ {
		ed.selected.Nodes = append(ed.selected.Nodes, v)
	}
	ed.selectionChanged()
}

// selectEdges selects those among some nodes, or with nil all.
func (ed *editor) selectEdges(among []int) {
	ed.selected = scene.Focus{}
	if ed.shown() != nil {
		outside := slices.Repeat([]bool{among != nil}, ed.scene.Graph.Nodes)
		for _, v := range among {
			outside[v] = false
		}
		for i, e := range ed.scene.Graph.Edges {
			if !outside[e.From] && !outside[e.To] {
				ed.selected.Edges = append(ed.selected.Edges, i)
			}
		}
	}
	ed.selectionChanged()
}

// selectionChanged tells those who listen to the pointer, as the menus do.
func (ed *editor) selectionChanged() {
	ed.say(ed.hint(), false)
	ed.shared.PointAt(ed.shared.PointedTopic, ed.shared.Pointed)
}

// selectNext steps through the nodes or the edges, for those who use no mouse.
// With add, the last one selected stays selected.
func (ed *editor) selectNext(edges, add bool) {
	if ed.shown() == nil {
		return
	}
	list, count := ed.selected.Nodes, ed.scene.Graph.Nodes
	if edges {
		list, count = ed.selected.Edges, len(ed.scene.Graph.Edges)
	}
	if count == 0 {
		return
	}
	next := 0
	if len(list) > 0 {
		next = (list[len(list)-1] + 1) % count
	}
	if list = []int{next}; add && len(ed.selected.Nodes)+len(ed.selected.Edges) > 0 {
		list = []int{slices.Concat(ed.selected.Nodes, ed.selected.Edges)[0] % count, next}
	}
	g := ed.scene.Graph
	if ed.selected = (scene.Focus{Nodes: list}); edges {
		ed.selected = scene.Focus{Edges: list}
		ed.say(fmt.Sprintf("Edge from %s to %s.", g.Title(g.Edges[next].From), g.Title(g.Edges[next].To)), false)
		next = g.Edges[next].To
	} else if ed.shared.Settled() {
		ed.shared.Point(ed.shared.WithPartner(ed.side, ed.shown().Compared(next)))
		ed.say(ed.describe(next), false)
	}
	ed.reveal(next)
	ed.shared.PointAt(ed.shared.PointedTopic, ed.shared.Pointed)
}

// subject returns the one selected node or edge, for menu items that need one.
func (ed *editor) subject() target {
	t := nothing
	if len(ed.selected.Nodes) == 1 && len(ed.selected.Edges) == 0 {
		t.node = ed.selected.Nodes[0]
	} else if len(ed.selected.Edges) == 1 && len(ed.selected.Nodes) == 0 {
		t.edge = ed.selected.Edges[0]
	}
	return t
}

func toggled(list []int, item int) []int {
	if at := slices.Index(list, item); at >= 0 {
		return slices.Delete(list, at, at+1)
	}
	if item >= 0 {
		return append(list, item)
	}
	return list
}

func (ed *editor) choose(t target, add bool) {
	if !add {
		ed.selected = scene.Focus{}
	}
	ed.selected = scene.Focus{Nodes: toggled(ed.selected.Nodes, t.node), Edges: toggled(ed.selected.Edges, t.edge)}
	ed.shared.PinTopic(ed.topicOf(t))
	ed.say(ed.hint(), false)
}
