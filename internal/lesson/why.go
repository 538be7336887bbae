package lesson

import (
	"fmt"
	"strconv"

	"isotwig/internal/compare"
	"isotwig/internal/words"
)

// The steps that say why the algorithm works, each with the figures of the run.

func (n *narrator) idea(t *try, pieces int) Step {
	first := "Pick one edge of A. An isomorphism must take it to some edge of B, so try each edge of B in turn. " +
		"Each try joins A and B into one graph X, and asks a question about the symmetries of X."
	marked := "the edge of A, and the edge of B that these steps try"
	if t.joinsRoots() {
		first = "An isomorphism must take the root of A to the root of B. Join the two into one graph X, and ask about its symmetries."
		marked = "the roots"
	} else if n.result.Options.Mode == compare.Rooted {
		first = "Pick one edge at the root of A. An isomorphism must take it to an edge at the root of B, so try each of those in turn. " +
			"Each try joins A and B into one graph X, and asks a question about the symmetries of X."
	}
	s := Step{Title: "The idea", Paragraphs: []string{
		"Are A and B isomorphic? Trying all n! ways to pair their n nodes takes too long. When no node has more than three " +
			"neighbours, Luks' algorithm decides it in a time that is polynomial in n. It takes connected graphs, " +
			"and rests on three ideas.",
		"1. " + first,
		"2. The symmetries of X that take the joining edge to itself are found layer by layer, outwards from that edge. " +
			"Because no degree is above 3, they form a 2-group: a group whose order is a power of 2.",
		"3. Each layer asks which symmetries of the layer before still fit. A 2-group can be searched for them by halving it " +
			"again and again, without ever listing its elements.",
		"A symmetry here is an automorphism, and the nodes of B carry a ′.",
	}}
	if pieces > 1 {
		s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("A and B each have %d connected pieces, which are compared piece by piece. "+
			"These steps follow the two pieces with the marked edges.", pieces))
	}
	s.picture, s.legend = n.withEdgesMarked([2][][2]int{{t.EdgeA}, {t.EdgeB}}), []key{{look: markedEdge, text: marked}}
	return s
}

func (t *try) whyTwoGroup() Step {
	first := t.layers[0]
	s := Step{Title: "Why the group is always a 2-group", Paragraphs: []string{
		"A symmetry that keeps e keeps each node's distance from e. So it can be restricted to the layer before, and restricting is " +
			"a homomorphism from the new group to the old one. The new order is the order of its image times that of its kernel.",
		"The image is the old symmetries that extend. It is a subgroup of the old group, so if the old order is a power of 2, " +
			"then by Lagrange's theorem so is its order.",
		"Call the old neighbours of a new node its parents. An element of the kernel fixes every old node, " +
			"so it can only permute new nodes " +
			"that have the same parents. A parent has at most three edges, and one of them is e or leads back towards e. " +
			"So at most two new nodes have the same parents: twins, never triplets. " +
			"Edges among new nodes wait for the next layer, so twins " +
			"can be swapped. With k such pairs the kernel has order 2ᵏ.",
		"G₁ has order 2, so by induction every order is a power of 2. This is where degree 3 is needed: " +
			"at degree 4 a node could have triplets, and with them a symmetry of order 3.",
	}, diagram: t.growth(false)}
	if t.decorated {
		s.Paragraphs = append(s.Paragraphs, "Here nodes and edges also differ by names, colours, loops or directions, "+
			"and twins must agree in those.")
	}
	shown := view{reached: first.R, twins: first.Twins}
	s.picture, s.legend = t.picture(shown, nil), t.legend(shown)
	return s
}

// whyColors shows the layer that has the most colours.
func (t *try) whyColors() Step {
	s := Step{Title: "Which symmetries extend: a colouring", Paragraphs: []string{
		"The kernel can be read off the twins. The work lies in the image, and that is a question about colours.",
		"Take the last row of the old layer. Colour each node, and each pair of nodes, by how many new nodes have exactly those parents. " +
			"Let a pair's colour also say whether a new edge joins the two. " +
			"Having neither is one more colour, which is not drawn.",
		"A symmetry that extends must keep these colours. And one that keeps them does extend: send each new node to a new node " +
			"whose parents are the images of its own. The colours say that there are just enough of those.",
		"A new node with three parents would call for colours on triples too. That would do, but to save time the node is replaced by " +
			"a triangle, with one corner for each parent and sides of a colour of their own. " +
			"Symmetries of X take such triangles to such triangles, so the replacement, which is made before the search, " +
			"neither adds a symmetry nor loses one.",
	}}
	richest := 0
	for i := range t.hues {
		if len(t.hues[i]) > len(t.hues[richest]) {
			richest = i
		}
	}
	shown := view{reached: t.layers[richest].R, hues: t.hues[richest], twins: t.layers[richest].Twins}
	if s.picture, s.legend = t.picture(shown, nil), t.legend(shown); t.detailed {
		s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("The picture looks ahead, to the colours that %s gives.", layerName(shown.reached)))
	}
	return s
}

func (n *narrator) cost(t *try) Step {
	halvings, largest := 0, t.layers[0].Order
	for _, layer := range t.layers {
		if halvings += len(layer.Halvings); layer.Order.Cmp(largest) > 0 {
			largest = layer.Order
		}
	}
	own := fmt.Sprintf("Here n is %d. The run made %s. The one that was followed in full added %s, and its largest group had order %s",
		n.graphs[0].Nodes, words.Count(len(n.result.Attempts), "try"), words.Count(len(t.layers), "layer"), power(largest))
	if t.detailed {
		own += "; it took " + words.Count(halvings, "halving")
	}
	return Step{Title: "Why the whole is polynomial", diagram: t.growth(true), Paragraphs: []string{
		"A connected graph with n nodes and degree at most 3 has at most 3n/2 edges, so there are at most that many tries.",
		"A try has at most about n layers. At each, the kernel is read off the twins, and the image is found by Algorithm 3, " +
			"unless every generator keeps the colours already.",
		"Its points are the nodes of one row and their pairs, so m grows at most as n² does, and the calls at most as n⁴. " +
			"There is one generator for each factor 2 in the group's order, and each such factor came from a pair of twins, or from e. " +
			"So there are fewer generators than X has nodes.",
		"A product of polynomials is a polynomial. No step ever lists a group, though its order can be exponential in n.",
		own + ".",
	}}
}

// growth is a table of the orders, layer by layer.
func (t *try) growth(withWork bool) diagram {
	const mostRows = 9
	rows := [][]string{{"Layer", "Nodes", "Image", "× Kernel", "= Order"}, {layerName(1), "2", "", "", power(t.orderBefore(0))}}
	if withWork = withWork && t.detailed; withWork {
		rows[0] = append(rows[0], "Halvings")
	}
	for i, layer := range t.layers {
		row := []string{
			layerName(layer.R), strconv.Itoa(layer.Nodes), "2" + words.Superscript(imageOrder(layer).BitLen()-1),
			"2" + words.Superscript(len(layer.Twins)), power(layer.Order),
		}
		if withWork {
			row = append(row, strconv.Itoa(len(layer.Halvings)))
		}
		if len(t.layers) <= mostRows || i < mostRows-2 || i == len(t.layers)-1 {
			rows = append(rows, row)
		} else if i == mostRows-2 {
			rows = append(rows, []string{"…"})
		}
	}
	return table(rows)
}
