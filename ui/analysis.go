package ui

import (
	"context"
	"errors"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/lesson"
	"isotwig/internal/render"
	"isotwig/internal/render/scene"
	"isotwig/isocore"
)

// analysis is what is known about the current document. It fills in stage by
// stage: the verdict, the reason, the drawings, and last the number of isomorphisms.
type analysis struct {
	pair     render.Pair
	subjects []*compare.Subject
	scenes   [2]*scene.Scene
	group    *isocore.Group
	problem  error // why there is no verdict
	turns    int   // of "another mapping"

	comparing, counting job
}

var errCancelled = errors.New("the comparison was cancelled")

// current reports whether a pane's drawing shows the document's graph, and can be edited.
func (w *workspace) current(side int) bool {
	d := w.pair.Drawings[side]
	return d != nil && d.Graph != nil && d.Subject.Source == w.doc().Panes[side].Graph
}

// analyse starts over after a change. Until the new drawings are there, the old
// ones stay; a graph that has its own positions shows at once.
func (w *workspace) analyse() {
	d, old := w.doc(), w.pair.Drawings
	w.counting.stop()
	w.news = ""
	w.pair, w.subjects, w.group, w.problem, w.turns = render.Pair{Drawings: old}, nil, nil, nil, 0
	w.pointed, w.pinned, w.morphed, w.exercise, w.advice = [2][]int{}, [2][]int{}, false, nil, ""
	for side, p := range d.Panes {
		if p.Graph == nil {
			w.pair.Drawings[side], w.scenes[side] = nil, nil
		} else if placed := render.Placed(&compare.Subject{Source: p.Graph}, w.mode()); placed != nil && !w.current(side) {
			w.pair.Drawings[side], w.scenes[side] = placed, scene.New(p.Graph, placed.Network).ColoredLike(w.scenes[side])
		}
	}
	w.start(&w.comparing, w.notify, func(ctx context.Context, hand handover) { w.compare(ctx, hand, d) })
	w.notify()
}

// compare runs in the background, and touches the workspace only through hand.
func (w *workspace) compare(ctx context.Context, hand handover, d document.Document) {
	options := d.Settings()
	subjects := compare.Prepare(options, d.Panes[0].Graph, d.Panes[1].Graph)
	var pair render.Pair
	publish := func(drawn bool, problem error) {
		now := pair
		hand(func() {
			w.subjects, w.problem, w.pair.Result, w.pair.Why = subjects, problem, now.Result, now.Why
			if drawn {
				w.pair.Drawings = now.Drawings
				w.drawn()
			}
			w.notify()
		})
	}
	// Graphs are laid out while they are compared. Networks wait for the result, which aligns them.
	arranged := make(chan [2]*render.Drawing, 1)
	if options.Mode == compare.Graphs {
		go func() {
			var alone render.Pair
			alone.Arrange(ctx, &w.engine, subjects, options.Mode)
			hand(func() {
				if w.comparing.slow && w.pair.Result == nil {
					w.pair.Drawings = alone.Drawings
					w.restyle()
				}
			})
			arranged <- alone.Drawings
		}()
	}
	var problem error
	for side, s := range subjects {
		if s != nil && s.Err != nil && problem == nil {
			problem = s.Fault(side)
		}
	}
	if subjects[0] != nil && subjects[1] != nil && problem == nil {
		if pair.Result, problem = compare.Run(ctx, options, subjects, false); problem != nil {
			pair.Result = nil
		} else if publish(false, nil); !pair.Result.Isomorphic {
			pair.Why = pair.Result.Explain(ctx)
		}
	}
	publish(false, problem)
	if options.Mode == compare.Graphs {
		pair.Drawings = <-arranged
	} else {
		pair.Arrange(ctx, &w.engine, subjects, options.Mode)
	}
	publish(true, problem)
}

// drawn follows the arrival of the drawings.
func (w *workspace) drawn() {
	result := w.pair.Result
	if w.exercising && result != nil {
		w.exercise = lesson.NewExercise(result)
	}
	w.restyle()
	if result == nil || !result.Isomorphic {
		return
	}
	w.start(&w.counting, w.notify, func(ctx context.Context, hand handover) {
		if group, err := compare.Symmetry(ctx, result.Options, result.Sides[0]); err == nil {
			hand(func() {
				if w.group = &group; w.byOrbit {
					w.restyle()
				}
			})
		}
	})
}

// settled reports whether the drawings belong to the present result.
func (w *workspace) settled() bool {
	for side, d := range w.pair.Drawings {
		if w.subjects == nil || d != nil && d.Subject != w.subjects[side] || d == nil && w.subjects[side] != nil {
			return false
		}
	}
	return true
}

// restyle colours the drawings afresh.
func (w *workspace) restyle() {
	plain := render.Pair{Drawings: w.pair.Drawings}
	switch {
	case w.exercising || !w.settled():
		if w.scenes = plain.Scenes(scene.Colorful, false); w.exercise != nil && w.settled() {
			w.exercise.Paint(&w.pair, w.scenes)
		}
	default:
		if w.scenes = w.pair.Scenes(w.doc().Figure.Palette.OnScreen(), true); w.byOrbit && w.group != nil {
			w.pair.ColorByOrbit(w.scenes, w.group.Orbits)
		}
	}
	w.notify()
}

func (w *workspace) cancel() {
	if w.comparing.active && w.pair.Result == nil {
		w.problem = errCancelled
	}
	w.comparing.stop()
	w.reading[0].stop()
	w.reading[1].stop()
	w.counting.stop()
	w.notify()
}

func (w *workspace) hasAnother() bool {
	return w.group != nil && len(w.group.Generators) > 0 && !w.exercising
}

func (w *workspace) another() {
	next, err := w.pair.Result.Another(*w.group, w.turns)
	if err != nil {
		w.failed(err)
		return
	}
	w.pair.Result, w.turns, w.morphed = next, w.turns+1, false
	w.restyle()
}

// withPartner returns a compared node together with the one that it matches.
func (w *workspace) withPartner(side, v int) (nodes [2][]int) {
	if v < 0 {
		return nodes
	}
	nodes[side] = []int{v}
	for a, b := range w.pair.Partners() {
		if pair := [2]int{a, b}; pair[side] == v && b >= 0 && !w.exercising {
			nodes[1-side] = []int{pair[1-side]}
		}
	}
	return nodes
}
