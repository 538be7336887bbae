package isocore_test

import (
	"slices"
	"testing"

	"isotwig/internal/generate"
	"isotwig/isocore"
)

// A hardFamily has degree 3, and refinement cannot tell its twisted graphs from its plain ones.
type hardFamily struct {
	name string
	draw func(nodes int, twisted bool, seed uint64) *isocore.Graph
}

var hardFamilies = []hardFamily{
	// With next to no automorphisms to prune by, a search of these is exponential.
	{"multipede", func(n int, twisted bool, seed uint64) *isocore.Graph {
		return generate.Multipede(n, twisted, generate.NewRand(seed))
	}},
	// These have groups of exponential order, which Luks' algorithm must not list.
	{"cfi", func(n int, twisted bool, seed uint64) *isocore.Graph {
		return generate.CFI(n, twisted, generate.NewRand(seed))
	}},
	{"miyazaki", func(n int, twisted bool, _ uint64) *isocore.Graph {
		return generate.Miyazaki(n, twisted)
	}},
}

// compare runs Auto on a plain graph and a plain or twisted one. It fails the
// test if the verdict is wrong, or as soon as the work passes limit.
func (f hardFamily) compare(t *testing.T, nodes int, twisted bool, seed uint64, limit int) (isocore.Result, int) {
	t.Helper()
	rng := generate.NewRand(seed)
	a, _ := generate.Shuffled(f.draw(nodes, false, seed), rng)
	b, _ := generate.Shuffled(f.draw(nodes, twisted, seed), rng)
	result, work, err := isocore.CompareCountingWork(t.Context(), a, b, limit)
	if work > limit {
		t.Fatalf("%d nodes, twisted %v, seed %d: more than %d steps", nodes, twisted, seed, limit)
	}
	if err != nil || result.Isomorphic == twisted {
		t.Fatalf("%d nodes, twisted %v, seed %d: isomorphic %v, error %v", nodes, twisted, seed, result.Isomorphic, err)
	}
	return result, work
}

const (
	smallestHard = 400
	ampleWork    = 5_000_000 // for a pair of that size
)

func TestAutoReachesLuksOnHardGraphs(t *testing.T) {
	for _, f := range hardFamilies {
		t.Run(f.name, func(t *testing.T) {
			for seed := range uint64(3) {
				result, _ := f.compare(t, smallestHard, true, seed, ampleWork)
				if result.Method != "luks" || result.Layer < 2 {
					t.Errorf("seed %d: settled by %s, at layer %d", seed, result.Method, result.Layer)
				}
			}
		})
	}
}

// The work on larger graphs is held to a cubic curve through the costliest of the
// smallest. The paper's bound is of degree 4, and these families show 2 at most.
// Open multipedes have a higher degree, and are left to the method of small cells.
func TestWorkOfAutoGrowsPolynomially(t *testing.T) {
	open := hardFamily{"open multipede", func(n int, twisted bool, seed uint64) *isocore.Graph {
		return generate.OpenMultipede(n, twisted, generate.NewRand(seed))
	}}
	for _, f := range append(slices.Clone(hardFamilies), open) {
		t.Run(f.name, func(t *testing.T) {
			mostWork := func(nodes, limit int) (most int) {
				for seed := range uint64(3) {
					for _, twisted := range []bool{false, true} {
						_, work := f.compare(t, nodes, twisted, seed, limit)
						most = max(most, work)
					}
				}
				return most
			}
			first := mostWork(smallestHard, ampleWork)
			if first < smallestHard {
				t.Fatalf("only %d steps were counted", first)
			}
			for _, k := range []int{2, 4, 8} {
				work := mostWork(k*smallestHard, k*k*k*first)
				t.Logf("%d times the nodes: %.1f times the work", k, float64(work)/float64(first))
			}
		})
	}
}
