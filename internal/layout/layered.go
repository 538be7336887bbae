package layout

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
	"isotwig/internal/words"
)

// layerFont is the size of text, in the points of dot's drawing. The other sizes are in its ems.
const (
	layerFont     = 20
	boxPadding    = 0.45
	boxHeight     = 1.55
	junctionWidth = 0.62
)

// mostLayered is the most arcs for which dot is asked for splines.
const mostLayered = 3000

var errNotPlaced = errors.New("the layout failed: Graphviz did not place every node and arc")

// TaxonName returns the name of a network's leaf as it is printed. That of a collapsed clade says how many taxa it has.
func TaxonName(g *graph.Graph, v int) string {
	name := strings.ReplaceAll(g.Title(v), "_", " ")
	if g.Plot != nil && g.Plot.Triangles != nil && g.Plot.Triangles[v] > 0 {
		if count := words.Count(g.Plot.Triangles[v], "taxon"); !strings.Contains(name, count) {
			return name + " (" + count + ")"
		}
	}
	return name
}

// layered has dot draw the network from the top down. The order of the major tree's branches is where dot starts, or if
// fixed is set, where it stays. It gets only numbers and sizes.
func (e *Engine) layered(ctx context.Context, t *majorTree, fixed bool) (*graph.Graph, error) {
	layers := &graph.Layers{Font: layerFont, Sizes: make([]graph.Point, t.Nodes)}
	nodes, arcs := t.inDrawingOrder()
	number := make([]int, t.Nodes)
	var dot strings.Builder
	const inch = 72.0
	shares := t.Shares()
	labelled := func(arc int) bool { return !math.IsNaN(shares[arc]) && len(t.arrows) <= mostValued }
	rankGap := 1.5
	if slices.ContainsFunc(arcs, labelled) { // labels get ranks of their own
		rankGap = 1
	}
	fmt.Fprintf(&dot, "digraph{graph[nodesep=%.3f,ranksep=%.3f,nslimit=4", 0.8*layerFont/inch, rankGap*layerFont/inch)
	if fixed {
		dot.WriteString(",ordering=out")
	}
	fmt.Fprintf(&dot, "];node[label=\"\",fixedsize=true];edge[arrowhead=none,fontname=Helvetica,fontsize=%d];\n", layerFont)
	for i, v := range nodes {
		shape, size := "circle", graph.Point{X: junctionWidth * layerFont, Y: junctionWidth * layerFont}
		if t.out[v] == nil {
			width := paint.Width(TaxonName(t.Graph, v), layerFont, paint.Regular)
			shape, size = "box", graph.Point{X: math.Ceil(width + 2*boxPadding*layerFont), Y: boxHeight * layerFont}
		}
		number[v], layers.Sizes[v] = i, size
		fmt.Fprintf(&dot, "%d[shape=%s,width=%.3f,height=%.3f];\n", i, shape, size.X/inch, size.Y/inch)
	}
	for _, a := range arcs {
		label := ""
		if labelled(a) {
			label = " 00% "
		}
		fmt.Fprintf(&dot, "%d->%d[label=%q];\n", number[t.Edges[a].From], number[t.Edges[a].To], label)
	}
	dot.WriteString("}")
	plain, err := e.plain(ctx, "dot", dot.String())
	if err != nil {
		return nil, err
	}
	t.Elbows, t.Plot.Layers = nil, layers
	return t.Graph, t.readLayers(plain, nodes, arcs)
}

// inDrawingOrder lists the nodes and arcs that are drawn, as a walk through the major tree meets them.
func (t *majorTree) inDrawingOrder() (nodes, arcs []int) {
	for stack := []int{t.order[0]}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack, nodes = stack[:len(stack)-1], append(nodes, v)
		own := slices.DeleteFunc(slices.Clone(t.out[v]), t.isHidden)
		slices.SortStableFunc(own, func(a, b int) int { return int(1000 * (t.y[t.Edges[a].To] - t.y[t.Edges[b].To])) })
		arcs = append(arcs, own...)
		for _, child := range slices.Backward(t.children[v]) {
			stack = append(stack, child)
		}
	}
	return nodes, arcs
}

// readLayers takes positions, splines and the places of labels from dot's plain output.
func (t *majorTree) readLayers(plain string, nodes, arcs []int) error {
	layers := t.Plot.Layers
	points, err := parsePlain(plain, len(nodes))
	if err != nil {
		return err
	}
	t.Positions = make([]graph.Point, t.Nodes)
	var corners []graph.Point
	for i, v := range nodes {
		at, half := graph.Point{X: 72 * points[i].X, Y: 72 * points[i].Y}, paint.Lerp(graph.Point{}, layers.Sizes[v], 0.5)
		t.Positions[v] = at
		corners = append(corners, graph.Point{X: at.X - half.X, Y: at.Y - half.Y}, graph.Point{X: at.X + half.X, Y: at.Y + half.Y})
	}
	for _, v := range t.order[1:] {
		if layers.Sizes[v] == (graph.Point{}) { // it is hidden
			t.Positions[v] = t.Positions[t.parent[v]]
		}
	}
	between := make(map[[2]int][]int)
	for _, a := range arcs {
		ends := [2]int{t.Edges[a].From, t.Edges[a].To}
		between[ends] = append(between[ends], a)
	}
	layers.Splines, layers.Labels = make([][]graph.Point, len(t.Edges)), make([]graph.Point, len(t.Edges))
	found := 0
	for line := range strings.Lines(strings.ReplaceAll(plain, "\\\n", "")) {
		tail, head, spline, label, ok := parsePlainEdge(line)
		if !ok || max(tail, head) >= len(nodes) {
			continue
		}
		if ends := [2]int{nodes[tail], nodes[head]}; len(between[ends]) > 0 {
			a := between[ends][0]
			layers.Splines[a], layers.Labels[a], between[ends] = spline, label, between[ends][1:]
			corners = append(append(corners, spline...), graph.Point{X: label.X + 1.2*layerFont, Y: label.Y})
			found++
		}
	}
	if found != len(arcs) {
		return errNotPlaced
	}
	layers.Low, layers.High = graph.Bounds(corners)
	return nil
}

// parsePlainEdge reads "edge TAIL HEAD N X1 Y1 … [LABEL X Y] STYLE COLOUR". Without a label, its place is the spline's start.
func parsePlainEdge(line string) (tail, head int, spline []graph.Point, label graph.Point, ok bool) {
	fields := strings.Fields(line)
	if len(fields) < 6 || fields[0] != "edge" {
		return 0, 0, nil, label, false
	}
	tail, errTail := strconv.Atoi(fields[1])
	head, errHead := strconv.Atoi(fields[2])
	count, err := strconv.Atoi(fields[3])
	if errors.Join(errTail, errHead, err) != nil || count < 4 || count%3 != 1 || len(fields) < 6+2*count {
		return 0, 0, nil, label, false
	}
	ok = true
	pointAt := func(i int) graph.Point {
		x, errX := strconv.ParseFloat(fields[i], 64)
		y, errY := strconv.ParseFloat(fields[i+1], 64)
		ok = ok && errX == nil && errY == nil
		return graph.Point{X: 72 * x, Y: -72 * y}
	}
	for i := range count {
		spline = append(spline, pointAt(4+2*i))
	}
	if label = spline[0]; len(fields) > 6+2*count {
		label = pointAt(len(fields) - 4)
	}
	return tail, head, spline, label, ok
}
