package lesson

import (
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/isocore"
)

// A view is what a step shows of X.
type view struct {
	reached int  // the last layer; those after it recede
	plain   bool // they do not, nor is the last one lit unless it is e
	hues    []hue
	twins   [][2]int
	matches [][]int // sets of nodes that share a colour
	lit     []int
}

// An xPicture is a scene of X in the making. It leaves out the pieces that are not in X.
type xPicture struct {
	x     *joinedGraph
	g     *graph.Graph
	place []int // of each node of x
	nodes []scene.Node
	edges []scene.Edge
	focus scene.Focus
}

// picture returns nil for a try that is too large for one.
func (t *try) picture(v view, generators []Generator) func(int) (*scene.Scene, scene.Focus) {
	if !t.detailed {
		return nil
	}
	return func(generator int) (*scene.Scene, scene.Focus) {
		p := newXPicture(t.x, v)
		if generator >= 0 {
			p.focus = scene.Focus{}
			p.showCycles(generators[generator].cycles)
		} else {
			p.show(v)
		}
		picture := scene.New(p.g, false)
		picture.Nodes, picture.Edges = p.nodes, p.edges
		return picture, p.focus
	}
}

func newXPicture(x *joinedGraph, v view) *xPicture {
	p := &xPicture{x: x, g: &graph.Graph{Kind: graph.Undirected}, place: make([]int, x.Nodes)}
	for node, layer := range x.layer {
		if p.place[node] = p.g.Nodes; layer > 0 {
			p.g.Nodes, p.g.IDs, p.g.Positions = p.g.Nodes+1, append(p.g.IDs, x.IDs[node]), append(p.g.Positions, x.Positions[node])
			p.nodes = append(p.nodes, scene.Node{Faint: layer > v.reached && !v.plain})
		}
	}
	for i, e := range x.Edges {
		if x.layer[e.From] == 0 {
			continue
		}
		enters, style := min(x.layer[e.From], x.layer[e.To])+1, graph.Style{}
		if x.side[e.From] != x.side[e.To] {
			enters, style.Label = 1, "e"
		}
		if enters == v.reached && v.lit == nil && v.matches == nil {
			p.focus.Edges = append(p.focus.Edges, len(p.edges))
		}
		p.link(e.From, e.To, e.Directed, scene.Edge{Faint: enters > v.reached && !v.plain, Bend: x.bends[i]}, style)
	}
	return p
}

func (p *xPicture) link(u, v int, directed bool, look scene.Edge, style graph.Style) {
	p.g.SetStyle(graph.Part{OnEdge: true, Index: len(p.edges)}, style)
	p.g.Edges, p.edges = append(p.g.Edges, isocore.Edge{From: p.place[u], To: p.place[v], Directed: directed}), append(p.edges, look)
}

func (p *xPicture) show(v view) {
	for _, h := range v.hues {
		labels := [2]string{h.name, h.name} // for the first pair on each side; more would cover each other
		for _, pair := range h.on {
			if pair[0] == pair[1] {
				p.nodes[p.place[pair[0]]].Fill, p.nodes[p.place[pair[0]]].Tag = h.fill, h.name
			} else {
				p.colorPair(pair, scene.Darker(h.fill), labels[p.x.side[pair[0]]])
				labels[p.x.side[pair[0]]] = ""
			}
		}
	}
	for _, twins := range v.twins {
		for _, node := range twins {
			p.g.SetStyle(graph.Part{Index: p.place[node]}, graph.Style{Shape: graph.Square})
		}
	}
	p.fill(v.matches)
	for _, node := range v.lit {
		p.g.SetStyle(graph.Part{Index: p.place[node]}, graph.Style{Color: ringColor})
		if look := &p.nodes[p.place[node]]; look.Fill.A == 0 { // or it would take the ring's colour
			look.Fill = scene.Light.Plain
		}
	}
}

// colorPair draws a dashed line between two nodes of a row. If an edge joins them, that is the line.
func (p *xPicture) colorPair(pair [2]int, color paint.Color, name string) {
	style := graph.Style{Color: paint.Hex(color)[:7], Line: graph.Dashed, Label: name}
	if edge := edgeBetween(p.g, p.place[pair[0]], p.place[pair[1]]); edge >= 0 {
		p.g.SetStyle(graph.Part{OnEdge: true, Index: edge}, style)
		p.focus.Edges = slices.DeleteFunc(p.focus.Edges, func(e int) bool { return e == edge })
	} else {
		width := p.x.Positions[pair[1]].X - p.x.Positions[pair[0]].X
		p.link(pair[0], pair[1], false, scene.Edge{Bend: p.x.arcHeight(width) / width}, style)
	}
}

// edgeBetween returns the first, or -1.
func edgeBetween(g *graph.Graph, u, v int) int {
	return slices.IndexFunc(g.Edges, func(e isocore.Edge) bool { return e.From == u && e.To == v || e.From == v && e.To == u })
}

func (p *xPicture) fill(sets [][]int) {
	for i, set := range sets {
		for _, node := range set {
			p.nodes[p.place[node]].Fill = classFill(i, len(sets))
		}
	}
}

func (p *xPicture) showCycles(cycles [][]int) {
	p.fill(cycles)
	for _, cycle := range cycles {
		for i, v := range cycle {
			if swap := len(cycle) == 2; !swap || i == 0 { // one line, without an arrow, for a swap
				w := cycle[(i+1)%len(cycle)]
				bend := 0.55 * layout.Spacing / paint.Distance(p.x.Positions[v], p.x.Positions[w])
				p.link(v, w, !swap, scene.Edge{Dashed: true, Odd: true, Bend: bend}, graph.Style{})
			}
		}
	}
}

func (t *try) legend(v view) (keys []key) {
	if !t.detailed {
		return nil
	}
	if v.lit != nil {
		keys = append(keys, key{look: ringed, text: "the nodes of S"})
	} else if slices.Contains(t.x.layer, v.reached) {
		keys = append(keys, key{look: litEdge, text: "new edges to the new row"})
	}
	if slices.ContainsFunc(newXPicture(t.x, v).edges, func(e scene.Edge) bool { return e.Faint }) {
		keys = append(keys, key{look: faded, text: "later layers"})
	}
	if v.twins != nil {
		keys = append(keys, key{look: square, text: "twins"})
	}
	for _, h := range v.hues {
		k := key{look: disc, fill: h.fill, text: h.name + ": " + h.meaning, named: true}
		if h.on[0][0] != h.on[0][1] {
			k.look = dashedEdge
		}
		keys = append(keys, k)
	}
	return keys
}
