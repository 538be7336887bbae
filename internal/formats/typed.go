package formats

import (
	"regexp"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// This file reads what people type or paste: [(1,7),(1,10)], Sage's Graph([...]), and a-b, b-c.

const (
	openers = "([{"
	closers = ")]}"
)

func isPairs(text string) bool {
	start := strings.TrimSpace(text[:min(len(text), 1<<12)])
	if strings.Contains(start, "Graph(") || strings.Contains(start, "add_edges_from(") {
		return true
	}
	// Newick ends in a semicolon or nests its parentheses; a list of pairs does neither.
	const name = `\s*(?:[^\s,;:#()\[\]{}'"]+|'[^']*'|"[^"]*")\s*`
	const pair = `[(\[{]` + name + `,` + name + `(?:,\s*[-\d.]+\s*)?[)\]}]`
	return strings.ContainsAny(start, openers) && !strings.Contains(text, ";") && !strings.Contains(start, "((") &&
		regexp.MustCompile(`^(?:\w+\s*=\s*)?(?:[\[{]\s*`+pair+`|`+pair+`[\s,]*[(\[{])`).MatchString(start)
}

func readPairs(r *reader) error {
	calls := regexp.MustCompile(`(?:(\w+)\s*=\s*)?[\w.]*?(Di)?(?:Graph|add_edges_from)\(\s*[\[{]`).FindAllStringSubmatchIndex(r.text, source.MaxNodes)
	if calls == nil {
		start := strings.IndexAny(r.text, openers)
		if start < 0 {
			return source.Faultf(0, "expected pairs like [(1,2),(2,3)]")
		}
		return pairList(r.newGraph(graph.Unstated), start, true)
	}
	for _, call := range calls {
		b := r.newGraph(graph.Unstated)
		if call[2] >= 0 {
			b.Name = r.text[call[2]:call[3]]
		}
		if call[4] >= 0 || len(calls) == 1 && strings.Contains(r.text, "DiGraph(") {
			b.Kind = graph.Directed
		}
		if err := pairList(b, call[1]-1, false); err != nil {
			return err
		}
	}
	return nil
}

// pairList reads innermost brackets as edges, and "key: [...]" as a node and its
// neighbours. It stops at the bracket that closes the first, unless toEnd is set.
func pairList(b *builder, at int, toEnd bool) error {
	text := b.r.text
	var open []int
	var names []source.Field
	var key *source.Field
	extras := false
	for ; at < len(text) && b.err == nil; at++ {
		switch c := text[at]; {
		case strings.IndexByte(openers, c) >= 0:
			if open = append(open, at); len(open) > source.MaxDepth {
				return source.TooDeep(at)
			}
			if len(names) > 0 {
				return source.Faultf(names[0].At, "expected a pair like (1,2), found %s", source.Quote(names[0].Text))
			}
		case strings.IndexByte(closers, c) >= 0:
			if len(open) == 0 {
				return source.Faultf(at, "this bracket closes nothing")
			}
			extras = addTuple(b, key, names) || extras
			if open, names, key = open[:len(open)-1], names[:0], nil; len(open) == 0 && !toEnd {
				at = len(text)
			}
		case c == ':' && len(names) == 1:
			key, names = &source.Field{Text: names[0].Text, At: names[0].At}, names[:0]
		case strings.HasPrefix(text[at:], "....:"): // Sage's continuation prompt
			at += len("....")
		case c > ' ' && c != ',':
			var name source.Field
			name, at = typedName(text, at)
			if names = append(names, name); len(open) == 0 || len(names) > source.MaxNodes {
				return source.Faultf(name.At, "expected a pair like (1,2), found %s", source.Quote(name.Text))
			}
		}
	}
	if len(open) > 0 && b.err == nil {
		return source.Faultf(open[len(open)-1], "this bracket is never closed")
	}
	if extras {
		b.r.notes.Addf("The third value of each triple was taken for a weight, and ignored.")
	}
	b.mergeMirrored()
	return b.finish()
}

func addTuple(b *builder, key *source.Field, names []source.Field) (weighted bool) {
	directed := b.Kind == graph.Directed
	switch {
	case key != nil:
		u := b.node(*key)
		for _, to := range names {
			b.edge(u, b.node(to), directed, to.At)
		}
	case len(names) == 2 || len(names) == 3:
		b.edge(b.node(names[0]), b.node(names[1]), directed, names[0].At)
		return len(names) == 3
	case len(names) > 0:
		b.fail(source.Faultf(names[0].At, "an edge has two ends, but this has %s", words.Count(len(names), "value")))
	}
	return false
}

// typedName returns the name at an offset, and the offset of its last byte.
func typedName(text string, at int) (source.Field, int) {
	if c := text[at]; c == '\'' || c == '"' {
		if n := strings.IndexByte(text[at+1:], c); n >= 0 {
			return source.Field{Text: text[at+1 : at+1+n], At: at}, at + 1 + n
		}
	}
	n := strings.IndexAny(text[at+1:], openers+closers+",:\n")
	if n < 0 {
		n = len(text) - at - 1
	}
	return source.Field{Text: strings.TrimSpace(text[at : at+1+n]), At: at}, at + n
}

// connectors are ordered so that none is the start of a later one.
var connectors = []string{"-->", "->", "→", "<-", "←", "--", "–", "—", "-"}

// splitLink cuts an item at its first connector. If the item has a longer one,
// single hyphens belong to names.
func splitLink(item string, hyphens bool) (before, connector, after string) {
	for i := range len(item) {
		for _, c := range connectors {
			if strings.HasPrefix(item[i:], c) && (c != "-" || hyphens) {
				return item[:i], c, item[i+len(c):]
			}
		}
	}
	return item, "", ""
}

// linkItems yields the parts between commas, semicolons and line ends. Spaces
// separate too in a text of one line without those.
func linkItems(text string, yield func(source.Field) bool) {
	separators := ",;"
	if t := strings.TrimSpace(text); !strings.ContainsAny(t, ",;\n") && !strings.Contains(t, " -") && !strings.Contains(t, " →") {
		separators = " "
	}
	for line := range source.Lines(text) {
		for rest := line.Trim(); rest.Text != "" && !strings.HasPrefix(rest.Text, "# "); {
			n := strings.IndexAny(rest.Text, separators)
			if n < 0 {
				n = len(rest.Text)
			}
			if item := (source.Field{Text: rest.Text[:n], At: rest.At}).Trim(); item.Text != "" && !yield(item) {
				return
			}
			n = min(n+1, len(rest.Text))
			rest = source.Field{Text: rest.Text[n:], At: rest.At + n}
		}
	}
}

func usesHyphens(text string) bool {
	_, long, _ := splitLink(text[:min(len(text), 1<<12)], false)
	return long == ""
}

func isLinks(text string) bool {
	hyphens, links, lone, sound := usesHyphens(text), 0, 0, true
	if lines := head(text, "#", 2); hyphens && len(lines) == 2 && strings.Count(lines[0], ",") == 1 && !strings.Contains(lines[0], ", ") {
		return false // a table of hyphenated names
	}
	linkItems(text, func(item source.Field) bool {
		before, connector, after := splitLink(item.Text[:min(len(item.Text), 1<<12)], hyphens)
		next, _, _ := splitLink(after, hyphens)
		before, next = strings.TrimSpace(before), strings.TrimSpace(next)
		if connector == "" {
			lone++
		} else {
			links++
			sound = before != "" && next != "" && (!hyphens || !strings.ContainsAny(before+next, " \t"))
		}
		return sound && links+lone < 100
	})
	return sound && links > lone
}

func readLinks(r *reader) error {
	b := r.newGraph(graph.Unstated)
	hyphens := usesHyphens(r.text)
	linkItems(r.text, func(item source.Field) bool {
		previous, link := -1, ""
		for rest := item.Text; b.err == nil; {
			name, connector, after := splitLink(rest, hyphens)
			f := source.Field{Text: name, At: item.At + len(item.Text) - len(rest)}.Trim()
			if f.Text == "" {
				b.fail(source.Faultf(f.At, "a node's name is missing in %s", source.Quote(item.Text)))
			}
			v := b.node(f)
			if link == "<-" || link == "←" {
				b.edge(v, previous, true, f.At)
			} else if link != "" {
				b.edge(previous, v, strings.ContainsAny(link, ">→"), f.At)
			}
			if previous, link, rest = v, connector, after; connector == "" {
				break
			}
		}
		return b.err == nil
	})
	if hyphens {
		r.guess("Each hyphen was read as an edge between two names.")
	}
	b.mergeMirrored()
	return b.finish()
}
