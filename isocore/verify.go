package isocore

import (
	"math/bits"
	"slices"
	"sync"
)

// Verify reports whether mapping, which sends node v of a to node mapping[v] of
// b, is an isomorphism.
func Verify(a, b *Graph, mapping []int) bool {
	return a.validate() == nil && b.validate() == nil && verify(a, b, mapping)
}

// verify renames the edges of a, sorts both lists of edges, and compares them.
// It reads the graphs as they were given, and shares no code and no data with
// the engines, so a fault in them cannot also hide itself here.
func verify(a, b *Graph, mapping []int) bool {
	if a.Nodes != b.Nodes || len(a.Edges) != len(b.Edges) || len(mapping) != a.Nodes {
		return false
	}
	used := make([]bool, b.Nodes)
	for v, w := range mapping {
		if w < 0 || w >= b.Nodes || used[w] || a.color(v) != b.color(w) {
			return false
		}
		used[w] = true
	}

	if codeBits(a) <= 32 { // which halves the memory for dense graphs
		return sameEdges[uint32](a, b, mapping)
	}
	return sameEdges[uint64](a, b, mapping)
}

// A code stands for an edge.
type code interface{ uint32 | uint64 }

func codeBits(g *Graph) int { return 2*bits.Len(uint(g.Nodes)) + 1 }

func sameEdges[C code](a, b *Graph, mapping []int) bool {
	var renamed []C
	var wg sync.WaitGroup
	rename := func() { renamed = sortedCodes[C](a, mapping) }
	if len(a.Edges) < edgesWorthAGoroutine {
		rename()
	} else {
		wg.Go(rename)
	}
	wanted := sortedCodes[C](b, nil)
	wg.Wait()
	return slices.Equal(renamed, wanted)
}

const edgesWorthAGoroutine = 8192

// sortedCodes renames the nodes by the mapping, unless that is nil.
func sortedCodes[C code](g *Graph, mapping []int) []C {
	nodeBits := bits.Len(uint(g.Nodes))
	codes := make([]C, len(g.Edges))
	for i, e := range g.Edges {
		if mapping != nil {
			e.From, e.To = mapping[e.From], mapping[e.To]
		}
		codes[i] = C(edgeCode(e.From, e.To, e.Directed, nodeBits))
	}
	return sortCodes(codes, codeBits(g))
}

// edgeCode packs an edge into 2*nodeBits+1 bits. Only equal edges have equal codes.
func edgeCode(from, to int, directed bool, nodeBits int) uint64 {
	if directed {
		return (uint64(from)<<nodeBits|uint64(to))<<1 | 1
	}
	return (uint64(min(from, to))<<nodeBits | uint64(max(from, to))) << 1
}

// sortCodes sorts numbers of the given width by radix. The result may lie in another slice.
func sortCodes[C code](codes []C, width int) []C {
	const (
		digitBits = 10
		radix     = 1 << digitBits
	)
	if len(codes) < radix/4 { // too few to pay for the counters
		slices.Sort(codes)
		return codes
	}
	spare := make([]C, len(codes))
	for shift := 0; shift < width; shift += digitBits {
		var next [radix]int // where the next code with each digit goes
		for _, c := range codes {
			next[c>>shift%radix]++
		}
		before := 0
		for digit, count := range next {
			next[digit] = before
			before += count
		}
		for _, c := range codes {
			digit := c >> shift % radix
			spare[next[digit]] = c
			next[digit]++
		}
		codes, spare = spare, codes
	}
	return codes
}
