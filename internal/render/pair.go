// Package render turns a comparison into pictures: it lays the two graphs out,
// colours them by the result, and composes and exports figures.
package render

import (
	"context"
	"slices"
	"sync"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/render/layout"
	"isotwig/internal/render/scene"
)

// A Drawing is a subject with positions. Where the user or the file has placed
// the nodes it shows the graph as written, and otherwise as it is compared.
type Drawing struct {
	Subject *compare.Subject
	Graph   *graph.Graph // nil if Err is set
	Err     error
	Network bool

	nodeOf, edgeOf []int // from drawn to compared; nil for the same
}

// Compared returns the compared node that a drawn node stands for, or -1.
func (d *Drawing) Compared(v int) int {
	if d.nodeOf == nil {
		return v
	}
	return d.nodeOf[v]
}

// Drawn returns the drawn nodes that stand for the compared ones.
func (d *Drawing) Drawn(compared []int) []int { return preimage(d.nodeOf, compared) }

// Written returns the node or edge of the subject's source that a drawn one is, or -1.
func (d *Drawing) Written(index int, edge bool) int {
	of := d.Subject.NodeOf
	if edge {
		of = d.Subject.EdgeOf
	}
	if of == nil || d.Graph == d.Subject.Source {
		return index
	}
	return slices.Index(of, index)
}

func preimage(of, targets []int) (found []int) {
	if of == nil {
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

// Placed returns the drawing of a subject that has its own positions, or nil.
func Placed(s *compare.Subject, mode compare.Mode) *Drawing {
	if s.Source.Positions == nil && s.Source.Nodes > 0 || layout.TooLarge(s.Source) {
		return nil
	}
	return &Drawing{Subject: s, Graph: s.Source, Network: mode != compare.Graphs && s.Source.Kind != graph.Undirected, nodeOf: s.NodeOf, edgeOf: s.EdgeOf}
}

func draw(ctx context.Context, engine *layout.Engine, s *compare.Subject, mode compare.Mode) *Drawing {
	d := Placed(s, mode)
	if d != nil {
		return d
	}
	if d = (&Drawing{Subject: s, Network: s.Network != nil}); d.Network {
		d.Graph, d.Err = engine.Network(ctx, s.Graph())
	} else {
		d.Graph, d.Err = engine.Graph(ctx, s.Source)
	}
	return d
}

// A Pair is all that there is to show of a comparison. Any part may be missing.
type Pair struct {
	Drawings [2]*Drawing
	Result   *compare.Result
	Why      *compare.Explanation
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

// Arrange makes the drawings of the subjects, either of which may be nil.
// Networks that are the same are drawn alike, and others as alike as may be.
func (p *Pair) Arrange(ctx context.Context, engine *layout.Engine, subjects []*compare.Subject, mode compare.Mode) {
	a, b := subjects[0], subjects[1]
	follows := a != nil && b != nil && a.Network != nil && b.Network != nil && Placed(b, mode) == nil && !layout.TooLarge(b.Graph())
	var wg sync.WaitGroup
	for side, s := range subjects {
		if s != nil && (side == 0 || !follows) {
			wg.Go(func() { p.Drawings[side] = draw(ctx, engine, s, mode) })
		}
	}
	wg.Wait()
	if guide := p.Drawings[0]; follows && guide.Err == nil {
		p.Drawings[1] = &Drawing{Subject: b, Network: true, Graph: p.follow(guide, b.Graph())}
	} else if follows {
		p.Drawings[1] = draw(ctx, engine, b, mode)
	}
}

func (p *Pair) follow(guide *Drawing, g *graph.Graph) *graph.Graph {
	partner := Inverse(p.Partners(), g.Nodes)
	if guide.nodeOf != nil {
		drawn := Inverse(guide.nodeOf, guide.Subject.Graph().Nodes)
		for w, v := range partner {
			if v >= 0 {
				partner[w] = drawn[v]
			}
		}
	}
	if p.Result != nil && p.Result.Isomorphic {
		withRoot := slices.Clone(partner)
		if root := slices.Index(withRoot, -1); root >= 0 { // a suppressed root has no partner, but is drawn
			in, _ := guide.Graph.Degrees()
			withRoot[root] = slices.Index(in, 0)
		}
		if alike := layout.Alike(g, guide.Graph, withRoot); alike != nil {
			return alike
		}
	}
	return layout.Following(g, guide.Graph, partner)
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

// Scenes colours the drawings by the result. A scene is nil where there is no drawing.
func (p *Pair) Scenes(palette scene.Palette, differences bool) (scenes [2]*scene.Scene) {
	for side, d := range p.Drawings {
		if d == nil || d.Graph == nil {
			continue
		}
		s := scene.New(d.Graph, d.Network)
		scenes[side] = s
		if fault := d.Subject.Fault(side); fault != nil {
			for _, v := range fault.Nodes {
				s.Nodes[v].Odd = true
			}
		}
		if p.Why != nil && differences {
			for _, v := range d.Drawn(p.Why.OddNodes[side]) {
				s.Nodes[v].Odd = true
			}
			for _, e := range preimage(d.edgeOf, p.Why.OddEdges[side]) {
				s.Edges[e].Odd = true
			}
		}
	}
	if partners := p.DrawnPartners(); partners != nil {
		scene.Match(scenes[0], scenes[1], partners, palette, p.Why != nil)
		p.renumber(scenes)
	}
	return scenes
}

// ColorByOrbit gives the nodes of each orbit of A's symmetries one colour, and their partners too.
func (p *Pair) ColorByOrbit(scenes [2]*scene.Scene, orbits [][]int) {
	orbitOf := make(map[int]int)
	for i, orbit := range orbits {
		for _, v := range orbit {
			orbitOf[v] = i
		}
	}
	for v, w := range p.DrawnPartners() {
		if w >= 0 {
			fill := scene.Colorful.Distinct(orbitOf[p.Drawings[0].Compared(v)], len(orbits))
			scenes[0].Nodes[v].Fill, scenes[1].Nodes[w].Fill = fill, fill
		}
	}
}

// Numbers returns the match number of each compared node of A, and 0 where it has no partner.
func (p *Pair) Numbers() []int {
	numbers, next := make([]int, len(p.Partners())), 0
	for v, w := range p.Partners() {
		if w >= 0 {
			next++
			numbers[v] = next
		}
	}
	return numbers
}

// renumber makes the numbers those of the mapping, in which tidying may have left gaps.
func (p *Pair) renumber(scenes [2]*scene.Scene) {
	numbers := p.Numbers()
	for v, w := range p.DrawnPartners() {
		if w >= 0 {
			number := numbers[p.Drawings[0].Compared(v)]
			scenes[0].Nodes[v].Number, scenes[1].Nodes[w].Number = number, number
		}
	}
}
