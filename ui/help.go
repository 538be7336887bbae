package ui

import (
	_ "embed" // for the texts
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig"
)

//go:embed tour.md
var tour string

//go:embed about.md
var about string

func richText(markdown string) *widget.RichText {
	text := widget.NewRichTextFromMarkdown(markdown)
	text.Wrapping = fyne.TextWrapWord
	return text
}

// showTour uses plain labels: where a bold word ends a line, Fyne 2.7 wraps the rest of the paragraph letter by letter.
func showTour(s *shared) {
	sections := container.NewVBox()
	for section := range strings.SplitSeq(strings.TrimPrefix(tour, "## "), "\n## ") {
		heading, text, _ := strings.Cut(strings.TrimSpace(section), "\n")
		sections.Add(container.New(&tightRows{}, bold(widget.NewLabel(heading)), wrapped(text)))
	}
	showSheet(s, "A quick tour", container.NewVScroll(sections), fyne.NewSize(760, 680), mainButton("Close", nil))
	sections.Refresh() // wrapped text knows its height only once it has its width
}

func showAbout(s *shared) {
	icon := canvas.NewImageFromResource(s.app.Icon())
	icon.SetMinSize(fyne.NewSquareSize(88))
	content := container.NewBorder(nil, nil, container.NewVBox(icon), nil, container.NewVScroll(richText(about)))
	showSheet(s, isotwig.Name()+" "+isotwig.Version(), content, fyne.NewSize(600, 330), mainButton("Close", nil))
}

var mouseAndKeys = [][2]string{
	{"Scroll, or + and −", "Zoom"},
	{"Drag empty space, or arrows", "Pan"},
	{"Drag a node", "Move it"},
	{"Drag an edge of a graph", "Bend it"},
	{"Drag text, or an end of an arrow", "Move it"},
	{"Click, Shift-click, Shift-drag", "Select"},
	{"Double-click, or F2", "Rename a node"},
	{"Delete", "Delete the selection"},
	{"Draw: click", "Add a node"},
	{"Draw: drag from a node", "Add an edge"},
	{"Draw: drag from an arc", "Add a reticulation or a taxon"},
	{"Draw: Shift-drag a node", "Move it"},
	{"Draw: drag empty space", "Select"},
	{"Right-click", "More for a node or an edge"},
	{
		"Enter",
		"Try it yourself: pick the selected node",
	},
	{"Left, Right", "Turn the pages of Steps"},
	{"Page Up, Page Down", "Step through a file"},
	{"Point at an edit, or click it", "Light it up, or pin it"},
	{"Point at a taxon", "Light up its ancestry"},
	{"Alt, or F10", "Open the menus"},
	{"Tab, then Space", "Reach a button, and press it"},
	{"Esc", "Close, cancel or leave"},
}

func showShortcuts(s *shared, menus []menu) {
	column := func(title string, rows [][2]string) fyne.CanvasObject {
		objects := []fyne.CanvasObject{bold(widget.NewLabel(title))}
		for _, row := range rows {
			objects = append(objects, container.NewGridWithColumns(2, quiet(oneLine(row[0])), oneLine(row[1])))
		}
		return container.New(&tightRows{}, objects...)
	}
	var keys [][2]string
	for _, m := range menus {
		for _, a := range flattened(m.items) {
			if a.key != "" {
				keys = append(keys, [2]string{a.keyText(), a.text})
			}
		}
	}
	content := container.NewGridWithColumns(2, column("In a pane", mouseAndKeys), column("Anywhere", keys))
	showSheet(s, "Mouse and keys", container.NewVScroll(content), fyne.NewSize(960, 800), mainButton("Close", nil))
}
