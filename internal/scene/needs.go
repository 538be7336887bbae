package scene

import (
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// Sizes in a cladogram, in ems.
const (
	leastRow    = 1.08
	goodRow     = 1.2
	valuedRow   = 1.36 // a value fits between a branch and one that lies halfway to the next
	leastColumn = 0.8
	sideMargin  = 0.6
)

// Needs is the room that the drawing of a network takes, in the units of the style's font.
type Needs struct {
	LeastWidth  float64 // below which branches and names are cramped
	LeastHeight float64 // below which names are set smaller than the font
	GoodHeight  float64
}

// Needs returns the room that a laid-out network takes in a box of a width.
func (s *Scene) Needs(width float64, style Style) Needs {
	f := style.Font
	if s.Layered() {
		bounds, scale := s.layerBounds(), f/s.plot.Layers.Font
		return Needs{scale * bounds.Width(), scale * bounds.Height(), scale * bounds.Height()}
	}
	const mostColumns = 22 // beyond these nodes are close in any case, and the names matter more
	columns, rows := s.Extent()
	column, least, good := leastColumn*f, leastRow*f, goodRow*f
	if style.Lengths || style.Shares && s.arrows > 0 || s.supports {
		good = valuedRow * f
	}
	if s.wantedMarkers(style) == figure.Discs && style.Numbers && columns <= mostColumns {
		disc := 1.01 * s.discRadius(style) / discShare
		column, good = max(column, disc), max(good, disc)
	}
	around := 2*s.rowMargin()*f + s.footer(width, style)
	return Needs{min(columns, mostColumns)*column + s.namesWidth(style) + 2*sideMargin*f, rows*least + around, rows*good + around}
}

// rowMargin returns the room above the first row and below the last, in ems.
func (s *Scene) rowMargin() float64 {
	switch {
	case s.Graph.Marks != nil:
		return 2.1
	case s.plot.Triangles != nil:
		return 1.25
	}
	return 0.9
}

// namesWidth returns the room beyond the leaves of a cladogram.
func (s *Scene) namesWidth(style Style) float64 {
	width := s.LabelWidth(style)
	for _, part := range s.Parts() {
		if leaf := s.leafOf(part); leaf >= 0 {
			width = max(width, paint.Width(s.Name(leaf), style.Font, s.NameStyle(leaf, style))+badgeAfterName*style.Font)
		}
	}
	width += nameGap*style.Font + s.groupsWidth(style)
	if s.wantedMarkers(style) == figure.Discs {
		width += 0.4 * style.Font
	}
	return width
}

func (s *Scene) fitCladogram(box Box, style Style) View {
	const tallestRow, widestColumn = 3.0, 5.0
	low, high := graph.Bounds(s.Graph.Positions)
	width, height, f := max(high.X-low.X, 1e-9), max(high.Y-low.Y, 1e-9), style.Font
	margin := paint.Point{X: sideMargin * f, Y: s.rowMargin() * f}
	if !s.Network || s.wantedMarkers(style) == figure.Discs {
		margin.X += 0.3 * f
	}
	inner := Box{
		Min: paint.Point{X: box.Min.X + margin.X, Y: box.Min.Y + margin.Y},
		Max: paint.Point{X: box.Max.X - margin.X, Y: box.Max.Y - margin.Y},
	}
	inner.Max.Y -= s.footer(box.Width(), style)
	scale := paint.Point{Y: min(max(inner.Height(), 1)/height, tallestRow*f/layout.Spacing)}
	// Names shrink with the rows, and where they are too small to show they need no room.
	if size := leafFont(View{Scale: scale}, style); size >= style.Smallest-1e-6 {
		inner.Max.X -= min(s.namesWidth(style)*size/f+nameGap*(f-size), 0.7*box.Width())
	}
	scale.X = min(max(inner.Width(), 1)/width, widestColumn*f/layout.Spacing)
	return centred(scale, Box{low, high}, inner)
}

// largestLayerFont is how much a layered drawing may grow, text and all, to fill its box.
const largestLayerFont = 1.4

// layerBounds returns the extent of a layered drawing, with a margin and its key.
func (s *Scene) layerBounds() Box {
	l := s.plot.Layers
	bounds := Box{l.Low, l.High}.grown(0.7 * l.Font)
	bounds.Max.Y += keyLine * l.Font * float64(len(s.Groups))
	return bounds
}

func (s *Scene) fitLayers(box Box, style Style) View {
	bounds := s.layerBounds()
	scale := min(box.Width()/bounds.Width(), box.Height()/bounds.Height(), largestLayerFont*style.Font/s.plot.Layers.Font)
	return centred(paint.Point{X: scale, Y: scale}, bounds, box)
}
