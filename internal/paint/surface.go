// Package paint is the figure model: plain shapes and text, and the surfaces that
// turn them into pixels, SVG, PDF and TikZ. The screen is one such surface, so
// what one sees is what one gets.
package paint

import (
	"cmp"
	"image/color"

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

// A Path is a line through its points or, if Curved, a chain of cubic Bézier curves:
// a start, and then two control points and an end for each.
type Path struct {
	Points []Point
	Curved bool
}

// A Pen draws lines.
type Pen struct {
	Color Color
	Width float64
	Dash  float64 // the length of dashes; 0 for a solid line
	Gap   float64 // between dashes; 0 for the length of a dash
	Sharp bool    // flat ends and pointed corners, in place of round ones
}

func (p Pen) gap() float64 { return cmp.Or(p.Gap, p.Dash) }

// Text is one line. At is on its baseline.
type Text struct {
	Text  string
	At    Point
	Align float64 // 0 if At is its left end, 0.5 its middle, 1 its right end
	Size  float64
	Color Color
	Style Style
	Joint Joint
}

// A Joint says how a text goes on from the one before it, in a line that changes its face. A surface
// that sets text in a font of other widths needs this, to keep the parts together.
type Joint uint8

// The kinds of Joint.
const (
	Apart Joint = iota
	Directly
	AfterSpace
)

// PointsPerMM converts millimetres to the unit of a Figure.
const PointsPerMM = 72 / 25.4

// A Figure is a page. Its sizes are in points.
type Figure struct {
	Width, Height float64
	Background    Color
	Title         string
	Draw          func(Surface)
	Anchors       func() []Anchor // may be nil
}

// Texts returns all the text that a function draws.
func Texts(draw func(Surface)) []Text {
	var texts textList
	draw(&texts)
	return texts
}

type textList []Text

func (*textList) Stroke(Path, Pen)                {}
func (*textList) Disc(Point, float64, Color, Pen) {}
func (*textList) Fill([][]Point, Color)           {}
func (l *textList) Text(t Text)                   { *l = append(*l, t) }

// A Grouper is a Surface that keeps shapes in named groups, which may nest.
type Grouper interface {
	Group(name string, draw func())
}

// Group calls draw, and keeps what it draws together under a name if the surface can.
func Group(surface Surface, name string, draw func()) {
	if grouper, ok := surface.(Grouper); ok {
		grouper.Group(name, draw)
	} else {
		draw()
	}
}
