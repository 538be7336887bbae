package document

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"isotwig/internal/compare"
	"isotwig/internal/figure"
	"isotwig/internal/graph"
	"isotwig/internal/sample"
	"isotwig/isocore"
	"isotwig/phylonet"
)

// The fixture must never change: it stands for the files that users have saved.
const fixture = "testdata/version1.isotwig"

func TestVersion1OpensWhole(t *testing.T) {
	want := Document{
		Options: compare.Options{
			Mode:        compare.SemiDirected,
			Engine:      isocore.Search,
			MatchLabels: true,
			AsWritten:   true,
			SharedTaxa:  true,
			Undirected:  true,
			Rename:      map[string]string{"Ashe": "Ash"},
		},
		Figure: figure.Options{
			Renderer:    figure.Builtin,
			Panels:      "both",
			Arrangement: figure.Stacked,
			Width:       85,
			Font:        7,
			DPI:         600,
			Palette:     "grey",
			Transparent: true,
			Letters:     true,
			Titles:      true,
			TitleTexts: [2]string{
				"Before",
				"After",
			},
			Caption:     true,
			CaptionText: "Two trees.",
			Numbers:     true,
			Lines:       true,
			Differences: true,
			Lengths:     true,
			Inheritance: true,
		},
		Sampling: sample.DefaultChoices(),
		Panes: [2]Pane{
			{Title: "first.nwk", Notes: []string{"A note from reading."}, Graph: &graph.Graph{
				Graph: isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{To: 1, Directed: true}, {To: 2, Directed: true}}},
				Name:  "best", Kind: graph.Network, IDs: []string{"n1", "Ash", "Elm"}, Labels: []string{"", "Ash", "Elm"},
				Positions: []graph.Point{{Y: 30}, {X: 60}, {X: 60, Y: 60.5}}, Elbows: []bool{true, false},
				Branches:    []phylonet.Branch{{Length: "1.50", Support: "90", Inheritance: "1"}, {}},
				Annotations: graph.Annotations{Marks: []graph.Mark{{Index: 1, Text: "native"}, {OnEdge: true, Index: 1}}},
			}},
			{Title: "Drawing", Graph: &graph.Graph{
				Graph: isocore.Graph{
					Nodes:  3,
					Edges:  []isocore.Edge{{To: 1}, {To: 2}},
					Colors: []int{0, 2, 0},
				},
				IDs: []string{"r", "Ashe", "Elm"},
			}},
		},
	}
	got, err := Open(fixture)
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("%+v with %+v and %+v, %v", got, got.Panes[0].Graph, got.Panes[1].Graph, err)
	}
	path := filepath.Join(t.TempDir(), "copy"+Extension)
	if err := got.Save(path); err != nil {
		t.Fatal(err)
	}
	if again, err := Open(path); err != nil || !reflect.DeepEqual(again, want) {
		t.Errorf("saving changed it: %v", err)
	}
}

func TestDamageIsNamed(t *testing.T) {
	data, err := os.ReadFile(fixture)
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{`"isotwig":1`, `"isotwig":6`, "newer Isotwig"}, {`"isotwig":1`, `"x":1`, "not an Isotwig document"},
		{`[0,2]}]}}`, `[0,`, "line 10"}, {`"ends":[0,1]}`, `"ends":[0,7]}`, "in graph B, edge 1"}, {`"id":"r"`, `"id":"Elm"`, "two nodes"},
		{`"semidirected"`, `"sideways"`, "the mode must be"}, {`"index":1,`, `"index":9,`, "pinned to nothing"},
		{`,"at":[60,0]`, ``, "position"},
		{`"label"`, `"lable"`, "unknown field"}, {`"dpi":600`, `"dpi":"high"`, "line 3"},
	} {
		_, err := Decode("work.isotwig", []byte(strings.Replace(string(data), c[0], c[1], 1)))
		if err == nil || !strings.HasPrefix(err.Error(), "work.isotwig") || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestVersion2IsWrittenOnlyWhenNeeded(t *testing.T) {
	d, err := Open("testdata/version2.isotwig")
	if err != nil || d.Figure.Renderer != figure.Graphviz || d.Panes[1].Graph.Nodes != 2 {
		t.Fatalf("%+v, %v", d, err)
	}
	if data, _ := d.Encode(); !strings.HasPrefix(string(data), `{"isotwig":2,`) {
		t.Errorf("%s", data)
	}
	d.Figure.Renderer = figure.Builtin
	if data, _ := d.Encode(); !strings.HasPrefix(string(data), `{"isotwig":1,`) || strings.Contains(string(data), "renderer") {
		t.Errorf("%s", data)
	}
}
