package formats

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/safefile"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// Write writes graphs in the format, and returns a note for each thing that the
// format could not hold, or that other programs will lose when they read it.
func (f *Format) Write(w io.Writer, graphs []*graph.Graph) (notes []string, err error) {
	if len(graphs) > 1 && f.holds&holdsMany == 0 {
		notes = append(notes, fmt.Sprintf("%s holds one graph, so only the first of %s was written.", f.Title, words.Number(len(graphs))))
		graphs = graphs[:1]
	}
	graphs = slices.Clone(graphs)
	var losses, elsewhere caveats
	for i, g := range graphs {
		if err := f.checkNames(g); err != nil {
			return nil, err
		}
		g, lost := f.fit(g)
		for _, what := range lost {
			losses.add(true, f.Title+" cannot hold "+what+".")
		}
		if f.Name == "edgelist" {
			g = forEdgeList(g)
		}
		graphs[i] = g
		elsewhere.addFor(f, g)
	}
	if len(graphs) > 1 {
		elsewhere.addForMany(f)
	}
	notes = slices.Concat(notes, losses, elsewhere)
	out := bufio.NewWriter(w)
	if err := f.write(out, graphs); err != nil {
		return nil, err
	}
	return notes, out.Flush()
}

// checkNames refuses a name that the format could hold only by changing it.
func (f *Format) checkNames(g *graph.Graph) error {
	if f.holds&holdsIDs == 0 || f.Name == "json" {
		return nil
	}
	impossible, names := func(r rune) bool { return r == 0 }, g.IDs
	if f.Name == "graphml" {
		impossible = notInXML
	}
	if f.holds&holdsLabels != 0 {
		names = slices.Concat(names, g.Labels)
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.ContainsFunc(name, impossible) }); i >= 0 {
		return fmt.Errorf("%s cannot hold the control character in the name %s; JSON can", f.Title, source.Quote(names[i]))
	}
	return nil
}

// Target returns the format to write: the named one, else that of the path's
// extension. Standard output ("-") gets the plainest that suits the graph.
func Target(path, name string, g *graph.Graph) (*Format, error) {
	if name == "" && path == "-" {
		name = "edgelist"
		if g.Kind == graph.Network {
			name = "enewick"
		}
	}
	f := Named(name)
	if name == "" {
		f = ForPath(path)
		if g.Kind == graph.Network && slices.Contains([]string{".net", ".phy"}, filepath.Ext(path)) { // as PhyloNetworks names them
			f = Named("enewick")
		}
	}
	if f == nil || f.write == nil {
		return nil, fmt.Errorf("%s: that format is not written; those that are: %s", path, strings.Join(Names(true), ", "))
	}
	return f, nil
}

// Save is Write to a file, gzipped if its name ends in .gz. A failure leaves an existing file whole.
func (f *Format) Save(path string, graphs []*graph.Graph) (notes []string, err error) {
	err = safefile.Write(path, func(w io.Writer) error {
		if !strings.HasSuffix(strings.ToLower(path), ".gz") {
			notes, err = f.Write(w, graphs)
			return err
		}
		packed := gzip.NewWriter(w)
		notes, err = f.Write(packed, graphs)
		return cmp.Or(err, packed.Close())
	})
	return notes, err
}

// fit returns as much of g as the format holds, and what is lost.
func (f *Format) fit(g *graph.Graph) (_ *graph.Graph, lost []string) {
	lacks := func(feature features, present bool, what string) bool {
		if present = present && f.holds&feature == 0; present {
			lost = append(lost, what)
		}
		return present
	}
	lacks(holdsStyles, hasStyles(g), "chosen colours, shapes, dashes and edge labels, so they were left out")
	lacks(0, hasOwnAnnotations(g), "highlights, notes, free text, arrows and bends; a saved document and a figure do")
	if f.holds&holdsBranches != 0 { // the network writers refuse what is no network
		lacks(holdsColors, g.Colors != nil, "node colours, so they were left out")
		return g, lost
	}
	arcs := g.Arcs()
	switch {
	case lacks(holdsArcs, arcs > 0, "directions, so they were dropped"):
		g = g.WithDirection(false)
	case lacks(holdsEdges, arcs < len(g.Edges), "edges without direction, so each became two opposite arcs"),
		lacks(holdsMixed, arcs > 0 && arcs < len(g.Edges), "edges among arcs, so each edge became two opposite arcs"):
		both := g.WithDirection(true)
		for _, e := range g.Edges {
			if !e.Directed && e.From != e.To {
				both.Edges = append(both.Edges, isocore.Edge{From: e.To, To: e.From, Directed: true})
			}
		}
		g, both.Branches = both, nil
	}
	if f.holds&holdsParallel == 0 { // these writers set bits, so repeats merge by themselves
		_, loops, merged := g.Simple()
		lacks(holdsParallel, merged > 0 || loops > len(looped(g)), "parallel edges, so they were merged")
		lacks(holdsLoops, loops > 0, "loops, so they were dropped")
	}
	if f.holds&holdsLabels == 0 {
		lacks(holdsIDs, g.IDs != nil, "node names, so the nodes were numbered in their order")
	} else {
		lacks(holdsIDs, hasOwnLabels(g), "ids beside labels, so the labels alone were kept")
	}
	lacks(holdsLabels, hasOwnLabels(g), "labels, so they were left out")
	lacks(holdsColors, slices.ContainsFunc(g.Colors, func(c int) bool { return c != 0 }), "node colours, so they were left out")
	lacks(holdsPositions, g.Positions != nil, "positions, so they were left out")
	lacks(holdsBranches, g.Branches != nil, "lengths, supports and inheritance values, so they were left out")
	return g, lost
}

func looped(g *graph.Graph) map[int]bool {
	nodes := make(map[int]bool)
	for _, e := range g.Edges {
		if e.From == e.To {
			nodes[e.From] = true
		}
	}
	return nodes
}

func hasOwnLabels(g *graph.Graph) bool {
	for v, label := range g.Labels {
		if label != "" && label != g.ID(v) {
			return true
		}
	}
	return false
}

// lowFirst puts the ends of an undirected edge in rising order, so that parallel
// edges are never mistaken for one edge listed from both ends.
func lowFirst(e isocore.Edge) isocore.Edge {
	if !e.Directed && e.From > e.To {
		e.From, e.To = e.To, e.From
	}
	return e
}

func coordinate(x float64) string { return strconv.FormatFloat(x+0, 'f', -1, 64) }

func isASCII(s string) bool { return !strings.ContainsFunc(s, func(r rune) bool { return r > '~' }) }
