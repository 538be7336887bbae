package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"isotwig/internal/workspace"
)

// typedKey handles the keys that need no Ctrl.
func (a *actions) typedKey(e *fyne.KeyEvent) {
	s, p := a.shared, a.pane()
	ed := p.editor
	if n := len(s.sheets); n > 0 {
		s.sheets[n-1].typedKey(e)
		return
	}
	page := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyPageUp: -1, fyne.KeyRight: 1, fyne.KeyPageDown: 1, fyne.KeySpace: 1}[e.Name]
	pan := map[fyne.KeyName][2]float64{fyne.KeyLeft: {40, 0}, fyne.KeyRight: {-40, 0}, fyne.KeyUp: {0, 40}, fyne.KeyDown: {0, -40}}[e.Name]
	switch {
	case e.Name == fyne.KeyEscape:
		a.escape()
	case e.Name == fyne.KeyF1:
		showTour(s)
	case e.Name == fyne.KeyF10:
		a.menuBar.open()
	case e.Name == fyne.KeyF11:
		a.togglePresentation()
	case s.ShowsSteps() && page != 0:
		s.turnPage(page)
	case s.View != workspace.PanesView:
	case pan != [2]float64{}:
		ed.pan(pan[0], pan[1])
	case e.Name == fyne.KeyPageUp || e.Name == fyne.KeyPageDown:
		p.stepper.step(page)
	case s.Exercising && e.Name == fyne.KeyReturn:
		s.PickNode(ed.side, ed.subject().node)
	case s.Exercising:
	case e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace:
		p.deleteByKey()
	case (e.Name == fyne.KeyF2 || e.Name == fyne.KeyReturn) && ed.subject().node >= 0:
		p.renameInPlace(ed.subject().node)
	}
}

// escape backs out of one thing at a time.
func (a *actions) escape() {
	s, p := a.shared, a.pane()
	ed := p.editor
	switch {
	case s.View != workspace.PanesView:
		s.SetView(workspace.PanesView)
	case s.ShowsStage(0) || s.Replay.Playing:
		s.EndReplay()
	case ed.carrying >= 0 || s.HasPinned() || len(ed.selected.Nodes)+len(ed.selected.Edges) > 0:
		ed.carrying = -1
		ed.choose(nothing, false)
	case slices.ContainsFunc(a.panes[:], func(p *pane) bool { return p.banner.content.Visible() }):
		a.panes[0].banner.hide()
		a.panes[1].banner.hide()
	case ed.drawing:
		p.toggleDrawing()
	case s.Presenting:
		a.togglePresentation()
	}
}
