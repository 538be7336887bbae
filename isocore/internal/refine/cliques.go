package refine

import (
	"math/bits"

	"isotwig/isocore/internal/simple"
)

// Cliques returns a vertex invariant for each of the nodes: a hash of the triangles and the cliques of
// four nodes that it is in, edge by edge. This tells apart most nodes of strongly regular graphs, whose
// balls are all alike. All nodes with very many neighbours get the key 0.
func Cliques(g *simple.Graph, nodes []int32, stop *simple.Stop) []uint32 {
	const mostNeighbors = 1024
	keys := make([]uint32, len(nodes))
	place := make([]int32, g.Len()) // of each neighbour of the node in hand, from 1
	var rows []uint64               // the adjacency matrix of those neighbours; column 0 takes all other nodes
	for k, v := range nodes {
		neighbors := g.Neighbors(v)
		if len(neighbors) > mostNeighbors || stop.Now() {
			continue
		}
		words := len(neighbors)/64 + 1
		rows = append(rows[:0], make([]uint64, words*(len(neighbors)+1))...)
		for i, u := range neighbors {
			place[u] = int32(i + 1)
		}
		for _, u := range neighbors {
			row := rows[int(place[u])*words:][:words]
			for _, w := range g.Neighbors(u) {
				row[place[w]>>6] |= 1 << (place[w] & 63)
			}
			row[0] &^= 1
		}
		keys[k] = hashTriangles(rows, words)
		for _, u := range neighbors {
			place[u] = 0
		}
	}
	return keys
}

// hashTriangles takes an adjacency matrix, and hashes how many triangles are on each edge of each node.
func hashTriangles(rows []uint64, words int) uint32 {
	var sum uint64
	for first := words; first < len(rows); first += words {
		row := rows[first:][:words]
		var h uint64
		for i, word := range row {
			for ; word != 0; word &= word - 1 {
				common := 1
				for j, other := range rows[(64*i+bits.TrailingZeros64(word))*words:][:words] {
					common += bits.OnesCount64(other & row[j])
				}
				x := uint64(common) * 0x9e3779b97f4a7c15
				h += x * (x >> 29)
			}
		}
		sum += simple.Mix(0, h)
	}
	return uint32(simple.Mix(0, sum))
}
