package scene

import (
	"math"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// A Box is a rectangle on the surface.
type Box struct{ Min, Max paint.Point }

// Width returns the width of the box.
func (b Box) Width() float64 { return b.Max.X - b.Min.X }

// Height returns the height of the box.
func (b Box) Height() float64 { return b.Max.Y - b.Min.Y }

// Holds reports whether p is in the box, grown by a margin.
func (b Box) Holds(p paint.Point, margin float64) bool {
	return p.X >= b.Min.X-margin && p.X <= b.Max.X+margin && p.Y >= b.Min.Y-margin && p.Y <= b.Max.Y+margin
}

// Overlaps reports whether two boxes share any area.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X < c.Max.X && c.Min.X < b.Max.X && b.Min.Y < c.Max.Y && c.Min.Y < b.Max.Y
}

func (b Box) grown(by float64) Box {
	return Box{paint.Point{X: b.Min.X - by, Y: b.Min.Y - by}, paint.Point{X: b.Max.X + by, Y: b.Max.Y + by}}
}

func (b Box) nearestTo(p paint.Point) paint.Point {
	return paint.Point{X: min(max(p.X, b.Min.X), b.Max.X), Y: min(max(p.Y, b.Min.Y), b.Max.Y)}
}

func (b Box) corners() []paint.Point { return paint.Rectangle(b.Min, b.Max) }

// A View maps positions to the surface. A negative Scale.X mirrors the drawing.
type View struct{ Scale, Shift paint.Point }

// To returns where a position is on the surface.
func (v View) To(p paint.Point) paint.Point {
	return paint.Point{X: p.X*v.Scale.X + v.Shift.X, Y: p.Y*v.Scale.Y + v.Shift.Y}
}

// From is the inverse of To.
func (v View) From(p paint.Point) paint.Point {
	return paint.Point{X: (p.X - v.Shift.X) / v.Scale.X, Y: (p.Y - v.Shift.Y) / v.Scale.Y}
}

// Zoomed returns the view magnified around a point of the surface.
func (v View) Zoomed(factor float64, around paint.Point) View {
	return View{paint.Point{X: v.Scale.X * factor, Y: v.Scale.Y * factor}, paint.Lerp(around, v.Shift, factor)}
}

// Mirrored returns the view turned left to right within a box.
func (v View) Mirrored(box Box) View {
	v.Scale.X, v.Shift.X = -v.Scale.X, box.Min.X+box.Max.X-v.Shift.X
	return v
}

// A Style holds the choices that are not about single nodes.
type Style struct {
	Inks
	Font     float64 // the size of labels, from which all other sizes follow
	Smallest float64 // text that would be smaller is left out
	Radius   float64 // of nodes; if 0, what there is room for
	Numbers  bool
	Italic   bool // for taxa
	Lengths  bool
	Shares   bool   // inheritance values
	Markers  string // of a network's nodes: figure.Discs, figure.Dots, figure.NoMarkers, or "" for what suits
	Inner    bool   // the labels of a network's inner nodes
}

// gap returns the usual distance between neighbouring nodes on the surface.
func (s *Scene) gap(v View) float64 {
	if s.Cladogram() {
		return layout.Spacing * min(math.Abs(v.Scale.X), v.Scale.Y)
	}
	if s.Layered() {
		return 1.5 * s.plot.Layers.Font * v.Scale.Y
	}
	return s.spacing * v.Scale.Y
}

// A graph of up to fewNodes is read node by node, so it keeps its names and shows more of its edges.
const fewNodes = 30

// Radius returns the radius of nodes.
func (s *Scene) Radius(v View, style Style) float64 {
	if s.Network {
		return s.markerRadius(v, style)
	}
	if style.Radius > 0 {
		return style.Radius
	}
	share := 0.4
	if s.Graph.Nodes <= fewNodes {
		share = 0.31
	}
	return min(max(share*s.gap(v), 0.13*style.Font), style.Font)
}

// LabelWidth returns the room that the longest name outside a node needs.
func (s *Scene) LabelWidth(style Style) (width float64) {
	for v := 0; v < s.Graph.Nodes && !s.shortNames; v++ {
		if s.IsLeaf(v) || !s.Network {
			width = max(width, paint.Width(s.Name(v), style.Font, s.NameStyle(v, style)))
		}
	}
	return width
}

// bounds returns the box around the nodes and, in a graph, around what the user has bent or written beyond them.
func (s *Scene) bounds() (low, high graph.Point) {
	low, high = graph.Bounds(s.Graph.Positions)
	if s.Cladogram() || s.Layered() || s.Graph.Nodes == 0 {
		return low, high
	}
	points := []graph.Point{low, high}
	for part, style := range s.Graph.Styles {
		if style.Bend != 0 && part.Index < len(s.Edges) {
			from, to := s.ends(part.Index)
			points = append(points, arc(from, to, style.Bend/bulge*paint.Distance(from, to)).Flat()...)
		}
	}
	for _, c := range s.Graph.Callouts {
		// Text keeps its size at any scale, so this is its extent where neighbours are four or five letters apart.
		placed := s.placeCallout(c, View{Scale: paint.Point{X: 1, Y: 1}}, Style{Font: s.spacing / 4.5})
		if points = append(points, placed.box.Min, placed.box.Max); c.Arrow {
			points = append(points, placed.To)
		}
	}
	return graph.Bounds(points)
}

// Extent returns the size of the drawing in steps of layout.Spacing.
func (s *Scene) Extent() (columns, rows float64) {
	low, high := s.bounds()
	return (high.X - low.X) / layout.Spacing, (high.Y - low.Y) / layout.Spacing
}

// Margin returns the room that a graph needs around the centres of its outermost nodes.
func (s *Scene) Margin(style Style) float64 {
	margin := 2.0
	if s.makesDetours() && slices.ContainsFunc(graph.Indices(len(s.Edges)), func(e int) bool { return s.detour(e, 0.3*s.spacing) != 0 }) {
		margin = 2.4
	}
	for i, e := range s.Graph.Edges {
		if e.From == e.To {
			margin = max(margin, 3.4+0.7*min(s.bends[i], 4))
		}
	}
	return margin * style.Font
}

// Fit returns the view that shows the whole scene, with its labels, in a box.
func (s *Scene) Fit(box Box, style Style) View {
	switch {
	case s.Layered():
		return s.fitLayers(box, style)
	case s.Cladogram():
		return s.fitCladogram(box, style)
	}
	low, high := s.bounds()
	width, height := max(high.X-low.X, 1e-9), max(high.Y-low.Y, 1e-9)
	f := style.Font
	margin := paint.Point{X: max(s.Margin(style), min(0.8*s.LabelWidth(style)+1.3*f, 0.2*box.Width())), Y: s.Margin(style)}
	scale := min(max(box.Width()-2*margin.X, 1)/width, max(box.Height()-2*margin.Y, 1)/height, 8*f/s.spacing)
	return centred(paint.Point{X: scale, Y: scale}, Box{low, high}, box)
}

// centred returns the view with a scale that puts the middle of some positions in the middle of a box.
func centred(scale paint.Point, positions, box Box) View {
	centre, middle := box.Middle(), positions.Middle()
	return View{scale, paint.Point{X: centre.X - middle.X*scale.X, Y: centre.Y - middle.Y*scale.Y}}
}

// ZoomAllowed stops zooming before the drawing is a speck, or its nodes are lost between.
func (s *Scene) ZoomAllowed(v View, factor float64, box Box) bool {
	if factor > 1 {
		return s.gap(v) < box.Width()
	}
	low, high := graph.Bounds(s.Graph.Positions)
	return max(paint.Distance(v.To(low), v.To(high)), s.gap(v)) > 40
}

// EdgeMiddle returns a point halfway along an edge, or along the level part of an elbow.
func (s *Scene) EdgeMiddle(edge int, v View, style Style) paint.Point {
	path := s.route(edge, v, s.Radius(v, style), style.Font)
	if path.Curved {
		middle, _ := along(path.Flat(), 0.5)
		return middle
	}
	return paint.Lerp(path.Points[len(path.Points)-2], path.Points[len(path.Points)-1], 0.5)
}

// NodeAt returns the node at a point of the surface, or -1.
func (s *Scene) NodeAt(v View, style Style, at paint.Point) int {
	found, least := -1, max(s.Radius(v, style), 0.4*style.Font)+0.2*style.Font
	for i, p := range s.Graph.Positions {
		if s.isBoxed(i) && s.boxOf(i, v).Holds(at, 0) {
			return i
		}
		if d := paint.Distance(v.To(p), at); d <= least && s.isDrawn(i) {
			found, least = i, d
		}
	}
	if found < 0 && s.Network && s.Cladogram() {
		return s.nameAt(v, style, at)
	}
	return found
}

// EdgeAt returns the edge at a point of the surface, or -1.
func (s *Scene) EdgeAt(v View, style Style, at paint.Point) int {
	found, least, radius := -1, 0.5*style.Font, s.Radius(v, style)
	for i := range s.Graph.Edges {
		path := s.route(i, v, radius, style.Font)
		if low, high := graph.Bounds(path.Points); (Box{low, high}).Holds(at, least) {
			if d := path.DistanceTo(at); d <= least && !s.isHidden(i) {
				found, least = i, d
			}
		}
	}
	return found
}
