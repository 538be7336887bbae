// Package refine is colour refinement: it splits the nodes of a graph into
// cells until any two nodes of a cell have equally many neighbours in every
// cell, along edges of every colour. No isomorphism can map a node outside the
// corresponding cell.
//
// Cells are runs of one array, and are named by where they start. Every choice
// depends on those positions and on counts, never on node numbers, so
// isomorphic graphs go through the same steps. A Trace records the steps on one
// graph, and lets the other be abandoned at the first difference.
//
// When a cell that has already served as a splitter is split, its largest piece
// need not serve again (Hopcroft's rule), which gives time O(m log n).
package refine

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A Partition is an ordered partition of a graph's nodes, with an undo history.
type Partition struct {
	Graph *simple.Graph
	Path  []Step  // the nodes that have been given cells of their own
	Trail []int32 // the cells in the order of their making
	Work  int     // half-edges looked at so far

	order    []int32
	nodes    []node
	cells    []cell
	queue    []int32
	touched  []int32
	scratch  []int32
	keyed    []uint64
	gathered []int32
	sink     int32 // keeps warm's reads from being optimised away
	stop     *simple.Stop
}

// A Step is one individualised node.
type Step struct {
	Node  int32
	trail int
}

type node struct {
	cell, at int32
	count    uint32
}

type cell struct {
	size, touched int32
	queued        bool
}

// A Trace has one hash for each splitter that a refinement used.
type Trace []uint64

// New returns the coarsest stable partition that respects the colours of g.
func New(g *simple.Graph, stop *simple.Stop) (*Partition, Trace) {
	n := g.Len()
	p := &Partition{
		Graph: g, order: simple.Identity(n), nodes: make([]node, n), cells: make([]cell, n),
		Trail: make([]int32, 1, n), queue: make([]int32, 0, n), stop: stop,
	}
	for v := range p.nodes {
		p.nodes[v].at = int32(v)
	}
	p.cells[0].size = int32(n)
	p.enqueue(0)
	keys := make([]uint32, n)
	for v, c := range g.Color {
		keys[v] = uint32(c)
	}
	return p, p.Split(0, p.order, keys)
}

// Clone returns an independent copy, history included.
func (p *Partition) Clone() *Partition {
	return &Partition{
		Graph: p.Graph, Path: slices.Clone(p.Path), Trail: slices.Clone(p.Trail), stop: p.stop,
		order: slices.Clone(p.order), nodes: slices.Clone(p.nodes), cells: slices.Clone(p.cells),
	}
}

// Discrete reports whether every node has a cell of its own.
func (p *Partition) Discrete() bool { return len(p.Trail) == len(p.order) }

// Cell returns the cell of v.
func (p *Partition) Cell(v int32) int32 { return p.nodes[v].cell }

// Size returns the number of nodes in cell c. The next cell is c + Size(c).
func (p *Partition) Size(c int32) int32 { return p.cells[c].size }

// Members returns the nodes of cell c, in an order that any refinement may change.
func (p *Partition) Members(c int32) []int32 { return p.order[c : c+p.cells[c].size] }

// Order returns all nodes, cell by cell.
func (p *Partition) Order() []int32 { return p.order }

// Colors returns the cell of every node.
func (p *Partition) Colors() []int32 {
	colors := make([]int32, len(p.nodes))
	for v, n := range p.nodes {
		colors[v] = n.cell
	}
	return colors
}

// Split divides cell c, whose nodes are members, by their keys, and refines.
func (p *Partition) Split(c int32, members []int32, keys []uint32) Trace {
	for i, v := range members {
		p.nodes[v].count = keys[i]
	}
	p.cells[c].touched = p.cells[c].size
	r := recorder{record: true}
	r.step(p.divide(c, 0))
	p.refine(&r)
	return r.trace
}

// Fix gives v a cell of its own, refines, and returns the trace.
func (p *Partition) Fix(v int32) Trace {
	r := recorder{record: true}
	p.fix(v, &r)
	return r.trace
}

// FixLike is Fix, but gives up at the first departure from the trace. It
// returns 0 if there is none, and otherwise a hash of the departure. Either way
// it is undone by Undo.
func (p *Partition) FixLike(v int32, trace Trace) (departure uint64) {
	r := recorder{trace: trace}
	p.fix(v, &r)
	if r.departure == 0 && r.at != len(trace) {
		return simple.Mix(0, uint64(r.at)) | 1
	}
	return r.departure
}

func (p *Partition) fix(v int32, r *recorder) {
	p.Path = append(p.Path, Step{v, len(p.Trail)})
	p.touch(v, 1)
	p.touched = p.touched[:0]
	r.step(p.divide(p.nodes[v].cell, 0))
	p.refine(r)
}

// Undo takes back the last Fix or FixLike.
func (p *Partition) Undo() {
	keep := p.Path[len(p.Path)-1].trail
	p.Path = p.Path[:len(p.Path)-1]
	for i := len(p.Trail) - 1; i >= keep; i-- {
		c := p.Trail[i]
		parent := p.nodes[p.order[c-1]].cell
		for _, v := range p.Members(c) {
			p.nodes[v].cell = parent
		}
		p.cells[parent].size += p.cells[c].size
	}
	p.Trail = p.Trail[:keep]
}

// Follow brings p to the state of leader, from which it was once cloned.
func (p *Partition) Follow(leader *Partition) {
	common := 0
	for common < min(len(p.Path), len(leader.Path)) && p.Path[common] == leader.Path[common] {
		common++
	}
	for len(p.Path) > common {
		p.Undo()
	}
	for _, s := range leader.Path[common:] {
		p.Fix(s.Node)
	}
}
