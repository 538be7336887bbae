package lesson

import (
	"cmp"
	"math"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/isocore"
)

// A joinedGraph is the graph X of one attempt, drawn with e at the top, each layer in
// a row below it, A on the left and B on the right. Nodes are numbered as the engine numbers them.
type joinedGraph struct {
	*graph.Graph
	layer []int // of each node, from 1; 0 if it is not in X
	side  []int
	whole map[int]string // the name of the node that each corner of a triangle stands for
	bends []float64
	ends  [2]int // of e

	rowHeight float64
}

func newJoinedGraph(graphs [2]*isocore.Graph, names [2][]string, attempt isocore.Attempt, layers []isocore.Layer) *joinedGraph {
	n := graphs[0].Nodes
	b := &joinedGraph{Graph: &graph.Graph{Kind: graph.Undirected}, whole: make(map[int]string)}
	var ends [2]int
	for side, g := range graphs {
		for _, name := range names[side] {
			b.IDs, b.side = append(b.IDs, name+primes[side]), append(b.side, side)
		}
		split := [2][2]int{attempt.EdgeA, attempt.EdgeB}[side]
		if ends[side] = 2*n + side; split[0] == split[1] {
			ends[side] = side*n + split[0]
		}
		for _, e := range g.Edges {
			isSplit := e.From != e.To && (split == [2]int{e.From, e.To} || split == [2]int{e.To, e.From})
			if e.From, e.To = side*n+e.From, side*n+e.To; isSplit {
				b.Edges = append(b.Edges, isocore.Edge{From: e.From, To: ends[side], Directed: e.Directed})
				e.From = ends[side]
			}
			b.Edges = append(b.Edges, e)
		}
	}
	b.IDs, b.side = append(b.IDs, "v1", "v2"), append(b.side, 0, 1)
	b.Edges = append(b.Edges, isocore.Edge{From: ends[0], To: ends[1]})
	for _, layer := range layers {
		for _, t := range layer.Triples {
			b.triangle(t)
		}
	}
	b.Nodes, b.ends = len(b.IDs), ends
	b.arrange(ends)
	return b
}

func (b *joinedGraph) triangle(t isocore.Triple) {
	node := t.Corners[0]
	name, side := b.IDs[node], b.side[node]
	for i, e := range b.Edges {
		if k := slices.Index(t.Parents[:], e.From); k >= 0 && e.To == node {
			b.Edges[i].To = t.Corners[k]
		} else if k := slices.Index(t.Parents[:], e.To); k >= 0 && e.From == node {
			b.Edges[i].From = t.Corners[k]
		}
	}
	for k, corner := range t.Corners {
		for len(b.IDs) <= corner {
			b.IDs, b.side = append(b.IDs, ""), append(b.side, side)
		}
		b.IDs[corner], b.side[corner], b.whole[corner] = name+"abc"[k:k+1], side, name
		b.Edges = append(b.Edges, isocore.Edge{From: corner, To: t.Corners[(k+1)%3]})
	}
}

func (b *joinedGraph) arrange(ends [2]int) {
	adjacency := b.Adjacency()
	b.layer, b.Positions = make([]int, b.Nodes), make([]graph.Point, b.Nodes)
	widest := 1
	var rows [][]int
	for _, end := range ends {
		b.layer[end] = 1
	}
	for _, end := range ends {
		for row := []int{end}; row != nil; {
			rows, widest = append(rows, row), max(widest, len(row))
			var next []int
			pull, parents := make(map[int]float64), make(map[int]float64)
			for i, v := range row {
				b.Positions[v] = graph.Point{X: float64(i) - float64(len(row)-1)/2, Y: float64(b.layer[v])}
				for _, e := range adjacency.At(v) {
					w := adjacency.Across(e, v)
					if b.layer[w] == 0 {
						b.layer[w], next = b.layer[v]+1, append(next, w)
					}
					pull[w], parents[w] = pull[w]+float64(i), parents[w]+1
				}
			}
			slices.SortStableFunc(next, func(v, w int) int { return cmp.Compare(pull[v]/parents[v], pull[w]/parents[w]) })
			row = next
		}
	}
	// Wide rows move apart, so that the picture fills a page and not a strip of it.
	const stretch = 1.3
	b.rowHeight = layout.Spacing * max(1, 0.95*stretch*float64(2*widest)/float64(slices.Max(b.layer)))
	for _, row := range rows {
		for _, v := range row {
			p := &b.Positions[v]
			p.X, p.Y = stretch*layout.Spacing*(p.X+(float64(b.side[v])-0.5)*float64(widest+1)), b.rowHeight*p.Y
		}
	}
	for _, e := range b.Edges { // an edge within a row goes below the nodes between its ends
		bend, width := 0.0, b.Positions[e.From].X-b.Positions[e.To].X
		if b.layer[e.From] == b.layer[e.To] && b.layer[e.From] > 1 && max(width, -width) > 1.5*stretch*layout.Spacing {
			bend = b.arcHeight(width) / width
		}
		b.bends = append(b.bends, bend)
	}
}

// arcHeight returns how far a line between two nodes of a row bends. A longer one bends further, so that lines within lines stay apart.
func (b *joinedGraph) arcHeight(width float64) float64 {
	return min(0.8*layout.Spacing+0.2*math.Abs(width), 0.7*b.rowHeight)
}
