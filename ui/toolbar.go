package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
)

// newToolbar returns the row with the mode switch, the tools that suit the mode, and the export button.
func newToolbar(s *shared, a *actions) fyne.CanvasObject {
	var updates []func()
	button := func(text string, icon fyne.Resource, act *action) *widget.Button {
		b := widget.NewButtonWithIcon(text, icon, act.run)
		updates = append(updates, func() {
			setEnabled(b, act.available())
			setPressed(b, act.on != nil && act.on(), widget.MediumImportance)
		})
		return b
	}
	labels := widget.NewCheck("Match labels", func(on bool) {
		if on != s.Doc().Options.MatchLabels {
			s.SetOptions("Match labels", func(o *compare.Options) { o.MatchLabels = on })
		}
	})
	modes := container.NewHBox(widget.NewLabel("Compare as"),
		button("Graphs", nil, a.modes[0]), button("Rooted networks", nil, a.modes[1]), button("Semi-directed", nil, a.modes[2]))
	forSample := container.NewHBox(button("Support", nil, a.support), button("Overview", nil, a.overview))
	forNetworks := container.NewHBox(button("Face to face", nil, a.face), button("Overlay", nil, a.overlay))
	forTeaching := container.NewHBox(button("Steps", nil, a.steps), button("Morph", nil, a.morph),
		button("Try it yourself", nil, a.exercise))
	worksheet, export := button("Worksheet", nil, a.worksheet), button("Export figure", theme.DownloadIcon(), a.export)
	leave := widget.NewButtonWithIcon("Leave presentation", theme.ViewRestoreIcon(), a.present.run)
	bar := container.NewHBox(modes, labels, layout.NewSpacer(), forSample, forNetworks, forTeaching, worksheet, export, leave)
	s.Listen(func() {
		for _, update := range updates {
			update()
		}
		labels.SetChecked(s.Doc().Options.MatchLabels)
		graphs, changed := s.Mode() == compare.Graphs, false
		teaching := s.Exercising || s.Morphed || s.ShowsSteps() // the Teach menu works on networks too
		for part, wanted := range map[fyne.CanvasObject]bool{
			modes: !s.Presenting, labels: graphs && !s.Presenting, export: !s.Presenting, leave: s.Presenting,
			forSample: s.HasSample() && !teaching, forNetworks: !graphs && !teaching && !s.ShowsSample(),
			forTeaching: graphs && !s.HasSample() || teaching, worksheet: graphs && !s.HasSample() && !s.Presenting,
		} {
			changed = changed || part.Visible() != wanted
			setVisible(part, wanted)
		}
		if changed {
			bar.Refresh()
		}
	})
	return bar
}
