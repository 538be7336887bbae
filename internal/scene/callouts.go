package scene

import (
	"cmp"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// calloutWidth is the longest line of free text, in ems.
const calloutWidth = 20

// A placedCallout is a callout on the surface.
type placedCallout struct {
	lines    []string
	box      Box // of the text
	from, to paint.Point
}

func (s *Scene) placeCallout(c graph.Callout, v View, font float64) (p placedCallout) {
	width := 0.0
	for paragraph := range strings.Lines(c.Text) {
		for _, line := range paint.Wrap(paragraph, calloutWidth*font, font, paint.Regular) {
			p.lines, width = append(p.lines, line), max(width, paint.Width(line, font, paint.Regular))
		}
	}
	p.from, p.to = v.To(s.frame.Position(c.At)), v.To(s.frame.Position(c.To))
	corner := paint.Point{X: p.from.X - width/2, Y: p.from.Y - 0.6*font*float64(len(p.lines))}
	p.box = Box{corner, paint.Lerp(corner, p.from, 2)}
	return p
}

// shiftedInto returns the callout with its text within a box, as far as that is large enough.
func (p placedCallout) shiftedInto(box Box) placedCallout {
	dx := max(box.Min.X-p.box.Min.X, min(box.Max.X-p.box.Max.X, 0))
	dy := max(box.Min.Y-p.box.Min.Y, min(box.Max.Y-p.box.Max.Y, 0))
	for _, point := range []*paint.Point{&p.box.Min, &p.box.Max, &p.from} {
		point.X, point.Y = point.X+dx, point.Y+dy
	}
	p.to = box.nearestTo(p.to)
	return p
}

// shaft returns the line of the arrow, from the edge of the text.
func (p placedCallout) shaft(font float64) paint.Path {
	share := 0.0
	for around := p.box.grown(0.25 * font); p.lines != nil && share < 0.9 && around.Holds(paint.Lerp(p.from, p.to, share), 0); {
		share += 0.01
	}
	return paint.Path{Points: []paint.Point{paint.Lerp(p.from, p.to, share), p.to}}
}

func (d *drawer) callouts() {
	f := d.style.Font
	for _, c := range d.Graph.Callouts {
		p, color := d.placeCallout(c, d.view, f), cmp.Or(d.style.Chosen(c.Color), d.style.Text)
		if d.strict {
			p = p.shiftedInto(d.box)
		}
		if c.Arrow {
			d.arrow(p.shaft(f), paint.Pen{Color: color, Width: 0.1 * f}, 0.7*f, 0)
		}
		for i, line := range p.lines {
			at := paint.Point{X: p.from.X, Y: p.box.Min.Y + (0.6+capMiddle+1.2*float64(i))*f}
			d.surface.Text(paint.Text{Text: line, At: at, Align: 0.5, Size: f, Color: color})
		}
	}
}

// A Grip is the part of a callout that the mouse is on.
type Grip int

// The grips.
const (
	NoGrip Grip = iota
	WholeGrip
	TailGrip // the text, or the end of an arrow that has none
	TipGrip
)

// CalloutAt returns the uppermost callout at a point of the surface. With whole set, the box shows all of the scene, as in Draw.
func (s *Scene) CalloutAt(v View, box Box, style Style, whole bool, at paint.Point) (index int, grip Grip) {
	reach := 0.5 * style.Font
	for i, c := range slices.Backward(s.Graph.Callouts) {
		p := s.placeCallout(c, v, style.Font)
		if whole {
			p = p.shiftedInto(box)
		}
		switch {
		case c.Arrow && paint.Distance(at, p.to) < 1.4*reach:
			return i, TipGrip
		case p.box.Holds(at, reach):
			return i, TailGrip
		case c.Arrow && p.shaft(style.Font).DistanceTo(at) < reach:
			return i, WholeGrip
		}
	}
	return -1, NoGrip
}

// Reannotated returns the scene with the annotations of another graph, at next to no cost.
func (s *Scene) Reannotated(annotations graph.Annotations) *Scene {
	out, g := *s, *s.Graph
	g.Annotations, out.Graph = annotations, &g
	return &out
}
