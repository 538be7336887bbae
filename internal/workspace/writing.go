package workspace

import (
	"context"
	"path/filepath"
	"slices"

	"isotwig/internal/bridge"
	"isotwig/internal/safefile"
)

// A writing is a file that is being saved or exported.
type writing struct {
	path string
	task *bridge.Task
}

// write does work that writes a file in the background. It calls done, and then the listeners.
func (w *Workspace) write(path string, work func(context.Context) error, done func(error)) {
	this, news := &writing{path: path}, "Writing "+filepath.Base(path)+"…"
	w.writings = append(w.writings, this)
	this.task = w.StartTask(work, func() { w.Announce(news) }, func(err error) {
		w.writings = slices.DeleteFunc(w.writings, func(other *writing) bool { return other == this })
		if w.News == news {
			w.News = ""
		}
		done(err)
		w.Notify()
	})
}

// Export writes a file in the background, and then calls done with what the work had to note.
func (w *Workspace) Export(path string, work func(context.Context) ([]string, error), done func(notes []string, err error)) {
	var notes []string
	w.write(path, func(ctx context.Context) (err error) {
		notes, err = work(ctx)
		return err
	}, func(err error) { done(notes, err) })
}

// Writing returns the names of the files that are being saved or exported.
func (w *Workspace) Writing() (names []string) {
	for _, file := range w.writings {
		names = append(names, filepath.Base(file.path))
	}
	return names
}

// IsBeingWritten reports whether a save or an export to a path has yet to end.
func (w *Workspace) IsBeingWritten(path string) bool {
	return slices.ContainsFunc(w.writings, func(file *writing) bool { return file.path == path })
}

// IsOwnFile reports whether a path names the file that the document belongs to.
func (w *Workspace) IsOwnFile(path string) bool { return safefile.Same(path, w.Path()) }

// PaneReadFrom returns the side whose graph was read from a file, if there is one.
func (w *Workspace) PaneReadFrom(path string) (side int, found bool) {
	for side, p := range w.Doc().Panes {
		if p.Origin != nil && p.Origin.IsFrom(path) {
			return side, true
		}
	}
	return 0, false
}
