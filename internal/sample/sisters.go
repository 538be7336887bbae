package sample

// A reticulation is described with its own arcs, and without the minor arcs of all others.
// A parent that then leads to no other taxon is no node at all, and the sister leaves further on.

// rootedSister returns the taxa below the other children of an arc's parent, and the node that has them.
func (t *majorTree) rootedSister(arc int) (sister setBuilder, node int) {
	hybrid := t.Edges[arc].To
	kept := func(a int32) bool { return t.role[a] != Minor || t.Edges[a].To == hybrid }
	leadsToHybrid := make([]bool, t.Nodes)
	leadsToHybrid[hybrid] = true
	for stack := []int{hybrid}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, a := range t.adjacency.At(v) {
			if e := t.Edges[a]; e.To == v && kept(a) && !leadsToHybrid[e.From] {
				leadsToHybrid[e.From], stack = true, append(stack, e.From)
			}
		}
	}
	sister, passed := t.sample.taxa.newSet(), make([]bool, t.Nodes)
	for stack := []int32{int32(arc)}; len(stack) > 0; {
		from := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		v, found := t.Edges[from].From, false
		for _, a := range t.adjacency.At(v) {
			if child := t.Edges[a].To; child != v && a != from && kept(a) {
				if sister.include(t.below[child]); leadsToHybrid[child] {
					sister.include(t.below[hybrid])
				}
				found = found || leadsToHybrid[child] || t.below[child].size() > 0
			}
		}
		for _, a := range t.adjacency.At(v) {
			if t.Edges[a].To == v && kept(a) && !found && !passed[v] {
				stack = append(stack, a)
			}
		}
		node, passed[v] = v, true
	}
	return sister, node
}

// A cutSearch is a depth-first search that ignores directions, with the low points that show its cut nodes.
type cutSearch struct {
	preorder        []int
	place, low, end []int // in preorder, from 1; a node's subtree is the places up to its end
	above           []int
}

// semiDirectedSister returns the taxa that leave the cycle at an arc's parent, and the node at which they do.
//
// Without the arc, these are the taxa that the parent cuts off from the reticulation. If it cuts off none, the
// next cut node on the way round is asked. That needs no root, and it holds where undecided arcs close other cycles.
func (t *majorTree) semiDirectedSister(arc int) (sister setBuilder, node int) {
	hybrid, x := t.Edges[arc].To, &t.search
	t.searchAround(arc)
	sister = t.sample.taxa.newSet()
	for v, from := t.Edges[arc].From, -1; v != hybrid; v, from = x.above[v], v {
		if from >= 0 && x.low[from] < x.place[v] {
			continue // there is a way past v
		}
		for place := x.place[v] + 1; place <= x.end[v]; {
			child := x.preorder[place-1]
			for ; place <= x.end[child]; place++ {
				if taxon := t.taxon[x.preorder[place-1]]; taxon >= 0 && x.low[child] >= x.place[v] {
					sister.add(taxon)
				}
			}
		}
		if sister.exclude(t.below[hybrid]); sister.size() > 0 {
			return sister, v
		}
	}
	sister.include(setBuilder(t.sample.taxa.all))
	sister.exclude(t.below[hybrid])
	return sister, hybrid
}

// searchAround searches from the reticulation that an arc enters, by its other parents.
func (t *majorTree) searchAround(arc int) {
	hybrid, x := t.Edges[arc].To, &t.search
	if x.place == nil {
		x.place, x.low, x.end, x.above = make([]int, t.Nodes), make([]int, t.Nodes), make([]int, t.Nodes), make([]int, t.Nodes)
		x.preorder = make([]int, 0, t.Nodes)
	}
	clear(x.place)
	x.preorder = x.preorder[:0]
	var visit func(v int, by int32)
	visit = func(v int, by int32) {
		x.preorder = append(x.preorder, v)
		x.place[v], x.low[v] = len(x.preorder), len(x.preorder)
		for _, a := range t.adjacency.At(v) {
			e, next := t.Edges[a], t.adjacency.Across(a, v)
			switch {
			case a == by || int(a) == arc || e.From == hybrid || t.role[a] == Minor && e.To != hybrid:
			case x.place[next] > 0:
				x.low[v] = min(x.low[v], x.place[next])
			default:
				x.above[next] = v
				visit(next, a)
				x.low[v] = min(x.low[v], x.low[next])
			}
		}
		x.end[v] = len(x.preorder)
	}
	visit(hybrid, -1)
}
