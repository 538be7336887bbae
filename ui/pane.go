package ui

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/document"
	"isotwig/internal/graph"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A pane is one side of the window: a heading, its tools, the drawing and a hint line.
type pane struct {
	shared  *shared
	files   *files
	side    int
	content *fyne.Container
	editor  *editor
	text    *textView
	banner  *banner
	stepper *stepper

	heading, hint, message *widget.Label
	tools, empty, floating *fyne.Container
	toolRow                *fyne.Container
	draw, showText, notes  *widget.Button
	frame                  *canvas.Rectangle
	origin                 *document.Origin
	shown                  document.Pane // at the last update
	renaming               *graph.Graph  // the pane's graph when the field for a name was opened
}

func newPane(s *shared, f *files, side int) *pane {
	p := &pane{
		shared: s, files: f, side: side, editor: newEditor(s, side), text: newTextView(s, side), banner: newBanner(s),
		heading: bold(oneLine("")), stepper: newStepper(s, side), hint: quiet(oneLine("")), message: wrapped(""),
		floating: container.NewWithoutLayout(), frame: &canvas.Rectangle{CornerRadius: 4},
	}
	p.editor.say, p.editor.rename = p.say, p.renameInPlace
	p.message.Alignment = fyne.TextAlignCenter
	p.draw = flatButton("Draw", theme.DocumentCreateIcon(), p.toggleDrawing)
	p.showText = flatButton("Text", theme.ListIcon(), p.toggleText)
	p.notes = flatButton("", theme.InfoIcon(), p.showNotes)
	p.tools = container.NewHBox(
		flatButton(
			"Open",
			theme.FolderOpenIcon(),
			func() { f.choose(side) },
		),
		flatButton("Paste", theme.ContentPasteIcon(), func() { f.paste(side) }),
		p.draw,
		p.showText,
		flatButton("Fit", theme.ZoomFitIcon(), p.editor.fit),
	)
	p.empty = container.NewCenter(container.NewVBox(
		widget.NewLabelWithStyle("Drop a file here, or", fyne.TextAlignCenter, fyne.TextStyle{}),
		widget.NewButtonWithIcon("Open a file…", theme.FolderOpenIcon(), func() { f.choose(side) }),
		widget.NewButtonWithIcon("Paste Newick or edges", theme.ContentPasteIcon(), func() { f.paste(side) }),
		widget.NewButtonWithIcon("Draw", theme.DocumentCreateIcon(), p.toggleDrawing),
		widget.NewButtonWithIcon("Pick a named graph…", theme.SearchIcon(), func() {
			s.Activate(side)
			showNamed(s)
		}),
		widget.NewButtonWithIcon("Open an example…", theme.GridIcon(), func() { showGallery(s, f) }),
	))
	layers := container.NewStack(p.editor, p.empty, container.NewVBox(p.banner.content, p.message), p.floating)
	p.toolRow = container.NewBorder(nil, nil, nil, p.notes, p.tools)
	top := container.NewVBox(container.NewBorder(nil, nil, nil, p.stepper.content, p.heading),
		container.NewStack(p.toolRow, newStageNotice(s, side).content))
	bottom := container.NewVBox(p.text.content, p.hint)
	p.content = container.NewStack(p.frame, container.NewPadded(container.NewBorder(top, bottom, nil, nil, layers)))
	f.report[side], f.notice[side] = p.report, p.banner.notice
	s.Listen(p.update)
	return p
}

func (p *pane) update() {
	s := p.shared
	shown := s.Doc().Panes[p.side]
	if len(p.floating.Objects) > 0 && shown.Graph != p.renaming {
		p.floating.RemoveAll()
		p.editor.activate()
	}
	if s.Exercising { // a title such as "…, shuffled" would give the answer away
		setText(p.heading, compare.Letters[p.side])
	} else {
		setText(p.heading, compare.Letters[p.side]+"   "+shown.Heading())
	}
	if s.Exercising || s.ShowsStage(p.side) {
		p.editor.drawing = false
	}
	if setVisible(p.toolRow, !s.ShowsStage(p.side)); s.ShowsStage(p.side) && p.text.content.Visible() {
		p.text.toggle()
		p.editor.activate()
		p.content.Refresh()
	}
	setEnabled(p.draw, !s.Exercising)
	setPressed(p.draw, p.editor.drawing, widget.LowImportance)
	setPressed(p.showText, p.text.content.Visible(), widget.LowImportance)
	setVisible(p.empty, shown.Graph == nil && !p.editor.drawing && !p.shared.Reading(p.side).Slow())
	setText(p.message, p.status())
	setVisible(p.message, p.message.Text != "")
	notes := p.shared.Notes(p.side)
	if text := words.Count(len(notes), "note"); text != p.notes.Text {
		p.notes.SetText(text)
	}
	setVisible(p.notes, len(notes) > 0)
	if was := p.shown; was.Handmade && !shown.Handmade && was.Origin == shown.Origin && was.Index != shown.Index {
		p.banner.notice("Your notes and changes were for number " + strconv.Itoa(was.Index+1) + ", and stepping back will not " +
			"bring them with it. Edit > Undo does, and File > Save then keeps them.")
	}
	if p.shown = shown; shown.Origin != p.origin {
		if p.origin = shown.Origin; p.origin != nil && p.origin.Guessed {
			p.banner.show(strings.Join(shown.Notes, " "), false, p.readAs)
		} else {
			p.banner.hide()
		}
	}
	if p.hint.Importance != widget.DangerImportance {
		p.say(p.editor.hint(), false)
	}
	p.updateFrame()
}

func (p *pane) updateFrame() {
	inks := p.shared.look.inks()
	edge := inks.Tint(inks.Edge, 0.2)
	if p.shared.Active == p.side {
		edge = inks.Tint(inks.Focus, 0.6)
	}
	if p.frame.StrokeColor != edge || p.frame.FillColor != inks.Paper {
		p.frame.FillColor, p.frame.StrokeColor, p.frame.StrokeWidth = inks.Paper, edge, 1
		p.frame.Refresh()
	}
}

// status says why the pane shows no drawing.
func (p *pane) status() string {
	s := p.shared
	g, d := s.Doc().Panes[p.side].Graph, s.Pair.Drawings[p.side]
	switch {
	case p.shared.Reading(p.side).Slow():
		return "Reading the file…"
	case g == nil || p.editor.scene != nil:
		return ""
	case d != nil && d.Subject.Source == g && d.Err != nil:
		return fmt.Sprintf("This graph has %s and %s. It is compared, but not drawn (%v).",
			words.Count(g.Nodes, "node"), words.Count(len(g.Edges), "edge"), d.Err)
	case s.Comparing().Active():
		return "Laying out…"
	}
	return "The layout was cancelled."
}

func (p *pane) say(hint string, isProblem bool) {
	importance := widget.LowImportance
	if isProblem {
		importance = widget.DangerImportance
	}
	if p.hint.Text != hint || p.hint.Importance != importance {
		p.hint.Importance = importance
		p.hint.SetText(hint)
	}
}

// report shows why a file could not be read. The pane keeps what it had.
func (p *pane) report(o workspace.Opening) {
	var retry func()
	if o.Unread != nil {
		retry = func() { showReadAs(p.shared, p.side, o.Unread) }
	}
	p.shared.SetView(workspace.PanesView)
	if lone, is := p.shared.Lone(); is && lone != p.side {
		p.shared.ShowBothPanes()
	}
	p.banner.show(o.Err.Error(), true, retry)
}

func (p *pane) readAs() { showReadAs(p.shared, p.side, p.shared.Doc().Panes[p.side].Origin) }

func (p *pane) showNotes() {
	showText(p.shared, "What was assumed, tidied or skipped in "+compare.Letters[p.side], "• "+strings.Join(p.shared.Notes(p.side), "\n• "))
}

func (p *pane) toggleDrawing() {
	p.editor.drawing = !p.editor.drawing
	p.editor.activate()
	p.say(p.editor.hint(), false)
	p.shared.Notify()
}

func (p *pane) toggleText() {
	p.text.toggle()
	p.content.Refresh()
	p.shared.Notify()
}

// renameInPlace floats a text field over a node.
func (p *pane) renameInPlace(node int) {
	b := p.editor
	if at, is := b.branchAt(target{node: node, edge: -1}); is && at.triangle {
		b.nameClade("Rename", node)
		return
	}
	field := newField()
	field.SetText(b.scene.Graph.Text(node))
	g := b.scene.Graph
	finish := func(keep bool) {
		if len(p.floating.Objects) == 0 {
			return
		}
		p.floating.RemoveAll()
		b.redraw()
		if keep && b.scene != nil && b.scene.Graph.Nodes == g.Nodes {
			b.renameTo(node, field.Text)
			p.warnOfNamesake(g, node, field.Text)
		}
	}
	field.onBlur = func() { finish(true) }
	field.OnSubmitted = func(string) { b.activate() }
	field.onEscape = func() {
		finish(false)
		b.activate()
	}
	size, at := fyne.NewSize(150, field.MinSize().Height), b.view.To(g.Positions[node])
	field.Resize(size)
	left := min(max(float32(at.X)-24, 0), b.Size().Width-size.Width)
	top := min(max(float32(at.Y)-size.Height/2, 0), b.Size().Height-size.Height)
	field.Move(fyne.NewPos(left, top))
	p.floating.Add(field)
	p.renaming = p.shared.Doc().Panes[p.side].Graph
	p.content.Refresh()
	p.shared.window.Canvas().Focus(field)
	field.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// warnOfNamesake does not refuse the name, as equal labels and repeated taxa have their uses.
func (p *pane) warnOfNamesake(before *graph.Graph, node int, name string) {
	name = strings.Join(strings.Fields(name), " ")
	for v := 0; v < before.Nodes && name != "" && name != before.Text(node); v++ {
		if before.Text(v) == name {
			p.banner.notice("Another node in " + compare.Letters[p.side] + " is also called “" + name + "”. They stay two nodes. " +
				"Undo takes the new name back.")
			return
		}
	}
}

// deleteByKey says what a key has done to a network that was only being looked at.
func (p *pane) deleteByKey() {
	s, before := p.shared, p.shared.History.Revision()
	if p.editor.deleteSelected(); s.History.Revision() != before && p.editor.network() && !p.editor.drawing {
		p.banner.notice("You have deleted a part of the network. Its file is unchanged, and Edit > Undo brings the part back.")
	}
}
