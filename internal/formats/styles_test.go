package formats

import (
	"bytes"
	"maps"
	"strings"
	"testing"

	"isotwig/internal/graph"
)

func nodePart(v int) graph.Part { return graph.Part{Index: v} }
func edgePart(e int) graph.Part { return graph.Part{OnEdge: true, Index: e} }

func TestAFilesOwnLooksAreKeptAndTheRestIsNamed(t *testing.T) {
	for _, c := range []struct {
		name, text, note string
		want             map[graph.Part]graph.Style
	}{
		{
			"defaults.dot", `graph { rankdir=LR; node [shape=box]; a [style="filled,dashed", color=red, fontname=Times];
				b [shape=record, fillcolor=blue]; c [shape=circle, color=black];
				a -- b [label=<x <b>&amp;</b> y>, color="0.5 1 1:red", style=dotted]; edge [color=gray50]; b -- c; c -- a [color=nosuch] }`,
			`fontname, rankdir, the colour "nosuch" and the shape "record"`,
			map[graph.Part]graph.Style{
				nodePart(0): {Color: "#ff0000", Shape: graph.Square, Line: graph.Dashed},
				edgePart(0): {Color: "#00ffff", Line: graph.Dotted, Label: "x & y"}, edgePart(1): {Color: "#808080"},
			},
		},
		{"plain.dot", `graph { a -- b }`, "", nil},
		{
			"keys.graphml", `<graphml><key id="c" for="node" attr.name="color"><default>yellow</default></key>
				<key id="w" for="edge" attr.name="weight"/><key id="l" for="edge" attr.name="label"/>
				<key id="r" attr.name="r"/><key id="g" attr.name="g"/><key id="b" attr.name="b"/>
				<graph edgedefault="undirected"><node id="a"/><node id="b"><data key="c">#0F0</data></node>
				<edge source="a" target="b"><data key="w">2</data><data key="l">road</data>
				<data key="r">255</data><data key="g">128</data><data key="b">0</data></edge></graph></graphml>`,
			"comparison: weight.",
			map[graph.Part]graph.Style{
				nodePart(0): {Color: "#ffff00"}, nodePart(1): {Color: "#00ff00"}, edgePart(0): {Color: "#ff8000", Label: "road"},
			},
		},
		{
			"yed.graphml", `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
				<graph edgedefault="undirected">
				<node id="box" yfiles.foldertype="group"><data key="d"><y:Fill color="#CCCCFF"/></data></node>
				<node id="a"><data key="d"><y:ShapeNode><y:Fill color="#FFCC00"/><y:Shape type="hexagon"/></y:ShapeNode></data></node>
				<node id="b"/><edge source="a" target="b"><data key="e"><y:PolyLineEdge><y:Path><y:Point x="1" y="2"/></y:Path>
				<y:LineStyle color="#000000" type="dashed"/><y:EdgeLabel>3 km</y:EdgeLabel>
				</y:PolyLineEdge></data></edge></graph></graphml>`,
			"the corners of edges",
			map[graph.Part]graph.Style{
				nodePart(0): {Color: "#ffcc00", Shape: graph.Hexagon}, edgePart(0): {Line: graph.Dashed, Label: "3 km"},
			},
		},
	} {
		file, err := Read(c.name, []byte(c.text), Options{})
		if err != nil {
			t.Fatal(err)
		}
		notes := strings.Join(file.Notes, " ")
		if !maps.Equal(file.Graphs[0].Styles, c.want) || !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: %v, with the notes %q", c.name, file.Graphs[0].Styles, notes)
		}
	}
}

func TestStylesAreWrittenOrTheirLossIsNamed(t *testing.T) {
	file, err := Read("", []byte("a->b, b->c"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	g := file.Graphs[0]
	g.SetStyle(nodePart(1), graph.Style{Color: "#123456", Shape: graph.Triangle, Line: graph.Dotted})
	g.SetStyle(edgePart(1), graph.Style{Color: "#abcdef", Line: graph.Dashed, Label: `a "b" \N <c> &amp; 40%`})
	for _, format := range []string{"dot", "graphml", "json", "enewick"} {
		var out bytes.Buffer
		notes, err := Named(format).Write(&out, []*graph.Graph{g})
		if err != nil {
			t.Fatal(err)
		}
		back, err := Read("", out.Bytes(), Options{Format: format})
		if err != nil {
			t.Fatal(err)
		}
		kept, named := maps.Equal(back.Graphs[0].Styles, g.Styles), strings.Contains(strings.Join(notes, " "), "chosen colours")
		if kept == named || kept != (format == "dot" || format == "graphml") {
			t.Errorf("%s: %v, with the notes %q", format, back.Graphs[0].Styles, notes)
		}
	}
}
