package formats

import (
	"cmp"

	"isotwig/internal/graph"
)

func readGEXF(r *reader) error {
	var b *builder
	var open []int // nodes may nest
	defaultType := ""
	start := func(e *element) error {
		if e.Name.Local == "graph" && b == nil {
			b, defaultType = r.newGraph(graph.Undirected), e.get("defaultedgetype")
			if defaultType == "directed" {
				b.Kind = graph.Directed
			}
			if e.get("mode") == "dynamic" {
				r.notes.Addf("The graph changes over time; all nodes and edges that ever exist were read.")
			}
		}
		if b == nil {
			return nil
		}
		switch e.Name.Local {
		case "node":
			open = append(open, b.declare(e.need(b, "id")))
			b.label(open[len(open)-1], e.get("label"))
		case "position":
			if len(open) > 0 {
				b.place(open[len(open)-1], e.get("x"), e.get("y"), true)
			}
		case "edge":
			u, v, kind := b.use(e.need(b, "source")), b.use(e.need(b, "target")), cmp.Or(e.get("type"), defaultType)
			b.edge(u, v, kind == "directed" || kind == "mutual", e.at)
			if kind == "mutual" {
				b.edge(v, u, true, e.at)
			}
		}
		return b.err
	}
	return walkXML(r.text, start, func(e *element) error {
		if e.Name.Local == "node" && len(open) > 0 {
			open = open[:len(open)-1]
		}
		if done := b; e.Name.Local == "graph" && done != nil {
			b, open = nil, nil
			return done.finish()
		}
		return nil
	})
}
