package figure

import (
	"fmt"
	"strings"
)

// The presets.
const (
	Journal  = "journal"
	Slides   = "slides"
	Question = "question"
)

// Presets lists them.
var Presets = []string{Journal, Slides, Question}

// WithPreset returns the options with the size, and with what is shown, that suit a use. Typed texts and the palette stay.
func (o Options) WithPreset(name string) (Options, error) {
	usual := DefaultOptions()
	o.Width, o.Height, o.Font, o.FixedFont, o.DPI = usual.Width, 0, usual.Font, false, usual.DPI
	o.Titles, o.Caption, o.Legend, o.Question = true, true, true, false
	switch name {
	case Journal:
	case Slides: // what a 16:9 slide leaves below its heading, in type that the back row can read
		o.Width, o.Height, o.Font, o.DPI, o.Legend = 320, 150, 18, 150, false
	case Question: // a title often names the graph
		o.Titles, o.Legend, o.Question = false, false, true
	default:
		return o, fmt.Errorf("the preset must be one of %s, not %q", strings.Join(Presets, ", "), name)
	}
	return o, nil
}
