package phylonet

import (
	"slices"

	"isotwig/internal/source"
	"isotwig/internal/words"
)

// A Derived is a network that was made from another.
type Derived struct {
	*Network
	NodeOf []int    // for each node of the other, its place here, or -1
	ArcOf  []int    // for each arc of the other, the arc that it is part of, or -1
	Notes  []string // one for each change
}

// Tidy removes what only reflects how a network was written down. It drops a
// root with one child, suppresses nodes with one parent and one child, and
// splits a node that has several parents and not exactly one child into a
// reticulation above a tree node or leaf. Parallel arcs and multifurcations
// stay. With keepLabels, so does every node that has a label.
func (n *Network) Tidy(keepLabels bool) Derived {
	x := n.index()
	var notes words.Notes
	removable := func(v int) bool { return len(x.out(v)) == 1 && (!keepLabels || n.Nodes[v].Label == "") }
	gone := make([]bool, len(n.Nodes))
	root := x.root()
	for ; removable(root); root = x.child(x.out(root)[0]) {
		gone[root] = true
		notes.Addf("Dropped the root %s, which has one child.", n.Nodes[root].ID)
	}
	var splits []int
	for v := range n.Nodes {
		switch {
		case gone[v] || v == root:
		case removable(v) && !x.hybrid(v):
			gone[v] = true
			notes.Addf("Suppressed %s, which has one parent and one child.", n.Nodes[v].ID)
		case x.hybrid(v) && len(x.out(v)) != 1:
			splits = append(splits, v)
		}
	}
	if splits == nil && !slices.Contains(gone, true) {
		return Derived{Network: n, NodeOf: counting(len(n.Nodes)), ArcOf: counting(len(n.Arcs))}
	}
	d := n.keeping(gone)
	for i, a := range n.Arcs {
		if gone[a.Parent] {
			continue
		}
		for d.ArcOf[i] = len(d.Arcs); gone[a.Child]; {
			next := x.out(a.Child)[0]
			a.Child, a.Branch, d.ArcOf[next] = x.child(next), a.Join(n.Arcs[next].Branch), len(d.Arcs)
		}
		d.Arcs = append(d.Arcs, Arc{d.NodeOf[a.Parent], d.NodeOf[a.Child], a.Branch})
	}
	if splits != nil {
		d.split(x, splits, &notes)
	}
	d.Notes = notes.All()
	return d
}

// split adds a node for each of the given ones. A leaf keeps its name and gets a
// reticulation above it; an inner node stays the reticulation.
func (d *Derived) split(x *index, nodes []int, notes *words.Notes) {
	taken := x.takenIDs()
	for _, v := range nodes {
		old, fresh := d.NodeOf[v], len(d.Nodes)
		d.Nodes = append(d.Nodes, Node{ID: taken.Claim(x.Nodes[v].ID)})
		upper, lower := old, fresh
		if x.leaf(v) {
			upper, lower = fresh, old
			for _, a := range x.in(v) {
				d.Arcs[d.ArcOf[a]].Child = fresh
			}
		}
		for _, a := range x.out(v) {
			d.Arcs[d.ArcOf[a]].Parent = fresh
		}
		d.Arcs = append(d.Arcs, Arc{Parent: upper, Child: lower})
		notes.Addf("Split %s, which has %s and %s, into the reticulation %s above %s.", x.Nodes[v].ID,
			words.Count(len(x.in(v)), "parent"), childrenText(len(x.out(v))), d.Nodes[upper].ID, d.Nodes[lower].ID)
	}
}

func childrenText(count int) string {
	if count == 0 {
		return "no child"
	}
	return words.Number(count) + " children"
}

func counting(n int) []int {
	s := make([]int, n)
	for i := range s {
		s[i] = i
	}
	return s
}

// keeping starts a derived network with the nodes that are not gone, and no arcs.
func (n *Network) keeping(gone []bool) Derived {
	d := Derived{Network: &Network{Name: n.Name}, NodeOf: make([]int, len(n.Nodes)), ArcOf: slices.Repeat([]int{-1}, len(n.Arcs))}
	for v, node := range n.Nodes {
		if d.NodeOf[v] = -1; !gone[v] {
			d.NodeOf[v], d.Nodes = len(d.Nodes), append(d.Nodes, node)
		}
	}
	return d
}

// Join returns the values of b followed by a lower branch: lengths add up, and the
// inheritance value is that of the lower one.
func (b Branch) Join(lower Branch) Branch {
	x, hasUpper := source.Number(b.Length)
	y, hasLower := source.Number(lower.Length)
	if hasUpper && hasLower {
		lower.Length = decimal(x + y)
	} else if hasUpper {
		lower.Length = b.Length
	}
	if lower.Support == "" {
		lower.Support = b.Support
	}
	return lower
}

// Restrict returns the part of the network that leads to the leaves whose labels
// keep accepts. It has no nodes if there are none, and usually wants tidying.
func (n *Network) Restrict(keep func(taxon string) bool) Derived {
	x := n.index()
	gone := make([]bool, len(n.Nodes))
	for v := range x.upwards {
		gone[v] = (!x.leaf(v) || !keep(n.Nodes[v].Label)) &&
			!slices.ContainsFunc(x.out(v), func(a int32) bool { return !gone[x.child(a)] })
	}
	d := n.keeping(gone)
	for i, a := range n.Arcs {
		if !gone[a.Child] {
			d.ArcOf[i], d.Arcs = len(d.Arcs), append(d.Arcs, Arc{d.NodeOf[a.Parent], d.NodeOf[a.Child], a.Branch})
		}
	}
	return d
}
