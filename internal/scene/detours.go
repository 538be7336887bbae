package scene

import (
	"math"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// An edge of a graph that would run through another node bends round it, or it would be read as two edges.

// That is looked for up to these sizes. A larger drawing is not read edge by edge, and bends would only add to its tangle.
const mostDetourNodes, mostDetourEdges = 200, 160

func (s *Scene) makesDetours() bool {
	return !s.Network && !s.Cladogram() && s.Graph.Nodes <= mostDetourNodes && len(s.Graph.Edges) <= mostDetourEdges
}

// bulge is how far the middle of an arc lies from its chord, in shares of how far its control points do.
const bulge = 0.75

// arc returns the curve from a to b whose control points lie to its left by an offset.
func arc(a, b paint.Point, offset float64) paint.Path {
	side := math.Atan2(b.Y-a.Y, b.X-a.X) - math.Pi/2
	first, second := toward(paint.Lerp(a, b, 0.28), side, offset), toward(paint.Lerp(a, b, 0.72), side, offset)
	return paint.Path{Points: []paint.Point{a, first, second, b}, Curved: true}
}

// offsetFrom returns how far along the line from a to b a point lies, from 0 to 1, and how far to its left.
func offsetFrom(a, b, p paint.Point) (share, left float64) {
	dx, dy, length := b.X-a.X, b.Y-a.Y, paint.Distance(a, b)
	return ((p.X-a.X)*dx + (p.Y-a.Y)*dy) / (length * length), ((p.X-a.X)*dy - (p.Y-a.Y)*dx) / length
}

// CanBend reports whether an edge is drawn so that a bend would show.
func (s *Scene) CanBend(edge int) bool {
	from, to := s.ends(edge)
	return from != to && !s.Cladogram() && !s.Layered()
}

// BendThrough returns the bend that takes the middle of an edge as far to its side as a position is.
func (s *Scene) BendThrough(edge int, p graph.Point) float64 {
	a, b := s.ends(edge)
	if a == b {
		return 0
	}
	_, left := offsetFrom(a, b, p)
	return left / paint.Distance(a, b)
}

// detour returns the least offset at which an arc keeps a clearance from all other nodes, in the units of positions.
// It is 0 if the straight edge does, or if no arc does.
func (s *Scene) detour(edge int, clearance float64) float64 {
	a, b := s.ends(edge)
	if a == b || !(clearance > 0) || !s.makesDetours() {
		return 0
	}
	e, length := s.Graph.Edges[edge], paint.Distance(a, b)
	blockers := func(offset, clearance float64) (count int) {
		for v, p := range s.Graph.Positions {
			// An arc is close to a parabola.
			if share, left := offsetFrom(a, b, p); v != e.From && v != e.To && share > 0 && share < 1 &&
				math.Abs(left-4*bulge*offset*share*(1-share)) < clearance {
				count++
			}
		}
		return count
	}
	passed := blockers(0, clearance)
	if passed == 0 {
		return 0
	}
	// Where both ways are as good, an edge round one node goes inwards and one round two outwards, so that those in a row stay apart.
	first := 1.0
	if _, left := offsetFrom(a, b, s.frame.Position(graph.Point{X: 1e-6, Y: 2e-6})); left < 0 == (passed%2 == 1) {
		first = -1
	}
	for _, room := range []float64{1.6 * clearance, clearance} {
		for offset := clearance / 3; offset < min(0.45*length, 8*clearance); offset += clearance / 3 {
			for _, way := range []float64{first, -first} {
				if blockers(way*offset, room) == 0 {
					return way * offset
				}
			}
		}
	}
	return 0
}
