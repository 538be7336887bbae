package ui

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/document"
	"isotwig/internal/safefile"
	"isotwig/internal/sample"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A sampleBar has the choices for counting a sample. It is above the support and the overview.
type sampleBar struct {
	shared  *shared
	content *fyne.Container
	fields  []choiceField

	best                    *widget.Check
	measure                 *widget.Select
	notes, table            *widget.Button
	forSupport, forOverview *fyne.Container
	forConsensus            *fyne.Container
}

// A choiceField takes its text when Enter is pressed or it is left, and otherwise follows the document.
type choiceField struct {
	*field
	text func(sample.Choices) string
}

func withWidth(width float32, o fyne.CanvasObject) fyne.CanvasObject {
	return container.NewGridWrap(fyne.NewSize(width, o.MinSize().Height), o)
}

func newSampleBar(s *shared) *sampleBar {
	b := &sampleBar{shared: s}
	burnIn := b.newField("Burn-in", func(c sample.Choices) string { return string(c.BurnIn) }, func(c *sample.Choices, text string) error {
		c.BurnIn = sample.BurnIn(text)
		return nil
	})
	burnIn.SetPlaceHolder("500 or 25%")
	b.best = widget.NewCheck("Best of each file", func(on bool) { b.set("Best of each file", func(c *sample.Choices) { c.BestOnly = on }) })
	b.measure = widget.NewSelect(nil, func(string) {
		b.set("Distance", func(c *sample.Choices) { c.Measure = sample.Measures[b.measure.SelectedIndex()] })
	})
	for _, m := range sample.Measures {
		b.measure.Options = append(b.measure.Options, m.Title())
	}
	b.forSupport = b.percentage("Show other gene flow above", func(c *sample.Choices) *float64 { return &c.Rivals })
	b.forConsensus = b.percentage("Consensus takes gene flow above", func(c *sample.Choices) *float64 { return &c.Threshold })
	b.forOverview = container.NewHBox(withWidth(215, b.measure))
	b.notes = flatButton("", theme.InfoIcon(), func() {
		showText(s, "What was assumed or left out in the sample", "• "+strings.Join(b.allNotes(), "\n• "))
	})
	b.table = flatButton("Export table", theme.DownloadIcon(), func() { exportSampleTable(s) })
	b.content = container.NewHBox(widget.NewLabel("Burn-in"), withWidth(96, burnIn), b.best, b.forSupport, b.forOverview, b.forConsensus,
		layout.NewSpacer(), b.notes, b.table)
	s.Listen(b.update)
	return b
}

func (b *sampleBar) set(change string, set func(*sample.Choices)) {
	if err := b.shared.SetSampling(change, set); err != nil {
		b.shared.Decline(err)
	}
}

func (b *sampleBar) newField(change string, text func(sample.Choices) string, parse func(*sample.Choices, string) error) *field {
	f := newField()
	f.onBlur = func() {
		c := b.shared.Doc().Sampling
		if typed := strings.TrimSpace(f.Text); typed == text(c) {
			return
		} else if err := parse(&c, typed); err != nil {
			b.shared.Decline(err)
		} else {
			b.set(change, func(chosen *sample.Choices) { *chosen = c })
		}
		f.SetText(text(b.shared.Doc().Sampling))
	}
	f.OnSubmitted = func(string) {
		f.onBlur()
		b.shared.window.Canvas().Unfocus()
	}
	b.fields = append(b.fields, choiceField{f, text})
	return f
}

func (b *sampleBar) percentage(label string, share func(*sample.Choices) *float64) *fyne.Container {
	f := b.newField("Share", func(c sample.Choices) string {
		return strconv.FormatFloat(math.Round(1e6**share(&c))/1e4, 'f', -1, 64)
	}, func(c *sample.Choices, text string) error {
		percent, ok := source.Number(strings.TrimSpace(strings.TrimSuffix(text, "%")))
		if !ok || percent < 0 || percent > 100 {
			return errors.New("this takes a percentage from 0 to 100")
		}
		*share(c) = percent / 100
		return nil
	})
	return container.NewHBox(widget.NewLabel(label), withWidth(48, f), widget.NewLabel("%"))
}

func (b *sampleBar) allNotes() []string {
	s := b.shared
	side, _ := s.SampleSide()
	if s.Summary == nil {
		return s.Doc().Panes[side].Notes
	}
	return slices.Concat(s.Summary.AllNotes(), s.ModeNotes(), s.Doc().Panes[side].Notes)
}

func (b *sampleBar) update() {
	s := b.shared
	if !s.ShowsSample() {
		return
	}
	c := s.Doc().Sampling
	for _, f := range b.fields {
		if s.window.Canvas().Focused() != f.field && f.Text != f.text(c) {
			f.SetText(f.text(c))
		}
	}
	side, _ := s.SampleSide()
	origin := s.Doc().Panes[side].Origin
	b.best.SetChecked(c.BestOnly)
	setVisible(b.best, c.BestOnly || len(origin.Files) > 1 && slices.ContainsFunc(origin.Files, sample.File.IsSearch))
	if b.measure.Selected != c.Measure.Title() {
		b.measure.SetSelected(c.Measure.Title())
	}
	setVisible(b.forSupport, s.View == workspace.SupportView)
	setVisible(b.forOverview, s.View == workspace.OverviewView)
	setVisible(b.forConsensus, !s.HasReference() || s.Doc().Panes[1-side].Derived.Kind == document.Consensus)
	notes := len(b.allNotes())
	if text := words.Count(notes, "note"); text != b.notes.Text {
		b.notes.SetText(text)
	}
	setVisible(b.notes, notes > 0)
	setEnabled(b.table, s.SampleDrawn != nil)
	b.content.Layout.Layout(b.content.Objects, b.content.Size())
}

// exportSampleTable writes the supports or the distances, as the view has them.
func exportSampleTable(s *shared) {
	summary, overview, d := s.Summary, s.SampleDrawn.Overview, s.Doc()
	title, name := "Export the supports", "support"
	if overview != nil {
		title, name = "Export the distances between the classes", "distances"
	}
	pickSave(s, title, name, []string{".csv", ".tsv", ".json"}, func(path string) {
		s.export(path, func(context.Context) ([]string, error) {
			if overview == nil {
				return nil, summary.SaveTable(path, d, summary.AllNotes())
			}
			return overview.Remarks(), safefile.Write(path, func(w io.Writer) error { return overview.Table.Write(w, path, summary.Notes) })
		})
	})
}

// newSampleViews returns the bar above whichever of the two views is chosen.
func newSampleViews(s *shared, support *supportView, overview *overviewView) fyne.CanvasObject {
	content := container.NewBorder(newSampleBar(s).content, nil, nil, nil, container.NewStack(support.content, overview.content))
	content.Hide()
	s.Listen(func() { setVisible(content, s.ShowsSample()) })
	return content
}
