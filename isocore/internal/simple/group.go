package simple

import "math/big"

// Group describes a group of automorphisms. Its order is the product of
// Factors and 2 to the power Doublings.
type Group struct {
	Generators []Perm
	Factors    []int
	Doublings  int
}

// Times multiplies the order by k.
func (g *Group) Times(k int) {
	for ; k%2 == 0; k /= 2 {
		g.Doublings++
	}
	if k > 1 {
		g.Factors = append(g.Factors, k)
	}
}

// Order returns the number of elements.
func (g *Group) Order() *big.Int {
	order := product(g.Factors)
	return order.Lsh(order, uint(g.Doublings))
}

func product(factors []int) *big.Int {
	switch len(factors) {
	case 0:
		return big.NewInt(1)
	case 1:
		return big.NewInt(int64(factors[0]))
	}
	left := product(factors[:len(factors)/2])
	return left.Mul(left, product(factors[len(factors)/2:]))
}
