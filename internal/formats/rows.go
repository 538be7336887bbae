package formats

import (
	"cmp"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

// A row is the trimmed cells of a line, without the empty ones at its end.
type row []source.Field

func (w row) cell(i int) string {
	if i < 0 || i >= len(w) {
		return ""
	}
	return w[i].Text
}

func (w row) filled() (n int) {
	for _, f := range w {
		if f.Text != "" {
			n++
		}
	}
	return n
}

func isNumber(s string) bool {
	_, ok := source.Number(s)
	return ok
}

// numeric reports whether every cell is a number or empty.
func (w row) numeric() bool {
	return !slices.ContainsFunc(w, func(f source.Field) bool { return f.Text != "" && !isNumber(f.Text) })
}

// A table is text or a sheet, cut into rows.
type table struct {
	*reader
	delimiter  byte            // a space stands for any run of spaces and tabs
	data       int             // where the comments at the top end
	saysMatrix bool            // one of them does
	passed     int             // later lines that were taken for comments, though they could be edges
	indent     int             // the empty columns on the left
	start      int             // the offset of the first row that counts
	kind       graph.Kind      // as a comment states it
	hashNames  map[string]bool // node names that look like comments, as #H1 does
	err        error
}

func newTable(r *reader) *table {
	t := &table{reader: r, delimiter: ' '}
	if r.sheet != nil {
		t.delimiter = '\t'
		return t
	}
	first := strings.Trim(head(r.text, "", 1)[0], `"`)
	if len(first) >= 4 && hasPrefixFold(first, "sep=") && len(first) < 9 {
		t.delimiter = (first[4:] + "\t")[0]
		t.start = strings.Index(r.text, first) + len(first)
		t.start += strings.IndexByte(r.text[t.start:]+"\n", '\n')
	} else {
		t.delimiter = chooseDelimiter(head(r.text, "#%", 100))
	}
	for line := range source.Lines(r.text[t.start:]) {
		comment := strings.TrimSpace(line.Text)
		if !strings.ContainsAny(comment[:1], "#%") {
			break
		}
		t.data = t.start + line.At + len(line.Text)
		t.kind = cmp.Or(t.kind, kindInComment(comment))
		t.saysMatrix = t.saysMatrix || strings.Contains(strings.ToLower(comment), "matrix")
	}
	if strings.Contains(r.text, "#") {
		t.findHashNames()
	}
	return t
}

// kindInComment reads SNAP's "# Directed graph", KONECT's "% asym", and "# directed: no".
func kindInComment(comment string) graph.Kind {
	w := append(strings.FieldsFunc(strings.ToLower(comment), func(r rune) bool { return strings.ContainsRune("#% \t:=,;", r) }), "", "")
	directed := w[0] == "directed" || w[0] == "asym"
	if !directed && w[0] != "undirected" && w[0] != "sym" {
		return graph.Unstated
	}
	if directed != (w[1] == "no" || w[1] == "false") {
		return graph.Directed
	}
	return graph.Undirected
}

func (t *table) findHashNames() {
	t.hashNames = make(map[string]bool)
	for w := range t.rows {
		if name := w.cell(1); len(name) > 1 && name[0] == '#' {
			t.hashNames[name] = true
		}
	}
}

// chooseDelimiter takes the first separator that divides most of the lines.
func chooseDelimiter(lines []string) byte {
	for i, line := range lines {
		lines[i] = masked(line[:min(len(line), 1<<12)])
	}
	best, most := byte(' '), 0
	for _, d := range []byte("\t;,|") {
		count := 0
		if len(lines) > 0 {
			header, _ := splitCells(lines[0], 0, d, nil)
			if _, named := namedColumns(header); named {
				return d
			}
		}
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
		if len(strings.Fields(line)) > 1 {
			spaced++
		}
	}
	if 2*most < spaced && best != ';' || best == '\t' && most < spaced && !slices.ContainsFunc(lines, hasSpacedCell) {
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

func hasSpacedCell(line string) bool {
	return strings.Contains(line, "\t") && len(strings.Fields(line)) > len(strings.Split(line, "\t"))
}

func divides(line string, delimiter byte) bool {
	w, _ := splitCells(line, 0, delimiter, nil)
	if len(w) < 2 || delimiter == '\t' && (strings.HasSuffix(w[0].Text, ",") || strings.HasSuffix(w[0].Text, ";")) {
		return false
	}
	if delimiter == '|' { // "sp|P1|A sp|P2|B" has two names
		return !strings.Contains(line, " ") || strings.Contains(line, " |")
	}
	if delimiter != ',' {
		return true
	}
	// In "a b 0,5" and "a b {'x': 1, 'y': 2}" the commas divide nothing.
	spaced := row(source.Field{Text: line}.Words(nil))
	inFirstTwo := strings.Contains(spaced.cell(0)+spaced.cell(1), ",")
	weights := len(spaced) > 2 && (spaced.numeric() || !inFirstTwo && spaced[2:].numeric())
	return !weights && !strings.HasPrefix(spaced.cell(2), "{")
}

// splitCells reads the row at an offset, and returns the offset after it, or -1
// if a quote is never closed. A quoted cell may run over several lines.
func splitCells(text string, at int, delimiter byte, w row) (row, int) {
	for len(w) <= source.MaxNodes {
		for at < len(text) && text[at] != delimiter && (text[at] == ' ' || text[at] == '\t') {
			at++
		}
		start, quoted := at, ""
		if at < len(text) && text[at] == '"' {
			if quoted, at = source.Unquote(text, at); at < 0 {
				return append(w, source.Field{At: start}), -1
			}
		}
		rest := at
		for at < len(text) && text[at] != delimiter && text[at] != '\n' {
			at++
		}
		w = append(w, source.Field{Text: strings.TrimSpace(quoted + text[rest:at]), At: start})
		if at++; at > len(text) || text[at-1] == '\n' {
			break
		}
	}
	return w, at
}

// rows yields the rows from t.start on that are neither empty nor comments. It reuses their memory.
func (t *table) rows(yield func(row) bool) {
	var w row
	emit := func() bool {
		for len(w) > 0 && w[len(w)-1].Text == "" {
			w = w[:len(w)-1]
		}
		return len(w) <= t.indent || yield(w[t.indent:])
	}
	for i := t.start / sheetStride; t.sheet != nil && i < len(t.sheet); i++ {
		w = w[:0]
		for j, cell := range t.sheet[i] {
			w = append(w, source.Field{Text: strings.TrimSpace(cell), At: i*sheetStride + j})
		}
		if !emit() {
			return
		}
	}
	for at := t.start; t.sheet == nil && at < len(t.text); {
		line, _, _ := strings.Cut(t.text[at:], "\n")
		next := at + len(line) + 1
		switch {
		case t.isComment(line, at):
			w = w[:0]
		case t.delimiter == ' ':
			w = source.Field{Text: line, At: at}.Words(w[:0])
			if i := slices.IndexFunc(w, func(f source.Field) bool { return f.Text == "#" && t.text[f.At] != '"' }); i >= 0 {
				w = w[:i]
			}
			if strings.HasPrefix(w.cell(2), "{") { // networkx's attributes
				w = w[:2]
			}
		default:
			if w, next = splitCells(t.text, at, t.delimiter, w[:0]); next < 0 {
				t.err = source.Faultf(w[len(w)-1].At, "this quote is never closed; the file may be cut short")
				return
			}
		}
		if at = next; !emit() {
			return
		}
	}
}

// isComment also covers Markdown's fences and rules. Below the top of a table
// with a real separator, a name may begin with a comment's mark, as a hashtag does.
func (t *table) isComment(line string, at int) bool {
	line = strings.TrimLeft(line, " \t")
	if line == "" || !strings.ContainsAny(line[:1], "#%") && !strings.HasPrefix(line, "//") {
		return strings.HasPrefix(line, "```") || t.delimiter == '|' && strings.Trim(line, "|-: ") == ""
	}
	end := strings.IndexAny(line, " \t"+string(t.delimiter))
	if end < 0 || strings.Trim(line[:end], "#%/") == "" {
		return true
	}
	// A tag of a reticulation is a name even before it has been seen as a child.
	_, isTag := source.Field{Text: strings.TrimLeft(line[1:end], "HLGTR")}.Count()
	if t.hashNames[line[:end]] || isTag && line[1] > '9' || at > t.data && t.delimiter != ' ' && strings.IndexByte(line, t.delimiter) > 0 {
		return false
	}
	if at > t.data {
		t.passed++
	}
	return true
}

// sample returns the first rows, counts them all, and finds the indent.
func (t *table) sample() (rows []row, total int) {
	cells, indent := 0, -1
	defer func() {
		if t.indent = max(indent, 0); indent > 0 {
			for i := range rows {
				rows[i] = rows[i][indent:]
			}
		}
	}()
	for w := range t.rows {
		if first := slices.IndexFunc(w, func(f source.Field) bool { return f.Text != "" }); indent < 0 || first < indent {
			indent = first
		}
		if total++; len(rows) < 200 && (cells < 200_000 || len(rows) < 4) {
			rows, cells = append(rows, slices.Clone(w)), cells+len(w)
		}
	}
	return rows, total
}

// skipTo makes the table begin at the line of a row.
func (t *table) skipTo(w row) {
	if t.start = w[0].At; t.sheet == nil {
		t.start = strings.LastIndexByte(t.text[:t.start], '\n') + 1
	}
}
