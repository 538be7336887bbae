package layout

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

// An automorphism can be drawn as a rotation of the plane if all its cycles have one
// length, but for one fixed node at the centre. Each cycle is then a regular polygon.
// This file finds such automorphisms, and rings.go arranges their polygons.

// Symmetries are looked for up to these sizes. A larger drawing would not be read ring by ring.
const (
	mostSymmetricNodes = 200
	mostSymmetricEdges = 1500
	mostRings          = 12
)

// A rotation is an automorphism, by its cycles.
type rotation struct {
	cycles [][]int // all of one length
	centre int     // the fixed node, or -1
	reach  int     // the sum of the distances by which it moves the nodes
}

func (r rotation) order() int { return len(r.cycles[0]) }

// symmetries is what a connected graph's automorphisms offer to a drawing.
type symmetries struct {
	rings      []graph.Point // the best drawing with a rotation, or nil
	order      int           // of that rotation
	cost       float64       // of that drawing
	transitive bool          // every node is like every other
	cycles     [][]int       // of an automorphism that moves many nodes; nil if none was found
}

func (e *Engine) symmetriesOf(ctx context.Context, s *skeleton) (found symmetries) {
	if s.Nodes > mostSymmetricNodes || len(s.Edges) > mostSymmetricEdges {
		return found
	}
	key := fmt.Sprint(s.Nodes, s.Edges)
	if found, known := e.symmetric.get(key); known {
		return found
	}
	group, err := isocore.Automorphisms(ctx, &s.Graph.Graph, isocore.Options{})
	if err != nil || len(group.Generators) == 0 { // the caller learns of the first from ctx
		return found
	}
	elements := randomElements(group, s.Nodes, newRand(0))
	found.transitive = len(group.Orbits) == 1
	found.cycles = slices.MinFunc(elements, func(a, b [][]int) int { return len(a) - len(b) })
	rotations := s.rotationsAmong(elements)
	for _, r := range rotations {
		points, cost := s.arrangeRings(ctx, r, ringsBudget/len(rotations))
		if found.rings == nil || cost < found.cost {
			found.rings, found.order, found.cost = points, r.order(), cost
		}
	}
	if found.rings != nil {
		found.rings = inReadingOrder(found.rings, elements)
	}
	if ctx.Err() == nil {
		e.symmetric.put(key, found)
	}
	return found
}

// inReadingOrder applies automorphisms, which leave the picture as it is, while they
// bring nodes that follow each other closer together, the first to the top, and the second to its right.
func inReadingOrder(points []graph.Point, elements [][][]int) []graph.Point {
	cost := func(points []graph.Point) float64 {
		total := points[0].Y + 0.01*(points[0].X-points[1].X)
		for v := range len(points) - 1 {
			total += paint.Distance(points[v], points[v+1])
		}
		return total
	}
	for least, improved := cost(points), true; improved; {
		improved = false
		for _, cycles := range elements {
			moved := make([]graph.Point, len(points))
			for _, cycle := range cycles {
				for i, v := range cycle {
					moved[v] = points[cycle[(i+1)%len(cycle)]]
				}
			}
			if next := cost(moved); next < least-1e-6 {
				points, least, improved = moved, next, true
			}
		}
	}
	return points
}

// randomElements returns the cycles of some, found by product replacement.
func randomElements(group isocore.Group, nodes int, rng *rand.Rand) (elements [][][]int) {
	const warmUp, wanted = 100, 400
	pool := make([][]int, max(len(group.Generators), 8))
	for i := range pool {
		pool[i] = graph.Indices(nodes)
		for _, m := range group.Generators[i%len(group.Generators)] {
			pool[i][m.From] = m.To
		}
	}
	times := func(first, second []int) []int {
		product := make([]int, nodes)
		for v := range product {
			product[v] = second[first[v]]
		}
		return product
	}
	element := graph.Indices(nodes)
	for step := -warmUp - 10*len(pool); step < wanted; step++ {
		i := rng.IntN(len(pool))
		pool[i] = times(pool[i], pool[(i+1+rng.IntN(len(pool)-1))%len(pool)])
		if element = times(element, pool[i]); step >= 0 {
			elements = append(elements, cyclesOf(element))
		}
	}
	return elements
}

func cyclesOf(image []int) (cycles [][]int) {
	seen := make([]bool, len(image))
	for v := range image {
		var cycle []int
		for ; !seen[v]; v = image[v] {
			seen[v], cycle = true, append(cycle, v)
		}
		if cycle != nil {
			cycles = append(cycles, cycle)
		}
	}
	return cycles
}

// power returns an element's power as a rotation, if it is one.
func power(cycles [][]int, exponent, nodes int) (r rotation, is bool) {
	image := make([]int, nodes)
	for _, cycle := range cycles {
		for i, v := range cycle {
			image[v] = cycle[(i+exponent)%len(cycle)]
		}
	}
	r.centre = -1
	for _, cycle := range cyclesOf(image) {
		switch {
		case len(cycle) == 1 && r.centre < 0:
			r.centre = cycle[0]
		case len(cycle) == 1 || r.cycles != nil && len(cycle) != r.order():
			return r, false
		default:
			r.cycles = append(r.cycles, cycle)
		}
	}
	return r, len(r.cycles) <= mostRings
}

// rotationsAmong picks, among the powers of some elements, a few unlike rotations of each order: those that move the nodes least far.
func (s *skeleton) rotationsAmong(elements [][][]int) (picked []rotation) {
	const mostOfAnOrder, mostOrders = 4, 4
	distances := make([][]int, s.Nodes)
	for v := range distances {
		distances[v] = s.adjacency.Distances(v)
	}
	var all []rotation
	met, tried := make(map[string]bool), make(map[string]int)
	for _, cycles := range elements {
		var lengths []int
		for _, cycle := range cycles {
			lengths = append(lengths, len(cycle))
		}
		slices.Sort(lengths)
		cycleType := fmt.Sprint(lengths)
		if tried[cycleType]++; tried[cycleType] > 12 {
			continue
		}
		for exponent := 1; exponent <= slices.Max(lengths)/2; exponent++ {
			r, is := power(cycles, exponent, s.Nodes)
			if !is {
				continue
			}
			var steps []int // conjugate rotations agree in these, and give the same drawings
			for _, cycle := range r.cycles {
				one, two := distances[cycle[0]][cycle[1]], distances[cycle[0]][cycle[2%len(cycle)]]
				steps, r.reach = append(steps, one*s.Nodes+two), r.reach+one
			}
			if slices.Sort(steps); !met[fmt.Sprint(steps)] {
				met[fmt.Sprint(steps)], all = true, append(all, r)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b rotation) int { return cmp.Or(b.order()-a.order(), a.reach-b.reach) })
	if len(all) > 0 && all[0].order() >= 12 && len(all[0].cycles) <= 2 { // a long cycle or prism is round, however crowded that is
		highest := all[0].order()
		all = slices.DeleteFunc(all, func(r rotation) bool { return r.order() < highest })
	}
	ofOrder := make(map[int]int)
	for _, r := range all {
		if ofOrder[r.order()]++; ofOrder[r.order()] <= mostOfAnOrder && len(ofOrder) <= mostOrders {
			picked = append(picked, r)
		}
	}
	return picked
}

// concentric is for an automorphism that is no rotation: cycles of one length share a ring, the longest outermost.
func concentric(cycles [][]int) []graph.Point {
	byLength, nodes := make(map[int][][]int), 0
	for _, cycle := range cycles {
		byLength[len(cycle)], nodes = append(byLength[len(cycle)], cycle), nodes+len(cycle)
	}
	points, radius := make([]graph.Point, nodes), -float64(Spacing)
	for length := 1; length <= nodes; length++ {
		shared := byLength[length]
		if shared == nil {
			continue
		}
		if radius += Spacing; length*len(shared) > 1 {
			radius = max(radius, ringRadius(length*len(shared)))
		}
		for slot, p := range ring(length*len(shared), radius) {
			points[shared[slot%len(shared)][slot/len(shared)]] = p
		}
	}
	return points
}
