package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"
)

// A sheet is a modal dialog with a row of buttons, which Escape closes.
type sheet struct {
	*dialog.CustomDialog
	accept func()            // what Enter does; may be nil
	scroll *container.Scroll // what the arrow and page keys move; may be nil
}

func (d *sheet) typedKey(e *fyne.KeyEvent) {
	switch {
	case e.Name == fyne.KeyEscape:
		d.Hide()
	case d.accept != nil && (e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter):
		d.accept()
	case d.scroll != nil:
		page := 0.9 * d.scroll.Size().Height
		by := map[fyne.KeyName]float32{fyne.KeyUp: -40, fyne.KeyDown: 40, fyne.KeyPageUp: -page, fyne.KeyPageDown: page}[e.Name]
		end := d.scroll.Content.Size().Height - d.scroll.Size().Height
		d.scroll.ScrollToOffset(fyne.NewPos(0, max(min(d.scroll.Offset.Y+by, end), 0)))
	}
}

// A sheetButton does not keep the dialog's keys to itself while it has the focus, and takes Enter as well as Space.
type sheetButton struct {
	*widget.Button
	sheet *sheet
}

func (b *sheetButton) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeySpace || e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter {
		b.Tapped(nil)
	} else {
		b.sheet.typedKey(e)
	}
}

// showSheet shows content at a size, or as near to it as the window allows.
// A height of 0 means as much as the content needs.
func showSheet(s *shared, title string, content fyne.CanvasObject, size fyne.Size, buttons ...*widget.Button) *sheet {
	s.stopWaiting()
	d := &sheet{CustomDialog: dialog.NewCustomWithoutButtons(title, content, s.window)}
	objects := make([]fyne.CanvasObject, len(buttons))
	for i, button := range buttons {
		if objects[i] = (&sheetButton{button, d}); button.OnTapped == nil {
			button.OnTapped = d.Hide
		}
	}
	if d.scroll, _ = content.(*container.Scroll); len(buttons) == 1 {
		d.accept = buttons[0].OnTapped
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

func (s *shared) closeSheets() {
	for len(s.sheets) > 0 {
		s.sheets[len(s.sheets)-1].Hide()
	}
}

func mainButton(text string, tapped func()) *widget.Button {
	button := widget.NewButton(text, tapped)
	button.Importance = widget.HighImportance
	return button
}

func showText(s *shared, title, text string) {
	height := min(170+float32(len(text))/3, 460)
	showSheet(s, title, container.NewVScroll(wrapped(text)), fyne.NewSize(560, height), mainButton("Close", nil))
}

// A reply is one of the answers to a question.
type reply struct {
	text string
	then func() // may be nil
}

// ask shows a question. The last reply is the default, which Enter gives.
func ask(s *shared, title, question string, replies ...reply) {
	d, buttons := showReplies(s, title, question, replies)
	last := buttons[len(buttons)-1]
	setPressed(last, true, widget.MediumImportance)
	d.accept = last.OnTapped
}

// showReplies shows a text with a button for each reply, and no default.
func showReplies(s *shared, title, text string, replies []reply) (d *sheet, buttons []*widget.Button) {
	for _, r := range replies {
		buttons = append(buttons, widget.NewButton(r.text, func() {
			if d.Hide(); r.then != nil {
				r.then()
			}
		}))
	}
	d = showSheet(s, title, wrapped(text), fyne.NewSize(520, 0), buttons...)
	return d, buttons
}

func askText(s *shared, title, initial string, then func(string)) {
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
