package refine

// A sweep serves many splitters at once. Taken one by one, splitters move every node that
// they reach to the end of its cell, so that the nodes that they do not reach cost nothing.
// But when those in the queue reach most of the graph, it is quicker just to add up weights,
// a different one for each splitter, and then to look at all cells. The edges pay for that
// look, so the bound of O(m log n) stands. Sums that agree by accident leave a coarser partition.

import "isotwig/isocore/internal/simple"

const (
	sweepFrom = 3 // a sweep pays if the queue has a half-edge for every so many nodes
	sweepUpTo = 2 // it takes no further splitter once it has this many steps for each node
	// sweepSteps of a sweep cost as much as one unit of Partition.Work.
	sweepSteps = 5
)

// leastSwept returns how many nodes the splitters in the queue must have for a sweep.
func leastSwept(g *simple.Graph) int32 {
	return int32(max(1, g.Len()/(sweepFrom*max(1, g.MeanDegree()))))
}

// sweep serves splitters from the place head of the queue on, and returns the place after them.
func (p *Partition) sweep(head int, t *tracer) int {
	if p.sums == nil {
		p.sums = make([]uint32, len(p.order))
	}
	steps := 0
	for ; head < len(p.queue) && steps < sweepUpTo*len(p.order); head++ {
		p.dequeue(p.queue[head])
		steps += p.addWeights(p.queue[head])
	}
	p.Work += (steps + 3*len(p.order)) / sweepSteps
	t.step(p.findUnevenCells())
	if t.mismatch == NoMismatch {
		for _, c := range p.touched {
			for _, v := range p.Members(c) {
				p.nodes[v].count = p.sums[v]
			}
			p.Work += int(p.Size(c))
			p.cells[c].touched = p.Size(c)
			p.divide(c, 0)
		}
	}
	p.touched = p.touched[:0]
	clear(p.sums)
	return head
}

// addWeights adds those of the edges into cell s to the sums, and returns the steps that it took.
func (p *Partition) addWeights(s int32) (steps int) {
	g, sums, members := p.Graph, p.sums, p.Members(s)
	weight := uint32(simple.Mix(1, uint64(s))) | 1
	if p.rows != nil && len(members) >= p.rows.leastMembers {
		p.set = append(p.set[:0], make([]uint64, p.rows.words)...)
		for _, v := range members {
			p.set[v>>6] |= 1 << (v & 63)
		}
		return p.rows.add(sums, p.set, weight)
	}
	for _, v := range members {
		neighbors := g.Neighbors(v)
		steps += len(neighbors) + 1
		if g.Half == nil {
			for _, w := range neighbors {
				sums[w] += weight
			}
			continue
		}
		for i, color := range g.Half[g.Start[v]:g.Start[v+1]] {
			sums[neighbors[i]] += weight * edgeWeight(color)
		}
	}
	return steps
}

// findUnevenCells lists as touched the cells whose sums differ, and returns a hash of the sums of all cells.
func (p *Partition) findUnevenCells() uint64 {
	var h uint64
	for c := int32(0); int(c) < len(p.order); c += p.Size(c) {
		members := p.Members(c)
		first, differences := p.sums[members[0]], uint32(0)
		for _, v := range members {
			differences |= p.sums[v] ^ first
			h += term(c, p.sums[v])
		}
		if differences != 0 {
			p.touched = append(p.touched, c)
		}
	}
	return simple.Mix(0, h)
}
