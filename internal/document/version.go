package document

import (
	"encoding/json"
	"slices"
	"strings"

	"isotwig/internal/figure"
	"isotwig/internal/graph"
)

// earlierFigureFields are those that version 2 knows. A release that reads no more refuses any other.
const earlierFigureFields = "renderer panels arrangement width_mm font_pt dpi palette transparent letters titles title_texts " +
	"caption caption_text legend numbers lines differences italic lengths inheritance"

// leastVersion returns the earliest version that holds all of a document, so that colleagues with an older release can open it.
func (s *savedDocument) leastVersion() (int, error) {
	var fields map[string]json.RawMessage
	data, err := json.Marshal(s.Figure)
	if err == nil {
		err = json.Unmarshal(data, &fields)
	}
	for _, name := range strings.Fields(earlierFigureFields) {
		delete(fields, name)
	}
	admixture := slices.ContainsFunc([]*savedPane{s.A, s.B}, func(p *savedPane) bool { return p != nil && p.Admixture })
	switch {
	case s.A.needsVersion5() || s.B.needsVersion5() || s.Figure.Question || s.View == ExerciseView:
		return 5, err
	case s.Samples != nil:
		return 4, err
	case len(fields) > 0 || len(s.Options.Outgroup) > 0 || !s.Arranged.IsZero() || admixture || s.Figure.Arrangement == figure.Overlay:
		return 3, err
	case s.Figure.Renderer != "":
		return 2, err
	}
	return 1, err
}

// needsVersion5 reports whether a pane, which may be nil, has a chosen layout, callouts or styles.
func (s *savedPane) needsVersion5() bool {
	return s != nil && (s.Layout != "" || s.Callouts != nil ||
		slices.ContainsFunc(s.Nodes, func(n savedNode) bool { return n.Style != graph.Style{} }) ||
		slices.ContainsFunc(s.Edges, func(e savedEdge) bool { return e.Style != graph.Style{} }))
}
