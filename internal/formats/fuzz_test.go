package formats

import (
	"slices"
	"testing"

	"isotwig/isocore"
)

// fuzz checks that the named readers never panic, and give only sound graphs.
// The empty name stands for detection by content.
func fuzz(f *testing.F, names ...string) {
	for _, s := range samples {
		if i := slices.Index(names, s.format); i >= 0 || names[0] == "" {
			f.Add(uint8(max(i, 0)), s.text)
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, text string) {
		file, err := Read("fuzz", []byte(text), Options{Format: names[int(which)%len(names)]})
		if err != nil {
			return
		}
		for _, g := range file.Graphs {
			for _, size := range []int{len(g.IDs), len(g.Labels), len(g.Positions), len(g.Colors)} {
				if size != 0 && size != g.Nodes {
					t.Fatalf("%d values for %d nodes", size, g.Nodes)
				}
			}
			if len(slices.Compact(slices.Sorted(slices.Values(g.IDs)))) != len(g.IDs) {
				t.Fatalf("ids repeat: %q", g.IDs)
			}
			if slices.ContainsFunc(g.Edges, func(e isocore.Edge) bool { return min(e.From, e.To) < 0 || max(e.From, e.To) >= g.Nodes }) {
				t.Fatal("an edge ends outside the graph")
			}
		}
	})
}

func FuzzDetect(f *testing.F)       { fuzz(f, "") }
func FuzzDOT(f *testing.F)          { fuzz(f, "dot") }
func FuzzGML(f *testing.F)          { fuzz(f, "gml") }
func FuzzXML(f *testing.F)          { fuzz(f, "graphml", "gexf") }
func FuzzJSON(f *testing.F)         { fuzz(f, "json") }
func FuzzPajek(f *testing.F)        { fuzz(f, "pajek") }
func FuzzNauty(f *testing.F)        { fuzz(f, "graph6", "sparse6", "digraph6") }
func FuzzDreadnaut(f *testing.F)    { fuzz(f, "dreadnaut") }
func FuzzDIMACS(f *testing.F)       { fuzz(f, "dimacs") }
func FuzzMatrixMarket(f *testing.F) { fuzz(f, "matrixmarket") }
func FuzzTable(f *testing.F)        { fuzz(f, "edgelist", "csv", "matrix") }
func FuzzLists(f *testing.F)        { fuzz(f, "tgf", "sif", "adjlist") }
func FuzzTyped(f *testing.F)        { fuzz(f, "pairs", "links") }
