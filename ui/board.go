package ui

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/lesson"
	"isotwig/internal/render"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
)

// A board is a pane's drawing, with all that the mouse and the keys do to it.
type board struct {
	viewport
	shell *shell
	side  int

	drawing  bool         // the Draw tool is on
	source   *scene.Scene // the workspace's; the viewport's may be moved
	selected scene.Focus
	hover    target
	gesture  *gesture
	press    *desktop.MouseEvent
	carrying int // the arc whose subtree is being moved, or -1
	keepView bool
	lastTap  time.Time
	morph    *fyne.Animation
	morphed  bool

	say    func(hint string, isProblem bool)
	rename func(node int)
	menu   func(on target, at fyne.Position)
	key    func(*fyne.KeyEvent)
}

// A target is what is under the mouse. Node and edge are -1 for none.
type target struct {
	node, edge int
	at         paint.Point // on the screen
}

var nothing = target{node: -1, edge: -1}

func newBoard(s *shell, side int) *board {
	b := &board{shell: s, side: side, hover: nothing, carrying: -1}
	b.init(b)
	b.overlay = b.paintGesture
	s.listen(b.update)
	s.pointers = append(s.pointers, func() { b.refocus(true) })
	return b
}

func (b *board) network() bool { return b.shell.mode() != compare.Graphs }

// shown returns the drawing, or nil if it is not of the document's graph.
func (b *board) shown() *render.Drawing {
	if !b.shell.current(b.side) || b.scene == nil {
		return nil
	}
	return b.shell.pair.Drawings[b.side]
}

func (b *board) update() {
	s, style := b.shell, b.shell.look.style()
	figure := s.doc().Figure
	style.Lengths, style.Shares, style.Inner = figure.Lengths, figure.Inheritance, s.doc().Options.MatchLabels
	next := s.scenes[b.side]
	if !s.current(b.side) && (s.comparing.slow || !s.comparing.active) {
		next = nil
	}
	if next != b.source || style != b.style {
		b.style = style
		b.show(next)
	}
	if b.side == 1 && s.morphed != b.morphed {
		b.animateMorph()
	}
}

func (b *board) show(next *scene.Scene) {
	old := b.source
	if b.morph != nil {
		b.morph.Stop()
	}
	b.source, b.scene, b.morphed = next, next, false
	if old == nil || next == nil || old.Graph.Nodes != next.Graph.Nodes || len(old.Graph.Edges) != len(next.Graph.Edges) || !related(old.Graph, next.Graph) {
		b.selected, b.hover, b.carrying, b.gesture = scene.Focus{}, nothing, -1, nil
	}
	if b.fitted || !b.keepView && (old == nil || next == nil || !related(old.Graph, next.Graph)) {
		b.fit()
	}
	b.keepView = false
	b.refocus(false)
}

// related reports whether two graphs look like stages of one drawing, in which the view should not jump.
func related(a, b *graph.Graph) bool {
	if a.Nodes <= 1 || b.Nodes <= 1 {
		return a.Nodes+b.Nodes <= 3
	}
	known, kept := make(map[graph.Point]bool, a.Nodes), 0
	for _, p := range a.Positions {
		known[p] = true
	}
	for _, p := range b.Positions {
		if known[p] {
			kept++
		}
	}
	return 2*kept >= max(a.Nodes, b.Nodes) && (a.Elbows == nil) == (b.Elbows == nil)
}

func (b *board) refocus(reveal bool) {
	b.focus = scene.Focus{Nodes: slices.Clone(b.selected.Nodes), Edges: slices.Clone(b.selected.Edges)}
	if d := b.shown(); d != nil && b.shell.settled() {
		pinned := d.Drawn(b.shell.pinned[b.side])
		b.focus.Nodes = slices.Concat(b.focus.Nodes, pinned, d.Drawn(b.shell.pointed[b.side]))
		if reveal && len(pinned) > 0 && b.shell.pointed[0] == nil && b.shell.pointed[1] == nil {
			b.reveal(pinned[0])
		}
	}
	if b.hover.node >= 0 {
		b.focus.Nodes = append(b.focus.Nodes, b.hover.node)
	} else if b.hover.edge >= 0 {
		b.focus.Edges = append(b.focus.Edges, b.hover.edge)
	}
	b.redraw()
}

func (b *board) targetAt(at paint.Point) target {
	t := target{node: -1, edge: -1, at: at}
	if b.shown() != nil {
		if t.node = b.scene.NodeAt(b.view, b.style, at); t.node < 0 {
			t.edge = b.scene.EdgeAt(b.view, b.style, at)
		}
	}
	return t
}

func (b *board) MouseIn(e *desktop.MouseEvent) { b.MouseMoved(e) }

func (b *board) MouseMoved(e *desktop.MouseEvent) { b.hoverOver(b.targetAt(pointOf(e.Position))) }

func (b *board) MouseOut() { b.hoverOver(nothing) }

func (b *board) hoverOver(t target) {
	if t.node == b.hover.node && t.edge == b.hover.edge {
		return
	}
	b.hover = t
	var nodes [2][]int
	if t.node >= 0 && b.shell.settled() {
		nodes = b.shell.withPartner(b.side, b.shown().Compared(t.node))
	}
	b.shell.point(nodes)
	b.say(b.hint(), false)
}

func (b *board) MouseDown(e *desktop.MouseEvent) {
	b.press = e
	b.activate()
}

func (b *board) MouseUp(*desktop.MouseEvent) {}

func (b *board) activate() {
	b.shell.window.Canvas().Focus(b)
	if b.shell.active != b.side {
		b.shell.active = b.side
		b.shell.notify()
	}
}

func (b *board) Cursor() desktop.Cursor {
	if b.drawing || b.carrying >= 0 {
		return desktop.CrosshairCursor
	}
	return desktop.DefaultCursor
}

func (b *board) Tapped(e *fyne.PointEvent) {
	t := b.targetAt(pointOf(e.Position))
	shift := b.press != nil && b.press.Modifier&fyne.KeyModifierShift != 0
	double := time.Since(b.lastTap) < 400*time.Millisecond && slices.Equal(b.selected.Nodes, []int{t.node})
	b.press, b.lastTap = nil, time.Now()
	b.activate()
	switch {
	case b.shell.exercising:
		b.pairNode(t.node)
	case b.carrying >= 0:
		b.dropSubtree(t)
	case double && !shift:
		b.rename(t.node)
	case t.node < 0 && t.edge < 0 && b.drawing:
		b.addNode(t.at)
	default:
		b.choose(t, shift)
	}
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

func (b *board) choose(t target, add bool) {
	if !add {
		b.selected = scene.Focus{}
	}
	b.selected = scene.Focus{Nodes: toggled(b.selected.Nodes, t.node), Edges: toggled(b.selected.Edges, t.edge)}
	b.shell.pin([2][]int{})
	b.say(b.hint(), false)
}

func (b *board) TappedSecondary(e *fyne.PointEvent) {
	t := b.targetAt(pointOf(e.Position))
	if b.press = nil; b.shell.exercising {
		return
	}
	if !slices.Contains(b.selected.Nodes, t.node) && !slices.Contains(b.selected.Edges, t.edge) {
		b.choose(t, false)
	}
	b.menu(t, e.AbsolutePosition)
}

// pairNode is a click in the exercise: it picks a node, pairs it with the one picked opposite, or unpairs it.
func (b *board) pairNode(node int) {
	s := b.shell
	if node < 0 || s.exercise == nil || !s.settled() || !s.exercise.Counts(b.side, b.shown().Compared(node)) {
		return
	}
	var pair [2]int
	var picked [2][]int
	pair[b.side] = b.shown().Compared(node)
	if opposite := s.pinned[1-b.side]; len(opposite) == 1 && s.pinned[b.side] == nil && s.advice == "" {
		pair[1-b.side] = opposite[0]
		s.exercise.Pair(pair[0], pair[1])
	} else if !s.exercise.Unpair(b.side, pair[b.side]) {
		picked[b.side] = []int{pair[b.side]}
	}
	s.pinned, s.advice = picked, ""
	s.restyle()
}

// animateMorph glides B's nodes to where their partners are in A, or back.
func (b *board) animateMorph() {
	if b.morphed = b.shell.morphed; b.source == nil || !b.shell.settled() {
		return
	}
	if b.morph != nil {
		b.morph.Stop()
	}
	from, to := b.scene.Graph.Positions, b.source.Graph.Positions
	if b.morphed {
		to = lesson.Morph(&b.shell.pair)
		like := b.shell.scenes[0].Fit(b.box(), b.style)
		for v, p := range to {
			to[v] = b.view.From(like.To(p))
		}
	}
	b.morph = fyne.NewAnimation(1800*time.Millisecond, func(t float32) {
		now := make([]graph.Point, len(to))
		for v := range now {
			now[v] = paint.Lerp(from[v], to[v], float64(t))
		}
		b.scene = b.source.Moved(now)
		b.redraw()
	})
	b.morph.Start()
}

func (b *board) FocusGained() {
	if b.shell.active != b.side {
		b.shell.active = b.side
		b.shell.notify()
	}
}

func (b *board) FocusLost() {}

func (b *board) TypedRune(r rune) {
	switch r {
	case '+', '=':
		b.zoomMiddle(1.25)
	case '-':
		b.zoomMiddle(0.8)
	}
}

func (b *board) TypedKey(e *fyne.KeyEvent) { b.key(e) }
