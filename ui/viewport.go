package ui

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A viewport shows a scene, and pans and zooms it. It paints one picture, and
// not a canvas object for each node, which would make large graphs crawl.
type viewport struct {
	widget.BaseWidget
	scene  *scene.Scene
	view   scene.View
	style  scene.Style
	focus  scene.Focus
	fitted bool // the view follows the size of the widget
	// underlay and overlay, if set, paint below the scene and on top of it.
	underlay, overlay func(paint.Surface)
	// steered, if set, is called when the user has zoomed, panned or fitted.
	steered func()

	badges   []scene.Badge         // as last painted
	callouts []scene.PlacedCallout // likewise
	raster   paint.Raster
	picture  *canvas.Raster
}

func newViewport() *viewport {
	v := &viewport{}
	v.init(v)
	return v
}

func (v *viewport) init(self fyne.Widget) {
	v.ExtendBaseWidget(self)
	v.view, v.fitted = scene.View{Scale: paint.Point{X: 1, Y: 1}}, true
	v.picture = canvas.NewRaster(v.paint)
	v.picture.ScaleMode = canvas.ImageScalePixels
	v.picture.SetMinSize(fyne.NewSize(200, 160))
}

func (v *viewport) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.picture) }

func (v *viewport) box() scene.Box {
	return scene.Box{Max: paint.Point{X: float64(v.Size().Width), Y: float64(v.Size().Height)}}
}

func (v *viewport) paint(width, height int) image.Image {
	v.raster.Reset(width, height, float64(width)/max(v.box().Width(), 1), v.style.Paper)
	if v.underlay != nil {
		v.underlay(&v.raster)
	}
	if v.scene != nil {
		outcome := v.scene.Draw(&v.raster, v.view, v.box(), v.style, v.focus, v.fitted)
		v.badges, v.callouts = outcome.Badges, outcome.Callouts
	}
	if v.overlay != nil {
		v.overlay(&v.raster)
	}
	return v.raster.Image
}

func (v *viewport) redraw() { v.picture.Refresh() }

func (v *viewport) Resize(size fyne.Size) {
	before := v.box()
	v.BaseWidget.Resize(size)
	if v.fitted {
		v.refit()
	} else {
		v.view.Shift.X += (v.box().Width() - before.Width()) / 2
		v.view.Shift.Y += (v.box().Height() - before.Height()) / 2
	}
}

func (v *viewport) tellSteered() {
	if v.steered != nil {
		v.steered()
	}
}

func (v *viewport) fit() {
	v.refit()
	v.tellSteered()
}

func (v *viewport) refit() {
	v.fitted, v.view = true, scene.View{Scale: paint.Point{X: 1, Y: 1}}
	if v.scene != nil && v.scene.Graph.Nodes > 0 {
		v.view = v.scene.Fit(v.box(), v.style)
	}
	v.redraw()
}

func (v *viewport) pan(dx, dy float64) {
	v.shift(dx, dy)
	v.tellSteered()
}

func (v *viewport) shift(dx, dy float64) {
	v.view.Shift.X, v.view.Shift.Y, v.fitted = v.view.Shift.X+dx, v.view.Shift.Y+dy, false
	v.redraw()
}

func (v *viewport) zoom(factor float64, around paint.Point) {
	if v.scene != nil && v.scene.ZoomAllowed(v.view, factor, v.box()) {
		v.view, v.fitted = v.view.Zoomed(factor, around), false
		v.redraw()
		v.tellSteered()
	}
}

func (v *viewport) zoomMiddle(factor float64) {
	v.zoom(factor, paint.Lerp(v.box().Min, v.box().Max, 0.5))
}

// reveal pans to a node that is out of sight.
func (v *viewport) reveal(node int) {
	if at := v.view.To(v.scene.Graph.Positions[node]); !v.box().Holds(at, 0) {
		v.shift(v.box().Width()/2-at.X, v.box().Height()/2-at.Y)
	}
}

func pointOf(p fyne.Position) paint.Point { return paint.Point{X: float64(p.X), Y: float64(p.Y)} }

func (v *viewport) Scrolled(e *fyne.ScrollEvent) {
	v.zoom(math.Pow(1.25, min(max(float64(e.Scrolled.DY)/10, -1), 1)), pointOf(e.Position))
}

func (v *viewport) Dragged(e *fyne.DragEvent) { v.pan(float64(e.Dragged.DX), float64(e.Dragged.DY)) }

func (v *viewport) DragEnd() {}
