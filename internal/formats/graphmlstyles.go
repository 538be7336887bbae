package formats

import (
	"cmp"
	"fmt"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

// A graphMLLook is how a node or an edge is drawn, as its data say.
type graphMLLook struct {
	color, shape, line string
	rgb                [3]string // as Gephi gives a colour
}

// set takes the value of a key, and reports whether that is about the look.
func (l *graphMLLook) set(meaning, text string) bool {
	switch meaning {
	case "color", "colour", "fill", "fillcolor":
		l.color = text
	case "shape":
		l.shape = text
	case "style", "line", "linestyle":
		l.line = text
	case "r", "g", "b":
		l.rgb[strings.Index("rgb", meaning)] = text
	default:
		return false
	}
	return true
}

// setFromYEd takes what one of yEd's elements says.
func (l *graphMLLook) setFromYEd(e *element) {
	switch e.Name.Local {
	case "Fill":
		l.color = e.get("color")
	case "Shape":
		l.shape = e.get("type")
	case "BorderStyle":
		l.line = e.get("type")
	case "LineStyle":
		l.color, l.line = e.get("color"), e.get("type")
	}
}

// keepStyle gives the graph the look of a node or an edge that has ended.
func (g *graphMLReader) keepStyle(m *openMember) {
	part, look, usual := graph.Part{Index: m.v}, m.look, white
	if m.v < 0 {
		part, usual = graph.Part{OnEdge: true, Index: m.edge}, black
	}
	if part.Index >= mostStyled || g.b.err != nil {
		return
	}
	var levels [3]float64
	for i, text := range look.rgb {
		levels[i], _ = source.Number(text)
	}
	if look.rgb != [3]string{} {
		look.color = cmp.Or(look.color, hexColor(levels[0]/255, levels[1]/255, levels[2]/255))
	}
	style := graph.Style{Color: g.dropped.color(look.color, usual), Line: lineNamed(look.line)}
	if part.OnEdge {
		style.Label = oneLine(m.label)
	} else {
		style.Shape = g.dropped.shape(look.shape)
	}
	g.b.SetStyle(part, style)
}

// graphMLStyleKeys declares the keys that graphMLStyle uses.
const graphMLStyleKeys = `  <key id="color" for="all" attr.name="color" attr.type="string"/>
  <key id="shape" for="node" attr.name="shape" attr.type="string"/>
  <key id="style" for="all" attr.name="style" attr.type="string"/>
  <key id="edgelabel" for="edge" attr.name="label" attr.type="string"/>
`

// graphMLStyle is the reverse of keepStyle, for writing.
func graphMLStyle(style graph.Style) (data string) {
	for _, item := range [][2]string{{"color", style.Color}, {"shape", style.Shape}, {"style", style.Line}, {"edgelabel", style.Label}} {
		if item[1] != "" {
			data += fmt.Sprintf(`<data key="%s">%s</data>`, item[0], escapeXML(oneLine(item[1])))
		}
	}
	return data
}
