package notation

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// Titles and remarks are skipped, but not unread: a word about direction is
// believed, a count is checked, and words that might change the graph are refused.

var (
	saysUndirected = lazy.Regexp(`(?i)\b(undirected|(not|non|no)[- ]directed|directed\W{1,3}(no|false))\b|` +
		`\b(non[- ]orient[eéa]|ungerichtet|(no|não)[- ]dirigid)`)
	saysDirected = lazy.Regexp(`(?i)\b(directed|digraph|arcs?|dag|tournament|orientato|gerichtete\w*|dirigido)\b|\bgraphe orienté`)
	saysCount    = lazy.Regexp(`(?i)(?:^|\s|\()(\d+) (vertices|nodes|edges|arcs)\b`)
	changesGraph = lazy.Regexp(`(?i)\b(isolated|lone|alone|unconnected|except|minus|without|complement|remove|delete|also|plus|` +
		`incidence|laplacian|twice|loops?|non-edges|no (\w+ )?(edge|connection|neighbou?r|contact|link|interaction)s?)\b`)
	deniesLoops = lazy.Regexp(`(?i)\b(no|without) ((self-)?loops|(edge )?weights|(parallel|multiple) edges)\b`)
)

func (d *draft) noteDirection(text string) {
	if saysUndirected().MatchString(text) {
		d.Kind = graph.Undirected
	} else if saysDirected().MatchString(text) {
		d.Kind = graph.Directed
	}
}

// readWords takes from a title, a label or a remark what it says of the graph.
func (p *parser) readWords(f source.Field) error {
	if found := changesGraph().FindString(deniesLoops().ReplaceAllString(f.Text, "")); found != "" {
		return source.Faultf(f.At, "%s may change the graph, and is not followed; give only nodes and edges", source.Quote(f.Text))
	}
	p.draft.noteDirection(f.Text)
	for _, match := range saysCount().FindAllStringSubmatch(f.Text, -1) {
		count := source.Field{Text: match[1], At: f.At}
		if noun := strings.ToLower(match[2]); noun == "edges" || noun == "arcs" {
			p.draft.edgeCount = &count
		} else {
			p.draft.nodeCount = &count
		}
	}
	return nil
}

func (p *parser) prose(terms []term) error {
	f, d := p.source(terms), p.draft
	if d.isEmpty() {
		d.titles = append(d.titles, f)
	} else {
		d.remarks = append(d.remarks, f)
	}
	if d.hasEdges() || len(d.rows) > 1 {
		d.interruption = &f
	}
	return p.readWords(f)
}

// count takes "n = 5" or "Edges: 7", and reports whether the label was such.
func (p *parser) count(label []term, r role, number term) bool {
	name := strings.Trim(p.source(label).Text, "|")
	switch {
	case strings.Contains(strings.ToLower(name), "isolated"):
		return false
	case r == nodesRole || name == "n" || name == "N" || name == "V":
		p.draft.nodeCount = &number.Field
	case r == edgesRole || name == "m" || name == "M" || name == "E":
		p.draft.edgeCount = &number.Field
	default:
		return false
	}
	return true
}

// checkProse refuses a remark that speaks of the graph's nodes, and notes what was skipped.
func (p *parser) checkProse(d *draft) error {
	for _, f := range d.remarks {
		uncounted := saysCount().ReplaceAllString(f.Text, "")
		if slices.ContainsFunc(wordsOf(uncounted), func(w string) bool { return w != "a" && d.nodes.has(w) }) {
			return source.Faultf(f.At, "%s speaks of a node, and sentences are not followed; %s", source.Quote(f.Text), Forms)
		}
	}
	skipped := slices.Concat(d.titles, d.remarks)
	if len(skipped) > 2 && len(skipped) > len(d.Edges) && d.Matrix == nil {
		return source.Faultf(skipped[0].At, "most of this text is sentences, which are not followed; %s", Forms)
	}
	for _, f := range skipped {
		addOnce(&p.Notes, fmt.Sprintf("Skipped the words %s.", source.Quote(f.Text)))
	}
	return nil
}

// bareWords takes a line without links or brackets: pairs of names, links with hyphens, lone nodes, or prose.
func (p *parser) bareWords(d *draft, r role, terms []term, bulleted bool) error {
	hyphenated := func(t term) bool { return t.kind == word && strings.Contains(t.Text[min(1, len(t.Text)):], "-") }
	if slices.ContainsFunc(terms, hyphenated) && (len(terms) == 1 || !isSentence(terms, hyphenated)) {
		return p.links(d, terms)
	}
	rows := plainRows(terms)
	symbolic := all(terms, func(t term) bool {
		return t.kind == quoted || isSymbol(strings.TrimSuffix(t.Text, ".")) || t.isNumber()
	})
	listed := r == edgesRole || bulleted || len(rows) > 1
	oneEdge := symbolic && len(terms) <= 3 && len(split(terms, comma)) == 1 // as "12 13 25", with a weight
	switch {
	case all(terms, isLetterPair) && (r == edgesRole || len(terms) > 2) && !oneEdge:
		return p.links(d, terms)
	case rows != nil && (symbolic || listed && len(d.items) == 0):
		if bulleted && all(terms, term.isNumber) && p.text[strings.LastIndexByte(p.text[:terms[0].At], '\n')+1] > '0' {
			return source.Faultf(terms[0].At, "the number before this line may count the edges or name a node; %s", Forms)
		}
		return d.addBare(r, rows...)
	case len(terms) == 1 && terms[0].isName() && (symbolic || !d.isEmpty() && !strings.ContainsAny(terms[0].Text, "!?")):
		return p.links(d, terms)
	case symbolic || d.hasEdges() && len(terms) <= 3 && !strings.ContainsAny(p.source(terms).Text, ".!?"):
		return unexplained(p.source(terms))
	}
	return p.prose(terms)
}

// isSentence tells "a well-known graph" from "New York-Boston".
func isSentence(terms []term, hyphenated func(term) bool) bool {
	return slices.ContainsFunc(split(terms, separator), func(item []term) bool {
		others := 0
		for _, t := range item {
			if t.kind == word && !hyphenated(t) && !t.isNumber() {
				others++
			}
		}
		return others > 2
	}) && !slices.ContainsFunc(terms, func(t term) bool { return hyphenated(t) && all(strings.Split(t.Text, "-"), isSymbol) })
}

// plainRows cuts "1,2; 2,3", "1 2, 2 3" or "1,2 2,3" into lists, and takes "a b" or a row of numbers whole. It returns nil for other lines.
func plainRows(terms []term) (rows []term) {
	if !all(terms, term.isName) {
		return nil
	}
	parts := split(terms, semicolon)
	if byComma := split(terms, comma|semicolon); len(byComma) > 1 && all(byComma, func(part []term) bool { return len(part) == 2 }) {
		parts = byComma
	} else if bySpace := split(terms, space); len(byComma) > 1 && all(bySpace, func(part []term) bool { return len(part) == 2 }) {
		parts = bySpace
	}
	for _, part := range parts {
		if len(part) < 2 || !all(part[2:], term.isNumber) {
			return nil
		}
		rows = append(rows, term{Field: part[0].Field, kind: list, items: part})
	}
	return rows
}

// wordsOf returns the runs of letters and of digits in a text.
func wordsOf(text string) []string {
	return strings.FieldsFunc(text, isNoPartOfWord)
}

func hasWord(text, word string) bool {
	for at := 0; ; at++ {
		n := strings.Index(text[at:], word)
		if n < 0 {
			return false
		}
		at += n
		before, _ := utf8.DecodeLastRuneInString(text[:at])
		after, _ := utf8.DecodeRuneInString(text[at+len(word):])
		if isNoPartOfWord(before) && isNoPartOfWord(after) {
			return true
		}
	}
}

func isNoPartOfWord(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
