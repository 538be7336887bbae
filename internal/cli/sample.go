package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/sample"
	"isotwig/internal/source"
	"isotwig/internal/workspace"
)

// sampleFlags are what support, consensus and distances share.
type sampleFlags struct {
	*inputFlags
	choices sample.Choices

	// These are nil or empty for a command that draws nothing.
	figures     []string
	arrangement *arrangementFlags
	figure      *figureFlags
}

// The sample is in pane B of the document that the arguments amount to, unless that is a saved one.
const sampleSide = 1

func (s *session) addSampleFlags(command *cobra.Command) *sampleFlags {
	f := &sampleFlags{inputFlags: s.addInputFlags(command), choices: sample.DefaultChoices()}
	f.set.StringVar((*string)(&f.choices.BurnIn), "burn-in", "", "leave out the first `N` networks of each file, or a share, as in 25%")
	f.set.BoolVar(&f.choices.BestOnly, "best", false, "take only the network with the best score from each file")
	f.set.Lookup("shared-taxa").Usage = "cut all networks to the taxa that all have"
	return f
}

// addFigure gives the command the flags for a figure, and hides those that are about a comparison.
func (f *sampleFlags) addFigure(command *cobra.Command, usage string) {
	f.set.StringArrayVar(&f.figures, "figure", nil, usage)
	f.arrangement, f.figure = addArrangementFlags(f.set), addFigureFlags(command)
	f.set.Lookup("caption-text").Usage = "figure: the caption (default a drafted one)"
	for _, name := range []string{
		"renderer", "panels", "arrange", "title-a", "title-b", "lines", "letters", "numbers", "highlight", "colours",
	} {
		f.set.Lookup(name).Hidden = true
	}
}

// override lets a flag that was given take the place of a saved choice.
func (f *sampleFlags) override(d *document.Document, flag string) {
	switch f.inputFlags.override(&d.Options, flag); flag {
	case "burn-in":
		d.Sampling.BurnIn = f.choices.BurnIn
	case "best":
		d.Sampling.BestOnly = f.choices.BestOnly
	case "rivals":
		d.Sampling.Rivals = f.choices.Rivals
	case "threshold":
		d.Sampling.Threshold = f.choices.Threshold
	case "measure":
		d.Sampling.Measure = f.choices.Measure
	}
}

// loadSample returns the document that the arguments amount to, and the pane of its sample. The first may be a reference.
func (s *session) loadSample(f *sampleFlags, args []string, withReference bool) (d document.Document, side int, err error) {
	if err := f.choices.Validate(); err != nil {
		return d, 0, err
	}
	for _, path := range f.figures {
		if err := figure.CheckPath(path); err != nil {
			return d, 0, err
		}
	}
	inputs, err := s.readAll(args, f.inputFlags)
	if err != nil {
		return d, 0, err
	}
	if saved := inputs[0].Document; saved != nil && len(inputs) == 1 && inputs[0].Index == 0 {
		d, side, err = savedSample(inputs[0], withReference)
	} else {
		side = sampleSide
		d, err = s.sampleOf(inputs, withReference)
	}
	if err != nil {
		return d, 0, err
	}
	f.set.Visit(func(flag *pflag.Flag) { f.override(&d, flag.Name) })
	if d.Settings().Mode == compare.Graphs {
		return d, 0, errors.New("this is for networks, and these are read as graphs; add --mode rooted or --mode semidirected")
	}
	if f.figure != nil {
		err = s.arrange(&d, f.arrangement)
	}
	return d, side, err
}

func savedSample(in *workspace.Input, withReference bool) (d document.Document, side int, err error) {
	d = *in.Document
	side, found := d.SampleSide()
	switch d.Options.Mode = d.Settings().Mode; {
	case !found:
		return d, 0, &source.Error{File: in.Name(), Cause: "the document holds no sample"}
	case !withReference:
		d.Panes[1-side] = document.Pane{}
	case d.Panes[1-side].Graph == nil:
		return d, 0, &source.Error{File: in.Name(), Cause: "the document has a sample, but no reference in its other pane"}
	}
	return d, side, nil
}

func (s *session) sampleOf(inputs []*workspace.Input, withReference bool) (d document.Document, err error) {
	d = document.New()
	if withReference {
		if len(inputs) == 1 {
			return d, errors.New("support needs a reference and a sample, or one saved document")
		}
		if d.Panes[0], err = s.reference(inputs[0]); err != nil {
			return d, err
		}
		inputs = inputs[1:]
	}
	d.Panes[sampleSide], err = workspace.SampleOf(inputs)
	return d, err
}

// reference returns the network that an argument names, or else the best of its file.
func (s *session) reference(in *workspace.Input) (document.Pane, error) {
	p, _, err := in.Pane()
	if err != nil {
		return p, err
	}
	if p = workspace.AtBest(in, p); in.Index == 0 && p.IsSample() {
		which := "the first"
		if f, place := p.Origin.Place(p.Index); f.Entry(place).Score.Name != "" {
			which = "which has the best score"
		}
		s.note(in.File.Name, fmt.Sprintf("The file holds %s, and the reference is @%d, %s.", in.File.Count(), p.Index+1, which))
	}
	return p.Alone(), nil
}

// summarise counts the sample, and notes what was left out and what another mode would change.
func (s *session) summarise(ctx context.Context, d document.Document, side int) (*workspace.Summary, error) {
	summary, err := workspace.Summarise(ctx, d, side, s.progress.count)
	if _, located := errors.AsType[*source.Error](err); located && d.Options.Mode == "" && len(d.Options.Outgroup) > 0 {
		return nil, fmt.Errorf("%w; with --mode semidirected only the reference has to allow the outgroup", err)
	}
	if err != nil {
		return nil, sampleError(err, d.Panes[1-side])
	}
	s.note("", summary.AllNotes()...)
	if d.Options.Mode != "" {
		return summary, nil
	}
	note, err := summary.RootNote(ctx, summary.Classes)
	if note == "" && slices.ContainsFunc(d.Panes[:], func(p document.Pane) bool { return p.Origin != nil && p.Origin.SemiDirected }) {
		note = "These networks are read as rooted, though they look like the output of a method that places no root."
		note += " If they are, add --mode semidirected."
	}
	if note != "" {
		s.note("", note)
	}
	return summary, err
}

// sampleError names the file of a faulty reference, and the flag that mends other taxa.
func sampleError(err error, reference document.Pane) error {
	if fault, ok := errors.AsType[*sample.ReferenceError](err); ok && reference.Origin != nil {
		return &source.Error{File: cmp.Or(reference.Origin.Name, reference.Title), Cause: fault.Cause}
	}
	if _, ok := errors.AsType[*sample.TaxaError](err); ok {
		return fmt.Errorf("%w; --shared-taxa cuts all networks to the taxa that they share", err)
	}
	return err
}

// saveFigure writes the figure of a sample, and returns the document with the choices that it obeyed.
func (s *session) saveFigure(ctx context.Context, f *sampleFlags, d document.Document, r workspace.Results) (document.Document, error) {
	o := r.FigureOptions(d)
	if f.set.Changed("title") {
		o.TitleTexts[0] = f.set.Lookup("title").Value.String()
	}
	if err := f.figure.apply(&o); err != nil {
		return d, err
	}
	defer s.progress.stop()
	return r.WithFigureOptions(d, o), r.SaveFigure(ctx, o, f.figures, s.note)
}
