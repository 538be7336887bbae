package compare

import (
	"context"
	"fmt"
	"slices"

	"isotwig/phylonet"
)

// A Statement is one difference in words, with its nodes in each subject's Graph.
type Statement = phylonet.Statement

// An Explanation says why two subjects differ.
type Explanation struct {
	Statements []Statement // at least one; the first is the reason
	Partner    []int       // for networks, the nodes that agree
	OddNodes   [2][]int
	OddEdges   [2][]int
	Taxa       Taxa
}

// Reason returns the main difference.
func (e *Explanation) Reason() string { return e.Statements[0].Text }

// Explain looks for the simplest differences, with a bounded amount of work. It
// returns nil if the subjects are the same.
func (r *Result) Explain(ctx context.Context) *Explanation {
	if r.Isomorphic {
		return nil
	}
	if r.Options.Mode == Graphs {
		return r.explainGraphs(ctx)
	}
	d := phylonet.Differences(r.Sides[0].Network, r.Sides[1].Network, r.Options.network())
	e := &Explanation{Statements: d.Statements, Partner: d.Partner, OddEdges: d.OddArcs, Taxa: r.Taxa()}
	paired := make([]bool, len(r.Sides[1].Network.Nodes))
	for v, w := range d.Partner {
		if w < 0 {
			e.OddNodes[0] = append(e.OddNodes[0], v)
		} else {
			paired[w] = true
		}
	}
	for w, has := range paired {
		if !has {
			e.OddNodes[1] = append(e.OddNodes[1], w)
		}
	}
	if r.Options.Mode == SemiDirected { // the root is drawn, but is no part of the network
		for side, s := range r.Sides {
			in, out := s.Graph().Degrees()
			e.OddNodes[side] = slices.DeleteFunc(e.OddNodes[side], func(v int) bool { return in[v] == 0 && out[v] == 2 })
		}
	}
	for i, names := range e.Taxa.NearMisses[:min(len(e.Taxa.NearMisses), 30)] {
		hint := Statement{Text: fmt.Sprintf("%s in A and %s in B are spelt nearly alike.", names[0], names[1])}
		for side, s := range r.Sides {
			hint.Nodes[side] = []int{slices.IndexFunc(s.Network.Nodes, func(n phylonet.Node) bool { return n.Label == names[side] })}
		}
		e.Statements = slices.Insert(e.Statements, 2+i, hint) // after what is only in A and only in B
	}
	return e
}
