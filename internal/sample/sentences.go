package sample

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/words"
)

// Headline says how many members are the reference as a whole.
func (s *Sample) Headline(same Count) string {
	switch {
	case len(s.Members) == 1 && same.Members == nil:
		return "The one network of the sample is not the same as the reference."
	case same.Members == nil:
		return "None of the " + s.Size() + " is the same as the reference."
	case len(s.Members) == 1:
		return "The one network of the sample is the same as the reference."
	case len(same.Members) == len(s.Members):
		return "All " + s.Size() + " are the same as the reference."
	case same.Weight == 1 && !s.Fractional:
		return "1 of the " + s.Size() + " is the same as the reference."
	}
	return s.Amount(same.Weight) + " of the " + s.Size() + " are the same as the reference."
}

// Sentences sums the support up, in a paragraph for each hybrid of the reference and for each other one above a share.
func (t *Support) Sentences(rivals float64) []string {
	return append(t.FlowSentences(rivals), t.branchSentences()...)
}

// FlowSentences is Sentences without those about branches.
func (t *Support) FlowSentences(rivals float64) (paragraphs []string) {
	const mostOthers = 5
	others := 0
	for _, h := range t.Hybrids {
		switch {
		case h.InReference:
			paragraphs = append(paragraphs, t.ownHybrid(h))
		case t.exceeds(h.Weight, rivals):
			if others++; others <= mostOthers {
				paragraphs = append(paragraphs, t.otherHybrid(h))
			}
		}
	}
	if others > mostOthers {
		paragraphs = append(paragraphs, fmt.Sprintf("The table has %s in more than %.3g%%.",
			words.Count(others-mostOthers, "further hybrid"), 100*rivals))
	}
	return append(paragraphs, t.directionSentences()...)
}

// donors returns the minor sisters of a hybrid that are not the reference's, the commonest first.
func (h *Hybrid) donors() []*Sister {
	donors := slices.DeleteFunc(slices.Clone(h.Sisters), func(s *Sister) bool { return s.InReference[Minor] || s.As[Minor].Members == nil })
	slices.SortStableFunc(donors, func(a, b *Sister) int { return cmp.Compare(rounded(b.As[Minor].Weight), rounded(a.As[Minor].Weight)) })
	return donors
}

// donorPhrases words the commonest donors, and the rest as one.
func (t *Support) donorPhrases(donors []*Sister) (phrases []string) {
	const mostNamed = 2
	for i, s := range donors {
		if i == mostNamed && len(donors) > mostNamed+1 {
			var rest []Count
			for _, other := range donors[i:] {
				rest = append(rest, other.As[Minor])
			}
			return append(phrases, "another in "+t.Amount(t.union(rest...)))
		}
		phrases = append(phrases, asDonor(t.name(s.Taxa))+" in "+t.Amount(s.As[Minor].Weight))
	}
	return phrases
}

// union weighs the members that are in any of the counts.
func (t *Support) union(counts ...Count) (weight float64) {
	seen := make([]bool, len(t.Members))
	for _, c := range counts {
		for _, member := range c.Members {
			if !seen[member] {
				seen[member], weight = true, weight+t.Members[member].Weight
			}
		}
	}
	return weight
}

// series joins phrases that may have commas and "and" of their own.
func series(phrases []string) string {
	if last := len(phrases) - 1; last > 1 {
		return strings.Join(phrases[:last], "; ") + "; and " + phrases[last]
	}
	return strings.Join(phrases, ", and ")
}

func (t *Support) ownHybrid(h *Hybrid) string {
	text := asSubject(t.name(h.Taxa)) + " is a hybrid in " + t.AmountOfAll(h.Weight) + "."
	var asHere, exchanged, undecided []Count
	for _, s := range h.Sisters {
		if undecided = append(undecided, s.As[Undecided]); s.InReference[Minor] {
			asHere = append(asHere, s.As[Minor])
		}
		if s.InReference[Minor] && !s.InReference[Major] {
			exchanged = append(exchanged, s.As[Major])
		}
	}
	unknown, donors := t.union(undecided...), t.donorPhrases(h.donors())
	switch {
	case h.Members == nil:
		return text
	case asHere == nil || unknown >= h.Weight-noise:
		if text += " Both its parents are as here in " + t.Amount(h.SameSisters.Weight) + "."; donors != nil {
			text += " Its donor is " + series(donors) + "."
		}
		return text
	}
	text += " Its donor is " + series(append([]string{"as here in " + t.Amount(t.union(asHere...))}, donors...)) + "."
	if weight := t.union(exchanged...); weight > 0 {
		text += " In " + t.Amount(weight) + ", the donor shown here is the major parent."
	}
	if unknown > 0 {
		text += " In " + t.Amount(unknown) + ", the inheritance values do not say which parent is the donor."
	}
	return text
}

func (t *Support) otherHybrid(h *Hybrid) string {
	text := asSubject(t.name(h.Taxa)) + " is not a hybrid in the reference, but is in " + t.AmountOfAll(h.Weight) + "."
	if t.Reference == nil {
		text = asSubject(t.name(h.Taxa)) + " is a hybrid in " + t.AmountOfAll(h.Weight) + "."
	}
	if donors := h.donors(); donors != nil {
		text += " Its donor is " + series(t.donorPhrases(donors)) + "."
	}
	return text
}

// An arrow is gene flow from a minor sister into a hybrid clade.
type arrow struct {
	hybrid *Hybrid
	donor  *Sister
}

func (a arrow) weight() float64 { return a.donor.As[Minor].Weight }

// arrowsAbove returns the arrows that more than a share of the members have, the commonest first.
func (t *Support) arrowsAbove(share float64) (arrows []arrow) {
	for _, h := range t.Hybrids {
		for _, s := range h.Sisters {
			if t.exceeds(s.As[Minor].Weight, share) {
				arrows = append(arrows, arrow{h, s})
			}
		}
	}
	slices.SortStableFunc(arrows, func(a, b arrow) int {
		return cmp.Or(ordering{false, a.weight(), a.hybrid.Taxa}.compare(ordering{false, b.weight(), b.hybrid.Taxa}),
			cmp.Compare(a.donor.Taxa, b.donor.Taxa))
	})
	return arrows
}

func (t *Support) flow(a arrow) string {
	return "from " + asDonor(t.name(a.donor.Taxa)) + " into " + t.name(a.hybrid.Taxa).AsClade()
}

// reverses reports whether b runs against a: each begins on the lineage on which the other ends, or on an ancestor or a descendant.
func (a arrow) reverses(b arrow) bool {
	nested := func(x, y TaxonSet) bool { return x.holds(y) || y.holds(x) }
	return nested(a.hybrid.Taxa, b.donor.Taxa) && nested(a.donor.Taxa, b.hybrid.Taxa) &&
		a.hybrid.Taxa.common(b.hybrid.Taxa) == 0 && a.donor.Taxa.common(b.donor.Taxa) == 0
}

// leastReversed is the share of members that must have gene flow the other way round for its direction to be in doubt.
const leastReversed = 0.05

// directionSentences points out the reference's arrows that members have the other way round instead.
func (t *Support) directionSentences() (sentences []string) {
	all := t.arrowsAbove(0)
	for _, h := range t.Hybrids {
		for _, s := range h.Sisters {
			own := arrow{h, s}
			if !s.InReference[Minor] {
				continue
			}
			var reversed []arrow
			counts := []Count{s.As[Minor]}
			for _, other := range all {
				if !other.donor.InReference[Minor] && own.reverses(other) {
					reversed, counts = append(reversed, other), append(counts, other.donor.As[Minor])
				}
			}
			instead := t.union(counts...) - own.weight()
			if t.Share(instead) < leastReversed-noise {
				continue
			}
			how := t.flow(reversed[0])
			if len(reversed) > 1 {
				how = "most often " + how
			}
			const text = "The direction of the gene flow %s is uncertain: it runs that way in %s, and the other way in %s (%s)."
			sentences = append(sentences, fmt.Sprintf(text, t.flow(own), t.Amount(own.weight()), t.Amount(instead), how))
		}
	}
	return sentences
}

func (t *Support) branchSentences() []string {
	own := slices.DeleteFunc(slices.Clone(t.Branches), func(b *Branch) bool { return !b.InReference })
	if len(own) == 0 {
		return nil
	}
	const strong = 0.95
	weakest := own[len(own)-1]
	where := "to " + t.name(weakest.Taxa).AsClade() + ", is in " + t.AmountOfAll(weakest.Weight) + "."
	switch weak := slices.IndexFunc(own, func(b *Branch) bool { return t.Share(b.Weight) < strong-noise }); {
	case len(weakest.Members) == len(t.Members):
		return []string{"Every branch of the major tree is in every network."}
	case t.isLowerBound(weakest.Count):
		return []string{"The major tree is unknown in " + t.AmountOfAll(t.undecided.Weight) +
			", as inheritance values are missing or tied. Those count only for the branches that are certain in them."}
	case len(own) == 1:
		return []string{"The one inner branch of the major tree, " + where}
	case weak < 0:
		return []string{"Every branch of the major tree is in at least 95%. The weakest, " + where}
	default:
		verb := map[bool]string{true: "is", false: "are"}[len(own)-weak == 1]
		return []string{fmt.Sprintf("Of the %s of the major tree, %s %s in less than 95%%. The weakest, %s",
			words.Count(len(own), "inner branch"), words.Number(len(own)-weak), verb, where)}
	}
}
