package generate

import (
	"math/bits"

	"isotwig/isocore"
)

// The single graphs that take more than a line to build.

func icosahedron() *isocore.Graph {
	b := &builder{}
	upper, lower, poles := b.addCycle(5, 1), b.addCycle(5, 1), b.add(2)
	for i := range 5 {
		b.join(upper+i, lower+i)
		b.join(upper+i, lower+(i+1)%5)
		b.join(upper+i, poles)
		b.join(lower+i, poles+1)
	}
	return &b.Graph
}

// coxeter hangs the three heptagons and heptagrams on seven hubs.
func coxeter() *isocore.Graph {
	b := &builder{}
	hubs := b.add(7)
	for step := 1; step <= 3; step++ {
		ring := b.addCycle(7, step)
		for i := range 7 {
			b.join(hubs+i, ring+i)
		}
	}
	return &b.Graph
}

// flowerSnark hangs one cycle of an odd length, and one that goes round twice, on as many hubs.
func flowerSnark(petals int) *isocore.Graph {
	b := &builder{}
	hubs, inner, outer := b.add(petals), b.addCycle(petals, 1), b.addCycle(2*petals, 1)
	for i := range petals {
		b.join(hubs+i, inner+i)
		b.join(hubs+i, outer+i)
		b.join(hubs+i, outer+petals+i)
	}
	return &b.Graph
}

// shrikhande is the triangular lattice on a 4×4 torus.
func shrikhande() *isocore.Graph {
	return byRule(16, func(u, v int) bool {
		rows, columns := (v/4-u/4)&3, (v-u)&3
		return (rows|columns)&1 == 1 && (rows == 0 || columns == 0 || rows == columns)
	})
}

// clebsch is the 4-cube with its opposite corners joined.
func clebsch() *isocore.Graph {
	return byRule(16, func(u, v int) bool { return bits.OnesCount(uint(u^v)) == 1 || u^v == 15 })
}

// groetzsch is Mycielski's construction on a pentagon.
func groetzsch() *isocore.Graph {
	b := &builder{}
	pentagon, copies, hub := b.addCycle(5, 1), b.add(5), b.add(1)
	for i := range 5 {
		b.join(copies+i, pentagon+(i+1)%5)
		b.join(copies+i, pentagon+(i+4)%5)
		b.join(copies+i, hub)
	}
	return &b.Graph
}

// hoffmanSingleton is Robertson's construction from five pentagons and five pentagrams.
func hoffmanSingleton() *isocore.Graph {
	b := &builder{}
	for ring := range 10 {
		b.addCycle(5, 1+ring/5)
	}
	for v := range 25 {
		for pentagram := range 5 {
			b.join(v, 25+5*pentagram+(v/5*pentagram+v)%5)
		}
	}
	return &b.Graph
}
