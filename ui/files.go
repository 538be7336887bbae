package ui

import (
	"path/filepath"
	"slices"

	"isotwig"
	"isotwig/internal/compare"
	"isotwig/internal/workspace"
)

const mostRecent = 10

// files has the dialogs around opening and saving, and the list of recent files.
type files struct {
	shared *shared
	report [2]func(workspace.Opening) // shows in a pane why a file could not be read
	notice [2]func(string)            // shows a message in a pane until the next change
}

func (f *files) title() string {
	name := ""
	if path := f.shared.Path(); path != "" {
		name = filepath.Base(path) + " – "
	}
	if f.shared.History.Changed() || f.shared.Doc().HasDraft() {
		name = "• " + name
	}
	return name + isotwig.Name()
}

func (f *files) choose(side int) {
	pickOpen(f.shared, "Open in "+compare.Letters[side], func(path string) { f.open(side, path) })
}

// open reads a file into a pane, or if it is a saved document, into the window.
func (f *files) open(side int, argument string) {
	f.shared.Open(side, argument, func(o workspace.Opening) { f.opened(side, o) })
}

// openSample reads several files as one sample.
func (f *files) openSample(paths []string) { f.shared.OpenSample(paths, f.opened) }

func (f *files) addToSample() {
	pickOpen(f.shared, "Add to the sample", func(path string) { f.shared.AddToSample(path, f.opened) })
}

func (f *files) paste(side int) {
	f.shared.Paste(side, f.shared.app.Clipboard().Content(), func(o workspace.Opening) { f.opened(side, o) })
}

func (f *files) opened(side int, o workspace.Opening) {
	switch {
	case o.Err != nil:
		f.report[side](o)
	case o.Document != nil:
		f.openDocument(side, o)
	default:
		f.remember(o.Path)
		f.shared.Notify() // the menus list the recent files
		if o.Displaced {
			f.tellDisplaced(side)
		}
	}
}

func (f *files) tellDisplaced(side int) {
	text := "This has replaced your own changes to " + compare.Letters[side] + ", and any caption or title that you typed. " +
		"Edit > Undo brings them back."
	if f.shared.View == workspace.PanesView {
		f.notice[side](text)
	} else {
		f.shared.Announce(text)
	}
}

func (f *files) openDocument(side int, o workspace.Opening) {
	s := f.shared
	before := s.History.File()
	f.unlessUnsaved(func() {
		if s.History.File() != before && s.IsOwnFile(o.Path) { // it has been saved over since it was read
			f.open(side, o.Path)
			return
		}
		f.remember(o.Path)
		s.OpenDocument(o)
	})
}

func (f *files) recent() []string { return f.shared.app.Preferences().StringList("recent") }

func (f *files) remember(name string) {
	path, err := filepath.Abs(name)
	if name == "" || err != nil {
		return
	}
	recent := append([]string{path}, slices.DeleteFunc(slices.Clone(f.recent()), func(p string) bool { return p == path })...)
	f.shared.app.Preferences().SetStringList("recent", recent[:min(len(recent), mostRecent)])
}
