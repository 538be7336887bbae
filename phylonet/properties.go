package phylonet

import (
	"context"
	"slices"
)

// Properties describe a network. The classes are those of the tidied network.
type Properties struct {
	Leaves        int
	Reticulations int // nodes with several parents
	// Level is the most arcs that must be cut in one biconnected part to leave it
	// a tree. In a binary network that is the most reticulations in one part.
	Level int

	Binary         bool // two children at the root and tree nodes, two parents at reticulations
	TreeChild      bool // every inner node has a child that is no reticulation
	Normal         bool // tree-child, and no arc is a shortcut for a path
	TreeBased      bool // some spanning tree has no leaves but the network's
	Orchard        bool // picking cherries and reticulated cherries leaves a single leaf
	TimeConsistent bool // times can be given that rise along tree arcs and are equal along reticulation arcs
}

// Properties returns the properties of the network. Only Normal can take more
// than about linear time.
func (n *Network) Properties(ctx context.Context) (Properties, error) {
	if err := n.Validate(); err != nil {
		return Properties{}, err
	}
	x := n.Tidy(false).index()
	p := Properties{Level: x.level(), Binary: true, TreeChild: true, Orchard: x.orchard(), TimeConsistent: x.timeConsistent()}
	var omnians []int // inner nodes whose children are all reticulations
	for v := range x.Nodes {
		switch {
		case x.leaf(v):
			p.Leaves++
			continue
		case x.hybrid(v):
			p.Reticulations++
			p.Binary = p.Binary && len(x.in(v)) == 2
		default:
			p.Binary = p.Binary && len(x.out(v)) == 2
		}
		if !slices.ContainsFunc(x.out(v), func(a int32) bool { return !x.hybrid(x.child(a)) }) {
			p.TreeChild, omnians = false, append(omnians, v)
		}
	}
	p.TreeBased = x.matchable(ctx, omnians)
	p.Normal = p.TreeChild && !x.hasShortcut(ctx)
	return p, ctx.Err()
}

// level finds the biconnected parts by depth-first search: each back edge
// belongs to the part that is closed when no edge from below reaches higher.
func (x *index) level() int {
	type frame struct{ node, via, next, low, extra int32 }
	depth := make([]int32, len(x.Nodes))
	depth[x.root()] = 1
	level := int32(0)
	for stack := []frame{{node: int32(x.root()), via: -1, low: 1}}; ; {
		top := &stack[len(stack)-1]
		in, out := x.in(int(top.node)), x.out(int(top.node))
		if k := int(top.next); k < len(in)+len(out) {
			top.next++
			var a int32
			if k < len(in) {
				a = in[k]
			} else {
				a = out[k-len(in)]
			}
			switch w := int32(x.parent(a)+x.child(a)) - top.node; {
			case depth[w] == 0:
				depth[w] = depth[top.node] + 1
				stack = append(stack, frame{node: w, via: a, low: depth[w]})
			case a != top.via && depth[w] < depth[top.node]:
				top.low, top.extra = min(top.low, depth[w]), top.extra+1
			}
			continue
		}
		if stack = stack[:len(stack)-1]; len(stack) == 0 {
			return int(level)
		}
		if above := &stack[len(stack)-1]; top.low >= depth[above.node] {
			level = max(level, top.extra)
		} else {
			above.low, above.extra = min(above.low, top.low), above.extra+top.extra
		}
	}
}

// matchable reports whether each omnian can have a reticulation of its own, which
// is what a spanning tree needs to end nowhere but in leaves.
func (x *index) matchable(ctx context.Context, omnians []int) bool {
	owner, seen := slices.Repeat([]int{-1}, len(x.Nodes)), make([]int, len(x.Nodes))
	var claim func(v, round int) bool
	claim = func(v, round int) bool {
		seen[v] = round
		for _, a := range x.out(v) {
			if c := x.child(a); owner[c] < 0 {
				owner[c] = v
				return true
			}
		}
		for _, a := range x.out(v) {
			if c := x.child(a); seen[owner[c]] != round && claim(owner[c], round) {
				owner[c] = v
				return true
			}
		}
		return false
	}
	for i, v := range omnians {
		if ctx.Err() != nil || !claim(v, i+1) {
			return false
		}
	}
	return true
}

// hasShortcut reports whether one parent of a reticulation is, or is above, another.
func (x *index) hasShortcut(ctx context.Context) bool {
	rank, seen := make([]int, len(x.Nodes)), make([]int, len(x.Nodes))
	for i, v := range x.order {
		rank[v] = i
	}
	for h := range x.Nodes {
		if !x.hybrid(h) || ctx.Err() != nil {
			continue
		}
		isParent, highest := make(map[int]bool), len(rank)
		var stack []int
		for _, a := range x.in(h) {
			isParent[x.parent(a)], highest, stack = true, min(highest, rank[x.parent(a)]), append(stack, x.parent(a))
		}
		if len(isParent) < len(stack) {
			return true
		}
		for len(stack) > 0 {
			v := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, a := range x.in(v) {
				if u := x.parent(a); isParent[u] {
					return true
				} else if rank[u] > highest && seen[u] != h+1 {
					seen[u], stack = h+1, append(stack, u)
				}
			}
		}
	}
	return false
}

// orchard picks cherries in any order, which is known not to matter. Leaves on
// one node collapse at once, so all that counts is whether a node has a leaf.
func (x *index) orchard() bool {
	n := len(x.Nodes)
	hasLeaf, cut := make([]bool, n), make([]bool, len(x.Arcs))
	parents, children := make([]int, n), make([]int, n)
	var queue []int32 // arcs to look at
	for v := range n {
		parents[v], children[v] = len(x.in(v)), len(x.out(v))
		if x.leaf(v) {
			queue = append(queue, x.in(v)...)
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		a := queue[0]
		u, v := x.parent(a), x.child(a)
		if cut[a] || children[v] > 0 || parents[v] > 1 && !hasLeaf[u] {
			continue
		}
		cut[a] = true
		if parents[v]--; parents[v] == 1 {
			queue = append(queue, x.in(v)...)
		}
		if !hasLeaf[u] {
			hasLeaf[u], queue = true, append(queue, x.out(u)...)
		}
		if children[u]--; children[u] == 0 {
			queue = append(queue, x.in(u)...)
		}
	}
	return children[x.root()] == 0
}

// timeConsistent merges each reticulation with its parents, and looks for a cycle of tree arcs.
func (x *index) timeConsistent() bool {
	group := counting(len(x.Nodes))
	find := func(v int) int {
		for ; group[v] != v; v = group[v] {
			group[v] = group[group[v]]
		}
		return v
	}
	for _, a := range x.Arcs {
		if x.hybrid(a.Child) {
			group[find(a.Child)] = find(a.Parent)
		}
	}
	merged := &Network{Nodes: x.Nodes}
	for _, a := range x.Arcs {
		if !x.hybrid(a.Child) {
			merged.Arcs = append(merged.Arcs, Arc{Parent: find(a.Parent), Child: find(a.Child)})
		}
	}
	return len(merged.index().order) == len(x.Nodes)
}
