package ui

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/figure"
	"isotwig/internal/scene"
	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
	"isotwig/render"
)

// An exportDialog edits the figure's options beside a live preview.
type exportDialog struct {
	shared  *shared
	results workspace.Results
	options figure.Options
	format  string
	form    *fyne.Container
	page    *pageView
	status  *widget.Label
	save    *widget.Button
	job     bridge.Job
}

func showExport(s *shared) {
	results := *s.Pictured()
	e := &exportDialog{shared: s, results: results, options: results.FigureOptions(s.Doc()), page: newPageView(),
		status: quiet(wrapped("")), format: s.app.Preferences().StringWithFallback("figureFormat", ".pdf")}
	switch s.View {
	case workspace.FaceView:
		e.options.Arrangement = figure.FaceToFace
	case workspace.GraphvizView:
		e.options.Renderer = figure.Graphviz
	default:
	}
	if s.Exercising {
		e.options, _ = e.options.WithPreset(figure.Question)
		e.results.Titles = [2]string{}
	}
	e.renewCaption()
	e.save, e.form = mainButton("Export…", nil), container.NewVBox()
	e.fillForm()
	form := container.NewVScroll(container.NewPadded(e.form))
	form.SetMinSize(fyne.NewSize(390, 0))
	d := showSheet(s, "Export figure", container.NewBorder(nil, nil, form, nil, container.NewBorder(nil, e.status, nil, nil, e.page)),
		fyne.NewSize(1400, 900), widget.NewButton("Close", nil), e.save)
	d.SetOnClosed(e.keep)
	e.save.OnTapped = func() {
		others := slices.DeleteFunc(slices.Clone(figure.Extensions), func(x string) bool { return x == e.format })
		pickSave(s, "Export figure", "figure", append([]string{e.format}, others...), func(path string) {
			d.Hide()
			e.write(path)
		})
	}
	d.accept = e.save.OnTapped
	e.preview()
}

func (e *exportDialog) fillForm() {
	presets := container.NewGridWithRows(1)
	for _, name := range figure.Presets {
		if name != figure.Question || e.isOfPair() {
			presets.Add(widget.NewButton(strings.TrimSuffix(words.Sentence(name), "."), func() {
				hidden := e.options.Question // only its own box shows the answer again
				if e.options, _ = e.options.WithPreset(name); hidden {
					e.options.Question, e.options.Titles, e.options.Legend = true, false, false
				}
				e.fillForm()
				e.preview()
			}))
		}
	}
	e.form.Objects = []fyne.CanvasObject{e.pageForm(widget.NewFormItem("Preset", presets)), e.annotations()}
	e.form.Refresh()
}

// keep stores the choices in the document, as one change that can be undone.
func (e *exportDialog) keep() {
	e.job.Stop()
	e.shared.app.Preferences().SetString("figureFormat", e.format)
	old, chosen := e.results.FigureOptions(e.shared.Doc()), e.options
	if e.shared.Exercising { // the question was not the user's choice
		return
	}
	if chosen.Validate() != nil { // a half-typed number must not cost the titles and the caption
		chosen = old
		chosen.TitleTexts, chosen.CaptionText = e.options.TitleTexts, e.options.CaptionText
	}
	if chosen != old && chosen.Validate() == nil {
		e.shared.SetFigureOf(e.results, chosen)
	}
}

func (e *exportDialog) preview() {
	options := e.options
	bridge.Run(e.shared.Bridge, &e.job, func() {
		if e.job.Slow() {
			e.status.SetText("Drawing…")
		}
	}, func(ctx context.Context) (*render.Figure, error) {
		return e.results.Figure(ctx, options)
	}, func(f *render.Figure, err error) {
		setEnabled(e.save, err == nil)
		if err != nil {
			e.status.SetText(words.Sentence(err.Error()))
			return
		}
		width, height := f.Size()
		size := fmt.Sprintf("%.0f × %.0f mm.", options.Width, options.Width*height/width)
		warnings := e.warnings()
		if e.status.Importance = widget.LowImportance; warnings != nil {
			e.status.Importance = widget.DangerImportance
		}
		e.status.SetText(strings.Join(slices.Concat([]string{size}, warnings, f.Notes()), " "))
		e.page.show(f, options.Transparent)
	})
}

func (e *exportDialog) write(path string) {
	options, warnings := e.options, e.warnings()
	e.shared.export(path, func(ctx context.Context) (notes []string, err error) {
		err = e.results.SaveFigure(ctx, options, []string{path}, func(_ string, noted ...string) { notes = noted })
		return append(warnings, notes...), err
	})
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

// optionalNumber is a field that is empty for no choice, which set gets as 0.
func (e *exportDialog) optionalNumber(value float64, placeholder string, set func(float64)) *field {
	text := ""
	if value != 0 {
		text = strconv.FormatFloat(value, 'g', -1, 64)
	}
	return boundField(&text, func() {
		number, ok := source.Number(strings.TrimSpace(text))
		if !ok {
			number = 0
		}
		if number == 0 && strings.TrimSpace(text) != "" {
			number = -1 // out of range, and the preview says so
		}
		set(number)
		e.preview()
	}, placeholder)
}

func (e *exportDialog) fontField() *field {
	o, usual, chosen := &e.options, figure.DefaultOptions().Font, 0.0
	if o.FontChosen() {
		chosen = o.Font
	}
	return e.optionalNumber(chosen, fmt.Sprint(figure.SmallestFont, " to ", usual), func(size float64) {
		o.Font, o.FixedFont = cmp.Or(size, usual), size != 0
	})
}

// isOfPair reports whether the figure is of the panes, and not of a sample.
func (e *exportDialog) isOfPair() bool { return e.results.Support == nil && e.results.Overview == nil }

func (e *exportDialog) pageForm(first *widget.FormItem) fyne.CanvasObject {
	o := &e.options
	width := e.number(&o.Width)
	preset := func(text string, mm int) *widget.Button {
		return widget.NewButton(text, func() { width.SetText(strconv.Itoa(mm)) })
	}
	height := e.optionalNumber(o.Height, fmt.Sprint("at most ", figure.PageHeight, ", if it fits"), func(mm float64) { o.Height = mm })
	titles := e.shared.Doc().Titles()
	if e.shared.Exercising {
		titles = [2]string{}
	}
	format := choice(&e.format, func() {}, option("PDF", ".pdf"), option("SVG", ".svg"), option("PNG", ".png"),
		option("TikZ for LaTeX", ".tex"), option("Coloured DOT", ".dot"))
	items := []*widget.FormItem{first, widget.NewFormItem("Format", format)}
	if e.isOfPair() {
		items = []*widget.FormItem{
			first,
			widget.NewFormItem("Format", container.NewGridWithColumns(2, format,
				choice(&o.Renderer, e.preview, option("Built-in renderer", figure.Builtin), option("Graphviz", figure.Graphviz)))),
			widget.NewFormItem("Panels", container.NewGridWithColumns(2,
				choice(&o.Panels, e.preview, option("A and B", "both"), option("A only", "a"), option("B only", "b")),
				choice(&o.Arrangement, e.preview, option("Automatic", figure.Automatic), option("Side by side", figure.SideBySide),
					option("Stacked", figure.Stacked), option("Face to face", figure.FaceToFace), option("Overlay", figure.Overlay)))),
		}
	}
	form := widget.NewForm(append(items,
		widget.NewFormItem("Width, mm", container.NewBorder(nil, nil, nil,
			container.NewHBox(preset("One column", figure.OneColumn), preset("Two columns", figure.TwoColumns)), width)),
		widget.NewFormItem("Height, mm", height),
		widget.NewFormItem("Font, pt", container.NewGridWithColumns(3, e.fontField(),
			widget.NewLabelWithStyle("PNG, dpi", fyne.TextAlignTrailing, fyne.TextStyle{Bold: true}), e.number(&o.DPI))),
		widget.NewFormItem("Palette", choice(&o.Palette, e.preview,
			option("Full colour", figure.Colorful), option("Colour-blind safe", figure.BlindSafe), option("Greyscale", figure.Greyscale))),
	)...)
	if e.results.Support != nil {
		form.Append("Layout", choice(&o.Layout, e.preview, option("Cladogram", ""), option("To scale", figure.Scaled)))
		form.Append("Title", boundField(&o.TitleTexts[0], e.preview, ""))
	}
	if e.isOfPair() && e.shared.Mode() != compare.Graphs {
		form.Append("Networks", container.NewGridWithColumns(2,
			choice(&o.Layout, e.preview, option("Usual layout", ""), option("Cladogram", figure.Cladogram),
				option("To scale", figure.Scaled), option("Layered", figure.Layered)),
			choice(&o.Markers, e.preview, option("Usual markers", ""), option("Discs", figure.Discs),
				option("Dots", figure.Dots), option("No markers", figure.NoMarkers))))
	}
	if e.isOfPair() {
		form.Append("Titles", container.NewGridWithColumns(2,
			boundField(&o.TitleTexts[0], e.preview, figure.Title(titles[0])),
			boundField(&o.TitleTexts[1], e.preview, figure.Title(titles[1]))))
	}
	form.Append("Caption", e.captionField())
	return form
}

func (e *exportDialog) annotations() fyne.CanvasObject {
	o, grid := &e.options, container.NewGridWithColumns(2)
	colours := widget.NewCheck("Match colours", func(on bool) {
		o.Uncoloured = !on
		e.preview()
	})
	if colours.Checked = !o.Uncoloured; e.isOfPair() && !o.Question {
		grid.Add(colours)
		grid.Add(e.numbersCheck())
	}
	forPairs := []*bool{&o.Letters, &o.Lines, &o.Differences, &o.Question}
	for _, annotation := range []struct {
		text        string
		value       *bool
		forNetworks bool
	}{
		{"Panel letters", &o.Letters, false}, {"Titles", &o.Titles, false}, {"Caption", &o.Caption, false}, {"Legend", &o.Legend, false},
		{"Lines between matches", &o.Lines, false}, {"Highlight differences", &o.Differences, false},
		{"Transparent", &o.Transparent, false}, {"Hide the answer", &o.Question, false},
		{"Italic taxa", &o.Italic, true}, {"Branch lengths", &o.Lengths, true}, {"Inheritance values", &o.Inheritance, true},
	} {
		tells := annotation.value == &o.Lines || annotation.value == &o.Differences ||
			annotation.value == &o.Question && e.shared.Exercising
		if !e.isOfPair() && slices.Contains(forPairs, annotation.value) || o.Question && tells {
			continue
		}
		check := widget.NewCheck(annotation.text, func(on bool) {
			if *annotation.value = on; annotation.value == &o.Question {
				e.fillForm()
			}
			e.preview()
		})
		if check.Checked = *annotation.value; !annotation.forNetworks || e.shared.Mode() != compare.Graphs {
			grid.Add(check)
		}
	}
	return grid
}

// numbersCheck shows whether the figure has match numbers. A graph has them unasked only where its colours do not serve.
func (e *exportDialog) numbersCheck() *widget.Check {
	o, graphs := &e.options, e.shared.Mode() == compare.Graphs
	check := widget.NewCheck("Numbers in discs", func(on bool) {
		if o.Numbers = on; graphs {
			o.AskForNumbers(on)
		}
		e.preview()
	})
	if check.Checked = o.Numbers; graphs {
		shown := e.results.Scenes(scene.Palette(o.Palette), false)[0]
		check.Text = "Match numbers"
		asked := scene.Style{Numbers: o.Numbers, Markers: o.Markers}
		check.Checked = o.Markers == figure.Discs || shown != nil && e.results.Partners() != nil && shown.NumbersMatches(asked)
	}
	return check
}
