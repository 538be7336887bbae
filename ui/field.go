package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/source"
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

// TypedKey hands Escape and Enter to the window, and so to an open dialog, unless the field has a use for them.
func (f *field) TypedKey(e *fyne.KeyEvent) {
	enter := e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter
	canvas := fyne.CurrentApp().Driver().CanvasForObject(f)
	switch inDialog := canvas != nil && canvas.Overlays().Top() != nil; {
	case e.Name == fyne.KeyEscape && f.onEscape != nil:
		f.onEscape()
	case inDialog && (e.Name == fyne.KeyEscape || enter && f.OnSubmitted == nil && !f.MultiLine):
		canvas.OnTypedKey()(e)
	default:
		f.Entry.TypedKey(e)
	}
}

func (f *field) TypedShortcut(shortcut fyne.Shortcut) {
	if shortcut.ShortcutName() == otherRedo.ShortcutName() {
		shortcut = &fyne.ShortcutRedo{}
	}
	f.Entry.TypedShortcut(shortcut)
}

func (f *field) FocusLost() {
	if f.Entry.FocusLost(); f.onBlur != nil {
		f.onBlur()
	}
}

// finishTyping has a field that keeps its text only when it is left, such as a node's new name, keep it now.
func (s *shared) finishTyping() {
	if f, typing := s.window.Canvas().Focused().(*field); typing && f.onBlur != nil {
		f.OnSubmitted(f.Text)
	}
}

// boundField is a text field that keeps a value up to date.
func boundField(value *string, changed func(), placeholder string) *field {
	entry := newField()
	entry.SetText(*value)
	entry.SetPlaceHolder(placeholder)
	entry.OnChanged = func(text string) {
		*value = text
		changed()
	}
	return entry
}

// An item is a value that a drop-down list offers, with its text.
type item[T comparable] struct {
	text  string
	value T
}

func option[T comparable](text string, value T) item[T] { return item[T]{text, value} }

// choice is a drop-down list that keeps a value up to date.
func choice[T comparable](value *T, changed func(), items ...item[T]) *widget.Select {
	list := widget.NewSelect(nil, nil)
	for _, it := range items {
		list.Options = append(list.Options, it.text)
		if it.value == *value {
			list.Selected = it.text
		}
	}
	list.OnChanged = func(string) {
		*value = items[list.SelectedIndex()].value
		changed()
	}
	return list
}

func numbersIn(text string) (numbers []int) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < '0' || r > '9' }) {
		n, _ := source.Field{Text: word}.Count()
		numbers = append(numbers, n)
	}
	return numbers
}
