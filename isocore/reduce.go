package isocore

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// The ways in which an edge can leave a node. An end is a neighbour shifted
// left by two bits, plus its way.
const (
	plain = iota
	outward
	inward
)

// An incidence lists the ends at each node, sorted. It is the same for any order of the edges.
type incidence struct {
	start []int32
	ends  []int32
}

func incidenceOf(g *Graph) incidence {
	start := make([]int32, g.Nodes+2)
	for _, e := range g.Edges {
		start[e.From+2]++
		start[e.To+2]++
	}
	for v := 2; v < len(start); v++ {
		start[v] += start[v-1]
	}
	ends := make([]int32, 2*len(g.Edges))
	for _, e := range g.Edges {
		here, there := int32(plain), int32(plain)
		if e.Directed {
			here, there = outward, inward
		}
		ends[start[e.From+1]] = int32(e.To)<<2 | here
		start[e.From+1]++
		ends[start[e.To+1]] = int32(e.From)<<2 | there
		start[e.To+1]++
	}
	in := incidence{start[:g.Nodes+1], ends}
	for v := range g.Nodes {
		sortEnds(in.at(v))
	}
	return in
}

func sortEnds(s []int32) {
	if len(s) != 3 {
		slices.Sort(s)
		return
	}
	a, b := min(s[0], s[1]), max(s[0], s[1])
	s[0], s[1], s[2] = min(a, s[2]), min(b, max(a, s[2])), max(b, s[2])
}

func (in incidence) at(v int) []int32 { return in.ends[in.start[v]:in.start[v+1]] }

// A reducer turns graphs into simple coloured ones, with colours that mean the same in all.
type reducer struct {
	palette simple.Palette
	colors  map[int]int32
}

func (r *reducer) reduce(g *Graph, in incidence) *simple.Graph {
	s := &simple.Graph{Start: make([]int32, 1, g.Nodes+1), To: make([]int32, 0, len(in.ends)), Color: make([]int32, g.Nodes)}
	var lastWays [3][3]int32 // the usual edges are few, and need no look-up
	var lastHalf [3]int32
	for v := range g.Nodes {
		var loops [3]int32
		for ends := in.at(v); len(ends) > 0; {
			w, way := ends[0]>>2, ends[0]&3
			var ways [3]int32
			for ; len(ends) > 0 && ends[0]>>2 == w; ends = ends[1:] {
				ways[ends[0]&3]++
			}
			if int(w) == v {
				loops = ways
				continue
			}
			if ways != [3]int32{plain: 1} {
				if s.Half == nil {
					s.Half = make([]int32, len(in.ends))
				}
				if ways != lastWays[way] {
					lastWays[way], lastHalf[way] = ways, r.palette.Tuple(simple.TagEdge, ways[plain], ways[outward], ways[inward])
				}
				s.Half[len(s.To)] = lastHalf[way]
			}
			s.To = append(s.To, w)
		}
		s.Start = append(s.Start, int32(len(s.To)))
		if c := g.color(v); c != 0 || loops != [3]int32{} {
			s.Color[v] = r.palette.Tuple(simple.TagNode, r.number(c), loops[plain], loops[outward])
		}
	}
	return s
}

func (r *reducer) number(color int) int32 {
	if int(int32(color)) == color && color >= 0 {
		return int32(color)
	}
	if r.colors == nil {
		r.colors = make(map[int]int32)
	}
	if _, ok := r.colors[color]; !ok {
		r.colors[color] = -1 - int32(len(r.colors))
	}
	return r.colors[color]
}
