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
	members := make([]int, len(s.all()))
	for i := range members {
		members[i] = i
	}
	groups, err := s.group(ctx, s.Options, members, progress)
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

// group sorts some of the members, and perhaps the reference, into groups of equal ones. Each group is in order.
func (s *Sample) group(ctx context.Context, o compare.Options, members []int, progress Progress) ([][]int, error) {
	all, subjects := s.all(), make([]*compare.Subject, len(members))
	for i, member := range members {
		subjects[i] = all[member]
	}
	if progress != nil {
		progress("Grouping", 0, len(members))
	}
	groups, err := compare.Classes(ctx, o, subjects)
	for _, group := range groups {
		for i, place := range group {
			group[i] = members[place]
		}
	}
	return groups, s.blame(err, members)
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
