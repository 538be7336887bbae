package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/lesson"
	"isotwig/internal/quote"
	"isotwig/internal/workspace"
	"isotwig/isocore"
)

type compareFlags struct {
	*inputFlags
	figures                []string
	save, table, stepsFile string
	arrangement            *arrangementFlags
	steps, details, edits  bool
	refinementFile         string
	refinement, hideAnswer bool
	figure                 *figureFlags
}

func (f *compareFlags) wantSteps() bool { return f.steps || f.stepsFile != "" }

func (f *compareFlags) wantDrawings() bool {
	return f.figures != nil || f.stepsFile != "" || f.refinementFile != ""
}

func (s *session) compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "compare A B | SAVED.isotwig", Args: arguments(1, 2),
		Short: "Say whether two graphs or networks are the same",
		Long: "Prints the verdict, and then the mapping or the differences.\n" +
			"Exits with 0 for the same, 1 for different, and 2 for an error.",
	}
	f := &compareFlags{inputFlags: s.addInputFlags(command)}
	f.set.BoolVar(&f.details, "details", false, "also give the properties of both, and the distances between networks")
	f.set.BoolVar(&f.edits, "edits", true, "tell how networks differ as a list of edits; --edits=false skips that search")
	f.set.BoolVar(&f.steps, "steps", false, "tell the run of Luks' algorithm step by step (implies --engine luks)")
	f.set.StringVar(&f.stepsFile, "steps-pdf", "", "write the steps to this `FILE`, a page each")
	f.set.BoolVar(&f.refinement, "refinement", false, "tell colour refinement round by round")
	f.set.StringVar(&f.refinementFile, "refinement-pdf", "", "write the rounds of colour refinement to this `FILE`, a page each")
	f.set.StringVar(&f.table, "table", "", "write the mapping or the differences to this `FILE`: .csv or .json")
	f.set.StringVar(&f.save, "save", "", "save both graphs and the options as this `FILE`.isotwig")
	f.set.BoolVar(&f.hideAnswer, "hide-answer", false, "the document of --save opens as an exercise")
	f.set.StringArrayVar(&f.figures, "figure", nil, "write a figure to this `FILE`: "+strings.Join(figure.Extensions, " "))
	f.arrangement = addArrangementFlags(f.set)
	f.figure = addFigureFlags(command)
	command.RunE = s.action(func(ctx context.Context, args []string) error { return s.compare(ctx, f, args) })
	return command
}

// load returns the document that the arguments and flags amount to, and the names of its graphs.
func (s *session) load(f *compareFlags, args []string) (d document.Document, names []string, err error) {
	inputs, err := s.readAll(args, f.inputFlags)
	if err != nil {
		return d, nil, err
	}
	if d, names, err = s.documentOf(inputs); err != nil {
		return d, nil, err
	}
	f.set.Visit(func(flag *pflag.Flag) { f.override(&d.Options, flag.Name) })
	if f.wantSteps() {
		if f.set.Changed("engine") && d.Options.Engine != isocore.Luks {
			return d, nil, errors.New("the steps are those of Luks' algorithm, and need --engine luks")
		}
		d.Options.Engine = isocore.Luks
	}
	if err := s.arrange(&d, f.arrangement); err != nil {
		return d, nil, err
	}
	if f.hideAnswer && f.save == "" {
		return d, nil, errors.New("--hide-answer is for the document that --save writes; for a figure, use --preset question")
	}
	return d, names, f.figure.applyTo(&d)
}

func (s *session) documentOf(inputs []*workspace.Input) (d document.Document, names []string, err error) {
	if len(inputs) == 1 {
		d, err = inputs[0].Saved()
		return d, []string{inputs[0].Name() + ", graph A", inputs[0].Name() + ", graph B"}, err
	}
	d = document.New()
	for side, in := range inputs {
		if d.Panes[side], err = s.pane(in); err != nil {
			return d, nil, err
		}
		names = append(names, in.Name())
	}
	return d, names, nil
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
	case "outgroup":
		o.Outgroup = f.options.Outgroup
	case "rename":
		o.Rename = f.options.Rename
	}
}

// A comparison is one run of compare: a workspace, followed from stage to stage.
type comparison struct {
	*session
	flags *compareFlags
	names []string // of A and B
	loop  *bridge.Loop
	work  *workspace.Workspace
}

func (s *session) compare(ctx context.Context, f *compareFlags, args []string) error {
	for _, path := range f.figures {
		if err := figure.CheckPath(path); err != nil {
			return err
		}
	}
	d, names, err := s.load(f, args)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel() // after an error, a layout may still be running
	c := &comparison{session: s, flags: f, names: names, loop: bridge.NewLoop(ctx)}
	c.work = workspace.New(c.loop.Bridge, workspace.Plan{Trace: f.wantSteps(), Edits: f.edits, Drawings: f.wantDrawings()})
	s.progress.stage("Comparing")
	c.work.Listen(func() {
		if c.work.Progress < workspace.Decided && c.work.Candidates > 0 {
			s.progress.count("Ruling out candidates", c.work.RuledOut, c.work.Candidates)
		}
	})
	c.work.Replace(d)
	if err := c.announceVerdict(); err != nil {
		return err
	}
	// Files come before the long output, which a pipe into head would cut short.
	if err := c.writeFiles(ctx); err != nil {
		return err
	}
	if s.json {
		return c.printJSON(ctx)
	}
	return c.printText(ctx)
}

// await returns when the workspace has reached a stage, or has met a problem.
func (c *comparison) await(stage workspace.Progress) error {
	if err := c.loop.Until(func() bool { return c.work.Progress >= stage || c.work.Problem != nil }); err != nil {
		return err
	}
	return blame(c.work.Problem, c.names)
}

// announceVerdict prints the verdict without waiting for its reason.
func (c *comparison) announceVerdict() error {
	if err := c.await(workspace.Prepared); err != nil {
		return err
	}
	for side, subject := range c.work.Subjects {
		c.note(c.names[side], subject.Notes...)
	}
	if err := c.await(workspace.Decided); err != nil {
		return err
	}
	result := c.work.Pair.Result
	if !result.Isomorphic {
		c.status = statusDifferent
	}
	c.progress.stop()
	if !c.json {
		fmt.Fprintln(c.out, quote.Visible(result.Verdict(nil)))
	}
	return c.await(workspace.Explained)
}

func (c *comparison) writeFiles(ctx context.Context) error {
	f, results := c.flags, c.work.Results()
	if f.save != "" {
		d := c.work.Doc()
		if f.hideAnswer {
			d = d.AsExercise()
		}
		if err := d.Save(f.save); err != nil {
			return err
		}
	}
	if f.table != "" {
		if err := results.SaveTable(f.table, c.notes); err != nil {
			return err
		}
	}
	if !f.wantDrawings() {
		return nil
	}
	c.progress.stage("Drawing")
	defer c.progress.stop()
	if err := c.await(workspace.Drawn); err != nil {
		return err
	}
	results = c.work.Results()
	if err := cmp.Or(saveLesson(ctx, f.stepsFile, results.Steps), saveLesson(ctx, f.refinementFile, results.Refinement)); err != nil {
		return err
	}
	if f.figures == nil {
		return nil
	}
	return results.SaveFigure(ctx, c.work.Doc().Figure, f.figures, c.note)
}

// saveLesson does nothing without a path.
func saveLesson(ctx context.Context, path string, tell func(context.Context) ([]lesson.Step, error)) error {
	if path == "" {
		return nil
	}
	steps, err := tell(ctx)
	if err != nil {
		return fmt.Errorf("%s was not written: %w", path, err)
	}
	return workspace.SaveSteps(path, steps)
}
