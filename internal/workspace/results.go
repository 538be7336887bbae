package workspace

import (
	"context"
	"fmt"
	"io"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/lesson"
	"isotwig/internal/safefile"
	"isotwig/internal/scene"
	"isotwig/isocore"
	"isotwig/render"
)

// Results are what the workspace knew at one moment. They never change, so any goroutine may use them.
type Results struct{ drawing.Pair }

// Results returns what is known now about the pair.
func (w *Workspace) Results() Results { return Results{w.Pair} }

// Pictured returns what a figure would show now: the sample if the view is about that, and else the pair. It is nil if that is not ready.
func (w *Workspace) Pictured() *Results {
	switch {
	case w.ShowsSample():
		return w.SampleDrawn
	case w.Settled() && w.Scenes != [2]*scene.Scene{}:
		return &Results{w.Pair}
	}
	return nil
}

// Figure puts the drawings on a page.
func (r Results) Figure(ctx context.Context, options figure.Options) (*render.Figure, error) {
	return (*render.Pair)(drawing.Seal(r.Pair)).Figure(ctx, render.Options(options))
}

// SaveFigure writes the figure to each path, and calls noted for each with what it had no room or no font for.
func (r Results) SaveFigure(ctx context.Context, options figure.Options, paths []string, noted func(path string, notes ...string)) error {
	f, err := r.Figure(ctx, options)
	if err != nil {
		return fmt.Errorf("%s was not written: %w", paths[0], err)
	}
	for _, path := range paths {
		notes, err := f.Save(path)
		if err != nil {
			return err
		}
		noted(path, notes...)
	}
	return nil
}

// Report returns the result in the form that scripts read.
func (r Results) Report(notes []string) *compare.Report { return r.Result.Report(r.Account, notes) }

// SaveTable writes the mapping or the differences, as CSV or JSON.
func (r Results) SaveTable(path string, notes []string) error {
	return safefile.Write(path, func(w io.Writer) error { return r.Report(notes).Write(w, path) })
}

// Steps tells the run of Luks' algorithm. It runs that algorithm first, unless the result came with its attempts.
func (r Results) Steps(ctx context.Context) ([]lesson.Step, error) {
	traced := r.Result
	if traced.Attempts == nil {
		options := traced.Options
		options.Engine = isocore.Luks
		var err error
		if traced, err = compare.Run(ctx, options, traced.Sides[:], true); err != nil {
			return nil, err
		}
	}
	return lesson.Steps(ctx, traced, r.Drawings)
}

// Refinement tells colour refinement round by round.
func (r Results) Refinement(ctx context.Context) ([]lesson.Step, error) {
	return lesson.Refinement(ctx, r.Result, r.Drawings)
}

// SaveSteps writes a PDF with a page for each step.
func SaveSteps(path string, steps []lesson.Step) error {
	return safefile.Write(path, func(w io.Writer) error { return lesson.WritePDF(w, steps) })
}

// SaveGraph writes a graph in the format of the path's extension, and returns what that cannot hold.
func SaveGraph(path string, g *graph.Graph) (notes []string, err error) {
	format, err := formats.Target(path, "", g)
	if err != nil {
		return nil, err
	}
	return format.Save(path, []*graph.Graph{g})
}

// Details are the properties of each side that can be compared, and the distances if there is a result.
type Details struct {
	Sides      [2][]compare.Detail
	Distances  []compare.Detail
	Matrices   []compare.Matrix // of small graphs
	OnMatrices string           // a sentence or two about them
}

// All lists the details of A, those of B, and the distances.
func (d Details) All() []compare.Detail { return slices.Concat(d.Sides[0], d.Sides[1], d.Distances) }

// DetailsOf works the details out. Any of the subjects, and the pair's result, may be nil.
func DetailsOf(ctx context.Context, subjects []*compare.Subject, pair drawing.Pair) (d Details, err error) {
	for side, subject := range subjects {
		if subject == nil || subject.Err != nil {
			continue
		}
		if d.Sides[side], err = subject.Details(ctx, compare.Letters[side]); err != nil {
			return d, err
		}
	}
	d.Matrices, d.OnMatrices = compare.Matrices(subjects, pair.Result)
	if result := pair.Result; result != nil && result.Options.Mode != compare.Graphs {
		d.Distances = append(result.Distances(), result.EditsDetail(pair.Account))
	}
	return d, nil
}
