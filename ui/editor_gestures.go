package ui

import (
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"isotwig/internal/compare"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// What a drag does is decided when it begins, by the tool and Shift alone, and the hint line says it beforehand.
type gestureKind int

const (
	panning gestureKind = iota
	banding
	moving
	linking   // from a node
	branching // from an arc of a network
	bending   // an edge of a graph
	dragging  // a callout
)

type gesture struct {
	kind    gestureKind
	from    target
	now     paint.Point
	callout scene.PlacedCallout // as it was when it was gripped
}

func (ed *editor) begin(at paint.Point) *gesture {
	shift, middle := false, false
	if ed.press != nil {
		at = pointOf(ed.press.Position)
		shift, middle = ed.press.Modifier&fyne.KeyModifierShift != 0, ed.press.Button == desktop.MouseButtonTertiary
	}
	g := &gesture{from: ed.targetAt(at), now: at}
	switch {
	case middle || ed.shared.Exercising || ed.morphed || ed.locked():
	case g.from.grip != scene.NoGrip:
		g.kind, g.callout = dragging, ed.callouts[g.from.callout]
	case g.from.edge >= 0 && !ed.network() && !shift && ed.scene.CanBend(g.from.edge):
		g.kind = bending
	case g.from.node >= 0 && ed.drawing && !shift:
		g.kind = linking
	case g.from.node >= 0:
		if g.kind = moving; !slices.Contains(ed.selected.Nodes, g.from.node) {
			ed.selected = scene.Focus{Nodes: []int{g.from.node}}
		}
	case g.from.edge >= 0 && ed.drawing && ed.validNetwork():
		g.kind = branching
	case ed.drawing != shift:
		g.kind = banding
	}
	return g
}

func (ed *editor) Dragged(e *fyne.DragEvent) {
	if ed.gesture == nil {
		ed.gesture = ed.begin(pointOf(e.Position))
	}
	g := ed.gesture
	g.now.X, g.now.Y = g.now.X+float64(e.Dragged.DX), g.now.Y+float64(e.Dragged.DY)
	switch g.kind {
	case panning:
		ed.viewport.Dragged(e)
		return
	case moving:
		ed.scene = ed.source.Moved(ed.moved(g).Positions)
	case bending:
		edge := []graph.Part{{OnEdge: true, Index: g.from.edge}}
		bent := edit.Restyle(ed.source.Graph, edge, func(s *graph.Style) { s.Bend = ed.bent(g) })
		ed.scene = ed.source.Reannotated(bent.Annotations)
	case dragging:
		ed.scene = ed.source.Reannotated(edit.SetCallout(ed.source.Graph, g.from.callout, ed.dragged(g)).Annotations)
	case linking, branching:
		if ed.hover = ed.targetAt(g.now); g.kind == linking {
			ed.hover.edge = -1
		}
	case banding:
	}
	ed.refocus(false)
}

func (ed *editor) moved(g *gesture) *graph.Graph {
	from := ed.source.Graph.Positions[g.from.node]
	held := ed.view.To(from)
	to := ed.snapped(paint.Point{X: held.X + g.now.X - g.from.at.X, Y: held.Y + g.now.Y - g.from.at.Y})
	return edit.Move(ed.source.Graph, ed.selected.Nodes, graph.Point{X: to.X - from.X, Y: to.Y - from.Y})
}

func (ed *editor) moveSelected(g *gesture) {
	selected := ed.selected
	ed.scene = ed.source // in case the move is declined
	ed.commit("Move", ed.moved(g), nil)
	ed.selected = selected
}

// bent returns the bend that follows the mouse. Near the straight line it is 0.
func (ed *editor) bent(g *gesture) float64 {
	if bend := ed.source.BendThrough(g.from.edge, ed.view.From(g.now)); math.Abs(bend) > 0.03 {
		return bend
	}
	return 0
}

func (ed *editor) DragEnd() {
	g := ed.gesture
	ed.gesture, ed.press, ed.hover = nil, nil, nothing
	if g == nil || g.kind == panning {
		return
	}
	to := ed.targetAt(g.now)
	switch slip := paint.Distance(g.from.at, g.now) < 0.5*ed.style.Font; {
	case slip: // a click with an unsteady hand
		ed.scene = ed.source
		ed.Tapped(&fyne.PointEvent{Position: fyne.NewPos(float32(g.from.at.X), float32(g.from.at.Y))})
	case ed.shown() == nil:
	case g.kind == banding:
		ed.selectWithin(g)
	case g.kind == moving:
		ed.moveSelected(g)
	case g.kind == bending:
		ed.bend([]int{g.from.edge}, func(float64) float64 { return ed.bent(g) })
	case g.kind == dragging:
		ed.setCallout("Move", g.from.callout, ed.dragged(g), false)
	case !ed.box().Holds(g.now, 0): // letting go outside the pane cancels
	case g.kind == linking:
		ed.link(g.from.node, to)
	default:
		ed.branch(g.from, to)
	}
	ed.refocus(false)
}

func (ed *editor) selectWithin(g *gesture) {
	low, high := graph.Bounds([]paint.Point{g.from.at, g.now})
	ed.selected = scene.Focus{}
	for v, p := range ed.scene.Graph.Positions {
		if (scene.Box{Min: low, Max: high}).Holds(ed.view.To(p), 0) {
			ed.selected.Nodes = append(ed.selected.Nodes, v)
		}
	}
	ed.selectionChanged()
}

func (ed *editor) paintGesture(surface paint.Surface) {
	g := ed.gesture
	if g == nil {
		return
	}
	pen := paint.Pen{Color: ed.style.Focus, Width: 2, Dash: 5}
	switch from := g.from.at; g.kind {
	case banding:
		pen.Width = 1.2
		surface.Stroke(paint.Path{Points: []paint.Point{from, {X: g.now.X, Y: from.Y}, g.now, {X: from.X, Y: g.now.Y}, from}}, pen)
	case linking, branching:
		if g.from.node >= 0 {
			from = ed.view.To(ed.scene.Graph.Positions[g.from.node])
		}
		surface.Stroke(paint.Path{Points: []paint.Point{from, g.now}}, pen)
		if ed.hover.node < 0 && ed.hover.edge < 0 {
			surface.Disc(g.now, 0.8*ed.style.Font, paint.Color{}, paint.Pen{Color: ed.style.Focus, Width: 1.5})
		}
	case panning, moving, bending, dragging:
	}
}

// hint says what the mouse would do here.
func (ed *editor) hint() string {
	s, t := ed.shared, ed.hover
	switch {
	case s.Exercising:
		return "Click a node in each pane to pair them; click again to undo."
	case ed.carrying >= 0:
		return "Click the arc to move the subtree to. Esc cancels."
	case t.grip != scene.NoGrip:
		return "Drag the text, or either end of an arrow. Double-click edits; right-click for more."
	case ed.drawing && t.node >= 0:
		return "Drag to a node, or to empty space, for an edge. Shift-drag moves it."
	case ed.drawing && t.edge >= 0 && ed.validNetwork():
		return "Drag to an arc for a reticulation, or to empty space for a taxon."
	case ed.topicOf(t).Kind == workspace.StatementTopic:
		statement := s.Pair.Why.Statements[t.edit-1]
		return "(" + statement.Number() + ") " + statement.Text
	case s.ShowsStage(ed.side):
		return "Only a view: your A is unchanged. Esc returns to it."
	case t.edge >= 0 && ed.validNetwork():
		return "Right-click to rotate, collapse, root here, and more."
	case t.node >= 0 && ed.isTriangle(t.node):
		return "A collapsed clade. Right-click to expand it, or double-click to rename it."
	case t.edge >= 0 && !ed.network():
		return "Click to select this edge, drag to bend it; right-click for more."
	case t.edge >= 0:
		return "Click to select this edge; right-click for more."
	case t.node >= 0:
		return ed.describe(t.node) + " Drag moves it; right-click for more."
	case len(ed.selected.Nodes)+len(ed.selected.Edges) > 1:
		return fmt.Sprintf(
			"%d selected. Delete removes them; Shift-click adds or removes one.",
			len(ed.selected.Nodes)+len(ed.selected.Edges),
		)
	case ed.drawing:
		return "Click to add a node, then drag from it for an edge. Shift-drag pans."
	case ed.scene == nil:
		return ""
	case s.Arrangement().HideBelow > 0 && ed.validNetwork():
		hidden := words.Count(ed.shown().HiddenArrows(), "arrow")
		return fmt.Sprintf("%s below %g hidden. Scroll to zoom, drag to pan.", hidden, s.Arrangement().HideBelow)
	}
	return "Scroll to zoom, drag to pan, Shift-drag to select."
}

func (ed *editor) isTriangle(node int) bool {
	b, is := ed.branchAt(target{node: node, edge: -1})
	return is && b.triangle
}

func (ed *editor) describe(node int) string {
	name, s := ed.scene.Graph.Title(node), ed.shared
	if s.Settled() && s.Pair.Result != nil {
		if partner := ed.partnerOf(node); len(partner) > 0 {
			return fmt.Sprintf("%s matches %s in %s.", name, s.Subjects[1-ed.side].Graph().Title(partner[0]), compare.Letters[1-ed.side])
		}
		if s.Pair.Partners() != nil {
			return name + " has no partner."
		}
	}
	return "Node " + name + "."
}

func (ed *editor) partnerOf(node int) []int {
	if ed.shown() == nil {
		return nil
	}
	return ed.shared.WithPartner(ed.side, ed.shown().Compared(node))[1-ed.side]
}
