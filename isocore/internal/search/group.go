package search

// The automorphism group, by a stabiliser chain. The order of a group is that of
// the stabiliser of a node v, times the size of v's orbit. So individualise v and
// find its stabiliser first; then look for one automorphism from v to each node of
// its cell that the generators so far do not put in v's orbit.
//
// On a square, fixing a corner and then one of its neighbours leaves the trivial
// group. The neighbour has an orbit of 2 and the corner one of 4, so the order is 8.
//
// The chain ends early, as the last stabiliser comes whole: from Luks' algorithm
// under the ternary strategy, and otherwise from package smallcells.

import (
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/smallcells"
)

// A chain matches a graph with itself, and gathers the automorphisms.
type chain struct {
	*matcher
	group  simple.Group
	orbits simple.Orbits // of the generators so far
}

// Group returns the automorphism group of a connected graph.
func (e *Engine) Group(g *simple.Graph) simple.Group {
	if g.Len() == 1 {
		return simple.Group{}
	}
	p, _ := refine.New(g, e.Stop)
	if p.Discrete() {
		return simple.Group{}
	}
	c := &chain{matcher: e.newSelfMatcher(p, e.strategyFor(g, g))}
	c.withRestarts(func() {
		if !c.strategy.polynomial() && !c.left.Small() {
			var settled bool
			if c.group, settled = c.groupOfSimplified(); settled {
				return
			}
		}
		c.group = simple.Group{}
		c.orbits = simple.NewOrbits(g.Len())
		c.addStabilizer(level{})
	})
	return c.group
}

// addStabilizer adds the automorphisms that keep the present cells.
func (c *chain) addStabilizer(at level) {
	if c.left.Discrete() || c.Stop.Now() {
		return
	}
	if c.strategy != (ternary{}) {
		if !c.groupsMayDecide(&at) || !c.addBySmallCells() {
			c.addLink(targetCell(c.left, &at), at)
		}
		return
	}
	// Only the searches need a bounded depth; the chain has at most n links anyway.
	at.extraChoices = 0
	if cell, isStart := c.targetOrStart(&at, largeCellInGroup); isStart {
		c.addByLuks(cell)
	} else {
		c.addLink(cell, at)
	}
}

// addLink adds the stabiliser of a node of the cell, and then completes that node's orbit.
func (c *chain) addLink(cell int32, at level) {
	v, w := c.left.Members(cell)[0], c.left.Members(cell)[1]
	commonCells := len(c.left.Created)
	b := c.newBranch(v, at)
	defer c.left.Undo()
	c.right.Individualize(v)
	c.addStabilizer(at)
	c.right.Undo()

	c.sparse.commonCells = commonCells
	tried := map[int32]bool{} // by orbit; a success joins the orbit to that of v
	b.skip = func(w int32) bool {
		orbit := c.orbits.Find(w)
		known := orbit == c.orbits.Find(v) || tried[orbit]
		tried[orbit] = true
		return known
	}
	b.collect = func(p simple.Perm) bool {
		c.add(p)
		return c.orbits.Size(v) == int(b.size)
	}
	b.tryImages(w)
	c.group.Times(c.orbits.Size(v))
}

// addBySmallCells can fail as matchByGroups can.
func (c *chain) addBySmallCells() bool {
	group, outcome, work := smallcells.Group(c.left, c.Stop)
	settled := outcome == smallcells.Solved && c.areAutomorphisms(group.Generators)
	c.payForGroups(work, settled)
	if !settled {
		return false
	}
	c.group.Twos += group.Twos
	c.group.Factors = append(c.group.Factors, group.Factors...)
	for _, p := range group.Generators {
		c.add(p)
	}
	return true
}

func (c *chain) addByLuks(start int32) {
	side := sideOf(c.left, start)
	x := c.extend(side, side)
	c.group.Twos += x.Log2Order()
	for _, p := range x.Generators() {
		c.add(p)
	}
}

func (c *chain) add(p simple.Perm) {
	c.group.Generators = append(c.group.Generators, p)
	c.orbits.Add(p)
}
