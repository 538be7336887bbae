package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/gallery"
)

func openExample(s *shared, f *files, e gallery.Example) {
	f.unlessUnsaved(func() { s.ShowExample(e) })
}

// showGallery has a tab for each audience, and opens at the biologists' if networks are open.
func showGallery(s *shared, f *files) {
	tabs, pictures := container.NewAppTabs(), &thumbnails{shared: s}
	var d *sheet
	for _, section := range gallery.Sections() {
		grid := container.NewGridWithColumns(2)
		for _, e := range section.Examples {
			text := container.New(&tightRows{}, bold(wrapped(e.Title)), quiet(wrapped(e.Lesson)))
			picture := container.NewCenter(pictures.add(e.Title, fyne.NewSize(216, 108), e.Thumbnail))
			card, _ := newCard(container.NewBorder(nil, nil, picture, nil, text), func() {
				d.Hide()
				openExample(s, f, e)
			})
			grid.Add(card)
		}
		tabs.Append(container.NewTabItem(section.Audience, container.NewVScroll(container.NewVBox(grid))))
	}
	if s.Mode() != compare.Graphs {
		tabs.SelectIndex(len(tabs.Items) - 1)
	}
	d = showSheet(s, "Examples", tabs, fyne.NewSize(1080, 630), widget.NewButton("Close", nil))
	d.SetOnClosed(pictures.job.Stop)
	pictures.start()
}

func (a *actions) exampleItems() []*action {
	s := a.shared
	items := []*action{
		{text: "Gallery…", key: "G", do: func() { showGallery(s, a.files) }},
		{text: "Named graphs…", key: "Shift+K", do: func() { showNamed(s) }},
		{text: "Generate…", do: func() { offerGenerate(s, a.files) }},
		nil,
	}
	for _, section := range gallery.Sections() {
		submenu := &action{text: section.Audience}
		for _, e := range section.Examples {
			submenu.items = append(submenu.items, &action{text: e.Title, do: func() { openExample(s, a.files, e) }})
		}
		items = append(items, submenu)
	}
	return items
}
