package graph

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Annotations are what the user, or a file, has added to a drawing. No comparison looks at them.
type Annotations struct {
	Marks    []Mark
	Styles   map[Part]Style // it has no plain ones
	Callouts []Callout
}

// A Mark is a highlight, with or without a note, that the user has pinned to a node or an edge.
type Mark struct {
	OnEdge bool
	Index  int
	Text   string
}

// A Part is a node or an edge.
type Part struct {
	OnEdge bool
	Index  int
}

// Has reports whether the graph has a part.
func (g *Graph) Has(p Part) bool {
	return p.Index >= 0 && (p.OnEdge && p.Index < len(g.Edges) || !p.OnEdge && p.Index < g.Nodes)
}

// A Style is how a node or an edge was chosen to look. The zero value is plain. Documents save it under these JSON names.
type Style struct {
	Color string  `json:"color,omitempty"` // as #rrggbb
	Shape string  `json:"shape,omitempty"` // of a node
	Line  string  `json:"line,omitempty"`  // of an edge, or around a node
	Label string  `json:"label,omitempty"` // of an edge
	Bend  float64 `json:"bend,omitempty"`  // how far an edge's middle lies to its left, in shares of its length
}

// The shapes of nodes, besides the circle.
const (
	Square   = "square"
	Triangle = "triangle"
	Diamond  = "diamond"
	Hexagon  = "hexagon"
)

// The lines, besides the solid one.
const (
	Dashed = "dashed"
	Dotted = "dotted"
)

// MostBend is the furthest that an edge bends either way.
const MostBend = 2

// RGB returns the number that a colour of the form #rrggbb stands for.
func RGB(color string) (rgb uint32, ok bool) {
	digits, ok := strings.CutPrefix(color, "#")
	number, err := strconv.ParseUint(digits, 16, 24)
	return uint32(number), ok && len(digits) == 6 && err == nil
}

// filledFrom returns the style with another's choices where it has none.
func (s Style) filledFrom(other Style) Style {
	return Style{
		cmp.Or(s.Color, other.Color), cmp.Or(s.Shape, other.Shape), cmp.Or(s.Line, other.Line),
		cmp.Or(s.Label, other.Label), cmp.Or(s.Bend, other.Bend),
	}
}

// Validate says which value does not exist.
func (s Style) Validate() error {
	switch _, isColor := RGB(s.Color); {
	case s.Color != "" && !isColor:
		return fmt.Errorf("the colour %q is not of the form #rrggbb", s.Color)
	case !slices.Contains([]string{"", Square, Triangle, Diamond, Hexagon}, s.Shape):
		return fmt.Errorf("the shape %q is unknown", s.Shape)
	case !slices.Contains([]string{"", Dashed, Dotted}, s.Line):
		return fmt.Errorf("the line %q is unknown", s.Line)
	case !(math.Abs(s.Bend) <= MostBend):
		return fmt.Errorf("a bend of %g is out of range", s.Bend)
	}
	return nil
}

// A Callout is free text, an arrow, or text with an arrow that leaves it. It keeps its place through
// a fresh layout: it is pinned to a node or an edge, or else its points are within the drawing's Frame.
type Callout struct {
	Text   string
	At, To Point // the middle of the text or the arrow's tail, and the arrow's tip
	Arrow  bool
	Color  string
	Pinned bool // the arrow points at On, and At is measured from there in ems
	On     Part
}

// A Frame is the square around a drawing. Within it the middle is (0, 0), and the sides are at -½ and ½.
type Frame struct {
	middle Point
	side   float64
}

// FrameOf returns the frame of some positions.
func FrameOf(positions []Point) Frame {
	low, high := Bounds(positions)
	frame := Frame{Point{(low.X + high.X) / 2, (low.Y + high.Y) / 2}, max(high.X-low.X, high.Y-low.Y)}
	if frame.side == 0 {
		frame.side = 100
	}
	return frame
}

// Position returns where a point of the frame is.
func (f Frame) Position(p Point) Point {
	return Point{f.middle.X + f.side*p.X, f.middle.Y + f.side*p.Y}
}

// Within is the inverse of Position.
func (f Frame) Within(p Point) Point {
	return Point{(p.X - f.middle.X) / f.side, (p.Y - f.middle.Y) / f.side}
}

// Bounds returns the corners of the smallest box around the points.
func Bounds(points []Point) (low, high Point) {
	for i, p := range points {
		if i == 0 {
			low, high = p, p
		}
		low, high = Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	return low, high
}

// Any reports whether there is an annotation.
func (a Annotations) Any() bool { return len(a.Marks)+len(a.Styles)+len(a.Callouts) > 0 }

// NodeStyle returns the style of a node.
func (a Annotations) NodeStyle(v int) Style { return a.Styles[Part{Index: v}] }

// EdgeStyle returns the style of an edge.
func (a Annotations) EdgeStyle(e int) Style { return a.Styles[Part{OnEdge: true, Index: e}] }

// SetStyle changes the map in place, and so is only for a graph that is being built.
func (a *Annotations) SetStyle(part Part, style Style) {
	if style == (Style{}) {
		delete(a.Styles, part)
		return
	}
	if a.Styles == nil {
		a.Styles = make(map[Part]Style)
	}
	a.Styles[part] = style
}

// Renumbered returns the annotations under a renumbering, in which -1 drops a node or an edge. Nil changes no number.
func (a Annotations) Renumbered(nodeOf, edgeOf []int) Annotations {
	moved := func(p Part) Part {
		place := nodeOf
		if p.OnEdge {
			place = edgeOf
		}
		if p.Index < len(place) {
			p.Index = place[p.Index]
		} else if place != nil {
			p.Index = -1
		}
		return p
	}
	var out Annotations
	for _, c := range a.Callouts {
		if c.Pinned {
			c.On = moved(c.On)
		}
		if c.On.Index >= 0 {
			out.Callouts = append(out.Callouts, c)
		}
	}
	for _, m := range a.Marks {
		if m.Index = moved(Part{m.OnEdge, m.Index}).Index; m.Index >= 0 {
			out.Marks = append(out.Marks, m)
		}
	}
	// Tidying can make one arc of several. In order, so that the same one of them always counts.
	for _, part := range slices.SortedFunc(maps.Keys(a.Styles), func(p, q Part) int { return p.Index - q.Index }) {
		if to := moved(part); to.Index >= 0 {
			out.SetStyle(to, out.Styles[to].filledFrom(a.Styles[part]))
		}
	}
	return out
}

// straightened returns the annotations without bends, which suit only the positions that they were made for.
func (a Annotations) straightened() Annotations {
	bent := a.Styles
	a.Styles = nil
	for part, style := range bent {
		style.Bend = 0
		a.SetStyle(part, style)
	}
	return a
}
