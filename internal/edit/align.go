package edit

import (
	"cmp"
	"math"
	"slices"

	"isotwig/internal/graph"
)

// An Alignment gives new places for some points.
type Alignment func(points []graph.Point)

// Align moves nodes as an alignment says.
func Align(g *graph.Graph, nodes []int, align Alignment) *graph.Graph {
	points := picked(g.Positions, nodes)
	align(points)
	moved := Move(g, nil, graph.Point{})
	for i, v := range nodes {
		moved.Positions[v] = points[i]
	}
	return moved
}

func centroid(points []graph.Point) (middle graph.Point) {
	for _, p := range points {
		middle.X, middle.Y = middle.X+p.X/float64(len(points)), middle.Y+p.Y/float64(len(points))
	}
	return middle
}

// ranked returns the indices of the points in the order of a key.
func ranked(points []graph.Point, key func(graph.Point) float64) []int {
	order := graph.Indices(len(points))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(key(points[i]), key(points[j])) })
	return order
}

// InRow puts points on a level line in their order from the left, evenly spaced and at least a step apart.
func InRow(step float64) Alignment {
	return func(points []graph.Point) {
		low, high := graph.Bounds(points)
		gaps, y := float64(max(len(points)-1, 1)), centroid(points).Y
		gap := max((high.X-low.X)/gaps, step)
		for rank, i := range ranked(points, func(p graph.Point) float64 { return p.X }) {
			points[i] = graph.Point{X: (low.X+high.X)/2 + gap*(float64(rank)-gaps/2), Y: y}
		}
	}
}

// InColumn is InRow from the top down.
func InColumn(step float64) Alignment {
	transpose := func(points []graph.Point) {
		for i, p := range points {
			points[i] = graph.Point{X: p.Y, Y: p.X}
		}
	}
	return func(points []graph.Point) {
		transpose(points)
		InRow(step)(points)
		transpose(points)
	}
}

// OnCircle makes a regular polygon of points, in their order around their middle and with sides of at least a step.
func OnCircle(step float64) Alignment {
	return func(points []graph.Point) {
		middle, count, radius := centroid(points), float64(len(points)), 0.0
		for _, p := range points {
			radius += math.Hypot(p.X-middle.X, p.Y-middle.Y) / count
		}
		radius = max(radius, step/2/math.Sin(math.Pi/max(count, 2)))
		clockwiseFromTop := func(p graph.Point) float64 {
			return math.Mod(math.Atan2(p.X-middle.X, middle.Y-p.Y)+2*math.Pi+math.Pi/count, 2*math.Pi)
		}
		for rank, i := range ranked(points, clockwiseFromTop) {
			sin, cos := math.Sincos(2 * math.Pi * float64(rank) / count)
			points[i] = graph.Point{X: middle.X + radius*sin, Y: middle.Y - radius*cos}
		}
	}
}

// Snapped returns the nearest crossing of a grid.
func Snapped(p graph.Point, step float64) graph.Point {
	return graph.Point{X: step * math.Round(p.X/step), Y: step * math.Round(p.Y/step)}
}

// OnGrid moves each point to the nearest crossing of a grid, or if that is taken to the next free one on its right.
func OnGrid(step float64) Alignment {
	return func(points []graph.Point) {
		taken := make(map[graph.Point]bool)
		for i, p := range points {
			for p = Snapped(p, step); taken[p]; {
				p = Snapped(graph.Point{X: p.X + step, Y: p.Y}, step)
			}
			points[i], taken[p] = p, true
		}
	}
}
