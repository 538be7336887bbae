package ui

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/render"
	"isotwig/internal/render/scene"
	"isotwig/internal/safefile"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

// export writes a file in the background, and then says how it went.
func (s *shell) export(path string, write func() (notes []string, err error)) {
	s.start(new(job), func() {}, func(_ context.Context, hand handover) {
		notes, err := write()
		hand(func() {
			switch {
			case err != nil:
				showText(s, "The export failed", err.Error())
			case notes != nil:
				showText(s, "Exported, with notes", "Wrote "+path+".\n\n"+strings.Join(notes, "\n"))
			default:
				s.announce("Wrote " + path)
			}
		})
	})
}

func exportTable(s *shell) {
	result, why := s.pair.Result, s.pair.Why
	pickSave(s, "Export the mapping or the differences", map[bool]string{true: "mapping", false: "differences"}[result.Isomorphic], []string{".csv", ".json"}, func(path string) {
		s.export(path, func() ([]string, error) {
			return nil, safefile.Write(path, func(w io.Writer) error { return result.Report(why, nil).Write(w, path) })
		})
	})
}

func exportGraph(s *shell, side int) {
	g := s.positioned().Panes[side].Graph
	extensions := []string{".graphml", ".dot", ".gml", ".json", ".el", ".csv", ".dimacs", ".g6", ".s6", ".d6"}
	if s.mode() != compare.Graphs {
		extensions = append([]string{".nwk", ".nex"}, extensions...)
	}
	pickSave(s, "Export "+compare.Letters[side], s.mode().Noun(), extensions, func(path string) {
		s.export(path, func() ([]string, error) {
			format, err := formats.Target(path, "", g)
			if err != nil {
				return nil, err
			}
			return format.Save(path, []*graph.Graph{g})
		})
	})
}

// An exportDialog edits the figure's options beside a live preview.
type exportDialog struct {
	shell   *shell
	pair    render.Pair
	options render.Options
	format  string
	page    *pageView
	status  *widget.Label
	save    *widget.Button
	job     job
}

func showExport(s *shell) {
	e := &exportDialog{shell: s, pair: s.pair, options: s.doc().Figure, page: newPageView(), status: quiet(wrapped("")),
		format: s.app.Preferences().StringWithFallback("figureFormat", ".pdf")}
	if s.stage == stageFace {
		e.options.Arrangement = render.FaceToFace
	}
	e.save = mainButton("Export…", nil)
	form := container.NewVScroll(container.NewPadded(container.NewVBox(e.pageForm(), e.annotations())))
	form.SetMinSize(fyne.NewSize(390, 0))
	d := showSheet(s, "Export figure", container.NewBorder(nil, nil, form, nil, container.NewBorder(nil, e.status, nil, nil, e.page)),
		fyne.NewSize(1400, 900), widget.NewButton("Close", nil), e.save)
	d.SetOnClosed(e.keep)
	e.save.OnTapped = func() {
		pickSave(s, "Export figure", "figure", append([]string{e.format}, slices.DeleteFunc(slices.Clone(render.Extensions), func(x string) bool { return x == e.format })...), func(path string) {
			d.Hide()
			titles := s.doc().Titles()
			s.export(path, func() ([]string, error) { return e.pair.Export(path, titles, e.options) })
		})
	}
	d.accept = e.save.OnTapped
	e.preview()
}

// keep stores the choices in the document, as one change that can be undone.
func (e *exportDialog) keep() {
	e.job.stop()
	e.shell.app.Preferences().SetString("figureFormat", e.format)
	if e.options != e.shell.doc().Figure && e.options.Validate() == nil {
		e.shell.setFigure("Figure options", e.options)
	}
}

func (e *exportDialog) preview() {
	options, titles := e.options, e.shell.doc().Titles()
	e.shell.start(&e.job, func() {}, func(_ context.Context, hand handover) {
		figure, notes, err := e.pair.Figure(titles, options)
		hand(func() {
			if setEnabled(e.save, err == nil); err != nil {
				e.status.SetText(words.Sentence(err.Error()))
				return
			}
			size := fmt.Sprintf("%.0f × %.0f mm.", options.Width, options.Width*figure.Height/figure.Width)
			e.status.SetText(strings.Join(append([]string{size}, notes...), " "))
			e.page.show(figure)
		})
	})
}

// choice is a drop-down list whose items are pairs of a text and a value.
func choice[T ~string](value *T, changed func(), items ...string) *widget.Select {
	list := widget.NewSelect(nil, nil)
	for i := 0; i < len(items); i += 2 {
		if list.Options = append(list.Options, items[i]); T(items[i+1]) == *value {
			list.Selected = items[i]
		}
	}
	list.OnChanged = func(string) {
		*value = T(items[2*list.SelectedIndex()+1])
		changed()
	}
	return list
}

func (e *exportDialog) number(value *float64) *field {
	entry := newField()
	entry.SetText(strconv.FormatFloat(*value, 'g', -1, 64))
	entry.OnChanged = func(text string) {
		*value, _ = source.Number(strings.TrimSpace(text)) // 0 is out of range, and the preview says so
		e.preview()
	}
	return entry
}

// boundField is a text field that keeps a value up to date.
func boundField(value *string, changed func(), placeholder string) *field {
	entry := newField()
	entry.SetText(*value)
	entry.SetPlaceHolder(placeholder)
	entry.OnChanged = func(text string) {
		*value = text
		changed()
	}
	return entry
}

func (e *exportDialog) pageForm() fyne.CanvasObject {
	o := &e.options
	width := e.number(&o.Width)
	preset := func(text string, mm int) *widget.Button {
		return widget.NewButton(text, func() { width.SetText(strconv.Itoa(mm)) })
	}
	titles := e.shell.doc().Titles()
	caption := boundField(&o.CaptionText, e.preview, "")
	caption.MultiLine, caption.Wrapping, caption.Scroll = true, fyne.TextWrapWord, container.ScrollVerticalOnly
	caption.SetMinRowsVisible(2)
	if draft := e.pair.Caption(); o.CaptionText == "" {
		caption.Text = draft
	}
	return widget.NewForm(
		widget.NewFormItem("Format", choice(&e.format, func() {}, "PDF", ".pdf", "SVG", ".svg", "PNG", ".png", "TikZ for LaTeX", ".tex", "Coloured DOT", ".dot")),
		widget.NewFormItem("Panels", container.NewGridWithColumns(2,
			choice(&o.Panels, e.preview, "A and B", "both", "A only", "a", "B only", "b"),
			choice(&o.Arrangement, e.preview, "Automatic", render.Automatic, "Side by side", render.SideBySide, "Stacked", render.Stacked, "Face to face", render.FaceToFace))),
		widget.NewFormItem("Width, mm", container.NewBorder(nil, nil, nil, container.NewHBox(preset("One column", render.OneColumn), preset("Two columns", render.TwoColumns)), width)),
		widget.NewFormItem("Font, pt", container.NewGridWithColumns(3, e.number(&o.Font), widget.NewLabelWithStyle("PNG, dpi", fyne.TextAlignTrailing, fyne.TextStyle{Bold: true}), e.number(&o.DPI))),
		widget.NewFormItem("Palette", choice(&o.Palette, e.preview, "Full colour", string(scene.Colorful), "Colour-blind safe", string(scene.BlindSafe), "Greyscale", string(scene.Greyscale))),
		widget.NewFormItem("Title of A", boundField(&o.TitleTexts[0], e.preview, titles[0])),
		widget.NewFormItem("Title of B", boundField(&o.TitleTexts[1], e.preview, titles[1])),
		widget.NewFormItem("Caption", caption),
	)
}

func (e *exportDialog) annotations() fyne.CanvasObject {
	o, grid := &e.options, container.NewGridWithColumns(2)
	for _, item := range []struct {
		text        string
		value       *bool
		forNetworks bool
	}{
		{"Panel letters", &o.Letters, false}, {"Titles", &o.Titles, false}, {"Caption", &o.Caption, false}, {"Legend", &o.Legend, false},
		{"Match numbers", &o.Numbers, false}, {"Lines between matches", &o.Lines, false}, {"Highlight differences", &o.Differences, false},
		{"Transparent", &o.Transparent, false}, {"Italic taxa", &o.Italic, true}, {"Branch lengths", &o.Lengths, true}, {"Inheritance values", &o.Inheritance, true},
	} {
		check := widget.NewCheck(item.text, func(on bool) {
			*item.value = on
			e.preview()
		})
		if check.Checked = *item.value; !item.forNetworks || e.shell.mode() != compare.Graphs {
			grid.Add(check)
		}
	}
	return grid
}
