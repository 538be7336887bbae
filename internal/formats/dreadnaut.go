package formats

import (
	"regexp"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/isocore"
)

// The commands that may lead up to a graph; the last alternative starts it.
const dreadnautCommand = `[\s,;]+|![^\n]*|"[^"]*"|n\s*=?\s*(\d+)|\$\s*=?\s*(\d+)|([+-]?)d|A[nst+]+|[+-]?[acmp]|[lwvyk]\s*=?\s*\d+|g`

func isDreadnaut(text string) bool {
	text = strings.TrimSpace(text[:min(len(text), 1<<12)])
	if text == "" || !strings.Contains(text, "g") || !strings.ContainsAny(text, "=$") {
		return false
	}
	start := regexp.MustCompile(`^(?:` + strings.TrimSuffix(dreadnautCommand, "|g") + `)*g[\s\d;.]`).FindString(text + "\n")
	return strings.Contains(start, "n") && strings.ContainsAny(start, "=$")
}

func readDreadnaut(r *reader) error {
	command := regexp.MustCompile(`^(?:` + dreadnautCommand + `)`)
	nodes, origin, directed, skipped := -1, 0, false, false
	for at := 0; at < len(r.text); {
		m := command.FindStringSubmatch(r.text[at:])
		if m == nil {
			line, _, _ := strings.Cut(r.text[at:], "\n")
			if len(r.Graphs) == 0 {
				return source.Faultf(at, "expected \"n=NODES g\" and a graph, found %s", source.Quote(line))
			}
			at, skipped = at+len(line), true
			continue
		}
		at += len(m[0])
		switch {
		case m[1] != "":
			nodes, _ = source.Field{Text: m[1]}.Count()
		case m[2] != "":
			origin, _ = source.Field{Text: m[2]}.Count()
		case m[0] == m[3]+"d":
			directed = m[3] != "-"
		case m[0] == "g" && nodes < 0:
			return source.Faultf(at-1, "\"n=NODES\" must come before the graph")
		case m[0] == "g":
			b := r.newGraph(graph.Undirected)
			if err := b.numbered(nodes, origin, at-1); err != nil {
				return err
			}
			at = dreadnautLists(b, at, directed)
			if err := b.finish(); err != nil {
				return err
			}
		}
	}
	if skipped {
		r.notes.Addf("The commands after the graph, and any colouring by \"f=\", were skipped.")
	}
	return nil
}

// dreadnautLists reads adjacency lists, and returns the offset after them. An
// edge that is given again is the same edge, and a minus takes one away.
func dreadnautLists(b *builder, at int, directed bool) int {
	text, v, minus := b.r.text, 0, false
	present := make(map[[2]int32]bool)
	for ; b.err == nil; at++ {
		if at >= len(text) {
			b.fail(source.Faultf(at, "the graph does not end with \".\"; the file may be cut short"))
			break
		}
		c := text[at]
		if c == ';' {
			v++
		}
		if c == '.' || c == ';' && v >= b.Nodes {
			break
		}
		switch {
		case c == '!':
			line, _, _ := strings.Cut(text[at:], "\n")
			at += len(line) - 1
		case c == '-':
			minus = true
		case c >= '0' && c <= '9':
			rest := strings.TrimLeft(text[at:], "0123456789")
			w := b.index(source.Field{Text: text[at : len(text)-len(rest)], At: at})
			at = len(text) - len(rest) - 1
			if next := strings.TrimLeft(rest, " \t"); strings.HasPrefix(next, ":") {
				v, at = w, len(text)-len(next)
				continue
			}
			key := [2]int32{int32(v), int32(w)}
			if !directed {
				key = [2]int32{int32(min(v, w)), int32(max(v, w))}
			}
			if _, seen := present[key]; !seen {
				b.edge(int(key[0]), int(key[1]), directed, at)
			}
			present[key], minus = !minus, false
		case c > ' ' && c != ',' && c != ';':
			b.fail(source.Faultf(at, "expected a node's number, \";\" or \".\", found %q", c))
		}
	}
	b.Edges = slices.DeleteFunc(b.Edges, func(e isocore.Edge) bool { return !present[[2]int32{int32(e.From), int32(e.To)}] })
	if directed {
		b.Kind = graph.Directed
	}
	return at + 1
}
