package workspace

import (
	"context"
	"fmt"
	"strings"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/words"
)

// A Partner is what B gets when a graph is generated for A.
type Partner string

// The partners.
const (
	ShuffledCopy Partner = "copy"
	Twin         Partner = "twin"
	AnotherDraw  Partner = "other"
	NoPartner    Partner = "none"
)

const generateChange = "Generate"

// Generate fills the panes in the background, under a job that the caller may stop, and calls
// done before the change is made. The result is new work, which belongs to no file.
func (w *Workspace) Generate(job *bridge.Job, r generate.Request, partner Partner, done func(error)) {
	old := w.Doc()
	bridge.Run(w.Bridge, job, nil, func(ctx context.Context) (document.Document, error) {
		return withGenerated(ctx, old, r, partner)
	}, func(d document.Document, err error) {
		done(err)
		if err == nil {
			w.History.Begin(generateChange, d, true)
			w.Tip, w.pristine = "", false
			w.Analyse()
		}
	})
}

// OnlyGenerated reports whether the document is as Generate left it, so that its seed would make it again.
func (w *Workspace) OnlyGenerated() bool {
	return w.History.Undoable() == generateChange && !w.History.HasUnsavedHandwork()
}

func withGenerated(ctx context.Context, d document.Document, r generate.Request, partner Partner) (_ document.Document, err error) {
	d.Options = compare.Options{Engine: d.Options.Engine}
	if d.Panes[0], err = generatePane(ctx, r, ""); err != nil {
		return d, err
	}
	r.Shuffle = true
	switch partner {
	case ShuffledCopy:
		d.Panes[1], err = generatePane(ctx, r, ", shuffled")
	case Twin:
		r.Twist = true
		d.Panes[1], err = generatePane(ctx, r, ", twin")
	case AnotherDraw:
		r.Seed++
		d.Panes[1], err = generatePane(ctx, r, "")
	case NoPartner:
	}
	return d, err
}

func generatePane(ctx context.Context, r generate.Request, suffix string) (document.Pane, error) {
	g, err := generate.Make(ctx, r)
	return document.Pane{Title: fmt.Sprintf("%s, seed %d%s", r.Kind, r.Seed, suffix), Graph: g}, err
}

// PutNamed puts a named graph into a pane in the background, under a job that the caller may stop, and calls done before
// the change is made. With ShuffledCopy or Twin the other pane gets that. It is one change, which can be undone.
func (w *Workspace) PutNamed(job *bridge.Job, side int, r generate.Request, partner Partner, done func(error)) {
	bridge.Run(w.Bridge, job, nil, func(ctx context.Context) (panes [2]document.Pane, err error) {
		if panes[side], err = namedPane(ctx, r); err != nil || partner == NoPartner {
			return panes, err
		}
		r.Shuffle, r.Twist = partner == ShuffledCopy, partner == Twin
		if panes[1-side], err = namedPane(ctx, r); err == nil && r.Shuffle {
			panes[1-side].Graph.Layout = figure.Spring // or it would look just the same
		}
		return panes, err
	}, func(panes [2]document.Pane, err error) {
		if done(err); err != nil {
			return
		}
		d := w.Doc()
		if w.pristine {
			d.Panes = [2]document.Pane{}
		}
		for side, p := range panes {
			if p.Graph != nil {
				d.Panes[side], d.Figure.TitleTexts[side] = p, ""
			}
		}
		d.Options.Mode, d.Figure.CaptionText = "", ""
		w.History.Browse("Named graph", d)
		w.pristine, w.Tip, w.View = false, "", PanesView
		w.Analyse()
	})
}

func namedPane(ctx context.Context, r generate.Request) (document.Pane, error) {
	named, _ := generate.Find(r.Kind)
	title := named.TitleAt(r.Size)
	if r.Twist {
		title = strings.TrimSuffix(words.Sentence(strings.TrimPrefix(named.Twin, "the ")), ".")
	}
	for _, part := range []struct {
		applies bool
		text    string
	}{{r.LineGraph, "line graph"}, {r.Complement, "complement"}, {r.Shuffle, "shuffled"}} {
		if part.applies {
			title += ", " + part.text
		}
	}
	g, err := generate.Make(ctx, r)
	return document.Pane{Title: title, Graph: g}, err
}

// Derive puts what an operation makes of a pane's graph, such as its complement, in its place or in the other pane.
func (w *Workspace) Derive(name string, from, to int, operation func(*graph.Graph) (*graph.Graph, error)) {
	source := w.Positioned().Panes[from]
	bridge.Run(w.Bridge, &w.reading[to], w.Notify, func(context.Context) (*graph.Graph, error) {
		return operation(source.Graph)
	}, func(g *graph.Graph, err error) {
		if err != nil {
			w.Decline(err)
			return
		}
		d := w.Doc()
		d.Panes[to] = document.Pane{Title: source.Title + ", " + strings.ToLower(name), Graph: g, Handmade: source.Handmade}
		w.Do(name, d)
	})
}
