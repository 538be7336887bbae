package lesson

import (
	"fmt"
	"strconv"

	"isotwig/internal/compare"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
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
			"neighbours, Luks' algorithm decides it in a time that is polynomial in n. It takes connected graphs, and rests on three ideas.",
		"1. " + first,
		"2. The symmetries of X that take one chosen edge to itself are found layer by layer, outwards from that edge. " +
			"Because no degree is above 3, they form a 2-group: a group whose order is a power of 2.",
		"3. Each layer asks which elements of that group still fit. A 2-group can be searched for them by halving it " +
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
			"then by Lagrange's theorem its order is one too.",
		"Call the old neighbours of a new node its parents. An element of the kernel fixes every old node, so it can only permute new nodes " +
			"that have the same parents. A parent has at most three edges, and one of them is e or leads back towards e. " +
			"So such nodes come as twins, and never as triplets. Edges among new nodes wait for the next layer, so twins that look alike " +
			"can always be swapped. With k such pairs the kernel has order 2ᵏ.",
		"G₁ has order 2, so by induction every order is a power of 2. This is where degree 3 is needed: " +
			"at degree 4 a node could have triplets, and with them a symmetry of order 3.",
	}, diagram: t.growth(false)}
	shown := view{reached: first.R, twins: first.Twins}
	s.picture, s.legend = t.picture(shown, nil), t.legend(shown)
	return s
}

// whyColors shows the layer that has the most colours.
func (t *try) whyColors() Step {
	s := Step{Title: "Which symmetries extend: a colouring", Paragraphs: []string{
		"The kernel can be read off the twins. The work lies in the image, and that is a question about colours.",
		"Take the last row of the old layer. Colour each node, and each pair of nodes, by how many new nodes have exactly those parents. " +
			"Let a pair's colour also say whether an edge joins the two. Where nothing is added, there is no colour.",
		"A symmetry that extends must keep these colours. And one that keeps them does extend: send each new node to a new node " +
			"whose parents are the images of its own. The colours say that there are just enough of those.",
		"A new node with three parents would call for colours on triples. So it is replaced by a triangle with marked sides, " +
			"one corner for each parent. That changes no symmetry, and nodes and pairs are then enough.",
	}}
	richest := 0
	for i := range t.hues {
		if len(t.hues[i]) > len(t.hues[richest]) {
			richest = i
		}
	}
	shown := view{reached: t.layers[richest].R, hues: t.hues[richest]}
	if s.picture, s.legend = t.picture(shown, nil), t.legend(shown); t.detailed {
		s.Paragraphs = append(s.Paragraphs, fmt.Sprintf("The picture looks ahead, to the colours that %s gives.", layerName(shown.reached)))
	}
	return s
}

// whyQuick follows the first layer that needs Algorithm 3, which is -1 if none does.
func (t *try) whyQuick(layer int) []Step {
	task := Step{Title: "Finding the image: cosets", Paragraphs: []string{
		"Which elements keep the colours? In a large graph the group can be exponentially large, so they cannot be tried one by one.",
		"Only those that turn e round matter. They form a coset σG: σ is any one of them, and G is the subgroup that does not " +
			"turn e round, a 2-group too. A coset is stored as σ and generators of G. These are kept in an order in which each doubles " +
			"the group that those before it generate, so a group of order 2ᵏ takes only k.",
		"Call the nodes and pairs that are to keep their colours points, and let S be a set of points that G takes to itself. " +
			"If α and β in σG both keep the colours on S, then so does their quotient, which lies in G. So the elements that do are none, " +
			"or a coset of the subgroup of G that does. The answer is as short as the question.",
		"That allows a recursion, which is Algorithm 3 in Alcalá Mena and Rosselló's account of Luks' work. If S is one point, " +
			"G fixes it, and a look at σ decides for the whole coset. If G has several orbits on S, search one after another, " +
			"and hand on the coset that is left. The case of one orbit remains.",
	}}
	halving := Step{Title: "Halving a 2-group along its blocks", Paragraphs: []string{
		"Let G be transitive on S. The stabiliser of a point lies in a maximal subgroup H. Every maximal subgroup of a 2-group has " +
			"index 2, so by the orbit–stabiliser theorem H has two orbits of equal size. These halves of S are blocks: each element of G " +
			"keeps both, or exchanges them. This is what being a 2-group is needed for; the symmetric group has no blocks at all.",
		"The generators suffice to find them. Put two points together, and close up: whenever two points are together, so are their images " +
			"under each generator. Some choice of the two points gives blocks short of all of S. Repeat on those until two are left.",
		"Let τ be the first generator that exchanges the halves. Drop it, and multiply each later one that exchanges them by τ. " +
			"That gives generators of H, one fewer than before.",
		"Now σG is the union of σH and στH. H keeps each half, so search each coset on the first half, and what is left of it on the second. " +
			"If neither answer is empty, they are cosets of one subgroup, and their quotient, as one more generator, merges them into one coset.",
	}}
	count := Step{Title: "Why the search is polynomial", diagram: recursionTree, Paragraphs: []string{
		"Two cosets times two halves: a set of m points costs at most four calls on sets of m/2. Four to the power log₂ m is m², " +
			"so the recursion ends in at most m² calls on single points. Several orbits cost no more, as the sum of their squares is less than m².",
		"Each call only multiplies generators and follows points under them, and there are never more generators than G had. " +
			"So the time is polynomial in m and in the number of generators. The order of G does not come into it.",
		"A small case, apart from this run: (1 2), (3 4) and τ = (1 3)(2 4) generate G, σ is the identity, and the points 1 and 3 are red. " +
			"The blocks are {1, 2} and {3, 4}, and the first two generators give H. Halving each block again leaves only the identity of H, " +
			"and only τ of τH. They merge into a group of order 2.",
	}}
	shown := view{reached: t.layers[max(layer, 0)].R, hues: t.hues[max(layer, 0)]}
	task.picture, task.legend = t.picture(shown, nil), t.legend(shown)
	if layer >= 0 {
		first := t.halvings(layer)[0]
		halving.picture, halving.legend, halving.diagram = first.picture, first.legend, first.diagram
		return []Step{task, halving, count}
	}
	if halving.diagram = t.growth(true); t.detailed {
		count.Paragraphs = append(count.Paragraphs, "This try needed no halving: at each layer the generators, or the counts of the colours, decided.")
	}
	return []Step{task, halving, count}
}

// recursionTree draws each call of the first three levels as a bar.
func recursionTree(surface paint.Surface, box scene.Box, style scene.Style) float64 {
	f, rowHeight := style.Font, 5.5*style.Font
	middle := func(depth, call int) paint.Point {
		return paint.Point{X: box.Min.X + box.Width()*(float64(call)+0.5)/float64(int(1)<<(2*depth)), Y: box.Min.Y + 2*f + float64(depth)*rowHeight}
	}
	write := func(text string, at paint.Point, color paint.Color) {
		surface.Text(paint.Text{Text: text, At: paint.Point{X: at.X, Y: at.Y + 0.33*f}, Align: 0.5, Size: 0.92 * f, Color: color})
	}
	names := [][]string{{"σG on S: m points"}, {"σH, 1st half", "σH, 2nd half", "στH, 1st half", "στH, 2nd half"}, {"m/4"}}
	for depth := 2; depth >= 0; depth-- {
		for call := range 1 << (2 * depth) {
			at, reach := middle(depth, call), box.Width()*[]float64{0.22, 0.11, 0.028}[depth]
			if depth > 0 {
				surface.Stroke(paint.Path{Points: []paint.Point{at, middle(depth-1, call/4)}}, paint.Pen{Color: style.Edge, Width: 0.06 * f})
			}
			bar := paint.Rectangle(paint.Point{X: at.X - reach, Y: at.Y - 0.9*f}, paint.Point{X: at.X + reach, Y: at.Y + 0.9*f})
			surface.Fill([][]paint.Point{bar}, style.Tint(style.Focus, 0.25))
			write(names[depth][call%len(names[depth])], at, style.Text)
		}
	}
	bottom := box.Min.Y + 2*f + 2*rowHeight
	write("1 call on m points, 4 on m/2, 16 on m/4, …, and m² on one point each", paint.Point{X: box.Middle().X, Y: bottom + 2.6*f}, style.Text)
	return bottom + 4*f - box.Min.Y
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
		"A try has at most about n layers. At each, the kernel is read off the twins, and the image is found by Algorithm 3.",
		"Its points are the nodes of one row and their pairs, so m grows at most as n² does, and the calls at most as n⁴. " +
			"There is one generator for each factor 2 in the group's order, and each of those came from a pair of twins, or from e. " +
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
