package lesson

import (
	"math"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// whyQuick is the theory of Algorithm 3. It follows the first layer that needs it, which is -1 if none does.
func (t *try) whyQuick(layer int) []Step {
	cosets := Step{Title: "Finding the image: cosets", Paragraphs: []string{
		"Which elements keep the colours? In a large graph the group can be exponentially large, so they cannot be tried one by one.",
		"Write G for the subgroup that does not turn e round; it is a 2-group too. All the elements that do turn e round are " +
			"one coset σG, where σ is any of them. (Products act from right to left.) Only these can give an isomorphism.",
		"Call the nodes and pairs of the last row points. Let S be a set of points that G takes to itself, " +
			"at first all of them. An element keeps the colours on S if it takes each point of S to one of the same colour. " +
			"Let K be the subgroup of G that does. If α in σG does too, then αg does exactly if g is in K, " +
			"since g(x) stays in S, where α keeps the colours. " +
			"So the answer is nothing, or the coset αK: one element and some generators, as the question was. " +
			"When S is all the points, the image is K and αK together. " +
			"Extended, and with the swaps of twins, they give the next layer its G and σ.",
		"That allows a recursion, Algorithm 3 of Alcalá Mena and Rosselló's “Ternary graph isomorphism in polynomial time, " +
			"after Luks”. In it, σG is whichever coset is in hand. If S is one point, " +
			"G fixes it, and a look at σ decides for the whole coset. If G has several orbits on S, search one after another, " +
			"and hand on the coset that is left. The case of one orbit with several points remains.",
	}}
	blocks := Step{Title: "Halving a 2-group along its blocks", Paragraphs: []string{
		"Let G be transitive on S, which has more than one point. The stabiliser of a point lies in a maximal subgroup H. Every maximal " +
			"subgroup of a 2-group has index 2, and is normal. " +
			"So by the orbit–stabiliser theorem H has two orbits of equal size. They are called blocks: " +
			"each element of G keeps both, or exchanges them. " +
			"This is where we use that G is a 2-group; the symmetric group on three points or more has no such blocks.",
		"The generators suffice to find them. Begin with each point in a class of its own. " +
			"While there are more than two classes, merge two. Then, whenever x and y share a class, " +
			"merge the classes of g(x) and g(y), for each generator g. If only one class is left, " +
			"undo this and try another pair. Some pair works, since " +
			"G is a transitive 2-group on the classes too, and so has blocks there. " +
			"For m points that is under m² pairs in each of under m rounds.",
		"From here on H is the subgroup that keeps the blocks found. " +
			"If τ in G exchanges them, σG is the union of the cosets σH and στH. H keeps each block, so search each coset on " +
			"the first block, and what is left of it on the second.",
	}}
	generators := Step{Title: "Why a few generators are enough", diagram: table(fourPoints), Paragraphs: []string{
		"Generators are kept in a list in which each one doubles the group that those before it generate. " +
			"So the first k give order 2ᵏ. " +
			"At a new layer, the swaps of twins followed by the extended generators of the image are such a list. " +
			"Halving and merging keep it so.",
		"Halving. Let τ be the first generator that exchanges the blocks. Those before it lie in H. From τ on, " +
			"H has just half of each group " +
			"along the list. So drop τ, and multiply by τ each later generator that exchanges the blocks: each then lies in H, " +
			"and doubles the part of H so far. That is a list for H, shorter by one.",
		"Merging. Let K be the subgroup of H that keeps the colours on S. If neither σH nor στH comes back empty, " +
			"the answers are αK and βK. " +
			"Their union is all that σG has to offer, so it is a coset of a group twice as large as K. " +
			"Add to K's list the g in G for which β = αg.",
		"The table shows halving and merging in a separate example, on four points.",
	}}
	count := Step{Title: "Why the search is polynomial", diagram: recursionTree, Paragraphs: []string{
		"Two cosets times two blocks: an orbit of m points costs at most four calls on sets of m/2. " +
			"Four to the power log₂ m is m², so the " +
			"recursion ends in at most m² calls on single points, and has under 2m² in all. Several orbits cost no more, " +
			"as the squares of their sizes add up to less than m².",
		"Each call finds orbits or blocks and updates a list, in polynomial time. It deals with a subgroup of G, " +
			"so its list is no longer than G's.",
		"So the time is polynomial in m and in the number of generators. That number is log₂ of G's order, which is how " +
			"an exponentially large group is searched in polynomial time.",
	}}
	shown := view{reached: t.layers[max(layer, 0)].R, hues: t.hues[max(layer, 0)], twins: t.layers[max(layer, 0)].Twins}
	cosets.picture, cosets.legend = t.picture(shown, nil), t.legend(shown)
	if layer >= 0 {
		first := t.halvings(layer)[0]
		blocks.picture, blocks.legend, blocks.diagram = first.picture, first.legend, first.diagram
	} else if blocks.diagram = t.growth(true); t.detailed {
		count.Paragraphs = append(count.Paragraphs,
			"This try needed no halving: at each layer the generators, or the counts of the colours, decided. "+
				"The paper's Example 1, in the gallery, has some to open.")
	}
	return []Step{cosets, blocks, generators, count}
}

// fourPoints is the smallest search that both recurses and merges.
var fourPoints = [][]string{
	{"1 and 3 are red; 2 and 4 are blue", "Generators", "Elements"},
	{"G, with σ the identity", "(1 2), (3 4), τ = (1 3)(2 4)", "8"},
	{"H, which keeps {1, 2} and {3, 4}", "(1 2), (3 4)", "4"},
	{},
	{"H, searched on {1, 2}", "(3 4)", "2"},
	{"and then on {3, 4}: the identity", "none", "1"},
	{},
	{"τH, searched on {1, 2}", "(3 4)", "2"},
	{"and then on {3, 4}: τ", "none", "1"},
	{},
	{"The two answers, merged", "τ", "2"},
}

// recursionTree draws each call of the first three levels as a bar.
func recursionTree(surface paint.Surface, box scene.Box, style scene.Style) float64 {
	f, rowHeight := style.Font, 5.5*style.Font
	middle := func(depth, call int) paint.Point {
		share := (float64(call) + 0.5) / math.Pow(4, float64(depth))
		return paint.Point{X: box.Min.X + share*box.Width(), Y: box.Min.Y + 2*f + float64(depth)*rowHeight}
	}
	write := func(text string, at paint.Point, color paint.Color) {
		surface.Text(paint.Text{Text: text, At: paint.Point{X: at.X, Y: at.Y + 0.33*f}, Align: 0.5, Size: 0.85 * f, Color: color})
	}
	names := [][]string{{"σG on S: m points"}, {"σH, 1st block", "then 2nd block", "στH, 1st block", "then 2nd block"}, {"m/4"}}
	for depth := 2; depth >= 0; depth-- {
		for call := range 1 << (2 * depth) {
			at, reach := middle(depth, call), box.Width()*[]float64{0.22, 0.11, 0.025}[depth]
			if depth > 0 {
				toCaller := paint.Path{Points: []paint.Point{at, middle(depth-1, call/4)}}
				surface.Stroke(toCaller, paint.Pen{Color: style.Edge, Width: 0.06 * f})
			}
			bar := paint.Rectangle(paint.Point{X: at.X - reach, Y: at.Y - 0.9*f}, paint.Point{X: at.X + reach, Y: at.Y + 0.9*f})
			surface.Fill([][]paint.Point{bar}, style.Tint(style.Focus, 0.25))
			write(names[depth][call%len(names[depth])], at, style.Text)
		}
	}
	bottom := box.Min.Y + 2*f + 2*rowHeight
	write("At most 1 call on m points, 4 on m/2, 16 on m/4, …, "+
		"and m² on one point each", paint.Point{X: box.Middle().X, Y: bottom + 2.6*f}, style.Text)
	return bottom + 4*f - box.Min.Y
}
