package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/bridge"
	"isotwig/internal/paint"
)

// A user acts on a window under Fyne's test driver. The test's goroutine is the UI thread.
type user struct {
	testing.TB
	*window
	loop *bridge.Loop
}

func newUser(t testing.TB, recoveryFolder string, files ...string) *user {
	u := &user{TB: t, loop: bridge.NewLoop(t.Context())}
	u.window = newWindow(test.NewTempApp(t), u.loop.Bridge, recoveryFolder)
	u.start(files)
	u.wait()
	return u
}

// wait runs the UI thread until all background work has been handed over.
func (u *user) wait() {
	if err := u.loop.Wait(); err != nil {
		u.Fatal(err)
	}
}

func writeFile(t testing.TB, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func (u *user) expect(verdict string) {
	u.Helper()
	if u.wait(); !strings.Contains(u.verdict.headline.Text+" "+u.verdict.line.Text, verdict) {
		u.Fatalf("the verdict is %q %q, want %q", u.verdict.headline.Text, u.verdict.line.Text, verdict)
	}
}

// choose runs the menu item whose label begins with the text.
func (u *user) choose(label string) {
	u.Helper()
	u.item(label).Action()
	u.wait()
}

func (u *user) item(label string) *fyne.MenuItem {
	u.Helper()
	var items []*fyne.MenuItem
	for _, m := range u.MainMenu().Items {
		items = append(items, m.Items...)
	}
	for i := 0; i < len(items); i++ {
		if item := items[i]; item.ChildMenu != nil {
			items = append(items, item.ChildMenu.Items...)
		} else if strings.HasPrefix(item.Label, label) && !item.Disabled {
			return item
		}
	}
	u.Fatalf("no menu offers %q", label)
	return nil
}

func (u *user) top() fyne.CanvasObject {
	if overlay := u.Canvas().Overlays().Top(); overlay != nil {
		return overlay
	}
	return u.Content()
}

// visible lists the visible objects of a type, in the dialog if one is open.
func visible[T fyne.CanvasObject](root fyne.CanvasObject) (found []T) {
	if !root.Visible() {
		return nil
	}
	if wrapper, is := root.(*sheetButton); is {
		root = wrapper.Button
	}
	if match, ok := root.(T); ok {
		found = append(found, match)
	}
	var children []fyne.CanvasObject
	switch o := root.(type) {
	case *fyne.Container:
		children = o.Objects
	case fyne.Widget:
		children = test.WidgetRenderer(o).Objects()
	}
	for _, child := range children {
		found = append(found, visible[T](child)...)
	}
	return found
}

func (u *user) press(text string) {
	u.Helper()
	for _, button := range visible[*widget.Button](u.top()) {
		if button.Text == text && !button.Disabled() {
			test.Tap(button)
			u.wait()
			return
		}
	}
	u.Fatalf("no button says %q", text)
}

func (u *user) sees(text string) {
	u.Helper()
	var all []string
	for _, label := range visible[*widget.Label](u.top()) {
		all = append(all, label.Text)
	}
	if !strings.Contains(strings.Join(all, "\n"), text) {
		u.Fatalf("%q is not among %q", text, all)
	}
}

// answer types into the focused field and presses Enter.
func (u *user) answer(text string) {
	entry := u.Canvas().Focused().(*field)
	entry.SetText(text)
	entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	u.wait()
}

func (u *user) onScreen(side int, p paint.Point) fyne.Position {
	return u.shared.app.Driver().AbsolutePositionForObject(u.panes[side].editor).AddXY(float32(p.X), float32(p.Y))
}

func (u *user) tap(side int, at paint.Point) {
	test.TapCanvas(u.Canvas(), u.onScreen(side, at))
	u.wait()
}

func (u *user) drag(side int, from, to paint.Point) {
	test.Drag(u.Canvas(), u.onScreen(side, from), float32(to.X-from.X), float32(to.Y-from.Y))
	u.wait()
}

func (u *user) index(side int, name string) int {
	u.Helper()
	g := u.panes[side].editor.scene.Graph
	for v := range g.Nodes {
		if g.Title(v) == name {
			return v
		}
	}
	u.Fatalf("no node %q is drawn", name)
	return -1
}

func (u *user) node(side int, name string) paint.Point {
	b := u.panes[side].editor
	return b.view.To(b.scene.Graph.Positions[u.index(side, name)])
}

// arcInto returns a point on the last arc that ends at a node of A.
func (u *user) arcInto(name string) (at paint.Point) {
	b := u.panes[0].editor
	for i, e := range b.scene.Graph.Edges {
		if e.To == u.index(0, name) {
			at = b.scene.EdgeMiddle(i, b.view, b.style)
		}
	}
	return at
}
