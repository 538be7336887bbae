package sample

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"isotwig/internal/figure"
	"isotwig/internal/words"
)

// MostShown is the number of classes that an overview has room for.
const MostShown = 24

// An Overview is the commonest classes of a sample, and the distances between them.
type Overview struct {
	*Sample
	Classes []Class
	Omitted []Class
	Table   DistanceTable
}

// Overview measures the first of the classes against each other.
func (s *Sample) Overview(ctx context.Context, classes []Class, most int, m Measure, progress Progress) (*Overview, error) {
	shown := min(len(classes), most)
	o := &Overview{Sample: s, Classes: classes[:shown], Omitted: classes[shown:], Table: DistanceTable{Measure: m}}
	var members []int
	for _, c := range o.Classes {
		members, o.Table.Names = append(members, c.Shown), append(o.Table.Names, s.Name(c.Shown))
		o.Table.Counts = append(o.Table.Counts, rounded(c.Weight))
	}
	var err error
	o.Table.Distances, err = s.distances(ctx, members, m, progress)
	return o, err
}

// Holders says who has a class: which files, or how much of the sample.
func (o *Overview) Holders(c Class) string {
	switch {
	case o.ByFile():
		return words.List(o.fileTitles(c), 3)
	case o.Fractional:
		return "In " + o.AmountOfAll(c.Weight)
	}
	return "In " + o.AmountOfAll(c.Weight) + " (" + o.Percent(c.Weight) + "%)"
}

// remarksOn gives a class's score, and says if it is the reference.
func remarksOn(c Class) (remarks []string) {
	if score := ScoreText(c.Score); score != "" {
		remarks = append(remarks, score)
	}
	if c.IsReference {
		remarks = append(remarks, "the same as the reference")
	}
	return remarks
}

// Title is the Holders of a class, with its score.
func (o *Overview) Title(c Class) string {
	return strings.Join(append([]string{o.Holders(c)}, remarksOn(c)...), "; ")
}

// Particulars is a class's score, and the numbers of its members.
func (s *Sample) Particulars(c Class) string {
	return strings.Join(append(remarksOn(c), s.MemberList(c.Members, 12)), "; ")
}

// fileTitles names the files of a class. They lose their extensions, unless only these tell them apart.
func (o *Overview) fileTitles(c Class) (titles []string) {
	short := func(f File) string { return figure.Title(filepath.Base(f.Name)) }
	for _, member := range c.Members {
		own := o.Files[o.Members[member].File]
		title := short(own)
		if slices.ContainsFunc(o.Files, func(f File) bool { return f.Name != own.Name && short(f) == title }) {
			title = filepath.Base(own.Name)
		}
		if slices.ContainsFunc(o.Files, func(f File) bool { return f.Name != own.Name && filepath.Base(f.Name) == title }) {
			title = filepath.Join(filepath.Base(filepath.Dir(own.Name)), title)
		}
		titles = append(titles, title)
	}
	return titles
}

// Summary says how many classes there are.
func Summary(s *Sample, classes int) string {
	text := s.Size()
	if len(s.Files) > 1 {
		text += " from " + words.Count(len(s.Files), "file")
	}
	if classes == 1 && len(s.Members) > 1 {
		return text + ", all the same."
	}
	return text + ", in " + words.Count(classes, "class") + "."
}

// Remarks says what the drawings and the distances leave out.
func (o *Overview) Remarks() (remarks []string) {
	if len(o.Omitted) > 0 {
		weight := 0.0
		for _, c := range o.Omitted {
			weight += c.Weight
		}
		remarks = append(remarks, fmt.Sprintf("Not shown: %s, with %s.", words.Count(len(o.Omitted), "class"), o.AmountOfAll(weight)))
	}
	for i, row := range o.Table.Distances {
		if j := slices.Index(row[:i], Distance{}); j >= 0 {
			remarks = append(remarks, fmt.Sprintf("This measure gives 0 for %d and %d, though they differ.", j+1, i+1))
			break
		}
	}
	return append(remarks, o.Table.Notes()...)
}

// Caption drafts that of a figure.
func (o *Overview) Caption() string {
	sentences := append([]string{Summary(o.Sample, len(o.Classes)+len(o.Omitted))}, o.caveats...)
	if slices.ContainsFunc(o.Classes, func(c Class) bool { return len(c.Members) > 1 }) {
		which := "first member"
		if o.Classes[0].Score.Name != "" {
			which = "best member"
		}
		sentences = append(sentences, "Each class is drawn with the values of its "+which+".")
	}
	if o.semiDirected() {
		sentences = append(sentences, "The roots serve only to draw the networks.")
	}
	return strings.Join(append(sentences, o.Remarks()...), " ")
}

// MemberList writes the numbers of some members, with their files if there are several.
func (s *Sample) MemberList(members []int, most int) string {
	names := make([]string, len(members))
	for i, member := range members[:min(len(members), most)] {
		m := s.Members[member]
		if names[i] = strconv.Itoa(m.Number); len(s.Files) > 1 && (i == 0 || s.Members[members[i-1]].File != m.File) {
			names[i] = filepath.Base(s.Name(member))
		}
	}
	if len(s.Files) > 1 {
		return words.List(names, most)
	}
	return "No. " + words.List(names, most)
}
