package editlist

import (
	"fmt"
	"slices"

	"isotwig/internal/editlist/rearrange"
)

// A flow is an arc into a reticulation.
type flow struct {
	source, target place
	share          float32
}

// flowAt returns the arc that has a port as one of its ends.
func (t *majorTree) flowAt(p rearrange.Port) flow {
	if !t.IsHead(p) {
		p = t.Mate(p)
	}
	f := flow{t.placeOf(t.Mate(p)), t.placeOf(p), t.Share(p)}
	if t.IsHead(t.Mate(p)) { // both arcs come from the root
		f.source = f.target
	}
	return f
}

// isParallel reports whether another arc joins the same two nodes.
func (f flow) isParallel() bool {
	t := f.target.tree
	return slices.ContainsFunc(t.otherPorts(f.target.end), func(p rearrange.Port) bool { return t.across(p) == t.NodeOf(f.source.end) })
}

func (f flow) isMajor() bool {
	return f.target.tree.MajorPort(f.target.tree.NodeOf(f.target.end)) == f.target.end
}

// minor returns the arc into the same reticulation that is drawn as an arrow, if there is just one.
func (f flow) minor() (flow, bool) {
	t := f.target.tree
	others := slices.DeleteFunc(slices.Clone(t.otherPorts(f.target.end)), func(p rearrange.Port) bool { return !t.IsHead(p) })
	if f.isMajor() && len(others) == 1 {
		f = t.flowAt(others[0])
	}
	return f, len(others) == 1 && !f.isParallel()
}

// shareText warns of an arc that is called gene flow, but is in the major tree.
func (f flow) shareText() string {
	if f.isMajor() {
		return shareText(f.share) + ", as the major parent"
	}
	return shareText(f.share)
}

// source names where a flow begins. Its own target is no landmark for that, unless the arcs are parallel.
func (w *writer) source(f flow) string {
	if f.isParallel() {
		return "its own branch"
	}
	return w.branch(f.source)
}

// course gives "from Aster into Bellis", and with timings where on their branches.
func (w *writer) course(f flow, timed bool) string {
	var timings [2]string
	if timed {
		timings = [2]string{w.timing(f.source), w.timing(f.target)}
	}
	if f.isParallel() {
		return "from " + w.branch(f.target) + " into the same branch, by a parallel arc" + aside(timings[1])
	}
	if f.source.onClade() && f.target.onClade() && slices.Equal(f.source.clade().leaves, f.target.clade().leaves) && !w.isCopy(f.source) {
		return "from " + w.branch(f.source) + aside(timings[0]) + " back into the same branch" + aside(timings[1])
	}
	return "from " + w.branch(f.source) + aside(timings[0]) + " into " + w.branch(f.target) + aside(timings[1])
}

// isCopy reports whether another clade may have the same taxa as that below a place.
func (w *writer) isCopy(at place) bool { return w.kernel.leaves[at.clade().leaves[0]].repeated }

// plainFlow names an arc that the reader has before them.
func (w *writer) plainFlow(f flow) string {
	if f.target.tree.isMinor(f.target.end) {
		return "gene flow " + w.course(f, w.hasNamesake(f))
	}
	return "major arc " + w.course(f, false)
}

func (w *writer) wholeFlow(f flow, timed bool) string {
	text, share := "gene flow "+w.course(f, timed), aside(f.shareText())
	if share != "" && text[len(text)-1] == ')' {
		return text[:len(text)-1] + "; " + share[len(" ("):]
	}
	return text + share
}

// hasNamesake reports whether another arc may run between the same two branches.
func (w *writer) hasNamesake(f flow) bool {
	t := f.target.tree
	return slices.ContainsFunc(t.lowerEnds, func(p rearrange.Port) bool {
		if p == f.target.end || !t.isMinor(p) {
			return false
		}
		other := t.flowAt(p)
		return t.taxaBeyond(other.source.below) == t.taxaBeyond(f.source.below) &&
			t.taxaBeyond(other.target.below) == t.taxaBeyond(f.target.below) && w.course(other, false) == w.course(f, false)
	})
}

// sharedBranch names the end of a flow that an edit leaves in place, if one name is true of both networks.
func (w *writer) sharedBranch(at [2]place) (name string, ok bool) {
	if at[0].onClade() && at[1].onClade() && w.outgroupOf(at[0]) == "" && w.outgroupOf(at[1]) == "" {
		shared, remark, ok := w.sharedName([2]clade{at[0].clade(), at[1].clade()})
		return shared.AsBranch() + remark, ok
	}
	return w.branch(at[0]), w.branch(at[0]) == w.branch(at[1])
}

// contrastHybrids tells of a reversed major arc by the arrows that a reader sees. It returns "" for other arcs.
func (w *writer) contrastHybrids(reversed [2]flow) string {
	a, inA := reversed[0].minor()
	b, inB := reversed[1].minor()
	if !reversed[0].isMajor() && !reversed[1].isMajor() || !inA || !inB || w.branch(a.target) == w.branch(b.target) {
		return ""
	}
	return fmt.Sprintf("the hybrid is %s in A, with gene flow from %s%s, but %s in B, with gene flow from %s%s",
		w.branch(a.target), w.source(a), aside(a.shareText()), w.branch(b.target), w.source(b), aside(b.shareText()))
}

func (w *writer) contrastFlows(kind Kind, f [2]flow) string {
	shares := [2]string{f[0].shareText(), f[1].shareText()}
	sources, targets := [2]place{f[0].source, f[1].source}, [2]place{f[0].target, f[1].target}
	parallel := f[0].isParallel() || f[1].isParallel()
	switch kind {
	case rearrange.Donor:
		target, ok := w.sharedBranch(targets)
		if ok && f[0].isMajor() && f[1].isMajor() && !parallel {
			bare := [2]string{shareText(f[0].share), shareText(f[1].share)}
			return target + " is a hybrid whose major parent " + w.contrastRelations(sources, bare)
		}
		if ok {
			names := [2]string{w.source(f[0]), w.source(f[1])}
			return "gene flow into " + target + " comes " + w.contrastEnds("from", sources, names, shares)
		}
	case rearrange.Recipient:
		if source, ok := w.sharedBranch(sources); ok && !parallel {
			names := [2]string{w.branch(targets[0]), w.branch(targets[1])}
			return "gene flow from " + source + " goes " + w.contrastEnds("into", targets, names, shares)
		}
	default:
		if text := w.contrastHybrids(f); text != "" {
			return text
		}
		if w.branch(sources[0]) == w.branch(targets[1]) && w.branch(targets[0]) == w.branch(sources[1]) {
			return fmt.Sprintf("gene flow runs %s in A%s, and the other way in B%s",
				w.course(f[0], false), aside(shares[0]), aside(shares[1]))
		}
		return fmt.Sprintf("gene flow runs %s in A%s, and the other way in B%s, %s",
			w.course(f[0], false), aside(shares[0]), aside(shares[1]), w.course(f[1], true))
	}
	return fmt.Sprintf("gene flow runs %s in A%s, and %s in B%s",
		w.course(f[0], false), aside(shares[0]), w.course(f[1], true), aside(shares[1]))
}

// contrastEnds gives "from Aster in A (0.19), and from Bellis in B (0.21)".
func (w *writer) contrastEnds(preposition string, at [2]place, names, shares [2]string) string {
	timings := [2]string{"", w.timing(at[1])}
	if names[0] == names[1] {
		timings[0] = w.timing(at[0])
	}
	return fmt.Sprintf("%s %s in A%s, and %s %s in B%s",
		preposition, names[0], aside(shares[0], timings[0]), preposition, names[1], aside(shares[1], timings[1]))
}

// A Flow is an arc into a reticulation that both networks have, with its two inheritance values.
type Flow struct {
	Text   string    // "from Aster into Bellis", in the terms of A
	Shares [2]string // "" where it is not known
	// Exchange is a sentence if the arc is minor in A and major in B, and otherwise "".
	Exchange string
	Nodes    [2][]int
	Arcs     [2][]int
}

// mostFlows is how many are compared, besides those that have changed places.
const mostFlows = 200

// flows lists the minor arcs of A that no edit touches and that have a value on some side.
func (w *writer) flows() (flows []Flow) {
	a, b := w.ends[0], w.ends[1]
	exchanges := 0
	for _, head := range a.lowerEnds {
		hybrid := a.NodeOf(head)
		if !a.isMinor(head) || b.NodeOf(head) != hybrid || !b.IsHybrid(hybrid) || !b.IsHead(head) || w.majors.edited[head] {
			continue
		}
		f := Flow{Shares: [2]string{shareText(a.Share(head)), shareText(b.Share(head))}}
		exchanged := a.MajorPort(hybrid) != rearrange.NoPort && b.MajorPort(hybrid) == head && exchanges < mostFlows
		if f.Shares == [2]string{} || len(flows) >= mostFlows && !exchanged {
			continue
		}
		inA := a.flowAt(head)
		f.Text = w.course(inA, w.hasNamesake(inA))
		if exchanged {
			exchanges++
			f.Exchange = fmt.Sprintf("The major and the minor parent have changed places: gene flow %s is %s in A, and %s in B.",
				f.Text, f.Shares[0], f.Shares[1])
		}
		for side, s := range w.kernel.sides {
			f.Arcs[side] = []int{s.arcOf[head]}
			f.Nodes[side] = s.endsOf(f.Arcs[side])
		}
		flows = append(flows, f)
	}
	return flows
}
