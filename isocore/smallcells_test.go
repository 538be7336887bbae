package isocore_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// A cellGraph is built of cells, each of its own colour.
type cellGraph struct{ isocore.Graph }

func (g *cellGraph) addCell(size int) (nodes []int) {
	color := g.Nodes
	for range size {
		nodes, g.Colors = append(nodes, g.Nodes), append(g.Colors, color)
		g.Nodes++
	}
	return nodes
}

func (g *cellGraph) join(u, v int, directed bool) {
	g.Edges = append(g.Edges, isocore.Edge{From: u, To: v, Directed: directed})
}

// randomCells joins cells of up to four nodes so that refinement splits few of them.
// The shape comes from one generator, and the order of some cells' nodes from the other.
func randomCells(cells int, shape, twists *rand.Rand) *isocore.Graph {
	g := &cellGraph{}
	var all [][]int
	for range cells {
		all = append(all, g.addCell([]int{1, 2, 3, 3, 4, 4, 4, 4}[shape.IntN(8)]))
	}
	for range cells + shape.IntN(2*cells) {
		from, to := all[shape.IntN(cells)], slices.Clone(all[shape.IntN(cells)])
		if shape.IntN(3) == 0 {
			twists.Shuffle(len(to), func(i, j int) { to[i], to[j] = to[j], to[i] })
		}
		modulus := min(len(from), len(to))
		if max(len(from), len(to))%modulus != 0 {
			modulus = 1
		}
		differences, directed := 1+shape.IntN(1<<modulus-1), shape.IntN(3) == 0
		for i, u := range from {
			for j, v := range to {
				if differences>>((j+3*modulus-i%modulus)%modulus)&1 == 1 {
					g.join(u, v, directed)
				}
			}
		}
	}
	return &g.Graph
}

func shuffled(g *isocore.Graph, rng *rand.Rand) *isocore.Graph {
	h, _ := generate.Shuffled(g, rng)
	return h
}

// compareSmallCellsWithBruteForce returns how many of each verdict the method of groups gave.
func compareSmallCellsWithBruteForce(t *testing.T, draws uint64) map[bool]int {
	byGroups := map[bool]int{}
	for seed := range draws {
		rng := generate.NewRand(seed + draws)
		draw := func() *isocore.Graph { return shuffled(randomCells(2+int(seed%4), generate.NewRand(seed), rng), rng) }
		if result := checkByBruteForce(t, seed, draw(), draw()); result.Method == "groups" {
			byGroups[result.Isomorphic]++
		}
	}
	return byGroups
}

func TestSmallCellsAgreeWithBruteForce(t *testing.T) {
	if byGroups := compareSmallCellsWithBruteForce(t, 2500); byGroups[true] < 200 || byGroups[false] < 50 {
		t.Errorf("too few pairs were settled by groups: %v", byGroups)
	}
	underWeakHashes(t, func(t *testing.T) { compareSmallCellsWithBruteForce(t, 300) })
}

// ringOfCells joins cells of four nodes by matchings, each to the next, and by the complement of one to the one after.
// Going once round permutes the nodes by the holonomy, so two rings are isomorphic if their holonomies are conjugate.
// If even is set, the first cell allows even permutations only: its six pairs are nodes,
// and the three ways to divide it into pairs form a directed cycle.
func ringOfCells(holonomy [4]int, even bool) *isocore.Graph {
	const length = 5
	g := &cellGraph{}
	var cells [length][]int
	for i := range cells {
		cells[i] = g.addCell(4)
	}
	for i, cell := range cells {
		for next := i + 1; next <= i+2; next++ {
			for point, v := range cell {
				if next >= length {
					point = holonomy[point]
				}
				for other, w := range cells[next%length] {
					if (other == point) == (next == i+1) {
						g.join(v, w, false)
					}
				}
			}
		}
	}
	if !even {
		return &g.Graph
	}
	pairs, divisions := g.addCell(6), g.addCell(3)
	for i, points := range [6][2]int{{0, 1}, {2, 3}, {0, 2}, {1, 3}, {0, 3}, {1, 2}} {
		g.join(pairs[i], cells[0][points[0]], false)
		g.join(pairs[i], cells[0][points[1]], false)
		g.join(pairs[i], divisions[i/2], false)
	}
	for i, v := range divisions {
		g.join(v, divisions[(i+1)%3], true)
	}
	return &g.Graph
}

func TestCellsThatNeedTheSymmetricOrTheAlternatingGroup(t *testing.T) {
	identity, swap, doubleSwap := [4]int{0, 1, 2, 3}, [4]int{1, 0, 2, 3}, [4]int{1, 0, 3, 2}
	rotation, inverse, otherRotation := [4]int{1, 2, 0, 3}, [4]int{2, 0, 1, 3}, [4]int{0, 3, 1, 2}
	rng := generate.NewRand(1)
	for _, c := range []struct {
		name       string
		a, b       [4]int
		even, same bool
		order      int64 // that of the centraliser of a
	}{
		{"all of S₄", identity, identity, false, true, 24},
		{"all of A₄", identity, identity, true, true, 12},
		{"a swap is no double swap", swap, doubleSwap, false, false, 4},
		{"the dihedral group", doubleSwap, [4]int{2, 3, 0, 1}, false, true, 8},
		{"the four-group", doubleSwap, [4]int{2, 3, 0, 1}, true, true, 4},
		{"a rotation and its inverse are conjugate in S₄", rotation, inverse, false, true, 3},
		{"but not in A₄", rotation, inverse, true, false, 3},
		{"where other rotations are", rotation, otherRotation, true, true, 3},
	} {
		for range 10 {
			a, b := shuffled(ringOfCells(c.a, c.even), rng), shuffled(ringOfCells(c.b, c.even), rng)
			result, err := isocore.Compare(t.Context(), a, b, isocore.Options{})
			if err != nil || result.Isomorphic != c.same || result.Method != "groups" {
				t.Fatalf("%s: isomorphic %v by %s, error %v", c.name, result.Isomorphic, result.Method, err)
			}
			group, err := isocore.Automorphisms(t.Context(), a, isocore.Options{})
			if err != nil || group.Order.Int64() != c.order || closure(a.Nodes, group.Generators) != int(c.order) {
				t.Fatalf("%s: order %v, error %v; want %d", c.name, group.Order, err, c.order)
			}
		}
	}
}

// randomSums has a cell for each unknown modulo 2, 3 or 4, and a larger one for each equation, with a node for
// each of its solutions. The unknowns of the equations come from one generator, and their sums from the other.
func randomSums(modulus, unknowns, equations int, shape, sums *rand.Rand) *isocore.Graph {
	g := &cellGraph{}
	values := make([][]int, unknowns)
	for x := range values {
		values[x] = g.addCell(modulus)
		for i := 0; modulus > 2 && x%2 == 0 && i < modulus; i++ { // this leaves the cell its rotations only
			g.join(values[x][i], values[x][(i+1)%modulus], true)
		}
	}
	terms, solutions := 3, modulus*modulus
	if modulus == 2 {
		terms, solutions = 4, 8
	}
	for range equations {
		xs, sum := shape.Perm(unknowns)[:terms], sums.IntN(modulus)
		for digits, v := range g.addCell(solutions) {
			last := sum
			for _, x := range xs[1:] {
				g.join(v, values[x][digits%modulus], false)
				last += modulus - digits%modulus
				digits /= modulus
			}
			g.join(v, values[xs[0]][last%modulus], false)
		}
	}
	return &g.Graph
}

func TestLargerCellsOnSmallOnesAgreeWithBruteForce(t *testing.T) {
	test := func(t *testing.T) map[bool]int {
		byGroups := map[bool]int{}
		for seed := range uint64(90) {
			rng, modulus := generate.NewRand(seed+1000), 2+int(seed%3)
			draw := func() *isocore.Graph {
				return shuffled(randomSums(modulus, 4, 2+int(seed%2), generate.NewRand(seed), rng), rng)
			}
			if result := checkByBruteForce(t, seed, draw(), draw()); result.Method == "groups" {
				byGroups[result.Isomorphic]++
			}
		}
		return byGroups
	}
	if byGroups := test(t); byGroups[true] < 20 || byGroups[false] < 10 {
		t.Errorf("too few pairs were settled by groups: %v", byGroups)
	}
	underWeakHashes(t, func(t *testing.T) { test(t) })
}
