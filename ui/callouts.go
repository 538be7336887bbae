package ui

import (
	"math"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// newCalloutItems adds text and arrows. At a node or an edge they are pinned to it.
func (a *actions) newCalloutItems(ed *editor, t target) []*action {
	add := func(change, text string, arrow bool) {
		if ed.canAnnotate() {
			callout := ed.calloutFor(t, graph.Callout{Text: strings.TrimSpace(text), Arrow: arrow})
			ed.setCallout(change, len(ed.scene.Graph.Callouts), callout, true)
		}
	}
	withText := func(change string, arrow bool) func() {
		return func() {
			askText(a.shared, "Text for the drawing and the figure", "", func(text string) { add(change, text, arrow) })
		}
	}
	return []*action{
		{text: "Add text…", when: ed.canAnnotate, do: withText("Add text", false)},
		{text: "Add an arrow", when: ed.canAnnotate, do: func() { add("Add arrow", "", true) }},
		{text: "Add text with an arrow…", when: ed.canAnnotate, do: withText("Add text", true)},
	}
}

func (t target) part() (part graph.Part, is bool) {
	return graph.Part{OnEdge: t.node < 0, Index: max(t.node, t.edge)}, t.node >= 0 || t.edge >= 0
}

// calloutFor gives a new callout its place: outwards from a node or an edge, else where the mouse was, else below the drawing.
func (ed *editor) calloutFor(t target, c graph.Callout) graph.Callout {
	f, aim := ed.style.Font, t.at
	if c.On, c.Pinned = t.part(); c.Pinned {
		aim = ed.scene.PlaceOf(c.On, ed.view, ed.style)
	} else if low, high := graph.Bounds(ed.scene.Graph.Positions); aim == (paint.Point{}) {
		aim = ed.view.To(graph.Point{X: (low.X + high.X) / 2, Y: high.Y})
		aim.Y += 3 * f
	}
	angle := -0.6 * math.Pi // in a network, what lies outwards is the names
	if middle := ed.box().Middle(); paint.Distance(aim, middle) > f && !ed.network() {
		angle = math.Atan2(aim.Y-middle.Y, aim.X-middle.X)
	}
	reach := 2.2 // in ems
	if c.Arrow {
		reach = 4.5
	}
	halfWidth := min(paint.Width(c.Text, 1, paint.Regular), 20) / 2
	out := graph.Point{X: (reach + halfWidth) * math.Cos(angle), Y: reach * math.Sin(angle)}
	switch {
	case c.Pinned:
		c.At = out
	case c.Arrow:
		c.On, c.At, c.To = graph.Part{}, ed.withinFrame(paint.Point{X: aim.X + f*out.X, Y: aim.Y + f*out.Y}), ed.withinFrame(aim)
	default:
		c.On, c.At = graph.Part{}, ed.withinFrame(aim)
	}
	return c
}

func (ed *editor) withinFrame(at paint.Point) graph.Point {
	return graph.FrameOf(ed.source.Graph.Positions).Within(ed.view.From(at))
}

// dragged returns a callout as a gesture leaves it. An arrow whose tip is let go on a node or an edge is pinned there.
func (ed *editor) dragged(g *gesture) graph.Callout {
	c, from, to := ed.source.Graph.Callouts[g.from.callout], g.callout.From, g.callout.To
	dx, dy := g.now.X-g.from.at.X, g.now.Y-g.from.at.Y
	if g.from.grip != scene.TipGrip {
		from.X, from.Y = from.X+dx, from.Y+dy
	}
	if g.from.grip == scene.TipGrip || g.from.grip == scene.WholeGrip && !c.Pinned {
		to.X, to.Y = to.X+dx, to.Y+dy
		c.On, c.Pinned = target{node: ed.source.NodeAt(ed.view, ed.style, to), edge: -1}.part()
		if !c.Pinned {
			c.On, c.Pinned = target{node: -1, edge: ed.source.EdgeAt(ed.view, ed.style, to)}.part()
		}
	}
	if !c.Pinned {
		c.On, c.At, c.To = graph.Part{}, ed.withinFrame(from), ed.withinFrame(to)
		return c
	}
	aim := ed.source.PlaceOf(c.On, ed.view, ed.style)
	c.At, c.To = graph.Point{X: (from.X - aim.X) / ed.style.Font, Y: (from.Y - aim.Y) / ed.style.Font}, graph.Point{}
	return c
}

// setCallout changes the callout at a place among the drawn ones. With refit, a view that showed everything goes on doing so.
func (ed *editor) setCallout(change string, index int, callout graph.Callout, refit bool) {
	if !ed.canAnnotate() || index > len(ed.scene.Graph.Callouts) {
		return
	}
	ed.keepView, ed.fitted = true, ed.fitted && refit
	ed.report(ed.shared.SetCallout(change, ed.side, index, callout))
}

func (ed *editor) editCallout(index int) {
	callout := ed.scene.Graph.Callouts[index]
	askText(ed.shared, "Text for the drawing and the figure", callout.Text, func(text string) {
		callout.Text = strings.TrimSpace(text)
		ed.setCallout("Edit text", index, callout, true)
	})
}

func (a *actions) calloutItems(ed *editor, index int) []*action {
	return []*action{
		{text: "Edit the text…", do: func() { ed.editCallout(index) }},
		{text: "Colour", items: colorItems(a.shared, func(color string) {
			callout := ed.scene.Graph.Callouts[index]
			callout.Color = color
			ed.setCallout("Colour", index, callout, true)
		})},
		{text: "Move", items: directionItems(false, func(dx, dy float64) { ed.nudgeCallout(index, dx, dy) })},
		{text: "Delete", do: func() { ed.setCallout("Delete", index, graph.Callout{}, true) }},
	}
}
