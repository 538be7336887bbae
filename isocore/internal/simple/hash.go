package simple

// The engines use hashes only to tell things apart. Every hash is the same for
// things that an isomorphism exchanges, so different hashes prove a difference.
// Equal hashes prove nothing, and whatever must be equal is also compared
// exactly. A collision therefore costs time, and nothing else.
//
//	Hash of                     If two collide
//	a key of the Palette        the keys themselves are compared
//	colours and degrees         the graphs go on to be matched
//	an edge colour, a splitter  refinement leaves a coarser partition
//	a node's ball or cliques    the two nodes stay in one cell
//	a step of refinement        the trace also lists the cells, exactly
//	a path of the search tree   a probe refutes nothing
//	a node of a structure tree  Algorithm 3 goes down to the leaves
//	a graph, for its class      it is matched with one more class
//
// All of them pass through Mix, so that WeakenHashes can put this to the test.

// hashMask selects the bits that Mix returns.
var hashMask = ^uint64(0)

// Mix folds x into the hash h.
func Mix(h, x uint64) uint64 {
	h = (h ^ (x + 0x9e3779b97f4a7c15)) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>29) * 0x94d049bb133111eb
	return (h ^ h>>32) & hashMask
}

// WeakenHashes cuts every hash down to the bits of mask, until restore is
// called. It is for tests, and no engine may be running at either moment.
func WeakenHashes(mask uint64) (restore func()) {
	before := hashMask
	hashMask = mask
	return func() { hashMask = before }
}

// DegreeHash is a hash of the colours and degrees in g.
func (g *Graph) DegreeHash() uint64 {
	sum := Mix(uint64(g.Len()), uint64(len(g.To)))
	for v := range int32(g.Len()) {
		h := Mix(uint64(g.Color[v]), 1)
		for i := g.Start[v]; i < g.Start[v+1]; i++ {
			h += Mix(2, uint64(g.HalfColor(i)))
		}
		sum += Mix(h, 0)
	}
	return sum
}
