package scene

import (
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// A Focus is what the user points at or has selected.
type Focus struct {
	Nodes, Edges []int
	Edits        []int // places in the scene's Edits, from 1
}

// Omitted counts the text for which a drawing had no room.
type Omitted struct {
	Names, Numbers, Values, Edits, Labels, Notes int
	Covering                                     int // notes that had room only over the branches or arrows of a network
}

// An Outcome is what drawing a scene came to.
type Outcome struct {
	Omitted
	Badges   []Badge
	Callouts []PlacedCallout
}

type drawer struct {
	*Scene
	surface     paint.Surface
	view        View
	style       Style
	box         Box
	radius      float64
	visible     []int
	taken       occupancy
	strict      bool // no label may leave the box
	omitted     Omitted
	lit         []int          // edits
	lines       occupancy      // filled when it is first needed
	groups      map[int]*Group // of each leaf; likewise
	leavesNamed map[string]int // likewise
	markers     string         // of a network
	placed      []Badge

	placedCallouts []PlacedCallout
}

// Draw draws the part of the scene that is in the box. With whole set, the box
// shows all of it, and labels are kept inside.
func (s *Scene) Draw(surface paint.Surface, v View, box Box, style Style, focus Focus, whole bool) Outcome {
	d := &drawer{Scene: s, surface: surface, view: v, style: style, box: box, radius: s.Radius(v, style), strict: whole, lit: focus.Edits}
	d.style.Inks, d.style.Font, d.markers = s.Inks(style.Inks), s.fontAt(v, style), s.markersAt(v, style)
	for node, p := range s.Graph.Positions {
		if box.Holds(v.To(p), 12*style.Font) {
			d.visible = append(d.visible, node)
		}
	}
	for _, m := range s.Graph.Marks {
		d.halo(m.Index, m.OnEdge, style.Mark)
	}
	glow := style.Tint(style.Focus, 0.45)
	for _, e := range focus.Edges {
		d.halo(e, true, glow)
	}
	for edit, part := range s.Parts() {
		if slices.Contains(focus.Edits, edit) {
			d.glow(edit, part)
		}
	}
	if s.Network {
		d.network(focus.Nodes, glow)
	} else {
		d.graph(focus.Nodes, glow)
	}
	if s.Graph.Callouts != nil {
		paint.Group(surface, "text and arrows", d.callouts)
	}
	return Outcome{d.omitted, d.placed, d.placedCallouts}
}

func (d *drawer) graph(focused []int, glow paint.Color) {
	d.edges(false)
	d.edges(true)
	for _, node := range focused {
		d.halo(node, false, glow)
	}
	d.nodes(false)
	d.nodes(true)
	d.labels()
}

func (d *drawer) at(node int) paint.Point { return d.view.To(d.Graph.Positions[node]) }

func (d *drawer) halo(index int, onEdge bool, color paint.Color) {
	switch {
	case onEdge && index < len(d.Edges) && !d.isHidden(index):
		d.surface.Stroke(d.route(index, d.view, d.radius, d.style.Font), paint.Pen{Color: color, Width: d.haloWidth()})
	case onEdge || index >= len(d.Nodes):
	case d.isBoxed(index):
		d.surface.Fill([][]paint.Point{d.nodeBox(index).grown(0.3 * d.style.Font).corners()}, color)
	default:
		d.surface.Disc(d.at(index), d.radius+0.42*d.style.Font, color, paint.Pen{})
	}
}

func (d *drawer) haloWidth() float64 {
	if d.Network {
		return min(max(0.5*d.gap(d.view), 0.16*d.style.Font), 0.42*d.style.Font)
	}
	return 0.6 * d.style.Font
}

func (d *drawer) edges(odd bool) {
	plain := paint.Pen{Color: d.style.Edge, Width: d.lineWidth()}
	line := make([]paint.Point, 2)
	allStraight := !d.Cladogram() && d.Graph.Styles == nil && !d.makesDetours()
	for i, e := range d.Graph.Edges {
		if d.Edges[i].Odd != odd {
			continue
		}
		line[0], line[1] = d.at(e.From), d.at(e.To)
		if !d.inSight(line) {
			continue
		}
		if allStraight && d.Edges[i] == (Edge{}) && d.bends[i] == 0 && e.From != e.To && !d.hasArrow(i) {
			d.surface.Stroke(paint.Path{Points: line}, plain) // most edges of a large graph; this way allocates nothing
		} else {
			d.edge(i, d.route(i, d.view, d.radius, d.style.Font))
		}
	}
}

// nodes draws those that differ as diamonds, so that colour is never the only sign.
func (d *drawer) nodes(odd bool) {
	for _, node := range d.visible {
		look, at := d.Nodes[node], d.at(node)
		if look.Odd != odd || !d.box.Holds(at, 2*d.style.Font) {
			continue
		}
		fill, outline := d.FillOf(node, paint.Pen{Color: d.style.Edge, Width: 0.7 * d.lineWidth()}, d.style)
		switch {
		case odd:
			d.surface.Fill([][]paint.Point{Diamond(at, max(1.3*d.radius, 0.4*d.style.Font))}, d.style.Odd)
			continue
		case look.Faint:
			fill, outline.Color = d.style.Paper, d.style.Tint(outline.Color, 0.45)
		case d.radius < 0.25*d.style.Font && look.Fill.A > 0:
			outline = paint.Pen{}
		}
		if shape := d.Graph.NodeStyle(node).Shape; shape != "" {
			d.shape(shape, at, fill, outline)
		} else {
			d.surface.Disc(at, d.radius, fill, outline)
		}
	}
}

// inSight reports whether a line between some points may show.
func (d *drawer) inSight(points []paint.Point) bool {
	low, high := graph.Bounds(points)
	return Box{low, high}.grown(6 * d.style.Font).Overlaps(d.box)
}

// Diamond returns the shape of a node that has no counterpart.
func Diamond(at paint.Point, r float64) []paint.Point {
	return []paint.Point{{X: at.X - r, Y: at.Y}, {X: at.X, Y: at.Y - r}, {X: at.X + r, Y: at.Y}, {X: at.X, Y: at.Y + r}}
}
