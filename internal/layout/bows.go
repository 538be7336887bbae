package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// An arrow of a cladogram is straight, unless it would run through a node or along a
// branch. Then it takes the slightest bow that keeps clear. Bows are worked out on the
// positions, so they stay clear however the drawing is stretched.

// Bow returns the curve between two points that is pushed aside by a distance.
func Bow(from, to graph.Point, aside float64) []graph.Point {
	length := max(paint.Distance(from, to), 1e-9)
	shift := graph.Point{X: (to.Y - from.Y) / length * aside, Y: (from.X - to.X) / length * aside}
	first, second := paint.Lerp(from, to, 0.22), paint.Lerp(from, to, 0.78)
	return []graph.Point{from, {X: first.X + shift.X, Y: first.Y + shift.Y}, {X: second.X + shift.X, Y: second.Y + shift.Y}, to}
}

// An obstacle is a node, or a corner of the tree, at which an arrow would seem to fork.
type obstacle struct {
	graph.Point
	isNode bool
}

// A bowFinder knows what the arrows of a cladogram should keep off.
type bowFinder struct {
	obstacles []obstacle // from left to right
	low, high graph.Point
	work      int
}

const (
	enoughRoom      = 0.33 * Spacing
	workForBows     = 3_000_000 // in obstacles looked at; further arrows are not checked
	mostWithCorners = 400       // arcs
)

func newBowFinder(g *graph.Graph) *bowFinder {
	f := &bowFinder{}
	f.low, f.high = graph.Bounds(g.Positions)
	for _, p := range g.Positions {
		f.obstacles = append(f.obstacles, obstacle{p, true})
	}
	for i, e := range g.Edges {
		if g.Elbows[i] && len(g.Edges) <= mostWithCorners {
			f.obstacles = append(f.obstacles, obstacle{Point: graph.Point{X: g.Positions[e.From].X, Y: g.Positions[e.To].Y}})
		}
	}
	slices.SortFunc(f.obstacles, func(p, q obstacle) int { return cmp.Compare(p.X, q.X) })
	return f
}

// fault is 0 for a bow that is clear of all. Nearness to a node outweighs all else.
func (f *bowFinder) fault(from, to graph.Point, aside float64) (fault float64) {
	path := paint.Path{Points: []graph.Point{from, to}}
	if aside != 0 {
		path.Points = paint.Path{Points: Bow(from, to, aside), Curved: true}.Flat()
	}
	low, high := graph.Bounds(path.Points)
	if low.Y < f.low.Y-0.7*Spacing || high.Y > f.high.Y+0.7*Spacing || low.X < f.low.X || high.X > f.high.X {
		return math.Inf(1) // it would leave the page, or run into the names
	}
	if rise := to.Y - from.Y; rise > Spacing/2 && high.Y > to.Y+1 || rise < -Spacing/2 && low.Y < to.Y-1 {
		fault = 2 // it would cross its own branch before it lands there
	}
	var nearNode, nearCorner float64 // from 0, for enough room, to 1
	first := sort.Search(len(f.obstacles), func(i int) bool { return f.obstacles[i].X >= low.X-enoughRoom })
	for _, p := range f.obstacles[first:] {
		if f.work++; p.X > high.X+enoughRoom || f.work > workForBows {
			break
		}
		fromEnd := min(paint.Distance(p.Point, from), paint.Distance(p.Point, to))
		if p.Y < low.Y-enoughRoom || p.Y > high.Y+enoughRoom || fromEnd < 1 {
			continue
		}
		f.work += len(path.Points)
		if nearness := 1 - path.DistanceTo(p.Point)/min(enoughRoom, 0.7*fromEnd); p.isNode {
			nearNode = max(nearNode, nearness)
		} else {
			nearCorner = max(nearCorner, nearness)
		}
	}
	return fault + 8*nearNode + nearCorner
}

// asides are the bows that are tried, in rows, the slightest first.
var asides = []float64{0, 0.6, -0.6, 0.35, -0.35, 0.9, -0.9, 1.2, -1.2, 1.55, -1.55, 1.9, -1.9, 2.3, -2.3, 2.8, -2.8, 3.4, -3.4}

// best returns the bow with the least fault, of those that are not taken.
func (f *bowFinder) best(from, to graph.Point, taken []float64) (best float64) {
	const slight = 0.2 // a fault that is not worth a larger bow
	level := math.Abs(to.Y-from.Y) < min(0.08*math.Abs(to.X-from.X), 0.4*Spacing)
	least := math.Inf(1)
	for _, aside := range asides {
		if aside *= Spacing; level && math.Abs(aside) < Spacing/2 || slices.Contains(taken, aside) {
			continue
		}
		if fault := f.fault(from, to, aside); fault < least-slight {
			least, best = fault, aside
		}
		if least <= slight {
			break
		}
	}
	return best
}

// Bows returns how far aside each arc of a cladogram is pushed. It is 0 for the branches.
func Bows(g *graph.Graph) []float64 {
	bows, finder, taken := make([]float64, len(g.Edges)), newBowFinder(g), make(map[[2]graph.Point][]float64)
	var plot graph.Plot
	if g.Plot != nil {
		plot = *g.Plot
	}
	for i, e := range g.Edges {
		if g.Elbows[i] || e.From == e.To || g.IsHidden(i) {
			continue
		}
		ends := [2]graph.Point{g.Positions[e.From], g.Positions[e.To]}
		if plot.Tails != nil {
			ends[0].X -= plot.Tails[i]
		}
		bows[i] = finder.best(ends[0], ends[1], taken[ends])
		taken[ends] = append(taken[ends], bows[i])
	}
	return bows
}
