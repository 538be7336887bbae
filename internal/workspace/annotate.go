package workspace

import (
	"errors"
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

// SetCallout is edit.SetCallout for a callout as it is drawn, which may be pinned to a drawn node or edge. The pane must be Current.
func (w *Workspace) SetCallout(change string, side, index int, callout graph.Callout) error {
	d := w.Pair.Drawings[side]
	g, written := d.Subject.Source, callout
	if callout.Pinned {
		written.On.Index = d.Written(callout.On.Index, callout.On.OnEdge)
	}
	if len(d.Graph.Callouts) != len(g.Callouts) && index == len(d.Graph.Callouts) { // some are on what is not drawn
		index = len(g.Callouts)
	} else if len(d.Graph.Callouts) != len(g.Callouts) {
		index = slices.IndexFunc(g.Callouts, func(c graph.Callout) bool {
			drawn := d.Graph.Callouts[index]
			return c.Text == drawn.Text && c.At == drawn.At
		})
	}
	if written.On.Index < 0 || index < 0 {
		return errors.New("that is not in the network as it was written; add the text beside it instead")
	}
	w.Edit(change, side, edit.SetCallout(g, index, written))
	return nil
}
