package workspace

import (
	"context"
	"errors"
	"slices"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/drawing"
	"isotwig/internal/lesson"
	"isotwig/internal/parallel"
	"isotwig/internal/scene"
	"isotwig/isocore"
)

// Progress is how far an analysis has come. Each stage is passed even if there is nothing to do in it.
type Progress int

// The stages, in order.
const (
	Started   Progress = iota
	Prepared           // the Subjects are there
	Decided            // the Result is there, or the Problem
	Explained          // and the reason, if they differ
	Drawn              // and the drawings, if the Plan asks for them
)

// An Analysis is what is known about the current document. It fills in stage by stage.
type Analysis struct {
	Progress   Progress
	Subjects   []*compare.Subject // nil for an empty pane
	Pair       drawing.Pair       // until Drawn, its drawings may be those of the document before
	TaxonWords drawing.TaxonWords // for the sentences, if they are shown beside drawings
	Scenes     [2]*scene.Scene
	Group      *isocore.Group // A's symmetries, if the Plan asks for them and B is the same
	// While a search is slow: how many candidates it has ruled out at its first choice, and how many there are.
	RuledOut, Candidates int
	Problem              error // why there is no verdict

	mappingsShown   int // by Another
	searchCancelled bool
}

var errCancelled = errors.New("the comparison was cancelled")

// Analyse starts over, as every change does. Until the new drawings are there,
// the old ones stay; a graph that has its own positions shows at once.
func (w *Workspace) Analyse() {
	d := w.Doc()
	w.counting.Stop()
	w.sketching.Stop()
	w.forgetReplay()
	w.Analysis = Analysis{Pair: drawing.Pair{Titles: d.Titles(), Drawings: w.Pair.Drawings}, Scenes: w.Scenes}
	w.forgetNodes()
	w.bothPanes = w.bothPanes && (d.Panes[0].Graph == nil || d.Panes[1].Graph == nil)
	if side, is := w.Lone(); is {
		w.Active = side
	}
	for side, p := range d.Panes {
		switch {
		case p.Graph == nil:
			w.Pair.Drawings[side], w.Scenes[side] = nil, nil
		case w.plan.Drawings && !w.Current(side) && !w.Exercising:
			if placed := drawing.Placed(&compare.Subject{Source: p.Graph}, w.Mode()); placed != nil {
				w.Pair.Drawings[side], w.Scenes[side] = placed, scene.New(p.Graph, placed.Network).ColoredLike(w.Scenes[side])
			}
		}
	}
	choices := choicesOf(d)
	choices.Question = w.Exercising
	w.Start(&w.comparing, w.Notify, func(ctx context.Context, hand bridge.Handover) { w.analyse(ctx, hand, d, choices) })
	w.Notify()
}

// analyse is the path from a document to its drawings. It runs in the background,
// and touches the workspace only through hand, and its plan and engine.
func (w *Workspace) analyse(ctx context.Context, hand bridge.Handover, d document.Document, choices drawing.Choices) {
	options := d.Settings()
	subjects := compare.Prepare(options, d.Panes[0].Graph, d.Panes[1].Graph)
	hand(func() {
		w.Subjects = subjects
		w.reach(Prepared)
	})
	pair := drawing.Pair{Choices: choices}
	switch {
	case !w.plan.Drawings:
		w.decide(ctx, hand, options, subjects)
	case options.Mode == compare.Graphs: // graphs are laid out while they are compared
		parallel.Do(func() { w.decide(ctx, hand, options, subjects) }, func() {
			pair.Arrange(ctx, &w.engine, subjects, options.Mode)
			hand(func() { w.showWhileWaiting(pair.Drawings) })
		})
	default: // networks wait for the result, which aligns them
		drawn := subjects // the first handover may not have read subjects yet
		if pair.Result, pair.Account = w.decide(ctx, hand, options, subjects); pair.Result != nil {
			drawn = pair.Result.Sides[:]
		}
		pair.Arrange(ctx, &w.engine, drawn, options.Mode)
	}
	hand(func() { w.show(&pair) })
}

func (w *Workspace) reach(p Progress) {
	w.Progress = p
	w.Notify()
}

// decide hands over the verdict as soon as it is known, and then the reason.
func (w *Workspace) decide(
	ctx context.Context, hand bridge.Handover, options compare.Options, subjects []*compare.Subject,
) (*compare.Result, compare.Account) {
	var result *compare.Result
	problem := compare.FirstFault(subjects)
	if problem == nil && !slices.Contains(subjects, nil) {
		watched := isocore.WithProgress(ctx, func(done, total int) {
			hand(func() {
				w.RuledOut, w.Candidates = done, total
				w.Notify()
			})
		})
		if result, problem = compare.Run(watched, options, subjects, w.plan.Trace); problem != nil {
			result = nil
		}
	}
	hand(func() {
		w.Pair.Result, w.Problem = result, problem
		w.reach(Decided)
	})
	if result == nil {
		hand(func() { w.reach(Explained) })
		return nil, compare.Account{}
	}
	return w.explain(ctx, hand, result, w.plan.Edits)
}

// explain also returns the result that the account speaks of, whose networks may have other roots.
func (w *Workspace) explain(
	ctx context.Context, hand bridge.Handover, result *compare.Result, byEdits bool,
) (*compare.Result, compare.Account) {
	hand(w.sketchSoon)
	result, account, problem := result.AccountFromSteadyRoot(ctx, byEdits)
	var taxonWords drawing.TaxonWords
	if w.plan.Sketches {
		taxonWords = (&drawing.Pair{Result: result}).TaxonWords()
	}
	hand(func() {
		w.sketching.Stop()
		w.Pair.Result, w.Subjects, w.Pair.Account, w.Problem = result, result.Sides[:], account, problem
		w.TaxonWords = taxonWords
		w.reach(Explained)
	})
	return result, account
}

// showWhileWaiting shows plain drawings if the verdict is taking long. Otherwise they would only flicker.
func (w *Workspace) showWhileWaiting(drawings [2]*drawing.Drawing) {
	if w.comparing.Slow() && w.Pair.Result == nil {
		w.Pair.Drawings = drawings
		w.restyle()
	}
}

func (w *Workspace) show(arranged *drawing.Pair) {
	result := w.Pair.Result
	w.Pair.Adopt(arranged)
	w.Progress = Drawn
	if w.Exercising && result != nil {
		w.Exercise = lesson.NewExercise(result)
	}
	w.restyle()
	w.showSought()
	if w.plan.Symmetry && w.Group == nil && result != nil && result.Isomorphic {
		w.countSymmetries(result)
	}
}

func (w *Workspace) countSymmetries(result *compare.Result) {
	bridge.Run(w.Bridge, &w.counting, w.Notify, func(ctx context.Context) (isocore.Group, error) {
		return compare.Symmetry(ctx, result.Options, result.Sides[0])
	}, func(group isocore.Group, err error) {
		if err != nil {
			return // the verdict stands without the number
		}
		w.Group = &group
		if w.ByOrbit {
			w.restyle()
		}
	})
}

// Current reports whether a pane's drawing shows the document's graph, and can be edited.
func (w *Workspace) Current(side int) bool {
	d := w.Pair.Drawings[side]
	return d != nil && d.Graph != nil && d.Subject.Source == w.Doc().Panes[side].Graph
}

// Settled reports whether the drawings belong to the present result.
func (w *Workspace) Settled() bool {
	if w.Subjects == nil {
		return false
	}
	for side, d := range w.Pair.Drawings {
		if d != nil && d.Subject != w.Subjects[side] || d == nil && w.Subjects[side] != nil {
			return false
		}
	}
	return true
}

// Notes returns all that was assumed, tidied or skipped in a pane.
func (w *Workspace) Notes(side int) []string {
	notes := w.Doc().Panes[side].Notes
	if origin := w.Doc().Panes[side].Origin; origin != nil && origin.SemiDirected {
		notes = slices.Concat(notes, w.ModeNotes())
	}
	if w.Subjects != nil && w.Subjects[side] != nil {
		notes = slices.Concat(notes, w.Subjects[side].Notes)
	}
	return notes
}

// HasAnother reports whether the graphs match in more than one way.
func (w *Workspace) HasAnother() bool {
	return w.Group != nil && len(w.Group.Generators) > 0 && !w.Exercising
}

// Another goes on to another mapping.
func (w *Workspace) Another() {
	next, err := w.Pair.Result.Another(*w.Group, w.mappingsShown)
	if err != nil {
		w.fail(err)
		return
	}
	w.Pair.Result, w.Morphed = next, false
	w.mappingsShown++
	w.restyle()
}
