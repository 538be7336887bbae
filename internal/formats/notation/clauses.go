package notation

import (
	"slices"
	"strings"

	"isotwig/internal/source"
)

func (p *parser) readClauses() error {
	p.draft = &draft{}
	for l := (&lexer{text: p.text}); l.more(); {
		terms, err := l.line()
		if err != nil {
			return err
		}
		for _, comment := range l.comments {
			if p.draft.isEmpty() {
				p.draft.noteDirection(comment.Text)
			}
		}
		asksForValue := l.prompted && len(terms) == 1 && terms[0].kind == word && isSymbol(terms[0].Text)
		if asksForValue && p.draft.isEmpty() {
			continue
		}
		if l.prompted && !l.answered && p.draft.isEmpty() && len(terms) > 1 && !isQuery(terms) {
			if variable, r := p.printed(terms); variable != "" && (r != noRole || terms[0].Text == "as.matrix") {
				p.role = r
				continue
			}
		}
		if l.prompted && len(terms) > 0 && isQuery(terms) && p.draft.hasEdges() {
			p.draft.interruption = new(p.source(terms)) // what it prints is no more of the same list
		}
		if p.isTitleInPairs(terms, *l) {
			err = p.prose(terms)
		} else {
			err = p.line(terms, l.bulleted)
		}
		if err != nil {
			return err
		}
	}
	return p.finishDraft()
}

func (p *parser) line(terms []term, bulleted bool) error {
	if len(terms) == 0 || isRule(terms) || isImport(terms) || isQuery(terms) {
		return nil
	}
	if isControl(terms) {
		return cannotFollow(terms[0].Field)
	}
	terms = withWordLinks(terms)
	for first := true; len(terms) > 0; first = false {
		label, sign, rest := p.cutLabel(terms, first)
		end := p.nextLabel(rest)
		if label == nil && end == 0 {
			return unexplained(rest[0].Field)
		}
		if err := p.clause(label, sign, rest[:end], bulleted); err != nil {
			return err
		}
		terms = rest[end:]
	}
	return nil
}

// isTitleInPairs tells a title such as "Directed graph, sheet 6" from two edges: a heading follows, and its words do not recur.
func (p *parser) isTitleInPairs(terms []term, rest lexer) bool {
	if !p.draft.isEmpty() || p.role != noRole || len(plainRows(terms)) < 2 {
		return false
	}
	words := slices.DeleteFunc(slices.Clone(terms), func(t term) bool { return isSymbol(t.Text) || t.isNumber() })
	recurs := func(t term) bool { return p.roleOf([]term{t}) == noRole && hasWord(p.text[rest.at:], t.Text) }
	if len(words) == 0 || len(terms) > 12 || has(words, quoted) || slices.ContainsFunc(words, recurs) {
		return false
	}
	for rest.open = nil; rest.more(); {
		next, err := rest.line()
		if err != nil {
			return false
		}
		if len(next) > 0 && !isRule(next) {
			label, _, _ := p.cutLabel(next, true)
			return p.roleOf(label) != noRole && !strings.Contains(strings.ToLower(p.source(label).Text), "isolated")
		}
	}
	return false
}

// isRule reports whether a line only underlines a title.
func isRule(terms []term) bool {
	return all(terms, func(t term) bool { return t.kind == equals || t.kind == link && t.arrow == plain })
}

// clause takes what follows one label, or a line without any.
func (p *parser) clause(label []term, sign kind, data []term, bulleted bool) error {
	if label == nil {
		return p.data(p.role, data, bulleted)
	}
	r := p.roleOf(label)
	switch {
	case len(data) > 0 && isDefinition(data[0]) && all(data[1:], term.isName):
		return p.prose(slices.Concat(label, data))
	case len(data) == 1 && data[0].isNumber() && (r == nodesRole || r == edgesRole || sign == equals) && p.count(label, r, data[0]):
		return nil
	case r == noRole && len(data) == 0 && sign == equals: // as MATLAB prints a value
		return p.prose(label)
	case r == noRole || r == graphRole && len(data) > 0 || r == neighboursRole && isIndexed(label):
		p.role = noRole
		return p.addRow(row{label, data, sign == equals})
	}
	if err := p.heading(label, r); err != nil {
		return err
	}
	p.role = r
	if len(data) == 0 {
		return nil
	}
	if r == nodesRole && (data[0].kind == list || data[len(data)-1].gap&comma != 0) {
		p.role = noRole // the list is complete, so the next line is something else
	}
	return p.data(r, data, bulleted)
}

// heading begins another graph if this one already has what the label announces.
func (p *parser) heading(label []term, r role) error {
	d := p.draft
	lone := strings.Contains(strings.ToLower(p.source(label).Text), "isolated")
	again := r == nodesRole && d.declared && !lone || r != nodesRole && (d.hasEdges() || len(d.rows) > 1)
	if again {
		if r == edgesRole && !setLetter().MatchString(label[len(label)-1].Text) && label[len(label)-1].kind != list {
			return source.Faultf(label[0].At, "a second list of edges begins here; give one graph at a time")
		}
		if err := p.finishDraft(); err != nil {
			return err
		}
		p.draft = &draft{}
	}
	p.draft.declared = p.draft.declared || r == nodesRole && !lone
	p.draft.interruption = nil
	if lone {
		return nil
	}
	return p.readWords(p.source(label))
}

// source returns terms as they were written.
func (p *parser) source(terms []term) source.Field {
	last := terms[len(terms)-1]
	return source.Field{Text: p.text[terms[0].At:min(last.At+len(last.Text), len(p.text))], At: terms[0].At}
}

// data takes a value, links, names or prose.
func (p *parser) data(r role, terms []term, bulleted bool) error {
	terms = withoutAnd(terms)
	d := p.draft
	switch {
	case r == nodesRole && !has(terms, link):
		return p.nodes(d, terms)
	case has(terms, link):
		return p.links(d, terms)
	case terms[0].kind == list && !isAside(terms[0]) || wrapperOf(terms) != nil:
		return p.values(d, r, terms)
	case callAt(terms, 0) != "" && !isWeight(terms[1:2]):
		return cannotFollow(terms[0].Field)
	}
	return p.bareWords(d, r, terms, bulleted)
}

// withoutAnd reads the "and" before the last item of a list as a comma.
func withoutAnd(terms []term) []term {
	for i := len(terms) - 2; i > 0; i-- {
		if terms[i].kind != word || terms[i].Text != "and" {
			continue
		}
		if terms[i-1].kind == list || isSymbol(terms[i-1].Text) || has(terms[:i], link) || len(split(terms[:i], comma)) > 1 {
			terms = slices.Delete(slices.Clone(terms), i, i+1)
			terms[i].gap |= comma
		}
		break
	}
	return terms
}
