package generate

import "isotwig/isocore"

// A field is the finite field with a prime power of elements. An element is a
// polynomial modulo the prime, and its number has the coefficients as digits.
type field struct{ prime, order int }

// fieldOf returns false if the order is no prime power.
func fieldOf(order int) (field, bool) {
	prime := 2
	for prime < order && order%prime != 0 {
		prime++
	}
	power := prime
	for power < order {
		power *= prime
	}
	return field{prime, order}, power == order
}

// plus returns x + times·y.
func (f field) plus(x, times, y int) (sum int) {
	for place := 1; place < f.order; place *= f.prime {
		sum += (x/place + times*(y/place)) % f.prime * place
	}
	return sum
}

// powers returns those of an element that generates all but 0. It tries each value for the
// first power of the unknown that is too high, until the unknown itself is such an element.
func (f field) powers() []int {
	for overflow := 1; ; overflow++ {
		var powers []int
		x := 1
		for len(powers) == 0 || x != 1 && len(powers) < f.order {
			powers = append(powers, x)
			x = f.plus(x*f.prime%f.order, x*f.prime/f.order, overflow)
		}
		if len(powers) == f.order-1 {
			return powers
		}
	}
}

// squares marks the squares, without 0.
func (f field) squares() []bool {
	isSquare := make([]bool, f.order)
	for exponent, x := range f.powers() {
		isSquare[x] = exponent%2 == 0
	}
	return isSquare
}

// Paley joins the elements of a finite field that differ by a square. The order must be a prime power that leaves 1 when divided by 4.
func Paley(order int) *isocore.Graph {
	f, _ := fieldOf(order)
	isSquare := f.squares()
	return byRule(order, func(u, v int) bool { return isSquare[f.plus(v, f.prime-1, u)] })
}
