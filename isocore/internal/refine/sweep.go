package refine

// A sweep serves many splitters at once. Taken one by one, splitters move every node that
// they reach to the end of its cell, so that the nodes that they do not reach cost nothing.
// But when those in the queue reach most of the graph, it is quicker just to add up weights,
// a different one for each splitter, and then to look at all cells. The edges pay for that
// look, so the bound of O(m log n) stands. Sums that agree by accident leave a coarser partition.

import "isotwig/isocore/internal/simple"

const (
	sweepFrom = 3 // a sweep pays if the queue has a half-edge for every so many nodes
	sweepUpTo = 4 // it takes no further splitter once it has this many steps for each node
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
	t.step(p.hashSums())
	if t.mismatch == NoMismatch {
		p.divideBySums()
	}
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

func (p *Partition) hashSums() uint64 {
	var h uint64
	for v, sum := range p.sums {
		h += term(p.nodes[v].cell, sum)
	}
	return simple.Mix(0, h)
}

// divideBySums divides every cell whose sums differ.
func (p *Partition) divideBySums() {
	for at := 1; at < len(p.order); at++ {
		u, v := p.order[at-1], p.order[at]
		c := p.nodes[v].cell
		if oneIf(c == p.nodes[u].cell)&oneIf(p.sums[u] != p.sums[v]) == 0 { // one branch, which is seldom taken
			continue
		}
		for _, w := range p.Members(c) {
			p.nodes[w].count = p.sums[w]
		}
		size := p.Size(c)
		p.Work += int(size)
		p.cells[c].touched = size
		p.divide(c, 0)
		at = int(c + size)
	}
}
