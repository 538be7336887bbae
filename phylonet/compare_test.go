package phylonet_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"isotwig/internal/generate"
	"isotwig/internal/naive"
	"isotwig/isocore"
	"isotwig/phylonet"
)

var (
	rooted     = phylonet.Options{}
	semi       = phylonet.Options{SemiDirected: true}
	withLabels = phylonet.Options{MatchLabels: true}
)

func TestVerdicts(t *testing.T) {
	for _, c := range []struct {
		name, a, b string
		options    phylonet.Options
		want       bool
	}{
		{"a bare tag first", "((#H1,k),((m)#H1,l));", "((l,(m)#H5),(k,#H5));", rooted, true},
		{"a hybrid with two children", "((k,(l,m)#H1),(#H1,o));", "((k,((l,m))#H1),(#H1,o));", rooted, true},
		{"nodes that only pass through", "(((k),((l,m))));", "(k,(l,m));", rooted, true},
		{"a network and its tree", "((k,(l)#H1),(#H1,m));", "(k,(l,m));", rooted, false},
		{"parallel arcs", "(((k)#H1,#H1),l);", "(k,l);", rooted, false},
		{"another root", "(k,(l,(m,o)));", "((k,l),(m,o));", rooted, false},
		{"another root, semi-directed", "(k,(l,(m,o)));", "((k,l),(m,o));", semi, true},
		{"a three-way root", "(k,l,(m,o));", "(o,m,(l,k));", semi, true},
		{"another hybrid, semi-directed", "(o,((k,(l)#H1),(#H1,m)));", "(o,((k,(l,#H1)),(m)#H1));", semi, false},
		{"underscores and Unicode forms", "(Poa_alba,caf\u00e9);", "('Poa alba',cafe\u0301);", rooted, true},
		{"case", "(k,l);", "(K,l);", rooted, false},
		{"equal clusters", "((k,(l)#H1),#H1);", "((l,(k)#H1),#H1);", rooted, false},
		{"repeated taxa", "((k,l),(l,k));", "((k,k),(l,l));", rooted, false},
		{"multifurcations", "((k,l,m,o),p);", "(p,(o,m,l,k));", rooted, true},
		{"inner labels ignored", "((k,l)x,m);", "((k,l)y,m);", rooted, true},
		{"inner taxa", "((k,l)x,m);", "((k,l)y,m);", withLabels, false},
		{"a labelled node is kept", "((k)x,m);", "(k,m);", withLabels, false},
	} {
		if a, b := parse(t, c.a), parse(t, c.b); same(t, a, b, c.options) != c.want || same(t, b, a, c.options) != c.want {
			t.Errorf("%s: want %v", c.name, c.want)
		}
	}
}

func TestTidyNotesEachChange(t *testing.T) {
	d := parse(t, "(((k:1):2,(l#H1,(l#H1,m))));").Tidy(false)
	if got := d.Newick(); got != "(k:3,((l)#H1,(#H1,m)));" || len(d.Notes) != 3 {
		t.Errorf("%s with notes %q", got, d.Notes)
	}
}

// randomNetwork labels its leaves uniquely, or with two names.
func randomNetwork(rng *rand.Rand, nodes int, unique bool) *phylonet.Network {
	g := generate.Network(nodes, 0.5, rng)
	n := &phylonet.Network{Nodes: make([]phylonet.Node, g.Nodes)}
	inner := make([]bool, g.Nodes)
	for _, e := range g.Edges {
		inner[e.From], n.Arcs = true, append(n.Arcs, phylonet.Arc{Parent: e.From, Child: e.To})
	}
	leaves := 0
	for v := range n.Nodes {
		if n.Nodes[v].ID = "v" + strconv.Itoa(v); !inner[v] {
			if leaves++; !unique {
				leaves = rng.IntN(2)
			}
			n.Nodes[v].Label = "t" + strconv.Itoa(leaves)
		}
	}
	return n
}

// rewritten reorders the children and renumbers the tags, and goes through text.
func rewritten(t testing.TB, n *phylonet.Network, rng *rand.Rand) *phylonet.Network {
	shuffled := &phylonet.Network{Nodes: n.Nodes, Arcs: slices.Clone(n.Arcs)}
	rng.Shuffle(len(n.Arcs), func(i, j int) { shuffled.Arcs[i], shuffled.Arcs[j] = shuffled.Arcs[j], shuffled.Arcs[i] })
	return parse(t, strings.ReplaceAll(shuffled.Newick(), "#H", "#LGT7"))
}

// nudged exchanges the heads of two arcs, where that leaves a network.
func nudged(n *phylonet.Network, rng *rand.Rand) *phylonet.Network {
	m := &phylonet.Network{Nodes: n.Nodes, Arcs: slices.Clone(n.Arcs)}
	a, b := &m.Arcs[rng.IntN(len(m.Arcs))], &m.Arcs[rng.IntN(len(m.Arcs))]
	if a.Child, b.Child = b.Child, a.Child; m.Validate() != nil {
		return n
	}
	return m
}

func plain(n *phylonet.Network) *isocore.Graph {
	g := &isocore.Graph{Nodes: len(n.Nodes)}
	for _, node := range n.Nodes {
		color, _ := strconv.Atoi("1" + strings.TrimPrefix(node.Label, "t"))
		g.Colors = append(g.Colors, color)
	}
	for _, a := range n.Arcs {
		g.Edges = append(g.Edges, isocore.Edge{From: a.Parent, To: a.Child, Directed: true})
	}
	return g
}

func TestVerdictsSurviveRewritingInEveryEngine(t *testing.T) {
	different := 0
	for seed := range uint64(1500) {
		rng := generate.NewRand(seed)
		a := randomNetwork(rng, 3+rng.IntN(22), seed%2 == 0)
		b := nudged(a, rng)
		want, wantSemi := naive.Isomorphisms(plain(a), plain(b), 1) == 1, same(t, a, b, semi)
		if !want {
			different++
		}
		moved, err := b.Reroot(rng.IntN(len(b.Arcs)))
		if err != nil {
			moved = b
		}
		for _, engine := range []isocore.Engine{isocore.Luks, isocore.Auto, isocore.Search} {
			options := phylonet.Options{Options: isocore.Options{Engine: engine}}
			if same(t, rewritten(t, a, rng), rewritten(t, b, rng), options) != want {
				t.Fatalf("seed %d, %s: want %v for %s and %s", seed, engine, want, a.Newick(), b.Newick())
			}
			if options.SemiDirected = true; same(t, rewritten(t, a, rng), rewritten(t, moved, rng), options) != wantSemi || want && !wantSemi {
				t.Fatalf("seed %d, %s: moving the root changed the semi-directed verdict", seed, engine)
			}
		}
	}
	if different < 400 {
		t.Errorf("only %d pairs differ", different)
	}
}

// below lists the taxa under each node by plain recursion, with its number of parents.
func below(n *phylonet.Network) (taxa []string, parents []int) {
	parents = make([]int, len(n.Nodes))
	var collect func(v int) []string
	collect = func(v int) (names []string) {
		for _, a := range n.Arcs {
			if a.Parent == v {
				names = append(names, collect(a.Child)...)
			}
		}
		if names == nil {
			return []string{n.Nodes[v].Label}
		}
		return slices.Compact(slices.Sorted(slices.Values(names)))
	}
	for v := range n.Nodes {
		taxa = append(taxa, strings.Join(collect(v), " "))
	}
	for _, a := range n.Arcs {
		parents[a.Child]++
	}
	return taxa, parents
}

func TestStatementsAreTrue(t *testing.T) {
	claim := regexp.MustCompile(`^(?:Only (A|B) has a cluster of (t[^(.]*?)|(?:The ancestor of exactly )?(t.*) is a hybrid in (A|B) only)(?: \(with both rooted at .*\))?\.$`)
	checked := 0
	for seed := range uint64(3000) {
		rng, options := generate.NewRand(seed), []phylonet.Options{rooted, semi}[seed%2]
		a := randomNetwork(rng, 5+rng.IntN(16), seed%5 > 0)
		b := rewritten(t, nudged(nudged(a, rng), rng), rng)
		if same(t, a, b, options) {
			continue
		}
		d := phylonet.Differences(a, b, options)
		if len(d.Statements) == 0 || len(d.OddArcs[0])+len(d.OddArcs[1]) == 0 && !slices.Contains(d.Partner, -1) {
			t.Fatalf("seed %d: nothing is said or marked for %s and %s", seed, a.Newick(), b.Newick())
		}
		for _, s := range d.Statements {
			m := claim.FindStringSubmatch(s.Text)
			if m == nil || strings.Contains(s.Text, "more") {
				continue
			}
			sides := [2]*phylonet.Network{a, b}
			if strings.Contains(s.Text, "rooted at") {
				sides[0], sides[1], _ = phylonet.CommonRooting(a, b)
			}
			set := strings.Join(strings.Fields(strings.NewReplacer(",", "", "and", "").Replace(m[2]+m[3])), " ")
			for side, n := range sides {
				taxa, parents := below(n)
				has := false
				for v := range taxa {
					has = has || taxa[v] == set && (m[4] == "" || parents[v] > 1)
				}
				if has != (m[1]+m[4] == "AB"[side:side+1]) {
					t.Fatalf("seed %d: %q is false of %s and %s", seed, s.Text, a.Newick(), b.Newick())
				}
			}
			checked++
		}
	}
	if checked < 1000 {
		t.Errorf("only %d statements were checked", checked)
	}
}

func TestDifferences(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"((k,(l)#H1),(#H1,m));", "((k,l),m);", "l is a hybrid in A only."},
		{"((k,l),m);", "((k,l),o);", "Only A has m."},
		{"((k,l),m);", "(k,(l,m));", "Only B has a cluster of l and m."},
		{"((k,l),(k,m));", "((k,l),m);", "k labels 2 leaves in A and 1 in B."},
		{"(((k,(l)#H1),(#H1,m)),o);", "(((k,(l)#H1),m),(#H1,o));", "its parents also lead to k and m in A, and to k and o in B"},
		{"((k,(l)#H1),#H1);", "((l,(k)#H1),#H1);", "k is a hybrid in B only."},
		{"(((k,k),l),(k,l));", "(((k,l),k),(k,l));", "The nodes that lead to exactly k number 4 in A and 3 in B"},
	} {
		if got := fmt.Sprint(phylonet.Differences(parse(t, c.a), parse(t, c.b), rooted).Statements); !strings.Contains(got, c.want) {
			t.Errorf("%s and %s: %s, want %q", c.a, c.b, got, c.want)
		}
	}
	// An added reticulation marks its one arc, and leaves all else paired.
	a, b := parse(t, "(((k,l),m),(o,p));"), parse(t, "((((k)#H1,l),m),((o,#H1),p));")
	if d := phylonet.Differences(a, b, rooted); slices.Contains(d.Partner, -1) || d.OddArcs[0] != nil || len(d.OddArcs[1]) != 1 {
		t.Errorf("%+v", d)
	}
}

func TestPropertiesAndDistances(t *testing.T) {
	for text, want := range map[string]string{
		"((k,l),m);":                              "{3 0 0 true true true true true true}",
		"((k,(l)#H1),(#H1,m));":                   "{3 1 1 true true true true true true}",
		"((k,(l)#H1),#H1);":                       "{2 1 1 true true false true true false}",
		"(k,l,m);":                                "{3 0 0 false true true true true true}",
		"(((k)#H1,(l)#H2),(#H1,#H2));":            "{2 2 2 true false false true false true}",
		"(((k,(l)#H1),#H1),((m,(o)#H2),#H2));":    "{4 2 1 true true false true true false}",
		"((k,((l)#H2)#H1),((#H1,m),(#H2,o)));":    "{4 2 2 true false false true true true}",
		"((((k)#H3)#H1,(#H3)#H2),(l,(#H1,#H2)));": "{2 3 3 true false false false false true}",
	} {
		if p, err := parse(t, text).Properties(t.Context()); err != nil || fmt.Sprint(p) != want {
			t.Errorf("%s: %v, want %s", text, p, want)
		}
	}
	if d := phylonet.Distance(parse(t, "((k,(l)#H1),#H1);"), parse(t, "((l,(k)#H1),#H1);")); d != (phylonet.Distances{Cluster: 0, Mu: 4}) {
		t.Errorf("equal clusters: %+v", d)
	}
	if d := phylonet.Distance(parse(t, "((k,l),m);"), parse(t, "(k,(l,m));")); d != (phylonet.Distances{Cluster: 2, Mu: 2}) {
		t.Errorf("two trees: %+v", d)
	}
}

func BenchmarkReadAndCompare(b *testing.B) {
	for _, leaves := range []int{20_000, 200_000} {
		b.Run(fmt.Sprint(leaves, " leaves"), func(b *testing.B) {
			g, err := generate.Make(b.Context(), generate.Request{Kind: "network", Nodes: leaves * 9 / 4, Hybrid: 0.1})
			if err != nil {
				b.Fatal(err)
			}
			n, _ := g.AsNetwork()
			texts := [2]string{n.Newick(), rewritten(b, n, generate.NewRand(1)).Newick()}
			for b.Loop() {
				if !same(b, parse(b, texts[0]), parse(b, texts[1]), rooted) {
					b.Fatal("the copy differs")
				}
			}
			b.ReportMetric(float64(len(n.Taxa())), "leaves")
		})
	}
}
