package ui

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/render/scene"
)

// A sidebar has the tabs that are linked to the drawings.
type sidebar struct {
	shell                         *shell
	content                       *container.AppTabs
	mapping                       *mappingTable
	differences                   *choices
	details                       *detailsTab
	sample                        *sampleTab
	mappingTab, diffTab, sampleAt *container.TabItem
	why                           *compare.Explanation
	result                        *compare.Result
}

func newSidebar(s *shell) *sidebar {
	b := &sidebar{shell: s, mapping: newMappingTable(s), differences: newChoices(), details: newDetailsTab(s), sample: newSampleTab(s)}
	b.mappingTab, b.diffTab = container.NewTabItem("Mapping", b.mapping.content), container.NewTabItem("Differences", b.differences.content)
	b.sampleAt = container.NewTabItem("Sample", b.sample.list.content)
	b.content = container.NewAppTabs(b.mappingTab, b.diffTab, container.NewTabItem("Details", b.details.list.content))
	b.content.OnSelected = func(*container.TabItem) { b.update() }
	b.listDifferences()
	s.showTab = func(index int) { b.content.SelectIndex(min(index, len(b.content.Items)-1)) }
	s.listen(b.update)
	return b
}

func (b *sidebar) update() {
	s := b.shell
	if wanted := len(samplesOf(s.doc())) > 0; wanted && len(b.content.Items) == 3 {
		b.content.Append(b.sampleAt)
	} else if !wanted && len(b.content.Items) == 4 {
		shown := b.content.Selected()
		if b.content.Remove(b.sampleAt); shown == b.sampleAt {
			b.content.Select(b.mappingTab)
		}
	}
	if s.pair.Result != b.result || s.pair.Why != b.why {
		b.result, b.why = s.pair.Result, s.pair.Why
		b.listDifferences()
		if b.result != nil && b.content.SelectedIndex() < 2 {
			b.content.Select(map[bool]*container.TabItem{true: b.mappingTab, false: b.diffTab}[b.result.Isomorphic])
		}
	}
	// These two cost time, so they are worked out only while they are looked at.
	switch b.content.SelectedIndex() {
	case 2:
		b.details.update()
	case 3:
		b.sample.update()
	}
}

func (b *sidebar) listDifferences() {
	list := b.differences
	list.clear()
	switch {
	case b.why != nil:
		for _, statement := range b.why.Statements {
			list.add(wrapped(statement.Text), func() { b.shell.pin(statement.Nodes) })
		}
		if len(b.why.OddNodes[0])+len(b.why.OddNodes[1]) > 0 {
			list.addPlain(quiet(wrapped("Red diamonds and thick lines mark what differs. Click a sentence to see its nodes.")))
		}
	case b.result != nil && b.result.Isomorphic:
		list.addPlain(quiet(wrapped("There are no differences.")))
	default:
		list.addPlain(quiet(wrapped("If A and B differ, this tab says where.")))
	}
	list.done()
}

// A mappingTable lists the matching nodes.
type mappingTable struct {
	shell   *shell
	content *fyne.Container
	list    *widget.List
	note    *widget.Label
	rows    [][2]int
	fills   map[int]scene.Node
	result  *compare.Result
	why     *compare.Explanation
	scene   *scene.Scene
	echo    bool // the selection follows the drawing, and must not be sent back
}

// mappingRow lays out a colour, a match number and two names.
type mappingRow struct{}

func (mappingRow) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(200, objects[1].MinSize().Height-4)
}

func (mappingRow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const dot, left = 14, 70
	objects[0].Resize(fyne.NewSquareSize(dot))
	objects[0].Move(fyne.NewPos(6, (size.Height-dot)/2))
	half := (size.Width - left) / 2
	for i, column := range [][2]float32{{20, 58}, {left, half}, {left + half, half}} {
		objects[i+1].Move(fyne.NewPos(column[0], -2))
		objects[i+1].Resize(fyne.NewSize(column[1], size.Height+4))
	}
}

func newMappingRow(number, a, b *widget.Label) *fyne.Container {
	return container.New(mappingRow{}, &canvas.Circle{}, number, a, b)
}

func newMappingTable(s *shell) *mappingTable {
	t := &mappingTable{shell: s, note: quiet(wrapped(""))}
	t.list = widget.NewList(func() int { return len(t.rows) },
		func() fyne.CanvasObject {
			return newHoverBox(newMappingRow(quiet(widget.NewLabel("")), oneLine(""), oneLine("")))
		}, t.fill)
	t.list.HideSeparators = true
	t.list.OnSelected = func(row int) {
		if !t.echo {
			s.pin(t.nodes(row))
		}
	}
	header := newMappingRow(bold(widget.NewLabel("No.")), bold(widget.NewLabel("A")), bold(widget.NewLabel("B")))
	t.content = container.NewBorder(container.NewVBox(t.note, header), nil, nil, nil, t.list)
	s.listen(t.update)
	s.pointers = append(s.pointers, t.follow)
	return t
}

func (t *mappingTable) nodes(row int) [2][]int { return [2][]int{{t.rows[row][0]}, {t.rows[row][1]}} }

func (t *mappingTable) fill(row int, item fyne.CanvasObject) {
	box := item.(*hoverBox)
	cells, pair := box.content.(*fyne.Container).Objects, t.rows[row]
	dot := cells[0].(*canvas.Circle)
	dot.FillColor = t.fills[pair[0]].Fill
	dot.Refresh()
	setText(cells[1].(*widget.Label), strconv.Itoa(row+1))
	for side, v := range pair {
		setText(cells[2+side].(*widget.Label), t.result.Sides[side].Graph().Title(v))
	}
	box.hovered = func(over bool) {
		if over && row < len(t.rows) {
			t.shell.point(t.nodes(row))
		} else {
			t.shell.point([2][]int{})
		}
	}
}

func (t *mappingTable) update() {
	s := t.shell
	note := ""
	if s.pair.Result == nil || s.pair.Partners() == nil {
		note = "When A and B are the same, this table lists which node is which."
	} else if !s.pair.Result.Isomorphic {
		note = "The networks differ. These are the parts that agree."
	}
	if note != t.note.Text {
		t.note.SetText(note)
		setVisible(t.note, note != "")
		t.content.Refresh()
	}
	if t.result == s.pair.Result && t.why == s.pair.Why && t.scene == s.scenes[0] {
		return
	}
	t.result, t.why, t.scene, t.rows, t.fills = s.pair.Result, s.pair.Why, s.scenes[0], nil, make(map[int]scene.Node)
	for v, w := range s.pair.Partners() {
		if w >= 0 {
			t.rows = append(t.rows, [2]int{v, w})
		}
	}
	for v := 0; t.scene != nil && s.settled() && v < len(t.scene.Nodes); v++ {
		t.fills[s.pair.Drawings[0].Compared(v)] = t.scene.Nodes[v]
	}
	t.list.UnselectAll()
	t.list.Refresh()
}

// follow selects the row of the node that is pointed at.
func (t *mappingTable) follow() {
	nodes := t.shell.pointed[0]
	if nodes == nil {
		nodes = t.shell.pinned[0]
	}
	if len(nodes) == 1 {
		if row, found := slices.BinarySearchFunc(t.rows, nodes[0], func(pair [2]int, v int) int { return pair[0] - v }); found {
			t.echo = true
			t.list.Select(row)
			t.echo = false
			return
		}
	}
	t.list.UnselectAll()
}
