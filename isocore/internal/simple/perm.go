package simple

// Move says that a permutation sends From to To.
type Move struct{ From, To int32 }

// Perm is a permutation, stored as the points that it moves.
type Perm []Move

// PermOf returns the permutation that sends each v to image[v].
func PermOf(image []int32) Perm {
	moved := 0
	for v, w := range image {
		if int32(v) != w {
			moved++
		}
	}
	p := make(Perm, 0, moved)
	for v, w := range image {
		if int32(v) != w {
			p = append(p, Move{From: int32(v), To: w})
		}
	}
	return p
}

// Apply writes the moves of p into image. On an Identity, that makes a table of p.
func (p Perm) Apply(image []int32) {
	for _, m := range p {
		image[m.From] = m.To
	}
}

// Unapply turns a table of p back into an Identity.
func (p Perm) Unapply(image []int32) {
	for _, m := range p {
		image[m.From] = m.From
	}
}

// Identity returns the numbers from 0 to n-1.
func Identity(n int) []int32 {
	s := make([]int32, n)
	for i := range s {
		s[i] = int32(i)
	}
	return s
}

// Filled returns n copies of x.
func Filled(n int, x int32) []int32 {
	s := make([]int32, n)
	for i := range s {
		s[i] = x
	}
	return s
}

// Inverse returns the inverse of a bijection.
func Inverse(image []int32) []int32 {
	inverse := make([]int32, len(image))
	for v, w := range image {
		inverse[w] = int32(v)
	}
	return inverse
}
