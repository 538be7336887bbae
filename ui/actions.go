package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/scene"
	"isotwig/internal/workspace"
)

// actions holds the menus. Those about one pane act on the active one.
type actions struct {
	shared *shared
	files  *files
	panes  [2]*pane

	menuBar  *menuBar
	windowed fyne.Size // the window's size before a presentation

	modes                                                            [3]*action
	export, face, overlay, graphviz, steps, morph, exercise, present *action
	support, overview, refinement, worksheet                         *action
}

func newActions(s *shared, f *files, panes [2]*pane) *actions {
	a := &actions{shared: s, files: f, panes: panes}
	for i, mode := range []compare.Mode{compare.Graphs, compare.Rooted, compare.SemiDirected} {
		a.modes[i] = &action{
			text: []string{"As graphs", "As rooted networks", "As semi-directed networks"}[i],
			key:  []string{"Shift+G", "Shift+R", "Shift+U"}[i],
			do:   func() { s.SetMode(mode) }, on: func() bool { return s.Mode() == mode }}
	}
	compared := func() bool { return s.Pair.Result != nil }
	viewAction := func(text, key string, target workspace.View, when func() bool) *action {
		return &action{
			text: text,
			key:  key,
			do:   func() { s.ToggleView(target) },
			on:   func() bool { return s.View == target },
			when: func() bool { return s.View == target || when() && !s.Exercising },
		}
	}
	a.export = &action{
		text: "Export figure…",
		key:  "E",
		do:   func() { showExport(s) },
		when: func() bool { return s.Pictured() != nil },
	}
	a.support = viewAction("Support in the sample", "U", workspace.SupportView, s.HasReference)
	a.overview = viewAction("Overview of the sample", "Shift+V", workspace.OverviewView, s.HasSample)
	a.face = viewAction("Face to face", "Shift+F", workspace.FaceView, func() bool { return compared() && s.Mode() != compare.Graphs })
	a.overlay = viewAction("Overlay", "Shift+Y", workspace.OverlayView, func() bool { return compared() && s.Mode() != compare.Graphs })
	a.graphviz = viewAction("Graphviz rendering", "Shift+D", workspace.GraphvizView, func() bool { return s.Scenes != [2]*scene.Scene{} })
	a.steps = viewAction("Steps of Luks' algorithm", "K", workspace.StepsView, compared)
	a.refinement = viewAction("Steps of colour refinement", "", workspace.RefinementView, compared)
	a.morph = &action{text: "Morph B into A", key: "Shift+M", do: s.ToggleMorph, on: func() bool { return s.Morphed }, when: func() bool {
		return compared() && s.Pair.Result.Isomorphic && s.Settled() && s.Current(0) && s.Current(1) && !s.Exercising
	}}
	a.exercise = &action{
		text: "Try it yourself",
		key:  "Shift+T",
		do:   s.ToggleExercise,
		on:   func() bool { return s.Exercising },
		when: func() bool { return s.Exercising || compared() },
	}
	a.worksheet = &action{text: "Worksheet and key…", do: func() { showWorksheet(s) }}
	a.present = &action{text: "Presentation", key: "P", do: a.togglePresentation, on: func() bool { return s.Presenting }}
	for _, p := range panes {
		p.editor.key = a.typedKey
		p.editor.menu = func(on target, at fyne.Position) {
			widget.ShowPopUpMenuAtPosition(s.menuOf("", a.contextItems(p, on), nil), s.window.Canvas(), at)
		}
	}
	a.menuBar = newMenuBar(s, a.menus)
	s.window.Canvas().AddShortcut(otherRedo, func(fyne.Shortcut) {
		s.trigger(&action{do: s.Redo, when: func() bool { return s.History.Redoable() != "" }}, otherRedo)
	})
	return a
}

func (a *actions) pane() *pane { return a.panes[a.shared.Active] }

func (a *actions) menus() []menu {
	s := a.shared
	arrange := a.arrangeItems
	if s.Mode() == compare.Graphs {
		arrange = a.graphArrangeItems
	}
	return []menu{
		{"File", a.fileItems()},
		{"Edit", a.editItems()},
		{"Compare", a.compareItems()},
		{"View", a.viewItems()},
		{"Arrange", arrange()},
		{"Annotate", a.annotateItems()},
		{"Teach", a.teachItems()},
		{"Examples", a.exampleItems()},
		{
			"Help",
			[]*action{
				{text: "Quick tour", do: func() { showTour(s) }},
				{text: "Mouse and keys", do: func() { showShortcuts(s, a.menus()) }},
				{text: "About Isotwig", do: func() { showAbout(s) }},
			},
		},
	}
}

func (a *actions) teachItems() []*action {
	s := a.shared
	return []*action{
		a.steps,
		a.refinement,
		{text: "Export the steps…", do: func() { s.exportSteps() }, when: s.ShowsSteps},
		a.morph,
		nil,
		a.exercise,
		{text: "Export as an exercise…", when: a.exercise.available, do: func() { exportExercise(s) }},
		a.worksheet,
		nil,
		a.present,
	}
}

func (a *actions) hasGraph() bool { return a.shared.Doc().Panes[a.shared.Active].Graph != nil }

// inPane words an item for the active pane.
func (a *actions) inPane(text string) func() string {
	return func() string { return strings.Replace(text, "the pane", compare.Letters[a.shared.Active], 1) }
}

func (a *actions) togglePresentation() {
	s := a.shared
	s.Morphed = false // its places hold for one size of the panes
	if s.Presenting = !s.Presenting; s.Presenting {
		a.windowed, s.News = s.window.Canvas().Size(), ""
		s.window.SetFullScreen(true)
		s.look.setZoom(1.45)
		s.Notify()
		return
	}
	s.look.setZoom(1)
	s.Notify()
	s.window.SetFullScreen(false)
	s.restoreSize(a.windowed)
}

// quit first closes the dialogs, which keep what was typed in them, and lets saves and exports end.
func (a *actions) quit() {
	s := a.shared
	s.closeSheets()
	leave := func() { a.files.askIfUnsaved(a.close) }
	s.afterWriting(leave, reply{"Quit without waiting", leave})
}

func (a *actions) close() {
	s := a.shared
	size := s.window.Canvas().Size()
	if s.Presenting {
		size = a.windowed
	}
	s.app.Preferences().SetFloat("width", float64(size.Width))
	s.app.Preferences().SetFloat("height", float64(size.Height))
	s.Close()
	s.window.Close()
}
