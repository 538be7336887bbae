package ui

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"isotwig"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/source"
)

const (
	pastedName = "Pasted text"
	mostRecent = 10
)

// files opens and saves, and looks after unsaved work.
type files struct {
	shell  *shell
	path   string // of the document, once it has one
	report [2]func(err error, name string, data []byte)

	recoveryFolder string
	recovery       *document.Recovery
	kept           int // the history's serial number when the recovery copy was last updated; 0 for no copy
	keeps          int
	keeping        job
}

func newFiles(s *shell, recoveryFolder string) *files {
	f := &files{shell: s, recoveryFolder: recoveryFolder}
	if recoveryFolder != "" {
		f.recovery = document.NewRecovery(recoveryFolder)
		s.listen(f.keepUnsaved)
	}
	return f
}

func (f *files) title() string {
	name := ""
	if f.path != "" {
		name = filepath.Base(f.path) + " – "
	}
	if f.shell.history.Changed() {
		name = "• " + name
	}
	return name + isotwig.Name()
}

func (f *files) choose(side int) {
	pickOpen(f.shell, "Open in "+compare.Letters[side], func(path string) { f.open(side, path) })
}

// open reads a file into a pane, or if it is a saved document, into the window.
func (f *files) open(side int, argument string) {
	path, index, err := formats.SplitIndex(argument)
	f.read(side, path, index, func() ([]byte, error) {
		if err != nil {
			return nil, errors.New("graphs are counted from @1")
		}
		return source.ReadFile(path)
	})
}

func (f *files) paste(side int) {
	text := f.shell.app.Clipboard().Content()
	f.read(side, pastedName, 0, func() ([]byte, error) {
		if strings.TrimSpace(text) == "" {
			return nil, errors.New("the clipboard holds no text; copy some Newick or a list of edges first")
		}
		return []byte(text), nil
	})
}

func (f *files) read(side int, name string, index int, fetch func() ([]byte, error)) {
	s := f.shell
	s.start(&s.reading[side], s.notify, func(_ context.Context, hand handover) {
		fail := func(err error, data []byte) {
			if located, ok := errors.AsType[*source.Error](err); ok {
				located.File = filepath.Base(name)
			}
			hand(func() { f.report[side](err, name, data) })
		}
		data, err := fetch()
		if err != nil {
			fail(&source.Error{Cause: err.Error()}, nil)
			return
		}
		if document.IsDocument(name, data) {
			if d, err := document.Decode(name, data); err != nil {
				fail(err, nil)
			} else {
				hand(func() { f.unlessUnsaved(func() { f.adopt(d, name) }) })
			}
			return
		}
		p, err := document.ReadPane(name, data, formats.Options{})
		if err == nil && index > 0 {
			if _, _, err = (&formats.File{Graphs: p.Origin.Graphs}).Pick(index); err == nil {
				p = p.At(index - 1)
			}
		}
		if err != nil {
			fail(err, data)
			return
		}
		hand(func() {
			f.remember(name)
			s.load(map[bool]string{true: "Paste", false: "Open"}[name == pastedName], side, p)
		})
	})
}

func (f *files) adopt(d document.Document, path string) {
	if f.path = ""; path != pastedName {
		f.path = path
	}
	f.remember(path)
	f.shell.named = f.path != ""
	f.shell.replace(d)
}

func (f *files) recent() []string { return f.shell.app.Preferences().StringList("recent") }

func (f *files) remember(name string) {
	path, err := filepath.Abs(name)
	if name == "" || name == pastedName || err != nil {
		return
	}
	recent := append([]string{path}, slices.DeleteFunc(slices.Clone(f.recent()), func(p string) bool { return p == path })...)
	f.shell.app.Preferences().SetStringList("recent", recent[:min(len(recent), mostRecent)])
}

// save writes the document, asking for a name if need be, and then calls done.
func (f *files) save(askName bool, done func()) {
	s := f.shell
	write := func(path string) {
		if err := s.positioned().Save(path); err != nil {
			showText(s, "The work was not saved", err.Error())
			return
		}
		f.path, s.pristine, s.named = path, false, true
		f.remember(path)
		s.history.MarkSaved()
		s.announce("Saved " + path)
		done()
	}
	if f.path != "" && !askName {
		write(f.path)
		return
	}
	name := "comparison"
	if f.path != "" {
		name = strings.TrimSuffix(filepath.Base(f.path), document.Extension)
	}
	pickSave(s, "Save both graphs and the options", name, []string{document.Extension}, write)
}

// unlessUnsaved goes on at once if nothing would be lost, and otherwise asks.
func (f *files) unlessUnsaved(then func()) {
	if !f.shell.history.Changed() {
		then()
		return
	}
	ask(f.shell, "Save your work first?", "There are changes that have not been saved.",
		reply{"Cancel", nil}, reply{"Don't save", then}, reply{"Save", func() { f.save(false, then) }})
}

// keepUnsaved keeps the recovery copy in step with the document. It fails in
// silence: without a writable home folder the window works, only without recovery.
func (f *files) keepUnsaved() {
	s, serial := f.shell, 0
	var d *document.Document
	if s.history.Changed() {
		current := s.doc()
		d, serial = &current, s.history.Serial()
	}
	if serial != f.kept {
		f.kept, f.keeps = serial, f.keeps+1
		number := f.keeps
		s.start(&f.keeping, func() {}, func(context.Context, handover) { _ = f.recovery.Keep(number, d) })
	}
}

// close removes the recovery copy: the user has saved the work, or chosen not to.
func (f *files) close() {
	if f.recovery != nil {
		_ = f.recovery.Keep(f.keeps+1<<20, nil) // removing reports no error
	}
}

func (f *files) offerRecovery() {
	orphan := document.FindOrphan(f.recoveryFolder)
	if orphan == nil {
		return
	}
	ask(f.shell, "Restore unsaved work?", "Isotwig stopped before the work of "+orphan.Time.Format("2 January, 15:04")+" was saved.",
		reply{"Discard it", orphan.Discard}, reply{"Ask next time", nil}, reply{"Restore", func() {
			f.path, f.shell.tip = "", ""
			f.shell.do("Restore", orphan.Document)
			if f.keeps++; f.recovery.Keep(f.keeps, &orphan.Document) == nil { // the old copy goes only once there is a new one
				orphan.Discard()
			}
		}})
}
