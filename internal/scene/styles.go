package scene

import (
	"math"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// The looks that the user or a file has chosen. What the comparison has to show comes first:
// a difference keeps its own look, and a node that has the colour of a match gets the chosen one as a ring.

// Chosen returns a colour of the form #rrggbb, or one with no alpha for "".
// On dark paper a colour that would be lost there is made paler.
func (i Inks) Chosen(color string) paint.Color {
	number, ok := graph.RGB(color)
	switch {
	case !ok:
		return paint.Color{}
	case i == Grey:
		level := uint8(255 * lightness(rgb(number)))
		return paint.Color{R: level, G: level, B: level, A: 255}
	case i == Dark && lightness(rgb(number)) < 0.25:
		return Light.Tint(rgb(number), 0.55)
	}
	return rgb(number)
}

func lightness(c paint.Color) float64 {
	return (0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)) / 255
}

// InkOn returns black or white, whichever reads better on a fill.
func InkOn(fill paint.Color) paint.Color {
	if lightness(fill) < 0.5 {
		return Grey.Paper
	}
	return Grey.Text
}

// Styled returns a pen with the chosen kind of line and, unless keepColor is set, the chosen colour.
func Styled(pen paint.Pen, chosen graph.Style, style Style, keepColor bool) paint.Pen {
	if color := style.Chosen(chosen.Color); color.A > 0 && !keepColor {
		pen.Color, pen.Width = color, 1.5*pen.Width
	}
	switch chosen.Line {
	case graph.Dashed:
		pen.Dash, pen.Gap, pen.Sharp = 1.2*pen.Width+0.3*style.Font, 0.6*pen.Width+0.18*style.Font, true
	case graph.Dotted:
		pen.Dash, pen.Gap, pen.Sharp = 0.1*pen.Width, 2*pen.Width, false
	}
	return pen
}

// FillOf returns the fill of a graph's node, and its outline, given the plain one.
func (s *Scene) FillOf(node int, outline paint.Pen, style Style) (paint.Color, paint.Pen) {
	chosen, fill := s.Graph.NodeStyle(node), s.Nodes[node].Fill
	switch color := style.Chosen(chosen.Color); {
	case fill.A > 0 && color.A > 0:
		outline.Color, outline.Width = color, 2.6*outline.Width
	case color.A > 0:
		fill = color
	case fill.A == 0:
		fill = style.Plain
	}
	return fill, Styled(outline, chosen, style, true)
}

// polygons gives each shape its corners, the angle of the first, and how far out they lie for it to look as large as a disc.
var polygons = map[string]struct {
	corners      int
	angle, reach float64
}{
	graph.Square: {4, math.Pi / 4, 1.27}, graph.Diamond: {4, 0, 1.3}, graph.Triangle: {3, -math.Pi / 2, 1.5}, graph.Hexagon: {6, 0, 1.1},
}

// reachOf returns how far a node's outline may lie from its middle.
func (d *drawer) reachOf(node int) float64 {
	return d.radius * max(0.92*polygons[d.Graph.NodeStyle(node).Shape].reach, 1)
}

// shape draws a node that is no circle.
func (d *drawer) shape(name string, at paint.Point, fill paint.Color, outline paint.Pen) {
	polygon := polygons[name]
	corners := make([]paint.Point, polygon.corners)
	for i := range corners {
		corners[i] = toward(at, polygon.angle+2*math.Pi*float64(i)/float64(len(corners)), polygon.reach*d.radius)
	}
	d.surface.Fill([][]paint.Point{corners}, fill)
	if outline.Width > 0 {
		d.surface.Stroke(paint.Path{Points: append(corners, corners[0])}, outline)
	}
}

// edgeLabels writes each beside the middle of its edge, on the side away from the middle of the drawing if there is room.
func (d *drawer) edgeLabels() {
	for e := 0; e < len(d.Edges) && d.Graph.Styles != nil; e++ {
		chosen := d.Graph.EdgeStyle(e)
		if chosen.Label == "" || d.isHidden(e) {
			continue
		}
		at := d.EdgeMiddle(e, d.view, d.style)
		if !d.box.Holds(at, 0) {
			continue
		}
		from, to := d.at(d.Graph.Edges[e].From), d.at(d.Graph.Edges[e].To)
		angle := math.Atan2(to.Y-from.Y, to.X-from.X) - math.Pi/2
		if middle := d.box.Middle(); d.Cladogram() {
			angle = -math.Pi / 2
		} else if paint.Distance(toward(at, angle, 1), middle) < paint.Distance(at, middle) {
			angle += math.Pi
		}
		text := paint.Text{Text: chosen.Label, Size: max(0.88*d.style.Font, d.style.Smallest), Color: d.style.Text}
		if !d.beside(at, 0, angle, text) {
			d.omitted.Labels++
		}
	}
}

// Darker returns the shade of a fill that a line needs, to be seen as well.
func Darker(fill paint.Color) paint.Color {
	return Inks{Paper: Grey.Text}.Tint(fill, 0.8)
}
