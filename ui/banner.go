package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/document"
)

// A banner is a message that lies over the top of a drawing until it is closed.
type banner struct {
	shared  *shared
	content *fyne.Container
	text    *widget.Label
	icon    *widget.Icon
	action  *widget.Button
	back    *canvas.Rectangle
	problem bool
	about   *document.Revision // the change that a notice tells of
}

func newBanner(s *shared) *banner {
	b := &banner{
		shared: s,
		text:   wrapped(""),
		icon:   widget.NewIcon(nil),
		action: widget.NewButton("Read as…", nil),
		back:   &canvas.Rectangle{CornerRadius: 4, StrokeWidth: 1},
	}
	buttons := container.NewHBox(layout.NewSpacer(), b.action, widget.NewButton("Close", b.hide))
	icon := container.NewVBox(container.NewPadded(b.icon))
	b.content = container.NewStack(b.back, container.NewPadded(container.NewBorder(nil, buttons, icon, nil, b.text)))
	b.content.Hide()
	s.Listen(b.recolor)
	s.Listen(func() {
		if b.about != nil && (b.about != s.History.Revision() || s.Presenting) {
			b.hide()
		}
	})
	return b
}

func (b *banner) recolor() {
	inks := b.shared.look.inks()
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
	b.problem, b.action.OnTapped, b.about = problem, action, nil
	if problem {
		b.icon.SetResource(theme.NewErrorThemedResource(theme.ErrorIcon()))
	} else {
		b.icon.SetResource(theme.InfoIcon())
	}
	b.text.SetText(text)
	setVisible(b.action, action != nil)
	b.recolor()
	b.content.Show()
	b.shared.window.Content().Refresh()
}

// notice tells of the last change, until the next.
func (b *banner) notice(text string) {
	b.show(text, false, nil)
	b.about = b.shared.History.Revision()
}

func (b *banner) hide() {
	b.about = nil
	b.content.Hide()
}
