package smallcells

// The four points of a cell are the vectors of GF(2)², and its 24 permutations are the
// affine maps x ↦ Mx + t. That is six bits. An element of the product of many cells
// keeps each of the six in a word of its own, so that 64 cells are multiplied at once.
// Most elements are translations, with M = 1, and multiplying by those is an exclusive or.

// A permutation of one cell has the bits of t, and then those of M + 1 row by row. So 0 is the identity.
type permutation uint8

const permutations = 1 << 6

// images has the image of each point under each permutation.
var images = func() (table [permutations][4]uint8) {
	for p := range table {
		bit := func(i int) int { return p >> i & 1 }
		for x := range 4 {
			low, high := x&1, x>>1
			table[p][x] = uint8(((bit(2)^1)&low ^ bit(3)&high ^ bit(0)) | (bit(4)&low^(bit(5)^1)&high^bit(1))<<1)
		}
	}
	return table
}()

// A step of a subnormal series is a generator, with the index of the group below it.
type step struct {
	permutation
	index uint8
}

// series has the steps from 1 up to the symmetric group of a cell of each size. For 4 that is 1, C₂, V₄, A₄, S₄.
var series = func() [5][]step {
	const addOne, addTwo, rotate, reflect = 0b000001, 0b000010, 0b011100, 0b001000
	return [5][]step{
		2: {{addOne, 2}},
		3: {{rotate, 3}, {reflect, 2}},
		4: {{addOne, 2}, {addTwo, 2}, {rotate, 3}, {reflect, 2}},
	}
}()

// firstPoint is that of a cell's first node. Three nodes take the points that linear maps move.
func firstPoint(size int32) int32 { return size & 1 }

const blockCells = 64

// A block holds the permutations of 64 cells.
type block [6]uint64

// An element is a permutation of every cell. Outside its blocks it is the identity.
type element struct {
	first  int // the number of its first block
	blocks []block
	linear bool // it may be no translation
	index  uint8
}

func newElement(cell int, s step) element {
	e := element{first: cell / blockCells, blocks: make([]block, 1), linear: s.permutation > 3, index: s.index}
	for i := range e.blocks[0] {
		e.blocks[0][i] = uint64(s.permutation>>i&1) << (cell % blockCells)
	}
	return e
}

// end returns the number of the block after its last.
func (e *element) end() int { return e.first + len(e.blocks) }

func (e *element) at(cell int) permutation {
	i, shift := cell/blockCells-e.first, uint(cell)%blockCells
	if i < 0 || i >= len(e.blocks) {
		return 0
	}
	b := &e.blocks[i]
	p := b[0]>>shift&1 | b[1]>>shift&1<<1
	for bit := 2; e.linear && bit < len(b); bit++ {
		p |= b[bit] >> shift & 1 << bit
	}
	return permutation(p)
}

func (e *element) cover(first, end int) {
	if len(e.blocks) == 0 {
		e.first = first
	}
	if first < e.first {
		e.blocks, e.first = append(make([]block, e.first-first, e.end()-first), e.blocks...), first
	}
	if end > e.end() {
		e.blocks = append(e.blocks, make([]block, end-e.end())...)
	}
}

// then makes e the element that is e followed by f.
func (e *element) then(f *element) {
	e.cover(f.first, f.end())
	blocks := e.blocks[f.first-e.first:][:len(f.blocks)]
	if !f.linear {
		for i := range blocks {
			blocks[i][0] ^= f.blocks[i][0]
			blocks[i][1] ^= f.blocks[i][1]
		}
		return
	}
	e.linear = true
	for i, y := range f.blocks {
		x := blocks[i]
		a, b, c, d := ^y[2], y[3], y[4], ^y[5]
		blocks[i] = block{
			a&x[0] ^ b&x[1] ^ y[0], c&x[0] ^ d&x[1] ^ y[1],
			^(a&^x[2] ^ b&x[4]), a&x[3] ^ b&^x[5],
			c&^x[2] ^ d&x[4], ^(c&x[3] ^ d&^x[5]),
		}
	}
}

// invert replaces e by its inverse. As its determinant is 1, that of M has the diagonal exchanged.
func (e *element) invert() {
	if !e.linear {
		return
	}
	var anyLinear uint64
	for i, x := range e.blocks {
		e.blocks[i] = block{^x[5]&x[0] ^ x[3]&x[1], x[4]&x[0] ^ ^x[2]&x[1], x[5], x[3], x[4], x[2]}
		anyLinear |= x[2] | x[3] | x[4] | x[5]
	}
	e.linear = anyLinear != 0
}
