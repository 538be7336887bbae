// Package layout finds positions for the nodes of graphs and networks.
package layout

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/graphviz"
)

// Spacing is the usual distance between neighbouring nodes, in the units of positions.
const Spacing = 60

// Beyond these sizes a graph is compared but not drawn.
const (
	MostNodes = 30_000
	MostEdges = 100_000
)

// ErrTooLarge is returned for a graph past MostNodes or MostEdges.
var ErrTooLarge = errors.New("too large to draw: the limit is 30,000 nodes and 100,000 edges")

// TooLarge reports whether g is past the limits.
func TooLarge(g *graph.Graph) bool { return g.Nodes > MostNodes || len(g.Edges) > MostEdges }

// An Engine lays graphs out, and remembers recent answers. The zero value is ready.
type Engine struct {
	plains    memo[string]
	symmetric memo[symmetries]
}

// ask sends Graphviz numbered nodes only: it can read files that attributes
// name, so users' text never reaches it.
func (e *Engine) ask(ctx context.Context, engine, attributes string, g *graph.Graph) ([]graph.Point, error) {
	var dot strings.Builder
	fmt.Fprintf(&dot, "strict digraph{graph[splines=false,%s];node[shape=point];\n", attributes)
	for v := range g.Nodes {
		fmt.Fprintf(&dot, "%d;", v)
	}
	for _, edge := range g.Edges {
		if edge.From != edge.To {
			fmt.Fprintf(&dot, "%d->%d;\n", edge.From, edge.To)
		}
	}
	dot.WriteString("}")
	plain, err := e.plain(ctx, engine, dot.String())
	if err != nil {
		return nil, err
	}
	return parsePlain(plain, g.Nodes)
}

// plain returns a layout in Graphviz's format of that name.
func (e *Engine) plain(ctx context.Context, engine, dot string) (string, error) {
	if plain, known := e.plains.get(engine + dot); known {
		return plain, nil
	}
	outputs, err := graphviz.Run(ctx, graphviz.Job{Engine: engine, DOT: dot, Formats: []string{"plain"}})
	if err != nil {
		return "", err
	}
	e.plains.put(engine+dot, string(outputs[0]))
	return string(outputs[0]), nil
}

// Ranks returns dot's positions for the bare nodes, with the root at the top. Benchmarks measure figures against it.
func (e *Engine) Ranks(ctx context.Context, g *graph.Graph) ([]graph.Point, error) {
	return e.ask(ctx, "dot", "nslimit=1,mclimit=0.5", g)
}

func parsePlain(plain string, nodes int) ([]graph.Point, error) {
	points, found := make([]graph.Point, nodes), 0
	for line := range strings.Lines(plain) {
		if w := strings.SplitN(line, " ", 5); len(w) == 5 && w[0] == "node" {
			v, errV := strconv.Atoi(w[1])
			x, errX := strconv.ParseFloat(w[2], 64)
			y, errY := strconv.ParseFloat(w[3], 64)
			if errors.Join(errV, errX, errY) == nil && v < nodes && !math.IsNaN(x+y) {
				points[v], found = graph.Point{X: x, Y: -y}, found+1
			}
		}
	}
	if found != nodes {
		return nil, errNotPlaced
	}
	return points, nil
}
