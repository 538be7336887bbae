// Package document holds the user's work: two graphs, the options, the history
// of changes, and the .isotwig file that keeps them.
package document

import (
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/drawing/arrange"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/sample"
)

// Extension ends the name of a saved document.
const Extension = ".isotwig"

// ExerciseView is what a document opens with if its answer is hidden.
const ExerciseView = "exercise"

// A Pane is one side of the comparison.
type Pane struct {
	Title string
	Graph *graph.Graph // nil if the pane is empty
	Notes []string     // from reading it

	// Origin is the file that Graph came from, and Index its place there. They are saved for a sample of networks.
	Origin *Origin
	Index  int

	// Derived is set for a reference that was worked out from the other pane's sample, and is to follow that.
	Derived Derivation

	// Draft is what was typed in the text view, while it cannot be read as a graph. Only recovery copies keep it.
	Draft string
	// Handmade is set once the pane was drawn in, typed in or pasted into, so that no other file holds its contents.
	Handmade bool

	// lineage stays the same through edits, and is new for a pane that was filled afresh. A History gives it out.
	lineage int
}

// A Document is a value: a change makes a new one, which shares what it can with the old.
type Document struct {
	Panes       [2]Pane
	Options     compare.Options
	Figure      figure.Options
	Arrangement arrange.Choices
	Sampling    sample.Choices

	// OpensWith names the view in which a saved document was left: "exercise", for a sample "support" or "overview", or "" for the panes.
	OpensWith string
}

// New returns an empty document.
func New() Document {
	return Document{Figure: figure.DefaultOptions(), Sampling: sample.DefaultChoices()}
}

// Settings returns the options with the mode that applies.
func (d Document) Settings() compare.Options {
	return d.Options.For(d.Panes[0].Graph, d.Panes[1].Graph)
}

// Titles returns the titles of the panes.
func (d Document) Titles() [2]string { return [2]string{d.Panes[0].Title, d.Panes[1].Title} }

// With returns the document with another graph in a pane, as an edit by hand.
func (d Document) With(side int, g *graph.Graph) Document {
	d.Panes[side].Handmade, d.Panes[side].Draft, d.Panes[side].Derived = true, "", Derivation{}
	if d.Panes[side].Graph = g; d.Panes[side].Title == "" && g != nil {
		d.Panes[side].Title = drawingTitle
	}
	return d
}

const (
	drawingTitle = "Drawing"
	editedSuffix = ", edited"
)

// TitledAsEdited returns the pane with a title that no longer claims the graph that was opened.
func (p Pane) TitledAsEdited() Pane {
	if p.Title != "" && p.Title != drawingTitle && !strings.HasSuffix(p.Title, editedSuffix) {
		p.Title += editedSuffix
	}
	return p
}

// WithDraft returns the document with a text that is not yet a graph in a pane.
func (d Document) WithDraft(side int, text string) Document {
	d.Panes[side].Handmade, d.Panes[side].Draft = true, text
	return d
}

// Drafts returns the drafts of the panes.
func (d Document) Drafts() [2]string { return [2]string{d.Panes[0].Draft, d.Panes[1].Draft} }

// HasDraft reports whether a pane has a draft.
func (d Document) HasDraft() bool { return d.Drafts() != [2]string{} }

// Unplaced returns the document without the positions of its valid networks, and reports whether one had any.
func (d Document) Unplaced() (_ Document, changed bool) {
	for side, p := range d.Panes {
		if p.Graph == nil || p.Graph.Positions == nil || d.Settings().Mode == compare.Graphs {
			continue
		}
		if _, err := p.Graph.AsNetwork(); err == nil {
			d.Panes[side].Graph, changed = p.Graph.Unplaced(), true
		}
	}
	return d, changed
}

// LaidOut returns the document with a graph in a layout, in place of the positions that it had.
func (d Document) LaidOut(side int, layout string) Document {
	if g := d.Panes[side].Graph; g != nil {
		d.Panes[side].Graph = g.Unplaced()
		d.Panes[side].Graph.Layout = layout
	}
	return d
}

// AsExercise returns the document as a student is to get it: it opens with its answer hidden, and no title or note tells.
func (d Document) AsExercise() Document {
	d.OpensWith, d.Figure.TitleTexts, d.Figure.CaptionText = ExerciseView, [2]string{}, ""
	for side, p := range d.Panes {
		if p.Graph != nil {
			g := *p.Graph
			g.Name = ""
			d.Panes[side] = Pane{Title: "Exercise", Graph: &g}
		}
	}
	return d
}

// Swapped returns the document with A and B exchanged.
func (d Document) Swapped() Document {
	d.Panes[0], d.Panes[1] = d.Panes[1], d.Panes[0]
	d.Figure.TitleTexts[0], d.Figure.TitleTexts[1] = d.Figure.TitleTexts[1], d.Figure.TitleTexts[0]
	return d
}
