package ui

import (
	"path/filepath"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/figure"
	"isotwig/internal/formats"
	"isotwig/isocore"
)

func (a *actions) fileItems() []*action {
	s, f := a.shared, a.files
	recent := []*action{}
	for _, path := range f.recent() {
		short := filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path))
		recent = append(recent, &action{text: short, do: func() { f.open(s.Active, path) }})
	}
	return []*action{
		{text: "New", key: "N", do: func() { f.unlessUnsaved(func() { s.Replace(document.New()) }) }},
		{text: "Open in A…", key: "O", do: func() { f.choose(0) }},
		{text: "Open in B…", key: "Shift+O", do: func() { f.choose(1) }},
		{text: "Add a file to the sample…", do: f.addToSample, when: s.HasSample},
		{text: "Open saved work…", do: func() { pickOpen(s, "Open an .isotwig document", func(path string) { f.open(s.Active, path) }) }},
		{text: "Restore unsaved work…", do: f.lookForRecovery},
		{text: "Recent", label: a.inPane("Open a recent file in the pane"), items: recent, when: func() bool { return len(recent) > 0 }},
		{
			label: a.inPane("Read the pane another way…"),
			do:    func() { a.pane().readAs() },
			when:  func() bool { origin := s.Doc().Panes[s.Active].Origin; return origin != nil && origin.Data != nil },
		},
		{
			label: a.inPane("Notes on the pane…"),
			do:    func() { a.pane().showNotes() },
			when:  func() bool { return len(s.Notes(s.Active)) > 0 },
		},
		nil,
		{text: "Save", key: "S", do: func() { f.save(nil) }},
		{text: "Save as…", key: "Shift+S", do: func() { f.saveAs(nil) }},
		nil,
		a.export,
		{
			text: "Export mapping or differences…",
			do:   func() { exportTable(s) },
			when: func() bool { return s.Pair.Result != nil && (s.Pair.Result.Isomorphic || s.Pair.Why != nil) },
		},
		{
			text: "Export supports or distances…",
			do:   func() { exportSampleTable(s) },
			when: func() bool { return s.ShowsSample() && s.SampleDrawn != nil },
		},
		{label: a.inPane("Export graph the pane…"), do: func() { exportGraph(s, s.Active) }, when: a.hasGraph},
		nil,
		{text: "Quit", key: "Q", do: a.quit},
	}
}

func (a *actions) editItems() []*action {
	s := a.shared
	hasA := func() bool { return s.Doc().Panes[0].Graph != nil }
	aIsGraph := func() bool { return hasA() && s.Mode() == compare.Graphs }
	p := a.pane()
	return []*action{
		{
			text:  "Undo",
			key:   "Z",
			label: func() string { return strings.TrimSpace("Undo " + s.History.Undoable()) },
			do:    s.Undo,
			when:  func() bool { return s.History.Undoable() != "" },
		},
		{
			text:  "Redo",
			key:   "Y",
			label: func() string { return strings.TrimSpace("Redo " + s.History.Redoable()) },
			do:    s.Redo,
			when:  func() bool { return s.History.Redoable() != "" },
		},
		nil,
		{
			text:  "Copy the pane as text",
			key:   "C",
			label: a.inPane("Copy the pane as text"),
			when:  a.hasGraph,
			do:    func() { s.app.Clipboard().SetContent(s.Text(s.Active)) },
		},
		{text: "Paste into the pane", key: "V", label: a.inPane("Paste into the pane"), do: func() { a.files.paste(s.Active) }},
		nil,
		{
			text:  "Draw",
			key:   "D",
			label: a.inPane("Draw in the pane"),
			do:    p.toggleDrawing,
			on:    func() bool { return p.editor.drawing },
			when:  func() bool { return !s.Exercising && !s.ShowsStage(p.side) },
		},
		{text: "Select", items: []*action{
			{text: "All nodes", key: "A", do: p.editor.selectAll},
			{text: "All edges", do: func() { p.editor.selectEdges(nil) }},
			{text: "The edges among the selected nodes", do: func() { p.editor.selectEdges(p.editor.selected.Nodes) }, when: func() bool {
				return len(p.editor.selected.Nodes) > 1
			}},
			{text: "Next node", key: "J", do: func() { p.editor.selectNext(false, false) }},
			{text: "Next edge", key: "B", do: func() { p.editor.selectNext(true, false) }},
			{text: "A second node", key: "Shift+J", do: func() { p.editor.selectNext(false, true) }},
			{text: "A second edge", key: "Shift+B", do: func() { p.editor.selectNext(true, true) }},
		}},
		{text: "Selection", items: a.selectionItems(p, p.editor.subject())},
		{label: a.inPane("All of the pane"), items: a.paneItems(p, nothing)},
		nil,
		{text: "Swap A and B", do: func() { s.Do("Swap", s.Doc().Swapped()) }},
		{text: "Copy A to B", do: s.CopyToB, when: hasA},
		{text: "Shuffled copy of A to B", do: s.ShuffleToB, when: hasA},
		{text: "Complement of A to B", do: func() { s.Derive("Complement", 0, 1, edit.Complement) }, when: aIsGraph},
		{text: "Line graph of A to B", do: func() { s.Derive("Line graph", 0, 1, edit.LineGraph) }, when: aIsGraph},
	}
}

func (a *actions) compareItems() []*action {
	s := a.shared
	option := func(text string, networks bool, value func(*compare.Options) *bool) *action {
		on := func() bool { o := s.Doc().Options; return *value(&o) }
		return &action{text: text, on: on, when: func() bool { return networks == (s.Mode() != compare.Graphs) },
			do: func() { s.SetOptions(text, func(o *compare.Options) { *value(o) = !*value(o) }) }}
	}
	engine := func(text string, e isocore.Engine) *action {
		return &action{
			text: text,
			on:   func() bool { return s.Doc().Options.Engine == e },
			do:   func() { s.SetOptions("Engine", func(o *compare.Options) { o.Engine = e }) },
		}
	}
	labels := option("Match labels", false, func(o *compare.Options) *bool { return &o.MatchLabels })
	labels.when = nil
	return append(
		a.modes[:],
		nil,
		labels,
		option("Ignore directions", false, func(o *compare.Options) *bool { return &o.Undirected }),
		option("Shared taxa only", true, func(o *compare.Options) *bool { return &o.SharedTaxa }),
		option("As written, without tidying", true, func(o *compare.Options) *bool { return &o.AsWritten }),
		&action{text: "Rename taxa from a table…", do: a.renameFromTable, when: func() bool { return s.Mode() != compare.Graphs }},
		&action{
			text: "Forget the renamings",
			do:   func() { s.SetOptions("Forget renamings", func(o *compare.Options) { o.Rename = nil }) },
			when: func() bool { return len(s.Doc().Options.Rename) > 0 },
		},
		nil,
		&action{text: "Show another mapping", key: "R", do: s.Another, when: s.HasAnother},
		&action{
			text:  "Engine",
			items: []*action{engine("Automatic", ""), engine("Luks' algorithm alone", isocore.Luks), engine("Search", isocore.Search)},
		},
		&action{text: "Cancel the work in progress", do: s.Cancel, when: s.Busy},
	)
}

func (a *actions) renameFromTable() {
	pickOpen(a.shared, "A table of taxa and their new names", func(path string) {
		if table, err := formats.ReadRenames(path); err != nil {
			showText(a.shared, "The table could not be read", err.Error())
		} else {
			a.shared.SetOptions("Rename taxa", func(o *compare.Options) { o.Rename = table })
		}
	})
}

// changeFigure starts from the choices as they are now, which may be newer than the menus.
func (s *shared) changeFigure(change string, set func(*figure.Options)) {
	options := s.Doc().Figure
	set(&options)
	s.SetFigure(change, options)
}

// askNumber is for the active pane, or for the other if only that has several graphs.
func (a *actions) askNumber() {
	if t := a.pane().stepper; t.size() > 1 {
		t.ask()
	} else {
		a.panes[1-t.side].stepper.ask()
	}
}

func (a *actions) viewItems() []*action {
	s, p := a.shared, a.pane()
	chosen, isNetwork := s.Doc().Figure, func() bool { return s.Mode() != compare.Graphs }
	shown := func(text string, value func(*figure.Options) *bool) *action {
		return &action{text: text, on: func() bool { return *value(&chosen) }, when: isNetwork, do: func() {
			s.changeFigure(text, func(o *figure.Options) { *value(o) = !*value(o) })
		}}
	}
	layout := func(text, name string) *action {
		return &action{text: text, on: func() bool { return s.Layout() == name }, when: isNetwork, do: func() { s.SetLayout(name) }}
	}
	markers := func(text, name string) *action {
		return &action{text: text, on: func() bool { return chosen.Markers == name }, when: isNetwork, do: func() {
			s.changeFigure("Node markers", func(o *figure.Options) { o.Markers = name })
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
		{text: "Work in A", key: "1", do: a.panes[0].editor.activate, on: func() bool { return s.Active == 0 }},
		{text: "Work in B", key: "2", do: a.panes[1].editor.activate, on: func() bool { return s.Active == 1 }},
		{text: "Tab", items: tabs},
		{text: "Next in the file", do: func() { p.stepper.step(1) }, when: func() bool { return p.stepper.canStep(1) }},
		{text: "Previous in the file", do: func() { p.stepper.step(-1) }, when: func() bool { return p.stepper.canStep(-1) }},
		{text: "Go to number…", key: "L", do: a.askNumber, when: func() bool {
			return a.panes[0].stepper.size() > 1 || a.panes[1].stepper.size() > 1
		}},
		nil,
		{text: "Zoom", items: []*action{
			{text: "Zoom in", key: "=", do: func() { p.editor.zoomMiddle(1.25) }},
			{text: "Zoom out", key: "-", do: func() { p.editor.zoomMiddle(0.8) }},
			{text: "Fit both", key: "0", do: func() { a.panes[0].editor.fit(); a.panes[1].editor.fit() }},
		}},
		{
			text: "Text of the pane", key: "T", label: a.inPane("Text of the pane"), do: p.toggleText, on: p.text.content.Visible,
			when: func() bool { return !s.ShowsStage(p.side) },
		},
		{text: "Turn A into B", items: replayActions(s)},
		a.support,
		a.overview,
		a.face,
		a.overlay,
		a.graphviz,
		nil,
		{text: "Layout", when: isNetwork, items: []*action{
			layout("Cladogram", figure.Cladogram), layout("Lengths to scale", figure.Scaled),
			layout("Layered, from the top down", figure.Layered),
		}},
		{text: "Node markers", when: isNetwork, items: []*action{
			markers("As suits the result", ""), markers("Discs with match numbers", figure.Discs), markers("Dots", figure.Dots),
			markers("None", figure.NoMarkers),
		}},
		shown("Branch lengths", func(o *figure.Options) *bool { return &o.Lengths }),
		shown("Inheritance values", func(o *figure.Options) *bool { return &o.Inheritance }),
		{text: "Colours", items: []*action{
			{text: "Colour matching nodes", on: func() bool { return !chosen.Uncoloured }, do: func() {
				s.changeFigure("Colours", func(o *figure.Options) { o.Uncoloured = !o.Uncoloured })
			}},
			{text: "Number matching nodes", on: func() bool { return chosen.Markers == figure.Discs }, do: func() {
				s.changeFigure("Match numbers", func(o *figure.Options) { o.AskForNumbers(o.Markers != figure.Discs) })
			}},
			{text: "Colour by orbit", on: func() bool { return s.ByOrbit }, do: s.ToggleOrbits},
			{text: "Colour-blind-safe colours", on: func() bool { return chosen.Palette == figure.BlindSafe }, do: func() {
				s.changeFigure("Palette", func(o *figure.Options) {
					if o.Palette == figure.BlindSafe {
						o.Palette = figure.Colorful
					} else {
						o.Palette = figure.BlindSafe
					}
				})
			}},
		}},
		{text: "Theme", items: []*action{variant("As the system", ""), variant("Light", "light"), variant("Dark", "dark")}},
		a.present,
	}
}
