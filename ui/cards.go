package ui

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/gallery"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// thumbnails draws those of one dialog in the background, one after another.
type thumbnails struct {
	shared  *shared
	job     bridge.Job
	waiting []wantedThumbnail
}

type wantedThumbnail struct {
	name    string
	make    func(context.Context, *layout.Engine) (gallery.Thumbnail, error)
	picture *painting
}

func (p *painting) showThumbnail(t gallery.Thumbnail) {
	p.show(func(surface *paint.Raster, box scene.Box, style scene.Style) { t.Draw(surface, box, style.Inks) })
}

// add returns a picture that start will fill. The window keeps each under its name.
func (t *thumbnails) add(name string, size fyne.Size, make func(context.Context, *layout.Engine) (gallery.Thumbnail, error)) *painting {
	picture := newPainting(t.shared.look, size)
	if known := t.shared.thumbnails[name]; known != nil {
		picture.showThumbnail(known)
	} else {
		t.waiting = append(t.waiting, wantedThumbnail{name, make, picture})
	}
	return picture
}

func (t *thumbnails) start() {
	t.shared.Start(&t.job, nil, func(ctx context.Context, hand bridge.Handover) {
		engine := new(layout.Engine)
		for _, wanted := range t.waiting {
			if made, err := wanted.make(ctx, engine); err == nil { // the card works without its picture
				hand(func() {
					t.shared.thumbnails[wanted.name] = made
					wanted.picture.showThumbnail(made)
				})
			}
		}
	})
}

// newCard puts content on a button, which makes it reachable by keyboard too.
func newCard(content fyne.CanvasObject, tapped func()) (card fyne.CanvasObject, button *widget.Button) {
	button = flatButton("", nil, tapped)
	return container.NewStack(button, container.NewPadded(content)), button
}
