package render

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"isotwig/internal/drawing"
	"isotwig/internal/figure"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/internal/safefile"
	"isotwig/internal/words"
)

// A Figure is a finished page. Its methods may be called concurrently.
type Figure struct {
	picture            paint.Figure    // all of it or, where a chosen height calls for several pages, the first
	pages              []*paint.Figure // of a PDF
	onlyPDF            error           // why the other formats are refused, if they are
	dpi                float64
	notes              []string
	writeSVG, writeDOT func(io.Writer) error // these two are each renderer's own

	mutex  sync.Mutex
	raster paint.Raster // keeps the shapes of letters from one Draw to the next
}

// Figure puts the pair on a page.
func (p *Pair) Figure(ctx context.Context, o Options) (*Figure, error) {
	if err := figure.Options(o).Validate(); err != nil {
		return nil, err
	}
	pair, engine, choice := drawing.Unseal((*drawing.Sealed)(p)), new(layout.Engine), o.Layout
	if pair.Support != nil || pair.Overview != nil {
		if o.Renderer == figure.Graphviz {
			return nil, errors.New("only the built-in renderer draws supports and overviews")
		}
		o.Panels, o.Arrangement, o.Lines = "a", figure.Automatic, false
	} else if o.Question {
		if pair = pair.AsQuestion(ctx, engine); o.Arrangement == figure.Overlay {
			o.Arrangement = figure.Automatic
		}
	}
	if o.Renderer == figure.Graphviz || o.Arrangement == figure.Overlay { // these take only the order of the taxa
		choice = figure.Cladogram
	}
	fitted, err := fit(ctx, pair.Relaid(ctx, engine, choice), o)
	if err != nil {
		return nil, err
	}
	if o.Layout == "" && fitted.style.Font < fitted.Font { // nobody chose the layers that had to be reduced
		note := fmt.Sprintf("The layered drawing needs a width of %.0f mm at %g points, so this is a cladogram.",
			fitted.leastWidth, fitted.Font)
		if fitted, err = fit(ctx, pair.Relaid(ctx, engine, figure.Cladogram), o); err != nil {
			return nil, err
		}
		fitted.notes = append(fitted.notes, note)
	}
	return fitted.figure(ctx)
}

func (p plan) figure(ctx context.Context) (*Figure, error) {
	f := &Figure{dpi: p.DPI, notes: p.notes, picture: paint.Figure{Width: p.width, Height: p.y}}
	// The file's title must not tell what the picture keeps back.
	if f.picture.Title = p.pair.Caption(); p.Uncoloured && (!p.Caption || p.CaptionText != "") {
		f.picture.Title = p.CaptionText
	}
	if !p.Transparent {
		f.picture.Background = p.style.Paper
	}
	if err := p.renderer.render(ctx, f); err != nil {
		return nil, err
	}
	f.pages = []*paint.Figure{&f.picture}
	tall := fmt.Sprintf("needs a height of %.0f mm to show everything at %g points", math.Ceil((p.y+1)/paint.PointsPerMM), p.style.Font)
	switch {
	case p.overflows() && p.Height > 0:
		f.pages = p.paginate(f.picture, p.limit())
		f.picture = *f.pages[0]
		f.onlyPDF = fmt.Errorf("the figure %s, and only a PDF can have several pages; write a PDF, or %s", tall, p.waysToFit())
		f.notes = append(f.notes, fmt.Sprintf("The figure %s, so it is a PDF of %s.", tall, words.Count(len(f.pages), "page")))
	case p.y > tallestPDF:
		f.pages = p.paginate(f.picture, tallestPDF)
		f.notes = append(f.notes, fmt.Sprintf("The figure %s. As a PDF it takes %d pages, each as tall as PDF allows.", tall, len(f.pages)))
	case p.overflows():
		f.notes = append(f.notes, fmt.Sprintf("The figure %s, so it is taller than a page of %d mm. "+
			"Given a height, it goes on several pages of a PDF.", tall, figure.PageHeight))
	}
	return f, nil
}

// waysToFit says what would get a figure that is too tall onto one page.
func (p plan) waysToFit() string {
	ways := []string{"allow more height"}
	if p.Font > figure.SmallestFont {
		ways = append(ways, "choose a smaller font")
	}
	if len(p.panels) > p.columns {
		ways = append(ways, "make it wide enough for the panels to be side by side")
	}
	if p.annotations != nil {
		ways = append(ways, "leave out the caption and the legend")
	}
	return strings.Join(ways, ", or ")
}

// noteMissing adds a note if draw sets characters that no font has.
func (f *Figure) noteMissing(draw func(paint.Surface)) {
	if missing := paint.Missing(paint.Texts(draw)); missing != nil {
		note := fmt.Sprintf("No font on this machine has the characters “%s”, so the figure shows boxes for them.", string(missing))
		f.notes = slices.Insert(f.notes, 0, note)
	}
}

// Size returns the width and the height of the page, in points.
func (f *Figure) Size() (width, height float64) { return f.picture.Width, f.picture.Height }

// Notes tells what the page had no room or no font for.
func (f *Figure) Notes() []string { return slices.Clone(f.notes) }

// Write writes the figure in a format: "svg", "pdf", "png", "tex" (TikZ) or
// "dot". It returns the figure's notes, as far as they hold for that format, and any of the format's own.
// A figure that [Options.Height] has put on several pages can only be a PDF.
func (f *Figure) Write(w io.Writer, format string) (notes []string, err error) {
	if f.onlyPDF != nil && format != "pdf" && slices.Contains(figure.Extensions, "."+format) {
		return nil, f.onlyPDF
	}
	switch format {
	case "svg":
		return f.Notes(), f.writeSVG(w)
	case "pdf":
		return f.Notes(), paint.WritePDF(w, f.pages...)
	case "png":
		return f.Notes(), f.picture.WritePNG(w, f.dpi)
	case "tex":
		return f.writeTikZ(w)
	case "dot":
		return nil, f.writeDOT(w)
	}
	return nil, fmt.Errorf("a figure's format must be svg, pdf, png, tex or dot, not %q", format)
}

func (f *Figure) writeTikZ(w io.Writer) (notes []string, err error) {
	if f.picture.Height > tallestPDF {
		return nil, errors.New("the figure is taller than TeX allows; write a PDF or an SVG")
	}
	outlined, err := f.picture.WriteTikZ(w)
	notes = f.Notes()
	if outlined != nil {
		slices.Sort(outlined)
		notes = append(notes, "pdfLaTeX lacks letters of "+words.List(slices.Compact(outlined), 4)+", so that text is drawn as shapes.")
	}
	return notes, err
}

// Save is [Figure.Write] to a file, in the format of its extension. A failure leaves an existing file whole.
func (f *Figure) Save(path string) (notes []string, err error) {
	if err := figure.CheckPath(path); err != nil {
		return nil, err
	}
	err = safefile.Write(path, func(w io.Writer) (err error) {
		notes, err = f.Write(w, strings.ToLower(filepath.Ext(path)[1:]))
		return err
	})
	return notes, err
}

// Draw paints the page, or the first of several, over an image, at scale pixels to the point,
// with its top left corner at a pixel.
func (f *Figure) Draw(dst *image.RGBA, corner image.Point, scale float64) {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	corner = corner.Sub(dst.Rect.Min)
	f.raster.Image = &image.RGBA{Pix: dst.Pix, Stride: dst.Stride, Rect: dst.Rect.Sub(dst.Rect.Min)}
	f.raster.Scale, f.raster.Origin = scale, paint.Point{X: float64(corner.X), Y: float64(corner.Y)}
	paper := paint.Rectangle(paint.Point{}, paint.Point{X: f.picture.Width, Y: f.picture.Height})
	f.raster.Fill([][]paint.Point{paper}, f.picture.Background)
	f.picture.Draw(&f.raster)
	f.raster.Image = nil
}
