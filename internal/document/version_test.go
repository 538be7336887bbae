package document

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"isotwig/internal/drawing/arrange"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
)

// Like the earlier ones, this fixture must never change.
const version3 = "testdata/version3.isotwig"

func TestVersion3OpensWhole(t *testing.T) {
	d, err := Open(version3)
	if err != nil {
		t.Fatal(err)
	}
	want := arrange.Choices{
		Order: []string{"Oak", "Elm", "Ash"}, Ladder: arrange.LargeFirst, HideBelow: 0.05, Linked: true,
		Collapsed: []arrange.Clade{{Name: "Hedge", Taxa: []string{"Ash", "Elm"}}},
		Groups:    []arrange.Group{{Name: "Beeches", Colour: "#2f7fc4", Taxa: []string{"Oak"}}},
	}
	if !reflect.DeepEqual(d.Arrangement, want) || !reflect.DeepEqual(d.Options.Outgroup, []string{"Oak"}) || !d.Panes[0].Graph.Admixture {
		t.Errorf("%+v", d)
	}
	if f := d.Figure; f.Layout != figure.Scaled || f.Markers != figure.Dots || !f.Uncoloured || f.Height != 120 || !f.FixedFont {
		t.Errorf("%+v", f)
	}
	data, _ := d.Encode()
	if again, err := Decode("copy", data); err != nil || !reflect.DeepEqual(again, d) {
		t.Errorf("saving changed it: %v\n%s", err, data)
	}
}

func TestVersion3IsWrittenOnlyWhenNeeded(t *testing.T) {
	for _, c := range []struct {
		name, version string
		set           func(*Document)
	}{
		{"nothing", "1", func(*Document) {}},
		{"the default figure", "1", func(d *Document) { d.Figure = figure.DefaultOptions() }},
		{"no clade left", "1", func(d *Document) { d.Arrangement.Collapsed = []arrange.Clade{} }},
		{"outgroup", "3", func(d *Document) { d.Options.Outgroup = []string{"Elm"} }},
		{"linked", "3", func(d *Document) { d.Arrangement.Linked = true }},
		{"admixture", "3", func(d *Document) { d.Panes[1].Graph.Admixture = true }},
		{"layout", "3", func(d *Document) { d.Figure.Layout = figure.Layered }},
		{"height and renderer", "3", func(d *Document) { d.Figure.Height, d.Figure.Renderer = 100, figure.Graphviz }},
	} {
		d, err := Open(fixture)
		if err != nil {
			t.Fatal(err)
		}
		c.set(&d)
		data, err := d.Encode()
		text := string(data)
		if !strings.HasPrefix(text, `{"isotwig":`+c.version+",") || c.version == "1" && strings.Contains(text, "arranged") {
			t.Errorf("%s: %v\n%s", c.name, err, data)
		}
	}
}

func TestDamageToTheArrangementIsNamed(t *testing.T) {
	data, err := os.ReadFile(version3)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"large-first", "sideways", "the ladder must be"}, {"#2f7fc4", "blue", "the colour of the group Beeches"},
		{"0.05", "5", "from 0 to 1"}, {`"Hedge"`, `""`, "needs a name"},
	} {
		_, err := Decode("work", []byte(strings.Replace(string(data), c[0], c[1], 1)))
		if err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestVersion5OpensWhole(t *testing.T) {
	const path = "testdata/version5.isotwig"
	d, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	want := graph.Annotations{
		Styles: map[graph.Part]graph.Style{
			{Index: 0}:     {Color: "#d62728", Shape: graph.Square, Line: graph.Dotted},
			{OnEdge: true}: {Color: "#0072b2", Line: graph.Dashed, Label: "bridge", Bend: 0.25},
		},
		Callouts: []graph.Callout{
			{Text: "Start here", At: graph.Point{X: -0.5, Y: -0.75}, To: graph.Point{X: -0.5, Y: -0.25}, Arrow: true, Color: "#009e73"},
			{Text: "Free", At: graph.Point{Y: 0.5}},
			{Text: "Pinned", At: graph.Point{X: 1, Y: -4}, Pinned: true, On: graph.Part{OnEdge: true}},
		},
	}
	if a := d.Panes[0].Graph; !reflect.DeepEqual(a.Annotations, want) || d.Panes[1].Graph.Layout != figure.Bipartite ||
		d.OpensWith != ExerciseView || !d.Figure.Question {
		t.Errorf("%+v", d)
	}
	saved, _ := os.ReadFile(path)
	if again, err := d.Encode(); err != nil || string(again) != string(saved) {
		t.Errorf("saved again, it is %s (%v)", again, err)
	}
	for old, damaged := range map[string]string{
		`"#d62728"`: `"red"`, `"square"`: `"star"`, `"dotted"`: `"wavy"`, `0.25}`: `9}`, `"bipartite"`: `"round"`, `"#009e73"`: `"#0"`,
		`"index":0`: `"index":1`,
	} {
		if _, err := Decode("d.isotwig", []byte(strings.Replace(string(saved), old, damaged, 1))); err == nil {
			t.Errorf("%s was taken in place of %s", damaged, old)
		}
	}
	d.OpensWith, d.Figure.Question, d.Panes[1].Graph.Layout, d.Panes[0].Graph.Annotations = "", false, "", graph.Annotations{}
	if plain, _ := d.Encode(); !strings.HasPrefix(string(plain), `{"isotwig":1,`) {
		t.Errorf("without all that, it is still %.20s", plain)
	}
}
