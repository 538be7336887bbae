package drawing

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/words"
)

// Caption drafts a caption from the verdict.
func (p *Pair) Caption() string {
	return strings.Join(slices.Concat(p.verdictSentences(), p.RootSentences(), p.HiddenSentences()), " ")
}

// RootSentences says that the root of semi-directed networks means nothing, if they differ by edits.
func (p *Pair) RootSentences() []string {
	if p.List() == nil || p.Result.Options.Mode != compare.SemiDirected {
		return nil
	}
	return []string{"The root serves only to draw the networks and to name their clades."}
}

// HiddenSentences says that arrows are left out, if any are.
func (p *Pair) HiddenSentences() []string {
	if !slices.ContainsFunc(p.Drawings[:], func(d *Drawing) bool { return d != nil && d.hidden != nil }) {
		return nil
	}
	text := fmt.Sprintf("Gene flow with an inheritance value below %g is not drawn", p.Choices.HideBelow)
	if p.Why != nil || p.Exchanges() != nil {
		text += ", except where the networks differ"
	}
	return []string{text + ". Nor are unsampled lineages that lead only to it."}
}

func (p *Pair) verdictSentences() []string {
	switch {
	case p.Support != nil:
		return []string{p.Support.Caption}
	case p.Overview != nil:
		return []string{p.Overview.Caption()}
	case p.asks && p.mode == compare.Graphs:
		return []string{"Are these graphs isomorphic? If so, give an isomorphism; if not, give a reason."}
	case p.asks:
		return []string{"Are these the same " + p.mode.Noun() + "? If not, say how they differ."}
	case p.Result == nil:
		return nil
	case p.Why == nil || p.List() != nil:
		parts := []string{p.Result.Verdict(nil)}
		if p.Why != nil {
			parts = append(parts, p.Why.Reason())
		}
		return append(parts, p.ExchangeSentences()...)
	}
	text := strings.Join(slices.Concat([]string{p.Result.Verdict(nil)}, p.Why.Lead), " ")
	for i, s := range p.Why.Statements {
		if i > 0 && len(text)+len(s.Text) > 260 {
			break
		}
		text += " " + s.Text
	}
	return []string{text}
}

// TellsEachEdit reports whether there are edits, and few enough for the caption to have a sentence for each.
func (p *Pair) TellsEachEdit() bool {
	return p.List() != nil && len(p.List().Edits) <= compare.LongList
}

// ExchangeSentences says where the major and the minor parent have changed places, and sums many such places up.
func (p *Pair) ExchangeSentences() (sentences []string) {
	const most = 3
	exchanges := p.Exchanges()
	if len(exchanges) > most {
		return []string{"The major and the minor parent have changed places at " + words.Count(len(exchanges), "reticulation") + "."}
	}
	for _, s := range exchanges {
		sentences = append(sentences, s.Text)
	}
	return sentences
}
