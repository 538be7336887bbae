package pieces

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// Match returns an isomorphism from a to b, which have equally many nodes, or nil.
func Match(a, b *Pieces, s Solver, stop *simple.Stop) []int32 {
	if len(a.parts) != len(b.parts) {
		return nil
	}
	if len(a.parts) > 1 && a.Invariant(s, 0) != b.Invariant(s, 0) {
		return nil
	}
	n := a.folding.g.Len()
	moves, ok := matchParts(make(simple.Perm, 0, n), a.parts, b.parts, s, stop)
	if !ok {
		return nil
	}
	image := make([]int32, n)
	a.folding.unfold(b.folding, moves).Apply(image)
	return image
}

// matchParts appends to moves an image in b for every node of a, if the two
// lists, which are equally long, have the same parts.
func matchParts(moves simple.Perm, a, b []simple.Part, s Solver, stop *simple.Stop) (simple.Perm, bool) {
	if len(a) == 1 {
		image := s.Match(a[0].Graph, b[0].Graph)
		for v, w := range image {
			moves = append(moves, simple.Move{From: a[0].Nodes[v], To: b[0].Nodes[w]})
		}
		return moves, image != nil
	}
	for _, class := range classesOf(slices.Concat(a, b), s, stop) {
		fromA, _ := slices.BinarySearch(class.members, len(a)) // a's parts come first
		if 2*fromA != len(class.members) {
			return nil, false
		}
		for i := range fromA {
			moves = appendMoves(moves, class.nodes[i], class.nodes[fromA+i])
		}
	}
	return moves, !stop.Now()
}

// A partClass is a class of isomorphic parts.
type partClass struct {
	members []int
	nodes   [][]int32 // of each member, in corresponding order
}

func classesOf(parts []simple.Part, s Solver, stop *simple.Stop) []partClass {
	images := make([][]int32, len(parts)) // from the first of each part's class to the part
	invariant := func(_, i, strength int) uint64 { return s.Invariant(parts[i].Graph, strength) }
	same := func(_, first, i int) bool {
		if stop.Now() {
			return true // the quickest way to the end
		}
		images[i] = s.Match(parts[first].Graph, parts[i].Graph)
		return images[i] != nil
	}
	found := Classifier{Workers: 1, Invariant: invariant, Same: same}.Classify(len(parts))
	if stop.Now() {
		return nil
	}
	classes := make([]partClass, len(found))
	for k, members := range found {
		nodes := [][]int32{parts[members[0]].Nodes}
		for _, i := range members[1:] {
			for v, w := range images[i] {
				images[i][v] = parts[i].Nodes[w]
			}
			nodes = append(nodes, images[i])
		}
		classes[k] = partClass{members, nodes}
	}
	return classes
}

func appendMoves(moves simple.Perm, from, to []int32) simple.Perm {
	for i, v := range from {
		moves = append(moves, simple.Move{From: v, To: to[i]})
	}
	return moves
}
