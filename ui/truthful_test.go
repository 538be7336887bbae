package ui

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"isotwig/internal/figure"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// These tests are about what the window says, where silence or an old message would mislead.

func (u *user) captionField() *field {
	for _, f := range visible[*field](u.top()) {
		if f.MultiLine {
			return f
		}
	}
	u.Fatal("there is no field for a caption")
	return nil
}

func TestATypedCaptionFollowsTheComparisonOrWarns(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", "((a,b),(c,d));"), writeFile(t, "b.nwk", "((a,(b)#H1),((#H1,c),d));"))
	u.press("Export figure")
	first := u.captionField().Text
	u.captionField().SetText("Fig. 1. " + first)
	u.press("Close")
	u.choose("Swap")
	u.press("Export figure")
	second := u.shared.Pictured().Caption()
	if got := u.captionField().Text; second == first || got != "Fig. 1. "+second {
		t.Fatalf("after a swap the caption is %q", got)
	}
	u.captionField().SetText("Only A has gene flow.")
	u.press("Close")
	u.choose("Swap")
	u.press("Export figure")
	u.sees("has changed since you wrote the caption")
	if u.press("Use the drafted caption"); u.captionField().Text != first {
		t.Errorf("the caption is %q", u.captionField().Text)
	}
}

func TestReplacedWorkAndDeletionsAreToldUntilTheNextChange(t *testing.T) {
	u := newBiologist(t)
	banner := u.panes[0].banner.content
	u.tap(0, u.node(0, "d"))
	u.actions.typedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
	u.wait()
	u.sees("You have deleted a part of the network")
	u.files.open(0, writeFile(t, "c.nwk", "(a,b);"))
	u.wait()
	u.sees("replaced your own changes to A")
	if u.choose("Undo"); banner.Visible() {
		t.Error("the notice outlives its change")
	}
	u.files.open(1, writeFile(t, "c.nwk", "(a,b);"))
	if u.wait(); u.panes[1].banner.content.Visible() {
		t.Error("a notice, though nothing of the user's was replaced")
	}
}

func TestAnOutgroupThatSuitsOnlyOneDoesNotStopASemiDirectedVerdict(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", "((a,b),(c,d));"))
	if err := u.shared.SetOutgroup([]string{"b"}); err != nil {
		t.Fatal(err)
	}
	u.files.open(1, writeFile(t, "b.nwk", firstNetwork))
	u.wait()
	u.choose("As semi-directed")
	u.expect("Different semi-directed networks")
	u.expect("B cannot be rooted on the outgroup")
	u.choose("As rooted")
	u.expect("No verdict yet, because of B")
}

func TestSearchRunsAreNotPassedOffAsSupports(t *testing.T) {
	runs := firstNetwork + " with -loglik 3.5\n" + secondNetwork + " with -loglik 4.5\n"
	u := newUser(t, "", writeFile(t, "a.nwk", firstNetwork), writeFile(t, "runs.networks", strings.ReplaceAll(runs, "; with", ";, with")))
	u.press("Support")
	u.expect("not a bootstrap or posterior sample")
	if caption := u.shared.Pictured().Caption(); !strings.Contains(caption, "search runs") {
		t.Errorf("the caption is %q", caption)
	}
}

func TestANodeKeepsItsPartnerWhenItIsClicked(t *testing.T) {
	u := newUser(t, "")
	ed := u.panes[1].editor
	u.shared.Point([2][]int{})
	if text := ed.describe(0); !strings.Contains(text, "matches") {
		t.Errorf("the hint is %q", text)
	}
}

func TestTheFileDialogStaysOpenAfterASlip(t *testing.T) {
	u, folder := newUser(t, ""), t.TempDir()
	u.shared.app.Preferences().SetString("folder", folder)
	u.choose("Open in A")
	u.answer("missing.nwk")
	u.sees("has no file")
	u.press("Cancel")
	u.choose("Save as")
	u.answer("7/2 prism")
	u.sees("cannot have a slash")
}

func TestAWorksheetIsRememberedAndLeadsToItsKey(t *testing.T) {
	u, folder := newUser(t, ""), t.TempDir()
	u.press("Worksheet")
	u.press("Other exercises")
	u.press("Export the worksheet…")
	u.answer(filepath.Join(folder, "week 7"))
	u.press("Save")
	if _, err := os.Stat(filepath.Join(folder, "week 7 key.pdf")); err != nil {
		t.Error(err)
	}
	if later := newWindow(u.shared.app, u.loop.Bridge, ""); later.shared.lastWorksheet().Seed != 2 {
		t.Error("another window has forgotten the seed")
	}
}

func TestHelpScrollsAndClosesByKeyboardFromItsButton(t *testing.T) {
	u := newUser(t, "")
	u.Resize(leastSize)
	u.choose("Quick tour")
	d := u.shared.sheets[0]
	for _, label := range visible[*widget.Label](u.top()) {
		if label.Size().Height > 150 {
			t.Errorf("%q is %g high", label.Text, label.Size().Height)
		}
	}
	u.Canvas().FocusNext()
	u.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyPageDown})
	if d.scroll.Offset.Y == 0 {
		t.Error("Page Down does not scroll")
	}
	if u.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape}); len(u.shared.sheets) > 0 {
		t.Error("Escape does not close it")
	}
}

func TestATitleSaysWhenItsGraphHasBeenEdited(t *testing.T) {
	u := newUser(t, "", writeFile(t, "path.el", "a b\nb c\n"))
	u.tap(0, u.node(0, "a"))
	u.choose("Move down")
	if u.choose("Hexagon"); u.shared.Doc().Panes[0].Title != "path.el" {
		t.Errorf("after changes to its look, the title is %q", u.shared.Doc().Panes[0].Title)
	}
	u.choose("Add a loop")
	u.choose("Add a node")
	if title := figure.Title(u.shared.Pair.Titles[0]); title != "path, edited" {
		t.Errorf("a figure would call it %q", title)
	}
}

func TestSavingOverAnEarlierComparisonAsks(t *testing.T) {
	u, path := newBiologist(t), filepath.Join(t.TempDir(), "first.isotwig")
	u.choose("Save")
	u.answer(path)
	before, _ := os.ReadFile(path)
	u.files.open(1, writeFile(t, "c.nwk", "(a,b);"))
	u.wait()
	u.choose("Save")
	u.sees("holds “b.nwk”, which you have since replaced")
	u.press("Save over it")
	u.choose("Swap")
	u.choose("Save")
	if after, _ := os.ReadFile(path); len(u.shared.sheets) > 0 || bytes.Equal(before, after) {
		t.Error("the file is not saved over, or the question comes again")
	}
}

func TestSteppingAwayFromOwnNotesSaysSo(t *testing.T) {
	u := newUser(t, "", writeFile(t, "two.g6", "Bw\nBg\n"), writeFile(t, "b.el", "a b\n"))
	u.choose("Next node")
	u.choose("Highlight")
	u.choose("Next in the file")
	u.sees("Your notes and changes were for number 1")
}

func TestRootedSupportsOfRootlessOutputWarn(t *testing.T) {
	const best = "(a,b,((c,(d)#H7:1.0::0.8):1.0,(#H7:1.0::0.2,e):1.0):1.0); -Ploglik = 3.5\n"
	u := newUser(t, "", writeFile(t, "best.out", best), writeFile(t, "boot.nwk", strings.Repeat("(a,b,((c,d),e));\n", 3)))
	u.choose("As rooted")
	u.expect("a method that places no root")
	u.press("Export figure")
	if caption := u.captionField().Text; !strings.Contains(caption, "counted as rooted") {
		t.Errorf("the caption is %q", caption)
	}
	u.captionField().SetText("Supports.")
	u.wait()
	u.sees("counted as rooted")
}

func TestAFigureSaysWhenANoteHidesABranch(t *testing.T) {
	u := newUser(t, "", writeFile(t, "a.nwk", "((((a,b),(c,d)),((e,f),(g,h))),(((i,j),(k,l)),((m,n),(o,p))));"))
	u.tap(0, u.node(0, "h"))
	u.choose("Pin a note")
	u.answer(strings.Repeat("a long remark ", 8))
	u.press("Export figure")
	u.press("One column")
	u.sees("A pinned note hides part of a branch")
}
