package refine

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// A recorder writes a trace, or checks steps against one.
type recorder struct {
	trace     Trace
	record    bool
	at        int
	departure uint64
}

func (r *recorder) step(h uint64) {
	switch {
	case r.record:
		r.trace = append(r.trace, h)
	case r.at >= len(r.trace) || r.trace[r.at] != h:
		r.departure = simple.Mix(h, uint64(r.at)) | 1
	}
	r.at++
}

// Hash returns one number for the whole trace.
func (t Trace) Hash() uint64 {
	var h uint64
	for _, x := range t {
		h = simple.Mix(h, x)
	}
	return h
}

func (p *Partition) enqueue(c int32) {
	p.cells[c].queued = true
	p.queue = append(p.queue, c)
}

func (p *Partition) refine(r *recorder) {
	head, warmed := 0, 0
	for ; head < len(p.queue) && r.departure == 0 && !p.Discrete(); head++ {
		if p.stop.Now() {
			r.departure = 1
			break
		}
		if head == warmed && len(p.order) > simple.CachedNodes {
			warmed = min(head+simple.Batch, len(p.queue))
			p.scratch = p.scratch[:0]
			for _, c := range p.queue[head:warmed] {
				p.scratch = append(p.scratch, p.order[c])
			}
			p.warm(p.scratch)
		}
		s := p.queue[head]
		p.cells[s].queued = false
		h := p.count(s)
		if len(p.touched) > 1 {
			slices.Sort(p.touched)
		}
		for _, c := range p.touched {
			h = p.divide(c, h)
		}
		p.touched = p.touched[:0]
		r.step(h)
	}
	for _, c := range p.queue[head:] {
		p.cells[c].queued = false
	}
	p.queue = p.queue[:0]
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
		if k%simple.Batch == 1 && len(p.order) > simple.CachedNodes {
			p.warm(members[k:min(k+simple.Batch, len(members))])
		}
		first, end := g.Start[v], g.Start[v+1]
		p.Work += int(end-first) + 1
		for i := first; i < end; i++ {
			weight := uint32(1)
			if g.Half != nil && g.Half[i] != 0 {
				weight = uint32(simple.Mix(0, uint64(g.Half[i]))) | 1
			}
			w := g.To[i]
			if c := p.nodes[w].cell; p.cells[c].size == 1 {
				x := uint64(c)<<32 | uint64(weight)
				h += x * (x>>17 ^ 0x9e3779b97f4a7c15)
			} else {
				p.touch(w, weight)
			}
		}
	}
	return h
}

// warm reads what counting the nodes' edges will need; see simple.Graph.Gather.
func (p *Partition) warm(nodes []int32) {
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
	last := n.cell + c.size - c.touched - 1
	if n.at > last {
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

	made := len(p.Trail)
	largest := c
	p.cells[c].size = from - c
	for at := from; at < end; {
		piece, count := at, p.nodes[p.order[at]].count
		for ; at < end && p.nodes[p.order[at]].count == count; at++ {
			p.nodes[p.order[at]].cell = piece
		}
		h = simple.Mix(h+uint64(at), uint64(piece)<<32|uint64(count))
		p.cells[piece].size = at - piece
		if piece != c {
			p.Trail = append(p.Trail, piece)
		}
		if at-piece > p.cells[largest].size {
			largest = piece
		}
	}
	if p.cells[c].queued {
		largest = c
	} else if largest != c {
		p.enqueue(c)
	}
	for _, piece := range p.Trail[made:] {
		if piece != largest {
			p.enqueue(piece)
		}
	}
	return h
}

func (p *Partition) sortByCount(from, end int32) {
	run := p.order[from:end]
	low, high := p.nodes[run[0]].count, p.nodes[run[0]].count
	for _, v := range run[1:] {
		low, high = min(low, p.nodes[v].count), max(high, p.nodes[v].count)
	}
	if low == high {
		return
	}
	p.keyed = p.keyed[:0]
	for _, v := range run {
		p.keyed = append(p.keyed, uint64(p.nodes[v].count)<<32|uint64(v))
	}
	sortKeys(p.keyed)
	for i, key := range p.keyed {
		v := int32(uint32(key))
		run[i], p.nodes[v].at = v, from+int32(i)
	}
}

// sortKeys sorts by the upper 32 bits. Long runs have few distinct counts, which
// a three-way partition handles in linear time.
func sortKeys(keys []uint64) {
	for round := 0; len(keys) > 24 && round < 4; round++ {
		pivot := keys[len(keys)/2] >> 32
		less, more := 0, len(keys)
		for i := 0; i < more; {
			switch k := keys[i] >> 32; {
			case k < pivot:
				keys[i], keys[less] = keys[less], keys[i]
				less++
				i++
			case k > pivot:
				more--
				keys[i], keys[more] = keys[more], keys[i]
			default:
				i++
			}
		}
		small, large := keys[:less], keys[more:]
		if len(small) > len(large) {
			small, large = large, small
		}
		sortKeys(small)
		keys = large
	}
	slices.Sort(keys)
}
