package ui

import (
	"cmp"
	"strings"

	"isotwig/internal/sample"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// A caption that the user has typed is fixed text, while the comparison goes on changing.
// The methods in this file keep it from telling of another comparison unnoticed.

// renewCaption replaces the drafted text within a typed caption, such as one with "Fig. 1." in front.
func (e *exportDialog) renewCaption() {
	typed, draft := e.options.CaptionText, e.results.Caption()
	if _, known := e.shared.captionDrafts[typed]; !known { // it comes from a saved document
		e.shared.captionDrafts[typed] = draft
	}
	if old := e.shared.captionDrafts[typed]; typed != "" && old != "" && strings.Contains(typed, old) {
		e.options.CaptionText = strings.Replace(typed, old, draft, 1)
		e.shared.captionDrafts[e.options.CaptionText] = draft
	}
}

func (e *exportDialog) captionIsOutdated() bool {
	old, known := e.shared.captionDrafts[e.options.CaptionText]
	return known && e.options.CaptionText != "" && old != e.results.Caption()
}

// warnings are about the user's own text in the figure.
func (e *exportDialog) warnings() (all []string) {
	if e.options.Caption && e.captionIsOutdated() {
		all = append(all, "The comparison has changed since you wrote the caption: check that it still holds.")
	}
	draft := e.results.Caption()
	leavesOut := func(text string) bool {
		return strings.Contains(draft, text) && (!e.options.Caption || !strings.Contains(cmp.Or(e.options.CaptionText, draft), text))
	}
	for _, caveat := range []string{sample.SearchCaveat, sample.RootsCaveat} {
		if leavesOut(caveat) {
			all = append(all, caveat)
		}
	}
	if leavesOut(sample.UndrawnLead) {
		_, undrawn, _ := strings.Cut(draft, sample.UndrawnLead)
		undrawn, _, _ = strings.Cut(undrawn, ". ")
		all = append(all, "Your figure neither shows nor mentions this gene flow in the sample: "+strings.TrimSuffix(undrawn, ".")+".")
	}
	for _, p := range e.shared.Doc().Panes {
		if e.options.Question && p.Graph != nil && len(p.Graph.Marks)+len(p.Graph.Callouts) > 0 {
			return append(all, "Your own text, arrows and notes are drawn: check that they do not give the answer away.")
		}
	}
	return all
}

func (e *exportDialog) captionField() fyne.CanvasObject {
	o, draft := &e.options, e.results.Caption()
	remark := wrapped("")
	reset := widget.NewButton("Use the drafted caption", func() {
		o.CaptionText = ""
		e.fillForm()
		e.preview()
	})
	own := container.NewVBox(remark, reset)
	tell := func() {
		quiet(remark).Text = "This caption is your own, and does not follow changes to A, B or the options."
		if e.captionIsOutdated() {
			remark.Text, remark.Importance = "The comparison has changed since you wrote this.", widget.DangerImportance
		}
		remark.Refresh()
		setVisible(own, o.CaptionText != "")
	}
	caption := boundField(&o.CaptionText, func() {
		e.shared.captionDrafts[o.CaptionText] = draft
		tell()
		e.form.Refresh()
		e.preview()
	}, "")
	caption.MultiLine, caption.Wrapping, caption.Scroll = true, fyne.TextWrapWord, container.ScrollVerticalOnly
	if caption.SetMinRowsVisible(4); !e.isOfPair() { // which leaves room for more
		caption.SetMinRowsVisible(6)
	}
	if o.CaptionText == "" && o.Question && e.isOfPair() {
		caption.SetPlaceHolder("the question")
	} else if o.CaptionText == "" {
		caption.Text = draft
	}
	tell()
	return container.NewVBox(caption, own)
}
