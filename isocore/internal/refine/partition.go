package refine

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A Partition is an ordered partition of a graph's nodes, with an undo history.
//
// The nodes lie in one array, cell after cell, and a cell is named by the
// position where it starts. When a cell splits, its first piece keeps the name,
// and the others are appended to Created. To undo is to merge each of those, last
// first, into the cell on its left.
type Partition struct {
	Graph   *simple.Graph
	Path    []Step  // the individualised nodes, in order
	Created []int32 // all cells, in the order of their making
	Work    int     // nodes and half-edges looked at so far

	order   []int32 // the nodes, cell by cell
	nodes   []node  // by node number
	cells   []cell  // by position; only the positions where cells start are meaningful
	queue   []int32 // the cells that have yet to serve as splitters
	waiting int32   // how many nodes they have
	touched []int32 // the cells that have a neighbour of the present splitter
	large   int     // how many cells have more than SmallCell nodes
	stop    *simple.Stop

	// For sweeps.
	leastSwept int32
	rows       *bitRows // nil unless the graph is dense
	sums       []uint32 // by node; all 0 between sweeps

	// Scratch space.
	scratch  []int32
	keyed    []uint64
	gathered []int32
	set      []uint64
	sink     int32 // keeps the reads of prefetch from being optimised away
}

// A Step is one individualised node.
type Step struct {
	Node  int32
	cells int // how many there were before
	large int // and how many of those were large
}

type node struct {
	cell  int32
	at    int32  // its position in order
	count uint32 // the weight of its edges into the present splitter
}

type cell struct {
	size    int32
	touched int32 // how many of its nodes have a count; they are its last ones
	queued  bool
}

// New returns the coarsest equitable partition that respects the colours of g.
func New(g *simple.Graph, stop *simple.Stop) (*Partition, Trace) {
	n := g.Len()
	p := &Partition{
		Graph:      g,
		Created:    make([]int32, 1, n),
		order:      simple.Identity(n),
		nodes:      make([]node, n),
		cells:      make([]cell, n),
		queue:      make([]int32, 0, n),
		large:      largeCount(int32(n)),
		leastSwept: leastSwept(g),
		rows:       newBitRows(g),
		stop:       stop,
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
		Graph:      p.Graph,
		Path:       slices.Clone(p.Path),
		Created:    slices.Clone(p.Created),
		order:      slices.Clone(p.order),
		nodes:      slices.Clone(p.nodes),
		cells:      slices.Clone(p.cells),
		large:      p.large,
		leastSwept: p.leastSwept,
		rows:       p.rows,
		stop:       p.stop,
	}
}

// Discrete reports whether every node has a cell of its own.
func (p *Partition) Discrete() bool { return len(p.Created) == len(p.order) }

// SmallCell is the most nodes that a small cell has.
const SmallCell = 4

// Small reports whether every cell is small.
func (p *Partition) Small() bool { return p.large == 0 }

// largeCount is 1 for the size of a large cell, and otherwise 0.
func largeCount(size int32) int { return oneIf(size > SmallCell) }

// Position returns the place of v in the Order.
func (p *Partition) Position(v int32) int32 { return p.nodes[v].at }

// Cell returns the cell of v.
func (p *Partition) Cell(v int32) int32 { return p.nodes[v].cell }

// Size returns the number of nodes in cell c. The next cell is c + Size(c).
func (p *Partition) Size(c int32) int32 { return p.cells[c].size }

// Members returns the nodes of cell c, in an order that any refinement may change.
func (p *Partition) Members(c int32) []int32 { return p.order[c : c+p.cells[c].size] }

// SmallestCell returns the first of the smallest cells with more than one node, or -1.
func (p *Partition) SmallestCell() int32 {
	best := int32(-1)
	for c := int32(0); int(c) < len(p.order); c += p.Size(c) {
		if p.Size(c) > 1 && (best < 0 || p.Size(c) < p.Size(best)) {
			best = c
		}
	}
	return best
}

// RootCells returns the cells that there were before any node was individualised.
func (p *Partition) RootCells() []int32 {
	if len(p.Path) == 0 {
		return p.Created
	}
	return p.Created[:p.Path[0].cells]
}

// Order returns all nodes, cell by cell.
func (p *Partition) Order() []int32 { return p.order }

// MapOnto takes each node to the one at its position in another partition. If both are discrete, that is the one map they allow.
func (p *Partition) MapOnto(other *Partition) []int32 {
	image := make([]int32, len(p.order))
	for at, v := range p.order {
		image[v] = other.order[at]
	}
	return image
}

// Colors returns the cell of every node.
func (p *Partition) Colors() []int32 {
	colors := make([]int32, len(p.nodes))
	for v, n := range p.nodes {
		colors[v] = n.cell
	}
	return colors
}

// Split divides cell c, whose nodes are members, by their keys, and refines.
// It is for an empty Path, and cannot be undone.
func (p *Partition) Split(c int32, members []int32, keys []uint32) Trace {
	before := len(p.Created)
	for i, v := range members {
		p.nodes[v].count = keys[i]
	}
	p.cells[c].touched = p.cells[c].size
	var t tracer
	t.step(p.divide(c, 0))
	p.refine(&t)
	// Cells that are never undone are never overwritten, so they need no copy.
	return Trace{steps: t.steps, cells: p.Created[before:]}
}

// Individualize gives v a cell of its own, refines, and returns the trace.
func (p *Partition) Individualize(v int32) Trace {
	var t tracer
	created := p.individualize(v, &t)
	return Trace{steps: t.steps, cells: slices.Clone(created)}
}

// IndividualizeHashed is Individualize for a caller that needs only a hash of the trace.
func (p *Partition) IndividualizeHashed(v int32) uint64 {
	t := tracer{hashOnly: true}
	p.individualize(v, &t)
	return t.hash
}

// IndividualizeLike is Individualize, but gives up as soon as the refinement
// leaves the trace. Whether it does or not, Undo takes it back.
func (p *Partition) IndividualizeLike(v int32, trace Trace) Mismatch {
	t := tracer{steps: trace.steps, compare: true}
	created := p.individualize(v, &t)
	if t.mismatch == NoMismatch && (t.taken != len(trace.steps) || !slices.Equal(created, trace.cells)) {
		return mismatchAt(t.taken, 0)
	}
	return t.mismatch
}

// IndividualizeAgainst is IndividualizeLike for ordering traces by their steps, as words are ordered.
// It returns a negative number if the refinement comes before the trace, and 0 if it follows it to the end.
func (p *Partition) IndividualizeAgainst(v int32, trace Trace) int {
	t := tracer{steps: trace.steps, compare: true}
	p.individualize(v, &t)
	switch {
	case t.mismatch == NoMismatch:
		return t.taken - len(trace.steps)
	case t.less:
		return -1
	}
	return 1
}

func (p *Partition) individualize(v int32, t *tracer) (created []int32) {
	before := len(p.Created)
	p.Path = append(p.Path, Step{Node: v, cells: before, large: p.large})
	p.touch(v, 1)
	p.touched = p.touched[:0]
	t.step(p.divide(p.nodes[v].cell, 0))
	p.refine(t)
	return p.Created[before:]
}

// Undo takes back the last individualisation.
func (p *Partition) Undo() {
	keep := p.Path[len(p.Path)-1].cells
	p.large = p.Path[len(p.Path)-1].large
	p.Path = p.Path[:len(p.Path)-1]
	for i := len(p.Created) - 1; i >= keep; i-- {
		c := p.Created[i]
		parent := p.nodes[p.order[c-1]].cell
		for _, v := range p.Members(c) {
			p.nodes[v].cell = parent
		}
		p.cells[parent].size += p.cells[c].size
	}
	p.Created = p.Created[:keep]
}

// Extends reports whether p has individualised the nodes that original has, and then v alone.
func (p *Partition) Extends(original *Partition, v int32) bool {
	last := len(original.Path)
	return len(p.Path) == last+1 && p.Path[last].Node == v && slices.Equal(p.Path[:last], original.Path)
}

// Replay gives p the cells of original, from which it was cloned, by
// individualising the same nodes. It keeps the steps that they have in common.
func (p *Partition) Replay(original *Partition) {
	common := 0
	for common < min(len(p.Path), len(original.Path)) && p.Path[common] == original.Path[common] {
		common++
	}
	for len(p.Path) > common {
		p.Undo()
	}
	for _, s := range original.Path[common:] {
		p.Individualize(s.Node)
	}
}
