package workspace

import (
	"errors"
	"math/big"
	"strings"

	"isotwig/internal/compare"
	"isotwig/internal/words"
)

// A Tone is the kind of a Status.
type Tone int

// The tones.
const (
	Neutral Tone = iota
	Same
	Different
	Warning
	Question
)

// A Status is the verdict in words, or why there is none, with what the user might do next.
type Status struct {
	Tone           Tone
	Headline, Line string
	Paragraphs     []string // the parts of the Line, if it has several
	Offers         []Offer
	NearMisses     [][2]string // names in A and in B that MergeTaxa might take
}

// An Offer is a next step that takes one click.
type Offer struct {
	Text string
	Take func()
}

// Status returns what the verdict bar says.
func (w *Workspace) Status() Status {
	var s Status
	switch {
	case w.ShowsSample():
		s = w.sampleStatus()
	case w.Exercising:
		s = w.verdictStatus()
	default:
		s = w.verdictStatus()
		w.tellSearch(&s)
		w.offerToJoin(&s)
		w.tellOwnRoot(&s)
	}
	if w.News != "" && s.Tone == Warning { // whose line says what to mend
		s.Line += " " + w.News
	} else if w.News != "" {
		s.Line, s.Paragraphs = w.News, nil
	}
	if w.Busy() {
		s.Offers = append(s.Offers, Offer{"Cancel", w.Cancel})
	}
	return s
}

// tellOwnRoot says first that a network is not drawn from the outgroup, as the two then look more different than they are.
func (w *Workspace) tellOwnRoot(s *Status) {
	for side, subject := range w.Subjects {
		if subject != nil && subject.Unrooted != nil {
			text := compare.Letters[side] + " cannot be rooted on the outgroup, and keeps its own root."
			if s.Paragraphs == nil {
				s.Paragraphs = []string{s.Line}
			}
			s.Line, s.Paragraphs = text+" "+s.Line, append([]string{text}, s.Paragraphs...)
		}
	}
}

func (w *Workspace) verdictStatus() Status {
	const follows = "The verdict appears here, and follows every change."
	a, b := w.Doc().Panes[0].Graph, w.Doc().Panes[1].Graph
	side, lone := w.Lone()
	switch {
	case w.Problem != nil:
		return w.problemStatus()
	case a == nil && b == nil:
		return Status{Headline: "Open, paste or draw a graph or a network in each pane.", Line: follows}
	case lone:
		return w.loneStatus(side)
	case a == nil || b == nil:
		return Status{Headline: "Now add the other one.", Line: follows}
	case w.Pair.Result == nil && w.Candidates > 0:
		line := words.Number(w.RuledOut) + " of the " + words.Number(w.Candidates) + " possible partners of one node are ruled out."
		return Status{Headline: "Comparing…", Line: line}
	case w.Pair.Result == nil:
		return Status{Headline: "Comparing…"}
	case w.Exercising:
		return w.exerciseStatus()
	case w.Pair.Result.Isomorphic:
		return w.sameStatus()
	}
	return w.differentStatus()
}

func (w *Workspace) optionOffer(text, change string, set func(*compare.Options)) Offer {
	return Offer{text, func() { w.SetOptions(change, set) }}
}

func (w *Workspace) modeOffer(text string, mode compare.Mode) Offer {
	return Offer{text, func() { w.SetMode(mode) }}
}

func (w *Workspace) allTaxaOffer() Offer {
	return w.optionOffer("Compare all taxa", "Shared taxa", func(o *compare.Options) { o.SharedTaxa = false })
}

func (w *Workspace) sameStatus() Status {
	result := w.Pair.Result
	var ways *big.Int
	if w.Group != nil {
		ways = w.Group.Order
	}
	s := Status{Tone: Same, Headline: result.Verdict(ways), Line: w.Tip}
	if s.Line == "" {
		s.Line = "Point at a node to find its partner."
		if !w.Doc().Figure.Uncoloured {
			s.Line = "Matching nodes share a colour. " + s.Line
		}
	}
	if w.mappingsShown > 0 {
		s.Line = "This way is not saved: after a change, or when the work is opened again, the first is back. " +
			"A figure exported now keeps it."
	}
	if result.DifferentAsNetworks {
		s.Headline = "Same graph, but different as rooted networks." // the whole verdict would not fit beside the offers
		s.Line = "Both are networks on the same leaf names, but no way of matching them keeps those names."
		s.Offers = append(s.Offers, w.modeOffer("Compare as rooted networks", compare.Rooted))
	}
	if w.HasAnother() {
		s.Offers = append(s.Offers, Offer{"Show another way", w.Another})
	}
	if result.Options.SharedTaxa && result.Options.Mode != compare.Graphs {
		s.Line = "Only the taxa that both have were compared."
		s.Offers = append(s.Offers, w.allTaxaOffer())
	}
	if exchanges := w.Pair.ExchangeSentences(); exchanges != nil {
		if result.Options.SharedTaxa {
			exchanges = append(exchanges, s.Line)
		}
		s.Line, s.Paragraphs = strings.Join(exchanges, " "), exchanges
	}
	return s
}

func (w *Workspace) differentStatus() Status {
	result, why := w.Pair.Result, w.Pair.Why
	s := Status{Tone: Different, Headline: result.Verdict(nil), Line: w.Tip}
	if result.SameSemiDirected {
		s.Offers = append(s.Offers, w.modeOffer("Compare as semi-directed", compare.SemiDirected))
	}
	if why == nil {
		return s
	}
	w.tellReason(&s)
	s.NearMisses = why.Taxa.NearMisses
	networks := result.Options.Mode != compare.Graphs
	switch {
	case why.Taxa.Overlap():
		restrict := func(o *compare.Options) { o.SharedTaxa = true }
		s.Offers = append(s.Offers, w.optionOffer("Compare the shared taxa", "Shared taxa", restrict))
	case networks && result.Options.SharedTaxa:
		s.Offers = append(s.Offers, w.allTaxaOffer())
	case !networks && result.Sides[0].Graph().IsDirected() != result.Sides[1].Graph().IsDirected():
		undirect := func(o *compare.Options) { o.Undirected = true }
		s.Offers = append(s.Offers, w.optionOffer("Ignore directions", "Ignore directions", undirect))
	}
	return s
}

func (w *Workspace) problemStatus() Status {
	if errors.Is(w.Problem, errCancelled) {
		return Status{Headline: "Cancelled, so there is no verdict.", Offers: []Offer{{"Compare again", w.Analyse}}}
	}
	fault, ok := errors.AsType[*compare.SubjectError](w.Problem)
	if !ok {
		return Status{Tone: Warning, Headline: "There is no verdict.", Line: words.Sentence(w.Problem.Error())}
	}
	offer := w.modeOffer("Compare as graphs", compare.Graphs)
	if w.Subjects[fault.Index].Err == nil { // the graph is sound, but not for this engine
		offer = w.optionOffer("Use the automatic engine", "Engine", func(o *compare.Options) { o.Engine = "" })
	} else if _, unrooted := errors.AsType[*compare.OutgroupError](w.Subjects[fault.Index].Err); unrooted {
		offer = Offer{"Forget the outgroup", w.ForgetOutgroup}
	} else if w.Doc().Options.SharedTaxa {
		offer = w.allTaxaOffer()
	}
	headline := "No verdict yet, because of " + compare.Letters[fault.Index] + "."
	return Status{Tone: Warning, Headline: headline, Line: words.Sentence(fault.Cause), Offers: []Offer{offer}}
}

func (w *Workspace) exerciseStatus() Status {
	if w.Exercise == nil {
		return Status{Tone: Question, Headline: "Try it yourself"}
	}
	s := Status{Tone: Question, Line: w.Advice, Offers: []Offer{
		{"They are not " + w.Exercise.Sameness(), w.Deny},
		{"Hint", w.Hint},
		{"Start over", func() { w.SetExercising(true) }},
		{"Show the answer", func() { w.SetExercising(false) }},
	}}
	var solved bool
	if s.Headline, solved = w.Exercise.Status(); solved {
		s.Tone, s.Offers = Same, s.Offers[2:]
	}
	return s
}
