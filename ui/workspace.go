package ui

import (
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/gallery"
	"isotwig/internal/graph"
	"isotwig/internal/lesson"
	"isotwig/internal/render"
	"isotwig/internal/render/layout"
)

// A stage is what fills the window below the verdict.
type stage int

const (
	stagePanes stage = iota
	stageSteps
	stageFace
)

// A workspace is the state of the window. Only the UI thread touches it.
type workspace struct {
	*bridge
	analysis
	history *document.History
	engine  layout.Engine

	tip      string // what the example teaches, or how to begin
	pristine bool   // the document is the example that the window opened with
	named    bool   // the document has been saved, or was opened from a saved file
	active   int    // the pane that menus act on
	stage    stage
	pointed  [2][]int // compared nodes that the mouse is over, or their partners
	pinned   [2][]int // compared nodes of the chosen table row or hint

	presenting, byOrbit, morphed bool
	exercising                   bool
	exercise                     *lesson.Exercise
	advice                       string // the last hint

	reading             [2]job
	news                string // what was just saved or exported; the next change clears it
	listeners, pointers []func()
}

func newWorkspace(b *bridge) *workspace {
	w := &workspace{bridge: b, history: document.NewHistory(document.New())}
	b.failed = func(err error) {
		w.problem = err
		w.notify()
	}
	return w
}

// listen adds a function to call after every change. It should be cheap when nothing of its own has changed.
func (w *workspace) listen(changed func()) { w.listeners = append(w.listeners, changed) }

func (w *workspace) notify() {
	for _, changed := range w.listeners {
		changed()
	}
}

// point lights up nodes in both drawings and in the table.
func (w *workspace) point(nodes [2][]int) {
	w.pointed = nodes
	for _, changed := range w.pointers {
		changed()
	}
}

func (w *workspace) pin(nodes [2][]int) {
	w.pinned = nodes
	w.point([2][]int{})
}

func (w *workspace) doc() document.Document { return w.history.Current() }

func (w *workspace) mode() compare.Mode { return w.doc().Settings().Mode }

// do makes a change that can be undone.
func (w *workspace) do(change string, d document.Document) {
	w.history.Do(change, d)
	w.pristine, w.tip = false, ""
	w.analyse()
}

func (w *workspace) edit(change string, side int, g *graph.Graph) {
	w.do(change, w.doc().With(side, g))
}

// browse makes a change that can be undone, but that is no work to be saved
// unless it is made to a saved document: opening a file, or trying an option.
func (w *workspace) browse(change string, d document.Document) {
	untouched := !w.history.Changed()
	if w.history.Do(change, d); untouched && !w.named {
		w.history.MarkSaved()
	}
}

func (w *workspace) setOptions(change string, set func(*compare.Options)) {
	d := w.doc()
	set(&d.Options)
	w.browse(change, d)
	w.analyse()
}

func (w *workspace) setMode(mode compare.Mode) {
	w.setOptions("Mode", func(o *compare.Options) { o.Mode = mode })
}

func (w *workspace) setFigure(change string, options render.Options) {
	d := w.doc()
	typed := options.TitleTexts != d.Figure.TitleTexts || options.CaptionText != d.Figure.CaptionText
	if d.Figure = options; typed {
		w.history.Do(change, d)
	} else {
		w.browse(change, d)
	}
	w.restyle()
}

// stepTo shows another graph of a pane's file.
func (w *workspace) stepTo(side, index int) {
	d := w.doc()
	if origin := d.Panes[side].Origin; origin != nil && index < len(origin.Graphs) {
		d.Panes[side] = d.Panes[side].At(index)
		w.browse("Step", d)
		w.analyse()
	}
}

func (w *workspace) announce(news string) {
	w.news = news
	w.notify()
}

func (w *workspace) toggleMorph() {
	w.morphed, w.stage = !w.morphed, stagePanes
	w.notify()
}

func (w *workspace) undo() {
	w.history.Undo()
	w.analyse()
}

func (w *workspace) redo() {
	w.history.Redo()
	w.analyse()
}

// load puts what was read into a pane. The example that the window opened with makes way.
func (w *workspace) load(change string, side int, p document.Pane) {
	d := w.doc()
	if w.pristine {
		d.Panes, d.Options = [2]document.Pane{}, compare.Options{}
	}
	isNetwork, mode := p.Graph.Kind == graph.Network, d.Options.Mode
	if isNetwork && mode == compare.Graphs || p.Graph.Kind == graph.Undirected && mode != compare.Graphs {
		d.Options.Mode = ""
	}
	d.Panes[side], d.Figure.TitleTexts[side], d.Figure.CaptionText = p, "", ""
	if w.tip, w.pristine = "", false; p.Origin.Name == pastedName {
		w.history.Do(change, d)
	} else {
		w.browse(change, d)
	}
	w.analyse()
}

// replace starts afresh with another document.
func (w *workspace) replace(d document.Document) {
	w.history, w.tip, w.pristine = document.NewHistory(d), "", false
	w.analyse()
}

func (w *workspace) showExample(e gallery.Example) {
	d, err := e.Document()
	if err != nil {
		w.failed(err)
		return
	}
	d.Figure = w.doc().Figure
	d.Figure.TitleTexts, d.Figure.CaptionText = [2]string{}, ""
	w.history.Do("Open example", d)
	w.history.MarkSaved()
	w.tip, w.pristine, w.named = e.Lesson, false, false
	w.analyse()
}

func (w *workspace) welcome() {
	w.pristine = true
	w.tip = "This is an example. For your own graphs or networks, drop a file on each pane, or use Open, Paste or Draw."
	w.notify()
}

func (w *workspace) setStage(s stage) {
	if w.stage = s; s != stagePanes {
		w.exercising, w.exercise = false, nil
	}
	w.restyle()
}

func (w *workspace) toggleStage(s stage) {
	if w.stage == s {
		s = stagePanes
	}
	w.setStage(s)
}

// setExercising hides the answer, or shows it again.
func (w *workspace) setExercising(on bool) {
	w.exercising, w.exercise, w.advice, w.pinned, w.stage, w.morphed = on, nil, "", [2][]int{}, stagePanes, false
	if on && w.pair.Result != nil {
		w.exercise = lesson.NewExercise(w.pair.Result)
	}
	w.restyle()
}

// positioned returns the document with the layouts of plain graphs written into it, to be saved.
func (w *workspace) positioned() document.Document {
	d := w.doc()
	for side, drawing := range w.pair.Drawings {
		if w.current(side) && w.mode() == compare.Graphs && drawing.Graph.Kind != graph.Network {
			d.Panes[side].Graph = drawing.Graph
		}
	}
	return d
}
