package compare

import (
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/naive"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A claim is a reason taken apart: the graph that it speaks of first, the other, and what it marks in each.
type claim struct {
	own, other naive.Small
	words      []string
	nodes      [2][]int
	edges      [2][]isocore.Edge
}

func (c claim) number(i int) int {
	n, _ := strconv.Atoi(strings.TrimPrefix(c.words[i], "exactly ")) // "none" and "no" are 0
	return n
}

func (c claim) length(i int) int { return max(c.number(i), 3) }

// marksCycle reports whether the marks in the first graph are one cycle of a length.
func (c claim) marksCycle(length int) bool {
	marked := naive.NewSmall(&isocore.Graph{Nodes: len(c.own), Edges: c.edges[0]})
	return len(c.edges[0]) == length && len(c.nodes[0]) == length && marked.CyclesThrough(c.nodes[0][0], length) == 1
}

// singlesOut reports whether the marked node is the named one, has a value, and no node of the other graph has it.
func (c claim) singlesOut(want string, value func(s naive.Small, v int) string) bool {
	for w := range c.other {
		if value(c.other, w) == want {
			return false
		}
	}
	return slices.Equal(c.nodes[0], []int{c.number(1)}) && value(c.own, c.number(1)) == want
}

var claimChecks = map[string]func(c claim) bool{
	`^. has (\d+) (?:triangles?|cycles? of length (\d+)) \(.*\), and . has none\.$`: func(c claim) bool {
		return c.own.Cycles(c.length(2)) == c.number(1) && c.other.Cycles(c.length(2)) == 0 && c.marksCycle(c.length(2))
	},
	`^A has (\d+) (?:triangles?|cycles? of length (\d+)), and B has (\d+)\.`: func(c claim) bool {
		return c.own.Cycles(c.length(2)) == c.number(1) && c.other.Cycles(c.length(2)) == c.number(3) &&
			c.edges[0] != nil && c.edges[1] != nil
	},
	`^. has a cycle of odd length \((\d+)`: func(c claim) bool {
		return c.number(1)%2 == 1 && c.marksCycle(c.number(1)) && c.other.Bipartite()
	},
	`^. has a K., (\d+) nodes`: func(c claim) bool {
		size := c.number(1)
		return len(c.nodes[0]) == size && len(c.edges[0]) == size*(size-1)/2 &&
			c.own.CliqueNumber() >= size && c.other.CliqueNumber() < size
	},
	`^. has (\d+) cut nodes? \(.*\), and . has (\w+)\.`: func(c claim) bool {
		return slices.Equal(c.own.CutNodes(), c.nodes[0]) && len(c.nodes[0]) == c.number(1) && len(c.other.CutNodes()) == c.number(2)
	},
	`^Node (\d+) of . lies on (no|exactly \d+) (?:triangles?|cycles? of length (\d+)),`: func(c claim) bool {
		return len(c.edges[0]) == c.number(2)*c.length(3) &&
			c.singlesOut(strconv.Itoa(c.number(2)), func(s naive.Small, v int) string {
				return strconv.Itoa(s.CyclesThrough(v, c.length(3)))
			})
	},
	`^Node (\d+) of . has (?:neighbours of the degrees|one neighbour, of degree) (.*), which`: func(c claim) bool {
		return c.singlesOut(c.words[2], func(s naive.Small, v int) string {
			var degrees []int
			for w := range s {
				if s[v]>>w&1 == 1 {
					degrees = append(degrees, bits.OnesCount(s[w]))
				}
			}
			slices.Sort(degrees)
			return words.List(words.Numbers(degrees), 20)
		})
	},
	`^Node (\d+) of . has (\d+) neighbours? with (\d+) edges? among`: func(c claim) bool {
		return len(c.edges[0]) == c.number(3) && c.singlesOut(c.words[2]+" "+c.words[3], func(s naive.Small, v int) string {
			return fmt.Sprint(bits.OnesCount(s[v]), s.EdgesAmong(s[v]))
		})
	},
	`^. is connected, and . falls into (\d+) pieces`: func(c claim) bool {
		return c.own.Pieces(c.own.All()) == 1 && c.other.Pieces(c.other.All()) == c.number(1)
	},
}

// pairsWithEqualDegrees leaves the simple reasons nothing to find.
func pairsWithEqualDegrees(t *testing.T) (pairs [][2]*graph.Graph) {
	for seed := range uint64(2500) {
		rng := generate.NewRand(seed)
		degrees, spread := make([]int, 6+rng.IntN(7)), 1+rng.IntN(3)
		least := 1 + rng.IntN(4)
		for v := range degrees {
			degrees[v] = least + rng.IntN(spread)
		}
		if core, err := generate.Degrees(degrees, rng); err == nil && len(core.Edges) < core.Nodes*(core.Nodes-1)/3 {
			pairs = append(pairs, [2]*graph.Graph{{Graph: *core}, {Graph: *generate.Switched(core, rng)}})
		}
	}
	// An odd cycle is the reason only if it is longer than the cycles that are counted.
	ring := func(edges string) *graph.Graph {
		g := read(t, edges)
		return &graph.Graph{Graph: g.Graph}
	}
	return append(pairs, [2]*graph.Graph{ring("a-b-c-d-e-f-g-h-i-j-k-a, a-l-m"), ring("a-b-c-d-e-f-g-h-i-j-k-l-a, a-m")})
}

func TestEachKindOfReasonAgreesWithANaiveCount(t *testing.T) {
	met, patterns := make(map[string]int), make(map[string]*regexp.Regexp)
	for pattern := range claimChecks {
		patterns[pattern] = regexp.MustCompile(pattern)
	}
	for _, pair := range pairsWithEqualDegrees(t) {
		why := run(t, Options{}, pair[0], pair[1]).Explain(t.Context())
		if why == nil {
			continue
		}
		text, first := why.Reason(), 0
		if at := strings.IndexAny(text, "AB"); text[at] == 'B' {
			first = 1
		}
		c := claim{own: naive.NewSmall(&pair[first].Graph), other: naive.NewSmall(&pair[1-first].Graph)}
		for i, side := range []int{first, 1 - first} {
			c.nodes[i] = why.OddNodes[side]
			for _, e := range why.OddEdges[side] {
				c.edges[i] = append(c.edges[i], pair[side].Edges[e])
			}
		}
		for pattern, holds := range claimChecks {
			if c.words = patterns[pattern].FindStringSubmatch(text); c.words != nil {
				if met[pattern]++; !holds(c) {
					t.Fatalf("%q, with the marks %v, is untrue of %v and %v", text, c.edges, pair[0].Edges, pair[1].Edges)
				}
			}
		}
	}
	for pattern := range claimChecks {
		if met[pattern] == 0 {
			t.Errorf("no pair had the reason %s", pattern)
		}
	}
}

func named(t *testing.T, r generate.Request) *graph.Graph {
	g, err := generate.Make(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

func TestRookAgainstShrikhandeMarksAK4(t *testing.T) {
	rook, shrikhande := named(t, generate.Request{Kind: "rook", Shuffle: true}), named(t, generate.Request{Kind: "shrikhande"})
	why := run(t, Options{}, shrikhande, rook).Explain(t.Context())
	if !strings.HasPrefix(why.Reason(), "B has a K₄") || len(why.OddNodes[1]) != 4 || len(why.OddEdges[1]) != 6 || why.OddNodes[0] != nil {
		t.Errorf("%q with %v and %v", why.Reason(), why.OddNodes, why.OddEdges)
	}
}

func TestDetailsOfGraphs(t *testing.T) {
	for want, r := range map[string]generate.Request{
		"Girth=5 Diameter=2 Bipartite=no Planar=no Group order=120 Degree sequence=3 (×10) " +
			"Spectrum=3, 1 (×5), −2 (×4) ": {Kind: "petersen"},
		"Girth=4 Diameter=infinite Bipartite=yes Planar=yes Group order=8 Degree sequence=2 (×4), 0 Spectrum=2, 0 (×3), −2 ": {
			Kind: "star", Twist: true,
		},
		"Spectrum=3, 1.414 (×6), −1.414 (×6), −3 ":                                              {Kind: "heawood"},
		"Group order=2 Degree sequence=2 (×599), 1 (×2) Spectrum=too large (the limit is 500 n": {Kind: "path", Nodes: 601},
	} {
		details, err := Prepare(Options{Mode: Graphs}, named(t, r))[0].Details(t.Context(), "A")
		got := ""
		for _, d := range details {
			got += d.Name + "=" + d.Value + " "
		}
		if err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: %s (%v)", r.Kind, got, err)
		}
	}
}

func TestTheMappingMakesTheMatricesEqual(t *testing.T) {
	r := run(t, Options{}, read(t, "a->b, b->c, b->c, c->c, a->d"), read(t, "z->z, y->z, y->z, x->w, x->y"))
	matrices, _ := Matrices(r.Sides[:], r)
	const rows = "[[0 1 0 1] [0 0 2 0] [0 0 1 0] [0 0 0 0]]"
	if got := fmt.Sprint(matrices); got != "[{A [a b c d] "+rows+"} {B [x y z w] "+rows+"}]" {
		t.Error(got)
	}
}
