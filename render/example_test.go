package render_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"isotwig/isocore"
	"isotwig/phylonet"
	"isotwig/render"
)

func Example() {
	ctx := context.Background()
	a := render.Graph{
		Graph: isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 1, To: 2}}},
		Names: []string{"left", "middle", "right"},
	}
	b := render.Graph{Graph: isocore.Graph{Nodes: 3, Edges: []isocore.Edge{{From: 0, To: 1}, {From: 0, To: 2}}}}
	result, err := isocore.Compare(ctx, &a.Graph, &b.Graph, isocore.Options{})
	if err != nil {
		log.Fatal(err)
	}

	pair, err := render.Graphs(ctx, a, b, result)
	if err != nil {
		log.Fatal(err)
	}
	figure, err := pair.Figure(ctx, render.DefaultOptions())
	if err != nil {
		log.Fatal(err)
	}
	var svg strings.Builder
	if _, err := figure.Write(&svg, "svg"); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(svg.String(), "Same graph: A and B are isomorphic. All 3 nodes match."))
	// Output: true
}

func ExampleNetworks() {
	ctx := context.Background()
	file, err := phylonet.Parse("((Ash,(Birch)#H1),(#H1,Cedar)); ((Ash,Birch),Cedar);", "")
	if err != nil {
		log.Fatal(err)
	}
	a, b := file.Networks[0], file.Networks[1]
	result, err := phylonet.Compare(ctx, a, b, phylonet.Options{})
	if err != nil {
		log.Fatal(err)
	}

	pair, err := render.Networks(ctx, a, b, phylonet.Options{}, result)
	if err != nil {
		log.Fatal(err)
	}
	options := render.DefaultOptions()
	options.Renderer, options.Width = "graphviz", 85
	options.TitleTexts = [2]string{"With gene flow", "Without"}
	figure, err := pair.Figure(ctx, options)
	if err != nil {
		log.Fatal(err)
	}
	folder, err := os.MkdirTemp("", "figures")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(folder)
	notes, err := figure.Save(filepath.Join(folder, "networks.pdf"))
	width, _ := figure.Size()
	fmt.Println(width, "points wide;", len(notes), "notes; error:", err)
	// Output: 241 points wide; 0 notes; error: <nil>
}
