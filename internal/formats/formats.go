// Package formats reads and writes the files of graphs and networks. Each format
// is one file of this package and one line in the table below.
package formats

import (
	"bufio"
	"path/filepath"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/phylonet"
)

// What a format's writer can hold.
type features uint

const (
	holdsArcs features = 1 << iota
	holdsMixed
	holdsEdges
	holdsParallel
	holdsLoops
	holdsIDs
	holdsLabels
	holdsColors
	holdsPositions
	holdsBranches
	holdsMany
	holdsStyles

	holdsMultigraph = holdsArcs | holdsEdges | holdsParallel | holdsLoops
	holdsNames      = holdsIDs | holdsLabels
)

// A Format is a kind of file.
type Format struct {
	Name       string
	Title      string
	Extensions []string

	sniff   func(text string) bool // nil if the content alone never decides for it
	dialect phylonet.Format        // in place of sniff, for what phylonet.Detect knows
	read    func(*reader) error
	write   func(*bufio.Writer, []*graph.Graph) error
	holds   features
}

// All lists the formats, in the order in which a file's content is tried on them.
func All() []*Format {
	rich := holdsMultigraph | holdsNames | holdsPositions
	return slices.Concat(markedNetworkFormats(), []*Format{
		{
			Name: "graphml", Title: "GraphML", Extensions: []string{".graphml", ".xml"},
			sniff: hasRoot("graphml"), read: readGraphML, write: writeGraphML, holds: rich | holdsMixed | holdsMany | holdsStyles,
		},
		{Name: "gexf", Title: "GEXF", Extensions: []string{".gexf"}, sniff: hasRoot("gexf"), read: readGEXF},
		{
			Name: "matrixmarket", Title: "Matrix Market", Extensions: []string{".mtx", ".mm"},
			sniff: isMatrixMarket, read: readMatrixMarket,
		},
		{
			Name: "dimacs", Title: "DIMACS", Extensions: []string{".dimacs", ".col", ".clq", ".bliss", ".gr"},
			sniff: isDIMACS, read: readDIMACS, write: writeDIMACS, holds: holdsMultigraph | holdsMixed | holdsColors,
		},
		{
			Name: "dot", Title: "DOT", Extensions: []string{".dot", ".gv"},
			sniff: isDOT, read: readDOT, write: writeDOT, holds: rich | holdsMixed | holdsMany | holdsStyles,
		},
		{Name: "gml", Title: "GML", Extensions: []string{".gml"}, sniff: isGML, read: readGML, write: writeGML, holds: rich &^ holdsIDs},
		{Name: "pajek", Title: "Pajek", Extensions: []string{".paj", ".pajek"}, sniff: isPajek, read: readPajek},
		{
			Name: "json", Title: "Node-link JSON", Extensions: []string{".json", ".cyjs"},
			sniff: isJSON, read: readJSON, write: writeJSON, holds: rich | holdsMixed,
		},
		{Name: "dreadnaut", Title: "dreadnaut", Extensions: []string{".dre"}, sniff: isDreadnaut, read: readDreadnaut},
		{
			Name: "sparse6", Title: "sparse6", Extensions: []string{".s6", ".sparse6"},
			sniff: isNauty(':'), read: readNauty, write: writeSparse6, holds: holdsEdges | holdsParallel | holdsLoops | holdsMany,
		},
		{
			Name: "digraph6", Title: "digraph6", Extensions: []string{".d6", ".digraph6"},
			sniff: isNauty('&'), read: readNauty, write: writeDigraph6, holds: holdsArcs | holdsLoops | holdsMany,
		},
		{
			Name: "graph6", Title: "graph6", Extensions: []string{".g6", ".graph6"},
			sniff: isNauty(0), read: readNauty, write: writeGraph6, holds: holdsEdges | holdsMany,
		},
		{Name: "sif", Title: "SIF", Extensions: []string{".sif"}, sniff: isSIF, read: readSIF},
		{Name: "pairs", Title: "Pairs, as in [(1,2),(2,3)]", sniff: isPairs, read: readPairs},
	}, looseNetworkFormats(), []*Format{
		{Name: "tgf", Title: "TGF", Extensions: []string{".tgf"}, sniff: isTGF, read: readTGF},
		{Name: "links", Title: "Links, as in a-b, b-c", read: readPairs},
		{Name: "adjlist", Title: "Adjacency list", Extensions: []string{".adjlist"}, read: readAdjacencyList},
		{
			Name: "edgelist", Title: "Edge list", Extensions: []string{".el", ".edgelist", ".edges", ".txt"},
			read: readTable, write: writeEdgeList, holds: holdsMultigraph | holdsIDs,
		},
		{
			Name: "csv", Title: "Edge table", Extensions: []string{".csv"},
			read: readTable, write: writeCSV, holds: holdsMultigraph | holdsMixed | holdsIDs,
		},
		{
			Name: "tsv", Title: "Edge table with tabs", Extensions: []string{".tsv"},
			read: readTable, write: writeTSV, holds: holdsMultigraph | holdsMixed | holdsIDs,
		},
		{Name: "matrix", Title: "Adjacency matrix", read: readMatrix},
	})
}

// Named returns the format with a name or an extension, or nil.
func Named(name string) *Format {
	name, all := strings.ToLower(name), All()
	i := slices.IndexFunc(all, func(f *Format) bool { return f.Name == name || slices.Contains(f.Extensions, "."+name) })
	if i < 0 {
		return nil
	}
	return all[i]
}

// Names lists the formats that can be read, or those that can be written.
func Names(writable bool) (names []string) {
	for _, f := range All() {
		if !writable || f.write != nil {
			names = append(names, f.Name)
		}
	}
	return names
}

// ForPath returns the format that a file's extension stands for, or nil.
func ForPath(path string) *Format {
	return Named(strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz")), "."))
}
