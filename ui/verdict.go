package ui

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/words"
)

// A verdictBar gives the answer. Its height never changes, so that the drawings
// do not shift under the mouse while they are edited.
type verdictBar struct {
	shell          *shell
	content        *fyne.Container
	icon           *widget.Icon
	headline, line *widget.Label
	activity       *widget.Activity
	offers         *fyne.Container
	offered        string
	hinting        job

	sameIcon, differentIcon fyne.Resource
}

const notEqualSign = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><path d="M4 8h16v2.6H4z"/><path d="M4 13.4h16V16H4z"/><path d="M15.2 3l2.3 1.1L8.8 21l-2.3-1.1z"/></svg>`

func newVerdictBar(s *shell) *verdictBar {
	v := &verdictBar{shell: s, icon: widget.NewIcon(nil), headline: bold(oneLine("")), line: oneLine(""), activity: widget.NewActivity(), offers: container.NewHBox()}
	v.sameIcon = theme.NewSuccessThemedResource(theme.ConfirmIcon())
	v.differentIcon = theme.NewErrorThemedResource(fyne.NewStaticResource("different.svg", []byte(notEqualSign)))
	v.headline.SizeName = theme.SizeNameSubHeadingText
	symbol := container.NewCenter(container.NewGridWrap(fyne.NewSize(38, 38), container.NewStack(v.icon, container.NewPadded(v.activity))))
	v.activity.Hide()
	v.content = container.NewBorder(nil, nil, symbol, container.NewCenter(v.offers), container.New(&tightRows{}, v.headline, v.line))
	s.listen(v.update)
	return v
}

// tightRows stacks labels with their paddings overlapping.
type tightRows struct{}

func (*tightRows) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for _, o := range objects {
		size = fyne.NewSize(max(size.Width, o.MinSize().Width), size.Height+o.MinSize().Height-1.5*theme.InnerPadding())
	}
	return size.AddWidthHeight(0, 1.5*theme.InnerPadding())
}

func (*tightRows) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	var y float32
	for _, o := range objects {
		o.Resize(fyne.NewSize(size.Width, o.MinSize().Height))
		o.Move(fyne.NewPos(0, y))
		y += o.MinSize().Height - 1.5*theme.InnerPadding()
	}
}

func (v *verdictBar) update() {
	s := v.shell
	busy := s.comparing.slow || s.counting.slow || s.reading[0].slow || s.reading[1].slow
	if busy != v.activity.Visible() {
		if setVisible(v.activity, busy); busy {
			v.activity.Start()
		} else {
			v.activity.Stop()
		}
		setVisible(v.icon, !busy)
	}
	if s.comparing.active && !s.comparing.slow && s.subjects == nil {
		return // the new verdict is a moment away, and a blank would flicker
	}
	icon, headline, line, offers := v.message()
	if s.news != "" {
		line = s.news
	}
	if busy {
		offers = append(offers, reply{"Cancel", s.cancel})
	}
	if v.icon.Resource != icon {
		v.icon.SetResource(icon)
	}
	setText(v.headline, headline)
	setText(v.line, line)
	var texts []string
	for _, offer := range offers {
		texts = append(texts, offer.text)
	}
	if key := fmt.Sprint(texts); key != v.offered {
		v.offered, v.offers.Objects = key, nil
		for _, offer := range offers {
			v.offers.Add(widget.NewButton(offer.text, offer.then))
		}
		v.content.Refresh()
	}
}

func (v *verdictBar) message() (icon fyne.Resource, headline, line string, offers []reply) {
	s := v.shell
	d, result := s.doc(), s.pair.Result
	switch {
	case s.problem != nil:
		return v.problem()
	case d.Panes[0].Graph == nil && d.Panes[1].Graph == nil:
		return theme.InfoIcon(), "Open, paste or draw a graph or a network in each pane.", "The verdict appears here, and follows every change.", nil
	case d.Panes[0].Graph == nil || d.Panes[1].Graph == nil:
		return theme.InfoIcon(), "Now add the other one.", "The verdict appears here, and follows every change.", nil
	case result == nil:
		return theme.InfoIcon(), "Comparing…", "", nil
	case s.exercising:
		return v.exercise()
	case result.Isomorphic:
		var ways *big.Int
		if s.group != nil {
			ways = s.group.Order
		}
		if s.hasAnother() {
			offers = append(offers, reply{"Show another way", s.another})
		}
		if line = s.tip; line == "" {
			line = "Matching nodes share a colour and a small number. Point at a node to find its partner."
		}
		if d.Options.SharedTaxa && result.Options.Mode != compare.Graphs {
			line, offers = "Only the taxa that both have were compared.", append(offers, reply{"Compare all taxa", v.sharedTaxa(false)})
		}
		return v.sameIcon, result.Verdict(ways), line, offers
	}
	return v.different()
}

func (v *verdictBar) sharedTaxa(on bool) func() {
	return func() { v.shell.setOptions("Shared taxa", func(o *compare.Options) { o.SharedTaxa = on }) }
}

func (v *verdictBar) modeOffer(text string, mode compare.Mode) reply {
	return reply{text, func() { v.shell.setMode(mode) }}
}

func (v *verdictBar) different() (icon fyne.Resource, headline, line string, offers []reply) {
	s := v.shell
	result, why := s.pair.Result, s.pair.Why
	headline, line = result.Verdict(nil), s.tip
	if result.SameSemiDirected {
		offers = append(offers, v.modeOffer("Compare as semi-directed", compare.SemiDirected))
	}
	if why == nil {
		return v.differentIcon, headline, line, offers
	}
	if line == "" {
		if line = why.Reason(); len(why.Statements) > 1 {
			line += " " + why.Statements[1].Text
		}
	}
	if len(why.Taxa.NearMisses) > 0 {
		offers = append(offers, reply{"Rename…", v.offerRenames})
	}
	if why.Taxa.Shared > 0 && len(why.Taxa.Only[0])+len(why.Taxa.Only[1]) > 0 {
		offers = append(offers, reply{"Compare the shared taxa", v.sharedTaxa(true)})
	} else if result.Options.SharedTaxa && result.Options.Mode != compare.Graphs {
		offers = append(offers, reply{"Compare all taxa", v.sharedTaxa(false)})
	}
	if a, b := result.Sides[0].Graph(), result.Sides[1].Graph(); result.Options.Mode == compare.Graphs && a.IsDirected() != b.IsDirected() {
		offers = append(offers, reply{"Ignore directions", func() { s.setOptions("Ignore directions", func(o *compare.Options) { o.Undirected = true }) }})
	}
	return v.differentIcon, headline, line, offers
}

func (v *verdictBar) problem() (icon fyne.Resource, headline, line string, offers []reply) {
	s := v.shell
	fault, ok := errors.AsType[*compare.SubjectError](s.problem)
	switch {
	case errors.Is(s.problem, errCancelled):
		return theme.InfoIcon(), "Cancelled, so there is no verdict.", "", []reply{{"Compare again", s.analyse}}
	case !ok:
		return theme.WarningIcon(), "There is no verdict.", words.Sentence(s.problem.Error()), nil
	case s.subjects[fault.Index].Err == nil:
		offers = []reply{{"Use the automatic engine", func() { s.setOptions("Engine", func(o *compare.Options) { o.Engine = "" }) }}}
	case s.doc().Options.SharedTaxa:
		offers = []reply{{"Compare all taxa", v.sharedTaxa(false)}}
	default:
		offers = []reply{v.modeOffer("Compare as graphs", compare.Graphs)}
	}
	return theme.WarningIcon(), "No verdict yet, because of " + compare.Letters[fault.Index] + ".", words.Sentence(fault.Cause), offers
}

func (v *verdictBar) exercise() (icon fyne.Resource, headline, line string, offers []reply) {
	s := v.shell
	if s.exercise == nil {
		return theme.QuestionIcon(), "Try it yourself", "", nil
	}
	headline, solved := s.exercise.Status()
	if icon = theme.QuestionIcon(); solved {
		icon = v.sameIcon
	}
	return icon, headline, s.advice, []reply{
		{"Hint", v.hint}, {"Start over", func() { s.setExercising(true) }}, {"Show the answer", func() { s.setExercising(false) }},
	}
}

func (v *verdictBar) hint() {
	s := v.shell
	if s.exercise == nil {
		return
	}
	asked, snapshot := s.exercise, *s.exercise
	s.start(&v.hinting, s.notify, func(ctx context.Context, hand handover) {
		if advice, nodes, err := snapshot.Hint(ctx); err == nil {
			hand(func() {
				if s.exercise == asked {
					s.advice = advice
					s.pin(nodes)
				}
			})
		}
	})
}

// offerRenames lets the user choose which near misses are the same taxon. The files are never changed.
func (v *verdictBar) offerRenames() {
	s := v.shell
	if s.pair.Why == nil {
		return
	}
	misses, box := s.pair.Why.Taxa.NearMisses, container.NewVBox(wrapped("Tick the names that mean the same taxon. The files stay as they are."))
	checks := make([]*widget.Check, len(misses))
	for i, names := range misses {
		checks[i] = widget.NewCheck(fmt.Sprintf("Read %s in B as %s", names[1], names[0]), nil)
		checks[i].Checked = true
		box.Add(checks[i])
	}
	var d *sheet
	d = showSheet(s, "Names that nearly agree", container.NewVScroll(box), fyne.NewSize(520, 190+34*float32(len(misses))), widget.NewButton("Cancel", nil), mainButton("Rename", func() {
		d.Hide()
		s.setOptions("Rename taxa", func(o *compare.Options) {
			table := make(map[string]string)
			maps.Copy(table, o.Rename)
			for i, names := range misses {
				if checks[i].Checked {
					table[names[1]] = names[0]
				}
			}
			o.Rename = table
		})
	}))
}
