package lesson

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/invariant"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A HintDegree is how much a hint gives away.
type HintDegree int

// The degrees, in the order in which hints come.
const (
	Strategy HintDegree = iota // how to begin, whatever the answer is
	Nudge                      // where to look
	Solution                   // a pair, or the reason
)

// NextHint returns the degree of the hint that is due, and moves on. After a change of the pairs, hints go back to a Nudge.
func (x *Exercise) NextHint() HintDegree {
	due := x.hint
	x.hint = min(due+1, Solution)
	return due
}

func (x *Exercise) strategy() string {
	if x.result.Options.Mode != compare.Graphs {
		return "Begin with the taxa, which can only go to their namesakes, and work from them towards the root."
	}
	degrees := slices.Concat(invariant.Degrees(x.result.Sides[0].Graph()), invariant.Degrees(x.result.Sides[1].Graph()))
	if len(slices.Compact(degrees)) == 1 {
		return "All the degrees are equal, so they tell nothing. " +
			"Find the short cycles of each graph: an isomorphism keeps how many there are of each length."
	}
	return "Begin with the degrees: a node can only go to one with as many edges. Then go on from paired nodes to their neighbours."
}

// Hint returns advice, and the nodes that it is about.
func (x *Exercise) Hint(ctx context.Context, degree HintDegree) (string, [2][]int, error) {
	switch why := x.result.Explain(ctx); {
	case degree == Strategy:
		return x.strategy(), [2][]int{}, nil
	case why != nil && degree == Nudge:
		return cmp.Or(why.Advice, "Take one node of A, and try each node of B for it. "+
			"See how far each choice can be followed."), [2][]int{}, nil
	case why != nil:
		return "No pairing can work. " + why.Reason(), why.Statements[0].Nodes, nil
	}
	names := func(p [2]int) string {
		return x.result.Sides[0].Graph().Title(p[0]) + " of A with " + x.result.Sides[1].Graph().Title(p[1]) + " of B"
	}
	var mapping []int
	for count := 0; count <= len(x.Pairs); count++ {
		result, err := x.extend(ctx, x.Pairs[:count])
		if err != nil {
			return "", [2][]int{}, err
		}
		if mapping = result.Mapping; !result.Isomorphic && degree == Nudge {
			return "Your pairs cannot all be right. Look at their neighbours.", [2][]int{}, nil
		} else if !result.Isomorphic {
			p := x.Pairs[count-1]
			text := "Pairing " + names(p) + " cannot be completed"
			if count > 1 {
				text += " along with the pairs before it"
			}
			return text + ". Click either node to undo it.", [2][]int{{p[0]}, {p[1]}}, nil
		}
	}
	// A neighbour of a paired node makes the most instructive hint.
	paired := func(v int) bool {
		return slices.ContainsFunc(x.Pairs, func(p [2]int) bool { return p[0] == x.nodes[0][v] })
	}
	next := slices.IndexFunc(x.nodes[0], func(v int) bool { return !paired(slices.Index(x.nodes[0], v)) })
	for _, e := range x.graphs[0].Edges {
		if paired(e.From) != paired(e.To) {
			next = e.From
			if paired(e.From) {
				next = e.To
			}
		}
	}
	if next < 0 {
		return "There is nothing left to pair.", [2][]int{}, nil
	}
	p := [2]int{x.nodes[0][next], x.nodes[1][mapping[next]]}
	if degree == Nudge {
		return x.nudge(p[0]), [2][]int{{p[0]}}, nil
	}
	return "Try pairing " + names(p) + ".", [2][]int{{p[0]}, {p[1]}}, nil
}

// nudge says where the partner of a node of A must be.
func (x *Exercise) nudge(v int) string {
	a, b := x.result.Sides[0].Graph(), x.result.Sides[1].Graph()
	neighbors := a.Adjacency().Neighbors(v)
	var own, partners []string
	for _, p := range x.Pairs {
		if slices.Contains(neighbors, int32(p[0])) {
			own, partners = append(own, a.Title(p[0])), append(partners, b.Title(p[1]))
		}
	}
	if own == nil {
		return fmt.Sprintf("Look at %s of A. Its partner has degree %d too, and lies on as many short cycles. More than one may do.",
			a.Title(v), len(neighbors))
	}
	return fmt.Sprintf("Look at %s of A. It is next to %s, so its partner is next to %s.",
		a.Title(v), words.List(own, 4), words.List(partners, 4))
}

// extend looks for an isomorphism that has the given pairs, by colouring each pair alike.
func (x *Exercise) extend(ctx context.Context, pairs [][2]int) (isocore.Result, error) {
	colors := make(map[[2]int]int)
	var colored [2]isocore.Graph
	for side, g := range x.graphs {
		colored[side] = isocore.Graph{Nodes: g.Nodes, Edges: g.Edges, Colors: make([]int, g.Nodes)}
		for i, v := range x.nodes[side] {
			key := [2]int{x.color(side, v), slices.IndexFunc(pairs, func(p [2]int) bool { return p[side] == v })}
			if colors[key] == 0 {
				colors[key] = len(colors) + 1
			}
			colored[side].Colors[i] = colors[key]
		}
	}
	return isocore.Compare(ctx, &colored[0], &colored[1], isocore.Options{})
}
