package ui

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/lesson"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// An editor is a pane's drawing, with all that the mouse and the keys do to it.
type editor struct {
	viewport
	shared *shared
	side   int

	drawing    bool         // the Draw tool is on
	source     *scene.Scene // the workspace's; the viewport's may be moved
	selected   scene.Focus
	hover      target
	gesture    *gesture
	press      *desktop.MouseEvent
	carrying   int  // the arc whose subtree is being moved, or -1
	endsTyping bool // the press has closed a field, such as that of a new name, and so adds no node
	keepView   bool
	lastTap    time.Time
	finds      int // of the workspace, that have been shown

	animation *fyne.Animation
	morphed   bool
	motion    *drawing.Motion // the last of the edits that was shown
	moving    bool            // the scene is a frame of it
	staged    bool            // the source is an edited A

	say    func(hint string, isProblem bool)
	rename func(node int)
	menu   func(on target, at fyne.Position)
	key    func(*fyne.KeyEvent)
}

// A target is what is under the mouse. Node and edge are -1 for none.
type target struct {
	node, edge int
	edit       int         // its place in the scene's Edits, from 1; 0 for none
	at         paint.Point // on the screen
	callout    int         // if there is a grip
	grip       scene.Grip
}

var nothing = target{node: -1, edge: -1}

func newEditor(s *shared, side int) *editor {
	ed := &editor{shared: s, side: side, hover: nothing, carrying: -1}
	ed.init(ed)
	ed.underlay, ed.overlay = ed.paintGrid, ed.paintGesture
	s.Listen(ed.update)
	s.ListenToPointer(func() { ed.refocus(true) })
	return ed
}

func (ed *editor) network() bool { return ed.shared.Mode() != compare.Graphs }

// shown returns the drawing, or nil if it is not of the document's graph.
func (ed *editor) shown() *drawing.Drawing {
	if !ed.shared.Current(ed.side) || ed.scene == nil || ed.locked() {
		return nil
	}
	return ed.shared.Pair.Drawings[ed.side]
}

func (ed *editor) update() {
	s, style := ed.shared, ed.shared.look.style()
	chosen := s.Doc().Figure
	style.Lengths, style.Shares, style.Inner = chosen.Lengths, chosen.Inheritance, s.Doc().Options.MatchLabels
	if style.Markers = chosen.Markers; s.Exercising { // nodes must show to be clicked
		style.Markers = figure.Discs
	} else if ed.drawing && style.Markers != figure.Discs && ed.network() {
		style.Markers = figure.Dots
	}
	next, view := s.Shown(ed.side), ed.view
	if !s.Current(ed.side) && (s.Comparing().Slow() || !s.Comparing().Active()) {
		next = nil
	}
	if next != ed.source || style != ed.style {
		ed.style = style
		ed.show(next)
		if shown := ed.motion; shown != nil && shown == s.Replay.Motion { // a change of theme has cut it short
			s.Post(func() { s.MotionShown(shown) })
		}
	}
	if ed.finds != s.Finds {
		ed.finds = s.Finds
		ed.showFound()
	}
	if ed.side == 0 && s.Replay.Motion != ed.motion {
		ed.animateEdit(s.Replay.Motion, view)
	}
	if ed.side == 1 && s.Morphed != ed.morphed {
		ed.animateMorph()
	}
}

func (ed *editor) show(next *scene.Scene) {
	old := ed.source
	ed.stopAnimation()
	ed.source, ed.scene, ed.morphed = next, next, false
	related := old != nil && next != nil && drawing.Related(old.Graph, next.Graph)
	replayed := next != nil && (ed.staged || ed.shared.ShowsStage(ed.side))
	ed.staged, ed.badges, ed.callouts = ed.shared.ShowsStage(ed.side), nil, nil
	if replayed || !related || old.Graph.Nodes != next.Graph.Nodes || len(old.Graph.Edges) != len(next.Graph.Edges) {
		ed.selected, ed.hover, ed.carrying, ed.gesture = scene.Focus{}, nothing, -1, nil
	}
	keepsZoom := ed.keepView || related || replayed && ed.shared.Settled()
	if ed.fitted || !keepsZoom {
		ed.refit()
	}
	ed.keepView = false
	ed.refocus(false)
}

func (ed *editor) MouseIn(e *desktop.MouseEvent) { ed.MouseMoved(e) }

func (ed *editor) MouseMoved(e *desktop.MouseEvent) { ed.hoverOver(ed.targetAt(pointOf(e.Position))) }

func (ed *editor) MouseOut() { ed.hoverOver(nothing) }

func (ed *editor) MouseDown(e *desktop.MouseEvent) {
	typing, is := ed.shared.window.Canvas().Focused().(*field)
	ed.press, ed.endsTyping = e, is && typing.onBlur != nil
	ed.activate()
}

func (ed *editor) MouseUp(*desktop.MouseEvent) {}

func (ed *editor) activate() {
	ed.shared.window.Canvas().Focus(ed)
	ed.shared.Activate(ed.side)
}

func (ed *editor) Cursor() desktop.Cursor {
	if ed.drawing || ed.carrying >= 0 {
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}

func (ed *editor) Tapped(e *fyne.PointEvent) {
	t := ed.targetAt(pointOf(e.Position))
	shift := ed.press != nil && ed.press.Modifier&fyne.KeyModifierShift != 0
	double := time.Since(ed.lastTap) < 400*time.Millisecond
	adds := ed.drawing && !ed.endsTyping
	ed.press, ed.lastTap, ed.endsTyping = nil, time.Now(), false
	ed.activate()
	switch {
	case ed.shared.Exercising:
		ed.shared.PickNode(ed.side, t.node)
	case ed.locked() || t.edit > 0 && t.node < 0 && t.edge < 0:
		ed.choose(t, false)
	case ed.carrying >= 0:
		ed.dropSubtree(t)
	case t.grip != scene.NoGrip:
		if double {
			ed.editCallout(t.callout)
		}
	case double && !shift && slices.Equal(ed.selected.Nodes, []int{t.node}):
		ed.rename(t.node)
	case t.node < 0 && t.edge < 0 && adds:
		ed.addNode(t.at)
	default:
		ed.choose(t, shift)
	}
}

func (ed *editor) TappedSecondary(e *fyne.PointEvent) {
	t := ed.targetAt(pointOf(e.Position))
	if ed.press = nil; ed.shared.Exercising || ed.locked() {
		return
	}
	if t.grip == scene.NoGrip && !slices.Contains(ed.selected.Nodes, t.node) && !slices.Contains(ed.selected.Edges, t.edge) {
		ed.choose(t, false)
	}
	ed.menu(t, e.AbsolutePosition)
}

// animateMorph glides B's nodes to where their partners are in A, or back.
func (ed *editor) animateMorph() {
	if ed.morphed = ed.shared.Morphed; ed.source == nil || !ed.shared.Settled() {
		return
	}
	ed.stopAnimation()
	from, to := ed.scene.Graph.Positions, ed.source.Graph.Positions
	if ed.morphed {
		to = lesson.Morph(&ed.shared.Pair)
		like := ed.shared.Scenes[0].Fit(ed.box(), ed.style)
		for v, p := range to {
			to[v] = ed.view.From(like.To(p))
		}
	}
	ed.animation = fyne.NewAnimation(1800*time.Millisecond, func(t float32) {
		now := make([]graph.Point, len(to))
		for v := range now {
			now[v] = paint.Lerp(from[v], to[v], float64(t))
		}
		ed.scene = ed.source.Moved(now)
		ed.redraw()
	})
	ed.animation.Start()
}

func (ed *editor) FocusGained() {
	ed.shared.Activate(ed.side)
}

func (ed *editor) FocusLost() {}

func (ed *editor) TypedRune(r rune) {
	switch r {
	case '+', '=':
		ed.zoomMiddle(1.25)
	case '-':
		ed.zoomMiddle(0.8)
	}
}

func (ed *editor) TypedKey(e *fyne.KeyEvent) { ed.key(e) }
