package scene

import (
	"isotwig/internal/paint"
	"isotwig/internal/words"
)

// rivalDot is the length of the dots of a rival origin's arrow, and of the gaps between them, in ems.
const rivalDot = 0.17

// ShowSupports has the scene write the Support of each edge.
func (s *Scene) ShowSupports() { s.supports = true }

// RivalPen returns the pen for an arrow that only the sample has, at a font size.
func (s *Scene) RivalPen(inks Inks, font float64) paint.Pen {
	return paint.Pen{Color: inks.Quiet, Width: arrowWidth * font, Dash: rivalDot * font, Gap: rivalDot * font, Sharp: true}
}

// writeSupports begins with the arrows, whose numbers matter most and are written however close the rows are.
// Those of branches go next to their forks, or failing that to write.
func (d *drawer) writeSupports(write func(edge int, text string, color paint.Color)) {
	shown := func(edge int, arrow bool) bool {
		return d.Edges[edge].Support != "" && !d.isHidden(edge) && d.IsArrow(edge) == arrow
	}
	for edge, look := range d.Edges {
		if !shown(edge, true) {
			continue
		}
		t := paint.Text{Text: look.Support, Size: d.valueSize(), Color: d.style.Reticulation}
		if look.Rival {
			t.Color = d.style.Quiet
		}
		path := d.route(edge, d.view, d.radius, d.style.Font)
		if !d.inSight(path.Points) {
			continue
		}
		texts := []paint.Text{t}
		if share, both := t, t; d.showsShare(edge) {
			share.Text = "γ " + words.Share(d.shares[edge])
			if both.Text += ", " + share.Text; d.along(edge, path, both) {
				texts = nil
			} else {
				texts = append(texts, share)
			}
		}
		for _, t := range texts {
			if !d.along(edge, path, t) && !d.overLines(edge, path, t) {
				d.omitted.Values++
			}
		}
		d.taken.take(square(path.Points[0], 0.2*d.style.Font)) // the dot at its tail
	}
	for edge, look := range d.Edges {
		if shown(edge, false) && !d.atFork(edge) {
			write(edge, look.Support, d.style.Text)
		}
	}
}

// overLines writes a number beside an arrow, on a patch of paper that hides the branches there, but no other arrow.
func (d *drawer) overLines(edge int, path paint.Path, t paint.Text) bool {
	width, height := paint.Width(t.Text, t.Size, t.Style)+0.3*t.Size, 1.1*digitHeight*t.Size
	middle, _ := along(path.Flat(), 0.5)
	for _, y := range []float64{middle.Y, middle.Y + 1.15*height, middle.Y - 1.15*height} {
		for _, left := range []float64{middle.X + 0.25*t.Size, middle.X - 0.25*t.Size - width} {
			box := Box{paint.Point{X: left, Y: y - height/2}, paint.Point{X: left + width, Y: y + height/2}}
			across := paint.Path{Points: []paint.Point{{X: left, Y: y}, {X: left + width, Y: y}}}
			if !d.taken.free(box) || d.amongNames(box) || !d.box.Holds(box.Min, 0) || crossesAny(across, d.otherArrows(edge), height/2) {
				continue
			}
			d.taken.take(box)
			d.surface.Fill([][]paint.Point{box.corners()}, d.style.Paper)
			t.At, t.Align = paint.Point{X: left + width/2, Y: y + capMiddle*t.Size}, 0.5
			d.surface.Text(t)
			return true
		}
	}
	return false
}

// atFork writes a branch's support so that it ends just before the fork. It goes above the branch or, if the
// branch is too short to hold it, on the side away from the parent, where it can reach back past the corner.
func (d *drawer) atFork(edge int) bool {
	t := paint.Text{Text: d.Edges[edge].Support, Size: d.valueSize(), Color: d.style.Text, Align: 1}
	fork := d.at(d.Graph.Edges[edge].To)
	if t.Size > 1.01*d.style.Font || spacingOf(d.view).Y < 0.9*t.Size {
		return false
	}
	width, height, air := paint.Width(t.Text, t.Size, t.Style), digitHeight*t.Size, 0.16*d.style.Font
	right := fork.X - d.radius - 0.22*d.style.Font
	if d.taxaFolded(d.Graph.Edges[edge].To) > 0 {
		right = d.triangleOf(d.Graph.Edges[edge].To)[0].X - 0.1*d.style.Font
	}
	right = max(right, min(d.box.Min.X+width+0.3*d.style.Font, fork.X-0.08*d.style.Font)) // off the edge of the page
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
