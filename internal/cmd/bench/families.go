//go:build unix

package main

import (
	"math/rand/v2"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// A family draws a graph, or with the same random numbers its twin, which is not isomorphic to it.
type family struct {
	name string
	draw func(twin bool, rng *rand.Rand) *isocore.Graph
}

// redrawn is a family whose twin is another draw.
func redrawn(name string, draw func(rng *rand.Rand) *isocore.Graph) family {
	return family{name, func(twin bool, rng *rand.Rand) *isocore.Graph {
		if twin {
			rng = generate.NewRand(rng.Uint64())
		}
		return draw(rng)
	}}
}

// switched is a family whose twin has the ends of two edges exchanged.
func switched(name string, draw func() *isocore.Graph) family {
	return family{name, func(twin bool, rng *rand.Rand) *isocore.Graph {
		if twin {
			return generate.Switched(draw(), rng)
		}
		return draw()
	}}
}

func oneIf(twin bool) int {
	if twin {
		return 1
	}
	return 0
}

var degreeThree = []family{
	redrawn("cubic", func(r *rand.Rand) *isocore.Graph { return generate.Cubic(100_000, r) }),
	redrawn("tree", func(r *rand.Rand) *isocore.Graph { return generate.Tree(300_000, r) }),
	{"ladder", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Ladder(200_000, twin) }},
	{"honeycomb", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Honeycomb(100_000, twin) }},
	{"cfi", func(twin bool, r *rand.Rand) *isocore.Graph { return generate.CFI(20_000, twin, r) }},
	{"miyazaki", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Miyazaki(40_000, twin) }},
	{"multipede", func(twin bool, r *rand.Rand) *isocore.Graph { return generate.Multipede(5_000, twin, r) }},
	{"truncated 8 times", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Truncated(generate.Ladder(10, twin), 8) }},
}

var higherDegree = []family{
	{"open multipede", func(twin bool, r *rand.Rand) *isocore.Graph { return generate.OpenMultipede(3_000, twin, r) }},
	{"cone", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Cone(25+oneIf(twin), 25-oneIf(twin)) }},
	{"torus", func(twin bool, _ *rand.Rand) *isocore.Graph { return generate.Torus(300, 100*oneIf(twin)) }},
	redrawn("Latin square", func(r *rand.Rand) *isocore.Graph { return generate.Latin(20, r) }),
	redrawn("Steiner", func(r *rand.Rand) *isocore.Graph { return generate.Steiner(57, r) }),
	switched("Paley", func() *isocore.Graph { return generate.Paley(1009) }),
	switched("Hadamard, Paley's", func() *isocore.Graph { return generate.PaleyMatrix(251).Graph() }),
	redrawn("Hadamard, doubled", func(r *rand.Rand) *isocore.Graph { return generate.PaleyMatrix(23).Doubled(r).Graph() }),
	switched("hypercube", func() *isocore.Graph { return generate.Hypercube(14) }),
	redrawn("line graph of cubic", func(r *rand.Rand) *isocore.Graph { return generate.LineGraph(generate.Cubic(20_000, r)) }),
	{"line graph of cfi", func(twin bool, r *rand.Rand) *isocore.Graph { return generate.LineGraph(generate.CFI(5_000, twin, r)) }},
}
