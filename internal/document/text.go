package document

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
)

// ReadPane reads a file's contents into a pane, which shows its first graph.
func ReadPane(name string, data []byte, options formats.Options) (Pane, error) {
	file, err := formats.Read(name, data, options)
	if err != nil {
		return Pane{}, err
	}
	origin := &Origin{Name: name, Title: filepath.Base(name), Data: data, Options: options, Graphs: file.Graphs, Guessed: file.Guessed}
	return Pane{Origin: origin, Notes: file.Notes}.At(0), nil
}

// At returns the pane showing another graph of its file.
func (p Pane) At(index int) Pane {
	p.Index, p.Graph, p.Title = index, p.Origin.Graphs[index], p.Origin.Title
	if count := len(p.Origin.Graphs); count > 1 {
		p.Title = fmt.Sprintf("%s, %d of %d", p.Title, index+1, count)
	}
	return p
}

// Text returns a graph as text to edit: extended Newick for a valid network in a
// network mode, and otherwise an edge list.
func Text(g *graph.Graph, mode compare.Mode) string {
	if g == nil {
		return ""
	}
	if n, err := g.AsNetwork(); err == nil && mode != compare.Graphs {
		for _, arc := range n.Arcs { // the ids of a drawing's inner nodes are not labels
			if g.Kind != graph.Network && g.Label(arc.Parent) == "" {
				n.Nodes[arc.Parent].Label = ""
			}
		}
		return n.Newick() + "\n"
	}
	format := "edgelist"
	if arcs := g.Arcs(); arcs > 0 && arcs < len(g.Edges) {
		format = "csv"
	} else if g.Kind == graph.Unstated && mode != compare.Graphs {
		g = g.WithDirection(true)
	}
	var text bytes.Buffer
	if _, err := formats.Named(format).Write(&text, []*graph.Graph{g}); err != nil {
		_, _ = formats.Named("dot").Write(&text, []*graph.Graph{g}) // DOT holds any name, and a buffer cannot fail
	}
	return text.String()
}

// ParseText reads what was typed in the text view. The nodes that old has too
// keep their labels and colours, which an edge list cannot show.
func ParseText(text string, old *graph.Graph) (*graph.Graph, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	file, err := formats.Read("", []byte(text), formats.Options{})
	if err != nil {
		return nil, err
	}
	g := file.Graphs[0]
	if len(file.Graphs) > 1 || g.Kind == graph.Network && len(file.Notes) > 0 && strings.Contains(file.Notes[0], "skipped") {
		return nil, errors.New("the text must hold exactly one graph or network")
	}
	if old == nil || g.Kind == graph.Network || g.Labels != nil || g.Colors != nil {
		return g, nil
	}
	place := make(map[string]int)
	for v := range g.Nodes {
		place[g.ID(v)] = v
	}
	for v := range old.Nodes {
		if w, kept := place[old.ID(v)]; kept && old.Labels != nil {
			set(&g.Labels, g.Nodes, w, old.Labels[v])
		}
		if w, kept := place[old.ID(v)]; kept && old.Colors != nil {
			set(&g.Colors, g.Nodes, w, old.Colors[v])
		}
	}
	return g, nil
}
