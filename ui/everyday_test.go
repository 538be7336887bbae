package ui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/gallery"
	"isotwig/internal/paint"
	"isotwig/internal/workspace"
)

const (
	firstNetwork  = "((a,(b)#H1),(#H1,(c,d)));"
	secondNetwork = "((a,(b)#H1),(#H1,c),d);"
)

func newBiologist(t *testing.T) *user {
	return newUser(t, "", writeFile(t, "a.nwk", firstNetwork), writeFile(t, "b.nwk", secondNetwork))
}

func (u *user) buttons() (texts []string) {
	for _, button := range visible[*widget.Button](u.top()) {
		texts = append(texts, button.Text)
	}
	return texts
}

func TestToolbarSuitsWhatIsCompared(t *testing.T) {
	for name, c := range map[string]struct {
		u          *user
		has, lacks string
	}{"graphs": {newUser(t, ""), "Worksheet", "Overlay"}, "networks": {newBiologist(t), "Overlay", "Morph"}} {
		if shown := c.u.buttons(); !slices.Contains(shown, c.has) || slices.Contains(shown, c.lacks) {
			t.Errorf("for %s the buttons are %q", name, shown)
		}
	}
}

func TestEveryExampleFitsTheLeastSize(t *testing.T) {
	u := newUser(t, "")
	const menuBarHeight = 34
	for _, section := range gallery.Sections() {
		for _, e := range section.Examples {
			openExample(u.shared, u.files, e)
			u.wait()
			if need := u.Content().MinSize(); need.Width > leastSize.Width-8 || need.Height > leastSize.Height-menuBarHeight {
				t.Errorf("%s needs %v", e.Title, need)
			}
		}
	}
}

func TestKeysAreDistinctAndLeaveThoseOfMacOSAlone(t *testing.T) {
	for _, u := range []*user{newUser(t, ""), newBiologist(t)} {
		taken := map[string]string{"M": "Minimise", "H": "Hide", "W": "Close", "Shift+Q": "Log out", "Shift+Z": "Redo"}
		for _, m := range u.actions.menus() {
			for _, a := range flattened(m.items) {
				if other, is := taken[a.key]; is && a.key != "" && other != a.title() {
					t.Errorf("%s is for both %q and %q", a.keyText(), other, a.title())
				}
				taken[a.key] = a.title()
			}
		}
	}
}

func TestMenusActOnTheSelectionOfTheMoment(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.el", "a b\nb c\n"))
	u.tap(0, u.node(0, "a"))
	rename := u.item("Rename")
	u.choose("Next node")
	rename.Action()
	if text := u.Canvas().Focused().(*field).Text; text != "b" {
		t.Errorf("%q is being renamed, but b is selected", text)
	}
}

func TestAClickThatEndsARenameAddsNoNodeAndANamesakeIsTold(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.el", "a b\nb c\n"))
	p := u.panes[0]
	u.choose("Draw in A")
	p.renameInPlace(u.index(0, "a"))
	u.Canvas().Focused().(*field).SetText("c")
	click := fyne.PointEvent{Position: fyne.NewPos(4, p.editor.Size().Height-4)}
	for _, want := range []int{3, 4} {
		p.editor.MouseDown(&desktop.MouseEvent{PointEvent: click})
		u.wait()
		p.editor.Tapped(&click)
		if u.wait(); u.shared.Doc().Panes[0].Graph.Nodes != want {
			t.Fatalf("there are %d nodes, want %d", u.shared.Doc().Panes[0].Graph.Nodes, want)
		}
		if want == 3 {
			u.sees("Another node in A is also called “c”")
		}
	}
}

func TestKeysMoveNodes(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.el", "a b\nb c\n"))
	from, other := u.node(0, "a"), u.node(0, "b")
	u.tap(0, from)
	u.choose("Move down")
	u.choose("Move down")
	if to := u.node(0, "a"); paint.Distance(to, paint.Point{X: from.X, Y: from.Y + 56}) > 1 || paint.Distance(u.node(0, "b"), other) > 1 {
		t.Errorf("a went from %v to %v", from, to)
	}
}

func TestADropOnAWholeWindowViewGoesToThatSide(t *testing.T) {
	for side, x := range []float32{0.25, 0.75} {
		u := newBiologist(t)
		u.press("Face to face")
		u.dropped(fyne.NewPos(x*u.Canvas().Size().Width, 300), []fyne.URI{storage.NewFileURI(writeFile(t, "new.nwk", "(a,b);"))})
		if u.wait(); u.shared.Doc().Panes[side].Graph.Nodes != 3 {
			t.Errorf("the file did not land on side %d", side)
		}
	}
}

func TestGenerateRefusesABadSeed(t *testing.T) {
	u := newUser(t, "")
	u.choose("Generate…")
	seed := visible[*field](u.top())[1]
	u.Canvas().Focus(seed)
	u.answer("-3")
	u.sees("The seed must be a whole number")
	seed.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if len(u.shared.sheets) > 0 {
		t.Error("Escape in a field left the dialog open")
	}
}

func TestTheFileDialogMakesAFolder(t *testing.T) {
	u, parent := newUser(t, ""), t.TempDir()
	u.shared.app.Preferences().SetString("folder", parent)
	u.choose("Save as")
	u.press("New folder…")
	u.answer("a/b")
	u.sees("A folder needs a name")
	u.answer("Année 1")
	u.answer("lesson")
	if _, err := os.Stat(filepath.Join(parent, "Année 1", "lesson.isotwig")); err != nil {
		t.Error(err)
	}
}

func TestVerdictAndDetailsCountNodesAlike(t *testing.T) {
	for _, pair := range [][2]string{
		{firstNetwork, firstNetwork}, {firstNetwork, secondNetwork}, {secondNetwork, firstNetwork},
		{"(((a,b),(c)x));", "((a,b),c);"}, {"((a,b)#H1,#H1);", "((a,b)#H1,#H1);"}, {"((a)#H1,(#H1,b));", "((a)#H1,(#H1,b));"},
		{"((a,b),(c,d));", "(a,(b,(c,d)));"}, {"(((a,b),(c,d)));", "(((a,b),(c,d)));"}, {"((a,b),(c,(d,e)));", "((a,b),(c,(d,f)));"},
	} {
		u := newUser(t, "", writeFile(t, "a.nwk", pair[0]), writeFile(t, "b.nwk", pair[1]))
		for _, change := range []string{
			"As rooted", "As semi-directed", "As written", "As rooted", "Shared taxa", "As semi-directed", "As written", "As graphs",
		} {
			if u.choose(change); !u.shared.Pair.Result.Isomorphic {
				continue
			}
			details, err := workspace.DetailsOf(t.Context(), u.shared.Subjects, u.shared.Pair)
			if err != nil {
				t.Fatal(err)
			}
			for _, side := range details.Sides {
				if verdict := u.verdict.headline.Text + u.verdict.line.Text; !strings.Contains(verdict, "All "+side[0].Value+" nodes") {
					t.Errorf("%q after %q: Details has %s nodes, but: %s", pair, change, side[0].Value, verdict)
				}
			}
		}
	}
}

// A noteFinder is a surface that keeps the text that begins with "note".
type noteFinder struct {
	*paint.Raster
	found []paint.Text
}

func (f *noteFinder) Text(t paint.Text) {
	if strings.HasPrefix(t.Text, "note") {
		f.found = append(f.found, t)
	}
}

func TestAPinnedNoteStaysWithinThePane(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.el", "a b\nb c\n"))
	u.tap(0, u.node(0, "a"))
	u.choose("Pin a note")
	u.answer("note of some length")
	ed := u.panes[0].editor
	box := ed.box()
	for _, corner := range []paint.Point{{X: 20, Y: 20}, {X: box.Max.X - 20, Y: 20}, {X: box.Max.X - 20, Y: box.Max.Y - 20}} {
		at := u.node(0, "a")
		ed.pan(corner.X-at.X, corner.Y-at.Y)
		f := &noteFinder{Raster: new(paint.Raster)}
		f.Reset(int(box.Width()), int(box.Height()), 1, ed.style.Paper)
		if ed.scene.Draw(f, ed.view, box, ed.style, ed.focus, ed.fitted); len(f.found) != 1 {
			t.Fatalf("at %v, %d notes are drawn", corner, len(f.found))
		}
		note := f.found[0]
		end := paint.Point{X: note.At.X + paint.Width(note.Text, note.Size, note.Style), Y: note.At.Y - note.Size}
		if !box.Holds(note.At, 0) || !box.Holds(end, 0) {
			t.Errorf("with its node at %v, the note runs from %v to %v", corner, note.At, end)
		}
	}
}
