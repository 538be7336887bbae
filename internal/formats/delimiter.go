package formats

import (
	"slices"
	"strings"

	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

// chooseDelimiter decides from the first lines what separates the cells.
func (t *table) chooseDelimiter(lines []string) {
	for i, line := range lines {
		lines[i] = line[:min(len(line), 1<<12)]
	}
	if d, ok := headerDelimiter(lines); ok && !t.plain {
		t.delimiter = d
		t.tuples = (d == ' ' || d == ',') && slices.ContainsFunc(lines, beginsWithTuples)
		return
	}
	for i, line := range lines {
		lines[i] = masked(line)
	}
	if i := slices.IndexFunc(lines, beginsWithTuples); i >= 0 {
		t.delimiter, t.tuples = twoTuples().FindStringSubmatch(lines[i])[1][0], true
		return
	}
	t.delimiter = commonDelimiter(lines)
	switch {
	case t.plain && t.delimiter != '\t' && slices.ContainsFunc(lines, func(line string) bool { return isTwoWords(line, t.delimiter) }):
		t.delimiter = ' '
	case !t.plain && (t.delimiter == '|' || t.spaced()) && len(lines) > 1 && isBarredRow(lines[len(lines)-1], len(lines)):
		t.delimiter, t.bars = ' ', true
	}
}

// twoTuples matches an edge between tuples as networkx writes it: (0, 0) (0, 1).
var twoTuples = lazy.Regexp(`^\(\S+, .*?\)([ ,;\t])\(\S+, .*\)`)

func beginsWithTuples(line string) bool {
	return strings.HasPrefix(line, "(") && twoTuples().MatchString(line)
}

// isTwoWords reports whether a line is two names with a space between, which the delimiter cannot explain as well.
func isTwoWords(line string, delimiter byte) bool {
	w, d := strings.Fields(line), string(delimiter)
	return len(w) == 2 && !strings.HasSuffix(w[0], d) && strings.Contains(w[0], d) == strings.Contains(w[1], d)
}

// isBarredRow recognises "A | 0 1 1" as a row of a matrix that takes so many lines.
func isBarredRow(line string, lines int) bool {
	_, rest, found := strings.Cut(line, "|")
	first, _, _ := strings.Cut(rest, "|")
	cells := row(source.Field{Text: first}.Words(nil))
	return found && len(cells) > 1 && cells.entries() && len(cells)+4 >= lines
}

// headerDelimiter returns the separator with which one of the first lines names the ends.
func headerDelimiter(lines []string) (byte, bool) {
	for i, line := range lines[:min(len(lines), maxTitles)] {
		next := strings.Join(lines[i+1:min(i+2, len(lines))], "")
		for _, d := range []byte("\t;,| ") {
			if !namesEnds(line, d) {
				continue
			}
			// A title can say "from A to B" too, but the rows below it are not like it.
			if d != ' ' || beginsWithTuples(next) || fitsUnder(cellsOf(line, d), cellsOf(next, d)) {
				return d, true
			}
		}
	}
	return 0, false
}

func cellsOf(line string, delimiter byte) row {
	if delimiter == ' ' {
		return source.Field{Text: line}.Words(nil)
	}
	w, _ := splitCells(line, 0, delimiter, nil)
	return w
}

func namesEnds(line string, delimiter byte) bool {
	_, named := namedColumns(cellsOf(line, delimiter))
	return named
}

// commonDelimiter takes the first separator that divides most of the lines.
func commonDelimiter(lines []string) byte {
	best, most := byte(' '), 0
	for _, d := range []byte("\t;,|") {
		count := 0
		for _, line := range lines {
			if divides(line, d) {
				count++
			}
		}
		if 4*count > 5*most {
			best, most = d, count
		}
	}
	spaced := 0
	for _, line := range lines {
		if len(strings.Fields(line)) > 1 && !divides(line, best) {
			spaced++
		}
	}
	outnumbered := (best == ',' || best == '|') && most < spaced && !slices.ContainsFunc(lines, hasListComma)
	if outnumbered || best == '\t' && mixesTabsAndSpaces(lines) {
		return ' '
	}
	return best
}

// masked replaces quoted text by a letter, since no separator in it counts.
func masked(line string) string {
	parts := strings.Split(line, `"`)
	for i := 1; i < len(parts)-1; i += 2 {
		parts[i] = "q"
	}
	return strings.Join(parts, "")
}

// hasListComma recognises "a, b".
func hasListComma(line string) bool {
	first, _, found := strings.Cut(line, " ")
	return found && strings.HasSuffix(first, ",")
}

// mixesTabsAndSpaces reports whether some lines have a space where others have a tab, going by the names that they share.
func mixesTabsAndSpaces(lines []string) bool {
	tabbed := make(map[string]bool)
	for _, line := range lines {
		if hasSpacedCell(line) {
			return false
		}
		for name := range strings.FieldsSeq(line) {
			tabbed[name] = tabbed[name] || strings.Contains(line, "\t")
		}
	}
	return slices.ContainsFunc(lines, func(line string) bool {
		w := row(source.Field{Text: line}.Words(nil))
		return len(w) > 1 && !strings.Contains(line, "\t") && !isCaption(w[0]) && (tabbed[w[0].Text] || tabbed[w[1].Text] || w.numeric())
	})
}

func hasSpacedCell(line string) bool {
	return strings.Contains(line, "\t") && len(strings.Fields(line)) > len(strings.Split(line, "\t"))
}

func divides(line string, delimiter byte) bool {
	w, _ := splitCells(line, 0, delimiter, nil)
	if len(w) < 2 || len(w) == 2 && w[1].Text == "" {
		return false
	}
	if delimiter == '\t' {
		return !strings.HasSuffix(w[0].Text, ",") && !strings.HasSuffix(w[0].Text, ";")
	}
	if delimiter == '|' { // "sp|P1|A sp|P2|B" has two names
		return !strings.Contains(line, " ") || strings.Contains(line, " |") || strings.Count(line, "|") == 1
	}
	if delimiter != ',' || hasListComma(line) {
		return true
	}
	// In "a b 0,5" and "a b {'x': 1, 'y': 2}" the commas divide nothing.
	spaced := row(source.Field{Text: line}.Words(nil))
	inFirstTwo := strings.Contains(spaced.cell(0)+spaced.cell(1), ",")
	weights := len(spaced) > 2 && (spaced.numeric() || !inFirstTwo && spaced[2:].numeric())
	return !weights && !strings.HasPrefix(spaced.cell(2), "{")
}
