package invariant

import (
	"cmp"
	"slices"

	"isotwig/internal/graph"
)

// Planarity by the left-right criterion of de Fraysseix and Rosenstiehl, in Brandes' linear-time form.
//
// A depth-first search makes each edge a tree edge or a back edge. In a plane drawing a back
// edge returns on the left or on the right of the tree. Where the tree forks, back edges of the
// two branches that overlap in height must take opposite sides. The graph is planar exactly
// if all these demands can be met. A stack holds them as pairs of intervals of back edges:
// the edges of an interval share a side, and the two intervals of a pair have opposite ones.

const none = -1

// An interval is a chain of back edges, from the one that returns highest to the lowest.
type interval struct{ low, high int }

var noInterval = interval{none, none}

type conflictPair struct{ left, right interval }

type leftRight struct {
	adjacency *graph.Adjacency
	height    []int   // of each node in the tree
	parent    []int   // the tree edge into each node
	out       [][]int // the edges that leave each node
	head      []int   // of each edge
	lowest    []int   // the least height that a back edge from it, or from below it, returns to
	second    []int   // the next such height
	next      []int   // the back edge after it in its interval
	stack     []conflictPair
}

// Planar reports whether a graph can be drawn without crossings.
func Planar(g *graph.Graph) bool {
	g = g.Underlying()
	if g.Nodes > 2 && len(g.Edges) > 3*g.Nodes-6 {
		return false
	}
	unset := func(count int) []int { return slices.Repeat([]int{none}, count) }
	t := &leftRight{
		adjacency: g.Adjacency(), height: unset(g.Nodes), parent: unset(g.Nodes), out: make([][]int, g.Nodes),
		head: unset(len(g.Edges)), lowest: unset(len(g.Edges)), second: unset(len(g.Edges)), next: unset(len(g.Edges)),
	}
	for root := range g.Nodes {
		if t.height[root] == none {
			t.height[root] = 0
			if t.orient(root); !t.test(root) {
				return false
			}
		}
	}
	return true
}

// orient is the first search. It sorts the edges that leave a node from the outermost in.
func (t *leftRight) orient(v int) {
	for _, edge := range t.adjacency.At(v) {
		e, w := int(edge), t.adjacency.Across(edge, v)
		if t.head[e] != none {
			continue
		}
		t.head[e], t.out[v], t.lowest[e], t.second[e] = w, append(t.out[v], e), t.height[v], t.height[v]
		if t.height[w] == none {
			t.parent[w], t.height[w] = e, t.height[v]+1
			t.orient(w)
		} else {
			t.lowest[e] = t.height[w]
		}
		switch up := t.parent[v]; {
		case up == none:
		case t.lowest[e] < t.lowest[up]:
			t.lowest[up], t.second[up] = t.lowest[e], min(t.lowest[up], t.second[e])
		case t.lowest[e] > t.lowest[up]:
			t.second[up] = min(t.second[up], t.lowest[e])
		default:
			t.second[up] = min(t.second[up], t.second[e])
		}
	}
	nesting := func(e int) int {
		if t.second[e] < t.height[v] {
			return 2*t.lowest[e] + 1
		}
		return 2 * t.lowest[e]
	}
	slices.SortStableFunc(t.out[v], func(e, f int) int { return cmp.Compare(nesting(e), nesting(f)) })
}

// test is the second search. It reports whether the demands below a node can be met.
func (t *leftRight) test(v int) bool {
	for i, e := range t.out[v] {
		bottom := len(t.stack)
		if t.parent[t.head[e]] != e {
			t.stack = append(t.stack, conflictPair{noInterval, interval{e, e}})
		} else if !t.test(t.head[e]) {
			return false
		}
		if i > 0 && t.lowest[e] < t.height[v] && !t.constrain(e, t.parent[v], bottom) {
			return false
		}
	}
	t.dropReturnsTo(t.height[v] - 1)
	return true
}

func (t *leftRight) pop() conflictPair {
	top := t.stack[len(t.stack)-1]
	t.stack = t.stack[:len(t.stack)-1]
	return top
}

// extend hangs an interval below another.
func (t *leftRight) extend(upper *interval, lower interval) {
	if *upper == noInterval {
		*upper = lower
	} else if lower != noInterval {
		t.next[upper.low], upper.low = lower.high, lower.low
	}
}

// constrain puts the back edges of the branch e, which lie above bottom on the stack, on
// one side, and those of earlier branches that return higher than e's lowest on the other.
func (t *leftRight) constrain(e, parent, bottom int) bool {
	merged := conflictPair{noInterval, noInterval}
	for len(t.stack) > bottom {
		pair := t.pop()
		if pair.left != noInterval {
			pair.left, pair.right = pair.right, pair.left
		}
		if pair.left != noInterval {
			return false
		}
		if t.lowest[pair.right.low] > t.lowest[parent] { // one that returns as low as any is free of the rest
			t.extend(&merged.right, pair.right)
		}
	}
	conflicts := func(i interval) bool { return i != noInterval && t.lowest[i.high] > t.lowest[e] }
	for len(t.stack) > 0 && (conflicts(t.stack[len(t.stack)-1].left) || conflicts(t.stack[len(t.stack)-1].right)) {
		pair := t.pop()
		if conflicts(pair.right) {
			pair.left, pair.right = pair.right, pair.left
		}
		if conflicts(pair.right) {
			return false
		}
		t.extend(&merged.right, pair.right)
		t.extend(&merged.left, pair.left)
	}
	if merged != (conflictPair{noInterval, noInterval}) {
		t.stack = append(t.stack, merged)
	}
	return true
}

// dropReturnsTo removes the back edges that end at a height, as the search goes back to it.
func (t *leftRight) dropReturnsTo(height int) {
	for len(t.stack) > 0 {
		top := &t.stack[len(t.stack)-1]
		for _, side := range []*interval{&top.left, &top.right} {
			for side.high != none && t.lowest[side.high] == height {
				side.high = t.next[side.high]
			}
			if side.high == none {
				*side = noInterval
			}
		}
		if *top != (conflictPair{noInterval, noInterval}) {
			return
		}
		t.pop()
	}
}
