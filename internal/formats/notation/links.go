package notation

import (
	"slices"
	"strings"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// An item is a link as it was written, or a name that stood alone and may hide a link, as "a-b" and "ab" do.
type item struct {
	from, to Name
	arrow    arrow
	alone    bool
	fanned   bool // it is the second or a later head in "a -> b, c"
	chained  bool // it is the second or a later link in "a -> b -> c"
}

var linkWords = lazy.Regexp(`(?i)^((is |are )?(connected|adjacent|linked|joined|connects|links) (to|with)|to)$`)

// withWordLinks reads "a is connected to b" and "a to b" as links.
func withWordLinks(terms []term) []term {
	if len(terms) < 3 || !slices.ContainsFunc(terms, func(t term) bool { return t.Text == "to" || t.Text == "with" }) || has(terms, link) {
		return terms
	}
	var out []term
	for _, part := range split(terms, separator) {
		text, length := "", 0
		for i := 1; i < min(len(part)-1, 4) && part[i].kind == word; i++ {
			if text = strings.TrimSpace(text + " " + part[i].Text); linkWords().MatchString(text) && (i > 1 || len(part) == 3) {
				length = i
			}
		}
		if length == 0 {
			out = append(out, part...)
			continue
		}
		out = append(out, part[0], term{Field: part[1].Field, kind: link, gap: space})
		rest := slices.Clone(part[1+length:])
		if rest[0].kind == colon {
			rest = rest[1:]
		}
		out = append(out, rest...)
	}
	return out
}

// links takes a line of chains, or of one node and its heads.
func (p *parser) links(d *draft, terms []term) error {
	if err := d.checkUninterrupted(); err != nil {
		return err
	}
	if len(terms) == 1 || len(terms) == 3 && terms[1].kind == link && terms[2].gap&separator == 0 { // by far the commonest lines
		return p.chain(d, terms)
	}
	for _, clause := range split(terms, semicolon) {
		parts := split(clause, separator)
		if tails := countTails(parts); tails > 1 {
			if err := p.fanIn(d, parts[:tails-1], parts[tails-1:]); err != nil {
				return err
			}
			parts = parts[tails-1:]
		}
		if err := p.chain(d, parts[0]); err != nil {
			return err
		}
		first, heads := d.items[len(d.items)-1], parts[1:]
		fans := !first.alone && !first.chained && !slices.ContainsFunc(heads, func(part []term) bool { return has(part, link) })
		for _, part := range heads {
			if p.splitsLocant(part[0]) {
				return source.Faultf(part[0].At-1, "this comma may be part of a name; put a space after it, or the name in quotes")
			}
			if err := p.chain(d, part); err != nil {
				return err
			}
			if last := &d.items[len(d.items)-1]; fans && !last.hidesLinkOfSymbols() {
				*last = item{from: first.from, to: last.from, arrow: first.arrow, fanned: true}
			}
		}
	}
	return nil
}

// countTails returns 2 for "a, b -> c", and 0 unless the line has just one link, which is an arrow from a name.
func countTails(parts [][]term) (tails int) {
	for i, part := range parts {
		for place, t := range part {
			if t.kind == link && (tails > 0 || t.arrow != forward || place == 0) {
				return 0
			} else if t.kind == link {
				tails = i + 1
			}
		}
	}
	return tails
}

// fanIn gives each of the tails the arrow and the heads of the rest of the line.
func (p *parser) fanIn(d *draft, tails, rest [][]term) error {
	if err := source.CheckSize(tails[0][0].At, 0, len(d.items)+len(tails)*len(rest)); err != nil {
		return err
	}
	heads := slices.Concat(rest...)
	heads = heads[slices.IndexFunc(heads, func(t term) bool { return t.kind == link }):]
	for _, tail := range tails {
		if err := p.links(d, slices.Concat(tail, heads)); err != nil {
			return err
		}
	}
	return nil
}

// splitsLocant reports whether a word follows a comma between digits, as in fructose-1,6-bisphosphate.
func (p *parser) splitsLocant(t term) bool {
	isLink := strings.Contains(t.Text, "-") && all(strings.Split(t.Text, "-"), func(s string) bool { return isSymbol(s) || isNumber(s) })
	return t.gap == comma && t.kind == word && !t.isNumber() && !isLink && isNumber(t.Text[:1]) && isNumber(p.text[t.At-2:t.At-1])
}

func (it item) hidesLinkOfSymbols() bool {
	return !it.from.quoted && strings.Contains(it.from.Text, "-") && all(strings.Split(it.from.Text, "-"), isSymbol)
}

var weightKey = lazy.Regexp(`^(\p{Ll}|(?i:weight|cost|cap|capacity|score|dist|distance|length|value))$`)

// withoutWeight takes "(3)", ": 3", "w=3" or "[weight=3]" off the end of a name.
func (d *draft) withoutWeight(terms []term) []term {
	for i, t := range terms {
		if i > 0 && (t.kind == list || t.kind == colon || t.kind == equals) && isWeight(terms[i:]) {
			if d.weighted = true; i > 1 && t.kind == equals && weightKey().MatchString(terms[i-1].Text) {
				i--
			}
			return terms[:i]
		}
	}
	return terms
}

// chain adds one item for each link of "a - b -> c", or one for a name alone.
func (p *parser) chain(d *draft, terms []term) error {
	var from Name
	var previous *term
	chained := false
	for len(terms) > 0 || previous != nil {
		end := slices.IndexFunc(terms, func(t term) bool { return t.kind == link })
		if end < 0 {
			end = len(terms)
		}
		words, next := terms[:end], terms[end:]
		switch {
		case previous == nil && len(words) == 0:
			return source.Faultf(next[0].At, "%s has no node before it", source.Quote(next[0].Text))
		case previous != nil && !chained && len(next) == 0 && isNothing(words):
			d.nodes.add(from)
			d.items = append(d.items, item{from: from, alone: true})
			return nil
		case chained && len(next) == 0 && len(words) == 1 && words[0].kind == word && isNothing(words):
			d.linkedLists = true
			return nil
		case len(words) == 0:
			return source.Faultf(previous.At, "%s has no node after it", source.Quote(previous.Text))
		case previous != nil && len(next) == 0 && len(words) == 1 && words[0].kind == list && words[0].opener != '(':
			return p.fan(d, from, previous.arrow, words[0])
		case previous != nil && len(next) > 0 && labelsArrow(*previous, words, next[0]):
			previous, terms, d.weighted = &next[0], next[1:], true
			continue
		case previous != nil && len(next) > 0 && endsAndBegins(words, next[0]):
			words, next = words[:1], terms[1:]
		}
		name, err := phrase(d.withoutWeight(words))
		if err != nil {
			return err
		}
		if previous != nil {
			d.weighted = d.weighted || strings.HasSuffix(previous.Text, "|") || previous.Text == "⊣"
			d.items, chained = appendDoubling(d.items, item{from: from, to: name, arrow: previous.arrow, chained: chained}), true
		} else if len(next) == 0 {
			d.items = appendDoubling(d.items, item{from: name, alone: true})
		}
		from, previous, terms = name, nil, next
		if len(next) > 0 && next[0].kind == link {
			previous, terms = &next[0], next[1:]
		} else {
			chained = false
		}
	}
	return nil
}

// labelsArrow reports whether words stand on an arrow's shaft, as in "p -x-> q" and Mermaid's "p -- x --> q".
func labelsArrow(shaft term, words []term, head term) bool {
	tight := shaft.gap != 0 && words[0].gap == 0 && head.gap == 0
	return shaft.arrow == plain && head.arrow == forward && (tight || shaft.Text == "--" && head.Text == "-->")
}

// endsAndBegins reports whether two words between links end one chain and begin the next, as in "1--2 2--3".
func endsAndBegins(words []term, next term) bool {
	return len(words) == 2 && all(words, term.isName) &&
		(words[0].gap == 0 && next.gap == 0 || all(words, func(t term) bool { return t.kind == quoted || isSymbol(t.Text) }))
}

// fan takes the heads of "a -> {b, c}".
func (p *parser) fan(d *draft, from Name, a arrow, heads term) error {
	names, err := d.namesIn(heads.items)
	for i, to := range names {
		d.items = append(d.items, item{from: from, to: to, arrow: a, fanned: i > 0})
	}
	return err
}

var letterPair = lazy.Regexp(`^(?:(\pL_?\d+)(\pL_?\d+)|([\pL\d])([\pL\d]))\.?$`)

// isLetterPair reports whether a word could be an edge written as "ab" or "v1v2".
func isLetterPair(t term) bool {
	return t.kind == word && len(t.Text) < 16 && letterPair().MatchString(t.Text)
}

// cutPair divides an edge written without a sign. If the nodes were declared, it must divide into two of them in exactly one way.
func (d *draft) cutPair(text string) (from, to string, ok bool) {
	if !d.declared {
		match := letterPair().FindStringSubmatch(text)
		if match == nil || match[3] != "" && isNumber(match[3]) != isNumber(match[4]) {
			return "", "", false
		}
		return match[1] + match[3], match[2] + match[4], true
	}
	ways := 0
	for i := 1; i < len(text) && len(text) < 100; i++ {
		if d.isDeclared(text[:i]) && d.isDeclared(text[i:]) {
			from, to, ways = text[:i], text[i:], ways+1
		}
	}
	return from, to, ways == 1
}
