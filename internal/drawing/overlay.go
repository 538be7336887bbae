package drawing

// An overlay is A with B's own parts laid on it. Each node of B that has no partner lies
// on a branch that the two share, and is put on that branch of A; or it leads to nothing
// that A has, and is added. B's own arcs then run between these points: a moved clade gets
// a second, dashed branch from its place in B.

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strconv"

	"isotwig/internal/editlist/rearrange"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/scene"
	"isotwig/isocore"
	"isotwig/phylonet"
)

// ErrNoOverlay says that the pair is not two networks with a verdict.
var ErrNoOverlay = errors.New("an overlay needs two networks")

// An overlaySide is one of the networks, with what the other lacks.
type overlaySide struct {
	*graph.Graph
	in, out [][]int // the arcs at each node
	order   []int   // parents first
	partner []int
	ownArc  []bool
	ownNode []bool // it leads, by shared arcs, to no node with a partner
	major   []bool
	shares  []float64
}

func (p *Pair) overlaySide(side int, partner []int) *overlaySide {
	g := p.Result.Sides[side].Graph()
	s := &overlaySide{Graph: g, in: make([][]int, g.Nodes), out: make([][]int, g.Nodes), partner: partner, shares: g.Shares()}
	s.ownArc, s.ownNode = make([]bool, len(g.Edges)), make([]bool, g.Nodes)
	if s.major = p.tree(side).Major; s.major == nil {
		s.major = g.MajorArcs()
	}
	for i, e := range g.Edges {
		s.out[e.From], s.in[e.To] = append(s.out[e.From], i), append(s.in[e.To], i)
	}
	s.order = g.Downwards()
	if p.Why != nil {
		for _, a := range p.Why.OddEdges[side] {
			s.ownArc[a] = true
		}
	}
	for i, e := range g.Edges { // the other network has it as a plain branch
		s.ownArc[i] = s.ownArc[i] || !s.major[i] && partner[e.To] < 0
	}
	for i := 0; side == 1 && p.List() != nil && i < len(p.List().Edits); i++ {
		if edit := p.List().Edits[i]; edit.Kind == rearrange.Resolve { // a new clade shows only by the branches to its members
			for _, v := range edit.Changed.Nodes[side] {
				for _, a := range s.out[v] {
					s.ownArc[a] = true
				}
			}
		}
	}
	for _, v := range slices.Backward(s.order[1:]) {
		if s.ownNode[v] = partner[v] < 0 && s.sharedArc(s.out[v]) < 0; s.ownNode[v] {
			for _, a := range s.in[v] {
				s.ownArc[a] = true
			}
		}
	}
	return s
}

// sharedArc returns one of some arcs that both networks have, a major one if possible, or -1.
func (s *overlaySide) sharedArc(arcs []int) int {
	found := -1
	for _, a := range arcs {
		if !s.ownArc[a] && (found < 0 || s.major[a] && !s.major[found]) {
			found = a
		}
	}
	return found
}

// pairedAbove goes up from an arc by shared arcs, and returns the first node with a partner, or -1.
func (s *overlaySide) pairedAbove(arc int) int {
	for ; arc >= 0; arc = s.sharedArc(s.in[s.Edges[arc].From]) {
		if v := s.Edges[arc].From; s.partner[v] >= 0 {
			return v
		}
	}
	return -1
}

// A union is the graph of an overlay while it is built. It begins with the nodes and arcs of A.
type union struct {
	graph.Graph
	a, b         *overlaySide
	only         []scene.Only // of each arc
	major, loose []bool
	root         int
	nodeOfB      []int
	arcOfB       map[int]int
	lowestPart   map[int]int // of each arc of A that has been divided
}

// Overlay draws both networks as one cladogram: what they share plain, and each side's own parts in its colour.
func (p *Pair) Overlay(ctx context.Context, palette scene.Palette) (*scene.Scene, error) {
	if p.Result == nil || p.Result.Sides[0].Network == nil || p.Partners() == nil || p.Drawings[0] == nil {
		return nil, ErrNoOverlay
	}
	u := newUnion(p.overlaySide(0, p.Partners()), p.overlaySide(1, Inverse(p.Partners(), p.Result.Sides[1].Graph().Nodes)))
	u.addB()
	options := layout.NetworkOptions{Tree: layout.Tree{Major: u.major}, Loose: u.loose}
	if p.Layout() != figure.Layered {
		options.Guide = p.Drawings[0].Graph
	}
	if hidden := p.Drawings[0].hidden; hidden != nil {
		options.Hidden = make([]bool, len(u.Edges))
		for arc, isHidden := range hidden {
			options.Hidden[u.lowest(arc)] = isHidden
		}
		for _, f := range p.Flows {
			if inB, err := strconv.ParseFloat(f.Shares[1], 64); err == nil && inB >= p.Choices.HideBelow {
				options.Hidden[u.lowest(f.Arcs[0][0])] = false
			}
		}
	}
	placed, err := new(layout.Engine).Network(ctx, &u.Graph, options)
	if err != nil {
		return nil, err
	}
	s := scene.New(placed, true)
	s.Groups = (&Drawing{Graph: placed, Network: true}).sceneGroups(p.Choices.Groups)
	if p.List() != nil {
		s.ShowEdits(p.sceneEdits(func(edit int) part { return u.partOf(p.List().Edits[edit].Changed.Arcs) }), palette)
	}
	s.ShowSides(u.only, palette)
	for _, f := range p.Flows {
		if f.Shares[0] != f.Shares[1] {
			s.Edges[u.lowest(f.Arcs[0][0])].Value = cmp.Or(f.Shares[0], "–") + " / " + cmp.Or(f.Shares[1], "–")
		}
	}
	return s, nil
}

func newUnion(a, b *overlaySide) *union {
	u := &union{a: a, b: b, root: a.order[0], arcOfB: make(map[int]int), lowestPart: make(map[int]int)}
	u.Kind, u.Annotations = graph.Network, a.Annotations
	for v := range a.Nodes {
		u.addNode(a.Label(v))
	}
	for i, e := range a.Edges {
		only := scene.Shared
		if a.ownArc[i] {
			only = scene.OnlyA
		}
		u.addArc(e.From, e.To, only, a.major[i], a.shares[i])
	}
	return u
}

func (u *union) addNode(label string) int {
	u.Nodes, u.Labels = u.Nodes+1, append(u.Labels, label)
	return u.Nodes - 1
}

func (u *union) addArc(from, to int, only scene.Only, major bool, share float64) int {
	var branch phylonet.Branch
	if !math.IsNaN(share) {
		branch.Inheritance = strconv.FormatFloat(share, 'g', -1, 64)
	}
	u.Edges, u.Branches = append(u.Edges, isocore.Edge{From: from, To: to, Directed: true}), append(u.Branches, branch)
	u.only, u.major, u.loose = append(u.only, only), append(u.major, major), append(u.loose, !major && only >= scene.OnlyB)
	return len(u.Edges) - 1
}

func (u *union) lowest(arc int) int {
	if part, divided := u.lowestPart[arc]; divided {
		return part
	}
	return arc
}

// divide puts a new node on an arc of A, below those that it has got so far. For -1 it puts one above the root.
func (u *union) divide(arc int) int {
	v := u.addNode("")
	if arc < 0 {
		top := u.addNode("")
		u.addArc(top, v, scene.Shared, true, math.NaN())
		u.addArc(v, u.root, scene.Shared, true, math.NaN())
		u.root = top
		return v
	}
	upper := u.lowest(arc)
	lower := u.addArc(v, u.Edges[upper].To, u.only[upper], u.major[upper], u.a.shares[arc])
	u.Edges[upper].To, u.major[upper], u.Branches[upper], u.lowestPart[arc] = v, true, phylonet.Branch{}, lower
	return v
}

// sharedArcOfA returns the last arc of the path in A that stands for the one through a node of B, or -1 for above the root.
func (u *union) sharedArcOfA(w int) int {
	a, b := u.a, u.b
	arc := b.sharedArc(b.out[w])
	for b.partner[b.Edges[arc].To] < 0 {
		arc = b.sharedArc(b.out[b.Edges[arc].To])
	}
	lower, upper := b.partner[b.Edges[arc].To], b.pairedAbove(arc)
	if upper >= 0 {
		upper = b.partner[upper]
		for _, ends := range [][2]int{{upper, lower}, {lower, upper}} { // a semi-directed path may be drawn the other way round
			if i := slices.IndexFunc(a.in[ends[1]], func(in int) bool { return !a.ownArc[in] && a.pairedAbove(in) == ends[0] }); i >= 0 {
				return a.in[ends[1]][i]
			}
		}
	}
	if shared := a.sharedArc(a.in[lower]); shared >= 0 || a.in[lower] == nil {
		return shared
	}
	return a.in[lower][0]
}

func (u *union) addB() {
	b := u.b
	u.nodeOfB = slices.Clone(b.partner)
	for _, w := range b.order {
		ownArcs := slices.ContainsFunc(slices.Concat(b.in[w], b.out[w]), func(arc int) bool { return b.ownArc[arc] })
		switch {
		case b.partner[w] >= 0 || !ownArcs:
		case b.ownNode[w]:
			u.nodeOfB[w] = u.addNode(b.Label(w))
		case b.sharedArc(b.out[w]) < 0: // the root
			u.nodeOfB[w] = u.root
		default:
			u.nodeOfB[w] = u.divide(u.sharedArcOfA(w))
		}
		for _, arc := range b.in[w] {
			if b.ownArc[arc] {
				u.arcOfB[arc] = u.addOwnArc(arc)
			}
		}
	}
}

func (u *union) addOwnArc(arc int) int {
	b, w := u.b, u.b.Edges[arc].To
	from, to := u.nodeOfB[b.Edges[arc].From], u.nodeOfB[w]
	switch {
	case b.ownNode[w]:
		return u.addArc(from, to, scene.OnlyB, b.major[arc], b.shares[arc])
	case len(b.in[w]) > 1:
		return u.addArc(from, to, scene.OnlyB, false, b.shares[arc])
	case b.partner[w] >= 0 && len(u.a.in[to]) <= 1: // the two branches meet just above what they both lead to
		above := slices.Concat(u.a.in[to], []int{-1})[0]
		if to = u.divide(above); above >= 0 {
			u.only[u.lowest(above)] = scene.Shared
		}
	}
	return u.addArc(from, to, scene.BranchOnlyInB, false, math.NaN())
}

// partOf returns the arcs of the overlay that are some arcs of A, and some of B.
func (u *union) partOf(arcs [2][]int) (here part) {
	for _, arc := range arcs[1] {
		here.edges = append(here.edges, u.arcOfB[arc])
	}
	here.edges = append(here.edges, arcs[0]...)
	return here
}
