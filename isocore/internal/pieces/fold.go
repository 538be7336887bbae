package pieces

// Folding pendant trees into colours.
//
// Leaves are removed in rounds, and each becomes a child of its one remaining
// neighbour. The rounds do not depend on how nodes are numbered, so isomorphic
// graphs lose corresponding nodes. Of a component that is a tree, the centre stays:
// the path a-b-c keeps b, and the path a-b-c-d keeps the edge b-c.
//
// Then, children before parents, each tree gets a name from the palette: that of
// its root's colour followed by the sorted names of its children. Nodes of one
// colour therefore list equal trees in the same order, which is how unfold pairs them.

import (
	"cmp"
	"slices"

	"isotwig/isocore/internal/simple"
)

// A folding is a graph with its pendant trees marked. If it has none, only g is set.
//
// The trees are kept by the rank of their nodes in the order. Naming them is the one
// step that two graphs cannot take side by side, and so reads memory nearly in sequence.
type folding struct {
	g       *simple.Graph
	removed []bool
	order   []int32 // the removed nodes, children before parents, and then the others
	rank    []int32 // of each node in the order

	// By rank.
	firstChild []int32 // in childList
	childList  []int32
	color      []int32 // of the node, until recolored has run
	// The name of a removed node stands for its tree with the edge that it hangs
	// by. Until recolored has run, it is the colour of that edge alone.
	name []int32
}

// A remnant is what is left at a node while leaves are removed.
type remnant struct {
	degree    int32
	neighbors int32 // their exclusive or, which for a leaf is its one neighbour
	round     int32 // in which it became a leaf; 0 if it has not
}

func (f *folding) removeLeaves() {
	g, n := f.g, f.g.Len()
	var leaves []int32
	for v := range int32(n) {
		if g.Degree(v) == 1 {
			leaves = append(leaves, v)
		}
	}
	if leaves == nil {
		return
	}
	remnants := make([]remnant, n)
	for v := range int32(n) {
		remnants[v].degree = int32(g.Degree(v))
		for _, w := range g.Neighbors(v) {
			remnants[v].neighbors ^= w
		}
	}
	for _, v := range leaves {
		remnants[v].round = 1
	}
	f.order = make([]int32, 0, n)
	parents := make([]int32, 0, n)
	for at := 0; at < len(leaves); at++ {
		v := leaves[at]
		leaf := remnants[v]
		if leaf.degree == 0 { // v is the centre of a tree
			continue
		}
		parent := &remnants[leaf.neighbors]
		if parent.round == leaf.round { // this edge is the centre of a tree
			continue
		}
		f.order, parents = append(f.order, v), append(parents, leaf.neighbors)
		parent.neighbors ^= v
		parent.degree--
		if parent.degree == 1 {
			parent.round = leaf.round + 1
			leaves = append(leaves, leaf.neighbors)
		}
	}
	f.rankNodes()
	f.listChildren(parents)
}

// rankNodes takes an order that has the removed nodes only.
func (f *folding) rankNodes() {
	n := f.g.Len()
	f.removed = make([]bool, n)
	for _, v := range f.order {
		f.removed[v] = true
	}
	for v, removed := range f.removed {
		if !removed {
			f.order = append(f.order, int32(v))
		}
	}
	f.rank, f.color = simple.Inverse(f.order), make([]int32, n)
	for rank, v := range f.order {
		f.color[rank] = f.g.Color[v]
	}
}

// listChildren takes the parents of the removed nodes, and overwrites them.
func (f *folding) listChildren(parents []int32) {
	g := f.g
	f.name = make([]int32, len(parents))
	for child := 0; g.Half != nil && child < len(parents); child++ {
		f.name[child] = g.HalfColor(g.Find(f.order[child], parents[child]))
	}
	// A counting sort. While it fills, firstChild[r+1] is the next free place of rank r.
	f.firstChild, f.childList = make([]int32, g.Len()+2), make([]int32, len(parents))
	for child, parent := range parents {
		parents[child] = f.rank[parent]
	}
	for _, parent := range parents {
		f.firstChild[parent+2]++
	}
	for r := 2; r < len(f.firstChild); r++ {
		f.firstChild[r] += f.firstChild[r-1]
	}
	for child, parent := range parents {
		f.childList[f.firstChild[parent+1]] = int32(child)
		f.firstChild[parent+1]++
	}
}

// children takes a rank, and returns ranks.
func (f *folding) children(rank int32) []int32 {
	return f.childList[f.firstChild[rank]:f.firstChild[rank+1]]
}

// recolored returns the graph with the trees summed up in the colours of the nodes
// that remain, and leaves each node's children sorted by their names.
func (f *folding) recolored(palette *simple.Palette) *simple.Graph {
	if f.order == nil {
		return f.g
	}
	g := *f.g
	g.Color = slices.Clone(g.Color)
	for rank, color := range f.color {
		children := f.children(int32(rank))
		if len(children) > 1 {
			slices.SortFunc(children, func(a, b int32) int { return cmp.Compare(f.name[a], f.name[b]) })
		}
		for _, child := range children {
			color = palette.Pair(color, f.name[child])
		}
		switch {
		case rank >= len(f.name):
			g.Color[f.order[rank]] = color
		case f.name[rank] == 0:
			f.name[rank] = color
		default:
			f.name[rank] = palette.Pair(palette.Pair(simple.TagChild, f.name[rank]), color)
		}
	}
	f.color = nil
	return &g
}

// unfold extends a map that keeps the folded colours to the trees that hang on its nodes.
func (f *folding) unfold(to *folding, moves simple.Perm) simple.Perm {
	if f.order == nil || to.order == nil {
		return moves
	}
	for at, m := range moves {
		moves[at] = simple.Move{From: f.rank[m.From], To: to.rank[m.To]}
	}
	for at := 0; at < len(moves); at++ {
		images := to.children(moves[at].To)
		for i, child := range f.children(moves[at].From) {
			moves = append(moves, simple.Move{From: child, To: images[i]})
		}
	}
	for at, m := range moves {
		moves[at] = simple.Move{From: f.order[m.From], To: to.order[m.To]}
	}
	return moves
}
