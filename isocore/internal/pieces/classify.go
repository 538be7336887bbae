package pieces

// InvariantLevels is the number of invariants that Classify may ask for.
const InvariantLevels = 3

// Classify sorts the items 0 to n-1 into classes, each in rising order. The
// function same is asked only about an item and the first of a class, and its
// last yes for an item names that item's class. Costlier invariants are used only
// where the cheaper ones leave many items in several classes, so that the pairs
// compared stay few.
func Classify(n int, invariant func(item, level int) uint64, same func(first, item int) bool) [][]int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	var classes [][]int
	var split func(items []int, level int)
	split = func(items []int, level int) {
		for _, bucket := range bucketsOf(items, func(i int) uint64 { return invariant(i, level) }) {
			most := len(bucket)
			if level+1 < InvariantLevels && len(bucket) > 8 {
				most = 2
			}
			if found := compareWithin(bucket, most, same); found != nil {
				classes = append(classes, found...)
			} else {
				split(bucket, level+1)
			}
		}
	}
	split(all, 0)
	return classes
}

func bucketsOf(items []int, key func(int) uint64) [][]int {
	var buckets [][]int
	place := make(map[uint64]int)
	for _, item := range items {
		k := key(item)
		at, ok := place[k]
		if !ok {
			at, place[k] = len(buckets), len(buckets)
			buckets = append(buckets, nil)
		}
		buckets[at] = append(buckets[at], item)
	}
	return buckets
}

// compareWithin returns the classes among the items, or nil if there are more than most.
func compareWithin(items []int, most int, same func(first, item int) bool) [][]int {
	var classes [][]int
next:
	for _, item := range items {
		for i, class := range classes {
			if same(class[0], item) {
				classes[i] = append(class, item)
				continue next
			}
		}
		if len(classes) == most {
			return nil
		}
		classes = append(classes, []int{item})
	}
	return classes
}
