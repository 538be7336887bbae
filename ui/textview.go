package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/render/layout"
	"isotwig/internal/words"
)

// mostTextEdges bounds the text view, as Fyne's entry lays out all of its text on every key.
const mostTextEdges = 3000

// A textView shows a pane's graph as an edge list or as Newick, and takes edits.
type textView struct {
	shell   *shell
	side    int
	content *fyne.Container
	entry   *field
	problem *widget.Label

	graph   *graph.Graph // what the text stands for
	mode    compare.Mode
	writing bool // the change of text is ours
}

func newTextView(s *shell, side int) *textView {
	t := &textView{shell: s, side: side, entry: newField(), problem: wrapped("")}
	t.entry.MultiLine, t.entry.Wrapping, t.entry.Scroll, t.entry.TextStyle.Monospace = true, fyne.TextWrapBreak, container.ScrollVerticalOnly, true
	t.entry.SetMinRowsVisible(7)
	t.entry.SetPlaceHolder("Type edges, one to a line (1 2), or Newick: ((A,B),C);")
	t.entry.OnChanged = t.typed
	t.problem.Importance = widget.DangerImportance
	t.problem.Hide()
	t.content = container.NewVBox(t.problem, t.entry)
	t.content.Hide()
	s.listen(func() {
		if t.content.Visible() && (t.graph != s.doc().Panes[side].Graph || t.mode != s.mode()) {
			t.write()
		}
	})
	return t
}

func (t *textView) toggle() {
	if setVisible(t.content, !t.content.Visible()); t.content.Visible() {
		t.write()
		t.shell.window.Canvas().Focus(t.entry)
	}
}

func (t *textView) write() {
	t.graph, t.mode, t.writing = t.shell.doc().Panes[t.side].Graph, t.shell.mode(), true
	small := t.graph == nil || t.graph.Nodes+len(t.graph.Edges) <= 2*mostTextEdges
	if setEnabled(t.entry, small); small {
		t.entry.SetText(document.Text(t.graph, t.mode))
	} else {
		t.entry.SetText("This graph is too large to edit as text. File > Export graph writes it to a file.")
	}
	t.writing = false
	t.complain("")
}

func (t *textView) complain(text string) {
	if text != t.problem.Text {
		t.problem.SetText(text)
		setVisible(t.problem, text != "")
		t.shell.window.Content().Refresh()
	}
}

// typed follows the text if it is sound, and otherwise leaves the drawing alone.
func (t *textView) typed(text string) {
	if t.writing {
		return
	}
	s := t.shell
	old := s.positioned().Panes[t.side].Graph
	g, err := document.ParseText(text, old)
	if err != nil {
		t.complain(words.Sentence(err.Error()))
		return
	}
	t.complain("")
	if g != nil {
		g = edit.Placing(g, old, layout.Spacing)
	}
	s.history.Amend("Edit text of "+compare.Letters[t.side], s.doc().With(t.side, g))
	t.graph, t.mode, s.pristine = g, s.mode(), false
	s.analyse()
}
