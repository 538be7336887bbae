// Package worksheet makes seeded exercises in graph isomorphism, and prints them and their key.
package worksheet

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/edit"
	"isotwig/internal/figure"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/invariant"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/isocore"
)

// The difficulties.
const (
	Easy   = "easy"   // 5 or 6 nodes; graphs that differ do so in their degrees
	Medium = "medium" // 7 or 8 nodes, with the same degrees
	Hard   = "hard"   // 8 to 10 nodes, all of one degree
	Mixed  = "mixed"  // from easy to hard
)

// The sizes of paper.
const (
	A4     = "a4"
	Letter = "letter"
)

// MostExercises is the most on one worksheet.
const MostExercises = 60

// A Request says what worksheet to make. The same one always gives the same sheet.
type Request struct {
	Title      string
	Difficulty string
	Count      int
	Seed       uint64
	Paper      string
}

// DefaultRequest is for two pages, from easy to hard.
func DefaultRequest() Request {
	return Request{Title: "Graph isomorphism", Difficulty: Mixed, Count: 2 * exercisesPerPage, Seed: 1, Paper: A4}
}

// Validate says which choice is out of range.
func (r Request) Validate() error {
	switch difficulties := []string{Easy, Medium, Hard, Mixed}; {
	case !slices.Contains(difficulties, r.Difficulty):
		return fmt.Errorf("the difficulty must be one of %s, not %q", strings.Join(difficulties, ", "), r.Difficulty)
	case r.Count < 1 || r.Count > MostExercises:
		return fmt.Errorf("the number of exercises must be from 1 to %d, not %d", MostExercises, r.Count)
	case r.Paper != A4 && r.Paper != Letter:
		return fmt.Errorf("the paper must be %s or %s, not %q", A4, Letter, r.Paper)
	}
	return nil
}

// A Sheet is the exercises of a request.
type Sheet struct {
	Request
	exercises []exercise
}

// An exercise is a pair with its answer.
type exercise struct {
	drawing.Pair
	ways *big.Int // the number of isomorphisms; nil if there is none
}

// Make draws the exercises. Each is compared, and one whose graphs differ is kept only if the reason can be checked by eye.
func Make(ctx context.Context, r Request) (*Sheet, error) {
	if err := r.Validate(); err != nil {
		return nil, err
	}
	sheet, rng, engine := &Sheet{Request: r}, generate.NewRand(r.Seed), new(layout.Engine)
	for i, same := range answers(r.Count, rng) {
		difficulty := r.Difficulty
		if difficulty == Mixed {
			difficulty = []string{Easy, Medium, Hard}[3*i/r.Count]
		}
		graphs, err := sheet.freshPair(ctx, difficulty, rng)
		if err != nil {
			return nil, err
		}
		if same { // only now, so that nothing about A hints at the answer
			graphs[1], _ = generate.Shuffled(graphs[0], rng)
		}
		x, err := newExercise(ctx, engine, graphs, difficulty)
		if err != nil {
			return nil, err
		}
		sheet.exercises = append(sheet.exercises, x)
	}
	return sheet, nil
}

// answers has about as many of each, but not so exactly that the last could be worked out from the others.
func answers(count int, rng *rand.Rand) []bool {
	for {
		same, sum := make([]bool, count), 0
		for i := range same {
			if same[i] = rng.IntN(2) == 0; same[i] {
				sum++
			}
		}
		if count == 1 || 4*min(sum, count-sum) > count {
			return same
		}
	}
}

func randomDegrees(difficulty string, nodes int, rng *rand.Rand) []int {
	degrees := make([]int, nodes)
	regular := 3 + max(nodes%2, rng.IntN(4)/3)
	for v := range degrees {
		switch difficulty {
		case Easy:
			degrees[v] = 1 + rng.IntN(4)
		case Medium:
			degrees[v] = []int{2, 2, 3, 3, 3, 4}[rng.IntN(6)]
		default:
			degrees[v] = regular
		}
	}
	return degrees
}

// freshPair returns connected graphs that differ as the difficulty asks. While it can, it avoids an A that the sheet has had.
func (s *Sheet) freshPair(ctx context.Context, difficulty string, rng *rand.Rand) (graphs [2]*isocore.Graph, err error) {
	const triesForNew, mostTries = 300, 20_000
	for try := 0; try < mostTries; try++ {
		nodes := map[string][]int{Easy: {5, 6}, Medium: {7, 8}, Hard: {8, 10, 10, 9}}[difficulty]
		degrees := randomDegrees(difficulty, nodes[rng.IntN(len(nodes))], rng)
		for side := range graphs {
			if side == 1 && difficulty == Easy {
				degrees = randomDegrees(difficulty, len(degrees), rng)
			}
			graphs[side], _ = generate.Degrees(degrees, rng) // nil if no graph has them
		}
		if graphs[0] == nil || graphs[1] == nil || len(graphs[0].Edges) != len(graphs[1].Edges) {
			continue
		}
		a, b := &graph.Graph{Graph: *graphs[0]}, &graph.Graph{Graph: *graphs[1]}
		if len(a.Adjacency().Components())+len(b.Adjacency().Components()) > 2 {
			continue
		}
		pair, err := compared(ctx, a, b)
		if err != nil {
			return graphs, err
		}
		sameDegrees := slices.Equal(invariant.Degrees(a), invariant.Degrees(b))
		suits := pair.Why != nil && pair.Why.Advice != "" && sameDegrees == (difficulty != Easy)
		if suits && (try > triesForNew || !s.has(ctx, graphs[0])) {
			return graphs, nil
		}
	}
	return graphs, errors.New("no exercise of that difficulty was found; try another seed")
}

func (s *Sheet) has(ctx context.Context, g *isocore.Graph) bool {
	return slices.ContainsFunc(s.exercises, func(x exercise) bool {
		result, _ := isocore.Compare(ctx, g, &x.Result.Sides[0].Source.Graph, isocore.Options{}) // the next comparison reports any error
		return result.Isomorphic
	})
}

func compared(ctx context.Context, a, b *graph.Graph) (pair drawing.Pair, err error) {
	options := compare.Options{Mode: compare.Graphs}
	if pair.Result, err = compare.Run(ctx, options, compare.Prepare(options, a, b), false); err == nil {
		pair.Why = pair.Result.Explain(ctx)
	}
	return pair, err
}

func newExercise(ctx context.Context, engine *layout.Engine, cores [2]*isocore.Graph, difficulty string) (x exercise, err error) {
	layouts := [2]string{figure.Automatic, figure.Scrambled}
	if difficulty == Easy {
		layouts[1] = figure.Circle
	}
	var graphs [2]*graph.Graph
	for side, core := range cores {
		g := &graph.Graph{Graph: *core, Kind: graph.Undirected, Layout: layouts[side]}
		if graphs[side], err = engine.Graph(ctx, g); err == nil && isCramped(graphs[side]) {
			g.Layout = figure.Circle
			graphs[side], err = engine.Graph(ctx, g)
		}
		if err != nil {
			return x, err
		}
		graphs[side] = namedClockwise(graphs[side], side == 1)
	}
	if x.Pair, err = compared(ctx, graphs[0], graphs[1]); err != nil {
		return x, err
	}
	if x.Arrange(ctx, engine, x.Result.Sides[:], compare.Graphs); x.Result.Isomorphic {
		group, err := compare.Symmetry(ctx, x.Result.Options, x.Result.Sides[0])
		x.ways = group.Order
		return x, err
	}
	return x, nil
}

// isCramped reports whether two nodes would be too close for their edges to be followed at the size of print.
func isCramped(g *graph.Graph) bool {
	const least = 0.25 // of the drawing's size
	frame := graph.FrameOf(g.Positions)
	for v, p := range g.Positions {
		isClose := func(q graph.Point) bool { return paint.Distance(frame.Within(p), frame.Within(q)) < least }
		if slices.ContainsFunc(g.Positions[:v], isClose) {
			return true
		}
	}
	return false
}

// namedClockwise numbers or letters the nodes round the drawing, where they are easy to find and tell nothing.
func namedClockwise(g *graph.Graph, letters bool) *graph.Graph {
	frame := graph.FrameOf(g.Positions)
	angle := func(v int) float64 {
		p := frame.Within(g.Positions[v])
		return math.Mod(math.Atan2(p.X, -p.Y)+2*math.Pi+0.05, 2*math.Pi)
	}
	order := graph.Indices(g.Nodes)
	slices.SortStableFunc(order, func(u, v int) int { return cmp.Compare(angle(u), angle(v)) })
	named := edit.Keep(g, order, graph.Indices(len(g.Edges)))
	for v := range named.IDs {
		if named.IDs[v] = strconv.Itoa(v + 1); letters {
			named.IDs[v] = string(rune('a' + v))
		}
	}
	return named
}
