package notation

import (
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// A numbering gives each name its place, in the order in which they are first met.
type numbering struct {
	names    []Name
	byText   map[string]int32 // each place plus one
	byNumber []int32          // the same for names that are plain numbers, as those of large graphs mostly are
}

// plainNumber reads a number that has only this spelling, and is small enough for an index.
func plainNumber(text string) (int, bool) {
	n, ok := source.Field{Text: text}.Count()
	return n, ok && n <= source.MaxNodes && (text[0] != '0' || len(text) == 1)
}

// find returns the place of a name, or -1.
func (n *numbering) find(text string) int {
	number, ok := plainNumber(text)
	switch {
	case !ok:
		return int(n.byText[text]) - 1
	case number < len(n.byNumber):
		return int(n.byNumber[number]) - 1
	}
	return -1
}

func (n *numbering) has(text string) bool { return n.find(text) >= 0 }

// add returns the place of a name, which may be new.
func (n *numbering) add(name Name) int {
	if v := n.find(name.Text); v >= 0 {
		return v
	}
	n.names = appendDoubling(n.names, name)
	if number, ok := plainNumber(name.Text); ok {
		if number >= len(n.byNumber) {
			n.byNumber = append(n.byNumber, make([]int32, number+1)...)
		}
		n.byNumber[number] = int32(len(n.names))
	} else {
		if n.byText == nil {
			n.byText = make(map[string]int32)
		}
		n.byText[strings.Clone(name.Text)] = int32(len(n.names)) // copies lie close together, and so are found sooner
	}
	return len(n.names) - 1
}

// addRange adds the nodes that are numbered from first on.
func (n *numbering) addRange(first, count, at int) error {
	if err := source.CheckSize(at, len(n.names)+count, 0); err != nil {
		return err
	}
	for v := range count {
		n.add(Name{Field: source.Field{Text: strconv.Itoa(first + v), At: at}})
	}
	return nil
}

// appendDoubling is append, whose small steps would copy a large graph many times.
func appendDoubling[T any](items []T, item T) []T {
	if len(items) == cap(items) {
		items = append(make([]T, 0, 2*len(items)+4), items...)
	}
	return append(items, item)
}

var indexed = lazy.Regexp(`^(\D*)(\d{1,7})$`)

// nodes declares the nodes of a list, in which "1, 2, …, 6" is written out.
func (p *parser) nodes(d *draft, terms []term) error {
	if len(terms) == 1 && terms[0].kind == list {
		terms = terms[0].items
	}
	if dots := slices.IndexFunc(terms, func(t term) bool { return t.kind == ellipsis }); dots >= 0 {
		between, ok := countBetween(terms[:dots], terms[dots+1:])
		if !ok {
			return source.Faultf(terms[dots].At, "the nodes that the dots stand for are not clear; write them out")
		}
		terms = slices.Concat(terms[:dots], between, terms[dots+1:])
	}
	names, err := d.namesIn(terms)
	for _, name := range names {
		words := name.words()
		if len(names) > 1 || len(words) == 2 && !isSymbol(words[0].Text) {
			words = []Name{name}
		}
		for _, w := range words {
			d.nodes.add(w)
		}
	}
	d.listed = len(d.nodes.names)
	return err
}

// countBetween returns what is left out between names that count up by one, such as v1, v2 and v6.
func countBetween(before, after []term) (between []term, ok bool) {
	if len(before) == 0 || len(after) == 0 {
		return nil, false
	}
	low, high := indexed().FindStringSubmatch(before[len(before)-1].Text), indexed().FindStringSubmatch(after[0].Text)
	if low == nil || high == nil || low[1] != high[1] {
		return nil, false
	}
	first, _ := strconv.Atoi(low[2])
	last, _ := strconv.Atoi(high[2])
	if len(before) > 1 && before[len(before)-2].Text != low[1]+strconv.Itoa(first-1) || last > source.MaxNodes {
		return nil, false
	}
	for i := first + 1; i < last; i++ {
		between = append(between, term{Field: source.Field{Text: low[1] + strconv.Itoa(i), At: after[0].At}, gap: comma})
	}
	after[0].gap |= comma
	return between, last > first
}
