package naive

import (
	"math/bits"

	"isotwig/isocore"
)

// A Small is a simple graph of up to 16 nodes, as the set of each node's neighbours.
type Small []uint

// NewSmall leaves out directions, loops and repeats.
func NewSmall(g *isocore.Graph) Small {
	s := make(Small, g.Nodes)
	for _, e := range g.Edges {
		if e.From != e.To {
			s[e.From], s[e.To] = s[e.From]|1<<e.To, s[e.To]|1<<e.From
		}
	}
	return s
}

// All is the set of all nodes.
func (s Small) All() uint { return 1<<len(s) - 1 }

// Within returns the nodes that are one step from a set, or in it.
func (s Small) Within(set uint) uint {
	grown := set
	for v := range s {
		if set>>v&1 == 1 {
			grown |= s[v]
		}
	}
	return grown
}

// Pieces counts the components among a set of nodes.
func (s Small) Pieces(set uint) (count int) {
	for ; set != 0; count++ {
		piece := set & -set
		for range s {
			piece = s.Within(piece) & set
		}
		set &^= piece
	}
	return count
}

// EdgesAmong counts the edges within a set of nodes.
func (s Small) EdgesAmong(set uint) (count int) {
	for v := range s {
		if set>>v&1 == 1 {
			count += bits.OnesCount(s[v] & set)
		}
	}
	return count / 2
}

// CliqueNumber tries every set of nodes.
func (s Small) CliqueNumber() (largest int) {
	for set := range s.All() + 1 {
		if size := bits.OnesCount(set); s.EdgesAmong(set) == size*(size-1)/2 {
			largest = max(largest, size)
		}
	}
	return largest
}

// CutNodes removes each node in turn.
func (s Small) CutNodes() (cuts []int) {
	for v := range s {
		if s.Pieces(s.All()&^(1<<v)) > s.Pieces(s.All()) {
			cuts = append(cuts, v)
		}
	}
	return cuts
}

// CyclesThrough counts the cycles of a length, at least 3, that a node lies on.
func (s Small) CyclesThrough(node, length int) int {
	var walks func(v int, visited uint) int
	walks = func(v int, visited uint) (count int) {
		if bits.OnesCount(visited) == length {
			return int(s[v] >> node & 1)
		}
		for w := range s {
			if (s[v]&^visited)>>w&1 == 1 {
				count += walks(w, visited|1<<w)
			}
		}
		return count
	}
	return walks(node, 1<<node) / 2
}

// Cycles counts those of a length.
func (s Small) Cycles(length int) (count int) {
	for v := range s {
		count += s.CyclesThrough(v, length)
	}
	return count / length
}

// Bipartite tries every way to split the nodes.
func (s Small) Bipartite() bool {
	for set := range s.All() + 1 {
		if s.EdgesAmong(set)+s.EdgesAmong(s.All()&^set) == 0 {
			return true
		}
	}
	return false
}

// Planar is Wagner's theorem: no edges can be contracted so that K₅ or K₃,₃ is among what is left.
func (s Small) Planar() bool {
	seen := make(map[[16]uint]bool)
	var hasMinor func(g [16]uint) bool
	hasMinor = func(g [16]uint) bool {
		minor := Small(g[:len(s)])
		if seen[g] || minor.EdgesAmong(s.All()) < 9 {
			return false
		}
		if seen[g] = true; minor.CliqueNumber() >= 5 || minor.hasThreeByThree() {
			return true
		}
		for u := range minor {
			for v := range u {
				if g[u]>>v&1 == 1 && hasMinor(contracted(g, u, v)) {
					return true
				}
			}
		}
		return false
	}
	var g [16]uint
	copy(g[:], s)
	return !hasMinor(g)
}

func (s Small) hasThreeByThree() bool {
	for u := range s {
		for v := range u {
			for w := range v {
				if bits.OnesCount(s[u]&s[v]&s[w]) >= 3 {
					return true
				}
			}
		}
	}
	return false
}

// contracted merges u into v.
func contracted(g [16]uint, u, v int) [16]uint {
	for w := range g {
		if g[w]>>u&1 == 1 && w != v {
			g[w], g[v] = g[w]|1<<v, g[v]|1<<w
		}
		g[w] &^= 1 << u
	}
	g[u] = 0
	return g
}
