package formats

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/graph"
)

// xmlSpaces spells out the characters that reading a file as text would change.
var xmlSpaces = strings.NewReplacer("\u00a0", "&#xA0;", "\ufeff", "&#xFEFF;")

func escapeXML(s string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(s)) // a Builder cannot fail
	if isASCII(s) {
		return out.String()
	}
	return xmlSpaces.Replace(out.String())
}

// notInXML reports whether XML lacks a character, even as a reference.
func notInXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xfffe || r == 0xffff
}

func writeGraphML(w *bufio.Writer, graphs []*graph.Graph) error {
	fmt.Fprint(w, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
`)
	if slices.ContainsFunc(graphs, hasStyles) {
		fmt.Fprint(w, graphMLStyleKeys)
	}
	for _, g := range graphs {
		kind := graph.Undirected
		if g.IsDirected() {
			kind = graph.Directed
		}
		fmt.Fprintf(w, "  <graph edgedefault=\"%s\">\n", kind)
		for v := range g.Nodes {
			fmt.Fprintf(w, `    <node id="%s">`, escapeXML(g.ID(v)))
			if g.Label(v) != "" {
				fmt.Fprintf(w, `<data key="label">%s</data>`, escapeXML(g.Label(v)))
			}
			if g.Positions != nil {
				fmt.Fprintf(w, `<data key="x">%s</data><data key="y">%s</data>`, coordinate(g.Positions[v].X), coordinate(g.Positions[v].Y))
			}
			fmt.Fprintln(w, graphMLStyle(g.NodeStyle(v))+"</node>")
		}
		for i, e := range g.Edges {
			own := ""
			if g.IsDirected() && !e.Directed {
				own = ` directed="false"`
			}
			end := "/>"
			if data := graphMLStyle(g.EdgeStyle(i)); data != "" {
				end = ">" + data + "</edge>"
			}
			fmt.Fprintf(w, "    <edge source=\"%s\" target=\"%s\"%s%s\n", escapeXML(g.ID(e.From)), escapeXML(g.ID(e.To)), own, end)
		}
		fmt.Fprintln(w, "  </graph>")
	}
	fmt.Fprintln(w, "</graphml>")
	return nil
}
