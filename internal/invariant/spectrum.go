package invariant

import (
	"slices"

	"gonum.org/v1/gonum/mat"

	"isotwig/internal/graph"
)

// Matrix counts the edges from each of some nodes, which must be all, to each other. An edge
// without a direction counts both ways, and a loop once. This alone heeds directions.
func Matrix(g *graph.Graph, order []int) [][]int {
	rows, place := make([][]int, g.Nodes), make([]int, g.Nodes)
	for i, v := range order {
		rows[i], place[v] = make([]int, g.Nodes), i
	}
	for _, e := range g.Edges {
		if rows[place[e.From]][place[e.To]]++; !e.Directed && e.From != e.To {
			rows[place[e.To]][place[e.From]]++
		}
	}
	return rows
}

// Spectrum returns the eigenvalues of the adjacency matrix, from the largest down, or nil if they cannot be found. It takes cubic time.
func Spectrum(g *graph.Graph) []float64 {
	if g.Nodes == 0 {
		return nil
	}
	matrix := mat.NewSymDense(g.Nodes, nil)
	for _, e := range g.Edges {
		matrix.SetSym(e.From, e.To, matrix.At(e.From, e.To)+1)
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(matrix, false) {
		return nil
	}
	values := eigen.Values(nil)
	slices.Reverse(values)
	return values
}
