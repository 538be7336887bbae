package paint

import (
	"image"
	"image/draw"
	"math"

	"golang.org/x/image/vector"
)

// A Raster paints pixels. Lines and discs, of which a large drawing has tens of
// thousands, are painted straight from their distance to each pixel; that costs
// only their own area, where a general rasteriser would cost their bounding box.
type Raster struct {
	Image  *image.RGBA
	Scale  float64 // pixels to the unit
	Origin Point   // the pixel where (0, 0) lies

	rasterizer vector.Rasterizer
	masks      map[maskKey]*image.Alpha
}

type maskKey struct {
	styled
	size, phase int // in quarter pixels
	align       float64
}

// Reset gives the raster a size in pixels and fills it.
func (r *Raster) Reset(width, height int, scale float64, background Color) {
	if bounds := image.Rect(0, 0, width, height); r.Image == nil || r.Image.Rect != bounds {
		r.Image = image.NewRGBA(bounds)
	}
	r.Scale = scale
	draw.Draw(r.Image, r.Image.Rect, image.NewUniform(background), image.Point{}, draw.Src)
}

func (r *Raster) blend(offset int, c Color, coverage float64) {
	a := uint32(coverage * float64(c.A) * (256.0 / 255))
	p := r.Image.Pix[offset : offset+4 : offset+4]
	p[0] = uint8((uint32(p[0])*(256-a) + uint32(c.R)*a) >> 8)
	p[1] = uint8((uint32(p[1])*(256-a) + uint32(c.G)*a) >> 8)
	p[2] = uint8((uint32(p[2])*(256-a) + uint32(c.B)*a) >> 8)
	p[3] = uint8((uint32(p[3])*(256-a) + 255*a) >> 8)
}

// blendRun is blend for some pixels that are a number of bytes apart.
func (r *Raster) blendRun(offset, step, count int, c Color, coverage float64) {
	a := uint32(coverage * float64(c.A) * (256.0 / 255))
	rest, red, green, blue, alpha := 256-a, uint32(c.R)*a, uint32(c.G)*a, uint32(c.B)*a, 255*a
	for range count {
		p := r.Image.Pix[offset : offset+4 : offset+4]
		p[0], p[1] = uint8((uint32(p[0])*rest+red)>>8), uint8((uint32(p[1])*rest+green)>>8)
		p[2], p[3] = uint8((uint32(p[2])*rest+blue)>>8), uint8((uint32(p[3])*rest+alpha)>>8)
		offset += step
	}
}

func (r *Raster) scaled(p Point) Point {
	return Point{X: p.X*r.Scale + r.Origin.X, Y: p.Y*r.Scale + r.Origin.Y}
}

// Stroke implements Surface.
func (r *Raster) Stroke(path Path, pen Pen) {
	flat := path.Flat()
	dash, period, run := pen.Dash*r.Scale, (pen.Dash+pen.gap())*r.Scale, 0.0
	if pen.Sharp { // segments have round ends, which must not reach into the gaps
		dash -= min(pen.Width*r.Scale, dash/2)
	}
	for i := 1; i < len(flat); i++ {
		a, b := r.scaled(flat[i-1]), r.scaled(flat[i])
		length := Distance(a, b)
		if dash <= 0 || period < 2 || length > 1e5 {
			r.segment(a, b, pen.Width*r.Scale/2, pen.Color)
			continue
		}
		for at := -math.Mod(run, period); at < length; at += period {
			if at+dash > 0 {
				r.segment(Lerp(a, b, max(at, 0)/length), Lerp(a, b, min(at+dash, length)/length), pen.Width*r.Scale/2, pen.Color)
			}
		}
		run += length
	}
}

// segment walks along the longer axis, and across it only as far as the line is wide.
func (r *Raster) segment(a, b Point, half float64, c Color) {
	limit, step := [2]int{r.Image.Rect.Dx(), r.Image.Rect.Dy()}, [2]int{4, r.Image.Stride}
	if math.Abs(b.Y-a.Y) > math.Abs(b.X-a.X) {
		a, b = Point{X: a.Y, Y: a.X}, Point{X: b.Y, Y: b.X}
		limit[0], limit[1], step[0], step[1] = limit[1], limit[0], step[1], step[0]
	}
	if a.X > b.X {
		a, b = b, a
	}
	length, reach, most := Distance(a, b), max(half, 0.5)+0.5, min(1, 2*half)
	if !(length > 0) || max(a.Y, b.Y) < -reach || min(a.Y, b.Y) > float64(limit[1])+reach {
		return
	}
	ux, uy := (b.X-a.X)/length, (b.Y-a.Y)/length
	slope, span := uy/ux, reach/ux
	first, last := int(min(max(a.X-reach, 0), float64(limit[0]))), int(max(min(b.X+reach, float64(limit[0]-1)), -1))
	for x := first; x <= last; x++ {
		dx := float64(x) + 0.5 - a.X
		middle := a.Y + dx*slope
		if middle < -span || middle > float64(limit[1])+span {
			continue
		}
		nearEnd := dx < reach || dx > b.X-a.X-reach
		if end := min(int(b.X-reach-0.5), last); slope == 0 && !nearEnd && end > x { // most of a cladogram; each row has one coverage
			for y := max(int(middle-span+0.5), 0); y < limit[1] && float64(y)+0.5 < middle+span; y++ {
				if coverage := min(reach-math.Abs(float64(y)+0.5-middle), 1); coverage > 0 {
					r.blendRun(x*step[0]+y*step[1], step[0], end-x+1, c, coverage*most)
				}
			}
			x = end
			continue
		}
		for y := max(int(middle-span+0.5), 0); y < limit[1] && float64(y)+0.5 < middle+span; y++ {
			d := math.Abs(float64(y)+0.5-middle) * ux
			if nearEnd {
				along := dx*ux + (float64(y)+0.5-a.Y)*uy
				if over := max(-along, along-length); over > 0 {
					d = math.Sqrt(d*d + over*over)
				}
			}
			if coverage := reach - d; coverage >= 1 {
				r.blend(x*step[0]+y*step[1], c, most)
			} else if coverage > 0 {
				r.blend(x*step[0]+y*step[1], c, coverage*most)
			}
		}
	}
}

// Disc implements Surface.
func (r *Raster) Disc(centre Point, radius float64, fill Color, outline Pen) {
	if outline.Dash > 0 {
		r.Disc(centre, radius, fill, Pen{})
		r.Stroke(Ellipse(centre, radius, radius), outline)
		return
	}
	centre, radius = r.scaled(centre), radius*r.Scale
	half := outline.Width * r.Scale / 2
	reach := radius + half + 0.5
	low, high := Point{X: centre.X - reach, Y: centre.Y - reach}, Point{X: centre.X + reach, Y: centre.Y + reach}
	box := r.Image.Rect.Intersect(pixelBox(low, high))
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			d, offset := Distance(centre, Point{X: float64(x) + 0.5, Y: float64(y) + 0.5}), y*r.Image.Stride+4*x
			if inside := radius + 0.5 - d; inside >= 1 {
				r.blend(offset, fill, 1)
			} else if inside > 0 {
				r.blend(offset, fill, inside)
			}
			if on := half + 0.5 - math.Abs(d-radius); on > 0 && half > 0 {
				r.blend(offset, outline.Color, min(on, 1, 2*half))
			}
		}
	}
}

func pixelBox(low, high Point) image.Rectangle {
	whole := func(x float64) int { return int(math.Floor(min(max(x, -1e6), 1e6))) }
	return image.Rect(whole(low.X), whole(low.Y), whole(high.X)+1, whole(high.Y)+1)
}

// mask rasterises the part of the contours that is within clip, once they are placed in pixels.
func (r *Raster) mask(contours [][]Point, place func(Point) Point, clip image.Rectangle) *image.Alpha {
	var box image.Rectangle
	for _, contour := range contours {
		for _, p := range contour {
			p = place(p)
			box = box.Union(pixelBox(p, p))
		}
	}
	box = box.Intersect(clip)
	mask := image.NewAlpha(box)
	if box.Empty() {
		return mask
	}
	r.rasterizer.Reset(box.Dx(), box.Dy())
	r.rasterizer.DrawOp = draw.Src
	for _, contour := range contours {
		for i, p := range contour {
			x, y := float32(place(p).X-float64(box.Min.X)), float32(place(p).Y-float64(box.Min.Y))
			if i == 0 {
				r.rasterizer.MoveTo(x, y)
			} else {
				r.rasterizer.LineTo(x, y)
			}
		}
		r.rasterizer.ClosePath()
	}
	r.rasterizer.Draw(mask, box, image.Opaque, image.Point{})
	return mask
}

func (r *Raster) stamp(mask *image.Alpha, at image.Point, c Color) {
	box := mask.Rect.Add(at).Intersect(r.Image.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for i, a := range mask.Pix[mask.PixOffset(box.Min.X-at.X, y-at.Y):][:box.Dx()] {
			if a > 0 {
				r.blend(y*r.Image.Stride+4*(box.Min.X+i), c, float64(a)/255)
			}
		}
	}
}

// Fill implements Surface.
func (r *Raster) Fill(contours [][]Point, fill Color) {
	r.stamp(r.mask(contours, r.scaled, r.Image.Rect), image.Point{}, fill)
}

// Text implements Surface.
func (r *Raster) Text(t Text) {
	if t.Size*r.Scale > 60 { // too large to be worth keeping
		r.Fill(t.contours(), t.Color)
		return
	}
	at := r.scaled(t.At)
	x := math.Floor(at.X)
	key := maskKey{styled{t.Text, t.Style}, int(math.Round(4 * t.Size * r.Scale)), int(4*(at.X-x)) &^ 1, t.Align}
	mask := r.masks[key]
	if mask == nil {
		if r.masks == nil || len(r.masks) > 10_000 {
			r.masks = make(map[maskKey]*image.Alpha)
		}
		t.At, t.Size = Point{X: float64(key.phase) / 4}, float64(key.size)/4
		mask = r.mask(t.contours(), func(p Point) Point { return p }, image.Rect(-30_000, -3000, 30_000, 3000))
		r.masks[key] = mask
	}
	r.stamp(mask, image.Pt(int(x), int(math.Round(at.Y))), t.Color)
}

// DrawWithin paints a page, with an outline, as large as fits a size. The raster's scale and origin are put back.
func (f *Figure) DrawWithin(r *Raster, size Point) {
	scale, origin := r.Scale, r.Origin
	fit := min((size.X-2)/f.Width, (size.Y-2)/f.Height)
	r.Scale, r.Origin = scale*fit, Point{X: scale * (size.X - fit*f.Width) / 2, Y: scale}
	corners := Rectangle(Point{}, Point{X: f.Width, Y: f.Height})
	r.Fill([][]Point{corners}, f.Background)
	r.Stroke(Path{Points: append(corners, corners[0])}, Pen{Color: Color{R: 160, G: 160, B: 160, A: 255}, Width: 1 / fit})
	f.Draw(r)
	r.Scale, r.Origin = scale, origin
}
