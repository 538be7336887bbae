package notation

import (
	"slices"
	"strings"

	"isotwig/internal/parallel"
	"isotwig/internal/source"
	"isotwig/isocore"
)

// key returns the node that a row's label names, also in N(a), adj[0] and "Vertex 3".
func (p *parser) key(r row) (Name, error) {
	if function := callAt(r.label, 0); len(r.label) == 2 && function != "" && len(r.label[1].items) == 1 {
		return phrase(r.label[1].items)
	}
	name, err := phrase(r.label)
	if !name.isPhrase() {
		return name, err
	}
	if prefix := nodeWord().FindString(name.Text); len(r.data) == 0 || !strings.EqualFold(r.data[0].Text+" ", prefix) {
		name.Text = name.Text[len(prefix):]
	}
	return name, err
}

// namesIn returns the names of a list, in which a name may have several words and a weight.
func (d *draft) namesIn(terms []term) (names []Name, err error) {
	for _, part := range split(withoutAnd(terms), separator) {
		for len(part) > 0 {
			// A name runs to the end of the part, or to its weight, unless it is quoted or a list.
			end := 1
			for part[0].kind == word && end < len(part) && part[end].kind == word {
				end++
			}
			words, rest := part[:end], part[end:]
			if len(rest) > 0 && words[0].isName() && isWeight(rest[:1]) && rest[0].kind == list {
				rest, d.weighted = rest[1:], true
			} else if len(rest) == 2 && words[0].isName() && (rest[0].kind == colon || rest[0].kind == equals) {
				rest, d.weighted = nil, true // a dictionary's value
			}
			name, err := phrase(words)
			if err != nil {
				return nil, err
			}
			names, part = append(names, name), rest
		}
	}
	return names, nil
}

// addNeighbours adds rows that are each a node and its neighbours.
func (p *parser) addNeighbours(d *draft, rows []row) error {
	keys, err := p.addKeys(d, rows)
	if err != nil {
		return err
	}
	// Most rows name only nodes that have rows. The others wait until all names are known.
	others := d.addKnownHeads(rows, slices.ContainsFunc(keys, Name.isPhrase))
	if len(others) == 0 {
		return nil
	}
	type waiting struct {
		key   int
		heads []Name
	}
	var later []waiting
	commas := false
	for _, i := range others {
		r := rows[i]
		data, err := d.headTerms(r, keys[i], rows)
		if err != nil {
			return err
		}
		heads, err := d.namesIn(data)
		if err != nil {
			return err
		}
		later, commas = append(later, waiting{d.nodes.add(keys[i]), heads}), commas || len(split(data, comma)) > 1
	}
	var heads []Name
	for _, w := range later {
		heads = append(heads, w.heads...)
	}
	symbols := all(heads, func(head Name) bool { return all(head.words(), func(w Name) bool { return isSymbol(w.Text) }) })
	divide := slices.ContainsFunc(heads, Name.isPhrase) && (symbols || !commas) && p.areLists(heads, &d.nodes)
	numbersAreNodes := slices.ContainsFunc(keys, isNumbers) || all(heads, isNumbers) && len(d.listings) == 0
	for _, w := range later {
		for _, head := range w.heads {
			names := []Name{head}
			if divide {
				names = head.words()
			}
			for _, to := range names {
				if !numbersAreNodes && !to.quoted && isNumber(to.Text) {
					return source.Faultf(to.At, "%s may be a node or a weight; put weights in brackets, as in b(3)", source.Quote(to.Text))
				}
				d.listings = appendDoubling(d.listings, isocore.Edge{From: w.key, To: d.nodes.add(to)})
			}
		}
	}
	return nil
}

// addKnownHeads adds the rows in which every word is the name of a node, and returns the places of the others.
// Looking names up is most of the time that a large graph takes, so each half of the rows has a core.
func (d *draft) addKnownHeads(rows []row, phraseKeys bool) (others []int) {
	keys := d.keys[len(d.keys)-len(rows):]
	var halves [2]struct {
		listings []isocore.Edge
		others   []int
	}
	parallel.Each(2, 2, func(half int) {
		first, end, count := half*len(rows)/2, (half+1)*len(rows)/2, 0
		for _, r := range rows[first:end] {
			count += len(r.data)
		}
		listings := make([]isocore.Edge, 0, count)
		for i := first; i < end; i++ {
			before, known := len(listings), !phraseKeys
			for _, t := range rows[i].data {
				to := d.nodes.find(t.Text)
				listings, known = append(listings, isocore.Edge{From: keys[i], To: to}), known && to >= 0 && t.kind == word
			}
			if !known {
				listings, halves[half].others = listings[:before], append(halves[half].others, i)
			}
		}
		halves[half].listings = listings
	})
	d.listings = slices.Concat(d.listings, halves[0].listings, halves[1].listings)
	return slices.Concat(halves[0].others, halves[1].others)
}

// addKeys adds the node of each row. A node may have several rows only if they are single edges.
func (p *parser) addKeys(d *draft, rows []row) (keys []Name, err error) {
	lists := slices.ContainsFunc(rows, func(r row) bool { return len(r.data) > 1 })
	keys = make([]Name, len(rows))
	if d.nodes.byText == nil && !rows[0].label[0].isNumber() {
		d.nodes.byText = make(map[string]int32, len(rows))
	}
	d.nodes.names = slices.Grow(d.nodes.names, len(rows))
	hasRow := make([]bool, len(d.nodes.names)+len(rows))
	for i, r := range rows {
		if keys[i], err = p.key(r); err != nil {
			return nil, err
		}
		v := d.nodes.add(keys[i])
		if hasRow[v] && lists {
			return nil, source.Faultf(keys[i].At, "%s has a second list; give one graph at a time", source.Quote(keys[i].Text))
		}
		hasRow[v], d.keys = true, append(d.keys, v)
	}
	return keys, nil
}

// headTerms returns a row's neighbours without the brackets around them, and with each (name, weight) as that name.
func (d *draft) headTerms(r row, key Name, rows []row) ([]term, error) {
	data := r.data
	if isNothing(data) && (len(data) != 1 || !d.nodes.has(data[0].Text)) {
		return nil, nil
	}
	if len(data) == 1 && data[0].kind == list && (data[0].opener != '(' || !key.isTuple() && !isLoneWeightedHead(data[0], key, rows)) {
		data = data[0].items
	}
	data = slices.Clone(data)
	for k, t := range data {
		if t.kind == list && isWeightedHead(t, key) && (k == 0 || t.gap != 0) {
			data[k], d.weighted = t.items[0], true
			data[k].gap = comma
		} else if t.kind == list && len(t.items) > 1 && !key.isTuple() && (k == 0 || t.gap&separator != 0) {
			return nil, unexplained(t.Field)
		}
	}
	return data, nil
}

func isNumbers(n Name) bool { return all(n.words(), func(w Name) bool { return isNumber(w.Text) }) }

func (n Name) isTuple() bool { return strings.HasPrefix(n.Text, "(") }

// isLoneWeightedHead tells the (2, 5) of "1: (2, 5)" from a list of two neighbours, by whether other rows have several such lists.
func isLoneWeightedHead(t term, key Name, rows []row) bool {
	several := func(r row) bool { return len(r.data) > 1 && r.data[0].kind == list }
	return isWeightedHead(t, key) && (!t.items[0].isNumber() || slices.ContainsFunc(rows[:min(len(rows), 100)], several))
}

// isWeightedHead reports whether a list among the neighbours of key is a name and a weight, as in ('b', 3).
func isWeightedHead(t term, key Name) bool {
	return t.opener != '{' && len(t.items) == 2 && t.items[0].isName() && t.items[1].isNumber() && !key.isTuple()
}
