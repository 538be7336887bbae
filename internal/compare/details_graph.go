package compare

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/invariant"
	"isotwig/internal/words"
)

// A sizeLimit keeps a detail to what takes about a second. A count of 0 has no limit.
type sizeLimit struct{ nodes, edges int }

var (
	searchLimit    = sizeLimit{5000, 50_000} // for what searches from every node
	planarityLimit = sizeLimit{200_000, 600_000}
	spectrumLimit  = sizeLimit{nodes: 500}
	matrixLimit    = sizeLimit{nodes: 40}
)

func (l sizeLimit) admits(g *graph.Graph) bool {
	return g.Nodes <= l.nodes && (l.edges == 0 || len(g.Edges) <= l.edges)
}

func (l sizeLimit) String() string {
	if l.edges == 0 {
		return words.Count(l.nodes, "node")
	}
	return words.Count(l.nodes, "node") + " and " + words.Count(l.edges, "edge")
}

const degreeSequence, spectrum = "Degree sequence", "Spectrum"

// IsList reports whether the value is a list of numbers, which may be long.
func (d Detail) IsList() bool { return d.Name == degreeSequence || d.Name == spectrum }

func (s *Subject) graphDetails(ctx context.Context, of string) ([]Detail, error) {
	g := s.Graph()
	degrees := invariant.Degrees(g)
	aside := ""
	if g.Arcs() > 0 {
		aside = ", with directions ignored"
	}
	limited := func(name string, limit sizeLimit, meaning string, value func() string) Detail {
		d := Detail{of, name, "too large (the limit is " + limit.String() + ")", meaning + "; for up to " + limit.String()}
		if limit.admits(g) {
			d.Value = value()
		}
		return d
	}
	var err error
	return []Detail{
		{of, "Nodes", words.Number(g.Nodes), ""},
		{of, "Edges", words.Number(len(g.Edges)), ""},
		{of, "Directed", yesNo(g.IsDirected()), ""},
		{of, "Largest degree", words.Number(int(slices.Max(append(degrees, 0)))), ""},
		{of, "Connected pieces", words.Number(len(g.Adjacency().Components())), ""},
		limited("Girth", searchLimit, "the length of the shortest cycle"+aside, func() string { return girthOf(ctx, g) }),
		limited("Diameter", searchLimit, "the largest distance between two nodes"+aside, func() string { return diameterOf(ctx, g) }),
		{of, "Bipartite", yesNo(invariant.Bipartite(g)), "no cycle has an odd length" + aside + "; for any size"},
		limited("Planar", planarityLimit, "it can be drawn without crossings", func() string { return yesNo(invariant.Planar(g)) }),
		limited("Group order", searchLimit, "the number of automorphisms", func() (order string) {
			order, err = s.groupOrder(ctx)
			return order
		}),
		{of, degreeSequence, runs(degrees, func(d int32) string { return strconv.Itoa(int(d)) }), "from the largest down; for any size"},
		limited(spectrum, spectrumLimit, "the eigenvalues of the adjacency matrix, to three decimals"+aside, func() string {
			return runs(invariant.Spectrum(g), eigenvalue)
		}),
	}, cmp.Or(err, ctx.Err())
}

func girthOf(ctx context.Context, g *graph.Graph) string {
	if girth := invariant.Girth(ctx, g); girth > 0 {
		return words.Number(girth)
	}
	return "no cycle"
}

func diameterOf(ctx context.Context, g *graph.Graph) string {
	if diameter, connected := invariant.Diameter(ctx, g); connected {
		return words.Number(diameter)
	}
	return "infinite"
}

func (s *Subject) groupOrder(ctx context.Context) (string, error) {
	group, err := Symmetry(ctx, Options{Mode: Graphs, MatchLabels: s.options.MatchLabels}, s)
	if err != nil {
		return "", err
	}
	return words.Big(group.Order), nil
}

func eigenvalue(x float64) string {
	// The first rounding removes the noise that could send equal values different ways at the second.
	rounded := math.Round(math.Round(x*1e8)/1e5)/1e3 + 0
	return strings.Replace(strconv.FormatFloat(rounded, 'f', -1, 64), "-", "−", 1)
}

// runs writes sorted values, with a repeated one as "3 (×10)".
func runs[T comparable](values []T, write func(T) string) string {
	var parts []string
	for len(values) > 0 {
		text, count := write(values[0]), 1
		for count < len(values) && (values[count] == values[0] || write(values[count]) == text) {
			count++
		}
		if values = values[count:]; count > 1 {
			text = fmt.Sprintf("%s (×%d)", text, count)
		}
		parts = append(parts, text)
	}
	return cmp.Or(strings.Join(parts, ", "), "none")
}

// A Matrix is the adjacency matrix of A or of B.
type Matrix struct {
	Of    string   `json:"of"`
	Nodes []string `json:"nodes"`
	Rows  [][]int  `json:"rows"`
}

// Matrices returns those of the subjects that are small graphs, and a sentence about them. If the result, which
// may be nil, has a mapping, B's nodes are in the order of their partners.
func Matrices(subjects []*Subject, r *Result) (matrices []Matrix, remark string) {
	for side, s := range subjects {
		if s == nil || s.options.Mode != Graphs {
			continue
		}
		g := s.Graph()
		if remark = "Adjacency matrices are shown for up to " + matrixLimit.String() + "."; !matrixLimit.admits(g) || g.Nodes == 0 {
			continue
		}
		order := graph.Indices(g.Nodes)
		if side == 1 && r != nil && r.Isomorphic {
			order, remark = r.Mapping, "B's rows and columns are in the order of their partners in A, "+
				"which makes the matrices equal. "+remark
		}
		matrices = append(matrices, Matrix{Letters[side], IDs(g, order), invariant.Matrix(g, order)})
	}
	return matrices, remark
}
