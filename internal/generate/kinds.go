package generate

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/isocore"
)

// A Request says what to generate.
type Request struct {
	Kind     string
	Nodes    int
	Seed     uint64
	Shuffle  bool    // renumber the nodes
	Twist    bool    // make the non-isomorphic twin
	Hybrid   float64 // for networks: the probability that an inner node is a reticulation
	TwoTaxa  bool    // for networks: label leaves a or b at random, not uniquely
	Sequence []int   // for "degrees"; if nil, a random sequence of 1s, 2s and 3s
	Size     []int   // for a named family; if nil, what gives about Nodes, or if that is 0 its usual size

	LineGraph, Complement bool // applied in this order
}

// A Kind is a family of random or of hard graphs. The Catalogue has those of textbooks.
type Kind struct {
	Name, Title string
	HasTwin     bool
	draw        drawFunc
	// redraw is set where the twin is simply another draw, checked to differ.
	redraw bool
}

// A drawFunc makes one graph of a family.
type drawFunc func(r Request, rng *rand.Rand) (*isocore.Graph, error)

// Kinds lists the families.
func Kinds() []Kind {
	return []Kind{
		{Name: "ternary", Title: "Random connected graph of degree at most 3", draw: drawRandom(Ternary)},
		{Name: "degrees", Title: "Random graph with given degrees", draw: drawWithDegrees},
		{Name: "network", Title: "Random binary rooted network", draw: drawNetwork},
		{Name: "cubic", Title: "Random cubic graph", HasTwin: true, draw: drawRandom(Cubic), redraw: true},
		{Name: "tree", Title: "Random binary tree", HasTwin: true, draw: drawRandom(Tree), redraw: true},
		{Name: "ladder", Title: "Prism, or Möbius ladder", HasTwin: true, draw: drawTwisted(Ladder)},
		{Name: "honeycomb", Title: "Hexagonal lattice on a torus", HasTwin: true, draw: drawTwisted(Honeycomb)},
		{Name: "cfi", Title: "Cai–Fürer–Immerman graph", HasTwin: true, draw: drawRandomTwisted(CFI)},
		{Name: "miyazaki", Title: "Miyazaki graph", HasTwin: true, draw: drawTwisted(Miyazaki)},
		{Name: "multipede", Title: "Multipede", HasTwin: true, draw: drawRandomTwisted(Multipede)},
	}
}

func drawRandom(family func(n int, rng *rand.Rand) *isocore.Graph) drawFunc {
	return func(r Request, rng *rand.Rand) (*isocore.Graph, error) { return family(r.Nodes, rng), nil }
}

func drawTwisted(family func(n int, twisted bool) *isocore.Graph) drawFunc {
	return func(r Request, _ *rand.Rand) (*isocore.Graph, error) { return family(r.Nodes, r.Twist), nil }
}

func drawRandomTwisted(family func(n int, twisted bool, rng *rand.Rand) *isocore.Graph) drawFunc {
	return func(r Request, rng *rand.Rand) (*isocore.Graph, error) { return family(r.Nodes, r.Twist, rng), nil }
}

func drawNetwork(r Request, rng *rand.Rand) (*isocore.Graph, error) {
	return Network(r.Nodes, r.Hybrid, rng), nil
}

func drawWithDegrees(r Request, rng *rand.Rand) (*isocore.Graph, error) {
	if r.Sequence != nil {
		return Degrees(r.Sequence, rng)
	}
	for range 100 { // only a few short sequences belong to no graph
		if g, err := Degrees(RandomDegrees(r.Nodes, rng), rng); err == nil {
			return g, nil
		}
	}
	return nil, errors.New("a graph with degrees from 1 to 3 needs at least 2 nodes")
}

var errNodeCount = errors.New("the number of nodes must be from 1 to the limit of 5 million")

// Make generates a graph. The same request always gives the same one.
func Make(ctx context.Context, r Request) (g *graph.Graph, err error) {
	rng := NewRand(r.Seed)
	if named, is := Find(r.Kind); is {
		g, err = named.make(r)
	} else {
		g, err = drawKind(ctx, r, rng)
	}
	if err == nil && r.LineGraph {
		g, err = edit.LineGraph(g)
	}
	if err == nil && r.Complement {
		g, err = edit.Complement(g)
	}
	if err == nil && r.Shuffle {
		if g.Kind != graph.Network { // names that tell how it was built would give the shuffle away
			g.IDs, g.Labels, g.FirstID = nil, nil, 1
		}
		shuffle(g, rng)
	}
	return g, err
}

func drawKind(ctx context.Context, r Request, rng *rand.Rand) (*graph.Graph, error) {
	kinds := Kinds()
	i := slices.IndexFunc(kinds, func(k Kind) bool { return k.Name == r.Kind })
	switch {
	case i < 0:
		var names []string
		for _, k := range kinds {
			names = append(names, k.Name)
		}
		return nil, fmt.Errorf("unknown kind %q; the kinds are %s, and the named graphs that generate --help lists",
			r.Kind, strings.Join(names, ", "))
	case r.Size != nil:
		return nil, fmt.Errorf("the kind %q takes a number of nodes, and no size", r.Kind)
	case r.Sequence == nil && (r.Nodes < 1 || r.Nodes > source.MaxNodes):
		return nil, errNodeCount
	case r.Twist && !kinds[i].HasTwin:
		return nil, fmt.Errorf("the kind %q has no twin; use another seed", r.Kind)
	case !(r.Hybrid >= 0 && r.Hybrid <= 1):
		return nil, errors.New("the hybrid probability must be from 0 to 1")
	}
	core, err := kinds[i].draw(r, rng)
	if err == nil && r.Twist && kinds[i].redraw {
		core, err = redrawn(ctx, core, func() (*isocore.Graph, error) { return kinds[i].draw(r, rng) })
	}
	if err != nil {
		return nil, err
	}
	g := &graph.Graph{Graph: *core, Kind: graph.Undirected, FirstID: 1}
	if r.Kind == "network" {
		labelLeaves(g, r.TwoTaxa, rng)
	}
	return g, nil
}

// redrawn draws until it has a graph that differs from the plain one.
func redrawn(ctx context.Context, plain *isocore.Graph, draw func() (*isocore.Graph, error)) (*isocore.Graph, error) {
	for range 200 {
		twin, err := draw()
		if err != nil {
			return nil, err
		}
		if result, err := isocore.Compare(ctx, plain, twin, isocore.Options{}); !result.Isomorphic {
			return twin, err
		}
	}
	return nil, errors.New("at this size all graphs of the kind are the same, so there is no twin")
}

func labelLeaves(g *graph.Graph, twoTaxa bool, rng *rand.Rand) {
	_, out := g.Degrees()
	g.Kind, g.IDs, g.Labels = graph.Network, make([]string, g.Nodes), make([]string, g.Nodes)
	leaves := 0
	for v := range g.IDs {
		if out[v] > 0 {
			g.IDs[v] = "n" + strconv.Itoa(v+1)
			continue
		}
		leaves++
		g.IDs[v] = "t" + strconv.Itoa(leaves)
		g.Labels[v] = g.IDs[v]
		if twoTaxa {
			g.Labels[v] = [2]string{"a", "b"}[rng.IntN(2)]
		}
	}
}

func shuffle(g *graph.Graph, rng *rand.Rand) {
	core, place := Shuffled(&g.Graph, rng)
	g.Graph = *core
	ids, labels := slices.Clone(g.IDs), slices.Clone(g.Labels)
	for v, id := range ids {
		g.IDs[place[v]], g.Labels[place[v]] = id, labels[v]
	}
}
