// Package gallery lists the built-in examples.
package gallery

import (
	"context"
	"io/fs"

	"isotwig"
	"isotwig/internal/document"
	"isotwig/internal/figure"
	"isotwig/internal/formats"
	"isotwig/internal/generate"
)

// An Example is a pair of graphs or networks that teaches something.
type Example struct {
	Title, Lesson string
	Same          bool
	files, titles [2]string
	second        int                 // the place of B in its file
	named         [2]generate.Request // in place of the files
	layouts       [2]string
}

// A Section is the examples for one audience.
type Section struct {
	Audience string
	Examples []Example
}

// Sections returns all the examples. The networks are made up.
func Sections() []Section {
	return []Section{
		{"For a first lesson", firstLesson()}, {"For a course on graphs or algorithms", course()}, {"For biologists", networks()},
	}
}

// All returns the examples of all sections.
func All() (all []Example) {
	for _, s := range Sections() {
		all = append(all, s.Examples...)
	}
	return all
}

// Welcome returns the example that the window opens with.
func Welcome() Example {
	return Example{
		Title: "The paper's Example 1", Same: true,
		Lesson: "From Alcalá Mena and Rosselló's paper on Luks' algorithm. Press Steps to see it match them.",
		files:  [2]string{"paper-1a.el", "paper-1b.el"},
		titles: [2]string{"Example 1, first graph", "Example 1, second graph"},
	}
}

// withTwin is a named graph in A, and its twin in B.
func withTwin(kind string, size ...int) [2]generate.Request {
	return [2]generate.Request{{Kind: kind, Size: size}, {Kind: kind, Size: size, Twist: true}}
}

func firstLesson() []Example {
	return []Example{
		{
			Title: "A pentagon and a pentagram", Same: true,
			Lesson: "The 5-cycle is isomorphic to its own complement. Press Morph to see the star unfold.",
			files:  [2]string{"pentagon.dot", "pentagram.dot"},
			titles: [2]string{"Pentagon", "Pentagram"},
		},
		{
			Title: "Three drawings of the Petersen graph", Same: true,
			Lesson: "A drawing is not the graph. Press Morph, then step B on to the third drawing.",
			files:  [2]string{"petersen.dot", "petersen.dot"}, second: 1,
			titles: [2]string{"Petersen", "Petersen"},
		},
		{
			Title:  "A hexagon and two triangles",
			Lesson: "Six nodes, six edges, and every degree is 2. But only one of them is connected.",
			named:  withTwin("cycle", 6), titles: [2]string{"Hexagon", "Two triangles"},
		},
		{
			Title:  "The utility graph and the prism",
			Lesson: "The only two cubic graphs on six nodes. The prism has triangles; a bipartite graph cannot.",
			named:  [2]generate.Request{{Kind: "complete-bipartite"}, {Kind: "prism", Size: []int{3}}},
			titles: [2]string{"Utility graph", "Triangular prism"},
		},
		{
			Title:  "Prism and Möbius ladder",
			Lesson: "Every node looks the same from close by; the half twist shows only in the long cycles.",
			files:  [2]string{"prism.dot", "moebius.dot"},
			titles: [2]string{"Prism", "Möbius ladder"},
		},
		{
			Title: "The Heawood graph, as a ring and in two rows", Same: true,
			Lesson: "One drawing shows a rotation of order 7, and the other that the graph is bipartite.",
			named:  [2]generate.Request{{Kind: "heawood"}, {Kind: "heawood", Shuffle: true}}, layouts: [2]string{"", figure.Bipartite},
			titles: [2]string{"Heawood graph", "Heawood graph, shuffled"},
		},
	}
}

func course() []Example {
	return []Example{
		Welcome(),
		{
			Title:  "The paper's Example 2",
			Lesson: "Equal degrees are not enough: only one of these graphs has a triangle.",
			files:  [2]string{"paper-2a.el", "paper-2b.el"},
			titles: [2]string{"Example 2, first graph", "Example 2, second graph"},
		},
		{
			Title:  "The smallest cospectral pair",
			Lesson: "Both have the eigenvalues 2, 0, 0, 0 and −2 (see Details), so the spectrum cannot decide isomorphism.",
			named:  withTwin("star", 5), titles: [2]string{"Star", "Square and a lone node"},
		},
		{
			Title: "Rook's graph and Shrikhande graph",
			Lesson: "Strongly regular with the same parameters, and so cospectral. But a row of the board is a K₄, " +
				"and Shrikhande's has none.",
			named:  withTwin("rook", 4, 4),
			titles: [2]string{"4×4 rook's graph", "Shrikhande graph"},
		},
		{
			Title:  "Dodecahedron and Desargues graph",
			Lesson: "Both are cubic on 20 nodes, so colour refinement stalls at once. One has pentagons, and the other is bipartite.",
			named:  [2]generate.Request{{Kind: "dodecahedron"}, {Kind: "desargues"}},
			titles: [2]string{"Dodecahedron", "Desargues graph"},
		},
		{
			Title: "The Frucht graph", Same: true,
			Lesson: "Regular, yet with no symmetry at all, so there is exactly one way to match it.",
			files:  [2]string{"frucht-a.dot", "frucht-b.el"},
			titles: [2]string{"Frucht graph on a circle", "Frucht graph, redrawn"},
		},
		{
			Title:  "A Cai–Fürer–Immerman pair",
			Lesson: "The blue pair of edges is crossed in B. Colour refinement cannot see that, but Luks' groups can.",
			files:  [2]string{"cfi-a.dot", "cfi-b.dot"},
			titles: [2]string{"CFI graph", "CFI graph, twisted"},
		},
	}
}

func networks() []Example {
	return []Example{
		{
			Title: "One network, written two ways", Same: true,
			Lesson: "The order of children, the tags and the inheritance values do not count.",
			files:  [2]string{"wildflowers-a.nwk", "wildflowers-b.nwk"},
			titles: [2]string{"First run", "Second run"},
		},
		{
			Title:  "Networks with one more hybrid",
			Lesson: "One edit turns A into B: a gene flow that only B has. What the two share recedes.",
			files:  [2]string{"wildflowers-a.nwk", "wildflowers-c.nwk"},
			titles: [2]string{"One reticulation", "Two reticulations"},
		},
		{
			Title:  "Networks three edits apart",
			Lesson: "A taxon has moved, one gene flow is new, and one has another source. Press Play to see A turn into B.",
			files:  [2]string{"ferns-a.nwk", "ferns-b.nwk"},
			titles: [2]string{"Few loci", "More loci"},
		},
		{
			Title: "One network, two major trees", Same: true,
			Lesson: "The topology is the same, but the major and the minor parent of Crepis have changed places.",
			files:  [2]string{"wildflowers-a.nwk", "wildflowers-d.nwk"},
			titles: [2]string{"Mostly from Bellis", "Mostly from Dahlia"},
		},
		{
			Title:  "Networks that agree only as undirected graphs",
			Lesson: "The same cycle, but the gene flow runs the other way, so another taxon is the hybrid.",
			files:  [2]string{"flow-a.nwk", "flow-b.nwk"},
			titles: [2]string{"Birch is the hybrid", "Cedar is the hybrid"},
		},
		{
			Title:  "Networks that agree only as semi-directed ones",
			Lesson: "Only the root differs. Choose Semi-directed above to see them agree.",
			files:  [2]string{"rooting-a.nwk", "rooting-b.nwk"},
			titles: [2]string{"Rooted at Lynx", "Rooted at Weasel"},
		},
		{
			Title:  "Networks with equal clusters that differ",
			Lesson: "Their cluster distance is 0 (see Details), and still they are different networks.",
			files:  [2]string{"clusters-a.nwk", "clusters-b.nwk"},
			titles: [2]string{"Pipit is the hybrid", "Lark is the hybrid"},
		},
		{
			Title:  "A bootstrap sample",
			Lesson: "A best network and 100 replicates. Support says how sure each part is, and Overview draws the classes.",
			files:  [2]string{"catkins-best.nwk", "catkins-bootstrap.nwk"},
			titles: [2]string{"Best network", "Replicates"},
		},
	}
}

// Document returns the example as a document.
func (e Example) Document() (d document.Document, err error) {
	d = document.New()
	for side := range d.Panes {
		if e.files[side] != "" {
			d.Panes[side], err = e.read(side)
		} else {
			d.Panes[side].Title = e.titles[side]
			d.Panes[side].Graph, err = generate.Make(context.Background(), e.named[side]) // these take no time
		}
		if err != nil {
			return d, err
		}
		if e.layouts[side] != "" {
			d = d.LaidOut(side, e.layouts[side])
		}
	}
	return d, nil
}

func (e Example) read(side int) (pane document.Pane, err error) {
	data, err := fs.ReadFile(isotwig.Assets(), "assets/examples/"+e.files[side])
	if err != nil {
		return pane, err
	}
	if pane, err = document.ReadPane(e.files[side], data, formats.Options{}); err != nil {
		return pane, err
	}
	if pane.Origin.Title = e.titles[side]; side == 0 {
		pane = pane.Alone()
	}
	return pane.At(side * e.second), nil
}
