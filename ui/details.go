package ui

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
)

// A detailsTab shows the properties of both sides, and the distances between networks.
type detailsTab struct {
	shell    *shell
	list     *choices
	subjects []*compare.Subject
	result   *compare.Result
	job      job
}

func newDetailsTab(s *shell) *detailsTab { return &detailsTab{shell: s, list: newChoices()} }

func (t *detailsTab) update() {
	s := t.shell
	if s.subjects == nil || slices.Equal(s.subjects, t.subjects) && s.pair.Result == t.result {
		return
	}
	subjects, result := s.subjects, s.pair.Result
	t.subjects, t.result = subjects, result
	s.start(&t.job, func() {
		if t.job.slow {
			t.show([2][]compare.Detail{}, nil)
		}
	}, func(ctx context.Context, hand handover) {
		var sides [2][]compare.Detail
		var distances []compare.Detail
		for side, subject := range subjects {
			if subject != nil && subject.Err == nil {
				sides[side], _ = subject.Details(ctx, "") // it fails only when cancelled, and is then not shown
			}
		}
		if result != nil {
			distances = result.Distances()
		}
		hand(func() {
			t.job.slow = false
			t.show(sides, distances)
		})
	})
}

func detailRow(name *widget.Label, a, b *widget.Label) fyne.CanvasObject {
	a.Alignment, b.Alignment = fyne.TextAlignTrailing, fyne.TextAlignTrailing
	return container.NewGridWithColumns(2, name, container.NewGridWithColumns(2, a, b))
}

func (t *detailsTab) show(sides [2][]compare.Detail, distances []compare.Detail) {
	t.list.clear()
	defer t.list.done()
	names := sides[0]
	if names == nil {
		names = sides[1]
	}
	if names == nil {
		t.list.addPlain(quiet(wrapped(map[bool]string{true: "Working them out…", false: "The properties of A and B appear here."}[t.job.slow])))
		return
	}
	rows := []fyne.CanvasObject{detailRow(widget.NewLabel(""), bold(widget.NewLabel("A")), bold(widget.NewLabel("B")))}
	var meanings []fyne.CanvasObject
	for i, d := range names {
		var values [2]*widget.Label
		for side := range values {
			if values[side] = widget.NewLabel(""); sides[side] != nil {
				values[side].Text = sides[side][i].Value
			}
		}
		if values[0].Text != values[1].Text && sides[0] != nil && sides[1] != nil {
			values = [2]*widget.Label{bold(values[0]), bold(values[1])}
		}
		if rows = append(rows, detailRow(widget.NewLabel(d.Name), values[0], values[1])); d.Meaning != "" {
			meanings = append(meanings, quiet(wrapped(d.Name+": "+d.Meaning+".")))
		}
	}
	t.list.addPlain(container.New(&tightRows{}, rows...))
	for _, d := range distances {
		t.list.addPlain(container.New(&tightRows{}, bold(wrapped(d.Name+": "+d.Value)), quiet(wrapped("This is "+d.Meaning+"."))))
	}
	if distances != nil {
		t.list.addPlain(wrapped(compare.DistanceCaveat))
	}
	if meanings != nil {
		t.list.addPlain(widget.NewSeparator())
		t.list.addPlain(container.New(&tightRows{}, meanings...))
	}
}
