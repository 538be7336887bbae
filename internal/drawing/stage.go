package drawing

import (
	"context"
	"math"
	"slices"

	"isotwig/internal/editlist"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/scene"
)

// A Stage is the drawing of A after some of the edits. The first is A's own drawing, and the last is B's.
type Stage struct {
	After int // edits
	Scene *scene.Scene

	identity   []int // of each drawn node, the same in every stage that has it
	made, next part  // what the last edit made, and what the next will change
}

// noIdentity is for a drawn node that tidying left out of the comparison.
const noIdentity = math.MinInt

// Stage lays out a stage. There must be a list of edits, and both drawings. Each stage
// follows A as B does, with no regard to what has moved, so one is like the next.
func (p *Pair) Stage(ctx context.Context, engine *layout.Engine, after int, palette scene.Palette) (*Stage, error) {
	list := p.List()
	if after == 0 || after == len(list.Edits) {
		return p.givenStage(min(after, 1), palette), nil
	}
	network := list.Stage(after)
	g := graph.FromNetwork(network.Network)
	made, next := changesOf(network)
	ends, here := [2]*Stage{p.givenStage(0, palette), p.givenStage(1, palette)}, newIndex(g, network.Identity)
	place := func(edit int) part {
		switch {
		case edit == after-1:
			return made
		case edit == after:
			return next
		case edit < after:
			return here.find(ends[1], p.changedBy(edit, 1))
		}
		return here.find(ends[0], p.changedBy(edit, 0))
	}
	tree := layout.Tree{Major: network.Major}
	var told []int
	for edit := range list.Edits {
		if told = append(told, place(edit).edges...); edit == after-1 {
			tree.Moved = slices.Clone(told)
		}
	}
	d, g := p.prepare(g, tree, told)
	st := &Stage{After: after, identity: d.onDrawnNodes(network.Identity), made: d.drawnPart(made), next: d.drawnPart(next)}
	d.options.Guide, d.options.Partner = p.Drawings[0].Graph, ends[0].nodesOf(st.identity)
	if d.options.Layout == figure.Scaled { // a stage has no lengths
		d.options.Layout = figure.Cladogram
	}
	if d.Graph, d.Err = engine.Network(ctx, g, d.options); d.Err != nil {
		return nil, d.Err
	}
	st.Scene = scene.New(d.Graph, true)
	st.Scene.Groups = d.sceneGroups(p.Choices.Groups)
	st.Scene.ShowEdits(p.sceneEdits(func(edit int) part { return d.drawnPart(place(edit)) }), palette)
	return st, nil
}

// nodesOf returns the node that has each identity, or -1.
func (st *Stage) nodesOf(identities []int) []int {
	known, nodes := newIndex(st.Scene.Graph, st.identity).nodes, make([]int, len(identities))
	for i, identity := range identities {
		v, found := known[identity]
		if nodes[i] = v; !found {
			nodes[i] = -1
		}
	}
	return nodes
}

func changesOf(network editlist.Stage) (made, next part) {
	return part{network.Made.Nodes, network.Made.Arcs}, part{network.Next.Nodes, network.Next.Arcs}
}

func (p *Pair) givenStage(side int, palette scene.Palette) *Stage {
	d, after := p.Drawings[side], side*len(p.List().Edits)
	network, unmarked := p.List().Stage(after), *d.Graph
	unmarked.Annotations = graph.Annotations{}
	st := &Stage{After: after, Scene: scene.New(&unmarked, true), identity: make([]int, d.Graph.Nodes)}
	st.Scene.Groups = d.sceneGroups(p.Choices.Groups)
	st.Scene.ShowEdits(p.sceneEdits(func(edit int) part { return p.changedBy(edit, side) }), palette)
	made, next := changesOf(network)
	st.made, st.next = d.drawnPart(made), d.drawnPart(next)
	for v := range st.identity {
		if st.identity[v] = noIdentity; d.Compared(v) >= 0 {
			st.identity[v] = network.Identity[d.Compared(v)]
		}
	}
	return st
}

// An index finds the nodes and edges of a stage by identities.
type index struct {
	nodes map[int]int
	edges map[[2]int]int
}

func newIndex(g *graph.Graph, identity []int) index {
	x := index{make(map[int]int, g.Nodes), make(map[[2]int]int, len(g.Edges))}
	for v, id := range identity {
		x.nodes[id] = v
	}
	delete(x.nodes, noIdentity)
	for i, e := range g.Edges {
		x.edges[[2]int{identity[e.From], identity[e.To]}] = i
	}
	return x
}

// find returns as much as is here of a part of another stage.
func (x index) find(other *Stage, there part) (here part) {
	for _, v := range there.nodes {
		if w, ok := x.nodes[other.identity[v]]; ok {
			here.nodes = append(here.nodes, w)
		}
	}
	for _, i := range there.edges {
		e := other.Scene.Graph.Edges[i]
		if j, ok := x.edges[[2]int{other.identity[e.From], other.identity[e.To]}]; ok {
			here.edges = append(here.edges, j)
		}
	}
	return here
}
