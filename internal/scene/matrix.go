package scene

import (
	"strconv"

	"isotwig/internal/paint"
)

// DrawMatrix fills a square box with an adjacency matrix. An entry that is not 0 is shaded, so that the pattern shows at any size.
func DrawMatrix(surface paint.Surface, names []string, rows [][]int, box Box, style Style) {
	cell := min(min(box.Width(), box.Height())/(float64(len(rows))+1.3), 2*style.Font)
	corner := paint.Point{X: box.Middle().X - cell*(float64(len(rows))-1)/2, Y: box.Min.Y + 1.1*cell}
	write := func(text string, column, row int, color paint.Color, face paint.Style) {
		size := min(0.62*cell, 0.9*cell/max(paint.Width(text, 1, face), 1))
		at := paint.Point{X: corner.X + (float64(column)+0.5)*cell, Y: corner.Y + (float64(row)+0.5)*cell + capMiddle*size}
		if size >= 4 {
			surface.Text(paint.Text{Text: text, At: at, Align: 0.5, Size: size, Color: color, Style: face})
		}
	}
	for r, row := range rows {
		name := string([]rune(names[r])[:min(len([]rune(names[r])), 4)])
		write(name, -1, r, style.Text, paint.Bold)
		write(name, r, -1, style.Text, paint.Bold)
		for c, entry := range row {
			fill, ink := style.Tint(style.Edge, 0.08), style.Quiet
			if entry > 0 {
				fill, ink = style.Tint(style.Focus, 0.4), style.Text
			}
			low := paint.Point{X: corner.X + float64(c)*cell, Y: corner.Y + float64(r)*cell}
			surface.Fill([][]paint.Point{paint.Rectangle(low, paint.Point{X: low.X + 0.94*cell, Y: low.Y + 0.94*cell})}, fill)
			write(strconv.Itoa(entry), c, r, ink, paint.Regular)
		}
	}
}
