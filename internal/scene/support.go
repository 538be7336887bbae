package scene

import "isotwig/internal/paint"

// RivalDot is the length of the dots of a rival origin's arrow, and of the gaps between them, in ems.
const RivalDot = 0.17

// ShowSupports has the scene write the Support of each edge.
func (s *Scene) ShowSupports() { s.supports = true }

// RivalPen returns the pen for an arrow that only the sample has, at a font size.
func (s *Scene) RivalPen(inks Inks, font float64) paint.Pen {
	return paint.Pen{Color: inks.Quiet, Width: arrowWidth * font, Dash: RivalDot * font, Gap: RivalDot * font, Sharp: true}
}

// writeSupports puts those of branches next to their forks. The arrows, and the branches that find no room there, go to write.
func (d *drawer) writeSupports(write func(edge int, text string, color paint.Color)) {
	if !d.supports {
		return
	}
	shown := func(edge int, arrow bool) bool {
		return d.Edges[edge].Support != "" && !d.isHidden(edge) && d.IsArrow(edge) == arrow
	}
	var crowdedOut []int
	for edge := range d.Edges {
		if shown(edge, false) && !d.atFork(edge) {
			crowdedOut = append(crowdedOut, edge)
		}
	}
	for edge, look := range d.Edges {
		if color := d.style.Reticulation; shown(edge, true) {
			if look.Rival {
				color = d.style.Quiet
			}
			write(edge, look.Support, color)
		}
	}
	for _, edge := range crowdedOut {
		write(edge, d.Edges[edge].Support, d.style.Text)
	}
}

// atFork writes a branch's support so that it ends just before the fork. It goes above the branch or, if the
// branch is too short to hold it, on the side away from the parent, where it can reach back past the corner.
func (d *drawer) atFork(edge int) bool {
	t := paint.Text{Text: d.Edges[edge].Support, Size: d.valueSize(), Color: d.style.Text, Align: 1}
	fork := d.at(d.Graph.Edges[edge].To)
	if t.Size > 1.01*d.style.Font || spacingOf(d.view).Y < 0.6*t.Size {
		return false
	}
	width, height, air := paint.Width(t.Text, t.Size, t.Style), digitHeight*t.Size, 0.16*d.style.Font
	right := fork.X - d.radius - 0.22*d.style.Font
	if d.taxaFolded(d.Graph.Edges[edge].To) > 0 {
		right = d.triangleOf(d.Graph.Edges[edge].To)[0].X - 0.1*d.style.Font
	}
	for _, middle := range []float64{fork.Y - air - height/2, fork.Y + air + height/2} {
		box := Box{paint.Point{X: right - width, Y: middle - height/2}, paint.Point{X: right, Y: middle + height/2}}
		if d.box.Holds(box.Min, 0) && d.box.Holds(box.Max, 0) && d.isClear(box) {
			box.Min.X -= 0.3 * t.Size // or two numbers could read as one
			d.taken.take(box)
			t.At = paint.Point{X: right, Y: middle + capMiddle*t.Size}
			d.surface.Text(t)
			return true
		}
	}
	return !d.box.Holds(fork, 0)
}
