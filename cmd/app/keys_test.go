//go:build linux

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"isotwig/internal/document"
	"isotwig/internal/graph"
)

// open starts the window for the rest of the test.
func (d *desktop) open(program string, environment ...string) {
	app := d.command(program)
	app.Env, app.Stderr = append(app.Env, environment...), os.Stderr
	if err := app.Start(); err != nil {
		d.Fatal(err)
	}
	d.Cleanup(func() { _ = app.Wait() }) // the test's context has killed it
}

func (d *desktop) keys(keys string) {
	for key := range strings.FieldsSeq(keys) {
		d.key(key)
	}
}

// enter replaces the text of the field that has the focus, and presses Enter.
func (d *desktop) enter(text string) {
	d.key("ctrl+a")
	_ = d.command("xdotool", "type", "--delay", "1", text).Run() // the caller tries again
	d.key("Return")
}

// size is zero while there is no window.
func (d *desktop) size() (size [2]int) {
	out, _ := d.command("xdotool", "search", "--name", "Isotwig", "getwindowgeometry").Output()
	_, geometry, _ := strings.Cut(string(out), "Geometry: ")
	_, _ = fmt.Sscanf(geometry, "%dx%d", &size[0], &size[1])
	return size
}

// Keys that come before a drawing is ready do nothing, so each step presses its keys until they have had their effect.
func TestRealWindowCanBeWorkedByKeyboard(t *testing.T) {
	program, d := build(t), newDesktop(t)
	d.open(program)
	d.until("the example is drawn", func() bool { return d.showsTheExample() })
	path := filepath.Join(d.home, "work.isotwig")
	saved := func() *graph.Graph {
		data, _ := os.ReadFile(path)
		if doc, err := document.Decode(path, data); err == nil {
			return doc.Panes[0].Graph
		}
		return nil
	}
	d.until("the work is saved under a typed name", func() bool {
		d.keys("Escape ctrl+s")
		d.enter(path)
		return saved() != nil
	})
	step := func(what string, press func(), done func(*graph.Graph) bool) {
		t.Helper()
		d.until(what, func() bool {
			press()
			d.key("ctrl+s")
			for range 20 { // a second press could go too far, so the first gets time
				if g := saved(); g != nil && done(g) {
					return true
				}
				time.Sleep(200 * time.Millisecond)
			}
			return false
		})
	}
	keys := func(keys string) func() { return func() { d.keys(keys) } }
	step("a node is added", keys("Escape ctrl+shift+n"), func(g *graph.Graph) bool { return g.Nodes > 10 })
	step("that is undone", keys("Escape ctrl+z"), func(g *graph.Graph) bool { return g.Nodes == 10 })
	step("and redone", keys("Escape ctrl+shift+z"), func(g *graph.Graph) bool { return g.Nodes > 10 })
	step("a node is renamed", func() {
		d.keys("Escape Escape ctrl+j F2")
		d.enter("hub")
	}, func(g *graph.Graph) bool { return slices.Contains(g.IDs, "hub") })
	before := saved()
	step("it is moved", keys("Escape ctrl+j ctrl+shift+Down"), func(g *graph.Graph) bool {
		return g.Positions[0].Y > before.Positions[0].Y
	})
	step("two nodes are joined", keys("Escape ctrl+j ctrl+shift+j ctrl+shift+j ctrl+shift+e"), func(g *graph.Graph) bool {
		return len(g.Edges) > len(before.Edges)
	})
	step("an edge is deleted", keys("Escape ctrl+b Delete"), func(g *graph.Graph) bool { return len(g.Edges) <= len(before.Edges) })

	hasFile := func() bool { return d.command("xdotool", "search", "--name", "work.isotwig").Run() == nil }
	if !hasFile() {
		t.Fatal("the title does not name the file")
	}
	d.until("File > New is chosen in a menu that was open while Draw changed the menus", func() bool {
		d.keys("Escape Escape ctrl+s F10 ctrl+d Down Return")
		return !hasFile()
	})
}

func TestRealWindowFitsTheScreenAndReturnsFromAPresentation(t *testing.T) {
	program, d := build(t), newDesktop(t)
	d.open(program, "FYNE_SCALE=2")
	screen := [2]int{1280, 720}
	fits := func() bool {
		size := d.size()
		return size[0] > screen[0]/2 && size[0] < screen[0] && size[1] < screen[1]
	}
	d.until("the window fits the screen", func() bool { return fits() && d.showsTheExample() })
	d.key("F11")
	d.until("it fills the screen", func() bool { return d.size() == screen })
	d.key("F11")
	d.until("it is a window again", fits)
}
