package lesson

import (
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// An Exercise is a student's attempt to pair the nodes of two graphs by hand.
// Nodes are those of the subjects' Graphs.
type Exercise struct {
	Pairs [][2]int // in the order they were made

	result *compare.Result
	graphs [2]*isocore.Graph
	nodes  [2][]int
	hint   HintDegree // that comes next
	denied bool       // the student has said, rightly, that the two differ
}

// NewExercise starts with no pairs.
func NewExercise(r *compare.Result) *Exercise {
	x := &Exercise{result: r}
	for side := range x.graphs {
		x.nodes[side], x.graphs[side] = r.EncodedNodes(side)
	}
	return x
}

// Counts reports whether a node takes part: a semi-directed network's root does not.
func (x *Exercise) Counts(side, v int) bool { return slices.Contains(x.nodes[side], v) }

// Unpair removes the pair that a node is in, and reports whether there was one.
func (x *Exercise) Unpair(side, v int) bool {
	before := len(x.Pairs)
	x.Pairs = slices.DeleteFunc(slices.Clone(x.Pairs), func(p [2]int) bool { return p[side] == v })
	x.hint, x.denied = min(x.hint, Nudge), false
	return len(x.Pairs) < before
}

// Pair pairs v of A with w of B, in place of any earlier pairs of either.
func (x *Exercise) Pair(v, w int) {
	x.Unpair(0, v)
	x.Unpair(1, w)
	x.Pairs = append(x.Pairs, [2]int{v, w})
}

func (x *Exercise) color(side, v int) int {
	if x.graphs[side].Colors == nil {
		return 0
	}
	return x.graphs[side].Colors[slices.Index(x.nodes[side], v)]
}

// Broken returns the ends of the edges between paired nodes that the other graph
// lacks, and the nodes that are paired with one of another colour or taxon.
func (x *Exercise) Broken() (edges [2][][2]int, nodes [2][]int) {
	number := [2]map[int]int{{}, {}}
	for i, p := range x.Pairs {
		number[0][p[0]], number[1][p[1]] = i+1, i+1
		if x.color(0, p[0]) != x.color(1, p[1]) {
			nodes[0], nodes[1] = append(nodes[0], p[0]), append(nodes[1], p[1])
		}
	}
	key := func(side int, e isocore.Edge) isocore.Edge {
		e.From, e.To = number[side][x.nodes[side][e.From]], number[side][x.nodes[side][e.To]]
		if !e.Directed && e.From > e.To {
			e.From, e.To = e.To, e.From
		}
		return e
	}
	surplus := make(map[isocore.Edge]int)
	for side, g := range x.graphs {
		for _, e := range g.Edges {
			surplus[key(side, e)] += 1 - 2*side
		}
	}
	for side, g := range x.graphs {
		for _, e := range g.Edges {
			if k := key(side, e); k.From > 0 && k.To > 0 && surplus[k]*(1-2*side) > 0 {
				edges[side] = append(edges[side], [2]int{x.nodes[side][e.From], x.nodes[side][e.To]})
			}
		}
	}
	return edges, nodes
}

// Paint colours and numbers the student's pairs in plain scenes, and marks what is broken.
// Once the student has rightly said that the two differ, it returns scenes that show how.
func (x *Exercise) Paint(p *drawing.Pair, scenes [2]*scene.Scene) [2]*scene.Scene {
	if x.denied {
		return p.Scenes(scene.Colorful, true)
	}
	edges, nodes := x.Broken()
	for side, s := range scenes {
		if s == nil {
			continue
		}
		d := p.Drawings[side]
		for i, pair := range x.Pairs {
			for _, v := range d.Drawn([]int{pair[side]}) {
				const colors = 12
				s.Nodes[v] = scene.Node{Fill: scene.Colorful.Distinct(i*5%colors, colors), Odd: slices.Contains(nodes[side], pair[side])}
				if s.Network || len(x.Pairs) > colors {
					s.Nodes[v].Number = i + 1
				}
			}
		}
		for i, e := range s.Graph.Edges {
			s.Edges[i].Odd = slices.Contains(edges[side], [2]int{d.Compared(e.From), d.Compared(e.To)})
		}
	}
	return scenes
}

// Sameness returns what the two are, if there is a mapping.
func (x *Exercise) Sameness() string {
	if x.result.Options.Mode == compare.Graphs {
		return "isomorphic"
	}
	return "the same"
}

// Deny takes the answer that there is no mapping, and returns the reply. Why is the explanation, if that is right.
func (x *Exercise) Deny(why *compare.Explanation) string {
	if x.denied = why != nil; x.denied {
		return why.Reason()
	}
	return "Not so: they are " + x.Sameness() + ". Go on pairing nodes, or ask for a hint."
}

// Status says how the student is doing, and whether the pairs are an isomorphism.
func (x *Exercise) Status() (text string, solved bool) {
	edges, nodes := x.Broken()
	broken, total := len(edges[0])+len(edges[1]), max(x.graphs[0].Nodes, x.graphs[1].Nodes)
	text = fmt.Sprintf("%d of %s paired", len(x.Pairs), words.Count(total, "node"))
	switch {
	case x.denied:
		return "Well done: they are not " + x.Sameness() + ".", true
	case nodes[0] != nil:
		return text + "; the marked nodes have different names or colours.", false
	case broken > 0:
		return text + ", and " + words.Count(broken, "edge") + " broken: the partners of its ends are not joined.", false
	case len(x.Pairs) == total:
		return "Well done: every node is paired and no edge is broken, so the two are " + x.Sameness() + ".", true
	case len(x.Pairs) == 0:
		return "Are they " + x.Sameness() + "? Click a node of A, then its partner in B.", false
	}
	return text + ", and no edge broken so far.", false
}
