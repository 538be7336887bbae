package sample

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/words"
)

// Percent writes a count as a whole percentage, without the sign. Only none is 0, and only all is 100.
func (s *Sample) Percent(count float64) string {
	switch percent := 100 * s.Share(count); {
	case percent > 0 && percent < 0.5:
		return "<1"
	case percent >= 99.5 && percent < 100-noise:
		return "99"
	default:
		return strconv.Itoa(int(math.Round(percent)))
	}
}

// Amount writes a count as a number of networks or, if the weights are fractions, as a percentage.
func (s *Sample) Amount(count float64) string {
	if s.Fractional {
		return s.Percent(count) + "%"
	}
	return words.Number(int(count))
}

// AmountOfAll writes "5 of 20", or a percentage.
func (s *Sample) AmountOfAll(count float64) string {
	if s.Fractional {
		return s.Amount(count)
	}
	return s.Amount(count) + " of " + s.Amount(s.Total)
}

// Size writes "20 networks".
func (s *Sample) Size() string {
	noun := strings.TrimPrefix(s.Options.Mode.Noun(), "semi-directed ")
	if s.Fractional {
		return words.Count(len(s.Members), "weighted "+noun)
	}
	return words.Count(int(s.Total), noun)
}

// ScoreText writes a score with its name, or "" for none.
func ScoreText(score graph.Score) string {
	if score.Name == "" {
		return ""
	}
	return score.Name + " " + strings.TrimSuffix(strconv.FormatFloat(score.Value, 'f', 2, 64), ".00")
}

// asDonor is AsClade, but for the branch above the root.
func asDonor(n words.CladeName) string {
	if n.Text == allTaxa {
		return "an ancestor of all taxa"
	}
	return n.AsClade()
}

const allTaxa = "all taxa"

// asSubject is AsClade at the start of a sentence.
func asSubject(n words.CladeName) string {
	if n.Form == words.ATaxon {
		return n.Text
	}
	return "T" + n.AsClade()[1:]
}

// fewTaxa are named one by one.
const fewTaxa = 4

func (t *Support) listed(set TaxonSet) string { return words.List(t.Taxa(set), fewTaxa) }

// name tells a set from every other: by its taxa, by those that it lacks, or by a clade of the reference that it is close to.
func (t *Support) name(set TaxonSet) words.CladeName {
	size, others := set.Size(), t.taxa.all.without(set)
	switch {
	case size == 1:
		return words.CladeName{Text: t.listed(set), Form: words.ATaxon}
	case others.Size() == 0:
		return words.CladeName{Text: allTaxa, Form: words.SomeTaxa}
	case size <= fewTaxa:
		return words.CladeName{Text: t.listed(set), Form: words.SomeTaxa}
	case others.Size() <= fewTaxa && size > 2*others.Size():
		return words.CladeName{Text: "all taxa but " + t.listed(others), Form: words.SomeTaxa}
	}
	fork, distance := t.nearestFork(set)
	if outside, apart := t.nearestFork(others); apart < distance && apart < fewTaxa && size > 2*fewTaxa {
		return words.CladeName{Text: "all taxa outside " + t.describe(others, outside), Form: words.SomeTaxa}
	}
	if distance == 0 || distance < fewTaxa && size > 2*fewTaxa {
		return words.CladeName{Text: t.describe(set, fork), Form: words.Described}
	}
	return words.CladeName{Text: words.List(t.Taxa(set), 2*fewTaxa), Form: words.SomeTaxa}
}

// nearestFork returns the fork of the reference whose clade is closest to a set, and in how many taxa they differ.
func (t *Support) nearestFork(set TaxonSet) (fork, distance int) {
	distance = math.MaxInt
	if t.Reference == nil {
		return 0, distance
	}
	for _, v := range slices.Backward(t.tree.order) { // of nodes with one clade, the fork is the lowest
		below := TaxonSet(t.tree.below[v])
		if d := below.Size() + set.Size() - 2*below.common(set); d < distance && below.Size() > 1 {
			fork, distance = v, d
		}
	}
	return fork, distance
}

// describe names a set by the clade of a fork, which two taxa on either side of the fork span.
func (t *Support) describe(set TaxonSet, fork int) string {
	clade := TaxonSet(t.tree.below[fork])
	var ends []int
	for _, a := range t.tree.adjacency.At(fork) {
		if e := t.tree.Edges[a]; e.From == fork && t.tree.role[a] != Minor {
			taxa := TaxonSet(t.tree.below[e.To]).members()
			if i := slices.IndexFunc(taxa, func(x int) bool { return set.has(x) && !slices.Contains(ends, x) }); i >= 0 {
				ends = append(ends, taxa[i])
			} else if taxa != nil {
				ends = append(ends, taxa[0])
			}
		}
	}
	slices.Sort(ends)
	text := fmt.Sprintf("the %s-taxon clade spanning %s and %s",
		words.Number(clade.Size()), t.taxa.names[ends[0]], t.taxa.names[ends[len(ends)-1]])
	var changes []string
	if extra := set.without(clade); extra.Size() > 0 {
		changes = append(changes, "plus "+t.listed(extra))
	}
	if missing := clade.without(set); missing.Size() > 0 {
		changes = append(changes, "without "+t.listed(missing))
	}
	if changes != nil {
		text += " (" + strings.Join(changes, ", ") + ")"
	}
	return text
}
