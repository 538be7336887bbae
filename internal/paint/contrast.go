package paint

import "math"

// LeastContrast is what WCAG 2 asks of text.
const LeastContrast = 4.5

// Contrast returns WCAG 2's ratio for two opaque colours, from 1 to 21.
func Contrast(a, b Color) float64 {
	x, y := luminance(a)+0.05, luminance(b)+0.05
	return max(x/y, y/x)
}

func luminance(c Color) float64 {
	linear := func(channel uint8) float64 {
		x := float64(channel) / 255
		if x <= 0.04045 {
			return x / 12.92
		}
		return math.Pow((x+0.055)/1.055, 2.4)
	}
	return 0.2126*linear(c.R) + 0.7152*linear(c.G) + 0.0722*linear(c.B)
}

// Legible returns a colour of text, made just so much darker or lighter as it takes to be read on a ground.
func Legible(text, ground Color) Color {
	extreme := Color{A: 255}
	if white := (Color{R: 255, G: 255, B: 255, A: 255}); Contrast(white, ground) > Contrast(extreme, ground) {
		extreme = white
	}
	const steps = 20
	mixed := text
	for step := 1; step <= steps && Contrast(mixed, ground) < LeastContrast; step++ {
		mix := func(from, to uint8) uint8 { return uint8((int(from)*(steps-step) + int(to)*step) / steps) }
		mixed.R, mixed.G, mixed.B = mix(text.R, extreme.R), mix(text.G, extreme.G), mix(text.B, extreme.B)
	}
	return mixed
}
