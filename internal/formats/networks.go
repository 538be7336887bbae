package formats

import (
	"bufio"
	"fmt"

	"isotwig/internal/graph"
	"isotwig/phylonet"
)

func isNetwork(format phylonet.Format) func(string) bool {
	return func(text string) bool { return phylonet.Detect(text) == format }
}

func readNetworks(format phylonet.Format) func(*reader) error {
	return func(r *reader) error {
		file, err := phylonet.Parse(r.text, format)
		if err != nil {
			return err
		}
		for _, n := range file.Networks {
			r.Graphs = append(r.Graphs, graph.FromNetwork(n))
		}
		r.Notes = file.Notes
		return nil
	}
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
