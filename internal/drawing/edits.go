package drawing

import (
	"slices"
	"strconv"

	"isotwig/internal/editlist"
	"isotwig/internal/layout"
	"isotwig/internal/scene"
)

// List returns the edits that turn A into B, or nil.
func (p *Pair) List() *editlist.List {
	if p.Why == nil {
		return nil
	}
	return p.Why.Edits
}

// tree returns what the edits tell of how to lay out a side.
func (p *Pair) tree(side int) (t layout.Tree) {
	if list := p.List(); list != nil {
		t.Major, t.Moved = list.Major[side], p.Why.OddEdges[side]
	}
	if p.Support != nil {
		for _, a := range p.Support.Arcs {
			t.Major = append(t.Major, a.Major)
		}
	}
	return t
}

// A part is some nodes and edges of one graph.
type part struct{ nodes, edges []int }

// drawnPart has a triangle in place of the edges that it holds.
func (d *Drawing) drawnPart(compared part) part {
	drawn := part{d.Drawn(compared.nodes), d.DrawnEdges(compared.edges)}
	for i := 0; d.fold != nil && i < len(compared.edges); i++ {
		if triangle := d.fold.Swallower(compared.edges[i]); triangle >= 0 && !slices.Contains(drawn.nodes, triangle) {
			drawn.nodes = append(drawn.nodes, triangle)
		}
	}
	return drawn
}

// changedBy returns what an edit, counted from 0, changes in the drawing of a side.
func (p *Pair) changedBy(edit, side int) part {
	changed := p.List().Edits[edit].Changed
	return p.Drawings[side].drawnPart(part{changed.Nodes[side], changed.Arcs[side]})
}

// sceneEdits has an entry for each statement, given where each edit is.
func (p *Pair) sceneEdits(place func(edit int) part) []scene.Edit {
	edits := make([]scene.Edit, len(p.Why.Statements))
	for i, statement := range p.Why.Statements {
		for _, number := range statement.Edits {
			at := place(number - 1)
			edits[i] = append(edits[i], scene.Part{Number: strconv.Itoa(number), Nodes: at.nodes, Edges: at.edges})
		}
	}
	return edits
}
