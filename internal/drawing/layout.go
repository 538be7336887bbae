package drawing

import (
	"cmp"
	"context"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/drawing/arrange"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/layout"
	"isotwig/internal/parallel"
)

// Choices say how a pair is laid out.
type Choices struct {
	Layout string // of networks, as in figure.Options
	// Question keeps the automatic layout from drawing equal graphs alike: B gets a circle, whatever the answer is.
	Question bool
	arrange.Choices
}

// LayoutFor returns the layout that a choice amounts to for some graphs, which may be nil.
func LayoutFor(choice string, graphs ...*graph.Graph) string {
	switch {
	case choice != "":
		return choice
	case slices.ContainsFunc(graphs, func(g *graph.Graph) bool { return g != nil && g.Admixture }):
		return figure.Layered
	}
	return figure.Cladogram
}

// An arranger makes the drawings of a pair.
type arranger struct {
	*Pair
	engine *layout.Engine
	afresh bool // networks give up their own positions
}

// Arrange makes the drawings of the subjects, either of which may be nil, as the Choices say.
// Networks that are the same are drawn alike, and others as alike as may be.
func (p *Pair) Arrange(ctx context.Context, engine *layout.Engine, subjects []*compare.Subject, mode compare.Mode) {
	p.subjects, p.mode = [2]*compare.Subject(subjects), mode
	arranger{Pair: p, engine: engine}.arrange(ctx)
}

// Layout returns the layout of the pair's networks.
func (p *Pair) Layout() string { return p.layoutFor(p.Choices.Layout) }

func (p *Pair) layoutFor(choice string) string {
	var graphs []*graph.Graph
	for _, s := range p.subjects {
		if s != nil {
			graphs = append(graphs, s.Source)
		}
	}
	if chosen := LayoutFor(choice, graphs...); chosen != figure.Layered || p.Support == nil {
		return chosen
	}
	return figure.Cladogram // layers have no major tree to carry supports
}

// Relaid returns the pair with its networks in a layout, which may be "" for the one that suits them.
// That is the same pair if it is laid out so already. Otherwise networks give up their own positions.
func (p *Pair) Relaid(ctx context.Context, engine *layout.Engine, layout string) *Pair {
	if p.subjects == [2]*compare.Subject{} || p.mode == compare.Graphs || p.layoutFor(layout) == p.Layout() {
		return p
	}
	out := *p
	out.Choices.Layout = layout
	arranger{Pair: &out, engine: engine, afresh: true}.arrange(ctx)
	return &out
}

func (r arranger) arrange(ctx context.Context) {
	a, b := r.subjects[0], r.subjects[1]
	if a != nil && b != nil && a.Network != nil && b.Network != nil {
		r.Drawings[0] = r.draw(ctx, 0, nil)
		r.Drawings[1] = r.draw(ctx, 1, r.Drawings[0])
		return
	}
	parallel.Each(len(r.subjects), len(r.subjects), func(side int) {
		if r.subjects[side] != nil {
			r.Drawings[side] = r.draw(ctx, side, nil)
		}
	})
}

// draw lays out one side. The guide is A's drawing, for B to follow, or nil.
func (r arranger) draw(ctx context.Context, side int, guide *Drawing) *Drawing {
	s := r.subjects[side]
	placed := Placed(s, r.mode)
	if s.Network == nil && placed != nil && !r.tellsTheAnswer(ctx, side) {
		return placed
	} else if s.Network == nil {
		return r.drawGraph(ctx, side)
	}
	tree := r.tree(side)
	if placed != nil && !r.afresh {
		placed.hide(arrange.Hidden(s.Graph(), r.Choices.HideBelow, tree.Major, r.toldArcs(side)))
		return placed
	}
	d, g := r.prepare(s.Graph(), tree, r.toldArcs(side))
	if d.Subject = s; side == 0 {
		d.options.Moved, d.options.Pulls = nil, r.pulls(d)
	}
	if guide == nil && d.fold != nil && r.Choices.Order == nil && r.Layout() != figure.Layered {
		d.options.Order = d.fold.Order(r.openOrder(ctx, side))
	}
	if guide != nil && guide.Err == nil {
		d.options.Guide, d.options.Partner = guide.Graph, r.partnersIn(guide, d)
		// The engine draws equal networks alike, but not after positions that it did not find.
		if guide.placed && r.Result != nil && r.Result.Isomorphic && r.Layout() == figure.Cladogram {
			if d.Graph = layout.Alike(g, guide.Graph, d.options.Partner); d.Graph != nil {
				d.Graph.Plot = &graph.Plot{Hidden: d.options.Hidden}
				return d
			}
		}
	}
	d.Graph, d.Err = r.engine.Network(ctx, g, d.options)
	return d
}

// tellsTheAnswer reports whether the positions of a question's B are just those of the automatic layout, as in a saved document.
func (r arranger) tellsTheAnswer(ctx context.Context, side int) bool {
	const mostNodes = 200 // nobody reads a mapping off a larger drawing
	g := r.subjects[side].Source
	if !r.Choices.Question || side == 0 || r.mode != compare.Graphs || g.Nodes > mostNodes {
		return false
	}
	afresh := g.Unplaced()
	afresh.Layout = figure.Automatic
	automatic, err := r.engine.Graph(ctx, afresh)
	return err == nil && slices.Equal(automatic.Positions, g.Positions)
}

func (r arranger) drawGraph(ctx context.Context, side int) *Drawing {
	const mostScrambled = 12 // nodes; more could not be followed in a random order
	d := &Drawing{Subject: r.subjects[side]}
	g := *d.Subject.Source
	if g.Positions != nil {
		g = *g.Unplaced()
	}
	if r.Choices.Question && side == 1 && cmp.Or(g.Layout, figure.Automatic) == figure.Automatic {
		if g.Layout = figure.Scrambled; g.Nodes > mostScrambled {
			g.Layout = figure.Circle
		}
	}
	if d.Graph, d.Err = r.engine.Graph(ctx, &g); d.Err == nil {
		d.Graph.Layout = d.Subject.Source.Layout
	}
	return d
}

// openOrder returns the order that the taxa of a side have with no clade collapsed. Keeping it, a drawing does not jump when one is.
func (r arranger) openOrder(ctx context.Context, side int) []string {
	open := *r.Pair
	open.Choices.Collapsed = nil
	d := arranger{Pair: &open, engine: r.engine, afresh: true}.draw(ctx, side, nil)
	if d.Err != nil {
		return nil
	}
	return d.TaxaBelow(d.Graph.Downwards()[0])
}

// prepare applies the choices to a network, of which some arcs must stay in
// sight. It returns a drawing that has all but its Graph, and what is to be laid out.
func (p *Pair) prepare(g *graph.Graph, tree layout.Tree, kept []int) (*Drawing, *graph.Graph) {
	c := p.Choices
	d := &Drawing{Network: true, hidden: arrange.Hidden(g, c.HideBelow, tree.Major, kept)}
	d.options = layout.NetworkOptions{Layout: p.Layout(), Tree: tree, Order: c.Order, Ladder: layout.Ladder(c.Ladder), Hidden: d.hidden}
	if d.fold = arrange.NewFold(g, d.hidden, c.Collapsed); d.fold == nil {
		return d, g
	}
	d.nodeOf, d.edgeOf = d.fold.NodeOf, d.fold.EdgeOf
	d.options.Tree = layout.Tree{Major: d.onDrawnEdges(tree.Major), Moved: d.DrawnEdges(tree.Moved)}
	d.options.Order, d.options.Hidden, d.options.Triangles = d.fold.Order(c.Order), d.onDrawnEdges(d.hidden), d.fold.Sizes()
	return d, d.fold.Graph
}

// onDrawnEdges carries marks, which may be nil, from the compared edges to the drawn ones.
func (d *Drawing) onDrawnEdges(marks []bool) []bool {
	if marks == nil || d.edgeOf == nil {
		return marks
	}
	drawn := make([]bool, len(d.edgeOf))
	for i, e := range d.edgeOf {
		drawn[i] = e >= 0 && marks[e]
	}
	return drawn
}

// hide leaves compared arcs, if there are any, out of a drawing that has its own positions.
func (d *Drawing) hide(hidden []bool) {
	if hidden != nil {
		g := *d.Graph
		g.Plot = &graph.Plot{Hidden: d.onDrawnEdges(hidden)}
		d.Graph, d.hidden = &g, hidden
	}
}

// partnersIn returns the node in A's drawing of each node that B's will have.
func (p *Pair) partnersIn(a, b *Drawing) []int {
	partner := Inverse(p.Partners(), b.Subject.Graph().Nodes)
	if a.nodeOf != nil {
		drawn := Inverse(a.nodeOf, a.Subject.Graph().Nodes)
		for w, v := range partner {
			if v >= 0 {
				partner[w] = drawn[v]
			}
		}
	}
	partner = b.onDrawnNodes(partner)
	if root := slices.Index(partner, -1); root >= 0 && p.Result != nil && p.Result.Isomorphic { // it is suppressed, but drawn
		in, _ := a.Graph.Degrees()
		partner[root] = slices.Index(in, 0)
	}
	return partner
}

// onDrawnNodes carries values from the nodes of a whole network to those that its triangles leave.
func (d *Drawing) onDrawnNodes(values []int) []int {
	if d.fold == nil {
		return values
	}
	drawn := make([]int, len(d.nodeOf))
	for i, v := range d.nodeOf {
		drawn[i] = values[v]
	}
	return drawn
}

// pulls returns the nodes in A's drawing that stand for the two ends of each minor arc that B shows,
// and for each clade that has moved and its sister in B.
func (p *Pair) pulls(a *Drawing) (pulls [][2]int) {
	if p.Why == nil || p.Why.Partner == nil || p.subjects[1] == nil {
		return nil
	}
	b := p.subjects[1].Graph()
	major := p.tree(1).Major
	if major == nil {
		major = b.MajorArcs()
	}
	inA, adjacency := Inverse(p.Why.Partner, b.Nodes), b.Adjacency()
	nearestPaired := func(top int) int {
		for queue := []int{top}; len(queue) > 0; queue = queue[1:] {
			v := queue[0]
			if inA[v] >= 0 {
				return a.Drawn(inA[v : v+1])[0]
			}
			for _, i := range adjacency.At(v) {
				if major[i] && b.Edges[i].From == v {
					queue = append(queue, b.Edges[i].To)
				}
			}
		}
		return -1
	}
	hidden := arrange.Hidden(b, p.Choices.HideBelow, major, p.toldArcs(1))
	for i, e := range b.Edges {
		if major[i] || hidden != nil && hidden[i] {
			continue
		}
		if from, to := nearestPaired(e.From), nearestPaired(e.To); from >= 0 && to >= 0 && from != to {
			pulls = append(pulls, [2]int{from, to})
		}
	}
	for _, moved := range p.tree(1).Moved {
		e := b.Edges[moved]
		for _, i := range adjacency.At(e.From) {
			if sister := b.Edges[i]; major[moved] && major[i] && sister.From == e.From && int(i) != moved {
				if from, to := nearestPaired(e.To), nearestPaired(sister.To); from >= 0 && to >= 0 && from != to {
					pulls = append(pulls, [2]int{from, to})
				}
			}
		}
	}
	return pulls
}

// Untangled returns the pair with the branches of both networks reordered, in
// turns, so that few lines between equal taxa cross. Layered networks stay as they are.
func (p *Pair) Untangled() *Pair {
	out := *p
	if p.Why == nil || p.Layout() == figure.Layered {
		return &out
	}
	for turn := range 4 {
		d, guide := out.Drawings[turn%2], out.Drawings[1-turn%2]
		bothDrawn := d != nil && guide != nil && d.Graph != nil && guide.Graph != nil
		if !bothDrawn || !d.Network || d.placed {
			continue
		}
		options := d.options
		if p.Choices.Order == nil && p.Choices.Ladder == arrange.NoLadder {
			options.Order = nil
		}
		options.Tree, options.Guide, options.Partner, options.Pulls = layout.Tree{Major: d.Graph.Elbows}, guide.Graph, nil, nil
		// These layouts do not run Graphviz, and their work is bounded.
		if g, err := new(layout.Engine).Network(context.Background(), d.Graph, options); err == nil {
			redrawn := *d
			redrawn.Graph, out.Drawings[turn%2] = g, &redrawn
		}
	}
	return &out
}
