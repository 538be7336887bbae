package dot

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/graphviz"
	"isotwig/internal/paint"
)

// fewEdges is the size up to which a layout is worth polishing.
const fewEdges = 300

// Layer has dot place the nodes in ranks from left to right, and route the
// edges. The nodes of lastRank share the last rank, in that order from the top,
// and the edges leave each node in the order in which they are listed.
func (g *Graph) Layer(ctx context.Context, rankGap, nodeGap float64, lastRank []int) error {
	ids := make([]string, len(lastRank))
	for i, v := range lastRank {
		ids[i] = g.Nodes[v].ID
	}
	order := fmt.Sprintf("  {rank=same; edge [style=invis]; %s}\n", strings.Join(ids, " -> "))
	attributes := fmt.Sprintf("rankdir=LR, ordering=out, ranksep=%s, nodesep=%s", inches(rankGap), inches(nodeGap))
	if len(g.Edges) > fewEdges { // finding the very best positions would take minutes
		attributes += ", nslimit=5, mclimit=0.5"
	}
	return g.layOut(ctx, "dot", g.write(attributes, order, false))
}

// Route keeps the nodes where they are, and has Graphviz draw the edges: straight,
// or round the nodes where one is in the way. Graphviz's router is used sparingly.
// It takes cubic time, and in an instance that has done other work it can fail or
// hang, depending on the state of the heap.
func (g *Graph) Route(ctx context.Context) error {
	const mostObstacles = 50
	const attributes = `notranslate=true, overlap=true, esep="+1", splines=`
	straight := g.write(attributes+"false", "", true)
	if len(g.Nodes) <= mostObstacles && slices.ContainsFunc(g.Edges, g.isObstructed) {
		if g.layOut(ctx, "nop2", g.write(attributes+"true", "", true)) == nil {
			return nil
		}
	}
	return g.layOut(ctx, "nop2", straight)
}

// isObstructed reports whether the straight line between an edge's ends passes close to another node.
func (g *Graph) isObstructed(e Edge) bool {
	for v, n := range g.Nodes {
		if v == e.From || v == e.To {
			continue
		}
		// In these coordinates the box, with a point to spare, reaches from -1 to 1 each way.
		relative := func(p paint.Point) paint.Point {
			return paint.Point{X: (p.X - n.At.X) / (n.Width/2 + 1), Y: (p.Y - n.At.Y) / (n.Height/2 + 1)}
		}
		line := paint.Path{Points: []paint.Point{relative(g.Nodes[e.From].At), relative(g.Nodes[e.To].At)}}
		if line.DistanceTo(paint.Point{}) < math.Sqrt2 {
			return true
		}
	}
	return false
}

// placement is the part of Graphviz's JSON that says where things are.
type placement struct {
	Objects []struct{ Name, Pos, Xlp string }
	Edges   []struct{ ID, Pos, Lp string }
}

func (g *Graph) layOut(ctx context.Context, engine, dot string) error {
	outputs, err := graphviz.Run(ctx, graphviz.Job{Engine: engine, DOT: dot, Formats: []string{"json0"}})
	if err != nil {
		return err
	}
	var placed placement
	if err := json.Unmarshal(outputs[0], &placed); err != nil {
		return fmt.Errorf("the layout failed: %w", err)
	}
	nodes := make(map[string]*Node)
	for v := range g.Nodes {
		nodes[g.Nodes[v].ID] = &g.Nodes[v]
	}
	for _, object := range placed.Objects {
		if n, at := nodes[object.Name], parsePoint(object.Pos); n != nil && at != nil {
			n.At, n.Beside.At = *at, parsePoint(object.Xlp)
			delete(nodes, object.Name)
		}
	}
	routed := 0
	for _, edge := range placed.Edges {
		i, err := strconv.Atoi(strings.TrimPrefix(edge.ID, "edge"))
		if err == nil && i < len(g.Edges) && g.Edges[i].setRoute(edge.Pos) {
			e := &g.Edges[i]
			if e.Label.At = parsePoint(edge.Lp); e.Squeezed && e.Label.Lines != nil {
				line := paint.Path{Points: e.Spline, Curved: true}.Flat()
				e.Label.At = &line[len(line)/2]
			}
			routed++
		}
	}
	if len(nodes) > 0 || routed < len(g.Edges) {
		return errors.New("the layout failed: Graphviz did not place every node and edge")
	}
	if len(g.Edges) <= fewEdges {
		g.clearLabels()
	}
	return nil
}

// parsePoint reads "x,y", and returns nil for anything else.
func parsePoint(text string) *paint.Point {
	first, second, _ := strings.Cut(text, ",")
	x, errX := strconv.ParseFloat(first, 64)
	y, errY := strconv.ParseFloat(second, 64)
	if errX != nil || errY != nil {
		return nil
	}
	return &paint.Point{X: x, Y: -y}
}

// setRoute reads an edge's pos attribute: the tip of its arrow, as "e,x,y", and the points of its spline.
func (e *Edge) setRoute(pos string) bool {
	e.Spline = nil
	for word := range strings.FieldsSeq(pos) {
		word, isTip := strings.CutPrefix(word, "e,")
		switch at := parsePoint(word); {
		case at == nil:
			return false
		case isTip:
			e.Tip = *at
		default:
			e.Spline = append(e.Spline, *at)
		}
	}
	return len(e.Spline)%3 == 1
}

// Bounds returns the corners of the smallest box around all that is laid out.
func (g *Graph) Bounds() (low, high paint.Point) {
	var points []paint.Point
	cover := func(at paint.Point, width, height float64) {
		points = append(points, paint.Point{X: at.X - width/2, Y: at.Y - height/2}, paint.Point{X: at.X + width/2, Y: at.Y + height/2})
	}
	coverLabel := func(l Label) {
		if l.At != nil {
			width, height := l.Extent()
			cover(*l.At, width, height)
		}
	}
	for _, n := range g.Nodes {
		cover(n.At, n.Width, n.Height)
		coverLabel(n.Beside)
	}
	for _, e := range g.Edges {
		points = append(points, paint.Path{Points: e.Spline, Curved: true}.Flat()...)
		coverLabel(e.Label)
	}
	return graph.Bounds(points)
}

// Transform moves everything that is laid out, and multiplies all sizes by a factor.
func (g *Graph) Transform(move func(paint.Point) paint.Point, factor float64) {
	label := func(l *Label) {
		l.Size *= factor
		if l.At != nil {
			l.At = new(move(*l.At))
		}
	}
	for v := range g.Nodes {
		n := &g.Nodes[v]
		n.At = move(n.At)
		n.Width, n.Height, n.Outline.Width = factor*n.Width, factor*n.Height, factor*n.Outline.Width
		label(&n.Inside)
		label(&n.Beside)
	}
	for i := range g.Edges {
		e := &g.Edges[i]
		e.Tip, e.Arrow, e.Pen.Width = move(e.Tip), factor*e.Arrow, factor*e.Pen.Width
		for k, p := range e.Spline {
			e.Spline[k] = move(p)
		}
		label(&e.Label)
	}
}
