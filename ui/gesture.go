package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"isotwig/internal/compare"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/render/layout"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
)

// What a drag does is decided when it begins, by the tool and Shift alone, and the hint line says it beforehand.
type gestureKind int

const (
	panning gestureKind = iota
	banding
	moving
	linking   // from a node
	branching // from an arc of a network
)

type gesture struct {
	kind gestureKind
	from target
	now  paint.Point
}

func (b *board) begin(at paint.Point) *gesture {
	shift, middle := false, false
	if b.press != nil {
		at, shift, middle = pointOf(b.press.Position), b.press.Modifier&fyne.KeyModifierShift != 0, b.press.Button == desktop.MouseButtonTertiary
	}
	g := &gesture{from: b.targetAt(at), now: at}
	switch {
	case middle || b.shell.exercising || b.morphed:
	case g.from.node >= 0 && b.drawing && !shift:
		g.kind = linking
	case g.from.node >= 0:
		if g.kind = moving; !slices.Contains(b.selected.Nodes, g.from.node) {
			b.selected = scene.Focus{Nodes: []int{g.from.node}}
		}
	case g.from.edge >= 0 && b.drawing && b.validNetwork():
		g.kind = branching
	case b.drawing != shift:
		g.kind = banding
	}
	return g
}

func (b *board) Dragged(e *fyne.DragEvent) {
	if b.gesture == nil {
		b.gesture = b.begin(pointOf(e.Position))
	}
	g := b.gesture
	g.now.X, g.now.Y = g.now.X+float64(e.Dragged.DX), g.now.Y+float64(e.Dragged.DY)
	switch g.kind {
	case panning:
		b.viewport.Dragged(e)
		return
	case moving:
		b.scene = b.source.Moved(b.moved(g).Positions)
	case linking, branching:
		if b.hover = b.targetAt(g.now); g.kind == linking {
			b.hover.edge = -1
		}
	case banding:
	}
	b.refocus(false)
}

func (b *board) moved(g *gesture) *graph.Graph {
	from, to := b.view.From(g.from.at), b.view.From(g.now)
	return edit.Move(b.source.Graph, b.selected.Nodes, graph.Point{X: to.X - from.X, Y: to.Y - from.Y})
}

func (b *board) DragEnd() {
	g := b.gesture
	b.gesture, b.press, b.hover = nil, nil, nothing
	if g == nil || g.kind == panning {
		return
	}
	to := b.targetAt(g.now)
	switch slip := paint.Distance(g.from.at, g.now) < 0.5*b.style.Font; {
	case slip: // a click with an unsteady hand
		b.scene = b.source
		b.Tapped(&fyne.PointEvent{Position: fyne.NewPos(float32(g.from.at.X), float32(g.from.at.Y))})
	case b.shown() == nil:
	case g.kind == banding:
		b.selectWithin(g)
	case g.kind == moving:
		selected := b.selected
		b.commit("Move", b.moved(g), nil)
		b.selected = selected
	case !b.box().Holds(g.now, 0): // letting go outside the pane cancels
	case g.kind == linking:
		b.link(g.from.node, to)
	default:
		b.branch(g.from, to)
	}
	b.refocus(false)
}

func (b *board) selectWithin(g *gesture) {
	low, high := layout.Bounds([]paint.Point{g.from.at, g.now})
	b.selected = scene.Focus{}
	for v, p := range b.scene.Graph.Positions {
		if (scene.Box{Min: low, Max: high}).Holds(b.view.To(p), 0) {
			b.selected.Nodes = append(b.selected.Nodes, v)
		}
	}
	b.say(b.hint(), false)
}

func (b *board) paintGesture(surface paint.Surface) {
	g := b.gesture
	if g == nil {
		return
	}
	pen := paint.Pen{Color: b.style.Focus, Width: 2, Dash: 5}
	switch from := g.from.at; g.kind {
	case banding:
		pen.Width = 1.2
		surface.Stroke(paint.Path{Points: []paint.Point{from, {X: g.now.X, Y: from.Y}, g.now, {X: from.X, Y: g.now.Y}, from}}, pen)
	case linking, branching:
		if g.from.node >= 0 {
			from = b.view.To(b.scene.Graph.Positions[g.from.node])
		}
		surface.Stroke(paint.Path{Points: []paint.Point{from, g.now}}, pen)
		if b.hover.node < 0 && b.hover.edge < 0 {
			surface.Disc(g.now, 0.8*b.style.Font, paint.Color{}, paint.Pen{Color: b.style.Focus, Width: 1.5})
		}
	case panning, moving:
	}
}

// hint says what the mouse would do here.
func (b *board) hint() string {
	s, t := b.shell, b.hover
	switch {
	case s.exercising:
		return "Click a node in each pane to pair them; click again to undo."
	case b.carrying >= 0:
		return "Click the arc to move the subtree to. Esc cancels."
	case b.drawing && t.node >= 0:
		return "Drag to a node, or to empty space, for an edge. Shift-drag moves it."
	case b.drawing && t.edge >= 0 && b.validNetwork():
		return "Drag to an arc for a reticulation, or to empty space for a taxon."
	case t.edge >= 0:
		return "Click to select this edge; right-click for more."
	case t.node >= 0:
		return b.describe(t.node) + " Drag moves it; right-click for more."
	case len(b.selected.Nodes)+len(b.selected.Edges) > 1:
		return fmt.Sprintf("%d selected. Delete removes them; Shift-click adds or removes one.", len(b.selected.Nodes)+len(b.selected.Edges))
	case b.drawing:
		return "Click to add a node, then drag from it for an edge. Shift-drag pans."
	case b.scene == nil:
		return ""
	}
	return "Scroll to zoom, drag to pan, Shift-drag to select."
}

func (b *board) describe(node int) string {
	name, s := b.scene.Graph.Title(node), b.shell
	if s.settled() && s.pair.Result != nil {
		if partner := s.pointed[1-b.side]; len(partner) > 0 {
			return fmt.Sprintf("%s matches %s in %s.", name, s.subjects[1-b.side].Graph().Title(partner[0]), compare.Letters[1-b.side])
		}
		if s.pair.Partners() != nil {
			return name + " has no partner."
		}
	}
	return "Node " + name + "."
}
