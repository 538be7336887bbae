package ui

import (
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/gallery"
	"isotwig/internal/generate"
	"isotwig/internal/render/scene"
	"isotwig/isocore"
)

// actions holds the menus. Those about one pane act on the active one.
type actions struct {
	shell *shell
	files *files
	panes [2]*pane
	state string

	modes                                         [3]*action
	export, face, steps, morph, exercise, present *action
}

func newActions(s *shell, f *files, panes [2]*pane) *actions {
	a := &actions{shell: s, files: f, panes: panes}
	for i, mode := range []compare.Mode{compare.Graphs, compare.Rooted, compare.SemiDirected} {
		a.modes[i] = &action{text: []string{"As graphs", "As rooted networks", "As semi-directed networks"}[i], key: []string{"Shift+G", "Shift+R", "Shift+U"}[i],
			do: func() { s.setMode(mode) }, on: func() bool { return s.mode() == mode }}
	}
	compared := func() bool { return s.pair.Result != nil }
	staged := func(text, key string, target stage, when func() bool) *action {
		return &action{text: text, key: key, do: func() { s.toggleStage(target) }, on: func() bool { return s.stage == target }, when: func() bool { return s.stage == target || when() }}
	}
	a.export = &action{text: "Export figure…", key: "E", do: func() { showExport(s) }, when: func() bool { return s.settled() && s.scenes != [2]*scene.Scene{} && !s.exercising }}
	a.face = staged("Face to face", "Shift+F", stageFace, func() bool { return compared() && s.mode() != compare.Graphs })
	a.steps = staged("Steps of Luks' algorithm", "K", stageSteps, compared)
	a.morph = &action{text: "Morph B into A", key: "M", do: s.toggleMorph, on: func() bool { return s.morphed }, when: func() bool {
		return compared() && s.pair.Result.Isomorphic && s.settled() && s.current(0) && s.current(1) && !s.exercising
	}}
	a.exercise = &action{text: "Try it yourself", key: "Shift+T", do: func() { s.setExercising(!s.exercising) }, on: func() bool { return s.exercising }, when: func() bool { return s.exercising || compared() }}
	a.present = &action{text: "Presentation", key: "P", do: a.togglePresentation, on: func() bool { return s.presenting }}
	for _, p := range panes {
		p.board.key = a.typedKey
		p.board.menu = func(on target, at fyne.Position) {
			widget.ShowPopUpMenuAtPosition(s.menuOf("", a.contextItems(p, on)), s.window.Canvas(), at)
		}
	}
	s.listen(a.updateMenus)
	s.pointers = append(s.pointers, a.updateMenus)
	return a
}

func (a *actions) pane() *pane { return a.panes[a.shell.active] }

func (a *actions) menus() []menu {
	s := a.shell
	examples := []*action{{text: "Gallery…", key: "G", do: func() { showGallery(s, a.files) }}, {text: "Generate…", do: func() { showGenerate(s) }}, nil}
	for _, e := range gallery.All() {
		examples = append(examples, &action{text: e.Title, do: func() { openExample(s, a.files, e) }})
	}
	return []menu{
		{"File", a.fileItems()}, {"Edit", a.editItems()}, {"Compare", a.compareItems()}, {"View", a.viewItems()},
		{"Teach", []*action{a.steps, {text: "Export the steps…", do: func() { s.exportSteps() }, when: func() bool { return s.stage == stageSteps }}, a.morph, a.exercise, nil, a.present}},
		{"Examples", examples},
		{"Help", []*action{{text: "Quick tour", do: func() { showTour(s) }}, {text: "Mouse and keys", do: func() { showShortcuts(s, a.menus()) }}, {text: "About Isotwig", do: func() { showAbout(s) }}}},
	}
}

func (a *actions) updateMenus() {
	menus := a.menus()
	if state := stateOf(menus); state != a.state {
		a.state = state
		main := fyne.NewMainMenu()
		for _, m := range menus {
			main.Items = append(main.Items, a.shell.menuOf(m.title, m.items))
		}
		a.shell.window.SetMainMenu(main)
	}
}

func (a *actions) hasGraph() bool { return a.shell.doc().Panes[a.shell.active].Graph != nil }

// inPane words an item for the active pane.
func (a *actions) inPane(text string) func() string {
	return func() string { return strings.Replace(text, "the pane", compare.Letters[a.shell.active], 1) }
}

func (a *actions) fileItems() []*action {
	s, f := a.shell, a.files
	recent := []*action{}
	for _, path := range f.recent() {
		recent = append(recent, &action{text: filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path)), do: func() { f.open(s.active, path) }})
	}
	return []*action{
		{text: "New", key: "N", do: func() { f.unlessUnsaved(func() { f.adopt(document.New(), "") }) }},
		{text: "Open in A…", key: "O", do: func() { f.choose(0) }},
		{text: "Open in B…", key: "Shift+O", do: func() { f.choose(1) }},
		{text: "Open saved work…", do: func() { pickOpen(s, "Open an .isotwig document", func(path string) { f.open(s.active, path) }) }},
		{text: "Recent", label: a.inPane("Open a recent file in the pane"), items: recent, when: func() bool { return len(recent) > 0 }},
		{label: a.inPane("Read the pane another way…"), do: func() { a.pane().readAs() }, when: func() bool { return s.doc().Panes[s.active].Origin != nil }},
		{label: a.inPane("Notes on the pane…"), do: func() { a.pane().showNotes() }, when: func() bool { return len(a.pane().allNotes()) > 0 }},
		nil,
		{text: "Save", key: "S", do: func() { f.save(false, s.notify) }},
		{text: "Save as…", key: "Shift+S", do: func() { f.save(true, s.notify) }},
		nil,
		a.export,
		{text: "Export mapping or differences…", do: func() { exportTable(s) }, when: func() bool { return s.pair.Result != nil && (s.pair.Result.Isomorphic || s.pair.Why != nil) }},
		{label: a.inPane("Export graph the pane…"), do: func() { exportGraph(s, s.active) }, when: a.hasGraph},
		nil,
		{text: "Quit", key: "Q", do: a.quit},
	}
}

func (a *actions) editItems() []*action {
	s := a.shell
	hasA := func() bool { return s.doc().Panes[0].Graph != nil }
	copyToB := func(change, suffix string, shuffle bool) func() {
		return func() {
			d := s.positioned()
			d.Panes[1] = document.Pane{Title: d.Panes[0].Title + suffix, Graph: d.Panes[0].Graph}
			if shuffle {
				d.Panes[1].Graph = edit.Shuffled(d.Panes[0].Graph, s.mode() != compare.Graphs || d.Options.MatchLabels, generate.NewRand(uint64(time.Now().UnixNano())))
			}
			s.do(change, d)
		}
	}
	p := a.pane()
	return []*action{
		{text: "Undo", key: "Z", label: func() string { return strings.TrimSpace("Undo " + s.history.Undoable()) }, do: s.undo, when: func() bool { return s.history.Undoable() != "" }},
		{text: "Redo", key: "Y", label: func() string { return strings.TrimSpace("Redo " + s.history.Redoable()) }, do: s.redo, when: func() bool { return s.history.Redoable() != "" }},
		nil,
		{text: "Copy the pane as text", key: "C", label: a.inPane("Copy the pane as text"), when: a.hasGraph, do: func() { s.app.Clipboard().SetContent(document.Text(s.doc().Panes[s.active].Graph, s.mode())) }},
		{text: "Paste into the pane", key: "V", label: a.inPane("Paste into the pane"), do: func() { a.files.paste(s.active) }},
		nil,
		{text: "Draw", key: "D", label: a.inPane("Draw in the pane"), do: p.toggleDrawing, on: func() bool { return p.board.drawing }, when: func() bool { return !s.exercising }},
		{text: "Select", items: []*action{
			{text: "All nodes", key: "A", do: p.board.selectAll},
			{text: "Next node", key: "J", do: func() { p.board.selectNext(false, false) }},
			{text: "Next edge", key: "B", do: func() { p.board.selectNext(true, false) }},
			{text: "A second node", key: "Shift+J", do: func() { p.board.selectNext(false, true) }},
			{text: "A second edge", key: "Shift+B", do: func() { p.board.selectNext(true, true) }},
		}},
		{text: "Selection", items: a.selectionItems(p, p.board.subject())},
		{label: a.inPane("All of the pane"), items: a.paneItems(p, nothing)},
		nil,
		{text: "Swap A and B", do: func() { s.do("Swap", s.doc().Swapped()) }},
		{text: "Copy A to B", do: copyToB("Copy to B", ", copy", false), when: hasA},
		{text: "Shuffled copy of A to B", do: copyToB("Shuffled copy", ", shuffled", true), when: hasA},
	}
}

func (a *actions) compareItems() []*action {
	s := a.shell
	option := func(text string, networks bool, value func(*compare.Options) *bool) *action {
		on := func() bool { o := s.doc().Options; return *value(&o) }
		return &action{text: text, on: on, when: func() bool { return networks == (s.mode() != compare.Graphs) },
			do: func() { s.setOptions(text, func(o *compare.Options) { *value(o) = !*value(o) }) }}
	}
	engine := func(text string, e isocore.Engine) *action {
		return &action{text: text, on: func() bool { return s.doc().Options.Engine == e }, do: func() { s.setOptions("Engine", func(o *compare.Options) { o.Engine = e }) }}
	}
	labels := option("Match labels", false, func(o *compare.Options) *bool { return &o.MatchLabels })
	labels.when = nil
	return append(a.modes[:], nil, labels,
		option("Ignore directions", false, func(o *compare.Options) *bool { return &o.Undirected }),
		option("Shared taxa only", true, func(o *compare.Options) *bool { return &o.SharedTaxa }),
		option("As written, without tidying", true, func(o *compare.Options) *bool { return &o.AsWritten }),
		&action{text: "Rename taxa from a table…", do: a.renameFromTable, when: func() bool { return s.mode() != compare.Graphs }},
		&action{text: "Forget the renamings", do: func() { s.setOptions("Forget renamings", func(o *compare.Options) { o.Rename = nil }) }, when: func() bool { return len(s.doc().Options.Rename) > 0 }},
		nil,
		&action{text: "Show another mapping", key: "R", do: s.another, when: s.hasAnother},
		&action{text: "Engine", items: []*action{engine("Automatic", ""), engine("Luks' algorithm alone", isocore.Luks), engine("Search", isocore.Search)}},
		&action{text: "Cancel the work in progress", do: s.cancel, when: func() bool { return s.comparing.slow || s.counting.slow }},
	)
}

func (a *actions) renameFromTable() {
	pickOpen(a.shell, "A table of taxa and their new names", func(path string) {
		if table, err := compare.ReadRenames(path); err != nil {
			showText(a.shell, "The table could not be read", err.Error())
		} else {
			a.shell.setOptions("Rename taxa", func(o *compare.Options) { o.Rename = table })
		}
	})
}

func (a *actions) viewItems() []*action {
	s, p := a.shell, a.pane()
	figure, isNetwork := s.doc().Figure, func() bool { return s.mode() != compare.Graphs }
	shown := func(text string, value *bool) *action {
		return &action{text: text, on: func() bool { return *value }, when: isNetwork, do: func() {
			*value = !*value
			s.setFigure(text, figure)
		}}
	}
	variant := func(text, name string) *action {
		return &action{text: text, do: func() { s.look.setVariant(name) }, on: func() bool { return s.look.variant == name }}
	}
	var tabs []*action
	for i, name := range []string{"Mapping", "Differences", "Details", "Sample"} {
		tabs = append(tabs, &action{text: name, key: string(rune('3' + i)), do: func() { s.showTab(i) }})
	}
	return []*action{
		{text: "Work in A", key: "1", do: a.panes[0].board.activate, on: func() bool { return s.active == 0 }},
		{text: "Work in B", key: "2", do: a.panes[1].board.activate, on: func() bool { return s.active == 1 }},
		{text: "Tab", items: tabs},
		{text: "Next in the file", do: func() { p.step(1) }, when: func() bool { return p.canStep(1) }},
		{text: "Previous in the file", do: func() { p.step(-1) }, when: func() bool { return p.canStep(-1) }},
		nil,
		{text: "Zoom in", key: "=", do: func() { p.board.zoomMiddle(1.25) }},
		{text: "Zoom out", key: "-", do: func() { p.board.zoomMiddle(0.8) }},
		{text: "Fit both", key: "0", do: func() { a.panes[0].board.fit(); a.panes[1].board.fit() }},
		{text: "Text of the pane", key: "T", label: a.inPane("Text of the pane"), do: p.toggleText, on: p.text.content.Visible},
		a.face,
		nil,
		shown("Branch lengths", &figure.Lengths), shown("Inheritance values", &figure.Inheritance),
		{text: "Colour by orbit", on: func() bool { return s.byOrbit }, do: func() { s.byOrbit = !s.byOrbit; s.restyle() }},
		{text: "Colour-blind-safe colours", on: func() bool { return figure.Palette == scene.BlindSafe }, do: func() {
			figure.Palette = map[bool]scene.Palette{true: scene.Colorful, false: scene.BlindSafe}[figure.Palette == scene.BlindSafe]
			s.setFigure("Palette", figure)
		}},
		{text: "Theme", items: []*action{variant("As the system", ""), variant("Light", "light"), variant("Dark", "dark")}},
		a.present,
	}
}

func (a *actions) togglePresentation() {
	s := a.shell
	s.presenting = !s.presenting
	s.window.SetFullScreen(s.presenting)
	s.look.setZoom(map[bool]float32{true: 1.45, false: 1}[s.presenting])
	s.notify()
}

func (a *actions) quit() {
	s := a.shell
	a.files.unlessUnsaved(func() {
		if size := s.window.Canvas().Size(); !s.presenting {
			s.app.Preferences().SetFloat("width", float64(size.Width))
			s.app.Preferences().SetFloat("height", float64(size.Height))
		}
		s.cancel()
		a.files.close()
		s.window.Close()
	})
}

// typedKey handles the keys that need no Ctrl.
func (a *actions) typedKey(e *fyne.KeyEvent) {
	s, p := a.shell, a.pane()
	b := p.board
	if n := len(s.sheets); n > 0 {
		if e.Name == fyne.KeyEscape {
			s.sheets[n-1].Hide()
		} else if accept := s.sheets[n-1].accept; accept != nil && (e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter) {
			accept()
		}
		return
	}
	page := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyPageUp: -1, fyne.KeyRight: 1, fyne.KeyPageDown: 1, fyne.KeySpace: 1}[e.Name]
	pan := map[fyne.KeyName][2]float64{fyne.KeyLeft: {40, 0}, fyne.KeyRight: {-40, 0}, fyne.KeyUp: {0, 40}, fyne.KeyDown: {0, -40}}[e.Name]
	switch {
	case e.Name == fyne.KeyEscape:
		a.escape()
	case e.Name == fyne.KeyF1:
		showTour(s)
	case e.Name == fyne.KeyF11:
		a.togglePresentation()
	case s.stage == stageSteps && page != 0:
		s.turnPage(page)
	case s.stage != stagePanes:
	case pan != [2]float64{}:
		b.pan(pan[0], pan[1])
	case e.Name == fyne.KeyPageUp || e.Name == fyne.KeyPageDown:
		p.step(page)
	case s.exercising && e.Name == fyne.KeyReturn:
		b.pairNode(b.subject().node)
	case s.exercising:
	case e.Name == fyne.KeyDelete || e.Name == fyne.KeyBackspace:
		b.deleteSelected()
	case (e.Name == fyne.KeyF2 || e.Name == fyne.KeyReturn) && b.subject().node >= 0:
		p.renameInPlace(b.subject().node)
	}
}

// escape backs out of one thing at a time.
func (a *actions) escape() {
	s, p := a.shell, a.pane()
	b := p.board
	switch {
	case s.stage != stagePanes:
		s.setStage(stagePanes)
	case b.carrying >= 0 || len(b.selected.Nodes)+len(b.selected.Edges) > 0:
		b.carrying = -1
		b.choose(nothing, false)
	case slices.ContainsFunc(a.panes[:], func(p *pane) bool { return p.banner.content.Visible() }):
		a.panes[0].banner.hide()
		a.panes[1].banner.hide()
	case b.drawing:
		p.toggleDrawing()
	case s.presenting:
		a.togglePresentation()
	}
}
