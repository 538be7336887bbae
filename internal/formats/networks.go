package formats

import (
	"bufio"
	"fmt"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/phylonet"
)

const holdsNetworks = holdsArcs | holdsParallel | holdsNames | holdsBranches | holdsMany

// markedNetworkFormats lists the formats of networks that name themselves, and so are tried before all others.
func markedNetworkFormats() []*Format {
	return []*Format{
		{
			Name: "nexus", Title: "NEXUS", Extensions: []string{".nex", ".nexus", ".nxs", ".trees"},
			dialect: phylonet.Nexus, read: readNetworks(phylonet.Nexus), write: writeNexus, holds: holdsNetworks,
		},
		{Name: "nexml", Title: "NeXML", Extensions: []string{".nexml"}, sniff: hasRoot("nexml"), read: readNeXML},
		{Name: "phyloxml", Title: "phyloXML", Extensions: []string{".phyloxml"}, sniff: hasRoot("phyloxml"), read: readPhyloXML},
	}
}

// looseNetworkFormats lists those that may stand among prose, and so are tried after the structured formats of graphs.
func looseNetworkFormats() []*Format {
	return []*Format{
		{
			Name: "bpp", Title: "BPP control file", Extensions: []string{".ctl"},
			dialect: phylonet.BPP, read: readNetworks(phylonet.BPP),
		},
		{
			Name: "treemix", Title: "TreeMix", Extensions: []string{".treeout"},
			dialect: phylonet.TreeMix, read: readNetworks(phylonet.TreeMix),
		},
		{
			Name: "qpgraph", Title: "qpGraph", Extensions: []string{".qpgraph"},
			dialect: phylonet.QPGraph, read: readNetworks(phylonet.QPGraph),
		},
		{
			Name: "enewick", Title: "Extended Newick",
			Extensions: []string{".nwk", ".nw", ".newick", ".enewick", ".enwk", ".tre", ".tree", ".treefile"},
			dialect:    phylonet.ENewick, read: readNetworks(phylonet.ENewick), write: writeNewick, holds: holdsNetworks,
		},
	}
}

func readNetworks(format phylonet.Format) func(*reader) error {
	return func(r *reader) error {
		file, err := phylonet.Parse(r.text, format)
		if err != nil {
			return err
		}
		for _, n := range file.Networks {
			g := graph.FromNetwork(n)
			g.Admixture, r.Graphs = format == phylonet.QPGraph, append(r.Graphs, g)
		}
		r.Graphs[0].AddedLeaves, r.Notes = file.AddedLeaves, file.Notes
		if file.Extents != nil {
			r.Entries, r.SemiDirected = readEntries(r.text, file.Extents), isSemiDirected(r.text, r.Graphs)
		}
		if format == phylonet.ENewick && r.Options.Format == "" && couldBeBPP(r.text, file.Networks[0]) {
			r.doubt("A label that is on both a leaf and an inner node was read as two nodes.", "as BPP, where that is one hybrid",
				func(o *Options) { o.Format = string(phylonet.BPP) })
		}
		return nil
	}
}

// couldBeBPP reports whether a tree that was read as Newick is as well a model string of BPP that has no comments to tell it by.
func couldBeBPP(text string, tree *phylonet.Network) bool {
	const longestModel = 1 << 16
	if len(text) > longestModel || len(tree.Arcs) >= len(tree.Nodes) {
		return false
	}
	inner, onInner := innerNodes(tree), make(map[string]bool)
	for v, node := range tree.Nodes {
		if _, support := source.Number(node.Label); inner[v] && !support {
			onInner[node.Label] = true
		}
	}
	if !slices.ContainsFunc(tree.Taxa(), func(taxon string) bool { return onInner[taxon] }) {
		return false
	}
	_, err := phylonet.Parse(text, phylonet.BPP)
	return err == nil
}

func networksOf(graphs []*graph.Graph) ([]*phylonet.Network, error) {
	networks := make([]*phylonet.Network, len(graphs))
	for i, g := range graphs {
		n, err := g.AsNetwork()
		if err != nil {
			return nil, fmt.Errorf("only a rooted network can be written in this format, and this is none: %w", err)
		}
		networks[i] = n
	}
	return networks, nil
}

func writeNewick(w *bufio.Writer, graphs []*graph.Graph) error {
	networks, err := networksOf(graphs)
	for _, n := range networks {
		fmt.Fprintln(w, n.Newick())
	}
	return err
}

func writeNexus(w *bufio.Writer, graphs []*graph.Graph) error {
	networks, err := networksOf(graphs)
	fmt.Fprint(w, phylonet.NexusText(networks))
	return err
}
