package workspace

// The views of a sample are worked out only while they are looked at. Before each
// notification, followSample starts whatever work the document has outdated.

import (
	"context"
	"errors"
	"fmt"

	"isotwig/internal/bridge"
	"isotwig/internal/document"
	"isotwig/internal/drawing"
	"isotwig/internal/layout"
	"isotwig/internal/sample"
	"isotwig/internal/scene"
	"isotwig/internal/words"
)

// A SampleAnalysis is what is known about the sample.
type SampleAnalysis struct {
	Summary       *Summary
	SampleProblem error
	SampleDrawn   *Results // the support or the overview, as the view asks
	Rows          []sample.Row
	Inspected     Inspection

	counted                         countKey
	drawn                           drawingKey
	rootNote, progress              string
	summarising, picturing, peeking bridge.Job
}

// An Inspection is a row of the support table, with one of the members that have it.
type Inspection struct {
	Row    *sample.Row // nil for none
	Place  int         // among the row's members
	Scene  *scene.Scene
	Leaves []int // of the scene, that the row speaks of
}

type countKey struct {
	Sample
	options    string              // as text, since they hold a map
	derivation document.Derivation // that a derived reference should have
}

type drawingKey struct {
	summary *Summary
	view    View
	choices string
}

var errCountCancelled = errors.New("the work was cancelled")

func (w *Workspace) followSample() {
	if w.View == SupportView && !w.HasReference() {
		w.View = OverviewView
	}
	if w.ShowsSample() && !w.HasSample() {
		w.View = PanesView
	}
	if !w.ShowsSample() {
		if !w.HasSample() || w.summarising.Active() || w.picturing.Active() {
			w.forgetSample()
		}
		return
	}
	d := w.Doc()
	side, _ := d.SampleSide()
	if w.View == OverviewView && d.Panes[0].Origin == d.Panes[1].Origin { // two members are being compared, and neither is a reference
		d.Options.Mode, d.Panes[1-side] = d.Settings().Mode, document.Pane{}
	}
	members := Sample{side, d.Panes[side].Origin, d.Panes[1-side].Graph, d.Sampling.BurnIn, d.Sampling.BestOnly}
	key := countKey{Sample: members, options: fmt.Sprint(d.Settings())}
	if kind := d.Panes[1-side].Derived.Kind; kind != "" {
		key.derivation = d.Derivation(kind, side)
	}
	if key != w.counted {
		w.forgetSample()
		w.counted = key
		w.summarise(d, side)
	}
	choices := fmt.Sprint(choicesOf(d), d.Sampling.Rivals, d.Sampling.Measure)
	if key := (drawingKey{w.Summary, w.View, choices}); w.Summary != nil && key != w.drawn {
		w.drawn = key
		w.drawSample(d, side)
	}
}

func (w *Workspace) forgetSample() {
	w.summarising.Stop()
	w.picturing.Stop()
	w.peeking.Stop()
	w.SampleAnalysis = SampleAnalysis{}
}

func (w *Workspace) cancelSample() {
	if w.summarising.Active() || w.picturing.Active() {
		w.SampleProblem, w.progress = errCountCancelled, ""
	}
	w.summarising.Stop()
	w.picturing.Stop()
}

func (w *Workspace) countAgain() {
	w.forgetSample()
	w.Notify()
}

// progressTo shows how far a job has come, once it has turned out slow.
func (w *Workspace) progressTo(job *bridge.Job, hand bridge.Handover) sample.Progress {
	return func(stage string, done, total int) {
		hand(func() {
			if w.progress = stage + "… " + words.Number(done) + " of " + words.Number(total); job.Slow() {
				w.Notify()
			}
		})
	}
}

func (w *Workspace) summarise(d document.Document, side int) {
	w.Start(&w.summarising, w.Notify, func(ctx context.Context, hand bridge.Handover) {
		if fresh, err := Rederive(ctx, d, side, w.progressTo(&w.summarising, hand)); err != nil || fresh != nil {
			hand(func() { w.renewReference(1-side, fresh, err) })
			return
		}
		var rows []sample.Row
		var rootNote string
		summary, err := Summarise(ctx, d, side, w.progressTo(&w.summarising, hand))
		if err == nil {
			rootNote, err = summary.RootNote(ctx, summary.Classes)
		}
		if err != nil {
			summary = nil
		} else if summary.Support != nil {
			rows = summary.Support.Rows()
		}
		hand(func() { w.Summary, w.SampleProblem, w.Rows, w.rootNote, w.progress = summary, err, rows, rootNote, "" })
	})
}

// renewReference takes in a derived reference, after which the sample is counted against it.
func (w *Workspace) renewReference(side int, fresh *document.Pane, err error) {
	if w.SampleProblem = err; err == nil {
		d := w.Doc()
		d.Panes[side] = *fresh
		w.History.Complete(d)
		w.counted = countKey{}
		w.Analyse()
	}
}

func (w *Workspace) drawSample(d document.Document, side int) {
	summary, view := w.Summary, w.View
	w.peeking.Stop()
	w.picturing.Stop()
	if w.SampleDrawn, w.SampleProblem, w.Inspected = nil, nil, (Inspection{}); view == SupportView && summary.Unfit != nil {
		w.SampleProblem = summary.Unfit
		return
	}
	w.Start(&w.picturing, w.Notify, func(ctx context.Context, hand bridge.Handover) {
		var results Results
		var err error
		if view == SupportView {
			results, err = summary.DrawSupport(ctx, new(layout.Engine), d, side)
		} else {
			results, err = summary.DrawOverview(ctx, new(layout.Engine), d, w.progressTo(&w.picturing, hand))
		}
		hand(func() {
			if w.SampleProblem, w.progress = err, ""; err == nil {
				w.SampleDrawn = &results
			}
		})
	})
}

// Inspect draws one of the members that have a row of the support table. With no row it ends the inspection.
func (w *Workspace) Inspect(row *sample.Row, place int) {
	w.peeking.Stop()
	if w.Inspected = (Inspection{Row: row, Place: place}); row != nil && place < len(row.Members) && w.SampleDrawn != nil {
		summary, support := w.Summary, w.SampleDrawn.Pair
		bridge.Run(w.Bridge, &w.peeking, nil, func(ctx context.Context) (Inspection, error) {
			i := Inspection{Row: row, Place: place}
			pair := drawing.OfMember(ctx, new(layout.Engine), summary.Subject(row.Members[place]).Graph(), &support, summary.Options.Mode)
			if i.Scene = pair.Scenes(scene.Colorful, false)[0]; i.Scene != nil {
				i.Leaves = pair.Drawings[0].LeavesOf(summary.Taxa(row.Taxa))
			}
			return i, nil
		}, func(i Inspection, _ error) {
			w.Inspected = i
			w.Notify()
		})
	}
	w.Notify()
}
