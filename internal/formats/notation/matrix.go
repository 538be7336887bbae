package notation

import (
	"isotwig/internal/lazy"
	"isotwig/internal/source"
	"isotwig/isocore"
)

// rowsOf cuts a list of numbers into rows, as MATLAB and LaTeX write them.
func rowsOf(t term) (rows []term) {
	start := 0
	for i := 1; i <= len(t.items); i++ {
		if i == len(t.items) || t.items[i].gap&semicolon != 0 || t.items[i].gap&(newline|comma) == newline {
			rows, start = append(rows, term{Field: t.items[start].Field, kind: list, opener: '[', items: t.items[start:i]}), i
		}
	}
	return rows
}

var (
	columnLabelOfR = lazy.Regexp(`^\[,\d+\]$`)
	rowLabelOfR    = lazy.Regexp(`^\[\d+,\]$`)
)

// withoutLabelsOfR drops the "[,1] [,2]" above a matrix that R has printed, and makes a list of the row after "[1,]".
func (d *draft) withoutLabelsOfR(terms []term) ([]term, error) {
	switch first := terms[0]; {
	case first.opener != '[' || len(first.items) != 1:
		return terms, nil
	case all(terms, func(t term) bool { return columnLabelOfR().MatchString(t.Text) }):
		if len(d.bare) > 0 {
			return nil, source.Faultf(first.At, "R has cut the matrix into blocks; print it again after options(width = 1000)")
		}
		return nil, nil
	case rowLabelOfR().MatchString(first.Text):
		first.items = terms[1:]
		return []term{first}, nil
	}
	return terms, nil
}

// matrix reads lists as the rows of an adjacency matrix, or as the neighbours of 0, 1, 2 and so on, if that is what they are.
func (p *parser) matrix(d *draft, r role, rows []term) (is bool, err error) {
	n, width := len(rows), len(rows[0].items)
	numeric := func(t term) bool { return t.kind == list && all(t.items, term.isNumber) }
	insists := r == matrixRole || p.reading.Form == Matrix
	areEdges := r == edgesRole || p.reading.Form == Pairs || rows[0].opener == '(' || width <= 3 && !all(rows, numeric)
	if areEdges && !insists {
		return false, nil
	}
	binary := all(rows, func(t term) bool { return all(t.items, isZeroOrOne) })
	square := all(rows, func(t term) bool { return len(t.items) == n })
	switch {
	case !square && !insists && all(rows, numeric) && !binary && p.indexedNeighbours(d, r, rows):
		return true, nil
	case !insists && !square && (width < 3 || width == 3 && !binary): // pairs, or pairs with weights
		return false, nil
	case !insists && n <= 3 && square && !p.chooseMatrix(rows, binary):
		return false, nil
	}
	for _, t := range rows {
		if len(t.items) != n {
			return true, source.Faultf(t.At, "this row has %d entries, but the matrix has %d rows, and must be square", len(t.items), n)
		}
		cells := make([]source.Field, n)
		for i, cell := range t.items {
			if cells[i] = cell.Field; !cell.isNumber() {
				return true, source.Faultf(cell.At, "%s is not a number", source.Quote(cell.Text))
			}
		}
		d.Matrix = append(d.Matrix, cells)
	}
	d.Form = Matrix
	return true, nil
}

func isZeroOrOne(t term) bool {
	x, ok := source.Number(t.Text)
	return ok && (x == 0 || x == 1)
}

// chooseMatrix decides on a square of two or three rows, which could also be edges, perhaps with weights.
func (p *parser) chooseMatrix(rows []term, binary bool) bool {
	zeroDiagonal := true
	for i, t := range rows {
		x, _ := source.Number(t.items[i].Text)
		zeroDiagonal = zeroDiagonal && x == 0
	}
	sets := rows[0].opener == '{' && len(rows) == 3 // a set of three is no edge
	switch {
	case sets || binary && len(rows) == 3:
		return sets && zeroDiagonal || binary
	case binary || zeroDiagonal:
		p.doubt("The numbers were read as an adjacency matrix.", "as a list of edges", Reading{Form: Pairs})
		return true
	case rows[0].opener == '[':
		p.doubt("Each list was read as an edge.", "as a matrix", Reading{Form: Matrix})
	}
	return false
}

// indexedNeighbours reads [[1,2],[0],[0]] as the neighbours of 0, 1 and 2,
// if the label says so or every edge is then listed from both ends.
func (p *parser) indexedNeighbours(d *draft, r role, rows []term) bool {
	if r != neighboursRole && all(rows, func(t term) bool { return len(t.items) == 2 }) {
		return false
	}
	var listings []isocore.Edge
	for i, t := range rows {
		for _, head := range t.items {
			index, ok := head.Count()
			if !ok || index >= len(rows) {
				return false
			}
			listings = append(listings, isocore.Edge{From: i, To: index})
		}
	}
	if r != neighboursRole && !isSymmetric(listings) || len(d.nodes.names) > 0 || d.nodes.addRange(0, len(rows), rows[0].At) != nil {
		return false
	}
	for v := range rows {
		d.keys = append(d.keys, v)
	}
	d.listings = listings
	return true
}
