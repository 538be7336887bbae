package formats

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// What DOT and GraphML say about the look of nodes and edges, in the terms of graph.Style.

// mostStyled is the highest node or edge whose look is kept. A graph with more is not drawn.
const mostStyled = 100_000

// dropped collects what a file says about its look, or of its other data, that is not kept.
type dropped map[string]bool

func (d *dropped) add(what string) {
	const mostKinds, longest = 200, 40
	if *d == nil {
		*d = make(dropped)
	}
	if runes := []rune(what[:min(len(what), 4*longest)]); len(*d) < mostKinds {
		(*d)[string(runes[:min(len(runes), longest)])] = true
	}
}

func (d dropped) note(notes *words.Notes) {
	if len(d) > 0 {
		notes.Addf("Not kept, and of no weight in a comparison: %s.", words.List(slices.Sorted(maps.Keys(d)), 8))
	}
}

// color returns "" for a colour that only repeats the usual look, which is given, and for one that it does not know.
func (d *dropped) color(text, usual string) string {
	first, _, _ := strings.Cut(strings.ToLower(strings.TrimSpace(text[:min(len(text), 100)])), ":") // of a gradient
	first, _, _ = strings.Cut(first, ";")
	color, known := parseColor(first)
	if !known && first != "" && first != "none" && first != "transparent" {
		d.add("the colour " + source.Quote(first))
	}
	if !known || color == usual {
		return ""
	}
	return color
}

const black, white = "#000000", "#ffffff"

func hexColor(r, g, b float64) string {
	level := func(x float64) int { return int(math.Round(255 * min(max(x, 0), 1))) }
	return fmt.Sprintf("#%02x%02x%02x", level(r), level(g), level(b))
}

// parseColor reads #rgb, #rrggbb with or without an alpha, Graphviz's "hue saturation value", and the names of SVG.
// Of X11's numbered shades it knows the greys, and takes the others for their plain colour.
func parseColor(text string) (color string, known bool) {
	if strings.HasPrefix(text, "#") {
		if len(text) == 4 {
			text = string([]byte{'#', text[1], text[1], text[2], text[2], text[3], text[3]})
		}
		color = text[:min(len(text), 7)]
		_, known = graph.RGB(color)
		return color, known
	}
	if numbers := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' }); len(numbers) == 3 {
		return parseHSV(numbers)
	}
	name := strings.TrimRight(text, "0123456789")
	if percent, err := strconv.Atoi(text[len(name):]); err == nil && (name == "gray" || name == "grey") {
		level := float64(percent) / 100
		return hexColor(level, level, level), true
	}
	c, known := colornames.Map[name]
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B), known
}

func parseHSV(numbers []string) (color string, known bool) {
	var hsv [3]float64
	for i, text := range numbers {
		if hsv[i], known = source.Number(text); !known || hsv[i] < 0 || hsv[i] > 1 {
			return "", false
		}
	}
	channel := func(offset float64) float64 {
		k := math.Mod(offset+6*hsv[0], 6)
		return hsv[2] * (1 - hsv[1]*max(min(k, 4-k, 1), 0))
	}
	return hexColor(channel(5), channel(3), channel(1)), true
}

// shape knows the names of Graphviz, yEd and igraph.
func (d *dropped) shape(text string) string {
	switch name := strings.ToLower(text[:min(len(text), 100)]); name {
	case "", "circle", "ellipse", "oval":
	case "square", "box", "rect", "rectangle", "roundrectangle":
		return graph.Square
	case graph.Triangle, graph.Diamond, graph.Hexagon:
		return name
	default:
		d.add("the shape " + source.Quote(name))
	}
	return ""
}

func lineNamed(text string) string {
	switch {
	case strings.Contains(text, "dash"):
		return graph.Dashed
	case strings.Contains(text, "dot"):
		return graph.Dotted
	}
	return ""
}

// oneLine returns an edge's label as it is drawn. It is no name, so it need not be kept to the letter.
func oneLine(label string) string {
	return strings.Join(strings.FieldsFunc(label, func(r rune) bool { return r <= ' ' || notInXML(r) }), " ")
}

// hasStyles reports whether a graph has any that DOT and GraphML hold.
func hasStyles(g *graph.Graph) bool {
	for _, style := range g.Styles {
		if style != (graph.Style{Bend: style.Bend}) {
			return true
		}
	}
	return false
}

// hasOwnAnnotations reports whether a graph has any that only documents and figures hold.
func hasOwnAnnotations(g *graph.Graph) bool {
	for _, style := range g.Styles {
		if style.Bend != 0 {
			return true
		}
	}
	return len(g.Marks)+len(g.Callouts) > 0
}
