package formats

import (
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
)

func isPajek(text string) bool {
	lines := head(text, "%", 1)
	return len(lines) > 0 && (hasPrefixFold(lines[0], "*network") || hasPrefixFold(lines[0], "*vertices"))
}

type pajekReader struct {
	*reader
	b         *builder
	title     string
	section   string
	sectionAt int
	firstMode int // the number of nodes on the rows of a two-mode matrix
	cells     int
	matrices  int
}

func readPajek(r *reader) error {
	p := &pajekReader{reader: r}
	var w []source.Field
	for line := range source.Lines(r.text) {
		if w = line.Words(w[:0]); len(w) == 0 || strings.HasPrefix(w[0].Text, "%") {
			continue
		}
		var err error
		if strings.HasPrefix(w[0].Text, "*") {
			err = p.heading(line, w)
		} else {
			err = p.row(w)
		}
		if err != nil {
			return err
		}
	}
	return p.finish()
}

func (p *pajekReader) matrixShape() (rows, columns int) {
	if p.firstMode > 0 {
		return p.firstMode, p.b.Nodes - p.firstMode
	}
	return p.b.Nodes, p.b.Nodes
}

func (p *pajekReader) endSection() error {
	if p.section != "matrix" {
		return nil
	}
	if rows, columns := p.matrixShape(); p.cells != rows*columns {
		return source.Faultf(p.sectionAt, "this matrix needs %d entries, but has %d", rows*columns, p.cells)
	}
	return nil
}

func (p *pajekReader) finish() error {
	if err := p.endSection(); err != nil || p.b == nil {
		return err
	}
	if p.section == "vertices" {
		p.notes.Addf("No *Edges or *Arcs follow the nodes; the file may be cut short.")
	}
	if p.matrices > 0 && p.firstMode == 0 && p.b.Arcs() == len(p.b.Edges) {
		p.b.settleMatrix()
	}
	b := p.b
	p.b, p.section, p.matrices = nil, "", 0
	return b.finish()
}

func (p *pajekReader) heading(line source.Field, w []source.Field) error {
	if err := p.endSection(); err != nil {
		return err
	}
	previous := p.section
	p.section, p.sectionAt, p.cells = "", w[0].At, 0
	switch name := strings.ToLower(w[0].Text[1:]); name {
	case "network":
		p.title = strings.Trim(line.Text[w[0].At-line.At+len(w[0].Text):], " \t\"")
		return p.finish()
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		p.notes.Addf("The *%s section was skipped.", name)
		p.section = "other"
	case "vertices":
		if p.section = "other"; previous == "other" {
			return nil
		}
		if err := p.finish(); err != nil {
			return err
		}
		n, ok := w[min(1, len(w)-1)].Count()
		if p.firstMode = 0; len(w) > 2 {
			p.firstMode, _ = w[2].Count()
		}
		if !ok || p.firstMode > n {
			return source.Faultf(w[0].At, "*Vertices needs the number of nodes after it")
		}
		p.b, p.section = p.newGraph(graph.Undirected), name
		p.b.Name = p.title
		return p.b.numbered(n, 1, w[1].At)
	case "arcs", "edges", "arcslist", "edgeslist", "matrix":
		if p.b == nil {
			return source.Faultf(w[0].At, "*Vertices must come first")
		}
		if p.section = name; name == "matrix" {
			p.matrices++
		}
	default:
		return source.Faultf(w[0].At, "unknown section %s", source.Quote(w[0].Text))
	}
	return nil
}

func (p *pajekReader) row(w []source.Field) error {
	b := p.b
	switch p.section {
	case "other":
		return nil
	case "":
		return source.Faultf(w[0].At, "expected *Vertices")
	case "vertices":
		v := b.index(w[0])
		if len(w) > 1 {
			b.label(v, w[1].Text)
		}
		if len(w) > 3 {
			b.place(v, w[2].Text, w[3].Text, false)
		}
	case "arcs", "edges":
		if len(w) < 2 {
			return source.Faultf(w[0].At, "an edge needs two nodes")
		}
		b.edge(b.index(w[0]), b.index(w[1]), p.section == "arcs", w[0].At)
	case "arcslist", "edgeslist":
		for _, to := range w[1:] {
			to.Text = strings.TrimPrefix(to.Text, "-") // a minus is a negative weight
			b.edge(b.index(w[0]), b.index(to), p.section == "arcslist", to.At)
		}
	case "matrix":
		rows, columns := p.matrixShape()
		for _, cell := range w {
			value, ok := source.Number(cell.Text)
			if !ok || p.cells >= rows*columns {
				return source.Faultf(cell.At, "%s does not belong in a matrix of %d by %d numbers", source.Quote(cell.Text), rows, columns)
			}
			if value != 0 {
				b.edge(p.cells/columns, p.firstMode+p.cells%columns, p.firstMode == 0, cell.At)
			}
			p.cells++
		}
	}
	return b.err
}
