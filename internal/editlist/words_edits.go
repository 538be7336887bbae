package editlist

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/editlist/rearrange"
	"isotwig/internal/words"
)

// A sentence says where something is in A and where it is in B, each in the terms of
// that network's own major tree. So it is true of the two as they are drawn, whatever
// the other edits do. That needs the edit's edge to be in both. Where another edit makes
// or unmakes it, the sentence tells the step itself, and begins "After 1 and 2, …".

var letters = [2]string{"A", "B"}

type writer struct {
	*List
	ends      [2]*majorTree // of A and B
	unfitness []int         // of each leaf as a landmark: whether it moves, or may be mistaken
	firstTaxa []string

	described      map[string][][]rearrange.Label // the clades that each description has been used for
	namesakesFound bool
	namedClades    bool // of more than a few taxa, which may be none under another root
}

func newWriter(l *List) *writer {
	b := l.kernel.sides[1]
	w := &writer{List: l, ends: [2]*majorTree{l.treeAfter(0), l.majorTree(b.graph, b.root)}}
	w.described = make(map[string][][]rearrange.Label)
	w.unfitness, w.firstTaxa = make([]int, len(l.kernel.leaves)), make([]string, len(l.kernel.leaves))
	for label, leaf := range l.kernel.leaves {
		if leaf.repeated || slices.Contains(leaf.tops[:], -1) {
			w.unfitness[label] = len(l.Edits) + 1
		}
	}
	for _, step := range l.path.Steps {
		if step.Kind == rearrange.Regraft && w.path.Shows(step) {
			for _, label := range w.ends[0].leavesBeyond(step.Port) {
				w.unfitness[label]++
			}
		}
	}
	return w
}

func (w *writer) write(ctx context.Context) (err error) {
	for side, s := range w.kernel.sides {
		w.Major[side] = w.ends[side].majorArcs(s.arcOf, len(s.Arcs))
	}
	for range 2 { // a clade that turns out to have a namesake is named again
		for i := range w.Edits {
			if err := ctx.Err(); err != nil {
				return err
			}
			w.Edits[i].Text = w.sentence(i)
		}
		w.Outgroup = w.outgroup()
		if w.Flows = w.flows(); !w.namesakesFound {
			break
		}
	}
	w.joinExchanges()
	if w.kernel.rooted && w.ChangesRoot() {
		w.Roots = w.roots()
	}
	w.Agreement, err = w.agreement(ctx)
	return err
}

func (w *writer) sentence(i int) string {
	step := w.path.Steps[i]
	if w.path.Shows(step) {
		if text := w.contrast(step); text != "" {
			return opening(text)
		}
	}
	when := "First"
	switch {
	case i > 2:
		when = fmt.Sprintf("After 1 to %d", i)
	case i == 2:
		when = "After 1 and 2"
	case i == 1:
		when = "After 1"
	}
	return when + ", " + w.event(step, [2]*majorTree{w.treeAfter(i), w.treeAfter(i + 1)}) + "."
}

// contrast says how A and B differ in what a step changes, or returns "" if it cannot.
func (w *writer) contrast(step rearrange.Step) string {
	a, b, p := w.ends[0], w.ends[1], step.Port
	switch step.Kind {
	case rearrange.Donor, rearrange.Recipient, rearrange.Reverse:
		return w.contrastFlows(step.Kind, [2]flow{a.flowAt(p), b.flowAt(p)})
	case rearrange.Remove:
		return "Only A has " + w.wholeFlow(a.flowAt(p), w.hasNamesake(a.flowAt(p)))
	case rearrange.Add:
		return "Only B has " + w.wholeFlow(b.flowAt(p), true)
	case rearrange.Regraft:
		return w.contrastBranches(p)
	case rearrange.Collapse:
		return w.unresolved(0, p)
	case rearrange.Resolve:
		return w.unresolved(1, p)
	case rearrange.Drop:
		return w.unshared(0, p)
	case rearrange.Insert:
		return w.unshared(1, p)
	default:
		return "A has " + w.listed(a.leavesBeyond(a.Mate(p))) + " where B has " + w.listed(b.leavesBeyond(b.Mate(p)))
	}
}

// event tells a step as what happens to the network before it.
func (w *writer) event(step rearrange.Step, trees [2]*majorTree) string {
	before, after, p := trees[0], trees[1], step.Port
	switch step.Kind {
	case rearrange.Donor:
		to := after.placeOf(p)
		return "the " + w.plainFlow(before.flowAt(p)) + " comes instead from " + w.branch(to) + aside(w.timing(to))
	case rearrange.Recipient:
		to := after.placeOf(p)
		return "the " + w.plainFlow(before.flowAt(p)) + " goes instead into " + w.branch(to) + aside(w.timing(to))
	case rearrange.Reverse:
		return "the " + w.plainFlow(before.flowAt(p)) + " turns round, to run " + w.course(after.flowAt(p), false)
	case rearrange.Remove:
		return "the " + w.plainFlow(before.flowAt(p)) + " is removed"
	case rearrange.Add:
		return "there is new " + w.wholeFlow(after.flowAt(p), true)
	case rearrange.Collapse:
		return "the branch to " + w.carried(before, before.upperEnd(p)) + " is collapsed"
	case rearrange.Resolve:
		return "a new branch resolves " + w.carried(after, after.upperEnd(p))
	default:
		to := after.placeOf(p)
		return w.carried(before, p) + ", which " + w.relationTo(before.placeOf(p)).String() + ", moves so that it " +
			w.relationTo(to).String() + aside(w.timing(to))
	}
}

// upperEnd returns the end of a port's edge that is nearer to the root.
func (t *majorTree) upperEnd(p rearrange.Port) rearrange.Port {
	if t.isLower[p] && (!t.isLower[t.Mate(p)] || t.IsHead(p) || t.taxaBeyond(p) > t.taxaBeyond(t.Mate(p))) {
		return t.Mate(p)
	}
	return p
}

// carried names what hangs from a port.
func (w *writer) carried(t *majorTree, p rearrange.Port) string {
	if t.taxaBeyond(p) == 0 {
		return w.lineage(t, p)
	}
	return w.name(t.cladeBeyond(p)).AsClade()
}

func (w *writer) contrastBranches(p rearrange.Port) string {
	a, b := w.ends[0], w.ends[1]
	if a.isLower[p] && b.isLower[p] && a.taxaBeyond(p) > 1 { // what moves holds the root, so it is the rest that seems to turn
		at := [2]place{a.placeOf(p), b.placeOf(p)}
		name, remark, ok := w.sharedName([2]clade{a.cladeBeyond(a.Mate(p)), b.cladeBeyond(b.Mate(p))})
		if ok && at[0].onClade() && at[1].onClade() {
			branches := [2]string{"the branch to " + w.name(at[0].clade()).AsClade(), "the branch to " + w.name(at[1].clade()).AsClade()}
			return name.AsClade() + remark + " is rooted " + w.contrastEnds("on", at, branches, [2]string{})
		}
	}
	subject := w.carried(a, p)
	if a.taxaBeyond(p) > 0 || subject != w.carried(b, p) {
		name, remark, ok := w.sharedName([2]clade{a.cladeBeyond(p), b.cladeBeyond(p)})
		if !ok {
			return ""
		}
		at := [2]place{a.placeOf(p), b.placeOf(p)}
		if overlap(a.leavesBeyond(p), at[1].sisters()) || overlap(b.leavesBeyond(p), at[0].sisters()) {
			// What travels along in one network is the sister in the other, so one subject would mislead.
			return fmt.Sprintf("%s %s in A, whereas %s %s in B%s",
				subject, w.relationTo(at[0]), w.carried(b, p), w.relationTo(at[1]), aside(w.branchTiming(at[1])))
		}
		subject = name.AsClade() + remark
	}
	return subject + " " + w.contrastRelations([2]place{a.placeOf(p), b.placeOf(p)}, [2]string{})
}

// contrastRelations gives "is sister to Aster in A, and to Bellis in B".
func (w *writer) contrastRelations(at [2]place, shares [2]string) string {
	inA, inB := w.relationTo(at[0]), w.relationTo(at[1])
	second := inB.String()
	if inA.verb == inB.verb && inA.verb != "branches off" {
		second = inB.object
	}
	timings := [2]string{"", w.branchTiming(at[1])}
	if inA == inB {
		timings = [2]string{w.timing(at[0]), w.timing(at[1])}
	}
	return inA.String() + " in A" + aside(shares[0], timings[0]) + ", and " + second + " in B" + aside(shares[1], timings[1])
}

// unresolved tells of an edge that one network has, and the other has collapsed.
func (w *writer) unresolved(side int, p rearrange.Port) string {
	t, own, other := w.ends[side], letters[side], letters[1-side]
	p = t.upperEnd(p)
	if t.IsHybrid(t.NodeOf(p)) {
		var sources []string
		for _, head := range t.otherPorts(p) {
			sources = append(sources, w.branch(t.placeOf(t.Mate(head))))
		}
		return fmt.Sprintf("Only in %s do the lineages from %s merge before they flow into %s; in %s all parents meet at once",
			own, words.List(sources, len(sources)), w.recipients(t, p), other)
	}
	c := t.cladeBeyond(p)
	if c.size == 0 || w.hasClade(w.ends[1-side], c) {
		return ""
	}
	return fmt.Sprintf("Only %s has %s, which %s leaves unresolved", own, w.name(c).AsClade(), other)
}

// hasClade reports whether a tree has a clade, under any root if the root does not count.
func (w *writer) hasClade(t *majorTree, c clade) bool {
	isBeyond := func(p rearrange.Port) bool {
		return t.taxaBeyond(p) == c.size && slices.Equal(t.leavesBeyond(p), c.leaves)
	}
	return slices.ContainsFunc(t.lowerEnds, func(p rearrange.Port) bool { return isBeyond(t.Mate(p)) || !w.kernel.rooted && isBeyond(p) })
}

// unshared tells of a leaf, at the given port, that only one network has.
func (w *writer) unshared(side int, p rearrange.Port) string {
	const mostListed = 30
	t := w.ends[side]
	label, stalk := t.Label(t.NodeOf(p)), t.Mate(p)
	names := w.taxaOf([]rearrange.Label{label})
	text := "Only " + letters[side] + " has " + words.List(names, mostListed)
	switch leaf := w.kernel.leaves[label]; {
	case leaf.repeated && leaf.tops[1-side] >= 0:
		text = "Only " + letters[side] + " has a further copy of " + names[0] + ", which "
	case len(names) > 1:
		text += ", a clade that "
	default:
		text += ", which "
	}
	if !t.IsHybrid(t.NodeOf(stalk)) {
		at := t.placeOf(stalk)
		if side == 0 { // A is at hand, so the place need not be exact
			return text + w.relationTo(at).String()
		}
		return text + w.relationTo(at).String() + aside(w.timing(at))
	}
	var parents []string
	for _, head := range t.otherPorts(stalk) {
		parents = append(parents, w.branch(t.placeOf(t.Mate(head)))+aside(shareText(t.Share(head))))
	}
	return text + "is a hybrid with parents from " + strings.Join(parents, " and from ")
}
