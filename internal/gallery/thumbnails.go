package gallery

import (
	"cmp"
	"context"

	"isotwig/internal/compare"
	"isotwig/internal/drawing"
	"isotwig/internal/generate"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A Thumbnail is one or two drawings, to be shown small and without names.
type Thumbnail []*scene.Scene

// Thumbnail compares the example and lays it out.
func (e Example) Thumbnail(ctx context.Context, engine *layout.Engine) (Thumbnail, error) {
	d, err := e.Document()
	if err != nil {
		return nil, err
	}
	var pair drawing.Pair
	options := d.Settings()
	if pair.Result, err = compare.Run(ctx, options, compare.Prepare(options, d.Panes[0].Graph, d.Panes[1].Graph), false); err != nil {
		return nil, err
	}
	if pair.Account, err = pair.Result.Account(ctx, true); err != nil {
		return nil, err
	}
	pair.Arrange(ctx, engine, pair.Result.Sides[:], options.Mode)
	scenes := pair.Scenes(scene.Colorful, true)
	return scenes[:], cmp.Or(pair.Drawings[0].Err, pair.Drawings[1].Err)
}

// ThumbnailOf generates a graph and lays it out.
func ThumbnailOf(ctx context.Context, engine *layout.Engine, r generate.Request) (Thumbnail, error) {
	g, err := generate.Make(ctx, r)
	if err == nil {
		g, err = engine.Graph(ctx, g)
	}
	if err != nil {
		return nil, err
	}
	return Thumbnail{scene.New(g, false)}, nil
}

// Draw puts the drawings side by side in a box.
func (t Thumbnail) Draw(surface paint.Surface, box scene.Box, inks scene.Inks) {
	width := box.Width() / float64(len(t))
	font := min(width, box.Height()) / 22
	inks.Edge = inks.Text // lines this thin would be faint
	style := scene.Style{Inks: inks, Font: font, Smallest: 2 * font}
	for i, s := range t {
		own := box
		own.Min.X += float64(i) * width
		own.Max.X = own.Min.X + width
		s.Draw(surface, s.Fit(own, style), own, style, scene.Focus{}, true)
	}
}
