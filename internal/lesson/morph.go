package lesson

import (
	"slices"

	"isotwig/internal/drawing"
	"isotwig/internal/graph"
)

// Morph returns where the nodes of drawing B must go to lie as their partners do
// in A, scaled to the room that B has now. A node without a partner follows a neighbour.
func Morph(p *drawing.Pair) []graph.Point {
	a, b := p.Drawings[0].Graph, p.Drawings[1].Graph
	targets, known := slices.Clone(b.Positions), make([]bool, b.Nodes)
	for v, w := range p.DrawnPartners() {
		if w >= 0 {
			targets[w], known[w] = a.Positions[v], true
		}
	}
	for _, e := range b.Edges {
		for _, ends := range [2][2]int{{e.From, e.To}, {e.To, e.From}} {
			if !known[ends[0]] && known[ends[1]] {
				targets[ends[0]] = graph.Point{X: targets[ends[1]].X - 25, Y: targets[ends[1]].Y}
			}
		}
	}
	return targets
}
