// Package workspace holds what is open, what is chosen and what is known about
// it, and runs the path from files to figure. The window and the command both
// drive it. It has no widgets, and prints nothing.
//
// A workspace belongs to one goroutine. Its slow work runs in the background,
// and comes back to that goroutine through a bridge.
package workspace

import (
	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/layout"
)

// A Plan says what to work out after each change, beyond the verdict and its reason.
type Plan struct {
	Trace     bool // Luks' engine lists its attempts, for the steps
	Edits     bool // networks are told apart by edits, and their inheritance values compared
	Drawings  bool
	Sketches  bool // plain drawings, while the search for edits is slow
	Symmetry  bool // the number of isomorphisms
	Exercises bool // a document that was saved with its answer hidden opens so
}

// A Workspace is a document with its history, and all that follows from it.
type Workspace struct {
	*bridge.Bridge
	Analysis
	SampleAnalysis
	Display
	Replay  Replay
	History *document.History

	plan     Plan
	engine   layout.Engine
	pristine bool // the document is the example that the window opened with
	// modeSuggested is set while the mode is semi-directed because of what was opened, and not by the user's choice.
	modeSuggested bool
	settled       []Doubt
	recovery      recovery
	saves         []*pendingSave // the first is being written
	writings      []*writing

	comparing, counting, hinting bridge.Job
	sketching, staging           bridge.Job
	reading                      [2]bridge.Job

	listeners, pointerListeners []func()
}

// New returns an empty workspace.
func New(b *bridge.Bridge, plan Plan) *Workspace {
	w := &Workspace{Bridge: b, plan: plan, History: document.NewHistory(document.New())}
	b.Failed = w.fail
	return w
}

func (w *Workspace) fail(err error) {
	w.Problem = err
	w.Notify()
}

// Listen adds a function to call after every change. It should be cheap when nothing of its own has changed.
func (w *Workspace) Listen(changed func()) { w.listeners = append(w.listeners, changed) }

// Notify calls the listeners.
func (w *Workspace) Notify() {
	w.followSample()
	for _, changed := range w.listeners {
		changed()
	}
}

// Doc returns the current document.
func (w *Workspace) Doc() document.Document { return w.History.Current() }

// Mode returns the mode that applies to the document.
func (w *Workspace) Mode() compare.Mode { return w.Doc().Settings().Mode }

// Comparing returns the job that compares and lays out.
func (w *Workspace) Comparing() *bridge.Job { return &w.comparing }

// Reading returns the job that reads a file for a pane.
func (w *Workspace) Reading(side int) *bridge.Job { return &w.reading[side] }

// Busy reports whether some work has run long enough to show progress.
func (w *Workspace) Busy() bool {
	return w.comparing.Slow() || w.counting.Slow() || w.reading[0].Slow() || w.reading[1].Slow() ||
		w.summarising.Slow() || w.picturing.Slow()
}

// Cancel stops reading, comparing and counting. Of a search for edits it keeps the verdict, and tells the clusters instead.
func (w *Workspace) Cancel() {
	searching := w.Searching()
	if w.comparing.Active() && w.Pair.Result == nil {
		w.Problem = errCancelled
	}
	w.comparing.Stop()
	w.reading[0].Stop()
	w.reading[1].Stop()
	w.counting.Stop()
	w.sketching.Stop()
	w.cancelSample()
	if searching {
		w.explainAgain(false)
	}
	w.Notify()
}
