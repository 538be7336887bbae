package ui

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/drawing/arrange"
	"isotwig/internal/edit"
	"isotwig/internal/formats"
	"isotwig/internal/words"
)

const (
	formWidth  = 460
	listHeight = 540
)

func showFind(s *shared) {
	var d *sheet
	taxa := newTaxonChooser(s.Taxa(), func(taxon string) {
		d.Hide()
		s.Find(taxon)
	})
	d = showSheet(s, "Find a taxon", taxa.content, fyne.NewSize(formWidth, listHeight), widget.NewButton("Cancel", nil))
	taxa.search.onEscape = d.Hide
	s.window.Canvas().Focus(taxa.search)
}

func showOutgroup(s *shared) {
	var taxa *taxonList
	f := newForm(func() error { return s.SetOutgroup(taxa.chosen()) })
	taxa = newTaxonTicker(s.Taxa(), s.Doc().Options.Outgroup, f.submit)
	about := wrapped("Tick one taxon, or all those of a clade. " +
		"The root goes on their branch in both panes. Semi-directed supports do not depend on it, " +
		"and also count members of a sample that cannot be rooted there.")
	content := container.NewBorder(about, nil, nil, nil, taxa.content)
	f.show(s, "Root on an outgroup", "Root", content, fyne.NewSize(formWidth, listHeight), taxa.search)
}

// showGroup asks for the name, the colour and the taxa of a group, which is new if it has no name.
func showGroup(s *shared, group arrange.Group) {
	old, name := group.Name, filledField(group.Name, "such as Northern swordtails")
	var taxa *taxonList
	f := newForm(func() error {
		group.Name, group.Taxa = name.Text, taxa.chosen()
		return s.SetGroup(old, group)
	})
	taxa = newTaxonTicker(s.Taxa(), group.Taxa, f.submit)
	top := widget.NewForm(widget.NewFormItem("Name", name), widget.NewFormItem("Colour", colourChoice(&group)))
	content := container.NewBorder(top, nil, nil, nil, taxa.content)
	f.show(s, "A group of taxa", "OK", content, fyne.NewSize(formWidth, listHeight), name, taxa.search)
}

func colourChoice(group *arrange.Group) fyne.CanvasObject {
	var colours []item[string]
	for _, c := range arrange.Colours() {
		colours = append(colours, option(c.Name, c.Code))
	}
	if !slices.ContainsFunc(colours, func(c item[string]) bool { return c.value == group.Colour }) {
		colours = append(colours, option(group.Colour, group.Colour))
	}
	swatch := &canvas.Rectangle{CornerRadius: 4}
	swatch.SetMinSize(fyne.NewSize(44, 0))
	repaint := func() {
		rgb, _ := group.RGB()
		swatch.FillColor = color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 255}
		swatch.Refresh()
	}
	repaint()
	return container.NewBorder(nil, nil, nil, swatch, choice(&group.Colour, repaint, colours...))
}

func groupFromTable(s *shared) {
	pickOpen(s, "A table of taxa and their groups", func(path string) {
		rows, err := formats.ReadGroups(path)
		if err != nil {
			showText(s, "The table could not be read", err.Error())
		} else if err := s.GroupByTable(rows); err != nil {
			showText(s, "No groups were made", words.Sentence(err.Error()))
		}
	})
}

func showClade(s *shared, verb string, clade arrange.Clade) {
	name := filledField(clade.Name, "")
	f := newForm(func() error { return s.Collapse(arrange.Clade{Name: name.Text, Taxa: clade.Taxa}) })
	about := wrapped("One triangle stands for " + strings.ReplaceAll(words.List(clade.Taxa, 4), "_", " ") + ".")
	content := container.NewVBox(about, widget.NewForm(widget.NewFormItem("Name", name)))
	f.show(s, verb+" the clade", verb, content, fyne.NewSize(formWidth, 0), name)
}

func showHideArrows(s *shared) {
	limit := filledField("0.1", "0 shows all")
	if old := s.Arrangement().HideBelow; old > 0 {
		limit.SetText(strconv.FormatFloat(old, 'g', -1, 64))
	}
	f := newForm(func() error {
		share, err := edit.ParseShare(limit.Text)
		if err == nil {
			s.HideArrowsBelow(share)
		}
		return err
	})
	about := wrapped("Hidden arrows still count for the verdict. Those in which the networks differ stay in sight.")
	content := container.NewVBox(widget.NewForm(widget.NewFormItem("Inheritance below", limit)), about)
	f.show(s, "Hide weak arrows", "Hide", content, fyne.NewSize(formWidth, 0), limit)
}

func showValues(ed *editor, arc int) {
	s := ed.shared
	oldLength, oldShare, intoReticulation := s.Values(ed.side, arc)
	length, share, shown := filledField(oldLength, "none"), filledField(oldShare, "none"), ed.shown()
	f := newForm(func() error {
		ed.keepView = true
		return s.SetValues(shown, arc, length.Text, share.Text)
	})
	rows, fields := widget.NewForm(widget.NewFormItem("Length", length)), []*field{length}
	content := container.NewVBox(rows)
	if intoReticulation {
		rows.Items = slices.Insert(rows.Items, 0, widget.NewFormItem("Inheritance", share))
		content.Add(wrapped("Inheritance is from 0 to 1. The other parent gets the rest."))
		fields = []*field{share, length}
	}
	f.show(s, "Values of the arc", "Set", content, fyne.NewSize(formWidth, 0), fields...)
}
