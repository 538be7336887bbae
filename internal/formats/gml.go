package formats

import (
	"bufio"
	"fmt"
	"html"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

type gmlLexer struct {
	text string
	at   int
	err  error
}

// next returns a word, a string or a bracket; mark is 0 at the end of the text.
func (l *gmlLexer) next() (f source.Field, mark byte) {
	for l.at < len(l.text) && l.err == nil {
		start, rest := l.at, l.text[l.at:]
		switch c := rest[0]; {
		case c <= ' ':
			l.at++
		case c == '#':
			line, _, _ := strings.Cut(rest, "\n")
			l.at += len(line)
		case c == '[' || c == ']':
			l.at++
			return source.Field{Text: rest[:1], At: start}, c
		case c == '"':
			text, _, closed := strings.Cut(rest[1:], `"`)
			if !closed {
				l.err = source.Faultf(start, "this string is never closed")
			}
			l.at += len(text) + 2
			return source.Field{Text: html.UnescapeString(text), At: start}, '"'
		default:
			for l.at < len(l.text) && l.text[l.at] > ' ' && l.text[l.at] != '[' && l.text[l.at] != ']' {
				l.at++
			}
			return source.Field{Text: l.text[start:l.at], At: start}, 'a'
		}
	}
	return source.Field{At: len(l.text)}, 0
}

// list reads key-value pairs up to the bracket that closes the list. A nested
// list is skipped, unless visit reads it and returns true.
func (l *gmlLexer) list(depth, opened int, visit func(key string, value source.Field, nested bool) bool) {
	if depth > source.MaxDepth {
		l.err = source.TooDeep(opened)
	}
	for l.err == nil {
		key, mark := l.next()
		if mark == ']' && depth > 0 || mark == 0 && depth == 0 || l.err != nil {
			return
		}
		value, valueMark := l.next()
		switch {
		case l.err != nil:
		case mark == 0 || valueMark == 0 && depth > 0:
			l.err = source.Faultf(opened, "this \"[\" is never closed; the file may be cut short")
		case mark != 'a' || valueMark == ']' || valueMark == 0:
			l.err = source.Faultf(key.At, "expected a key and its value, found %s", source.Quote(key.Text))
		case (visit == nil || !visit(strings.ToLower(key.Text), value, valueMark == '[')) && valueMark == '[':
			l.list(depth+1, value.At, nil)
		}
	}
}

func isGML(text string) bool {
	l := &gmlLexer{text: text}
	for range 8 {
		key, mark := l.next()
		if _, valueMark := l.next(); mark != 'a' || valueMark == '[' {
			return mark == 'a' && strings.EqualFold(key.Text, "graph")
		}
	}
	return false
}

func readGML(r *reader) error {
	l := &gmlLexer{text: r.text}
	l.list(0, 0, func(key string, value source.Field, nested bool) bool {
		if key != "graph" || !nested {
			return false
		}
		b := r.newGraph(graph.Unstated)
		gmlGraph(l, b, value.At)
		if l.err == nil {
			l.err = b.finish()
		}
		return true
	})
	return l.err
}

func gmlGraph(l *gmlLexer, b *builder, opened int) {
	l.list(1, opened, func(key string, value source.Field, nested bool) bool {
		switch {
		case key == "node" && nested:
			gmlNode(l, b, value.At)
		case key == "edge" && nested:
			gmlEdge(l, b, value.At)
		case key == "directed" && value.Text == "0":
			b.Kind = graph.Undirected
		case key == "directed":
			b.Kind = graph.Directed
		case (key == "label" || key == "name") && !nested:
			b.Name = value.Text
		}
		if l.err == nil {
			l.err = b.err
		}
		return nested && (key == "node" || key == "edge")
	})
	for i := range b.Edges {
		b.Edges[i].Directed = b.Kind == graph.Directed
	}
}

func gmlNode(l *gmlLexer, b *builder, opened int) {
	id, group := source.Field{At: -1}, false
	var label, x, y string
	var visit func(key string, value source.Field, nested bool) bool
	position := func(key string, value source.Field, _ bool) bool {
		return (key == "x" || key == "y") && visit(key, value, false)
	}
	visit = func(key string, value source.Field, nested bool) bool {
		switch {
		case nested && key == "graphics":
			l.list(3, value.At, position)
			return true
		case nested:
		case key == "id" && id.At < 0: // a later ID is an attribute
			id = value
		case key == "label" || key == "name" && label == "":
			label = value.Text
		case key == "isgroup":
			group = value.Text != "0"
		case key == "x":
			x = value.Text
		case key == "y":
			y = value.Text
		}
		return false
	}
	l.list(2, opened, visit)
	if id.At < 0 {
		b.fail(source.Faultf(opened, "this node has no id"))
		return
	}
	v := b.declare(id)
	b.label(v, label)
	b.place(v, x, y, false)
	if group {
		b.markGroup(v)
	}
}

func gmlEdge(l *gmlLexer, b *builder, opened int) {
	var from, to source.Field
	l.list(2, opened, func(key string, value source.Field, _ bool) bool {
		switch {
		case key == "source" && from.At == 0:
			from = value
		case key == "target" && to.At == 0:
			to = value
		}
		return false
	})
	if from.At == 0 || to.At == 0 {
		b.fail(source.Faultf(opened, "this edge needs a source and a target"))
	}
	b.edge(b.use(from), b.use(to), false, opened)
}

// gmlString escapes all that GML's 7-bit strings cannot hold.
func gmlString(s string) string {
	var out strings.Builder
	for _, r := range s {
		if r < ' ' || r > '~' || r == '"' || r == '&' {
			fmt.Fprintf(&out, "&#%d;", r)
		} else {
			out.WriteRune(r)
		}
	}
	return `"` + out.String() + `"`
}

// writeGML numbers the nodes, as GML requires, and keeps their names as labels.
func writeGML(w *bufio.Writer, graphs []*graph.Graph) error {
	g := graphs[0]
	directed := 0
	if g.IsDirected() {
		directed = 1
	}
	fmt.Fprintf(w, "graph [\n  directed %d\n", directed)
	if _, loops, merged := g.Simple(); loops+merged > 0 {
		fmt.Fprintln(w, "  multigraph 1")
	}
	for v := range g.Nodes {
		fmt.Fprintf(w, "  node [ id %d label %s", v, gmlString(g.Title(v)))
		if g.Positions != nil {
			fmt.Fprintf(w, " graphics [ x %s y %s ]", coordinate(g.Positions[v].X), coordinate(g.Positions[v].Y))
		}
		fmt.Fprintln(w, " ]")
	}
	for _, e := range g.Edges {
		fmt.Fprintf(w, "  edge [ source %d target %d ]\n", e.From, e.To)
	}
	fmt.Fprintln(w, "]")
	return nil
}
