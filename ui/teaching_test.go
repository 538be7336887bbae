package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/graph"
	"isotwig/internal/paint"
)

func TestPickingNamedGraphs(t *testing.T) {
	u := newUser(t, "")
	u.choose("Named graphs")
	u.Canvas().Focused().(*field).SetText("rook")
	u.wait()
	u.sees("16 nodes and 48 edges.")
	u.press("In A, and the Shrikhande graph in B")
	u.expect("A has a K₄")
	u.choose("Details")
	u.sees("Both: 6, 2 (×6), −2 (×9)")
	u.press("Show the adjacency matrices")
	u.press("Close")
	u.choose("Named graphs")
	u.answer("paley")
	u.choose("Complement of A to B")
	u.expect("A and B are isomorphic")
	u.choose("Undo")
	u.expect("A has 13 nodes, and B has 16")
}

func TestStepsOpenALayerAndLeadToRefinement(t *testing.T) {
	u := newUser(t, "")
	u.press("Steps")
	for range 5 {
		u.press("Next")
	}
	u.press("Open this layer: Algorithm 3 at work")
	u.sees("Inside X₃: halving 1 of 2")
	u.choose("A hexagon and two triangles")
	u.sees("B falls into 2 pieces")
	u.press("See colour refinement instead")
	u.press("Next")
	u.sees("Refinement stalls")
}

func TestAnExerciseIsSavedWithItsAnswerHidden(t *testing.T) {
	u, path := newUser(t, ""), filepath.Join(t.TempDir(), "homework.isotwig")
	u.choose("A hexagon and two triangles")
	u.choose("Export as an exercise")
	u.answer(path)
	if saved, _ := os.ReadFile(path); strings.Contains(string(saved), "triangles") || u.shared.Path() != "" {
		t.Errorf("a title is in the exercise, or the lesson now belongs to %q", u.shared.Path())
	}
	student := newUser(t, "", path)
	student.expect("Are they isomorphic?")
	if heading := student.panes[1].heading.Text; heading != "B" || student.side.content.Visible() {
		t.Errorf("the heading %q or the tabs tell the answer", heading)
	}
	student.press("Hint")
	student.expect("All the degrees are equal")
	student.press("They are not isomorphic")
	student.expect("Well done: they are not isomorphic. A is connected")
	student.choose("The Frucht graph")
	student.press("They are not isomorphic")
	student.expect("Not so")
}

func TestExportingAWorksheetAndItsKey(t *testing.T) {
	u, folder := newUser(t, ""), t.TempDir()
	u.choose("Worksheet and key")
	u.press("Export the worksheet…")
	u.answer(filepath.Join(folder, "w.pdf"))
	u.press("Cancel")
	u.sees("Wrote w.pdf")
	u.press("Export the key…")
	u.answer(filepath.Join(folder, "k.pdf"))
	u.sees("Wrote k.pdf")
	if files, _ := os.ReadDir(folder); len(files) != 2 {
		t.Errorf("%v", files)
	}
}

func TestAnnotationsAreUndoneSavedAndExported(t *testing.T) {
	u, folder := newUser(t, ""), t.TempDir()
	ed, a := u.panes[0].editor, func() *graph.Graph { return u.shared.Doc().Panes[0].Graph }
	u.choose("All nodes")
	u.choose("Hexagon")
	u.choose("The edges among")
	u.choose("Dashed")
	u.choose("Edge label")
	u.answer("w")
	if len(a().Styles) != a().Nodes+len(a().Edges) || a().Positions != nil {
		t.Fatalf("%d styles, and fixed positions: %v", len(a().Styles), a().Positions != nil)
	}
	middle := ed.scene.EdgeMiddle(0, ed.view, ed.style)
	u.drag(0, middle, paint.Point{X: middle.X + 30, Y: middle.Y + 10})
	u.tap(0, u.node(0, "4"))
	u.choose("Add text with an arrow")
	u.answer("cut & <node>")
	u.Canvas().Capture() // the editor finds text where it last painted it
	text := ed.callouts[0].From
	before := a().Callouts[0]
	u.drag(0, text, paint.Point{X: text.X + 25, Y: text.Y})
	if after := a().Callouts[0]; a().EdgeStyle(0).Bend == 0 || after.At == before.At || after.On.Index != u.index(0, "4") {
		t.Fatalf("the bend is %v, and the text went from %v to %v", a().EdgeStyle(0).Bend, before, after)
	}
	u.choose("Save as…")
	u.answer(filepath.Join(folder, "a.isotwig"))
	for range 6 {
		u.choose("Undo")
	}
	if len(a().Styles)+len(a().Callouts) > 0 {
		t.Errorf("six undos leave %v", a().Annotations)
	}
	u = newUser(t, "", filepath.Join(folder, "a.isotwig"))
	u.press("Export figure")
	u.press("Slides")
	u.press("Export…")
	u.answer(filepath.Join(folder, "a.svg"))
	svg, _ := os.ReadFile(filepath.Join(folder, "a.svg"))
	for _, want := range []string{">cut &amp; &lt;node&gt;<", ">w<", "stroke-dasharray", `width="320mm"`} {
		if !strings.Contains(string(svg), want) {
			t.Errorf("the figure lacks %s", want)
		}
	}
}

func TestLayoutsSnappingAndAligning(t *testing.T) {
	u := newUser(t, "")
	positions := func() []graph.Point { return u.panes[0].editor.scene.Graph.Positions }
	u.choose("Two rows")
	rows := make(map[float64]bool)
	for _, p := range positions() {
		rows[p.Y] = true
	}
	u.choose("Snap to a grid")
	from := u.node(0, "4")
	u.drag(0, from, paint.Point{X: from.X + 17, Y: from.Y + 43})
	if p := positions()[u.index(0, "4")]; len(rows) != 2 || int(p.X)%30 != 0 || int(p.Y)%30 != 0 || rows[p.Y] {
		t.Errorf("%d rows, and the node went to %v", len(rows), p)
	}
	u.choose("All nodes")
	u.choose("Put the selection in a column")
	if slices.ContainsFunc(positions(), func(p graph.Point) bool { return p.X != positions()[0].X }) {
		t.Errorf("%v is no column", positions())
	}
}

func TestAnArrowStaysOnItsTaxon(t *testing.T) {
	u := newUser(t, "")
	u.choose("Networks with one more hybrid")
	u.tap(0, u.node(0, "Crepis"))
	u.choose("Add text with an arrow")
	u.answer("the hybrid")
	for _, mode := range []string{"As rooted", "As semi-directed", "As graphs"} {
		u.choose(mode)
		u.Canvas().Capture()
		if ed := u.panes[0].editor; paint.Distance(ed.callouts[0].To, u.node(0, "Crepis")) > 1.5*ed.style.Font {
			t.Errorf("%s: the arrow ends at %v, and Crepis is at %v", mode, ed.callouts[0].To, u.node(0, "Crepis"))
		}
	}
}
