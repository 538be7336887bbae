// Package document holds the user's work: two graphs, the options, the history
// of changes, and the .isotwig file that keeps them.
package document

import (
	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/render"
)

// Extension ends the name of a saved document.
const Extension = ".isotwig"

// A Pane is one side of the comparison.
type Pane struct {
	Title string
	Graph *graph.Graph // nil if the pane is empty
	Notes []string     // from reading it

	// Origin is the file that Graph came from, and Index its place there. Neither is saved.
	Origin *Origin
	Index  int
}

// An Origin is a file as it was read, kept for stepping through it or reading it another way.
type Origin struct {
	Name    string
	Title   string
	Data    []byte
	Options formats.Options
	Graphs  []*graph.Graph
	Guessed bool
}

// A Document is a value: a change makes a new one, which shares what it can with the old.
type Document struct {
	Panes   [2]Pane
	Options compare.Options
	Figure  render.Options
}

// New returns an empty document.
func New() Document { return Document{Figure: render.DefaultOptions()} }

// Settings returns the options with the mode that applies.
func (d Document) Settings() compare.Options {
	return d.Options.For(d.Panes[0].Graph, d.Panes[1].Graph)
}

// Titles returns the titles of the panes.
func (d Document) Titles() [2]string { return [2]string{d.Panes[0].Title, d.Panes[1].Title} }

// With returns the document with another graph in a pane.
func (d Document) With(side int, g *graph.Graph) Document {
	if d.Panes[side].Graph = g; d.Panes[side].Title == "" && g != nil {
		d.Panes[side].Title = "Drawing"
	}
	return d
}

// Swapped returns the document with A and B exchanged.
func (d Document) Swapped() Document {
	d.Panes[0], d.Panes[1] = d.Panes[1], d.Panes[0]
	d.Figure.TitleTexts[0], d.Figure.TitleTexts[1] = d.Figure.TitleTexts[1], d.Figure.TitleTexts[0]
	return d
}

// History is a document with unlimited undo and redo.
type History struct {
	states []state
	at     int
	serial int
	saved  int
}

type state struct {
	Document
	change string // what led here
	serial int
}

// NewHistory starts from a document that counts as saved.
func NewHistory(d Document) *History { return &History{states: []state{{Document: d}}} }

// Current returns the document as it is now.
func (h *History) Current() Document { return h.states[h.at].Document }

// Do makes d the current document. The change is named for the Undo menu.
func (h *History) Do(change string, d Document) {
	h.serial++
	h.at++
	h.states = append(h.states[:h.at], state{d, change, h.serial})
}

// Amend is Do, except that it extends the last change if that has the same
// name and is unsaved, so that a run of typing is one step.
func (h *History) Amend(change string, d Document) {
	if h.at > 0 && h.at == len(h.states)-1 && h.states[h.at].change == change && h.Changed() {
		h.at--
	}
	h.Do(change, d)
}

// Undoable names the change that Undo would take back, or is "".
func (h *History) Undoable() string { return h.states[h.at].change }

// Redoable names the change that Redo would make again, or is "".
func (h *History) Redoable() string {
	if h.at+1 == len(h.states) {
		return ""
	}
	return h.states[h.at+1].change
}

// Undo takes back the last change, if there is one.
func (h *History) Undo() { h.at = max(h.at-1, 0) }

// Redo makes the last undone change again, if there is one.
func (h *History) Redo() { h.at = min(h.at+1, len(h.states)-1) }

// Serial identifies the current document among all that this history has held.
func (h *History) Serial() int { return h.states[h.at].serial + 1 }

// MarkSaved notes that the current document needs no saving.
func (h *History) MarkSaved() { h.saved = h.states[h.at].serial }

// Changed reports whether the current document is not the saved one.
func (h *History) Changed() bool { return h.saved != h.states[h.at].serial }
