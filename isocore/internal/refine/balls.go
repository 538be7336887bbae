package refine

import "isotwig/isocore/internal/simple"

// Balls returns a vertex invariant for each of the nodes: a hash of how the ball
// around it grows, with the size of each layer and the edges that close cycles
// there. Layers are added until the neighbours of at least reach nodes have been
// seen. This tells apart nodes of a regular graph, where refinement sees nothing:
// a node on a triangle has an edge within its first layer, and others have none.
func Balls(g *simple.Graph, nodes []int32, reach int, stop *simple.Stop) []uint32 {
	keys := make([]uint32, len(nodes))
	s := newBallSearch(g)
	for k, v := range nodes {
		if stop.Now() {
			break
		}
		if k%simple.Batch == 0 && g.Len() > simple.CachedNodes {
			s.prefetch(nodes[k:min(k+simple.Batch, len(nodes))])
		}
		keys[k] = s.hash(v, reach)
	}
	return keys
}

// InnerNodes returns how many nodes have their neighbours looked at, for the ball of some reach around v.
func InnerNodes(g *simple.Graph, v int32, reach int) int {
	s := newBallSearch(g)
	s.hash(v, reach)
	inner := s.size
	for s.layerOf[s.ball[inner-1]] == s.lastLayer {
		inner--
	}
	return inner
}

// A ballSearch runs one breadth-first search after another. Layers are numbered
// on through all of them, so that layerOf need not be cleared in between.
type ballSearch struct {
	g         *simple.Graph
	layerOf   []uint32 // of each node, in the last ball that held it
	lastLayer uint32
	ball      []int32 // with room for all nodes and one more
	size      int     // of the last ball
	near, far []int32
}

func newBallSearch(g *simple.Graph) *ballSearch {
	return &ballSearch{g: g, layerOf: make([]uint32, g.Len()), ball: make([]int32, g.Len()+1)}
}

func (s *ballSearch) hash(center int32, reach int) uint32 {
	if s.lastLayer > 1<<31 {
		clear(s.layerOf)
		s.lastLayer = 0
	}
	g, layerOf := s.g, s.layerOf
	earlier := s.lastLayer // layers up to this one belong to other balls
	layer := earlier + 1
	layerOf[center] = layer
	ball, size := s.ball, 1
	ball[0] = center
	var h uint64
	for done := 0; done < size && done < reach; layer++ {
		var within int  // half-edges inside this layer
		var merging int // edges to a node of the next layer, beyond its first
		for end := size; done < end; done++ {
			// This has no branches, as the processor could not predict them.
			for _, w := range g.Neighbors(ball[done]) {
				at := layerOf[w]
				within += oneIf(at == layer)
				merging += oneIf(at > layer)
				ball[size] = w
				isNew := oneIf(at <= earlier)
				size += isNew
				layerOf[w] = max(at, uint32(isNew)*(layer+1))
			}
		}
		h = simple.Mix(h, uint64(size)<<40^uint64(within)<<20^uint64(merging))
	}
	s.size, s.lastLayer = size, layer
	return uint32(h)
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// prefetch reads the first two layers around the nodes; see simple.Graph.Gather.
func (s *ballSearch) prefetch(nodes []int32) {
	s.near = s.g.Gather(s.near, nodes)
	s.far = s.g.Gather(s.far, s.near)
	for i, w := range s.far {
		s.far[i] = int32(s.layerOf[w])
	}
}
