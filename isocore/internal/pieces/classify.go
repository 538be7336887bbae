package pieces

import (
	"slices"

	"isotwig/isocore/internal/simple"
)

// InvariantStrengths is the number of invariants that Classify may ask for.
const InvariantStrengths = 6

// A bucket of more than smallBucket items goes on to a stronger invariant as soon as it shows two classes.
// Its first few items are compared before the rest, so that this shows at little cost.
const (
	smallBucket = 8
	firstFew    = 3
)

// A Classifier sorts the items 0 to n-1 into classes. Its functions are told which of the workers calls them.
type Classifier struct {
	Workers   int
	Invariant func(worker, item, strength int) uint64
	// Same is asked only about an item and the first of a class, and its last yes for an item names that item's class.
	Same func(worker, first, item int) bool
	// Placed, if it is not nil, is told how many items have found their class.
	Placed func(items int)
}

// A bucket is items whose invariants agree up to a strength.
type bucket struct {
	items    []int
	strength int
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
	same, placed := make([]bool, n), 0
	for open := c.divide([]bucket{{items: all, strength: -1}}); len(open) > 0; {
		var pairs [][2]int
		for _, b := range open {
			for _, item := range b.items[1+b.checked : b.due()] {
				pairs = append(pairs, [2]int{b.items[0], item})
			}
		}
		simple.Spread(len(pairs), c.Workers, func(worker, i int) { same[pairs[i][1]] = c.Same(worker, pairs[i][0], pairs[i][1]) })
		var next, mixed []bucket
		for _, b := range open {
			if due := b.due(); due < len(b.items) {
				if b.checked = due - 1; slices.ContainsFunc(b.items[1:due], func(item int) bool { return !same[item] }) {
					mixed = append(mixed, b)
				} else {
					next = append(next, b)
				}
				continue
			}
			class, rest := b.items[:1:1], bucket{strength: b.strength}
			for _, item := range b.items[1:] {
				if same[item] {
					class = append(class, item)
				} else {
					rest.items = append(rest.items, item)
				}
			}
			if classes, placed = append(classes, class), placed+len(class); rest.canEscalate() {
				mixed = append(mixed, rest)
			} else if rest.items != nil {
				next = append(next, rest)
			}
		}
		if open = append(next, c.divide(mixed)...); c.Placed != nil {
			c.Placed(placed)
		}
	}
	slices.SortFunc(classes, func(a, b []int) int { return a[0] - b[0] })
	return classes
}

func (b bucket) canEscalate() bool {
	return len(b.items) > smallBucket && b.strength+1 < InvariantStrengths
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
	simple.Spread(len(asked), c.Workers, func(worker, i int) { keys[i] = c.Invariant(worker, asked[i][0], asked[i][1]) })
	for _, b := range buckets {
		place := make(map[uint64]int)
		for i, item := range b.items {
			at, seen := place[keys[i]]
			if !seen {
				at, place[keys[i]], parts = len(parts), len(parts), append(parts, bucket{strength: b.strength + 1})
			}
			parts[at].items = append(parts[at].items, item)
		}
		keys = keys[len(b.items):]
	}
	return parts
}
