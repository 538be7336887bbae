package paint

import (
	"image/color"
	"io"

	"github.com/tdewolff/canvas"
	"github.com/tdewolff/canvas/renderers/pdf"
)

// WritePDF writes one page for each figure, with the fonts' used glyphs embedded.
func WritePDF(w io.Writer, pages ...*Figure) error {
	var file *pdf.PDF
	for _, f := range pages {
		if file == nil {
			file = pdf.New(w, f.Width/emPoints, f.Height/emPoints, nil)
			file.SetInfo(printable(f.Title), "", "", "", "Isotwig")
		} else {
			file.NewPage(f.Width/emPoints, f.Height/emPoints)
		}
		page := pdfPage{file, f.Height}
		page.Fill([][]Point{{{}, {X: f.Width}, {X: f.Width, Y: f.Height}, {Y: f.Height}}}, f.Background)
		f.Draw(page)
	}
	book.Lock() // closing subsets the shared fonts
	defer book.Unlock()
	return file.Close()
}

// A pdfPage converts to the library's millimetres, which count from the bottom.
type pdfPage struct {
	file   *pdf.PDF
	height float64
}

func (p pdfPage) at(q Point) (x, y float64) { return q.X / emPoints, (p.height - q.Y) / emPoints }

func (p pdfPage) trace(into *canvas.Path, path Path) {
	into.MoveTo(p.at(path.Points[0]))
	if path.Curved {
		x1, y1 := p.at(path.Points[1])
		x2, y2 := p.at(path.Points[2])
		x3, y3 := p.at(path.Points[3])
		into.CubeTo(x1, y1, x2, y2, x3, y3)
		return
	}
	for _, q := range path.Points[1:] {
		into.LineTo(p.at(q))
	}
}

func (p pdfPage) draw(path *canvas.Path, fill Color, pen Pen) {
	premultiplied := func(c Color) canvas.Paint {
		r, g, b, a := c.RGBA()
		return canvas.Paint{Color: color.RGBA{R: uint8(r >> 8), G: uint8(g >> 8), B: uint8(b >> 8), A: uint8(a >> 8)}}
	}
	style := canvas.Style{
		Fill: premultiplied(fill), Stroke: premultiplied(pen.Color), StrokeWidth: pen.Width / emPoints,
		StrokeCapper: canvas.RoundCap, StrokeJoiner: canvas.RoundJoin,
	}
	if pen.Dash > 0 {
		style.Dashes = []float64{pen.Dash / pen.Width, pen.Dash / pen.Width} // in widths of the line
	}
	if !path.Empty() {
		p.file.RenderPath(path, style, canvas.Identity)
	}
}

func (p pdfPage) Stroke(path Path, pen Pen) {
	var line canvas.Path
	p.trace(&line, path)
	p.draw(&line, Color{}, pen)
}

func (p pdfPage) Disc(centre Point, radius float64, fill Color, outline Pen) {
	p.draw(canvas.Circle(radius/emPoints).Translate(p.at(centre)), fill, outline)
}

func (p pdfPage) Fill(contours [][]Point, fill Color) {
	var shape canvas.Path
	for _, contour := range contours {
		p.trace(&shape, Path{Points: contour})
		shape.Close()
	}
	p.draw(&shape, fill, Pen{})
}

func (p pdfPage) Text(t Text) {
	at := Point{X: t.At.X - t.Align*Width(t.Text, t.Size, t.Style), Y: t.At.Y}
	book.Lock()
	defer book.Unlock()
	for _, r := range book.runs(t.Text, t.Style) {
		p.file.RenderText(canvas.NewTextLine(r.face(t.Size, t.Color), r.text, canvas.Left), canvas.Identity.Translate(p.at(at)))
		at.X += t.Size * r.width()
	}
}
