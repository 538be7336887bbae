package refine

import "isotwig/isocore/internal/simple"

// Balls returns, for each of the nodes, a hash of how its neighbourhood grows:
// the size of each layer, and the edges that close cycles there. Layers are added
// until the neighbours of at least reach nodes have been seen. This tells apart
// nodes of a regular graph, where refinement sees nothing.
func Balls(g *simple.Graph, nodes []int32, reach int, stop *simple.Stop) []uint32 {
	keys := make([]uint32, len(nodes))
	seen := make([]uint32, g.Len()) // above floor if in the present ball; then tells the layer
	var ball, near []int32
	var layer uint32
	for k, v := range nodes {
		if stop.Now() {
			break
		}
		if k%simple.Batch == 0 && g.Len() > simple.CachedNodes {
			near = g.Gather(near, nodes[k:min(k+simple.Batch, len(nodes))])
			ball = g.Gather(ball, near)
			for i, w := range ball {
				ball[i] = int32(seen[w])
			}
		}
		if layer > 1<<31 {
			clear(seen)
			layer = 0
		}
		floor := layer
		layer++
		seen[v], ball = layer, append(ball[:0], v)
		var h uint64
		for done := 0; done < len(ball) && done < reach; layer++ {
			var within, merging uint64
			for end := len(ball); done < end; done++ {
				for _, w := range g.Neighbors(ball[done]) {
					switch s := seen[w]; {
					case s <= floor:
						seen[w], ball = layer+1, append(ball, w)
					case s == layer:
						within++
					case s > layer:
						merging++
					}
				}
			}
			h = simple.Mix(h, uint64(len(ball))<<40^within<<20^merging)
		}
		keys[k] = uint32(h)
	}
	return keys
}
