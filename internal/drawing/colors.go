package drawing

import (
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// Scenes colours the drawings by the result. A scene is nil where there is no drawing.
// Where edits are shown, colours and numbers are kept for them.
func (p *Pair) Scenes(palette scene.Palette, differences bool) (scenes [2]*scene.Scene) {
	for side, d := range p.Drawings {
		if d == nil || d.Graph == nil {
			continue
		}
		s := scene.New(d.Graph, d.Network)
		scenes[side], s.Groups = s, d.sceneGroups(p.Choices.Groups)
		if fault := d.Subject.Fault(side); fault != nil {
			for _, v := range fault.Nodes {
				s.Nodes[v].Odd = true
			}
		}
		if p.Support != nil {
			p.showSupports(s)
		}
		if p.List() != nil && differences {
			s.ShowEdits(p.sceneEdits(func(edit int) part { return p.changedBy(edit, side) }), palette)
		} else if p.Why != nil && differences {
			odd := d.drawnPart(part{p.Why.OddNodes[side], p.Why.OddEdges[side]})
			for _, v := range odd.nodes {
				s.Nodes[v].Odd = true
			}
			for _, e := range odd.edges {
				s.Edges[e].Odd = true
			}
		}
	}
	if partners := p.DrawnPartners(); partners != nil && scenes[0].Edits == nil {
		scene.Match(scenes[0], scenes[1], partners, palette, p.Why != nil)
		p.renumber(scenes)
	}
	return scenes
}

// Uncolor takes the colours of matches out of the scenes, which may be nil. Graphs lose their numbers too, unless those are asked for.
func Uncolor(scenes [2]*scene.Scene, keepNumbers bool) {
	for _, s := range scenes {
		for v := 0; s != nil && v < len(s.Nodes); v++ {
			if s.Nodes[v].Fill = (paint.Color{}); !s.Network && !keepNumbers {
				s.Nodes[v].Number = 0
			}
		}
	}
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
