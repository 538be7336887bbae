package compare

import (
	"fmt"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/invariant"
	"isotwig/internal/words"
)

// fewCycles is as many as can be marked in one drawing, and counted there.
const fewCycles = 6

// A cycle lists its nodes in order, and its edges.
type cycle struct{ nodes, edges []int }

// A cycleSearch lists the cycles of one length, directions aside. It meets each
// from its lowest node, and in the direction of the lower edge.
type cycleSearch struct {
	*graph.Adjacency
	length, budget, count int
	only                  int   // the node that the kept cycles go through, or -1 for any
	through               []int // the count for each node
	path, via             []int
	kept                  []cycle // the first few
}

func (s *cycleSearch) extend(v int) {
	neighbors := s.Neighbors(v)
	for i, e := range s.At(v) {
		w := int(neighbors[i])
		switch s.budget--; {
		case s.budget < 0:
			return
		case len(s.path) == s.length:
			if w == s.path[0] && int(e) > s.via[0] {
				s.close(int(e))
			}
		case w > s.path[0] && !slices.Contains(s.path, w):
			s.path, s.via = append(s.path, w), append(s.via, int(e))
			s.extend(w)
			s.path, s.via = s.path[:len(s.path)-1], s.via[:len(s.via)-1]
		}
	}
}

func (s *cycleSearch) close(edge int) {
	s.count++
	for _, v := range s.path {
		s.through[v]++
	}
	if len(s.kept) < fewCycles && (s.only < 0 || slices.Contains(s.path, s.only)) {
		s.kept = append(s.kept, cycle{slices.Clone(s.path), append(slices.Clone(s.via), edge)})
	}
}

func (f *reasonFinder) searchCycles(side, length, only, budget int) cycleSearch {
	s := cycleSearch{Adjacency: f.adjacency[side], length: length, budget: budget, only: only, through: make([]int, f.graphs[side].Nodes)}
	for v := 0; v < f.graphs[side].Nodes && s.budget >= 0; v++ {
		s.path = append(s.path[:0], v)
		s.extend(v)
	}
	return s
}

// countCycles keeps the searches for the shortest length whose counts differ, if it gets that far.
func (f *reasonFinder) countCycles() {
	budgets := [2]int{searchBudget, searchBudget}
	for length := 3; length <= 10; length++ {
		var found [2]cycleSearch
		f.onBothSides(func(side int) {
			found[side] = f.searchCycles(side, length, -1, budgets[side])
			budgets[side] = found[side].budget
		})
		if min(budgets[0], budgets[1]) < 0 {
			return
		}
		if found[0].count != found[1].count {
			f.cycles = found
			return
		}
	}
}

func (c *reason) mark(side int, cycles ...cycle) *reason {
	for _, one := range cycles {
		c.nodes[side], c.edges[side] = append(c.nodes[side], one.nodes...), append(c.edges[side], one.edges...)
	}
	return c
}

// cycleWords returns what to call the cycles that were counted, as a noun and what follows it.
func (f *reasonFinder) cycleWords() (noun, qualifier string) {
	if noun = "triangle"; f.cycles[0].length > 3 {
		noun, qualifier = "cycle", fmt.Sprintf(" of length %d", f.cycles[0].length)
	}
	return noun, qualifier
}

// tour writes a cycle as "1–2–3–4", and a triangle as a list. It is "" for one too long to read.
func (f *reasonFinder) tour(side int, nodes []int) string {
	switch {
	case len(nodes) == 3:
		return words.List(f.titles(side, nodes), 3)
	case len(nodes) > 15:
		return ""
	}
	return strings.Join(f.titles(side, nodes), "–")
}

// missingCycle is for a length of cycle that only one graph has.
func (f *reasonFinder) missingCycle() *reason {
	f.countCycles()
	a, b := f.cycles[0].count, f.cycles[1].count
	if a == b || min(a, b) > 0 {
		return nil
	}
	side, lead := min(b, 1), "such as "
	if a+b == 1 {
		lead = ""
	}
	first := f.cycles[side].kept[0]
	noun, qualifier := f.cycleWords()
	text := contrast(a, b, noun, qualifier+" ("+lead+f.tour(side, first.nodes)+")")
	return (&reason{text: f.undirected(text), advice: "Look for " + noun + "s" + qualifier + "."}).mark(side, first)
}

// fewerCycles is for counts that can be checked in the drawing: of all the cycles, or else of those through one node.
func (f *reasonFinder) fewerCycles() *reason {
	if f.cycles[0].count == f.cycles[1].count {
		return nil
	}
	if max(f.cycles[0].count, f.cycles[1].count) <= fewCycles {
		return f.cycleCounts()
	}
	side, v, found := withoutLike(f.nodeCounts(), func(side, v int) int { return f.cycles[side].through[v] })
	if !found || f.cycles[side].through[v] > fewCycles {
		return nil
	}
	noun, qualifier := f.cycleWords()
	count := "exactly " + words.Count(f.cycles[side].through[v], noun)
	if f.cycles[side].through[v] == 0 {
		count = "no " + noun
	}
	c := &reason{
		text: f.undirected(fmt.Sprintf("Node %s of %s lies on %s%s, which is true of no node of %s.",
			f.graphs[side].Title(v), Letters[side], count, qualifier, Letters[1-side])),
		advice: "Count the " + noun + "s" + qualifier + " through each node.",
	}
	c.mark(side, f.searchCycles(side, f.cycles[side].length, v, searchBudget).kept...).nodes[side] = []int{v}
	return c
}

// cycleCounts marks all the cycles if they are few, and else one on each side.
func (f *reasonFinder) cycleCounts() *reason {
	a, b := f.cycles[0], f.cycles[1]
	if a.count == b.count {
		return nil
	}
	noun, qualifier := f.cycleWords()
	c := &reason{text: f.undirected(contrast(a.count, b.count, noun, qualifier))}
	if max(a.count, b.count) > fewCycles {
		c.text += fmt.Sprintf(" One of A's is %s, and one of B's is %s.", f.tour(0, a.kept[0].nodes), f.tour(1, b.kept[0].nodes))
		return c.mark(0, a.kept[0]).mark(1, b.kept[0])
	}
	c.advice = "Count the " + noun + "s" + qualifier + "."
	return c.mark(0, a.kept...).mark(1, b.kept...)
}

// oddCycle tells a bipartite graph from one that is not.
func (f *reasonFinder) oddCycle() *reason {
	var odd [2]cycle
	f.onBothSides(func(side int) {
		odd[side].nodes, odd[side].edges = invariant.OddCycle(f.adjacency[side], f.graphs[side].Nodes, f.parts[side])
	})
	if (odd[0].edges == nil) == (odd[1].edges == nil) {
		return nil
	}
	side := min(len(odd[1].edges), 1)
	which := words.Number(len(odd[side].nodes))
	if tour := f.tour(side, odd[side].nodes); tour != "" {
		which += ": " + tour
	}
	text := fmt.Sprintf("%s has a cycle of odd length (%s), and %s has none: it is bipartite.", Letters[side], which, Letters[1-side])
	c := &reason{text: f.undirected(text), advice: "Try to colour each graph with two colours, so that neighbours differ."}
	return c.mark(side, odd[side])
}
