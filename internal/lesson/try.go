package lesson

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// A try is one attempt of the run, with all that its steps tell.
type try struct {
	isocore.Attempt
	number, of int // among the tries of its pair of pieces
	layers     []isocore.Layer
	x          *joinedGraph
	edges      [2]string // of A and B
	hues       [][]hue   // of each layer, for its classes of colours
	decorated  bool      // the graphs have colours, directions, loops or parallel edges
	detailed   bool      // it has pictures, colours and generators
}

func (n *narrator) newTry(tries []isocore.Attempt, index int) (t *try, err error) {
	t = &try{Attempt: tries[index], number: index + 1, of: len(tries), detailed: n.isSmall()}
	if t.layers, err = t.Layers(n.ctx, t.detailed); err != nil {
		return nil, err
	}
	t.x = newJoinedGraph(n.graphs, n.names, t.Attempt, t.layers)
	t.edges = [2]string{n.edgeName(0, t.EdgeA), n.edgeName(1, t.EdgeB)}
	t.hues = t.x.huesOf(t.layers, &n.meanings)
	t.decorated = slices.ContainsFunc(n.graphs[:], func(g *isocore.Graph) bool {
		plain := graph.Graph{Graph: *g}
		return g.Colors != nil || plain.Arcs() > 0 || len(plain.Underlying().Edges) < len(g.Edges)
	})
	return t, nil
}

func (t *try) joinsRoots() bool { return t.EdgeA[0] == t.EdgeA[1] }

func layerName(r int) string { return "X" + words.Subscript(r) }

func groupName(r int) string { return "G" + words.Subscript(r) }

// power writes the order of a 2-group, as in "8 = 2³".
func power(order *big.Int) string {
	exponent := "2" + words.Superscript(order.BitLen()-1)
	if order.BitLen() > 20 {
		return exponent
	}
	return words.Big(order) + " = " + exponent
}

// elements writes "1 element" or "8 elements".
func elements(count *big.Int) string {
	if count.BitLen() > 20 {
		return power(count) + " elements"
	}
	return words.Count(int(count.Int64()), "element")
}

// orderBefore returns that of the group to which a layer is added.
func (t *try) orderBefore(layer int) *big.Int {
	if layer == 0 {
		return big.NewInt(2)
	}
	return t.layers[layer-1].Order
}

// imageOrder counts the symmetries so far that extend to a layer: its whole group, less the kernel.
func imageOrder(layer isocore.Layer) *big.Int {
	return new(big.Int).Rsh(layer.Order, uint(len(layer.Twins)))
}

func kernelOrder(layer isocore.Layer) *big.Int {
	return new(big.Int).Lsh(big.NewInt(1), uint(len(layer.Twins)))
}

func (t *try) join() Step {
	s := Step{Title: "Split and join", Order: big.NewInt(2)}
	ends := t.x.ends
	s.Generators = t.x.generators([]isocore.Permutation{{{From: ends[0], To: ends[1]}, {From: ends[1], To: ends[0]}}})
	which := fmt.Sprintf("The run stops at the first edge of B that works, and that is this one, at try %d. "+
		"The earlier tries are listed at the end.", t.number)
	switch {
	case t.of == 1:
		which = "The run needs only this one try."
	case !t.Swaps:
		which = fmt.Sprintf("This is try %d of %d. All of them fail, and none gets further than this one.", t.number, t.of)
	}
	s.Paragraphs = []string{
		fmt.Sprintf("Can the edge %s of A go to the edge %s of B, one way round or the other? %s", t.edges[0], t.edges[1], which),
		"Put a new node into each of the two edges, and join these nodes, v1 and v2, by an edge e. The result, X, still has no degree " +
			"above 3. The try succeeds exactly if some symmetry of X turns e round, for that must exchange the two halves.",
	}
	if t.joinsRoots() {
		s.Title, s.Paragraphs = "Join the roots", []string{
			"A root can only go to a root, so one try is enough. Join the two roots by an edge e, and call the result X. " +
				"The networks are the same exactly if some symmetry of X turns e round.",
		}
	}
	s.Paragraphs = append(s.Paragraphs,
		"X is drawn in rows, by the distance from e, and is built up in layers. X₁ is e alone. X₂ adds the edges at its ends, "+
			"with the row that they reach. X₃ adds the other edges at that row, and so on.",
		"G₁, G₂, G₃, … are the groups of those symmetries of X₁, X₂, X₃, … that take e to itself, either way round.",
		"G₁ has order 2: leave e, or turn it round. Each group is now built from the one before.")
	s.picture, s.legend = t.picture(view{reached: 1, plain: true}, s.Generators), []key{{look: litEdge, text: "the edge e"}}
	return s
}

func (t *try) layer(i int) Step {
	layer, before := t.layers[i], t.orderBefore(i)
	old, grown, image := groupName(layer.R-1), groupName(layer.R), imageOrder(layer)
	s := Step{Title: "Layer " + layerName(layer.R), Order: layer.Order, Generators: t.x.generators(layer.Generators)}
	adds := words.Count(len(layer.Added), "node")
	if len(layer.Added) == 0 {
		adds = "only edges within the last row"
	} else if slices.ContainsFunc(t.x.Edges, func(e isocore.Edge) bool {
		return e.From != e.To && t.x.side[e.From] == t.x.side[e.To] && t.x.layer[e.From] == layer.R-1 && t.x.layer[e.To] == layer.R-1
	}) {
		adds += ", and edges within the last row"
	}
	if layer.Triples != nil {
		adds += " (a node with three parents counts as the three corners of its triangle)"
	}
	colored := fmt.Sprintf("%s adds %s. That colours the last row of %s "+
		"as the legend says.", layerName(layer.R), adds, layerName(layer.R-1))
	if !t.detailed {
		colored = fmt.Sprintf("%s adds %s.", layerName(layer.R), adds)
	}
	kept := fmt.Sprintf("Image: all %s of %s keep the colours, and so extend. "+
		"It is enough to check the generators.", elements(before), old)
	if image.Cmp(before) < 0 {
		verbs := "keep the colours, and so extend"
		if image.BitLen() == 1 {
			verbs = "keeps the colours, and so extends"
		}
		kept = fmt.Sprintf("Image: of the %s of %s, only %s %s.", elements(before), old, words.Big(image), verbs)
	}
	kernel := "Kernel: there are no new twins, so it is trivial."
	if layer.Twins != nil {
		kernel = fmt.Sprintf("Kernel: new twins can be swapped while all else stays. Here %s, so the kernel has order %s.",
			t.x.twinSwaps(layer.Twins), words.Big(kernelOrder(layer)))
	}
	s.Paragraphs = []string{colored, kept, kernel,
		fmt.Sprintf("So %s has order %s × %s = %s.", grown, words.Big(image), words.Big(kernelOrder(layer)), power(layer.Order))}
	if layer.Swaps {
		s.Paragraphs[3] += " Half of its elements turn e round."
	} else {
		s.Title += ", where the try fails"
		s.Paragraphs[3] += " But none of its elements turns e round" + t.imbalance(i) + ". So this try has failed."
		s.Paragraphs = append(s.Paragraphs, "The try stops here. It never needs the group that is left, "+
			"which is given here for the record.")
	}
	shown := view{reached: layer.R, hues: t.hues[i], twins: layer.Twins}
	s.picture, s.legend = t.picture(shown, s.Generators), t.legend(shown)
	if s.Inside = t.halvings(i); s.Inside != nil {
		s.Opens = "Open this layer: Algorithm 3 at work"
	}
	return s
}

// imbalance names a colour that the two halves of X have unequally often, as a clause, if there is one.
func (t *try) imbalance(layer int) string {
	for _, h := range t.hues[layer] {
		var counts [2]int
		for _, pair := range h.on {
			counts[t.x.side[pair[0]]]++
		}
		if counts[0] != counts[1] {
			return fmt.Sprintf(": that would exchange the halves, and %s occurs %s on the left and %s on the right",
				h.name, times(counts[0]), times(counts[1]))
		}
	}
	return ""
}

func times(count int) string {
	if count < 3 {
		return []string{"never", "once", "twice"}[count]
	}
	return words.Count(count, "time")
}

func (b *joinedGraph) twinSwaps(twins [][2]int) string {
	swaps := make([]string, len(twins))
	for i, pair := range twins {
		swaps[i] = "(" + b.IDs[pair[0]] + " " + b.IDs[pair[1]] + ")"
	}
	if len(swaps) == 1 {
		return "the one swap is " + swaps[0]
	}
	return "the swaps are " + words.List(swaps, 5)
}

func (t *try) success() Step {
	last := t.layers[len(t.layers)-1]
	s := Step{Title: "A symmetry of X turns e round", Order: last.Order, Generators: t.x.generators(last.Generators), Paragraphs: []string{
		fmt.Sprintf("%s is all of X, and half of the %s of %s turn e round. Each of those carries the left half, which came from A, "+
			"onto the right half, which came from B.", layerName(last.R), elements(last.Order), groupName(last.R)),
	}}
	if !t.detailed {
		return s
	}
	shown, pairs := view{reached: last.R, plain: true}, []string(nil)
	for _, m := range last.Generators[len(last.Generators)-1] {
		if t.x.side[m.From] == 0 && (t.joinsRoots() || m.From != t.x.ends[0]) {
			shown.matches = append(shown.matches, []int{m.From, m.To})
			pair := cmp.Or(t.x.whole[m.From], t.x.IDs[m.From]) + "→" + cmp.Or(t.x.whole[m.To], t.x.IDs[m.To])
			if !slices.Contains(pairs, pair) {
				pairs = append(pairs, pair)
			}
		}
	}
	s.Paragraphs = append(s.Paragraphs, "The last generator is one of them, and gives the isomorphism "+words.List(pairs, 16)+".")
	s.picture = t.picture(shown, s.Generators)
	s.legend = []key{{look: disc, text: "a node and its image share a colour", fill: classFill(0, 4)}}
	return s
}
