package ui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"isotwig/internal/bridge"
	"isotwig/internal/workspace"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A verdictBar gives the answer. Its height never changes, so that the drawings
// do not shift under the mouse while they are edited.
type verdictBar struct {
	shared         *shared
	content        *fyne.Container
	icon           *widget.Icon
	headline, line *widget.Label
	activity       *widget.Activity
	offers         *fyne.Container
	offered        string
	news           string
	expiry         bridge.Job      // of the news
	reason         *fyne.Container // the line, and a button for what it has no room for
	paragraphs     []string

	sameIcon, differentIcon fyne.Resource
}

const notEqualSign = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
<path d="M4 8h16v2.6H4z"/><path d="M4 13.4h16V16H4z"/><path d="M15.2 3l2.3 1.1L8.8 21l-2.3-1.1z"/></svg>`

func newVerdictBar(s *shared) *verdictBar {
	v := &verdictBar{
		shared:   s,
		icon:     widget.NewIcon(nil),
		headline: bold(oneLine("")),
		line:     oneLine(""),
		activity: widget.NewActivity(),
		offers:   container.NewHBox(),
	}
	v.sameIcon = theme.NewSuccessThemedResource(theme.ConfirmIcon())
	v.differentIcon = theme.NewErrorThemedResource(fyne.NewStaticResource("different.svg", []byte(notEqualSign)))
	v.headline.SizeName = theme.SizeNameSubHeadingText
	symbol := container.NewCenter(container.NewGridWrap(fyne.NewSize(38, 38), container.NewStack(v.icon, container.NewPadded(v.activity))))
	v.activity.Hide()
	v.reason = container.New(overflowRow{}, v.line, &widget.Hyperlink{Text: "Read all", OnTapped: v.readAll})
	v.content = container.NewBorder(nil, nil, symbol, container.NewCenter(v.offers), container.New(&tightRows{}, v.headline, v.reason))
	s.Listen(v.update)
	return v
}

func (v *verdictBar) update() {
	s := v.shared
	v.expireNews()
	busy := s.Busy()
	if busy != v.activity.Visible() {
		if setVisible(v.activity, busy); busy {
			v.activity.Start()
		} else {
			v.activity.Stop()
		}
		setVisible(v.icon, !busy)
	}
	if s.Comparing().Active() && !s.Comparing().Slow() && s.Progress < workspace.Decided {
		return // the new verdict is a moment away, and a blank would flicker
	}
	status := s.Status()
	if icon := v.iconFor(status.Tone); v.icon.Resource != icon {
		v.icon.SetResource(icon)
	}
	setText(v.headline, status.Headline)
	if v.paragraphs = status.Paragraphs; v.line.Text != status.Line {
		v.line.SetText(status.Line)
		v.reason.Refresh()
	}
	if status.NearMisses != nil {
		status.Offers = slices.Insert(status.Offers, 0, workspace.Offer{Text: "Rename…", Take: v.offerRenames})
	}
	v.offer(status.Offers)
}

// expireNews gives the line back to the reason some time after a save or an export.
func (v *verdictBar) expireNews() {
	s, news := v.shared, v.shared.News
	if news != v.news && news != "" {
		s.After(&v.expiry, 12*time.Second, func() {
			if s.News == news && !s.Busy() {
				s.Announce("")
			}
		})
	}
	v.news = news
}

func (v *verdictBar) readAll() {
	showText(v.shared, v.headline.Text, cmp.Or(strings.Join(v.paragraphs, "\n\n"), v.line.Text))
}

// overflowRow lays out a label of one line and, only if its text is cut short, a link after it.
type overflowRow struct{}

func (overflowRow) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (overflowRow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	label, link := objects[0].(*widget.Label), objects[1]
	needed := fyne.MeasureText(label.Text, theme.TextSize(), label.TextStyle).Width + 2*theme.InnerPadding()
	if setVisible(link, needed > size.Width); link.Visible() {
		size.Width -= link.MinSize().Width
		link.Resize(link.MinSize())
		link.Move(fyne.NewPos(size.Width, 0))
	}
	label.Resize(size)
}

func (v *verdictBar) iconFor(tone workspace.Tone) fyne.Resource {
	switch tone {
	case workspace.Same:
		return v.sameIcon
	case workspace.Different:
		return v.differentIcon
	case workspace.Warning:
		return theme.WarningIcon()
	case workspace.Question:
		return theme.QuestionIcon()
	default:
		return theme.InfoIcon()
	}
}

func (v *verdictBar) offer(offers []workspace.Offer) {
	var texts []string
	for _, offer := range offers {
		texts = append(texts, offer.Text)
	}
	if key := fmt.Sprint(texts); key != v.offered {
		v.offered, v.offers.Objects = key, nil
		for _, offer := range offers {
			v.offers.Add(widget.NewButton(offer.Text, offer.Take))
		}
		v.content.Refresh()
	}
}

// offerRenames lets the user choose which near misses are the same taxon. The files are never changed.
func (v *verdictBar) offerRenames() {
	s := v.shared
	if s.Pair.Why == nil {
		return
	}
	misses := s.Pair.Why.Taxa.NearMisses
	box := container.NewVBox(wrapped("Tick the names that mean the same taxon. The files stay as they are."))
	checks := make([]*widget.Check, len(misses))
	for i, names := range misses {
		checks[i] = widget.NewCheck(fmt.Sprintf("Read %s in B as %s", names[1], names[0]), nil)
		checks[i].Checked = true
		box.Add(checks[i])
	}
	var d *sheet
	size, cancel := fyne.NewSize(520, 190+34*float32(len(misses))), widget.NewButton("Cancel", nil)
	d = showSheet(s, "Names that nearly agree", container.NewVScroll(box), size, cancel, mainButton("Rename", func() {
		d.Hide()
		var ticked [][2]string
		for i, names := range misses {
			if checks[i].Checked {
				ticked = append(ticked, names)
			}
		}
		s.MergeTaxa(ticked)
	}))
}
