package layout

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/words"
)

// Graph returns g with fresh positions, in the layout that it names.
func (e *Engine) Graph(ctx context.Context, g *graph.Graph) (*graph.Graph, error) {
	if TooLarge(g) {
		return nil, ErrTooLarge
	}
	out := *g
	out.Elbows, out.Plot, out.Positions = nil, nil, make([]graph.Point, g.Nodes)
	if g.Nodes < 2 {
		return &out, nil
	}
	var err error
	switch whole := skeletonOf(g); g.Layout {
	case figure.Circle:
		out.Positions = whole.circle()
	case figure.Scrambled:
		out.Positions = whole.scrambled()
	case figure.Bipartite:
		out.Positions = whole.twoRows()
	case figure.Grid:
		out.Positions = whole.grid()
	case figure.Layered, "dot":
		out.Positions, err = e.layers(ctx, g, whole)
	default:
		out.Positions, err = e.pieceByPiece(ctx, whole, cmp.Or(g.Layout, figure.Automatic))
	}
	for i, p := range out.Positions {
		out.Positions[i] = graph.Point{X: math.Round(p.X*10) / 10, Y: math.Round(p.Y*10) / 10}
	}
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	return &out, nil
}

// layers has dot rank a directed graph along its arcs, and any other by the distance from a middle node.
func (e *Engine) layers(ctx context.Context, g *graph.Graph, whole *skeleton) ([]graph.Point, error) {
	if g.Arcs() == 0 {
		g = whole.fromTheMiddle()
	}
	points, err := e.ask(ctx, "dot", "nslimit=2,mclimit=1,nodesep=0.9,ranksep=1.1", g)
	for i, p := range points {
		points[i] = graph.Point{X: Spacing * p.X, Y: Spacing * p.Y}
	}
	return points, err
}

// mostPiecesAlone is how many connected pieces get a layout of their own. The smaller ones share one run of Graphviz.
const mostPiecesAlone = 8

// pieceByPiece lays out each connected piece, and sets them apart.
func (e *Engine) pieceByPiece(ctx context.Context, whole *skeleton, layout string) ([]graph.Point, error) {
	pieces := whole.adjacency.Components()
	slices.SortStableFunc(pieces, func(a, b []int) int { return len(b) - len(a) })
	positions := make([]graph.Point, whole.Nodes)
	place := func(nodes []int, points []graph.Point) {
		for i, p := range points {
			positions[nodes[i]] = p
		}
	}
	var small []int
	var smallPieces [][]int
	for i, nodes := range pieces {
		switch slices.Sort(nodes); {
		case len(nodes) <= 2:
			place(nodes, []graph.Point{{}, {X: Spacing}}[:len(nodes)])
		case i < mostPiecesAlone:
			points, err := e.piece(ctx, whole.induced(nodes), layout)
			if err != nil {
				return nil, err
			}
			place(nodes, points)
		default:
			small, smallPieces = append(small, nodes...), append(smallPieces, nodes)
		}
	}
	if small != nil {
		points, err := e.raw(ctx, whole.induced(small), figure.Spring)
		if err != nil {
			return nil, err
		}
		for _, nodes := range smallPieces {
			place(nodes, whole.induced(nodes).tidied(ctx, points[:len(nodes)]))
			points = points[len(nodes):]
		}
	}
	pack(positions, pieces)
	return positions, nil
}

// piece lays out a connected graph.
func (e *Engine) piece(ctx context.Context, s *skeleton, layout string) ([]graph.Point, error) {
	switch layout {
	case figure.Automatic:
		return e.clearest(ctx, s)
	case figure.Symmetric:
		if symmetries := e.symmetriesOf(ctx, s); symmetries.rings != nil {
			return symmetries.rings, nil
		} else if symmetries.cycles != nil {
			return concentric(symmetries.cycles), nil
		}
		return s.circle(), nil
	}
	points, err := e.raw(ctx, s, layout)
	if err != nil {
		return nil, err
	}
	if points = s.tidied(ctx, points); layout == figure.Spring {
		points = s.polished(points)
	}
	return points, nil
}

// clearest is the automatic layout. Grids and complete bipartite graphs are drawn as everyone
// draws them. Otherwise a rotation is shown, unless springs give the plainer picture.
func (e *Engine) clearest(ctx context.Context, s *skeleton) ([]graph.Point, error) {
	const longestRow = 12
	if points := s.asLattice(); points != nil {
		if low, high := graph.Bounds(points); high.X-low.X < Spacing*max(longestRow, 3*(high.Y-low.Y)/Spacing) {
			return points, nil
		}
	}
	if s.isCompleteBipartite() && s.Nodes <= 2*longestRow {
		return s.twoRows(), nil
	}
	symmetries := e.symmetriesOf(ctx, s)
	if symmetries.rings != nil && symmetries.order > 2 && symmetries.transitive {
		return symmetries.rings, nil // springs have nothing to tell such nodes apart by
	}
	springs, err := e.piece(ctx, s, figure.Spring)
	const fewCycles = 6 // in more, the eye no longer finds the rotation
	if err == nil && symmetries.rings != nil && s.Nodes/symmetries.order <= fewCycles && symmetries.cost < s.costWithoutSymmetry(springs) {
		return symmetries.rings, nil
	}
	return springs, err
}

// engineLimits keep the slow engines to some seconds.
var engineLimits = map[string]struct{ nodes, edges int }{"circo": {100, 200}, "neato": {1000, MostEdges}, "fdp": {500, 5000}}

// raw returns the positions that one of Graphviz's engines finds, at any scale.
func (e *Engine) raw(ctx context.Context, s *skeleton, engine string) ([]graph.Point, error) {
	if engine == figure.Spring {
		if engine = "neato"; s.Nodes > 200 { // neato takes cubic time
			engine = "sfdp"
		}
	}
	if most, slow := engineLimits[engine]; slow && (s.Nodes > most.nodes || len(s.Edges) > most.edges) {
		return nil, fmt.Errorf("%s would take minutes: it gets pieces of up to %s and %s; sfdp takes any", engine,
			words.Count(most.nodes, "node"), words.Count(most.edges, "edge"))
	}
	attributes := "start=1,overlap=true"
	if engine == "neato" {
		attributes = "start=1,mode=sgd" // which folds a drawing far less often than the default
	}
	return e.ask(ctx, engine, attributes, s.Graph)
}

// pack moves the pieces, largest first, onto shelves that make about a square.
func pack(positions []graph.Point, pieces [][]int) {
	type box struct{ low, size graph.Point }
	boxes, area, widest := make([]box, len(pieces)), 0.0, 0.0
	for i, nodes := range pieces {
		points := make([]graph.Point, len(nodes))
		for k, v := range nodes {
			points[k] = positions[v]
		}
		low, high := graph.Bounds(points)
		boxes[i] = box{low, graph.Point{X: high.X - low.X + Spacing, Y: high.Y - low.Y + Spacing}}
		area, widest = area+boxes[i].size.X*boxes[i].size.Y, max(widest, boxes[i].size.X)
	}
	width, top := max(1.5*math.Sqrt(area), widest), 0.0
	for first := 0; first < len(pieces); {
		end, filled, height := first, 0.0, 0.0
		for ; end < len(pieces) && filled+boxes[end].size.X <= width; end++ {
			filled, height = filled+boxes[end].size.X, max(height, boxes[end].size.Y)
		}
		for left := -filled / 2; first < end; first++ {
			b := boxes[first]
			for _, v := range pieces[first] {
				positions[v] = graph.Point{X: positions[v].X - b.low.X + left, Y: positions[v].Y - b.low.Y + top + (height-b.size.Y)/2}
			}
			left += b.size.X
		}
		top += height
	}
}
