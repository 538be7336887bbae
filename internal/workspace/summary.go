package workspace

import (
	"cmp"
	"context"
	"errors"
	"io"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/safefile"
	"isotwig/internal/sample"
)

// A Summary is what is known of a sample and its reference. It never changes, so any goroutine may use it.
type Summary struct {
	*sample.Sample
	Classes []sample.Class
	Support *sample.Support // nil if the sample is Unfit
}

// Summarise sorts and counts the sample of a pane, against what the other pane shows.
func Summarise(ctx context.Context, d document.Document, side int, progress sample.Progress) (*Summary, error) {
	summary, err := grouped(ctx, d.Panes[side].Origin.Files, d.Panes[1-side].Graph, d.Settings(), d.Sampling, progress)
	if err == nil && summary.Unfit == nil {
		if countsArbitraryRoots(d) {
			summary.Caution(sample.RootsCaveat)
		}
		summary.Support, err = summary.Sample.Support(ctx, progress)
	}
	return summary, err
}

// grouped returns a summary that has no Support yet.
func grouped(
	ctx context.Context, files []sample.File, reference *graph.Graph, o compare.Options, c sample.Choices, progress sample.Progress,
) (*Summary, error) {
	s, err := sample.New(ctx, files, reference, o, c, progress)
	if err != nil {
		return nil, err
	}
	classes, err := s.Classes(ctx, progress)
	return &Summary{Sample: s, Classes: classes}, err
}

// AllNotes returns what was left out or assumed in counting.
func (s *Summary) AllNotes() []string {
	if s.Support != nil {
		return s.Support.Notes
	}
	return s.Notes
}

// Report returns the support in the form that scripts read.
func (s *Summary) Report(d document.Document, notes []string) *sample.Report {
	return s.Support.Report(sample.Same(s.Classes), d.Sampling.Rivals, notes)
}

// SaveTable writes the support as CSV, TSV or JSON.
func (s *Summary) SaveTable(path string, d document.Document, notes []string) error {
	return safefile.Write(path, func(w io.Writer) error { return s.Support.WriteTable(w, path, s.Report(d, notes)) })
}

// Derive returns a pane with the consensus or the commonest network of the sample, which is in a pane of the document.
func (s *Summary) Derive(kind string, d document.Document, side int) document.Pane {
	p := document.Pane{Title: "Commonest network", Derived: d.Derivation(kind, side)}
	if kind == document.Consensus {
		p.Title = "Consensus"
		p.Graph, p.Notes = s.Support.Consensus(d.Sampling.Threshold)
	} else {
		p.Graph = d.Panes[side].Origin.Graphs[s.Members[sample.Commonest(s.Classes).Shown].Index]
	}
	return p
}

// Rederive works a derived reference out again if the sample or the choices have changed. It returns nil if they have not.
func Rederive(ctx context.Context, d document.Document, side int, progress sample.Progress) (*document.Pane, error) {
	old := d.Panes[1-side].Derived
	if old.Kind == "" || old == d.Derivation(old.Kind, side) {
		return nil, nil
	}
	summary, err := grouped(ctx, d.Panes[side].Origin.Files, nil, d.Settings(), d.Sampling, progress)
	if err == nil && old.Kind == document.Consensus {
		summary.Support, err = summary.Sample.Support(ctx, progress)
	}
	if err != nil {
		return nil, err
	}
	return new(summary.Derive(old.Kind, d, side)), nil
}

// DrawSupport draws the reference, which is in the other pane than the sample, with its supports.
func (s *Summary) DrawSupport(ctx context.Context, engine *layout.Engine, d document.Document, side int) (Results, error) {
	reference := d.Panes[1-side]
	title := reference.Title
	if reference.Origin != nil && !reference.Handmade && reference.Origin.Members == 1 {
		title = reference.Origin.Title
	}
	pair := drawing.OfSupport(ctx, engine, s.Support.Picture(d.Sampling.Rivals), "", choicesOf(d))
	pair.Titles[0] = figure.Title(title) + ", with " + s.Size()
	return Results{*pair}, pair.Drawings[0].Err
}

// DrawOverview draws the commonest classes, and measures the distances between them.
func (s *Summary) DrawOverview(ctx context.Context, engine *layout.Engine, d document.Document, progress sample.Progress) (Results, error) {
	if s.Options.Mode == compare.Graphs {
		return Results{}, errors.New("an overview is one of networks, and these are read as graphs")
	}
	classes, err := s.Overview(ctx, s.Classes, sample.MostShown, d.Sampling.Measure, progress)
	if err != nil {
		return Results{}, err
	}
	pair, err := drawing.OfOverview(ctx, engine, classes, choicesOf(d))
	if err != nil {
		return Results{}, err
	}
	return Results{*pair}, nil
}

// FigureOptions returns the choices of a document that hold for the figure of these results.
// The figures of a sample have texts of their own, as those of the pair are about a comparison.
func (r Results) FigureOptions(d document.Document) figure.Options {
	o, c := d.Figure, d.Sampling
	switch {
	case r.Support != nil:
		o.TitleTexts, o.CaptionText, o.Inheritance = [2]string{cmp.Or(c.SupportTitle, r.Titles[0])}, c.SupportCaption, c.Inheritance
		o.Renderer, o.Letters = figure.Builtin, false
	case r.Overview != nil:
		o.TitleTexts, o.CaptionText, o.Renderer, o.Letters = [2]string{}, c.OverviewCaption, figure.Builtin, true
	}
	return o
}

// WithFigureOptions is the inverse of FigureOptions.
func (r Results) WithFigureOptions(d document.Document, o figure.Options) document.Document {
	old, c := d.Figure, &d.Sampling
	switch {
	case r.Support != nil:
		if c.SupportTitle, c.SupportCaption, c.Inheritance = o.TitleTexts[0], o.CaptionText, o.Inheritance; c.SupportTitle == r.Titles[0] {
			c.SupportTitle = ""
		}
		o.Inheritance = old.Inheritance
	case r.Overview != nil:
		c.OverviewCaption = o.CaptionText
	default:
		old = o
	}
	o.TitleTexts, o.CaptionText, o.Renderer, o.Letters = old.TitleTexts, old.CaptionText, old.Renderer, old.Letters
	d.Figure = o
	return d
}
