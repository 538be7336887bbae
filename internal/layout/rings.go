package layout

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"isotwig/internal/graph"
	"isotwig/isocore"
)

// The cycles of a rotation lie on concentric rings. A ring holds one cycle or several, with
// their nodes in turn and evenly spaced: the Heawood graph has two 7-cycles on one ring, and the
// Petersen graph a 5-cycle on each of two. Annealing chooses which ring each cycle is on, and how
// far round. Whatever it chooses, the drawing has the rotation, so one node and one edge of each orbit tell its cost.

// ringsBudget is the number of tests of an edge against an edge or a node that one graph may take.
const ringsBudget = 40_000_000

// A seat is the place of a cycle. Seats are listed from the outermost ring in.
type seat struct {
	cycle, turn int
	opensRing   bool
	staggered   bool    // if it opens a ring: that is turned by half a slot
	gap         float64 // likewise: from the ring before it, in shares of the usual one
}

type ringSearch struct {
	*skeleton
	rotation
	joined   []bool // the adjacency matrix
	sample   sample
	points   []graph.Point
	slots    [][]int // the nodes of each ring, in order
	ringOf   []int
	slotOf   []int
	offsets  []float64 // of each ring, in slots
	mirrored bool
	axis     float64 // of the mirror, in turns
}

// arrangeRings returns the best drawing that it finds with a rotation, and its cost.
func (s *skeleton) arrangeRings(ctx context.Context, r rotation, budget int) ([]graph.Point, float64) {
	x := &ringSearch{
		skeleton: s, rotation: r, joined: make([]bool, s.Nodes*s.Nodes), sample: s.sampleOf(r),
		points: make([]graph.Point, s.Nodes), ringOf: make([]int, s.Nodes), slotOf: make([]int, s.Nodes),
	}
	for _, e := range s.Edges {
		x.joined[e.From*s.Nodes+e.To], x.joined[e.To*s.Nodes+e.From] = true, true
	}
	const starts = 4
	each, cycles := (len(x.sample.edges)+len(r.cycles))*(len(s.Edges)+s.Nodes)+20*s.Nodes, len(r.cycles)
	steps := min(budget/each/starts, 15*(cycles-1)*cycles*r.order())
	var best []seat
	least, rng := math.Inf(1), newRand(0)
	for start := 0; start < starts && (best == nil || ctx.Err() == nil); start++ {
		now := make([]seat, cycles)
		for i, cycle := range rng.Perm(cycles) {
			now[i] = seat{cycle: cycle, opensRing: start%2 == 1, gap: 1}
		}
		cost := x.costOf(now)
		for step := 0; step <= steps; step++ {
			if cost < least {
				best, least = now, cost
			}
			next, temperature := x.varied(now, rng), 0.12*cost*(1-float64(step)/float64(steps+1))
			if nextCost := x.costOf(next); nextCost-cost <= temperature*rng.ExpFloat64() {
				now, cost = next, nextCost
			}
		}
	}
	x.costOf(best)
	return x.finished(), least
}

func (x *ringSearch) varied(seats []seat, rng *rand.Rand) []seat {
	seats = slices.Clone(seats)
	s, other := &seats[rng.IntN(len(seats))], &seats[rng.IntN(len(seats))]
	switch rng.IntN(9) {
	case 0, 1:
		s.turn = rng.IntN(x.order())
	case 2: // with all that is further in, which keeps what those have found among themselves
		by := 1 + (x.order()-2)*rng.IntN(2)
		for i := rng.IntN(len(seats)); i < len(seats); i++ {
			seats[i].turn = (seats[i].turn + by) % x.order()
		}
	case 3, 4:
		s.cycle, other.cycle, s.turn, other.turn = other.cycle, s.cycle, other.turn, s.turn
	case 5, 6:
		s.opensRing, s.staggered = !s.opensRing, rng.IntN(2) == 0
	case 7:
		s.staggered, s.turn = !s.staggered, (s.turn+x.order()-1+rng.IntN(3))%x.order()
	default:
		s.gap = []float64{0.6, 0.8, 1, 1.25, 1.7}[rng.IntN(5)]
	}
	return seats
}

// place sets the points, within a radius of 1.
func (x *ringSearch) place(seats []seat) {
	x.slots, x.offsets = x.slots[:0], x.offsets[:0]
	depths, depth := make([]float64, 0, len(seats)), 0.0
	for first := 0; first < len(seats); {
		end := first + 1
		for end < len(seats) && !seats[end].opensRing {
			end++
		}
		slots, offset := make([]int, (end-first)*x.order()), 0.0
		for i, s := range seats[first:end] {
			for step, v := range x.cycles[s.cycle] {
				slot := (step+s.turn)%x.order()*(end-first) + i
				slots[slot], x.slotOf[v], x.ringOf[v] = v, slot, len(x.slots)
			}
		}
		if first > 0 {
			if depth += seats[first].gap; seats[first].staggered {
				offset = 0.5
			}
		}
		x.slots, x.offsets, depths, first = append(x.slots, slots), append(x.offsets, offset), append(depths, depth), end
	}
	// The innermost ring is as far from the centre as rings are from each other, unless its nodes need more.
	whole := depth + max(seats[0].gap, 0.7*ringRadius(len(x.slots[len(x.slots)-1]))/Spacing*min(depth, 1))
	for ring, slots := range x.slots {
		for slot, v := range slots {
			sin, cos := math.Sincos(2 * math.Pi * (float64(slot) + x.offsets[ring]) / float64(len(slots)))
			x.points[v] = graph.Point{X: (1 - depths[ring]/whole) * sin, Y: -(1 - depths[ring]/whole) * cos}
		}
	}
}

// findMirror looks for a reflection that the drawing has too. Up to the rotation, it takes the first slot to one of the next few.
func (x *ringSearch) findMirror() {
	outer := len(x.slots[0])
	for target := range 2 * outer / x.order() {
		image := func(v int) int {
			if v == x.centre {
				return v
			}
			slots := x.slots[x.ringOf[v]]
			if target*len(slots)%outer != 0 {
				return -1
			}
			return slots[(target*len(slots)/outer-x.slotOf[v]-int(2*x.offsets[x.ringOf[v]])+len(slots))%len(slots)]
		}
		breaks := func(e isocore.Edge) bool {
			u, v := image(e.From), image(e.To)
			return u < 0 || v < 0 || !x.joined[u*x.Nodes+v]
		}
		if x.mirrored = !slices.ContainsFunc(x.sample.edges, breaks); x.mirrored {
			x.axis = float64(target) / float64(2*outer)
			return
		}
	}
	x.axis = 0
}

func (x *ringSearch) costOf(seats []seat) float64 {
	x.place(seats)
	x.findMirror()
	cost := x.clutter(x.points, x.sample) + ringCost*float64(len(x.slots)) + lowOrderCost/float64(x.order())
	if !x.mirrored {
		cost *= unmirroredCost
	}
	return cost
}

// finished returns the points at their size, with the mirror upright and a square on its side.
func (x *ringSearch) finished() []graph.Point {
	turns := -x.axis
	if len(x.slots[0]) == 4 && x.order() == 4 {
		turns = -1.0 / 8
	}
	nearest := math.Inf(1)
	for u, p := range x.points {
		for _, q := range x.points[:u] {
			nearest = min(nearest, math.Hypot(p.X-q.X, p.Y-q.Y))
		}
	}
	return turned(x.points, 2*math.Pi*turns, Spacing/nearest)
}
