package workspace

import (
	"errors"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/isocore"
)

// Edit puts another graph into a pane, as a change that can be undone.
func (w *Workspace) Edit(change string, side int, g *graph.Graph) {
	if w.keepPanes(); w.Current(side) {
		g = edit.KeepingCallouts(g, w.Pair.Drawings[side].Graph.Positions)
	}
	w.Do(change, w.edited(side, g))
}

// edited returns the document with another graph in a pane. If its edges are others, the title says so, as it may name the old graph.
func (w *Workspace) edited(side int, g *graph.Graph) document.Document {
	d := w.Doc()
	if old := d.Panes[side].Graph; old != nil && g != nil && !sameEdges(old, g) && !sameEdges(w.Editable(side), g) {
		d.Panes[side] = d.Panes[side].TitledAsEdited()
	}
	return d.With(side, g)
}

func sameEdges(a, b *graph.Graph) bool {
	return a != nil && a.Nodes == b.Nodes && slices.EqualFunc(a.Edges, b.Edges, func(e, f isocore.Edge) bool {
		return e.From == f.From && e.To == f.To
	})
}

// keepPanes stops an edit from making a network lone, which would move it under the mouse.
func (w *Workspace) keepPanes() {
	_, lone := w.Lone()
	w.bothPanes = !lone
}

// Editable returns a pane's graph as drawn, which is what edits apply to, with all that its triangles hold.
// It is nil while the pane waits for its layout, or shows an edited A.
func (w *Workspace) Editable(side int) *graph.Graph {
	network := w.Mode() != compare.Graphs
	switch {
	case w.Doc().Panes[side].Graph == nil:
		return edit.Empty(network)
	case !w.Current(side) || w.ShowsStage(side):
		return nil
	}
	g := w.Pair.Drawings[side].Whole()
	if network && g.Kind == graph.Unstated {
		return g.WithDirection(true)
	}
	return g
}

// IsNetwork reports whether a pane shows a valid network of the document.
func (w *Workspace) IsNetwork(side int) bool {
	return w.Current(side) && !w.ShowsStage(side) && w.Pair.Drawings[side].Subject.Network != nil
}

// AsWritten returns the graph in which to change one drawn node or edge, and its
// index there. That is the graph as it was written, so that an automatic layout
// stays automatic. What tidying made exists only as drawn. The pane must be Current.
func (w *Workspace) AsWritten(side, index int, onEdge bool) (*graph.Graph, int) {
	d := w.Pair.Drawings[side]
	g := d.Subject.Source
	if written := d.Written(index, onEdge); written >= 0 && (d.Subject.Network != nil || g.Positions != nil) {
		return g, written
	}
	if d.Folded() {
		return d.Whole().Unplaced(), index
	}
	return d.Whole(), index
}

// CheckPlacing says why a pane cannot take an edit that fixes its nodes where they are drawn, or returns nil.
func (w *Workspace) CheckPlacing(side int) error {
	if w.Current(side) && w.Pair.Drawings[side].Folded() {
		return errors.New("this needs every node in sight: first choose Arrange > Expand all")
	}
	return nil
}

// A Deletion is a way to delete a selection. Its value names the change.
type Deletion string

// The deletions. All but the first keep a valid network valid.
const (
	DeletePlainly         Deletion = "Delete"
	RemoveTaxon           Deletion = "Remove taxon"
	RemoveReticulationArc Deletion = "Remove reticulation arc"
)

// DeletionOf says how drawn nodes and edges of a pane would be deleted.
func (w *Workspace) DeletionOf(side int, nodes, edges []int) Deletion {
	if len(nodes)+len(edges) != 1 || !w.IsNetwork(side) {
		return DeletePlainly
	}
	g := w.Editable(side)
	in, out := g.Degrees()
	switch {
	case len(nodes) == 1 && out[nodes[0]] == 0 && slices.Contains(slices.Delete(out, nodes[0], nodes[0]+1), 0):
		return RemoveTaxon
	case len(edges) == 1 && in[g.Edges[edges[0]].To] > 1:
		return RemoveReticulationArc
	}
	return DeletePlainly
}

// Apply returns g without the nodes and edges.
func (d Deletion) Apply(g *graph.Graph, nodes, edges []int) (*graph.Graph, error) {
	switch d {
	case RemoveTaxon:
		return edit.RemoveTaxon(g, nodes[0])
	case RemoveReticulationArc:
		return edit.RemoveReticulationArc(g, edges[0])
	default:
		return edit.Delete(g, nodes, edges), nil
	}
}

// LayOutAfresh makes an edit after which the graph is laid out again.
func (w *Workspace) LayOutAfresh(change string, side int, g *graph.Graph) {
	w.Edit(change, side, g.Unplaced())
}

// Text returns a pane's graph as an edge list or as Newick.
func (w *Workspace) Text(side int) string { return document.Text(w.Doc().Panes[side].Graph, w.Mode()) }

// Type makes a pane follow a text. Nodes that stay keep their places, and a run of typing
// is one change. A text that is not sound leaves the graph alone, and is kept as the pane's draft.
func (w *Workspace) Type(side int, text string) error {
	old, change := w.Positioned().Panes[side].Graph, "Edit text of "+compare.Letters[side]
	w.pristine = false
	w.keepPanes()
	g, doubts, err := document.ParseText(text, old)
	if err != nil {
		w.History.Amend(change, w.Doc().WithDraft(side, text))
		w.Notify()
		return err
	}
	if g != nil {
		g.Admixture = g.Admixture || old != nil && old.Admixture && g.Kind == graph.Network
		g = edit.Retyped(g, old, layout.Spacing)
	}
	d := w.edited(side, g)
	if p := &d.Panes[side]; doubts != nil {
		p.Origin = &document.Origin{Name: pastedName, Title: p.Title, Data: []byte(text), Graphs: []*graph.Graph{g}, Doubts: doubts}
		p.Index = 0
	}
	w.History.Amend(change, d)
	w.Analyse()
	return nil
}

// DraftProblem returns why a pane's draft is not sound, or nil if it has none.
func (w *Workspace) DraftProblem(side int) error {
	_, _, err := document.ParseText(w.Doc().Panes[side].Draft, nil)
	return err
}
