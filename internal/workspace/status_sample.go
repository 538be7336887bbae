package workspace

import (
	"cmp"
	"errors"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/sample"
	"isotwig/internal/words"
)

// sampleStatus is the Status while the view is about the whole sample.
func (w *Workspace) sampleStatus() Status {
	summary := w.Summary
	switch {
	case w.SampleProblem != nil:
		return w.sampleProblemStatus()
	case summary == nil || w.picturing.Slow():
		return Status{Headline: cmp.Or(w.progress, "Working…")}
	}
	s := Status{Headline: sample.Summary(summary.Sample, len(summary.Classes))}
	switch {
	case w.View == SupportView:
		s.Headline = summary.Headline(sample.Same(summary.Classes))
		s.Line = "The numbers give the support for each part. Click a row to see who has it. " +
			"To add or move notes, press Compare one by one."
		s.Offers = append(s.Offers, Offer{"Compare one by one", w.compareOneByOne})
		side, _ := w.SampleSide()
		if reference := w.Doc().Panes[1-side]; reference.Derived.Kind == document.Consensus {
			s.Headline = "The consensus of " + summary.Size() + ": what most of them agree on."
			s.Line = cmp.Or(strings.Join(reference.Notes, " "), s.Line)
		}
		if summary.IsOfSearches() {
			s.Tone, s.Line = Warning, sample.SearchCaveat+" The numbers say how often the runs agree, and are no supports."
		}
	case summary.OtherTaxa() != nil:
		s.Tone, s.Line = Warning, summary.Unfit.Error()+"."
		s.Offers = append(s.Offers, w.sharedTaxaOffer())
	case summary.Reference != nil:
		s.Line = "Click a drawing to compare it with the reference, or a distance to compare that pair."
	default:
		s.Line = "For supports, drop your best network on the window, or take one of these as the reference:"
		if summary.Support != nil {
			s.Offers = append(s.Offers, Offer{"Consensus", func() { w.takeReference(document.Consensus) }})
		}
		s.Offers = append(s.Offers, Offer{"Commonest network", func() { w.takeReference(document.Commonest) }})
	}
	if w.rootNote != "" {
		s.Line = "Some of these networks differ only in where their roots are."
		s.Offers = append(s.Offers, w.modeOffer("Compare as semi-directed", compare.SemiDirected))
	}
	if w.rootNote == "" && countsArbitraryRoots(w.Doc()) {
		s.Tone = Warning
		s.Line = "These networks come from a method that places no root, so as rooted ones they disagree more than they should."
		s.Offers = append(s.Offers, w.modeOffer("Compare as semi-directed", compare.SemiDirected))
	}
	if summary.Options.SharedTaxa {
		s.Offers = append(s.Offers, w.allTaxaOffer())
	}
	return s
}

func countsArbitraryRoots(d document.Document) bool {
	return d.Settings().Mode == compare.Rooted && len(d.Options.Outgroup) == 0 && hasRootlessOutput(d)
}

func (w *Workspace) sharedTaxaOffer() Offer {
	return w.optionOffer("Cut to the shared taxa", "Shared taxa", func(o *compare.Options) { o.SharedTaxa = true })
}

func (w *Workspace) sampleProblemStatus() Status {
	problem := w.SampleProblem
	if errors.Is(problem, errCountCancelled) {
		return Status{Headline: "Cancelled, so the sample is not summed up.", Offers: []Offer{{"Start again", w.countAgain}}}
	}
	s := Status{Tone: Warning, Headline: "The sample cannot be summed up.", Line: problem.Error() + "."}
	if _, ours := errors.AsType[*sample.ReferenceError](problem); ours {
		s.Line = words.Sentence(problem.Error())
	}
	if _, otherTaxa := errors.AsType[*sample.TaxaError](problem); otherTaxa {
		s.Headline, s.Offers = "No supports yet, as the taxa differ.", []Offer{w.sharedTaxaOffer()}
	} else if w.Mode() == compare.Rooted && len(w.Doc().Options.Outgroup) > 0 {
		s.Offers = []Offer{{"Forget the outgroup", w.ForgetOutgroup}}
	}
	s.Offers = append(s.Offers, Offer{"Compare one by one", w.compareOneByOne})
	return s
}

// offerToJoin is for two samples side by side, which may be two chains of one analysis.
func (w *Workspace) offerToJoin(s *Status) {
	a, b := w.Doc().Panes[0], w.Doc().Panes[1]
	if w.HasSample() && a.IsSample() && b.IsSample() && a.Origin != b.Origin && !isSearch(a) && !isSearch(b) {
		s.Line, s.Paragraphs = strings.TrimSpace("This compares one member of each sample. "+s.Line), nil
		s.Offers = append(s.Offers, Offer{"Join the two samples", w.JoinSamples})
	}
}
