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
	two := func(a, b string) [2]string { return [2]string{a, b} }
	return []Example{
		{"The paper's Example 1", "Two drawings of one graph: matching nodes share a colour and a small number.", true, two("paper-1a.el", "paper-1b.el"), two("Example 1, first graph", "Example 1, second graph"), 0},
		{"The paper's Example 2", "Equal degrees are not enough: only one of these graphs has a triangle.", false, two("paper-2a.el", "paper-2b.el"), two("Example 2, first graph", "Example 2, second graph"), 0},
		{"Three drawings of the Petersen graph", "A drawing is not the graph. Press Morph, then step B on to the third drawing.", true, two("petersen.dot", "petersen.dot"), two("Petersen", "Petersen"), 1},
		{"Prism and Möbius ladder", "Every node looks the same from close by; the half twist shows only in the long cycles.", false, two("prism.dot", "moebius.dot"), two("Prism", "Möbius ladder"), 0},
		{"The Frucht graph", "Regular, yet with no symmetry at all, so there is exactly one way to match it.", true, two("frucht-a.dot", "frucht-b.el"), two("Frucht graph on a circle", "Frucht graph, redrawn"), 0},
		{"A Cai–Fürer–Immerman pair", "One crossed pair of edges, which no counting of neighbours can find, but Luks' groups can.", false, two("cfi-a.el", "cfi-b.el"), two("CFI graph", "CFI graph, twisted"), 0},
		{"One network, written two ways", "The order of children, the tags and the inheritance values do not count.", true, two("wildflowers-a.nwk", "wildflowers-b.nwk"), two("First run", "Second run"), 0},
		{"Networks with one more hybrid", "The parts that agree keep their colours, and what has no counterpart stands out.", false, two("wildflowers-a.nwk", "wildflowers-c.nwk"), two("One reticulation", "Two reticulations"), 0},
		{"Networks that agree only as undirected graphs", "The same cycle, but the gene flow runs the other way, so another taxon is the hybrid.", false, two("flow-a.nwk", "flow-b.nwk"), two("Birch is the hybrid", "Cedar is the hybrid"), 0},
		{"Networks that agree only as semi-directed ones", "Only the root differs. Choose Semi-directed above to see them agree.", false, two("rooting-a.nwk", "rooting-b.nwk"), two("Rooted at Lynx", "Rooted at Weasel"), 0},
		{"Networks with equal clusters that differ", "Their cluster distance is 0 (see Details), and still they are different networks.", false, two("clusters-a.nwk", "clusters-b.nwk"), two("Pipit is the hybrid", "Lark is the hybrid"), 0},
		{"A bootstrap sample", "Twelve replicates in B. The Sample tab groups them, and says which equal A.", false, two("sample.nwk", "sample.nwk"), two("Best network", "Replicates"), 1},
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
			d.Panes[0].Origin.Graphs = d.Panes[0].Origin.Graphs[:1]
		}
		d.Panes[side] = d.Panes[side].At(side * e.second)
	}
	return d, nil
}
