package sample

// The parts of a network are read off its major tree. Where inheritance values are missing or
// tied, there are several such trees, and taking any one would make the counts depend on how the
// file was written. So all the arcs stay that might be major. A branch then counts if it has the
// same taxa beyond it whichever are, and a hybrid clade has every taxon that might be below it.

import (
	"math"
	"slices"

	"isotwig/internal/graph"
)

// A Role is what an arc is to its reticulation.
type Role int

// The roles. Undecided is for inheritance values that are missing, or tie for the greatest.
const (
	Major Role = iota
	Minor
	Undecided
	roles
)

// parts are what is counted of one network.
type parts struct {
	branches      []TaxonSet // by their keys, without those to single taxa; some may be listed twice
	reticulations []reticulation
	undecided     bool
	barren        bool // some reticulation has no taxon below it in the major tree
}

type reticulation struct {
	node    int
	clade   TaxonSet
	parents []parent
}

type parent struct {
	arc    int
	role   Role
	share  float64 // NaN if there is none
	sister TaxonSet
	node   int // at which the sister leaves
	// Where several minor arcs begin or end on one branch, these give their order, and are 0 on average.
	tailRank, headRank float64
}

// A majorTree is a network without its minor arcs.
type majorTree struct {
	*graph.Graph
	sample    *Sample
	adjacency *graph.Adjacency
	order     []int // parents first
	shares    []float64
	role      []Role // of each arc; Major for the one arc into a tree node
	parents   []int32
	taxon     []int // of each leaf, and otherwise -1
	below     []setBuilder
	search    cutSearch
}

// mostSetBits bounds the memory for the sets of one network.
const mostSetBits = 2_000_000_000

func (s *Sample) newMajorTree(g *graph.Graph) *majorTree {
	t := &majorTree{Graph: g, sample: s, adjacency: g.Adjacency(), order: g.Downwards(), shares: g.Shares()}
	var children []int32
	t.parents, children = g.Degrees()
	t.role, t.taxon, t.below = make([]Role, len(g.Edges)), make([]int, g.Nodes), make([]setBuilder, g.Nodes)
	width := len(s.taxa.all)
	free := make(setBuilder, width*g.Nodes)
	for v := range g.Nodes {
		if t.taxon[v], t.below[v] = -1, free[v*width:(v+1)*width]; children[v] == 0 {
			t.taxon[v] = s.taxa.numberOf[g.Text(v)]
			t.below[v].add(t.taxon[v])
		}
		if t.parents[v] > 1 {
			t.assignRoles(t.arcsInto(v))
		}
	}
	for _, v := range slices.Backward(t.order) {
		for _, a := range t.adjacency.At(v) {
			if g.Edges[a].To == v && t.role[a] != Minor {
				t.below[g.Edges[a].From].include(t.below[v])
			}
		}
	}
	return t
}

func (t *majorTree) arcsInto(v int) (arcs []int) {
	for _, a := range t.adjacency.At(v) {
		if t.Edges[a].To == v {
			arcs = append(arcs, int(a))
		}
	}
	return arcs
}

func (t *majorTree) assignRoles(arcs []int) {
	greatest := math.Inf(-1)
	for _, a := range arcs {
		greatest = max(greatest, t.shares[a]) // NaN if any is missing
	}
	var leading []int
	for _, a := range arcs {
		if t.role[a] = Minor; !(t.shares[a] < greatest-noise) {
			t.role[a], leading = Undecided, append(leading, a)
		}
	}
	if len(leading) == 1 {
		t.role[leading[0]] = Major
	}
}

// certain marks the nodes that have the same taxa below them in every major tree: those that dominate all of theirs.
func (t *majorTree) certain() []bool {
	certain := slices.Repeat([]bool{true}, t.Nodes)
	if !slices.Contains(t.role, Undecided) {
		return certain
	}
	dominator, depth, dominated := make([]int, t.Nodes), make([]int, t.Nodes), make([]int, t.Nodes)
	for _, v := range t.order[1:] {
		top := -1
		for _, a := range t.arcsInto(v) {
			other := t.Edges[a].From
			if t.role[a] == Minor {
				continue
			}
			for top >= 0 && top != other {
				if depth[top] > depth[other] {
					top = dominator[top]
				} else {
					other = dominator[other]
				}
			}
			top = other
		}
		dominator[v], depth[v] = top, depth[top]+1
	}
	for _, v := range slices.Backward(t.order[1:]) {
		if t.taxon[v] >= 0 {
			dominated[v] = 1
		}
		dominated[dominator[v]] += dominated[v]
		certain[v] = dominated[v] == t.below[v].size()
	}
	return certain
}

// isInnerBranch reports whether a branch with so many taxa beyond it is one that a tree may lack.
func (s *Sample) isInnerBranch(taxa int) bool {
	others := len(s.taxa.names) - taxa
	return taxa > 1 && (others > 1 || others == 1 && !s.semiDirected())
}

func (t *majorTree) parts() (p parts) {
	p.undecided = slices.Contains(t.role, Undecided)
	for v, certain := range t.certain() {
		size := t.below[v].size()
		if certain && t.sample.isInnerBranch(size) {
			p.branches = append(p.branches, t.sample.branchKey(TaxonSet(t.below[v])))
		}
		switch {
		case t.parents[v] < 2:
		case size == 0:
			p.barren = true
		default:
			p.reticulations = append(p.reticulations, t.reticulationAt(v))
		}
	}
	t.rankEnds(p.reticulations)
	return p
}

func (t *majorTree) reticulationAt(v int) reticulation {
	r := reticulation{node: v, clade: TaxonSet(t.below[v])}
	findSister := t.rootedSister
	if t.sample.semiDirected() {
		findSister = t.semiDirectedSister
	}
	for _, a := range t.arcsInto(v) {
		if sister, node := findSister(a); sister.size() > 0 {
			r.parents = append(r.parents, parent{arc: a, role: t.role[a], share: t.shares[a], sister: TaxonSet(sister), node: node})
		}
	}
	return r
}

// sisters returns those of a reticulation in an order that does not depend on their roles.
func (r reticulation) sisters() (sets []TaxonSet) {
	for _, p := range r.parents {
		sets = append(sets, p.sister)
	}
	slices.Sort(sets)
	return sets
}

// rankEnds orders the ends of minor arcs that share a branch: from the root, or for a split from the first taxon.
func (t *majorTree) rankEnds(reticulations []reticulation) {
	type end struct {
		node int
		rank *float64
	}
	onBranch, shared := make(map[TaxonSet][]end), false
	add := func(taxa TaxonSet, e end) {
		key := t.sample.branchKey(taxa)
		onBranch[key] = append(onBranch[key], e)
		shared = shared || len(onBranch[key]) > 1
	}
	for _, r := range reticulations {
		for i, p := range r.parents {
			if p.role == Minor {
				add(p.sister, end{p.node, &r.parents[i].tailRank})
				add(r.clade, end{r.node, &r.parents[i].headRank})
			}
		}
	}
	if !shared {
		return
	}
	start := t.order[0]
	if t.sample.semiDirected() {
		start = slices.Index(t.taxon, 0)
	}
	distance := t.distancesFrom(start)
	for _, ends := range onBranch {
		for _, e := range ends {
			for _, other := range ends {
				*e.rank += float64(min(max(distance[e.node]-distance[other.node], -1), 1))
			}
		}
	}
}

// distancesFrom counts the arcs from a node to each other one, in either direction, plus one.
func (t *majorTree) distancesFrom(start int) []int {
	distance := make([]int, t.Nodes)
	distance[start] = 1
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, a := range t.adjacency.At(queue[0]) {
			if next := t.adjacency.Across(a, queue[0]); t.role[a] != Minor && distance[next] == 0 {
				distance[next], queue = distance[queue[0]]+1, append(queue, next)
			}
		}
	}
	return distance
}
