package document

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"isotwig/internal/formats"
	"isotwig/internal/graph"
	"isotwig/internal/sample"
)

// Like the earlier ones, this fixture must never change.
const version4 = "testdata/version4.isotwig"

func TestVersion4OpensWhole(t *testing.T) {
	d, err := Open(version4)
	if err != nil {
		t.Fatal(err)
	}
	want := sample.Choices{
		BurnIn: "10%", BestOnly: true, Rivals: 0.2, Threshold: 0.4, Measure: sample.Mu, Inheritance: true,
		SupportTitle: "Best", SupportCaption: "Supports.", OverviewCaption: "Classes.",
	}
	if side, is := d.SampleSide(); d.Sampling != want || d.OpensWith != SupportView || !is || side != 1 || d.Panes[0].Origin != nil {
		t.Fatalf("%+v", d)
	}
	if d.Panes[0].Derived != d.Derivation(Consensus, 1) {
		t.Errorf("%+v", d.Panes[0].Derived)
	}
	o := d.Panes[1].Origin
	entries := []graph.Entry{{Role: graph.Repeat}, {Weight: new(3.0), Score: graph.Score{Name: "-loglik", Value: 2.5, LowIsBetter: true}}}
	if len(o.Graphs) != 3 || o.Members != 2 || !o.SemiDirected || d.Panes[1].Index != 2 || !reflect.DeepEqual(o.Files[0].Entries, entries) {
		t.Errorf("%+v", o)
	}
	if f := o.Files[1]; f.Name != "two.nwk" || f.Skipped != 4 || o.Graphs[1].Name != "run" || !o.Graphs[1].Admixture ||
		f.Graphs[0].Nodes != 1 {
		t.Errorf("%+v", o.Files)
	}
	data, _ := d.Encode()
	if original, _ := os.ReadFile(version4); string(data) != string(original) {
		t.Errorf("saving changed it:\n%s", data)
	}
}

func TestASampleIsSavedOnceWithItsNamesAndValues(t *testing.T) {
	const text = "(('a b':1.50,'it''s'),(c)x);\n((1,(2)#H1:::0.6),(#H1:::0.4,'[&W 2]'));\n(,);"
	p, err := ReadPane("/data/boot.nwk", []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d := New()
	d.Panes = [2]Pane{p, p.At(1)}
	data, _ := d.Encode()
	again, err := Decode("copy", data)
	if err != nil || again.Panes[0].Origin != again.Panes[1].Origin || strings.Contains(string(data), "/data") {
		t.Fatalf("%v\n%s", err, data)
	}
	for i, g := range again.Panes[1].Origin.Graphs {
		old := p.Origin.Graphs[i]
		if !slices.Equal(g.Edges, old.Edges) || !slices.Equal(g.Labels, old.Labels) || !slices.Equal(g.Branches, old.Branches) {
			t.Errorf("number %d became %+v", i+1, g)
		}
	}
	d.Panes = [2]Pane{p.Alone(), p.At(1).Alone()}
	if data, _ = d.Encode(); !strings.HasPrefix(string(data), `{"isotwig":1,`) {
		t.Errorf("without a sample: %s", data)
	}
}

func TestDamageToASampleIsNamed(t *testing.T) {
	data, _ := os.ReadFile(version4)
	for _, c := range [][3]string{
		{`"index":2`, `"index":3`, "graph B is a member of no sample"}, {`"sample":0`, `"sample":-1`, "member of no sample"},
		{`(a,c);`, `(a,c;`, "in network 2 of one.out"}, {`"repeat"`, `"echo"`, `the role "echo"`}, {`"10%"`, `"ten"`, "the burn-in"},
		{`"view":"support"`, `"view":"x"`, `the view "x"`}, {`"weight":3`, `"role":"start"`, "one.out has no network that counts"},
	} {
		_, err := Decode("work.isotwig", []byte(strings.Replace(string(data), c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}
