package ui

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"isotwig/internal/figure"
	"isotwig/internal/paint"
)

const (
	woodsA = "(Oak,((Ash,(Elm,Fir)),((Lime,#H1:::0.05),((Pine)#H1:::0.95,Yew))));"
	woodsB = "(Oak,((Ash,(Elm,Fir)),((Lime,#H1:::0.08),((Pine)#H1:::0.92,(Yew,Box)))));"
)

func inTheWoods(t *testing.T) *user {
	return newUser(t, "", writeFile(t, "a.nwk", woodsA), writeFile(t, "b.nwk", woodsB))
}

// rows returns the names in a pane from the top down, with commas between them.
func (u *user) rows(side int) string {
	s := u.panes[side].editor.scene
	var leaves []int
	for v := range s.Graph.Nodes {
		if s.IsLeaf(v) {
			leaves = append(leaves, v)
		}
	}
	slices.SortFunc(leaves, func(v, w int) int { return cmp.Compare(s.Graph.Positions[v].Y, s.Graph.Positions[w].Y) })
	var names []string
	for _, v := range leaves {
		names = append(names, s.Graph.Title(v))
	}
	return strings.Join(names, ",")
}

// branchAbove returns a point on the branch of A that leads to the parent of a node.
func (u *user) branchAbove(name string) paint.Point {
	ed := u.panes[0].editor
	d := ed.shown()
	return ed.scene.EdgeMiddle(d.MajorArcInto(d.Graph.Edges[d.MajorArcInto(u.index(0, name))].From), ed.view, ed.style)
}

// rightClick chooses from the context menu at a point of A.
func (u *user) rightClick(at paint.Point, label string) {
	u.Helper()
	ed := u.panes[0].editor
	popUp, chosen := ed.menu, false
	defer func() { ed.menu = popUp }()
	ed.menu = func(on target, _ fyne.Position) {
		for _, item := range (&actions{shared: u.shared}).contextItems(u.panes[0], on) {
			if item != nil && strings.HasPrefix(item.title(), label) && !chosen {
				chosen = true
				item.run()
			}
		}
	}
	test.TapSecondaryAt(ed, fyne.NewPos(float32(at.X), float32(at.Y)))
	if u.wait(); !chosen {
		u.Fatalf("the context menu does not offer %q", label)
	}
}

func TestArrangeMenuFollowsTheMode(t *testing.T) {
	u := inTheWoods(t)
	offersRings := func() bool {
		arrange := u.MainMenu().Items[slices.IndexFunc(u.MainMenu().Items, func(m *fyne.Menu) bool { return m.Label == "Arrange" })]
		return slices.ContainsFunc(arrange.Items, func(item *fyne.MenuItem) bool { return item.Label == "Symmetric rings" })
	}
	forNetworks := offersRings()
	if u.choose("As graphs"); forNetworks || !offersRings() {
		t.Errorf("networks are offered rings: %v; graphs are: %v", forNetworks, offersRings())
	}
}

func TestRotatingTurnsBothPanesAndCanBeUndone(t *testing.T) {
	u := inTheWoods(t)
	before := u.rows(0)
	want := "Fir,Elm"
	if strings.Contains(before, want) {
		want = "Elm,Fir"
	}
	u.rightClick(u.branchAbove("Elm"), "Rotate")
	if !strings.Contains(u.rows(0), want) || !strings.Contains(u.rows(1), want) {
		t.Errorf("%s became %s, and B is %s", before, u.rows(0), u.rows(1))
	}
	if u.choose("Undo Rotate"); u.rows(0) != before {
		t.Errorf("undone: %s, want %s", u.rows(0), before)
	}
}

func TestCollapseEditAndFindKeepEveryTaxon(t *testing.T) {
	u := inTheWoods(t)
	u.rightClick(u.branchAbove("Ash"), "Collapse")
	u.answer("Hedge")
	for side := range u.panes {
		if rows := u.rows(side); !strings.Contains(rows, "Hedge") || strings.Contains(rows, "Elm") {
			t.Fatalf("pane %d shows %s", side, rows)
		}
	}
	u.rightClick(u.arcInto("Yew"), "Add a taxon")
	u.rightClick(u.node(0, "Hedge"), "Delete")
	u.sees("Expand all")
	oak := u.node(0, "Oak")
	u.drag(0, oak, paint.Point{X: oak.X - 30, Y: oak.Y})
	u.rightClick(u.node(0, "Oak"), "Highlight")
	n, err := u.shared.Doc().Panes[0].Graph.AsNetwork()
	if err != nil || strings.Join(n.Taxa(), " ") != "Ash Elm Fir Lime Oak Pine Yew t1" {
		t.Fatalf("A is now %s, %v", u.shared.Text(0), err)
	}
	u.choose("Find a taxon")
	u.answer("fi")
	for side, p := range u.panes {
		if !slices.Contains(p.editor.focus.Nodes, u.index(side, "Fir")) {
			t.Errorf("pane %d does not light the taxon", side)
		}
	}
}

func TestACladeWithGeneFlowOutOfItSaysWhyItStaysOpen(t *testing.T) {
	u := inTheWoods(t)
	u.rightClick(u.branchAbove("Yew"), "Collapse")
	u.expect("gene flow enters or leaves")
	u.choose("Hide weak arrows")
	u.answer("much")
	u.sees("from 0 to 1")
	u.answer("0.1")
	u.sees("1 arrow below 0.1 hidden")
	u.rightClick(u.branchAbove("Yew"), "Collapse")
	u.answer("Conifers")
	if u.expect("stays open in B"); !strings.Contains(u.rows(0), "Conifers") {
		t.Errorf("A shows %s", u.rows(0))
	}
}

func TestOutgroupByNameAndByClick(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", woodsA), writeFile(t, "b.nwk", "(Ash,((Elm,Fir),(Oak,((Lime,#H1),((Pine)#H1,Yew)))));"))
	u.expect("only the root's position")
	u.choose("Root on an outgroup")
	u.answer("pine")
	u.press("Root")
	u.sees("below a reticulation")
	u.press("Cancel")
	u.choose("Root on an outgroup")
	u.answer("elm")
	u.answer("fir")
	u.press("Root")
	u.expect("Same network")
	u.choose("Forget the outgroup")
	u.expect("only the root's position")
	u.rightClick(u.arcInto("Yew"), "Use as the outgroup")
	u.expect("Same network")
}

func TestPutTheRootHereIsNeverSilent(t *testing.T) {
	u := inTheWoods(t)
	u.rightClick(u.arcInto("Oak"), "Put the root here")
	u.expect("already")
	u.choose("As semi-directed")
	u.rightClick(u.arcInto("Elm"), "Put the root here")
	for side, p := range u.panes {
		g := p.editor.scene.Graph
		if in, _ := g.Degrees(); in[g.Edges[p.editor.shown().MajorArcInto(u.index(side, "Elm"))].From] != 0 {
			t.Errorf("pane %d is not rooted on Elm", side)
		}
	}
	u.rightClick(u.arcInto("Pine"), "Put the root here")
	u.expect("below a reticulation")
}

func TestGroupsFromACladeAndATable(t *testing.T) {
	u := inTheWoods(t)
	u.rightClick(u.branchAbove("Elm"), "Name and colour")
	u.answer("")
	u.sees("needs a name")
	u.answer("Pair")
	if groups := u.panes[1].editor.scene.Groups; len(groups) != 1 || groups[0].Name != "Pair" || len(groups[0].Leaves) != 2 {
		t.Fatalf("B has the groups %v", groups)
	}
	u.choose("From a table")
	u.answer(writeFile(t, "groups.csv", "taxon,group\nPine,Conifers\nYew,Conifers\nBox,Shrubs\nFig,Shrubs\n"))
	u.expect("no network here has: Fig.")
	if a, b := u.panes[0].editor.scene.Groups, u.panes[1].editor.scene.Groups; len(a) != 1 || len(b) != 2 || b[0].Color == b[1].Color {
		t.Errorf("the groups are %v and %v", a, b)
	}
}

func TestSettingAnInheritanceValueSetsTheOtherParents(t *testing.T) {
	u := inTheWoods(t)
	ed := u.panes[0].editor
	arrow := slices.Index(ed.scene.Graph.Elbows, false)
	u.rightClick(ed.scene.EdgeMiddle(arrow, ed.view, ed.style), "Set length or inheritance")
	u.answer("30%")
	if text := u.shared.Text(0); !strings.Contains(text, ":0.3") || !strings.Contains(text, ":0.7") {
		t.Errorf("A is %s", text)
	}
}

func TestLinkedPanesZoomAndPanTogether(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", woodsA), writeFile(t, "b.nwk", woodsA))
	together := func() bool {
		a, b := u.node(0, "Yew"), u.node(1, "Yew")
		return math.Abs(a.X-b.X)+math.Abs(a.Y-b.Y) < 1
	}
	if u.choose("Zoom in"); together() {
		t.Fatal("B follows before it is linked")
	}
	if u.choose("Link zoom and pan"); !together() {
		t.Fatal("B does not catch up")
	}
	before := u.node(0, "Yew")
	if u.drag(1, paint.Point{X: 20, Y: 440}, paint.Point{X: 60, Y: 400}); !together() || u.node(0, "Yew") == before {
		t.Errorf("A was at %v and is at %v, and B is at %v", before, u.node(0, "Yew"), u.node(1, "Yew"))
	}
}

func TestALoneNetworkTakesTheWindow(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", woodsA))
	wide := func() bool { return u.panes[0].editor.Size().Width > 0.9*u.Canvas().Size().Width }
	if u.expect("7 taxa and 1 reticulation"); !wide() {
		t.Fatalf("the pane is %v", u.panes[0].editor.Size())
	}
	u.dropped(fyne.NewPos(100, 300), []fyne.URI{storage.NewFileURI(writeFile(t, "b.nwk", woodsB))})
	if u.expect("Different"); wide() {
		t.Fatal("B has no room")
	}
	u.choose("Undo")
	u.press("Add a second network")
	if u.sees("Drop a file here"); wide() || !u.panes[1].content.Visible() {
		t.Error("the empty pane is not shown")
	}
}

func TestPointingAtATaxonLightsItsAncestry(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", woodsA))
	for name, arcs := range map[string]int{"Oak": 1, "Elm": 4, "Pine": 7} {
		test.MoveMouse(u.Canvas(), u.onScreen(0, u.node(0, name)))
		if lit := u.panes[0].editor.focus.Edges; len(lit) != arcs {
			t.Errorf("%s lights the arcs %v, want %d", name, lit, arcs)
		}
	}
}

func TestChoosingALayoutGivesUpPositionsUndoably(t *testing.T) {
	u := inTheWoods(t)
	oak := u.node(0, "Oak")
	u.drag(0, oak, paint.Point{X: oak.X - 40, Y: oak.Y})
	if u.choose("Layered"); !u.panes[0].editor.scene.Layered() || !u.panes[1].editor.scene.Layered() {
		t.Fatal("the panes are not layered")
	}
	if u.choose("Undo Layout"); u.shared.Layout() != figure.Cladogram || !u.panes[0].editor.shown().Placed() {
		t.Error("the positions did not come back")
	}
}
