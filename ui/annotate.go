package ui

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"isotwig/internal/edit"
	"isotwig/internal/graph"
	"isotwig/internal/lesson"
)

// colorChoices are mostly Okabe and Ito's, which people with a colour blindness can tell apart.
var colorChoices = []item[string]{
	{"Red", "#d62728"}, {"Orange", "#e69f00"}, {"Yellow", "#f0e442"}, {"Green", "#009e73"}, {"Sky blue", "#56b4e9"},
	{"Blue", "#0072b2"}, {"Purple", "#cc79a7"}, {"Grey", "#999999"}, {"Black", "#000000"},
}

func colorItems(s *shared, set func(color string)) []*action {
	items := []*action{{text: "The usual colour", do: func() { set("") }}}
	for _, c := range colorChoices {
		items = append(items, &action{text: c.text, do: func() { set(c.value) }})
	}
	return append(items, &action{text: "Another colour…", do: func() {
		entry := filledField("", "as in #1f77b4")
		newForm(func() error {
			style := graph.Style{Color: "#" + strings.ToLower(strings.TrimPrefix(strings.TrimSpace(entry.Text), "#"))}
			err := style.Validate()
			if err == nil {
				set(style.Color)
			}
			return err
		}).show(s, "A colour, by its red, green and blue", "OK", entry, fyne.NewSize(420, 0), entry)
	}})
}

func (ed *editor) canAnnotate() bool { return ed.shown() != nil && !ed.shared.Exercising }

func (ed *editor) selectedParts() (parts []graph.Part) {
	for _, v := range ed.selected.Nodes {
		parts = append(parts, graph.Part{Index: v})
	}
	for _, e := range ed.selected.Edges {
		parts = append(parts, graph.Part{OnEdge: true, Index: e})
	}
	return parts
}

func (ed *editor) restyle(change string, set func(*graph.Style)) {
	if ed.canAnnotate() {
		ed.report(ed.shared.Restyle(change, ed.side, ed.selectedParts(), set))
	}
}

// bend fixes the nodes where they are, as a bend suits only those places.
func (ed *editor) bend(edges []int, to func(old float64) float64) {
	var parts []graph.Part
	for _, e := range edges {
		parts = append(parts, graph.Part{OnEdge: true, Index: e})
	}
	ed.commit("Bend", edit.Restyle(ed.editable(), parts, func(s *graph.Style) { s.Bend = math.Round(100*to(s.Bend)) / 100 }), nil)
}

// styleItems returns the looks that the selection can be given.
func (a *actions) styleItems(ed *editor) []*action {
	nodes, edges := len(ed.selected.Nodes) > 0, len(ed.selected.Edges) > 0
	when := func(is bool) func() bool { return func() bool { return is && ed.canAnnotate() } }
	shape := func(text, name string) *action {
		return &action{text: text, do: func() { ed.restyle("Shape", func(s *graph.Style) { s.Shape = name }) }}
	}
	line := func(text, name string) *action {
		return &action{text: text, do: func() { ed.restyle("Line", func(s *graph.Style) { s.Line = name }) }}
	}
	bend := func(text string, to func(float64) float64) *action {
		return &action{text: text, do: func() { ed.bend(ed.selected.Edges, to) }}
	}
	return []*action{
		{text: "Colour", when: when(nodes || edges), items: colorItems(a.shared, func(color string) {
			ed.restyle("Colour", func(s *graph.Style) { s.Color = color })
		})},
		{text: "Shape", when: when(nodes && !ed.network()), items: []*action{
			shape("Circle", ""), shape("Square", graph.Square), shape("Triangle", graph.Triangle),
			shape("Diamond", graph.Diamond), shape("Hexagon", graph.Hexagon),
		}},
		{text: "Line", when: when(edges || nodes && !ed.network()), items: []*action{
			line("Solid", ""), line("Dashed", graph.Dashed), line("Dotted", graph.Dotted),
		}},
		{text: "Bend", when: when(edges && !ed.network()), items: []*action{
			bend("Further one way", func(old float64) float64 { return old + 0.15 }),
			bend("Further the other way", func(old float64) float64 { return old - 0.15 }),
			bend("Straighten", func(float64) float64 { return 0 }),
		}},
		{text: "Edge label…", when: when(edges), do: func() {
			askText(a.shared, "A label for the selected edges", ed.scene.Graph.EdgeStyle(ed.selected.Edges[0]).Label, func(text string) {
				ed.restyle("Edge label", func(s *graph.Style) { s.Label = strings.TrimSpace(text) })
			})
		}},
		{text: "Back to the usual look", when: when(nodes || edges), do: func() {
			ed.restyle("Usual look", func(s *graph.Style) { *s = graph.Style{} })
		}},
	}
}

func (a *actions) annotateItems() []*action {
	const mostListed = 20
	ed := a.pane().editor
	listed := []*action{}
	for i := 0; ed.canAnnotate() && i < min(len(ed.scene.Graph.Callouts), mostListed); i++ {
		name := cmp.Or(lesson.Shorten(ed.scene.Graph.Callouts[i].Text, 30), "An arrow")
		listed = append(listed, &action{text: fmt.Sprintf("%d. %s", i+1, name), items: a.calloutItems(ed, i)})
	}
	return slices.Concat(a.newCalloutItems(ed, ed.subject()),
		[]*action{{text: "Text and arrows", items: listed, when: func() bool { return len(listed) > 0 }}, nil},
		a.styleItems(ed), []*action{nil}, a.markItems(ed, ed.subject()))
}
