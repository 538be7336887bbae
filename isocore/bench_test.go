package isocore_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

func copies(k int, draw func(i int) *isocore.Graph) *isocore.Graph {
	all := &isocore.Graph{}
	for i := range k {
		g := draw(i)
		for _, e := range g.Edges {
			all.Edges = append(all.Edges, isocore.Edge{From: all.Nodes + e.From, To: all.Nodes + e.To, Directed: e.Directed})
		}
		all.Nodes += g.Nodes
	}
	return all
}

// petersen returns the generalised Petersen graph G(n, k).
// splitPraegerXu is vertex-transitive, with a stabiliser whose order is exponential in r.
func splitPraegerXu(r, s int) *isocore.Graph {
	words := 1 << s
	g := &isocore.Graph{Nodes: 2 * r * words}
	for v := range r * words {
		next := (v/words+1)%r*words + 2*v%words
		g.Edges = append(g.Edges,
			isocore.Edge{From: 2 * v, To: 2*v + 1},
			isocore.Edge{From: 2*v + 1, To: 2 * next},
			isocore.Edge{From: 2*v + 1, To: 2*next + 2})
	}
	return g
}

func pick(twist bool, plain, twisted int) int {
	if twist {
		return twisted
	}
	return plain
}

// families are meant to find cliffs: each is hard for some step of the engine.
var families = []struct {
	name string
	draw func(twist bool, rng *rand.Rand) *isocore.Graph
}{
	{"cubic", func(t bool, _ *rand.Rand) *isocore.Graph {
		return generate.Cubic(100_000, generate.NewRand(uint64(pick(t, 1, 2))))
	}},
	{"tree", func(t bool, _ *rand.Rand) *isocore.Graph {
		return generate.Tree(300_000, generate.NewRand(uint64(pick(t, 1, 2))))
	}},
	{"ladder", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.Ladder(200_000, t) }},
	{"cfi", func(t bool, r *rand.Rand) *isocore.Graph { return generate.CFI(20_000, t, r) }},
	{"miyazaki", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.Miyazaki(40_000, t) }},
	{"multipede", func(t bool, r *rand.Rand) *isocore.Graph { return generate.Multipede(5_000, t, r) }},
	{"multipede20k", func(t bool, r *rand.Rand) *isocore.Graph { return generate.Multipede(20_000, t, r) }},
	{"honeycomb", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.Honeycomb(100_000, t) }},
	{"petersen", func(t bool, _ *rand.Rand) *isocore.Graph {
		return generate.GeneralisedPetersen(50_000, pick(t, 301, 307))
	}},
	{"cfi-ladder", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.CFIOver(generate.Ladder(4000, false), t) }},
	{"cfi-honeycomb", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.CFIOver(generate.Honeycomb(2000, false), t) }},
	{"cfi-cfi", func(t bool, r *rand.Rand) *isocore.Graph { return generate.CFIOver(generate.CFI(1000, false, r), t) }},
	{"welded", func(t bool, _ *rand.Rand) *isocore.Graph {
		return welded(13, 30_000, generate.NewRand(uint64(pick(t, 1, 2))))
	}},
	{"welded-straight", func(t bool, r *rand.Rand) *isocore.Graph { return welded(13, pick(t, 2, 3), r) }},
	{"covers", func(t bool, r *rand.Rand) *isocore.Graph {
		g := generate.Cubic(10, r)
		for range 10 {
			g = cover(g, r, 0.5)
		}
		return cover(g, generate.NewRand(uint64(pick(t, 1, 2))), 0.5)
	}},
	{"praeger-xu", func(t bool, _ *rand.Rand) *isocore.Graph { return splitPraegerXu(pick(t, 2000, 1000), pick(t, 3, 4)) }},
	{"truncated", func(t bool, _ *rand.Rand) *isocore.Graph { return generate.Truncated(generate.Ladder(10, t), 8) }},
	{"components", func(t bool, r *rand.Rand) *isocore.Graph {
		return copies(5000, func(i int) *isocore.Graph {
			if i == 0 {
				return generate.Ladder(20, t)
			}
			return generate.Cubic(20, r)
		})
	}},
	{"cfi-components", func(t bool, r *rand.Rand) *isocore.Graph {
		return copies(200, func(i int) *isocore.Graph { return generate.CFI(200, t && i == 0, r) })
	}},
}

func BenchmarkFamilies(b *testing.B) {
	for _, f := range families {
		draw := func(twist bool, seed uint64) *isocore.Graph {
			g, _ := generate.Shuffled(f.draw(twist, generate.NewRand(1)), generate.NewRand(seed))
			return g
		}
		for _, twist := range []bool{false, true} {
			b.Run(fmt.Sprintf("%s/same=%v", f.name, !twist), func(b *testing.B) {
				x, y := draw(false, 2), draw(twist, 3)
				for b.Loop() {
					if result, err := isocore.Compare(b.Context(), x, y, isocore.Options{}); err != nil || result.Isomorphic == twist {
						b.Fatal(result.Isomorphic, err)
					}
				}
			})
		}
		b.Run(f.name+"/group", func(b *testing.B) {
			x := draw(false, 2)
			for b.Loop() {
				if _, err := isocore.Automorphisms(b.Context(), x, isocore.Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
