package luks

// Algorithm 2 of the paper: generators of Aut_e(X), one layer at a time.
//
// The paper grows one graph X. Here there is a source and a target, and a coset of
// maps between their layers. With X as both, and a first map that turns e round,
// that is the swapping half of Aut_e(X). With two graphs it matches them directly.

import (
	"slices"

	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/twogroup"
)

// A Side is a connected ternary graph with the first layer to grow it from.
// No node of that layer may have three new neighbours of one colour.
type Side struct {
	Graph *simple.Graph
	Color []int32 // of each node, in place of the graph's own
	First []int32

	traced bool // the calls of Algorithm 3 are kept
}

// An Extension is the coset of all isomorphisms from one side to the other
// that agree with a given map of the first layers.
type Extension struct {
	Found  bool
	Layer  int // the last r for which X_r was built
	Points int // in the layers that were added

	coset          *twogroup.Coset
	source, target *layers
}

// Extend is Algorithm 2. The map to extend takes source.First[i] to
// target.First[sigma[i]], and must keep colours. If watch is not nil, it is called
// after each layer, the one where the coset becomes empty included.
func Extend(source, target Side, sigma []int32, stop *simple.Stop, watch func(*Extension)) *Extension {
	x := &Extension{Found: true, Layer: 1, coset: twogroup.New(slices.Clone(sigma), stop)}
	x.source = newLayers(source)
	if source.traced {
		x.coset.Trace()
	}
	x.target = x.source
	if !source.is(target) {
		x.target = newLayers(target)
	}
	for x.Found {
		points := x.source.grow()
		if x.target != x.source {
			x.target.grow()
		}
		from, to := &x.source.marking, &x.target.marking
		if len(from.Marks) == 0 && len(to.Marks) == 0 { // X_r is all of X
			break
		}
		x.Layer++
		x.Points += points

		// S, the image of π_r: the elements that keep the marks.
		x.Found = x.coset.Restrict(from, to) && !stop.Now()
		if x.Found {
			// S', their preimages, together with K, the kernel of π_r.
			x.coset.Lift(from, to, points, x.source.twins)
		}
		if watch != nil {
			watch(x)
		}
	}
	return x
}

// is reports whether two sides are the very same, so that one set of layers serves both.
func (s Side) is(t Side) bool {
	return s.Graph == t.Graph && &s.Color[0] == &t.Color[0] && slices.Equal(s.First, t.First)
}

// GroupWork returns the steps taken on permutations; see twogroup.Coset.Work.
func (x *Extension) GroupWork() int { return x.coset.Work() }

// Log2Order returns log₂ of the size of the coset.
func (x *Extension) Log2Order() int { return x.coset.Log2Order() }

// Mapping returns one element of the coset. Nodes not yet reached map to -1.
func (x *Extension) Mapping() []int32 {
	image := simple.Filled(x.source.g.Len(), -1)
	for p, q := range x.coset.Sigma() {
		image[x.source.node[p]] = x.target.node[q]
	}
	return image
}

// Element is Mapping for the case of one graph, as a permutation.
func (x *Extension) Element() simple.Perm {
	var p simple.Perm
	for v, w := range x.Mapping() {
		if w >= 0 && w != int32(v) {
			p = append(p, simple.Move{From: int32(v), To: w})
		}
	}
	return p
}

// Generators returns generators of the source's automorphisms that fix its first layer.
func (x *Extension) Generators() []simple.Perm {
	perms := x.coset.Generators()
	for i, p := range perms {
		perms[i] = x.source.onNodes(p)
	}
	return perms
}
