package ui

import (
	"strings"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// The functions in this file do by keyboard what a drag does.

// directionItems offers a step in each of the four directions, with the arrow keys if asked.
func directionItems(withKeys bool, step func(dx, dy float64)) (items []*action) {
	for _, d := range []item[paint.Point]{
		{"Left", paint.Point{X: -1}}, {"Right", paint.Point{X: 1}}, {"Up", paint.Point{Y: -1}}, {"Down", paint.Point{Y: 1}},
	} {
		a := &action{text: "Move " + strings.ToLower(d.text), do: func() { step(d.value.X, d.value.Y) }}
		if withKeys {
			a.key = "Shift+" + d.text
		}
		items = append(items, a)
	}
	return items
}

// stepFrom is a drag of about one cell of the grid.
func (ed *editor) stepFrom(from target, dx, dy float64) *gesture {
	step := 2 * ed.style.Font
	return &gesture{from: from, now: paint.Point{X: from.at.X + dx*step, Y: from.at.Y + dy*step}}
}

func (ed *editor) canNudge() bool {
	return ed.canAnnotate() && !ed.morphed && len(ed.selected.Nodes) > 0
}

func (ed *editor) nudge(dx, dy float64) {
	if ed.canNudge() {
		ed.moveSelected(ed.stepFrom(target{node: ed.selected.Nodes[0], edge: -1}, dx, dy))
	}
}

func (ed *editor) nudgeCallout(index int, dx, dy float64) {
	if index < len(ed.callouts) {
		g := ed.stepFrom(target{node: -1, edge: -1, callout: index, grip: scene.WholeGrip}, dx, dy)
		g.callout = ed.callouts[index]
		ed.setCallout("Move", index, ed.dragged(g), false)
	}
}
