package editlist

import (
	"slices"
	"strings"

	"isotwig/internal/editlist/rearrange"
	"isotwig/internal/words"
)

// A place is where an end of an edge is attached, told as if that edge were not there.
// Mostly it is a point on the branch to a clade of the major tree.
type place struct {
	tree           *majorTree
	end            rearrange.Port
	below          rearrange.Port // the way down the branch
	above          rearrange.Port // the way up it
	multifurcation bool
}

func (t *majorTree) placeOf(end rearrange.Port) place {
	at := place{tree: t, end: end}
	others := t.otherPorts(end)
	at.multifurcation = len(others) > 2 && !t.IsHybrid(t.NodeOf(end))
	for _, p := range others {
		switch {
		case t.isLower[p]:
			at.above = p
		case at.below == rearrange.NoPort:
			at.below = p
		case t.taxaBeyond(p) > 0 && t.taxaBeyond(p) < t.taxaBeyond(at.below) || t.taxaBeyond(at.below) == 0:
			at.above, at.below = at.below, p // the edge holds the root; the smaller side tells the branch
		default:
			at.above = p
		}
	}
	return at
}

// richestBelow returns the port of a node below which it has the most taxa.
func (t *majorTree) richestBelow(v rearrange.Node) (best rearrange.Port) {
	for p := range t.Ports(v) {
		if !t.isLower[p] && (best == rearrange.NoPort || t.taxaBeyond(p) > t.taxaBeyond(best)) {
			best = p
		}
	}
	return best
}

// onClade reports whether the place is on a branch of the major tree that leads to taxa.
func (at place) onClade() bool { return !at.multifurcation && at.tree.taxaBeyond(at.below) > 0 }

func (at place) clade() clade { return at.tree.cladeBeyond(at.below) }

// lineage names the branch that begins at a port.
func (w *writer) lineage(t *majorTree, p rearrange.Port) string {
	if t.taxaBeyond(p) > 0 {
		return w.name(t.cladeBeyond(p)).AsBranch()
	}
	return "the lineage that flows into " + w.recipients(t, p)
}

// recipients names the first branches with taxa that a lineage without any flows into.
func (w *writer) recipients(t *majorTree, p rearrange.Port) string {
	var names []string
	seen := make(map[rearrange.Node]bool)
	for queue := []rearrange.Port{p}; len(queue) > 0 && len(names) < fewTaxa; queue = queue[1:] {
		v := t.across(queue[0])
		if seen[v] {
			continue
		}
		if seen[v] = true; t.taxa[v] > 0 && t.Label(v) == 0 {
			names = append(names, w.lineage(t, t.richestBelow(v)))
			continue
		}
		for q := range t.Ports(v) {
			if !t.isLower[q] {
				queue = append(queue, q)
			}
		}
	}
	if slices.Sort(names); names == nil {
		return "the other taxa"
	}
	return strings.Join(slices.Compact(names), " and into ")
}

// branch names a place as the source or the target of gene flow.
func (w *writer) branch(at place) string {
	if t := at.tree; at.multifurcation && t.taxa[t.NodeOf(at.end)] == t.allTaxa {
		return "the multifurcation at the root"
	} else if at.multifurcation {
		return "the multifurcation at the base of " + w.cladeAt(at).AsClade()
	}
	if outgroup := w.outgroupOf(at); outgroup != "" {
		return "the branch between " + outgroup + " and the other taxa"
	}
	if at.below == rearrange.NoPort {
		return w.hybridOfParents(at)
	}
	return w.lineage(at.tree, at.below)
}

// hybridOfParents names a reticulation whose one arc leads straight into another.
func (w *writer) hybridOfParents(at place) string {
	t := at.tree
	var parents []string
	for _, head := range t.otherPorts(at.end) {
		if t.IsHybrid(t.across(head)) {
			parents = append(parents, "another hybrid")
		} else {
			parents = append(parents, w.branch(t.placeOf(t.Mate(head))))
		}
	}
	return "a hybrid (between " + strings.Join(parents, " and ") + ")"
}

// outgroupOf returns the taxon on whose branch the source of a minor arc lies, if only the
// root, which a semi-directed network does not have, is between the two. Otherwise it returns "".
func (w *writer) outgroupOf(at place) string {
	t := at.tree
	if w.kernel.rooted || !t.isMinor(t.Mate(at.end)) || t.allTaxa < 3 || t.taxaBeyond(at.below) != t.allTaxa-1 {
		return ""
	}
	return w.listed(t.leavesBeyond(t.Mate(at.below)))
}

// cladeAt names all that is below the node of a place.
func (w *writer) cladeAt(at place) words.CladeName {
	t := at.tree
	if up := t.Mate(t.major[t.NodeOf(at.end)]); t.taxa[t.NodeOf(at.end)] > 0 {
		return w.name(t.cladeBeyond(up))
	}
	return words.CladeName{Text: "a lineage without taxa", Form: words.Described}
}

// A relation says how a clade stands to the place where it is attached: a verb, and what follows it.
type relation struct{ verb, object string }

func (r relation) String() string { return r.verb + " " + r.object }

func (w *writer) relationTo(at place) relation {
	t := at.tree
	switch {
	case at.multifurcation:
		var siblings []rearrange.Label
		others := slices.DeleteFunc(t.otherPorts(at.end), func(p rearrange.Port) bool { return t.isLower[p] })
		for _, p := range others {
			if t.taxaBeyond(p) == 1 {
				siblings = append(siblings, t.leavesBeyond(p)...)
			}
		}
		if len(siblings) == len(others) && len(siblings) <= fewTaxa+1 && !t.isLower[at.end] {
			return relation{"is", "in a multifurcation with " + w.listed(siblings)}
		}
		return relation{"is", "in " + w.branch(at)}
	case !at.onClade():
		return relation{"branches off", w.branch(at)}
	case t.isLower[at.end]:
		return relation{"joins", "the branch to " + w.name(at.clade()).AsClade()}
	case t.taxaBeyond(at.below)+t.taxaBeyond(at.end) == t.allTaxa && t.taxaBeyond(at.end) > 0 && t.taxaBeyond(at.below) > 1:
		return relation{"is sister", "to all other taxa"}
	case t.taxaBeyond(at.below) > 2*fewTaxa && t.taxaBeyond(at.above) <= fewTaxa && t.taxaBeyond(at.above) > 0:
		w.namedClades = true
		return relation{"is sister", "to all other taxa except " + w.listed(t.leavesBeyond(at.above))}
	}
	return relation{"is sister", "to " + w.name(at.clade()).AsClade()}
}

// timing tells where on its branch a place is, if gene flow also leaves or enters that branch.
func (w *writer) timing(at place) string {
	if at.multifurcation {
		return ""
	}
	if len(at.tree.otherPorts(at.end)) > 2 {
		return "at the same point as other gene flow"
	}
	t := at.tree
	if event := w.flowBeyond(at, at.below); event != "" {
		return "just before " + event
	}
	switch event := w.flowBeyond(at, at.above); {
	case event == "":
		return ""
	case t.isLower[t.Mate(at.above)]: // the root lies between the two
		return "next to " + event
	default:
		return "just after " + event
	}
}

// branchTiming is timing for a branch that is attached among gene flow. Gene flow that
// an edit puts there is told by the clade that it leaves or enters, and so needs no word here.
func (w *writer) branchTiming(at place) string {
	t := at.tree
	for _, way := range []rearrange.Port{at.below, at.above} {
		for w.flowBeyond(at, way) != "" {
			if v := t.across(way); w.ends[0].Has(v) && w.ends[1].Has(v) {
				return w.timing(at)
			}
			onward := t.waysOn(way)
			if len(onward) != 1 {
				break
			}
			way = onward[0]
		}
	}
	return ""
}

// flowBeyond names the gene flow at the next node along a branch, or returns "" if the branch ends or forks there.
func (w *writer) flowBeyond(at place, way rearrange.Port) string {
	t := at.tree
	if way == rearrange.NoPort || t.isMinor(way) || t.isMinor(t.Mate(way)) || t.across(way) == t.across(at.end) {
		return ""
	}
	others := t.otherPorts(t.Mate(way))
	if len(others) != 2 {
		return ""
	}
	for _, p := range others {
		switch {
		case t.IsHead(p) && t.IsHead(t.Mate(p)): // from the root
		case t.isMinor(p):
			return "the gene flow from " + w.branch(t.placeOf(t.Mate(p)))
		case !t.isLower[p] && t.taxaBeyond(p) == 0 && t.taxa[t.NodeOf(p)] > 0:
			return "the gene flow into " + w.recipients(t, p)
		}
	}
	return ""
}

// aside puts what is not empty in brackets, after a space.
func aside(parts ...string) string {
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	if len(parts) == 0 {
		return ""
	}
	return " (" + strings.Join(parts, "; ") + ")"
}

func shareText(share float32) string {
	if share == rearrange.NoShare {
		return ""
	}
	return words.Share(float64(share))
}

// opening gives a capital to a sentence that begins with a word of ours, and leaves a taxon as it is spelt.
func opening(text string) string {
	for _, ours := range []string{"the ", "one copy of ", "an unnamed ", "gene flow ", "a lineage "} {
		if strings.HasPrefix(text, ours) {
			return words.Sentence(text)
		}
	}
	return text + "."
}
