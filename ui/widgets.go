package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A field is an entry that reports Escape and the loss of focus.
type field struct {
	widget.Entry
	onEscape, onBlur func()
}

func newField() *field {
	f := &field{}
	f.ExtendBaseWidget(f)
	f.Scroll = container.ScrollHorizontalOnly
	return f
}

func (f *field) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeyEscape && f.onEscape != nil {
		f.onEscape()
		return
	}
	f.Entry.TypedKey(e)
}

func (f *field) FocusLost() {
	if f.Entry.FocusLost(); f.onBlur != nil {
		f.onBlur()
	}
}

// A banner is a message that lies over the top of a drawing until it is closed.
type banner struct {
	shell   *shell
	content *fyne.Container
	text    *widget.Label
	icon    *widget.Icon
	action  *widget.Button
	back    *canvas.Rectangle
	problem bool
}

func newBanner(s *shell) *banner {
	b := &banner{shell: s, text: wrapped(""), icon: widget.NewIcon(nil), action: widget.NewButton("Read as…", nil), back: &canvas.Rectangle{CornerRadius: 4, StrokeWidth: 1}}
	buttons := container.NewHBox(layout.NewSpacer(), b.action, widget.NewButton("Close", b.hide))
	b.content = container.NewStack(b.back, container.NewPadded(container.NewBorder(nil, buttons, container.NewVBox(container.NewPadded(b.icon)), nil, b.text)))
	b.content.Hide()
	s.listen(b.recolor)
	return b
}

func (b *banner) recolor() {
	inks := b.shell.look.inks()
	accent := inks.Focus
	if b.problem {
		accent = inks.Odd
	}
	if fill := inks.Tint(accent, 0.12); b.back.FillColor != fill {
		b.back.FillColor, b.back.StrokeColor = fill, accent
		b.back.Refresh()
	}
}

func (b *banner) show(text string, problem bool, action func()) {
	b.problem, b.action.OnTapped = problem, action
	b.icon.SetResource(map[bool]fyne.Resource{true: theme.NewErrorThemedResource(theme.ErrorIcon()), false: theme.InfoIcon()}[problem])
	b.text.SetText(text)
	setVisible(b.action, action != nil)
	b.recolor()
	b.content.Show()
	b.shell.window.Content().Refresh()
}

func (b *banner) hide() { b.content.Hide() }

// A hoverBox reports when the mouse is over its content.
type hoverBox struct {
	widget.BaseWidget
	content fyne.CanvasObject
	hovered func(over bool)
}

func newHoverBox(content fyne.CanvasObject) *hoverBox {
	h := &hoverBox{content: content, hovered: func(bool) {}}
	h.ExtendBaseWidget(h)
	return h
}

func (h *hoverBox) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(h.content) }
func (h *hoverBox) MouseIn(*desktop.MouseEvent)         { h.hovered(true) }
func (h *hoverBox) MouseMoved(*desktop.MouseEvent)      {}
func (h *hoverBox) MouseOut()                           { h.hovered(false) }

// choices is a scrolling list of paragraphs, one of which can be chosen.
type choices struct {
	content *container.Scroll
	box     *fyne.Container
}

func newChoices() *choices {
	c := &choices{box: container.NewVBox()}
	c.content = container.NewVScroll(c.box)
	return c
}

// add puts a paragraph on a button, which makes it reachable by keyboard too.
func (c *choices) add(paragraph fyne.CanvasObject, chosen func()) {
	button := flatButton("", nil, nil)
	button.OnTapped = func() {
		for _, row := range c.box.Objects {
			if stack, ok := row.(*fyne.Container); ok {
				if other, ok := stack.Objects[0].(*widget.Button); ok {
					other.Importance = map[bool]widget.Importance{true: widget.MediumImportance, false: widget.LowImportance}[other == button]
					other.Refresh()
				}
			}
		}
		chosen()
	}
	c.box.Objects = append(c.box.Objects, container.NewStack(button, paragraph))
}

func (c *choices) addPlain(o fyne.CanvasObject) { c.box.Objects = append(c.box.Objects, o) }

func (c *choices) clear() { c.box.Objects = nil }

// done lays the list out twice: wrapped text knows its height only once it has its width.
func (c *choices) done() {
	c.box.Refresh()
	c.box.Refresh()
	c.content.Refresh()
}

// A sheet is a modal dialog with a row of buttons, which Escape closes.
type sheet struct {
	*dialog.CustomDialog
	accept func() // what Enter does; may be nil
}

// showSheet shows content at a size, or as near to it as the window allows.
// A height of 0 means as much as the content needs.
func showSheet(s *shell, title string, content fyne.CanvasObject, size fyne.Size, buttons ...*widget.Button) *sheet {
	d := &sheet{CustomDialog: dialog.NewCustomWithoutButtons(title, content, s.window)}
	objects := make([]fyne.CanvasObject, len(buttons))
	for i, button := range buttons {
		if objects[i] = button; button.OnTapped == nil {
			button.OnTapped = d.Hide
		}
	}
	d.SetButtons(objects)
	s.sheets = append(s.sheets, d)
	d.SetOnClosed(func() { s.sheets = slices.DeleteFunc(s.sheets, func(open *sheet) bool { return open == d }) })
	d.Show()
	room := s.window.Canvas().Size().SubtractWidthHeight(24, 24)
	d.Resize(size.Min(room))
	if size.Height == 0 {
		d.Resize(fyne.NewSize(size.Width, d.MinSize().Height).Min(room))
	}
	return d
}

func mainButton(text string, tapped func()) *widget.Button {
	button := widget.NewButton(text, tapped)
	button.Importance = widget.HighImportance
	return button
}

func showText(s *shell, title, text string) {
	height := min(170+float32(len(text))/3, 460)
	showSheet(s, title, container.NewVScroll(wrapped(text)), fyne.NewSize(560, height), mainButton("Close", nil))
}

// A reply is one of the answers to a question.
type reply struct {
	text string
	then func() // may be nil
}

// ask shows a question. The last reply is the default, which Enter gives.
func ask(s *shell, title, question string, replies ...reply) {
	var d *sheet
	var buttons []*widget.Button
	for _, r := range replies {
		buttons = append(buttons, widget.NewButton(r.text, func() {
			if d.Hide(); r.then != nil {
				r.then()
			}
		}))
	}
	last := buttons[len(buttons)-1]
	last.Importance = widget.HighImportance
	d = showSheet(s, title, wrapped(question), fyne.NewSize(480, 0), buttons...)
	d.accept = last.OnTapped
}

func askText(s *shell, title, initial string, then func(string)) {
	entry := newField()
	entry.SetText(initial)
	var d *sheet
	accept := func() {
		d.Hide()
		then(entry.Text)
	}
	d = showSheet(s, title, entry, fyne.NewSize(420, 0), widget.NewButton("Cancel", nil), mainButton("OK", accept))
	entry.OnSubmitted, entry.onEscape = func(string) { accept() }, d.Hide
	s.window.Canvas().Focus(entry)
}
