package sample

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// A File is one part of a sample, such as a chain.
type File struct {
	Name    string
	Graphs  []*graph.Graph
	Entries []graph.Entry // nil, or one for each graph
	Skipped int           // the graphs of the file that come before these
}

// Entry returns what the file says about a graph.
func (f File) Entry(i int) graph.Entry {
	if f.Entries == nil {
		return graph.Entry{}
	}
	return f.Entries[i]
}

// Results returns the places of the graphs that count: not the starts of a search, nor repeats of its results.
func (f File) Results() (places []int) {
	for i := range f.Graphs {
		if f.Entry(i).Role == graph.Result || len(f.Graphs) == 1 {
			places = append(places, i)
		}
	}
	return places
}

// Best returns the place of the result with the best score, which is the first if there are no scores.
func (f File) Best() int {
	results := f.Results()
	best := results[0]
	for _, i := range results {
		if f.Entry(i).Score.Beats(f.Entry(best).Score) {
			best = i
		}
	}
	return best
}

// IsSearch reports whether the file has the scored results of a search, which are no draws from a distribution.
func (f File) IsSearch() bool {
	return slices.ContainsFunc(f.Entries, func(e graph.Entry) bool { return e.Score.Name != "" && e.Score.Name != graph.LogPosterior })
}

// A Member is a graph that counts.
type Member struct {
	Index  int // among all the graphs of all the files
	File   int
	Number int // in its file, from 1, as in FILE@3
	Weight float64
	Score  graph.Score

	source *graph.Graph
}

// Name returns a member as the command would take it.
func (s *Sample) Name(member int) string {
	m := s.Members[member]
	if f := s.Files[m.File]; len(f.Graphs) == 1 && f.Skipped == 0 {
		return f.Name
	}
	return fmt.Sprintf("%s@%d", s.Files[m.File].Name, m.Number)
}

// SearchCaveat keeps the runs of a search from being taken for supports.
const SearchCaveat = "These networks are the results of search runs, not a bootstrap or posterior sample."

// RootsCaveat is for the output of a method that places no root, if it is counted as rooted.
const RootsCaveat = "The networks are counted as rooted, although their roots look arbitrary, which lowers the supports."

// Caution adds a sentence to the notes, and to the captions of figures.
func (s *Sample) Caution(sentence string) {
	s.Notes, s.caveats = append(s.Notes, sentence), append(s.caveats, sentence)
}

// IsOfSearches reports whether several members come from one search.
func (s *Sample) IsOfSearches() bool {
	for i := 1; i < len(s.Members); i++ {
		if file := s.Members[i].File; file == s.Members[i-1].File && s.Files[file].IsSearch() {
			return true
		}
	}
	return false
}

// chooseMembers applies the choices to each file.
func (s *Sample) chooseMembers(c Choices) error {
	var notes words.Notes
	first, weighted := 0, 0
	for number, f := range s.Files {
		note := func(format string, args ...string) { notes.Addf("%s: "+format, f.Name, words.List(args, len(args))) }
		places := f.Results()
		if skipped := f.uncounted(); skipped != nil {
			note("Not counted: %s.", skipped...)
		}
		hasWeights := slices.ContainsFunc(places, func(i int) bool { return weightOf(f.Entry(i)) != weightOf(f.Entry(places[0])) })
		burnIn, _ := c.BurnIn.of(len(places))
		switch {
		case c.BestOnly && len(places) > 1:
			note("Only the best of its %s counts.", words.Count(len(places), "network"))
			places = []int{f.Best()}
		case burnIn == 0 || c.BestOnly:
		case hasWeights:
			note("No burn-in was taken from its %s: networks with weights sum a chain up, and are not its steps.",
				words.Count(len(places), "network"))
		case burnIn >= len(places):
			return &source.Error{File: f.Name, Cause: fmt.Sprintf("a burn-in of %s leaves none of its %s",
				words.Number(burnIn), words.Count(len(places), "network"))}
		default:
			note("Left out %s as burn-in.", "the first "+words.Number(burnIn)+" of "+words.Count(len(places), "network"))
			places = places[burnIn:]
			s.caveats = []string{"A burn-in of " + strings.TrimSpace(string(c.BurnIn)) + " was left out."}
		}
		ownWeights := false
		for _, i := range places {
			m := Member{first + i, number, f.Skipped + i + 1, 1, f.Entry(i).Score, f.Graphs[i]}
			if !c.BestOnly {
				m.Weight = weightOf(f.Entry(i))
			}
			if s.Members = append(s.Members, m); m.Weight < 0 {
				return &source.Error{File: s.Name(len(s.Members) - 1), Cause: "its weight is not a number from 0 to 10^15"}
			}
			s.Total += m.Weight
			s.Fractional, ownWeights = s.Fractional || m.Weight != math.Trunc(m.Weight), ownWeights || m.Weight != 1
		}
		if first += len(f.Graphs); ownWeights {
			weighted++
			note("Each of its %s counts by the weight that the file gives it.", words.Count(len(places), "network"))
		}
	}
	if s.Notes = notes.All(); weighted > 0 && weighted < len(s.Files) {
		s.Notes = append(s.Notes, "In the files without weights each network counts as 1.")
	}
	if s.IsOfSearches() {
		s.Caution(SearchCaveat)
	}
	if s.Total == 0 {
		return &source.Error{File: s.Files[0].Name, Cause: "the weights of the networks add up to 0"}
	}
	return nil
}

func weightOf(e graph.Entry) float64 {
	if e.Weight == nil {
		return 1
	}
	return *e.Weight
}

// uncounted words the graphs that are no results.
func (f File) uncounted() (kinds []string) {
	for _, kind := range []struct {
		role      graph.Role
		one, many string
	}{
		{graph.Repeat, "repeats another network of the file", "repeat other networks of the file"},
		{graph.Start, "is where a search started", "are where searches started"},
		{graph.Summarised, "its list of topologies includes", "its list of topologies sums up"},
	} {
		var numbers []string
		for i, e := range f.Entries {
			if e.Role == kind.role && len(f.Graphs) > 1 {
				numbers = append(numbers, fmt.Sprint("@", f.Skipped+i+1))
			}
		}
		if len(numbers) == 1 {
			kinds = append(kinds, numbers[0]+", which "+kind.one)
		} else if numbers != nil {
			kinds = append(kinds, words.List(numbers, 3)+", which "+kind.many)
		}
	}
	return kinds
}
