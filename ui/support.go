package ui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/drawing"
	"isotwig/internal/sample"
	"isotwig/internal/scene"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A supportView shows the reference with its supports, the sentences and the table, and a member that has the chosen row.
type supportView struct {
	shared  *shared
	content *container.Split
	drawn   *workspace.Results
	taxa    drawing.TaxonWords

	reference, member *viewport
	title, key        *widget.Label
	sentences         *choices
	table             *widget.List

	drawings, memberPanel   *fyne.Container
	memberTitle, memberList *widget.Label
	previous, next, compare *widget.Button
}

func newSupportView(s *shared) *supportView {
	v := &supportView{
		shared: s, reference: newViewport(), member: newViewport(), title: bold(oneLine("")), key: quiet(wrapped("")),
		sentences: newChoices(), memberTitle: bold(oneLine("")), memberList: quiet(wrapped("")),
	}
	v.table = widget.NewList(func() int { return len(s.Rows) }, func() fyne.CanvasObject { return supportRow("", "", "") }, v.fillRow)
	v.table.HideSeparators = true
	v.table.OnSelected = func(i int) { s.Inspect(&s.Rows[i], 0) }
	header := supportRow("Part", "Support", "Median γ (95% range)")
	for _, cell := range header.Objects {
		bold(cell.(*widget.Label))
	}
	step := func(by int) func() { return func() { s.Inspect(s.Inspected.Row, s.Inspected.Place+by) } }
	v.previous, v.next = flatButton("", theme.NavigateBackIcon(), step(-1)), flatButton("", theme.NavigateNextIcon(), step(1))
	v.compare = flatButton("Compare", nil, func() { s.ShowMember(s.Inspected.Row.Members[s.Inspected.Place]) })
	closer := flatButton("", theme.CancelIcon(), func() { s.Inspect(nil, 0) })
	tools := container.NewBorder(nil, nil, nil, container.NewHBox(v.previous, v.next, v.compare, closer), v.memberTitle)
	v.memberPanel = container.NewBorder(tools, v.memberList, nil, nil, v.member)
	v.memberPanel.Hide()
	v.drawings = container.NewGridWithRows(1, container.NewBorder(v.title, v.key, nil, nil, v.reference), v.memberPanel)
	text := container.NewVSplit(v.sentences.content, container.NewBorder(header, nil, nil, nil, v.table))
	text.Offset = 0.4
	v.content = container.NewHSplit(v.drawings, text)
	v.content.Offset = 0.56
	s.Listen(v.update)
	return v
}

func supportRow(part, support, inheritance string) *fyne.Container {
	count := widget.NewLabel(support)
	count.Alignment = fyne.TextAlignTrailing
	return container.New(supportColumns{}, oneLine(part), count, widget.NewLabel(inheritance))
}

// supportColumns gives the first cell of a row what the two with numbers leave.
type supportColumns struct{}

func (supportColumns) MinSize(cells []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(30*theme.TextSize(), cells[0].MinSize().Height-theme.InnerPadding())
}

func (supportColumns) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	widths, x := []float32{size.Width - 20*theme.TextSize(), 8 * theme.TextSize(), 12 * theme.TextSize()}, float32(0)
	for i, cell := range cells {
		cell.Resize(fyne.NewSize(widths[i], cell.MinSize().Height))
		cell.Move(fyne.NewPos(x, (size.Height-cell.MinSize().Height)/2))
		x += widths[i]
	}
}

// rowPrefixes has those of the reference's parts, and of the others.
var rowPrefixes = map[sample.RowKind][2]string{
	sample.HybridRow:    {"Hybrid: ", "Other hybrid: "},
	sample.DonorRow:     {"     donor: ", "     other donor: "},
	sample.MajorRow:     {"     major parent: ", "     other major parent: "},
	sample.UndecidedRow: {"     undecided parent: ", "     undecided parent: "},
	sample.BranchRow:    {"Branch: ", "Other branch: "},
}

func (v *supportView) fillRow(i int, item fyne.CanvasObject) {
	if v.drawn == nil || i >= len(v.shared.Rows) {
		return
	}
	t, r := v.shared.Summary.Support, v.shared.Rows[i]
	prefix, support := rowPrefixes[r.Kind][0], t.Percent(r.Weight)+"%"
	if !r.InReference {
		prefix = rowPrefixes[r.Kind][1]
	}
	if !t.Fractional {
		support = t.Amount(r.Weight) + " (" + support + ")"
	}
	part := prefix + strings.ReplaceAll(t.ShortLabel(r), "_", " ")
	for column, text := range []string{part, t.Bound(r) + support, r.Inheritance.String()} {
		cell := item.(*fyne.Container).Objects[column].(*widget.Label)
		cell.TextStyle = fyne.TextStyle{Bold: r.Kind == sample.HybridRow && column == 0, Italic: !r.InReference}
		cell.SetText(text)
	}
}

func (v *supportView) update() {
	s := v.shared
	drawn := s.SampleDrawn
	if s.View != workspace.SupportView {
		drawn = nil
	}
	if setVisible(v.content, drawn != nil); drawn != v.drawn {
		if v.drawn = drawn; drawn != nil {
			v.show()
		}
	}
	if drawn == nil {
		return
	}
	style := s.look.style()
	style.Lengths, style.Shares = s.Doc().Figure.Lengths, s.Doc().Sampling.Inheritance
	v.reference.style, v.reference.focus = style, scene.Focus{}
	if row := s.Inspected.Row; row != nil {
		v.reference.focus.Edges = drawn.Drawings[0].DrawnEdges(s.Summary.Support.Shows(drawn.Support, *row))
	} else {
		v.table.UnselectAll()
	}
	style.Shares = true
	v.member.style = style
	v.showMember(s.Inspected)
	v.reference.redraw()
}

func (v *supportView) show() {
	s := v.shared
	v.taxa = v.drawn.TaxonWords()
	v.title.SetText(v.drawn.Titles[0])
	v.key.SetText(v.taxa.Spaced(v.drawn.Caption()))
	v.sentences.clear()
	for _, paragraph := range s.Summary.Support.Sentences(s.Doc().Sampling.Rivals) {
		v.sentences.addPlain(wrapped(v.taxa.Spaced(paragraph)))
	}
	v.content.Refresh()
	v.sentences.done()
	v.table.Refresh()
	v.reference.scene, v.reference.style = v.drawn.Scenes(scene.Colorful, false)[0], s.look.style()
	v.reference.fit()
}

func (v *supportView) showMember(i workspace.Inspection) {
	if shown := i.Row != nil; shown != v.memberPanel.Visible() {
		setVisible(v.memberPanel, shown)
		defer v.drawings.Refresh()
	}
	if i.Row == nil {
		return
	}
	summary, members := v.shared.Summary, i.Row.Members
	title, list := "No member has this", ""
	if members != nil {
		title = fmt.Sprintf("%s (%d of %d)", summary.MemberList(members[i.Place:i.Place+1], 1), i.Place+1, len(members))
		list = "Members that have it: " + summary.MemberList(members, 20) + ". "
	}
	setText(v.memberTitle, title)
	setText(v.memberList, list+"Marked: "+v.taxa.Spaced(words.List(summary.Taxa(i.Row.Taxa), 12))+".")
	setEnabled(v.previous, i.Place > 0)
	setEnabled(v.next, i.Place+1 < len(members))
	setEnabled(v.compare, members != nil)
	if i.Scene != v.member.scene && (i.Scene != nil || members == nil) {
		v.member.scene, v.member.focus = i.Scene, scene.Focus{Nodes: i.Leaves}
		v.member.fit()
	}
	v.member.redraw()
}
