package compare

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/editlist"
	"isotwig/phylonet"
)

// A Statement is one difference in words, with its nodes and edges in each subject's Graph.
type Statement struct {
	Text         string
	Nodes, Edges [2][]int
	Edits        []int // the numbers, from 1, of the edits that it tells
}

// Number gives "2", or "2, 3" for a statement that tells two edits, or "" for one that tells none.
func (s Statement) Number() string {
	numbers := make([]string, len(s.Edits))
	for i, number := range s.Edits {
		numbers[i] = strconv.Itoa(number)
	}
	return strings.Join(numbers, ", ")
}

// An Explanation says why two subjects differ.
type Explanation struct {
	Statements []Statement // at least one
	Partner    []int       // for networks, the nodes that agree
	OddNodes   [2][]int
	OddEdges   [2][]int
	Taxa       Taxa
	// Advice says where to look, for a reason of graphs that a student can check by eye.
	Advice string

	// Edits is set if the statements tell a list of edits.
	Edits *editlist.List
	// Lead is what to say before the statements: what agrees, and how many they are.
	Lead []string
	// Remarks are what to say after them.
	Remarks []Statement
	// MostlyRoots is set if rooted networks are far closer as semi-directed ones.
	MostlyRoots bool
}

// LongList is the most edits that are told one by one where room is short.
const LongList = 8

// Reason returns the main difference, or the edits if they are few and their sum if not.
func (e *Explanation) Reason() string {
	parts := slices.Clone(e.Lead)
	switch {
	case e.Edits == nil:
		parts = append(parts, e.Statements[0].Text)
	case len(e.Edits.Edits) <= LongList:
		parts = append(parts, e.Sentences())
	}
	return strings.Join(parts, " ")
}

// Sentences runs the statements together, with their numbers if there are several edits.
func (e *Explanation) Sentences() string {
	var parts []string
	for _, s := range e.Statements {
		if s.Edits != nil && len(e.Statements) > 1 {
			parts = append(parts, "("+s.Number()+")")
		}
		parts = append(parts, s.Text)
	}
	return strings.Join(parts, " ")
}

// Explain looks for the simplest differences, with a bounded amount of work, and
// searches for no edits. It returns nil if the subjects are the same.
func (r *Result) Explain(ctx context.Context) *Explanation {
	if r.Isomorphic {
		return nil
	}
	if r.Options.Mode == Graphs {
		return r.explainGraphs(ctx)
	}
	d := phylonet.Differences(r.Sides[0].Network, r.Sides[1].Network, r.Options.network())
	e := &Explanation{Partner: d.Partner, OddEdges: d.OddArcs, Taxa: r.Taxa()}
	for _, s := range d.Statements {
		e.Statements = append(e.Statements, Statement{Text: s.Text, Nodes: s.Nodes})
	}
	e.OddNodes = r.unpaired(d.Partner)
	if hints := r.spellingHints(e.Taxa); hints != nil {
		e.Statements = slices.Insert(e.Statements, 2, hints...) // after what is only in A and only in B
	}
	return e
}

func (r *Result) unpaired(partner []int) (nodes [2][]int) {
	paired := make([]bool, len(r.Sides[1].Network.Nodes))
	for v, w := range partner {
		if w < 0 {
			nodes[0] = append(nodes[0], v)
		} else {
			paired[w] = true
		}
	}
	for w, has := range paired {
		if !has {
			nodes[1] = append(nodes[1], w)
		}
	}
	if r.Options.Mode == SemiDirected { // the root is drawn, but is no part of the network
		for side, s := range r.Sides {
			in, out := s.Graph().Degrees()
			nodes[side] = slices.DeleteFunc(nodes[side], func(v int) bool { return in[v] == 0 && out[v] == 2 })
		}
	}
	return nodes
}

func (r *Result) spellingHints(taxa Taxa) (hints []Statement) {
	for _, names := range taxa.NearMisses[:min(len(taxa.NearMisses), 30)] {
		hint := Statement{Text: fmt.Sprintf("%s in A and %s in B are spelt nearly alike.", names[0], names[1])}
		for side, s := range r.Sides {
			hint.Nodes[side] = []int{slices.IndexFunc(s.Network.Nodes, func(n phylonet.Node) bool { return n.Label == names[side] })}
		}
		hints = append(hints, hint)
	}
	return hints
}
