package ui

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/document"
)

// save writes the document, asking for a name if it has none. If then is not nil, the window waits, and calls it after a success.
func (f *files) save(then func()) {
	f.shared.finishTyping()
	path := f.shared.SavePath()
	switch title, displaced := f.shared.History.Displaced(); {
	case path == "":
		f.saveAs(then)
	case displaced && !f.shared.Saving():
		question := filepath.Base(path) + " holds “" + title + "”, which you have since replaced. " +
			"If you save over it, that comparison is lost.\n\nTo keep both, save your work under another name."
		ask(f.shared, "Save over the earlier comparison?", question,
			reply{"Cancel", nil},
			reply{"Save over it", func() { f.write(f.shared.Save, path, then) }},
			reply{"Save a copy…", func() { f.pickAndSave(document.NameForCopy(path), then) }})
	default:
		f.write(f.shared.Save, path, then)
	}
}

func (f *files) saveAs(then func()) {
	f.shared.finishTyping()
	f.pickAndSave(cmp.Or(f.shared.SavePath(), "comparison"), then)
}

func (f *files) pickAndSave(suggestion string, then func()) {
	name := strings.TrimSuffix(suggestion, document.Extension)
	pickSave(f.shared, "Save both graphs and the options", name, []string{document.Extension}, func(path string) {
		f.write(f.shared.Save, path, then)
	})
}

// write starts the workspace's Save or Overwrite, and offers a way on if that fails.
func (f *files) write(start func(path string, done func(error)), path string, then func()) {
	s, revision := f.shared, f.shared.History.Revision()
	history := s.History
	start(path, func(err error) {
		switch {
		case err == nil:
			f.remember(path)
		case s.History != history || !history.Revision().Continues(revision): // the answers below would save other work
			showText(s, "The work was not saved", err.Error()+".")
		case errors.Is(err, document.ErrChanged):
			f.askAboutChangedFile(path, then)
		default:
			ask(s, "The work was not saved", err.Error()+".\n\nYour work is still here, and you can save it somewhere else.",
				reply{"Close", nil}, reply{"Save as…", func() { f.saveAs(then) }})
		}
	})
	if then != nil {
		s.afterWriting(then)
	}
}

func (f *files) askAboutChangedFile(path string, then func()) {
	question := filepath.Base(path) + " has been changed by another window or program since you opened or saved it. " +
		"If you replace it, those changes are lost.\n\nTo keep both, save your work under another name."
	ask(f.shared, "The file has changed", question,
		reply{"Cancel", nil},
		reply{"Replace it", func() { f.write(f.shared.Overwrite, path, then) }},
		reply{"Save a copy…", func() { f.pickAndSave(document.NameForCopy(path), then) }})
}

// unlessUnsaved goes on once nothing would be lost. It lets a save that is under way end, and then asks if need be.
func (f *files) unlessUnsaved(then func()) {
	if f.shared.Saving() {
		f.shared.afterWriting(func() { f.askIfUnsaved(then) })
		return
	}
	f.askIfUnsaved(then)
}

func (f *files) askIfUnsaved(then func()) {
	s := f.shared
	s.finishTyping()
	switch {
	case s.History.Changed():
		question := "There are changes that have not been saved."
		if path := s.Path(); path != "" {
			question = "The changes to " + filepath.Base(path) + " have not been saved."
		}
		ask(s, "Save your work first?", question, reply{"Cancel", nil}, reply{"Don't save", then}, reply{"Save", func() {
			f.save(func() { f.askIfUnsaved(then) }) // a draft is not saved with the rest
		}})
	case s.Doc().HasDraft():
		side := 0
		if s.Doc().Panes[0].Draft == "" {
			side = 1
		}
		question := "The text that you typed in " + compare.Letters[side] + " is unfinished or has a mistake, so it could not be saved."
		ask(s, "Discard the unfinished text?", question, reply{"Discard it", then}, reply{"Keep working", nil})
	default:
		then()
	}
}
