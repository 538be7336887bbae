package workspace

import (
	"slices"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
)

// Restyle changes the look of drawn nodes and edges, as one change. An automatic layout stays automatic. The pane must be Current.
func (w *Workspace) Restyle(change string, side int, parts []graph.Part, set func(*graph.Style)) error {
	d := w.Pair.Drawings[side]
	g, written := d.Subject.Source, slices.Clone(parts)
	for i, part := range parts {
		if written[i].Index = d.Written(part.Index, part.OnEdge); written[i].Index < 0 { // it exists only as drawn
			if err := w.CheckPlacing(side); err != nil {
				return err
			}
			g, written = d.Whole(), parts
			break
		}
	}
	w.Edit(change, side, edit.Restyle(g, written, set))
	return nil
}
