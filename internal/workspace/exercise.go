package workspace

import (
	"context"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/lesson"
)

// SetExercising hides the answer and begins the exercise afresh, or shows the answer again.
func (w *Workspace) SetExercising(on bool) {
	w.Exercising, w.Exercise, w.Advice, w.Pinned = on, nil, "", [2][]int{}
	w.View, w.Morphed, w.PinnedTopic, w.PointedTopic = PanesView, false, Topic{}, Topic{}
	if on && w.Pair.Result != nil {
		w.Exercise = lesson.NewExercise(w.Pair.Result)
	}
	w.restyle()
	if on && !w.Pair.Choices.Question && w.Mode() == compare.Graphs {
		w.Analyse() // for a layout that does not tell
	}
}

// ToggleExercise begins the exercise, or leaves it and gives B its own layout back.
func (w *Workspace) ToggleExercise() {
	if w.SetExercising(!w.Exercising); !w.Exercising && w.Pair.Choices.Question {
		w.Analyse()
	}
}

// Deny gives the answer that the two are not the same.
func (w *Workspace) Deny() {
	if w.Exercise == nil || !w.Settled() {
		return
	}
	w.Pinned, w.Advice = [2][]int{}, w.Exercise.Deny(w.Pair.Why)
	w.restyle()
}

// PickNode is a click on a drawn node in the exercise: it picks the node, pairs it with the one picked opposite, or unpairs it.
func (w *Workspace) PickNode(side, node int) {
	if node < 0 || w.Exercise == nil || !w.Settled() {
		return
	}
	var pair [2]int
	pair[side] = w.Pair.Drawings[side].Compared(node)
	if !w.Exercise.Counts(side, pair[side]) {
		return
	}
	var picked [2][]int
	if opposite := w.Pinned[1-side]; len(opposite) == 1 && w.Pinned[side] == nil && (w.Advice == "" || w.Pair.Why == nil) {
		pair[1-side] = opposite[0]
		w.Exercise.Pair(pair[0], pair[1])
	} else if !w.Exercise.Unpair(side, pair[side]) {
		picked[side] = []int{pair[side]}
	}
	w.Pinned, w.Advice = picked, ""
	w.restyle()
}

// Hint works out the next hint, which says more than the last, and pins its nodes.
func (w *Workspace) Hint() {
	if w.Exercise == nil {
		return
	}
	asked, snapshot, degree := w.Exercise, *w.Exercise, w.Exercise.NextHint()
	w.Start(&w.hinting, w.Notify, func(ctx context.Context, hand bridge.Handover) {
		advice, nodes, err := snapshot.Hint(ctx, degree)
		hand(func() {
			if err == nil && w.Exercise == asked {
				w.Advice = advice
				w.Pin(nodes)
			}
		})
	})
}
