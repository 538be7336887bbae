package paint

import (
	"image/color"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"github.com/go-text/typesetting/fontscan"
	"github.com/tdewolff/canvas"
	"golang.org/x/text/unicode/norm"
)

// A Style is a face of Liberation Sans, which has the metrics of Arial and Helvetica.
type Style uint8

// The styles.
const (
	Regular Style = iota
	Italic
	Bold
)

// emPoints is the size in points at which the em is one millimetre, the font library's unit.
const emPoints = 72 / 25.4

// A fontBook finds a font for every character: ours if it can, else one of the machine's.
type fontBook struct {
	sync.Mutex
	own      [3]*canvas.Font
	system   []fontscan.Footprint
	scanned  bool
	loaded   []*canvas.Font
	fallback map[rune]*canvas.Font
	outlines map[styled][][]Point
}

type styled struct {
	text  string
	style Style
}

var book fontBook

func (b *fontBook) base(style Style) *canvas.Font {
	if b.own[style] == nil {
		data := [][]byte{liberationsansregular.TTF, liberationsansitalic.TTF, liberationsansbold.TTF}[style]
		font, err := canvas.LoadFont(data, 0, canvas.FontRegular)
		if err != nil {
			panic("paint: a built-in font is damaged: " + err.Error())
		}
		b.own[style] = font
	}
	return b.own[style]
}

// fontFor returns nil if no font has the character.
func (b *fontBook) fontFor(r rune, style Style) *canvas.Font {
	if own := b.base(style); own.GlyphIndex(r) != 0 {
		return own
	}
	font, known := b.fallback[r]
	if !known {
		if b.fallback == nil {
			b.fallback = make(map[rune]*canvas.Font)
		}
		font = b.search(r)
		b.fallback[r] = font
	}
	return font
}

func (b *fontBook) search(r rune) *canvas.Font {
	if i := slices.IndexFunc(b.loaded, func(f *canvas.Font) bool { return f.GlyphIndex(r) != 0 }); i >= 0 {
		return b.loaded[i]
	}
	if !b.scanned {
		b.scanned, b.system = true, systemFonts()
	}
	for _, footprint := range b.system {
		if !footprint.Runes.Contains(r) {
			continue
		}
		font, err := canvas.LoadFontCollection(footprint.Location.File, int(footprint.Location.Index), canvas.FontRegular)
		if err == nil && font.GlyphIndex(r) != 0 && (font.IsTrueType || font.IsCFF) {
			b.loaded = append(b.loaded, font)
			return font
		}
	}
	return nil
}

// systemFonts lists the machine's fonts, plain sans-serif ones first.
func systemFonts() []fontscan.Footprint {
	cache, err := os.UserCacheDir()
	if cache = filepath.Join(cache, "isotwig", "fonts"); err != nil || os.MkdirAll(cache, 0o700) != nil {
		if cache, err = os.MkdirTemp("", "isotwig"); err != nil {
			return nil
		}
		defer os.RemoveAll(cache)
	}
	fonts, _ := fontscan.SystemFonts(log.New(io.Discard, "", 0), cache) // without them, glyphs are reported missing
	fonts = slices.Clone(fonts)
	demerit := func(f fontscan.Footprint) (n int) {
		for _, bad := range []bool{!strings.Contains(f.Family, "sans"), strings.Contains(f.Family, "mono"), f.Aspect.Weight != 400, f.Aspect.Style != 1} {
			if bad {
				n++
			}
		}
		return n
	}
	slices.SortStableFunc(fonts, func(a, b fontscan.Footprint) int { return demerit(a) - demerit(b) })
	return fonts
}

// A run is text in one font.
type run struct {
	text string
	font *canvas.Font
}

func (r run) face(size float64, fill color.Color) *canvas.FontFace { return r.font.Face(size, fill) }

// width is in ems. Only scripts that join or reorder letters need shaping for it.
func (r run) width() float64 {
	units := 0
	for _, c := range r.text {
		if c >= 0x590 && c < 0x2000 {
			return r.face(emPoints, color.Black).TextWidth(r.text)
		}
		units += int(r.font.GlyphAdvance(r.font.GlyphIndex(c)))
	}
	return float64(units) / float64(r.font.Head.UnitsPerEm)
}

// printable puts text on one line, in composed form.
func printable(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text))
}

func (b *fontBook) runs(text string, style Style) (runs []run) {
	text = printable(text)
	start := 0
	for i, r := range text {
		font := b.fontFor(r, style)
		if font == nil {
			font = b.base(style)
		}
		if n := len(runs); n == 0 || runs[n-1].font != font && (r != ' ' || runs[n-1].font.GlyphIndex(r) == 0) {
			runs, start = append(runs, run{font: font}), i
		}
		runs[len(runs)-1].text = text[start : i+len(string(r))]
	}
	return runs
}

// Width returns the width of a line of text.
func Width(text string, size float64, style Style) (width float64) {
	book.Lock()
	defer book.Unlock()
	for _, r := range book.runs(text, style) {
		width += size * r.width()
	}
	return width
}

// Missing returns the characters of a figure for which the machine has no font.
func (f *Figure) Missing() (missing []rune) {
	texts := f.Texts()
	book.Lock()
	defer book.Unlock()
	for _, t := range texts {
		for _, r := range printable(t.Text) {
			if unicode.IsGraphic(r) && book.fontFor(r, t.Style) == nil && !slices.Contains(missing, r) {
				missing = append(missing, r)
			}
		}
	}
	return missing
}

// outline returns the contours of a line of text, in ems from the left end of its baseline.
func outline(text string, style Style) [][]Point {
	book.Lock()
	defer book.Unlock()
	key := styled{text, style}
	if contours, ok := book.outlines[key]; ok {
		return contours
	}
	const size = 100 // large, so that flattening is fine
	var contours [][]Point
	x := 0.0
	for _, r := range book.runs(text, style) {
		if path, _, err := r.face(size*emPoints, color.Black).ToPath(r.text); err == nil {
			for _, part := range path.Flatten(0.3).Split() {
				var contour []Point
				for _, p := range part.Coords() {
					contour = append(contour, Point{X: x + p.X/size, Y: -p.Y / size})
				}
				contours = append(contours, contour)
			}
		}
		x += r.width()
	}
	if book.outlines == nil || len(book.outlines) > 20_000 {
		book.outlines = make(map[styled][][]Point)
	}
	book.outlines[key] = contours
	return contours
}

// contours returns the text as shapes in place.
func (t Text) contours() [][]Point {
	left := t.At.X - t.Align*Width(t.Text, t.Size, t.Style)
	var placed [][]Point
	for _, contour := range outline(t.Text, t.Style) {
		points := make([]Point, len(contour))
		for i, p := range contour {
			points[i] = Point{X: left + t.Size*p.X, Y: t.At.Y + t.Size*p.Y}
		}
		placed = append(placed, points)
	}
	return placed
}

// Wrap breaks text into lines no wider than width.
func Wrap(text string, width, size float64, style Style) (lines []string) {
	line := ""
	for word := range strings.FieldsSeq(text) {
		if longer := strings.TrimSpace(line + " " + word); Width(longer, size, style) <= width {
			line = longer
			continue
		}
		if line != "" {
			lines, line = append(lines, line), ""
		}
		for _, r := range word { // a word wider than the line is cut
			if line != "" && Width(line+string(r), size, style) > width {
				lines, line = append(lines, line), ""
			}
			line += string(r)
		}
	}
	if line != "" {
		lines = append(lines, line)
	}
	return lines
}
