// Package gallery lists the built-in examples.
package gallery

import (
	"io/fs"

	"isotwig"
	"isotwig/internal/document"
	"isotwig/internal/formats"
)

// An Example is a pair of graphs or networks that teaches something.
type Example struct {
	Title, Lesson string
	Same          bool
	files, titles [2]string
	second        int // the place of B in its file
}

// All returns the examples: graphs first, and then networks. The networks are made up.
func All() []Example {
	return []Example{
		{
			Title: "The paper's Example 1", Same: true,
			Lesson: "Two drawings of one graph: matching nodes share a colour and a small number.",
			files:  [2]string{"paper-1a.el", "paper-1b.el"},
			titles: [2]string{"Example 1, first graph", "Example 1, second graph"},
		},
		{
			Title:  "The paper's Example 2",
			Lesson: "Equal degrees are not enough: only one of these graphs has a triangle.",
			files:  [2]string{"paper-2a.el", "paper-2b.el"},
			titles: [2]string{"Example 2, first graph", "Example 2, second graph"},
		},
		{
			Title: "Three drawings of the Petersen graph", Same: true,
			Lesson: "A drawing is not the graph. Press Morph, then step B on to the third drawing.",
			files:  [2]string{"petersen.dot", "petersen.dot"}, second: 1,
			titles: [2]string{"Petersen", "Petersen"},
		},
		{
			Title:  "Prism and Möbius ladder",
			Lesson: "Every node looks the same from close by; the half twist shows only in the long cycles.",
			files:  [2]string{"prism.dot", "moebius.dot"},
			titles: [2]string{"Prism", "Möbius ladder"},
		},
		{
			Title: "The Frucht graph", Same: true,
			Lesson: "Regular, yet with no symmetry at all, so there is exactly one way to match it.",
			files:  [2]string{"frucht-a.dot", "frucht-b.el"},
			titles: [2]string{"Frucht graph on a circle", "Frucht graph, redrawn"},
		},
		{
			Title:  "A Cai–Fürer–Immerman pair",
			Lesson: "One crossed pair of edges, which no counting of neighbours can find, but Luks' groups can.",
			files:  [2]string{"cfi-a.el", "cfi-b.el"},
			titles: [2]string{"CFI graph", "CFI graph, twisted"},
		},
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
func (e Example) Document() (document.Document, error) {
	d := document.New()
	for side, name := range e.files {
		data, err := fs.ReadFile(isotwig.Assets(), "assets/examples/"+name)
		if err != nil {
			return d, err
		}
		if d.Panes[side], err = document.ReadPane(name, data, formats.Options{}); err != nil {
			return d, err
		}
		d.Panes[side].Origin.Title = e.titles[side]
		if side == 0 {
			d.Panes[0] = d.Panes[0].Alone()
		}
		d.Panes[side] = d.Panes[side].At(side * e.second)
	}
	return d, nil
}
