package render

import (
	"isotwig/internal/figure"
	"isotwig/internal/scene"
)

// Options are the choices for a figure. Begin with [DefaultOptions].
type Options struct {
	Renderer    string  // "builtin", or "graphviz" for go-graphviz's own rendering of up to 2,000 nodes and 4,000 edges a side
	Panels      string  // "both", "a" or "b"
	Arrangement string  // "side", "stacked", "face" (to face), "overlay" of two networks, or "auto" for side by side if there is room
	Width       float64 // in millimetres, from 30 to 2,000; the height follows from it
	Font        float64 // the size of labels, from 4 to 72 points; the default falls as far as 6 to make the figure fit
	DPI         float64 // of a PNG, from 36 to 2,400
	Palette     string  // "colour", "colourblind" or "grey"
	Transparent bool    // no background

	Letters     bool      // A and B above the panels
	Titles      bool      // a title above each panel
	TitleTexts  [2]string // "" for a network's own name
	Caption     bool      // a caption below the panels
	CaptionText string    // "" for one drafted from the verdict
	Legend      bool      // what the colours and lines mean
	Numbers     bool      // matching nodes share a number too, where colours cannot be told apart or Markers is "discs"
	Lines       bool      // between matching nodes
	Differences bool      // mark what differs
	Italic      bool      // taxa in italics
	Lengths     bool      // branch lengths
	Inheritance bool      // inheritance values

	Layout     string  // of networks: "cladogram", "scaled", "layered", or "" for what suits them
	Markers    string  // on the nodes of networks: "discs", "dots", "none", or "" for what suits them
	Uncoloured bool    // matching nodes get no colours
	Height     float64 // the most, from 30 to 5,000 mm, past which a PDF has several pages; 0 for 240 where the figure can fit that
	FixedFont  bool    // Font is not reduced to make the figure fit, even if it is the default
	Question   bool    // nothing tells whether the two are the same, and the caption asks it

	Dark bool // light ink on dark paper, for screens
}

// DefaultOptions returns the options of a figure that is 180 mm wide, in
// colour, with every annotation but Lines and Lengths.
func DefaultOptions() Options { return Options(figure.DefaultOptions()) }

func (o Options) palette() scene.Palette { return scene.Palette(o.Palette) }

// smallest returns the size below which no text is set.
func (o Options) smallest() float64 { return min(o.Font, figure.SmallestFont) }

// shows reports whether the figure has a panel for a side.
func (o Options) shows(side int) bool {
	return o.Panels == "both" || o.Panels == [2]string{"a", "b"}[side]
}

// style returns the style without its sizes, which each plan sets.
func (o Options) style(matchLabels bool) scene.Style {
	inks := o.palette().Inks()
	if o.Dark {
		inks = scene.Dark
	}
	markers := o.Markers
	if o.Renderer == figure.Graphviz && o.Numbers && o.printsNumbers() { // a scene decides that by the room that it has
		markers = figure.Discs
	}
	return scene.Style{
		Inks: inks, Inner: matchLabels, Markers: markers,
		Numbers: o.Numbers, Italic: o.Italic, Lengths: o.Lengths, Shares: o.Inheritance,
	}
}
