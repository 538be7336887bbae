package sample

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/graph"
	"isotwig/internal/words"
)

// A Class is the members that are the same.
type Class struct {
	Count
	Shown       int // the member that stands for it: the one with the best score, or else the first
	Score       graph.Score
	IsReference bool
}

// Classes sorts the members into classes, the commonest first. If each is a file of its own, they keep the order of the files.
func (s *Sample) Classes(ctx context.Context, progress Progress) ([]Class, error) {
	groups, err := s.groups(ctx, progress)
	if err != nil {
		return nil, err
	}
	var classes []Class
	for _, group := range groups {
		c := Class{Shown: group[0]}
		for _, member := range group {
			if c.IsReference = member == len(s.Members); c.IsReference {
				break
			}
			if c.add(member, s.Members[member].Weight); s.Members[member].Score.Beats(c.Score) {
				c.Shown, c.Score = member, s.Members[member].Score
			}
		}
		if c.Members != nil {
			classes = append(classes, c)
		}
	}
	slices.SortFunc(classes, func(a, b Class) int {
		if s.ByFile() {
			return a.Members[0] - b.Members[0]
		}
		return cmp.Or(cmp.Compare(rounded(b.Weight), rounded(a.Weight)), a.Members[0]-b.Members[0])
	})
	return classes, nil
}

// ByFile reports whether there are several files, and each has one member.
func (s *Sample) ByFile() bool { return len(s.Files) > 1 && len(s.Files) == len(s.Members) }

// Same returns the members that are the same as the reference.
func Same(classes []Class) Count {
	if i := slices.IndexFunc(classes, func(c Class) bool { return c.IsReference }); i >= 0 {
		return classes[i].Count
	}
	return Count{}
}

// Commonest returns the class with the greatest weight.
func Commonest(classes []Class) Class {
	return slices.MaxFunc(classes, func(a, b Class) int { return cmp.Compare(rounded(a.Weight), rounded(b.Weight)) })
}

// groups sorts the members, and then the reference, into groups of equal ones. Each group is in order. A sample mostly
// repeats itself, so batches are grouped first and then their first members, which takes a fraction of the memory.
func (s *Sample) groups(ctx context.Context, progress Progress) ([][]int, error) {
	const largeBatch = 4 * batchSize
	var parts [][]int
	count, repeats := len(s.all()), true
	for from := 0; from < count; from += largeBatch {
		var batch [][]int
		for member := from; member < min(from+largeBatch, count); member++ {
			batch = append(batch, []int{member})
		}
		if repeats && count > largeBatch {
			if progress != nil {
				progress("Grouping", from, count)
			}
			var err error
			if batch, err = s.merged(ctx, batch); err != nil {
				return nil, err
			}
			repeats = len(batch) < largeBatch/2
		}
		parts = append(parts, batch...)
	}
	return s.merged(ctx, parts)
}

// merged joins those of some groups whose members are equal.
func (s *Sample) merged(ctx context.Context, groups [][]int) (merged [][]int, err error) {
	all, firsts, subjects := s.all(), make([]int, len(groups)), make([]*compare.Subject, len(groups))
	for i, group := range groups {
		firsts[i], subjects[i] = group[0], all[group[0]]
	}
	classes, err := compare.Classes(ctx, s.Options, subjects)
	for _, class := range classes {
		var members []int
		for _, i := range class {
			members = append(members, groups[i]...)
		}
		slices.Sort(members)
		merged = append(merged, members)
	}
	return merged, s.blame(err, firsts)
}

// RootNote says that the semi-directed mode would merge some of the classes of the rooted mode, or is "".
func (s *Sample) RootNote(ctx context.Context, classes []Class) (string, error) {
	var shown []*compare.Subject
	for _, c := range classes {
		shown = append(shown, s.subjects[c.Shown])
	}
	if s.Reference != nil && Same(classes).Members == nil {
		shown = append(shown, s.Reference)
	}
	return RootNote(ctx, s.Options, shown)
}

// RootNote is for networks that all differ in the rooted mode.
func RootNote(ctx context.Context, o compare.Options, different []*compare.Subject) (string, error) {
	if o.Mode != compare.Rooted {
		return "", nil
	}
	o.Mode = compare.SemiDirected
	merged, err := compare.Classes(ctx, o, different)
	if err != nil || len(merged) == len(different) {
		return "", err
	}
	return fmt.Sprintf("Some of these networks differ only in their roots: --mode semidirected makes %s of %s.",
		words.Count(len(merged), "class"), words.Number(len(different))), nil
}
