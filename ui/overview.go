package ui

import (
	"fmt"
	"image"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/drawing"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/workspace"
)

// An overviewView shows a small drawing of each class, and the distances between them.
type overviewView struct {
	shared           *shared
	content          *container.Split
	drawn            *workspace.Results
	style            scene.Style
	cards            *fyne.Container
	scroll           *container.Scroll
	heat             *heatMap
	measure, remarks *widget.Label
}

func newOverviewView(s *shared) *overviewView {
	v := &overviewView{
		shared: s, cards: container.NewWithoutLayout(), heat: newHeatMap(), measure: bold(oneLine("")), remarks: quiet(wrapped("")),
	}
	v.heat.chosen = func(row, column int) {
		classes := v.drawn.Overview.Classes
		s.CompareMembers(classes[row].Shown, classes[column].Shown)
	}
	v.scroll = container.NewVScroll(v.cards)
	v.content = container.NewHSplit(v.scroll, container.NewBorder(v.measure, v.remarks, nil, nil, v.heat))
	v.content.Offset = 0.72
	s.Listen(v.update)
	return v
}

func (v *overviewView) update() {
	s := v.shared
	drawn, style := s.SampleDrawn, s.look.style()
	if s.View != workspace.OverviewView {
		drawn = nil
	}
	style.Shares = s.Doc().Figure.Inheritance
	if setVisible(v.content, drawn != nil); drawn == v.drawn && style == v.style {
		return
	}
	if v.drawn, v.style = drawn, style; drawn == nil {
		v.cards.Objects = nil
		return
	}
	o := drawn.Overview
	v.showCards(o)
	remarks := o.Remarks()
	if len(o.Classes) > 1 {
		remarks = append([]string{"Click a distance to compare that pair."}, remarks...)
	} else {
		remarks = []string{"With one class there are no distances."}
	}
	v.measure.SetText(o.Table.Measure.Title())
	v.remarks.SetText(strings.Join(remarks, " "))
	v.heat.cells, v.heat.style = o.HeatMap(), style
	v.content.Refresh()
	v.scroll.ScrollToTop()
}

// cardsFor returns the largest type at which the cards are all in sight, or else the smallest, with the size of a card.
func (v *overviewView) cardsFor(o *drawing.Overview) (style scene.Style, size fyne.Size) {
	const leastWidth, mostWidth, mostHeight, heading = 20, 42, 52, 4.2 // in ems
	room := v.shared.window.Canvas().Size().SubtractWidthHeight(0, float32(12*v.style.Font))
	for _, scale := range []float64{1, 0.9, 0.8, 0.7} {
		style = v.style
		style.Font *= scale
		width, height := leastWidth*style.Font, 0.0
		for _, s := range o.Scenes {
			needs := s.Needs(width, style)
			width, height = max(width, needs.LeastWidth), max(height, needs.LeastHeight, min(needs.GoodHeight, 20*style.Font))
		}
		size = fyne.NewSize(float32(min(width, mostWidth*style.Font))+8, float32(min(height, mostHeight*style.Font)+heading*v.style.Font))
		columns, rows := int(room.Width*float32(v.content.Offset)/(size.Width+cardGap)), int(room.Height/(size.Height+cardGap))
		if columns*rows >= len(o.Scenes) {
			break
		}
	}
	return style, size
}

func (v *overviewView) showCards(o *drawing.Overview) {
	style, size := v.cardsFor(o)
	v.cards.Objects, v.cards.Layout = nil, &cardGrid{least: size}
	for i, class := range o.Classes {
		heading := bold(oneLine(fmt.Sprintf("%d   %s", i+1, o.Holders(class))))
		title := container.New(&tightRows{}, heading, quiet(oneLine(o.Particulars(class))))
		button := widget.NewButton("", func() { v.shared.ShowMember(class.Shown) })
		card := container.NewBorder(title, nil, nil, nil, thumbnail(o.Scenes[i], style))
		v.cards.Add(container.NewStack(button, container.NewPadded(card)))
	}
}

// thumbnail draws a whole scene, and leaves the mouse to what lies around it.
func thumbnail(s *scene.Scene, style scene.Style) fyne.CanvasObject {
	var raster paint.Raster
	picture := canvas.NewRaster(nil)
	picture.ScaleMode = canvas.ImageScalePixels
	picture.Generator = func(width, height int) image.Image {
		box := scene.Box{Max: paint.Point{X: float64(picture.Size().Width), Y: float64(picture.Size().Height)}}
		raster.Reset(width, height, float64(width)/max(box.Width(), 1), style.Paper)
		s.Draw(&raster, s.Fit(box, style), box, style, scene.Focus{}, true)
		return raster.Image
	}
	return picture
}

// A cardGrid fills rows with cards of at least some size, and widens them to use the row.
type cardGrid struct {
	least fyne.Size
	rows  int // as last laid out
}

const cardGap = 6

func (g *cardGrid) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(g.least.Width, float32(g.rows)*(g.least.Height+cardGap))
}

func (g *cardGrid) Layout(cards []fyne.CanvasObject, size fyne.Size) {
	columns := max(int(size.Width/(g.least.Width+cardGap)), 1)
	g.rows = (len(cards) + columns - 1) / columns
	width := size.Width / float32(columns)
	for i, card := range cards {
		card.Resize(fyne.NewSize(width-cardGap, g.least.Height))
		card.Move(fyne.NewPos(float32(i%columns)*width+cardGap/2, float32(i/columns)*(g.least.Height+cardGap)))
	}
}

// A heatMap is a table of distances whose cells can be clicked.
type heatMap struct {
	widget.BaseWidget
	cells   scene.HeatMap
	style   scene.Style
	chosen  func(row, column int)
	pointed *[2]int
	raster  paint.Raster
	picture *canvas.Raster
}

func newHeatMap() *heatMap {
	h := &heatMap{}
	h.ExtendBaseWidget(h)
	h.picture = canvas.NewRaster(h.paint)
	h.picture.ScaleMode = canvas.ImageScalePixels
	h.picture.SetMinSize(fyne.NewSize(200, 160))
	return h
}

func (h *heatMap) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(h.picture) }

func (h *heatMap) grid() scene.HeatGrid {
	const margin = 6
	return h.cells.Place(paint.Point{X: margin, Y: margin}, float64(min(h.Size().Width, h.Size().Height))-2*margin, h.style.Font)
}

func (h *heatMap) paint(width, height int) image.Image {
	h.raster.Reset(width, height, float64(width)/max(float64(h.Size().Width), 1), h.style.Paper)
	if len(h.cells.Cells) < 2 {
		return h.raster.Image
	}
	grid := h.grid()
	if grid.Draw(&h.raster, h.style.Inks); h.pointed != nil {
		box := grid.Box(h.pointed[0], h.pointed[1])
		outline := paint.Path{Points: append(paint.Rectangle(box.Min, box.Max), box.Min)}
		h.raster.Stroke(outline, paint.Pen{Color: h.style.Focus, Width: 2})
	}
	return h.raster.Image
}

func (h *heatMap) Tapped(e *fyne.PointEvent) {
	if row, column, found := h.grid().CellAt(pointOf(e.Position)); found {
		h.pointed = nil
		h.chosen(row, column)
	}
}

func (h *heatMap) MouseIn(e *desktop.MouseEvent) { h.MouseMoved(e) }

func (h *heatMap) MouseMoved(e *desktop.MouseEvent) {
	if row, column, found := h.grid().CellAt(pointOf(e.Position)); !found {
		h.MouseOut()
	} else if cell := [2]int{row, column}; h.pointed == nil || *h.pointed != cell {
		h.pointed = &cell
		h.picture.Refresh()
	}
}

func (h *heatMap) MouseOut() {
	if h.pointed != nil {
		h.pointed = nil
		h.picture.Refresh()
	}
}
