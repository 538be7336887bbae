package worksheet

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/invariant"
	"isotwig/internal/naive"
	"isotwig/internal/paint"
	"isotwig/internal/scene"
)

func made(t *testing.T, difficulty string, count int, seed uint64) *Sheet {
	t.Helper()
	r := DefaultRequest()
	r.Difficulty, r.Count, r.Seed = difficulty, count, seed
	sheet, err := Make(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	return sheet
}

func TestTheKeyAgreesWithBruteForceAtEachDifficulty(t *testing.T) {
	for _, difficulty := range []string{Easy, Medium, Hard} {
		same := 0
		sheet := made(t, difficulty, 20, 7)
		for i, x := range sheet.exercises {
			a, b := x.Result.Sides[0].Graph(), x.Result.Sides[1].Graph()
			ways, degrees := naive.Isomorphisms(&a.Graph, &b.Graph, 1<<20), invariant.Degrees(a)
			right := ways == 0 && x.Why != nil && x.Why.Advice != "" && slices.Equal(degrees, invariant.Degrees(b)) == (difficulty != Easy)
			if ways > 0 {
				right, same = x.Result.MappingHolds() && x.ways.Int64() == int64(ways), same+1
			}
			if !right || len(a.Edges) != len(b.Edges) || difficulty == Hard && degrees[0] != degrees[a.Nodes-1] {
				t.Errorf("%s, exercise %d: %v and %v", difficulty, i+1, a.Edges, b.Edges)
			}
		}
		if same < 6 || same > 14 {
			t.Errorf("%s: %d of 20 are isomorphic", difficulty, same)
		}
	}
}

func textOf(pages []*paint.Figure) (text string) {
	for _, page := range pages {
		for _, line := range paint.Texts(page.Draw) {
			text += line.Text + " "
		}
	}
	return text
}

func TestOnlyTheKeyTellsAnything(t *testing.T) {
	sheet := made(t, Mixed, 9, 3)
	questions, key := sheet.Pages(false), sheet.Pages(true)
	for _, page := range questions {
		for _, shape := range paint.Record(page.Draw).Ungrouped() {
			disc, isDisc := shape.(paint.Circle)
			if _, isDiamond := shape.(paint.Area); isDiamond || isDisc && disc.Fill != scene.Light.Paper {
				t.Fatalf("the worksheet has the mark %v", shape)
			}
		}
	}
	for _, telling := range []string{"×", "Seed", "isomorphism.", "isomorphisms.", " has none", "which is true"} {
		if strings.Contains(textOf(questions), telling) {
			t.Errorf("the worksheet says %q", telling)
		}
	}
	for _, x := range sheet.exercises {
		if x.Why != nil && !strings.Contains(textOf(key), x.Why.Reason()) {
			t.Errorf("the key lacks %q", x.Why.Reason())
		}
	}
	if len(questions) != 3 || len(key) != 3 || strings.Count(textOf(key), "×") != 9 {
		t.Errorf("%d and %d pages", len(questions), len(key))
	}
}

func TestASeedGivesOneSheet(t *testing.T) {
	shapes := func(seed uint64) string { return fmt.Sprint(paint.Record(made(t, Mixed, 4, seed).Pages(true)[0].Draw)) }
	if first := shapes(1); first != shapes(1) || first == shapes(2) {
		t.Error("the same seed gave another sheet, or another seed the same")
	}
}
