package formats

import (
	"bufio"
	"fmt"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

// An openNode is a node whose element has not ended yet.
type openNode struct {
	v           int
	label, x, y string
}

type graphMLReader struct {
	*reader
	b        *builder
	keys     map[string]string // the meaning of each key
	defaults []bool            // for each open graph, whether edges are directed
	nodes    []openNode
	foreign  int // the depth inside <data> and <edge>, where names mean other things
	inEdge   bool
}

func readGraphML(r *reader) error {
	g := &graphMLReader{reader: r, keys: make(map[string]string)}
	return walkXML(r.text, g.start, g.end)
}

func (g *graphMLReader) start(e *element) error {
	name := e.Name.Local
	if g.foreign > 0 || name == "data" {
		g.foreign++
		if name == "Geometry" && len(g.nodes) > 0 && !g.inEdge {
			node := &g.nodes[len(g.nodes)-1]
			node.x, node.y = centre(e.get("x"), e.get("width")), centre(e.get("y"), e.get("height"))
		}
		return nil
	}
	switch name {
	case "key":
		g.keys[e.get("id")] = strings.ToLower(e.get("attr.name"))
		return nil
	case "graph":
		if g.b == nil {
			g.b = g.newGraph(map[string]graph.Kind{"directed": graph.Directed, "undirected": graph.Undirected}[e.get("edgedefault")])
		}
		directed := e.get("edgedefault") == "directed"
		if e.get("edgedefault") == "" && len(g.defaults) > 0 {
			directed = g.defaults[len(g.defaults)-1]
		}
		g.defaults = append(g.defaults, directed)
	case "hyperedge":
		return source.Faultf(e.at, "a hyperedge joins more than two nodes, so this is no graph")
	case "node", "edge":
		if g.b == nil {
			return source.Faultf(e.at, "this <%s> is outside any <graph>", name)
		}
		g.member(e)
	default:
		return nil
	}
	return g.b.err
}

func (g *graphMLReader) member(e *element) {
	b := g.b
	if e.Name.Local == "node" {
		v := b.declare(e.need(b, "id"))
		if g.nodes = append(g.nodes, openNode{v: v}); e.get("yfiles.foldertype") != "" {
			b.markGroup(v)
		}
		return
	}
	directed := g.defaults[len(g.defaults)-1]
	if own := e.get("directed"); own != "" {
		directed = strings.EqualFold(own, "true") || own == "1"
	}
	g.inEdge = true
	b.edge(b.use(e.need(b, "source")), b.use(e.need(b, "target")), directed, e.at)
}

func centre(corner, size string) string {
	x, ok := source.Number(corner)
	if width, _ := source.Number(size); ok {
		return coordinate(x + width/2)
	}
	return ""
}

func (g *graphMLReader) end(e *element) error {
	if g.foreign > 0 {
		if g.foreign--; len(g.nodes) > 0 && !g.inEdge {
			g.nodeData(&g.nodes[len(g.nodes)-1], e)
		}
		return nil
	}
	switch e.Name.Local {
	case "edge":
		g.inEdge = false
	case "node":
		node := g.nodes[len(g.nodes)-1]
		g.nodes = g.nodes[:len(g.nodes)-1]
		g.b.label(node.v, node.label)
		g.b.place(node.v, node.x, node.y, false)
	case "graph":
		if g.defaults = g.defaults[:len(g.defaults)-1]; len(g.defaults) == 0 {
			b := g.b
			g.b = nil
			return b.finish()
		}
	}
	return nil
}

func (g *graphMLReader) nodeData(node *openNode, e *element) {
	meaning := ""
	if e.Name.Local == "data" {
		meaning = g.keys[e.get("key")]
	}
	switch text := strings.TrimSpace(string(e.text)); {
	case meaning == "label" || node.label == "" && (meaning == "name" || e.Name.Local == "NodeLabel"):
		node.label = text
	case meaning == "x":
		node.x = text
	case meaning == "y":
		node.y = text
	}
}

func writeGraphML(w *bufio.Writer, graphs []*graph.Graph) error {
	fmt.Fprint(w, `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
`)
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
			fmt.Fprintln(w, "</node>")
		}
		for _, e := range g.Edges {
			own := ""
			if g.IsDirected() && !e.Directed {
				own = ` directed="false"`
			}
			fmt.Fprintf(w, "    <edge source=\"%s\" target=\"%s\"%s/>\n", escapeXML(g.ID(e.From)), escapeXML(g.ID(e.To)), own)
		}
		fmt.Fprintln(w, "  </graph>")
	}
	fmt.Fprintln(w, "</graphml>")
	return nil
}
