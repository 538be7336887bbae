package lesson

import (
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/scene"
	"isotwig/isocore"
)

// primes tell the nodes of B from those of A, where the two are one graph.
var primes = [2]string{"", "′"}

// sideBySide returns A and B as one graph, with B's nodes and edges after A's, or nil if they have no drawings.
func (n *narrator) sideBySide() *graph.Graph {
	if !n.isSmall() {
		return nil
	}
	both, left := &graph.Graph{Kind: graph.Undirected}, 0.0
	var letters [2]graph.Point
	apart := 1.3
	if n.result.Options.Mode != compare.Graphs { // room for the taxa
		apart = 1.6
	}
	for side, d := range n.drawings {
		if d == nil || d.Graph == nil || d.Subject != n.result.Sides[side] || d.Folded() {
			return nil
		}
		var points []graph.Point
		for i, v := range n.nodes[side] {
			drawn := d.Drawn([]int{v})
			if len(drawn) == 0 {
				return nil
			}
			points, both.IDs = append(points, d.Graph.Positions[drawn[0]]), append(both.IDs, n.names[side][i]+primes[side])
		}
		const size = 5 * layout.Spacing
		frame := graph.FrameOf(points)
		for _, p := range points {
			p = frame.Within(p)
			both.Positions = append(both.Positions, graph.Point{X: left + size*p.X, Y: size * p.Y})
		}
		for _, e := range n.graphs[side].Edges {
			both.Edges = append(both.Edges, isocore.Edge{From: both.Nodes + e.From, To: both.Nodes + e.To, Directed: e.Directed})
		}
		letters[side], both.Nodes, left = graph.Point{X: left, Y: -0.65 * size}, both.Nodes+len(points), left+apart*size
	}
	for side, at := range letters {
		both.Callouts = append(both.Callouts, graph.Callout{Text: compare.Letters[side], At: graph.FrameOf(both.Positions).Within(at)})
	}
	return both
}

// pictureOfBoth returns that of a step, or nil. Paint gives it its look; a node of B is that far on.
func (n *narrator) pictureOfBoth(paint func(s *scene.Scene, firstOfB int)) func(int) (*scene.Scene, scene.Focus) {
	both := n.sideBySide()
	if both == nil {
		return nil
	}
	return func(int) (*scene.Scene, scene.Focus) {
		g := *both
		s := scene.New(&g, false)
		paint(s, n.graphs[0].Nodes)
		return s, scene.Focus{}
	}
}

// withEdgesMarked highlights edges of A and of B, or for an edge from a node to itself the node.
func (n *narrator) withEdgesMarked(edges [2][][2]int) func(int) (*scene.Scene, scene.Focus) {
	return n.pictureOfBoth(func(s *scene.Scene, firstOfB int) {
		for side, list := range edges {
			for _, ends := range list {
				u, v := ends[0]+side*firstOfB, ends[1]+side*firstOfB
				mark := graph.Mark{Index: u}
				if u != v {
					mark = graph.Mark{OnEdge: true, Index: edgeBetween(s.Graph, u, v)}
				}
				s.Graph.Marks = append(s.Graph.Marks, mark)
			}
		}
	})
}

// answerPicture returns a step that shows the mapping or, for graphs, the reason.
func (n *narrator) answerPicture() (step Step) {
	if n.result.Isomorphic {
		step.legend = []key{{look: disc, fill: classFill(0, 4), text: "a node and its image share a colour"}}
		step.picture = n.pictureOfBoth(func(s *scene.Scene, firstOfB int) {
			for i, v := range n.nodes[0] {
				image := firstOfB + slices.Index(n.nodes[1], n.result.Mapping[v])
				s.Nodes[i].Fill, s.Nodes[image].Fill = classFill(i, firstOfB), classFill(i, firstOfB)
			}
		})
		return step
	}
	why := &compare.Explanation{}
	if n.result.Options.Mode == compare.Graphs {
		why = n.result.Explain(n.ctx)
	}
	if len(why.OddNodes[0])+len(why.OddNodes[1]) > 0 {
		step.legend = []key{{look: diamond, text: "what tells the graphs apart"}}
	}
	step.picture = n.pictureOfBoth(func(s *scene.Scene, firstOfB int) {
		for side := range why.OddNodes {
			for _, v := range why.OddNodes[side] {
				s.Nodes[v+side*firstOfB].Odd = true
			}
			for _, e := range why.OddEdges[side] {
				s.Edges[e+side*len(n.graphs[0].Edges)].Odd = true
			}
		}
	})
	return step
}
