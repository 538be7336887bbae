package lesson

import (
	"math"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/words"
)

// A key says what something in a step's picture means.
type key struct {
	look  look
	fill  paint.Color // of a disc or a dashed edge
	text  string
	named bool // the text begins with a name that the step may use
}

type look int

const (
	nothing look = iota
	disc
	diamond
	square
	ringed
	faded
	litEdge
	markedEdge
	dashedEdge
)

// ringColor is that around the nodes that a step is about.
const ringColor = "#2f6fed"

func (k key) drawSymbol(surface paint.Surface, at paint.Point, style scene.Style) {
	f, glow := style.Font, style.Tint(style.Focus, 0.45)
	line := paint.Path{Points: []paint.Point{{X: at.X - 0.7*f, Y: at.Y}, {X: at.X + 0.7*f, Y: at.Y}}}
	pen := paint.Pen{Color: style.Edge, Width: 0.1 * f}
	switch k.look {
	case nothing:
	case disc:
		surface.Disc(at, 0.5*f, k.fill, paint.Pen{Color: style.Edge, Width: 0.06 * f})
	case diamond:
		surface.Fill([][]paint.Point{scene.Diamond(at, 0.55*f)}, style.Odd)
	case square:
		corners := paint.Rectangle(paint.Point{X: at.X - 0.45*f, Y: at.Y - 0.45*f}, paint.Point{X: at.X + 0.45*f, Y: at.Y + 0.45*f})
		surface.Fill([][]paint.Point{corners}, style.Plain)
		surface.Stroke(paint.Path{Points: append(corners, corners[0])}, paint.Pen{Color: style.Edge, Width: 0.06 * f})
	case ringed:
		surface.Disc(at, 0.45*f, style.Plain, paint.Pen{Color: style.Chosen(ringColor), Width: 0.2 * f})
	case faded:
		surface.Disc(at, 0.5*f, style.Paper, paint.Pen{Color: style.Tint(style.Edge, 0.3), Width: 0.06 * f})
	case litEdge, markedEdge:
		if k.look == markedEdge {
			glow = style.Mark
		}
		surface.Stroke(line, paint.Pen{Color: glow, Width: 0.5 * f})
		surface.Stroke(line, pen)
	case dashedEdge:
		pen.Color, pen.Width = scene.Darker(k.fill), 0.15*f
		surface.Stroke(line, scene.Styled(pen, graph.Style{Line: graph.Dashed}, style, true))
	}
}

// drawLegend flows keys across a box from its top, and returns their height.
func drawLegend(surface paint.Surface, keys []key, box scene.Box, style scene.Style) float64 {
	const mostKeys = 10
	if len(keys) == 0 {
		return 0
	}
	if len(keys) > mostKeys {
		keys = append(keys[:mostKeys-1:mostKeys-1], key{text: "and " + words.Number(len(keys)-mostKeys+1) + " more"})
	}
	f, size := style.Font, 0.88*style.Font
	at := paint.Point{X: box.Min.X, Y: box.Min.Y + 0.75*f}
	for _, k := range keys {
		text := paint.Wrap(k.text, max(box.Width()-2.4*f, 4*f), size, paint.Regular)
		width := 2.2*f + paint.Width(k.text, size, paint.Regular)
		if at.X > box.Min.X && at.X+width > box.Max.X {
			at = paint.Point{X: box.Min.X, Y: at.Y + 1.4*f}
		}
		k.drawSymbol(surface, paint.Point{X: at.X + f, Y: at.Y}, style)
		for i, line := range text {
			at.Y += 1.15 * size * float64(min(i, 1))
			surface.Text(paint.Text{Text: line, At: paint.Point{X: at.X + 2.2*f, Y: at.Y + 0.35*size}, Size: size, Color: style.Text})
		}
		column := box.Width() / 3 // keys begin under each other
		at.X = box.Min.X + column*math.Ceil((at.X-box.Min.X+width+0.6*f)/column)
	}
	return at.Y + 0.8*f - box.Min.Y
}

// table sets rows in centred columns, the first row in bold.
func table(rows [][]string) diagram {
	return func(surface paint.Surface, box scene.Box, style scene.Style) float64 {
		f, edges := style.Font, []float64{0} // of the columns
		for c := range rows[0] {
			width := 4 * f
			for _, row := range rows {
				if c < len(row) {
					width = max(width, paint.Width(row[c], f, paint.Bold))
				}
			}
			edges = append(edges, edges[c]+width+1.4*f)
		}
		shrunk := min(box.Width()/edges[len(edges)-1], 1)
		f, width := shrunk*f, shrunk*edges[len(edges)-1]
		left := box.Middle().X - width/2
		for r, row := range rows {
			face := paint.Regular
			if r == 0 {
				face = paint.Bold
			}
			for c, cell := range row {
				at := paint.Point{X: left + shrunk*(edges[c]+edges[c+1])/2, Y: box.Min.Y + (1+1.35*float64(r)+0.3*float64(min(r, 1)))*f}
				surface.Text(paint.Text{Text: cell, At: at, Align: 0.5, Size: f, Color: style.Text, Style: face})
			}
		}
		rule := []paint.Point{{X: left, Y: box.Min.Y + 1.45*f}, {X: left + width, Y: box.Min.Y + 1.45*f}}
		surface.Stroke(paint.Path{Points: rule}, paint.Pen{Color: style.Edge, Width: 0.06 * f})
		return (1.35*float64(len(rows)) + 0.6) * f
	}
}
