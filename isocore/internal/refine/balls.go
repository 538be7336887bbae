package refine

import "isotwig/isocore/internal/simple"

// Balls returns a vertex invariant for each of the nodes: a hash of how the ball
// around it grows, with the size of each layer and the edges that close cycles
// there. Layers are added until the neighbours of at least reach nodes have been
// seen. This tells apart nodes of a regular graph, where refinement sees nothing:
// a node on a triangle has an edge within its first layer, and others have none.
func Balls(g *simple.Graph, nodes []int32, reach int, stop *simple.Stop) []uint32 {
	keys := make([]uint32, len(nodes))
	s := ballSearch{g: g, layerOf: make([]uint32, g.Len())}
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
	s := ballSearch{g: g, layerOf: make([]uint32, g.Len())}
	s.hash(v, reach)
	inner := len(s.ball)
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
	ball      []int32
	near      []int32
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
	ball := s.ball[:0]
	ball = append(ball, center)
	var h uint64
	for done := 0; done < len(ball) && done < reach; layer++ {
		var within uint64  // half-edges inside this layer
		var merging uint64 // edges to a node of the next layer, beyond its first
		for end := len(ball); done < end; done++ {
			for _, w := range g.Neighbors(ball[done]) {
				switch at := layerOf[w]; {
				case at <= earlier:
					layerOf[w] = layer + 1
					ball = append(ball, w)
				case at == layer:
					within++
				case at > layer:
					merging++
				}
			}
		}
		h = simple.Mix(h, uint64(len(ball))<<40^within<<20^merging)
	}
	s.ball, s.lastLayer = ball, layer
	return uint32(h)
}

// prefetch reads the first two layers around the nodes; see simple.Graph.Gather.
func (s *ballSearch) prefetch(nodes []int32) {
	s.near = s.g.Gather(s.near, nodes)
	s.ball = s.g.Gather(s.ball, s.near)
	for i, w := range s.ball {
		s.ball[i] = int32(s.layerOf[w])
	}
}
