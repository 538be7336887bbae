package scene

import (
	"math"
	"strconv"

	"isotwig/internal/paint"
)

// A HeatMap is a square table of distances, in which greater ones are darker. Rows and columns are numbered from 1.
type HeatMap struct {
	Cells [][]HeatCell
}

// A HeatCell is one distance.
type HeatCell struct {
	Value int // negative for none
	Text  string
}

// A HeatGrid is a heat map in its place.
type HeatGrid struct {
	HeatMap
	Corner     paint.Point // of the first cell; the numbers are above it and to its left
	Cell, Font float64
}

// heatMargin is the room for the numbers of the rows and of the columns, in ems.
const heatMargin = 1.7

// Place returns the largest grid that has its top left at a point, and fits a square with some side.
func (h HeatMap) Place(at paint.Point, side, font float64) HeatGrid {
	const largestCell, leastEms = 3.0, 1.45
	rows := float64(len(h.Cells))
	font = min(font, side/(heatMargin+leastEms*rows))
	corner := paint.Point{X: at.X + heatMargin*font, Y: at.Y + heatMargin*font}
	return HeatGrid{h, corner, min((side-heatMargin*font)/rows, largestCell*font), font}
}

// Side returns the width of the grid with its numbers, which is also its height.
func (g HeatGrid) Side() float64 { return heatMargin*g.Font + g.Cell*float64(len(g.Cells)) }

// Box returns the place of a cell.
func (g HeatGrid) Box(row, column int) Box {
	low := paint.Point{X: g.Corner.X + g.Cell*float64(column), Y: g.Corner.Y + g.Cell*float64(row)}
	return Box{low, paint.Point{X: low.X + g.Cell, Y: low.Y + g.Cell}}
}

// CellAt returns the cell at a point, if there is one off the diagonal.
func (g HeatGrid) CellAt(p paint.Point) (row, column int, found bool) {
	row, column = int(math.Floor((p.Y-g.Corner.Y)/g.Cell)), int(math.Floor((p.X-g.Corner.X)/g.Cell))
	return row, column, min(row, column) >= 0 && max(row, column) < len(g.Cells) && row != column
}

// Draw paints the grid.
func (g HeatGrid) Draw(surface paint.Surface, inks Inks) {
	greatest := 1
	for _, row := range g.Cells {
		for _, cell := range row {
			greatest = max(greatest, cell.Value)
		}
	}
	write := func(text string, middle paint.Point, color paint.Color, style paint.Style) {
		size := min(g.Font, g.Font*0.9*g.Cell/paint.Width(text, g.Font, style))
		middle.Y += capMiddle * size
		surface.Text(paint.Text{Text: text, At: middle, Align: 0.5, Size: size, Color: color, Style: style})
	}
	for i, row := range g.Cells {
		middle := g.Box(i, i).Middle()
		write(strconv.Itoa(i+1), paint.Point{X: middle.X, Y: g.Corner.Y - 0.7*g.Font}, inks.Text, paint.Bold)
		write(strconv.Itoa(i+1), paint.Point{X: g.Corner.X - 0.85*g.Font, Y: middle.Y}, inks.Text, paint.Bold)
		for j, cell := range row {
			if i == j {
				continue
			}
			// The darkest shade stays light enough for the colour of plain text.
			strength, box := 0.07+0.53*float64(max(cell.Value, 0))/float64(greatest), g.Box(i, j)
			surface.Fill([][]paint.Point{box.grown(-0.04 * g.Font).corners()}, inks.Tint(inks.Reticulation, strength))
			write(cell.Text, box.Middle(), inks.Text, paint.Regular)
		}
	}
}
