package ui

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"isotwig/internal/figure"
	"isotwig/internal/generate"
	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

func TestThePapersExamples(t *testing.T) {
	u := newUser(t, "")
	u.expect("Same graph: A and B are isomorphic. All 10 nodes match, in 4 ways. This is an example.")
	test.MoveMouse(u.Canvas(), u.onScreen(0, u.node(0, "9")))
	if lit := u.panes[1].editor.focus.Nodes; !slices.Equal(lit, []int{u.index(1, "9")}) {
		t.Errorf("pointing at 9 lights up %v", lit)
	}
	u.choose("The paper's Example 2")
	u.expect("Different graphs: A and B are not isomorphic.")
	u.sees("A has 1 triangle (1, 7 and 10), and B has none.")
}

func TestDrawingExample1(t *testing.T) {
	u := newUser(t, "")
	u.choose("New")
	edges := [2][]int{
		{1, 7, 1, 10, 2, 3, 2, 4, 3, 4, 4, 9, 5, 6, 6, 8, 7, 8, 7, 9, 8, 9},
		{2, 3, 2, 10, 1, 7, 1, 4, 7, 4, 4, 9, 5, 6, 6, 8, 3, 8, 3, 9, 8, 9},
	}
	for side, ends := range edges {
		test.Tap(u.panes[side].draw)
		for i := range 10 {
			sin, cos := math.Sincos(float64(i) * math.Pi / 5)
			u.tap(side, paint.Point{X: 200 + 150*sin, Y: 200 + 150*cos})
		}
		for i := 0; i < len(ends); i += 2 {
			if side == 1 {
				u.expect("Different graphs: A and B are not isomorphic.")
			}
			u.drag(side, u.node(side, strconv.Itoa(ends[i])), u.node(side, strconv.Itoa(ends[i+1])))
		}
	}
	u.expect("Same graph: A and B are isomorphic. All 10 nodes match, in 4 ways.")
	u.choose("Undo Add edge")
	u.expect("A has 11 edges, and B has 10.")
	u.choose("Redo")
	u.expect("Same graph: A and B are isomorphic.")
}

func TestMovingRenamingAndDeleting(t *testing.T) {
	u := newUser(t, "")
	before, other := u.node(0, "4"), u.node(0, "9")
	u.drag(0, before, paint.Point{X: before.X + 20, Y: before.Y + 60})
	if paint.Distance(u.node(0, "4"), paint.Point{X: before.X + 20, Y: before.Y + 60}) > 0.1 || u.node(0, "9") != other {
		t.Fatal("the node did not follow the mouse, or another moved")
	}
	u.choose("Undo Move")
	if paint.Distance(u.node(0, "4"), before) > 0.1 {
		t.Fatal("one undo did not take back the drag")
	}
	u.tap(0, before)
	u.choose("Rename")
	u.answer("hub")
	u.choose("Work in A")
	u.panes[0].editor.selected.Nodes = []int{u.index(0, "hub")}
	u.panes[0].editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDelete})
	u.expect("A has 9 nodes, and B has 10.")
}

func TestEditingANetwork(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", "(((k,l),m),o);"), writeFile(t, "b.nwk", "(((k,(l)#H1),(m,#H1)),o);"))
	u.expect("1 difference")
	test.Tap(u.panes[0].draw)
	u.drag(0, u.arcInto("k"), u.arcInto("n2"))
	u.sees("That would make a cycle")
	u.drag(0, u.arcInto("m"), u.arcInto("l"))
	u.expect("Same network.")
	u.tap(1, u.node(1, "o"))
	u.choose("Remove taxon")
	u.expect("Only A has o")
	u.press("Compare the shared taxa")
	u.expect("Same network.")
	u.tap(0, paint.Point{X: 8, Y: 8})
	u.expect("a network has one root")
	if !u.panes[0].editor.scene.Nodes[u.index(0, "t1")].Odd {
		t.Error("the second root is not marked")
	}
}

func TestBadFileLeavesThePaneAlone(t *testing.T) {
	u := newUser(t, "")
	u.dropped(u.onScreen(1, paint.Point{X: 50, Y: 50}), []fyne.URI{storage.NewFileURI(writeFile(t, "bad.nwk", "(a,\n(b,c)));"))})
	u.expect("Same graph: A and B are isomorphic.")
	banner := u.panes[1].banner
	if text := banner.text.Text; !strings.HasPrefix(text, "bad.nwk, line 2, column 7: ") || !banner.content.Visible() {
		t.Errorf("the message is %q", text)
	}
}

func TestChangingAGuess(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.txt", "0 1\n1 1\n"), writeFile(t, "b.dot", "graph{a--b;b--b}"))
	u.sees("can be a matrix or an edge list")
	u.press("Read as…")
	u.sees("2 nodes and 2 edges.")
	visible[*field](u.top())[0].SetText("2, 1")
	u.wait()
	u.sees("1  —  0")
	u.press("Use this")
	u.expect("Same graph: A and B are isomorphic.")
}

func TestTextView(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", "((k,l),m);"), writeFile(t, "b.nwk", "(k,(l,m));"))
	test.Tap(u.panes[1].showText)
	entry := u.panes[1].text.entry
	if entry.Text != "(k,(l,m));\n" {
		t.Fatal(entry.Text)
	}
	entry.SetText("(m,(l,")
	u.expect("Different as rooted networks")
	u.sees("Line 1, column 4")
	entry.SetText("(m,(l,k));")
	u.expect("Same network.")
	u.Canvas().Unfocus()
	if u.choose("Undo Edit text"); entry.Text != "(k,(l,m));\n" {
		t.Errorf("after undo the text is %q", entry.Text)
	}
}

func TestSavingAndRecovering(t *testing.T) {
	folder, path := t.TempDir(), filepath.Join(t.TempDir(), "work")
	u := newUser(t, folder)
	u.choose("Shuffled copy")
	if kept, _ := filepath.Glob(filepath.Join(folder, "*.isotwig")); len(kept) != 1 {
		t.Fatalf("%d recovery copies", len(kept))
	}
	placed := u.panes[1].editor.scene.Graph.Positions
	u.choose("New")
	u.press("Save")
	u.answer(path)
	u.expect("Open, paste or draw")
	if kept, _ := filepath.Glob(filepath.Join(folder, "*.isotwig")); len(kept) != 0 {
		t.Error("saved work is still kept for recovery")
	}
	data, _ := os.ReadFile(path + ".isotwig")
	u = newUser(t, filepath.Dir(writeFile(t, "left.isotwig", string(data))))
	u.press("Restore")
	if u.expect("Same graph"); !slices.Equal(u.shared.Doc().Panes[1].Graph.Positions, placed) || !u.shared.History.Changed() {
		t.Error("the restored work lost its positions, or counts as saved")
	}
}

func TestClassroom(t *testing.T) {
	u := newUser(t, "")
	u.press("Steps")
	u.sees("The idea")
	for !u.steps.forward.Disabled() {
		u.press("Next")
	}
	u.sees("One try that succeeds is enough")
	u.press("Morph")
	for v, w := range u.shared.Pair.Result.Mapping {
		a, b := u.panes[0].editor, u.panes[1].editor
		if paint.Distance(a.view.To(a.scene.Graph.Positions[v]), b.view.To(b.scene.Graph.Positions[w])) > 2 {
			t.Fatalf("after the morph, node %d is not where its partner is", w)
		}
	}
	u.press("Try it yourself")
	u.expect("Are they isomorphic?")
	for a, b := range []int{2, 1, 7, 4, 5, 6, 3, 8, 9, 10} {
		u.tap(0, u.node(0, strconv.Itoa(a+1)))
		u.tap(1, u.node(1, strconv.Itoa(b)))
	}
	u.expect("Well done")
}

func TestExportingAFigureWithANote(t *testing.T) {
	u, path := newUser(t, ""), filepath.Join(t.TempDir(), "figure.svg")
	u.tap(0, u.node(0, "4"))
	u.choose("Pin a note")
	u.answer("cut node")
	u.press("Export figure")
	u.press("One column")
	u.press("Export…")
	u.answer(path)
	data, _ := os.ReadFile(path)
	if !strings.Contains(string(data), `width="85mm"`) || !strings.Contains(string(data), ">cut node<") ||
		u.shared.Doc().Figure.Width != 85 {
		t.Errorf("%.300s", data)
	}
}

func TestAStaleResultNeverWins(t *testing.T) {
	u := newUser(t, "")
	slow, _ := generate.Make(t.Context(), generate.Request{Kind: "cfi", Nodes: 4000})
	u.shared.Do("Slow", u.shared.Doc().With(0, slow).With(1, slow))
	u.shared.Do("Quick", u.shared.Doc().With(0, &graph.Graph{}))
	if u.expect("B has 4,000 nodes"); u.shared.Pair.Result.Isomorphic {
		t.Error("the older result replaced the newer")
	}
}

// A frame is the handling of one mouse event, and the painting of the whole window by Fyne's software renderer.
func BenchmarkFrame(b *testing.B) {
	for _, nodes := range []int{200, 2000, 10_000} {
		u := newUser(b, "")
		g, _ := generate.Make(b.Context(), generate.Request{Kind: "cubic", Nodes: nodes})
		u.shared.Do("Load", u.shared.Doc().With(0, g).With(1, g))
		u.wait()
		editor, sign := u.panes[0].editor, float32(1)
		drag := func(from paint.Point) func() {
			return func() {
				editor.Dragged(
					&fyne.DragEvent{
						PointEvent: fyne.PointEvent{Position: fyne.NewPos(float32(from.X), float32(from.Y))},
						Dragged:    fyne.Delta{DX: 9 * sign},
					},
				)
			}
		}
		zoom := func() {
			editor.Scrolled(
				&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(200, 200)}, Scrolled: fyne.Delta{DY: 3 * sign}},
			)
		}
		for i, event := range []func(){drag(u.node(0, "1")), drag(paint.Point{X: 1, Y: 1}), zoom} {
			for _, painted := range []string{"window", "pane"} {
				b.Run(fmt.Sprint([]string{"drag", "pan", "zoom"}[i], "/", painted, "/", nodes), func(b *testing.B) {
					editor.gesture = nil
					for b.Loop() {
						sign = -sign
						if event(); painted == "window" {
							u.Canvas().Capture()
						} else {
							editor.paint(int(editor.Size().Width), int(editor.Size().Height))
						}
					}
				})
			}
		}
	}
}

func TestGraphvizRenderingIsShownExportedAndSaved(t *testing.T) {
	u, folder := newUser(t, ""), t.TempDir()
	u.choose("Graphviz rendering")
	page := visible[*pageView](u.top())[0]
	first := page.figure
	u.choose("The paper's Example 2")
	if first == nil || page.figure == nil || page.figure == first {
		t.Fatal("the view shows no figure, or did not follow the change")
	}
	u.press("Export figure")
	u.press("Export…")
	u.answer(filepath.Join(folder, "figure.svg"))
	if data, _ := os.ReadFile(filepath.Join(folder, "figure.svg")); !strings.Contains(string(data), "Generated by graphviz") {
		t.Errorf("%.300s", data)
	}
	u.choose("Save as")
	u.answer(filepath.Join(folder, "work"))
	if reopened := newUser(t, "", filepath.Join(folder, "work.isotwig")); reopened.shared.Doc().Figure.Renderer != figure.Graphviz {
		t.Error("the renderer was not saved")
	}
}

func TestTheOtherReadingTakesOneClick(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.txt", "p <-> q, q <-> r"), writeFile(t, "b.dot", "digraph{a->b->c->b->a}"))
	u.expect("Different graphs: A and B are not isomorphic.")
	u.sees("A: Each two-way arrow was read as one edge.")
	u.press("Read A with two arcs for each")
	u.expect("Same graph: A and B are isomorphic.")
	u.choose("Undo Read as")
	u.press("Keep")
	if u.expect("Different graphs: A and B are not isomorphic."); u.shared.Doubts() != nil {
		t.Error("a settled doubt is still shown")
	}
	test.Tap(u.panes[0].showText)
	u.panes[0].text.entry.SetText("x <-> y, x <-> z")
	u.press("Read A with two arcs for each")
	u.expect("Same graph: A and B are isomorphic.")
}
