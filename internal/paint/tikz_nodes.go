package paint

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// TikZ is written for an author to edit. Each node of a graph is a named TikZ node, and whatever
// lies at one or next to it is placed by that name, so that it follows when the node is moved.

// An Anchor is a node of a graph, or the middle of an edge, as a figure's TikZ names it.
type Anchor struct {
	Name    string // of letters, digits and hyphens
	At      Point
	Reach   float64   // within which a point belongs to it
	Label   string    // the one text that does
	Between [2]string // set for the middle of an edge, which has only its label: the names of its ends
}

// mostAnchors is the number past which nobody edits a figure by hand.
const mostAnchors = 1000

// anchorNear returns the nearest node that has a point within its reach, or nil.
func (t *tikz) anchorNear(p Point) *Anchor {
	return t.nearest(p, func(a *Anchor) bool { return a.Between == [2]string{} })
}

func (t *tikz) nearest(p Point, suits func(*Anchor) bool) (nearest *Anchor) {
	least := math.Inf(1)
	for i := range t.anchors {
		if d := Distance(p, t.anchors[i].At); d <= t.anchors[i].Reach && d < least && suits(&t.anchors[i]) {
			nearest, least = &t.anchors[i], d
		}
	}
	return nearest
}

// textPoint writes the place of a text, by the node or the edge whose label it is.
func (t *tikz) textPoint(text Text) string {
	return relativeTo(t.nearest(text.At, func(a *Anchor) bool { return a.Label == text.Text }), text.At)
}

// point writes a point by the anchor that it belongs to, if there is one.
func (t *tikz) point(p Point) string { return relativeTo(t.anchorNear(p), p) }

func relativeTo(anchor *Anchor, p Point) string {
	switch {
	case anchor == nil:
		return tikzPoint(p)
	case anchor.At == p:
		return "(" + anchor.Name + ".center)"
	}
	return fmt.Sprintf("([shift={%s}]%s.center)", tikzPoint(Point{X: p.X - anchor.At.X, Y: p.Y - anchor.At.Y}), anchor.Name)
}

// edge returns a line between two anchors as an author would write it, or "".
func (t *tikz) edge(path Path) string {
	p := path.Points
	from, to := t.anchorNear(p[0]), t.anchorNear(p[len(p)-1])
	switch {
	case from == nil || to == nil || from.At != p[0] || to.At != p[len(p)-1]:
		return ""
	case path.Curved && len(p) == 4:
		return fmt.Sprintf("(%s) .. controls %s and %s .. (%s)", from.Name, relativeTo(from, p[1]), relativeTo(to, p[2]), to.Name)
	case len(p) == 2:
		return fmt.Sprintf("(%s) -- (%s)", from.Name, to.Name)
	case len(p) == 3 && p[1] == Point{X: p[0].X, Y: p[2].Y}:
		return fmt.Sprintf("(%s) |- (%s)", from.Name, to.Name)
	}
	return ""
}

// declareNodes writes the anchors, each with the uppermost disc at it and the text in that, and returns the other shapes.
func (t *tikz) declareNodes(shapes Recording) (rest Recording) {
	if t.anchors == nil {
		return shapes
	}
	discs, texts := make(map[Point]int), make(map[float64][]int)
	for i, shape := range shapes {
		switch shape := shape.(type) {
		case Circle:
			discs[shape.Centre] = i
		case Area: // a node of another shape, above any highlight
			if middle := middleOf(shape.Contours); t.anchorNear(middle) != nil && Distance(t.anchorNear(middle).At, middle) < 1e-6 {
				delete(discs, t.anchorNear(middle).At)
			}
		case Text:
			texts[shape.At.X] = append(texts[shape.At.X], i)
		}
	}
	fmt.Fprintln(t.body, `% The nodes. Edges and names follow when one is moved.`+"\n"+`\begin{pgfonlayer}{nodes}`)
	for _, anchor := range t.anchors {
		if ends := anchor.Between; ends != [2]string{} {
			fmt.Fprintf(t.body, "\\coordinate (%s) at (barycentric cs:%s=1,%s=1);\n", anchor.Name, ends[0], ends[1])
			continue
		}
		i, hasDisc := discs[anchor.At]
		if delete(discs, anchor.At); !hasDisc {
			fmt.Fprintf(t.body, "\\coordinate (%s) at %s;\n", anchor.Name, tikzPoint(anchor.At))
			continue
		}
		disc := shapes[i].(Circle)
		options, name := fmt.Sprintf("circle,minimum size=%sbp,%s", short(2*disc.Radius), tikzPen(disc.Outline)), ""
		shapes[i] = nil
		for _, k := range texts[anchor.At.X] {
			text, ok := shapes[k].(Text)
			if !ok || text.Align != 0.5 || math.Abs(text.At.Y-anchor.At.Y) > text.Size/2 {
				continue
			}
			if line := Printable(text.Text); strings.ContainsFunc(line, beyondLatin) {
				t.onNodes = append(t.onNodes, text)
			} else { // in a box of no size, so that a long name does not enlarge the node
				options, name = options+","+tikzFont(text), `\makebox(0,0){`+texEscapes.Replace(line)+`}`
			}
			shapes[k] = nil
			break
		}
		fmt.Fprintf(t.body, "\\node[%s,%s] (%s) at %s {%s};\n",
			t.style("vertex", options), tikzColor("fill", disc.Fill), anchor.Name, tikzPoint(anchor.At), name)
	}
	t.onNodes.Draw(t)
	fmt.Fprintln(t.body, `\end{pgfonlayer}`)
	return slices.DeleteFunc(shapes, func(shape Shape) bool { return shape == nil })
}

func middleOf(contours [][]Point) (middle Point) {
	corners := slices.Concat(contours...)
	for _, p := range corners {
		middle.X, middle.Y = middle.X+p.X/float64(len(corners)), middle.Y+p.Y/float64(len(corners))
	}
	return middle
}

// style returns the name under which some options stand once at the top, such as "line 2".
func (t *tikz) style(kind, options string) string {
	if t.styles[kind+options] == "" {
		t.counts[kind]++
		name := fmt.Sprint(kind, " ", t.counts[kind])
		t.styles[kind+options], t.definitions = name, append(t.definitions, fmt.Sprintf(",\n  %s/.style={%s}", name, options))
	}
	return t.styles[kind+options]
}
