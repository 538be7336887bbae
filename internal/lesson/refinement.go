package lesson

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/graph"
	"isotwig/internal/invariant"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// Colour refinement as textbooks give it: every node at once, round by round. The engines
// reach the same colouring by a quicker way, which has no rounds to show.

// A coloring gives the nodes of both graphs their classes.
type coloring struct {
	classOf [2][]int
	meaning []string // of each class
	counts  [][2]int // of each class, in A and in B
}

// A signature is what a round knows of a node.
type signature struct {
	old     int
	meaning string
}

func newColoring(signatures [2][]signature) coloring {
	order := func(a, b signature) int {
		return cmp.Or(a.old-b.old, len(a.meaning)-len(b.meaning), strings.Compare(a.meaning, b.meaning))
	}
	kinds := slices.Concat(signatures[0], signatures[1])
	slices.SortFunc(kinds, order)
	kinds = slices.Compact(kinds)
	c := coloring{counts: make([][2]int, len(kinds))}
	for _, kind := range kinds {
		c.meaning = append(c.meaning, kind.meaning)
	}
	for side := range signatures {
		for _, s := range signatures[side] {
			class, _ := slices.BinarySearchFunc(kinds, s, order)
			c.classOf[side] = append(c.classOf[side], class)
			c.counts[class][side]++
		}
	}
	return c
}

func (n *narrator) firstColoring() coloring {
	var signatures [2][]signature
	for side, g := range n.graphs {
		signatures[side] = make([]signature, g.Nodes)
		for v, color := range g.Colors {
			signatures[side][v].old = color
		}
	}
	return newColoring(signatures)
}

func (n *narrator) nextColoring(c coloring) coloring {
	var signatures [2][]signature
	for side, g := range n.graphs {
		around := make([][]string, g.Nodes)
		for _, e := range g.Edges {
			ways := [2]string{"", ""}
			if e.Directed {
				ways = [2]string{"→", "←"}
			}
			if e.From == e.To {
				around[e.From] = append(around[e.From], ways[0]+"itself")
				continue
			}
			around[e.From] = append(around[e.From], ways[0]+colorName(c.classOf[side][e.To]))
			around[e.To] = append(around[e.To], ways[1]+colorName(c.classOf[side][e.From]))
		}
		for v, neighbors := range around {
			slices.SortFunc(neighbors, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
			old := c.classOf[side][v]
			meaning := "was " + colorName(old) + ", beside " + cmp.Or(strings.Join(neighbors, " "), "nothing")
			signatures[side] = append(signatures[side], signature{old, meaning})
		}
	}
	return newColoring(signatures)
}

// unbalanced returns a class that A and B have unequally often, or -1.
func (c coloring) unbalanced() int {
	return slices.IndexFunc(c.counts, func(counts [2]int) bool { return counts[0] != counts[1] })
}

func (n *narrator) coloringStep(title string, c coloring, paragraphs ...string) Step {
	s := Step{Title: title, Paragraphs: paragraphs}
	s.picture = n.pictureOfBoth(func(picture *scene.Scene, _ int) {
		for v, class := range slices.Concat(c.classOf[0], c.classOf[1]) {
			picture.Nodes[v].Fill, picture.Nodes[v].Tag = classFill(class, len(c.counts)), colorName(class)
		}
	})
	for class, counts := range c.counts {
		k := key{look: disc, fill: classFill(class, len(c.counts)), named: true}
		k.text = fmt.Sprintf("%s (%d in A, %d in B)", colorName(class), counts[0], counts[1])
		if counts[0] != counts[1] {
			k.text = fmt.Sprintf("%s (%d in A, but %d in B)", colorName(class), counts[0], counts[1])
		}
		if c.meaning[class] != "" {
			k.text += ": " + Shorten(c.meaning[class], 70)
		}
		if class == c.unbalanced() { // first, as a long legend is cut short
			s.legend = slices.Insert(s.legend, 0, k)
		} else {
			s.legend = append(s.legend, k)
		}
	}
	return s
}

// Refinement tells colour refinement on the two subjects of a result, and how far it gets. The drawings may be nil.
func Refinement(ctx context.Context, r *compare.Result, drawings [2]*drawing.Drawing) ([]Step, error) {
	n := newNarrator(ctx, r, drawings)
	if !n.isSmall() {
		return nil, fmt.Errorf("colour refinement is shown for up to %d nodes", MostNodes)
	}
	c, start := n.firstColoring(), "At the start all nodes have one colour."
	if len(c.counts) > 1 {
		start = "At the start nodes have the colours that their files or their names give them."
	}
	steps := []Step{n.coloringStep("Colour refinement", c,
		"Colour refinement is the quick test that comes before any group theory. "+start,
		"In each round, two nodes keep the same colour only if they had the same colour, and have equally many neighbours of each colour. "+
			"An isomorphism keeps the colours of every round. So if A and B ever have some colour unequally often, they differ.")}
	for round := 1; c.unbalanced() < 0; round++ {
		next := n.nextColoring(c)
		if len(next.counts) == len(c.counts) {
			return append(steps, n.stable(round, c)), ctx.Err()
		}
		steps = append(steps, n.coloringStep(fmt.Sprint("Round ", round), next, fmt.Sprintf(
			"Each node has looked at the colours of its neighbours. That has split %s into %d. "+
				"They are numbered afresh; the legend says what each new one means in the old ones.",
			words.Count(len(c.counts), "colour"), len(next.counts))))
		c = next
	}
	class := c.unbalanced()
	return append(steps, n.coloringStep("Refinement tells them apart", c,
		fmt.Sprintf("A has %s of the colour %s, and B has %d. No isomorphism could keep that colour, and no group theory is needed.",
			words.Count(c.counts[class][0], "node"), colorName(class), c.counts[class][1]), r.Verdict(nil))), ctx.Err()
}

// stable is the step for a round that splits no colour.
func (n *narrator) stable(round int, c coloring) Step {
	settled := fmt.Sprintf("Round %d splits no colour, so no later round will. A and B have each colour equally often.", round)
	if len(c.counts) == n.graphs[0].Nodes {
		return n.coloringStep("Refinement finds the mapping", c, settled,
			"Each colour is on just one node of A and one of B. Those have neighbours of the same colours, "+
				"so pairing them is an isomorphism.",
			n.result.Verdict(nil))
	}
	largest := slices.MaxFunc(c.counts, func(a, b [2]int) int { return a[0] - b[0] })[0]
	truth := "In fact the two are not isomorphic, and refinement has missed it."
	if n.result.Isomorphic {
		truth = "In fact the two are isomorphic, but refinement has not found a mapping."
	}
	next := "Luks' algorithm settles it in polynomial time, as no node here has more than three neighbours. Its steps show how."
	if slices.ContainsFunc(n.graphs[:], func(g *isocore.Graph) bool {
		return slices.Max(invariant.Degrees((&graph.Graph{Graph: *g}).Underlying())) > 3
	}) {
		next = "With at most three neighbours to a node, Luks' algorithm would take over here. These graphs have more, " +
			"so Isotwig tries each partner for one node in turn, and refines again."
	}
	return n.coloringStep("Refinement stalls", c, settled,
		fmt.Sprintf("But as many as %d nodes of A still share a colour, "+
			"and nothing says which node of B each should go to.", largest), truth, next)
}
