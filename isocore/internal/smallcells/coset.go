package smallcells

import "slices"

// A pattern is the edges between two cells: four bits for each pair of points, which number the colours.
type pattern uint64

func (p pattern) moved(rows, columns permutation) (q pattern) {
	for _, row := range images[rows] {
		for _, column := range images[columns] {
			q, p = q|p&15<<(16*row+4*column), p>>4
		}
	}
	return q
}

// multiplied appends to an orbit its images under the powers of a generator that does not keep it.
func multiplied(orbit []pattern, rows, columns permutation, index uint8) []pattern {
	for k := range len(orbit) * int(index-1) {
		orbit = append(orbit, orbit[k].moved(rows, columns))
	}
	return orbit
}

// A coset is the maps from the right graph to the left one that keep all the patterns so far.
type coset struct {
	representative element
	// The generators are those of the left graph's group, from the bottom of a subnormal series up.
	generators []element
	work       int

	// These describe the orbit of the pattern or relation in hand. Each pivot has multiplied its size by its index.
	orbitSize int
	pivots    []element // inverted, once they have done so

	// And these that of a pattern.
	orbit  []pattern
	known  [permutations * permutations]int16 // 1 + the place to which two permutations take the first, or 0
	looked []int                              // the entries of known to clear
}

// addCell multiplies the group by all the permutations of a new cell, which go to the bottom of the series.
func (c *coset) addCell(cell int, size int32) {
	var fresh [4]element
	for i, s := range series[size] {
		fresh[i] = newElement(cell, s)
	}
	c.generators = slices.Insert(c.generators, 0, fresh[:len(series[size])]...)
}

// place returns where in the orbit two permutations take its first pattern, or -1.
func (c *coset) place(rows, columns permutation) int {
	key := int(rows)*permutations + int(columns)
	if c.known[key] == 0 {
		c.known[key] = int16(1 + slices.Index(c.orbit, c.orbit[0].moved(rows, columns)))
		c.looked = append(c.looked, key)
	}
	return int(c.known[key]) - 1
}

// bringBack follows an element by the pivots that take a place of the orbit to the first.
func (c *coset) bringBack(e *element, place int) {
	size := c.orbitSize
	for i := len(c.pivots) - 1; place > 0; i-- {
		pivot := &c.pivots[i]
		for size /= int(pivot.index); place >= size; place -= size {
			e.then(pivot)
			c.work += 1 + len(pivot.blocks)
		}
	}
}

// addPivot takes a generator that has multiplied the orbit by its index.
func (c *coset) addPivot(g *element) {
	c.orbitSize *= int(g.index)
	g.invert()
	c.pivots = append(c.pivots, *g)
}

// adjust corrects the representative, which takes the right side to a place of the orbit, or to none if that is -1.
func (c *coset) adjust(place int) Outcome {
	if place < 0 {
		return Different
	}
	c.bringBack(&c.representative, place)
	return Solved
}

// restrict keeps the maps that take the right pattern between two cells to the left one.
//
// Going up the series, a generator either keeps the orbit of those below it, and is corrected
// by them to fix the pattern; or it multiplies the orbit by its index, and leaves the group.
func (c *coset) restrict(first, second int, left, right pattern) Outcome {
	c.orbit = append(c.orbit[:0], left)
	c.pivots, c.orbitSize = c.pivots[:0], 1
	c.work += len(c.generators)
	kept := 0
	for i := range c.generators {
		g := &c.generators[i]
		if rows, columns := g.at(first), g.at(second); rows|columns != 0 {
			place := c.place(rows, columns)
			if place < 0 {
				c.orbit = multiplied(c.orbit, rows, columns, g.index)
				c.addPivot(g)
				continue
			}
			c.bringBack(g, place)
		}
		if kept != i {
			c.generators[kept] = *g
		}
		kept++
	}
	c.generators = c.generators[:kept]
	for _, key := range c.looked {
		c.known[key] = 0
	}
	c.looked = c.looked[:0]
	r := &c.representative
	return c.adjust(slices.Index(c.orbit, right.moved(r.at(first), r.at(second))))
}

// retire takes out the generators that move only cells before a given one, as no further pattern concerns them.
func (c *coset) retire(cell int, take func(*element)) {
	c.generators = slices.DeleteFunc(c.generators, func(g element) bool {
		if g.end()*blockCells > cell {
			return false
		}
		take(&g)
		return true
	})
}
