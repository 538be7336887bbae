package render

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/render/internal/dot"
)

// graphvizLooks chooses the shape, colour and labels that Graphviz gives each
// node and edge of a scene. Colours and lines mean what the legend says for both renderers.
type graphvizLooks struct {
	scene *scene.Scene
	style scene.Style // with the Markers resolved

	nodeNotes, edgeNotes map[int]string
	leafWidth, diameter  float64 // all leaves, and all circles, have one size
}

func newGraphvizLooks(s *scene.Scene, style scene.Style) *graphvizLooks {
	style.Inks = s.Inks(style.Inks)
	l := &graphvizLooks{scene: s, style: style, diameter: 2 * style.Font}
	l.nodeNotes, l.edgeNotes = notesOf(s.Graph)
	if s.Network {
		l.diameter = 0.6 * style.Font
	}
	for v := range s.Nodes {
		label := l.inside(v)
		width, height := label.Extent()
		if s.IsLeaf(v) {
			l.leafWidth = max(l.leafWidth, width+style.Font)
		} else if !l.boxed(v) {
			l.diameter = max(l.diameter, math.Hypot(width, 0.6*height)+0.5*label.Size)
		}
	}
	return l
}

// boxed reports whether a node is a box around its name, and not a circle.
func (l *graphvizLooks) boxed(v int) bool {
	return l.scene.IsLeaf(v) || !l.scene.Network && !l.scene.ShortNames()
}

func (l *graphvizLooks) wrapped(text string, ems float64, style paint.Style) []string {
	if paint.Width(text, 1, style) <= ems && strings.TrimSpace(text) != "" {
		return []string{text} // as it is, with all its spaces
	}
	return paint.Wrap(text, ems, 1, style)
}

func (l *graphvizLooks) number(v int) string {
	shown := l.scene.NumbersMatches(l.style) && (!l.scene.Network || l.style.Markers == figure.Discs)
	if number := l.scene.Nodes[v].Number; number > 0 && shown {
		return strconv.Itoa(number)
	}
	return ""
}

// inside returns a node's name or, for an inner node of a network, its match number.
func (l *graphvizLooks) inside(v int) dot.Label {
	label := dot.Label{Size: l.style.Font, Color: scene.Grey.Text}
	text := l.scene.Name(v)
	switch {
	case l.scene.IsLeaf(v):
		label.Style = l.scene.NameStyle(v, l.style)
	case l.scene.Network:
		text, label.Size = l.number(v), max(0.75*l.style.Font, l.style.Smallest)
	}
	label.Lines = l.wrapped(text, 22, label.Style)
	return label
}

var graphvizShapes = map[string]dot.Shape{graph.Square: dot.Box, graph.Diamond: dot.Diamond}

func (l *graphvizLooks) node(v int) dot.Node {
	look, f := l.scene.Nodes[v], l.style.Font
	n := dot.Node{
		Shape: dot.Circle, Width: l.diameter, Height: l.diameter, Inside: l.inside(v),
		Fill: cmp.Or(look.Fill, l.style.Plain), Outline: paint.Pen{Color: l.style.Edge, Width: 0.07 * f},
	}
	if chosen := l.scene.Graph.NodeStyle(v); !l.scene.Network && chosen != (graph.Style{}) {
		n.Fill, n.Outline = l.scene.FillOf(v, n.Outline, l.style)
		n.Inside.Color = scene.InkOn(n.Fill)
		n.Shape = cmp.Or(graphvizShapes[chosen.Shape], n.Shape)
	}
	if l.boxed(v) {
		width, height := n.Inside.Extent()
		n.Shape, n.Width, n.Height = dot.RoundedBox, max(width+f, l.leafWidth), max(height, f)+0.25*f
	}
	if l.scene.Network && l.style.Markers == figure.NoMarkers {
		n.Fill = l.style.Plain
	} else if look.Fill.A > 0 && l.scene.IsLeaf(v) { // the colours of dots are too dark to write on
		n.Fill = scene.Light.Tint(look.Fill, 0.5)
	}
	for _, group := range l.scene.Groups {
		if slices.Contains(group.Leaves, v) {
			n.Outline = paint.Pen{Color: group.Color, Width: 0.16 * f}
		}
	}
	if look.Odd { // corners, so that colour is never the only sign
		color := l.scene.OddColor(look.Edit, l.style.Inks)
		n.Fill, n.Outline.Color, n.Inside.Color = color, color, l.style.Paper
		if l.boxed(v) {
			n.Shape = dot.Box
		} else {
			n.Shape = dot.Diamond
		}
		if !l.boxed(v) && (!l.scene.Network || look.Edit > 0) {
			n.Width, n.Height = 1.25*n.Width, 1.25*n.Height
		}
	} else if l.scene.Network && !l.boxed(v) && l.unmarked(v) {
		n.Width, n.Height, n.Fill = 0.1*f, 0.1*f, l.style.Edge // no more than a joint
	}
	var beside string
	if !l.scene.Network || l.scene.IsLeaf(v) {
		beside = l.number(v)
	} else if l.style.Inner {
		beside = l.scene.Graph.Text(v)
	}
	n.Beside = l.remark([]string{strings.TrimSpace(beside + " " + l.nodeNotes[v])}, l.style.Quiet)
	return n
}

func (l *graphvizLooks) unmarked(v int) bool {
	return l.style.Markers == figure.NoMarkers || l.style.Markers == "" && l.scene.Nodes[v].Fill.A == 0
}

// remark returns small text, in which each part begins a line.
func (l *graphvizLooks) remark(parts []string, color paint.Color) dot.Label {
	label := dot.Label{Size: max(0.8*l.style.Font, l.style.Smallest), Color: color}
	for _, part := range parts {
		label.Lines = append(label.Lines, l.wrapped(part, 14, paint.Regular)...)
	}
	return label
}

func (l *graphvizLooks) edge(i int) dot.Edge {
	g, f := l.scene.Graph, l.style.Font
	e := dot.Edge{Pen: paint.Pen{Color: l.style.Edge, Width: 0.1 * f}}
	if l.scene.Graph.IsHidden(i) {
		return dot.Edge{}
	}
	hybrid := l.scene.IsArrow(i)
	if hybrid || g.Edges[i].Directed && !l.scene.Network {
		e.Arrow = 0.55 * f
	}
	if l.scene.IsLeaf(g.Edges[i].To) { // the eye must be able to follow it to its name
		e.Weight, e.Level = 40, true
	} else if l.scene.Cladogram() && g.Elbows[i] { // a branch of the major tree
		e.Weight = 2
	}
	labelColor := l.style.Quiet
	if hybrid {
		e.Pen.Color, labelColor = l.style.Reticulation, l.style.Reticulation
	}
	if look := l.scene.Edges[i]; look.Odd {
		e.Pen.Color, e.Pen.Width = l.scene.OddColor(look.Edit, l.style.Inks), 0.21*f
		labelColor = e.Pen.Color
	}
	chosen := g.EdgeStyle(i)
	e.Pen = scene.Styled(e.Pen, chosen, l.style, l.scene.Edges[i].Odd)
	var values []string
	if share := l.scene.Inheritance(i); l.style.Shares && !math.IsNaN(share) && (hybrid || l.scene.Edges[i].Edit > 0) {
		values = append(values, words.Share(share))
	}
	if length, ok := source.Number(g.Branch(i).Length); ok && l.scene.Network && l.style.Lengths {
		if values != nil {
			values[0] = "γ " + values[0] // two bare numbers could not be told apart
		}
		values = append(values, scene.FormatValue(length))
	}
	e.Label = l.remark(append(values, chosen.Label, l.edgeNotes[i]), labelColor)
	e.Squeezed = l.scene.Network && !l.style.Lengths && chosen.Label+l.edgeNotes[i] == ""
	return e
}
