package ui

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/compare"
	"isotwig/internal/gallery"
	"isotwig/internal/generate"
	"isotwig/internal/layout"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A namedPicker finds a graph of the catalogue, shows it at a size, and puts it into a pane.
type namedPicker struct {
	shared *shared
	sheet  *sheet
	cards  []namedCard
	chosen generate.Named

	grid, sizeRow         *fyne.Container
	scroll                *container.Scroll
	sizes                 []*field
	title, facts          *widget.Label
	lineGraph, complement *widget.Check
	preview               *painting
	twin                  *widget.Button
	engine                layout.Engine
	previewing, putting   bridge.Job
}

type namedCard struct {
	generate.Named
	content fyne.CanvasObject
	button  *widget.Button
}

func showNamed(s *shared) {
	p := &namedPicker{
		shared: s, grid: container.NewGridWrap(fyne.NewSize(136, 150)), sizeRow: container.NewGridWithColumns(2),
		title: bold(oneLine("")), facts: wrapped(""), preview: newPainting(s.look, fyne.NewSize(290, 150)),
	}
	p.lineGraph = widget.NewCheck("Line graph", func(bool) { p.showPreview() })
	p.complement = widget.NewCheck("Complement", func(bool) { p.showPreview() })
	pictures := &thumbnails{shared: s}
	for _, named := range generate.Catalogue() {
		p.addCard(named, pictures)
	}
	search := filledField("", "Search, as in Petersen, cage or strongly regular")
	search.OnChanged, search.OnSubmitted = p.filter, func(string) { p.put(s.Active, workspace.NoPartner) }
	p.twin = widget.NewButton("", func() { p.put(0, workspace.Twin) })
	shuffled := widget.NewButton("In A, and a shuffled copy in B", func() { p.put(0, workspace.ShuffledCopy) })
	p.scroll = container.NewVScroll(p.grid)
	options := container.NewVBox(p.facts, p.sizeRow, container.NewGridWithColumns(2, p.lineGraph, p.complement), shuffled, p.twin)
	content := container.NewBorder(nil, nil, nil, container.NewBorder(p.title, options, nil, nil, p.preview),
		container.NewBorder(search, nil, nil, nil, p.scroll))
	buttons := []*widget.Button{widget.NewButton("Cancel", nil)}
	for side, letter := range compare.Letters {
		buttons = append(buttons, widget.NewButton("Put in "+letter, func() { p.put(side, workspace.NoPartner) }))
	}
	buttons[1+s.Active].Importance = widget.HighImportance
	p.sheet = showSheet(s, "Named graphs", content, fyne.NewSize(1060, 700), buttons...)
	p.sheet.accept, search.onEscape = buttons[1+s.Active].OnTapped, p.sheet.Hide
	p.sheet.SetOnClosed(func() {
		pictures.job.Stop()
		p.previewing.Stop()
		p.putting.Stop()
	})
	p.filter("")
	s.window.Canvas().Focus(search)
	pictures.start()
}

func (p *namedPicker) addCard(named generate.Named, pictures *thumbnails) {
	size := fyne.NewSquareSize(96)
	picture := pictures.add(named.Name, size, func(ctx context.Context, engine *layout.Engine) (gallery.Thumbnail, error) {
		return gallery.ThumbnailOf(ctx, engine, generate.Request{Kind: named.Name})
	})
	title := wrapped(named.Title)
	title.Alignment, title.SizeName = fyne.TextAlignCenter, theme.SizeNameCaptionText
	card := namedCard{Named: named}
	card.content, card.button = newCard(container.NewBorder(picture, nil, nil, nil, title), func() { p.choose(named) })
	p.cards = append(p.cards, card)
}

// filter shows the graphs that match, those that are called so first, and chooses the first of them.
func (p *namedPicker) filter(query string) {
	found := slices.DeleteFunc(slices.Clone(p.cards), func(c namedCard) bool { return !c.Matches(query) })
	slices.SortStableFunc(found, func(a, b namedCard) int { return a.Remoteness(query) - b.Remoteness(query) })
	p.grid.Objects = nil
	for _, card := range found {
		p.grid.Objects = append(p.grid.Objects, card.content)
	}
	if len(found) == 0 {
		p.grid.Objects = append(p.grid.Objects, quiet(wrapped("No graph of that name is built in.")))
	} else {
		p.choose(found[0].Named)
	}
	p.grid.Refresh()
	p.scroll.ScrollToTop()
	p.scroll.Refresh()
}

func (p *namedPicker) choose(named generate.Named) {
	if named.Name == p.chosen.Name {
		return
	}
	p.chosen, p.sizes, p.sizeRow.Objects = named, nil, nil
	for _, card := range p.cards {
		importance := widget.LowImportance
		if card.Name == named.Name {
			importance = widget.MediumImportance
		}
		setPressed(card.button, false, importance)
	}
	for _, size := range named.Sizes {
		entry := filledField(strconv.Itoa(size.Usual), "")
		entry.OnChanged, entry.onEscape = func(string) { p.showPreview() }, p.sheet.Hide
		entry.OnSubmitted = func(string) { p.sheet.accept() }
		p.sizes, p.sizeRow.Objects = append(p.sizes, entry), append(p.sizeRow.Objects, widget.NewLabel(size.Name), entry)
	}
	p.sizeRow.Refresh()
	p.title.SetText(named.Title)
	p.twin.SetText("In A, and " + named.Twin + " in B")
	setVisible(p.twin, named.Twin != "")
	p.showPreview()
}

func (p *namedPicker) request() (generate.Request, error) {
	r := generate.Request{Kind: p.chosen.Name, Seed: 1, LineGraph: p.lineGraph.Checked, Complement: p.complement.Checked}
	for i, entry := range p.sizes {
		number, err := strconv.Atoi(strings.TrimSpace(entry.Text))
		if err != nil {
			return r, fmt.Errorf("“%s” must be a whole number", p.chosen.Sizes[i].Name)
		}
		r.Size = append(r.Size, number)
	}
	return r, nil
}

func (p *namedPicker) say(text string, err error) {
	if p.facts.Importance = widget.MediumImportance; err != nil {
		text, p.facts.Importance = words.Sentence(strings.TrimPrefix(err.Error(), p.chosen.Name+": ")), widget.DangerImportance
	}
	p.facts.SetText(text)
	p.sheet.Refresh()
}

func (p *namedPicker) showPreview() {
	r, err := p.request()
	bridge.Run(p.shared.Bridge, &p.previewing, nil, func(ctx context.Context) (gallery.Thumbnail, error) {
		if err != nil {
			return nil, err
		}
		return gallery.ThumbnailOf(ctx, &p.engine, r)
	}, func(t gallery.Thumbnail, err error) {
		if p.preview.showThumbnail(t); err != nil {
			p.say("", err)
			return
		}
		p.say(words.Count(t[0].Graph.Nodes, "node")+" and "+words.Count(len(t[0].Graph.Edges), "edge")+".", nil)
	})
}

func (p *namedPicker) put(side int, partner workspace.Partner) {
	r, err := p.request()
	if err != nil {
		p.say("", err)
		return
	}
	p.shared.PutNamed(&p.putting, side, r, partner, func(err error) {
		if err != nil {
			p.say("", err)
		} else {
			p.sheet.Hide()
		}
	})
}
