package notation

import (
	"slices"
	"strings"

	"isotwig/internal/lazy"
)

// This file finds the labels of a line, and says what role each gives.

// A role is what a label says of the data after it.
type role uint8

const (
	noRole role = iota
	nodesRole
	edgesRole
	neighboursRole
	matrixRole
	graphRole
)

var roles = map[string]role{
	"vertices": nodesRole, "nodes": nodesRole, "vertexset": nodesRole, "nodeset": nodesRole, "nodelist": nodesRole,
	"vertexlist": nodesRole, "isolated": nodesRole,
	"edges": edgesRole, "arcs": edgesRole, "links": edgesRole, "connections": edgesRole, "edgeset": edgesRole, "arcset": edgesRole,
	"edgelist": edgesRole, "adj": neighboursRole, "adjlist": neighboursRole, "adjacencylist": neighboursRole,
	"adjacencylists": neighboursRole, "matrix": matrixRole, "graph": graphRole, "digraph": graphRole,
	// French, German, Spanish, Portuguese and Italian
	"sommets": nodesRole, "knoten": nodesRole, "ecken": nodesRole, "vértices": nodesRole, "nodos": nodesRole, "vertici": nodesRole,
	"arêtes": edgesRole, "kanten": edgesRole, "aristas": edgesRole, "arestas": edgesRole, "archi": edgesRole,
}

var setLetter = lazy.Regexp(`^[VE](_\w|[\dGH])?'?$`)

// roleOf returns the role that the last telling word of a label gives.
func (p *parser) roleOf(label []term) (r role) {
	previous := ""
	for _, t := range label {
		if t.kind != word || t.Text == "" || t.Text[0] <= '9' {
			continue
		}
		if len(t.Text) < 5 && !p.lettersAreNodes && setLetter().MatchString(t.Text) {
			r = nodesRole
			if t.Text[0] == 'E' {
				r = edgesRole
			}
		}
		if len(label) == 1 && isNumber(t.Text[len(t.Text)-1:]) && !strings.ContainsFunc(t.Text, isNoPartOfWord) {
			break // a numbered name, as most labels of a large graph are
		}
		for w := range strings.FieldsFuncSeq(strings.ToLower(t.Text), isNoPartOfWord) {
			if found := max(roles[w], roles[previous+w]); found != noRole && (found != graphRole || r == noRole) {
				r = found
			}
			previous = w
		}
	}
	return r
}

var letterRow = lazy.Regexp(`(?m)(?:^|;)\W*([A-Za-z])_?(\d*)\s*[:=]`)

// lettersAreNodes reports whether V and E are two among many letters that have rows of neighbours.
func lettersAreNodes(text string) bool {
	text = text[:min(len(text), 1<<12)]
	others, indexed := 0, 0
	for _, match := range letterRow().FindAllStringSubmatch(text, -1) {
		if !strings.ContainsAny(match[1], "VEGHnme") {
			others++
		} else if match[2] != "" && match[1] == "V" {
			indexed++
		}
	}
	return (others >= 2 || indexed >= 3) && !strings.Contains(text, "(V")
}

// signAfterLabel returns the place of the colon or equals sign that ends a label at the start of terms, or -1.
func signAfterLabel(terms []term) int {
	for i, t := range terms {
		switch {
		case t.kind == colon || t.kind == equals:
			afterLink := i > 0 && strings.Contains(terms[i-1].Text, "-")
			if i == 0 || afterLink && i+1 < len(terms) && isWeight(split(terms[i+1:], separator)[0]) {
				return -1
			}
			return i
		case t.kind == list && (i == 0 || t.gap != 0 && !isAside(t)), !t.isName() && t.kind != list:
			return -1
		case i > 0 && t.gap&separator != 0 && len(terms[i-1].Text) < 3: // the comma of a list, and not of a sentence
			return -1
		}
	}
	return -1
}

var definition = lazy.Regexp(`^\(\s*V[^,]{0,4},\s*[EA][^,]{0,4}\)$`)

// isDefinition recognises the (V, E) of "G = (V, E)".
func isDefinition(t term) bool {
	return t.opener == '(' && len(t.items) == 2 && isSymbol(t.items[0].Text) && isSymbol(t.items[1].Text) &&
		definition().MatchString(t.Text)
}

// isAside reports whether a list is no data: the (V, E) of a definition, or words such as "(undirected)".
func isAside(t term) bool {
	if t.opener != '(' || !t.isFlat() || len(t.items) == 0 {
		return false
	}
	if isDefinition(t) {
		return true
	}
	isWordy := func(w term) bool { return w.kind == word && !isSymbol(w.Text) && !w.isNumber() }
	tellsDirection := func(w term) bool { return strings.HasSuffix(w.Text, "directed") }
	return len(split(t.items, separator)) == 1 && slices.ContainsFunc(t.items, isWordy) || slices.ContainsFunc(t.items, tellsDirection)
}

// leadIn returns the number of words before a value, as in "and the edge set {…}", or 0.
func (p *parser) leadIn(terms []term) int {
	for i, t := range terms {
		switch {
		case t.kind == list && i > 0 && (t.gap == 0 && t.opener != '{' || isAside(t)):
		case t.kind == list && i > 0 && p.roleOf(terms[:i]) != noRole:
			return i
		case t.kind != word:
			return 0
		}
	}
	return 0
}

func (p *parser) cutLabel(terms []term, first bool) (label []term, sign kind, rest []term) {
	if i := signAfterLabel(terms); i >= 0 {
		return terms[:i], terms[i].kind, terms[i+1:]
	}
	if i := p.leadIn(terms); i > 0 {
		return terms[:i], equals, terms[i:]
	}
	if first && p.isHeading(terms) {
		return terms, colon, nil
	}
	return nil, word, terms
}

// isHeading reports whether a line is only a role's name, such as "Edges" or "Adjacency list".
func (p *parser) isHeading(terms []term) bool {
	return len(terms) <= 2 && all(terms, func(t term) bool { return t.kind == word && !isSymbol(t.Text) && t.gap&comma == 0 }) &&
		p.roleOf(terms) != noRole
}

var opensLabel = lazy.Regexp(`(?i)^(and|with|the|its|vertex|node|edge|arc)$`)

// nextLabel returns where the next label of a line begins, or the length of the line.
func (p *parser) nextLabel(terms []term) int {
	if !has(terms, colon) && !has(terms, equals) && !has(terms, list) {
		return len(terms)
	}
	for i, t := range terms {
		if !t.isName() {
			continue
		}
		afterValue := i > 0 && terms[i-1].kind == list
		afterStop := i > 0 && (t.gap&semicolon != 0 || strings.HasSuffix(terms[i-1].Text, "."))
		if i > 0 && !afterValue && !afterStop && t.gap&comma == 0 {
			continue
		}
		window := terms[i:min(len(terms), i+16)]
		sign := signAfterLabel(window)
		switch {
		case sign >= 0 && (afterValue || afterStop || i == 0), afterValue && p.leadIn(window) > 0:
			return i
		case sign >= 0 && p.roleOf(window[:sign]) != noRole && (p.roleOf(window[:1]) != noRole || opensLabel().MatchString(t.Text)):
			return i
		}
	}
	return len(terms)
}
