package search

import (
	"isotwig/isocore/internal/refine"
	"isotwig/isocore/internal/simple"
	"isotwig/isocore/internal/smallcells"
)

// backtrack is the strategy for any degree. It branches, depth first, until no cell has more than
// four nodes, and leaves the rest to package smallcells. It is exponential at worst: where cells
// stay large, refinement learns little from each choice, and no automorphism prunes the tree.
type backtrack struct{}

func (backtrack) polynomial() bool { return false }

func (backtrack) expand(m *matcher, at level, displaced int32) (simple.Perm, bool) {
	// Below the root, small cells get the chance of a quicker way first.
	smallBelowRoot := m.left.Small() && len(m.left.Path) > 0
	if !smallBelowRoot && m.groupsMayDecide(&at) {
		if p, found, settled := m.matchByGroups(); settled {
			return p, found
		}
	}
	m.Branched = true
	if smallBelowRoot && displaced >= 0 && !m.NoDescent { // a sparse automorphism may be near
		if p, found := m.descend(at); found {
			return p, true
		}
	}
	cells := len(m.left.Created)
	b, first := m.nextBranch(at, displaced)
	// If a choice makes half as many cells again, it stands. There can be only three such.
	if smallBelowRoot && !m.left.Discrete() && 2*len(m.left.Created) < 3*cells {
		m.left.Undo()
		if p, found, settled := m.matchByGroups(); settled {
			return p, found
		}
		b, first = m.nextBranch(at, displaced)
	}
	defer m.left.Undo()
	return b.tryImages(first)
}

// nextBranch chooses a node to individualise, and the first image to try. The caller undoes that.
func (m *matcher) nextBranch(at level, displaced int32) (b *branch, first int32) {
	if displaced >= 0 {
		first = m.likelyImage(displaced)
		return m.newBranch(displaced, at), first
	}
	v, first := m.firstMembers(targetCell(m.left, &at))
	if m.sparse != nil {
		return m.newBranch(v, at), first
	}
	depth := len(m.left.Path)
	if depth == len(m.path) {
		m.path = append(m.path, &pathStep{node: v})
	}
	b = m.newBranch(m.path[depth].node, at)
	b.step = m.path[depth]
	return b, first
}

// groupsMayDecide reports whether package smallcells is worth asking.
func (m *matcher) groupsMayDecide(at *level) bool {
	return m.left.Small() || m.work >= m.nextRelations && smallcells.HangsOnSmallCells(m.left, targetCell(m.left, at))
}

// payForGroups counts the work of package smallcells, and keeps its vain attempts the lesser part.
func (m *matcher) payForGroups(work int, settled bool) {
	m.work += work
	if settled {
		m.UsedSmallCells = true
	} else {
		m.nextRelations = m.work + 2*work
	}
}

// matchByGroups answers for the whole subtree, unless a large cell is in the way,
// or a collision of hashes has left the partitions too coarse.
func (m *matcher) matchByGroups() (p simple.Perm, found, settled bool) {
	image, outcome, work := smallcells.Match(m.left, m.right, m.workLimit-m.work, m.Stop)
	if outcome == smallcells.Solved {
		p, found = m.checked(image)
	}
	settled = found || outcome == smallcells.Different
	m.payForGroups(work, settled)
	return p, found, settled
}

// targetCell picks the cell to branch on: the largest among the first few, since
// large cells tend to give shallow trees. It is small only if all are.
func targetCell(p *refine.Partition, at *level) int32 {
	const window = 64 // cells
	best := firstOpenCell(p, at)
	for c, seen := best, 0; int(c) < p.Graph.Len(); c, seen = c+p.Size(c), seen+1 {
		if seen >= window && (p.Size(best) > refine.SmallCell || p.Small()) {
			break
		}
		if p.Size(c) > p.Size(best) {
			best = c
		}
	}
	return best
}
