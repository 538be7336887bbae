package ui

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/lesson"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
	"isotwig/internal/workspace"
)

// A detailsTab shows the properties of both sides, and the distances between networks.
type detailsTab struct {
	shared   *shared
	list     *choices
	subjects []*compare.Subject
	result   *compare.Result
	why      *compare.Explanation
	job      bridge.Job
}

func newDetailsTab(s *shared) *detailsTab { return &detailsTab{shared: s, list: newChoices()} }

func (t *detailsTab) update() {
	s := t.shared
	if s.Progress < workspace.Decided || slices.Equal(s.Subjects, t.subjects) && s.Pair.Result == t.result && s.Pair.Why == t.why {
		return
	}
	subjects, pair := s.Subjects, s.Pair
	t.subjects, t.result, t.why = subjects, pair.Result, pair.Why
	bridge.Run(s.Bridge, &t.job, func() {
		if t.job.Slow() {
			t.show(workspace.Details{})
		}
	}, func(ctx context.Context) (workspace.Details, error) {
		return workspace.DetailsOf(ctx, subjects, pair)
	}, func(d workspace.Details, _ error) { // it fails only when cancelled, and is then not handed over
		t.show(d)
	})
}

func detailRow(name *widget.Label, a, b *widget.Label) fyne.CanvasObject {
	a.Alignment, b.Alignment = fyne.TextAlignTrailing, fyne.TextAlignTrailing
	return container.NewGridWithColumns(2, name, container.NewGridWithColumns(2, a, b))
}

func (t *detailsTab) show(details workspace.Details) {
	sides, distances := details.Sides, details.Distances
	t.list.clear()
	defer t.list.done()
	names := sides[0]
	if names == nil {
		names = sides[1]
	}
	if names == nil {
		text := "The properties of A and B appear here."
		if t.job.Slow() {
			text = "Working them out…"
		}
		t.list.addPlain(quiet(wrapped(text)))
		return
	}
	rows := []fyne.CanvasObject{detailRow(widget.NewLabel(""), bold(widget.NewLabel("A")), bold(widget.NewLabel("B")))}
	var long, meanings []fyne.CanvasObject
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
		if max(len(values[0].Text), len(values[1].Text)) > longestInColumn || d.IsList() {
			long = append(long, longRow(d.Name, values))
		} else {
			rows = append(rows, detailRow(widget.NewLabel(d.Name), values[0], values[1]))
		}
		if d.Meaning != "" {
			meanings = append(meanings, quiet(wrapped(d.Name+": "+d.Meaning+".")))
		}
	}
	t.list.addPlain(container.New(&tightRows{}, rows...))
	for _, row := range long {
		t.list.addPlain(row)
	}
	t.showMatrices(details)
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

// longestInColumn is the longest value that fits beside another.
const longestInColumn = 11

// longRow puts the values of A and B below their name, and says it once if they are equal.
func longRow(name string, values [2]*widget.Label) fyne.CanvasObject {
	const most = 400
	if values[0].Text == values[1].Text {
		return container.New(&tightRows{}, bold(wrapped(name)), wrapped("Both: "+lesson.Shorten(values[0].Text, most)))
	}
	row := container.New(&tightRows{}, bold(wrapped(name)))
	for side, value := range values {
		if value.Text != "" {
			row.Add(wrapped(compare.Letters[side] + ": " + lesson.Shorten(value.Text, most)))
		}
	}
	return row
}

func (t *detailsTab) showMatrices(details workspace.Details) {
	if details.Matrices != nil {
		t.list.addPlain(widget.NewButton("Show the adjacency matrices", func() {
			both := container.NewGridWithRows(1)
			for _, m := range details.Matrices {
				picture := newPainting(t.shared.look, fyne.NewSquareSize(200))
				picture.show(func(r *paint.Raster, box scene.Box, style scene.Style) {
					scene.DrawMatrix(r, m.Nodes, m.Rows, box, style)
				})
				letter := widget.NewLabelWithStyle(m.Of, fyne.TextAlignCenter, fyne.TextStyle{Bold: true})
				both.Add(container.NewBorder(letter, nil, nil, nil, picture))
			}
			side := min(80+30*float32(len(details.Matrices[0].Rows)), 600)
			content := container.NewBorder(nil, wrapped(details.OnMatrices), nil, nil, both)
			showSheet(t.shared, "Adjacency matrices", content, fyne.NewSize(max(2*side, 620), side+190), mainButton("Close", nil))
		}))
	} else if details.OnMatrices != "" {
		t.list.addPlain(quiet(wrapped(details.OnMatrices)))
	}
}
