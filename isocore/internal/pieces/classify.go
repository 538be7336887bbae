package pieces

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// InvariantStrengths is the number of invariants that Classify may ask for.
const InvariantStrengths = 5

// A bucket of more than smallBucket items goes on to a stronger invariant as soon as it shows two classes.
// Its first few items are compared before the rest, so that this shows at little cost.
// The strongest invariant can cost far more than a comparison, and waits until some classes have been taken out.
const (
	smallBucket     = 8
	firstFew        = 3
	classesTakenOut = 2
)

// A Classifier sorts the items 0 to n-1 into classes. Its functions are told which of the workers calls them.
type Classifier struct {
	Workers   int
	Invariant func(worker, item, strength int) uint64
	// Same is asked only about an item and the first of a class, and its last yes for an item names that item's class.
	Same func(worker, first, item int) bool
	// Progress, if it is not nil, is told how far each round has come.
	Progress func(done, total int)
}

// A bucket is items whose invariants agree up to a strength.
type bucket struct {
	items    []int
	strength int
	takenOut int // how many classes have been found at this strength
	checked  int // how many after the first are known to be the same as it
}

// Classify returns the classes, each in rising order. Costlier invariants are used only where the cheaper
// ones leave many items in several classes, so that the pairs compared stay few. Equal invariants only
// bring items together to be compared. The work goes in rounds, and the result does not depend on the workers.
func (c Classifier) Classify(n int) (classes [][]int) {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	same := make([]bool, n)
	open := c.divide([]bucket{{items: all, strength: -1}})
	for len(open) > 0 {
		c.compareDue(open, same)
		var next, mixed []bucket
		for _, b := range open {
			var isMixed bool
			if due := b.due(); due < len(b.items) {
				b.checked = due - 1
				isMixed = slices.ContainsFunc(b.items[1:due], func(item int) bool { return !same[item] })
			} else {
				var class []int
				class, b = b.takeOutFirstClass(same)
				classes = append(classes, class)
				isMixed = b.canEscalate()
			}
			if isMixed {
				mixed = append(mixed, b)
			} else if len(b.items) > 0 {
				next = append(next, b)
			}
		}
		open = slices.Concat(next, c.divide(mixed))
	}
	slices.SortFunc(classes, func(a, b []int) int { return a[0] - b[0] })
	return classes
}

// compareDue notes for the items that are due whether they are the same as the first of their buckets.
func (c Classifier) compareDue(buckets []bucket, same []bool) {
	var pairs [][2]int
	for _, b := range buckets {
		for _, item := range b.items[1+b.checked : b.due()] {
			pairs = append(pairs, [2]int{b.items[0], item})
		}
	}
	c.spread(len(pairs), func(worker, i int) {
		first, item := pairs[i][0], pairs[i][1]
		same[item] = c.Same(worker, first, item)
	})
}

func (b bucket) takeOutFirstClass(same []bool) (class []int, rest bucket) {
	class = []int{b.items[0]}
	rest = bucket{strength: b.strength, takenOut: b.takenOut + 1}
	for _, item := range b.items[1:] {
		if same[item] {
			class = append(class, item)
		} else {
			rest.items = append(rest.items, item)
		}
	}
	return class, rest
}

func (b bucket) canEscalate() bool {
	const strongest = InvariantStrengths - 1
	next := b.strength + 1
	return len(b.items) > smallBucket && (next < strongest || next == strongest && b.takenOut >= classesTakenOut)
}

// due returns how many of the items are to have been compared after this round.
func (b bucket) due() int {
	if b.canEscalate() && b.checked == 0 {
		return 1 + firstFew
	}
	return len(b.items)
}

// divide splits buckets by their next invariants, in the order in which the keys first occur.
func (c Classifier) divide(buckets []bucket) (parts []bucket) {
	var asked [][2]int
	for _, b := range buckets {
		for _, item := range b.items {
			asked = append(asked, [2]int{item, b.strength + 1})
		}
	}
	keys := make([]uint64, len(asked))
	c.spread(len(asked), func(worker, i int) { keys[i] = c.Invariant(worker, asked[i][0], asked[i][1]) })
	for _, b := range buckets {
		place := make(map[uint64]int)
		for i, item := range b.items {
			at, seen := place[keys[i]]
			if !seen {
				at = len(parts)
				place[keys[i]] = at
				parts = append(parts, bucket{strength: b.strength + 1})
			}
			parts[at].items = append(parts[at].items, item)
		}
		keys = keys[len(b.items):]
	}
	return parts
}

func (c Classifier) spread(n int, do func(worker, i int)) {
	simple.Spread(n, c.Workers, func(worker, i int) {
		if worker == 0 && c.Progress != nil { // that one is the caller's goroutine
			c.Progress(i, n)
		}
		do(worker, i)
	})
}
