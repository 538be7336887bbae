package ui

import (
	"path/filepath"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/formats"
	"isotwig/isocore"
)

func (a *actions) fileItems() []*action {
	s, f := a.shared, a.files
	recent := []*action{}
	for _, path := range f.recent() {
		short := filepath.Join(filepath.Base(filepath.Dir(path)), filepath.Base(path))
		recent = append(recent, &action{text: short, id: path, do: func() { f.open(s.Active, path) }})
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
		{text: "Move the selected nodes", when: p.editor.canNudge, items: directionItems(true, p.editor.nudge)},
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
