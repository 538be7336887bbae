package workspace

import (
	"context"
	"slices"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/sample"
)

// A Sample is a pane whose files hold several results, beside the graph of the other pane. Samples can be compared with ==.
type Sample struct {
	Side   int
	Origin *document.Origin
	Other  *graph.Graph // may be nil

	burnIn   sample.BurnIn
	bestOnly bool
}

// Samples returns the panes that are samples.
func (w *Workspace) Samples() (samples []Sample) {
	d := w.Doc()
	main, _ := d.SampleSide()
	for side, p := range d.Panes {
		s := Sample{Side: side, Origin: p.Origin, Other: d.Panes[1-side].Graph}
		if side == main {
			s.burnIn, s.bestOnly = d.Sampling.BurnIn, d.Sampling.BestOnly
		}
		if p.IsSample() && (side == main || p.Origin != d.Panes[main].Origin) {
			samples = append(samples, s)
		}
	}
	return samples
}

// Group sorts the sample into classes, but counts no parts. The other pane is left out if it cannot be compared.
func (s Sample) Group(ctx context.Context, options compare.Options) (*Summary, error) {
	choices, other := sample.DefaultChoices(), s.Other
	choices.BurnIn, choices.BestOnly = s.burnIn, s.bestOnly
	if other != nil && compare.Prepare(options, other)[0].Err != nil {
		other = nil
	}
	return grouped(ctx, s.Origin.Files, other, options, choices, nil)
}

// SampleSide returns the pane that holds a sample of networks, if there is one.
func (w *Workspace) SampleSide() (side int, is bool) {
	side, is = w.Doc().SampleSide()
	return side, is && w.Mode() != compare.Graphs
}

// HasSample reports whether there is a sample of networks.
func (w *Workspace) HasSample() bool {
	_, is := w.SampleSide()
	return is
}

// HasReference reports whether there is a sample of networks, and one beside it.
func (w *Workspace) HasReference() bool {
	side, is := w.SampleSide()
	return is && w.Doc().Panes[1-side].Graph != nil
}

// ShowsSample reports whether the view is about the whole sample.
func (w *Workspace) ShowsSample() bool { return w.View == SupportView || w.View == OverviewView }

// SetSampling changes how the sample is counted or shown, or says why it cannot be.
func (w *Workspace) SetSampling(change string, set func(*sample.Choices)) error {
	d := w.Doc()
	if set(&d.Sampling); d.Sampling == w.Doc().Sampling {
		return nil
	}
	if err := d.Sampling.Validate(); err != nil {
		return err
	}
	w.History.Browse(change, d)
	w.pristine, w.News = false, ""
	w.Notify()
	return nil
}

// isSearch reports whether a pane holds the runs of searches, of which users want the best, and no sample to be counted.
func isSearch(p document.Pane) bool {
	return p.Origin != nil && !slices.ContainsFunc(p.Origin.Files, func(f sample.File) bool { return len(f.Graphs) > 1 && !f.IsSearch() })
}

// suggestView shows what is most likely wanted of what has just been opened.
func (w *Workspace) suggestView() {
	side, is := w.SampleSide()
	own, other := w.Doc().Panes[side], w.Doc().Panes[1-side]
	if is && !w.ShowsSample() && own.Index != 0 && own.Index != own.Origin.Files[0].Best() {
		return // the user has picked a member
	}
	switch {
	case is && other.Graph == nil:
		w.View = OverviewView
	case is && (!isSearch(own) || len(own.Origin.Files) > 1) && (!other.IsSample() || isSearch(other)):
		w.View = SupportView
	case w.ShowsSample():
		w.View = PanesView
	}
	if w.ShowsSample() {
		w.Exercising = false
	}
}

// withSuggestedMode is semi-directed while a pane holds such output, unless the user has chosen a mode.
func (w *Workspace) withSuggestedMode(d document.Document) document.Document {
	if d.Options.Mode != "" && (d.Options.Mode != compare.SemiDirected || !w.modeSuggested) {
		return d
	}
	w.modeSuggested = hasRootlessOutput(d)
	if d.Options.Mode = ""; w.modeSuggested {
		d.Options.Mode = compare.SemiDirected
	}
	return d
}

// hasRootlessOutput reports whether a pane's file looks like the output of a method that places no root.
func hasRootlessOutput(d document.Document) bool {
	return slices.ContainsFunc(d.Panes[:], func(p document.Pane) bool { return p.Origin != nil && p.Origin.SemiDirected })
}

// ModeNotes says why the mode is semi-directed, if the user did not choose that.
func (w *Workspace) ModeNotes() []string {
	if !w.modeSuggested || w.Mode() != compare.SemiDirected {
		return nil
	}
	return []string{"The networks are compared as semi-directed ones, as they look like the output of a method that places no root."}
}

// forNewSample forgets the choices that were about another sample. Of the measures it takes the edits, which
// tell most, if there are few pairs to search. Otherwise it takes μ, which is seldom 0 for networks that differ.
func forNewSample(c sample.Choices, p document.Pane) sample.Choices {
	const fewFiles = 8
	if c.Measure = sample.Mu; len(p.Origin.Files) > 1 && len(p.Origin.Files) <= fewFiles && isSearch(p) {
		c.Measure = sample.Edits
	}
	c.BurnIn, c.BestOnly, c.OverviewCaption = "", len(p.Origin.Files) > 1 && isSearch(p), ""
	return c
}

// OpenSample reads several files as one sample. It takes the place of the sample
// that has a reference, or goes beside a lone network, or else takes the place of both panes.
func (w *Workspace) OpenSample(paths []string, done func(side int, o Opening)) {
	side, alone := 0, true
	if lone, is := w.Lone(); is && !w.Doc().Panes[lone].IsSample() {
		side, alone = 1-lone, false
	} else if w.View == SupportView {
		side, _ = w.SampleSide()
		alone = false
	}
	w.readSample(side, paths, done, func(p document.Pane) { w.load("Open", side, p, alone) })
}

// AddToSample reads a file, and adds its networks to the sample.
func (w *Workspace) AddToSample(path string, done func(side int, o Opening)) {
	side, _ := w.SampleSide()
	old := w.Doc().Panes[side]
	w.readSample(side, []string{path}, done, func(p document.Pane) { w.join(side, old, p, false) })
}

// JoinSamples makes one sample of those in the two panes.
func (w *Workspace) JoinSamples() { w.join(0, w.Doc().Panes[0], w.Doc().Panes[1], true) }

func (w *Workspace) join(side int, first, second document.Pane, alone bool) {
	burnIn := w.Doc().Sampling.BurnIn
	d := w.loaded(side, document.Joined(first, second), alone)
	d.Sampling.BurnIn = burnIn
	w.History.Browse("Add to the sample", d)
	w.suggestView()
	w.Analyse()
}

func (w *Workspace) readSample(side int, paths []string, done func(int, Opening), take func(document.Pane)) {
	bridge.Run(w.Bridge, &w.reading[side], w.Notify, func(context.Context) (document.Pane, error) {
		inputs, err := ReadAll(paths, nil, formats.Options{})
		if err != nil {
			return document.Pane{}, withBaseName(err)
		}
		return SampleOf(inputs)
	}, func(p document.Pane, err error) {
		if err == nil {
			take(p)
		}
		done(side, Opening{Err: err})
	})
}

// ShowMember shows a member of the summary in the sample's pane.
func (w *Workspace) ShowMember(member int) {
	side, _ := w.SampleSide()
	index := w.Summary.Members[member].Index
	w.View = PanesView
	w.StepTo(side, index)
}

// CompareMembers shows two members of the summary in the two panes.
func (w *Workspace) CompareMembers(first, second int) {
	d := w.Doc()
	side, _ := d.SampleSide()
	own, other := d.Panes[side], d.Panes[1-side]
	for i, member := range [2]int{first, second} {
		d.Panes[i] = own.At(w.Summary.Members[member].Index)
	}
	d.Figure.TitleTexts, d.Figure.CaptionText = [2]string{}, ""
	w.History.Browse("Compare two members", d)
	w.View, w.pristine = PanesView, false
	if w.Analyse(); other.Graph != nil && other.Origin != own.Origin {
		w.Announce("These two have taken the place of " + other.Title + ". Undo brings that back.")
	}
}

// takeReference makes the consensus or the commonest network the reference, and shows its support.
func (w *Workspace) takeReference(kind string) {
	d := w.Doc()
	side, _ := d.SampleSide()
	d.Panes[1-side] = w.Summary.Derive(kind, d, side)
	if d.Figure.TitleTexts[1-side], d.Figure.CaptionText = "", ""; side == 0 {
		d = d.Swapped()
	}
	d.Sampling.SupportTitle, d.Sampling.SupportCaption = "", ""
	w.History.Browse(d.Panes[0].Title+" as reference", d)
	w.View, w.pristine = SupportView, false
	w.Analyse()
}

// compareOneByOne goes to the panes, and there to a member that counts.
func (w *Workspace) compareOneByOne() {
	side, _ := w.SampleSide()
	isShown := func(m sample.Member) bool { return m.Index == w.Doc().Panes[side].Index }
	if w.Summary != nil && !slices.ContainsFunc(w.Summary.Members, isShown) {
		w.ShowMember(0)
	} else {
		w.SetView(PanesView)
	}
}
