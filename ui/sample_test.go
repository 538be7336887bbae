package ui

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"isotwig/internal/compare"
	"isotwig/internal/workspace"
)

const (
	flowFromFir = "(Oak,(Ash,(Elm)#H1:::0.8),(Yew,(Fir,#H1:::0.2)));\n"
	flowFromYew = "(Oak,(Ash,(Elm)#H1:::0.7),(Fir,(Yew,#H1:::0.3)));\n"
	noFlow      = "(Oak,(Ash,Elm),(Fir,Yew));\n"
)

// drop lets files, given by their names and texts in turn, fall on the left of the window.
func (u *user) drop(namesAndTexts ...string) {
	var uris []fyne.URI
	for i := 0; i < len(namesAndTexts); i += 2 {
		uris = append(uris, storage.NewFileURI(writeFile(u, namesAndTexts[i], namesAndTexts[i+1])))
	}
	u.dropped(fyne.NewPos(100, 300), uris)
	u.wait()
}

func (u *user) setBurnIn(text string) {
	const placeholder = "500 or 25%"
	u.Helper()
	for _, f := range visible[*field](u.top()) {
		if f.PlaceHolder == placeholder {
			u.Canvas().Focus(f)
			u.answer(text)
			return
		}
	}
	u.Fatalf("no field asks for %q", placeholder)
}

func TestFromTwoDropsToAFigureWithSupports(t *testing.T) {
	u := newUser(t, "")
	u.drop("best.net", flowFromFir)
	u.drop("boot.net", strings.Repeat(flowFromYew, 3)+flowFromFir)
	u.expect("1 of the 4 networks is the same as the reference.")
	u.sees("Elm is a hybrid in 4 of 4. Its donor is as here in 1, and Yew in 3.")
	if u.shared.Mode() != compare.SemiDirected {
		t.Errorf("the mode is %s", u.shared.Mode())
	}
	u.press("Export figure")
	u.press("One column")
	u.press("Export…")
	path := filepath.Join(t.TempDir(), "support.svg")
	u.answer(path)
	if svg, _ := os.ReadFile(path); !strings.Contains(string(svg), `width="85mm"`) || !strings.Contains(string(svg), ">75%<") {
		t.Errorf("%s", svg)
	}

	u.support.table.Select(2)
	u.wait()
	u.sees("Members that have it: No. 1, 2 and 3. Marked: Yew.")
	test.Tap(u.support.next)
	u.press("Compare")
	if u.expect("Different semi-directed networks."); u.shared.Doc().Panes[1].Index != 1 {
		t.Errorf("B is at %d", u.shared.Doc().Panes[1].Index)
	}
	u.choose("Go to number")
	u.answer("4")
	u.expect("Same semi-directed network.")
	u.choose("Go to number")
	u.answer("5")
	u.expect("must be from 1 to 4")
}

func TestASavedDocumentReopensToTheSameNumbers(t *testing.T) {
	u := newUser(t, "", writeFile(t, "best.net", flowFromFir), writeFile(t, "chain.net", strings.Repeat(flowFromYew+flowFromFir, 5)))
	u.setBurnIn("lots")
	u.expect("the burn-in must be")
	u.setBurnIn("30%")
	u.expect("4 of the 7 networks")
	path := filepath.Join(t.TempDir(), "work.isotwig")
	u.choose("Save as")
	u.answer(path)
	u = newUser(t, "", path)
	u.expect("4 of the 7 networks")
	u.sees("as here in 4, and Yew in 3")
}

func TestASampleAloneOffersReferences(t *testing.T) {
	u := newUser(t, "")
	u.drop("boot.net", flowFromFir+flowFromYew+flowFromYew)
	u.expect("3 networks, in 2 classes.")
	u.sees("In 2 of 3 (67%)")
	for _, offer := range []string{"Consensus", "Commonest network"} {
		u.press(offer)
		u.sees(offer + ", with 3 networks")
		u.sees("as here in 2, and Fir in 1")
		u.choose("Undo")
	}
	u.drop("best.net", "(Oak,(Ash,Elm),(Fir,Box));")
	u.expect("boot.net@1, @2 and @3 have other taxa than the reference")
	u.press("Cut to the shared taxa")
	u.sees("Elm is not a hybrid in the reference, but is in 3 of 3")
	u.drop("other.net", noFlow+noFlow)
	u.expect("All 2 networks are the same as the reference.")
}

func TestAConsensusFollowsTheBurnIn(t *testing.T) {
	u := newUser(t, "", writeFile(t, "chain.net", strings.Repeat(flowFromFir, 3)+strings.Repeat(flowFromYew, 2)))
	u.press("Consensus")
	u.sees("as here in 3, and Yew in 2")
	u.setBurnIn("2")
	u.sees("as here in 2, and Fir in 1")
	u.choose("Undo")
	u.sees("as here in 3, and Yew in 2")
	u.choose("Redo")
	path := filepath.Join(t.TempDir(), "work.isotwig")
	u.choose("Save as")
	u.answer(path)
	u = newUser(t, "", path)
	u.setBurnIn("")
	u.sees("as here in 3, and Yew in 2")
}

func TestSeveralFilesOpenAnOverviewOfTheirBest(t *testing.T) {
	runs := func(best, score string) string {
		best = strings.TrimSpace(best)
		return best + " -Ploglik = " + score + "\nList of estimated networks for all runs:\n" +
			best + ", with -loglik " + score + "\n" + strings.TrimSpace(flowFromYew) + ", with -loglik 99\n"
	}
	u := newUser(t, "")
	u.drop("h0.out", runs(noFlow, "50"), "h1.out", runs(flowFromFir, "20.5"), "h2.out", runs(flowFromFir, "20.25"))
	u.expect("3 networks from 3 files, in 2 classes.")
	u.sees("2   h1 and h2\n-loglik 20.25")
	cell := u.overview.heat.grid().Box(0, 1).Middle()
	test.TapAt(u.overview.heat, fyne.NewPos(float32(cell.X), float32(cell.Y)))
	u.expect("Only B has gene flow")
	u.sees("B   h2.out, 2 of 3 (-loglik 20.25)")
	u.press("Overview")
	for _, check := range visible[*widget.Check](u.top()) {
		if check.Text == "Best of each file" {
			test.Tap(check)
		}
	}
	u.expect("6 networks from 3 files, in 3 classes.")
}

func TestTwoSearchesAreComparedAndTwoChainsCanBeJoined(t *testing.T) {
	search := strings.TrimSpace(noFlow) + ", with -loglik 9\n" + strings.TrimSpace(flowFromFir) + ", with -loglik 3\n"
	u := newUser(t, "", writeFile(t, "a.networks", search), writeFile(t, "b.networks", search))
	u.expect("Same semi-directed network.")
	u.sees("(-loglik 3)")
	u.drop("one.nwk", "((a,b),c);((a,c),b);", "two.nwk", "((a,b),c);((a,b),c);")
	if u.shared.Mode() != compare.Rooted || u.shared.View != workspace.PanesView {
		t.Errorf("the mode is %s, and the view %d", u.shared.Mode(), u.shared.View)
	}
	u.press("Join the two samples")
	u.expect("4 networks from 2 files, in 2 classes.")
}

func TestSampleTab(t *testing.T) {
	u := newUser(t, "")
	u.choose("A bootstrap sample")
	u.press("Compare one by one")
	u.choose("Sample")
	u.sees("B: 100 networks in 8 classes")
	u.sees("Class 1: 38 members (38%), same as A")
	test.Tap(u.side.sample.list.box.Objects[1].(*fyne.Container).Objects[0].(fyne.Tappable))
	u.expect("Same network.")
	u.choose("Details")
	u.sees("Hardwired-cluster distance: 0")
}
