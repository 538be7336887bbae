package formats

import (
	"bufio"
	"fmt"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/quote"
)

func writeDOT(w *bufio.Writer, graphs []*graph.Graph) error {
	for _, g := range graphs {
		keyword, operator := "graph", "--"
		if g.IsDirected() {
			keyword, operator = "digraph", "->"
		}
		if g.Name != "" {
			keyword += " " + quote.DOT(g.Name)
		}
		fmt.Fprintln(w, keyword, "{")
		for v := range g.Nodes {
			var attributes []string
			if label := g.Label(v); label != "" && label != g.ID(v) || strings.Contains(g.ID(v), "&") {
				attributes = append(attributes, "label="+quote.DOTLabel(g.Title(v)))
			}
			if g.Positions != nil {
				attributes = append(attributes, fmt.Sprintf(`pos="%s,%s"`, coordinate(g.Positions[v].X), coordinate(-g.Positions[v].Y)))
			}
			fmt.Fprintf(w, "  %s%s;\n", quote.DOT(g.ID(v)), dotList(append(attributes, dotAttributesOf(g.NodeStyle(v), false)...)))
		}
		for i, e := range g.Edges {
			attributes := dotAttributesOf(g.EdgeStyle(i), true)
			if g.IsDirected() && !e.Directed {
				attributes = append(attributes, "dir=none")
			}
			fmt.Fprintf(w, "  %s %s %s%s;\n", quote.DOT(g.ID(e.From)), operator, quote.DOT(g.ID(e.To)), dotList(attributes))
		}
		fmt.Fprintln(w, "}")
	}
	return nil
}

func dotList(attributes []string) string {
	if attributes == nil {
		return ""
	}
	return " [" + strings.Join(attributes, ", ") + "]"
}
