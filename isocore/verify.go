package isocore

import "slices"

// Verify reports whether mapping, which sends node v of a to node mapping[v] of
// b, is an isomorphism.
func Verify(a, b *Graph, mapping []int) bool {
	return a.validate() == nil && b.validate() == nil && verify(a, b, incidenceOf(a), incidenceOf(b), mapping)
}

// verify works on the edges as they were given, and shares nothing with the engines.
func verify(a, b *Graph, inA, inB incidence, mapping []int) bool {
	if a.Nodes != b.Nodes || len(mapping) != a.Nodes {
		return false
	}
	used := make([]bool, b.Nodes)
	for v, w := range mapping {
		if w < 0 || w >= b.Nodes || used[w] || a.color(v) != b.color(w) {
			return false
		}
		used[w] = true
	}
	var mapped []int32
	for v, w := range mapping {
		mapped = mapped[:0]
		for _, end := range inA.at(v) {
			mapped = append(mapped, int32(mapping[end>>2])<<2|end&3)
		}
		sortEnds(mapped)
		if !slices.Equal(mapped, inB.at(w)) {
			return false
		}
	}
	return true
}
