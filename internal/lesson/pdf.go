package lesson

import (
	"fmt"
	"io"
	"strings"

	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

// A landscape A4 page, in points: the picture on the left, and a column of text on the right.
const (
	pageWidth, pageHeight = 842.0, 595.0
	margin                = 34.0
	textLeft, textTop     = 510.0, margin + 40
	indent                = 16.0 // of the generators
	pageFont              = 12.5
)

// WritePDF writes one page for each of the Opened steps.
func WritePDF(w io.Writer, steps []Step) error {
	var pages []*paint.Figure
	steps = Opened(steps)
	for i := range steps {
		pages = append(pages, &paint.Figure{
			Width: pageWidth, Height: pageHeight, Background: scene.Light.Paper, Title: "Graph isomorphism, step by step",
			Draw: func(page paint.Surface) { steps[i].drawPage(page, fmt.Sprintf("%d / %d", i+1, len(steps))) },
		})
	}
	return paint.WritePDF(w, pages...)
}

func (s *Step) drawPage(page paint.Surface, folio string) {
	style := scene.Style{Inks: scene.Light, Font: pageFont, Smallest: 4}
	title := Shorten(s.Title, 70)
	page.Text(paint.Text{Text: title, At: paint.Point{X: margin, Y: margin + 16}, Size: 20, Color: style.Text, Style: paint.Bold})
	page.Text(paint.Text{Text: folio, At: paint.Point{X: pageWidth - margin, Y: margin + 16}, Align: 1, Size: pageFont, Color: style.Quiet})
	font := pageFont
	for ; font > 7; font -= 0.5 {
		if _, bottom := paint.Record(func(trial paint.Surface) { s.drawText(trial, font) }).Span(); bottom < pageHeight-margin {
			break
		}
	}
	s.drawText(page, font)
	box := scene.Box{Min: paint.Point{X: margin, Y: textTop}, Max: paint.Point{X: textLeft - 0.7*margin, Y: pageHeight - margin}}
	picture, focus := s.Scene(-1)
	if picture != nil {
		above := box
		above.Max.Y -= s.HeightBelow(box.Width(), style)
		picture.Draw(page, picture.Fit(above, style), above, style, focus, true)
		box.Min.Y = above.Max.Y
	}
	if picture == nil {
		box.Min.Y += (box.Height() - s.HeightBelow(box.Width(), style)) / 4
	}
	if picture != nil || s.diagram != nil {
		s.DrawBelow(page, box, style)
	}
}

func (s *Step) drawText(page paint.Surface, font float64) {
	const mostGenerators = 6
	y := textTop + font
	write := func(text string, size, after float64, color paint.Color) {
		for _, line := range paint.Wrap(text, pageWidth-margin-textLeft, size, paint.Regular) {
			page.Text(paint.Text{Text: line, At: paint.Point{X: textLeft, Y: y}, Size: size, Color: color})
			y += 1.3 * size
		}
		y += after * size
	}
	for _, paragraph := range s.Paragraphs {
		write(paragraph, font, 0.6, scene.Light.Text)
	}
	if s.Generators != nil {
		write("Generators:", 0.88*font, 0.1, scene.Light.Quiet)
	}
	for i, g := range s.Generators {
		if i == mostGenerators-1 && len(s.Generators) > mostGenerators {
			write(fmt.Sprintf("and %d more", len(s.Generators)-i), 0.88*font, 0, scene.Light.Quiet)
			break
		}
		number := paint.Text{Text: fmt.Sprint(i+1, "."), At: paint.Point{X: textLeft, Y: y}, Size: 0.92 * font, Color: scene.Light.Quiet}
		page.Text(number)
		for _, line := range wholeCycles(Shorten(g.Text, 150), number.Size) {
			page.Text(paint.Text{Text: line, At: paint.Point{X: textLeft + indent, Y: y}, Size: number.Size, Color: scene.Light.Text})
			y += 1.3 * number.Size
		}
		y += 0.25 * font
	}
}

// wholeCycles breaks a permutation into lines of the column, between its cycles.
func wholeCycles(text string, size float64) []string {
	lines := []string{""}
	for cycle := range strings.SplitAfterSeq(text, ")") {
		if last := &lines[len(lines)-1]; *last == "" || paint.Width(*last+cycle, size, paint.Regular) <= pageWidth-margin-textLeft-indent {
			*last += cycle
		} else {
			lines = append(lines, cycle)
		}
	}
	return lines
}
