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
	const stepsPerRow = 2 // beside those for its words
	n, words := g.Len(), (g.Len()+63)/64
	if g.Half != nil || !g.Dense() || len(g.To) < 2*n*words {
		return nil
	}
	r := &bitRows{words: words, bits: make([]uint64, n*words), leastMembers: max(2, n*(words+stepsPerRow)/g.MeanDegree())}
	for v := range int32(n) {
		row := r.row(v)
		for _, w := range g.Neighbors(v) {
			row[w>>6] |= 1 << (w & 63)
		}
	}
	return r
}

func (r *bitRows) row(v int32) []uint64 { return r.bits[int(v)*r.words:][:r.words] }

// add adds weight to the sum of each node, for each of its neighbours in the set. It returns the steps that it took.
func (r *bitRows) add(sums []uint32, set []uint64, weight uint32) int {
	rows := r.bits
	for v := range sums {
		count := 0
		for i, word := range rows[:len(set)] {
			count += bits.OnesCount64(word & set[i])
		}
		sums[v] += weight * uint32(count)
		rows = rows[len(set):]
	}
	return len(r.bits) + len(sums)
}
