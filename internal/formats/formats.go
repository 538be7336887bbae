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

	holdsMultigraph = holdsArcs | holdsEdges | holdsParallel | holdsLoops
	holdsNames      = holdsIDs | holdsLabels
)

// A Format is a kind of file.
type Format struct {
	Name       string
	Title      string
	Extensions []string

	sniff func(text string) bool // nil if the content alone never decides for it
	read  func(*reader) error
	write func(*bufio.Writer, []*graph.Graph) error
	holds features
}

// All lists the formats, in the order in which a file's content is tried on them.
func All() []*Format {
	networks := holdsArcs | holdsParallel | holdsNames | holdsBranches | holdsMany
	rich := holdsMultigraph | holdsNames | holdsPositions
	return []*Format{
		{"nexus", "NEXUS", []string{".nex", ".nexus", ".nxs", ".trees"}, isNetwork(phylonet.Nexus), readNetworks(phylonet.Nexus), writeNexus, networks},
		{"graphml", "GraphML", []string{".graphml", ".xml"}, hasRoot("graphml"), readGraphML, writeGraphML, rich | holdsMixed | holdsMany},
		{"gexf", "GEXF", []string{".gexf"}, hasRoot("gexf"), readGEXF, nil, 0},
		{"matrixmarket", "Matrix Market", []string{".mtx", ".mm"}, isMatrixMarket, readMatrixMarket, nil, 0},
		{"dimacs", "DIMACS", []string{".dimacs", ".col", ".clq", ".bliss", ".gr"}, isDIMACS, readDIMACS, writeDIMACS, holdsMultigraph | holdsMixed | holdsColors},
		{"dot", "DOT", []string{".dot", ".gv"}, isDOT, readDOT, writeDOT, rich | holdsMixed | holdsMany},
		{"gml", "GML", []string{".gml"}, isGML, readGML, writeGML, rich &^ holdsIDs},
		{"pajek", "Pajek", []string{".paj", ".pajek"}, isPajek, readPajek, nil, 0},
		{"json", "Node-link JSON", []string{".json", ".cyjs"}, isJSON, readJSON, writeJSON, rich | holdsMixed},
		{"dreadnaut", "dreadnaut", []string{".dre"}, isDreadnaut, readDreadnaut, nil, 0},
		{"sparse6", "sparse6", []string{".s6", ".sparse6"}, isNauty(':'), readNauty, writeSparse6, holdsEdges | holdsParallel | holdsLoops | holdsMany},
		{"digraph6", "digraph6", []string{".d6", ".digraph6"}, isNauty('&'), readNauty, writeDigraph6, holdsArcs | holdsLoops | holdsMany},
		{"graph6", "graph6", []string{".g6", ".graph6"}, isNauty(0), readNauty, writeGraph6, holdsEdges | holdsMany},
		{"pairs", "Pairs, as in [(1,2),(2,3)]", nil, isPairs, readPairs, nil, 0},
		{"bpp", "BPP control file", []string{".ctl"}, isNetwork(phylonet.BPP), readNetworks(phylonet.BPP), nil, 0},
		{"treemix", "TreeMix", []string{".treeout"}, isNetwork(phylonet.TreeMix), readNetworks(phylonet.TreeMix), nil, 0},
		{"qpgraph", "qpGraph", []string{".qpgraph"}, isNetwork(phylonet.QPGraph), readNetworks(phylonet.QPGraph), nil, 0},
		{"enewick", "Extended Newick", []string{".nwk", ".nw", ".newick", ".enewick", ".enwk", ".tre", ".tree", ".treefile"}, isNetwork(phylonet.ENewick), readNetworks(phylonet.ENewick), writeNewick, networks},
		{"tgf", "TGF", []string{".tgf"}, isTGF, readTGF, nil, 0},
		{"sif", "SIF", []string{".sif"}, isSIF, readSIF, nil, 0},
		{"links", "Links, as in a-b, b-c", nil, isLinks, readLinks, nil, 0},
		{"adjlist", "Adjacency list", []string{".adjlist"}, isAdjacencyList, readAdjacencyList, nil, 0},
		{"edgelist", "Edge list", []string{".el", ".edgelist", ".edges", ".txt"}, nil, readTable, writeEdgeList, holdsMultigraph | holdsIDs},
		{"csv", "Edge table", []string{".csv"}, nil, readTable, writeCSV, holdsMultigraph | holdsMixed | holdsIDs},
		{"tsv", "Edge table with tabs", []string{".tsv"}, nil, readTable, writeTSV, holdsMultigraph | holdsMixed | holdsIDs},
		{"matrix", "Adjacency matrix", nil, nil, readTable, nil, 0},
	}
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

// loose lists the formats whose content cannot be told from a table's for sure.
var loose = []string{"pairs", "tgf", "sif", "links", "adjlist", "graph6"}

// detect lets the content decide, and the extension break ties.
func detect(path, text string) *Format {
	byName := ForPath(path)
	if byName != nil && byName.sniff != nil && byName.Name != "enewick" && byName.sniff(text) {
		return byName
	}
	for _, f := range All() {
		outvoted := byName != nil && slices.Contains(loose, f.Name) && byName.Name != "edgelist"
		if f.sniff != nil && !outvoted && f.sniff(text) {
			return f
		}
	}
	if byName != nil {
		return byName
	}
	return Named("edgelist")
}
