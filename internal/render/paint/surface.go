// Package paint is the figure model: plain shapes and text, and the surfaces that
// turn them into pixels, SVG, PDF and TikZ. The screen is one such surface, so
// what one sees is what one gets.
package paint

import (
	"image/color"
	"math"

	"isotwig/internal/graph"
)

// Point is a position, with y growing downwards.
type Point = graph.Point

// Color is a colour; one with no alpha paints nothing.
type Color = color.NRGBA

// A Surface takes shapes, back to front.
type Surface interface {
	Stroke(Path, Pen)
	Disc(centre Point, radius float64, fill Color, outline Pen)
	Fill(contours [][]Point, fill Color)
	Text(Text)
}

// A Path is a line through its points or, if Curved, one cubic Bézier curve with four.
type Path struct {
	Points []Point
	Curved bool
}

// A Pen draws lines with round ends.
type Pen struct {
	Color Color
	Width float64
	Dash  float64 // the length of dashes and of gaps; 0 for a solid line
}

// Text is one line. At is on its baseline.
type Text struct {
	Text  string
	At    Point
	Align float64 // 0 if At is its left end, 0.5 its middle, 1 its right end
	Size  float64
	Color Color
	Style Style
}

// A Figure is a page. Its sizes are in points.
type Figure struct {
	Width, Height float64
	Background    Color
	Title         string
	Draw          func(Surface)
}

// Lerp returns the point a share t of the way from a to b.
func Lerp(a, b Point, t float64) Point { return Point{X: a.X + t*(b.X-a.X), Y: a.Y + t*(b.Y-a.Y)} }

// Distance returns the distance between two points.
func Distance(a, b Point) float64 { return math.Sqrt((a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y)) }

// Split divides a curve at t.
func Split(p []Point, t float64) (before, after []Point) {
	a, b, c := Lerp(p[0], p[1], t), Lerp(p[1], p[2], t), Lerp(p[2], p[3], t)
	d, e := Lerp(a, b, t), Lerp(b, c, t)
	middle := Lerp(d, e, t)
	return []Point{p[0], a, d, middle}, []Point{middle, e, c, p[3]}
}

// Flat returns the path as straight pieces.
func (p Path) Flat() []Point {
	if !p.Curved {
		return p.Points
	}
	q := p.Points
	steps := int(min(48, 4+1.5*math.Sqrt(Distance(q[0], q[1])+Distance(q[1], q[2])+Distance(q[2], q[3]))))
	flat := make([]Point, steps+1)
	for i := range flat {
		t := float64(i) / float64(steps)
		middle := Lerp(q[1], q[2], t)
		flat[i] = Lerp(Lerp(Lerp(q[0], q[1], t), middle, t), Lerp(middle, Lerp(q[2], q[3], t), t), t)
	}
	return flat
}

// DistanceTo returns the distance from the path to a point.
func (p Path) DistanceTo(to Point) float64 {
	flat, least := p.Flat(), math.Inf(1)
	for i := 1; i < len(flat); i++ {
		a, b := flat[i-1], flat[i]
		t := ((to.X-a.X)*(b.X-a.X) + (to.Y-a.Y)*(b.Y-a.Y)) / max(Distance(a, b)*Distance(a, b), 1e-12)
		least = min(least, Distance(to, Lerp(a, b, min(max(t, 0), 1))))
	}
	return least
}

// Texts returns all the text of a figure.
func (f *Figure) Texts() []Text {
	var texts textList
	f.Draw(&texts)
	return texts
}

type textList []Text

func (*textList) Stroke(Path, Pen)                {}
func (*textList) Disc(Point, float64, Color, Pen) {}
func (*textList) Fill([][]Point, Color)           {}
func (l *textList) Text(t Text)                   { *l = append(*l, t) }
