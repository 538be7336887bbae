package ui

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A painting is a picture that stays as it is: a thumbnail, a diagram or a matrix.
type painting struct {
	widget.BaseWidget
	look    *look
	draw    func(*paint.Raster, scene.Box, scene.Style) // nil for blank paper
	raster  paint.Raster
	picture *canvas.Raster
}

func newPainting(l *look, least fyne.Size) *painting {
	p := &painting{look: l}
	p.ExtendBaseWidget(p)
	p.picture = canvas.NewRaster(p.paint)
	p.picture.SetMinSize(least)
	return p
}

func (p *painting) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.picture) }

func (p *painting) show(draw func(*paint.Raster, scene.Box, scene.Style)) {
	p.draw = draw
	p.picture.Refresh()
}

func (p *painting) paint(width, height int) image.Image {
	style, box := p.look.style(), scene.Box{Max: paint.Point{X: float64(p.Size().Width), Y: float64(p.Size().Height)}}
	if p.raster.Reset(width, height, float64(width)/max(box.Width(), 1), style.Paper); p.draw != nil {
		p.draw(&p.raster, box, style)
	}
	return p.raster.Image
}
