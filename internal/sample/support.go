package sample

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/words"
)

// A Count is the members that have some part.
type Count struct {
	Weight  float64
	Members []int // places in the sample's Members, in order
}

// add counts a member once, and reports whether that is now. Members must come in order.
func (c *Count) add(member int, weight float64) bool {
	if n := len(c.Members); n > 0 && c.Members[n-1] == member {
		return false
	}
	c.Weight, c.Members = c.Weight+weight, append(c.Members, member)
	return true
}

// A Branch is a cluster or a split of some major tree.
type Branch struct {
	Count
	Taxa        TaxonSet // of a split, the side that the reference has below, or else the smaller
	InReference bool
}

// A Hybrid is the clade below some reticulation.
type Hybrid struct {
	Count
	Taxa        TaxonSet
	InReference bool
	SameSisters Count     // as one of the reference's reticulations with this clade
	Sisters     []*Sister // the reference's first, and then the commonest
	Inheritance Values    // the least of each member's reticulation

	referenceSisters [][]TaxonSet
}

// A Sister is what one parent of a hybrid leads to.
type Sister struct {
	Taxa        TaxonSet
	As          [roles]Count
	InReference [roles]bool
	Inheritance Values // of its arc, in whichever role

	either             Count
	inheritanceAs      [roles]Values
	tailRank, headRank float64 // summed over the members in which it is minor
}

func (s *Sister) inReference() bool { return slices.Contains(s.InReference[:], true) }

// Support is the count of every part that the reference or any member has. It never changes.
type Support struct {
	*Sample
	Branches []*Branch // the reference's first, and then the commonest
	Hybrids  []*Hybrid // likewise
	Notes    []string  // the sample's too

	branches  map[TaxonSet]*Branch // by key
	hybrids   map[TaxonSet]*Hybrid
	sisters   map[[2]TaxonSet]*Sister // by the hybrid's taxa, and its own
	tree      *majorTree              // of the reference, or else of the first member
	reference parts
	undecided Count // the members that have no one major tree
}

// Support counts the parts of all members.
func (s *Sample) Support(ctx context.Context, progress Progress) (*Support, error) {
	if s.Unfit != nil {
		return nil, s.Unfit
	}
	for _, subject := range s.all() {
		if len(subject.Network.Nodes)*len(s.taxa.names) > mostSetBits {
			return nil, fmt.Errorf("with %s the networks are too large for counting supports", words.Count(len(s.taxa.names), "taxon"))
		}
	}
	t := &Support{
		Sample: s, Notes: slices.Clone(s.Notes), tree: s.newMajorTree(cmp.Or(s.Reference, s.subjects[0]).Graph()),
		branches: make(map[TaxonSet]*Branch), hybrids: make(map[TaxonSet]*Hybrid), sisters: make(map[[2]TaxonSet]*Sister),
	}
	if s.Reference != nil {
		t.markReference()
	}
	var barren []int
	batch := make([]parts, batchSize)
	err := inBatches(ctx, "Counting", len(s.Members), progress, func(i int) {
		batch[i%batchSize] = s.newMajorTree(s.subjects[i].Graph()).parts()
	}, func(from, to int) {
		for i, p := range batch[:to-from] {
			if t.count(from+i, p); p.undecided {
				t.undecided.add(from+i, s.Members[from+i].Weight)
			}
			if p.barren {
				barren = append(barren, from+i)
			}
		}
	})
	if err != nil {
		return nil, err
	}
	t.noteWhere(t.undecided.Members, t.reference.undecided,
		"inheritance values are missing or tied, so major and minor parents are unknown there. "+
			"Such a parent counts as undecided, and a branch counts only if it is there whichever parent is the major one.")
	t.noteWhere(barren, t.reference.barren, "a reticulation leads only to minor arcs. It has no hybrid clade, and is not counted.")
	if t.sort(); s.Reference != nil {
		t.rootOutsideHybrids()
		t.orientBranches()
		t.sort()
	}
	return t, nil
}

func (t *Support) noteWhere(members []int, inReference bool, text string) {
	var places []string
	if inReference {
		places = append(places, "the reference")
	}
	if len(members) == 1 {
		places = append(places, t.Name(members[0]))
	} else if members != nil {
		places = append(places, fmt.Sprintf("%s (the first is %s)", words.Count(len(members), "member"), t.Name(members[0])))
	}
	if places != nil {
		t.Notes = append(t.Notes, "In "+strings.Join(places, " and in ")+", "+text)
	}
}

func (t *Support) branch(key TaxonSet) *Branch {
	b := t.branches[key]
	if b == nil {
		if b = (&Branch{Taxa: key}); t.semiDirected() && 2*key.Size() > len(t.taxa.names) {
			b.Taxa = t.taxa.all.without(key)
		}
		t.branches[key] = b
	}
	return b
}

func (t *Support) hybrid(clade TaxonSet) *Hybrid {
	if t.hybrids[clade] == nil {
		t.hybrids[clade] = &Hybrid{Taxa: clade}
	}
	return t.hybrids[clade]
}

func (t *Support) sister(h *Hybrid, taxa TaxonSet) *Sister {
	s := t.sisters[[2]TaxonSet{h.Taxa, taxa}]
	if s == nil {
		s = &Sister{Taxa: taxa}
		t.sisters[[2]TaxonSet{h.Taxa, taxa}], h.Sisters = s, append(h.Sisters, s)
	}
	return s
}

func (t *Support) markReference() {
	t.reference = t.tree.parts()
	for _, key := range t.reference.branches {
		t.branch(key).InReference = true
	}
	for _, r := range t.reference.reticulations {
		h := t.hybrid(r.clade)
		h.InReference, h.referenceSisters = true, append(h.referenceSisters, r.sisters())
		for _, p := range r.parents {
			t.sister(h, p.sister).InReference[p.role] = true
		}
	}
}

// isLowerBound reports whether some member that is not counted for a branch might have it, as its major tree is unknown.
func (t *Support) isLowerBound(branch Count) bool {
	return slices.ContainsFunc(t.undecided.Members, func(member int) bool {
		_, counted := slices.BinarySearch(branch.Members, member)
		return !counted
	})
}

// rootOutsideHybrids moves the root of a reference that has none to speak of, if it lies within the
// commonest hybrid clade that the reference lacks. That clade could not be drawn, or named, as one.
func (t *Support) rootOutsideHybrids() {
	_, children := t.tree.Degrees()
	if !t.semiDirected() || len(t.Options.Outgroup) > 0 || children[t.tree.order[0]] < 3 {
		return
	}
	i := slices.IndexFunc(t.Hybrids, func(h *Hybrid) bool { return !h.InReference })
	if i < 0 || !t.exceeds(t.Hybrids[i].Weight, DefaultChoices().Rivals) {
		return
	}
	outside := t.taxa.all.without(t.Hybrids[i].Taxa)
	if !slices.ContainsFunc(t.tree.below, func(below setBuilder) bool { return TaxonSet(below) == outside }) {
		return
	}
	if rooted, err := compare.Rerooted(t.tree.Graph, t.Taxa(outside)); err == nil {
		t.tree = t.newMajorTree(rooted)
		t.reference = t.tree.parts()
	}
}

// orientBranches gives each split of the reference the side that is below it. One at the root has both, and takes the smaller.
func (t *Support) orientBranches() {
	oriented := make(map[*Branch]bool)
	for _, set := range t.tree.below {
		below := TaxonSet(set)
		if b := t.branches[t.branchKey(below)]; b != nil && (!oriented[b] || below.Size() < b.Taxa.Size()) {
			b.Taxa, oriented[b] = below, true
		}
	}
}

func (t *Support) count(member int, p parts) {
	weight := t.Members[member].Weight
	for _, key := range p.branches {
		t.branch(key).add(member, weight)
	}
	for _, r := range p.reticulations {
		h, least := t.hybrid(r.clade), math.Inf(1)
		h.add(member, weight)
		if h.InReference && slices.ContainsFunc(h.referenceSisters, func(sets []TaxonSet) bool { return slices.Equal(sets, r.sisters()) }) {
			h.SameSisters.add(member, weight)
		}
		for _, parent := range r.parents {
			s := t.sister(h, parent.sister)
			s.either.add(member, weight)
			s.Inheritance.add(member, parent.share, weight)
			if s.As[parent.role].add(member, weight) && parent.role == Minor {
				s.tailRank, s.headRank = s.tailRank+weight*parent.tailRank, s.headRank+weight*parent.headRank
			}
			s.inheritanceAs[parent.role].add(member, parent.share, weight)
			least = min(least, parent.share)
		}
		h.Inheritance.add(member, least, weight)
	}
}

// An ordering puts the reference's parts first, and then the commonest. Ties go by the taxa, and so not by the order of the file.
type ordering struct {
	inReference bool
	weight      float64
	taxa        TaxonSet
}

func (a ordering) compare(b ordering) int {
	switch {
	case a.inReference && !b.inReference:
		return -1
	case b.inReference && !a.inReference:
		return 1
	}
	return cmp.Or(cmp.Compare(rounded(b.weight), rounded(a.weight)), a.taxa.Size()-b.taxa.Size(), cmp.Compare(a.taxa, b.taxa))
}

func sortBy[T *Branch | *Hybrid | *Sister](list []T, key func(T) ordering) {
	slices.SortFunc(list, func(a, b T) int { return key(a).compare(key(b)) })
}

func (t *Support) sort() {
	t.Branches, t.Hybrids = slices.Collect(maps.Values(t.branches)), slices.Collect(maps.Values(t.hybrids))
	sortBy(t.Branches, func(b *Branch) ordering { return ordering{b.InReference, b.Weight, b.Taxa} })
	sortBy(t.Hybrids, func(h *Hybrid) ordering { return ordering{h.InReference, h.Weight, h.Taxa} })
	for _, h := range t.Hybrids {
		sortBy(h.Sisters, func(s *Sister) ordering { return ordering{s.inReference(), s.either.Weight, s.Taxa} })
	}
}

// rounded takes the noise of binary arithmetic out of a sum.
func rounded(sum float64) float64 {
	if sum == math.Trunc(sum) {
		return sum
	}
	scale := math.Pow(10, 11-math.Floor(math.Log10(math.Abs(sum))))
	return math.Round(sum*scale) / scale
}
