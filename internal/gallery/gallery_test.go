package gallery

import (
	"strings"
	"testing"

	"isotwig/internal/compare"
)

func TestExamplesShowWhatTheyClaim(t *testing.T) {
	for _, e := range All() {
		d, err := e.Document()
		if err != nil {
			t.Fatal(err)
		}
		run := func(o compare.Options) *compare.Result {
			r, err := compare.Run(t.Context(), o, compare.Prepare(o, d.Panes[0].Graph, d.Panes[1].Graph), false)
			if err != nil {
				t.Fatal(err)
			}
			return r
		}
		r := run(d.Settings())
		claim := true
		switch {
		case strings.Contains(e.Title, "undirected"):
			claim = run(compare.Options{Mode: compare.Graphs, Undirected: true, MatchLabels: true}).Isomorphic && !r.SameSemiDirected
		case strings.Contains(e.Title, "semi-directed"):
			claim = r.SameSemiDirected
		case strings.Contains(e.Title, "equal clusters"):
			claim = r.Distances()[0].Value == "0"
		case strings.Contains(e.Title, "three edits"):
			account, _ := r.Account(t.Context(), true)
			claim = len(account.Why.Edits.Edits) == 3 && account.Why.Edits.Fewest
		case strings.Contains(e.Title, "two major trees"):
			account, _ := r.Account(t.Context(), true)
			claim = len(account.Exchanges()) == 1
		case strings.Contains(e.Title, "Frucht"):
			group, _ := compare.Symmetry(t.Context(), r.Options, r.Sides[0])
			claim = len(group.Generators) == 0
		case strings.Contains(e.Title, "Petersen"):
			classes, _ := compare.Classes(t.Context(), r.Options, compare.Prepare(r.Options, d.Panes[1].Origin.Graphs...))
			claim = len(classes[0]) == 3
		}
		if r.Isomorphic != e.Same || !claim {
			t.Errorf("%s: isomorphic %v, claim holds %v", e.Title, r.Isomorphic, claim)
		}
	}
}
