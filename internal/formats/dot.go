package formats

import (
	"html"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// The DOT reader is our own because the limits must hold while it reads: a
// parser that builds a syntax tree first can be made to run out of stack or memory.
//
// It makes the nodes and edges that Graphviz makes. A statement is a chain of
// operands, each a list of nodes or a subgraph. Its edges are made when it ends,
// from every node of an operand to every node of the next. dotscope.go has the
// rules for subgraphs and defaults.

func isDOT(text string) bool {
	l := &dotLexer{text: text}
	if l.next(); l.tok.is("strict") {
		l.next()
	}
	if t := l.next(); !t.is("graph") && !t.is("digraph") {
		return false
	}
	l.accept(dotName)
	return l.tok.mark == '{'
}

// maxDOTWork bounds, for one file, the steps that make no new edge: nesting and repeats can multiply them.
const maxDOTWork = 2 * source.MaxEdges

// maxDOTDefaults bounds the bytes by which labels may outgrow the file, as one default can serve every node.
const maxDOTDefaults = 64 << 20

// A dotReader reads one graph.
type dotReader struct {
	*dotLexer
	dotSubgraphs
	b                *builder
	directed, strict bool
	size             string            // the graph's attribute
	named            map[dotEdge]int32 // the edges that a later statement can name again
	keys             map[string]int32  // numbers, from 1, for the values of "key"
	looks            []dotLook         // of the edges, up to the last that has one
	nodeLooks        []dotNodeLook     // likewise
	dropped          dropped
	operands         []dotOperand // of the open statements
	listed           []int32      // the nodes in their lists
	joinedNames      source.Field // the first two nodes' names with nothing between them
	work, labelBytes int          // in the file so far
}

// A dotEdge identifies an edge: by its ends in a strict graph, and elsewhere by its ends and its key.
type dotEdge struct{ tail, head, key int32 }

// A dotLook is how an edge is drawn.
type dotLook struct {
	label, color, line         string
	html, invisible, redirects bool
}

// A dotOperand is a subgraph, or else listed[from:to].
type dotOperand struct {
	subgraph *dotSubgraph
	from, to int32
}

func readDOT(r *reader) error {
	d := &dotReader{dotLexer: &dotLexer{text: r.text}}
	for d.next(); d.tok.mark != 0; d.accept(';') {
		*d = dotReader{dotLexer: d.dotLexer, b: r.newGraph(graph.Undirected), work: d.work, labelBytes: d.labelBytes}
		if d.strict = d.tok.is("strict"); d.strict {
			d.next()
		}
		if d.directed = d.tok.is("digraph"); d.directed {
			d.b.Kind = graph.Directed
		} else if !d.tok.is("graph") {
			d.unexpected(`"graph" or "digraph"`)
		}
		if d.next(); d.tok.mark == dotName {
			d.b.Name = d.next().Text
		}
		if d.body(&dotScope{subgraph: &dotSubgraph{}}); d.err != nil {
			return d.err
		}
		if err := d.finish(); err != nil {
			return err
		}
	}
	return d.err
}

func (d *dotReader) finish() error {
	r := d.b.r
	if joined := d.joinedNames; joined.Text != "" {
		const advice = "a name needs quotes to hold that, and an edge is written with \"--\" or \"->\""
		if len(d.b.Edges) == 0 {
			return source.Faultf(joined.At, "%s is two names in DOT; %s", source.Quote(joined.Text), advice)
		}
		r.notes.Addf("%s was read as two names, as Graphviz reads it; %s.", source.Quote(joined.Text), advice)
	}
	d.noteLooks()
	d.unescapeIDs()
	if err := d.b.finish(); err != nil {
		return err
	}
	last := &r.Graphs[len(r.Graphs)-1]
	if isAdmixtureGraph(*last, d.looks, d.size) {
		*last = asAdmixtureGraph(*last, d.looks, &r.notes)
	} else {
		d.keepStyles(*last)
	}
	return nil
}

// noteLooks says where the picture that Graphviz draws shows another graph than the file holds.
func (d *dotReader) noteLooks() {
	notes, invisible, redirected := &d.b.r.notes, 0, 0
	for _, look := range d.looks {
		if look.invisible {
			invisible++
		}
		if look.redirects {
			redirected++
		}
	}
	if plain := len(d.b.Edges) - d.b.Arcs(); d.directed && plain > 0 {
		notes.Addf("Read %s with dir=none as having no direction.", words.Count(plain, "edge"))
	}
	if redirected > 0 {
		notes.Addf("On %s, \"dir\" draws other arrows than the operator gives; the operator was believed.", words.Count(redirected, "edge"))
	}
	if invisible > 0 {
		notes.Addf("Counted %s with style=invis, which Graphviz does not draw.", words.Count(invisible, "edge"))
	}
}

// unescapeIDs halves doubled backslashes, as Graphviz does when it shows a name.
func (d *dotReader) unescapeIDs() {
	var escaped []int
	for v, id := range d.b.IDs {
		if strings.Contains(id, `\\`) {
			escaped = append(escaped, v)
		}
	}
	// Shorter ids go first, and so make way for the longer ones that become them.
	slices.SortStableFunc(escaped, func(u, v int) int { return len(d.b.IDs[u]) - len(d.b.IDs[v]) })
	for _, v := range escaped {
		id := d.b.IDs[v]
		plain := strings.ReplaceAll(id, `\\`, `\`)
		if _, taken := d.b.number[nodeKey(plain)]; !taken {
			delete(d.b.number, nodeKey(id))
			d.b.IDs[v], d.b.number[nodeKey(plain)] = plain, int32(v)
		}
	}
}

// spend counts steps that make no new edge, and reports whether they may be taken.
func (d *dotReader) spend(steps, at int) bool {
	if d.work += steps; d.work > maxDOTWork {
		d.fail(source.Faultf(at, "the subgraphs and repeated edges name more nodes than the limit of 40 million"))
	}
	return d.err == nil
}

func (d *dotReader) body(scope *dotScope) {
	if scope.depth > source.MaxDepth {
		d.fail(source.TooDeep(d.tok.At))
	}
	d.expect('{', `"{"`)
	for d.tok.mark != '}' && d.tok.mark != 0 {
		switch {
		case d.accept(';'):
		case d.tok.is("edge"):
			scope.setDefaults(dotDefaults{edge: d.defaults()})
		case d.tok.is("node"):
			scope.setDefaults(dotDefaults{node: d.defaults()})
		case d.tok.is("graph"):
			if d.defaults().label.given {
				d.dropped.add(graphsLabel)
			}
		default:
			d.statement(scope)
		}
		if d.b.err != nil {
			d.fail(d.b.err)
		}
	}
	d.expect('}', `"}"`)
}

// defaults reads the keyword "graph", "node" or "edge", and the attributes that must follow it.
func (d *dotReader) defaults() (given dotAttributes) {
	if keyword := d.next(); d.tok.mark != '[' {
		d.unexpected(`"[" after the keyword ` + source.Quote(keyword.Text) + ", which needs quotes to be a name")
	}
	d.attributes(&given)
	return given
}

func (d *dotReader) attributes(given *dotAttributes) {
	for d.accept('[') {
		for d.tok.mark == dotName {
			if key := d.next().Text; d.accept('=') && !given.set(key, d.expect(dotName, "a value")) && !d.dropped[key] {
				d.dropped.add(key)
			}
			_ = d.accept(',') || d.accept(';')
		}
		d.expect(']', `"]"`)
	}
}

func (d *dotReader) statement(scope *dotScope) {
	at, firstOperand, firstListed := d.tok.At, len(d.operands), len(d.listed)
	if d.tok.mark == dotName && d.nextByteIs('=') {
		key := d.next()
		d.next()
		if value := d.expect(dotName, "a value"); key.Text == "size" {
			d.size = value.Text
		}
		if key.Text == "label" {
			key.Text = graphsLabel
		}
		d.dropped.add(key.Text)
		return
	}
	for d.operand(scope); d.tok.mark == '-' || d.tok.mark == '>'; d.operand(scope) {
		if op := d.next(); (op.mark == '>') != d.directed {
			d.fail(source.Faultf(op.At, "a graph has \"--\" for its edges, and a digraph \"->\""))
		}
		if len(d.operands) > source.MaxEdges {
			d.fail(source.CheckSize(at, 0, len(d.operands)))
		}
	}
	var given dotAttributes
	d.attributes(&given)
	switch chain := d.operands[firstOperand:]; {
	case d.err != nil || d.b.err != nil:
	case len(chain) > 1:
		d.connect(chain, scope, &given, at)
	default:
		for _, v := range d.listed[firstListed:] {
			d.describe(int(v), &given, at)
		}
	}
	d.operands, d.listed = d.operands[:firstOperand], d.listed[:firstListed]
}

// operand reads a subgraph or a list of nodes.
func (d *dotReader) operand(scope *dotScope) {
	if d.tok.mark == '{' || d.tok.is("subgraph") {
		s := d.subgraph(scope)
		d.operands = append(d.operands, dotOperand{subgraph: s})
		return
	}
	from := len(d.listed)
	for more := true; more && d.b.err == nil; more = d.accept(',') {
		d.node(scope)
	}
	d.operands = append(d.operands, dotOperand{from: int32(from), to: int32(len(d.listed))})
}

// node reads a node's name, with its port and compass point.
func (d *dotReader) node(scope *dotScope) {
	if d.tok.isKeyword() {
		d.fail(source.Faultf(d.tok.At, "%s is a keyword of DOT, and needs quotes to be a node's name", source.Quote(d.tok.Text)))
	}
	name, known := d.expect(dotName, "a node's name"), d.b.Nodes
	if d.err != nil {
		return
	}
	if d.tok.mark == dotName && !name.quoted && !d.tok.quoted && d.tok.At == name.At+len(name.Text) && d.joinedNames.Text == "" {
		d.joinedNames = source.Field{Text: name.Text + d.tok.Text, At: name.At}
	}
	v := d.b.node(name.Field)
	if d.b.Nodes > known {
		d.describe(v, &scope.node, name.At)
	}
	if d.listed = append(d.listed, int32(v)); scope.depth > 0 {
		d.mentions = append(d.mentions, int32(v))
	}
	for parts := 0; parts < 2 && d.accept(':'); parts++ {
		d.expect(dotName, "a port")
	}
}

func (d *dotReader) nodesOf(o dotOperand, at int) []int32 {
	if o.subgraph == nil {
		return d.listed[o.from:o.to]
	}
	if !d.spend(o.subgraph.unsorted(), at) {
		return nil
	}
	return o.subgraph.nodes(d.mentions)
}

// connect makes the edges of a statement.
func (d *dotReader) connect(chain []dotOperand, scope *dotScope, given *dotAttributes, at int) {
	count := 0
	for i := 1; i < len(chain) && count <= source.MaxEdges; i++ {
		count += len(d.nodesOf(chain[i-1], at)) * len(d.nodesOf(chain[i], at))
	}
	if err := source.CheckSize(at, 0, d.b.r.edges+len(d.b.Edges)+count); err != nil {
		d.fail(err)
	}
	for i := 1; i < len(chain) && d.err == nil; i++ {
		tails, heads := d.nodesOf(chain[i-1], at), d.nodesOf(chain[i], at)
		if len(heads) == 0 {
			continue
		}
		for _, u := range tails {
			for _, v := range heads {
				e, repeated := d.find(u, v, given.key)
				if !repeated {
					d.b.edge(int(u), int(v), d.directed, at)
					d.draw(e, &scope.edge)
				} else if !d.spend(1, at) {
					return
				}
				d.draw(e, given)
			}
		}
	}
}

// find returns the place of the edge that a statement names again, or else of the edge that is to be made.
func (d *dotReader) find(u, v int32, key dotValue) (e int, repeated bool) {
	if !d.strict && !key.given {
		return len(d.b.Edges), false
	}
	if d.named == nil {
		d.named, d.keys = make(map[dotEdge]int32), make(map[string]int32)
	}
	name := dotEdge{tail: u, head: v}
	if !d.directed {
		name = dotEdge{tail: min(u, v), head: max(u, v)}
	}
	if !d.strict {
		if d.keys[key.text] == 0 {
			d.keys[key.text] = int32(len(d.keys) + 1)
		}
		name.key = d.keys[key.text]
	}
	if e, repeated := d.named[name]; repeated {
		return int(e), true
	}
	d.named[name] = int32(len(d.b.Edges))
	return len(d.b.Edges), false
}

// draw applies attributes to an edge.
func (d *dotReader) draw(e int, a *dotAttributes) {
	matters := a.dir.given || a.style.given || (a.label.given || a.color.given) && (d.directed || e < mostStyled)
	if !matters || d.b.err != nil {
		return
	}
	for len(d.looks) <= e {
		d.looks = append(d.looks, dotLook{})
	}
	look := &d.looks[e]
	if dir := a.dir.text; a.dir.given {
		d.b.Edges[e].Directed = d.directed && dir != "none"
		look.redirects = dir == "back" || dir == "both" || dir == "forward" && !d.directed
	}
	if a.style.given {
		look.line, look.invisible = a.style.line, a.style.invisible
	}
	if a.label.given {
		look.label, look.html = a.label.text, a.label.html
	}
	a.color.assignTo(&look.color)
}

// describe applies attributes to a node.
func (d *dotReader) describe(v int, a *dotAttributes, at int) {
	if d.dress(v, a); !a.label.given && !a.pos.given {
		return
	}
	if d.labelBytes += len(a.label.text) + len(a.pos.text); d.labelBytes > len(d.text)+maxDOTDefaults {
		d.fail(source.Faultf(at, "default labels expand to more than the limit of 64 MiB"))
	}
	if d.err != nil || d.b.err != nil {
		return
	}
	if a.label.given && v < len(d.b.Labels) {
		d.b.Labels[v] = ""
	}
	if a.label.given && a.label.text != `\N` {
		label := dotLabel(a.label, d.b.IDs[v])
		d.labelBytes += max(len(label)-len(a.label.text), 0)
		d.b.label(v, label)
	}
	if x, rest, ok := strings.Cut(strings.TrimSuffix(a.pos.text, "!"), ","); ok {
		y, _, _ := strings.Cut(rest, ",")
		d.b.place(v, strings.TrimSpace(x), strings.TrimSpace(y), true)
	}
}

// dotLabel returns the text that Graphviz would show, on one line.
func dotLabel(label dotValue, id string) string {
	if !label.html {
		text := label.text
		if strings.Contains(text, `\`) {
			text = strings.NewReplacer(`\\`, `\`, `\N`, id[:min(len(id), 100)], `\n`, " ", `\l`, " ", `\r`, " ").Replace(text)
		}
		return html.UnescapeString(strings.TrimSpace(text))
	}
	var shown []string
	for part := range strings.SplitSeq(">"+label.text, "<") {
		_, text, _ := strings.Cut(part, ">")
		shown = append(shown, strings.Fields(text)...)
	}
	return html.UnescapeString(strings.Join(shown, " "))
}
