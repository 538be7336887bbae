package refine

import (
	"math/bits"

	"isotwig/isocore/internal/simple"
)

// bitRows is the adjacency matrix of a dense graph. With it, counting a node's
// neighbours in a large splitter takes a step for each 64 nodes, and not one for each edge.
type bitRows struct {
	words        int // in a row
	bits         []uint64
	leastMembers int // of a splitter for which that is quicker
}

// newBitRows returns nil unless they pay. They then take less room than the graph's own lists.
func newBitRows(g *simple.Graph) *bitRows {
	const stepsPerEdge, stepsPerRow = 4, 4 // against a step for a word
	n, words := g.Len(), (g.Len()+63)/64
	if g.Half != nil || n < 16 || len(g.To) < 2*n*words || len(g.To) < 8*n {
		return nil
	}
	r := &bitRows{words, make([]uint64, n*words), max(2, n*(words+stepsPerRow)/(stepsPerEdge*(len(g.To)/n)))}
	for v := range n {
		row := r.bits[v*words:]
		for _, w := range g.Neighbors(int32(v)) {
			row[w>>6] |= 1 << (w & 63)
		}
	}
	return r
}

// countByRows is count for a large splitter of a dense graph. It touches the cells whose counts differ, and hashes the others.
func (p *Partition) countByRows(s int32) (h uint64) {
	words := p.rows.words
	p.mask = append(p.mask[:0], make([]uint64, words)...)
	mask := p.mask
	for _, v := range p.Members(s) {
		mask[v>>6] |= 1 << (v & 63)
	}
	p.Work += len(p.order) * (words + 4) / 4
	for c := int32(0); int(c) < len(p.order); c += p.Size(c) {
		var anySet, allSet uint32 = 0, 1<<32 - 1
		for _, v := range p.Members(c) {
			count := 0
			for i, word := range p.rows.bits[int(v)*words:][:len(mask)] {
				count += bits.OnesCount64(word & mask[i])
			}
			p.nodes[v].count, anySet, allSet = uint32(count), anySet|uint32(count), allSet&uint32(count)
		}
		if anySet == allSet {
			h = h*0x9e3779b97f4a7c15 + uint64(anySet)
		} else {
			p.cells[c].touched, p.touched = p.Size(c), append(p.touched, c)
		}
	}
	return simple.Mix(0, h)
}
