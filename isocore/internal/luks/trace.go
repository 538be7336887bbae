package luks

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/twogroup"
)

// A Layer describes X̃_r and its group. Nodes are those of X. A triangle's first
// corner keeps its node's number, and the others are numbered on from v2.
type Layer struct {
	Points     int
	Added      []int32
	Triples    []Triple
	Twins      [][2]int32 // the transpositions that generate the kernel
	Pairs      [][2]int32 // old nodes that this layer links, by an edge or a common neighbour
	Log2Order  int        // log₂ of the order of Aut_e(X̃_r)
	Swaps      bool
	Generators []simple.Perm // the swapping one last, if there is one

	// These come with the generators.
	Colors   [][][2]int32        // the classes of marked pairs on the layer before; a point is paired with itself
	Halvings []*twogroup.Halving // by which the swapping coset was cut down to what keeps them
}

// A Triple is a new triangle, with the one earlier neighbour of each corner.
type Triple struct{ Corners, Parents [3]int32 }

// Trace grows X again, and describes each layer from X_2 on, up to
// the one where nothing swaps. Generators take memory quadratic in the size of
// X, so they are given only on request.
func (x *X) Trace(stop *simple.Stop, generators bool) []Layer {
	var trace []Layer
	t := tracer{nextName: 2*x.offset + 2, generators: generators}
	traced := *x
	traced.traced = generators
	run := traced.Swapping(stop, func(e *Extension) {
		if e.Found {
			trace = append(trace, t.describe(e, true))
			trace[len(trace)-1].Halvings = t.halvings(e)
		}
	})
	if !run.Found {
		// An empty coset says nothing of the group that is left.
		x.Fixing(stop, func(e *Extension) {
			if e.Found && e.Layer == run.Layer {
				trace = append(trace, t.describe(e, false))
				trace[len(trace)-1].Halvings = t.halvings(run)
			}
		})
	}
	return trace
}

// A tracer describes the layers of one run, under names that last from one to the next.
type tracer struct {
	names      []int32 // of the points
	nextName   int32   // for the next corner that is not the first of its triangle
	generators bool
}

func (t *tracer) describe(x *Extension, swaps bool) Layer {
	l := x.source
	for p := len(t.names); p < len(l.node); p++ {
		name := l.node[p]
		if l.point[name] != int32(p) {
			name = t.nextName
			t.nextName++
		}
		t.names = append(t.names, name)
	}
	old, added := t.names[l.base:], t.names[l.next:]
	layer := Layer{Points: len(l.node), Added: added, Log2Order: x.Log2Order(), Swaps: swaps}
	for _, twins := range l.twins {
		layer.Twins = append(layer.Twins, [2]int32{added[twins[0]], added[twins[1]]})
	}
	parent := make([]int32, len(added))
	for _, m := range l.marking.Marks {
		if m.Child != twogroup.NoChild {
			parent[m.Child] = old[m.P]
		}
		if m.P < m.Q && m.Color[kindField] != secondTwinMark {
			layer.Pairs = append(layer.Pairs, [2]int32{old[m.P], old[m.Q]})
		}
	}
	for i, v := range l.node[l.next:] {
		if l.next+int32(i) == l.point[v]+2 { // the third corner
			triple := Triple{Corners: [3]int32(added[i-2:]), Parents: [3]int32(parent[i-2:])}
			layer.Triples = append(layer.Triples, triple)
		}
	}
	if swaps {
		layer.Log2Order++
	}
	if t.generators {
		layer.Generators, layer.Colors = t.generatorsOf(x, swaps), colorClasses(&l.marking, old)
	}
	return layer
}

func (t *tracer) generatorsOf(x *Extension, swaps bool) []simple.Perm {
	onPoints := x.coset.Generators()
	if swaps {
		var sigma simple.Perm
		for p, q := range x.coset.Sigma() {
			sigma = append(sigma, simple.Move{From: int32(p), To: q})
		}
		onPoints = append(onPoints, sigma)
	}
	named := make([]simple.Perm, len(onPoints))
	for i, p := range onPoints {
		for _, m := range p {
			named[i] = append(named[i], simple.Move{From: t.names[m.From], To: t.names[m.To]})
		}
	}
	return named
}

// halvings returns those of the layer that a run has just tried to add, under the names of the points.
func (t *tracer) halvings(x *Extension) []*twogroup.Halving {
	if !t.generators {
		return nil
	}
	old := t.names[x.source.base:]
	for _, h := range x.coset.Halvings() {
		for i, m := range h.Tau {
			h.Tau[i] = simple.Move{From: old[m.From], To: old[m.To]}
		}
		for _, b := range slices.Concat(h.Halves[:], h.Images[:]) {
			for _, points := range [][]int32{b.First, b.Second} {
				for i, p := range points {
					points[i] = old[p]
				}
			}
		}
	}
	return x.coset.Halvings()
}

// colorClasses sorts the marked points and pairs by all the marks that they carry. A pair is listed in one order.
func colorClasses(marking *twogroup.Marking, names []int32) (classes [][][2]int32) {
	colorsOn := func(p, q int32) string {
		var colors []string
		for _, m := range marking.At(p) {
			if m.Q == q {
				colors = append(colors, fmt.Sprint(m.Color))
			}
		}
		slices.Sort(colors)
		return strings.Join(colors, "")
	}
	classOf := make(map[string]int)
	for _, m := range marking.Marks {
		if m.P > m.Q {
			continue
		}
		there, back := colorsOn(m.P, m.Q), colorsOn(m.Q, m.P)
		key := fmt.Sprint(m.P == m.Q, min(there, back), "|", max(there, back))
		if _, known := classOf[key]; !known {
			classOf[key], classes = len(classes), append(classes, nil)
		}
		if class, pair := &classes[classOf[key]], [2]int32{names[m.P], names[m.Q]}; !slices.Contains(*class, pair) {
			*class = append(*class, pair)
		}
	}
	return classes
}
