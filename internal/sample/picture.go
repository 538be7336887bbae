package sample

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

// A Picture is the reference with its supports, and with arcs added for the rival origins.
type Picture struct {
	Graph   *graph.Graph
	Arcs    []PictureArc
	Caption string // drafted
	Size    string // of the sample, in words
}

// A PictureArc says what an arc of a Picture stands for.
type PictureArc struct {
	Major bool // it may be drawn as a branch
	Rival bool
	// Branch is the support of the branch that ends with this arc, and Arrow that of the arc as gene flow. Either may be "".
	Branch, Arrow string

	below, hybrid, sister TaxonSet
}

// Picture draws the arrows that the reference lacks if more than a share of the members have them. There must be a reference.
func (t *Support) Picture(rivals float64) *Picture {
	const mostRivals = 30
	b := t.newPictureBuilder()
	var undrawn []string
	for _, a := range t.arrowsAbove(rivals) {
		if a.donor.InReference[Minor] || a.donor.InReference[Undecided] {
			continue
		}
		if b.rivals == mostRivals || !b.addRival(a) {
			undrawn = append(undrawn, t.flow(a)+" ("+t.Percent(a.weight())+"%)")
		}
	}
	b.labelBranches()
	g := graph.FromNetwork(b.network)
	g.Annotations = t.tree.Annotations
	return &Picture{Graph: g, Arcs: b.arcs, Size: t.Size(), Caption: t.caption(rivals, b.rivals > 0, undrawn)}
}

// UndrawnLead begins the sentence of a caption about the arrows that are left out.
const UndrawnLead = "Gene flow that has no place in this drawing: "

func (t *Support) caption(rivals float64, dotted bool, undrawn []string) string {
	const mostNamed = 3
	sentences := []string{"Numbers give the percentage of " + t.Size() + " that have each branch of the major tree, and each gene flow."}
	if len(t.Hybrids) == 0 {
		sentences = []string{"Numbers give the percentage of " + t.Size() + " that have each branch."}
	}
	if sentences = append(sentences, t.caveats...); t.undecided.Members != nil {
		sentences = append(sentences, "The major tree is unknown in "+t.Amount(t.undecided.Weight)+
			", so a branch marked ≥ or ? may have more support than is shown.")
	}
	if dotted {
		const text = "Dotted arrows show gene flow that this network lacks, but more than %.3g%% of the sample have."
		sentences = append(sentences, fmt.Sprintf(text, 100*rivals))
	}
	sentences = append(sentences, t.hybridsBeyondArrows()...)
	if len(undrawn) > mostNamed {
		undrawn = append(undrawn[:mostNamed-1], words.Count(len(undrawn)-mostNamed+1, "other"))
	}
	if undrawn != nil {
		sentences = append(sentences, UndrawnLead+series(undrawn)+".")
	}
	if t.semiDirected() {
		sentences = append(sentences, "The root serves only to draw the network.")
	}
	return strings.Join(sentences, " ")
}

// hybridsBeyondArrows tells of the reference's hybrids that are surer than their arrows make them look.
func (t *Support) hybridsBeyondArrows() (sentences []string) {
	const mostTold, leastGain = 3, 0.1
	for _, h := range t.Hybrids {
		doubtful := func(s *Sister) bool {
			return s.InReference[Minor] && t.Share(h.Weight-t.union(s.As[Minor], s.As[Undecided])) >= leastGain
		}
		if len(sentences) < mostTold && slices.ContainsFunc(h.Sisters, doubtful) {
			sentences = append(sentences, "Whatever its donor, "+t.name(h.Taxa).AsClade()+" is a hybrid in "+t.Percent(h.Weight)+"%.")
		}
	}
	return sentences
}

// Shows returns the arcs that stand for a row of the table.
func (t *Support) Shows(p *Picture, r Row) (arcs []int) {
	for i, a := range p.Arcs {
		var shows bool
		switch r.Kind {
		case BranchRow:
			shows = a.below != "" && t.branchKey(a.below) == t.branchKey(r.Taxa)
		case HybridRow:
			shows = a.hybrid == r.Taxa || a.below == r.Taxa
		default:
			shows = a.hybrid == r.Hybrid && a.sister == r.Taxa && (!a.Rival || r.Kind == DonorRow)
		}
		if shows {
			arcs = append(arcs, i)
		}
	}
	return arcs
}

type pictureBuilder struct {
	*Support
	network *phylonet.Network
	arcs    []PictureArc
	rivals  int
}

func (t *Support) newPictureBuilder() *pictureBuilder {
	n, _ := t.tree.AsNetwork() // it was made from one
	b := &pictureBuilder{Support: t, network: &phylonet.Network{Nodes: slices.Clone(n.Nodes), Arcs: slices.Clone(n.Arcs)}}
	certain := t.tree.certain()
	for i, e := range t.tree.Edges {
		a := PictureArc{Major: t.tree.role[i] != Minor}
		if t.tree.role[i] == Major && certain[e.To] {
			a.below = TaxonSet(t.tree.below[e.To])
		}
		b.arcs = append(b.arcs, a)
	}
	for _, r := range t.reference.reticulations {
		for _, p := range r.parents {
			s, a := t.sisters[[2]TaxonSet{r.clade, p.sister}], &b.arcs[p.arc]
			weight := s.either.Weight
			if p.role != Undecided {
				weight = t.union(s.As[p.role], s.As[Undecided])
			}
			a.hybrid, a.sister, a.Arrow = r.clade, p.sister, t.Percent(weight)+"%"
		}
	}
	return b
}

// endOfBranch returns the highest or the lowest of the arcs that have some taxa below them, or -1.
func (b *pictureBuilder) endOfBranch(below TaxonSet, lowest bool) int {
	var arcs []int
	for i, a := range b.arcs {
		if a.below == below {
			arcs = append(arcs, i)
		}
	}
	for _, i := range arcs {
		goesOn := func(other int) bool {
			if lowest {
				return b.network.Arcs[other].Parent == b.network.Arcs[i].Child
			}
			return b.network.Arcs[other].Child == b.network.Arcs[i].Parent
		}
		if !slices.ContainsFunc(arcs, goesOn) {
			return i
		}
	}
	return -1
}

func (b *pictureBuilder) labelBranches() {
	for _, branch := range b.Branches {
		if !branch.InReference {
			break
		}
		if arc := b.endOfBranch(branch.Taxa, true); arc >= 0 {
			b.arcs[arc].Branch = b.branchLabel(branch)
		}
	}
}

func (t *Support) branchLabel(b *Branch) string {
	switch {
	case !t.isLowerBound(b.Count):
		return t.Percent(b.Weight)
	case t.Share(b.Weight) < 0.005:
		return "?"
	}
	return "≥" + t.Percent(b.Weight)
}
