package scene

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"isotwig/internal/paint"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// FormatValue writes a length or an inheritance value to two or three significant digits.
func FormatValue(x float64) string {
	return strconv.FormatFloat(x, 'g', 2+min(1, int(math.Abs(x))), 64)
}

func percentage(share float64) string {
	if share > 0 && share < 0.0095 || share > 0.9905 && share < 1 {
		return strconv.FormatFloat(100*share, 'f', 1, 64) + "%"
	}
	return strconv.FormatFloat(100*share, 'f', 0, 64) + "%"
}

// mostLinesAvoided bounds the work of keeping text off lines. Where more are in sight, they are too close for that.
const mostLinesAvoided = 1500

// linesInSight returns the room that the arcs take.
func (d *drawer) linesInSight() occupancy {
	if d.lines.cells != nil {
		return d.lines
	}
	d.lines = newOccupancy(4 * d.style.Font)
	count := 0
	for e := 0; e < len(d.Edges) && count < mostLinesAvoided; e++ {
		path := d.route(e, d.view, d.radius, d.style.Font)
		if d.isHidden(e) || !d.inSight(path.Points) {
			continue
		}
		count++
		pen := d.arcPen(e)
		for _, box := range cover(path, d.box, d.style.Font) {
			d.lines.take(box.grown(max(pen.Width-branchWidth*d.style.Font, 0) / 2))
		}
		if size := d.headSize(pen); d.hasHead(e) {
			head := shortened(path, d.radius+0.6*size).Points
			d.lines.take(square(head[len(head)-1], 0.42*size+0.1*d.style.Font))
		}
	}
	return d.lines
}

// isClear reports whether text may go in a box: off other text and nodes, and in a network off the lines too.
func (d *drawer) isClear(box Box) bool {
	if !d.taken.free(box) {
		return false
	}
	if !d.Network {
		return true
	}
	lines := d.linesInSight()
	return lines.free(box)
}

func (d *drawer) valueSize() float64 { return noteSize(d.style) }

// showsShare reports whether an arc's inheritance value is written. That of a major arc follows from the arrow's.
func (d *drawer) showsShare(edge int) bool {
	if !d.style.Shares || math.IsNaN(d.shares[edge]) || d.isHidden(edge) {
		return false
	}
	return d.Layered() && d.IsArrow(edge) || d.Edges[edge].Edit > 0 || d.IsArrow(edge) && (d.Cladogram() || d.shares[edge] <= 0.5)
}

// values writes inheritance values, and then lengths.
func (d *drawer) values(roomy bool) {
	if d.moving {
		return
	}
	roomy = roomy && d.valueSize() <= 1.01*d.style.Font
	write := func(edge int, text string, color paint.Color) {
		if !roomy {
			d.omitted.Values++
			return
		}
		path := d.route(edge, d.view, d.radius, d.style.Font)
		if d.inSight(path.Points) && !d.along(edge, path, paint.Text{Text: text, Size: d.valueSize(), Color: color}) {
			d.omitted.Values++
		}
	}
	if d.supports {
		d.writeSupports(write)
	}
	for edge, share := range d.shares {
		if !d.showsShare(edge) || d.supports { // which has written it
			continue
		}
		text, color := words.Share(share), d.style.Reticulation
		if d.Layered() {
			text = percentage(share)
		}
		if edit := d.Edges[edge].Edit; edit > 0 {
			color = d.OddColor(edit, d.style.Inks)
		}
		if d.overlay {
			color = d.overlayColor(edge)
		}
		write(edge, cmp.Or(d.Edges[edge].Value, text), color)
	}
	for edge := 0; d.style.Lengths && edge < len(d.Graph.Branches); edge++ {
		if length, ok := source.Number(d.Graph.Branches[edge].Length); ok && !d.isHidden(edge) {
			write(edge, FormatValue(length), d.style.Quiet)
		}
	}
}

// digitHeight is the height of a number with a little air, in ems.
const digitHeight = 0.82

// A valueFit says, in ems, how far a number stands off its line, and how much nearer it is to that than to another arrow.
type valueFit struct{ air, nearer float64 }

// valueFits are tried in order. A tight fit still reads better than a leader.
var valueFits = []valueFit{{0.26, 0.5}, {0.38, 0.5}, {0.52, 0.5}, {0.75, 0.5}, {0.26, 0.3}, {0.17, 0.3}}

// tightestFit is the last resort, where a leader finds no way either.
var tightestFit = valueFit{0.17, 0.2}

// along writes a number right beside a line, as near to its middle as there is room. Where
// there is none, it looks further off, and draws a thin line back.
func (d *drawer) along(edge int, path paint.Path, t paint.Text) bool {
	points := path.Flat()
	if !path.Curved {
		points = points[len(points)-2:] // the level part of an elbow
	}
	half := paint.Point{X: paint.Width(t.Text, t.Size, t.Style) / 2, Y: digitHeight * t.Size / 2}
	rivals := d.otherArrows(edge)
	try := func(centre paint.Point, fit valueFit, led bool) bool {
		box := Box{paint.Point{X: centre.X - half.X, Y: centre.Y - half.Y}, paint.Point{X: centre.X + half.X, Y: centre.Y + half.Y}}
		if !d.box.Holds(box.Min, 0) || !d.box.Holds(box.Max, 0) || d.amongNames(box) || !d.isClear(box) {
			return false
		}
		own := paint.Path{Points: points}.DistanceTo(centre)
		if led { // only the leader may then be near
			own = half.X + 0.3*t.Size
		}
		if slices.ContainsFunc(rivals, func(r paint.Path) bool { return r.DistanceTo(centre) < own+fit.nearer*t.Size }) {
			return false // it would seem to belong to the other arrow
		}
		box.Min.X, box.Max.X = box.Min.X-0.3*t.Size, box.Max.X+0.3*t.Size // or two numbers could read as one
		d.taken.take(box.grown(0.1 * t.Size))
		t.At, t.Align = paint.Point{X: centre.X, Y: centre.Y + capMiddle*t.Size}, 0.5
		d.surface.Text(t)
		return true
	}
	_, length := along(points, 1)
	steps := int(min(length/(0.35*t.Size), 40)) / 2
	beside := func(fit valueFit) bool {
		for step := range 2*steps + 1 {
			share := 0.5 + 0.48*float64((step+1)/2*(1-step%2*2))/float64(max(steps, 1))
			at, _ := along(points, share)
			ahead, _ := along(points, share+0.01)
			angle := math.Atan2(ahead.Y-at.Y, ahead.X-at.X)
			sin, cos := math.Sincos(angle)
			reach := math.Abs(sin)*half.X + math.Abs(cos)*half.Y + fit.air*d.style.Font*(0.6+0.4*math.Abs(sin))
			side := angle - math.Pi/2 // above, or to the right
			if cos < -0.2 || math.Abs(cos) <= 0.2 && sin < 0 {
				side += math.Pi
			}
			if try(toward(at, side, reach), fit, false) || try(toward(at, side+math.Pi, reach), fit, false) {
				return true
			}
		}
		return false
	}
	if slices.ContainsFunc(valueFits, beside) {
		return true
	}
	if !d.IsArrow(edge) || d.Crowded() {
		return false
	}
	middle, _ := along(points, 0.5)
	for reach := half.X + d.style.Font; reach < 4*d.style.Font; reach += 0.4 * d.style.Font {
		for sixteenth := range 16 {
			angle := float64(sixteenth) * math.Pi / 8
			sin, cos := math.Sincos(angle)
			end := toward(middle, angle, reach-min(half.X/math.Abs(cos), half.Y/math.Abs(sin))-0.15*t.Size)
			leader := paint.Path{Points: []paint.Point{middle, end}}
			isSquare := math.Abs(sin) < 0.1 || math.Abs(cos) < 0.1 // it would pass for a branch, or for more of an arrow
			isMisleading := isSquare || d.crossesText(leader) || crossesAny(leader, rivals, 0.12*t.Size)
			if isMisleading || !try(toward(middle, angle, reach), valueFits[0], true) {
				continue
			}
			d.surface.Stroke(leader, paint.Pen{Color: t.Color, Width: 0.035 * d.style.Font})
			for _, box := range cover(leader, d.box, d.style.Font) {
				d.lines.take(box)
			}
			return true
		}
	}
	return beside(tightestFit)
}

// otherArrows returns those with which the value of an arrow could be confused.
func (d *drawer) otherArrows(edge int) (arrows []paint.Path) {
	for e := 0; e < len(d.Edges) && d.IsArrow(edge) && !d.Crowded(); e++ {
		if e != edge && d.IsArrow(e) && !d.isHidden(e) {
			arrows = append(arrows, paint.Path{Points: d.route(e, d.view, d.radius, d.style.Font).Flat()})
		}
	}
	return arrows
}

// crossesAny reports whether a straight line comes within a distance of some path.
func crossesAny(line paint.Path, paths []paint.Path, distance float64) bool {
	steps := math.Ceil(paint.Distance(line.Points[0], line.Points[1]) / distance)
	for step := 1.0; step <= steps; step++ {
		at := paint.Lerp(line.Points[0], line.Points[1], step/steps)
		if slices.ContainsFunc(paths, func(p paint.Path) bool { return p.DistanceTo(at) < distance }) {
			return true
		}
	}
	return false
}

// amongNames reports whether a box reaches into the column of a cladogram's names.
func (d *drawer) amongNames(box Box) bool {
	return d.Cladogram() && !d.moved && max(d.view.From(box.Min).X, d.view.From(box.Max).X) > d.rightmost
}

func (d *drawer) crossesText(path paint.Path) bool {
	for _, box := range cover(path, d.box, d.style.Font) {
		if !d.taken.free(box) {
			return true
		}
	}
	return false
}
