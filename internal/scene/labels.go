package scene

import (
	"math"
	"slices"
	"strconv"

	"isotwig/internal/paint"
)

// capMiddle is how far the middle of a digit is above the baseline, in ems.
const capMiddle = 0.35

// NameStyle returns the face for the name of a node.
func (s *Scene) NameStyle(node int, style Style) paint.Style {
	if style.Italic && s.IsLeaf(node) && s.taxaFolded(node) == 0 && !s.upright {
		return paint.Italic
	}
	return paint.Regular
}

func square(at paint.Point, r float64) Box {
	return Box{paint.Point{X: at.X - r, Y: at.Y - r}, paint.Point{X: at.X + r, Y: at.Y + r}}
}

// labels writes, in order of importance, what there is room for. A graph with
// short names has them inside its nodes and the match numbers beside them;
// otherwise it is the other way round.
func (d *drawer) labels() {
	f, gap := d.style.Font, d.gap(d.view)
	roomy := gap >= 2.7*f || d.Graph.Nodes <= fewNodes && gap >= 1.5*f
	numbered := d.NumbersMatches(d.style) && slices.ContainsFunc(d.Nodes, func(look Node) bool { return look.Number > 0 })
	namesInside := d.shortNames && (roomy || !numbered)
	outside := roomy || !d.shortNames && gap >= 1.2*f
	if d.taken = newOccupancy(4 * f); outside || d.Graph.Any() {
		for _, node := range d.visible {
			if d.radius > 0.2*f {
				d.taken.take(square(d.at(node), 0.9*d.radius))
			}
		}
	}
	for _, node := range d.visible {
		number := d.Nodes[node].Number
		switch {
		case namesInside && !d.inside(node, d.Graph.Title(node), 0.95*f):
			d.omitted.Names++
		case !namesInside && number > 0 && numbered && !d.inside(node, strconv.Itoa(number), 0.8*f):
			d.omitted.Numbers++
		}
		if !namesInside && (!outside || !d.name(node)) {
			d.omitted.Names++
		}
	}
	d.edgeLabels()
	d.notes()
	for _, node := range d.visible {
		text := d.Nodes[node].Tag
		if number := d.Nodes[node].Number; namesInside && number > 0 && numbered {
			text = strconv.Itoa(number)
		}
		if text != "" && !d.smallBeside(node, text) {
			d.omitted.Numbers++
		}
	}
}

func (d *drawer) smallBeside(node int, text string) bool {
	size := max(min(0.78*d.style.Font, 0.95*d.radius), d.style.Smallest)
	return d.beside(d.at(node), d.radius, d.freeSide(node), paint.Text{Text: text, Size: size, Color: d.style.Quiet})
}

// freeSide is OpenSide, or the opposite side where a loop has taken that.
func (d *drawer) freeSide(node int) float64 {
	angle := d.OpenSide(node, d.view)
	for _, e := range d.adjacency.At(node) {
		if d.adjacency.Across(e, node) == node {
			return angle + 1.3
		}
	}
	return angle
}

func (d *drawer) inside(node int, text string, size float64) bool {
	if size = min(size, 1.3*d.radius); size < d.style.Smallest {
		return false
	}
	if size *= min(1, 1.7*d.radius/paint.Width(text, size, paint.Regular)); size < d.style.Smallest {
		return false
	}
	color := Grey.Text
	if look := d.Nodes[node]; look.Odd {
		color = d.style.Paper
	} else if look.Faint {
		color = d.style.Quiet
	} else if chosen := d.style.Chosen(d.Graph.NodeStyle(node).Color); chosen.A > 0 && look.Fill.A == 0 {
		color = InkOn(chosen)
	}
	if at := d.at(node); d.box.Holds(at, d.radius) {
		d.surface.Text(paint.Text{Text: text, At: paint.Point{X: at.X, Y: at.Y + capMiddle*size}, Align: 0.5, Size: size, Color: color})
	}
	return true
}

func (d *drawer) name(node int) bool {
	t := paint.Text{Text: d.Graph.Title(node), Size: d.style.Font, Color: d.nameColor(node)}
	return t.Size >= d.style.Smallest && d.beside(d.at(node), d.radius, d.freeSide(node), t)
}

func (d *drawer) nameColor(node int) paint.Color {
	color := d.style.Text
	if edges := d.adjacency.At(node); d.overlay && len(edges) == 1 && d.Edges[edges[0]].Only != Shared {
		color = d.overlayColor(int(edges[0]))
	} else if edit := d.EditOfName(node); edit > 0 || d.Nodes[node].Odd {
		color = d.OddColor(edit, d.style.Inks)
	} else if d.Nodes[node].Faint {
		color = d.style.Quiet
	} else if chosen := d.style.Chosen(d.Graph.NodeStyle(node).Color); chosen.A > 0 && d.Network && lightness(chosen) < 0.7 {
		color = chosen // a taxon has no disc to fill
	}
	if color != d.style.Text {
		color = paint.Legible(color, d.style.Paper)
	}
	return faded(color, d.Nodes[node].Fade)
}

// beside writes text next to a point, in the free direction closest to the angle.
func (d *drawer) beside(at paint.Point, clearance, angle float64, t paint.Text) bool {
	box, ok, width := Box{}, false, paint.Width(t.Text, t.Size, t.Style)
	if d.makesDetours() { // a small graph, in which text that a line runs through would stand out
		box, ok = d.room(at, clearance, angle, width, t.Size, d.isOffLines)
	}
	if !ok {
		box, ok = d.room(at, clearance, angle, width, t.Size, d.isClear)
	}
	if !ok {
		return false
	}
	// Anchoring at the end nearest the node keeps the two together in any font.
	t.Align = 0.5
	if box.Min.X > at.X {
		t.Align = 0
	} else if box.Max.X < at.X {
		t.Align = 1
	}
	t.At = paint.Point{X: box.Min.X + t.Align*box.Width(), Y: (box.Min.Y+box.Max.Y)/2 + capMiddle*t.Size}
	d.surface.Text(t)
	return true
}

// isOffLines is isClear with the lines of a graph counted too.
func (d *drawer) isOffLines(box Box) bool {
	lines := d.linesInSight()
	return d.isClear(box) && lines.free(box)
}

// room finds and takes a box of a size next to a point, among those that suit.
func (d *drawer) room(at paint.Point, clearance, angle, width, height float64, suits func(Box) bool) (Box, bool) {
	for try := range 12 {
		sin, cos := math.Sincos(angle + float64((try+1)/2*(1-try%2*2))*math.Pi/6)
		centre := paint.Point{X: at.X + cos*(clearance+0.3*d.style.Font), Y: at.Y + sin*(clearance+0.2*d.style.Font)}
		centre.X += width / 2 * min(max(2*cos, -1), 1)
		centre.Y += height / 2 * min(max(1.5*sin, -1), 1)
		box := Box{paint.Point{X: centre.X - width/2, Y: centre.Y - height/2}, paint.Point{X: centre.X + width/2, Y: centre.Y + height/2}}
		if d.moving {
			return box, true
		}
		if (!d.strict || d.box.Holds(box.Min, 0) && d.box.Holds(box.Max, 0)) && suits(box) {
			d.taken.take(box)
			return box, true
		}
	}
	return Box{}, false
}
