package ui

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

func (u *user) key(name fyne.KeyName) {
	u.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: name})
	u.wait()
}

func (u *user) expectTitle(start string) {
	u.Helper()
	if !strings.HasPrefix(u.Title(), start) {
		u.Fatalf("the title is %q, want %q", u.Title(), start)
	}
}

// saveAsWork saves the document as work.isotwig, and returns its path.
func (u *user) saveAsWork() string {
	path := filepath.Join(u.TempDir(), "work.isotwig")
	u.choose("Save as")
	u.answer(path)
	return path
}

// watch returns a function that fails the test if the file has changed.
func (u *user) watch(path string) func() {
	before, _ := os.ReadFile(path)
	return func() {
		u.Helper()
		if now, _ := os.ReadFile(path); len(now) == 0 || !bytes.Equal(now, before) {
			u.Fatalf("%s was changed", path)
		}
	}
}

// crashed returns a recovery folder as a window that died now would leave it.
func crashed(t *testing.T, folder string) string {
	left := t.TempDir()
	if err := os.CopyFS(left, os.DirFS(folder)); err != nil {
		t.Fatal(err)
	}
	return left
}

func TestEnterKeepsBothVersionsOfAChangedFile(t *testing.T) {
	u := newUser(t, "")
	path := u.saveAsWork()
	saved, _ := os.ReadFile(path)
	if err := os.WriteFile(path, bytes.ReplaceAll(saved, []byte("Example"), []byte("Sample")), 0o600); err != nil {
		t.Fatal(err)
	}
	unchanged := u.watch(path)
	u.choose("Shuffled copy")
	u.choose("Save")
	u.press("Save over it")
	u.sees("changed by another window or program")
	u.key(fyne.KeyReturn)
	u.press("Save")
	u.expectTitle("work (2).isotwig")
	unchanged()
}

func TestSaveAfterGenerateAsksForAName(t *testing.T) {
	u := newUser(t, "")
	unchanged := u.watch(u.saveAsWork())
	u.choose("Swap")
	u.choose("Generate")
	u.press("Don't save")
	u.press("Generate")
	u.choose("Generate") // no question between two draws
	u.press("Generate")
	u.choose("Save")
	u.sees("Save both graphs")
	unchanged()
}

func TestReopeningTheDocumentShowsWhatWasJustSaved(t *testing.T) {
	u := newUser(t, "")
	path := u.saveAsWork()
	u.choose("Shuffled copy")
	u.choose("Open saved work")
	u.answer(path)
	u.press("Save")
	u.press("Save over it")
	u.sees(", shuffled")
	u.expectTitle("work.isotwig")
}

func TestAFailedSaveKeepsTheWork(t *testing.T) {
	u := newUser(t, "")
	path := u.saveAsWork()
	if err := os.RemoveAll(filepath.Dir(path)); err != nil {
		t.Fatal(err)
	}
	u.choose("Swap")
	u.choose("New")
	u.press("Save")
	u.sees("its folder does not exist")
	u.press("Close")
	u.expectTitle("• work.isotwig")
}

func TestChoosingAmongOrphans(t *testing.T) {
	folder := t.TempDir()
	u := newUser(t, folder)
	u.saveAsWork()
	u.tap(0, u.node(0, "4"))
	u.key(fyne.KeyDelete)
	u.choose("Open in A")
	u.answer(writeFile(t, "other.el", "a b\n"))
	folder = crashed(t, folder)
	if err := os.WriteFile(filepath.Join(folder, "cut.isotwig"), []byte(`{"isotwig":1,`), 0o600); err != nil {
		t.Fatal(err)
	}
	u = newUser(t, folder)
	u.sees("before part of it was replaced")
	u.sees("This copy is damaged")
	u.key(fyne.KeyReturn)
	u.expectTitle("• work.isotwig")
	first := u.shared.Doc().Panes[0].Graph.Nodes
	u.choose("Restore unsaved work")
	u.press("Restore")
	u.press("Don't save")
	if second := u.shared.Doc().Panes[0].Graph.Nodes; min(first, second) != 2 || max(first, second) != 9 {
		t.Errorf("the restored graphs have %d and %d nodes", first, second)
	}
	u.choose("Restore unsaved work")
	u.press("Discard it")
	u.choose("Restore unsaved work")
	u.sees("No unsaved work is left")
}

func TestWarningWhileNoCopyCanBeKept(t *testing.T) {
	u := newUser(t, filepath.Join(writeFile(t, "in the way", ""), "unsaved"))
	u.choose("Swap")
	u.sees("cannot keep a recovery copy")
	u.press("Save now")
	u.answer(filepath.Join(t.TempDir(), "work"))
	for _, button := range visible[*widget.Button](u.top()) {
		if button.Text == "Save now" {
			t.Error("the warning stays, with nothing to lose")
		}
	}
}

func TestQuitWaitsForAnExportAndStaysIfItFails(t *testing.T) {
	for _, outcome := range []error{nil, errors.New("the disk is full")} {
		u, closed, release := newUser(t, ""), false, make(chan struct{})
		u.SetOnClosed(func() { closed = true })
		u.shared.export("figure.pdf", func(context.Context) ([]string, error) {
			<-release
			return nil, outcome
		})
		u.item("Quit").Action()
		if u.sees("still writing figure.pdf"); closed {
			t.Fatal("the window did not wait")
		}
		close(release)
		if u.wait(); closed != (outcome == nil) {
			t.Errorf("after the outcome %v, closed is %v", outcome, closed)
		}
	}
}

func TestAnExportSparesTheInputAndTheDocument(t *testing.T) {
	input := writeFile(t, "a.el", "# by hand\na b\n")
	u := newUser(t, "", input)
	unchanged := u.watch(input)
	saved, _ := os.ReadFile(u.saveAsWork())
	u.choose("Export graph A")
	u.answer(input)
	u.sees("the file that you opened in A")
	u.key(fyne.KeyReturn)
	unchanged()

	renamed := writeFile(t, "work.json", string(saved))
	u = newUser(t, "", renamed)
	u.choose("Export graph A")
	u.answer(renamed)
	u.sees("the document you are working on")
}

func TestUnfinishedTextIsNotLost(t *testing.T) {
	folder := t.TempDir()
	u := newUser(t, folder)
	test.Tap(u.panes[1].showText)
	u.panes[1].text.entry.SetText("((k,l),")
	test.Tap(u.panes[1].showText)
	u.saveAsWork()
	u.choose("New")
	u.sees("you typed in B is unfinished")
	u = newUser(t, crashed(t, folder))
	u.press("Restore")
	if text := u.panes[1].text; !text.content.Visible() || text.entry.Text != "((k,l)," || text.problem.Text == "" {
		t.Errorf("the text view has %q and says %q", text.entry.Text, text.problem.Text)
	}
}

func TestClosingTheWindowAsksAboutATypedCaption(t *testing.T) {
	u := newUser(t, "")
	u.press("Export figure")
	fields := visible[*field](u.top())
	fields[0].SetText("") // the width
	fields[len(fields)-1].SetText("My caption.")
	u.quit()
	if u.sees("have not been saved"); u.shared.Doc().Figure.CaptionText != "My caption." {
		t.Error("the caption is gone")
	}
}

func TestSaveTakesANameThatIsStillBeingTyped(t *testing.T) {
	u := newUser(t, "")
	path := u.saveAsWork()
	u.tap(0, u.node(0, "4"))
	u.key(fyne.KeyF2)
	u.Canvas().Focused().(*field).SetText("hub")
	u.choose("Save")
	if data, _ := os.ReadFile(path); !bytes.Contains(data, []byte(`"hub"`)) {
		t.Error("the new name was not saved")
	}
}
