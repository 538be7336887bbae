package formats

import (
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

var (
	tuple = lazy.Regexp(`\([^()]*\)`)
	// punctuated matches a line of a typed list, such as "a: b, c". Colons within names, as in GO:1, are no sign of one.
	punctuated = lazy.Regexp(`:(\s|$)|,|->|→|^[\[{]`)
)

// readAdjacencyList reads networkx's format: on each line, a node and its neighbours. It hands typed lists on.
func readAdjacencyList(r *reader) error {
	for _, line := range head(r.text, "#%", 20) {
		if punctuated().MatchString(tuple().ReplaceAllString(line, "")) || strings.Contains(line, " - ") {
			r.Options.Format = "adjlist"
			return readPairs(r)
		}
	}
	b := r.newGraph(graph.Unstated)
	var w []source.Field
	for line := range source.Lines(r.text) {
		if strings.Contains(line.Text, "(") { // a tuple is one name, however it is spaced
			line.Text = tuple().ReplaceAllStringFunc(line.Text, func(name string) string { return strings.ReplaceAll(name, " ", "") })
		}
		if w = line.Words(w[:0]); len(w) == 0 || strings.HasPrefix(w[0].Text, "#") || strings.HasPrefix(w[0].Text, "%") {
			continue
		}
		u := b.node(w[0])
		for _, to := range w[1:] {
			if to.Text == "#" {
				break
			}
			if strings.HasPrefix(to.Text, "{") {
				return source.Faultf(to.At, "this looks like networkx's multiline adjacency list, which is not read; use write_adjlist")
			}
			b.edge(u, b.node(to), false, to.At)
		}
		if b.err != nil {
			return b.err
		}
	}
	b.mergeMirrored()
	return b.finish()
}
