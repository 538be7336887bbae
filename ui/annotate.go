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
	"isotwig/internal/paint"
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

// newCalloutItems adds text and arrows where the mouse was, or else at the selection or in a free spot.
func (a *actions) newCalloutItems(ed *editor, t target) []*action {
	add := func(change, text string, arrow bool) {
		if !ed.canAnnotate() {
			return
		}
		at, tip := ed.calloutPlaces(t, arrow)
		ed.setCallout(change, len(ed.scene.Graph.Callouts), graph.Callout{Text: strings.TrimSpace(text), At: at, To: tip, Arrow: arrow})
	}
	withText := func(change string, arrow bool) func() {
		return func() {
			askText(a.shared, "Text for the drawing and the figure", "", func(text string) { add(change, text, arrow) })
		}
	}
	return []*action{
		{text: "Add text…", when: ed.canAnnotate, do: withText("Add text", false)},
		{text: "Add an arrow", when: ed.canAnnotate, do: func() { add("Add arrow", "", true) }},
		{text: "Add text with an arrow…", when: ed.canAnnotate, do: withText("Add text", true)},
	}
}

// calloutPlaces returns points of the drawing's frame. An arrow comes from outside, and stops short of a node.
func (ed *editor) calloutPlaces(t target, arrow bool) (at, tip graph.Point) {
	aim, short, f := t.at, 0.0, ed.style.Font
	switch {
	case t.node >= 0:
		aim, short = ed.view.To(ed.scene.Graph.Positions[t.node]), ed.scene.Radius(ed.view, ed.style)+0.3*f
	case t.edge >= 0:
		aim, short = ed.view.To(ed.place(t)), 0.3*f
	case aim == paint.Point{} && arrow:
		aim = ed.box().Middle()
	case aim == paint.Point{}:
		aim = ed.freeSpot()
	}
	angle := -0.75 * math.Pi
	if middle := ed.box().Middle(); paint.Distance(aim, middle) > f {
		angle = math.Atan2(aim.Y-middle.Y, aim.X-middle.X)
	}
	out := func(distance float64) paint.Point {
		return paint.Point{X: aim.X + distance*math.Cos(angle), Y: aim.Y + distance*math.Sin(angle)}
	}
	if !arrow && short == 0 {
		return ed.withinFrame(aim), graph.Point{}
	}
	reach := short + 2*f
	if arrow {
		reach = short + 5*f
	}
	for turn := 0; turn < 12 && !ed.box().Holds(out(reach), -2*f); turn++ {
		angle += math.Pi / 6
	}
	return ed.withinFrame(out(reach)), ed.withinFrame(out(short))
}

func (ed *editor) withinFrame(at paint.Point) graph.Point {
	return graph.FrameOf(ed.source.Graph.Positions).Within(ed.view.From(at))
}

func (ed *editor) setCallout(change string, index int, callout graph.Callout) {
	if !ed.canAnnotate() || index > len(ed.scene.Graph.Callouts) {
		return
	}
	ed.keepView, ed.fitted = true, false
	ed.shared.Edit(change, ed.side, edit.SetCallout(ed.shared.Doc().Panes[ed.side].Graph, index, callout))
}

func (ed *editor) editCallout(index int) {
	callout := ed.scene.Graph.Callouts[index]
	askText(ed.shared, "Text for the drawing and the figure", callout.Text, func(text string) {
		callout.Text = strings.TrimSpace(text)
		ed.setCallout("Edit text", index, callout)
	})
}

func (a *actions) calloutItems(ed *editor, index int) []*action {
	return []*action{
		{text: "Edit the text…", do: func() { ed.editCallout(index) }},
		{text: "Colour", items: colorItems(a.shared, func(color string) {
			callout := ed.scene.Graph.Callouts[index]
			callout.Color = color
			ed.setCallout("Colour", index, callout)
		})},
		{text: "Delete", do: func() { ed.setCallout("Delete", index, graph.Callout{}) }},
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
