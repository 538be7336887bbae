// Package ui is Isotwig's window, and all that imports Fyne.
//
// A workspace holds the document and what is known about it, and has no widgets.
// Each part of the window is a struct that listens to the workspace and asks it
// for changes; no part knows another.
package ui

import (
	"io/fs"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"isotwig"
	"isotwig/internal/gallery"
)

// Run opens the window with the first two of the files, and returns when it is closed.
func Run(app fyne.App, files []string) {
	recoveryFolder := ""
	if base, err := os.UserConfigDir(); err == nil {
		recoveryFolder = filepath.Join(base, "isotwig", "unsaved")
	}
	w := newWindow(app, newBridge(fyne.Do), recoveryFolder)
	app.Lifecycle().SetOnStarted(func() { w.start(files) })
	w.ShowAndRun()
}

// shell is what every part of the window has in common.
type shell struct {
	*workspace
	app    fyne.App
	window fyne.Window
	look   *look
	sheets []*sheet // the open dialogs, the topmost last

	// What parts offer to the menus.
	showTab     func(index int)
	turnPage    func(by int)
	exportSteps func()
}

// A window puts the parts together.
type window struct {
	fyne.Window
	shell   *shell
	panes   [2]*pane
	verdict *verdictBar
	side    *sidebar
	steps   *stepsView
	files   *files
}

func newWindow(app fyne.App, b *bridge, recoveryFolder string) *window {
	if icon, err := fs.ReadFile(isotwig.Assets(), "assets/icon.png"); err == nil {
		app.SetIcon(fyne.NewStaticResource("icon.png", icon))
	}
	s := &shell{workspace: newWorkspace(b), app: app, window: app.NewWindow(isotwig.Name()), look: newLook(app)}
	w := &window{Window: s.window, shell: s, files: newFiles(s, recoveryFolder)}
	w.panes = [2]*pane{newPane(s, w.files, 0), newPane(s, w.files, 1)}
	w.verdict, w.side, w.steps = newVerdictBar(s), newSidebar(s), newStepsView(s)
	actions := newActions(s, w.files, w.panes)
	toolbar, face := newToolbar(s, actions), newFaceView(s)

	split := container.NewHSplit(container.NewGridWithColumns(2, w.panes[0].content, w.panes[1].content), w.side.content)
	split.Offset = 0.76
	w.SetContent(container.NewBorder(container.NewVBox(toolbar, w.verdict.content), nil, nil, nil, container.NewStack(split, w.steps.content, face.content)))
	s.listen(func() {
		setVisible(split, s.stage == stagePanes)
		if wanted := !s.presenting && !s.exercising; wanted != w.side.content.Visible() {
			setVisible(w.side.content, wanted)
			split.Refresh()
		}
		if title := w.files.title(); title != w.Title() {
			w.SetTitle(title)
		}
	})
	w.SetOnDropped(w.dropped)
	w.Canvas().SetOnTypedKey(actions.typedKey)
	w.SetCloseIntercept(actions.quit)
	w.SetMaster()
	size := app.Preferences()
	w.Resize(fyne.NewSize(float32(size.FloatWithFallback("width", 1240)), float32(size.FloatWithFallback("height", 680))))
	app.Settings().AddListener(func(fyne.Settings) { b.post(s.notify) })
	s.notify()
	return w
}

func (w *window) start(files []string) {
	if len(files) == 0 {
		w.shell.showExample(gallery.All()[0])
		w.shell.welcome()
	}
	for side, path := range files[:min(len(files), 2)] {
		w.files.open(side, path)
	}
	if len(files) > 2 {
		showText(w.shell, "Two files at a time", "Only the first two files were opened. To group many graphs or networks, put them in one file, or use the command “isotwig classes”.")
	}
	w.files.offerRecovery()
}

// dropped opens two files in the two panes, and one in the pane that it fell on.
func (w *window) dropped(at fyne.Position, uris []fyne.URI) {
	for side, uri := range uris[:min(len(uris), 2)] {
		if len(uris) == 1 && at.X >= w.shell.app.Driver().AbsolutePositionForObject(w.panes[1].content).X {
			side = 1
		}
		w.files.open(side, uri.Path())
	}
}

func setVisible(o fyne.CanvasObject, visible bool) {
	if visible && !o.Visible() {
		o.Show()
	} else if !visible && o.Visible() {
		o.Hide()
	}
}
