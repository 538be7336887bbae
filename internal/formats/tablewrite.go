package formats

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"strings"

	"isotwig/internal/graph"
)

func isolated(g *graph.Graph) (nodes []int) {
	in, out := g.Degrees()
	for v := range g.Nodes {
		if in[v]+out[v] == 0 {
			nodes = append(nodes, v)
		}
	}
	return nodes
}

// writeEdgeList writes two names to a line, under a comment that gives the
// direction. Names that spaces or quotes would break get tabs and CSV's quotes.
func writeEdgeList(w *bufio.Writer, graphs []*graph.Graph) error {
	g := graphs[0]
	separator := " "
	for _, id := range g.IDs {
		if strings.ContainsAny(id, " \t\n\",;|") {
			separator = "\t"
		}
	}
	name := func(v int) string {
		id := g.ID(v)
		if id == "" || strings.ContainsAny(id, "\t\n\",;|") || strings.ContainsAny(id[:1], "#%/{") {
			return `"` + strings.ReplaceAll(id, `"`, `""`) + `"`
		}
		return id
	}
	fmt.Fprintln(w, map[bool]string{true: "# Directed", false: "# Undirected"}[g.IsDirected()])
	for _, e := range g.Edges {
		e = lowFirst(e)
		fmt.Fprintln(w, name(e.From)+separator+name(e.To))
	}
	for _, v := range isolated(g) {
		fmt.Fprintln(w, name(v))
	}
	return nil
}

func writeCSV(w *bufio.Writer, graphs []*graph.Graph) error {
	g := graphs[0]
	rows := [][]string{{"Source", "Target", "Type"}}
	for _, e := range g.Edges {
		e = lowFirst(e)
		rows = append(rows, []string{SafeCell(g.ID(e.From)), SafeCell(g.ID(e.To)), map[bool]string{true: "Directed", false: "Undirected"}[e.Directed]})
	}
	for _, v := range isolated(g) {
		rows = append(rows, []string{SafeCell(g.ID(v)), "", ""})
	}
	return csv.NewWriter(w).WriteAll(rows)
}

// SafeCell keeps a spreadsheet from taking text for a formula, by the leading
// apostrophe that marks text there.
func SafeCell(text string) string {
	if text != "" && strings.ContainsAny(text[:1], "=+-@\t\r") && !isNumber(text) {
		return "'" + text
	}
	return text
}
