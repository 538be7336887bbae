package layout

import (
	"math"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

// How hard a drawing is to read, in units of one crossing. What a rotation repeats counts once, as the eye takes it in once.
const (
	firstCrossingCost = 1.0 // on top of its own: a drawing without any is worth a search
	crowdingCost      = 9.0 // of a node on an edge that is not its own, or on another node
	lengthCost        = 1.5 // if the usual edge is as long as the drawing's radius
	ringCost          = 0.2
	lowOrderCost      = 5.0 // divided by the order of the rotation
	unmirroredCost    = 1.5 // a factor
	strayingCost      = 1.0 // of moving a node, by the drawing's radius, from where Graphviz put it
	noSymmetryCost    = 2.6
)

// A sample is one node and one edge of each orbit of a rotation.
type sample struct {
	nodes []int
	edges []isocore.Edge
}

func (s *skeleton) sampleOf(r rotation) (picked sample) {
	next := graph.Indices(s.Nodes)
	for _, cycle := range r.cycles {
		picked.nodes = append(picked.nodes, cycle[0])
		for i, v := range cycle {
			next[v] = cycle[(i+1)%len(cycle)]
		}
	}
	seen := make(map[[2]int]bool)
	for _, e := range s.Edges {
		u, v := e.From, e.To
		if !seen[[2]int{u, v}] {
			picked.edges = append(picked.edges, e)
		}
		for ; !seen[[2]int{u, v}]; u, v = next[u], next[v] {
			seen[[2]int{u, v}], seen[[2]int{v, u}] = true, true
		}
	}
	return picked
}

// clutter returns the cost of a drawing that lies within a radius of 1.
func (s *skeleton) clutter(points []graph.Point, picked sample) float64 {
	room := min(0.45, 1.4/math.Sqrt(float64(s.Nodes))) // between two nodes; an edge needs about half
	crossings, crowding, length := 0.0, 0.0, 0.0
	for _, u := range picked.nodes {
		for v, p := range points {
			if lack := 1 - paint.Distance(points[u], p)/room; lack > 0 && u != v {
				crowding += lack * lack
			}
		}
	}
	for _, e := range picked.edges {
		a, b := points[e.From], points[e.To]
		dx, dy := b.X-a.X, b.Y-a.Y
		size := math.Hypot(dx, dy)
		length += size / float64(len(picked.edges))
		left := func(p graph.Point) float64 { return (p.X-a.X)*dy - (p.Y-a.Y)*dx }
		for v, p := range points {
			if lack := 1 - math.Abs(left(p))/(0.45*room*size); lack > 0 && v != e.From && v != e.To {
				if along := (p.X-a.X)*dx + (p.Y-a.Y)*dy; along > 0 && along < size*size {
					crowding += lack * lack
				}
			}
		}
		for _, f := range s.Edges {
			if c, d := points[f.From], points[f.To]; left(c)*left(d) < -1e-12 {
				if ex, ey := d.X-c.X, d.Y-c.Y; ((a.X-c.X)*ey-(a.Y-c.Y)*ex)*((b.X-c.X)*ey-(b.Y-c.Y)*ex) < -1e-12 {
					weight := 0.5 // the other edge has the other half
					if len(picked.nodes) == 1 && math.Abs(a.X+b.X)+math.Abs(a.Y+b.Y)+math.Abs(c.X+d.X)+math.Abs(c.Y+d.Y) < 1e-9 {
						weight = 0.1 // the diameters of a single ring all cross at one point
					}
					crossings += weight
				}
			}
		}
	}
	cost := crossings + crowdingCost*crowding + lengthCost*length
	if crossings > 0 {
		cost += firstCrossingCost
	}
	return cost
}

// costWithoutSymmetry returns that of any drawing, to set beside one with a rotation.
func (s *skeleton) costWithoutSymmetry(points []graph.Point) float64 {
	return s.clutter(withinUnitRadius(points), sample{graph.Indices(s.Nodes), s.Edges}) + noSymmetryCost
}
