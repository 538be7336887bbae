package editlist

import (
	"cmp"
	"fmt"
	"slices"

	"isotwig/internal/editlist/rearrange"
	"isotwig/internal/lazy"
	"isotwig/internal/words"
)

// A clade is the taxa that a major tree has beyond one end of an edge. It is named
// by its taxa if they are few, by those that it lacks if these are few, by the user's
// own name for it, or by its size and two taxa whose last common ancestor is its top.
type clade struct {
	tree   *majorTree
	port   rearrange.Port
	leaves []rearrange.Label // sorted
	size   int
}

// fewTaxa are always named one by one. One more is where no name is shorter.
const fewTaxa = 3

func (t *majorTree) cladeBeyond(p rearrange.Port) clade {
	return clade{t, p, t.leavesBeyond(p), t.taxaBeyond(p)}
}

// fork returns the ports at which a clade first divides, or nil if it is one leaf of the kernel.
func (c clade) fork() []rearrange.Port {
	for p := c.port; ; {
		onward := c.tree.waysOn(p)
		if len(onward) != 1 {
			return onward
		}
		p = onward[0]
	}
}

// without returns the leaves of a that b lacks. Both are sorted, and may have repeats.
func without(a, b []rearrange.Label) (rest []rearrange.Label) {
	for _, label := range a {
		for len(b) > 0 && b[0] < label {
			b = b[1:]
		}
		if len(b) > 0 && b[0] == label {
			b = b[1:]
		} else {
			rest = append(rest, label)
		}
	}
	return rest
}

func overlap(a, b []rearrange.Label) bool { return len(without(a, b)) < len(a) }

func (w *writer) sizeOf(leaves []rearrange.Label) (taxa int) {
	for _, label := range leaves {
		taxa += w.kernel.leaves[label].taxa
	}
	return taxa
}

// taxaBelow lists the taxa of a subtree of a network.
func (s *side) taxaBelow(top int) (names []string) {
	for _, v := range s.subtree(top) {
		if s.isLeaf(v) {
			names = append(names, taxonName(s.Nodes[v].Label))
		}
	}
	return names
}

func taxonName(label string) string {
	switch label {
	case "":
		return "an unnamed leaf"
	case "A", "B": // not to be taken for a network
		return "the taxon " + label
	}
	return label
}

// taxaOf returns the sorted taxa of some leaves of the kernel.
func (w *writer) taxaOf(leaves []rearrange.Label) (names []string) {
	for _, label := range leaves {
		side, top := w.kernel.leaves[label].side()
		names = append(names, w.kernel.sides[side].taxaBelow(top)...)
	}
	slices.Sort(names)
	return names
}

func (w *writer) listed(leaves []rearrange.Label) string {
	names := w.taxaOf(leaves)
	if len(names) == 1 && w.kernel.leaves[leaves[0]].repeated && names[0] != taxonName("") {
		return "one copy of " + names[0]
	}
	return words.List(names, len(names))
}

func (w *writer) nameOfFew(leaves []rearrange.Label) words.CladeName {
	if w.sizeOf(leaves) == 1 {
		return words.CladeName{Text: w.listed(leaves), Form: words.ATaxon}
	}
	return words.CladeName{Text: w.listed(leaves), Form: words.SomeTaxa}
}

func (w *writer) name(c clade) words.CladeName {
	w.namedClades = w.namedClades || c.size > fewTaxa
	switch others := c.tree.allTaxa - c.size; {
	case others == 0:
		return words.CladeName{Text: "all taxa", Form: words.SomeTaxa}
	case c.size == 1 && w.kernel.leaves[c.leaves[0]].repeated && c.tree.copiesOf(c.leaves[0]) == 1:
		return words.CladeName{Text: w.firstTaxon(c.leaves[0]), Form: words.ATaxon}
	case c.size <= fewTaxa:
		return w.nameOfFew(c.leaves)
	case w.ownName(c) != "":
		return words.CladeName{Text: "the clade " + w.ownName(c), Form: words.Described}
	case others <= fewTaxa && others < c.size-1 || others == fewTaxa+1 && c.size > 2*others:
		return words.CladeName{Text: "all taxa but " + w.listed(c.tree.leavesBeyond(c.tree.Mate(c.port))), Form: words.SomeTaxa}
	case c.size == fewTaxa+1:
		return w.nameOfFew(c.leaves)
	}
	ends := w.spanningTaxa(c, c.leaves)
	text := fmt.Sprintf("the %s-taxon clade spanning %s and %s", words.Number(c.size), ends[0], ends[1])
	return words.CladeName{Text: text + w.tellApart(text, c), Form: words.Described}
}

// spanningTaxa picks a taxon on two sides of a clade's first fork, from among some of
// its leaves. It prefers those that no edit moves. A name is "" if there is no such pair.
func (w *writer) spanningTaxa(c clade, among []rearrange.Label) (ends [2]string) {
	type candidate struct {
		unfit int
		name  string
	}
	byFitness := func(a, b candidate) int { return cmp.Or(a.unfit-b.unfit, cmp.Compare(a.name, b.name)) }
	var best []candidate // of each side of the fork
	if len(c.leaves) == 1 && len(among) == 1 {
		side, top := w.kernel.leaves[c.leaves[0]].side()
		s := w.kernel.sides[side]
		for _, a := range s.arcsFrom(top) {
			best = append(best, candidate{0, slices.Min(s.taxaBelow(s.Arcs[a].Child))})
		}
	}
	for _, p := range c.fork() {
		var candidates []candidate
		for _, label := range c.tree.leavesBeyond(p) {
			if _, found := slices.BinarySearch(among, label); found {
				candidates = append(candidates, candidate{w.unfitness[label], w.firstTaxon(label)})
			}
		}
		if candidates != nil {
			best = append(best, slices.MinFunc(candidates, byFitness))
		}
	}
	if len(best) < 2 {
		return ends
	}
	slices.SortFunc(best, byFitness)
	return [2]string{min(best[0].name, best[1].name), max(best[0].name, best[1].name)}
}

func (w *writer) firstTaxon(label rearrange.Label) string {
	if w.firstTaxa[label] == "" {
		side, top := w.kernel.leaves[label].side()
		w.firstTaxa[label] = slices.Min(w.kernel.sides[side].taxaBelow(top))
	}
	return w.firstTaxa[label]
}

// tellApart names a taxon that sets a clade apart from any other of the list that has the same description.
func (w *writer) tellApart(description string, c clade) string {
	namesakes := w.described[description]
	if !slices.ContainsFunc(namesakes, func(leaves []rearrange.Label) bool { return slices.Equal(leaves, c.leaves) }) {
		w.described[description] = append(namesakes, c.leaves)
		w.namesakesFound = w.namesakesFound || namesakes != nil
	}
	var telling []string
	for _, other := range namesakes {
		if own := without(c.leaves, other); own != nil {
			telling = append(telling, w.firstTaxon(own[0]))
		}
	}
	if slices.Sort(telling); telling == nil {
		return ""
	}
	return " that has " + words.List(slices.Compact(telling), len(telling))
}

// wordLike leaves out the supports, and the numbered names that programs give to inner nodes.
var wordLike = lazy.Regexp(`^\p{L}{3}[\p{L}_ -]*$`)

// ownName returns the label that both networks give to the top of exactly this clade, or "".
func (w *writer) ownName(c clade) string {
	top := c.tree.across(c.port)
	if fork := c.fork(); len(fork) > 0 {
		top = c.tree.NodeOf(fork[0])
	} else {
		for c.tree.Label(top) == 0 {
			top = c.tree.across(c.tree.richestBelow(top))
		}
	}
	var labels [2]string
	for side, s := range w.kernel.sides {
		t := w.ends[side]
		if !t.Has(top) || s.nodeOf[top] < 0 {
			return ""
		}
		if labels[side] = s.Nodes[s.nodeOf[top]].Label; !wordLike().MatchString(labels[side]) {
			return ""
		}
		if !slices.Equal(t.leavesBeyond(t.Mate(t.major[top])), c.leaves) || s.timesUsed(labels[side]) > 1 {
			return ""
		}
	}
	if labels[0] != labels[1] {
		return ""
	}
	return labels[0]
}

func (s *side) timesUsed(label string) (count int) {
	for _, node := range s.Nodes {
		if node.Label == label {
			count++
		}
	}
	return count
}

// sharedName names a clade that an edit leaves in place or carries along, though other edits
// may add taxa to it or take some away. It fails if no name is true of both networks.
func (w *writer) sharedName(clades [2]clade) (name words.CladeName, remark string, ok bool) {
	extra := [2][]rearrange.Label{without(clades[0].leaves, clades[1].leaves), without(clades[1].leaves, clades[0].leaves)}
	core := without(clades[0].leaves, extra[0])
	switch {
	case core == nil:
		return name, "", false
	case extra[0] == nil && extra[1] == nil:
		return w.name(clades[0]), "", true
	}
	if w.sizeOf(extra[0])+w.sizeOf(extra[1]) <= fewTaxa {
		var parts []string
		for side, leaves := range extra {
			if leaves != nil {
				parts = append(parts, "with "+w.listed(leaves)+" in "+letters[side])
			}
		}
		remark = " (" + words.List(parts, 2) + ")"
		for side := range extra {
			if extra[side] == nil {
				return w.name(clades[side]), remark, true
			}
		}
		if w.sizeOf(core) <= fewTaxa {
			return w.nameOfFew(core), remark, true
		}
	}
	ends := w.spanningTaxa(clades[0], core)
	if ends[0] == "" || ends != w.spanningTaxa(clades[1], core) {
		return name, "", false
	}
	remark = fmt.Sprintf(" (%s in A, %s in B)", words.Count(clades[0].size, "taxon"), words.Number(clades[1].size))
	return words.CladeName{Text: "the clade spanning " + ends[0] + " and " + ends[1], Form: words.Described}, remark, true
}
