package render

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/render/layout"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
	"isotwig/internal/words"
	"isotwig/phylonet"
)

const pointsPerMM = 72 / 25.4

// A panel is one drawing in its place on the page.
type panel struct {
	side  int
	scene *scene.Scene
	box   scene.Box
	view  scene.View
}

// A page collects what to draw, from the top down.
type page struct {
	Options
	pair    *Pair
	style   scene.Style
	width   float64
	y       float64
	panels  []panel
	extras  []func(paint.Surface)
	omitted [2]scene.Omitted
}

// Figure composes the page. The notes tell what there was no room or no font for.
func (p *Pair) Figure(titles [2]string, o Options) (*paint.Figure, []string, error) {
	if err := o.Validate(); err != nil {
		return nil, nil, err
	}
	pg := &page{Options: o, pair: p, style: o.style(p.Result != nil && p.Result.Options.MatchLabels), width: o.Width * pointsPerMM, y: 0.4 * o.Font}
	if o.Arrangement == FaceToFace && o.Panels == "both" {
		pg.pair = p.Untangled()
	}
	for side, s := range pg.pair.Scenes(o.Palette, o.Differences) {
		if d := p.Drawings[side]; d == nil || o.Panels == [2]string{"b", "a"}[side] {
			continue
		} else if d.Err != nil {
			return nil, nil, fmt.Errorf("%s cannot be drawn: %w", compare.Letters[side], d.Err)
		}
		pg.panels = append(pg.panels, panel{side: side, scene: s})
		titles[side] = cmp.Or(o.TitleTexts[side], titles[side])
	}
	if pg.panels == nil {
		return nil, nil, errors.New("there is nothing to draw yet")
	}
	if len(pg.panels) == 2 && (o.Arrangement == Stacked || o.Arrangement == Automatic && pg.cramped()) {
		pg.row(pg.panels[:1], titles)
		pg.row(pg.panels[1:], titles)
	} else {
		pg.row(pg.panels, titles)
	}
	first, last := pg.panels[0], pg.panels[len(pg.panels)-1]
	if a, b := first.scene.Radius(first.view, pg.style), last.scene.Radius(last.view, pg.style); max(a, b) < 1.6*min(a, b) {
		pg.style.Radius = min(a, b)
	}
	if o.Legend {
		pg.legend()
	}
	if o.Caption {
		pg.y += 0.4 * o.Font
		pg.y += pg.paragraph(cmp.Or(o.CaptionText, p.Caption()), 0.4*o.Font, pg.width-0.8*o.Font, paint.Regular)
	}
	figure := &paint.Figure{Width: pg.width, Height: pg.y + 0.4*o.Font, Title: p.Caption(), Draw: pg.draw}
	if !o.Transparent {
		figure.Background = pg.style.Paper
	}
	return figure, pg.notes(figure), nil
}

// Untangled returns the pair with the branches of both networks reordered, in
// turns, so that few lines between equal taxa cross.
func (p *Pair) Untangled() *Pair {
	out := *p
	for turn := range 4 {
		d, guide := out.Drawings[turn%2], out.Drawings[1-turn%2]
		if d == nil || guide == nil || d.Graph == nil || guide.Graph == nil || !d.Network || p.Why == nil || d.Subject.Source.Positions != nil {
			continue
		}
		redrawn := *d
		redrawn.Graph = layout.Following(d.Graph, guide.Graph, nil)
		out.Drawings[turn%2] = &redrawn
	}
	return &out
}

// Caption drafts a caption from the verdict.
func (p *Pair) Caption() string {
	switch {
	case p.Result == nil:
		return ""
	case p.Why == nil:
		return p.Result.Verdict(nil)
	}
	text := p.Result.Verdict(nil)
	for i, s := range p.Why.Statements {
		if i > 0 && len(text)+len(s.Text) > 260 {
			break
		}
		text += " " + s.Text
	}
	return text
}

// cramped reports whether half the width is too little for a drawing.
func (pg *page) cramped() bool {
	for _, p := range pg.panels {
		columns, _ := p.scene.Extent()
		need := 3*pg.Font*math.Sqrt(float64(p.scene.Graph.Nodes)) + p.scene.LabelWidth(pg.style) + 4*pg.Font
		if p.scene.Cladogram() {
			need = 1.4*pg.Font*columns + p.scene.LabelWidth(pg.style) + 2*pg.Font
		}
		if need > pg.width/2 && (pg.Width < 150 || p.scene.Cladogram() && need > 0.56*pg.width) {
			return true
		}
	}
	return false
}

// paragraph sets text at the current height, and returns how tall it is.
func (pg *page) paragraph(text string, x, width float64, style paint.Style) float64 {
	lines, top := paint.Wrap(text, width, pg.Font, style), pg.y
	pg.extras = append(pg.extras, func(s paint.Surface) {
		for i, line := range lines {
			s.Text(paint.Text{Text: line, At: paint.Point{X: x, Y: top + (1+1.25*float64(i))*pg.Font}, Size: pg.Font, Color: pg.style.Text, Style: style})
		}
	})
	return 1.25 * pg.Font * float64(len(lines))
}

// row places panels next to each other, under their headings.
func (pg *page) row(panels []panel, titles [2]string) {
	facing := pg.Arrangement == FaceToFace && len(panels) == 2
	gutter := pg.Font
	if facing {
		gutter = 0.12 * pg.width
	}
	width := (pg.width - gutter*float64(len(panels)-1)) / float64(len(panels))
	heading, height := 0.0, 0.0
	for i, p := range panels {
		left := float64(i) * (width + gutter)
		x := left + 0.4*pg.Font
		if pg.Letters {
			heading, x = max(heading, pg.paragraph(compare.Letters[p.side], x, width, paint.Bold)), x+1.3*pg.Font
		}
		if pg.Titles {
			heading = max(heading, pg.paragraph(titles[p.side], x, left+width-x, paint.Regular))
		}
		height = max(height, pg.heightFor(p.scene, width))
	}
	pg.y += heading
	for i := range panels {
		p, left := &panels[i], float64(i)*(width+gutter)
		p.box = scene.Box{Min: paint.Point{X: left, Y: pg.y}, Max: paint.Point{X: left + width, Y: pg.y + height}}
		if p.view = p.scene.Fit(p.box, pg.style); facing && i == 1 && p.scene.Cladogram() {
			p.view = p.view.Mirrored(p.box)
		}
	}
	pg.y += height + 0.3*pg.Font
}

func (pg *page) heightFor(s *scene.Scene, width float64) float64 {
	const mostPoints = 14_000 // PDF readers refuse taller pages
	_, rows := s.Extent()
	if s.Cladogram() {
		row := min(max(0.6*width/max(rows, 1), 1.32*pg.Font), 2.4*pg.Font)
		if pg.Lengths || pg.Inheritance {
			row = max(row, 2*pg.Font)
		}
		return min(rows*row+2.4*pg.Font, mostPoints/2.2)
	}
	view := s.Fit(scene.Box{Max: paint.Point{X: width, Y: min(1.15*width, 0.62*TwoColumns*pointsPerMM*max(1, pg.Width/TwoColumns))}}, pg.style)
	return rows*layout.Spacing*view.Scale.Y + 2*s.Margin(pg.style)
}

func (pg *page) draw(surface paint.Surface) {
	if len(pg.panels) == 2 {
		a, b := pg.panels[0], pg.panels[1]
		views := [2]scene.View{a.view, b.view}
		if pg.Arrangement == FaceToFace && a.scene.Cladogram() && b.scene.Cladogram() {
			Tangle(surface, [2]*scene.Scene{a.scene, b.scene}, views, pg.style, pg.pair.DrawnPartners())
		} else if pg.Lines || pg.Arrangement == FaceToFace {
			for v, w := range pg.pair.DrawnPartners() {
				if w >= 0 {
					ends := []paint.Point{a.view.To(a.scene.Graph.Positions[v]), b.view.To(b.scene.Graph.Positions[w])}
					surface.Stroke(paint.Path{Points: ends}, paint.Pen{Color: a.scene.Nodes[v].Fill, Width: 0.07 * pg.Font, Dash: 0.25 * pg.Font})
				}
			}
		}
	}
	for _, p := range pg.panels {
		pg.omitted[p.side] = p.scene.Draw(surface, p.view, p.box, pg.style, scene.Focus{}, true)
	}
	for _, draw := range pg.extras {
		draw(surface)
	}
}

// Tangle joins equal taxa of two cladograms that face each other, from the end of one name to the other.
func Tangle(surface paint.Surface, scenes [2]*scene.Scene, views [2]scene.View, style scene.Style, partners []int) {
	leaves := make(map[string]int)
	for w := range scenes[1].Graph.Nodes {
		if scenes[1].IsLeaf(w) {
			leaves[phylonet.TaxonKey(scenes[1].Graph.Text(w))] = w
		}
	}
	reach := [2]float64{scenes[0].LabelWidth(style), scenes[1].LabelWidth(style)}
	for v := range scenes[0].Graph.Nodes {
		w, shared := leaves[phylonet.TaxonKey(scenes[0].Graph.Text(v))]
		if !scenes[0].IsLeaf(v) || !shared {
			continue
		}
		if partners != nil && partners[v] >= 0 { // of a repeated taxon, the leaf that matches
			w = partners[v]
		}
		var near, far [2]paint.Point
		for side, node := range [2]int{v, w} {
			near[side], far[side] = scenes[side].NameEnd(node, views[side], style, reach[side])
		}
		pen := paint.Pen{Color: style.Tint(style.Edge, 0.45), Width: 0.07 * style.Font}
		middle := (far[0].X + far[1].X) / 2
		surface.Stroke(paint.Path{Points: []paint.Point{near[0], far[0]}}, pen)
		surface.Stroke(paint.Path{Points: []paint.Point{far[0], {X: middle, Y: far[0].Y}, {X: middle, Y: far[1].Y}, far[1]}, Curved: true}, pen)
		surface.Stroke(paint.Path{Points: []paint.Point{far[1], near[1]}}, pen)
	}
}

func (pg *page) notes(figure *paint.Figure) (notes []string) {
	if missing := figure.Missing(); missing != nil { // this draws the page, and so fills in omitted
		notes = append(notes, fmt.Sprintf("No font on this machine has the characters “%s”, so the figure shows boxes for them.", string(missing)))
	}
	var left []string
	for noun, count := range map[string]int{
		"name": pg.omitted[0].Names + pg.omitted[1].Names, "match number": pg.omitted[0].Numbers + pg.omitted[1].Numbers,
		"branch value": pg.omitted[0].Values + pg.omitted[1].Values,
	} {
		if count > 0 {
			left = append(left, words.Count(count, noun))
		}
	}
	if slices.Sort(left); left != nil {
		notes = append(notes, "The figure has no room for "+words.List(left, 3)+"; make it wider, or its font smaller.")
	}
	return notes
}
