package formats

import (
	"cmp"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

// In GraphML a node or an edge may hold a graph, whose nodes and edges belong to the
// outermost graph too. Inside <data>, and in other namespaces, the same names mean other things.

// An openMember is a node or an edge whose element has not ended yet.
type openMember struct {
	v           int // -1 for an edge
	edge        int
	label, x, y string
	look        graphMLLook
}

type graphMLReader struct {
	*reader
	b            *builder
	keys         map[string]string // the meaning of each key
	defaultLabel string
	defaultLooks map[string]graphMLLook // for "node" and "edge"
	dropped      dropped
	defaults     []direction // of the edges in each open graph
	members      []openMember
	inContent    int // the depth inside elements that are no part of the structure
	headless     int // the arcs that yEd draws without arrows
}

func readGraphML(r *reader) error {
	g := &graphMLReader{reader: r, keys: make(map[string]string), defaultLooks: make(map[string]graphMLLook)}
	return walkXML(r.text, g.start, g.end)
}

// openNode returns the node whose data is being read, or nil.
func (g *graphMLReader) openNode() *openMember {
	if n := len(g.members); n > 0 && g.members[n-1].v >= 0 {
		return &g.members[n-1]
	}
	return nil
}

func (g *graphMLReader) start(e *element) error {
	name := e.Name.Local
	if g.inContent == 0 && (e.isInclude() || name == "locator" && !e.foreign) {
		return e.pointsElsewhere()
	}
	if g.inContent > 0 || e.foreign || name == "data" || name == "default" || name == "desc" {
		g.inContent++
		g.startContent(e)
		return nil
	}
	switch name {
	case "key":
		g.keys[e.get("id")] = strings.ToLower(e.get("attr.name"))
	case "graph":
		g.startGraph(e)
	case "hyperedge":
		return source.Faultf(e.at, "a hyperedge may join more than two nodes, so this is no graph")
	case "node", "edge":
		if g.b == nil {
			return source.Faultf(e.at, "this <%s> is outside any <graph>", name)
		}
		g.startMember(e)
	case "nodes", "edges": // not GraphML, but harmless around nodes and edges
		e.onlyElements = true
	default:
		if e.parent != nil && e.parent.onlyElements {
			return e.misplaced()
		}
	}
	if g.b != nil {
		return g.b.err
	}
	return e.needRoot("graphml")
}

// startContent reads what yEd says of a node's place, an edge's arrows, and the look of both.
func (g *graphMLReader) startContent(e *element) {
	if n := len(g.members); n > 0 && e.foreign {
		g.members[n-1].look.setFromYEd(e)
	}
	switch node := g.openNode(); {
	case e.Name.Local == "Geometry" && node != nil:
		node.x, node.y = centre(e.get("x"), e.get("width")), centre(e.get("y"), e.get("height"))
	case e.Name.Local == "Arrows" && e.get("source") == "none" && e.get("target") == "none":
		g.headless++
	case e.Name.Local == "Point":
		g.dropped.add("the corners of edges")
	}
}

func (g *graphMLReader) startGraph(e *element) {
	stated := e.get("edgedefault")
	edges := directionNamed(stated)
	if g.b == nil {
		g.b, g.headless = g.newGraph(edges.kind()), 0
		g.b.fail(e.needRoot("graphml"))
	}
	if stated != "" && edges == directionUnstated {
		g.b.fail(source.Faultf(e.at, "edgedefault must be \"directed\" or \"undirected\", not %s", source.Quote(stated)))
	}
	if len(g.defaults) > 0 {
		edges = cmp.Or(edges, g.defaults[len(g.defaults)-1])
	}
	g.defaults, e.onlyElements = append(g.defaults, edges), true
}

func (g *graphMLReader) startMember(e *element) {
	b := g.b
	if e.Name.Local == "node" {
		v := b.declare(e.need(b, "id"))
		if g.members = append(g.members, openMember{v: v, look: g.defaultLooks["node"]}); e.get("yfiles.foldertype") != "" {
			b.markGroup(v)
		}
		return
	}
	own := directionNamed(e.get("type")) // as some programs write it
	if stated := e.get("directed"); stated != "" {
		own = b.directionIf(source.Field{Text: stated, At: e.at}, "directed")
	}
	own = cmp.Or(own, g.defaults[len(g.defaults)-1])
	if b.Kind == graph.Unstated {
		b.Kind = own.kind()
	}
	g.members = append(g.members, openMember{v: -1, edge: len(b.Edges), look: g.defaultLooks["edge"]})
	b.edge(b.use(e.need(b, "source")), b.use(e.need(b, "target")), own == directionArc, e.at)
}

func centre(corner, size string) string {
	x, ok := source.Number(corner)
	if width, _ := source.Number(size); ok {
		return coordinate(x + width/2)
	}
	return ""
}

func (g *graphMLReader) end(e *element) error {
	if g.inContent > 0 {
		g.inContent--
		g.endContent(e)
		return nil
	}
	switch e.Name.Local {
	case "node", "edge":
		if node := g.openNode(); node != nil {
			g.b.label(node.v, cmp.Or(node.label, g.defaultLabel))
			g.b.place(node.v, node.x, node.y, false)
		}
		g.keepStyle(&g.members[len(g.members)-1])
		g.members = g.members[:len(g.members)-1]
	case "graph":
		if g.defaults = g.defaults[:len(g.defaults)-1]; len(g.defaults) == 0 {
			return g.finish()
		}
	}
	return nil
}

func (g *graphMLReader) finish() error {
	b := g.b
	g.dropped.note(&g.notes)
	g.b, g.dropped = nil, nil
	b.offerArcs("The graph has no edgedefault, and was read as undirected.")
	if g.headless > 0 && g.headless == b.Arcs() && !g.Undirected {
		g.doubtOnce("The file says that the graph is directed, though yEd draws it without arrows.", "as undirected",
			func(o *Options) { o.Directed, o.Undirected = false, true })
	}
	return b.finish()
}

func (g *graphMLReader) endContent(e *element) {
	if key := e.parent; e.Name.Local == "default" && key != nil && key.Name.Local == "key" {
		g.setDefault(cmp.Or(key.get("for"), "all"), g.keys[key.get("id")], strings.TrimSpace(string(e.text)))
	}
	if len(g.members) == 0 {
		return
	}
	member, meaning := &g.members[len(g.members)-1], ""
	if owner := e.parent.Name.Local; e.Name.Local == "data" && (owner == "node" || owner == "edge") { // and not a port or a nested graph
		meaning = g.keys[e.get("key")]
	}
	isNode := member.v >= 0
	mayLabel := meaning == "name" && isNode || e.Name.Local == "NodeLabel" && isNode || e.Name.Local == "EdgeLabel" && !isNode
	switch text := strings.TrimSpace(string(e.text)); {
	case meaning == "label" || member.label == "" && mayLabel:
		member.label = text
	case meaning == "x" && isNode:
		member.x = text
	case meaning == "y" && isNode:
		member.y = text
	case meaning != "" && text != "" && !member.look.set(meaning, text) && !g.dropped[meaning]:
		g.dropped.add(meaning)
	}
}

func (g *graphMLReader) setDefault(scope, meaning, text string) {
	if meaning == "label" && (scope == "node" || scope == "all") {
		g.defaultLabel = text
	}
	for _, kind := range []string{"node", "edge"} {
		if look := g.defaultLooks[kind]; (scope == kind || scope == "all") && look.set(meaning, text) {
			g.defaultLooks[kind] = look
		}
	}
}
