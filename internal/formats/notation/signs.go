package notation

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"isotwig/internal/source"
)

// A Likeness is how much a text looks like one of these notations, and not like a table.
type Likeness int

// The likenesses.
const (
	Unlike Likeness = iota
	// Unsure is for lines such as "1-2 2-3", which are two links or an edge between two hyphenated names.
	Unsure
	Alike
)

// patterns are compiled at their first use, which spares runs that never need them.
type patterns struct {
	decisive, notation, hyphens, tightColon, tupleEdge, tuple, chain, bracketName, attributes, quoted, dividers *regexp.Regexp
}

var patternsOfLines = sync.OnceValue(func() patterns {
	const (
		name   = `[^\s,;:=()\[\]{}"|]+`
		part   = `[^\s,;:=()\[\]{}"|-]+`
		symbol = `(?:\pL?_?\d+|\pL)`
		arrows = `--|->|<-|=>| -\| |[⊣–—−→←↔⟶⟵⟷⇒⇔⇄➔↦~∼\x{f3d4}\x{f3d5}]|\\(?:to|rightarrow)\b`
		chain  = part + `(?:-` + part + `)+`
		phrase = part + `(?: ` + part + `){0,2}`
		end    = `(?:[^\s:=]+|\([^()]*\))`
	)
	anyOf := func(flags string, alternatives ...string) *regexp.Regexp {
		return regexp.MustCompile(flags + strings.Join(alternatives, "|"))
	}
	return patterns{
		// What no table has.
		decisive: anyOf(`(?im)`,
			`\\\{|\\begin\{\w*(matrix|array)`,
			`View\(|\[,1\]|Edge\[|^\s*(>>>|sage:|(in|out) ?\[\d)`,
			`=\s*[\w.]*[(\[{]`,
			`^\W*((vertices|nodes|v|v\(g\))\s*[:=]\s*`+name+`[ ,]+\S|(vertices|nodes)\s*:?\s*$)`,
			`(vertices|nodes|edges|arcs|set)\W{1,3}[{\[]`,
			`([(\[{][^\n()\[\]{}]+,[^\n()\[\]{}]+[)\]}][ ,;]*){3}`),
		// A line of links, of lists or of neighbours.
		notation: anyOf(``,
			`^(?:[-*•·]|\d+[.)])\s+\S`,
			`^(?:array)?[(\[{]`,
			arrows, `\S +[->] +\S|\w- \w|\pL -\w`,
			`^[^:,\t]+(?::(?:\s|[(\[{])|=)`,
			`^\S+ (?:to|(?:is )?\w+ (?:to|with)) \S`,
			`^`+symbol+` `+symbol+`(?:[,;] *`+symbol+` `+symbol+`)+[,;.]?$`,
			`^`+symbol+`, ?`+symbol+`(?:[; ] *`+symbol+`, ?`+symbol+`)+[;.]?$`),
		// A line of names that hyphens join, perhaps with weights.
		hyphens: anyOf(``,
			`^`+chain+`(?:(?:[,;\s]+`+chain+`)*|\s*[\s:,]\s*[\d.]+)[,;.]*$`,
			`^(?:`+phrase+`-`+phrase+`(?: ?\([\d.]+\))?(?:[,;] |[,;.]?$))+(?:`+part+`)?$`),
		tightColon:  regexp.MustCompile(`^(` + name + `):[^:\t]*$`),
		tupleEdge:   regexp.MustCompile(`^\([^()]*\)\s+\([^()]*\)$`),
		tuple:       regexp.MustCompile(`\([^()]*\)`),
		chain:       regexp.MustCompile(chain),
		bracketName: regexp.MustCompile(`^\([^(),\s]*\)[^\s,]*[,\t ]`),
		attributes:  regexp.MustCompile(`^(` + end + `[ \t]` + end + `)[ \t]\{(?:\}|['q].*)$`), // as networkx writes them
		quoted:      regexp.MustCompile(`"[^"]*"`),
		dividers:    regexp.MustCompile(`[,;\s]+`),
	}
})

// Recognise looks at the first lines of a text.
func Recognise(text string) Likeness {
	const mostBytes, mostLines = 1 << 12, 40
	if isIgraphPrint(text) {
		return Alike
	}
	is := patternsOfLines()
	var lines []string
	for line := range source.Lines(withNarrowPunctuation(text[:min(len(text), mostBytes)])) {
		t := strings.TrimSpace(line.Text)
		isRule := strings.Trim(t, "|-+=:_ ") == "" // as under a table's header
		if t[0] != '#' && t[0] != '%' && !strings.HasPrefix(t, "```") && !isRule && len(lines) < mostLines {
			lines = append(lines, is.attributes.ReplaceAllString(is.quoted.ReplaceAllString(t, "q"), "$1"))
		}
	}
	if head := strings.Join(lines, "\n"); makesGraph().MatchString(head) || is.decisive.MatchString(head) {
		return Alike
	}
	lines = is.withoutProse(lines)
	switch {
	case all(lines, func(line string) bool { return line[0] == '|' }): // Markdown
		return Unlike
	case len(lines) == 1 && is.hasThirdName(lines[0]):
		return Alike // a table of one row would be one edge, and all the rest ignored
	case all(lines, is.tupleEdge.MatchString) && recurs(lines, is.tuple):
		return Unlike
	}
	return is.weigh(lines)
}

func (is patterns) hasThirdName(line string) bool {
	cells := is.dividers.Split(strings.TrimRight(line, ",;"), -1)
	return len(cells) > 3 || len(cells) == 3 && (!isNumber(cells[2]) || strings.Contains(line, ", "))
}

// withoutProse drops the lines at the top and at the bottom that end like a sentence, or whose words no other line has.
func (is patterns) withoutProse(lines []string) []string {
	isProse := func(i int) bool {
		line, words := lines[i], wordsOf(lines[i])
		elsewhere := wordsOf(strings.Join(slices.Delete(slices.Clone(lines), i, i+1), " "))
		if is.notation.MatchString(line) && !strings.HasSuffix(line, ":") || is.hyphens.MatchString(line) || all(words, isSymbol) {
			return false
		}
		return strings.ContainsAny(line[len(line)-1:], ".:!?") ||
			!strings.ContainsAny(line, ",;\t") && !slices.ContainsFunc(words, func(w string) bool { return slices.Contains(elsewhere, w) })
	}
	for range 3 {
		if len(lines) > 1 && isProse(0) {
			lines = lines[1:]
		}
		if len(lines) > 1 && isProse(len(lines)-1) {
			lines = lines[:len(lines)-1]
		}
	}
	return lines
}

// weigh counts the lines that speak for a notation, and those that speak for a table.
func (is patterns) weigh(lines []string) Likeness {
	signs, hyphens, rows := 0, 0, 0
	for _, line := range lines {
		key := is.tightColon.FindStringSubmatch(line)
		sameKey := func(other string) bool { return other != line && strings.HasPrefix(other, key[1]+":") } // as in GO:1 and GO:2
		switch {
		case is.notation.MatchString(line) && !is.bracketName.MatchString(line), key != nil && !slices.ContainsFunc(lines, sameKey):
			signs++
		case is.hyphens.MatchString(line):
			hyphens++
		case is.isTableRow(line):
			rows++
		}
	}
	twoCells := func(line string) bool {
		return len(is.dividers.Split(line, -1)) == 2 && !strings.Contains(line, ", ") && !strings.Contains(line, "(")
	}
	switch {
	case signs+hyphens == 0 || rows > signs+hyphens || rows > 1 && signs <= 1 && hyphens == 0:
		return Unlike
	case signs > 0 || !all(lines, twoCells):
		return Alike
	case rows > 0 || recurs(lines, is.chain):
		return Unlike
	}
	return Unsure
}

// isTableRow reports whether a line has cells, and is no sentence.
func (is patterns) isTableRow(line string) bool {
	cells := is.dividers.Split(line, -1)
	if strings.HasSuffix(line, ":") || len(cells) < 2 {
		return false
	}
	short := func(cell string) bool { return isSymbol(cell) || isNumber(cell) }
	return strings.ContainsAny(line, "\t|") || len(cells) == 2 || all(cells[2:], short) || !strings.Contains(line, " ")
}

// recurs reports whether some match of a pattern occurs twice, as a node's name does in a list of edges.
func recurs(lines []string, pattern *regexp.Regexp) bool {
	names := pattern.FindAllString(strings.Join(lines, "\n"), -1)
	slices.Sort(names)
	return len(slices.Compact(slices.Clone(names))) < len(names)
}
