// Package figure holds the choices for a figure. Documents save them, and package render obeys them.
package figure

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

// The widths of one and of two columns in most journals, in millimetres.
const (
	OneColumn  = 85
	TwoColumns = 180
)

// What most journals accept.
const (
	PageHeight   = 240 // millimetres
	SmallestFont = 6   // points
)

// The arrangements of two panels.
const (
	Automatic  = "auto" // side by side if there is room, and else stacked
	SideBySide = "side"
	Stacked    = "stacked"
	FaceToFace = "face"    // B mirrored, with lines between equal taxa
	Overlay    = "overlay" // two networks in one drawing
)

// The renderers.
const (
	Builtin  = "builtin"
	Graphviz = "graphviz"
)

// The palettes.
const (
	Colorful  = "colour"
	BlindSafe = "colourblind"
	Greyscale = "grey"
)

// The layouts of networks. Without a choice, admixture graphs are layered, and other networks are cladograms.
const (
	Cladogram = "cladogram"
	Scaled    = "scaled"
	Layered   = "layered"
)

// The markers on the nodes of networks. Without a choice, matching nodes get dots, and others none.
const (
	Discs     = "discs" // large enough for a match number
	Dots      = "dots"
	NoMarkers = "none"
)

// Options are the choices for a figure, under the JSON names that documents use.
// They are described at render.Options, which has the same fields.
type Options struct {
	Renderer    string  `json:"renderer,omitempty"`
	Panels      string  `json:"panels"`
	Arrangement string  `json:"arrangement"`
	Width       float64 `json:"width_mm"`
	Font        float64 `json:"font_pt"`
	DPI         float64 `json:"dpi"`
	Palette     string  `json:"palette"`
	Transparent bool    `json:"transparent"`

	Letters     bool      `json:"letters"`
	Titles      bool      `json:"titles"`
	TitleTexts  [2]string `json:"title_texts"`
	Caption     bool      `json:"caption"`
	CaptionText string    `json:"caption_text"`
	Legend      bool      `json:"legend"`
	Numbers     bool      `json:"numbers"`
	Lines       bool      `json:"lines"`
	Differences bool      `json:"differences"`
	Italic      bool      `json:"italic"`
	Lengths     bool      `json:"lengths"`
	Inheritance bool      `json:"inheritance"`

	Layout     string  `json:"layout,omitempty"`
	Markers    string  `json:"markers,omitempty"`
	Uncoloured bool    `json:"uncoloured,omitempty"`
	Height     float64 `json:"height_mm,omitempty"`
	FixedFont  bool    `json:"fixed_font,omitempty"`
	Question   bool    `json:"question,omitempty"`

	Dark bool `json:"-"`
}

// DefaultOptions returns the options of a figure that needs no further choices.
func DefaultOptions() Options {
	return Options{
		Renderer: Builtin, Panels: "both", Arrangement: Automatic, Width: TwoColumns, Font: 8, DPI: 300, Palette: Colorful,
		Letters: true, Titles: true, Caption: true, Legend: true, Numbers: true, Differences: true, Italic: true, Inheritance: true,
	}
}

// FontChosen reports whether the font must keep its size, even if the figure then does not fit.
func (o Options) FontChosen() bool { return o.FixedFont || o.Font != DefaultOptions().Font }

// AskForNumbers has matching nodes numbered even where their colours would do, or takes that back.
func (o *Options) AskForNumbers(ask bool) {
	if o.Markers = ""; ask {
		o.Markers, o.Numbers = Discs, true // no other marker of a network has room for a number
	}
}

// Validate says which choice is out of range.
func (o Options) Validate() error {
	for _, choice := range []struct {
		name, value string
		allowed     []string
	}{
		{"panels", o.Panels, []string{"both", "a", "b"}},
		{"arrangement", o.Arrangement, []string{Automatic, SideBySide, Stacked, FaceToFace, Overlay}},
		{"palette", o.Palette, []string{Colorful, BlindSafe, Greyscale}},
		{"renderer", o.Renderer, []string{Builtin, Graphviz}},
		{"layout", cmp.Or(o.Layout, Cladogram), []string{Cladogram, Scaled, Layered}},
		{"markers", cmp.Or(o.Markers, Dots), []string{Discs, Dots, NoMarkers}},
	} {
		if !slices.Contains(choice.allowed, choice.value) {
			return fmt.Errorf("the %s must be one of %s, not %q", choice.name, strings.Join(choice.allowed, ", "), choice.value)
		}
	}
	for _, number := range []struct {
		name             string
		value, low, high float64
	}{
		{"width in millimetres", o.Width, 30, 2000},
		{"height in millimetres", cmp.Or(o.Height, PageHeight), 30, 5000},
		{"font size in points", o.Font, 4, 72},
		{"resolution in dpi", o.DPI, 36, 2400},
	} {
		if !(number.value >= number.low && number.value <= number.high) {
			return fmt.Errorf("the %s must be from %g to %g, not %g", number.name, number.low, number.high, number.value)
		}
	}
	const pointsPerMM = 72 / 25.4
	if o.Width*pointsPerMM < 12*o.Font {
		return fmt.Errorf("a font of %g points is too large for a width of %g mm", o.Font, o.Width)
	}
	if o.Height > 0 && o.Height*pointsPerMM < 10*o.Font {
		return fmt.Errorf("a font of %g points is too large for a height of %g mm", o.Font, o.Height)
	}
	return nil
}

// OnScreen returns the palette to use in the window, where greyscale would help nobody.
func (o Options) OnScreen() string {
	if o.Palette == Greyscale {
		return Colorful
	}
	return o.Palette
}

// Extensions lists the kinds of file that a figure can be.
var Extensions = []string{".svg", ".pdf", ".png", ".tex", ".dot"}

// CheckPath says so if a figure cannot have this name.
func CheckPath(path string) error {
	if !slices.Contains(Extensions, strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("%s: a figure's name must end in one of %s", path, strings.Join(Extensions, " "))
	}
	return nil
}
