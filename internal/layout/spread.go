package layout

import (
	"context"
	"math"

	"isotwig/internal/graph"
)

// tidied returns Graphviz's drawing of a connected graph upright, at our scale, and with room around each node.
func (s *skeleton) tidied(ctx context.Context, points []graph.Point) []graph.Point {
	upright(points)
	spread(ctx, points, s.Graph)
	return points
}

// turned returns the points turned clockwise around the origin, and magnified.
func turned(points []graph.Point, angle, scale float64) []graph.Point {
	sin, cos := math.Sincos(angle)
	out := make([]graph.Point, len(points))
	for i, p := range points {
		out[i] = graph.Point{X: scale * (cos*p.X - sin*p.Y), Y: scale * (sin*p.X + cos*p.Y)}
	}
	return out
}

// upright turns a drawing to fill a square best, since panes and panels are about square.
func upright(points []graph.Point) {
	best, least := 0.0, math.Inf(1)
	for step := range 36 {
		angle := float64(step) * math.Pi / 36
		low, high := graph.Bounds(turned(points, angle, 1))
		if size := max(high.X-low.X, 0.9*(high.Y-low.Y)); size < least {
			best, least = angle, size
		}
	}
	copy(points, turned(points, best, 1))
}

// spread scales a drawing so that each node has a square of side Spacing, and
// then pushes apart the nodes that are too close. In a small graph it also
// moves nodes off edges that are not theirs.
func spread(ctx context.Context, points []graph.Point, g *graph.Graph) {
	low, high := graph.Bounds(points)
	side := Spacing * math.Sqrt(float64(len(points)))
	scale := side / max(high.X-low.X, high.Y-low.Y, 1e-9)
	for i, p := range points {
		points[i] = graph.Point{X: (p.X - low.X) * scale, Y: (p.Y - low.Y) * scale}
	}
	const room = 0.7 * Spacing
	for round := 0; round < 40 && round*len(points) < 400_000 && ctx.Err() == nil; round++ {
		Near(points, room, func(i, j int) {
			dx, dy := points[j].X-points[i].X, points[j].Y-points[i].Y
			if dx == 0 && dy == 0 {
				dx, dy = math.Sincos(float64(i + 7*j))
			}
			if d := math.Hypot(dx, dy); d < room {
				push := (room - d) / d / 2
				points[i].X, points[i].Y = points[i].X-dx*push, points[i].Y-dy*push
				points[j].X, points[j].Y = points[j].X+dx*push, points[j].Y+dy*push
			}
		})
		if len(points) <= 40 && len(g.Edges) <= 70 {
			clearEdges(points, g)
		}
	}
}

func clearEdges(points []graph.Point, g *graph.Graph) {
	const room = 0.3 * Spacing
	for _, e := range g.Edges {
		a, b := points[e.From], points[e.To]
		length := math.Hypot(b.X-a.X, b.Y-a.Y)
		for v, p := range points {
			if v == e.From || v == e.To || length == 0 {
				continue
			}
			ux, uy := (b.X-a.X)/length, (b.Y-a.Y)/length
			along, across := (p.X-a.X)*ux+(p.Y-a.Y)*uy, (p.Y-a.Y)*ux-(p.X-a.X)*uy
			if along > 0 && along < length && math.Abs(across) < room {
				push := math.Copysign(room-math.Abs(across), across) / 3
				points[v] = graph.Point{X: p.X - uy*push, Y: p.Y + ux*push}
			}
		}
	}
}

// Near calls visit once for pairs of points that may be within a distance of
// each other. In a crowd it stops at a few dozen for each point.
func Near(points []graph.Point, distance float64, visit func(i, j int)) {
	cells := make(map[[2]int32][]int32, len(points))
	for i, p := range points {
		x, y := int32(math.Floor(p.X/distance)), int32(math.Floor(p.Y/distance))
		for k := range int32(9) {
			others := cells[[2]int32{x + k%3 - 1, y + k/3 - 1}]
			for _, j := range others[max(0, len(others)-12):] {
				visit(int(j), i)
			}
		}
		cells[[2]int32{x, y}] = append(cells[[2]int32{x, y}], int32(i))
	}
}
