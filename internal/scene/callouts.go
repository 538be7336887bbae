package scene

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// calloutWidth is the longest line of free text, in ems.
const calloutWidth = 20

// A PlacedCallout is a callout on the surface.
type PlacedCallout struct {
	From, To paint.Point // the middle of the text or the arrow's tail, and the tip
	lines    []string
	box      Box // of the text
	arrow    bool
	font     float64
}

// PlaceOf returns where a node, or the middle of an edge, is on the surface.
func (s *Scene) PlaceOf(part graph.Part, v View, style Style) paint.Point {
	if part.OnEdge {
		return s.EdgeMiddle(part.Index, v, style)
	}
	return v.To(s.Graph.Positions[part.Index])
}

func (s *Scene) placeCallout(c graph.Callout, v View, style Style) PlacedCallout {
	p, width := PlacedCallout{arrow: c.Arrow, font: style.Font}, 0.0
	for paragraph := range strings.Lines(c.Text) {
		for _, line := range paint.Wrap(paragraph, calloutWidth*p.font, p.font, paint.Regular) {
			p.lines, width = append(p.lines, line), max(width, paint.Width(line, p.font, paint.Regular))
		}
	}
	if p.From, p.To = v.To(s.frame.Position(c.At)), v.To(s.frame.Position(c.To)); c.Pinned {
		p.To = s.PlaceOf(c.On, v, style)
		p.From = paint.Point{X: p.To.X + c.At.X*p.font, Y: p.To.Y + c.At.Y*p.font}
	}
	corner := paint.Point{X: p.From.X - width/2, Y: p.From.Y - 0.6*p.font*float64(len(p.lines))}
	p.box = Box{corner, paint.Lerp(corner, p.From, 2)}
	return p
}

func (p PlacedCallout) shifted(dx, dy float64) PlacedCallout {
	for _, point := range []*paint.Point{&p.box.Min, &p.box.Max, &p.From} {
		point.X, point.Y = point.X+dx, point.Y+dy
	}
	return p
}

// shiftedInto returns the callout with its text within a box, as far as that is large enough.
func (p PlacedCallout) shiftedInto(box Box) PlacedCallout {
	p.To = box.nearestTo(p.To)
	return p.shifted(max(box.Min.X-p.box.Min.X, min(box.Max.X-p.box.Max.X, 0)), max(box.Min.Y-p.box.Min.Y, min(box.Max.Y-p.box.Max.Y, 0)))
}

// clearOfNames moves text that would cover a node, other text or a branch to the nearest place where it does not.
// Text keeps its size while the drawing is scaled, so a place that was free in the window may not be in a figure.
func (d *drawer) clearOfNames(p PlacedCallout) PlacedCallout {
	const rings, directions = 16, 12
	if p.lines == nil || d.isClear(p.box) {
		return p
	}
	for _, suits := range []func(Box) bool{d.isOffLines, d.taken.free} {
		for try := directions; try < rings*directions; try++ {
			step := toward(paint.Point{}, 2*math.Pi*float64(try)/directions, 0.5*p.font*float64(try/directions))
			if moved := p.shifted(step.X, step.Y); suits(moved.box) && d.box.Holds(moved.box.Min, 0) && d.box.Holds(moved.box.Max, 0) {
				return moved
			}
		}
	}
	return p
}

// shaft returns the line of the arrow, from the edge of the text.
func (p PlacedCallout) shaft() paint.Path {
	share := 0.0
	for around := p.box.grown(0.25 * p.font); p.lines != nil && share < 0.9 && around.Holds(paint.Lerp(p.From, p.To, share), 0); {
		share += 0.01
	}
	return paint.Path{Points: []paint.Point{paint.Lerp(p.From, p.To, share), p.To}}
}

func (d *drawer) callouts() {
	f := d.style.Font
	for _, c := range d.Graph.Callouts {
		p, color := d.placeCallout(c, d.view, d.style), cmp.Or(d.style.Chosen(c.Color), d.style.Text)
		if d.strict || c.Pinned && d.box.Holds(p.To, 0) || !c.Pinned && d.box.Holds(p.From, 0) { // what is in view is all in view
			p = p.shiftedInto(d.box.grown(-0.2 * f))
		}
		if p = d.clearOfNames(p); d.box.Overlaps(p.box) {
			d.taken.take(p.box)
		}
		if c.Pinned { // it stops short of what it points at
			short := 0.3 * f
			if !c.On.OnEdge {
				short += d.reachOf(c.On.Index)
			}
			p.To = paint.Lerp(p.To, p.From, min(short/max(paint.Distance(p.To, p.From), 1e-9), 0.5))
		}
		if c.Arrow {
			d.arrow(p.shaft(), paint.Pen{Color: color, Width: 0.1 * f}, 0.7*f, 0)
			for _, box := range cover(p.shaft(), d.box, f) {
				d.taken.take(box)
			}
		}
		for i, line := range p.lines {
			at := paint.Point{X: p.From.X, Y: p.box.Min.Y + (0.6+capMiddle+1.2*float64(i))*f}
			d.surface.Text(paint.Text{Text: line, At: at, Align: 0.5, Size: f, Color: color})
		}
		d.placedCallouts = append(d.placedCallouts, p)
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

// CalloutAt returns the uppermost of some callouts at a point of the surface.
func CalloutAt(callouts []PlacedCallout, at paint.Point) (index int, grip Grip) {
	for i, p := range slices.Backward(callouts) {
		switch reach := 0.5 * p.font; {
		case p.arrow && paint.Distance(at, p.To) < 1.4*reach:
			return i, TipGrip
		case p.box.Holds(at, reach):
			return i, TailGrip
		case p.arrow && p.shaft().DistanceTo(at) < reach:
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
