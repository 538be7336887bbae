package compare

import (
	"fmt"
	"strings"
	"testing"

	"isotwig/internal/formats"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
)

func read(t testing.TB, text string) *graph.Graph {
	t.Helper()
	file, err := formats.Read("", []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Graphs[0]
}

func run(t *testing.T, o Options, a, b *graph.Graph) *Result {
	t.Helper()
	o = o.For(a, b)
	r, err := Run(t.Context(), o, Prepare(o, a, b), false)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestTheSimplestReasonIsGiven(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"a->b", "a-b", "--undirected"},
		{"a-b", "a-b-c", "A has 2 nodes, and B has 3."},
		{"a-b-c", "a-b-c-a", "A has 2 edges, and B has 3."},
		{"p edge 2 0\nn 1 4", "p edge 2 0", "A has 1 node of colour 4, and B has none."},
		{"a-a, a-b", "a-b-c", "A has 2 nodes"},
		{"a-a, a-b, b-c", "a-b-c-a", "A has 1 loop, and B has none."},
		{"a-b-c-d", "a-b, a-c, a-d", "B has 1 node of degree 3, and A has none."},
		{"a->b, b->c, c->a", "a->b, b->c, a->c", "with 0 arcs going out"},
		{"a-b-c-d-e-f-a", "a-b-c-a, d-e-f-d", "A is connected, and B falls into 2 pieces."},
		{"1-7-9-8-1-10-7, 10-6-3-2, 6-5-4", "1-7-8-6-4-10-7, 1-9, 4-5-2-10, 2-3", "A has 1 triangle (1, 7 and 10), and B has none."},
		{"a-b-c-d-e, b-f", "a-b-c-d-e, c-f", "Node d of A has neighbours of the degrees"},
	} {
		if why := run(t, Options{}, read(t, c.a), read(t, c.b)).Explain(t.Context()); !strings.Contains(why.Reason(), c.want) {
			t.Errorf("%s against %s: %q, want %q", c.a, c.b, why.Reason(), c.want)
		}
	}
	for kind, want := range map[string]string{"ladder": "bipartite", "cfi": "ran out at layer"} {
		a, _ := generate.Make(t.Context(), generate.Request{Kind: kind, Nodes: 120})
		b, _ := generate.Make(t.Context(), generate.Request{Kind: kind, Nodes: 120, Twist: true})
		why := run(t, Options{}, a, b).Explain(t.Context())
		if !strings.Contains(why.Reason(), want) || len(why.OddNodes[0])+len(why.OddNodes[1]) == 0 {
			t.Errorf("%s: %q with nodes %v", kind, why.Reason(), why.OddNodes)
		}
	}
}

func TestTaxa(t *testing.T) {
	a, b := read(t, "((Quercus,Fagus),(Ulmus,Acer));"), read(t, "((Quercsu,Fagus),(ulmus,Tilia));")
	taxa := run(t, Options{}, a, b).Explain(t.Context()).Taxa
	if got := fmt.Sprint(taxa); got != "{[[Acer Quercus Ulmus] [Quercsu Tilia ulmus]] 1 [[Quercus Quercsu] [Ulmus ulmus]]}" {
		t.Error(got)
	}
	if !run(t, Options{SharedTaxa: true, Rename: map[string]string{"Quercsu": "Quercus", "ulmus": "Ulmus"}}, a, b).Isomorphic {
		t.Error("renamed and on the shared taxa, they still differ")
	}
	if b.Labels[2] != "Quercsu" {
		t.Error("the original was altered")
	}
}

func TestAnotherMappingGoesThroughAllOfThem(t *testing.T) {
	g := read(t, "a-b-c-a, c-d, d-e, d-f")
	r := run(t, Options{}, g, g)
	group, err := Symmetry(t.Context(), r.Options, r.Sides[0])
	seen := make(map[string]bool)
	for step := 0; step < 4 && err == nil; step++ {
		r, err = r.Another(group, step)
		seen[fmt.Sprint(r.Mapping)] = true
	}
	if err != nil || len(seen) != 4 || r.Verdict(group.Order) != "Same graph: A and B are isomorphic. All 6 nodes match, in 4 ways." {
		t.Errorf("%d mappings, %q, %v", len(seen), r.Verdict(group.Order), err)
	}
}

func BenchmarkClassesOf10000Networks(b *testing.B) {
	graphs := make([]*graph.Graph, 10_000)
	for i := range graphs {
		graphs[i], _ = generate.Make(
			b.Context(),
			generate.Request{Kind: "network", Nodes: 50, Seed: uint64(i / 2), Hybrid: 0.2, Shuffle: i%2 == 0},
		)
	}
	o := Options{Mode: Rooted}
	for b.Loop() {
		if classes, err := Classes(b.Context(), o, Prepare(o, graphs...)); err != nil || len(classes) != 5000 {
			b.Fatal(len(classes), err)
		}
	}
}

func TestSemiDirectedEditsAreToldFromATaxonThatStays(t *testing.T) {
	r := run(t, Options{Mode: SemiDirected}, read(t, "(x,(a,(b,(c,(d,(e,f))))));"), read(t, "(a,(b,(c,(d,(e,(f,x))))));"))
	told, account, err := r.AccountFromSteadyRoot(t.Context(), true)
	if err != nil || told == r || len(account.Why.Statements) != 1 || !strings.HasSuffix(account.Why.Statements[0].Text, "and to f in B.") {
		t.Errorf("%v: %+v", err, account.Why)
	}
}
