package notation

import (
	"cmp"
	"slices"
	"strings"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// A row is a label without a role, and what follows it. Mostly that is a node
// and its neighbours, but it may be a title, or the name of an edge or of a graph.
type row struct {
	label, data []term
	assigns     bool // it has an equals sign, and not a colon
}

var (
	saysNothing = lazy.Regexp(`(?i)^(|-|—|–|/|none|nil|null|nothing|empty|isolated|nobody|` +
		`no (one|neighbou?rs|edges|connections|contacts|links|friends|interactions|partners))\.?$`)
	edgeName = lazy.Regexp(`(?i)^(e|edge ?|arc ?)_?\d+$`)
	nodeWord = lazy.Regexp(`(?i)^(?:(?:adjacency list|neighbou?rs) (?:of|for) )?(?:(?:vertex|node) )?`)
)

// isNothing reports whether terms say that a node has no neighbours.
func isNothing(terms []term) bool {
	if len(terms) == 1 && terms[0].kind == list {
		terms = terms[0].items
	}
	if len(terms) > 2 || has(terms, quoted) || len(terms) > 0 && isSymbol(terms[0].Text) {
		return false
	}
	var words []string
	for _, t := range terms {
		words = append(words, t.Text)
	}
	return saysNothing().MatchString(strings.Join(words, " "))
}

// holdsEdges reports whether a row's data is a list of edges or a matrix, and so no list of neighbours.
func (r row) holdsEdges() bool {
	data := r.data
	if len(data) == 1 && data[0].kind == list {
		if data = data[0].items; len(split(data, semicolon|newline)) > 1 && all(data, term.isNumber) {
			return true
		}
	}
	hyphenated := func(t term) bool { return t.kind == word && strings.Contains(t.Text, "-") }
	return len(data) > 0 && !isNothing(data) &&
		(data[0].kind == list || has(data, link) || has(data, colon) || wrapperOf(data) != nil || all(data, hyphenated))
}

// addRow keeps a row for later. After edges, it ends the graph's data.
func (p *parser) addRow(r row) error {
	d := p.draft
	if d.hasEdges() && !all(d.items, item.isLoneSymbol) || len(d.bare) > 0 {
		d.interruption = new(p.source(r.label))
		if r.holdsEdges() {
			return d.checkUninterrupted()
		}
	} else if err := d.checkUninterrupted(); err != nil {
		return err
	}
	if len(d.rows) == 1<<16 { // a graph this large is most likely all of the text
		d.rows = slices.Grow(d.rows, min(strings.Count(p.text[r.label[0].At:], "\n")+1, source.MaxNodes))
	}
	d.rows = appendDoubling(d.rows, r)
	return nil
}

func (it item) isLoneSymbol() bool { return it.alone && isSymbol(it.from.Text) }

// resolveRows decides what the draft's rows are, and adds them.
func (p *parser) resolveRows(d *draft) error {
	rows, err := p.withoutTitles(d, d.rows)
	d.rows, rows = nil, p.withoutEmptyVariables(d, rows)
	switch {
	case err != nil || len(rows) == 0:
		return err
	case all(rows, func(r row) bool { return isIndexed(r.label) }) && len(d.bare)+len(d.Edges)+len(d.items) == 0:
		if err := p.checkIndexed(rows); err != nil {
			return err
		}
	case all(rows, func(r row) bool { return edgeName().MatchString(p.source(r.label).Text) && len(r.data) > 0 }) && !p.mentionsLabel(rows):
		for _, r := range rows {
			if err := p.data(edgesRole, r.data, false); err != nil {
				return err
			}
		}
		return nil
	case len(rows) == 1 && rows[0].holdsEdges() && (!d.hasEdges() || len(d.items) > 0):
		if err := p.readWords(p.source(rows[0].label)); err != nil {
			return err
		}
		return p.data(noRole, rows[0].data, false)
	case len(d.bare)+len(d.Edges) > 0 || !all(d.items, item.isLoneSymbol):
		return unexplained(p.source(rows[0].label))
	case len(rows) == 2 && rows[0].holdsNames() && rows[1].holdsEdges() && !p.mentionsLabel(rows):
		// X = {1, 2, 3} and U = {(1, 2)} are V and E by other letters, or in another language.
		d.declared = true
		return cmp.Or(p.data(nodesRole, rows[0].data, false), p.data(edgesRole, rows[1].data, false))
	case len(rows) > 1 && slices.ContainsFunc(rows, row.mayHoldGraph) && !p.mentionsLabel(rows):
		return source.Faultf(rows[1].label[0].At, "several values are named here; give the graph alone")
	case all(rows, row.holdsEdges) && !p.mentionsLabel(rows):
		return source.Faultf(rows[1].label[0].At, "a second graph seems to begin here; give one at a time")
	case slices.ContainsFunc(rows, row.isEquation) && !p.mentionsLabel(rows) && p.reading.Form != Neighbours:
		return unexplained(p.source(slices.Concat(rows[0].label, rows[0].data)))
	}
	d.Form = Neighbours
	return p.addNeighbours(d, rows)
}

// isIndexed reports whether a label is an entry of an array, as adj[0] is.
func isIndexed(label []term) bool {
	return len(label) == 2 && callAt(label, 0) != "" && label[1].opener == '[' && len(label[1].items) == 1
}

// checkIndexed refuses entries of an array that may be no lists of neighbours.
func (p *parser) checkIndexed(rows []row) error {
	array := rows[0].label[0]
	if i := slices.IndexFunc(rows, func(r row) bool { return r.label[0].Text != array.Text }); i >= 0 {
		return source.Faultf(rows[i].label[0].At, "several values are named here; give the graph alone")
	}
	entries := func(r row) []term {
		if len(r.data) == 1 && r.data[0].kind == list {
			return r.data[0].items
		}
		return r.data
	}
	if all(rows, func(r row) bool { return len(entries(r)) == len(rows) && all(entries(r), term.isNumber) }) {
		return source.Faultf(array.At, "these may be the rows of a matrix; write one as [[0, 1], [1, 0]], and neighbours as in \"a: b, c\"")
	}
	mayBeEdges := len(rows) == 1 || all(rows, row.holdsEdges) || edgeName().MatchString(array.Text+"0")
	if mayBeEdges && p.roleOf(rows[0].label[:1]) == noRole {
		return unexplained(p.source(rows[0].label))
	}
	return nil
}

func (r row) holdsNames() bool {
	isSet := len(r.data) == 1 && r.data[0].opener == '{' && r.data[0].isFlat()
	return isSet || len(r.data) > 1 && !r.holdsEdges()
}

// isEquation tells "PQ = 10 cm" from "N(p) = {q}".
func (r row) isEquation() bool { return r.assigns && callAt(r.label, 0) == "" }

// mayHoldGraph reports whether a row's data can be a graph of its own, as {'a': ['b']} and (1, 2), (2, 3) can.
func (r row) mayHoldGraph() bool {
	isDictionary := len(r.data) == 1 && has(r.data[0].items, colon) && has(r.data[0].items, list)
	return isDictionary || len(r.data) > 1 && all(r.data, term.isList)
}

// withoutEmptyVariables takes out rows such as "visited = []" beside one that holds the whole graph.
func (p *parser) withoutEmptyVariables(d *draft, rows []row) []row {
	holdsGraph := func(r row) bool { return len(r.data) == 1 && r.data[0].kind == list && r.holdsEdges() }
	if !slices.ContainsFunc(rows, holdsGraph) || p.mentionsLabel(rows) {
		return rows
	}
	return slices.DeleteFunc(rows, func(r row) bool {
		empty := len(r.data) == 1 && r.data[0].kind == list && len(r.data[0].items) == 0
		if empty && !isIndexed(r.label) {
			d.titles = append(d.titles, p.source(slices.Concat(r.label, r.data)))
		}
		return empty
	})
}

// mentionsLabel reports whether some row's data names the label of a row.
func (p *parser) mentionsLabel(rows []row) bool {
	labels := make(map[string]bool)
	for _, r := range rows {
		labels[r.label[len(r.label)-1].Text] = true
	}
	var mentions func(t term) bool
	mentions = func(t term) bool { return t.isName() && labels[t.Text] || slices.ContainsFunc(t.items, mentions) }
	return slices.ContainsFunc(rows, func(r row) bool { return slices.ContainsFunc(r.data, mentions) })
}

// withoutTitles takes out rows such as "Exercise 3: Draw this", which can stand only near the top or the bottom.
func (p *parser) withoutTitles(d *draft, rows []row) ([]row, error) {
	const margin = 3
	symbols := 0
	for _, r := range rows[:min(len(rows), 100)] {
		if key, err := p.key(r); err == nil && isSymbol(key.Text) {
			symbols++
		}
	}
	mentionsLabel := d.hasEdges() && p.mentionsLabel(rows)
	kept := rows[:0]
	for i, r := range rows {
		if i >= margin && i < len(rows)-margin || !p.mayBeTitle(r) {
			kept = append(kept, r)
			continue
		}
		whole, outermost := p.source(slices.Concat(r.label, r.data)), i == 0 || i == len(rows)-1
		switch {
		case p.roleOf(r.label) == graphRole, symbols > 1, d.hasEdges() && !mentionsLabel:
			if !outermost && len(kept) > 0 {
				return nil, source.Faultf(whole.At, "a second graph seems to begin here; give one at a time")
			}
			d.titles = append(d.titles, whole)
			if err := p.readWords(whole); err != nil {
				return nil, err
			}
		case len(rows) > 1 && outermost && (len(r.label) > 1 || i == 0 && len(r.data) == 0 || len(r.data) > 3):
			return nil, source.Faultf(whole.At, "%s may be a title or a node; remove it, or quote the name", source.Quote(whole.Text))
		default:
			kept = append(kept, r)
		}
	}
	return kept, nil
}

// mayBeTitle reports whether a row is of words, none of which the rest of the text has.
func (p *parser) mayBeTitle(r row) bool {
	key, err := p.key(r)
	listsSymbols := len(r.data) > 0 && all(r.data, func(t term) bool { return isSymbol(t.Text) })
	if err == nil && (isSymbol(key.Text) || key.quoted) || listsSymbols || r.holdsEdges() {
		return false
	}
	whole := p.source(slices.Concat(r.label, r.data))
	before, after := p.text[:whole.At], p.text[whole.At+len(whole.Text):]
	recurs := func(w string) bool { return !isSymbol(w) && (hasWord(before, w) || hasWord(after, w)) }
	return p.roleOf(r.label) == graphRole || !slices.ContainsFunc(wordsOf(whole.Text), recurs)
}
