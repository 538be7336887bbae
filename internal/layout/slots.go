package layout

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

// The circle, the two rows and the grid each have fixed slots. What is left to choose is which node gets which.

// newRand gives the same numbers each time, so that a graph always gets the same drawing.
func newRand(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 0x1a7001)) }

// ring returns evenly spaced points on a circle, clockwise from the top.
func ring(count int, radius float64) []graph.Point {
	points := make([]graph.Point, count)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		points[i] = graph.Point{X: radius * sin, Y: -radius * cos}
	}
	return points
}

// ringRadius is that at which some nodes are a step apart.
func ringRadius(count int) float64 { return Spacing / 2 / math.Sin(math.Pi/float64(max(count, 4))) }

// An edgeCost says how bad an edge between two slots looks.
type edgeCost func(a, b graph.Point) float64

func (s *skeleton) total(points []graph.Point, cost edgeCost) (sum float64) {
	for _, e := range s.Edges {
		sum += cost(points[e.From], points[e.To])
	}
	return sum
}

// exchange anneals the nodes' positions by exchanging two at a time, within groups of them. Points
// beyond the nodes are free slots. What it is given stays unless it finds better, so a file's own order counts.
func (s *skeleton) exchange(points []graph.Point, groups [][]int, cost edgeCost) []graph.Point {
	const mostWork = 3_000_000
	around := func(points []graph.Point, v int) (sum float64) {
		if v < s.Nodes {
			for _, w := range s.adjacency.Neighbors(v) {
				sum += cost(points[v], points[w])
			}
		}
		return sum
	}
	now, rng := slices.Clone(points), newRand(0)
	steps := min(60*len(points)*len(points), mostWork/(1+8*len(s.Edges)/s.Nodes))
	start := cost(graph.Point{}, graph.Point{X: Spacing})
	for step := range steps {
		group := groups[step%len(groups)]
		if len(group) < 2 {
			continue
		}
		u, v := group[rng.IntN(len(group))], group[rng.IntN(len(group))]
		before := around(now, u) + around(now, v)
		now[u], now[v] = now[v], now[u]
		temperature := 0.6 * start * (1 - float64(step)/float64(steps))
		if around(now, u)+around(now, v)-before > temperature*rng.ExpFloat64() {
			now[u], now[v] = now[v], now[u]
		}
	}
	if s.total(now, cost) < s.total(points, cost)-1e-6 {
		return now[:s.Nodes]
	}
	return points[:s.Nodes]
}

// walk lists the nodes depth first, always on to the neighbour with the fewest ways left. That tends to follow a long path.
func (s *skeleton) walk() (order []int) {
	seen, left := make([]bool, s.Nodes), make([]int, s.Nodes)
	for v := range left {
		left[v] = s.degree(v)
	}
	var visit func(v int)
	visit = func(v int) {
		seen[v], order = true, append(order, v)
		neighbors := slices.Clone(s.adjacency.Neighbors(v))
		for _, w := range neighbors {
			left[w]--
		}
		slices.SortStableFunc(neighbors, func(a, b int32) int { return cmp.Compare(left[a], left[b]) })
		for _, w := range neighbors {
			if !seen[w] {
				visit(int(w))
			}
		}
	}
	for v := range seen {
		if !seen[v] {
			visit(v)
		}
	}
	return order
}

// circle puts as many edges as it can along the rim.
func (s *skeleton) circle() []graph.Point {
	cost := func(a, b graph.Point) float64 { return math.Sqrt(paint.Distance(a, b)) }
	slots, walked := ring(s.Nodes, ringRadius(s.Nodes)), make([]graph.Point, s.Nodes)
	for i, v := range s.walk() {
		walked[v] = slots[i]
	}
	if s.total(walked, cost) < s.total(slots, cost)-1e-6 {
		slots = walked
	}
	return s.exchange(slots, [][]int{graph.Indices(s.Nodes)}, cost)
}

// scrambled is a circle in an order that shows nothing, for questions.
func (s *skeleton) scrambled() []graph.Point {
	points := ring(s.Nodes, ringRadius(s.Nodes))
	newRand(len(s.Edges)).Shuffle(len(points), func(i, j int) { points[i], points[j] = points[j], points[i] })
	return points
}

// twoRows puts the sides of a bipartite graph above each other. In another graph some edges stay within a row.
func (s *skeleton) twoRows() []graph.Point {
	sides, _ := s.sides()
	points := make([]graph.Point, s.Nodes)
	height := Spacing * max(1.5, 0.45*float64(max(len(sides[0]), len(sides[1]))))
	for row, nodes := range sides {
		for i, v := range nodes {
			points[v] = graph.Point{X: Spacing * (float64(i) - float64(len(nodes)-1)/2), Y: float64(row) * height}
		}
	}
	return s.exchange(points, sides[:], func(a, b graph.Point) float64 { return (a.X - b.X) * (a.X - b.X) })
}

// grid puts the nodes on a square lattice, with as many edges as it can along the rows and columns.
func (s *skeleton) grid() []graph.Point {
	if points := s.asLattice(); points != nil {
		return points
	}
	least := int(math.Ceil(math.Sqrt(float64(s.Nodes))))
	best := s.onLattice(least)
	for columns := least + 1; columns <= 2*least && columns < s.Nodes; columns++ { // a full rectangle may suit better
		if s.Nodes%columns == 0 {
			if points := s.onLattice(columns); s.total(points, latticeCost) < s.total(best, latticeCost) {
				best = points
			}
			break
		}
	}
	return best
}

func latticeCost(a, b graph.Point) float64 {
	if a.X == b.X || a.Y == b.Y {
		return paint.Distance(a, b)
	}
	return paint.Distance(a, b) + 2*Spacing
}

func (s *skeleton) onLattice(columns int) []graph.Point {
	slots := make([]graph.Point, (s.Nodes+columns-1)/columns*columns)
	for i := range slots {
		slots[i] = graph.Point{X: Spacing * float64(i%columns), Y: Spacing * float64(i/columns)}
	}
	return s.exchange(slots, [][]int{graph.Indices(len(slots))}, latticeCost)
}

// asLattice returns the rows and columns of a rectangular grid or a path, and nil for any other graph.
// The distances from the two ends of the top row tell where each node is.
func (s *skeleton) asLattice() []graph.Point {
	least := s.degree(slices.MinFunc(graph.Indices(s.Nodes), func(u, v int) int { return s.degree(u) - s.degree(v) }))
	corners := slices.DeleteFunc(graph.Indices(s.Nodes), func(v int) bool { return s.degree(v) > least })
	if len(corners) != 2*least || least > 2 {
		return nil
	}
	fromLeft := s.adjacency.Distances(corners[0])
	for _, right := range corners[1:] {
		fromRight, columns := s.adjacency.Distances(right), fromLeft[right]+1
		if columns < 2 || s.Nodes%columns != 0 || columns*columns < s.Nodes || len(s.Edges) != 2*s.Nodes-columns-s.Nodes/columns {
			continue
		}
		points, taken := make([]graph.Point, s.Nodes), make(map[graph.Point]bool)
		for v := range points {
			column, row := (fromLeft[v]-fromRight[v]+columns-1)/2, (fromLeft[v]+fromRight[v]-columns+1)/2
			points[v] = graph.Point{X: Spacing * float64(column), Y: Spacing * float64(row)}
			taken[points[v]] = true
		}
		isLong := func(e isocore.Edge) bool { return paint.Distance(points[e.From], points[e.To]) != Spacing }
		if len(taken) == s.Nodes && !slices.ContainsFunc(s.Edges, isLong) {
			return points
		}
	}
	return nil
}
