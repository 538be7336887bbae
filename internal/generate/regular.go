package generate

import (
	"math/rand/v2"
	"slices"

	"isotwig/isocore"
)

// These families have a degree above 3, and colour refinement alone tells none of their nodes apart.

// intersectionGraph joins the sets that share a point. No two may share more than one.
func intersectionGraph(points int, sets [][]int) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: len(sets)}}
	through := make([][]int, points)
	for i, set := range sets {
		for _, point := range set {
			for _, earlier := range through[point] {
				b.join(earlier, i)
			}
			through[point] = append(through[point], i)
		}
	}
	return &b.Graph
}

// LineGraph has a node for each edge of a simple graph, and joins those that meet.
func LineGraph(g *isocore.Graph) *isocore.Graph {
	ends := make([][]int, len(g.Edges))
	for i, e := range g.Edges {
		ends[i] = []int{e.From, e.To}
	}
	return intersectionGraph(g.Nodes, ends)
}

// Latin joins the cells of a random Latin square that share a row, a column or a symbol.
func Latin(order int, rng *rand.Rand) *isocore.Graph {
	var cells [][]int
	used := make([][]bool, order) // by column and symbol
	for column := range used {
		used[column] = make([]bool, order)
	}
	for row := range order {
		for symbol, column := range randomRow(used, rng) {
			used[column][symbol] = true
			cells = append(cells, []int{row, order + column, 2*order + symbol})
		}
	}
	return intersectionGraph(3*order, cells)
}

// randomRow gives each symbol a column in which it is not used yet, by augmenting paths. Hall's theorem says that it can.
func randomRow(used [][]bool, rng *rand.Rand) (columnOf []int) {
	order := len(used)
	columnOf = slices.Repeat([]int{-1}, order)
	var fill func(column int, seen []bool) bool
	fill = func(column int, seen []bool) bool {
		for _, symbol := range rng.Perm(order) {
			if used[column][symbol] || seen[symbol] {
				continue
			}
			seen[symbol] = true
			if columnOf[symbol] < 0 || fill(columnOf[symbol], seen) {
				columnOf[symbol] = column
				return true
			}
		}
		return false
	}
	for _, column := range rng.Perm(order) {
		fill(column, make([]bool, order))
	}
	return columnOf
}

// Steiner joins the triples that meet, in a random Steiner triple system. The number of points
// must leave 1 or 3 when divided by 6. The system is found by Stinson's hill climbing.
func Steiner(points int, rng *rand.Rand) *isocore.Graph {
	const none = -1
	third := make([][]int, points) // the point that makes a triple with two others
	for x := range third {
		third[x] = slices.Repeat([]int{none}, points)
	}
	set := func(x, y, z int) { third[x][y], third[y][x] = z, z }
	for missing := points * (points - 1) / 6; missing > 0; {
		x := rng.IntN(points)
		free := slices.DeleteFunc(rng.Perm(points), func(y int) bool { return y == x || third[x][y] != none })
		if len(free) == 0 {
			continue
		}
		y, z := free[0], free[1]
		if old := third[y][z]; old != none {
			set(old, y, none)
			set(old, z, none)
		} else {
			missing--
		}
		set(x, y, z)
		set(x, z, y)
		set(y, z, x)
	}
	var triples [][]int
	for x := range points {
		for y := range x {
			if z := third[x][y]; z < y {
				triples = append(triples, []int{x, y, z})
			}
		}
	}
	return intersectionGraph(points, triples)
}

// A Hadamard matrix has entries of 1 and -1, and orthogonal rows. It says which entries are negative.
type Hadamard [][]bool

// PaleyMatrix has one row more than a prime that leaves 3 when divided by 4.
func PaleyMatrix(prime int) Hadamard {
	h, isSquare := make(Hadamard, prime+1), field{prime, prime}.squares()
	for row := range h {
		h[row] = make([]bool, prime+1)
		for column := 1; row > 0 && column <= prime; column++ {
			h[row][column] = !isSquare[(column-row+prime)%prime]
		}
	}
	return h
}

// Doubled is Sylvester's construction, with the rows of the right half in a random order.
func (h Hadamard) Doubled(rng *rand.Rand) Hadamard {
	var doubled Hadamard
	for row, other := range rng.Perm(len(h)) {
		negated := make([]bool, len(h))
		for column, negative := range h[other] {
			negated[column] = !negative
		}
		doubled = append(doubled, slices.Concat(h[row], h[other]), slices.Concat(h[row], negated))
	}
	return doubled
}

// Graph has a pair of nodes for each row and each column, joined crosswise where the entry is negative.
func (h Hadamard) Graph() *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: 4 * len(h)}}
	for row := range h {
		for column, negative := range h[row] {
			b.joinPairs(2*row, 2*(len(h)+column), negative)
		}
	}
	return &b.Graph
}

// Hypercube joins the words of some length that differ in one bit.
func Hypercube(dimension int) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: 1 << dimension}}
	for v := range b.Nodes {
		for bit := 1; bit < b.Nodes; bit *= 2 {
			if v&bit == 0 {
				b.join(v, v|bit)
			}
		}
	}
	return &b.Graph
}

// Torus is a square grid whose opposite sides are joined, one pair of them with a shift.
func Torus(side, shift int) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: side * side}}
	for v := range b.Nodes {
		row, column := v/side, v%side
		b.join(v, row*side+(column+1)%side)
		if row+1 < side {
			b.join(v, v+side)
		} else {
			b.join(v, (column+shift)%side)
		}
	}
	return &b.Graph
}

// Cone joins one node to all of some Shrikhande graphs and 4×4 rook's graphs, which are strongly regular with the same parameters.
func Cone(shrikhandes, rooks int) *isocore.Graph {
	b := &builder{}
	apex := b.add(1)
	for i := range shrikhandes + rooks {
		first, part := b.add(16), rook(4, 4)
		if i < shrikhandes {
			part = shrikhande()
		}
		for v := range part.Nodes {
			b.join(apex, first+v)
		}
		for _, e := range part.Edges {
			b.join(first+e.From, first+e.To)
		}
	}
	return &b.Graph
}

// Switched returns a simple graph with the ends of two edges exchanged, which keeps all degrees. Some two must allow that.
func Switched(g *isocore.Graph, rng *rand.Rand) *isocore.Graph {
	edges := slices.Clone(g.Edges)
	isFree := func(u, v int) bool {
		return u != v && !slices.Contains(edges, isocore.Edge{From: u, To: v}) && !slices.Contains(edges, isocore.Edge{From: v, To: u})
	}
	for {
		e, f := &edges[rng.IntN(len(edges))], &edges[rng.IntN(len(edges))]
		if isFree(e.From, f.To) && isFree(f.From, e.To) {
			e.To, f.To = f.To, e.To
			return &isocore.Graph{Nodes: g.Nodes, Edges: edges}
		}
	}
}
