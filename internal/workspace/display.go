package workspace

import (
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/lesson"
	"isotwig/internal/scene"
)

// A View is what fills the window below the verdict.
type View int

// The views.
const (
	PanesView View = iota
	StepsView
	FaceView
	OverlayView
	GraphvizView
	SupportView
	OverviewView
	RefinementView
)

// A Display is what the user has chosen to look at. None of it is saved or undone.
type Display struct {
	View    View
	Active  int      // the pane that menus act on
	Pointed [2][]int // compared nodes that the mouse is over, or their partners
	Pinned  [2][]int // compared nodes of the chosen table row or hint

	PointedTopic, PinnedTopic Topic

	Presenting, ByOrbit, Morphed bool
	Snapping                     bool // nodes that are moved or drawn go to a grid

	Exercising bool
	Exercise   *lesson.Exercise
	Advice     string // the exercise's last hint

	Tip  string // what the example teaches, or how to begin
	News string // what was just saved or exported

	Finds  int       // how often a taxon has been found and pinned, for the panes to bring it into view
	sought *[2][]int // the compared leaves that Find waits to pin

	bothPanes, tabsWanted bool // beside a lone network
}

// forgetNodes drops all that speaks of the document as it was.
func (d *Display) forgetNodes() {
	d.Pointed, d.Pinned = [2][]int{}, [2][]int{}
	d.PointedTopic, d.PinnedTopic, d.sought = Topic{}, Topic{}, nil
	d.Morphed, d.Exercise, d.Advice, d.News = false, nil, "", ""
}

// restyle colours the drawings afresh, and so ends a replay.
func (w *Workspace) restyle() {
	w.forgetReplay()
	if w.Exercising || !w.Settled() {
		plain := drawing.Pair{Drawings: w.Pair.Drawings, Choices: choicesOf(w.Doc())}
		w.Scenes = plain.Scenes(scene.Colorful, false)
		if w.Exercise != nil && w.Settled() {
			w.Scenes = w.Exercise.Paint(&w.Pair, w.Scenes)
		}
	} else {
		w.Scenes = w.Pair.Scenes(w.Palette(), true)
		if w.ByOrbit && w.Group != nil {
			w.Pair.ColorByOrbit(w.Scenes, w.Group.Orbits)
		} else if w.Doc().Figure.Uncoloured {
			drawing.Uncolor(w.Scenes, w.Doc().Figure.Markers == figure.Discs)
		}
	}
	w.Notify()
}

// Palette returns the colours for the screen.
func (w *Workspace) Palette() scene.Palette { return scene.Palette(w.Doc().Figure.OnScreen()) }

// SetView shows a view. All but the panes would give the exercise away, and end it.
func (w *Workspace) SetView(v View) {
	w.View = v
	if v != PanesView {
		w.Exercising, w.Exercise = false, nil
	}
	w.restyle()
}

// ToggleView shows a view, or the panes if it is showing already.
func (w *Workspace) ToggleView(v View) {
	if w.View == v {
		v = PanesView
	}
	w.SetView(v)
}

// Activate chooses the pane that menus act on.
func (w *Workspace) Activate(side int) {
	if lone, is := w.Lone(); is && lone != side {
		w.ShowBothPanes()
	} else if w.Active != side {
		w.Active = side
		w.Notify()
	}
}

// ToggleMorph moves B's nodes to where their partners are in A, or back.
func (w *Workspace) ToggleMorph() {
	w.Morphed, w.View = !w.Morphed, PanesView
	w.Notify()
}

// ToggleOrbits colours nodes by their orbit, or by their match again.
func (w *Workspace) ToggleOrbits() {
	w.ByOrbit = !w.ByOrbit
	w.restyle()
}

// Announce shows a line of news until the next change.
func (w *Workspace) Announce(news string) {
	w.News = news
	w.Notify()
}

// Decline says why something was not done, where there is room for all of the reason.
func (w *Workspace) Decline(reason error) { w.Announce("Not done: " + reason.Error() + ".") }

// ListenToPointer adds a function to call when other nodes are pointed at or pinned.
func (w *Workspace) ListenToPointer(changed func()) {
	w.pointerListeners = append(w.pointerListeners, changed)
}

// Point lights up nodes in both drawings and in the table.
func (w *Workspace) Point(nodes [2][]int) { w.PointAt(Topic{}, nodes) }

// Pin is Point for nodes that stay lit when the mouse moves on.
func (w *Workspace) Pin(nodes [2][]int) {
	w.Pinned, w.PinnedTopic = nodes, Topic{}
	w.Point([2][]int{})
}

// WithPartner returns a compared node together with the one that it matches.
func (w *Workspace) WithPartner(side, v int) (nodes [2][]int) {
	if v < 0 {
		return nodes
	}
	nodes[side] = []int{v}
	for a, b := range w.Pair.Partners() {
		if pair := [2]int{a, b}; pair[side] == v && b >= 0 && !w.Exercising {
			nodes[1-side] = []int{pair[1-side]}
		}
	}
	return nodes
}

// ShowsSteps reports whether the view goes through an algorithm step by step.
func (d *Display) ShowsSteps() bool { return d.View == StepsView || d.View == RefinementView }
