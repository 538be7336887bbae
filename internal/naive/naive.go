// Package naive is the brute-force reference that tests hold the engines to.
package naive

import "isotwig/isocore"

// Isomorphisms counts the isomorphisms from a to b, by trying every image for
// every node. It stops counting at limit.
func Isomorphisms(a, b *isocore.Graph, limit int) int {
	if a.Nodes != b.Nodes || len(a.Edges) != len(b.Edges) {
		return 0
	}
	n := a.Nodes
	ma, mb, order := matrix(a), matrix(b), connectedOrder(a)
	image, used := make([]int, n), make([]bool, n)
	count := 0
	var extend func(k int)
	extend = func(k int) {
		if k == n {
			count++
			return
		}
		v := order[k]
		for w := 0; w < n && count < limit; w++ {
			fits := !used[w] && color(a, v) == color(b, w)
			image[v] = w
			for i := k; fits && i >= 0; i-- {
				u := order[i]
				fits = ma[u][v] == mb[image[u]][w] && ma[v][u] == mb[w][image[u]]
			}
			if fits {
				used[w] = true
				extend(k + 1)
				used[w] = false
			}
		}
	}
	extend(0)
	return count
}

func color(g *isocore.Graph, v int) int {
	if g.Colors == nil {
		return 0
	}
	return g.Colors[v]
}

// matrix counts the edges and the arcs from each node to each other.
func matrix(g *isocore.Graph) [][][2]int {
	m := make([][][2]int, g.Nodes)
	for v := range m {
		m[v] = make([][2]int, g.Nodes)
	}
	for _, e := range g.Edges {
		if e.Directed {
			m[e.From][e.To][1]++
		} else {
			m[e.From][e.To][0]++
			m[e.To][e.From][0]++
		}
	}
	return m
}

// connectedOrder lists nodes next to earlier ones, so that wrong guesses show early.
func connectedOrder(g *isocore.Graph) []int {
	var order []int
	seen := make([]bool, g.Nodes)
	var visit func(v int)
	visit = func(v int) {
		if seen[v] {
			return
		}
		seen[v], order = true, append(order, v)
		for _, e := range g.Edges {
			if e.From == v || e.To == v {
				visit(e.From + e.To - v)
			}
		}
	}
	for v := range g.Nodes {
		visit(v)
	}
	return order
}
