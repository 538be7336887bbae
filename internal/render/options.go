package render

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/render/scene"
)

// The widths of one and of two columns in most journals, in millimetres.
const (
	OneColumn  = 85
	TwoColumns = 180
)

// The arrangements of two panels.
const (
	Automatic  = "auto" // side by side if there is room, and else stacked
	SideBySide = "side"
	Stacked    = "stacked"
	FaceToFace = "face" // B mirrored, with lines between equal taxa
)

// Options are the choices for a figure. Documents save them under these JSON names.
type Options struct {
	Panels      string        `json:"panels"` // "both", "a" or "b"
	Arrangement string        `json:"arrangement"`
	Width       float64       `json:"width_mm"`
	Font        float64       `json:"font_pt"`
	DPI         float64       `json:"dpi"`
	Palette     scene.Palette `json:"palette"`
	Transparent bool          `json:"transparent"`

	Letters     bool      `json:"letters"`
	Titles      bool      `json:"titles"`
	TitleTexts  [2]string `json:"title_texts"` // "" for the graph's own title
	Caption     bool      `json:"caption"`
	CaptionText string    `json:"caption_text"` // "" for one drafted from the verdict
	Legend      bool      `json:"legend"`
	Numbers     bool      `json:"numbers"`
	Lines       bool      `json:"lines"`
	Differences bool      `json:"differences"`
	Italic      bool      `json:"italic"`
	Lengths     bool      `json:"lengths"`
	Inheritance bool      `json:"inheritance"`

	Dark bool `json:"-"` // for showing on a dark screen
}

// DefaultOptions returns the options of a figure that needs no further choices.
func DefaultOptions() Options {
	return Options{
		Panels: "both", Arrangement: Automatic, Width: TwoColumns, Font: 8, DPI: 300, Palette: scene.Colorful,
		Letters: true, Titles: true, Caption: true, Legend: true, Numbers: true, Differences: true, Italic: true,
	}
}

// Validate says which choice is out of range.
func (o Options) Validate() error {
	for _, choice := range []struct {
		name, value string
		allowed     []string
	}{
		{"panels", o.Panels, []string{"both", "a", "b"}},
		{"arrangement", o.Arrangement, []string{Automatic, SideBySide, Stacked, FaceToFace}},
		{"palette", string(o.Palette), []string{string(scene.Colorful), string(scene.BlindSafe), string(scene.Greyscale)}},
	} {
		if !slices.Contains(choice.allowed, choice.value) {
			return fmt.Errorf("the %s must be one of %s, not %q", choice.name, strings.Join(choice.allowed, ", "), choice.value)
		}
	}
	for _, number := range []struct {
		name             string
		value, low, high float64
	}{{"width in millimetres", o.Width, 30, 2000}, {"font size in points", o.Font, 4, 72}, {"resolution in dpi", o.DPI, 36, 2400}} {
		if !(number.value >= number.low && number.value <= number.high) {
			return fmt.Errorf("the %s must be from %g to %g, not %g", number.name, number.low, number.high, number.value)
		}
	}
	if o.Width*pointsPerMM < 12*o.Font {
		return fmt.Errorf("a font of %g points is too large for a width of %g mm", o.Font, o.Width)
	}
	return nil
}

func (o Options) style(matchLabels bool) scene.Style {
	inks := o.Palette.Inks()
	if o.Dark {
		inks = scene.Dark
	}
	return scene.Style{
		Inks: inks, Font: o.Font, Smallest: min(3.8, o.Font/2), Inner: matchLabels,
		Numbers: o.Numbers, Italic: o.Italic, Lengths: o.Lengths, Shares: o.Inheritance,
	}
}
