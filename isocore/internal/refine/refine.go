// Package refine is colour refinement: it sorts the nodes of a graph into cells
// such that an isomorphism can only take a node to the corresponding cell.
//
// # Idea
//
// Begin with one cell for each colour. Take a cell as the splitter, count for
// every node its neighbours in the splitter, and split each cell whose nodes have
// different counts. The pieces become splitters in turn. This ends in an equitable
// partition: any two nodes of a cell have equally many neighbours in every cell.
// To learn more, individualise a node, which is to give it a cell of its own, and
// refine again.
//
// When a cell that has already served as a splitter is split, its largest piece
// need not serve again, since the counts into it follow from the others
// (Hopcroft's rule). A node is then in O(log n) splitters, and the time is
// O(m log n). When the splitters reach most of the graph, many serve at once (sweep.go).
//
// # Invariant
//
// Cells are runs of one array, and are named by where they start (partition.go).
// Every choice depends on those positions and on counts, never on node numbers.
// So an isomorphism that takes each cell of one partition to the same cell of
// another still does so after both are refined, and both went through the same
// steps. A Trace records the steps on one graph, and lets the other be abandoned
// at the first difference (trace.go).
//
// # Example
//
// On the path a-b-c-d-e:
//
//	[a b c d e]          one colour
//	[a e | b c d]        split by the whole: one neighbour, or two
//	[a e | c | b d]      split by {a, e}; this is equitable
//	[e | a | c | b d]    individualise a
//	[e | a | c | d | b]  split by {a}; this is discrete
//
// On a regular graph nothing splits at first, and balls.go or cliques.go can make a start.
//
// # Source
//
// The method and its terms are those of B. D. McKay, "Practical graph isomorphism",
// on which nauty is built. It is no part of Luks' algorithm.
package refine

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

func (p *Partition) enqueue(c int32) {
	p.cells[c].queued = true
	p.waiting += p.cells[c].size
	p.queue = append(p.queue, c)
}

func (p *Partition) dequeue(c int32) {
	p.cells[c].queued = false
	p.waiting -= p.cells[c].size
}

// refine splits cells by the splitters in the queue, until none is left or the
// tracer has found a mismatch.
func (p *Partition) refine(t *tracer) {
	head, prefetched := 0, 0
	for head < len(p.queue) && t.mismatch == NoMismatch && !p.Discrete() {
		if p.stop.Now() {
			t.mismatch = mismatchAt(t.taken, 0)
			break
		}
		if p.waiting >= p.leastSwept {
			head = p.sweep(head, t)
			continue
		}
		if head >= prefetched && len(p.queue)-head >= simple.Batch/4 && len(p.order) > simple.CachedNodes {
			prefetched = min(head+simple.Batch, len(p.queue))
			p.prefetchSplitters(p.queue[head:prefetched])
		}
		t.step(p.splitBy(p.queue[head]))
		head++
	}
	for _, c := range p.queue[head:] {
		p.dequeue(c)
	}
	p.queue = p.queue[:0]
}

// splitBy serves one splitter, and returns a hash of what it did.
func (p *Partition) splitBy(s int32) uint64 {
	p.dequeue(s)
	h := p.count(s)
	if len(p.touched) > 1 {
		slices.Sort(p.touched)
	}
	for _, c := range p.touched {
		h = p.divide(c, h)
	}
	p.touched = p.touched[:0]
	return h
}

// edgeWeight is odd, and 1 for the plain colour.
func edgeWeight(color int32) uint32 {
	if color == 0 {
		return 1
	}
	return uint32(simple.Mix(0, uint64(color))) | 1
}

// term is for a hash that is a sum, where the order is arbitrary. It is cheaper than simple.Mix.
func term(cell int32, weight uint32) uint64 {
	x := uint64(cell)<<32 | uint64(weight)
	return x * (x>>17 ^ 0x9e3779b97f4a7c15)
}

// count adds up, for each node, the weights of its edges into cell s. Each edge
// colour has its own odd weight. Should two sums agree by accident, the
// partition is only coarser than it might be. It returns a hash of the edges to
// cells that cannot split.
func (p *Partition) count(s int32) (h uint64) {
	g, members := p.Graph, p.Members(s)
	if len(members) > 1 { // touch reorders cells, s among them
		p.scratch = append(p.scratch[:0], members...)
		members = p.scratch
	}
	for k, v := range members {
		if k%simple.Batch == 1 && len(members)-k >= simple.Batch/4 && len(p.order) > simple.CachedNodes {
			p.prefetch(members[k:min(k+simple.Batch, len(members))])
		}
		first, end := g.Start[v], g.Start[v+1]
		p.Work += int(end-first) + 1
		for i := first; i < end; i++ {
			weight := uint32(1)
			if g.Half != nil {
				weight = edgeWeight(g.Half[i])
			}
			w := g.To[i]
			if c := p.nodes[w].cell; p.cells[c].size == 1 {
				h += term(c, weight)
			} else {
				p.touch(w, weight)
			}
		}
	}
	return simple.Mix(0, h)
}

// prefetchSplitters prefetches for the first node of each cell. Most have no other.
func (p *Partition) prefetchSplitters(cells []int32) {
	p.scratch = p.scratch[:0]
	for _, c := range cells {
		p.scratch = append(p.scratch, p.order[c])
	}
	p.prefetch(p.scratch)
}

// prefetch reads what counting the nodes' edges will need; see simple.Graph.Gather.
func (p *Partition) prefetch(nodes []int32) {
	p.gathered = p.Graph.Gather(p.gathered, nodes)
	for _, w := range p.gathered {
		n := p.nodes[w]
		p.sink += p.cells[n.cell].size + p.order[n.at]
	}
}

// touch adds to the count of v. The touched nodes of a cell gather at its end.
func (p *Partition) touch(v int32, weight uint32) {
	n := &p.nodes[v]
	c := &p.cells[n.cell]
	last := n.cell + c.size - c.touched - 1 // the position of the last untouched node
	if n.at > last {                        // touched before
		n.count += weight
		return
	}
	if c.touched == 0 {
		p.touched = append(p.touched, n.cell)
	}
	c.touched++
	other := p.order[last]
	p.order[n.at], p.order[last] = other, v
	p.nodes[other].at = n.at
	n.at, n.count = last, weight
}

// divide splits cell c by the counts of its touched nodes, and folds what it
// did into h. The untouched nodes keep the cell's name and cost nothing.
func (p *Partition) divide(c int32, h uint64) uint64 {
	end := c + p.cells[c].size
	from := end - p.cells[c].touched
	p.cells[c].touched = 0
	p.sortByCount(from, end)

	made := len(p.Created)
	largest := c
	p.large += largeCount(from-c) - largeCount(end-c)
	p.cells[c].size = from - c
	for at := from; at < end; {
		piece, count := at, p.nodes[p.order[at]].count
		for ; at < end && p.nodes[p.order[at]].count == count; at++ {
			p.nodes[p.order[at]].cell = piece
		}
		h = simple.Mix(h+uint64(at), uint64(piece)<<32|uint64(count))
		p.cells[piece].size = at - piece
		p.large += largeCount(at - piece)
		if piece != c {
			p.Created = append(p.Created, piece)
		}
		if at-piece > p.cells[largest].size {
			largest = piece
		}
	}

	// Hopcroft's rule: all pieces but the largest become splitters. If c is still
	// in the queue then all must, and the first piece is there already.
	if p.cells[c].queued {
		largest = c
		p.waiting -= end - c - p.cells[c].size
	} else if largest != c {
		p.enqueue(c)
	}
	for _, piece := range p.Created[made:] {
		if piece != largest {
			p.enqueue(piece)
		}
	}
	return h
}
