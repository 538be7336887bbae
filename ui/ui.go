// Package ui is Isotwig's window: widgets, and nothing that works without them.
//
// The document, and all that is known about it, is in a workspace. Each part of
// the window is a struct that listens to the workspace and asks it for changes.
package ui

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"isotwig/internal/bridge"
	"isotwig/internal/gallery"
	"isotwig/internal/workspace"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"isotwig"
)

// Run opens the window with the files, and returns when it is closed. More than two files are one sample.
// Graphviz runs in the calling process, as it does for package render.
func Run(app fyne.App, files []string) {
	recoveryFolder := ""
	if base, err := os.UserConfigDir(); err == nil {
		recoveryFolder = filepath.Join(base, "isotwig", "unsaved")
	}
	ctx, stop := context.WithCancel(context.Background())
	w := newWindow(app, bridge.New(ctx, fyne.Do), recoveryFolder)
	if recoveryFolder == "" {
		w.shared.KeepUnsaved("") // which warns as soon as there is work to lose
	}
	app.Lifecycle().SetOnStarted(func() {
		w.shared.fitScreen()
		w.start(files)
	})
	w.ShowAndRun() // Fyne also returns on SIGTERM and SIGINT, without a question
	stop()
	if err := w.shared.Shutdown(); err != nil {
		fyne.LogError("the unsaved work could not be kept", err)
	}
}

// shared is what every part of the window has in common.
type shared struct {
	*workspace.Workspace
	app      fyne.App
	window   fyne.Window
	look     *look
	sheets   []*sheet // the open dialogs, the topmost last
	waiting  waiting
	resizing bridge.Job

	thumbnails    map[string]gallery.Thumbnail
	captionDrafts map[string]string // for each caption that the user has typed, the drafted one at that time

	// What parts offer to the menus.
	showTab     func(index int)
	turnPage    func(by int)
	exportSteps func()
}

// A window puts the parts together.
type window struct {
	fyne.Window
	shared   *shared
	panes    [2]*pane
	verdict  *verdictBar
	side     *sidebar
	steps    *stepsView
	support  *supportView
	overview *overviewView
	files    *files
	actions  *actions
	quit     func() // what the close button does
}

func newWindow(app fyne.App, b *bridge.Bridge, recoveryFolder string) *window {
	if icon, err := fs.ReadFile(isotwig.Assets(), "assets/icon.png"); err == nil {
		app.SetIcon(fyne.NewStaticResource("icon.png", icon))
	}
	work := workspace.New(b, workspace.Plan{Edits: true, Drawings: true, Sketches: true, Symmetry: true, Exercises: true})
	if recoveryFolder != "" {
		work.KeepUnsaved(recoveryFolder)
	}
	s := &shared{Workspace: work, app: app, window: app.NewWindow(isotwig.Name()), look: newLook(app)}
	s.thumbnails, s.captionDrafts = make(map[string]gallery.Thumbnail), make(map[string]string)
	w := &window{Window: s.window, shared: s, files: &files{shared: s}}
	w.panes = [2]*pane{newPane(s, w.files, 0), newPane(s, w.files, 1)}
	w.verdict, w.side, w.steps = newVerdictBar(s), newSidebar(s), newStepsView(s)
	w.support, w.overview = newSupportView(s), newOverviewView(s)
	actions := newActions(s, w.files, w.panes)
	toolbar := newToolbar(s, actions)
	linkViews(s, [2]*editor{w.panes[0].editor, w.panes[1].editor})

	split := container.NewHSplit(newPaneRow(s, w.panes), w.side.content)
	split.Offset = 0.76
	views := container.NewStack(split, w.steps.content, newFaceView(s).content, newOverlayView(s).content, newGraphvizView(s).content,
		newSampleViews(s, w.support, w.overview))
	w.SetContent(container.NewBorder(container.NewVBox(toolbar, w.verdict.content, newDoubtRows(s)),
		newRecoveryWarning(s, w.files), nil, nil, views))
	s.Listen(func() {
		setVisible(split, s.View == workspace.PanesView)
		if wanted := s.ShowsTabs(); wanted != w.side.content.Visible() {
			setVisible(w.side.content, wanted)
			split.Refresh()
		}
		if title := w.files.title(); title != w.Title() {
			w.SetTitle(title)
		}
	})
	s.Listen(s.goOnIfWritten)
	w.SetOnDropped(w.dropped)
	w.Canvas().SetOnTypedKey(actions.typedKey)
	w.actions, w.quit = actions, actions.quit
	w.SetCloseIntercept(w.quit)
	w.SetMaster()
	app.Settings().AddListener(func(fyne.Settings) { b.Post(s.Notify) })
	s.Notify() // which hides the parts that would make the window wider
	size := app.Preferences()
	w.Resize(fyne.NewSize(float32(size.FloatWithFallback("width", 1240)), float32(size.FloatWithFallback("height", 680))))
	return w
}

// newPaneRow puts the panes side by side, or gives a lone network the room of both.
func newPaneRow(s *shared, panes [2]*pane) fyne.CanvasObject {
	row := container.NewGridWithRows(1, panes[0].content, panes[1].content)
	s.Listen(func() {
		lone, is := s.Lone()
		for side, p := range panes {
			if wanted := !is || side == lone; wanted != p.content.Visible() {
				setVisible(p.content, wanted)
				row.Refresh()
			}
		}
	})
	return row
}

func (w *window) start(files []string) {
	if len(files) == 0 {
		w.shared.Welcome()
	}
	if len(files) > 2 {
		w.files.openSample(files)
	} else {
		for side, path := range files {
			w.files.open(side, path)
		}
	}
	w.files.offerRecovery()
}

// dropped opens two files in the two panes, more as one sample, and one in the pane that it fell on, or beside a lone network.
// Where the panes are not shown, the left half of the window is A. While a dialog is open it does nothing,
// as the dialog is about the document as it is.
func (w *window) dropped(at fyne.Position, uris []fyne.URI) {
	s, paths := w.shared, make([]string, len(uris))
	for i, uri := range uris {
		paths[i] = uri.Path()
	}
	switch lone, isLone := s.Lone(); {
	case len(s.sheets) > 0 || len(paths) == 0:
	case len(paths) > 2:
		slices.Sort(paths) // file managers hand them over in any order
		w.files.openSample(paths)
	case len(paths) == 2:
		w.files.open(0, paths[0])
		w.files.open(1, paths[1])
	case s.ShowsSample():
		s.Drop(paths[0], w.files.opened)
	case isLone:
		w.files.open(1-lone, paths[0])
	case at.X >= w.startOfB():
		w.files.open(1, paths[0])
	default:
		w.files.open(0, paths[0])
	}
}

func (w *window) startOfB() float32 {
	if w.shared.View != workspace.PanesView {
		return w.Canvas().Size().Width / 2
	}
	return w.shared.app.Driver().AbsolutePositionForObject(w.panes[1].content).X
}
