package generate

import (
	"fmt"
	"math/bits"
	"strconv"
	"strings"

	"isotwig/isocore"
)

// The families of textbooks. Their sizes are checked in named.go.

// byRule joins each two of n nodes, the lower first, for which a rule holds.
func byRule(n int, joined func(u, v int) bool) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: n}}
	for u := range n {
		for v := u + 1; v < n; v++ {
			if joined(u, v) {
				b.join(u, v)
			}
		}
	}
	return &b.Graph
}

// addCycle adds n nodes, joins each to the one a step further round, and returns the first.
func (b *builder) addCycle(n, step int) (first int) {
	first = b.add(n)
	for i := range n {
		b.join(first+i, first+(i+step)%n)
	}
	return first
}

func complete(n int) *isocore.Graph { return byRule(n, func(int, int) bool { return true }) }

func completeBipartite(m, n int) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: m + n}}
	for u := range m {
		for v := range n {
			b.join(u, m+v)
		}
	}
	return &b.Graph
}

// cycles returns separate cycles of the given lengths.
func cycles(lengths ...int) *isocore.Graph {
	b := &builder{}
	for _, n := range lengths {
		b.addCycle(n, 1)
	}
	return &b.Graph
}

func grid(rows, columns int) *isocore.Graph {
	b := &builder{isocore.Graph{Nodes: rows * columns}}
	for v := range b.Nodes {
		if (v+1)%columns > 0 {
			b.join(v, v+1)
		}
		if v+columns < b.Nodes {
			b.join(v, v+columns)
		}
	}
	return &b.Graph
}

// wheel has n nodes, of which the last is the hub.
func wheel(n int) *isocore.Graph {
	b := &builder{}
	b.addCycle(n-1, 1)
	hub := b.add(1)
	for v := range hub {
		b.join(v, hub)
	}
	return &b.Graph
}

// GeneralisedPetersen joins an n-cycle by spokes to a star polygon with a step of k.
func GeneralisedPetersen(n, k int) *isocore.Graph {
	b := &builder{}
	b.addCycle(n, 1)
	b.addCycle(n, k)
	for v := range n {
		b.join(v, n+v)
	}
	return &b.Graph
}

// lcf reads Lederberg, Coxeter and Frucht's notation: a cycle, and for each of its nodes in turn how far round its chord goes.
func lcf(repeats int, chords ...int) *isocore.Graph {
	b, n := &builder{}, repeats*len(chords)
	b.addCycle(n, 1)
	for v := range n {
		if w := (v + chords[v%len(chords)] + n) % n; v < w {
			b.join(v, w)
		}
	}
	return &b.Graph
}

// rook joins the squares of a board that share a row or a column.
func rook(rows, columns int) *isocore.Graph {
	squares := make([][]int, rows*columns)
	for v := range squares {
		squares[v] = []int{v / columns, rows + v%columns}
	}
	return intersectionGraph(rows+columns, squares)
}

// subsets lists the sets of k out of n things, as bits.
func subsets(n, k int) (sets []uint64) {
	var extend func(set uint64, from int)
	extend = func(set uint64, from int) {
		missing := k - bits.OnesCount64(set)
		if missing == 0 {
			sets = append(sets, set)
			return
		}
		for next := from; next+missing <= n; next++ {
			extend(set|1<<next, next+1)
		}
	}
	extend(0, 0)
	return sets
}

// kneser joins the sets of k out of n things that are disjoint.
func kneser(n, k int) *isocore.Graph {
	sets := subsets(n, k)
	return byRule(len(sets), func(u, v int) bool { return sets[u]&sets[v] == 0 })
}

// kneserNames calls the set {1, 3} "13", while each thing is a digit.
func kneserNames(n, k int) (names []string) {
	if n > 9 {
		return nil
	}
	for _, set := range subsets(n, k) {
		var name strings.Builder
		for ; set != 0; set &= set - 1 {
			name.WriteString(strconv.Itoa(bits.TrailingZeros64(set) + 1))
		}
		names = append(names, name.String())
	}
	return names
}

// hypercubeNames gives each corner its bits, while they fit in a node.
func hypercubeNames(dimension int) (names []string) {
	if dimension > 4 {
		return nil
	}
	for v := range 1 << dimension {
		names = append(names, fmt.Sprintf("%0*b", dimension, v))
	}
	return names
}
