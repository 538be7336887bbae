package ui

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/source"
	"isotwig/internal/words"
	"isotwig/internal/workspace"
)

// A stepper goes through the graphs of a pane's files, one by one or to a number that is typed.
type stepper struct {
	shared         *shared
	side           int
	content        *fyne.Container
	previous, next *widget.Button
	number         *field
	count          *widget.Label
}

func newStepper(s *shared, side int) *stepper {
	t := &stepper{shared: s, side: side, number: newField(), count: widget.NewLabel("")}
	t.previous = flatButton("", theme.NavigateBackIcon(), func() { t.step(-1) })
	t.next = flatButton("", theme.NavigateNextIcon(), func() { t.step(1) })
	t.number.OnSubmitted, t.number.onEscape = t.goTo, s.window.Canvas().Unfocus
	t.number.onBlur = func() { t.number.SetText(strconv.Itoa(t.index() + 1)) }
	t.content = container.NewHBox(t.previous, withWidth(62, t.number), t.count, t.next)
	s.Listen(t.update)
	return t
}

func (t *stepper) index() int { return t.shared.Doc().Panes[t.side].Index }

func (t *stepper) size() int {
	if origin := t.shared.Doc().Panes[t.side].Origin; origin != nil {
		return len(origin.Graphs)
	}
	return 0
}

func (t *stepper) canStep(by int) bool { return t.shared.CanStepTo(t.side, t.index()+by) }

func (t *stepper) step(by int) {
	t.shared.StepTo(t.side, t.index()+by)
	t.number.onBlur()
}

// ask puts the keyboard in the number.
func (t *stepper) ask() {
	t.shared.SetView(workspace.PanesView)
	t.shared.window.Canvas().Focus(t.number)
	t.number.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (t *stepper) goTo(text string) {
	number, ok := source.Field{Text: strings.ReplaceAll(strings.TrimSpace(text), ",", "")}.Count()
	if !ok || !t.shared.CanStepTo(t.side, number-1) {
		t.shared.Decline(fmt.Errorf("the number must be from 1 to %s", words.Number(t.size())))
	} else if number-1 != t.index() {
		t.shared.StepTo(t.side, number-1)
	}
	t.number.onBlur()
	t.shared.window.Canvas().Unfocus()
}

func (t *stepper) update() {
	if text := strconv.Itoa(t.index() + 1); text != t.number.Text && t.shared.window.Canvas().Focused() != t.number {
		t.number.SetText(text)
	}
	setText(t.count, "of "+words.Number(t.size()))
	setVisible(t.content, t.size() > 1)
	setEnabled(t.previous, t.canStep(-1))
	setEnabled(t.next, t.canStep(1))
}
