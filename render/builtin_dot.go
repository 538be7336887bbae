package render

// The built-in renderer's DOT is the graphs themselves, and also the picture. Each node and
// each edge takes its own shapes out of the recorded picture, and gets their place and look as
// attributes. What is left, such as values, badges and the caption, becomes the background.

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/quote"
	"isotwig/internal/scene"
	"isotwig/render/internal/dot"
)

// writeDOT writes each drawing as a cluster, for "neato -n2".
func (r *builtinRenderer) writeDOT(w io.Writer, picture *paint.Figure) error {
	sheet := dot.Backdrop{Page: dot.Page{Width: picture.Width, Height: picture.Height, Background: picture.Background}}
	var clusters strings.Builder
	r.joins.Draw(&sheet)
	for i, p := range r.panels {
		c := cluster{panel: p, view: r.views[i], style: r.style, shapes: newShapeIndex(r.drawings[i]), out: &clusters}
		c.write()
		p.heading.Draw(&sheet)
		c.shapes.drawRest(&sheet)
	}
	r.annotations.Draw(&sheet)
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "digraph comparison {\n  graph [%s];\n  node [style=filled, fixedsize=true];\n", sheet.Attributes())
	if r.Caption {
		fmt.Fprintf(out, "  tooltip=%s;\n", quote.DOTLabel(r.caption()))
	}
	fmt.Fprintln(out, clusters.String()+"}")
	return out.Flush()
}

// A cluster writes one panel.
type cluster struct {
	panel
	view   scene.View
	style  scene.Style
	shapes *shapeIndex
	out    io.Writer

	clearance []float64 // that edges keep from each node, since they would cover a marker in the background
}

// id begins those of the panel's nodes, and so must not begin or end with a digit.
func (c *cluster) id() string {
	if _, err := strconv.Atoi(c.letter); err == nil {
		return "class" + c.letter + "_"
	}
	return c.letter
}

func (c *cluster) write() {
	g, letter := c.scene.Graph, c.id()
	nodeNotes, edgeNotes := notesOf(g)
	numberEdits(c.scene, nodeNotes, edgeNotes)
	tooltip := func(text string) string {
		if text = strings.TrimSpace(text); text == "" {
			return ""
		}
		return ", tooltip=" + quote.DOTLabel(text)
	}
	fmt.Fprintf(c.out, "  subgraph cluster_%s {\n    peripheries=0; tooltip=%s;\n", letter, quote.DOTLabel(c.letter+"  "+c.title))
	c.clearance = make([]float64, g.Nodes)
	for v, look := range c.scene.Nodes {
		if look.Number > 0 && c.style.Numbers {
			nodeNotes[v] = strconv.Itoa(look.Number) + " " + nodeNotes[v]
		}
		fmt.Fprintf(c.out, "    %s%d [%s%s];\n", letter, v, c.node(v), tooltip(nodeNotes[v]))
	}
	for i, e := range g.Edges {
		fmt.Fprintf(c.out, "    %s%d -> %s%d [%s%s];\n", letter, e.From, letter, e.To, c.edge(i), tooltip(edgeNotes[i]))
	}
	fmt.Fprintln(c.out, "  }")
}

// node returns a node's attributes. Unless its name is inside it, it is a point: Graphviz
// shows no label in one, so that the label can be the exact name, and the xlabel what is printed.
func (c *cluster) node(v int) string {
	s, at := c.scene, c.view.To(c.scene.Graph.Positions[v])
	label, shape := s.Graph.Title(v), "point"
	if s.Network && !s.IsLeaf(v) {
		label = s.Graph.Text(v)
	}
	marker := paint.Circle{Fill: cmp.Or(s.Nodes[v].Fill, c.style.Plain)}
	disc, hasDisc := c.shapes.discAt(at)
	inside, hasInside := c.shapes.textAt(at)
	var name string
	switch {
	case hasDisc && hasInside && c.shapes.text(inside).Text == label:
		marker, shape = c.shapes.take(disc).(paint.Circle), "circle"
		name = ", " + dot.Font(c.shapes.take(inside).(paint.Text))
	case hasDisc && !hasInside:
		marker = c.shapes.take(disc).(paint.Circle)
	case (hasDisc || s.Nodes[v].Odd || s.Graph.NodeStyle(v).Shape != "") && !s.Layered():
		c.clearance[v] = s.Radius(c.view, c.style)
	}
	if shape == "point" && (s.IsLeaf(v) || !s.Network) {
		if i, ok := c.shapes.nearestText(s.Name(v), at); ok {
			t := c.shapes.take(i).(paint.Text)
			name = fmt.Sprintf(`, xlabel=%s, xlp="%s", %s`, quote.DOTLabel(t.Text), dot.Position(middleOf(t)), dot.Font(t))
		}
	}
	return fmt.Sprintf(`label=%s, pos="%s", shape=%s, width=%.4f, fillcolor="%s", %s%s`, quote.DOTLabel(label), dot.Position(at),
		shape, 2*marker.Radius/72, paint.Hex(marker.Fill), dot.Ink(marker.Outline), name)
}

func (c *cluster) edge(i int) string {
	e, route := c.scene.Graph.Edges[i], c.scene.Route(i, c.view, c.style)
	if c.scene.Graph.IsHidden(i) {
		return fmt.Sprintf(`pos="%s", style=invis`, dot.Spline(route, nil))
	}
	line, head := c.shapes.takeLine(route)
	path := line.Path
	if c.clearance[e.From] > 0 || c.clearance[e.To] > 0 {
		path = trimmed(path, route, c.clearance[e.From], c.clearance[e.To])
	}
	if head == nil {
		attributes := fmt.Sprintf(`pos="%s", %s`, dot.Spline(path, nil), dot.Ink(line.Pen))
		if e.Directed || c.scene.Network {
			return attributes + ", arrowhead=none"
		}
		return attributes + ", dir=none"
	}
	const plainArrow = 10 // the length of Graphviz's arrow of size 1
	size := paint.Distance(*head, path.Points[len(path.Points)-1]) / plainArrow
	return fmt.Sprintf(`pos="%s", %s, arrowsize=%.3f`, dot.Spline(path, head), dot.Ink(line.Pen), size)
}

// trimmed returns a path without what lies within a distance of either end of its route.
func trimmed(path, route paint.Path, atStart, atEnd float64) paint.Path {
	trimEnd := func(points []paint.Point, centre paint.Point, radius float64) []paint.Point {
		for len(points) > 2 && paint.Distance(points[len(points)-2], centre) < radius {
			points = points[:len(points)-1]
		}
		from, to := points[len(points)-2], points[len(points)-1]
		if near, far := paint.Distance(to, centre), paint.Distance(from, centre); near < radius && far > radius {
			points[len(points)-1] = paint.Lerp(to, from, (radius-near)/(far-near))
		}
		slices.Reverse(points)
		return points
	}
	points := trimEnd(slices.Clone(path.Flat()), route.Points[len(route.Points)-1], atEnd)
	return paint.Path{Points: trimEnd(points, route.Points[0], atStart)}
}

// numberEdits adds the number of each edit, as the caption writes it, to the text of its first edge or node.
func numberEdits(s *scene.Scene, nodeTexts, edgeTexts map[int]string) {
	for _, part := range s.Parts() {
		texts, places := edgeTexts, part.Edges
		if len(places) == 0 {
			texts, places = nodeTexts, part.Nodes
		}
		texts[places[0]] = strings.TrimSpace(texts[places[0]] + " (" + part.Number + ")")
	}
}

// notesOf returns the texts that the user has pinned to nodes and to edges.
func notesOf(g *graph.Graph) (nodes, edges map[int]string) {
	nodes, edges = make(map[int]string), make(map[int]string)
	for _, m := range g.Marks {
		if m.OnEdge {
			edges[m.Index] = m.Text
		} else {
			nodes[m.Index] = m.Text
		}
	}
	return nodes, edges
}
