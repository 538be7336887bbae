package ui

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/render"
	"isotwig/internal/render/paint"
	"isotwig/internal/render/scene"
)

// A pageView shows a whole figure, as it will be exported. It can be zoomed and panned.
type pageView struct {
	widget.BaseWidget
	figure  *paint.Figure
	zoom    float64
	shift   paint.Point
	raster  paint.Raster
	picture *canvas.Raster
}

func newPageView() *pageView {
	p := &pageView{zoom: 1}
	p.ExtendBaseWidget(p)
	p.picture = canvas.NewRaster(p.paint)
	p.picture.ScaleMode = canvas.ImageScalePixels
	p.picture.SetMinSize(fyne.NewSize(200, 160))
	return p
}

func (p *pageView) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.picture) }

func (p *pageView) show(figure *paint.Figure) {
	p.figure, p.zoom, p.shift = figure, 1, paint.Point{}
	p.picture.Refresh()
}

func (p *pageView) paint(width, height int) image.Image {
	r, g, b, _ := theme.Color(theme.ColorNameButton).RGBA()
	desk, f := paint.Color{R: uint8(r >> 8), G: uint8(g >> 8), B: uint8(b >> 8), A: 255}, p.figure
	if p.raster.Reset(width, height, 1, desk); f == nil {
		return p.raster.Image
	}
	scale, density := p.zoom*0.97*min(float64(width)/f.Width, float64(height)/f.Height), float64(width)/float64(max(p.Size().Width, 1))
	p.raster.Scale = scale
	p.raster.Origin = paint.Point{X: (float64(width)-scale*f.Width)/2 + p.shift.X*density, Y: (float64(height)-scale*f.Height)/2 + p.shift.Y*density}
	paper := f.Background
	if paper.A == 0 { // a tint stands for "no background"
		paper = scene.Light.Tint(scene.Light.Edge, 0.08)
	}
	p.raster.Fill([][]paint.Point{{{}, {X: f.Width}, {X: f.Width, Y: f.Height}, {Y: f.Height}}}, paper)
	f.Draw(&p.raster)
	return p.raster.Image
}

func (p *pageView) Scrolled(e *fyne.ScrollEvent) {
	zoom := min(max(p.zoom*math.Pow(1.25, min(max(float64(e.Scrolled.DY)/10, -1), 1)), 1), 40)
	around := pointOf(e.Position.SubtractXY(p.Size().Width/2, p.Size().Height/2))
	if p.shift, p.zoom = paint.Lerp(around, p.shift, zoom/p.zoom), zoom; zoom == 1 {
		p.shift = paint.Point{}
	}
	p.picture.Refresh()
}

func (p *pageView) Dragged(e *fyne.DragEvent) {
	p.shift.X, p.shift.Y = p.shift.X+float64(e.Dragged.DX), p.shift.Y+float64(e.Dragged.DY)
	p.picture.Refresh()
}

func (p *pageView) DragEnd() {}

// A faceView is the tanglegram: the two networks face to face, with equal taxa joined.
type faceView struct {
	content *fyne.Container
	page    *pageView
	shown   [2]*scene.Scene
	dark    bool
}

func newFaceView(s *shell) *faceView {
	v := &faceView{page: newPageView()}
	bar := container.NewBorder(nil, nil, nil, widget.NewButton("Close", func() { s.setStage(stagePanes) }),
		quiet(oneLine("Lines join equal taxa. Scroll to zoom and drag to pan; Export figure has this arrangement too.")))
	v.content = container.NewBorder(nil, bar, nil, nil, v.page)
	v.content.Hide()
	s.listen(func() {
		setVisible(v.content, s.stage == stageFace)
		if s.stage != stageFace || !s.settled() || v.shown == s.scenes && v.dark == s.look.dark() {
			return
		}
		v.shown, v.dark = s.scenes, s.look.dark()
		o, chosen := render.DefaultOptions(), s.doc().Figure
		o.Arrangement, o.Caption, o.Width, o.Dark = render.FaceToFace, false, 240, v.dark
		o.Lengths, o.Inheritance, o.Palette = chosen.Lengths, chosen.Inheritance, chosen.Palette.OnScreen()
		figure, _, _ := s.pair.Figure(s.doc().Titles(), o) // with nothing to draw, the page is empty
		v.page.show(figure)
	})
	return v
}
