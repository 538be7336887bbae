package formats

// Inference programs write scores and weights in the prose around their networks, and
// print some networks that are no results. This file reads that prose.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"isotwig/internal/graph"
	"isotwig/internal/lazy"
	"isotwig/internal/source"
)

const decimal = `([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)`

// A scorePhrase finds a score in the text that leads up to a network on its line, or in the text after it.
type scorePhrase struct {
	name        string
	lowIsBetter bool
	leads       bool
	cue         string // that the pattern needs, and which is much quicker to look for
	pattern     func() *regexp.Regexp
}

var scorePhrases = []scorePhrase{
	{"-loglik", true, false, "loglik", lazy.Regexp(`^[\s,]*(?:with )?-P?loglik(?: =)? ` + decimal)},
	{"parsimony score", true, false, "softwired", lazy.Regexp(`^[ ,]*(?:with )?softwired parsimony(?: score =)? ` + decimal)},
	{"log probability", false, false, "Total log", lazy.Regexp(`^\s*Total log probability: *` + decimal)},
	{"extra lineages", true, false, "Total number", lazy.Regexp(`^\s*Total number of extra lineages: *` + decimal)},
	{graph.LogPosterior, false, true, "MAP", lazy.Regexp(`MAP = ` + decimal + `:$`)},
	{graph.LogPosterior, false, true, "lnP", lazy.Regexp(`[&,]lnP=` + decimal)},
	{"composite likelihood", true, false, "Composite", lazy.Regexp(`^\s*\(\d+/\d+\) Composite likelihood[a-z ]*: *` + decimal)},
	{"composite likelihood", true, true, "\t\t", lazy.Regexp(`^\d+\t` + decimal + `\t\t$`)}, // PhyNEST's summary
}

var (
	nexusWeight = lazy.Regexp(`\[&[Ww] +` + decimal + `(?: */ *` + decimal + `)? *\]`)
	rankSize    = lazy.Regexp(`^\s*Rank = \d+; *Size = (\d+)`)
	inheritance = lazy.Regexp(`:?::[^,():]*`)
)

// surroundings is the prose next to one network.
type surroundings struct{ lead, after string }

func surroundingsOf(text string, extents [][2]int, i int) surroundings {
	const farthest = 400
	from, to := max(extents[i][0]-farthest, 0), min(extents[i][1]+farthest, len(text))
	if i > 0 {
		from = min(max(from, extents[i-1][1]), extents[i][0])
	}
	if i+1 < len(extents) {
		to = max(min(to, extents[i+1][0]), extents[i][1])
	}
	lead := text[from:extents[i][0]]
	return surroundings{lead[strings.LastIndexByte(lead, '\n')+1:], text[extents[i][1]:to]}
}

func (s surroundings) score() graph.Score {
	for _, phrase := range scorePhrases {
		text := s.after
		if phrase.leads {
			text = s.lead
		}
		if !strings.Contains(text, phrase.cue) {
			continue
		}
		if found := phrase.pattern().FindStringSubmatch(text); found != nil {
			if value, ok := source.Number(found[1]); ok {
				return graph.Score{Name: phrase.name, Value: value, LowIsBetter: phrase.lowIsBetter}
			}
		}
	}
	return graph.Score{}
}

func (s surroundings) isRanked() bool {
	return strings.Contains(s.lead, "Rank =") && rankSize().MatchString(s.lead)
}

// weight reads NEXUS's [&W 0.25] or [&W 1/4], and the size of a topology in PhyloNet's credible set.
func (s surroundings) weight() *float64 {
	if s.isRanked() {
		size, _ := source.Number(rankSize().FindStringSubmatch(s.lead)[1])
		return &size
	}
	if !strings.Contains(s.lead, "[&") {
		return nil
	}
	found := nexusWeight().FindStringSubmatch(s.lead)
	if found == nil {
		return nil
	}
	weight, ok := source.Number(found[1])
	if divisor, given := source.Number(found[2]); given && divisor != 0 {
		weight /= divisor
	} else if given {
		ok = false
	}
	if !ok || weight < 0 || weight > 1e15 {
		weight = -1 // which a sample refuses
	}
	return &weight
}

func (s surroundings) role() graph.Role {
	switch lead := strings.ToLower(s.lead); {
	case strings.Contains(lead, "starting tree") || strings.Contains(lead, "starting topology"):
		return graph.Start
	case strings.HasPrefix(lead, "maxnet is") || strings.HasPrefix(lead, "best topology:"):
		return graph.Repeat
	}
	return graph.Result
}

// readEntries returns what a text says about each of its networks, or nil if that is nothing.
func readEntries(text string, extents [][2]int) []graph.Entry {
	entries := make([]graph.Entry, len(extents))
	var ranked, runs bool
	for i := range entries {
		s := surroundingsOf(text, extents, i)
		entries[i] = graph.Entry{Weight: s.weight(), Score: s.score(), Role: s.role()}
		ranked = ranked || s.isRanked()
		if strings.Contains(s.lead, "Estimated topology in this run") {
			runs = true
		} else if runs { // PhyNEST's summary lists them again
			entries[i].Role = cmp.Or(entries[i].Role, graph.Repeat)
		}
		if i > 0 && strings.Contains(text[min(extents[i-1][1], extents[i][0]):extents[i][0]], "List of estimated networks for all runs") {
			entries[i-1].Role = graph.Repeat
		}
	}
	for i := range entries {
		if ranked && entries[i].Weight == nil {
			entries[i].Role = graph.Summarised
		}
	}
	if len(extents) == 2 { // PhyNEST's result, and then the same for Dendroscope
		first, second := text[extents[0][0]:extents[0][1]], text[extents[1][0]:extents[1][1]]
		if first != second && inheritance().ReplaceAllString(first, "") == second {
			entries[1].Role = graph.Repeat
		}
	}
	hasResult := slices.ContainsFunc(entries, func(e graph.Entry) bool { return e.Role == graph.Result })
	if !hasResult || !slices.ContainsFunc(entries, func(e graph.Entry) bool { return e != graph.Entry{} }) {
		return nil
	}
	return entries
}

// isSemiDirected recognises SNaQ by its words, and NEXUS by its mark for no root. Failing that, it goes by the custom
// of writing a semi-directed network with three branches at the root, and no such fork elsewhere.
func isSemiDirected(text string, networks []*graph.Graph) bool {
	const headBytes, mostInspected = 1 << 16, 100
	head := strings.ToLower(text[:min(len(text), headBytes)])
	if strings.Contains(head, "[&r]") {
		return false
	}
	if slices.ContainsFunc([]string{"-ploglik", "with -loglik", "bootstrap of snaq", "[&u]"},
		func(sign string) bool { return strings.Contains(head, sign) }) {
		return true
	}
	reticulate := false
	for _, g := range networks[:min(len(networks), mostInspected)] {
		in, out := g.Degrees()
		for v := range in {
			if in[v] == 0 && out[v] != 3 || in[v] > 0 && out[v] > 2 {
				return false
			}
			reticulate = reticulate || in[v] > 1
		}
	}
	return reticulate
}
