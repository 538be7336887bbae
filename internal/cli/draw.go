package cli

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/bridge"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/workspace"
)

type drawFlags struct {
	*inputFlags
	figures     []string
	arrangement *arrangementFlags
	figure      *figureFlags
}

// forComparing lists the flags that have no meaning for one drawing. They are taken, so that
// a script can give draw and compare the same flags, but the help does not show them.
var forComparing = []string{
	"engine", "json", "match-labels", "shared-taxa",
	"panels", "arrange", "title-a", "title-b", "lines", "letters", "numbers", "highlight", "colours",
}

func (s *session) drawCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "draw FILE --figure OUT", Args: arguments(1, 1),
		Short: "Make a figure of one graph or network",
		Long:  "OUT's extension gives the format. Of a saved document, SAVED.isotwig@2 is graph B.",
	}
	f := &drawFlags{inputFlags: s.addInputFlags(command)}
	f.set.StringArrayVar(&f.figures, "figure", nil, "write the figure to this `FILE`: "+strings.Join(figure.Extensions, " "))
	f.set.String("title", "", "figure: the title (default the file's name)")
	f.arrangement = addArrangementFlags(f.set)
	f.figure = addFigureFlags(command)
	f.set.Lookup("caption-text").Usage = "figure: a caption"
	for _, name := range forComparing {
		f.set.Lookup(name).Hidden = true
	}
	command.RunE = s.action(func(ctx context.Context, args []string) error { return s.draw(ctx, f, args) })
	return command
}

func (s *session) draw(ctx context.Context, f *drawFlags, args []string) error {
	switch {
	case f.figures == nil:
		return errors.New("draw needs --figure OUT, the file to write")
	case s.json:
		return errors.New("draw has no result to print as JSON")
	}
	for _, path := range f.figures {
		if err := figure.CheckPath(path); err != nil {
			return err
		}
	}
	inputs, err := s.readAll(args, f.inputFlags)
	if err != nil {
		return err
	}
	d, err := s.loneDocument(inputs[0], f)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel() // after an error, a layout may still be running
	loop := bridge.NewLoop(ctx)
	work := workspace.New(loop.Bridge, workspace.Plan{Drawings: true})
	s.progress.stage("Drawing")
	work.Replace(d)
	if err := loop.Until(func() bool { return work.Progress >= workspace.Drawn || work.Problem != nil }); err != nil {
		return err
	}
	if work.Problem != nil {
		return blame(work.Problem, []string{inputs[0].Name()})
	}
	s.note(inputs[0].Name(), work.Subjects[0].Notes...)
	return work.Results().SaveFigure(ctx, d.Figure, f.figures, s.note)
}

// loneDocument returns a document that has the input in pane A, and nothing in B.
func (s *session) loneDocument(in *workspace.Input, f *drawFlags) (document.Document, error) {
	d := document.New()
	pane, err := s.pane(in)
	if err != nil {
		return d, err
	}
	if saved := in.Document; saved != nil {
		side := max(in.Index-1, 0)
		if saved.Panes[0].Graph == nil {
			side = 1
		}
		d, pane.Title = *saved, saved.Panes[side].Title
		d.Options.Mode = saved.Settings().Mode
		d.Figure.TitleTexts, d.Figure.CaptionText = [2]string{saved.Figure.TitleTexts[side]}, "" // that caption is about the pair
	}
	d.Panes = [2]document.Pane{pane}
	f.set.Visit(func(flag *pflag.Flag) {
		if f.override(&d.Options, flag.Name); flag.Name == "title" {
			d.Figure.TitleTexts[0] = flag.Value.String()
		}
	})
	if err := cmp.Or(s.arrange(&d, f.arrangement), f.figure.applyTo(&d)); err != nil {
		return d, err
	}
	d.Options.SharedTaxa, d.Figure.Panels, d.Figure.Letters = false, "a", false
	return d, nil
}
