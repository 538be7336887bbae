package ui

import (
	"runtime"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// An action is something that the user can ask for. Menus, buttons and the list
// of shortcuts are all made from actions. A nil action is a separator.
type action struct {
	text  string
	key   string // with Ctrl: "S", or "Shift+S"
	do    func()
	when  func() bool   // nil for always
	on    func() bool   // nil if it is no toggle
	label func() string // nil if the text never changes
	items []*action     // a submenu
	id    string        // what tells it from another in its menu with the same text
}

type menu struct {
	title string
	items []*action
}

func (a *action) available() bool { return a.when == nil || a.when() }

func (a *action) run() {
	if a.available() {
		a.do()
	}
}

func (a *action) keyText() string {
	if runtime.GOOS == "darwin" {
		return "Cmd+" + a.key
	}
	return "Ctrl+" + a.key
}

// shortcut returns what Fyne reports for the key: the usual editing keys have types of their own.
func (a *action) shortcut(clipboard fyne.Clipboard) fyne.Shortcut {
	standard := map[string]fyne.Shortcut{
		"Z": &fyne.ShortcutUndo{}, "Y": &fyne.ShortcutRedo{}, "A": &fyne.ShortcutSelectAll{},
		"C": &fyne.ShortcutCopy{Clipboard: clipboard}, "V": &fyne.ShortcutPaste{Clipboard: clipboard},
	}
	if s, ok := standard[a.key]; ok || a.key == "" {
		return s
	}
	custom := &desktop.CustomShortcut{Modifier: fyne.KeyModifierShortcutDefault}
	name, shifted := strings.CutPrefix(a.key, "Shift+")
	if custom.KeyName = fyne.KeyName(name); shifted {
		custom.Modifier |= fyne.KeyModifierShift
	}
	return custom
}

// otherRedo is the key for Redo on macOS and in many programs elsewhere. A menu item can show only one.
var otherRedo = &desktop.CustomShortcut{KeyName: fyne.KeyZ, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}

func flattened(items []*action) (all []*action) {
	for _, a := range items {
		if a != nil {
			all = append(append(all, a), flattened(a.items)...)
		}
	}
	return all
}

func (a *action) title() string {
	if a.label != nil {
		return a.label()
	}
	return a.text
}

// menuOf makes a menu of actions. If current is not nil, it lists them afresh when one is chosen,
// as a menu can outlive the selection and the graph that its actions were made for.
func (s *shared) menuOf(title string, items []*action, current func() []*action) *fyne.Menu {
	m := fyne.NewMenu(title)
	for _, a := range items {
		if a == nil {
			m.Items = append(m.Items, fyne.NewMenuItemSeparator())
			continue
		}
		item := &fyne.MenuItem{Label: a.title(), Disabled: !a.available(), Checked: a.on != nil && a.on(), IsQuit: a.key == "Q"}
		now := func() *action { return a }
		if current != nil {
			now = func() *action { return a.among(current()) }
		}
		if a.items != nil {
			item.ChildMenu = s.menuOf("", a.items, func() []*action { return now().items })
		} else {
			item.Shortcut = a.shortcut(s.app.Clipboard())
			item.Action = func() { s.trigger(now(), item.Shortcut) }
		}
		m.Items = append(m.Items, item)
	}
	return m
}

// among returns the action's like in a newer list, or else one that does nothing.
func (a *action) among(items []*action) *action {
	for _, b := range items {
		if b != nil && b.key == a.key && b.text == a.text && b.title() == a.title() && b.id == a.id {
			return b
		}
	}
	return &action{do: func() {}}
}

// fieldKeys are the keys that mean something in a text field.
var fieldKeys = []string{"Z", "Y", "A", "C", "V", "Shift+Left", "Shift+Right", "Shift+Up", "Shift+Down"}

// trigger runs an action. Fyne gives the menus every shortcut first, so those
// that belong to a text field are passed on to it, and the rest wait while a dialog is open.
func (s *shared) trigger(a *action, shortcut fyne.Shortcut) {
	if text, typing := s.window.Canvas().Focused().(*field); typing && slices.Contains(fieldKeys, a.key) {
		text.TypedShortcut(shortcut)
	} else if len(s.sheets) == 0 {
		a.run()
	}
}
