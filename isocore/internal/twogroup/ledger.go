package twogroup

import "slices"

// A ledger is an SGS while its orbits are worked on one after another. Only the
// generators that move an orbit can be changed by work on it, so each step
// takes those out and puts its results back.
type ledger struct {
	*forest
	slots []generator // by rank; a dropped one has rank -1
}

func (c *Coset) newLedger() *ledger {
	return &ledger{c.newForest(), slices.Clone(c.active)}
}

// take removes the generators that may move either orbit, and returns them in order.
func (l *ledger) take(a, b int32) []generator {
	var taken []generator
	for _, orbit := range [2]int32{a, b} {
		for _, rank := range l.movers[orbit] {
			if l.slots[rank].rank >= 0 {
				taken = append(taken, l.slots[rank])
				l.slots[rank].rank = -1
			}
		}
	}
	slices.SortFunc(taken, func(g, h generator) int { return int(g.rank - h.rank) })
	return taken
}

// put returns generators to their places; those of rank -1 are new, and go last.
func (l *ledger) put(sgs []generator) {
	for _, g := range sgs {
		if g.rank < 0 {
			g.rank = int32(len(l.slots))
			l.slots = append(l.slots, generator{})
		}
		old := l.slots[g.rank].moves
		l.slots[g.rank] = g
		if len(old) == len(g.moves) && (len(old) == 0 || &old[0] == &g.moves[0]) {
			continue
		}
		fresh := generator{element{moves: l.coset.buffer[:0]}, g.rank}
		for _, m := range g.moves {
			for len(old) > 0 && old[0].From < m.From {
				old = old[1:]
			}
			if len(old) == 0 || old[0].From != m.From {
				fresh.moves = append(fresh.moves, m)
			}
		}
		l.noteMover(fresh)
	}
}

func (l *ledger) sequence() []generator {
	return slices.DeleteFunc(l.slots, func(g generator) bool { return g.rank < 0 })
}

// Sifting is tried when the active generators have doubled since the last try.
// Many generators on a wide layer are nearly always independent, and sifting
// them would cost more than carrying them.
const (
	firstSift = 16
	siftRatio = 8
)

// sift retires the part of G that fixes the current layer. Without it, a long
// narrow graph could gather generators that all act alike, and lift each of
// them through every layer.
func (c *Coset) sift() {
	moved, moves := make([]bool, len(c.sigma)), 0
	for _, g := range c.active {
		moves += len(g.moves)
		for _, m := range g.moves {
			moved[m.From] = true
		}
	}
	points := len(slices.DeleteFunc(moved, func(is bool) bool { return !is }))
	if len(c.active) < points && moves < siftRatio*points {
		return
	}
	l := c.newLedger()
	var pivots []generator
	for orbit := range int32(len(l.size)) {
		if l.size[orbit] < 2 || c.stop.Now() {
			continue
		}
		sgs := l.take(orbit, orbit)
		for bit := l.height(orbit) - 1; bit >= 0; bit-- {
			for i := 0; i < len(l.leaves[orbit]) && !c.stop.Now(); i += 2 << bit {
				x := l.leaves[orbit][i]
				h, tau, proper := c.halve(sgs, func(g element) bool { return l.leaf[g.image(x)]>>bit&1 != 0 })
				if proper {
					sgs, pivots = h, append(pivots, generator{element: tau})
				}
			}
		}
		l.put(sgs)
	}
	if len(pivots) < len(c.active) {
		slices.Reverse(pivots)
		c.setGenerators(append(l.sequence(), pivots...))
	}
	c.siftAt = max(firstSift, 2*len(c.active))
}
