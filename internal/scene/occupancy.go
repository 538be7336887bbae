package scene

import (
	"math"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

// An occupancy is a grid that remembers which parts of the surface text must keep off.
type occupancy struct {
	cell  float64
	cells map[[2]int32][]Box
}

func newOccupancy(cell float64) occupancy { return occupancy{cell, make(map[[2]int32][]Box)} }

func (o *occupancy) each(box Box, visit func(key [2]int32) bool) bool {
	for x := int32(box.Min.X / o.cell); x <= int32(box.Max.X/o.cell); x++ {
		for y := int32(box.Min.Y / o.cell); y <= int32(box.Max.Y/o.cell); y++ {
			if !visit([2]int32{x, y}) {
				return false
			}
		}
	}
	return true
}

func (o *occupancy) take(box Box) {
	o.each(box, func(key [2]int32) bool {
		o.cells[key] = append(o.cells[key], box)
		return true
	})
}

// freeBut is free, with some of the boxes that were taken left out of account.
func (o *occupancy) freeBut(box Box, ignored []Box) bool {
	inTheWay := func(taken Box) bool { return box.Overlaps(taken) && !slices.Contains(ignored, taken) }
	return o.each(box, func(key [2]int32) bool { return !slices.ContainsFunc(o.cells[key], inTheWay) })
}

func (o *occupancy) free(box Box) bool {
	return o.each(box, func(key [2]int32) bool { return !slices.ContainsFunc(o.cells[key], box.Overlaps) })
}

// cover returns small boxes along as much of a line as is within some bounds. Their size follows from that of the text that is to keep off.
func cover(path paint.Path, bounds Box, size float64) (boxes []Box) {
	const mostPieces = 200
	points, margin := path.Flat(), 0.08*size
	for i := 1; i < len(points); i++ {
		a, b := points[i-1], points[i]
		pieces := min(1+math.Floor(3*min(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y))/size), mostPieces)
		for k := 0.0; k < pieces; k++ {
			low, high := graph.Bounds([]paint.Point{paint.Lerp(a, b, k/pieces), paint.Lerp(a, b, (k+1)/pieces)})
			low = paint.Point{X: max(low.X-margin, bounds.Min.X), Y: max(low.Y-margin, bounds.Min.Y)}
			high = paint.Point{X: min(high.X+margin, bounds.Max.X), Y: min(high.Y+margin, bounds.Max.Y)}
			if low.X < high.X && low.Y < high.Y {
				boxes = append(boxes, Box{low, high})
			}
		}
	}
	return boxes
}
