package isocore

import (
	"context"
	"math/big"

	"isotwig/isocore/internal/luks"
	"isotwig/isocore/internal/pieces"
	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/twogroup"
)

// An Attempt is one turn of the paper's Algorithm 1: an edge of each graph is
// split, and the two new nodes v1 and v2 are joined by an edge e, making a graph X.
//
// In X, the nodes of the first graph keep their numbers, those of the second
// follow them, and v1 and v2 come last. Of a disconnected graph, X holds one
// component.
type Attempt struct {
	// EdgeA and EdgeB are the split edges, each in its own graph's numbers.
	// If roots were joined instead, both ends are the root.
	EdgeA, EdgeB [2]int
	Swaps        bool // some automorphism of X turns e round
	Depth        int  // the last r for which X_r was built

	parts [2]simple.Part
	edges [2]luks.Edge
	nodes int // of each graph
}

// A Layer describes the subgraph X_r within r-1 steps of e, and its group Aut_e(X_r).
type Layer struct {
	R     int
	Nodes int // in X_r, where a triple counts as the three corners of its triangle
	Order *big.Int
	Swaps bool

	Added   []int    // the nodes that X_r adds, corners included
	Triples []Triple // those with three neighbours in the layer before
	Twins   [][2]int // those that can be exchanged while all else stays
	Pairs   [][2]int // earlier nodes that X_r links, by an edge or a common neighbour

	// Generators generate the group. If it swaps, the last one does and no other.
	Generators []Permutation
	// Colors are the classes of the colouring that X_r gives to the layer before. Each lists pairs
	// of nodes, or nodes paired with themselves. Whatever is in no class has the neutral colour.
	Colors [][][2]int
	// Halvings are the calls by which Algorithm 3 found the swapping elements that keep the Colors,
	// each before those that it led to. Where counts decide, or all elements keep the colours, there are none.
	Halvings []Halving
}

// A Halving is a call of the paper's Algorithm 3 that splits a block in two.
//
// A block is a list of nodes with a second list of nil, or else all pairs from its first list to its second.
type Halving struct {
	Depth          int // in the structure tree
	Halves, Images [2][2][]int
	Exchange       Permutation // of the layer, by an element of the group that exchanges the halves; empty if none does
	Size           *big.Int    // of the coset that the call is given
	// Kept counts its elements that keep the colours on the block: first those that take each half to its
	// image, and then those that take it to the other's. The second is nil if no element does that at all.
	Kept [2]*big.Int
}

// A Triple is a node that was replaced by a triangle. Its first corner keeps the
// node's number, and the others are numbered on from v2. The sides of the
// triangle belong to the next layer.
type Triple struct {
	Corners [3]int
	Parents [3]int // the one earlier neighbour of each corner
}

// record has the Luks engine list its attempts between a part of the first
// graph and a part of the second.
func (j *job) record(split []*pieces.Pieces, attempts *[]Attempt) {
	var parts [2]map[*simple.Graph]simple.Part
	for side := range parts {
		parts[side] = make(map[*simple.Graph]simple.Part)
		for _, part := range split[side].Parts() {
			parts[side][part.Graph] = part
		}
	}
	ends := func(p simple.Part, e luks.Edge) [2]int { return [2]int{int(p.Nodes[e[0]]), int(p.Nodes[e[1]])} }
	j.luks.tried = func(a, b *simple.Graph, x *luks.X, outcome *luks.Extension) {
		partA, inA := parts[0][a]
		partB, inB := parts[1][b]
		if !inA || !inB { // two parts of one graph
			return
		}
		*attempts = append(*attempts, Attempt{
			EdgeA: ends(partA, x.Edges[0]),
			EdgeB: ends(partB, x.Edges[1]),
			Swaps: outcome.Found,
			Depth: outcome.Layer,
			parts: [2]simple.Part{partA, partB},
			edges: x.Edges,
			nodes: j.graphs[0].Nodes,
		})
	}
}

func (t Attempt) build() *luks.X {
	return luks.BuildX(t.parts[0].Graph, t.parts[1].Graph, t.edges[0], t.edges[1])
}

// name turns a node of the engine's X, which holds one part of each graph, into the Attempt's number.
func (t Attempt) name(v int32) int {
	switch n := int32(t.parts[0].Len()); {
	case v < n:
		return int(t.parts[0].Nodes[v])
	case v < 2*n:
		return t.nodes + int(t.parts[1].Nodes[v-n])
	default:
		return 2*t.nodes + int(v-2*n)
	}
}

func (t Attempt) names(nodes []int32) (out []int) {
	for _, v := range nodes {
		out = append(out, t.name(v))
	}
	return out
}

// Layers runs the attempt again and describes X_2, X_3 and so on, up to X itself
// or to the first layer where nothing swaps. The generators can take memory
// quadratic in the size of X, so they are listed only on request, and with them the Colors and Halvings.
func (t Attempt) Layers(ctx context.Context, generators bool) ([]Layer, error) {
	if t.parts[0].Graph == nil {
		return nil, nil
	}
	stop, release := simple.Watch(ctx)
	defer release()
	pairs := func(list [][2]int32) (out [][2]int) {
		for _, p := range list {
			out = append(out, [2]int{t.name(p[0]), t.name(p[1])})
		}
		return out
	}
	var layers []Layer
	for i, l := range t.build().Trace(stop, generators) {
		var triples []Triple
		for _, triple := range l.Triples {
			corners, parents := t.names(triple.Corners[:]), t.names(triple.Parents[:])
			triples = append(triples, Triple{Corners: [3]int(corners), Parents: [3]int(parents)})
		}
		var colors [][][2]int
		for _, class := range l.Colors {
			colors = append(colors, pairs(class))
		}
		var halvings []Halving
		for _, h := range l.Halvings {
			halvings = append(halvings, t.halvingOf(h))
		}
		layers = append(layers, Layer{
			R:          i + 2,
			Nodes:      l.Points,
			Order:      powerOfTwo(l.Log2Order),
			Swaps:      l.Swaps,
			Added:      t.names(l.Added),
			Triples:    triples,
			Twins:      pairs(l.Twins),
			Pairs:      pairs(l.Pairs),
			Generators: permutationsOf(l.Generators, t.name),
			Colors:     colors,
			Halvings:   halvings,
		})
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return layers, nil
}

func (t Attempt) halvingOf(h *twogroup.Halving) Halving {
	out := Halving{Depth: h.Depth, Size: powerOfTwo(h.Before), Exchange: permutationsOf([]simple.Perm{h.Tau}, t.name)[0]}
	for i, kept := range h.Kept {
		out.Halves[i] = [2][]int{t.names(h.Halves[i].First), t.names(h.Halves[i].Second)}
		out.Images[i] = [2][]int{t.names(h.Images[i].First), t.names(h.Images[i].Second)}
		if kept != twogroup.Empty {
			out.Kept[i] = powerOfTwo(kept)
		} else if i == 0 || h.Tau != nil {
			out.Kept[i] = new(big.Int)
		}
	}
	return out
}

func powerOfTwo(k int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(k)) }
