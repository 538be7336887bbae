package compare

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/parallel"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A reasonFinder looks for an invariant in which two graphs differ, from the plainest on.
type reasonFinder struct {
	*Result
	ctx       context.Context
	graphs    [2]*graph.Graph
	colored   []*isocore.Graph
	adjacency [2]*graph.Adjacency
	parts     [2][][]int     // the components, once they have been compared
	cycles    [2]cycleSearch // of the shortest length whose counts differ, once that has been sought
}

// A reason is a sentence, with what to highlight.
type reason struct {
	text         string
	advice       string // where to look; "" if it cannot be checked by eye
	nodes, edges [2][]int
}

// Reasons that need adjacency lists are not sought in larger graphs, where
// building the lists would take about as long as the verdict did.
const mostEdgesExamined = 100_000

// Those that take a look at each node are for graphs that a person might check.
const mostEdgesByEye = 600

func (r *Result) explainGraphs(ctx context.Context) *Explanation {
	f := &reasonFinder{
		Result:  r,
		ctx:     ctx,
		graphs:  [2]*graph.Graph{r.Sides[0].Graph(), r.Sides[1].Graph()},
		colored: encode(r.Options, r.Sides[:]).graphs,
	}
	tests := []func() *reason{f.directions, f.sizes, f.colors, f.loops, f.degrees}
	if edges := len(f.graphs[0].Edges); edges <= mostEdgesExamined {
		tests = append(tests, f.parallels, f.components, f.missingCycle, f.oddCycle)
		if edges <= mostEdgesByEye && f.graphs[0].Nodes <= 2*mostEdgesByEye {
			tests = append(tests, f.clique, f.cutNodes, f.neighborDegrees, f.fewerCycles, f.neighborEdges)
		}
		tests = append(tests, f.cycleCounts, f.neighborhoods, f.distances)
	}
	var found *reason
	for _, test := range tests {
		if found = test(); found != nil {
			break
		}
	}
	if found == nil {
		found = f.exhausted()
	}
	return &Explanation{
		Statements: []Statement{{Text: found.text, Nodes: found.nodes}}, OddNodes: found.nodes, OddEdges: found.edges, Advice: found.advice,
	}
}

func contrast(a, b int, noun, qualifier string) string {
	count := func(n int) string {
		if n == 0 {
			return "none"
		}
		return words.Number(n)
	}
	if a == 0 {
		return fmt.Sprintf("B has %s%s, and A has none.", words.Count(b, noun), qualifier)
	}
	return fmt.Sprintf("A has %s%s, and B has %s.", words.Count(a, noun), qualifier, count(b))
}

func (f *reasonFinder) directions() *reason {
	a, b := f.graphs[0].Arcs(), f.graphs[1].Arcs()
	if (a == 0) == (b == 0) || len(f.graphs[0].Edges) == 0 || len(f.graphs[1].Edges) == 0 {
		return nil
	}
	side := 1 - min(a, 1)
	const text = "%s is directed and %s is not; --undirected (Ignore directions, in the window) compares them without directions."
	return &reason{text: fmt.Sprintf(text, Letters[side], Letters[1-side])}
}

func (f *reasonFinder) sizes() *reason {
	a, b := f.graphs[0], f.graphs[1]
	switch {
	case a.Nodes != b.Nodes:
		return &reason{text: contrast(a.Nodes, b.Nodes, "node", ""), advice: "Count the nodes."}
	case len(a.Edges) != len(b.Edges):
		return &reason{text: contrast(len(a.Edges), len(b.Edges), "edge", ""), advice: "Count the edges."}
	case a.Arcs() != b.Arcs():
		return &reason{text: contrast(a.Arcs(), b.Arcs(), "directed edge", "")}
	}
	return nil
}

// rarestSurplus finds the key whose counts differ and are the smallest, and returns its items.
func rarestSurplus(sizes [2]int, key func(side, item int) int) (items [2][]int, found bool) {
	var small [64][2]int // most keys are small numbers, and need no map
	counts := make(map[int][2]int)
	for side, n := range sizes {
		for i := range n {
			if k := key(side, i); uint(k) < uint(len(small)) {
				small[k][side]++
			} else {
				c := counts[k]
				c[side]++
				counts[k] = c
			}
		}
	}
	for k, c := range small {
		counts[k] = c
	}
	best, least := 0, 0
	for _, k := range slices.Sorted(maps.Keys(counts)) {
		if c := counts[k]; c[0] != c[1] && (!found || c[0]+c[1] < least) {
			best, least, found = k, c[0]+c[1], true
		}
	}
	for side, n := range sizes {
		for i := 0; found && i < n; i++ {
			if key(side, i) == best {
				items[side] = append(items[side], i)
			}
		}
	}
	return items, found
}

// example returns one of the items, with its side.
func example(items [2][]int) (side, item int) {
	if len(items[0]) == 0 || len(items[1]) > len(items[0]) {
		side = 1
	}
	return side, items[side][0]
}

func (f *reasonFinder) nodeCounts() [2]int { return [2]int{f.graphs[0].Nodes, f.graphs[1].Nodes} }

func colorOf(g *isocore.Graph, v int) int {
	if g.Colors == nil {
		return 0
	}
	return g.Colors[v]
}

func (f *reasonFinder) colors() *reason {
	if f.colored[0].Colors == nil && f.colored[1].Colors == nil {
		return nil
	}
	nodes, found := rarestSurplus(f.nodeCounts(), func(side, v int) int { return colorOf(f.colored[side], v) })
	if !found {
		return nil
	}
	side, v := example(nodes)
	qualifier := ""
	if g := f.graphs[side]; f.graphs[0].Colors != nil || f.graphs[1].Colors != nil {
		qualifier = fmt.Sprintf(" of colour %d", colorOf(&g.Graph, v))
	}
	if f.Options.MatchLabels {
		qualifier += fmt.Sprintf(" labelled “%s”", f.graphs[side].Text(v))
	}
	return &reason{text: contrast(len(nodes[0]), len(nodes[1]), "node", qualifier), nodes: nodes}
}

// edgeCount reports a different number of edges that pass a test.
func (f *reasonFinder) edgeCount(noun, qualifier string, test func(side, edge int) bool) *reason {
	c := &reason{}
	for side, g := range f.graphs {
		for i, e := range g.Edges {
			if test(side, i) {
				c.edges[side], c.nodes[side] = append(c.edges[side], i), append(c.nodes[side], e.From, e.To)
			}
		}
	}
	if len(c.edges[0]) == len(c.edges[1]) {
		return nil
	}
	c.text = contrast(len(c.edges[0]), len(c.edges[1]), noun, qualifier)
	return c
}

func (f *reasonFinder) loops() *reason {
	return f.edgeCount("loop", "", func(side, e int) bool { return f.graphs[side].Edges[e].From == f.graphs[side].Edges[e].To })
}

func (f *reasonFinder) parallels() *reason {
	var repeated [2][]bool
	f.onBothSides(func(side int) {
		g := f.graphs[side]
		f.adjacency[side] = g.Adjacency()
		repeated[side] = repeatedEdges(g, f.adjacency[side])
	})
	return f.edgeCount("edge", " with the same two ends as another", func(side, e int) bool { return repeated[side][e] })
}

// repeatedEdges marks those that are no loops and have the same two ends as another.
func repeatedEdges(g *graph.Graph, a *graph.Adjacency) []bool {
	type arrival struct{ from, edge int32 }
	repeated, last := make([]bool, len(g.Edges)), make([]arrival, g.Nodes) // from counts from 1
	for v := range int32(g.Nodes) {
		edges := a.At(int(v))
		for i, w := range a.Neighbors(int(v)) {
			if last[w].from == v+1 && w != v {
				repeated[last[w].edge], repeated[edges[i]] = true, true
			}
			last[w] = arrival{v + 1, edges[i]}
		}
	}
	return repeated
}

// onBothSides runs work for A and for B, side by side unless they are small.
func (f *reasonFinder) onBothSides(work func(side int)) {
	const fewEdges = 1000
	if len(f.graphs[0].Edges) < fewEdges {
		work(0)
		work(1)
		return
	}
	parallel.Each(2, 2, work)
}

func (f *reasonFinder) degrees() *reason {
	var all, out [2][]int32
	f.onBothSides(func(side int) {
		g := f.graphs[side]
		all[side], out[side] = make([]int32, g.Nodes), make([]int32, g.Nodes)
		for _, e := range g.Edges {
			all[side][e.From]++
			all[side][e.To]++
			if e.Directed {
				out[side][e.From]++
			}
		}
	})
	if nodes, found := rarestSurplus(f.nodeCounts(), func(side, v int) int { return int(all[side][v]) }); found {
		side, v := example(nodes)
		text := contrast(len(nodes[0]), len(nodes[1]), "node", fmt.Sprintf(" of degree %d", all[side][v]))
		return &reason{text: text, nodes: nodes, advice: "Count the nodes of each degree."}
	}
	if f.graphs[0].Arcs() == 0 {
		return nil
	}
	if nodes, found := rarestSurplus(f.nodeCounts(), func(side, v int) int { return int(all[side][v])<<32 | int(out[side][v]) }); found {
		side, v := example(nodes)
		qualifier := fmt.Sprintf(" of degree %d with %s going out", all[side][v], words.Count(int(out[side][v]), "arc"))
		return &reason{text: contrast(len(nodes[0]), len(nodes[1]), "node", qualifier), nodes: nodes}
	}
	return nil
}

func (f *reasonFinder) components() *reason {
	f.parts = [2][][]int{f.adjacency[0].Components(), f.adjacency[1].Components()}
	parts := f.parts
	odd, found := rarestSurplus([2]int{len(parts[0]), len(parts[1])}, func(side, i int) int { return len(parts[side][i]) })
	if !found {
		return nil
	}
	c := &reason{advice: "Follow the edges from one node, and see which nodes you reach."}
	if side := 1 - min(len(parts[0])-1, 1); len(parts[1-side]) == 1 {
		pieces := words.Count(len(parts[side]), "piece")
		c.text = fmt.Sprintf("%s is connected, and %s falls into %s.", Letters[1-side], Letters[side], pieces)
		c.nodes[side] = slices.MinFunc(parts[side], func(a, b []int) int { return len(a) - len(b) })
		return c
	}
	for side := range odd {
		for _, i := range odd[side] {
			c.nodes[side] = append(c.nodes[side], parts[side][i]...)
		}
	}
	side, i := example(odd)
	c.text = contrast(len(odd[0]), len(odd[1]), "connected piece", " of "+words.Count(len(parts[side][i]), "node"))
	return c
}
