package pieces

import (
	"cmp"
	"slices"

	"isotwig/isocore/internal/simple"
)

// A folding takes the hanging trees off a graph. Each is summed up in the colour
// of the node that it hangs on; of a component that is a tree, the centre stays.
type folding struct {
	g       *simple.Graph
	peeled  []int32 // leaves first
	gone    []bool
	kids    []int32 // the children of v follow g.Start[v]; nil if nothing hangs
	numKids []int32
	key     []int32 // of a peeled node: its tree with the edge that it hangs by
}

// peel removes leaves in rounds. An edge between two leaves of one round is the
// centre of a tree, and stays.
func peel(g *simple.Graph) *folding {
	n := g.Len()
	f := &folding{g: g}
	var leaves []int32
	for v := range int32(n) {
		if g.Degree(v) == 1 {
			leaves = append(leaves, v)
		}
	}
	if leaves == nil {
		return f
	}
	f.gone, f.kids, f.numKids, f.key = make([]bool, n), make([]int32, len(g.To)), make([]int32, n), make([]int32, n)
	f.peeled = make([]int32, 0, n)
	round := make([]int32, n)
	for _, v := range leaves {
		round[v] = 1
	}
	for at := 0; at < len(leaves); at++ {
		v := leaves[at]
		i := g.Start[v]
		for i < g.Start[v+1] && f.gone[g.To[i]] {
			i++
		}
		if i == g.Start[v+1] || round[g.To[i]] == round[v] {
			continue
		}
		u := g.To[i]
		f.gone[v], f.key[v], f.peeled = true, g.HalfColor(i), append(f.peeled, v)
		f.kids[g.Start[u]+f.numKids[u]] = v
		f.numKids[u]++
		if g.Degree(u)-int(f.numKids[u]) == 1 {
			round[u], leaves = round[v]+1, append(leaves, u)
		}
	}
	return f
}

func (f *folding) children(v int32) []int32 {
	if f.kids == nil {
		return nil
	}
	return f.kids[f.g.Start[v] : f.g.Start[v]+f.numKids[v]]
}

// recolored returns the graph with the trees summed up in its colours, and
// leaves each node's children sorted by their keys.
func (f *folding) recolored(palette *simple.Palette) *simple.Graph {
	if f.kids == nil {
		return f.g
	}
	g := *f.g
	g.Color = slices.Clone(g.Color)
	sum := func(v int32) {
		kids := f.children(v)
		slices.SortFunc(kids, func(a, b int32) int { return cmp.Compare(f.key[a], f.key[b]) })
		for _, kid := range kids {
			g.Color[v] = palette.Pair(g.Color[v], f.key[kid])
		}
	}
	for _, v := range f.peeled {
		sum(v)
		if half := f.key[v]; half == 0 {
			f.key[v] = g.Color[v]
		} else {
			f.key[v] = palette.Pair(palette.Pair(simple.TagChild, half), g.Color[v])
		}
	}
	for v, gone := range f.gone {
		if !gone {
			sum(int32(v))
		}
	}
	return &g
}

// unfold extends a map of the remaining nodes to the trees that hang on them.
func (f *folding) unfold(to *folding, moves simple.Perm) simple.Perm {
	for at := 0; f.kids != nil && at < len(moves); at++ {
		images := to.children(moves[at].To)
		for i, kid := range f.children(moves[at].From) {
			moves = append(moves, simple.Move{From: kid, To: images[i]})
		}
	}
	return moves
}

// addSwaps adds the symmetries that exchange equal trees on one node.
func (f *folding) addSwaps(group *simple.Group, stop *simple.Stop) {
	for v := int32(0); int(v) < f.g.Len() && !stop.Now(); v++ {
		kids, run := f.children(v), 1
		for i := 1; i < len(kids); i++ {
			a, b := kids[i-1], kids[i]
			if f.key[a] != f.key[b] {
				run = 1
				continue
			}
			run++
			group.Times(run)
			group.Generators = append(group.Generators, f.unfold(f, simple.Perm{{From: a, To: b}, {From: b, To: a}}))
		}
	}
}
