package smallcells

// Larger cells that hang on small ones. If the nodes of a large cell have their neighbours in small
// cells only, and no two have the same, then a map of the small cells leaves them no choice. The cell is
// no more than a relation between its neighbours, and restricts the group as a pattern does.
//
// The gadget of Cai, Fürer and Immerman for a node of degree 4 is the example. Each of its eight inner nodes
// is joined to one node from each of four pairs, and they allow an even number of those pairs to be exchanged.

import (
	"encoding/binary"
	"slices"

	"isotwig/isocore/internal/refine"
)

const (
	mostRelated = 10   // small cells, so that their permutations fit in a word
	mostTuples  = 512  // nodes in the large cell
	mostImages  = 1024 // in the orbit of a relation; beyond that the solver gives up
)

// A tuple has four bits for each related cell, which mark the points that a node is joined to.
type tuple uint64

// A productPermutation has a permutation of each related cell.
type productPermutation uint64

func (t tuple) moved(by productPermutation) (u tuple) {
	for shift := 0; t != 0; shift += 4 {
		for point, image := range images[by%permutations] {
			u |= t >> point & 1 << (shift + int(image))
		}
		t, by = t>>4, by/permutations
	}
	return u
}

// A relation is a large cell.
type relation struct {
	cell    int32
	related []int32    // its neighbours, without cells of one node
	numbers []int      // of those, in the solver's order
	tuples  [2][]tuple // of its nodes, by position, on both sides
}

// relationOf returns nil if a cell is none. It fills in the tuples of the left side.
func relationOf(p *refine.Partition, cell int32) *relation {
	if p.Size(cell) > mostTuples {
		return nil
	}
	r := &relation{cell: cell}
	for _, w := range p.Graph.Neighbors(p.Members(cell)[0]) {
		other := p.Cell(w)
		if p.Size(other) > 1 && !slices.Contains(r.related, other) {
			r.related = append(r.related, other)
		}
		if p.Size(other) > refine.SmallCell || len(r.related) > mostRelated {
			return nil
		}
	}
	r.tuples[0] = r.tuplesIn(p)
	if len(slices.Compact(slices.Sorted(slices.Values(r.tuples[0])))) < len(r.tuples[0]) {
		return nil
	}
	return r
}

func (r *relation) tuplesIn(p *refine.Partition) []tuple {
	tuples := make([]tuple, p.Size(r.cell))
	for i, v := range p.Members(r.cell) {
		for _, w := range p.Graph.Neighbors(v) {
			if k := slices.Index(r.related, p.Cell(w)); k >= 0 {
				tuples[i] |= 1 << (4*k + int(pointOf(p, w)))
			}
		}
	}
	return tuples
}

// HangsOnSmallCells reports whether a cell is one that the solver can take in spite of its size.
func HangsOnSmallCells(p *refine.Partition, cell int32) bool { return relationOf(p, cell) != nil }

// actionOf returns what an element does to the related cells.
func (r *relation) actionOf(e *element) (action productPermutation) {
	for _, number := range slices.Backward(r.numbers) {
		action = action*permutations + productPermutation(e.at(number))
	}
	return action
}

// moves calls move with the position of each right node, and that of the left node to which an element takes it.
func (r *relation) moves(e *element, move func(from, to int32)) {
	action := r.actionOf(e)
	for from, t := range r.tuples[1] {
		move(r.cell+int32(from), r.cell+int32(slices.Index(r.tuples[0], t.moved(action))))
	}
}

// A relationOrbit lists the sets of tuples to which a group takes the first.
type relationOrbit struct {
	sets   [][]tuple
	places map[string]int // by the bytes of the set
}

func movedSet(set []tuple, by productPermutation) (moved []tuple, key string) {
	moved = make([]tuple, len(set))
	for i, t := range set {
		moved[i] = t.moved(by)
	}
	slices.Sort(moved)
	bytes := make([]byte, 0, 8*len(moved))
	for _, t := range moved {
		bytes = binary.LittleEndian.AppendUint64(bytes, uint64(t))
	}
	return moved, string(bytes)
}

func (o *relationOrbit) add(set []tuple, by productPermutation) {
	moved, key := movedSet(set, by)
	o.places[key] = len(o.sets)
	o.sets = append(o.sets, moved)
}

// place returns where in the orbit a permutation takes a set, or -1.
func (o *relationOrbit) place(set []tuple, by productPermutation) int {
	_, key := movedSet(set, by)
	if place, ok := o.places[key]; ok {
		return place
	}
	return -1
}

// restrictByRelation is restrict for a relation.
func (c *coset) restrictByRelation(r *relation) Outcome {
	orbit := relationOrbit{places: map[string]int{}}
	orbit.add(r.tuples[0], 0)
	places := map[productPermutation]int{} // of the first set under the actions met so far
	c.pivots, c.orbitSize = c.pivots[:0], 1
	c.work += len(c.generators) * len(r.numbers)
	kept := c.generators[:0]
	for i := range c.generators {
		g := &c.generators[i]
		action := r.actionOf(g)
		if action == 0 {
			kept = append(kept, *g)
			continue
		}
		place, known := places[action]
		if !known {
			place = orbit.place(r.tuples[0], action)
			c.work += len(r.tuples[0]) * len(r.numbers)
		}
		if place >= 0 {
			places[action] = place
			c.bringBack(g, place)
			kept = append(kept, *g)
			continue
		}
		if len(orbit.sets)*int(g.index) > mostImages {
			return Undecided
		}
		for k := range len(orbit.sets) * int(g.index-1) {
			orbit.add(orbit.sets[k], action)
		}
		c.addPivot(g)
	}
	c.generators = kept
	c.work += len(orbit.sets) * len(r.tuples[0]) * len(r.numbers)
	return c.adjust(orbit.place(r.tuples[1], r.actionOf(&c.representative)))
}
