package formats

import (
	"slices"
	"strings"

	"isotwig/internal/formats/notation"
	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
	"isotwig/phylonet"
)

// This file joins package notation, which reads what people type and paste, to the table of formats.

var (
	endsNewick = lazy.Regexp(`\)[^\s,;()]*\s*;\s*(?:$|\n)|:\d[\d.]*\)|#H\d+[,):]`)
	callsCode  = lazy.Regexp(`Graph[(\[]|\.add_edge`)
)

// isPairs reports whether a text is typed or pasted. One that could also be Newick is so only if it reads as such without a fault.
func isPairs(text string) bool {
	if notation.Recognise(text) == notation.Unlike {
		return false
	}
	const mostTried = 1 << 16
	head := text[:min(len(text), mostTried)]
	if callsCode().MatchString(head) {
		return true
	}
	if network := phylonet.Detect(text); network != phylonet.ENewick {
		return network == ""
	}
	if endsNewick().MatchString(head) && strings.Contains(head, "((") {
		return false
	}
	if len(text) > mostTried {
		return !strings.Contains(head, ";") && !strings.Contains(head, "(((")
	}
	result, err := notation.Read(text, notation.Reading{})
	if err != nil { // then its own refusal is the more helpful one, if it has what Newick lacks
		return strings.ContainsAny(text, "{=") && !endsNewick().MatchString(head)
	}
	return !couldBeATree(text, result.Graphs[0])
}

// couldBeATree reports whether pairs in round brackets share no name, as the cherries of ((a,b),(c,d)) do not.
func couldBeATree(text string, g *notation.Graph) bool {
	if strings.ContainsAny(text, "[{=") || g.Form != notation.Pairs || len(g.Nodes) < 2*len(g.Edges) {
		return false
	}
	return len(g.Edges) == 1 || strings.Contains(text, "((") || strings.Contains(text, ";")
}

func readPairs(r *reader) error {
	reading := notation.Reading{Form: notation.Form(r.Options.Format), Directed: r.Directed, Undirected: r.Undirected, Simple: r.Simple}
	result, err := notation.Read(r.text, reading)
	if err != nil {
		return err
	}
	r.File.Format = string(result.Graphs[0].Form)
	for _, note := range result.Notes {
		r.notes.Addf("%s", note)
	}
	for _, guess := range result.Guesses {
		r.guess("%s", guess)
	}
	if reading.Form == "" && notation.Recognise(r.text) == notation.Unsure {
		r.doubt("Each hyphen was read as an edge.", "with hyphens within names", func(o *Options) { o.Format = "edgelist" })
	}
	for _, d := range result.Doubts {
		r.doubt(d.Taken, d.Other, func(o *Options) {
			o.Format = string(d.Rival.Form)
			o.Directed = o.Directed || d.Rival.Directed
			o.Undirected = o.Undirected || d.Rival.Undirected
			o.Simple = o.Simple || d.Rival.Simple
		})
	}
	for _, g := range result.Graphs {
		build := r.buildTyped
		if g.Matrix != nil {
			build = r.buildTypedMatrix
		}
		if err := build(g); err != nil {
			return err
		}
	}
	return nil
}

// readMatrix reads a matrix in brackets, or else one in a table.
func readMatrix(r *reader) error {
	if isPairs(r.text) {
		return readPairs(r)
	}
	return readTable(r)
}

func (r *reader) buildTyped(g *notation.Graph) error {
	b := r.newGraph(g.Kind)
	b.Name = g.Name
	b.Edges = g.Edges
	if !slices.ContainsFunc(g.Nodes, func(name notation.Name) bool { return nodeKey(name.Text) != name.Text }) {
		b.Nodes, b.IDs = len(g.Nodes), make([]string, len(g.Nodes))
		for v, name := range g.Nodes {
			b.IDs[v] = name.Text
		}
		return b.finish()
	}
	place := make([]int, len(g.Nodes)) // two names may be one in another Unicode form
	for v, name := range g.Nodes {
		place[v] = b.node(name.Field)
	}
	for i, e := range b.Edges {
		b.Edges[i].From, b.Edges[i].To = place[e.From], place[e.To]
	}
	return b.finish()
}

func (r *reader) buildTypedMatrix(g *notation.Graph) error {
	if g.Kind == graph.Directed && !r.Directed { // so a symmetric matrix stays directed
		r.Directed = true
		defer func() { r.Directed = false }()
	}
	m := r.newMatrix()
	m.Name = g.Name
	switch at := g.Matrix[0][0].At; len(g.Nodes) {
	case 0:
		_ = m.numbered(len(g.Matrix), 0, at) // finish returns the error
	case len(g.Matrix):
		for _, name := range g.Nodes {
			m.declare(name.Field)
		}
	default:
		return source.Faultf(at, "the matrix has %d rows, but %d nodes are listed", len(g.Matrix), len(g.Nodes))
	}
	for u, cells := range g.Matrix {
		for v, cell := range cells {
			value, _ := source.Number(cell.Text)
			m.set(u, v, value, cell)
		}
	}
	if g.Kind == graph.Undirected && m.err == nil && !isSymmetric(m.Edges) {
		return source.Faultf(g.Matrix[0][0].At, "the text says that the graph is undirected, but its matrix is not symmetric")
	}
	return m.finish()
}
