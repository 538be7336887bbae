package notation

import (
	"slices"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/parallel"
	"isotwig/isocore"
)

// An edge that is listed from both ends may be one edge, two arcs, or two parallel edges. This file decides which.

// ends is the same for an edge and its opposite.
func ends(e isocore.Edge) uint64 { return uint64(min(e.From, e.To))<<32 | uint64(max(e.From, e.To)) }

// opposites pairs off the edges without an arrow that run opposite ways. It returns
// the ends of each pair in rising order, and whether only loops are left over.
func opposites(edges []isocore.Edge) (pairs []uint64, complete bool) {
	var up, down []uint64
	arcs := false
	for _, e := range edges {
		switch {
		case e.Directed:
			arcs = true
		case e.From < e.To:
			up = appendDoubling(up, ends(e))
		case e.From > e.To:
			down = appendDoubling(down, ends(e))
		}
	}
	parallel.Do(func() { slices.Sort(up) }, func() { slices.Sort(down) })
	pairs = up[:0]
	for i, j := 0, 0; i < len(up) && j < len(down); {
		switch {
		case up[i] < down[j]:
			i++
		case up[i] > down[j]:
			j++
		default:
			pairs, i, j = append(pairs, up[i]), i+1, j+1
		}
	}
	return pairs, !arcs && len(pairs) == len(up) && len(pairs) == len(down)
}

func isSymmetric(edges []isocore.Edge) bool {
	_, complete := opposites(edges)
	return complete
}

// withoutOpposites keeps one edge of each pair that opposites has found.
func withoutOpposites(edges []isocore.Edge, pairs []uint64, complete bool) []isocore.Edge {
	if complete {
		return slices.DeleteFunc(edges, func(e isocore.Edge) bool { return e.From > e.To })
	}
	surplus := make(map[uint64]int)
	for _, pair := range pairs {
		surplus[pair]++
	}
	return slices.DeleteFunc(edges, func(e isocore.Edge) bool {
		drop := e.From > e.To && surplus[ends(e)] > 0
		if drop {
			surplus[ends(e)]--
		}
		return drop
	})
}

func withoutRepeats(edges []isocore.Edge) []isocore.Edge {
	seen := make(map[[2]int32]bool, len(edges))
	return slices.DeleteFunc(edges, func(e isocore.Edge) bool {
		key := [2]int32{int32(e.From), int32(e.To)}
		if !e.Directed {
			key = [2]int32{min(key[0], key[1]), max(key[0], key[1])}
		}
		repeat := seen[key]
		seen[key] = true
		return repeat
	})
}

func makeArcs(edges []isocore.Edge) {
	for i := range edges {
		edges[i].Directed = true
	}
}

func (p *parser) settleDirection(d *draft) {
	if d.Kind == graph.Directed || d.Kind == graph.Unstated && p.reading.Directed {
		makeArcs(d.listings)
		if !slices.ContainsFunc(d.Edges, func(e isocore.Edge) bool { return e.Directed }) { // else its plain links are meant as edges
			makeArcs(d.Edges)
		}
	} else {
		p.settleListings(d)
		p.settleOpposites(d)
	}
	d.Edges = append(d.listings, d.Edges...)
	if before := len(d.Edges); d.repeatsAreOne {
		if d.Edges = withoutRepeats(d.Edges); len(d.Edges) < before {
			addOnce(&p.Notes, "An edge that is given twice counts once, as it does in that program.")
		}
	}
}

// settleListings reads lists of neighbours as edges if they agree with each other, and as arcs if they contradict each other.
func (p *parser) settleListings(d *draft) {
	pairs, complete := opposites(d.listings)
	if d.Kind == graph.Undirected || p.reading.Undirected || complete {
		d.listings = withoutOpposites(d.listings, pairs, complete)
		return
	}
	place := make([]int, len(d.nodes.names)) // of each node's own list, from 1
	for i, key := range d.keys {
		place[key] = i + 1
	}
	// People who list each edge once do so at the end that comes first, and may give the last nodes no list.
	agree := all(d.listings, func(e isocore.Edge) bool {
		_, answered := slices.BinarySearch(pairs, ends(e))
		return place[e.To] == 0 || e.From == e.To || answered || len(pairs) == 0 && place[e.To] > place[e.From]
	})
	if agree {
		d.listings = withoutOpposites(d.listings, pairs, false)
		p.doubt("The lists of neighbours were read as edges without direction.", "as arcs", Reading{Directed: true})
		return
	}
	makeArcs(d.listings)
	p.doubt("Not every neighbour lists the other in return, so the lists were read as arcs.", "as edges", Reading{Undirected: true})
}

// textbookPair finds an ordered pair in a set or after a name. Textbooks mean arcs by those about as often as edges.
var textbookPair = lazy.Regexp(`[{=]\s*\([^(){\[]+\)`)

func (p *parser) settleOpposites(d *draft) {
	if d.repeatsAreParallel || d.repeatsAreOne {
		return
	}
	pairs, complete := opposites(d.Edges)
	mayBeArcs := d.Kind == graph.Unstated && !p.reading.Undirected && d.ordered
	switch {
	case len(pairs) == 0 && mayBeArcs && textbookPair().MatchString(p.text[:min(len(p.text), 1<<12)]):
		p.doubt("The pairs in round brackets were read as edges without direction.", "as arcs", Reading{Directed: true})
	case len(pairs) == 0:
	case complete:
		d.Edges = withoutOpposites(d.Edges, pairs, complete)
		if taken := "Every edge is listed once from each end, and was counted once."; mayBeArcs {
			p.doubt(taken, "as arcs", Reading{Directed: true})
		} else {
			addOnce(&p.Notes, taken)
		}
	case mayBeArcs:
		makeArcs(d.Edges)
		p.doubt("Some pairs are listed both ways round, so the pairs were read as arcs.", "as edges", Reading{Undirected: true})
	case !p.reading.Simple:
		p.doubt("An edge that is listed from both ends was read as two parallel edges.", "with each edge once", Reading{Simple: true})
	}
}
