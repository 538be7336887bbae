package ui

import (
	"fmt"
	"strings"
	"time"

	"isotwig/internal/bridge"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// A menuBar keeps the window's menus up to date. Fyne can only replace them all, which closes an open one, so that waits.
type menuBar struct {
	shared *shared
	menus  func() []menu
	state  string
	retry  bridge.Job
}

func newMenuBar(s *shared, menus func() []menu) *menuBar {
	b := &menuBar{shared: s, menus: menus}
	s.Listen(b.update)
	s.ListenToPointer(b.update)
	return b
}

// stateOf sums up how the menus look, so that they are rebuilt only when that changes.
func stateOf(menus []menu) string {
	var state strings.Builder
	for _, m := range menus {
		for _, a := range flattened(m.items) {
			fmt.Fprint(&state, a.title(), a.id, a.available(), a.on != nil && a.on())
		}
	}
	return state.String()
}

// isOpen relies on the open menu's title having the focus.
func (b *menuBar) isOpen() bool {
	_, is := b.shared.window.Canvas().Focused().(interface{ Child() *widget.Menu })
	return is
}

// open does what Alt does, where the menus are Fyne's own.
func (b *menuBar) open() {
	if canvas, can := b.shared.window.Canvas().(interface{ ToggleMenu() }); can {
		canvas.ToggleMenu()
	}
}

func (b *menuBar) update() {
	menus := b.menus()
	state := stateOf(menus)
	if state == b.state {
		return
	}
	if b.isOpen() {
		b.shared.After(&b.retry, 100*time.Millisecond, b.update) // Fyne does not tell when a menu closes
		return
	}
	b.state = state
	main := fyne.NewMainMenu()
	for i, m := range menus {
		main.Items = append(main.Items, b.shared.menuOf(m.title, m.items, func() []*action { return b.menus()[i].items }))
	}
	b.shared.window.SetMainMenu(main)
}
