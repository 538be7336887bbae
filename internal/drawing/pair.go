// Package drawing lays out the two sides of a comparison and colours them by its
// result. The window's panes show these drawings, and package render makes figures of them.
package drawing

import (
	"context"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing/arrange"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/sample"
)

// A Drawing is a subject with positions. Where the user or the file has placed
// the nodes it shows the graph as written, and otherwise as it is compared.
type Drawing struct {
	Subject *compare.Subject
	Graph   *graph.Graph // nil if Err is set
	Err     error
	Network bool

	nodeOf, edgeOf []int                 // from drawn to compared; nil for the same
	placed         bool                  // it has the positions of its source
	hidden         []bool                // of the compared arcs
	fold           *arrange.Fold         // nil if no clade is collapsed
	options        layout.NetworkOptions // that laid it out
}

// Placed reports whether the drawing has the positions that the user or the file gave it.
func (d *Drawing) Placed() bool { return d.placed }

// Compared returns the compared node that a drawn node stands for, or -1.
func (d *Drawing) Compared(v int) int {
	if d.nodeOf == nil {
		return v
	}
	return d.nodeOf[v]
}

// Drawn returns the drawn nodes that stand for the compared ones. A triangle stands for all that it holds.
func (d *Drawing) Drawn(compared []int) (drawn []int) {
	if d.fold == nil {
		return preimage(d.nodeOf, compared)
	}
	for _, v := range compared {
		drawn = append(drawn, d.fold.Place(v))
	}
	slices.Sort(drawn)
	return slices.Compact(drawn)
}

// DrawnEdges is Drawn for edges.
func (d *Drawing) DrawnEdges(compared []int) []int { return preimage(d.edgeOf, compared) }

// Written returns the node or edge of the subject's source that a drawn one is, or -1.
func (d *Drawing) Written(index int, edge bool) int {
	if d.placed {
		return index
	}
	compared, of := d.nodeOf, d.Subject.NodeOf
	if edge {
		compared, of = d.edgeOf, d.Subject.EdgeOf
	}
	if compared != nil {
		index = compared[index]
	}
	if of == nil {
		return index
	}
	return slices.Index(of, index)
}

func preimage(of, targets []int) (found []int) {
	if of == nil || len(targets) == 0 {
		return targets
	}
	wanted := make(map[int]bool, len(targets))
	for _, t := range targets {
		wanted[t] = true
	}
	for i, t := range of {
		if wanted[t] {
			found = append(found, i)
		}
	}
	return found
}

// Placed returns the drawing of a subject that has its own positions and its own root, or nil.
func Placed(s *compare.Subject, mode compare.Mode) *Drawing {
	if s.Source.Positions == nil && s.Source.Nodes > 0 || s.Rerooted || layout.TooLarge(s.Source) {
		return nil
	}
	network := mode != compare.Graphs && s.Source.Kind != graph.Undirected
	return &Drawing{Subject: s, Graph: s.Source, Network: network, nodeOf: s.NodeOf, edgeOf: s.EdgeOf, placed: true}
}

// A Pair is all that there is to show of a comparison. Any part may be missing.
type Pair struct {
	Titles   [2]string
	Drawings [2]*Drawing
	Result   *compare.Result
	compare.Account
	Choices Choices // that Arrange obeys

	// For a sample, either of these stands in the place of a comparison.
	Support  *sample.Picture // of which the first drawing is made
	Overview *Overview

	subjects [2]*compare.Subject // as they were arranged
	mode     compare.Mode
	asks     bool // the caption asks for the verdict
}

// Adopt takes over the drawings of a pair that was arranged apart from this one.
func (p *Pair) Adopt(arranged *Pair) {
	p.Drawings, p.Choices, p.subjects, p.mode = arranged.Drawings, arranged.Choices, arranged.subjects, arranged.mode
}

// Partners returns, for each compared node of A, the one of B that it matches or
// agrees with. It is nil if none does.
func (p *Pair) Partners() []int {
	switch {
	case p.Why != nil:
		return p.Why.Partner
	case p.Result != nil:
		return p.Result.Mapping
	}
	return nil
}

// Inverse turns a partial mapping round; n is the number of its possible images.
func Inverse(mapping []int, n int) []int {
	inverse := slices.Repeat([]int{-1}, n)
	for v, w := range mapping {
		if w >= 0 {
			inverse[w] = v
		}
	}
	return inverse
}

// DrawnPartners is Partners between the drawn nodes.
func (p *Pair) DrawnPartners() []int {
	a, b, partners := p.Drawings[0], p.Drawings[1], p.Partners()
	if a == nil || b == nil || a.Graph == nil || b.Graph == nil || partners == nil {
		return nil
	}
	var back []int
	if b.nodeOf != nil {
		back = Inverse(b.nodeOf, b.Subject.Graph().Nodes)
	}
	drawn := slices.Repeat([]int{-1}, a.Graph.Nodes)
	for v := range drawn {
		if c := a.Compared(v); c >= 0 {
			if drawn[v] = partners[c]; back != nil && drawn[v] >= 0 {
				drawn[v] = back[drawn[v]]
			}
		}
	}
	return drawn
}

// AsQuestion returns the pair without its result, and laid out as if that were not known.
func (p *Pair) AsQuestion(ctx context.Context, engine *layout.Engine) *Pair {
	out := &Pair{Titles: p.Titles, Choices: p.Choices, subjects: p.subjects, mode: p.mode, asks: p.Result != nil}
	out.Choices.Question = true
	arranger{Pair: out, engine: engine}.arrange(ctx)
	return out
}
