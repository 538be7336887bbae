package scene

import (
	"math"
	"slices"

	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// OpenSide returns the direction, as an angle, in which a node has the most room between its edges.
func (s *Scene) OpenSide(node int, v View) float64 {
	at := v.To(s.Graph.Positions[node])
	edges := s.adjacency.At(node)
	angles := make([]float64, 0, 8)
	for _, e := range edges[:min(len(edges), 24)] {
		if other := s.adjacency.Across(e, node); other != node {
			p := v.To(s.Graph.Positions[other])
			angles = append(angles, math.Atan2(p.Y-at.Y, p.X-at.X))
		}
	}
	slices.Sort(angles)
	best, widest := -math.Pi/4, 0.0
	for i, a := range angles {
		next := angles[0] + 2*math.Pi
		if i+1 < len(angles) {
			next = angles[i+1]
		}
		if next-a > widest {
			best, widest = (a+next)/2, next-a
		}
	}
	return best
}

func toward(p paint.Point, angle, distance float64) paint.Point {
	sin, cos := math.Sincos(angle)
	return paint.Point{X: p.X + distance*cos, Y: p.Y + distance*sin}
}

// forward reports whether an edge of a cladogram runs from the root's side towards the taxa.
func (s *Scene) forward(edge int) bool {
	from, to := s.ends(edge)
	return s.Cladogram() && to.X > from.X
}

// Route returns the line of an edge: from centre to centre, or in a layered drawing from outline to outline.
func (s *Scene) Route(edge int, v View, style Style) paint.Path {
	return s.route(edge, v, s.Radius(v, style), style.Font)
}

func (s *Scene) route(edge int, v View, radius, font float64) paint.Path {
	e := s.Graph.Edges[edge]
	from, to := s.ends(edge)
	a, b := v.To(from), v.To(to)
	length := paint.Distance(a, b)
	offset := s.bends[edge]*min(1.6*font, 0.4*length) + (s.Edges[edge].Bend+s.Graph.EdgeStyle(edge).Bend/bulge)*length
	if offset == 0 {
		offset = v.Scale.Y * s.detour(edge, 1.2*radius/v.Scale.Y)
	}
	switch {
	case s.onSpline(edge):
		return straightened(v.curve(s.plot.Layers.Splines[edge]), 0.03*font)
	case e.From == e.To:
		angle, size := s.OpenSide(e.From, v), (4+s.bends[edge])*max(radius, 0.5*font)
		return paint.Path{Points: []paint.Point{a, toward(a, angle-0.6, size), toward(a, angle+0.6, size), a}, Curved: true}
	case s.Cladogram() && s.Graph.Elbows[edge] && (s.forward(edge) || s.moving):
		if a.Y == b.Y {
			return paint.Path{Points: []paint.Point{a, b}}
		}
		return paint.Path{Points: []paint.Point{a, {X: a.X, Y: b.Y}, b}}
	case s.Cladogram() && s.bows[edge] != 0:
		return v.curve(layout.Bow(from, to, s.bows[edge]))
	case offset == 0 || length == 0:
		return paint.Path{Points: []paint.Point{a, b}}
	}
	return arc(a, b, offset)
}

// straightened returns a straight line in place of a curve that strays from one by no more than a tolerance.
func straightened(curve paint.Path, tolerance float64) paint.Path {
	line := paint.Path{Points: []paint.Point{curve.Points[0], curve.Points[len(curve.Points)-1]}}
	if slices.ContainsFunc(curve.Points, func(p paint.Point) bool { return line.DistanceTo(p) > tolerance }) {
		return curve
	}
	return line
}

// onSpline reports whether an edge runs as Graphviz routed it.
func (s *Scene) onSpline(edge int) bool {
	return s.Layered() && !s.moved && s.plot.Layers.Splines[edge] != nil
}

func (v View) curve(points []paint.Point) paint.Path {
	path := paint.Path{Points: make([]paint.Point, len(points)), Curved: true}
	for i, p := range points {
		path.Points[i] = v.To(p)
	}
	return path
}

// shortened cuts a path where it comes within a distance of its end.
func shortened(path paint.Path, by float64) paint.Path {
	p, end := path.Points, path.Points[len(path.Points)-1]
	if !path.Curved {
		from := p[len(p)-2]
		cut := paint.Lerp(end, from, min(1, by/max(paint.Distance(from, end), 1e-9)))
		return paint.Path{Points: append(slices.Clone(p[:len(p)-1]), cut)}
	}
	for len(p) > 4 && paint.Distance(p[len(p)-4], end) < by {
		p = p[:len(p)-3]
	}
	last := p[len(p)-4:]
	low, high := 0.0, 1.0
	if len(p) == 4 {
		low = 0.4 // a loop begins where it ends
	}
	for range 12 {
		if before, _ := paint.Split(last, (low+high)/2); paint.Distance(before[3], end) > by {
			low = (low + high) / 2
		} else {
			high = (low + high) / 2
		}
	}
	before, _ := paint.Split(last, low)
	return paint.Path{Points: slices.Concat(p[:len(p)-4], before), Curved: true}
}

func (d *drawer) pen(edge int) paint.Pen {
	look, width := d.Edges[edge], d.lineWidth()
	pen := paint.Pen{Color: d.style.Edge, Width: width}
	if look.Odd {
		pen.Color, pen.Width = d.style.Odd, max(2.1*width, 0.16*d.style.Font)
	}
	pen = Styled(pen, d.Graph.EdgeStyle(edge), d.style, look.Odd)
	if look.Faint {
		pen.Color = d.style.Tint(pen.Color, 0.35)
	}
	if look.Dashed {
		pen.Dash = 1.2*pen.Width + 0.18*d.style.Font
	}
	return pen
}

func (d *drawer) lineWidth() float64 {
	return min(max(0.16*d.radius, 0.05*d.style.Font), 0.11*d.style.Font)
}

// hasArrow leaves out the arrows that the left-to-right order of a cladogram makes needless.
func (d *drawer) hasArrow(edge int) bool {
	e := d.Graph.Edges[edge]
	return e.Directed && (!d.forward(edge) || d.in[e.To] > 1) && d.radius > 0.2*d.style.Font
}

func (d *drawer) edge(edge int, path paint.Path) {
	if pen := d.pen(edge); d.hasArrow(edge) {
		d.arrow(path, pen, min(0.62*d.style.Font, 0.95*d.radius)+pen.Width, d.reachOf(d.Graph.Edges[edge].To))
	} else {
		d.surface.Stroke(path, pen)
	}
}

// arrow draws a line with a head of a size, whose tip keeps a clearance from the line's end.
func (d *drawer) arrow(path paint.Path, pen paint.Pen, size, clearance float64) {
	tipPath, shaft := shortened(path, clearance), shortened(path, clearance+0.85*size)
	tip, base := tipPath.Points[len(tipPath.Points)-1], shaft.Points[len(shaft.Points)-1]
	if paint.Distance(tip, base) < size/2 {
		d.surface.Stroke(path, pen)
		return
	}
	back := math.Atan2(base.Y-tip.Y, base.X-tip.X)
	d.surface.Stroke(shaft, pen)
	d.surface.Fill([][]paint.Point{{tip, toward(tip, back-0.4, size), toward(tip, back+0.4, size)}}, pen.Color)
}
