package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/generate"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// offerGenerate asks about unsaved work first, but not between one draw and the next.
func offerGenerate(s *shared, f *files) {
	if s.OnlyGenerated() {
		showGenerate(s)
		return
	}
	f.unlessUnsaved(func() { showGenerate(s) })
}

// showGenerate makes a graph for A, and a copy, a twin or another draw for B.
func showGenerate(s *shared) {
	request := generate.Request{Kind: "cubic"}
	partner := workspace.ShuffledCopy
	var kinds []item[string]
	for _, k := range generate.Kinds() {
		kinds = append(kinds, option(k.Title, k.Name))
	}
	entry := func(text, placeholder string) *field {
		e := newField()
		e.SetText(text)
		e.SetPlaceHolder(placeholder)
		return e
	}
	nodes, seed, hybrid, degrees := entry("20", ""), entry("1", ""), entry("0.5", ""), entry("", "as in 3 3 2 2 1 1; empty for random ones")
	twoTaxa, problem := widget.NewCheck("Label each leaf a or b", nil), oneLine("")
	problem.Importance = widget.DangerImportance
	enable := func() {
		setEnabled(hybrid, request.Kind == "network")
		setEnabled(twoTaxa, request.Kind == "network")
		setEnabled(degrees, request.Kind == "degrees")
	}
	enable()
	form := widget.NewForm(
		widget.NewFormItem("Kind", choice(&request.Kind, enable, kinds...)),
		widget.NewFormItem("Nodes", nodes), widget.NewFormItem("Seed", seed),
		widget.NewFormItem("Degrees", degrees), widget.NewFormItem("Hybrid probability", hybrid), widget.NewFormItem("", twoTaxa),
		widget.NewFormItem("B gets", choice(&partner, func() {},
			option("A shuffled copy", workspace.ShuffledCopy), option("The twin that differs", workspace.Twin),
			option("Another draw", workspace.AnotherDraw), option("Nothing new", workspace.NoPartner))),
	)
	var d *sheet
	var work bridge.Job
	run := func() {
		r := request
		r.TwoTaxa = twoTaxa.Checked
		if err := r.ReadNumbers(nodes.Text, seed.Text, hybrid.Text, degrees.Text); err != nil {
			problem.SetText(words.Sentence(err.Error()))
			return
		}
		problem.SetText("Generating…")
		s.Generate(&work, r, partner, func(err error) {
			if err != nil {
				problem.SetText(words.Sentence(err.Error()))
				return
			}
			d.Hide()
		})
	}
	d = showSheet(s, "Generate a graph for A", container.NewVBox(form, problem), fyne.NewSize(560, 0),
		widget.NewButton("Cancel", nil), mainButton("Generate", run))
	d.accept = run
	d.SetOnClosed(work.Stop)
}
