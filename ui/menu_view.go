package ui

import (
	"slices"

	"isotwig/internal/compare"
	"isotwig/internal/figure"
)

// changeFigure starts from the choices as they are now, which may be newer than the menus.
func (s *shared) changeFigure(change string, set func(*figure.Options)) {
	options := s.Doc().Figure
	set(&options)
	s.SetFigure(change, options)
}

// viewItems leaves out what is for networks, or for samples, while there are none.
func (a *actions) viewItems() []*action {
	s, p := a.shared, a.pane()
	variant := func(text, name string) *action {
		return &action{text: text, do: func() { s.look.setVariant(name) }, on: func() bool { return s.look.variant == name }}
	}
	var views, drawing []*action
	if s.HasSample() {
		views = []*action{a.support, a.overview}
	}
	if s.Mode() != compare.Graphs {
		views = append(views, a.face, a.overlay, &action{text: "Turn A into B", items: replayActions(s)})
		drawing = a.networkDrawingItems()
	}
	return slices.Concat([]*action{
		{text: "Go to", items: a.goToItems()},
		{text: "Zoom", items: []*action{
			{text: "Zoom in", key: "=", do: func() { p.editor.zoomMiddle(1.25) }},
			{text: "Zoom out", key: "-", do: func() { p.editor.zoomMiddle(0.8) }},
			{text: "Fit both", key: "0", do: func() { a.panes[0].editor.fit(); a.panes[1].editor.fit() }},
		}},
		{
			text: "Text of the pane", key: "T", label: a.inPane("Text of the pane"), do: p.toggleText, on: p.text.content.Visible,
			when: func() bool { return !s.ShowsStage(p.side) },
		},
		nil,
	}, views, []*action{a.graphviz, nil}, drawing, []*action{
		{text: "Colours", items: a.matchColorItems()},
		{text: "Theme", items: []*action{variant("As the system", ""), variant("Light", "light"), variant("Dark", "dark")}},
		a.present,
	})
}

func (a *actions) goToItems() []*action {
	s, stepper := a.shared, a.pane().stepper
	items := []*action{
		{text: "Work in A", key: "1", do: a.panes[0].editor.activate, on: func() bool { return s.Active == 0 }},
		{text: "Work in B", key: "2", do: a.panes[1].editor.activate, on: func() bool { return s.Active == 1 }},
		nil,
	}
	for i, name := range []string{"Mapping", "Differences", "Details", "Sample"} {
		items = append(items, &action{text: name, key: string(rune('3' + i)), do: func() { s.showTab(i) }})
	}
	return append(items, nil,
		&action{text: "Next in the file", do: func() { stepper.step(1) }, when: func() bool { return stepper.canStep(1) }},
		&action{text: "Previous in the file", do: func() { stepper.step(-1) }, when: func() bool { return stepper.canStep(-1) }},
		&action{text: "Go to number…", key: "Shift+L", do: a.askNumber, when: func() bool {
			return a.panes[0].stepper.size() > 1 || a.panes[1].stepper.size() > 1
		}})
}

// askNumber is for the active pane, or for the other if only that has several graphs.
func (a *actions) askNumber() {
	if t := a.pane().stepper; t.size() > 1 {
		t.ask()
	} else {
		a.panes[1-t.side].stepper.ask()
	}
}

func (a *actions) networkDrawingItems() []*action {
	s := a.shared
	chosen := s.Doc().Figure
	shown := func(text string, value func(*figure.Options) *bool) *action {
		return &action{text: text, on: func() bool { return *value(&chosen) }, do: func() {
			s.changeFigure(text, func(o *figure.Options) { *value(o) = !*value(o) })
		}}
	}
	layout := func(text, name string) *action {
		return &action{text: text, on: func() bool { return s.Layout() == name }, do: func() { s.SetLayout(name) }}
	}
	markers := func(text, name string) *action {
		return &action{text: text, on: func() bool { return chosen.Markers == name }, do: func() {
			s.changeFigure("Node markers", func(o *figure.Options) { o.Markers = name })
		}}
	}
	return []*action{
		{text: "Layout", items: []*action{
			layout("Cladogram", figure.Cladogram), layout("Lengths to scale", figure.Scaled),
			layout("Layered, from the top down", figure.Layered),
		}},
		{text: "Node markers", items: []*action{
			markers("As suits the result", ""), markers("Discs with match numbers", figure.Discs), markers("Dots", figure.Dots),
			markers("None", figure.NoMarkers),
		}},
		shown("Branch lengths", func(o *figure.Options) *bool { return &o.Lengths }),
		shown("Inheritance values", func(o *figure.Options) *bool { return &o.Inheritance }),
	}
}

func (a *actions) matchColorItems() []*action {
	s := a.shared
	chosen := s.Doc().Figure
	return []*action{
		{text: "Colour matching nodes", on: func() bool { return !chosen.Uncoloured }, do: func() {
			s.changeFigure("Colours", func(o *figure.Options) { o.Uncoloured = !o.Uncoloured })
		}},
		{text: "Number matching nodes", on: func() bool { return chosen.Markers == figure.Discs }, do: func() {
			s.changeFigure("Match numbers", func(o *figure.Options) { o.AskForNumbers(o.Markers != figure.Discs) })
		}},
		{text: "Colour by orbit", on: func() bool { return s.ByOrbit }, do: s.ToggleOrbits},
		{text: "Colour-blind-safe colours", on: func() bool { return chosen.Palette == figure.BlindSafe }, do: func() {
			s.changeFigure("Palette", func(o *figure.Options) {
				if o.Palette == figure.BlindSafe {
					o.Palette = figure.Colorful
				} else {
					o.Palette = figure.BlindSafe
				}
			})
		}},
	}
}
