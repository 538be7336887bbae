package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/figure"
)

// figureFlags are the export dialog's choices. Only those that are given
// replace what a saved document says.
type figureFlags struct {
	set    *pflag.FlagSet
	preset string
}

// width is a number of millimetres, or the name of a preset.
type width float64

func (w *width) Type() string   { return "mm" }
func (w *width) String() string { return strconv.FormatFloat(float64(*w), 'g', -1, 64) }

func (w *width) Set(text string) error {
	mm, err := strconv.ParseFloat(strings.TrimSuffix(text, "mm"), 64)
	if preset, ok := map[string]float64{"one-column": figure.OneColumn, "two-column": figure.TwoColumns}[text]; ok {
		mm, err = preset, nil
	}
	if *w = width(mm); err != nil {
		return fmt.Errorf("expected millimetres, one-column (%d) or two-column (%d)", figure.OneColumn, figure.TwoColumns)
	}
	return nil
}

// height is a number of millimetres. In the options, 0 stands for no choice.
type height float64

func (h *height) Type() string   { return "mm" }
func (h *height) String() string { return (*width)(h).String() }

func (h *height) Set(text string) error {
	mm, err := strconv.ParseFloat(strings.TrimSuffix(text, "mm"), 64)
	if *h = height(mm); err != nil || mm == 0 {
		return errors.New("expected millimetres, as in 200")
	}
	return nil
}

// negated is a flag that is true where its option is false.
type negated bool

func (n *negated) Type() string     { return "bool" }
func (n *negated) IsBoolFlag() bool { return true }
func (n *negated) String() string   { return strconv.FormatBool(!bool(*n)) }

func (n *negated) Set(text string) error {
	on, err := strconv.ParseBool(text)
	*n = negated(!on)
	return err
}

func bindFigure(set *pflag.FlagSet, o *figure.Options) {
	set.StringVar(&o.Renderer, "renderer", o.Renderer, "figure: builtin, or graphviz for go-graphviz's own rendering")
	set.StringVar(&o.Panels, "panels", o.Panels, "figure: both, a or b")
	set.StringVar(&o.Arrangement, "arrange", o.Arrangement, "figure: auto, side, stacked, face (to face), or overlay")
	set.Var((*width)(&o.Width), "width", "figure: width in millimetres, or one-column or two-column")
	set.Var((*height)(&o.Height), "height", "figure: at most this tall, or else a PDF of several pages (default 240 if it fits)")
	set.StringVar(&o.Layout, "layout", o.Layout, "figure: networks as cladogram, "+
		"scaled or layered (default layered for admixture graphs);\n"+
		"graphs as "+strings.Join(figure.GraphLayouts, ", ")+", or one for each as in circle,grid")
	set.StringVar(&o.Markers, "markers", o.Markers, "figure: discs, dots or none on the nodes of networks (default dots where they match)")
	set.Float64Var(&o.Font, "font-size", o.Font, "figure: size of labels in points; unless it is given, it may fall to 6 to fit the page")
	set.Float64Var(&o.DPI, "dpi", o.DPI, "figure: resolution of a PNG")
	set.StringVar(&o.Palette, "palette", o.Palette, "figure: colour, colourblind or grey")
	set.StringVar(&o.TitleTexts[0], "title-a", o.TitleTexts[0], "figure: title of A (default its file's name)")
	set.StringVar(&o.TitleTexts[1], "title-b", o.TitleTexts[1], "figure: title of B")
	set.StringVar(&o.CaptionText, "caption-text", o.CaptionText, "figure: the caption (default drafted from the verdict)")
	for _, f := range []struct {
		value      *bool
		name, help string
	}{
		{&o.Transparent, "transparent", "no white background"}, {&o.Lines, "lines", "lines between matching nodes"},
		{&o.Lengths, "lengths", "branch lengths"},
		{&o.Inheritance, "inheritance", "inheritance values; =false turns this and the following off"},
		{&o.Letters, "letters", "panel letters"}, {&o.Titles, "titles", "panel titles"},
		{&o.Caption, "caption", "a caption"}, {&o.Legend, "legend", "a legend"},
		{&o.Numbers, "numbers", "match numbers (default where colours do not serve)"},
		{&o.Differences, "highlight", "highlighted differences"}, {&o.Italic, "italic", "taxa in italics"},
	} {
		set.BoolVar(f.value, f.name, *f.value, "figure: "+f.help)
	}
	set.VarPF((*negated)(&o.Uncoloured), "colours", "", "figure: colours on matching nodes; of graphs, "+
		"=false also hides the rest of the answer").NoOptDefVal = "true"
}

func addFigureFlags(command *cobra.Command) *figureFlags {
	defaults := figure.DefaultOptions()
	bindFigure(command.Flags(), &defaults)
	complete(command, "renderer", figure.Builtin, figure.Graphviz)
	complete(command, "panels", "both", "a", "b")
	complete(command, "arrange", figure.Automatic, figure.SideBySide, figure.Stacked, figure.FaceToFace, figure.Overlay)
	complete(command, "width", "one-column", "two-column")
	complete(command, "palette", figure.Colorful, figure.BlindSafe, figure.Greyscale)
	complete(command, "layout", append([]string{figure.Cladogram, figure.Scaled}, figure.GraphLayouts...)...)
	complete(command, "markers", figure.Discs, figure.Dots, figure.NoMarkers)
	f := &figureFlags{set: command.Flags()}
	f.set.StringVar(&f.preset, "preset", "", "figure: start from the choices for a "+strings.Join(figure.Presets, ", "))
	complete(command, "preset", figure.Presets...)
	return f
}

// applyTo lays the flags over a document: over its choices for figures and, in the graph mode, over the layouts of its graphs.
func (f *figureFlags) applyTo(d *document.Document) error {
	graphs, networkLayout := d.Settings().Mode == compare.Graphs, d.Figure.Layout
	if err := f.override(&d.Figure); err != nil {
		return err
	}
	switch {
	case !f.set.Changed("layout"):
	case !graphs:
		*d, _ = d.Unplaced()
	default:
		a, b, two := strings.Cut(d.Figure.Layout, ",")
		if d.Figure.Layout = networkLayout; !two {
			b = a
		}
		if a == figure.Cladogram || a == figure.Scaled {
			return fmt.Errorf("--layout %s is for networks, and this is the graph mode; for a network, add --mode rooted", a)
		}
		if err := cmp.Or(figure.CheckGraphLayout(a), figure.CheckGraphLayout(b)); err != nil {
			return err
		}
		*d = d.LaidOut(0, a).LaidOut(1, b)
	}
	if o := &d.Figure; graphs && f.set.Changed("colours") && o.Uncoloured { // nothing else is to tell the answer, unless it is asked for
		o.Caption = o.Caption && (f.set.Changed("caption") || o.CaptionText != "" || o.Question)
		o.Differences = o.Differences && f.set.Changed("highlight")
	}
	return d.Figure.Validate()
}

func (f *figureFlags) apply(o *figure.Options) error { return cmp.Or(f.override(o), o.Validate()) }

func (f *figureFlags) override(o *figure.Options) (err error) {
	if f.preset != "" {
		if *o, err = o.WithPreset(f.preset); err != nil {
			return err
		}
	}
	target := pflag.NewFlagSet("", pflag.ContinueOnError)
	bindFigure(target, o)
	f.set.Visit(func(flag *pflag.Flag) {
		if target.Lookup(flag.Name) != nil {
			_ = target.Set(flag.Name, flag.Value.String()) // it has been parsed once already
		}
	})
	american := map[string]string{"color": figure.Colorful, "colorblind": figure.BlindSafe, "gray": figure.Greyscale}
	if palette, ok := american[o.Palette]; ok {
		o.Palette = palette
	}
	o.FixedFont = o.FixedFont || f.set.Changed("font-size")
	if f.set.Changed("numbers") && o.Numbers && !f.set.Changed("markers") {
		o.AskForNumbers(true)
	}
	return nil
}
