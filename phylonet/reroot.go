package phylonet

import (
	"errors"
	"slices"

	"isotwig/internal/source"
)

// Reroot returns the same semi-directed network with its root on the given arc,
// which may not lie below a reticulation. Every node keeps its place in Nodes. An
// old root with two children is the one that moves; otherwise a root is appended.
func (n *Network) Reroot(arc int) (*Network, error) {
	if err := n.Validate(); err != nil {
		return nil, err
	}
	if arc < 0 || arc >= len(n.Arcs) {
		return nil, errors.New("there is no such arc")
	}
	x := n.index()
	var path []int32 // from the arc's parent up to the root
	for v := n.Arcs[arc].Parent; v != x.root(); v = x.parent(x.in(v)[0]) {
		if x.hybrid(v) {
			return nil, errors.New("the root cannot go below a reticulation: that would turn a reticulation arc round")
		}
		path = append(path, x.in(v)[0])
	}
	out := &Network{n.Name, slices.Clone(n.Nodes), slices.Clone(n.Arcs)}
	root, spare := x.root(), len(n.Arcs)
	for _, a := range path {
		out.Arcs[a].Parent, out.Arcs[a].Child = x.child(a), x.parent(a)
	}
	switch rootArcs := x.out(root); {
	case len(rootArcs) != 2:
		root = len(n.Nodes)
		out.Nodes, out.Arcs = append(out.Nodes, Node{ID: n.takenIDs().Claim("root")}), append(out.Arcs, Arc{})
	case path == nil:
		return out, nil
	default:
		top := path[len(path)-1]
		other := &out.Arcs[rootArcs[0]+rootArcs[1]-top]
		other.Parent, other.Branch, spare = x.child(top), n.Arcs[top].Join(other.Branch), int(top)
	}
	divided := &out.Arcs[arc]
	if length, ok := source.Number(divided.Length); ok {
		divided.Length = decimal(length / 2)
	}
	out.Arcs[spare] = Arc{root, divided.Parent, Branch{Length: divided.Length, Support: divided.Support}}
	divided.Parent = root
	return out, nil
}

// CommonRooting roots both networks on the branch of one taxon, which it
// returns, choosing the nearest to the root of a. Networks that are the same as
// semi-directed ones are then the same as rooted ones. The taxon is "", and the
// networks come back as they were, if every shared taxon is repeated or lies
// below a reticulation.
func CommonRooting(a, b *Network) (rootedA, rootedB *Network, taxon string) {
	x, y := a.index(), b.index()
	inA, inB := x.outgroups(), y.outgroups()
	for _, v := range x.order {
		label := a.Nodes[v].Label
		if key := TaxonKey(label); x.leaf(int(v)) && inA[key] > 0 && inB[key] > 0 {
			// The arcs are known to be above every reticulation.
			rootedA, _ = a.Reroot(inA[key] - 1)
			rootedB, _ = b.Reroot(inB[key] - 1)
			return rootedA, rootedB, label
		}
	}
	return a, b, ""
}

// outgroups returns, for each taxon that could be one, its arc plus 1.
func (x *index) outgroups() map[string]int {
	arcs := make(map[string]int)
	below := make([]bool, len(x.Nodes))
	for _, node := range x.order[1:] {
		v := int(node)
		below[v] = x.hybrid(v) || below[x.parent(x.in(v)[0])]
		if key := TaxonKey(x.Nodes[v].Label); x.leaf(v) && key != "" {
			if _, repeated := arcs[key]; repeated || below[v] {
				arcs[key] = 0
			} else {
				arcs[key] = int(x.in(v)[0]) + 1
			}
		}
	}
	return arcs
}
