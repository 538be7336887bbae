package workspace

import (
	"errors"
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// SetOutgroup roots both panes, and every member of a sample, on the branch to some taxa.
// If a network that is shown cannot be rooted so, nothing changes.
func (w *Workspace) SetOutgroup(taxa []string) error {
	if len(taxa) == 0 {
		return errors.New("tick at least one taxon")
	}
	d := w.Doc()
	d.Options.Outgroup = taxa
	moved := false
	for side, s := range compare.Prepare(d.Settings(), d.Panes[0].Graph, d.Panes[1].Graph) {
		if s == nil {
			continue
		}
		if unrooted, is := errors.AsType[*compare.OutgroupError](s.Err); is {
			return fmt.Errorf("in %s %w", compare.Letters[side], unrooted)
		}
		if s.Unrooted != nil {
			return fmt.Errorf("in %s %w", compare.Letters[side], s.Unrooted)
		}
		moved = moved || s.Rerooted
	}
	if w.Do("Outgroup", d); !moved {
		w.Announce("The root is on the branch to " + words.List(taxa, 4) + " already, and will stay there.")
	}
	return nil
}

// ForgetOutgroup gives the networks their own roots again.
func (w *Workspace) ForgetOutgroup() {
	w.SetOptions("Forget outgroup", func(o *compare.Options) { o.Outgroup = nil })
}

// RootOnArc makes the taxa below a drawn arc the outgroup.
func (w *Workspace) RootOnArc(side, arc int) error {
	d := w.Pair.Drawings[side]
	below := d.Graph.Edges[arc].To
	if in, _ := d.Graph.Degrees(); in[below] > 1 {
		return errors.New("this arc enters a reticulation, so what is below it is no outgroup: choose a branch of the tree")
	}
	taxa := d.TaxaBelow(below)
	if taxa == nil {
		return errors.New("this branch leads to no taxon but by gene flow: choose another")
	}
	return w.SetOutgroup(taxa)
}

// RootIsShared reports whether both panes are rooted alike, whatever roots their graphs have. Then only an outgroup can move the root.
func (w *Workspace) RootIsShared() bool {
	return w.Mode() == compare.SemiDirected || len(w.Doc().Options.Outgroup) > 0
}

// Rerooted returns a pane's network with its root on a drawn arc, or says why that would be no change.
func (w *Workspace) Rerooted(side, arc int, at graph.Point) (*graph.Graph, error) {
	g := w.Editable(side)
	in, out := g.Degrees()
	if top := g.Edges[arc].From; in[top] == 0 && out[top] <= 2 {
		return nil, errors.New("the root is on this branch already")
	}
	return edit.Reroot(g, arc, at)
}

// withoutStaleOutgroup forgets an outgroup of which neither pane has a taxon, as after opening other data.
func withoutStaleOutgroup(d document.Document) document.Document {
	if len(d.Options.Outgroup) == 0 {
		return d
	}
	unrooted := compare.Options{Mode: d.Settings().Mode, Rename: d.Options.Rename, AsWritten: true}
	known := make(map[string]bool)
	for _, taxon := range compare.TaxaOf(compare.Prepare(unrooted, d.Panes[0].Graph, d.Panes[1].Graph)) {
		known[phylonet.TaxonKey(taxon)] = true
	}
	if !slices.ContainsFunc(d.Options.Outgroup, func(taxon string) bool { return known[phylonet.TaxonKey(taxon)] }) {
		d.Options.Outgroup = nil
	}
	return d
}
