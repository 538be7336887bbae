// Package scene draws one graph with positions onto a surface. Text keeps its
// size at every zoom, and detail appears as there is room for it.
package scene

import (
	"cmp"
	"math"
	"slices"
	"unicode/utf8"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/paint"
)

// A Scene is a graph with positions, and the look of each of its parts.
type Scene struct {
	Graph   *graph.Graph
	Network bool // name the leaves only, and set reticulation arcs apart
	Nodes   []Node
	Edges   []Edge
	Edits   []Edit // set by ShowEdits
	Groups  []Group

	in, out    []int32
	shares     []float64
	bends      []float64 // keeps parallel edges apart, and numbers loops
	adjacency  *graph.Adjacency
	spacing    float64     // the usual distance to the nearest node
	frame      graph.Frame // of the callouts
	matches    int         // the pairs that Match has coloured
	shortNames bool
	upright    bool // the taxa are not set in italics

	plot              graph.Plot
	arrows            int       // how many are drawn
	rightmost, lowest float64   // of the positions
	ancestral         []bool    // the branches of a cladogram that lead to taxa
	bows              []float64 // of a cladogram's arrows, in the units of positions
	palette           Palette   // of the matches or the edits
	overlay           bool
	supports          bool // set by ShowSupports
	moved             bool // the nodes are not where the layout put them
	moving            bool // it is a Frame
	loose             *LooseEnd
}

// A Node says how to draw a node.
type Node struct {
	Fill   paint.Color // the plain one if it has no alpha
	Number int         // of its match; 0 for none
	Tag    string      // written beside it, for a colour that a lesson speaks of
	Odd    bool
	Faint  bool
	Edit   int     // the place in Edits, from 1, of what makes it Odd; 0 for none
	Fade   float32 // from 0 to 1, at which it is gone
}

// An Edge says how to draw an edge.
type Edge struct {
	Odd, Faint, Dashed bool
	Bend               float64 // in shares of its length, to the left
	Edit               int     // as for a Node
	Fade               float32
	Only               Only   // in an overlay
	Value              string // written in place of the inheritance value
	Support            string // in a sample
	Rival              bool   // an arrow that only the sample has
}

// New returns a plain scene.
func New(g *graph.Graph, network bool) *Scene {
	s := &Scene{Graph: g, Network: network, Nodes: make([]Node, g.Nodes), Edges: make([]Edge, len(g.Edges)), shortNames: !network}
	s.in, s.out = g.Degrees()
	s.frame = graph.FrameOf(g.Positions)
	s.adjacency, s.shares, s.spacing = g.Adjacency(), g.Shares(), nearestDistance(g.Positions)
	for v := 0; v < g.Nodes && s.shortNames; v++ {
		s.shortNames = utf8.RuneCountInString(g.Title(v)) <= 4
	}
	if g.Plot != nil {
		s.plot = *g.Plot
	}
	s.upright = network && s.namesAreCodes()
	_, high := graph.Bounds(g.Positions)
	s.rightmost, s.lowest = high.X, high.Y
	for i := range g.Edges {
		if s.IsArrow(i) && !s.isHidden(i) {
			s.arrows++
		}
	}
	if s.bends = make([]float64, len(g.Edges)); s.Cladogram() {
		if s.bows = layout.Bows(g); network && s.arrows > 0 {
			s.ancestral = s.branchesToTaxa()
		}
		return s
	}
	bundles := make(map[[2]int][]int)
	for i, e := range g.Edges {
		key := [2]int{min(e.From, e.To), max(e.From, e.To)}
		bundles[key] = append(bundles[key], i)
	}
	for ends, edges := range bundles {
		for k, i := range edges {
			switch s.bends[i] = float64(k) - float64(len(edges)-1)/2; {
			case ends[0] == ends[1]:
				s.bends[i] = float64(k)
			case g.Edges[i].From != ends[0]:
				s.bends[i] = -s.bends[i]
			}
		}
	}
	return s
}

// Moved returns the scene with other positions, at next to no cost.
func (s *Scene) Moved(positions []graph.Point) *Scene {
	moved, g := *s, *s.Graph
	g.Positions, moved.Graph, moved.moved = positions, &g, true
	return &moved
}

// ColoredLike takes over the look of an earlier scene in which only positions or
// marks were different, so that colours do not blink while the verdict is renewed.
func (s *Scene) ColoredLike(old *Scene) *Scene {
	if old != nil && old.Graph.Nodes == s.Graph.Nodes && slices.Equal(old.Graph.Edges, s.Graph.Edges) {
		s.Nodes, s.Edges, s.Edits, s.palette, s.matches = old.Nodes, old.Edges, old.Edits, old.palette, old.matches
	}
	return s
}

func nearestDistance(points []graph.Point) float64 {
	if len(points) < 2 {
		return layout.Spacing
	}
	low, high := graph.Bounds(points)
	reach := max(2*max(high.X-low.X, high.Y-low.Y)/math.Sqrt(float64(len(points))), 1e-9)
	nearest := slices.Repeat([]float64{reach}, len(points))
	layout.Near(points, reach, func(i, j int) {
		d := paint.Distance(points[i], points[j])
		nearest[i], nearest[j] = min(nearest[i], d), min(nearest[j], d)
	})
	slices.Sort(nearest)
	return max(nearest[len(nearest)/4], reach/20)
}

// Cladogram reports whether the scene may be stretched more one way than the other.
func (s *Scene) Cladogram() bool { return s.Graph.Elbows != nil }

// IsLeaf reports whether v is a leaf of a network.
func (s *Scene) IsLeaf(v int) bool { return s.Network && s.out[v] == 0 }

// Has reports which kinds of thing the scene shows, for a legend.
func (s *Scene) Has() (matches, odd, reticulations, minor bool) {
	for _, n := range s.Nodes {
		matches, odd = matches || n.Number > 0, odd || n.Odd
	}
	for i := range s.Graph.Edges {
		if !s.isHidden(i) {
			odd, reticulations, minor = odd || s.Edges[i].Odd, reticulations || s.IsArrow(i), minor || s.IsMinor(i)
		}
	}
	return matches, odd, reticulations, minor
}

// IsMinor reports whether an arc brings a reticulation less than half of its inheritance.
func (s *Scene) IsMinor(edge int) bool { return s.Network && s.shares[edge] < 0.5 }

// Match gives partners the same colour and number. Partner holds, for each node
// of a, its node in b or -1. Cool keeps reds free for differences.
func Match(a, b *Scene, partner []int, palette Palette, cool bool) {
	count := 0
	for _, w := range partner {
		if w >= 0 {
			count++
		}
	}
	a.palette, b.palette, a.matches, b.matches = palette, palette, count, count
	low, high := graph.Bounds(a.Graph.Positions)
	number, tones := 0, a.tones()
	for v, w := range partner {
		if w < 0 {
			continue
		}
		p := a.Graph.Positions[v]
		x, y := (p.X-low.X)/max(high.X-low.X, 1e-9), (p.Y-low.Y)/max(high.Y-low.Y, 1e-9)
		fill := palette.smooth(y, x, cool)
		switch {
		case a.Layered():
			fill = palette.clade(x, tones[v], cool)
		case a.Network:
			fill = palette.clade(y, tones[v], cool)
		case count <= fewColors && !cool:
			fill = palette.Distinct(number, count)
		case palette != BlindSafe && palette != Greyscale: // a colour wheel, pale at the hub
			fromHub := math.Hypot(x-0.5, y-0.5)
			fill = oklch(0.88-0.24*fromHub, 0.03+0.24*min(fromHub, 0.5), math.Atan2(y-0.5, x-0.5)*180/math.Pi)
		}
		number++
		a.Nodes[v].Fill, a.Nodes[v].Number = fill, number
		b.Nodes[w].Fill, b.Nodes[w].Number = fill, number
	}
}

// NumbersMatches reports whether a graph shows its match numbers: if they are asked for, or if its colours cannot be told apart.
func (s *Scene) NumbersMatches(style Style) bool {
	colorsServe := s.palette == Colorful && s.matches <= fewColors
	return style.Numbers && (style.Markers == figure.Discs || !colorsServe)
}

// tones gives each node of a network one of three tones, which its neighbours, and the taxa next to it, seldom have.
func (s *Scene) tones() []uint8 {
	if !s.Network {
		return nil
	}
	tones, nodes := slices.Repeat([]uint8{3}, s.Graph.Nodes), make([]int, s.Graph.Nodes)
	for v := range nodes {
		nodes[v] = v
	}
	slices.SortStableFunc(nodes, func(v, w int) int {
		return cmp.Or(cmp.Compare(min(s.out[v], 1), min(s.out[w], 1)), cmp.Compare(s.Graph.Positions[v].Y, s.Graph.Positions[w].Y))
	})
	for i, v := range nodes {
		if s.out[v] == 0 {
			tones[v] = uint8(2 * (i % 2))
			continue
		}
		var uses [4]int
		for _, e := range s.adjacency.At(v) {
			uses[tones[s.adjacency.Across(e, v)]]++
		}
		tones[v] = uint8(slices.Index(uses[:3], slices.Min(uses[:3])))
	}
	return tones
}

// Spacing returns the usual distance from a node to the nearest other one.
func (s *Scene) Spacing() float64 { return s.spacing }

// ShortNames reports whether every name fits inside a disc.
func (s *Scene) ShortNames() bool { return s.shortNames }

// IsReticulation reports whether v is a node of a network with several parents.
func (s *Scene) IsReticulation(v int) bool { return s.Network && s.in[v] > 1 }

// Inheritance returns the inheritance value of an arc into a reticulation, or NaN.
func (s *Scene) Inheritance(edge int) float64 { return s.shares[edge] }
