package search

import (
	"slices"

	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
)

// automorphisms are the latest that were found of one graph.
type automorphisms struct {
	latest  []simple.Perm
	moves   int     // of those
	dropped int     // how many came before them
	indexOf []int32 // scratch: the index of each node among some candidates
}

func (a *automorphisms) add(p simple.Perm) {
	const mostKept, mostMoves = 128, 1 << 19
	a.latest = append(a.latest, p)
	a.moves += len(p)
	for len(a.latest) > mostKept || len(a.latest) > 1 && a.moves > mostMoves {
		a.moves -= len(a.latest[0])
		a.latest[0] = nil
		a.latest = a.latest[1:]
		a.dropped++
	}
}

// candidates are the nodes of a cell, which a search tries in turn. One try rules out a whole orbit.
type candidates struct {
	nodes    []int32
	orbits   simple.Orbits // on the indices of nodes
	ruledOut []bool        // for the representative of each orbit
	joined   int           // how many automorphisms had been found when the orbits were last brought up to date
}

func newCandidates(nodes []int32) candidates {
	return candidates{nodes: nodes, orbits: simple.NewOrbits(len(nodes)), ruledOut: make([]bool, len(nodes))}
}

func (c *candidates) ruleOut(i int32)         { c.ruledOut[c.orbits.Find(i)] = true }
func (c *candidates) isRuledOut(i int32) bool { return c.ruledOut[c.orbits.Find(i)] }

// joinOrbits applies the automorphisms that are new to the candidates, if they keep all cells of p.
func (c *candidates) joinOrbits(known *automorphisms, p *refine.Partition) {
	if known == nil {
		return
	}
	leavesCell := func(m simple.Move) bool { return p.Cell(m.From) != p.Cell(m.To) }
	for _, perm := range known.latest[max(0, c.joined-known.dropped):] {
		if slices.ContainsFunc(perm, leavesCell) {
			continue
		}
		if known.indexOf == nil {
			known.indexOf = make([]int32, p.Graph.Len())
		}
		for i, v := range c.nodes {
			known.indexOf[v] = int32(i)
		}
		cell := p.Cell(c.nodes[0])
		for _, move := range perm {
			if p.Cell(move.From) == cell {
				c.join(known.indexOf[move.From], known.indexOf[move.To])
			}
		}
	}
	c.joined = known.dropped + len(known.latest)
}

func (c *candidates) join(i, j int32) {
	ruledOut := c.isRuledOut(i) || c.isRuledOut(j)
	c.orbits.Join(i, j)
	c.ruledOut[c.orbits.Find(i)] = ruledOut
}
