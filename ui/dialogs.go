package ui

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/formats"
	"isotwig/internal/gallery"
	"isotwig/internal/generate"
	"isotwig/internal/source"
	"isotwig/internal/words"
)

func openExample(s *shell, f *files, e gallery.Example) {
	f.unlessUnsaved(func() {
		f.path = ""
		s.showExample(e)
	})
}

func showGallery(s *shell, f *files) {
	list := newChoices()
	var d *sheet
	for _, e := range gallery.All() {
		list.add(container.New(&tightRows{}, bold(oneLine(e.Title)), quiet(oneLine(e.Lesson))), func() {
			d.Hide()
			openExample(s, f, e)
		})
	}
	d = showSheet(s, "Examples", list.content, fyne.NewSize(640, 760), widget.NewButton("Close", nil))
}

// A readAsDialog reads a file again with other assumptions, and previews the result.
type readAsDialog struct {
	shell              *shell
	origin             *document.Origin
	options            formats.Options
	direction, columns string
	preview            *widget.Label
	use                *widget.Button
	pane               document.Pane
	job                job
}

func showReadAs(s *shell, side int, origin *document.Origin) {
	r := &readAsDialog{shell: s, origin: origin, options: origin.Options, preview: wrapped(""), use: mainButton("Use this", nil)}
	if r.options.Directed {
		r.direction = "directed"
	} else if r.options.Undirected {
		r.direction = "undirected"
	}
	kinds := []string{"Decide from the content", ""}
	for _, f := range formats.All() {
		kinds = append(kinds, f.Title, f.Name)
	}
	if c := r.options.Columns; c[0] > 0 {
		r.columns = fmt.Sprintf("%d, %d", c[0], c[1])
	}
	simple := widget.NewCheck("Merge parallel edges and drop loops", func(on bool) {
		r.options.Simple = on
		r.read()
	})
	simple.Checked = r.options.Simple
	form := widget.NewForm(
		widget.NewFormItem("Format", choice(&r.options.Format, r.read, kinds...)),
		widget.NewFormItem("First row", choice(&r.options.Header, r.read, "Decide from the content", "", "Is a header", "yes", "Is part of the graph", "no")),
		widget.NewFormItem("Direction", choice(&r.direction, r.read, "As the file says", "", "Directed, unless the file says not", "directed", "Undirected", "undirected")),
		widget.NewFormItem("Columns", boundField(&r.columns, r.read, "of the two ends, as in 2, 3")),
		widget.NewFormItem("Sheet", boundField(&r.options.Sheet, r.read, "of a workbook")),
		widget.NewFormItem("", simple),
	)
	start := widget.NewLabelWithStyle(beginning(origin.Data), fyne.TextAlignLeading, fyne.TextStyle{Monospace: true})
	columns := container.NewGridWithColumns(2,
		container.NewBorder(bold(widget.NewLabel("The file begins")), nil, nil, nil, container.NewScroll(start)),
		container.NewBorder(bold(widget.NewLabel("It is read as")), nil, nil, nil, container.NewVScroll(r.preview)))
	d := showSheet(s, "Read the file another way", container.NewBorder(form, nil, nil, nil, columns), fyne.NewSize(720, 620), widget.NewButton("Cancel", nil), r.use)
	r.use.OnTapped = func() {
		d.Hide()
		r.pane.Origin.Guessed = false // the user has seen the guesses
		s.load("Read as", side, r.pane)
	}
	r.read()
}

func beginning(data []byte) string {
	text, _, err := source.Decode(data[:min(len(data), 2000)&^1])
	if err != nil {
		return "(not text)"
	}
	lines := strings.Split(text, "\n")
	return strings.Join(lines[:min(len(lines), 12)], "\n")
}

func (r *readAsDialog) read() {
	options := r.options
	options.Directed, options.Undirected, options.Columns = r.direction == "directed", r.direction == "undirected", [2]int{}
	if ends := numbersIn(r.columns); len(ends) == 2 && min(ends[0], ends[1]) > 0 {
		options.Columns = [2]int(ends)
	}
	r.use.Disable()
	r.shell.start(&r.job, func() {}, func(_ context.Context, hand handover) {
		p, err := document.ReadPane(r.origin.Name, r.origin.Data, options)
		hand(func() {
			if r.pane = p; err != nil {
				r.preview.SetText(err.Error())
				return
			}
			g := p.Graph
			lines := append([]string{words.Count(g.Nodes, "node") + " and " + words.Count(len(g.Edges), "edge") + "."}, p.Notes...)
			for _, e := range g.Edges[:min(len(g.Edges), 8)] {
				lines = append(lines, g.Title(e.From)+map[bool]string{true: "  -›  ", false: "  —  "}[e.Directed]+g.Title(e.To))
			}
			r.preview.SetText(strings.Join(lines, "\n"))
			r.use.Enable()
		})
	})
}

func numbersIn(text string) (numbers []int) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < '0' || r > '9' }) {
		n, _ := source.Field{Text: word}.Count()
		numbers = append(numbers, n)
	}
	return numbers
}

// showGenerate makes a graph for A, and a copy, a twin or another draw for B.
func showGenerate(s *shell) {
	request := generate.Request{Kind: "cubic"}
	partner := "copy"
	var kinds []string
	for _, k := range generate.Kinds() {
		kinds = append(kinds, k.Title, k.Name)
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
		widget.NewFormItem("Kind", choice(&request.Kind, enable, kinds...)), widget.NewFormItem("Nodes", nodes), widget.NewFormItem("Seed", seed),
		widget.NewFormItem("Degrees", degrees), widget.NewFormItem("Hybrid probability", hybrid), widget.NewFormItem("", twoTaxa),
		widget.NewFormItem("B gets", choice(&partner, func() {}, "A shuffled copy", "copy", "The twin that differs", "twin", "Another draw", "other", "Nothing new", "none")),
	)
	var d *sheet
	var work job
	run := func() {
		r := request
		r.Nodes, _ = strconv.Atoi(strings.TrimSpace(nodes.Text))
		r.Seed, _ = strconv.ParseUint(strings.TrimSpace(seed.Text), 10, 64)
		r.Hybrid, _ = source.Number(strings.TrimSpace(hybrid.Text))
		if r.TwoTaxa = twoTaxa.Checked; r.Kind == "degrees" {
			r.Sequence = numbersIn(degrees.Text)
		}
		next, wanted := s.doc(), partner
		problem.SetText("Generating…")
		s.start(&work, func() {}, func(ctx context.Context, hand handover) {
			err := generatePair(ctx, &next, r, wanted)
			hand(func() {
				if err != nil {
					problem.SetText(words.Sentence(err.Error()))
					return
				}
				d.Hide()
				s.tip = ""
				s.do("Generate", next)
			})
		})
	}
	d = showSheet(s, "Generate a graph for A", container.NewVBox(form, problem), fyne.NewSize(560, 0), widget.NewButton("Cancel", nil), mainButton("Generate", run))
	d.accept = run
	d.SetOnClosed(work.stop)
}

func generatePair(ctx context.Context, d *document.Document, r generate.Request, partner string) error {
	d.Options = compare.Options{Engine: d.Options.Engine}
	for side := 0; side < 2 && (side == 0 || partner != "none"); side++ {
		suffix := ""
		if side == 1 {
			r.Shuffle, r.Twist, suffix = true, partner == "twin", map[string]string{"copy": ", shuffled", "twin": ", twin"}[partner]
			if partner == "other" {
				r.Seed++
			}
		}
		g, err := generate.Make(ctx, r)
		if err != nil {
			return err
		}
		d.Panes[side] = document.Pane{Title: fmt.Sprintf("%s, seed %d%s", r.Kind, r.Seed, suffix), Graph: g}
	}
	return nil
}
