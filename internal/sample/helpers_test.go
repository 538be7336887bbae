package sample

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/naive"
	"isotwig/internal/source"
	"isotwig/phylonet"
)

var bothModes = []compare.Mode{compare.Rooted, compare.SemiDirected}

func read(t testing.TB, name, text string) File {
	t.Helper()
	file, err := formats.Read(name, []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return File{Name: name, Graphs: file.Graphs, Entries: file.Entries}
}

// counted returns the support of a reference, which may be "", in a text of networks.
func counted(t testing.TB, mode compare.Mode, reference, members string) *Support {
	t.Helper()
	var g *graph.Graph
	if reference != "" {
		g = read(t, "best", reference).Graphs[0]
	}
	return supportOf(t, mode, g, read(t, "sample", members))
}

func supportOf(t testing.TB, mode compare.Mode, reference *graph.Graph, files ...File) *Support {
	t.Helper()
	s, err := New(t.Context(), files, reference, compare.Options{Mode: mode}, DefaultChoices(), nil)
	if err != nil {
		t.Fatal(err)
	}
	support, err := s.Support(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return support
}

func fileOf(networks []*phylonet.Network) File {
	f := File{Name: "sample"}
	for _, n := range networks {
		f.Graphs = append(f.Graphs, graph.FromNetwork(n))
	}
	return f
}

// counts lists every count that is not 0, in a form that depends neither on an order nor on the side of a split.
func counts(t *Support) map[string]float64 {
	all := make(map[string]float64)
	names := func(set TaxonSet) string { return strings.Join(t.Taxa(set), " ") }
	put := func(key string, c Count) {
		if c.Weight > 0 {
			all[key] = c.Weight
		}
	}
	for _, b := range t.Branches {
		put("branch "+names(t.branchKey(b.Taxa)), b.Count)
	}
	for _, h := range t.Hybrids {
		put("hybrid "+names(h.Taxa), h.Count)
		put("same sisters "+names(h.Taxa), h.SameSisters)
		for _, s := range h.Sisters {
			for role, name := range []string{"major", "minor", "undecided"} {
				put(fmt.Sprintf("%s %s > %s", name, names(s.Taxa), names(h.Taxa)), s.As[role])
			}
		}
	}
	return all
}

// randomNetwork adds gene flow to a tree, between any arcs that time allows. So it has stacks, ghost
// lineages, parallel arcs and cycles that overlap, and now and then a fork of three.
func randomNetwork(rng *rand.Rand, taxa, flows int) *phylonet.Network {
	n := &phylonet.Network{}
	node := func(label string) int {
		n.Nodes = append(n.Nodes, phylonet.Node{ID: fmt.Sprint("v", len(n.Nodes)), Label: label})
		return len(n.Nodes) - 1
	}
	var tops []int
	for i := range taxa {
		tops = append(tops, node(fmt.Sprintf("t%02d", i)))
	}
	for len(tops) > 1 {
		rng.Shuffle(len(tops), func(i, j int) { tops[i], tops[j] = tops[j], tops[i] })
		fork, children := node(""), min(2+rng.IntN(8)/7, len(tops))
		for _, child := range tops[:children] {
			n.Arcs = append(n.Arcs, phylonet.Arc{Parent: fork, Child: child})
		}
		tops = append(tops[children:], fork)
	}
	for flows > 0 {
		if next := withFlow(rng, n); next.Validate() == nil {
			n, flows = next, flows-1
		}
	}
	return n
}

func withFlow(rng *rand.Rand, old *phylonet.Network) *phylonet.Network {
	n := &phylonet.Network{Nodes: slices.Clone(old.Nodes), Arcs: slices.Clone(old.Arcs)}
	divide := func(above phylonet.Branch) int {
		arc, v := rng.IntN(len(n.Arcs)), len(n.Nodes)
		n.Nodes = append(n.Nodes, phylonet.Node{ID: fmt.Sprint("v", v)})
		n.Arcs = append(n.Arcs, phylonet.Arc{Parent: n.Arcs[arc].Parent, Child: v, Branch: above})
		n.Arcs[arc].Parent = v
		return v
	}
	percent := 1 + 2*rng.IntN(49) // odd, and so never a tie
	share := func(percent int) phylonet.Branch {
		return phylonet.Branch{Inheritance: strconv.FormatFloat(float64(percent)/100, 'f', 2, 64)}
	}
	tail := divide(phylonet.Branch{})
	head := divide(share(100 - percent))
	n.Arcs = append(n.Arcs, phylonet.Arc{Parent: tail, Child: head, Branch: share(percent)})
	return n
}

func asNaive(n *phylonet.Network) (w naive.Weighted) {
	for _, node := range n.Nodes {
		w.Labels = append(w.Labels, node.Label)
	}
	for _, a := range n.Arcs {
		share, _ := source.Number(a.Inheritance)
		w.Arcs, w.Shares = append(w.Arcs, [2]int{a.Parent, a.Child}), append(w.Shares, share)
	}
	return w
}
