package document

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/isocore"
	"isotwig/phylonet"
)

type savedPane struct {
	Title     string      `json:"title"`
	Name      string      `json:"name,omitempty"`
	Kind      graph.Kind  `json:"kind"`
	Cladogram bool        `json:"cladogram,omitempty"`
	Admixture bool        `json:"admixture,omitempty"`
	Notes     []string    `json:"notes,omitempty"`
	Nodes     []savedNode `json:"nodes"`
	Edges     []savedEdge `json:"edges"`
	Marks     []savedMark `json:"marks,omitempty"`

	Layout   string         `json:"layout,omitempty"`
	Callouts []savedCallout `json:"callouts,omitempty"`

	Member  *savedMember `json:"member,omitempty"`
	Derived string       `json:"derived,omitempty"`
}

type savedNode struct {
	ID    string      `json:"id"`
	Label string      `json:"label,omitempty"`
	Color *int        `json:"color,omitempty"`
	At    *[2]float64 `json:"at,omitempty"`
	Style graph.Style `json:"style,omitzero"`
}

type savedEdge struct {
	Ends        []int  `json:"ends"`
	Directed    bool   `json:"directed,omitempty"`
	Elbow       bool   `json:"elbow,omitempty"`
	Length      string `json:"length,omitempty"`
	Support     string `json:"support,omitempty"`
	Inheritance string `json:"inheritance,omitempty"`

	Style graph.Style `json:"style,omitzero"`
}

type savedMark struct {
	OnEdge bool   `json:"on_edge,omitempty"`
	Index  int    `json:"index"`
	Text   string `json:"text,omitempty"`
}

type savedCallout struct {
	Text  string      `json:"text,omitempty"`
	At    [2]float64  `json:"at"`
	To    *[2]float64 `json:"to,omitempty"`
	Color string      `json:"color,omitempty"`
	On    *savedPart  `json:"on,omitempty"`
}

type savedPart struct {
	OnEdge bool `json:"on_edge,omitempty"`
	Index  int  `json:"index"`
}

func savePane(p Pane) *savedPane {
	g := p.Graph
	if g == nil {
		return nil
	}
	s := &savedPane{
		Title: p.Title, Name: g.Name, Kind: g.Kind, Cladogram: g.Elbows != nil, Admixture: g.Admixture, Notes: p.Notes,
		Nodes: make([]savedNode, g.Nodes), Edges: make([]savedEdge, len(g.Edges)),
	}
	for v := range s.Nodes {
		s.Nodes[v] = savedNode{ID: g.ID(v), Label: g.Label(v), Style: g.NodeStyle(v)}
		if g.Colors != nil {
			s.Nodes[v].Color = &g.Colors[v]
		}
		if g.Positions != nil {
			s.Nodes[v].At = &[2]float64{g.Positions[v].X, g.Positions[v].Y}
		}
	}
	for i, e := range g.Edges {
		b := g.Branch(i)
		s.Edges[i] = savedEdge{
			[]int{e.From, e.To}, e.Directed, g.Elbows != nil && g.Elbows[i], b.Length, b.Support, b.Inheritance, g.EdgeStyle(i),
		}
	}
	for _, m := range g.Marks {
		s.Marks = append(s.Marks, savedMark(m))
	}
	for _, c := range g.Callouts {
		saved := savedCallout{Text: c.Text, At: [2]float64{c.At.X, c.At.Y}, Color: c.Color}
		if c.Arrow {
			saved.To = &[2]float64{c.To.X, c.To.Y}
		}
		if c.Pinned {
			saved.On = new(savedPart(c.On))
		}
		s.Callouts = append(s.Callouts, saved)
	}
	if g.Positions == nil { // which would say all that the layout does
		s.Layout = g.Layout
	}
	return s
}

// set stores a value in a slice that is made when the first one comes.
func set[T any](values *[]T, size, i int, value T) {
	if *values == nil {
		*values = make([]T, size)
	}
	(*values)[i] = value
}

func (s *savedPane) load() (Pane, error) {
	if s == nil {
		return Pane{}, nil
	}
	if !slices.Contains([]graph.Kind{graph.Unstated, graph.Undirected, graph.Directed, graph.Network}, s.Kind) {
		return Pane{}, fmt.Errorf("the kind %q is unknown", s.Kind)
	}
	if s.Nodes == nil || s.Edges == nil {
		return Pane{}, errors.New("the nodes or the edges are missing")
	}
	g := &graph.Graph{Name: s.Name, Kind: s.Kind, Admixture: s.Admixture, Layout: s.Layout}
	err := errors.Join(s.loadNodes(g), s.loadEdges(g), s.loadStyles(g), s.loadCallouts(g), figure.CheckGraphLayout(s.Layout))
	if err != nil {
		return Pane{}, err
	}
	for _, m := range s.Marks {
		if !g.Has(graph.Part{OnEdge: m.OnEdge, Index: m.Index}) {
			return Pane{}, errors.New("a mark is pinned to nothing")
		}
		g.Marks = append(g.Marks, graph.Mark(m))
	}
	return Pane{Title: s.Title, Graph: g, Notes: s.Notes}, nil
}

func (s *savedPane) loadNodes(g *graph.Graph) error {
	g.Nodes = len(s.Nodes)
	seen := make(map[string]bool, g.Nodes)
	for v, node := range s.Nodes {
		if seen[node.ID] {
			return fmt.Errorf("two nodes have the id %q", node.ID)
		}
		seen[node.ID], g.IDs = true, append(g.IDs, node.ID)
		if node.Label != "" {
			set(&g.Labels, g.Nodes, v, node.Label)
		}
		if node.Color != nil {
			set(&g.Colors, g.Nodes, v, *node.Color)
		}
		if (node.At == nil) != (s.Nodes[0].At == nil) || node.At != nil && math.Abs(node.At[0])+math.Abs(node.At[1]) > 1e15 {
			return fmt.Errorf("the position of node %q is missing or out of range", node.ID)
		}
		if node.At != nil {
			set(&g.Positions, g.Nodes, v, graph.Point{X: node.At[0], Y: node.At[1]})
		}
	}
	return nil
}

func (s *savedPane) loadEdges(g *graph.Graph) error {
	if s.Cladogram {
		g.Elbows = make([]bool, len(s.Edges))
	}
	for i, e := range s.Edges {
		if len(e.Ends) != 2 || slices.Min(e.Ends) < 0 || slices.Max(e.Ends) >= g.Nodes {
			return fmt.Errorf("edge %d does not join two of the nodes", i+1)
		}
		g.Edges = append(g.Edges, isocore.Edge{From: e.Ends[0], To: e.Ends[1], Directed: e.Directed})
		if b := (phylonet.Branch{Length: e.Length, Support: e.Support, Inheritance: e.Inheritance}); b != (phylonet.Branch{}) {
			set(&g.Branches, len(s.Edges), i, b)
		}
		if s.Cladogram {
			g.Elbows[i] = e.Elbow
		}
	}
	return nil
}

func (s *savedPane) loadStyles(g *graph.Graph) error {
	for v, node := range s.Nodes {
		if err := node.Style.Validate(); err != nil {
			return fmt.Errorf("at node %q, %w", node.ID, err)
		}
		g.SetStyle(graph.Part{Index: v}, node.Style)
	}
	for i, e := range s.Edges {
		if err := e.Style.Validate(); err != nil {
			return fmt.Errorf("at edge %d, %w", i+1, err)
		}
		g.SetStyle(graph.Part{OnEdge: true, Index: i}, e.Style)
	}
	return nil
}

func (s *savedPane) loadCallouts(g *graph.Graph) error {
	for i, saved := range s.Callouts {
		c := graph.Callout{Text: saved.Text, At: graph.Point{X: saved.At[0], Y: saved.At[1]}, Arrow: saved.To != nil, Color: saved.Color}
		if c.Arrow {
			c.To = graph.Point{X: saved.To[0], Y: saved.To[1]}
		}
		if math.Hypot(c.At.X, c.At.Y)+math.Hypot(c.To.X, c.To.Y) > 1e15 || (graph.Style{Color: c.Color}).Validate() != nil {
			return fmt.Errorf("the place or the colour of text or arrow %d is out of range", i+1)
		}
		if c.Pinned = saved.On != nil; c.Pinned {
			if c.On = graph.Part(*saved.On); !g.Has(c.On) {
				return fmt.Errorf("text or arrow %d is pinned to nothing", i+1)
			}
		}
		g.Callouts = append(g.Callouts, c)
	}
	return nil
}
