package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
)

// newToolbar returns the row with the mode switch, the classroom tools and the export button.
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
		button("Graphs", nil, a.modes[0]), button("Rooted networks", nil, a.modes[1]), button("Semi-directed", nil, a.modes[2]), labels)
	face, export := button("Face to face", nil, a.face), button("Export figure", theme.DownloadIcon(), a.export)
	leave := widget.NewButtonWithIcon("Leave presentation", theme.ViewRestoreIcon(), a.present.run)
	forSample := container.NewHBox(button("Support", nil, a.support), button("Overview", nil, a.overview))
	forTeaching := container.NewHBox(button("Steps", nil, a.steps), button("Morph", nil, a.morph),
		button("Try it yourself", nil, a.exercise))
	bar := container.NewHBox(modes, layout.NewSpacer(), forSample, face, forTeaching, export, leave)
	s.Listen(func() {
		for _, update := range updates {
			update()
		}
		labels.SetChecked(s.Doc().Options.MatchLabels)
		changed := false
		for part, wanted := range map[fyne.CanvasObject]bool{
			modes: !s.Presenting, export: !s.Presenting, leave: s.Presenting,
			face: s.Mode() != compare.Graphs, forSample: s.HasSample(), forTeaching: !s.HasSample() || s.Exercising,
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
