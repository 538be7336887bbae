package layout

import (
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// polished moves the nodes of a small drawing a little, one at a time, wherever that leaves it less cluttered.
// Springs know nothing of crossings, nor of a node that lies close to an edge.
func (s *skeleton) polished(points []graph.Point) []graph.Point {
	const mostNodes, mostEdges, rounds = 24, 40, 60
	if s.Nodes > mostNodes || len(s.Edges) > mostEdges {
		return points
	}
	frame, given := graph.FrameOf(points), withinUnitRadius(points)
	now, all, rng := slices.Clone(given), sample{graph.Indices(s.Nodes), s.Edges}, newRand(0)
	cost := func() float64 {
		total := s.clutter(now, all)
		for v, p := range now {
			total += strayingCost * paint.Distance(p, given[v])
		}
		return total
	}
	least := cost()
	for step := range rounds * s.Nodes {
		v, reach := step%s.Nodes, 0.5*(1-float64(step)/float64(rounds*s.Nodes))
		old := now[v]
		now[v] = graph.Point{X: min(max(old.X+reach*rng.NormFloat64(), -1), 1), Y: min(max(old.Y+reach*rng.NormFloat64(), -1), 1)}
		if next := cost(); next < least {
			least = next
		} else {
			now[v] = old
		}
	}
	for v, p := range now {
		now[v] = frame.Position(graph.Point{X: p.X / 2, Y: p.Y / 2})
	}
	return now
}

func withinUnitRadius(points []graph.Point) []graph.Point {
	frame, within := graph.FrameOf(points), make([]graph.Point, len(points))
	for v, p := range points {
		within[v] = paint.Lerp(graph.Point{}, frame.Within(p), 2)
	}
	return within
}
