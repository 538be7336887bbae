package render

import (
	"context"
	"errors"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/figure"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// addOverlay gives the page one panel with both networks. The legend names them, in place of headings.
func (pg *page) addOverlay(ctx context.Context) error {
	if pg.Renderer == figure.Graphviz {
		return errors.New("only the built-in renderer draws an overlay")
	}
	s, err := pg.pair.Overlay(ctx, pg.palette())
	if err != nil {
		return err
	}
	if !pg.Differences {
		s.Edits = nil
	}
	pg.panels, pg.Letters = []panel{{letter: compare.Letters[0], scene: s, isNetwork: true}}, false
	pg.contents = pg.expected()
	return nil
}

func (pg *page) overlayKeys() (keys []key) {
	s, f := pg.panels[0].scene, pg.Font
	inks := s.Inks(pg.style.Inks)
	add := func(text string, pen paint.Pen) {
		keys = append(keys, key{text, func(surface paint.Surface, at paint.Point) {
			surface.Stroke(paint.Path{Points: []paint.Point{{X: at.X - 0.8*f, Y: at.Y}, {X: at.X + 0.8*f, Y: at.Y}}}, pen)
		}})
	}
	add("in both", paint.Pen{Color: inks.Edge, Width: 0.085 * f})
	for side, only := range []scene.Only{scene.OnlyA, scene.OnlyB} {
		text := "only in " + compare.Letters[side]
		if title := titles(pg.pair, pg.Options)[side]; pg.Titles && title != "" {
			text += " (" + title + ")"
		}
		add(text, paint.Pen{Color: s.SideColor(only, inks), Width: 0.2 * f, Dash: 0.42 * f * float64(side)})
	}
	if slices.ContainsFunc(s.Edges, func(e scene.Edge) bool { return e.Value != "" }) && pg.Inheritance {
		keys = append(keys, key{"inheritance values: in A / in B", func(paint.Surface, paint.Point) {}})
	}
	return keys
}
