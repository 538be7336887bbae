package scene

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// Name returns what is printed for a node. In a taxon, an underscore is a space.
func (s *Scene) Name(v int) string {
	if s.IsLeaf(v) {
		return layout.TaxonName(s.Graph, v)
	}
	return s.Graph.Title(v)
}

// namesAreCodes reports whether the taxa are populations, strains or samples, which are not set in italics.
// Most of them then begin with a word that has a digit, a slash or two capitals.
func (s *Scene) namesAreCodes() bool {
	balance := 0
	for v := 0; v < s.Graph.Nodes && v < 500; v++ {
		if !s.IsLeaf(v) {
			continue
		}
		word, _, _ := strings.Cut(s.Name(v), " ")
		_, firstSize := utf8.DecodeRuneInString(word)
		if strings.ContainsAny(word, "0123456789/|") || strings.ContainsFunc(word[firstSize:], unicode.IsUpper) {
			balance++
		} else {
			balance--
		}
	}
	return balance > 0 || s.Graph.Admixture
}

// networkLabels writes, in order of importance, what there is room for. No text lies on a line, or on other text.
func (d *drawer) networkLabels() {
	d.taken = newOccupancy(4 * d.style.Font)
	roomy := d.lineGap() >= 0.45*d.style.Font
	if roomy || d.Graph.Any() || d.Edits != nil {
		d.takeNodes()
	}
	paint.Group(d.surface, "labels", func() {
		d.taxonNames()
		d.matchNumbers()
		d.innerNames(roomy)
	})
	if d.Groups != nil {
		paint.Group(d.surface, "groups", d.groupBars)
	}
	if d.plot.Axis != nil && !d.moved {
		paint.Group(d.surface, "axis", d.axis)
	}
	paint.Group(d.surface, "values", func() { d.values(roomy) })
	if d.Edits != nil {
		paint.Group(d.surface, "edit numbers", d.badges)
	}
	if d.Graph.Styles != nil {
		paint.Group(d.surface, "edge labels", d.edgeLabels)
	}
	if d.Graph.Marks != nil {
		paint.Group(d.surface, "notes", d.notes)
	}
}

func (d *drawer) takeNodes() {
	for _, v := range d.visible {
		if d.taxaFolded(v) > 0 && d.Cladogram() {
			low, high := graph.Bounds(d.triangleOf(v))
			d.taken.take(Box{low, high})
		} else if d.radius > 0 && d.isDrawn(v) {
			d.taken.take(d.nodeBox(v))
		}
	}
}

// leafFont returns the size of the names beside a cladogram, which shrinks with the rows.
func leafFont(v View, style Style) float64 { return min(style.Font, spacingOf(v).Y/leastRow) }

// spacingOf returns the width of a column, which is negative in a mirror, and the height of a row.
func spacingOf(v View) paint.Point {
	return paint.Point{X: layout.Spacing * v.Scale.X, Y: layout.Spacing * v.Scale.Y}
}

// namesStart returns the position where a taxon's name begins. To scale, the names stand in a column beyond all nodes.
func (s *Scene) namesStart(leaf int) paint.Point {
	at := s.Graph.Positions[leaf]
	if s.plot.Axis != nil && !s.moved {
		at.X = s.rightmost
	}
	return at
}

const nameGap = 0.35 // ems

// NameEnd returns where the name of a cladogram's leaf ends, and where the longest one would.
func (s *Scene) NameEnd(leaf int, v View, style Style, longest float64) (near, far paint.Point) {
	at, size := v.To(s.namesStart(leaf)), leafFont(v, style)
	if size < style.Smallest {
		size = 0
	}
	beyond := func(width float64) paint.Point {
		return paint.Point{X: at.X + math.Copysign(s.Radius(v, style)+2*nameGap*style.Font+width, v.Scale.X), Y: at.Y}
	}
	return beyond(paint.Width(s.Name(leaf), size, s.NameStyle(leaf, style))), beyond(longest * size / style.Font)
}

// nameAt returns the leaf of a cladogram whose name is at a point, or -1.
func (s *Scene) nameAt(v View, style Style, at paint.Point) int {
	size := leafFont(v, style)
	for leaf := 0; leaf < s.Graph.Nodes && size >= style.Smallest; leaf++ {
		if start := v.To(s.namesStart(leaf)); s.IsLeaf(leaf) && math.Abs(start.Y-at.Y) < 0.54*size {
			if end, _ := s.NameEnd(leaf, v, style, 0); at.X >= min(start.X, end.X) && at.X <= max(start.X, end.X) {
				return leaf
			}
		}
	}
	return -1
}

func (d *drawer) taxonNames() {
	for leaf := range d.Graph.Nodes {
		if !d.IsLeaf(leaf) || !d.box.Holds(d.view.To(d.namesStart(leaf)), 20*d.style.Font) {
			continue
		}
		t := paint.Text{Text: d.Name(leaf), Size: d.style.Font, Color: d.nameColor(leaf), Style: d.NameStyle(leaf, d.style)}
		if group := d.groupOf(leaf); group != nil && t.Color == d.style.Text && !d.Layered() {
			t.Color = d.groupInk(group)
		}
		var shown bool
		switch {
		case d.Layered():
			t.At, t.Align = paint.Point{X: d.at(leaf).X, Y: d.at(leaf).Y + capMiddle*t.Size}, 0.5
			if shown = t.Size >= d.style.Smallest-1e-6; shown {
				d.surface.Text(t)
			}
		case d.Cladogram():
			shown = d.nameInRow(leaf, t)
		default:
			shown = t.Size >= d.style.Smallest && d.beside(d.at(leaf), d.radius, d.freeSide(leaf), t)
		}
		if !shown {
			d.omitted.Names++
		}
	}
}

// nameInRow writes a name level with its leaf. One that is too long for the page is set smaller, and at worst cut short.
func (d *drawer) nameInRow(leaf int, t paint.Text) (whole bool) {
	if t.Size = leafFont(d.view, d.style); t.Size < d.style.Smallest-1e-6 {
		return false
	}
	at, onward := d.view.To(d.namesStart(leaf)), math.Copysign(1, d.view.Scale.X)
	t.At = paint.Point{X: at.X + onward*(d.radius+nameGap*d.style.Font), Y: at.Y + capMiddle*t.Size}
	room, width, whole := d.box.Max.X-t.At.X, paint.Width(t.Text, t.Size, t.Style), true
	if onward < 0 {
		room, t.Align = t.At.X-d.box.Min.X, 1
	}
	if d.strict && width > room {
		t.Size = max(t.Size*room/width, min(d.style.Smallest, t.Size))
		for letters := []rune(t.Text); len(letters) > 0 && paint.Width(t.Text, t.Size, t.Style) > room+1e-6; whole = false {
			letters = letters[:len(letters)-1]
			t.Text = string(letters) + "…"
		}
		width = paint.Width(t.Text, t.Size, t.Style)
	}
	if tip := d.at(leaf); math.Abs(at.X-tip.X) > d.radius+0.8*d.style.Font {
		leader := []paint.Point{{X: tip.X + onward*(d.radius+0.3*d.style.Font), Y: tip.Y}, at}
		d.surface.Stroke(paint.Path{Points: leader}, paint.Pen{Color: d.style.Tint(d.style.Edge, 0.22), Width: 0.04 * d.style.Font})
		d.taken.take(Box{paint.Point{X: min(tip.X, at.X), Y: tip.Y}, paint.Point{X: max(tip.X, at.X), Y: tip.Y}}.grown(0.05 * t.Size))
	}
	left := t.At.X - t.Align*width
	box := Box{paint.Point{X: left, Y: at.Y - t.Size/2}, paint.Point{X: left + width, Y: at.Y + t.Size/2}}
	if d.Graph.Plot == nil && !d.moved && !d.taken.free(box) { // the user has put leaves closer than a row
		return d.beside(at, d.radius, math.Acos(onward), t) && whole
	}
	d.taken.take(box)
	d.surface.Text(t)
	return whole
}

// MatchesByLetters reports whether letters take the place of match numbers that nobody asked for, as some taxon is a number.
func (s *Scene) MatchesByLetters(style Style) bool {
	for v := 0; v < s.Graph.Nodes && style.Markers == ""; v++ {
		if name := s.Name(v); s.IsLeaf(v) && name != "" && strings.Trim(name, "0123456789") == "" {
			return true
		}
	}
	return false
}

// letters counts from 0 as a, b, …, z, aa, ab.
func letters(rank int) string {
	last := string(rune('a' + rank%26))
	if rank < 26 {
		return last
	}
	return letters(rank/26-1) + last
}

func (d *drawer) matchNumbers() {
	if !d.style.Numbers || d.wantedMarkers(d.style) != figure.Discs {
		return
	}
	var inner []int // the numbers that letters stand for
	if d.MatchesByLetters(d.style) {
		for v, look := range d.Nodes {
			if look.Number > 0 && !d.matchesByName(v) {
				inner = append(inner, look.Number)
			}
		}
		slices.Sort(inner)
	}
	for _, v := range d.visible {
		number := d.Nodes[v].Number
		if number == 0 || d.isBoxed(v) || d.taxaFolded(v) > 0 || !d.isDrawn(v) || d.matchesByName(v) {
			continue
		}
		text := strconv.Itoa(number)
		if rank, found := slices.BinarySearch(inner, number); found {
			text = letters(rank)
		}
		var shown bool
		if d.Layered() {
			shown = d.beside(d.at(v), d.radius, math.Pi, paint.Text{Text: text, Size: d.valueSize(), Color: d.style.Quiet})
		} else {
			shown = d.markers == figure.Discs && d.inside(v, text, max(0.8*d.style.Font, d.style.Smallest))
		}
		if !shown {
			d.omitted.Numbers++
		}
	}
}

func (d *drawer) innerNames(roomy bool) {
	for _, v := range d.visible {
		if !d.style.Inner || d.IsLeaf(v) || d.Graph.Text(v) == "" {
			continue
		}
		t := paint.Text{Text: d.Graph.Text(v), Size: max(0.85*d.style.Font, d.style.Smallest), Color: d.nameColor(v)}
		if !roomy || !d.beside(d.at(v), d.radius, -0.75*math.Pi, t) {
			d.omitted.Names++
		}
	}
}
