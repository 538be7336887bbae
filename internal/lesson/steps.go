package lesson

import (
	"context"
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// The steps do not follow the order of the run. They open with the idea, go through one
// try in full (the one that succeeds, or else the one that gets furthest), and sum the others up.

// A narrator tells a lesson about one result. Nodes are numbered as the engines see them.
type narrator struct {
	ctx      context.Context
	result   *compare.Result
	drawings [2]*drawing.Drawing // may be nil
	graphs   [2]*isocore.Graph
	nodes    [2][]int // the subject's node for each
	names    [2][]string
	meanings []string // of the colours that the tries have named so far
}

func newNarrator(ctx context.Context, r *compare.Result, drawings [2]*drawing.Drawing) *narrator {
	n := &narrator{ctx: ctx, result: r, drawings: drawings}
	for side, s := range r.Sides {
		n.nodes[side], n.graphs[side] = r.EncodedNodes(side)
		n.names[side] = compare.IDs(s.Graph(), n.nodes[side])
	}
	return n
}

func (n *narrator) isSmall() bool { return max(n.graphs[0].Nodes, n.graphs[1].Nodes) <= MostNodes }

// Summary returns the last attempt of a traced run, for JSON.
func Summary(ctx context.Context, r *compare.Result) (*compare.Steps, error) {
	steps := &compare.Steps{EdgeA: []string{}, EdgeB: []string{}, Layers: []compare.Layer{}}
	if len(r.Attempts) == 0 {
		return steps, nil
	}
	last, names := r.Attempts[len(r.Attempts)-1], newNarrator(ctx, r, [2]*drawing.Drawing{}).names
	steps.EdgeA = []string{names[0][last.EdgeA[0]], names[0][last.EdgeA[1]]}
	steps.EdgeB = []string{names[1][last.EdgeB[0]], names[1][last.EdgeB[1]]}
	layers, err := last.Layers(ctx, false)
	for _, l := range layers {
		steps.Layers = append(steps.Layers, compare.Layer{Nodes: l.Nodes, Order: l.Order.String(), Swaps: l.Swaps})
	}
	return steps, err
}

// Steps tells the run of the Luks engine that gave a traced result. The drawings, which may be nil, serve for pictures of A and B.
func Steps(ctx context.Context, r *compare.Result, drawings [2]*drawing.Drawing) ([]Step, error) {
	n := newNarrator(ctx, r, drawings)
	if len(r.Attempts) == 0 {
		return []Step{n.withoutTries()}, nil
	}
	tries, pieces := n.triesOfOnePair()
	shown := len(tries) - 1
	if !tries[shown].Swaps {
		shown = slices.IndexFunc(tries, func(t isocore.Attempt) bool {
			return !slices.ContainsFunc(tries, func(other isocore.Attempt) bool { return other.Depth > t.Depth })
		})
	}
	t, err := n.newTry(tries, shown)
	if err != nil {
		return nil, err
	}
	steps := []Step{n.idea(t, pieces), t.join(), t.whyTwoGroup(), t.whyColors()}
	explained := false
	for i, layer := range t.layers {
		if steps = append(steps, t.layer(i)); layer.Halvings != nil && !explained {
			// The theory comes between the layer that first needs it and that layer's inside.
			inside := steps[len(steps)-1]
			steps, explained = append(steps, t.whyQuick(i)...), true
			steps[len(steps)-1].Inside, steps[len(steps)-1].Opens = inside.Inside, "See it at work on "+layerName(layer.R)
		}
	}
	if t.Swaps {
		steps = append(steps, t.success())
	}
	if !explained {
		steps = append(steps, t.whyQuick(-1)...)
	}
	if len(tries) > 1 {
		others, err := n.otherTries(tries, shown)
		if err != nil {
			return nil, err
		}
		steps = append(steps, others)
	}
	return append(steps, n.cost(t), n.answer(pieces)), nil
}

// triesOfOnePair returns the tries between one piece of A and one of B, and the number of pieces
// of each graph. It prefers pieces that end as the whole does, and of those the ones that took longest.
func (n *narrator) triesOfOnePair() (tries []isocore.Attempt, pieces int) {
	var pieceOf [2][]int
	for side, g := range n.graphs {
		components := (&graph.Graph{Graph: *g}).Adjacency().Components()
		pieceOf[side], pieces = make([]int, g.Nodes), len(components)
		for i, nodes := range components {
			for _, v := range nodes {
				pieceOf[side][v] = i
			}
		}
	}
	pairOf := func(t isocore.Attempt) [2]int { return [2]int{pieceOf[0][t.EdgeA[0]], pieceOf[1][t.EdgeB[0]]} }
	merit := func(tries []isocore.Attempt) int {
		last := tries[len(tries)-1]
		if last.Swaps == n.result.Isomorphic {
			return last.Depth + n.graphs[0].Nodes + 2
		}
		return last.Depth
	}
	for rest := n.result.Attempts; len(rest) > 0; {
		count := 1
		for count < len(rest) && pairOf(rest[count]) == pairOf(rest[0]) {
			count++
		}
		if tries == nil || merit(rest[:count]) > merit(tries) {
			tries = rest[:count]
		}
		rest = rest[count:]
	}
	return tries, pieces
}

func (n *narrator) withoutTries() Step {
	s := n.answerPicture()
	s.Title = "No edge needs trying"
	if n.result.Isomorphic {
		s.Paragraphs = []string{"No edge joins two nodes, so there is none to try: nodes that look alike can be paired in any way."}
	} else {
		s.Paragraphs = []string{
			"Before it tries an edge, the algorithm counts the nodes and the edges, and compares the connected pieces by " +
				"their sizes, and by the degrees, colours, loops and directions at their nodes. " +
				"Here one of these tests already fails, so no group is ever built.",
			n.result.Explain(n.ctx).Reason(),
		}
	}
	s.Paragraphs = append(s.Paragraphs, n.result.Verdict(nil))
	return s
}

// mostFailuresShown is the number of other tries that can be opened.
const mostFailuresShown = 2

func (n *narrator) otherTries(tries []isocore.Attempt, shown int) (Step, error) {
	s := Step{Title: "The other tries", Opens: "See the first of them fail"}
	failedAt, deepest := make(map[int][]string), 0
	for i, attempt := range tries {
		if i == shown {
			continue
		}
		failedAt[attempt.Depth], deepest = append(failedAt[attempt.Depth], n.edgeName(1, attempt.EdgeB)), max(deepest, attempt.Depth)
		if len(s.Inside) < mostFailuresShown {
			t, err := n.newTry(tries, i)
			if err != nil {
				return s, err
			}
			failure := t.layer(len(t.layers) - 1)
			failure.Title = fmt.Sprintf("Try %d, with %s of B, fails at %s", i+1, n.edgeName(1, attempt.EdgeB), layerName(attempt.Depth))
			failure.Inside, failure.Opens = nil, ""
			s.Inside = append(s.Inside, failure)
		}
	}
	lead := fmt.Sprintf("The run also tried to take %s of A to %s of B. ",
		n.edgeName(0, tries[0].EdgeA), words.Count(len(tries)-1, "other edge"))
	s.Paragraphs = []string{lead + "A try ends at the first layer where no symmetry turns e round, as no later layer can bring one back."}
	for depth := range deepest + 1 {
		if edges := failedAt[depth]; edges != nil && len(s.Paragraphs) <= 8 {
			s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("Ended at %s: %s.", layerName(depth), words.List(edges, 10)))
		}
	}
	if len(failedAt) > 8 {
		s.Paragraphs = append(s.Paragraphs, "The rest ended later.")
	}
	var marked [2][][2]int
	for i, attempt := range tries {
		if marked[0] = [][2]int{attempt.EdgeA}; i != shown {
			marked[1] = append(marked[1], attempt.EdgeB)
		}
	}
	s.picture, s.legend = n.withEdgesMarked(marked), []key{{look: markedEdge, text: "the edge of A, and the edges of B that " +
		"were tried without success"}}
	return s, nil
}

func (n *narrator) edgeName(side int, e [2]int) string {
	return n.names[side][e[0]] + primes[side] + "–" + n.names[side][e[1]] + primes[side]
}

func (n *narrator) answer(pieces int) Step {
	s := n.answerPicture()
	s.Title = "The answer"
	switch same := n.result.Isomorphic; {
	case pieces > 1 && same:
		s.Paragraphs = []string{"In this way every piece of A has found a piece of B of its own."}
	case pieces > 1:
		s.Paragraphs = []string{"In this way the pieces are sorted into classes of isomorphic ones, and A has more than B in some class."}
	case same:
		s.Paragraphs = []string{"One try that succeeds is enough. Its isomorphism was checked, edge by edge."}
	default:
		s.Paragraphs = []string{"An isomorphism would have made one of the tries succeed, and every one has failed."}
	}
	if s.Paragraphs = append(s.Paragraphs, n.result.Verdict(nil)); !n.result.Isomorphic {
		s.Paragraphs = append(s.Paragraphs, "In short: "+n.result.Explain(n.ctx).Reason())
	}
	return s
}
