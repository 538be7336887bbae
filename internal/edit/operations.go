package edit

import (
	"errors"
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/isocore"
)

// Complement joins exactly the nodes that g does not. They keep their names and places. A directed graph gets the arcs that it lacks.
func Complement(g *graph.Graph) (*graph.Graph, error) {
	if _, loops, merged := g.Simple(); loops+merged > 0 {
		return nil, errors.New("only a graph without loops and parallel edges has a complement")
	}
	directed, pairs := g.IsDirected(), g.Nodes*(g.Nodes-1)
	if !directed {
		pairs /= 2
	} else if g.Arcs() < len(g.Edges) {
		return nil, errors.New("a graph with both arcs and edges has no complement")
	}
	if pairs-len(g.Edges) > source.MaxEdges {
		return nil, errors.New("the complement would pass the limit of 20 million edges")
	}
	d := copyOf(g)
	d.remove(nil, graph.Indices(len(g.Edges)))
	if d.Branches, d.Elbows = nil, nil; d.Kind == graph.Network {
		d.Kind = graph.Directed
	}
	adjacency, joined := g.Adjacency(), make([]bool, g.Nodes)
	for u := range g.Nodes {
		clear(joined)
		for _, e := range adjacency.At(u) {
			if !directed || g.Edges[e].From == u {
				joined[adjacency.Across(e, u)] = true
			}
		}
		for v := range g.Nodes {
			if !joined[v] && (u < v || directed && u > v) {
				d.addEdge(u, v)
			}
		}
	}
	return &d.Graph, nil
}

// LineGraph has a node for each edge of g, named by its ends, and joins those that meet.
// In a directed graph an arc leads to each one that begins where it ends. The result has no positions.
func LineGraph(g *graph.Graph) (*graph.Graph, error) {
	directed := g.IsDirected()
	if directed && g.Arcs() < len(g.Edges) {
		return nil, errors.New("a graph with both arcs and edges has no line graph")
	}
	in, out := g.Degrees()
	meetings := 0
	for v := range in {
		if degree := int(in[v] + out[v]); directed {
			meetings += int(in[v]) * int(out[v])
		} else {
			meetings += degree * (degree - 1) / 2
		}
	}
	if len(g.Edges) > source.MaxNodes || meetings > source.MaxEdges {
		return nil, errors.New("the line graph would pass the limit of 5 million nodes or 20 million edges")
	}
	line := &graph.Graph{Graph: isocore.Graph{Nodes: len(g.Edges)}, Kind: graph.Undirected, IDs: edgeNames(g)}
	if directed {
		line.Kind = graph.Directed
	}
	adjacency := g.Adjacency()
	for i, e := range g.Edges {
		met := slices.Concat(adjacency.At(e.From), adjacency.At(e.To))
		slices.Sort(met)
		for _, j := range slices.Compact(met) {
			if directed && g.Edges[j].From == e.To || !directed && i < int(j) {
				line.Edges = append(line.Edges, isocore.Edge{From: i, To: int(j), Directed: directed})
			}
		}
	}
	return line, nil
}

// edgeNames calls the edge between a and b "ab" if all names are one character long, and else "a_b".
func edgeNames(g *graph.Graph) []string {
	between := ""
	for v := range g.Nodes {
		if len([]rune(g.Title(v))) != 1 {
			between = "_"
		}
	}
	names, taken := make([]string, len(g.Edges)), make(words.Unique)
	for i, e := range g.Edges {
		names[i] = taken.Claim(g.Title(e.From) + between + g.Title(e.To))
	}
	return names
}
