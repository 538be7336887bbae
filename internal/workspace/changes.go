package workspace

import (
	"maps"
	"math/rand/v2"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/drawing"
	"isotwig/internal/edit"
	"isotwig/internal/figure"
	"isotwig/internal/gallery"
)

// Do makes a change that can be undone. The change is named for the Undo menu.
func (w *Workspace) Do(change string, d document.Document) {
	w.History.Do(change, d)
	w.pristine, w.Tip = false, ""
	w.Analyse()
}

// Undo takes back the last change.
func (w *Workspace) Undo() {
	w.History.Undo()
	w.Analyse()
}

// Redo makes the last undone change again.
func (w *Workspace) Redo() {
	w.History.Redo()
	w.Analyse()
}

// Replace starts afresh with a document that has no file.
func (w *Workspace) Replace(d document.Document) { w.start(document.NewHistory(d)) }

func (w *Workspace) start(h *document.History) {
	w.History, w.Tip, w.pristine, w.bothPanes, w.modeSuggested = h, "", false, false, false
	if view, saved := savedViews[h.Current().OpensWith]; saved {
		w.View, w.Exercising = view, false
	} else if h.Current().OpensWith == document.ExerciseView && w.plan.Exercises {
		w.View, w.Exercising = PanesView, true
	} else if w.ShowsSample() {
		w.View = PanesView
	}
	w.Analyse()
}

// SetOptions changes what "the same" means.
func (w *Workspace) SetOptions(change string, set func(*compare.Options)) {
	d := w.Doc()
	set(&d.Options)
	w.History.Browse(change, d)
	w.Analyse()
}

// SetMode chooses the mode.
func (w *Workspace) SetMode(mode compare.Mode) {
	w.modeSuggested = false
	w.SetOptions("Mode", func(o *compare.Options) { o.Mode = mode })
}

// MergeTaxa reads the second name of each pair as the first, on top of earlier renamings.
func (w *Workspace) MergeTaxa(pairs [][2]string) {
	w.SetOptions("Rename taxa", func(o *compare.Options) {
		table := make(map[string]string)
		maps.Copy(table, o.Rename)
		for _, names := range pairs {
			table[names[1]] = names[0]
		}
		o.Rename = table
	})
}

// SetFigure changes the choices for figures.
func (w *Workspace) SetFigure(change string, options figure.Options) {
	d := w.Doc()
	typed := options.TitleTexts != d.Figure.TitleTexts || options.CaptionText != d.Figure.CaptionText
	before := w.Layout()
	d.Figure = options
	if drawing.LayoutFor(options.Layout, d.Panes[0].Graph, d.Panes[1].Graph) != before && w.Mode() != compare.Graphs {
		w.layOut(change, d)
		return
	}
	if typed {
		w.History.Do(change, d)
	} else {
		w.History.Browse(change, d)
	}
	w.restyle()
}

// SetFigureOf keeps the options that were chosen for the figure of some results.
func (w *Workspace) SetFigureOf(r Results, options figure.Options) {
	const change = "Figure options"
	d, chosen := w.Doc(), r.WithFigureOptions(w.Doc(), options)
	if chosen.Sampling != d.Sampling {
		d.Sampling = chosen.Sampling
		w.History.Do(change, d)
		w.Notify()
	}
	if chosen.Figure != d.Figure {
		w.SetFigure(change, chosen.Figure)
	}
}

// StepTo shows another graph of a pane's file.
func (w *Workspace) StepTo(side, index int) {
	if w.CanStepTo(side, index) {
		d := w.Doc()
		d.Panes[side] = d.Panes[side].At(index)
		w.History.Browse("Step", d)
		w.Analyse()
	}
}

// CanStepTo reports whether a pane's file has a graph at an index.
func (w *Workspace) CanStepTo(side, index int) bool {
	origin := w.Doc().Panes[side].Origin
	return origin != nil && index >= 0 && index < len(origin.Graphs)
}

// Clear empties a pane.
func (w *Workspace) Clear(side int) {
	d := w.Doc()
	d.Panes[side] = document.Pane{}
	w.Do("Clear", d)
}

// CopyToB puts A into B as it is.
func (w *Workspace) CopyToB() {
	d := w.Positioned()
	d.Panes[1] = document.Pane{Title: d.Panes[0].Title + ", copy", Graph: d.Panes[0].Graph}
	w.Do("Copy to B", d)
}

// ShuffleToB puts A into B in disguise.
func (w *Workspace) ShuffleToB() {
	d := w.Positioned()
	keepNames := w.Mode() != compare.Graphs || d.Options.MatchLabels
	shuffled := edit.Shuffled(d.Panes[0].Graph, keepNames, rand.New(rand.NewPCG(rand.Uint64(), 0)))
	d.Panes[1] = document.Pane{Title: d.Panes[0].Title + ", shuffled", Graph: shuffled}
	w.Do("Shuffled copy", d)
}

// ShowExample opens one of the built-in examples, and keeps the choices for figures.
func (w *Workspace) ShowExample(e gallery.Example) {
	d, err := e.Document()
	if err != nil {
		w.fail(err)
		return
	}
	d.Figure = w.Doc().Figure
	d.Figure.TitleTexts, d.Figure.CaptionText = [2]string{}, ""
	w.History.Begin("Open example", d, false)
	w.Tip, w.pristine, w.modeSuggested = e.Lesson, false, false
	w.suggestView()
	w.Analyse()
}

// Welcome shows the first example, which makes way for the first file that is opened.
func (w *Workspace) Welcome() {
	w.ShowExample(gallery.Welcome())
	w.pristine = true
	w.Tip = "This is an example. For your own graphs or networks, drop a file on each pane, or use Open, Paste or Draw."
	w.Notify()
}
