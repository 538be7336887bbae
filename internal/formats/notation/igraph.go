package notation

import (
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// igraph prints a graph under a line that gives its direction and its size:
//
//	IGRAPH 7c1e9a2 UN-- 3 2 --
//	+ attr: name (v/c)
//	+ edges from 7c1e9a2 (vertex names):
//	[1] Ann--Bo Bo --Cy
//
// It pads names with spaces and leaves out the edges of a large graph, so both counts are checked.
// E(g) prints the edges alone, under "+ 2/2 edges from 7c1e9a2 (vertex names):".

var (
	igraphHeader = lazy.Regexp(`(?m)^(?:## )?IGRAPH (?:\w{7} )?([DU])[N-][W-][B-] (\d+) (\d+) --`)
	igraphEdges  = lazy.Regexp(`(?m)^(?:## )?\+ (\d+)/(\d+) edges?(?: from \w{7})?(?: \(vertex names\))?:[ \t]*$`)
	igraphMargin = lazy.Regexp(`^(?:## )?\s*(?:\[\d+\])?`)
	igraphEdge   = lazy.Regexp(`^\s*([^\s,]+?)\s*(?:--|->)\s*([^\s,]+),?`)
)

func isIgraphPrint(text string) bool {
	head := text[:min(len(text), 1<<10)]
	return strings.Contains(head, "IGRAPH ") && igraphHeader().MatchString(head) ||
		strings.Contains(head, " edge") && igraphEdges().MatchString(head)
}

// readIgraphEdges reads what E(g) prints, below commands at most.
func (p *parser) readIgraphEdges() error {
	match := igraphEdges().FindStringSubmatchIndex(p.text)
	if match == nil {
		return unexplained(source.Field{Text: p.text})
	}
	count := &source.Field{Text: p.text[match[2]:match[3]], At: match[2]}
	if total := p.text[match[4]:match[5]]; total != count.Text {
		return source.Faultf(count.At, "these are only %s of the graph's %s edges; print them all", count.Text, total)
	}
	for line := range source.Lines(p.text[:match[0]]) {
		if !strings.ContainsAny(line.Text[:1], ">+#`") || strings.Contains(line.Text, "vertices") {
			return unexplained(line)
		}
	}
	d := &draft{Graph: Graph{Kind: graph.Undirected, Form: Links}, edgeCount: count, repeatsAreParallel: true}
	if p.draft = d; strings.Contains(p.text[match[1]:], "->") {
		d.Kind = graph.Directed
	}
	addOnce(&p.Notes, "igraph printed only the edges, so a node without any is missing.")
	return p.readIgraphLines(match[0])
}

func (p *parser) readIgraphPrint() error {
	match := igraphHeader().FindStringSubmatchIndex(p.text)
	if match == nil {
		return p.readIgraphEdges()
	}
	group := func(i int) *source.Field { return &source.Field{Text: p.text[match[2*i]:match[2*i+1]], At: match[2*i]} }
	d := &draft{Graph: Graph{Kind: graph.Undirected, Form: Links}, nodeCount: group(2), edgeCount: group(3), repeatsAreParallel: true}
	if p.draft = d; group(1).Text == "D" {
		d.Kind = graph.Directed
	}
	return p.readIgraphLines(match[0])
}

// readIgraphLines reads the edges below the header at an offset.
func (p *parser) readIgraphLines(header int) error {
	d, inEdges := p.draft, false
	for line := range source.Lines(p.text) {
		margin := len(igraphMargin().FindString(line.Text))
		rest := source.Field{Text: strings.TrimRight(line.Text[margin:], " \t\r"), At: line.At + margin}
		switch {
		case line.At > header && (igraphHeader().MatchString(line.Text) || inEdges && igraphEdges().MatchString(line.Text)):
			return source.Faultf(line.At, "a second graph begins here; give one at a time")
		case !inEdges:
			inEdges = line.At >= header && (strings.HasPrefix(rest.Text, "+ edge") || igraphEdges().MatchString(line.Text))
		case strings.HasPrefix(rest.Text, "+ ..."):
			return source.Faultf(rest.At, "igraph left out the other edges; paste what as_edgelist gives")
		case rest.Text != ">":
			if err := d.addIgraphEdges(rest); err != nil {
				return err
			}
		}
	}
	return p.finish(d)
}

func (d *draft) addIgraphEdges(line source.Field) error {
	for line.Text != "" {
		edge := igraphEdge().FindStringSubmatchIndex(line.Text)
		if edge == nil {
			return unexplained(line)
		}
		end := func(i int) Name {
			return Name{Field: source.Field{Text: line.Text[edge[2*i]:edge[2*i+1]], At: line.At + edge[2*i]}}
		}
		d.addEdge(end(1), end(2), d.Kind == graph.Directed)
		line = source.Field{Text: line.Text[edge[1]:], At: line.At + edge[1]}
	}
	return nil
}
