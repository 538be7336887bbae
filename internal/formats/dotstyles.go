package formats

import (
	"cmp"

	"isotwig/internal/graph"
	"isotwig/internal/quote"
)

// graphsLabel is what a note calls the one label that is not kept.
const graphsLabel = "the label of a graph or cluster"

// A dotNodeLook is how a node is drawn. Graphviz fills a node only if its style says so, and then by default in its colour.
type dotNodeLook struct {
	color, fill, shape, line string
	filled                   bool
}

// dress applies attributes to the look of a node.
func (d *dotReader) dress(v int, a *dotAttributes) {
	if matters := a.color.given || a.fill.given || a.shape.given || a.style.given; !matters || v >= mostStyled {
		return
	}
	for len(d.nodeLooks) <= v {
		d.nodeLooks = append(d.nodeLooks, dotNodeLook{})
	}
	look := &d.nodeLooks[v]
	a.color.assignTo(&look.color)
	a.fill.assignTo(&look.fill)
	a.shape.assignTo(&look.shape)
	if a.style.given {
		look.line, look.filled = a.style.line, a.style.filled
	}
}

func (v dotValue) assignTo(text *string) {
	if v.given {
		*text = v.text
	}
}

// keepStyles gives a graph the looks that were read, and notes what it cannot have.
func (d *dotReader) keepStyles(g *graph.Graph) {
	for v, look := range d.nodeLooks {
		style := graph.Style{Shape: d.dropped.shape(look.shape), Line: look.line, Color: d.dropped.color(look.color, black)}
		if fill := cmp.Or(look.fill, look.color); look.filled && fill != "" {
			style.Color = cmp.Or(d.dropped.color(fill, white), style.Color)
		}
		g.SetStyle(graph.Part{Index: v}, style)
	}
	room := maxDOTDefaults
	for e, look := range d.looks[:min(len(d.looks), mostStyled)] {
		style := graph.Style{Color: d.dropped.color(look.color, black), Line: look.line}
		if room -= len(look.label); room >= 0 {
			style.Label = oneLine(dotLabel(dotValue{text: look.label, html: look.html}, ""))
		}
		g.SetStyle(graph.Part{OnEdge: true, Index: e}, style)
	}
	d.dropped.note(&d.b.r.notes)
}

// dotAttributesOf is the reverse, for writing.
func dotAttributesOf(style graph.Style, onEdge bool) (attributes []string) {
	line := style.Line
	switch {
	case style.Color != "" && onEdge:
		attributes = append(attributes, "color="+quote.DOT(style.Color))
	case style.Color != "":
		if attributes = append(attributes, "fillcolor="+quote.DOT(style.Color)); line != "" {
			line += ","
		}
		line += "filled"
	}
	if line != "" {
		attributes = append(attributes, "style="+quote.DOT(line))
	}
	if style.Shape != "" {
		attributes = append(attributes, "shape="+style.Shape)
	}
	if style.Label != "" {
		attributes = append(attributes, "label="+quote.DOTLabel(oneLine(style.Label)))
	}
	return attributes
}
