package render

import (
	"context"
	"io"
	"math"
	"slices"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/internal/parallel"
	"isotwig/internal/scene"
	"isotwig/internal/words"
)

// builtinRenderer paints each panel's scene, as the window's panes do.
type builtinRenderer struct {
	*page
	views    []scene.View      // of each panel
	drawings []paint.Recording // likewise
	joins    paint.Recording   // the lines between the panels
}

func (r *builtinRenderer) needs() (needs []need) {
	for _, p := range r.panels {
		switch s := p.scene; {
		case s.Layered():
			n := s.Needs(r.panelWidth(), r.style)
			needs = append(needs, need{n, n.LeastWidth})
		case s.Cladogram():
			needs = append(needs, r.cladogramNeed(s))
		default:
			needs = append(needs, need{Needs: r.graphNeeds(s)})
		}
	}
	return needs
}

// cladogramNeed gives many rows no more room than journals do, about 80 mm for 24, and a few rows enough not to look squat.
func (r *builtinRenderer) cladogramNeed(s *scene.Scene) need {
	const mostForNames = 0.7 // of the panel's width
	n := need{s.Needs(r.panelWidth(), r.style), (s.LabelWidth(r.style) + r.Font) / mostForNames}
	n.LeastWidth = max(n.LeastWidth, n.textWidth)
	_, rows := s.Extent()
	air := 0.75 // that a row gets beyond the least, in ems, if there are few
	if r.contents.numbers || r.Markers == figure.Discs {
		air = 1.2 // an arrow must show between two discs
	} else if !r.Lengths {
		n.GoodHeight = min(n.GoodHeight, n.LeastHeight+0.12*rows*r.Font)
	}
	n.GoodHeight = max(n.GoodHeight, n.LeastHeight+min(air*rows, 24-rows)*r.Font)
	return n
}

// graphNeeds is for a drawing that is scaled as a whole, and loses the labels that then find no room.
func (r *builtinRenderer) graphNeeds(s *scene.Scene) (n scene.Needs) {
	_, rows := s.Extent()
	view := s.Fit(scene.Box{Max: paint.Point{X: r.panelWidth(), Y: r.tallestGraph(r.panelWidth())}}, r.style)
	n.GoodHeight = rows*layout.Spacing*view.Scale.Y + 2*s.Margin(r.style)
	n.LeastHeight = min(n.GoodHeight, 2*s.Margin(r.style)+6*r.Font)
	if r.Arrangement == figure.Automatic && r.columns == 2 && r.Width < 150 {
		n.LeastWidth = 3*r.Font*math.Sqrt(float64(s.Graph.Nodes)) + s.LabelWidth(r.style) + 3.5*r.Font
	}
	return n
}

// measure takes what is offered. Only a network whose nodes were placed by hand can then lose taxa.
func (r *builtinRenderer) measure(_ context.Context, offered []float64) (heights []float64, whole bool, err error) {
	whole = true
	for i, p := range r.panels {
		if s := p.scene; s.Network && !s.Cladogram() && !s.Layered() {
			box := scene.Box{Max: paint.Point{X: r.panelWidth(), Y: offered[i]}}
			paint.Texts(func(surface paint.Surface) {
				whole = whole && s.Draw(surface, s.Fit(box, r.style), box, r.style, scene.Focus{}, true).Names == 0
			})
		}
	}
	return offered, whole, nil
}

func (r *builtinRenderer) render(_ context.Context, f *Figure) error {
	r.fitViews()
	f.noteOmitted(r.record())
	r.contents = r.contents.drawnIn(r.panels, r.drawings, r.style)
	r.annotate()
	f.picture.Height, f.picture.Draw, f.picture.Anchors = r.y, r.draw, r.anchors
	f.writeSVG = f.picture.WriteSVG
	f.writeDOT = func(w io.Writer) error { return r.writeDOT(w, &f.picture) }
	f.noteMissing(r.draw)
	for _, p := range r.panels {
		if plot := p.scene.Graph.Plot; plot != nil && plot.Axis != nil {
			for _, note := range plot.Axis.Notes {
				if len(r.panels) > 1 {
					note = p.letter + ": " + note
				}
				f.notes = append(f.notes, note)
			}
		}
	}
	return nil
}

func (r *builtinRenderer) fitViews() {
	var radii []float64
	for _, p := range r.panels {
		r.views = append(r.views, p.scene.Fit(p.box, r.style))
	}
	if len(r.panels) == 2 && r.panels[0].scene.Cladogram() && r.panels[1].scene.Cladogram() {
		r.levelRows()
		r.matchAxes()
	}
	for i, p := range r.panels {
		if r.facing() && i == 1 && p.scene.Cladogram() {
			r.views[i] = r.views[i].Mirrored(p.box)
		}
		radii = append(radii, p.scene.Radius(r.views[i], r.style))
	}
	if slices.Max(radii) < 1.6*slices.Min(radii) { // nodes of nearly one size look like a mistake
		r.style.Radius = slices.Min(radii)
	}
}

// levelRows gives both networks the rows of the one whose rows are closer, and puts their first rows level if they are side by side.
func (r *builtinRenderer) levelRows() {
	var tops, firsts [2]float64
	for i, p := range r.panels {
		low, _ := graph.Bounds(p.scene.Graph.Positions)
		tops[i], firsts[i] = low.Y, r.views[i].To(low).Y-p.box.Min.Y
	}
	scale := min(r.views[0].Scale.Y, r.views[1].Scale.Y)
	for i, p := range r.panels {
		r.views[i].Scale.Y, r.views[i].Shift.Y = scale, p.box.Min.Y+min(firsts[0], firsts[1])-scale*tops[i]
	}
}

// matchAxes gives two drawings to scale one scale, unless their lengths are so unlike that one would be squashed.
func (r *builtinRenderer) matchAxes() {
	var perLength [2]float64
	for i, p := range r.panels {
		if plot := p.scene.Graph.Plot; plot != nil && plot.Axis != nil {
			perLength[i] = plot.Axis.Unit * r.views[i].Scale.X
		}
	}
	if least := min(perLength[0], perLength[1]); least > 0.5*max(perLength[0], perLength[1]) {
		for i := range r.views {
			r.views[i].Scale.X *= least / perLength[i] // the roots, at 0, stay in place
		}
	}
}

// record draws the panels, once for all formats, and returns what there was no room for.
func (r *builtinRenderer) record() (omitted scene.Omitted) {
	r.joins = paint.Record(func(surface paint.Surface) {
		switch {
		case r.facing() && r.panels[0].scene.Cladogram() && r.panels[1].scene.Cladogram():
			r.drawTanglegram(surface)
		case r.facing() || r.Lines && len(r.panels) == 2:
			r.joinMatches(surface, func(side, v int) paint.Point { return r.views[side].To(r.panels[side].scene.Graph.Positions[v]) })
		}
	})
	r.drawings = make([]paint.Recording, len(r.panels))
	outcomes := make([]scene.Outcome, len(r.panels))
	parallel.Each(len(r.panels), len(r.panels), func(i int) {
		r.drawings[i] = paint.Record(func(surface paint.Surface) {
			outcomes[i] = r.panels[i].scene.Draw(surface, r.views[i], r.panels[i].box, r.style, scene.Focus{}, true)
		})
	})
	for _, left := range outcomes {
		omitted.Names += left.Names
		omitted.Numbers += left.Numbers
		omitted.Values += left.Values
		omitted.Edits += left.Edits
		omitted.Labels += left.Labels
		omitted.Notes += left.Notes
		omitted.Covering += left.Covering
	}
	return omitted
}

func (r *builtinRenderer) draw(surface paint.Surface) {
	group := func(name string, shapes paint.Recording) {
		if shapes != nil {
			paint.Named{Name: name, Recording: shapes}.Draw(surface)
		}
	}
	group("lines between matches", r.joins)
	for i, p := range r.panels {
		paint.Group(surface, "panel "+p.letter, func() {
			group("heading", p.heading)
			r.drawings[i].Draw(surface)
		})
	}
	r.annotations.Draw(surface)
}

func (r *builtinRenderer) drawTanglegram(surface paint.Surface) {
	a, b := r.panels[0].scene, r.panels[1].scene
	longest := [2]float64{a.LabelWidth(r.style), b.LabelWidth(r.style)}
	for _, leaves := range equalTaxa(a, b, r.pair.DrawnPartners()) {
		var near, far [2]paint.Point
		for side, leaf := range leaves {
			near[side], far[side] = r.panels[side].scene.NameEnd(leaf, r.views[side], r.style, longest[side])
		}
		joinTaxa(surface, r.style, near, far)
	}
}

func (f *Figure) noteOmitted(omitted scene.Omitted) {
	var left []string
	counts := map[string]int{
		"name": omitted.Names, "match number": omitted.Numbers, "branch value": omitted.Values, "badge": omitted.Edits,
		"edge label": omitted.Labels, "pinned note": omitted.Notes,
	}
	for noun, count := range counts {
		if count > 0 {
			left = append(left, words.Count(count, noun))
		}
	}
	if omitted.Covering > 0 {
		f.notes = append(f.notes, "A pinned note hides part of a branch or an arrow; shorten it, or move its text to the caption.")
	}
	slices.Sort(left)
	if left != nil {
		f.notes = append(f.notes, "The figure has no room for "+words.List(left, len(left))+"; make it larger.")
	}
}
