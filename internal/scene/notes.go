package scene

import (
	"math"
	"strings"

	"isotwig/internal/paint"
)

// notes writes the user's notes on slips, further off if need be, with a line back.
func (d *drawer) notes() {
	size := 0.9 * d.style.Font
	for _, m := range d.Graph.Marks {
		var at paint.Point
		angle := -math.Pi / 2
		if m.OnEdge {
			at = d.EdgeMiddle(m.Index, d.view, d.style)
		} else if at = d.at(m.Index); !d.Cladogram() {
			angle = d.freeSide(m.Index)
		}
		if strings.TrimSpace(m.Text) == "" || !d.box.Holds(at, 0) {
			continue
		}
		lines, box, ok := d.placeNote(m.Text, size, at, angle)
		if !ok {
			d.omitted.Notes++
			continue
		}
		if lines := d.linesInSight(); d.Network && !lines.free(box) {
			d.omitted.Covering++
		}
		near := box.nearestTo(at)
		if !m.OnEdge {
			at = paint.Lerp(at, near, d.radius/paint.Distance(at, near))
		}
		d.surface.Stroke(paint.Path{Points: []paint.Point{at, near}}, paint.Pen{Color: d.style.Quiet, Width: 0.06 * size})
		d.surface.Fill([][]paint.Point{paint.Rectangle(box.Min, box.Max)}, d.style.Tint(d.style.Mark, 0.5))
		for i, line := range lines {
			start := paint.Point{X: box.Min.X + 0.4*size, Y: box.Min.Y + (1.08+1.2*float64(i))*size}
			d.surface.Text(paint.Text{Text: line, At: start, Size: size, Color: d.style.Text})
		}
	}
}

// placeNote finds room within the drawing's box, on a narrower slip if need be.
func (d *drawer) placeNote(text string, size float64, at paint.Point, angle float64) (lines []string, box Box, ok bool) {
	leadsClear := func(box Box) bool {
		near := box.nearestTo(at)
		start := paint.Lerp(at, near, min((1.5*d.radius+0.2*size)/paint.Distance(at, near), 1))
		return d.isClear(box) && !d.crossesText(paint.Path{Points: []paint.Point{start, near}})
	}
	for _, isFree := range []func(Box) bool{leadsClear, d.taken.free} { // a note over a line is better than none
		suits := func(box Box) bool { return d.box.Holds(box.Min, 0) && d.box.Holds(box.Max, 0) && isFree(box) }
		for _, ems := range []float64{14, 9, 6} {
			lines = paint.Wrap(text, ems*size, size, paint.Regular)
			width := 0.0
			for _, line := range lines {
				width = max(width, paint.Width(line, size, paint.Regular))
			}
			for reach := d.radius + 0.4*size; reach < 30*size; reach += 1.2 * size {
				if box, ok = d.room(at, reach, angle, width+0.8*size, (1.2*float64(len(lines))+0.3)*size, suits); ok {
					return lines, box, true
				}
			}
		}
	}
	return nil, Box{}, false
}
