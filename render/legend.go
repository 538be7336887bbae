package render

import (
	"cmp"
	"slices"
	"strings"

	"isotwig/internal/figure"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A key is one entry of the legend. Its symbol is drawn around a point.
type key struct {
	text   string
	symbol func(s paint.Surface, at paint.Point)
}

func (pg *page) keys() (keys []key) {
	c, f, inks := pg.contents, pg.Font, pg.panels[0].scene.Inks(pg.style.Inks)
	line := func(s paint.Surface, at paint.Point, reach float64, pen paint.Pen) {
		s.Stroke(paint.Path{Points: []paint.Point{{X: at.X - 0.8*f, Y: at.Y}, {X: at.X + reach*f, Y: at.Y}}}, pen)
	}
	if pg.panels[0].scene.IsOverlay() {
		return pg.overlayKeys()
	}
	if pg.pair.Support != nil {
		return pg.supportKeys()
	}
	if c.numbers || c.fill.A > 0 && (pg.palette() != scene.Greyscale || !pg.panels[0].scene.Network) {
		keys = append(keys, pg.matchKey())
	}
	if c.edits && !pg.listsEdits() { // or the caption explains each badge
		keys = append(keys, key{"difference n, in thick lines", func(s paint.Surface, at paint.Point) {
			scene.NewBadge("n", at, pg.badgeHeight()).Draw(s, inks.Quiet, inks.Paper)
		}})
	}
	if c.odd {
		text := "no counterpart"
		if !pg.panels[0].scene.Network {
			text = "what tells the graphs apart"
		}
		keys = append(keys, key{text, func(s paint.Surface, at paint.Point) {
			if line(s, at, 0.8, paint.Pen{Color: inks.Odd, Width: 0.2 * f}); c.diamonds {
				s.Fill([][]paint.Point{scene.Diamond(at, 0.45*f)}, inks.Odd)
			}
		}})
	}
	if c.arrows {
		text, value, pen := "gene flow", ", with its inheritance value", paint.Pen{Color: inks.Reticulation, Width: 0.1 * f}
		if !c.plainArrows {
			pen.Color = inks.Quiet
		}
		if c.dashed {
			pen.Dash, pen.Gap, pen.Sharp = 0.36*f, 0.17*f, true
		}
		if c.dashed && pg.panels[0].scene.Layered() {
			text, value = "admixture", ", with its share"
		}
		if c.shares {
			text += value
		}
		keys = append(keys, pg.arrowKey(text, pen))
	}
	if slices.ContainsFunc(pg.panels, func(p panel) bool { return p.scene.HasBars() }) && pg.Renderer == figure.Builtin {
		keys = append(keys, key{"a single ancestor of several lineages", func(s paint.Surface, at paint.Point) {
			line(s, at, 0.8, paint.Pen{Color: inks.Reticulation, Width: 0.24 * f})
		}})
	}
	if c.ghosts {
		keys = append(keys, key{"lineage with no sampled taxon", func(s paint.Surface, at paint.Point) {
			line(s, at, 0.8, paint.Pen{Color: pg.panels[0].scene.GhostColor(inks), Width: 0.085 * f})
		}})
	}
	const manyColumns = 30 // so many make branches uneven enough to pass for lengths
	if columns, _ := pg.panels[0].scene.Extent(); c.ghosts && columns > manyColumns && pg.Layout != figure.Scaled {
		keys = append(keys, key{"branch, not to scale", func(s paint.Surface, at paint.Point) {
			line(s, at, 0.8, paint.Pen{Color: inks.Edge, Width: 0.085 * f})
		}})
	}
	return keys
}

func (pg *page) arrowKey(text string, pen paint.Pen) key {
	f := pg.Font
	return key{text, func(s paint.Surface, at paint.Point) {
		s.Stroke(paint.Path{Points: []paint.Point{{X: at.X - 0.8*f, Y: at.Y}, {X: at.X + 0.45*f, Y: at.Y}}}, pen)
		head := []paint.Point{{X: at.X + 0.9*f, Y: at.Y}, {X: at.X + 0.4*f, Y: at.Y - 0.21*f}, {X: at.X + 0.4*f, Y: at.Y + 0.21*f}}
		s.Fill([][]paint.Point{head}, pen.Color)
	}}
}

func (pg *page) matchKey() key {
	c := pg.contents
	var shared []string
	switch grey := pg.palette() == scene.Greyscale; {
	case grey && pg.panels[0].scene.Network: // all have one shade
	case grey && c.fill.A > 0:
		shared = append(shared, "a shade")
	case c.fill.A > 0:
		shared = append(shared, "a colour")
	}
	lettered := pg.Renderer == figure.Builtin && pg.panels[0].scene.MatchesByLetters(pg.style)
	if c.numbers && lettered {
		shared = append(shared, "a letter")
	} else if c.numbers {
		shared = append(shared, "a small number")
	}
	radius, outline := 0.45*pg.Font, paint.Pen{Color: pg.style.Edge, Width: 0.07 * pg.Font}
	if pg.panels[0].scene.Network && !c.numbers && pg.Markers != figure.Discs {
		if radius = 0.3 * pg.Font; pg.palette() != scene.Greyscale {
			outline = paint.Pen{}
		}
	}
	text := "matching nodes share " + strings.Join(shared, " and ")
	if c.numbers && !lettered && pg.panels[0].scene.Network {
		text += " (not a support value)"
	}
	return key{text, func(s paint.Surface, at paint.Point) {
		s.Disc(at, radius, cmp.Or(c.fill, pg.style.Plain), outline)
	}}
}

// legend flows the keys across the page.
func (pg *page) legend(s paint.Surface) {
	keys, size := pg.keys(), max(0.9*pg.Font, pg.smallest())
	if keys == nil {
		return
	}
	margin, symbol := 0.4*pg.Font, 2.3*pg.Font
	x := margin
	pg.y += 0.3 * pg.Font
	for _, k := range keys {
		if x > margin && x+symbol+paint.Width(k.text, size, paint.Regular) > pg.width-margin {
			x, pg.y = margin, pg.y+1.4*size
		}
		at := paint.Point{X: x + 0.9*pg.Font, Y: pg.y + 0.7*size}
		lines := paint.Wrap(k.text, pg.width-x-symbol-margin, size, paint.Regular)
		left := x + symbol
		k.symbol(s, at)
		for i, line := range lines {
			start := paint.Point{X: left, Y: at.Y + (0.33+1.2*float64(i))*size}
			s.Text(paint.Text{Text: line, At: start, Size: size, Color: pg.style.Quiet})
		}
		x, pg.y = left+paint.Width(k.text, size, paint.Regular)+1.5*size, pg.y+1.2*size*float64(len(lines)-1)
	}
	pg.y += 1.4 * size
}
