package scene

import (
	"math"

	"isotwig/internal/figure"
	"isotwig/internal/paint"
)

// Inks are the colours of all but the nodes' fills.
type Inks struct {
	Paper, Text, Quiet, Edge, Plain, Reticulation, Odd, Mark, Focus paint.Color
}

func rgb(hex uint32) paint.Color {
	return paint.Color{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

// The inks for light paper, for a dark screen, and for print in black alone.
var (
	Light = Inks{
		Paper: rgb(0xffffff), Text: rgb(0x1b1f24), Quiet: rgb(0x5f6772), Edge: rgb(0x4b535e), Plain: rgb(0xe4e8ed),
		Reticulation: rgb(0x0072b2), Odd: rgb(0xd5400a), Mark: rgb(0xffd84d), Focus: rgb(0x2f6fed),
	}
	Dark = Inks{
		Paper: rgb(0x1c1f24), Text: rgb(0xe8ebef), Quiet: rgb(0xa3abb6), Edge: rgb(0x9aa3af), Plain: rgb(0xc3c9d1),
		Reticulation: rgb(0x56b4e9), Odd: rgb(0xff7a45), Mark: rgb(0x8a6d00), Focus: rgb(0x7aa7ff),
	}
	Grey = Inks{
		Paper: rgb(0xffffff), Text: rgb(0x000000), Quiet: rgb(0x555555), Edge: rgb(0x555555), Plain: rgb(0xeeeeee),
		Reticulation: rgb(0x555555), Odd: rgb(0x000000), Mark: rgb(0xcccccc), Focus: rgb(0x000000),
	}
)

// Tint returns c laid over the paper with a strength from 0 to 1. Shapes stay
// opaque, which journals ask for, and which lets the pieces of a line overlap.
func (i Inks) Tint(c paint.Color, strength float64) paint.Color {
	mix := func(paper, ink uint8) uint8 { return uint8(float64(paper) + strength*(float64(ink)-float64(paper))) }
	return paint.Color{R: mix(i.Paper.R, c.R), G: mix(i.Paper.G, c.G), B: mix(i.Paper.B, c.B), A: 255}
}

// A Palette chooses the fills of matching nodes. All are light, so that black numbers read on them.
type Palette string

// The palettes.
const (
	Colorful  Palette = figure.Colorful
	BlindSafe Palette = figure.BlindSafe
	Greyscale Palette = figure.Greyscale
)

// Inks returns the inks that go with the palette on white paper.
func (p Palette) Inks() Inks {
	if p == Greyscale {
		return Grey
	}
	return Light
}

// oklch converts from a colour space in which equal steps look equal.
func oklch(lightness, chroma, hue float64) paint.Color {
	b, a := math.Sincos(hue * math.Pi / 180)
	a, b = a*chroma, b*chroma
	cube := func(x float64) float64 { return x * x * x }
	l := cube(lightness + 0.3963377774*a + 0.2158037573*b)
	m := cube(lightness - 0.1055613458*a - 0.0638541728*b)
	s := cube(lightness - 0.0894841775*a - 1.291485548*b)
	channel := func(x float64) uint8 {
		if x = min(max(x, 0), 1); x <= 0.0031308 {
			return uint8(255*12.92*x + 0.5)
		}
		return uint8(255*(1.055*math.Pow(x, 1/2.4)-0.055) + 0.5)
	}
	return paint.Color{
		R: channel(4.0767416621*l - 3.3077115913*m + 0.2309699292*s),
		G: channel(-1.2684380046*l + 2.6097574011*m - 0.3413193965*s),
		B: channel(-0.0041960863*l - 0.7034186147*m + 1.707614701*s), A: 255,
	}
}

// fewColors is the most nodes that get well-separated colours.
const fewColors = 20

// Paul Tol's "light" scheme, which people with any common colour blindness can tell apart.
var tolLight = []uint32{0x77aadd, 0xee8866, 0xeedd88, 0xffaabb, 0x99ddff, 0x44bb99, 0xbbcc33, 0xaaaa00, 0xdddddd}

// Distinct returns the i-th of n colours that are as far apart as the palette allows.
func (p Palette) Distinct(i, n int) paint.Color {
	t := float64(i) / float64(max(n, 1))
	switch {
	case p == Greyscale:
		return oklch(0.98-0.3*t, 0, 0)
	case p == BlindSafe && n <= len(tolLight):
		return rgb(tolLight[i])
	case p == BlindSafe:
		return p.smooth(t, float64(i%2), false)
	}
	if tone := float64(i % 3); n > 12 { // neighbouring hues are close, and need a third tone
		return oklch(0.69+0.115*tone, 0.16-0.035*tone, 25+360*t)
	}
	return oklch(0.75+0.12*float64(i%2), 0.14-0.02*float64(i%2), 25+360*t)
}

// smooth returns a colour for a place (u, v) in the unit square. Cool colours
// leave red to what differs.
func (p Palette) smooth(u, v float64, cool bool) paint.Color {
	switch {
	case p == Greyscale:
		return oklch(0.98-0.22*u-0.06*v, 0, 0)
	case p == BlindSafe: // from blue to yellow, an axis that nearly everyone sees
		return oklch(0.7+0.2*u+0.04*v, 0.13*(2*u-1), 95-20*(1-u))
	case cool:
		return oklch(0.82+0.07*v, 0.085, 130+170*u)
	}
	return oklch(0.76+0.12*v, 0.135, 20+300*u)
}

// clade returns the colour of a node of a network, from its place across the drawing, from 0 to 1,
// and a tone from 0 to 2. A clade holds together by its hue, and neighbours differ in tone.
func (p Palette) clade(place float64, tone uint8, cool bool) paint.Color {
	t := float64(tone) - 1
	switch {
	case p == Greyscale:
		return oklch(0.93, 0, 0) // shades would suggest classes; the numbers tell
	case p == BlindSafe:
		return oklch(0.76+0.11*t, 0.14*(2*place-1), 95-20*(1-place))
	case cool:
		return oklch(0.76+0.08*t, 0.11, 130+170*place)
	}
	return oklch(0.72+0.125*t, 0.16-0.025*t, 25+300*place+14*t)
}
