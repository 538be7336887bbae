package workspace

import (
	"context"
	"path/filepath"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/graph"
	"isotwig/internal/safefile"
)

var savedViews = map[string]View{document.SupportView: SupportView, document.OverviewView: OverviewView}

// Positioned returns the document with the view, and the layouts of plain graphs, written into it.
func (w *Workspace) Positioned() document.Document {
	d := w.Doc()
	d.OpensWith = ""
	for name, view := range savedViews {
		if view == w.View {
			d.OpensWith = name
		}
	}
	if w.Exercising {
		d.OpensWith = document.ExerciseView
	}
	for side, drawn := range w.Pair.Drawings {
		if w.Current(side) && w.Mode() == compare.Graphs && drawn.Graph.Kind != graph.Network {
			d.Panes[side].Graph = drawn.Graph
		}
	}
	return d
}

// A pendingSave is the document as it was when the user asked to save it.
type pendingSave struct {
	history    *document.History
	revision   *document.Revision
	positioned document.Document
	path       string
	overwrite  bool
	done       func(error)
}

func (s *pendingSave) news() string {
	if s.positioned.HasDraft() {
		return "Saved " + s.path + ", but without the unfinished text."
	}
	return "Saved " + s.path
}

// Path returns the file that the document belongs to, or "".
func (w *Workspace) Path() string { return w.History.File().Path }

// SavePath is Path as it will be once the saves under way have ended.
func (w *Workspace) SavePath() string {
	for _, s := range slices.Backward(w.saves) {
		if s.history == w.History && w.History.Revision().Continues(s.revision) {
			return s.path
		}
	}
	return w.Path()
}

// Save writes the document as it is drawn now, in the background and after all
// earlier saves, and makes path its own. If path is its own already and something
// else has changed that file, it fails with document.ErrChanged. A save that
// fails speaks for those that wait for the same path: they are dropped.
func (w *Workspace) Save(path string, done func(error)) { w.queueSave(path, false, done) }

// Overwrite is Save whatever the file holds.
func (w *Workspace) Overwrite(path string, done func(error)) { w.queueSave(path, true, done) }

func (w *Workspace) queueSave(path string, overwrite bool, done func(error)) {
	w.pristine = false
	w.saves = append(w.saves, &pendingSave{
		history: w.History, revision: w.History.Revision(), positioned: w.Positioned(),
		path: document.Absolute(path), overwrite: overwrite, done: done,
	})
	if len(w.saves) == 1 {
		w.startSave(w.saves[0])
	}
}

func (w *Workspace) startSave(s *pendingSave) {
	own := s.history.FileOf(s.revision)
	var saved document.File
	w.write(s.path, func(context.Context) (err error) {
		target := document.File{Path: s.path}
		if !s.overwrite && safefile.Same(own.Path, s.path) {
			target.Digest = own.Digest
		}
		safefile.Sweep(filepath.Dir(s.path))
		saved, err = s.positioned.SaveOver(target)
		return err
	}, func(err error) {
		w.saves = w.saves[1:]
		if err == nil {
			s.history.MarkSaved(s.revision, saved)
			w.News = s.news()
		} else {
			w.saves = slices.DeleteFunc(w.saves, func(later *pendingSave) bool { return later.path == s.path })
		}
		if len(w.saves) > 0 {
			w.startSave(w.saves[0])
		}
		s.done(err)
	})
}

// Saving reports whether a save is under way.
func (w *Workspace) Saving() bool { return len(w.saves) > 0 }
