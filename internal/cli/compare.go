package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/lesson"
	"isotwig/internal/render"
	"isotwig/internal/render/layout"
	"isotwig/internal/safefile"
	"isotwig/isocore"
)

type compareFlags struct {
	*inputFlags
	figures                []string
	save, table, stepsFile string
	steps, details         bool
	figure                 *figureFlags
}

func (f *compareFlags) wantSteps() bool { return f.steps || f.stepsFile != "" }

func (s *session) compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "compare A B | SAVED.isotwig", Args: arguments(1, 2),
		Short: "Say whether two graphs or networks are the same",
		Long:  "Prints the verdict, and then the mapping or the differences.\nExits with 0 for the same, 1 for different, and 2 for an error.",
	}
	f := &compareFlags{inputFlags: s.addInputFlags(command)}
	f.set.BoolVar(&f.details, "details", false, "also give the properties of both, and the distances between networks")
	f.set.BoolVar(&f.steps, "steps", false, "tell the run of Luks' algorithm step by step (implies --engine luks)")
	f.set.StringVar(&f.stepsFile, "steps-pdf", "", "write the steps to this `FILE`, a page each")
	f.set.StringVar(&f.table, "table", "", "write the mapping or the differences to this `FILE`: .csv or .json")
	f.set.StringVar(&f.save, "save", "", "save both graphs and the options as this `FILE`.isotwig")
	f.set.StringArrayVar(&f.figures, "figure", nil, "write a figure to this `FILE`: "+strings.Join(render.Extensions, " "))
	f.figure = addFigureFlags(command)
	command.RunE = s.action(func(ctx context.Context, args []string) error { return s.compare(ctx, f, args) })
	return command
}

// load returns the document that the arguments and flags amount to, and the names of its graphs.
func (s *session) load(f *compareFlags, args []string) (d document.Document, names []string, err error) {
	inputs, err := s.readAll(args, f.inputFlags, len(args) == 1)
	if err != nil {
		return d, nil, err
	}
	d = document.New()
	if saved := inputs[0].document; saved != nil && len(inputs[0].file.Graphs) == 2 {
		d = saved.With(0, inputs[0].file.Graphs[0]).With(1, inputs[0].file.Graphs[1])
		names = []string{inputs[0].name() + ", graph A", inputs[0].name() + ", graph B"}
	} else if saved != nil {
		return d, nil, fmt.Errorf("%s: one of the document's panes is empty", inputs[0].name())
	} else if len(inputs) == 1 {
		return d, nil, errors.New("compare needs two files, or one saved document")
	}
	for side := 0; len(inputs) == 2 && side < 2; side++ {
		in := inputs[side]
		d.Panes[side], names = document.Pane{Title: in.title(), Notes: in.file.Notes}, append(names, in.name())
		if d.Panes[side].Graph, err = s.one(in); err != nil {
			return d, nil, err
		}
	}
	f.set.Visit(func(flag *pflag.Flag) { f.override(&d.Options, flag.Name) })
	if f.wantSteps() {
		if f.set.Changed("engine") && d.Options.Engine != isocore.Luks {
			return d, nil, errors.New("the steps are those of Luks' algorithm, and need --engine luks")
		}
		d.Options.Engine = isocore.Luks
	}
	return d, names, f.figure.apply(&d.Figure)
}

// override lets a flag that was given take the place of a saved option.
func (f *inputFlags) override(o *compare.Options, flag string) {
	switch flag {
	case "mode":
		o.Mode = f.options.Mode
	case "engine":
		o.Engine = f.options.Engine
	case "match-labels":
		o.MatchLabels = f.options.MatchLabels
	case "as-written":
		o.AsWritten = f.options.AsWritten
	case "shared-taxa":
		o.SharedTaxa = f.options.SharedTaxa
	case "rename":
		o.Rename = f.options.Rename
	}
}

func (s *session) compare(ctx context.Context, f *compareFlags, args []string) error {
	for _, path := range f.figures {
		if err := render.CheckPath(path); err != nil {
			return err
		}
	}
	d, names, err := s.load(f, args)
	if err != nil {
		return err
	}
	s.progress.stage("Comparing")
	options := d.Settings()
	subjects := compare.Prepare(options, d.Panes[0].Graph, d.Panes[1].Graph)
	for side, subject := range subjects {
		s.note(names[side], subject.Notes...)
	}
	result, err := compare.Run(ctx, options, subjects, f.wantSteps())
	if err != nil {
		return blame(err, names)
	}
	if !result.Isomorphic {
		s.status = statusDifferent
	}
	s.progress.stop()
	if !s.json {
		fmt.Fprintln(s.out, result.Verdict(nil))
	}
	pair := &render.Pair{Result: result, Why: result.Explain(ctx)}
	// Files come before the long output, which a pipe into head would cut short.
	if err := s.writeFiles(ctx, f, d, pair); err != nil {
		return err
	}
	if s.progress.stop(); !s.json {
		return s.printResult(ctx, f, pair)
	}
	report := result.Report(pair.Why, s.notes)
	if f.steps {
		if report.Steps, err = lesson.Summary(ctx, result); err != nil {
			return err
		}
	}
	if f.details {
		if report.Details, err = result.AllDetails(ctx); err != nil {
			return err
		}
	}
	s.progress.stop()
	return compare.WriteJSON(s.out, report)
}

func (s *session) writeFiles(ctx context.Context, f *compareFlags, d document.Document, pair *render.Pair) error {
	if f.save != "" {
		if err := d.Save(f.save); err != nil {
			return err
		}
	}
	if f.table != "" {
		if err := safefile.Write(f.table, func(w io.Writer) error { return pair.Result.Report(pair.Why, s.notes).Write(w, f.table) }); err != nil {
			return err
		}
	}
	if f.stepsFile != "" {
		steps, err := lesson.Steps(ctx, pair.Result)
		if err == nil {
			err = safefile.Write(f.stepsFile, func(w io.Writer) error { return lesson.WritePDF(w, steps) })
		}
		if err != nil {
			return err
		}
	}
	if f.figures != nil {
		s.progress.stage("Drawing")
		pair.Arrange(ctx, new(layout.Engine), pair.Result.Sides[:], pair.Result.Options.Mode)
	}
	for _, path := range f.figures {
		notes, err := pair.Export(path, d.Titles(), d.Figure)
		if err != nil {
			return err
		}
		s.note(path, notes...)
	}
	return nil
}

func (s *session) printResult(ctx context.Context, f *compareFlags, pair *render.Pair) error {
	out := bufio.NewWriterSize(s.out, 1<<16)
	if pair.Why == nil {
		a, b := pair.Result.Sides[0].Graph(), pair.Result.Sides[1].Graph()
		for v, w := range pair.Result.Mapping {
			if w >= 0 {
				line := append(a.AppendID(out.AvailableBuffer(), v), " -> "...)
				_, _ = out.Write(append(b.AppendID(line, w), '\n')) // Flush reports any error
			}
		}
	} else {
		for _, statement := range pair.Why.Statements {
			fmt.Fprintln(out, statement.Text)
		}
		if taxa := pair.Why.Taxa; taxa.Shared > 0 && len(taxa.Only[0])+len(taxa.Only[1]) > 0 && s.progress.terminal {
			defer s.note("", "The taxa differ: --shared-taxa compares on those that both have, and --rename TABLE changes names first.")
		}
	}
	if f.details {
		details, err := pair.Result.AllDetails(ctx)
		if err != nil {
			return err
		}
		printDetails(out, details, pair.Result.Options.Mode != compare.Graphs)
	}
	if f.steps {
		steps, err := lesson.Steps(ctx, pair.Result)
		if err != nil {
			return err
		}
		printSteps(out, steps)
	}
	return out.Flush()
}

func printDetails(out io.Writer, details []compare.Detail, networks bool) {
	of := ""
	for _, d := range details {
		if d.Of != of {
			of = d.Of
			fmt.Fprintf(out, "\n%s\n", of)
		}
		if fmt.Fprintf(out, "  %s: %s", d.Name, d.Value); d.Of == compare.Both {
			fmt.Fprintf(out, " (%s)", d.Meaning)
		}
		fmt.Fprintln(out)
	}
	if networks {
		fmt.Fprintln(out, " ", compare.DistanceCaveat)
	}
}

func printSteps(out io.Writer, steps []lesson.Step) {
	for i, step := range steps {
		fmt.Fprintf(out, "\nStep %d. %s\n  %s\n", i+1, step.Title, step.Text)
		if step.Order != nil {
			fmt.Fprintln(out, " ", step.Group())
		}
		for _, g := range step.Generators {
			fmt.Fprintln(out, "   ", g.Text)
		}
	}
}
